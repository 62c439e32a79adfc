"""Visual Basic 6: 32 bits, stdcall only, no unsigned type but Byte, and no way to pack a Type."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import api

from . import records
from .modules import BYTE, VOID, Argument, Function, Kind, Module
from .text import comment, legal_names, literal, wrapped

INTEGERS = {1: "Byte", 2: "Integer", 4: "Long"}
FLOATS = {"float": "Single", "double": "Double"}
RESERVED_WORDS = """
    abs addressof alias and any array as attribute boolean byref byte byval call case cbool cbyte ccur cdate
    cdbl cdec cdecl cint circle clng close const csng cstr currency cvar cverr date debug decimal declare dim
    do doevents double each else elseif empty end endif enum eqv erase error event exit false fix for friend
    function get global gosub goto if imp implements in input inputb int integer is lbound len lenb let lib
    like line local lock long loop lset me mod name new next not nothing null object on open option optional
    or paramarray preserve print private property pset public put raiseevent redim rem resume return rset
    scale seek select set sgn shared single spc static step stop string sub tab then time to true type typeof
    ubound unlock until variant wend while with withevents write xor
"""
RESERVED = set(RESERVED_WORDS.split())
# A constant from &H8000 up must have the type of what it meets: negative for a 16-bit argument or result,
# and positive for a 32-bit one. These are the starts of their names.
HIGH_WORDS = ("DT_", "DCON_", "IOCARD_CONFIG_PORT")
HIGH_LONGS = ("HEIE_",)
TEXT_IMPORTS = """\
Private Declare Function lstrlenA Lib "kernel32" (ByVal address As Long) As Long
Private Declare Function MultiByteToWideChar Lib "kernel32" (ByVal codePage As Long, ByVal flags As Long, _
    ByVal source As Long, ByVal sourceSize As Long, ByVal target As Long, ByVal targetSize As Long) As Long

Private Function TextAt(ByVal address As Long) As String
    Const UTF8 As Long = 65001
    Dim size As Long, buffer As String
    size = lstrlenA(address)
    If size = 0 Then Exit Function
    buffer = Space$(size)
    size = MultiByteToWideChar(UTF8, 0, address, size, StrPtr(buffer), size)
    TextAt = Left$(buffer, size)
End Function"""


def file(module: Module) -> Iterator[str]:
    functions = [function for function in module.functions if function.convention == "stdcall"]
    yield f'Attribute VB_Name = "{module.name}"'
    yield from comment(module.comment, "' ")
    if functions != module.functions:
        yield "' Visual Basic 6 cannot call cdecl functions. Their stdcall twins are in HEI_PAS.bas."
    if module.borrowed_records():
        yield "' Needs HEI.bas."
    yield "Option Explicit\n"
    for constant in records.constants(module.header):
        yield from comment(constant.comment, "' ")
        yield f"Public Const {constant.name} As {_constant(constant)}"
    for record in records.plain_records(module.header, keep_unions=False):
        yield from ["", *_record(record)]
    for function in functions:
        yield from ["", *comment(function.comment, "' "), _declare(function, module.dll)]
    # Code must come after every declaration.
    if wrappers := [function for function in functions if function.returns_text]:
        yield from ["", TEXT_IMPORTS]
    for function in wrappers:
        names = ", ".join(_argument_names(function))
        yield "\n" + wrapped(
            f"Public Function {function.name}(", _arguments(function), ") As String", ",", " _"
        )
        yield f"    {function.name} = TextAt({function.name}_address({names}))\nEnd Function"


def _constant(constant: api.Constant) -> str:
    value = constant.value
    if isinstance(value, str):
        return f"String = {literal(value)}"
    if not 0x8000 <= value <= 0xFFFF:
        return f"Long = {literal(value, '&H')}"
    if constant.name.startswith(HIGH_WORDS):
        return f"Integer = &H{value:X}"
    if constant.name.startswith(HIGH_LONGS):
        return f"Long = &H{value:X}&"
    raise ValueError(f"add {constant.name} to HIGH_WORDS or HIGH_LONGS in {__file__}")


def _names(names: Iterable[str], *taken: str) -> list[str]:
    """A name must start with a letter."""
    moved = (f"{name[1:]}_" if name.startswith("_") else name for name in names)
    return legal_names(moved, RESERVED | {name.lower() for name in taken})


def _type(type_: api.Type) -> str:
    type_ = api.resolved(type_)
    if isinstance(type_, api.Record):
        return type_.name
    if isinstance(type_, api.Scalar) and type_.name in FLOATS:
        return FLOATS[type_.name]
    return INTEGERS[api.size_of(type_, 4)]


def _alignment(type_: api.Type) -> int:
    """What Visual Basic aligns it to, once `_placed` has dealt with its fields."""
    if isinstance(type_, api.Array):
        return _alignment(type_.element)
    if isinstance(type_, api.Record):
        return max(_alignment(_placed(type_, member)) for member in api.members(type_, 4))
    return min(api.size_of(type_, 4), 4)


def _placed(record: api.Record, member: api.Member) -> api.Type:
    """A field becomes bytes if Visual Basic would pad before it, or pad the Type because of it."""
    type_ = member.field.type
    alignment = _alignment(type_)
    if member.offset % alignment or api.size_of(record, 4) % alignment:
        return api.Array(BYTE, api.size_of(type_, 4))
    return type_


def _record(record: api.Record) -> Iterator[str]:
    yield from comment(record.comment, "' ")
    yield f"Public Type {record.name}"
    for name, member in zip(_names(field.name for field in record.fields), api.members(record, 4)):
        yield from comment(member.field.comment, "    ' ")
        type_, original = _placed(record, member), member.field.type
        # Text is bytes too: a Type that holds a String is copied for a call, and so cannot start an array.
        line = f"    {name}{_bounds(type_)} As {_type(_element(type_))}"
        if type_ != original:
            line += f" ' {_type(_element(original))}{_bounds(original)}, as bytes with the lowest first"
        yield line
    yield "End Type"


def _bounds(type_: api.Type) -> str:
    return f"(0 To {type_.length - 1})" if isinstance(type_, api.Array) else ""


def _element(type_: api.Type) -> api.Type:
    return type_.element if isinstance(type_, api.Array) else type_


def _declare(function: Function, dll: str) -> str:
    word, end = ("Sub", ")") if function.result == VOID else ("Function", f") As {_type(function.result)}")
    start = f'Public Declare {word} {function.name} Lib "{dll}" ('
    if function.returns_text:
        start = f'Private Declare {word} {function.name}_address Lib "{dll}" Alias "{function.name}" ('
    return wrapped(start, _arguments(function), end, ",", " _")


def _argument_names(function: Function) -> list[str]:
    return _names((each.name for each in function.arguments), function.name)


def _arguments(function: Function) -> list[str]:
    return [_argument(*pair) for pair in zip(_argument_names(function), function.arguments)]


def _argument(name: str, argument: Argument) -> str:
    if argument.kind in (Kind.TEXT, Kind.TEXT_BUFFER):
        return f"ByVal {name} As String"
    if argument.kind in (Kind.ADDRESS, Kind.CALLBACK):
        return f"ByVal {name} As Long"
    if argument.kind is Kind.MEMORY:
        return f"ByRef {name} As Any"
    return f"{'ByVal' if argument.kind is Kind.VALUE else 'ByRef'} {name} As {_type(argument.type)}"
