"""The library and the tool, which the wheel carries."""

from __future__ import annotations

import sys
from pathlib import Path

_FOLDER = Path(__file__).parent / "native"
_LIBRARIES = {"win32": "fieldio.dll", "darwin": "libfieldio.dylib"}
LIBRARY = _FOLDER / _LIBRARIES.get(sys.platform, "libfieldio.so")
TOOL = _FOLDER / ("fieldio.exe" if sys.platform == "win32" else "fieldio")

if not LIBRARY.is_file():
    raise ImportError(f"{LIBRARY} is missing: install fieldio with pip, which builds it")
