"""All that a built program may depend on: signatures, layouts, constants and ordinals.

A pair of numbers is for 32-bit and 64-bit programs. A field is name@offset, or name@offset.bit:width.
"""

from __future__ import annotations

from collections.abc import Iterator

import api
import cross
import dlls


def spelling(type_: api.Type) -> str:
    """Without typedefs and const, which a built program cannot see."""
    type_ = api.resolved(type_)
    if isinstance(type_, api.Pointer):
        return f"{spelling(type_.target)}*"
    if isinstance(type_, api.Array):
        return f"{spelling(type_.element)}[{type_.length}]"
    if isinstance(type_, api.Callback):
        return _signature(type_, "")
    return type_.name


def _signature(function: api.Function | api.Callback, name: str) -> str:
    parameters = ", ".join(spelling(parameter.type) for parameter in function.parameters)
    return f"{function.convention} {spelling(function.result)} {name}({parameters})"


def _pair(narrow: int, wide: int) -> str:
    return str(narrow) if narrow == wide else f"{narrow}/{wide}"


def _struct(record: api.Record) -> str:
    fields = [
        f"{narrow.field.name}@{_pair(narrow.offset, wide.offset)}"
        + (f".{narrow.first_bit}:{narrow.field.bits}" if narrow.field.bits else "")
        for narrow, wide in zip(api.members(record, 4), api.members(record, 8))
    ]
    size = _pair(api.size_of(record, 4), api.size_of(record, 8))
    return f"struct {record.name} size {size}: {' '.join(fields)}"


def facts() -> Iterator[str]:
    for header in api.headers():
        yield from (f"{header.name} {_signature(each, each.name)}" for each in header.functions)
        yield from (f"{header.name} {_struct(record)}" for record in header.records)
        yield from (f"{header.name} #define {each.name} {each.value!r}" for each in header.constants)
    for forwarder in dlls.forwarders(cross.X86):
        for export in forwarder.exports(cross.X86):
            if export.ordinal < dlls.FIRST_FREE_ORDINAL:
                yield f"{forwarder.name}.dll ordinal {export.ordinal} {export.name}"
