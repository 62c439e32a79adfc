"""Runs each examples_c/demo/*.c against a simulator on loopback. Arguments pick programs by name."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from support import build
from support.c_program import CProgram, programs


def show(demo: CProgram) -> None:
    source = demo.source
    with tempfile.TemporaryDirectory() as scratch, demo.environment(Path(scratch)) as environment:
        console = build.ROOT / "ctests" / "sim_console.c"
        program = build.compile_c([source, console], Path(scratch) / source.stem, demo.linux_libraries())
        print(f"\n== demo/{source.name}, with FIELDIO_MAP={environment['FIELDIO_MAP']}", flush=True)
        subprocess.run([program], env=environment, stdin=subprocess.DEVNULL, check=True, timeout=120)


if __name__ == "__main__":
    for program in programs("examples_c/demo/*.c", sys.argv[1:]):
        show(program)
