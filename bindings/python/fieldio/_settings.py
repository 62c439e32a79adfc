"""A device's settings, as text."""

from __future__ import annotations

import ctypes
import enum
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Optional

from ._errors import Status, UnknownNameError, UsageError, check, check_lookup
from ._points import Points, list_names, read_text, text_buffer
from .capi import fieldio as c


class SettingKind(enum.IntEnum):
    """The FIELDIO_SETTING_ constants."""

    SWITCH = c.FIELDIO_SETTING_SWITCH
    NUMBER = c.FIELDIO_SETTING_NUMBER
    TIME = c.FIELDIO_SETTING_TIME
    CHOICE = c.FIELDIO_SETTING_CHOICE
    CHANNELS = c.FIELDIO_SETTING_CHANNELS
    ADDRESS = c.FIELDIO_SETTING_ADDRESS
    TEXT = c.FIELDIO_SETTING_TEXT


@dataclass(frozen=True)
class Setting:
    """What a setting is. `range` is in words."""

    name: str
    kind: SettingKind
    range: str
    readable: bool
    writable: bool
    cuts_contact: bool
    moves_outputs: bool
    starts_watchdog: bool


_FLAGS = (
    c.FIELDIO_FLAG_READABLE,
    c.FIELDIO_FLAG_WRITABLE,
    c.FIELDIO_FLAG_CUTS_CONTACT,
    c.FIELDIO_FLAG_MOVES_OUTPUTS,
    c.FIELDIO_FLAG_STARTS_WATCHDOG,
)


class Settings(Mapping[str, Optional[str]]):
    """The settings in the words of `fieldio config`. Each look-up asks the device."""

    def __init__(self, device: Points) -> None:
        # Not its handle alone, which is closed when the device is collected.
        self._device = device

    def describe(self, name: str) -> Setting:
        """What the setting is, and what a change of it can do. It sends nothing."""
        kind, flags, words = ctypes.c_uint32(), ctypes.c_uint32(), text_buffer()
        check_lookup(c.fieldio_setting_info(self._device.handle, name, kind, flags, words, len(words)))
        traits = (bool(flags.value & flag) for flag in _FLAGS)
        return Setting(name, SettingKind(kind.value), words.value.decode(), *traits)

    def __getitem__(self, name: str) -> str | None:
        """None for a setting that this device cannot tell."""
        self.describe(name)
        try:
            return read_text(c.fieldio_get_setting, self._device.handle, name)
        except UsageError as error:
            if error.status is Status.UNSUPPORTED:
                return None
            raise

    def __setitem__(self, name: str, value: str | int) -> None:
        kind = self.describe(name).kind
        if (
            isinstance(value, bool)
            and kind is SettingKind.SWITCH
            or value is False
            and kind is SettingKind.TIME
        ):
            value = "on" if value else "off"
        elif type(value) is int and kind in (SettingKind.NUMBER, SettingKind.CHOICE):
            value = str(value)
        elif not isinstance(value, str):
            # The number 10 could be a time in either unit, or the bus address 0A or 10.
            raise UsageError(Status.ARGUMENT, f"{name} takes text, not {type(value).__name__}")
        check(c.fieldio_set_setting(self._device.handle, name, value))

    def __contains__(self, name: object) -> bool:
        try:
            return isinstance(name, str) and bool(self.describe(name))
        except UnknownNameError:
            return False

    def __iter__(self) -> Iterator[str]:
        return iter(list_names(c.fieldio_setting_name, self._device.handle, len(self)))

    def __len__(self) -> int:
        count = ctypes.c_uint32()
        check(c.fieldio_setting_count(self._device.handle, count))
        return count.value

    def __repr__(self) -> str:
        return f"<settings of {self._device!r}>"
