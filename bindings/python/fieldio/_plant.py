"""The signals of a plant file."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from ._device import Device
from ._errors import check, check_lookup
from ._points import Points, list_names, text_buffer
from .capi import fieldio as c


@dataclass(frozen=True)
class Signal:
    """What the file says of a signal. Its value is `raw * scale + offset`."""

    name: str
    point: str
    scale: float
    offset: float
    unit: str


class Plant(Points):
    """A plant file. `plant["level"]` reads a signal, and `plant["rack.S1.0"]` any point of a device.

    Loading sends nothing. Each device is opened when it is first needed.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        handle, devices, signals = ctypes.c_int32(), ctypes.c_uint32(), ctypes.c_uint32()
        self._path = os.fspath(path)
        check(c.fieldio_plant_open(self._path, handle))
        super().__init__(handle.value, c.fieldio_plant_close)
        check(c.fieldio_plant_counts(self.handle, devices, signals))
        names = list_names(c.fieldio_plant_signal_name, self.handle, signals.value)
        #: Both are in the order of the file.
        self.signals: Mapping[str, Signal] = MappingProxyType({name: self._signal(name) for name in names})
        self.device_names = list_names(c.fieldio_plant_device_name, self.handle, devices.value)
        self._devices: dict[str, Device] = {}

    def _signal(self, name: str) -> Signal:
        scale, offset, point, unit = ctypes.c_double(), ctypes.c_double(), text_buffer(), text_buffer()
        check(c.fieldio_plant_signal_info(self.handle, name, scale, offset, point, unit, len(unit)))
        return Signal(name, point.value.decode(), scale.value, offset.value, unit.value.decode())

    def device(self, name: str) -> Device:
        """One of the plant's devices, for its settings and its watchdog. It is closed with the plant."""
        device = self._devices.get(name)
        if device is None or device.closed:
            handle = ctypes.c_int32()
            check_lookup(c.fieldio_plant_device(self.handle, name, handle))
            device = Device.__new__(Device)
            device._adopt(handle.value, name)
            self._devices[name] = device
        return device

    def read(self, *names: str) -> dict[str, float]:
        """Reads these signals, or else all, with all their devices in flight together."""
        chosen = [each for name in names or self.signals for each in self._spelt_out(name)]
        return dict(zip(chosen, self.get_many(chosen)))

    def close(self) -> None:
        """Sends nothing, so the outputs stay as they are. Closing again does no harm."""
        for device in list(self._devices.values()):
            device.close()
        super().close()

    def __repr__(self) -> str:
        return f"<{'closed ' if self.closed else ''}plant {self._path}>"
