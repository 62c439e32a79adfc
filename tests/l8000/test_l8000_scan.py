"""The bus scan, against a scripted bus."""

import ctypes

import pytest

from support.l8000_api import ASCII, CHECKSUM, RTU, call, export, line, rtu
from support.library import ARGUMENT, LINK, check, fails


class Found(ctypes.Structure):
    _fields_ = [(name, ctypes.c_uint32) for name in ("address", "baud", "protocol")] + [
        ("name", ctypes.c_char * 16)
    ]

    def fields(self):
        return self.address, self.baud, self.protocol, self.name.decode()


Progress = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, *[ctypes.c_uint32] * 2, ctypes.POINTER(Found))


def scan(bus, first, last, bauds, protocols, progress=lambda done, total, found: 0, capacity=8):
    found, count = (Found * 8)(), ctypes.c_uint32()
    callback = Progress(lambda _, done, total, one: progress(done, total, one[0].fields() if one else None))
    rates = (ctypes.c_uint32 * len(bauds))(*bauds)
    arguments = (bus, first, last, rates, len(bauds), protocols, callback, None, found, capacity)
    check(export("scan")(*arguments, ctypes.byref(count)))
    return count.value, [each.fields() for each in found if each.baud]


def test_it_finds_each_protocol_at_its_own_rate_with_harmless_probes(device):
    replies = {
        (9600, line("$012")): line("!01400600"),
        (9600, line("$01M")): line("!018050"),
        (19200, line("$012", CHECKSUM)): line("!01400740", CHECKSUM),
        (19200, line("$01M", CHECKSUM)): line("!01PUMP", CHECKSUM),
        (19200, rtu("01 46 00")): rtu("01 46 00 00806700"),
        (9600, rtu("01 46 00")): rtu("01 C6 01"),
    }
    device.script = lambda request: [request + replies.get((device.baud, request), b"")]
    steps = []
    count, found = scan(device.open(700), 1, 1, [9600, 19200], 7, lambda *step: steps.append(step) or 0)
    expected = [(1, 9600, ASCII, "8050"), (1, 9600, RTU, ""), (1, 19200, CHECKSUM, "PUMP")]
    assert (count, found) == (4, [*expected, (1, 19200, RTU, "8067")])
    assert [step[:2] for step in steps] == [(done, 6) for done in range(1, 7)]
    assert [step[2] for step in steps if step[2]] == found
    assert set(device.settle()) == {request for _, request in replies}


def test_the_whole_plan_is_counted_and_the_callback_can_stop_it(device):
    totals = []
    with device.ascii_conversation(("$002", None)):
        assert scan(device.open(20), 0, 255, [], 7, lambda *step: totals.append(step[1]) or 1) == (0, [])
    assert totals == [8 * (256 + 256 + 247)]


def test_the_callback_may_use_the_bus_and_a_short_array_is_not_overrun(device):
    device.script = lambda request: [rtu(f"{request[0]:02X} 46 00 0080{request[0] + 0x50:02X}00")]
    bus, names = device.open(), []

    def progress(done, total, found):
        names.append(call("get_model", call("attach", bus, found[0], None, RTU))[0])
        return 0

    assert scan(bus, 0, 3, [9600], 4, progress, capacity=1) == (3, [(1, 9600, RTU, "8051")])
    assert names == ["8051", "8052", "8053"]


def test_a_slow_module_is_not_reported_at_the_next_address(device):
    device.script = lambda request: [line("!01400600")] if request == line("$022") else []
    assert scan(device.open(100), 1, 2, [9600], 1) == (0, [])


@pytest.mark.parametrize(
    "plan", [(2, 1, [9600], 7), (1, 2, [9600, 300], 7), (1, 2, [9600], 0), (1, 2, [9600], 8), (0, 0, [], 4)]
)
def test_a_bad_plan_sends_nothing(device, plan):
    with fails(ARGUMENT):
        scan(device.open(), *plan)
    assert device.settle() == []


def test_an_unplugged_adapter_ends_it(device):
    bus = device.open(20)
    with fails(LINK):
        scan(bus, 1, 9, [9600], 1, lambda *step: device.unplug() or 0)
