"""Named points through the C API, for tests that are plain functions."""

from __future__ import annotations

import contextlib
import ctypes
from collections.abc import Iterator, Sequence
from typing import Any

from support import build
from support.device_api import try_open
from support.library import OK, lib


class Points:
    """An open device. `get` and `set` give statuses; indexing insists on success."""

    def __init__(self, handle: int) -> None:
        self.handle = handle

    def get(self, name: str) -> tuple[int, float]:
        value = ctypes.c_double()
        return lib.fieldio_get(self.handle, name.encode(), ctypes.byref(value)), value.value

    def set(self, name: str, value: float) -> int:
        return int(lib.fieldio_set(self.handle, name.encode(), ctypes.c_double(value)))

    def __getitem__(self, name: str) -> float:
        status, value = self.get(name)
        assert status == OK, build.last_error()
        return value

    def __setitem__(self, name: str, value: float) -> None:
        assert self.set(name, value) == OK, build.last_error()

    def many(self, names: Sequence[str]) -> list[float]:
        statuses, values = get_many([(self, name) for name in names])
        assert set(statuses) == {OK}, build.last_error()
        return values

    def set_many(self, changes: Sequence[tuple[str, float]]) -> int:
        values = (ctypes.c_double * len(changes))(*(value for _, value in changes))
        return int(lib.fieldio_set_many(*_arrays([(self, name) for name, _ in changes]), values))

    def setting(self, name: str) -> str:
        text = ctypes.create_string_buffer(1024)
        assert lib.fieldio_get_setting(self.handle, name.encode(), text, 1024) == OK, build.last_error()
        return text.value.decode()


def _arrays(pairs: Sequence[tuple[Points, str]]) -> tuple[Any, Any, int]:
    count = len(pairs)
    handles = (ctypes.c_int32 * count)(*(device.handle for device, _ in pairs))
    return handles, (ctypes.c_char_p * count)(*(name.encode() for _, name in pairs)), count


def get_many(pairs: Sequence[tuple[Points, str]]) -> tuple[list[int], list[float]]:
    """Each pair's status, and each pair's value."""
    values, statuses = (ctypes.c_double * len(pairs))(), (ctypes.c_int32 * len(pairs))()
    lib.fieldio_get_many(*_arrays(pairs), values, statuses)
    return list(statuses), list(values)


@contextlib.contextmanager
def opened(url: str) -> Iterator[Points]:
    status, handle = try_open(url)
    assert status == OK, build.last_error()
    try:
        yield Points(handle)
    finally:
        lib.fieldio_close(handle)
