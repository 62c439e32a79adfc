"""Sizes and offsets, given the size of a pointer: 4 or 8."""

from __future__ import annotations

from dataclasses import dataclass

from .model import Array, Field, Function, Pointer, Record, Scalar, Type, resolved


@dataclass(frozen=True)
class Member:
    field: Field
    # For a bit field, the offset of the integer that holds it.
    offset: int
    first_bit: int = 0


def size_of(type_: Type, pointer_size: int) -> int:
    type_ = resolved(type_)
    if isinstance(type_, Scalar):
        return type_.size
    if isinstance(type_, Pointer):
        return pointer_size
    if isinstance(type_, Array):
        return type_.length * size_of(type_.element, pointer_size)
    if isinstance(type_, Record):
        ends = [each.offset + size_of(each.field.type, pointer_size) for each in members(type_, pointer_size)]
        return _round_up(max(ends), align_of(type_, pointer_size))
    raise TypeError("a function has no size")


def align_of(type_: Type, pointer_size: int) -> int:
    type_ = resolved(type_)
    if isinstance(type_, Array):
        return align_of(type_.element, pointer_size)
    if isinstance(type_, Record):
        return max(_field_alignment(type_, field, pointer_size) for field in type_.fields)
    return size_of(type_, pointer_size)


def members(record: Record, pointer_size: int) -> list[Member]:
    """Bit fields are laid out as on Windows: neighbours of one size share an integer while they fit."""
    placed: list[Member] = []
    end = 0
    for field in record.fields:
        size = size_of(field.type, pointer_size)
        last = placed[-1] if placed else None
        if record.is_union:
            placed.append(Member(field, 0))
        elif (
            field.bits
            and last
            and last.field.bits
            and end - last.offset == size
            and last.first_bit + last.field.bits + field.bits <= 8 * size
        ):
            placed.append(Member(field, last.offset, last.first_bit + last.field.bits))
        else:
            placed.append(Member(field, _round_up(end, _field_alignment(record, field, pointer_size))))
            end = placed[-1].offset + size
    return placed


def stack_bytes(function: Function) -> int:
    """The size of the arguments on 32-bit Windows."""
    return sum(_round_up(size_of(parameter.type, 4), 4) for parameter in function.parameters)


def popped_bytes(function: Function) -> int:
    """What it takes off the stack there as it returns."""
    return stack_bytes(function) if function.convention == "stdcall" else 0


def _field_alignment(record: Record, field: Field, pointer_size: int) -> int:
    natural = align_of(field.type, pointer_size)
    return min(natural, record.pack or natural)


def _round_up(number: int, step: int) -> int:
    return -(-number // step) * step
