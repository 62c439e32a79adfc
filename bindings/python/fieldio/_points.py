"""Points by name, of a device or of a plant."""

from __future__ import annotations

import ctypes
import enum
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeVar, overload

from ._errors import Error, Status, UnknownNameError, UsageError, check, check_lookup, error_for, last_error
from .capi import fieldio as c

_Self = TypeVar("_Self", bound="Points")


class Kind(enum.IntEnum):
    """The FIELDIO_KIND_ constants. Their values are a `bool`, an `int`, an `int` and a `float`."""

    DISCRETE = c.FIELDIO_KIND_DISCRETE
    COUNT = c.FIELDIO_KIND_COUNT
    INTEGER = c.FIELDIO_KIND_INTEGER
    REAL = c.FIELDIO_KIND_REAL


_TYPES: dict[Kind, Callable[[float], float]] = {
    Kind.DISCRETE: bool,
    Kind.COUNT: int,
    Kind.INTEGER: int,
    Kind.REAL: float,
}


@dataclass(frozen=True)
class Point:
    """What a point is."""

    name: str
    kind: Kind
    min: float
    max: float
    readable: bool
    writable: bool


class Points:
    """What a device and a plant share: a handle, and points that are read and written by name."""

    def __init__(self, handle: int, close: Callable[[int], int]) -> None:
        #: For the functions of `fieldio.capi.fieldio`.
        self.handle = handle
        self._close = weakref.finalize(self, close, handle)
        # An atexit handler of the program's may still want to switch its outputs off.
        self._close.atexit = False
        self._described: dict[str, Point] = {}
        self._ranges: dict[str, list[str]] = {}

    def describe(self, name: str) -> Point:
        """What the point is."""
        if name not in self._described:
            kind, flags = ctypes.c_uint32(), ctypes.c_uint32()
            low, high = ctypes.c_double(), ctypes.c_double()
            check_lookup(c.fieldio_point_info(self.handle, name, kind, flags, low, high))
            number = float if kind.value == Kind.REAL else int
            self._described[name] = Point(
                name,
                Kind(kind.value),
                number(low.value),
                number(high.value),
                readable=bool(flags.value & c.FIELDIO_FLAG_READABLE),
                writable=bool(flags.value & c.FIELDIO_FLAG_WRITABLE),
            )
        return self._described[name]

    def _spelt_out(self, name: str) -> list[str]:
        """The names in a range such as DO0-DO3. Any other name stands for itself."""
        if not _may_be_range(name):
            return [name]
        if name not in self._ranges:
            size = ctypes.c_uint32()
            check_lookup(c.fieldio_range_names(self.handle, name, None, 0, size))
            names = ctypes.create_string_buffer(size.value)
            check(c.fieldio_range_names(self.handle, name, names, len(names), size))
            self._ranges[name] = names.value.decode().split(",")
        return self._ranges[name]

    def __getitem__(self, name: str) -> float:
        """Reads a point, as a `bool`, an `int` or a `float`."""
        kind, value = self.describe(name).kind, ctypes.c_double()
        check(c.fieldio_get(self.handle, name, value))
        return _TYPES[kind](value.value)

    def __setitem__(self, name: str, value: float) -> None:
        set_many([(self, name, value)])

    def __contains__(self, name: object) -> bool:
        try:
            return isinstance(name, str) and bool(self.describe(name))
        except UnknownNameError:
            return False

    @overload
    def get_many(self, names: Iterable[str], *, return_errors: Literal[False] = False) -> list[float]: ...
    @overload
    def get_many(self, names: Iterable[str], *, return_errors: bool) -> list[float | Error]: ...
    def get_many(
        self, names: Iterable[str], *, return_errors: bool = False
    ) -> list[float] | list[float | Error]:
        """Reads these points in the fewest requests, as `fieldio.get_many` does."""
        if isinstance(names, str):
            raise TypeError("expected a list of names, not one")
        return get_many([(self, name) for name in names], return_errors=return_errors)

    def set_many(self, values: Mapping[str, float]) -> None:
        """Writes these points. Nothing is written if any entry is wrong."""
        set_many([(self, name, value) for name, value in values.items()])

    @property
    def closed(self) -> bool:
        return not self._close.alive

    def close(self) -> None:
        """Sends nothing, so the outputs stay as they are. Closing again does no harm."""
        self._close()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class PointsByName(Mapping[str, Point]):
    def __init__(self, owner: Points, listed: Sequence[str]) -> None:
        self._owner, self._listed = owner, listed

    def __getitem__(self, name: str) -> Point:
        return self._owner.describe(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._listed)

    def __len__(self) -> int:
        return len(self._listed)

    def __repr__(self) -> str:
        return f"<points {', '.join(self)}>"


@overload
def get_many(
    points: Iterable[tuple[Points, str]], *, return_errors: Literal[False] = False
) -> list[float]: ...
@overload
def get_many(points: Iterable[tuple[Points, str]], *, return_errors: bool) -> list[float | Error]: ...
def get_many(
    points: Iterable[tuple[Points, str]], *, return_errors: bool = False
) -> list[float] | list[float | Error]:
    """Reads pairs of a device and a name in the fewest requests, with all the devices in flight together.

    A range such as "DI0-DI3" gives a value for each of its points. Raises the first failure. With
    `return_errors`, each failure takes its point's place in the list instead.
    """
    pairs: list[tuple[Points, str]] = []
    for owner, name in points:
        try:
            pairs += [(owner, each) for each in owner._spelt_out(name)]
        except Error:
            if not return_errors:
                raise
            # Its length is unknown, so it takes one place, where it fails again.
            pairs.append((owner, name))
    if not pairs:
        return []
    if not return_errors:
        # A wrong name stops the call before any point is read.
        for owner, name in pairs:
            owner.describe(name)
    values, statuses = (ctypes.c_double * len(pairs))(), (ctypes.c_int32 * len(pairs))()
    overall = c.fieldio_get_many(*_arrays(pairs), len(pairs), values, statuses)
    if not return_errors or overall not in statuses:
        check(overall)
    errors = errors_at(list(statuses), overall, lambda at: f"{pairs[at][0]!r}: reading {pairs[at][1]}")
    return [
        error or _TYPES[owner.describe(name).kind](value)
        for (owner, name), value, error in zip(pairs, values, errors)
    ]


def errors_at(statuses: list[int], overall: int, attempt: Callable[[int], str]) -> list[Error | None]:
    """The failure at each index of the latest call. The library words only the one that it returned."""
    cause, worded = last_error(), statuses.index(overall)

    def error(index: int, status: int) -> Error:
        return error_for(
            status, cause if index == worded else f"{attempt(index)} failed with {Status(status).name}"
        )

    return [None if status == c.FIELDIO_OK else error(index, status) for index, status in enumerate(statuses)]


def set_many(changes: Iterable[tuple[Points, str, float]]) -> None:
    """Writes triples of a device, a name and a value. Nothing is written if any of them is wrong.

    The devices are written one after the other, until one fails.
    """
    listed = list(changes)
    for owner, name, _ in listed:
        # The library takes a range such as DO0-DO3 apart, and checks its ends.
        if not _may_be_range(name):
            owner.describe(name)
    values = (ctypes.c_double * len(listed))(*(_number(name, value) for _, name, value in listed))
    check(c.fieldio_set_many(*_arrays([(owner, name) for owner, name, _ in listed]), len(listed), values))


def _may_be_range(name: object) -> bool:
    return isinstance(name, str) and ("-" in name or ":" in name)


def _arrays(
    pairs: Sequence[tuple[Points, str]],
) -> tuple[ctypes.Array[ctypes.c_int32], ctypes.Array[ctypes.c_char_p]]:
    names = [str.encode(name) for _, name in pairs]
    if any(b"\0" in name for name in names):
        raise ValueError("a name holds a NUL")
    handles = (ctypes.c_int32 * len(pairs))(*(owner.handle for owner, _ in pairs))
    return handles, (ctypes.c_char_p * len(pairs))(*names)


def _number(name: str, value: float) -> float:
    try:
        # Unlike float(), this takes no text.
        return ctypes.c_double(value).value
    except (TypeError, OverflowError):
        cause = f"{name}: a value is True, False or a number in its range, not {value!r:.40}"
        raise UsageError(Status.ARGUMENT, cause) from None


def text_buffer() -> ctypes.Array[ctypes.c_char]:
    return ctypes.create_string_buffer(c.FIELDIO_TEXT_SIZE)


def read_text(getter: Callable[..., int], *arguments: int | str) -> str:
    text = text_buffer()
    check(getter(*arguments, text, len(text)))
    return text.value.decode()


def list_names(getter: Callable[..., int], handle: int, count: int) -> tuple[str, ...]:
    return tuple(read_text(getter, handle, index) for index in range(count))
