"""What the programs of examples_c share. Each family's tests show that they do their tasks."""

import subprocess

import pytest

from support import build


@pytest.mark.parametrize(
    ("example", "arguments"), [("emd8216_switch_outputs", "IO_03 on"), ("hei_switch_output", "1 2 on")]
)
def test_a_mistyped_address_reaches_no_module(example, arguments, tmp_path):
    program = build.compile_c([build.ROOT / f"examples_c/{example}.c"], tmp_path / example)
    for address in ("127.0.0.1000", "127.0.0.1O", "127.0.0.1:", "127.0.0.1:100000", "127.0.0.256", "127.0.1"):
        result = subprocess.run([program, address, *arguments.split()], capture_output=True, text=True)
        assert result.returncode == 2 and "is not an IPv4 address" in result.stderr, address
