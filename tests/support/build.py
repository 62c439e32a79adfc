"""The built library and tool, and the C compiler."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import json
import os
import re
import shlex
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("FIELDIO_TEST_BUILD", ROOT / "target" / "debug"))
LIBRARY = BUILD / "libfieldio.so"
TOOL = BUILD / "fieldio"
VERSION = re.findall(r'(?m)^version = "(.*)"', (ROOT / "Cargo.toml").read_text())[0]
CC = shlex.split(os.environ.get("CC", "cc"))
CXX = shlex.split(os.environ.get("CXX", "c++"))
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]

# A developer's own settings must not steer the tests' traffic.
for _name in list(os.environ):
    if _name.startswith("FIELDIO_") and not _name.startswith("FIELDIO_TEST_"):
        del os.environ[_name]


@functools.cache
def library() -> ctypes.CDLL:
    loaded = ctypes.CDLL(str(LIBRARY))
    loaded.fieldio_last_error.restype = ctypes.c_char_p
    loaded.fieldio_version.restype = ctypes.c_char_p
    return loaded


def last_error() -> str:
    return str(library().fieldio_last_error().decode())


def vectors(name: str) -> Any:
    return json.loads((ROOT / "tests" / "vectors" / name).read_text())


@contextlib.contextmanager
def settings(**values: str) -> Iterator[None]:
    """Sets FIELDIO_* variables for a block: `with settings(map="...", trace="stderr")`."""
    variables = {f"FIELDIO_{name.upper()}": value for name, value in values.items()}
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)


def compile_c(sources: Sequence[Path], program: Path, libraries: Sequence[str] = ("fieldio",)) -> Path:
    """Builds a C99 program against the committed headers and the built library."""
    links = [f"-L{BUILD}", f"-Wl,-rpath,{BUILD}", *(f"-l{name}" for name in libraries), "-pthread", "-ldl"]
    options = ["-std=c99", "-D_GNU_SOURCE", "-g", "-O1", *WARNINGS, f"-I{ROOT / 'include'}"]
    subprocess.run([*CC, *options, *map(str, sources), "-o", str(program), *links], check=True)
    return program
