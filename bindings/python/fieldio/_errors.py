"""The statuses of fieldio.h, as exceptions."""

from __future__ import annotations

import enum

from .capi import fieldio as c


class Status(enum.IntEnum):
    """Why a call failed: the FIELDIO_E_ constants."""

    ARGUMENT = c.FIELDIO_E_ARGUMENT
    HANDLE = c.FIELDIO_E_HANDLE
    SETTINGS = c.FIELDIO_E_SETTINGS
    UNSUPPORTED = c.FIELDIO_E_UNSUPPORTED
    LINK = c.FIELDIO_E_LINK
    NO_REPLY = c.FIELDIO_E_NO_REPLY
    DAMAGED = c.FIELDIO_E_DAMAGED
    REFUSED = c.FIELDIO_E_REFUSED
    PASSWORD = c.FIELDIO_E_PASSWORD
    WATCHDOG_TRIPPED = c.FIELDIO_E_WATCHDOG_TRIPPED
    INTERNAL = c.FIELDIO_E_INTERNAL


class Error(Exception):
    """A failed call. `text` names the device, the operation and the cause."""

    def __init__(self, status: Status, text: str) -> None:
        super().__init__(status, text)
        self.status = status
        self.text = text

    def __str__(self) -> str:
        return self.text


class UsageError(Error):
    """The call or a setting is wrong, and nothing was sent."""


class UnknownNameError(UsageError, KeyError):
    """There is no point, setting, signal or device of that name. The text suggests the nearest."""


class CommunicationError(Error):
    """No good reply came. A write may or may not have been carried out."""


class RefusedError(Error):
    """The device would not do it."""


_CLASSES: dict[Status, type[Error]] = {
    **dict.fromkeys([Status.ARGUMENT, Status.HANDLE, Status.SETTINGS, Status.UNSUPPORTED], UsageError),
    **dict.fromkeys([Status.LINK, Status.NO_REPLY, Status.DAMAGED], CommunicationError),
    **dict.fromkeys([Status.REFUSED, Status.PASSWORD, Status.WATCHDOG_TRIPPED], RefusedError),
}


def last_error() -> str:
    """The device, operation and cause of this thread's latest failure in any API, the vendors' included."""
    return c.fieldio_last_error().decode(errors="replace")


def error_for(status: int, text: str) -> Error:
    return _CLASSES.get(Status(status), Error)(Status(status), text)


def check(status: int) -> None:
    if status != c.FIELDIO_OK:
        raise error_for(status, last_error())


def check_lookup(status: int) -> None:
    """For a call in which only the name can be a wrong argument."""
    if status == c.FIELDIO_E_ARGUMENT:
        raise UnknownNameError(Status.ARGUMENT, last_error())
    check(status)
