"""Any device: its points and settings, and its rows of inputs and outputs."""

from __future__ import annotations

import ctypes
import enum
import functools
import operator
import re
from collections.abc import Iterable, Mapping
from typing import Literal, NoReturn, overload

from ._errors import Error, Status, UsageError, check
from ._points import Point, Points, PointsByName, errors_at, list_names, read_text
from ._settings import Settings
from .capi import fieldio as c

Levels = tuple[bool, ...]
_MOST_PLC_VALUES = 2048
_RANGE = re.compile(r"(?P<first>[^-:]+)(-(?P<last>[^-:]+)|: *(?P<count>[0-9]+|0[xX][0-9a-fA-F]+) *)")


class Family(enum.IntEnum):
    """The FIELDIO_FAMILY_ constants."""

    EMD8216 = c.FIELDIO_FAMILY_EMD8216
    HEI = c.FIELDIO_FAMILY_HEI
    L8000 = c.FIELDIO_FAMILY_L8000
    IOCARD = c.FIELDIO_FAMILY_IOCARD
    MODBUS = c.FIELDIO_FAMILY_MODBUS

    @classmethod
    def _missing_(cls, value: object) -> Family | None:
        """A family that the library has gained works before it has a name here."""
        if not isinstance(value, int) or value <= max(cls):
            return None
        family = int.__new__(cls, value)
        family._name_, family._value_ = f"FAMILY_{value}", value
        return family


class Device(Points):
    """An open device, which any thread may use. `device["DI3"]` reads a point. Failures raise `Error`."""

    def __init__(self, url: str) -> None:
        handle = ctypes.c_int32()
        check(c.fieldio_open(url, handle))
        # The options may hold a password.
        self._adopt(handle.value, url.partition("?")[0])

    def _adopt(self, handle: int, place: str) -> None:
        super().__init__(handle, c.fieldio_close)
        family, inputs, outputs = ctypes.c_uint32(), ctypes.c_uint32(), ctypes.c_uint32()
        check(c.fieldio_family(self.handle, family))
        check(c.fieldio_channel_counts(self.handle, inputs, outputs))
        self.family = Family(family.value)
        self.model = read_text(c.fieldio_model, self.handle)
        self.input_count = inputs.value
        self.output_count = outputs.value
        self._name = f"{self.model} at {place}"

    @property
    def points(self) -> Mapping[str, Point]:
        """What each point is. It lists a memory by its first address, and knows all the others too."""
        return PointsByName(self, self._point_names)

    @functools.cached_property
    def _point_names(self) -> tuple[str, ...]:
        count = ctypes.c_uint32()
        check(c.fieldio_point_count(self.handle, count))
        return list_names(c.fieldio_point_name, self.handle, count.value)

    @property
    def settings(self) -> Settings:
        """Reads and changes the settings, as text: `device.settings["watchdog"] = "1s"`."""
        return Settings(self)

    def feed_watchdog(self) -> None:
        """Tells the watchdog that the program is alive. The library never does that of its own accord."""
        check(c.fieldio_feed_watchdog(self.handle))

    @functools.cached_property
    def input_names(self) -> tuple[str, ...]:
        """As printed on the device."""
        return list_names(c.fieldio_input_name, self.handle, self.input_count)

    @functools.cached_property
    def output_names(self) -> tuple[str, ...]:
        """As printed on the device."""
        return list_names(c.fieldio_output_name, self.handle, self.output_count)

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
        """Switches one output, given by its number from 0 or by its name, or a range such as "DO0-DO3"."""
        self.write_outputs({channel: on})

    def write_outputs(
        self, levels: Mapping[int, bool] | Mapping[str, bool] | Mapping[int | str, bool]
    ) -> None:
        """Switches these outputs and leaves the others. After a failure some may have switched."""
        bits, mask = _bit_buffer(self.output_count), _bit_buffer(self.output_count)
        for given, on in levels.items():
            for channel in self._outputs(given):
                byte, bit = divmod(channel, 8)
                if mask[byte] >> bit & 1:
                    self._refuse(f"output {self.output_names[channel]!r} is given twice")
                mask[byte] |= 1 << bit
                bits[byte] |= self._level(on) << bit
        check(c.fieldio_write_outputs(self.handle, bits, mask, len(bits)))

    def read_plc(self, address: str, count: int = 1) -> list[int]:
        """Reads words, or points as 0 and 1, from an ECOM's PLC. `address` is such as "V2000" or "X0-X17"."""
        if count == 1:
            count = len(self._spelt_out(address))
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

    def __repr__(self) -> str:
        return f"<{'closed ' if self.closed else ''}{self._name}>"

    def _outputs(self, given: int | str) -> range:
        """Not by `_spelt_out`, whose ranges run along the inputs where those have the outputs' names."""
        parts = _RANGE.fullmatch(given) if isinstance(given, str) else None
        first = last = self._output(parts["first"] if parts else given)
        if parts and parts["last"]:
            last = self._output(parts["last"])
        elif parts:
            last += int(parts["count"], 16 if "x" in parts["count"].lower() else 10) - 1
        if not first <= last < self.output_count:
            self._refuse(f"{given}: a range goes upwards, and ends at {self.output_names[-1]} at the latest")
        return range(first, last + 1)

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
        raise UsageError(Status.ARGUMENT, f"{self._name}: {cause}")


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
    bits, statuses = bytearray(count * stride), (ctypes.c_int32 * count)()
    overall = c.fieldio_read_many(handles, count, bits, stride, statuses)
    if not return_errors or overall not in statuses:
        check(overall)
    errors = errors_at(list(statuses), overall, lambda at: f"{listed[at]._name}: reading the inputs")
    return [
        error or _levels(bits[index * stride : (index + 1) * stride], device.input_count)
        for index, (device, error) in enumerate(zip(listed, errors))
    ]


def _bit_buffer(channels: int) -> bytearray:
    return bytearray(max((channels + 7) // 8, 1))


def _levels(bits: bytearray, count: int) -> Levels:
    number = int.from_bytes(bits, "little")
    return tuple([number >> channel & 1 == 1 for channel in range(count)])
