"""C# 2 and later, without `unsafe`."""

from __future__ import annotations

from collections.abc import Iterator

import api

from . import dotnet, records
from .modules import Argument, Function, Kind, Module
from .text import comment, indented, legal_names, literal, wrapped

SCALARS = {
    **{"int8": "sbyte", "int16": "short", "int32": "int", "int64": "long"},
    **{"uint8": "byte", "uint16": "ushort", "uint32": "uint", "uint64": "ulong"},
    **{"void": "void", "char": "byte", "float": "float", "double": "double"},
}
RESERVED_WORDS = """
    abstract as base bool break byte case catch char checked class const continue decimal default delegate do
    double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
    interface internal is lock long namespace new null object operator out override params private protected
    public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw
    true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
"""
RESERVED = set(RESERVED_WORDS.split())
USING = "using System;\nusing System.Runtime.InteropServices;\nusing System.Text;\n\nnamespace Fieldio\n{"


def file(module: Module) -> Iterator[str]:
    yield from comment(module.comment, "// ")
    yield USING
    for record in records.plain_records(module.header, keep_unions=False):
        yield from [*indented(_struct(record)), ""]
    for callback in module.callbacks:
        note = "\nKeep a reference to the delegate for as long as the library may call it."
        yield from dotnet.summary((callback.comment + note).strip(), "    /// ")
        yield f"    [UnmanagedFunctionPointer({dotnet.CONVENTIONS[callback.convention]})]"
        yield _signature(f"    public delegate {_type(callback.result)} {callback.name}", callback) + "\n"
    yield f"    public static class {module.name}\n    {{"
    if module.dll == "fieldio.dll":
        yield '        private const string Library = "fieldio";\n'
    else:
        yield f"        // {dotnet.PORTABLE}\n#if FIELDIO_PORTABLE"
        yield '        private const string Library = "fieldio";\n#else'
        yield f'        private const string Library = "{module.dll}";\n#endif\n'
    for constant in records.constants(module.header):
        yield from dotnet.summary(constant.comment, "        /// ")
        type_ = "string" if isinstance(constant.value, str) else "int"
        yield f"        public const {type_} {constant.name} = {literal(constant.value)};"
    for function in module.functions:
        yield from ["", *_function(function)]
    yield "    }\n}"


def _type(type_: api.Type) -> str:
    return dotnet.type_name(type_, SCALARS)


def _struct(record: api.Record) -> Iterator[str]:
    yield from dotnet.summary(record.comment, "/// ")
    yield "[StructLayout(LayoutKind.Sequential, Pack = 1, CharSet = CharSet.Ansi)]"
    yield f"public struct {record.name}\n{{"
    creation = []
    names = legal_names((field.name for field in record.fields), RESERVED, ignore_case=False)
    for name, field in zip(names, record.fields):
        yield from dotnet.summary(field.comment, "    /// ")
        type_ = field.type
        if isinstance(type_, api.Record):
            creation.append(f"created.{name} = {type_.name}.Create();")
        if not isinstance(type_, api.Array):
            yield f"    public {_type(type_)} {name};"
        elif dotnet.is_text(type_):
            attribute = f"[MarshalAs(UnmanagedType.ByValTStr, SizeConst = {type_.length})]"
            yield f"    {attribute} public string {name};"
            creation.append(f'created.{name} = "";')
        else:
            element, length = _type(type_.element), type_.length
            attribute = f"[MarshalAs(UnmanagedType.ByValArray, SizeConst = {length})]"
            yield f"    {attribute} public {element}[] {name};"
            creation.append(f"created.{name} = new {element}[{length}];")
            if isinstance(type_.element, api.Record):
                creation.append(f"for (int i = 0; i < {length}; i++) created.{name}[i] = {element}.Create();")
    yield "\n    /// <summary>All zeros, with every array in place.</summary>"
    yield f"    public static {record.name} Create()\n    {{"
    yield from indented([f"{record.name} created = new {record.name}();", *creation], " " * 8)
    yield "        return created;\n    }\n}"


def _function(function: Function) -> Iterator[str]:
    indent = " " * 8
    options = [f"{name} = {value}" for name, value in dotnet.import_options(function)]
    attribute = wrapped(f"{indent}[DllImport(", ["Library", *options, "ExactSpelling = true"], ")]")
    yield from dotnet.summary(function.comment, f"{indent}/// ")
    if not function.returns_text:
        yield attribute
        yield _signature(f"{indent}public static extern {_type(function.result)} {function.name}", function)
        return
    names = ", ".join(_names(function))
    yield _signature(f"{indent}public static string {function.name}", function).removesuffix(";")
    yield f"{indent}{{\n{indent}    return Interop.Text({function.name}_address({names}));\n{indent}}}\n"
    yield f"{indent}// The runtime would free a result that was declared as a string."
    yield attribute
    yield _signature(f"{indent}private static extern IntPtr {function.name}_address", function)


def _names(function: Function) -> list[str]:
    return legal_names((each.name for each in function.arguments), RESERVED, ignore_case=False)


def _signature(start: str, function: Function) -> str:
    arguments = [f"{_argument(each)} {name}" for name, each in zip(_names(function), function.arguments)]
    return wrapped(f"{start}(", arguments, ");")


def _argument(argument: Argument) -> str:
    type_ = _type(argument.type)
    array = f"[In, Out] {type_}[]" if dotnet.is_written_array(argument) else f"{type_}[]"
    return {
        Kind.ONE: f"ref {type_}",
        Kind.ARRAY: array,
        Kind.MEMORY: array,
        Kind.TEXT: "string",
        Kind.TEXTS: "string[]",
        Kind.TEXT_BUFFER: "StringBuilder",
        Kind.ADDRESS: "IntPtr",
    }.get(argument.kind, type_)
