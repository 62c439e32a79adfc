"""fieldio_read_many, and what fieldio_open does with passwords."""

import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from support import build
from support.device_api import (
    ARGUMENT,
    HANDLE,
    LIB,
    NO_REPLY,
    OK,
    PASSWORD,
    UNSUPPORTED,
    DeviceTest,
    read_many,
    try_open,
)
from support.emd8216_script import agree, reply, silence
from support.udp_device import UdpDevice


class Sweep(DeviceTest):
    def scripted(self, timeout=50000):
        device = UdpDevice(agree)
        self.addCleanup(device.close)
        return device, self.open(f"emd8216://127.0.0.1:{device.port}?password=12345678&timeout={timeout}")

    def plant(self, timeout):
        """One device of each kind, and what each reads."""
        emd = self.simulator("emd8216", "--modbus", "127.0.0.1:0")
        ebc = self.simulator("hei", "--watchdog", "0")
        bus = self.simulator("l8000", "--module", "01:8055", "--module", "02:8051")
        card = self.simulator("3el")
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
        handles = [self.open(f"{url}timeout={timeout}") for url in readings]
        return [emd, ebc, bus, card], handles, [(OK, bits) for bits in readings.values()]

    def test_64_requests_are_in_flight_at_once(self):
        # No device answers until all have been asked.
        everyone_asked = threading.Barrier(64, timeout=20)

        def script(request, number):
            everyone_asked.wait()
            return [reply(request, [request[16], number + 1])]

        devices, handles = zip(*(self.scripted() for _ in range(64)))
        for number, device in enumerate(devices):
            device.script = lambda request, number=number: script(request, number)
        self.assertEqual(read_many(handles), (OK, [(OK, bytes([number + 1] * 2)) for number in range(64)]))

    def test_mixed_families_from_threads_in_any_order(self):
        _, handles, expected = self.plant(20000)
        orders = [[0, 1, 2, 3, 4, 5], [5, 4, 3, 2, 1, 0], [3, 3, 0, 0, 5, 2, 5]] * 10
        with ThreadPoolExecutor(3) as pool:
            results = list(pool.map(lambda order: read_many([handles[index] for index in order]), orders))
        self.assertEqual(results, [(OK, [expected[index] for index in order]) for order in orders])

    def test_a_dead_device_spoils_no_other(self):
        simulators, handles, expected = self.plant(1000)
        for simulator, dead in zip(simulators, [{0, 1}, {2}, {3, 4}, {5}]):
            simulator.command("faults drop")
            wanted = [(NO_REPLY, b"") if index in dead else each for index, each in enumerate(expected)]
            self.assertEqual(read_many(handles), (NO_REPLY, wanted))
            self.assertIn(f"device at index {min(dead)}", build.last_error())
            simulator.command("faults none")
        self.assertEqual(read_many(handles), (OK, expected))

    def test_a_bad_entry_gets_its_own_status(self):
        device, handle = self.scripted()
        ecom = self.open(f"hei://{self.simulator('hei', '--kind', 'ecom').address}?timeout=20000")
        card = self.open(f"3el://{self.simulator('3el').address}?timeout=20000")
        wanted = [(OK, b"\0\0"), (HANDLE, b""), (UNSUPPORTED, b""), (ARGUMENT, b"")]
        self.assertEqual(read_many([handle, 5, ecom, card], stride=2), (HANDLE, wanted))
        device.settle().clear()
        self.assertEqual(LIB.fieldio_read_many(None, 1, bytes(2), 2, bytes(4)), ARGUMENT)
        self.assertEqual(read_many([]), (OK, []))
        self.assertEqual(device.settle(), [])


class Passwords(DeviceTest):
    def test_none_is_tried_unasked(self):
        with UdpDevice(silence) as device:
            self.assertEqual(try_open(f"emd8216://127.0.0.1:{device.port}"), (PASSWORD, -1))
            self.assertIn("FIELDIO_PASSWORD", build.last_error())
            self.assertEqual(device.settle(), [])

    def test_the_url_beats_the_environment_and_neither_is_traced(self):
        url = f"emd8216://{self.simulator('emd8216', '--password', 'sesame').address}?timeout=20000"
        with tempfile.TemporaryDirectory() as folder:
            trace = Path(folder) / "trace.log"
            with build.settings(password="sesame", trace=str(trace)):
                self.open(url)
                self.assertEqual(try_open(url + "&password=barley"), (PASSWORD, -1))
            self.assertIn("the password is wrong", trace.read_text())
            self.assertNotRegex(trace.read_text(), "sesame|barley|73 65 73|62 61 72")
