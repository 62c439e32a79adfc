"""Parses the declarations that our headers use. Anything else is an error, never a silent gap."""

from __future__ import annotations

import functools
import re
from pathlib import Path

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
from .tokens import Token, evaluate, preprocess, tokenize

INCLUDE = Path(__file__).resolve().parents[2] / "include"
CONVENTIONS = {"__stdcall": "stdcall", "__cdecl": "cdecl"}
INTEGER_WORDS = {"signed", "unsigned", "char", "short", "int", "long"}
SCALARS = {
    **{name: Scalar(name, size) for name, size in [("void", 0), ("float", 4), ("double", 8)]},
    **{f"{u}int{bits}_t": Scalar(f"{u}int{bits}", bits // 8) for u in ("", "u") for bits in (8, 16, 32, 64)},
}


@functools.cache
def header(name: str) -> Header:
    """One of include/, such as "fieldio.h"."""
    return read_header(INCLUDE / name)


def headers() -> list[Header]:
    return [header(path.name) for path in sorted(INCLUDE.glob("*.h"))]


def read_header(path: Path) -> Header:
    return _Parser(tokenize(preprocess(path))).read().get(path.name, Header(path.name))


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.defines = [token for token in tokens if token.text.startswith("#")]
        self.tokens = [token for token in tokens if not token.text.startswith("#")]
        self.position = 0
        self.types: dict[str, Type] = dict(SCALARS)
        self.tags: dict[str, Record] = {}
        self.values: dict[str, int | str] = {}
        self.headers: dict[str, Header] = {}

    def read(self) -> dict[str, Header]:
        self.read_constants()
        while self.position < len(self.tokens):
            self.declaration()
        return self.headers

    def header_of(self, token: Token) -> Header:
        return self.headers.setdefault(token.file, Header(token.file))

    def read_constants(self) -> None:
        macros = [(token, re.fullmatch(r"#define (\w+) (.+)", token.text)) for token in self.defines]
        bodies = {match[1]: match[2] for _, match in macros if match}
        # Again while any is new, because a macro may use one that comes later.
        while found := {
            name: value
            for name, body in bodies.items()
            if name not in self.values and (value := evaluate(body, self.values)) is not None
        }:
            self.values.update(found)
        for token, match in macros:
            if match and match[1] in self.values:
                constant = Constant(
                    match[1], self.values[match[1]], f"{token.comment_before}\n{token.comment_after}".strip()
                )
                self.header_of(token).constants.append(constant)

    def peek(self, ahead: int = 0) -> str:
        position = self.position + ahead
        return self.tokens[position].text if position < len(self.tokens) else ""

    def take(self) -> str:
        if not self.peek():
            raise self.error("the file ends inside a declaration")
        self.position += 1
        return self.peek(-1)

    def accept(self, text: str) -> bool:
        return self.peek() == text and bool(self.take())

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.error(f"expected {text}")

    def error(self, cause: str) -> SyntaxError:
        near = self.tokens[max(self.position - 6, 0) : self.position + 6]
        return SyntaxError(f"{near[-1].file}: {cause} in `{' '.join(token.text for token in near)}`")

    def number(self, *ends: str) -> int:
        words = []
        while self.peek() not in ends:
            words.append(self.take())
        value = evaluate(" ".join(words), self.values)
        if not isinstance(value, int):
            raise self.error("expected a number")
        return value

    def skip_static_assertion(self) -> bool:
        length = 0
        while self.peek(length) not in (";", "{", ""):
            length += 1
        if not {"sizeof", "offsetof"} & {self.peek(ahead) for ahead in range(length)}:
            return False
        self.position += length + 1
        return True

    def declaration(self) -> None:
        if self.skip_static_assertion():
            return
        first = self.tokens[self.position]
        header, comment = self.header_of(first), first.comment_before
        is_typedef = self.accept("typedef")
        base, const = self.specifier()
        while not self.accept(";"):
            name, type_ = self.declarator(base, const)
            self.accept(",")
            if not is_typedef and isinstance(type_, Callback):
                header.functions.append(
                    Function(name, type_.result, type_.parameters, type_.convention, comment)
                )
            elif not is_typedef:
                raise self.error("expected a function or a typedef")
            elif isinstance(type_, Record) and self.types.get(type_.name) is not type_:
                type_.name = name
                self.types[name] = type_
            elif self.types.get(name) is not type_:
                self.types[name] = alias = Alias(name, type_, comment)
                header.aliases.append(alias)
        if (
            isinstance(base, Record)
            and base.fields
            and all(base not in h.records for h in self.headers.values())
        ):
            base.comment = comment
            header.records.append(base)

    def specifier(self) -> tuple[Type, bool]:
        const = self.accept("const")
        type_: Type
        if self.peek() in ("struct", "union"):
            type_ = self.record()
        elif self.peek() in INTEGER_WORDS:
            type_ = self.integer()
        elif self.peek() in self.types:
            type_ = self.types[self.take()]
        else:
            raise self.error(f"unknown type {self.peek()}")
        return type_, self.accept("const") or const

    def integer(self) -> Scalar:
        """`long` is read as on Windows; the headers use it nowhere else."""
        words = []
        while self.peek() in INTEGER_WORDS:
            words.append(self.take())
        if words == ["char"]:
            return Scalar("char", 1)
        bits = 8 if "char" in words else 16 if "short" in words else 64 if words.count("long") == 2 else 32
        return SCALARS[f"{'u' if 'unsigned' in words else ''}int{bits}_t"]

    def record(self) -> Record:
        pack = self.tokens[self.position].pack
        record = Record("", self.take() == "union")
        if self.peek() != "{":
            record.name = self.take()
            record = self.tags.setdefault(record.name, record)
        if self.accept("{"):
            record.pack = pack
            while not self.accept("}"):
                record.fields += self.fields()
        return record

    def fields(self) -> list[Field]:
        comment = self.tokens[self.position].comment_before
        self.accept("__extension__")
        base, const = self.specifier()
        declared = []
        while True:
            name, type_ = self.declarator(base, const)
            declared.append((name, type_, self.number(",", ";") if self.accept(":") else None))
            if not self.accept(","):
                break
        self.expect(";")
        comment = self.tokens[self.position - 1].comment_after or comment
        return [Field(name, type_, bits, comment) for name, type_, bits in declared]

    def declarator(self, type_: Type, const: bool, is_parameter: bool = False) -> tuple[str, Type]:
        while self.accept("*"):
            type_, const = Pointer(type_, const), self.accept("const")
        if self.accept("("):
            convention = self.convention()
            self.expect("*")
            name = self.name()
            self.expect(")")
            self.expect("(")
            return name, Pointer(Callback(type_, self.parameters(), convention))
        convention, name = self.convention(), self.name()
        if self.accept("("):
            return name, Callback(type_, self.parameters(), convention)
        lengths = []
        while self.accept("["):
            lengths.append(0 if self.peek() == "]" else self.number("]"))
            self.expect("]")
        for length in reversed(lengths):
            type_ = Array(type_, length)
        if is_parameter and isinstance(type_, Array):
            type_ = Pointer(type_.element, const, type_.length or None)
        return name, type_

    def convention(self) -> str:
        return CONVENTIONS[self.take()] if self.peek() in CONVENTIONS else "cdecl"

    def name(self) -> str:
        return self.take() if self.peek().isidentifier() else ""

    def parameters(self) -> tuple[Parameter, ...]:
        if self.peek(1) == ")":
            self.accept("void")
        parameters = []
        while not self.accept(")"):
            parameters.append(Parameter(*self.declarator(*self.specifier(), is_parameter=True)))
            if self.peek() != ")":
                self.expect(",")
        return tuple(parameters)
