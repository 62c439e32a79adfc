"""ctypes declarations, laid out as `ruff format` would. fieldio/_binding.py has the machinery."""

from __future__ import annotations

import keyword
import re
from collections.abc import Iterator, Sequence

import api

from .modules import BYTE, CHAR, VOID, Argument, Function, Kind, Module
from .text import WIDTH, comment, indented, legal_names, literal

RESERVED = set(keyword.kwlist)
MACHINERY = ["Callback", "Memory", "Reference", "Text", "cdecl", "cdecl_type", "stdcall", "stdcall_type"]


def file(module: Module) -> Iterator[str]:
    constants = []
    for constant in module.header.constants:
        constants += [*comment(constant.comment, "# "), f"{constant.name}: Final = {literal(constant.value)}"]
    blocks = [block for record in module.header.records for block in _classes(record, record.name)]
    blocks += ["\n".join(_callback(callback)) for callback in module.callbacks]
    blocks += ["\n".join(_function(function)) for function in module.functions]
    code = "\n\n\n".join(["\n".join(constants), *blocks])

    yield from _docstring(module.comment, "")
    yield '\n# mypy: disable-error-code="empty-body"\nfrom __future__ import annotations\n'
    words = set(re.findall(r"\w+", re.sub(r'(?s)""".*?"""|#[^\n]*', "", code)))
    if "ctypes" in words:
        yield "import ctypes"
    types = sorted((word for word in words if re.fullmatch(r"POINTER|c_\w+", word)), key=_import_order)
    line = f"from ctypes import {', '.join(types)}"
    yield (
        line
        if len(line) <= WIDTH
        else "\n".join(["from ctypes import (", *indented(f"{each}," for each in types), ")"])
    )
    yield "from typing import Final\n" if constants else ""
    yield f"from .._binding import {', '.join(name for name in MACHINERY if name in words)}"
    if borrowed := module.borrowed_records():
        yield f"from .hei import {', '.join(sorted(borrowed, key=str.lower))}"
    yield "\n" + code if constants else code[1:]


def _import_order(name: str) -> str:
    """Ruff compares numbers by value: c_int8 comes before c_int16."""
    return re.sub(r"\d+", lambda number: number[0].zfill(2), name)


def _docstring(text: str, indent: str) -> Iterator[str]:
    text = text.replace("\\", "\\\\")
    if "\n" not in text and len(indent + text) + 6 <= WIDTH and not text.endswith('"'):
        yield f'{indent}"""{text}"""'
    else:
        yield from [f'{indent}"""', *comment(text, indent), f'{indent}"""']


def _call(start: str, items: Sequence[str], end: str) -> str:
    line = start + ", ".join(items) + end
    return line if len(line) <= WIDTH else "\n".join([start, *(f"    {item}," for item in items), end])


def _ctype(type_: api.Type, name: str = "") -> str:
    """`name` is for a record that has none."""
    type_ = api.resolved(type_)
    if type_ == VOID:
        return "None"
    if isinstance(type_, api.Scalar):
        return f"c_{type_.name}"
    if isinstance(type_, api.Array):
        return f"{_ctype(type_.element, name)} * {type_.length}"
    return type_.name or name if isinstance(type_, api.Record) else "c_void_p"


def _pointer(target: api.Type) -> str:
    return "c_void_p" if target == VOID else f"POINTER({_ctype(target)})"


def _annotation(type_: api.Type, name: str = "") -> str:
    type_ = api.resolved(type_)
    if isinstance(type_, api.Scalar):
        return {"void": "None", "float": "float", "double": "float"}.get(type_.name, "int")
    if isinstance(type_, api.Array):
        return "bytes" if type_.element == CHAR else f"ctypes.Array[{_ctype(type_.element, name)}]"
    return type_.name or name if isinstance(type_, api.Record) else "int | None"


def _classes(record: api.Record, name: str) -> Iterator[str]:
    fields, anonymous, annotations = [], [], []
    for number, field in enumerate(record.fields):
        field_name = field.name or f"Union{number}"
        type_, inner_name = api.resolved(field.type), f"{name}_{field_name}"
        if isinstance(type_, api.Record) and not type_.name:
            yield from _classes(type_, inner_name)
        # The inner records' chars are addresses, which ctypes would cut at the first zero.
        if not record.name and isinstance(type_, api.Array) and type_.element == CHAR:
            type_ = api.Array(BYTE, type_.length)
        width = f", {field.bits}" if field.bits else ""
        fields.append(f'        ("{field_name}", {_ctype(type_, inner_name)}{width}),')
        annotations += [
            *comment(field.comment, "    # "),
            f"    {field_name}: {_annotation(type_, inner_name)}",
        ]
        if not field.name:
            anonymous.append(f'"{field_name}"')
    lines = [f"class {name}(ctypes.{'Union' if record.is_union else 'Structure'}):"]
    if record.comment:
        lines += [*_docstring(record.comment, "    "), ""]
    # Without slots, a misspelt field would be set without complaint.
    lines += [*annotations, "", "    __slots__ = ()"]
    if record.pack:
        lines += [f"    _pack_ = {record.pack}", '    _layout_ = "ms"']
    if anonymous:
        lines.append(f"    _anonymous_ = [{', '.join(anonymous)}]")
    yield "\n".join([*lines, "    _fields_ = [", *fields, "    ]"])


def _callback(callback: Function) -> Iterator[str]:
    types = [
        _pointer(each.type) if each.kind is Kind.ADDRESS else _ctype(each.type) for each in callback.arguments
    ]
    yield from comment(callback.comment, "# ")
    yield _call(f"{callback.name} = {callback.convention}_type(", [_ctype(callback.result), *types], ")")


def _function(function: Function) -> Iterator[str]:
    result, annotation = _ctype(function.result), _annotation(function.result)
    if function.returns_text:
        result, annotation = "c_char_p", "bytes"
    elif isinstance(function.result, api.Pointer):
        result = _pointer(function.result.target)
        annotation = f"ctypes._Pointer[{_ctype(function.result.target)}]"
    names = legal_names((each.name for each in function.arguments), RESERVED, ignore_case=False)
    types, annotations = zip(*map(_argument, function.arguments)) if function.arguments else ((), ())
    yield _call(f"@{function.convention}(", [result, *types], ")")
    parameters = [f"{name}: {each}" for name, each in zip(names, annotations)]
    yield _call(f"def {function.name}(", parameters, f") -> {annotation}:")
    yield from _docstring(function.comment or f"{function.name} of the C API.", "    ")


def _argument(argument: Argument) -> tuple[str, str]:
    """How it is converted, and its annotation."""
    if argument.kind is Kind.VALUE:
        return _ctype(BYTE if argument.type == CHAR else argument.type), _annotation(argument.type)
    if argument.kind is Kind.CALLBACK and isinstance(argument.type, api.Alias):
        return argument.type.name, "Callback"
    if argument.kind is Kind.TEXT:
        return "c_char_p", "Text"
    if argument.kind is Kind.TEXTS:
        return "Reference(c_char_p)", "Memory"
    if argument.type == VOID:
        return "c_void_p", "Memory | int"
    length = f", {argument.length}" if argument.length else ""
    return f"Reference({_ctype(argument.type)}{length})", "Memory"
