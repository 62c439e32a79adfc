"""`DI0.active` when the module, or a gateway before it, refuses to tell the active state."""

import math

import pytest

from support.l8000_api import rtu
from support.library import PATIENT_MS, REFUSED
from support.points_api import opened
from support.pty_device import PtyDevice


def read_with_exception(code):
    """Input 0 reads 0, which on an 8050 from the factory means active."""
    replies = {1: rtu("01 01 01 00"), 0x46: rtu(f"01 C6 {code:02X}")}
    device = PtyDevice(lambda request: [replies[request[1]]])
    with device, opened(f"l8000+rtu:{device.path}?model=8050&timeout={PATIENT_MS}") as module:
        return module.get("DI0.active")


@pytest.mark.parametrize("code", [1, 2, 3])
def test_firmware_without_the_request_has_its_models_state(code):
    assert read_with_exception(code) == (0, 1)


@pytest.mark.parametrize("code", [4, 6, 0x0A])
def test_a_busy_or_failing_device_gives_no_value(code):
    status, value = read_with_exception(code)
    assert status == REFUSED and math.isnan(value)
