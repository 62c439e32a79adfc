"""Names, comments and line breaks."""

from __future__ import annotations

import textwrap
from collections.abc import Container, Iterable, Iterator, Sequence

WIDTH = 110


def legal_names(names: Iterable[str], reserved: Container[str], ignore_case: bool = True) -> list[str]:
    """Adds `_` to each name that is reserved or taken. With `ignore_case`, `reserved` is in lower case."""
    taken: set[str] = set()
    legal = []
    for name in names:
        while (key := name.lower() if ignore_case else name) in reserved or key in taken:
            name += "_"
        taken.add(key)
        legal.append(name)
    return legal


def comment(text: str, prefix: str) -> Iterator[str]:
    """Keeps the text's own line breaks if every line fits."""
    lines = text.splitlines()
    if any(len(prefix + line) > WIDTH for line in lines):
        lines = textwrap.wrap(" ".join(lines), WIDTH - len(prefix), break_on_hyphens=False)
    return ((prefix + line).rstrip() for line in lines)


def wrapped(start: str, items: Sequence[str], end: str, separator: str = ",", continued: str = "") -> str:
    """A list that breaks between items. `continued` ends each line that is not the last."""
    if not items:
        return start + end
    indent = " " * (len(start) - len(start.lstrip()) + 4)
    pieces = [item + separator for item in items[:-1]] + [items[-1] + end]
    lines = [start + pieces[0]]
    for piece in pieces[1:]:
        if len(f"{lines[-1]} {piece}{continued}") > WIDTH:
            lines.append(indent + piece)
        else:
            lines[-1] += f" {piece}"
    return f"{continued}\n".join(lines)


def indented(lines: Iterable[str], indent: str = "    ") -> Iterator[str]:
    return (textwrap.indent(line, indent) for line in lines)


def literal(value: int | str, hex_prefix: str = "0x", quote: str = '"') -> str:
    if isinstance(value, str):
        return quote + value + quote
    # The larger numbers in these headers are mostly masks and codes, which are known in hexadecimal.
    return f"{hex_prefix}{value:04X}" if value >= 0x1000 and value % 1000 > 1 else str(value)
