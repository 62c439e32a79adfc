"""Writes the declarations of each C API for other languages, from include/*.h."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from . import csharp, pascal, python, vb6, vbnet
from .modules import modules

BINDINGS = Path(__file__).resolve().parents[2] / "bindings"
# The generator owns the files with these endings in these folders, but for the classes on top of them.
NOT_GENERATED = {"Device.cs", "DeviceInfo.cs"}
LANGUAGES = [
    ("python/fieldio/capi", ".py", python.files),
    ("vb6", ".bas", vb6.files),
    ("vbnet", ".vb", vbnet.files),
    ("csharp", ".cs", csharp.files),
    ("pascal", ".pas", pascal.files),
]
# Visual Basic 6 and the older Delphis misread LF alone.
NEED_CRLF = (".bas", ".pas")


def generate() -> dict[Path, bytes]:
    """By path within bindings/."""
    all_modules = modules()
    return {
        Path(folder, name + ending): _encode(lines, "\r\n" if ending in NEED_CRLF else "\n")
        for folder, ending, files in LANGUAGES
        for name, lines in files(all_modules)
    }


def _encode(lines: Iterator[str], line_end: str) -> bytes:
    # ASCII is the one encoding that every compiler here reads alike.
    return ("\n".join(lines).strip() + "\n").replace("\n", line_end).encode("ascii")


def stale(generated: dict[Path, bytes], root: Path = BINDINGS) -> list[Path]:
    """The files that are missing, different or left over."""
    present = {
        path.relative_to(root): path.read_bytes()
        for folder, ending, _ in LANGUAGES
        for path in (root / folder).glob(f"*{ending}")
        if path.name not in NOT_GENERATED
    }
    return sorted(path for path in {*present, *generated} if present.get(path) != generated.get(path))


def write(generated: dict[Path, bytes], root: Path = BINDINGS) -> None:
    for path in stale(generated, root):
        if path in generated:
            (root / path).parent.mkdir(parents=True, exist_ok=True)
            (root / path).write_bytes(generated[path])
        else:
            (root / path).unlink()
