"""Any device as a row of inputs and a row of outputs."""

from __future__ import annotations

import ctypes
import enum
import functools
import operator
import weakref
from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NoReturn, overload

from ._errors import Error, Status, UsageError, check, error_for, last_error
from .capi import fieldio as c

Levels = tuple[bool, ...]
_MOST_PLC_VALUES = 2048
# Stays in place of a status if the library refuses a whole call.
_UNTRIED = -1


class Family(enum.IntEnum):
    """The FIELDIO_FAMILY_ constants."""

    EMD8216 = c.FIELDIO_FAMILY_EMD8216
    HEI = c.FIELDIO_FAMILY_HEI
    L8000 = c.FIELDIO_FAMILY_L8000
    IOCARD = c.FIELDIO_FAMILY_IOCARD


class Device:
    """An open device, which any thread may use. Failures raise `Error`."""

    def __init__(self, url: str) -> None:
        handle, family = ctypes.c_int32(), ctypes.c_uint32()
        inputs, outputs = ctypes.c_uint32(), ctypes.c_uint32()
        check(c.fieldio_open(url, handle))
        #: For the functions of `fieldio.capi.fieldio`.
        self.handle = handle.value
        self._close = weakref.finalize(self, c.fieldio_close, self.handle)
        # An atexit handler of the program's may still want to switch its outputs off.
        self._close.atexit = False
        check(c.fieldio_family(self.handle, family))
        check(c.fieldio_channel_counts(self.handle, inputs, outputs))
        self.family = Family(family.value)
        self.model = _text(c.fieldio_model, self.handle)
        self.input_count = inputs.value
        self.output_count = outputs.value
        # The options may hold a password.
        self._place = url.partition("?")[0]

    @functools.cached_property
    def input_names(self) -> tuple[str, ...]:
        """As printed on the device."""
        return tuple(_text(c.fieldio_input_name, self.handle, each) for each in range(self.input_count))

    @functools.cached_property
    def output_names(self) -> tuple[str, ...]:
        """As printed on the device."""
        return tuple(_text(c.fieldio_output_name, self.handle, each) for each in range(self.output_count))

    def read_inputs(self) -> Levels:
        """Each input's level, from channel 0."""
        bits = _bit_buffer(self.input_count)
        check(c.fieldio_read_inputs(self.handle, bits, len(bits)))
        return _levels(bits, self.input_count)

    def read_outputs(self) -> Levels:
        """Each output's level, as the device reports it."""
        bits = _bit_buffer(self.output_count)
        check(c.fieldio_read_outputs(self.handle, bits, len(bits)))
        return _levels(bits, self.output_count)

    def write_output(self, channel: int | str, on: bool) -> None:
        """Switches one output, given by its number from 0 or by its name."""
        check(c.fieldio_write_output(self.handle, self._output(channel), self._level(on)))

    def write_outputs(
        self, levels: Mapping[int, bool] | Mapping[str, bool] | Mapping[int | str, bool]
    ) -> None:
        """Switches these outputs and leaves the others. After a failure some may have switched."""
        bits, mask = _bit_buffer(self.output_count), _bit_buffer(self.output_count)
        for channel, on in levels.items():
            byte, bit = divmod(self._output(channel), 8)
            if mask[byte] >> bit & 1:
                self._refuse(f"output {channel!r} is given twice")
            mask[byte] |= 1 << bit
            bits[byte] |= self._level(on) << bit
        check(c.fieldio_write_outputs(self.handle, bits, mask, len(bits)))

    def read_plc(self, address: str, count: int = 1) -> list[int]:
        """Reads words, or points as 0 and 1, from an ECOM's PLC. `address` is such as "V2000" or "X17"."""
        if not 1 <= count <= _MOST_PLC_VALUES:
            self._refuse(f"cannot read {count} values; the limits are 1 to 128 words or 2048 points")
        values = (ctypes.c_uint16 * count)()
        check(c.fieldio_read_plc(self.handle, address, values, count))
        return list(values)

    def write_plc(self, address: str, values: Iterable[int]) -> None:
        """Writes words or points. Points that share a byte with these are read first and written back."""
        words = [operator.index(value) for value in values]
        for word in words:
            if not 0 <= word <= 0xFFFF:
                self._refuse(f"{word} is not from 0 to 65535")
        check(c.fieldio_write_plc(self.handle, address, (ctypes.c_uint16 * len(words))(*words), len(words)))

    @property
    def closed(self) -> bool:
        return not self._close.alive

    def close(self) -> None:
        """Sends nothing, so the outputs stay as they are. Closing again does no harm."""
        self._close()

    def __enter__(self) -> Device:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<{'closed ' if self.closed else ''}{self.model} at {self._place}>"

    def _output(self, channel: int | str) -> int:
        if isinstance(channel, str):
            found = ctypes.c_uint32()
            check(c.fieldio_find_output(self.handle, channel, found))
            return found.value
        if isinstance(channel, bool):
            raise TypeError("a channel is a number or a name, not a bool")
        if not 0 <= operator.index(channel) < self.output_count:
            self._refuse(f"there is no output {channel}; it has {self.output_count}, counted from 0")
        return operator.index(channel)

    def _level(self, on: object) -> int:
        # Not its truth: "off" is true.
        if on not in (0, 1):
            self._refuse(f"a level is True, False, 1 or 0, not {on!r}")
        return 1 if on else 0

    def _refuse(self, cause: str) -> NoReturn:
        raise UsageError(Status.ARGUMENT, f"{self.model} at {self._place}: {cause}")


def open(url: str) -> Device:
    """Opens a device, such as "3el://10.0.0.7" or "l8000:COM3?address=01"."""
    return Device(url)


@overload
def read_many(devices: Iterable[Device], *, return_errors: Literal[False] = False) -> list[Levels]: ...
@overload
def read_many(devices: Iterable[Device], *, return_errors: bool) -> list[Levels | Error]: ...
def read_many(
    devices: Iterable[Device], *, return_errors: bool = False
) -> list[Levels] | list[Levels | Error]:
    """Reads the inputs of all the devices at once, in about the time that the slowest takes.

    Raises the first failure. With `return_errors`, each failure takes its device's place in the list instead.
    """
    listed = list(devices)
    if not listed:
        return []
    count = len(listed)
    stride = len(_bit_buffer(max(device.input_count for device in listed)))
    handles = (ctypes.c_int32 * count)(*(device.handle for device in listed))
    bits, statuses = bytearray(count * stride), (ctypes.c_int32 * count)(*[_UNTRIED] * count)
    overall = c.fieldio_read_many(handles, count, bits, stride, statuses)
    if not return_errors or _UNTRIED in statuses:
        check(overall)
    # The library words only the first failure.
    cause = last_error() if overall else ""
    results: list[Levels | Error] = []
    for index, (device, status) in enumerate(zip(listed, statuses)):
        if status == c.FIELDIO_OK:
            results.append(_levels(bits[index * stride : (index + 1) * stride], device.input_count))
        else:
            brief = f"{device.model} at {device._place}: reading the inputs failed with {Status(status).name}"
            results.append(error_for(status, cause or brief))
            cause = ""
    return results


def _bit_buffer(channels: int) -> bytearray:
    return bytearray(max((channels + 7) // 8, 1))


def _levels(bits: bytearray, count: int) -> Levels:
    number = int.from_bytes(bits, "little")
    return tuple([number >> channel & 1 == 1 for channel in range(count)])


def _text(getter: Callable[..., int], *arguments: int) -> str:
    text = ctypes.create_string_buffer(c.FIELDIO_NAME_SIZE)
    check(getter(*arguments, text, len(text)))
    return text.value.decode()
