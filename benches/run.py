"""Builds and runs benches/bench_*.c. Arguments pick files by a word in the name.

BASE names the folder of another libfieldio.so. Each benchmark then runs with that one too, in turn.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from support import build
from support.c_program import CProgram, programs

FOLDER = Path(__file__).parent
SHARED = [FOLDER / name for name in ["measure.c", "responder.c", "devices.c"]]


def run(bench: CProgram, build_only: bool) -> None:
    source = bench.source
    libraries = ["fieldio", "modbus"] if "modbus.h" in source.read_text() else ["fieldio"]
    with tempfile.TemporaryDirectory() as scratch:
        program = build.compile_c([source, *SHARED], Path(scratch) / source.stem, libraries)
        if build_only:
            return
        with bench.environment(Path(scratch)) as environment:
            for folder in filter(None, [os.environ.get("BASE"), str(build.BUILD)]):
                print(f"\n== {source.stem} with the library in {folder}", flush=True)
                environment["LD_LIBRARY_PATH"] = folder
                subprocess.run([program], env=environment, stdin=subprocess.DEVNULL, check=True, timeout=600)


if __name__ == "__main__":
    words = [word for word in sys.argv[1:] if word != "--build-only"]
    for bench in programs("benches/bench_*.c", words):
        run(bench, "--build-only" in sys.argv)
