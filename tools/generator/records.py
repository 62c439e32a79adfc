"""Rewrites C's records for languages that lack bit fields, nameless members or unions.

Each result is named, packed to 1 with its padding spelt out, and comes after the records that it holds.
"""

from __future__ import annotations

from dataclasses import replace

import api

from .modules import BYTE


def plain_records(header: api.Header, keep_unions: bool) -> list[api.Record]:
    """Without `keep_unions`, a union holds only its largest member. A nameless one always does."""
    done: dict[api.Record, api.Record] = {}

    def plain_type(type_: api.Type, name: str) -> api.Type:
        type_ = api.resolved(type_)
        if isinstance(type_, api.Array):
            return api.Array(plain_type(type_.element, name), type_.length)
        if isinstance(type_, api.Record):
            if type_ not in done:
                done[type_] = plain_record(type_, type_.name or name)
            return done[type_]
        return type_

    def plain_record(record: api.Record, name: str) -> api.Record:
        if record.is_union:
            fields = record.fields if keep_unions else [_largest_member(record)]
        else:
            fields = _struct_fields(record)
        fields = [replace(each, type=plain_type(each.type, f"{name}_{each.name}")) for each in fields]
        plain = api.Record(name, record.is_union and keep_unions, fields, 1, record.comment)
        if any(api.size_of(plain, width) != api.size_of(record, width) for width in (4, 8)):
            raise ValueError(f"the padding of {name} depends on the size of a pointer")
        return plain

    for record in header.records:
        plain_type(record, record.name)
    return list(done.values())


def _largest_member(union: api.Record) -> api.Field:
    largest = max(union.fields, key=lambda each: api.size_of(each.type, 8))
    others = ", ".join(each.name for each in union.fields if each is not largest)
    return replace(largest, comment=f"{largest.comment}\nIn C these bytes are also {others}.".strip())


def _struct_fields(record: api.Record) -> list[api.Field]:
    fields: list[api.Field] = []
    end = 0

    def pad_to(offset: int) -> None:
        if offset > end:
            fields.append(api.Field(f"Padding{end}", api.Array(BYTE, offset - end)))

    for member in api.members(record, 4):
        field = member.field
        if member.first_bit:
            continue
        pad_to(member.offset)
        end = member.offset + api.size_of(field.type, 4)
        if field.bits:
            note = f"Bit fields: see the {record.name}_ constants."
            field = api.Field(f"Bits{member.offset}", field.type, comment=note)
        elif not field.name and isinstance(field.type, api.Record) and field.type.is_union:
            field = _largest_member(field.type)
        fields.append(field)
    pad_to(api.size_of(record, 4))
    return fields


def constants(header: api.Header) -> list[api.Constant]:
    """The header's own, and a mask for each bit field. TRUE and FALSE are words of these languages."""
    found = [each for each in header.constants if each.name not in ("TRUE", "FALSE")]
    for record in header.records:
        for member in api.members(record, 4):
            field = member.field
            if field.bits and not field.name.startswith(("Unused", "Reserved")):
                name, mask = f"{record.name}_{field.name}", (1 << field.bits) - 1 << member.first_bit
                note = f"In Bits{member.offset}. {field.comment}".strip()
                found.append(api.Constant(f"{name}_MASK", mask, note))
                if field.bits > 1:
                    found.append(api.Constant(f"{name}_SHIFT", member.first_bit, ""))
    return found
