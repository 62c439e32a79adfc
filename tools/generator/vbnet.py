"""Visual Basic 2005 and later."""

from __future__ import annotations

from collections.abc import Iterator

import api

from . import dotnet, records
from .modules import VOID, Argument, Function, Kind, Module
from .text import comment, indented, legal_names, literal, wrapped

SCALARS = {
    **{"int8": "SByte", "int16": "Short", "int32": "Integer", "int64": "Long"},
    **{"uint8": "Byte", "uint16": "UShort", "uint32": "UInteger", "uint64": "ULong"},
    **{"void": "", "char": "Byte", "float": "Single", "double": "Double"},
}
RESERVED_WORDS = """
    addhandler addressof alias and andalso as boolean byref byte byval call case catch cbool cbyte cchar cdate
    cdbl cdec char cint class clng cobj const continue csbyte cshort csng cstr ctype cuint culng cushort date
    decimal declare default delegate dim directcast do double each else elseif end endif enum erase error
    event exit false finally for friend function get gettype getxmlnamespace global gosub goto handles if
    implements imports in inherits integer interface is isnot let lib like long loop me mod module
    mustinherit mustoverride mybase myclass nameof namespace narrowing new next not nothing notinheritable
    notoverridable object of on operator option optional or orelse overloads overridable overrides paramarray
    partial private property protected public raiseevent readonly redim rem removehandler resume return sbyte
    select set shadows shared short single static step stop string structure sub synclock then throw to true
    try trycast typeof uinteger ulong ushort using variant wend when while widening with withevents writeonly
    xor
"""
RESERVED = set(RESERVED_WORDS.split())
IMPORTS = """\
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio"""


def file(module: Module) -> Iterator[str]:
    yield from comment(module.comment, "' ")
    yield IMPORTS
    for record in records.plain_records(module.header, keep_unions=False):
        yield from [*indented(_structure(record)), ""]
    for callback in module.callbacks:
        note = "\nKeep a reference to the delegate for as long as the library may call it."
        yield from dotnet.summary((callback.comment + note).strip(), "    ''' ")
        yield f"    <UnmanagedFunctionPointer({dotnet.CONVENTIONS[callback.convention]})> _"
        yield _signature("    Public Delegate", callback.name, callback, _type(callback.result)) + "\n"
    yield f"    Public Module {module.name}"
    if module.dll == "fieldio.dll":
        yield '        Private Const Library As String = "fieldio"\n'
    else:
        yield f"        ' {dotnet.PORTABLE}\n#If FIELDIO_PORTABLE Then"
        yield '        Private Const Library As String = "fieldio"\n#Else'
        yield f'        Private Const Library As String = "{module.dll}"\n#End If\n'
    for constant in records.constants(module.header):
        yield from dotnet.summary(constant.comment, "        ''' ")
        type_ = "String" if isinstance(constant.value, str) else "Integer"
        yield f"        Public Const {constant.name} As {type_} = {literal(constant.value, '&H')}"
    for function in module.functions:
        yield from ["", *_function(function)]
    yield "    End Module\nEnd Namespace"


def _type(type_: api.Type) -> str:
    return dotnet.type_name(type_, SCALARS)


def _structure(record: api.Record) -> Iterator[str]:
    yield from dotnet.summary(record.comment, "''' ")
    yield "<StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _"
    yield f"Public Structure {record.name}"
    creation = []
    for name, field in zip(legal_names((field.name for field in record.fields), RESERVED), record.fields):
        yield from dotnet.summary(field.comment, "    ''' ")
        type_ = field.type
        if isinstance(type_, api.Record):
            creation.append(f"created.{name} = {type_.name}.Create()")
        if not isinstance(type_, api.Array):
            yield f"    Public {name} As {_type(type_)}"
        elif dotnet.is_text(type_):
            attribute = f"<MarshalAs(UnmanagedType.ByValTStr, SizeConst:={type_.length})>"
            yield f"    {attribute} Public {name} As String"
            creation.append(f'created.{name} = ""')
        else:
            element, last = _type(type_.element), type_.length - 1
            attribute = f"<MarshalAs(UnmanagedType.ByValArray, SizeConst:={type_.length})>"
            yield f"    {attribute} Public {name} As {element}()"
            creation.append(f"ReDim created.{name}({last})")
            if isinstance(type_.element, api.Record):
                each = f"    created.{name}(i) = {element}.Create()"
                creation += [f"For i As Integer = 0 To {last}", each, "Next"]
    yield "\n    ''' <summary>All zeros, with every array in place.</summary>"
    yield f"    Public Shared Function Create() As {record.name}"
    yield from indented([f"Dim created As New {record.name}()", *creation], " " * 8)
    yield "        Return created\n    End Function\nEnd Structure"


def _function(function: Function) -> Iterator[str]:
    indent = " " * 8
    options = [f"{name}:={value}" for name, value in dotnet.import_options(function)]
    attribute = wrapped(
        f"{indent}<DllImport(", ["Library", *options, "ExactSpelling:=True"], ")> _", ",", " _"
    )
    yield from dotnet.summary(function.comment, f"{indent}''' ")
    if not function.returns_text:
        yield attribute
        yield _signature(f"{indent}Public", function.name, function, _type(function.result))
        yield f"{indent}End {'Sub' if function.result == VOID else 'Function'}"
        return
    yield _signature(f"{indent}Public", function.name, function, "String")
    yield f"{indent}    Return Interop.Text({function.name}_address({', '.join(_names(function))}))"
    yield f"{indent}End Function\n"
    yield f"{indent}' The runtime would free a result that was declared as a String."
    yield attribute
    yield _signature(f"{indent}Private", f"{function.name}_address", function, "IntPtr")
    yield f"{indent}End Function"


def _names(function: Function) -> list[str]:
    return legal_names((each.name for each in function.arguments), RESERVED | {function.name.lower()})


def _signature(start: str, name: str, function: Function, result: str) -> str:
    arguments = [_argument(*pair) for pair in zip(_names(function), function.arguments)]
    word, end = ("Function", f") As {result}") if result else ("Sub", ")")
    return wrapped(f"{start} {word} {name}(", arguments, end, ",", " _")


def _argument(name: str, argument: Argument) -> str:
    type_ = _type(argument.type)
    type_ = {
        Kind.ARRAY: f"{type_}()",
        Kind.MEMORY: f"{type_}()",
        Kind.TEXT: "String",
        Kind.TEXTS: "String()",
        Kind.TEXT_BUFFER: "StringBuilder",
        Kind.ADDRESS: "IntPtr",
    }.get(argument.kind, type_)
    direction = "<[In](), Out()> " if dotnet.is_written_array(argument) else ""
    return f"{direction}{'ByRef' if argument.kind is Kind.ONE else 'ByVal'} {name} As {type_}"
