"""Builds the HEI examples, and runs each against the simulator."""

import os
import subprocess

import pytest

from support import build


def example(name, folder, module):
    """Builds it, and gives a function that runs it and returns what it prints."""
    program = build.compile_c([build.ROOT / "examples_c" / f"{name}.c"], folder / name, ["hei"])
    environment = {**os.environ, "FIELDIO_MAP": f"broadcast={module.address}"}

    def run(*arguments, status=0):
        result = subprocess.run(
            [program, *arguments], env=environment, capture_output=True, text=True, timeout=120
        )
        assert result.returncode == status, result.stdout + result.stderr
        return result.stderr if status else result.stdout

    return run


@pytest.mark.parametrize(
    "options, line",
    [
        (["--name", "oven\x1b"], "127.0.0.1  EBC  oven?"),
        (["--kind", "ecom", "--no-ip"], "no IP address  ECOM  simulator"),
    ],
)
def test_discover_lists_modules_with_and_without_an_address(simulators, tmp_path, options, line):
    module = simulators.start("hei", "--mac", "00:e0:62:01:02:03", *options)
    # A loaded machine can miss a short search.
    outputs = map(example("hei_discover", tmp_path, module), ["200", "2000", "20000"])
    assert next(each for each in outputs if each != "0 found\n") == f"00:E0:62:01:02:03  {line}\n1 found\n"


def test_switch_output_shows_the_base_and_keeps_the_other_outputs(simulators, tmp_path):
    module = simulators.start("hei", "--base", "di4,do4,empty,ai2", "--watchdog", "0")
    run = example("hei_switch_output", tmp_path, module)
    module.command("input 1 on")
    module.command("analog 3 1 4095")
    for point, level in [("0", "on"), ("2", "on"), ("3", "on"), ("2", "off")]:
        output = run(module.address, "1", point, level)
    assert output == (
        "base 0 slot 0: discrete input\n  in:  0 1 0 0\n"
        "base 0 slot 1: discrete output\n  out: 1 0 0 1\n"
        "base 0 slot 2: empty slot\n"
        "base 0 slot 3: analog input\n  in:  0 4095\n"
    )
    module.command("status 3 warning 121")
    assert "something to report" in run(module.address)
    assert "no discrete output 1 for base 0 slot 0" in run(module.address, "0", "1", "on", status=1)
    run(module.address, "1", "x", "off", status=2)
    assert module.state()["outputs"] == "0x9"


def test_read_plc_prints_words(simulators, tmp_path):
    module = simulators.start("hei", "--kind", "ecom")
    run = example("hei_read_plc", tmp_path, module)
    module.command("set V2007 0x1234 7")
    assert run(module.address, "v2007", "2") == "v2007+0: 4660 (0x1234)\nv2007+1: 7 (0x0007)\n"
    assert "octal" in run(module.address, "V2008", status=1)
