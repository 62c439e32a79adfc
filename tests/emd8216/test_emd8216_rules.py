"""Repeats, silence, healing, threads and waiting. Replies and the host process have files of their own."""

import contextlib
import resource
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from support.device_api import LIB, NO_REPLY, read_many, try_open
from support.emd8216_script import (
    PASSWORD,
    READ_PORT,
    CardTest,
    agree,
    buffer,
    call,
    free_port,
    initial,
    read_port,
    reply,
    silence,
)
from support.udp_device import UdpDevice

ONCE = [
    ("reboot",),
    ("change_socket_port", 7000),
    ("change_IP", socket.inet_aton("127.0.0.9")),
    ("password_change", PASSWORD, b"new-word"),
    ("password_set_default",),
    ("subnet_mask_set", socket.inet_aton("255.0.0.0")),
    ("counter_clear", 0, 1),
    ("standalone_enable",),
    ("host_connection_clear", bytes(4)),
]
TWICE = [("port_set", 0, 1), ("point_set", 0, 1, 1), ("WDT_enable",), ("counter_read", 0, buffer(32))]


class Repeats(CardTest):
    def test_only_what_is_safe_is_sent_again(self):
        calls, host_port = ONCE + TWICE, free_port()
        devices = [self.open(silence, card, host_port) for card in range(len(calls))]
        with ThreadPoolExecutor(len(calls)) as pool:
            statuses = pool.map(lambda card: call(calls[card][0], card, *calls[card][1:]), range(len(calls)))
        self.assertEqual(set(statuses), {310})
        self.assertEqual([len(device.settle()) for device in devices], [1] * len(ONCE) + [2] * len(TWICE))

        # The outcome is unknown, so each card keeps its old address and password.
        for card, device in enumerate(devices):
            device.script = agree
            self.assertEqual(read_port(card)[0], 0)
            self.assertEqual(device.settle()[-1][7:16], PASSWORD + bytes([READ_PORT]))


class OwnTraffic(CardTest):
    def test_an_idle_or_closing_card_sends_nothing(self):
        device = self.open()
        self.assertEqual(call("WDT_enable", 0), 0)
        time.sleep(1.5)
        self.assertEqual(call("security_status_read", 0, buffer(1)), 0)
        self.assertEqual(call("close", 0), 0)
        self.assert_sent(device, [0x60])


class Healing(CardTest):
    def test_a_module_that_went_away_costs_only_the_call_that_met_it(self):
        with UdpDevice(agree) as device:
            for card, host_port in enumerate([free_port(), 0]):
                self.assertEqual(initial(card, device, host_port), 0)
                self.addCleanup(call, "close", card)
                self.assertEqual(call("security_unlock", card, PASSWORD), 0)
        self.assertEqual([read_port(0)[0], read_port(1)[0]], [310, 310])
        self.device(agree, (device.host, device.port))
        self.assertEqual([read_port(0), read_port(1)], [(0, 0), (0, 0)])


class Threads(CardTest):
    def stall(self, card, host_port):
        """Opens a card whose module answers only once the returned event is set."""
        asked, release = threading.Event(), threading.Event()

        def script(request):
            asked.set()
            release.wait(30)
            yield reply(request, [0, 0x42])

        return self.open(script, card, host_port, timeout=50000), asked, release

    def test_cards_on_one_host_port_each_get_their_own_replies(self):
        host_port = free_port()
        for card in range(8):
            self.open(lambda request, card=card: [reply(request, [0, card])], card, host_port, timeout=50000)
        with ThreadPoolExecutor(8) as pool:
            seen = list(pool.map(lambda card: {read_port(card) for _ in range(500)}, range(8)))
        self.assertEqual(seen, [{(0, card)} for card in range(8)])

    def test_two_card_ids_on_one_module_take_turns(self):
        overlaps = []

        def script(request):
            time.sleep(0.002)
            with contextlib.suppress(BlockingIOError):
                overlaps.append(device.socket.recv(64, socket.MSG_PEEK | socket.MSG_DONTWAIT))
            yield reply(request)

        device = self.open(timeout=50000)
        self.assertEqual(initial(1, device, free_port(), 50000), 0)
        self.addCleanup(call, "close", 1)
        self.assertEqual(call("security_unlock", 1, PASSWORD), 0)
        device.script = script
        with ThreadPoolExecutor(4) as pool:
            statuses = set(pool.map(lambda turn: read_port(turn % 2)[0], range(100)))
        self.assertEqual((statuses, overlaps), ({0}, []))

    def test_a_program_transfer_is_not_interleaved(self):
        device = self.open(timeout=50000)
        with ThreadPoolExecutor(2) as pool:
            polls = pool.submit(lambda: {read_port(0)[0] for _ in range(200)})
            self.assertEqual(call("standalone_config_set", 0, 32, bytes(320), 0), 0)
        self.assertEqual(polls.result(), {0})
        self.assertIn(b"\x52" * 16, bytes(request[15] for request in device.settle()))

    def test_a_slow_module_holds_up_no_other_on_its_host_port(self):
        host_port = free_port()
        _, asked, release = self.stall(0, host_port)
        with ThreadPoolExecutor(1) as pool:
            slow = pool.submit(read_port, 0)
            asked.wait(30)
            self.open(agree, 1, host_port, timeout=50000)
            self.assertEqual(read_port(1), (0, 0))
            self.assertFalse(slow.done())
            release.set()
        self.assertEqual(slow.result(), (0, 0x42))

    def test_a_call_that_gives_up_hands_the_host_port_to_one_that_still_waits(self):
        host_port, first_asked = free_port(), threading.Event()
        self.open(lambda _: first_asked.set() or [], 0, host_port)
        _, asked, release = self.stall(1, host_port)
        with ThreadPoolExecutor(2) as pool:
            first = pool.submit(read_port, 0)
            first_asked.wait(30)
            time.sleep(0.1)
            second = pool.submit(read_port, 1)
            asked.wait(30)
            self.assertEqual(first.result()[0], 310)
            release.set()
            # Left asleep, it would find its reply only when its re-send is due, after 25 s.
            self.assertEqual(second.result(15), (0, 0x42))

    def test_closing_under_waiting_threads(self):
        device, asked, release = self.stall(0, free_port())
        with ThreadPoolExecutor(2) as pool:
            in_flight = pool.submit(read_port, 0)
            asked.wait(30)
            queued = pool.submit(call, "port_set", 0, 0, 0xFF)
            time.sleep(0.1)
            self.assertEqual(call("close", 0), 0)
            self.assertFalse(in_flight.done())
            release.set()
        self.assertEqual((in_flight.result(), queued.result()), ((0, 0x42), 300))
        self.assert_sent(device, [READ_PORT])


class Waiting(CardTest):
    def assert_waits_asleep(self, wait, status):
        before = resource.getrusage(resource.RUSAGE_THREAD)
        self.assertEqual(wait()[0], status)
        after = resource.getrusage(resource.RUSAGE_THREAD)
        # Spinning would use the whole second, and polling would go to sleep many times.
        self.assertLess(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, 0.05)
        self.assertLess(after.ru_nvcsw - before.ru_nvcsw, 20)

    def test_a_wait_neither_spins_nor_polls(self):
        for card, host_port in enumerate([None, 0]):
            self.open(silence, card, host_port)
            self.assert_waits_asleep(lambda card=card: read_port(card), 310)

    def test_nor_does_a_wait_behind_another_thread_on_one_host_port(self):
        host_port = free_port()
        for card in range(2):
            self.open(silence, card, host_port)
        with ThreadPoolExecutor(2) as pool:
            list(pool.map(lambda card: self.assert_waits_asleep(lambda: read_port(card), 310), range(2)))

    def test_nor_does_a_sweep(self):
        device = self.device()
        status, handle = try_open(f"emd8216://127.0.0.1:{device.port}?password=12345678&timeout=2000")
        self.assertEqual(status, 0)
        self.addCleanup(LIB.fieldio_close, handle)
        device.script = silence
        self.assert_waits_asleep(lambda: read_many([handle]), NO_REPLY)
