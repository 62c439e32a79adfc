"""The export and import tables of a built Windows file, as objdump reads them."""

from __future__ import annotations

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from cross import X64


@dataclass(frozen=True)
class Export:
    ordinal: int
    # Relative to the file's base.
    address: int


def _dump(path: Path) -> str:
    # The 64-bit objdump reads both widths.
    return subprocess.check_output([X64.tool("objdump"), "-p", str(path)], text=True)


def exports(path: Path) -> dict[str, Export]:
    dump = _dump(path)
    entries = re.findall(r"(?m)^\t\[ *(\d+)\] \+base\[ *(\d+)\] (\w+) ", dump)
    by_index = {index: Export(int(ordinal), int(address, 16)) for index, ordinal, address in entries}
    names = dump.split("[Ordinal/Name Pointer] Table\n")[1].split("\n\n")[0]
    return {name: by_index[index] for index, name in re.findall(r"\[ *(\d+)\] (\S+)", names)}


def imports(path: Path) -> dict[str, list[str]]:
    """By the DLL's name in lower case. An import by ordinal is "#7"."""
    found: dict[str, list[str]] = {}
    for dll, table in re.findall(r"\tDLL Name: (\S+)\n.*\n((?:\t.+\n)*)", _dump(path)):
        rows = [row.split() for row in table.splitlines()]
        names = [f"#{int(row[0], 16) & 0xFFFF}" if row[2] == "<none>" else row[2] for row in rows]
        found.setdefault(dll.lower(), []).extend(names)
    return found


def image_base(path: Path) -> int:
    return int(re.findall(r"(?m)^ImageBase\s+(\w+)", _dump(path))[0], 16)


def windows_version(path: Path) -> tuple[int, int]:
    """The oldest Windows whose loader accepts the file."""
    fields = dict(re.findall(r"^(M..or\w+Version)\s+(\d+)$", _dump(path), re.MULTILINE))
    return max(
        (int(fields[f"Major{of}Version"]), int(fields[f"Minor{of}Version"]))
        for of in ("OSystem", "Subsystem")
    )
