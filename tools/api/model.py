"""What a header declares. Only pointers differ in size between platforms."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Union


@dataclass(frozen=True)
class Scalar:
    """Named void, char, float, double, int8 to int64 or uint8 to uint64."""

    name: str
    size: int


@dataclass(frozen=True)
class Pointer:
    target: Type
    # The target is const.
    const: bool = False
    # N, for a parameter written as `name[N]`.
    length: int | None = None


@dataclass(frozen=True)
class Array:
    element: Type
    length: int


@dataclass(frozen=True)
class Alias:
    """A typedef, other than the one that names a struct or union."""

    name: str
    target: Type
    comment: str = ""


@dataclass(frozen=True)
class Field:
    # Empty for an anonymous struct or union, and for unnamed padding bits.
    name: str
    type: Type
    # The width of a bit field.
    bits: int | None = None
    comment: str = ""


@dataclass(eq=False)
class Record:
    """A struct or union, under its typedef's name. One declared inside another has no name."""

    name: str
    is_union: bool
    fields: list[Field] = field(default_factory=list, repr=False)
    # The `#pragma pack` in force.
    pack: int | None = None
    comment: str = ""


@dataclass(frozen=True)
class Parameter:
    name: str
    type: Type


@dataclass(frozen=True)
class Callback:
    """A function type. A function pointer is a `Pointer` to one."""

    result: Type
    parameters: tuple[Parameter, ...]
    convention: str


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: tuple[Parameter, ...]
    # "stdcall" or "cdecl". They differ only on 32-bit Windows.
    convention: str
    comment: str


@dataclass(frozen=True)
class Constant:
    name: str
    value: int | str
    comment: str


@dataclass
class Header:
    """The declarations of one file, in order, without those of the headers that it includes."""

    name: str
    functions: list[Function] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    aliases: list[Alias] = field(default_factory=list)
    constants: list[Constant] = field(default_factory=list)


Type = Union[Scalar, Pointer, Array, Alias, Record, Callback]


def resolved(type_: Type) -> Scalar | Pointer | Array | Record | Callback:
    """The type behind any typedefs."""
    return resolved(type_.target) if isinstance(type_, Alias) else type_
