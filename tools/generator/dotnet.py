"""What the C# and VB.NET declarations share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from xml.sax.saxutils import escape

import api

from .modules import CHAR, Argument, Function, Kind
from .text import WIDTH, comment

CONVENTIONS = {"stdcall": "CallingConvention.StdCall", "cdecl": "CallingConvention.Cdecl"}
PORTABLE = "With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux."


def summary(text: str, prefix: str) -> Iterator[str]:
    line = f"{prefix}<summary>{escape(text)}</summary>"
    if "\n" in text or len(line) > WIDTH:
        yield from [f"{prefix}<summary>", *comment(escape(text), prefix), f"{prefix}</summary>"]
    elif text:
        yield line


def type_name(type_: api.Type, scalars: Mapping[str, str]) -> str:
    if isinstance(type_, api.Alias) and isinstance(type_.target, api.Pointer):
        return type_.name
    type_ = api.resolved(type_)
    if isinstance(type_, api.Scalar):
        return scalars[type_.name]
    return type_.name if isinstance(type_, api.Record) else "IntPtr"


def is_text(type_: api.Type) -> bool:
    return isinstance(type_, api.Array) and type_.element == CHAR


def is_written_array(argument: Argument) -> bool:
    """An array of structs is copied for a call, and is copied back only if it is marked Out."""
    return argument.kind in (Kind.ARRAY, Kind.MEMORY) and not argument.const


def import_options(function: Function) -> list[tuple[str, str]]:
    options = [("CallingConvention", CONVENTIONS[function.convention])]
    if function.returns_text:
        options.append(("EntryPoint", f'"{function.name}"'))
    if any(argument.kind in (Kind.TEXT, Kind.TEXTS, Kind.TEXT_BUFFER) for argument in function.arguments):
        options.append(("CharSet", "CharSet.Ansi"))
    return options
