"""The built library, loaded, and the statuses that fieldio.h, L8000.h and IOCARD.h share."""

import contextlib

import pytest

from support import build

lib = build.library()
OK, ARGUMENT, HANDLE, SETTINGS, UNSUPPORTED, LINK, NO_REPLY, DAMAGED, REFUSED = range(9)
PASSWORD, WATCHDOG_TRIPPED = 9, 10
# For a reply that is expected, however busy the machine is.
PATIENT_MS = 20_000


class Failure(Exception):
    def __init__(self, status):
        super().__init__(f"status {status}: {build.last_error()}")
        self.status = status


def check(status):
    if status != OK:
        raise Failure(status)


def status_of(action, *arguments):
    try:
        action(*arguments)
    except Failure as failure:
        return failure.status
    return OK


@contextlib.contextmanager
def fails(status, text=""):
    """The block must fail with this status, and with `text` in the cause."""
    with pytest.raises(Failure) as caught:
        yield
    assert caught.value.status == status, caught.value
    assert text in str(caught.value)
