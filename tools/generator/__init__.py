"""Writes the declarations of each C API for other languages, from include/*.h."""

from __future__ import annotations

from pathlib import Path

from . import csharp, pascal, python, vb6, vbnet
from .modules import modules

BINDINGS = Path(__file__).resolve().parents[2] / "bindings"
# The generator owns the other files with these endings in these folders.
NOT_GENERATED = {"__init__.py", "Device.cs", "DeviceInfo.cs", "Interop.cs", "Interop.vb"}
LANGUAGES = [
    ("python/fieldio/capi", ".py", python.file),
    ("vb6", ".bas", vb6.file),
    ("vbnet", ".vb", vbnet.file),
    ("csharp", ".cs", csharp.file),
    ("pascal", ".pas", pascal.file),
]
# Visual Basic 6 and the older Delphis misread LF alone.
NEED_CRLF = (".bas", ".pas")


def generate() -> dict[Path, bytes]:
    """By path within bindings/."""
    generated = {}
    for module in modules():
        for folder, ending, lines_of in LANGUAGES:
            name = module.stem.lower() if ending == ".py" else module.name
            text = "\n".join(lines_of(module)).strip() + "\n"
            text = text.replace("\n", "\r\n") if ending in NEED_CRLF else text
            # ASCII is the one encoding that every compiler here reads alike.
            generated[Path(folder, name + ending)] = text.encode("ascii")
    return generated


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
