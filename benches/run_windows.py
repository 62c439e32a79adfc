"""Builds windows_tick.c for x86 and runs it under Wine."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from cross import X86
from support import wine

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        program = wine.compile_c(
            X86, [Path(__file__).with_name("windows_tick.c")], Path(scratch) / "tick.exe"
        )
        wine.copy_dlls(X86, Path(scratch))
        result = wine.run(program)
    print(result.stdout, end="")
    sys.exit(result.returncode)
