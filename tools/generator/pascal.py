"""Units for Delphi 7 and later, and for Free Pascal."""

from __future__ import annotations

from collections.abc import Iterator

import api

from . import records
from .modules import VOID, Argument, Function, Kind, Module
from .text import comment, legal_names, literal, wrapped

# Not LongInt and LongWord, which have 64 bits in Delphi for Linux.
SCALARS = {
    **{"int8": "ShortInt", "int16": "SmallInt", "int32": "Integer", "int64": "Int64"},
    **{"uint8": "Byte", "uint16": "Word", "uint32": "Cardinal", "uint64": "UInt64"},
    **{"char": "AnsiChar", "float": "Single", "double": "Double"},
}
RESERVED_WORDS = """
    and array as asm at automated begin case class const constref constructor destructor dispinterface div do
    downto else end except exports file finalization finally for function goto if implementation in inherited
    initialization inline interface is label library mod nil not object of on operator or out packed private
    procedure program property protected public published raise record repeat resourcestring result set shl
    shr string then threadvar to try type unit until uses var while with xor
"""
# A name also hides a type that differs from it only in case.
RESERVED = {
    *RESERVED_WORDS.split(),
    *(prefix + name.lower() for name in [*SCALARS.values(), "Pointer"] for prefix in ("", "p")),
}
CONVENTIONS = {"cdecl": "cdecl", "stdcall": "{$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}"}
OPTIONS = """
{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface
"""


def file(module: Module) -> Iterator[str]:
    yield from comment(module.comment, "// ")
    yield from [f"unit {module.name};", OPTIONS]
    if module.borrowed_records():
        yield "uses HEI;\n"
    library = f"{module.name}Library"
    yield f"const\n  {library} = {{$IFDEF MSWINDOWS}}'{module.dll}'{{$ELSE}}'libfieldio.so'{{$ENDIF}};\n"
    for constant in records.constants(module.header):
        yield from comment(constant.comment, "  // ")
        yield f"  {constant.name} = " + literal(constant.value, "$", "'") + ";"
    plain = records.plain_records(module.header, keep_unions=True)
    if plain or module.callbacks:
        yield "\ntype"
    for record in plain:
        yield from [*_record(record), ""]
    for callback in module.callbacks:
        yield from comment(callback.comment, "  // ")
        yield _signature(callback, f"  T{callback.name} = ", "")
        yield f"    {CONVENTIONS[callback.convention]};"
    for function in module.functions:
        yield from ["", *comment(function.comment, "// "), _signature(function, "", f" {function.name}")]
        yield f"  {CONVENTIONS[function.convention]}; external {library} name '{function.name}';"
    yield "\nimplementation\n\nend."


def _type(type_: api.Type) -> str:
    if isinstance(type_, api.Alias) and isinstance(type_.target, api.Pointer):
        return f"T{type_.name}"
    type_ = api.resolved(type_)
    if isinstance(type_, api.Scalar):
        return SCALARS[type_.name]
    if isinstance(type_, api.Array):
        return f"array[0..{type_.length - 1}] of {_type(type_.element)}"
    if isinstance(type_, api.Record):
        return f"T{type_.name}"
    return _pointer(type_.target) if isinstance(type_, api.Pointer) else "Pointer"


def _pointer(target: api.Type) -> str:
    target = api.resolved(target)
    if isinstance(target, api.Record):
        return f"P{target.name}"
    if isinstance(target, api.Pointer):
        return "PPointer"
    return f"P{SCALARS[target.name]}" if isinstance(target, api.Scalar) and target != VOID else "Pointer"


def _record(record: api.Record) -> Iterator[str]:
    yield f"  P{record.name} = ^T{record.name};"
    yield from comment(record.comment, "  // ")
    yield f"  T{record.name} = packed record" + (" case Integer of" if record.is_union else "")
    names = legal_names((field.name for field in record.fields), RESERVED)
    for number, (name, field) in enumerate(zip(names, record.fields)):
        yield from comment(field.comment, "    // ")
        declaration = f"{name}: {_type(field.type)}"
        yield f"    {number}: ({declaration});" if record.is_union else f"    {declaration};"
    yield "  end;"


def _signature(function: Function, start: str, name: str) -> str:
    names = legal_names((each.name for each in function.arguments), RESERVED | {function.name.lower()})
    arguments = [_argument(*pair) for pair in zip(names, function.arguments)]
    is_procedure = api.resolved(function.result) == VOID
    word, end = ("procedure", ";") if is_procedure else ("function", f": {_type(function.result)};")
    opening, closing = "()" if arguments else ("", "")
    return wrapped(f"{start}{word}{name}{opening}", arguments, closing + end, ";")


def _argument(name: str, argument: Argument) -> str:
    if argument.kind is Kind.ONE:
        return f"var {name}: {_type(argument.type)}"
    if argument.kind is Kind.TEXTS:
        return f"{name}: PPAnsiChar"
    if argument.kind is Kind.MEMORY:
        return f"{name}: Pointer"
    if argument.kind in (Kind.VALUE, Kind.CALLBACK):
        # A char that is passed by value is always a number here, such as the count of data bits.
        return f"{name}: {_type(argument.type).replace('AnsiChar', 'Byte')}"
    return f"{name}: {_pointer(argument.type)}"
