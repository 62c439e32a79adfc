"""Builds and runs ctests/test_*.c, under FIELDIO_TEST_WRAPPER if that names a program such as valgrind."""

import os
import shlex
import subprocess

import pytest

from support import build
from support.c_program import CTESTS, HARNESS, check_report


@pytest.mark.parametrize("test", [test for test in CTESTS if test.runs_on("linux")], ids=str)
def test_c_program(test, tmp_path):
    program = build.compile_c([test.source, *HARNESS], tmp_path / str(test), test.linux_libraries())
    with test.environment(tmp_path) as environment:
        result = subprocess.run(
            [*shlex.split(os.environ.get("FIELDIO_TEST_WRAPPER", "")), program],
            env=environment,
            cwd=tmp_path,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        )
    check_report(result)
