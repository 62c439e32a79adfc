"""The lines that people really have: echoes, noise, USB batches, damage and late replies."""

import itertools
import pathlib
import tempfile
import threading
import time

from support import build
from support.dcon_support import deliver
from support.l8000_api import ASCII, CHECKSUM, HASTY_MS, READS, RTU, BusTest, call, line, rtu
from support.pty_device import PtyDevice

NOISES = [b"\x00", b"\xff\xfe", b"\r", b"!\x80", b">", b"\x01\x01", b"\x01\x01\x02", b"$0", b"\xf8" * 3000]
SWITCH_ON = rtu("01 05 0002 FF00")
TRIPPED = rtu("01 85 04")
PROBE, PROBED = rtu("01 01 0100 0001"), rtu("01 01 01 01")


def bytewise(data, pause):
    return [step for byte in data for step in (bytes([byte]), pause)]


class Reads(BusTest):
    def assert_reads_through(self, shape):
        """`shape(request, reply)` says what the line delivers. Each call is the first on its bus, or not."""
        for protocol, (request, reply) in READS.items():
            module = self.attach("8053", protocol)
            for _ in range(2):
                self.device.settle().clear()
                self.answer(*shape(request, reply))
                self.assertEqual(call("read_io", module), (0x3A7C, 0), protocol)
                self.assertEqual(self.device.settle(), [request])

    def test_an_echo_before_the_reply(self):
        self.assert_reads_through(lambda request, reply: [request, 0.02, reply])

    def test_an_echo_glued_to_the_reply(self):
        self.assert_reads_through(lambda request, reply: [request + reply])

    def test_an_echo_that_is_damaged(self):
        self.assert_reads_through(lambda request, reply: [request[:-1] + reply])

    def test_noise_before_between_and_after(self):
        for noise in NOISES:
            self.assert_reads_through(lambda request, reply, noise=noise: [noise + reply + noise])
            self.assert_reads_through(lambda request, reply, noise=noise: [noise + request + noise + reply])

    def test_batches_far_apart(self):
        self.assert_reads_through(lambda request, reply: [reply[:2], 0.016, reply[2:5], 0.12, reply[5:]])

    def test_echo_and_reply_byte_by_byte(self):
        self.assert_reads_through(lambda request, reply: bytewise(request + reply, 0.004))

    def test_a_damaged_copy_before_the_good_one(self):
        self.assert_reads_through(lambda request, reply: [reply[:3] + b"\x99" + reply[4:], reply])

    def test_a_reply_ends_the_call_though_the_line_never_falls_silent(self):
        for protocol, (_, reply) in READS.items():
            returned = threading.Event()

            def chatter(request, reply=reply, returned=returned):
                yield reply
                while not returned.wait(0.0005):
                    yield b"\xfe"

            self.device.script = chatter
            try:
                self.assertEqual(call("read_inputs", self.attach("8053", protocol, baud=1200)), 0x3A7C)
            finally:
                returned.set()
            self.device.settle()

    def test_what_was_waiting_before_the_request_is_dropped(self):
        module = self.attach("8053", ASCII)
        deliver(self.device, line("!222200") * 300)
        with self.ascii_conversation(("$016", "!333300"), ("$012", "!01400600")):
            self.assertEqual(call("read_inputs", module), 0x3333)

    def test_replies_from_other_addresses_are_skipped(self):
        self.answer(line("!0200007"), line("?02"), line("!0100245"))
        self.assertEqual(call("read_counter", self.attach("8053", ASCII), 0), 245)
        self.answer(rtu("02 04 02 0007"), rtu("02 84 02"), rtu("01 03 02 0008"), rtu("01 04 02 00F5"))
        self.assertEqual(call("read_counter", self.attach("8053", RTU), 0), 245)

    def test_the_trace_tells_the_reply_from_what_was_skipped(self):
        self.answer(b"$016\r!3A7C00\r")
        with tempfile.TemporaryDirectory() as folder:
            with build.settings(trace=f"{folder}/trace"):
                call("read_inputs", self.attach("8053", ASCII))
            self.open()
            trace = pathlib.Path(folder, "trace").read_text().replace(self.device.path, "port")
        for part in ("sent port: 24 30 31 36 0d", "skipped port: 24 30 31 36 0d", "received port: 21 33 41"):
            self.assertIn(part, trace)


class Failures(BusTest):
    def test_silence_an_echo_and_a_glitch_are_no_reply(self):
        for protocol, (request, _) in READS.items():
            for steps in ([], [request], [b"\x00" + request + b"\xff"]):
                self.answer(*steps)
                with self.fails("E_NO_REPLY", f"module 01 on {self.device.path} at 115200 baud"):
                    call("read_inputs", self.attach("8053", protocol, timeout_ms=HASTY_MS))
                self.assertEqual(self.device.settle().pop(), request)
                self.assertEqual(self.device.requests, [])

    def test_the_echo_of_a_host_ok_is_no_damage(self):
        bus = self.open(timeout_ms=200)
        self.device.script = lambda request: [0.02, request]
        call("host_ok_all", bus, ASCII)
        with self.fails("E_NO_REPLY"):
            call("read_inputs", call("attach", bus, 1, "8053", ASCII))

    def test_damage_is_told_from_silence(self):
        damaged = [
            (ASCII, b"!3A7C0\r"),
            (ASCII, b"!3A7C000\r"),
            (ASCII, b"!3a7C00\r"),
            (ASCII, b"!3A7C01\r"),
            (ASCII, b"!3A\x007C00\r"),
            (CHECKSUM, b"!3A7D006F\r"),
            (CHECKSUM, b"!3A7C00\r"),
            (RTU, READS[RTU][1][:-1]),
            (RTU, READS[RTU][1][:-1] + b"\x55"),
            (RTU, rtu("01 01 01 7C")),
        ]
        # Each has a line of its own, so that all can wait out a generous timeout together.
        results = {}

        def attempt(protocol, reply):
            with PtyDevice(lambda request: [reply]) as device:
                bus = call("open", device.path, 115200, 1500)
                with self.fails("E_DAMAGED", "damaged reply"):
                    call("read_inputs", call("attach", bus, 1, "8053", protocol))
                call("close", bus)
                results[protocol, reply] = len(device.settle())

        threads = [threading.Thread(target=attempt, args=case) for case in damaged]
        for step in (threading.Thread.start, threading.Thread.join):
            list(map(step, threads))
        self.assertEqual(results, dict.fromkeys(damaged, 1))

    def test_an_impossible_value_is_damage(self):
        self.answer(line("!0165536"))
        with self.fails("E_DAMAGED", "65536"):
            call("read_counter", self.attach("8053", ASCII), 0)

    def test_endless_noise_does_not_hold_a_call(self):
        returned = threading.Event()
        self.device.script = lambda request: itertools.takewhile(
            lambda _: not returned.is_set(), itertools.cycle([b"\x01\x01\x02" * 9, 0.001])
        )
        module = self.attach("8053", RTU, timeout_ms=500)
        try:
            for _ in range(2):
                with self.fails("E_DAMAGED"):
                    call("read_inputs", module)
        finally:
            returned.set()

    def test_an_ignored_write_and_a_refused_one_are_distinct_errors(self):
        for protocol, reply, status in [
            (ASCII, line("!"), "E_WATCHDOG_TRIPPED"),
            (ASCII, line("?"), "E_REFUSED"),
            (ASCII, line("?01"), "E_REFUSED"),
            (CHECKSUM, line("!", CHECKSUM), "E_WATCHDOG_TRIPPED"),
            (CHECKSUM, line("?", CHECKSUM), "E_REFUSED"),
            (RTU, rtu("01 8F 04"), "E_WATCHDOG_TRIPPED"),
            (RTU, rtu("01 8F 02"), "E_REFUSED"),
        ]:
            for echo in (False, True):
                self.device.script = lambda request, reply=reply, echo=echo: [request * echo + reply]
                with self.fails(status):
                    call("write_outputs", self.attach("8050", protocol), 5)
                self.device.settle().pop()
                self.assertEqual(self.device.requests, [])

    def test_reads_that_clear_are_sent_once(self):
        for protocol, name, inputs in [
            (ASCII, "take_reset_flag", ()),
            (ASCII, "read_sample", ()),
            (ASCII, "read_counter_with_overflow", (0, 2)),
            (RTU, "take_reset_flag", ()),
        ]:
            self.device.settle().clear()
            with self.fails("E_NO_REPLY"):
                call(name, self.attach("8053", protocol, timeout_ms=HASTY_MS), *inputs)
            self.assertEqual(len(self.device.settle()), 1)


class LateReplies(BusTest):
    TIMEOUT = 1.0

    def assert_late_reply_is_dropped(self, protocol, late, fresh, address, reopen=False):
        bus = call("open", self.device.path, 115200, int(self.TIMEOUT * 1000))
        started = time.monotonic()
        with self.fails("E_NO_REPLY"):
            call("read_inputs", call("attach", bus, 1, "8053", protocol))
        call("close", bus) if reopen else self.addCleanup(call, "close", bus)
        # The next module is slow too, so a request sent too early would get the late reply.
        self.answer(0.2, fresh)
        sender = threading.Timer(0.1, self.device.send, [late])
        sender.start()
        self.assertEqual(call("read_inputs", self.attach("8053", protocol, address)), 0x2222)
        sender.join()
        self.assertGreaterEqual(self.device.arrivals[1] - started, 2 * self.TIMEOUT)

    def test_another_module_does_not_get_it(self):
        self.assert_late_reply_is_dropped(ASCII, line("!111100"), line("!222200"), address=2)

    def test_the_same_modbus_request_does_not_get_it(self):
        self.assert_late_reply_is_dropped(RTU, rtu("01 01 02 1111"), rtu("01 01 02 2222"), address=1)

    def test_closing_and_opening_the_port_does_not_let_it_in(self):
        self.assert_late_reply_is_dropped(ASCII, line("!111100"), line("!222200"), address=2, reopen=True)


class SingleWrites(BusTest):
    """The reply to Modbus function 05 equals its request."""

    def test_with_the_setting_the_echo_is_not_the_reply(self):
        with build.settings(serial_echo="on"):
            patient, hasty = self.attach("8050", RTU), self.attach("8050", RTU, timeout_ms=HASTY_MS)
        self.answer(SWITCH_ON, 0.3, TRIPPED)
        with self.fails("E_WATCHDOG_TRIPPED"):
            call("write_output", patient, 2, 1)
        self.answer(SWITCH_ON + b"\xf8" * 3000 + SWITCH_ON)
        call("write_output", patient, 2, 1)
        self.answer(SWITCH_ON)
        with self.fails("E_NO_REPLY"):
            call("write_output", hasty, 2, 1)

    def test_an_echo_that_a_read_has_shown_needs_no_setting(self):
        module = self.attach("8050", RTU)
        self.device.script = lambda request: [request, rtu("01 01 01 00")]
        call("read_inputs", module)
        self.answer(SWITCH_ON, 0.3, TRIPPED)
        with self.fails("E_WATCHDOG_TRIPPED"):
            call("write_output", module, 2, 1)

    def test_a_prompt_second_frame_counts_even_in_the_first_call(self):
        self.device.script = lambda request: [request + (PROBED if request == PROBE else TRIPPED)]
        with self.fails("E_WATCHDOG_TRIPPED"):
            call("write_output", self.attach("8050", RTU), 2, 1)

    def test_without_an_echo_the_one_copy_is_the_reply(self):
        module = self.attach("8050", RTU)
        with self.conversation((PROBE, PROBED), *[(SWITCH_ON, SWITCH_ON)] * 2):
            call("write_output", module, 2, 1)
            call("write_output", module, 2, 1)

    def test_a_setting_whose_reply_equals_it_learns_about_the_echo_first(self):
        replies = {rtu("01 46 81"): rtu("01 46 81 03"), rtu("01 46 80 00"): rtu("01 46 80 01")}
        self.device.script = lambda request: [request, 0.2, replies[request]]
        with self.fails("E_REFUSED", "result 01"):
            call("set_leds", self.attach("8050", RTU), 0, 0)


class Gap(BusTest):
    def test_a_request_waits_three_and_a_half_characters_after_the_last_byte(self):
        for baud, gap in [(1200, 0.029), (9600, 0.0036), (115200, 0.00175)]:
            answered = []

            def script(request, answered=answered):
                answered.append(time.monotonic())
                yield READS[RTU][1]

            self.device.script = script
            self.device.arrivals.clear()
            module = self.attach("8053", RTU, baud=baud)
            for _ in range(8):
                call("read_inputs", module)
            self.assertEqual(self.device.baud, baud)
            self.assertGreaterEqual(min(b - a for a, b in zip(answered, self.device.arrivals[1:])), gap)

    def test_a_request_without_a_reply_leaves_the_wire_before_the_gap_starts(self):
        bus = self.open(baud=1200)
        started = time.monotonic()
        call("host_ok_all", bus, RTU)
        self.assertGreaterEqual(time.monotonic() - started, (8 + 3.5) * 10 / 1200)
        self.assertEqual(self.device.settle(), [rtu("01 04 3038 0000")])


class DamagedEcho(BusTest):
    def test_a_flipped_bit_in_the_echo_of_a_write_is_no_reply(self):
        for outputs, flipped in [(6, b">"), (1, b"!"), (7, b"?")]:
            self.device.script = lambda request, flipped=flipped: [request[:-2] + flipped + b"\r"]
            with self.fails("E_DAMAGED"):
                call("write_outputs", self.attach("8050", ASCII, timeout_ms=500), outputs)
