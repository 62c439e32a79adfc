"""Builds and runs ctests/test_*.c on Linux. Arguments pick files by a word in the name.

FIELDIO_TEST_WRAPPER names a program to run each test under, such as valgrind or qemu.
"""

from __future__ import annotations

import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from support import build, tally
from support.c_program import CProgram

FOLDER = Path(__file__).parent


def run(source: Path) -> subprocess.CompletedProcess[str]:
    test = CProgram(source)
    with tempfile.TemporaryDirectory() as scratch, test.environment(Path(scratch)) as environment:
        sources = [source, FOLDER / "harness.c", FOLDER / "sim_console.c"]
        program = build.compile_c(sources, Path(scratch) / source.stem, test.linux_libraries())
        return subprocess.run(
            [*shlex.split(os.environ.get("FIELDIO_TEST_WRAPPER", "")), str(program)],
            env=environment,
            cwd=scratch,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            timeout=tally.TIMEOUT_SECONDS,
        )


if __name__ == "__main__":
    tests = [path for path in FOLDER.glob("test_*.c") if CProgram(path).runs_on("linux")]
    sys.exit(tally.run_all(tally.select(tests, sys.argv[1:]), run))
