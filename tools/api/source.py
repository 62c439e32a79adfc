"""Preprocesses a header as for 32-bit Windows, and sets aside what pycparser has no place for."""

from __future__ import annotations

import os
import re
import shlex
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

LINE = re.compile(r"((?:/\*.*?\*/|[^\n])*)\n", re.DOTALL)
COMMENT = re.compile(r"/\*(.*?)\*/", re.DOTALL)


@dataclass
class Line:
    """A line of code or a `#define`, without its comments."""

    code: str
    file: str
    # The `#pragma pack` in force.
    pack: int | None
    comment_above: str
    comment_beside: str


def _preprocess(path: Path) -> str:
    """Keeps comments and `#define` lines. System headers read as empty: the reader knows their types."""
    with tempfile.TemporaryDirectory() as empty:
        for neighbour in path.parent.glob("*.h"):
            for name in re.findall(r"#\s*include <([\w.]+)>", neighbour.read_text()):
                (Path(empty) / name).touch()
        options = ["-E", "-CC", "-dD", "-undef", "-nostdinc", "-D_WIN32", "-D__extension__=", f"-I{empty}"]
        compiler = shlex.split(os.environ.get("CC", "cc"))
        return subprocess.check_output([*compiler, *options, "-x", "c", str(path)], text=True)


def read_lines(path: Path) -> list[Line]:
    lines = []
    file = above = ""
    packs: list[int | None] = [None]
    for text in LINE.findall(_preprocess(path)):
        code, comment = COMMENT.sub(" ", text).strip(), _plain(COMMENT.findall(text))
        if marker := re.match(r'# \d+ "(.*)"', code):
            file = Path(marker[1]).name
        elif pragma := re.match(r"#pragma pack\s*\((.*)\)", code):
            _apply_pack(packs, [word.strip() for word in pragma[1].split(",")])
        elif code and (code.startswith("#define ") or not code.startswith("#")):
            lines.append(Line(code, file, packs[-1], above, comment))
            above = ""
        else:
            above = comment or above
    return lines


def _apply_pack(packs: list[int | None], arguments: list[str]) -> None:
    if arguments[0] == "pop":
        packs.pop()
        return
    if arguments[0] == "push":
        packs.append(packs[-1])
    if arguments[-1] != "push":
        packs[-1] = int(arguments[-1]) if arguments[-1] else None


def _plain(comments: list[str]) -> str:
    lines = "".join(comments[-1:]).splitlines()
    return "\n".join(re.sub(r"^\*( |$)", "", line.strip()) for line in lines).strip()
