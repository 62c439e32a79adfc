"""Turns pycparser's tree into the model. A construct that it lacks is an error, never a silent gap."""

from __future__ import annotations

import functools
import operator
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pycparser import c_ast, c_parser

from .model import (
    Alias,
    Array,
    Callback,
    Constant,
    Field,
    Function,
    Header,
    Parameter,
    Pointer,
    Record,
    Scalar,
    Type,
)
from .source import Line, read_lines

INCLUDE = Path(__file__).resolve().parents[2] / "include"
FIXED_WIDTH = {
    f"{u}int{bits}_t": Scalar(f"{u}int{bits}", bits // 8) for u in ("", "u") for bits in (8, 16, 32, 64)
}
KEYWORDS = {
    name: Scalar(name, size) for name, size in [("void", 0), ("char", 1), ("float", 4), ("double", 8)]
}
OPERATORS: dict[str, Callable[[Any, Any], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "|": operator.or_,
    "&": operator.and_,
    "<<": operator.lshift,
    ">>": operator.rshift,
}


@functools.cache
def header(name: str) -> Header:
    """One of include/, such as "fieldio.h"."""
    return read_header(INCLUDE / name)


def headers() -> list[Header]:
    return [header(path.name) for path in sorted(INCLUDE.glob("*.h"))]


def read_header(path: Path) -> Header:
    return _Reader(read_lines(path)).read(path.name)


class _Reader:
    def __init__(self, lines: list[Line]) -> None:
        # The headers check sizes with typedefs of arrays, which declare nothing.
        self.lines = [line for line in lines if not re.search(r"^#|\b(sizeof|offsetof)\b", line.code)]
        defines = [(re.fullmatch(r"#define (\w+) (.+)", line.code), line) for line in lines]
        self.macros = {match[1]: (match[2], line) for match, line in defines if match}
        self.code = "\n".join(line.code for line in self.lines)
        self.stdcall = set(re.findall(r"\b__stdcall[\s*]*(\w+)", self.code))
        self.types: dict[str, Type] = {**FIXED_WIDTH, **KEYWORDS}
        self.tags: dict[str, Record] = {}

    def read(self, file: str) -> Header:
        wanted, included = Header(file), Header("")
        for name, (body, line) in self.macros.items():
            # A leading underscore marks a name for the vendors' C source, and Visual Basic could not have it.
            if line.file == file and name[0] != "_" and (value := self.macro(body)) is not None:
                comment = f"{line.comment_above}\n{line.comment_beside}".strip()
                wanted.constants.append(Constant(name, value, comment))
        known = "".join(f"typedef int {name}; " for name in FIXED_WIDTH)
        code = re.sub(r"\b__(stdcall|cdecl)\b", "", self.code)
        for node in c_parser.CParser().parse(known + code, file).ext[len(FIXED_WIDTH) :]:
            self.declare(node, wanted if self.line(node).file == file else included)
        return wanted

    def line(self, node: Any) -> Line:
        """Where a declaration starts."""
        while hasattr(node, "type"):
            node = node.type
        return self.lines[int(node.coord.line) - 1]

    def macro(self, body: str) -> int | str | None:
        """Its value, or None if it is not a constant."""
        try:
            parsed: Any = c_parser.CParser().parse(f"int value = {body};")
            return self.value(parsed.ext[0].init)
        except (c_parser.ParseError, KeyError):
            return None

    def value(self, node: Any) -> int | str:
        if isinstance(node, c_ast.Constant) and node.type == "string":
            return str(node.value[1:-1])
        if isinstance(node, c_ast.Constant) and node.type.endswith("int"):
            return int(re.sub(r"^0(?=\d)", "0o", node.value.rstrip("uUlL")), 0)
        if isinstance(node, c_ast.ID) and (value := self.macro(self.macros[node.name][0])) is not None:
            return value
        if isinstance(node, c_ast.UnaryOp) and node.op == "-":
            return -int(self.value(node.expr))
        if isinstance(node, c_ast.BinaryOp):
            return OPERATORS[node.op](self.value(node.left), self.value(node.right))
        raise KeyError(node)

    def declare(self, node: Any, header: Header) -> None:
        type_, comment = self.type(node.type, node.name), self.line(node).comment_above
        if isinstance(node, c_ast.Typedef):
            if isinstance(type_, Record) and self.types.get(type_.name) is not type_:
                type_.name = node.name
                self.types[node.name] = type_
            elif self.types.get(node.name) is not type_:
                self.types[node.name] = alias = Alias(node.name, type_, comment)
                header.aliases.append(alias)
        elif isinstance(type_, Callback):
            header.functions.append(
                Function(node.name, type_.result, type_.parameters, type_.convention, comment)
            )
        elif node.name:
            raise SyntaxError(f"{header.name}: {node.name} is neither a function nor a typedef")
        body = getattr(getattr(node.type, "type", node.type), "decls", None)
        if body and isinstance(type_, Record) and type_ not in header.records:
            type_.comment = comment
            header.records.append(type_)

    def type(self, node: Any, name: str) -> Type:
        """`name` is what is being declared."""
        if isinstance(node, c_ast.TypeDecl):
            return self.type(node.type, name)
        if isinstance(node, c_ast.IdentifierType):
            return self.types.get(" ".join(node.names)) or self.integer(node.names)
        if isinstance(node, c_ast.PtrDecl):
            return Pointer(self.type(node.type, name), _is_const(node.type))
        if isinstance(node, c_ast.ArrayDecl):
            return Array(self.type(node.type, name), int(self.value(node.dim)) if node.dim else 0)
        if isinstance(node, c_ast.FuncDecl):
            parameters = [self.parameter(each) for each in (node.args.params if node.args else [])]
            taken = tuple(each for each in parameters if each.type is not KEYWORDS["void"])
            return Callback(self.type(node.type, name), taken, "stdcall" if name in self.stdcall else "cdecl")
        if isinstance(node, (c_ast.Struct, c_ast.Union)):
            return self.record(node)
        raise SyntaxError(f"{self.line(node).file}: unknown type {type(node).__name__.lower()}")

    def integer(self, words: list[str]) -> Scalar:
        """`long` is read as on Windows; the headers use it nowhere else."""
        if not set(words) <= {"signed", "unsigned", "char", "short", "int", "long"}:
            raise SyntaxError(f"unknown type {' '.join(words)}")
        bits = 8 if "char" in words else 16 if "short" in words else 64 if words.count("long") == 2 else 32
        return FIXED_WIDTH[f"{'u' if 'unsigned' in words else ''}int{bits}_t"]

    def parameter(self, node: Any) -> Parameter:
        type_ = self.type(node.type, node.name)
        if isinstance(type_, Array):
            type_ = Pointer(type_.element, _is_const(node.type.type), type_.length or None)
        return Parameter(node.name or "", type_)

    def record(self, node: Any) -> Record:
        record = Record(node.name or "", isinstance(node, c_ast.Union))
        # Several declarators may share one body.
        record = self.tags.setdefault(node.name or str(id(node)), record)
        if node.decls and not record.fields:
            record.pack = self.line(node).pack
            record.fields = [self.field(each) for each in node.decls]
        return record

    def field(self, node: Any) -> Field:
        last = self.lines[node.coord.line - 1] if node.name else self.line(node)
        bits = int(self.value(node.bitsize)) if node.bitsize else None
        comment = last.comment_beside or self.line(node).comment_above
        return Field(node.name or "", self.type(node.type, node.name), bits, comment)


def _is_const(node: Any) -> bool:
    return "const" in getattr(node, "quals", [])
