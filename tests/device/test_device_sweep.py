"""fieldio_read_many, and what fieldio_open does with passwords."""

import re
import threading
from concurrent.futures import ThreadPoolExecutor

from support import build
from support.device_api import read_many, try_open
from support.emd8216_script import agree, reply
from support.library import ARGUMENT, HANDLE, NO_REPLY, OK, PASSWORD, UNSUPPORTED, lib
from support.scripted import silence
from support.udp_device import UdpDevice


def scripted(simulators):
    device = simulators.keep(UdpDevice(agree))
    return device, simulators.open(f"emd8216://127.0.0.1:{device.port}?password=12345678&timeout=50000")


def plant(simulators, timeout):
    """One device of each kind, and what each reads."""
    emd = simulators.start("emd8216", "--modbus", "127.0.0.1:0")
    ebc = simulators.start("hei", "--watchdog", "0")
    bus = simulators.start("l8000", "--module", "01:8055", "--module", "02:8051")
    card = simulators.start("3el")
    emd.command("inputs 0x1100")
    ebc.command("inputs 0x2221")
    bus.command("inputs 01 0x33")
    bus.command("inputs 02 0x4443")
    card.command("inputs 0x5551")
    readings = {
        f"emd8216://{emd.address}?password=12345678&": b"\x00\x11",
        f"emd8216+modbus://{emd.addresses['modbus']}?": b"\x00\x11",
        f"hei://{ebc.address}?": b"\x21\x22",
        f"l8000:{bus.address}?address=01&": b"\x33",
        f"l8000:{bus.address}?address=02&": b"\x43\x44",
        f"3el://{card.address}?": b"\x51\x55\0\0\0\0",
    }
    handles = [simulators.open(f"{url}timeout={timeout}") for url in readings]
    return [emd, ebc, bus, card], handles, [(OK, bits) for bits in readings.values()]


def test_64_requests_are_in_flight_at_once(simulators):
    # No device answers until all have been asked.
    everyone_asked = threading.Barrier(64, timeout=20)

    def script(request, number):
        everyone_asked.wait()
        return [reply(request, [request[16], number + 1])]

    devices, handles = zip(*(scripted(simulators) for _ in range(64)))
    for number, device in enumerate(devices):
        device.script = lambda request, number=number: script(request, number)
    assert read_many(handles) == (OK, [(OK, bytes([number + 1] * 2)) for number in range(64)])


def test_mixed_families_from_threads_in_any_order(simulators):
    _, handles, expected = plant(simulators, 20000)
    orders = [[0, 1, 2, 3, 4, 5], [5, 4, 3, 2, 1, 0], [3, 3, 0, 0, 5, 2, 5]] * 10
    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda order: read_many([handles[index] for index in order]), orders))
    assert results == [(OK, [expected[index] for index in order]) for order in orders]


def test_a_dead_device_spoils_no_other(simulators):
    running, handles, expected = plant(simulators, 1000)
    for simulator, dead in zip(running, [{0, 1}, {2}, {3, 4}, {5}]):
        simulator.command("faults drop")
        wanted = [(NO_REPLY, b"") if index in dead else each for index, each in enumerate(expected)]
        assert read_many(handles) == (NO_REPLY, wanted)
        assert f"device at index {min(dead)}" in build.last_error()
        simulator.command("faults none")
    assert read_many(handles) == (OK, expected)


def test_a_bad_entry_gets_its_own_status(simulators):
    device, handle = scripted(simulators)
    ecom = simulators.open(simulators.hei("--kind", "ecom").url)
    card = simulators.open(simulators.iocard().url)
    wanted = [(OK, b"\0\0"), (HANDLE, b""), (UNSUPPORTED, b""), (ARGUMENT, b"")]
    assert read_many([handle, 5, ecom, card], stride=2) == (HANDLE, wanted)
    device.settle().clear()
    assert lib.fieldio_read_many(None, 1, bytes(2), 2, bytes(4)) == ARGUMENT
    assert read_many([]) == (OK, [])
    assert device.settle() == []


def test_no_password_is_tried_unasked():
    with UdpDevice(silence) as device:
        assert try_open(f"emd8216://127.0.0.1:{device.port}") == (PASSWORD, -1)
        assert "FIELDIO_PASSWORD" in build.last_error()
        assert device.settle() == []


def test_the_urls_password_beats_the_environments_and_neither_is_traced(simulators, tmp_path):
    url, trace = simulators.emd(password="sesame").url, tmp_path / "trace.log"
    with build.settings(password="sesame", trace=str(trace)):
        simulators.open(url)
        assert try_open(url + "&password=barley") == (PASSWORD, -1)
    assert "the password is wrong" in trace.read_text()
    assert not re.search("sesame|barley|73 65 73|62 61 72", trace.read_text())
