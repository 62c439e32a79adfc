"""Runs the C preprocessor over a header, as for 32-bit Windows, and splits the result into tokens."""

from __future__ import annotations

import ast
import operator
import os
import re
import shlex
import subprocess
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(
    r'(?P<comment>/\*.*?\*/)|(?P<directive>^#(?:/\*.*?\*/|[^\n])*)|(?P<word>\w+|"[^"\n]*"|<<|>>|\S)',
    re.DOTALL | re.MULTILINE,
)
OPERATORS: dict[type, Callable[..., int]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.BitOr: operator.or_,
    ast.BitAnd: operator.and_,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
    ast.USub: operator.neg,
}


@dataclass
class Token:
    """A word, a sign or a whole `#define` line."""

    text: str
    file: str
    pack: int | None
    comment_before: str = ""
    # A comment that starts on the token's own line.
    comment_after: str = ""


def preprocess(path: Path) -> str:
    """Keeps comments and `#define` lines. System headers read as empty: the parser knows their types."""
    with tempfile.TemporaryDirectory() as empty:
        for neighbour in path.parent.glob("*.h"):
            for name in re.findall(r"#\s*include <([\w.]+)>", neighbour.read_text()):
                (Path(empty) / name).touch()
        options = ["-E", "-CC", "-dD", "-undef", "-nostdinc", "-D_WIN32", f"-I{empty}", "-x", "c"]
        compiler = shlex.split(os.environ.get("CC", "cc"))
        return subprocess.check_output([*compiler, *options, str(path)], text=True)


def tokenize(text: str) -> list[Token]:
    tokens: list[Token] = []
    file, comment, end = "", "", 0
    packs: list[int | None] = [None]
    for match in TOKEN.finditer(text):
        on_same_line = "\n" not in text[end : match.start()]
        end = match.end()
        if match.lastgroup == "comment":
            if tokens and on_same_line:
                tokens[-1].comment_after = _plain(match[0])
            else:
                comment = _plain(match[0])
        elif marker := re.match(r'# \d+ "(.*)"', match[0]):
            file = Path(marker[1]).name
        elif pragma := re.match(r"#pragma pack\s*\((.*)\)", match[0]):
            _apply_pack(packs, [word.strip() for word in pragma[1].split(",")])
        elif match.lastgroup == "word" or match[0].startswith("#define "):
            code, opening, rest = match[0].partition("/*")
            tokens.append(Token(code.strip(), file, packs[-1], comment, _plain(opening + rest)))
            comment = ""
    return tokens


def _apply_pack(packs: list[int | None], arguments: list[str]) -> None:
    if arguments[0] == "pop":
        packs.pop()
        return
    if arguments[0] == "push":
        packs.append(packs[-1])
    if arguments[-1] != "push":
        packs[-1] = int(arguments[-1]) if arguments[-1] else None


def _plain(comment: str) -> str:
    return "\n".join(re.sub(r"^\*( |$)", "", line.strip()) for line in comment[2:-2].splitlines()).strip()


def evaluate(expression: str, constants: Mapping[str, int | str]) -> int | str | None:
    """The value of a constant expression, or None if it is something else."""

    def value(node: ast.expr) -> int | str:
        if isinstance(node, ast.Constant) and isinstance(node.value, (int, str)):
            return node.value
        if isinstance(node, ast.Name):
            return constants[node.id]
        if isinstance(node, ast.UnaryOp):
            return OPERATORS[type(node.op)](value(node.operand))
        if isinstance(node, ast.BinOp):
            return OPERATORS[type(node.op)](value(node.left), value(node.right))
        raise KeyError(node)

    expression = expression.strip()
    if not expression.startswith('"'):
        expression = re.sub(r"\b(0[xX][\da-fA-F]+|\d+)[uUlL]+\b", r"\1", expression)
        expression = re.sub(r"\b0([0-7]+)\b", r"0o\1", expression)
    try:
        return value(ast.parse(expression, mode="eval").body)
    except (KeyError, SyntaxError):
        return None
