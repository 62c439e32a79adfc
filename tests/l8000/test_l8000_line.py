"""The lines that people really have: echoes, noise, USB batches, damage and late replies."""

import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import build
from support.l8000_api import ASCII, CHECKSUM, HASTY_MS, READS, RTU, call, line, open_bus, rtu
from support.library import DAMAGED, NO_REPLY, REFUSED, WATCHDOG_TRIPPED, fails
from support.pty_device import PtyDevice

NOISES = [b"\x00", b"\xff\xfe", b"\r", b"!\x80", b">", b"\x01\x01", b"\x01\x01\x02", b"$0", b"\xf8" * 3000]
# Its reply equals it.
SWITCH_ON = rtu("01 05 0002 FF00")
TRIPPED = rtu("01 85 04")
PROBE, PROBED = rtu("01 01 0100 0001"), rtu("01 01 01 01")


def bytewise(data, pause):
    return [step for byte in data for step in (bytes([byte]), pause)]


# What the line delivers, from the request and its reply.
DELIVERIES = {
    "an echo first": lambda request, reply: [request, 0.02, reply],
    "a glued echo": lambda request, reply: [request + reply],
    "a damaged echo": lambda request, reply: [request[:-1] + reply],
    "batches far apart": lambda request, reply: [reply[:2], 0.016, reply[2:5], 0.12, reply[5:]],
    "byte by byte": lambda request, reply: bytewise(request + reply, 0.004),
    "a damaged copy first": lambda request, reply: [reply[:3] + b"\x99" + reply[4:], reply],
}
every_protocol = pytest.mark.parametrize("protocol", READS, ids=["ascii", "checksum", "rtu"])


def assert_reads_through(device, protocol, steps):
    """The first call on a bus, and a later one."""
    module = device.attach("8053", protocol)
    device.answer(*steps)
    assert [call("read_io", module) for _ in range(2)] == [(0x3A7C, 0)] * 2
    assert device.settle() == [READS[protocol][0]] * 2


@every_protocol
@pytest.mark.parametrize("delivery", DELIVERIES)
def test_the_reply_is_found(device, protocol, delivery):
    assert_reads_through(device, protocol, DELIVERIES[delivery](*READS[protocol]))


@every_protocol
@pytest.mark.parametrize("noise", NOISES, ids=lambda noise: noise[:3].hex())
def test_noise_before_between_and_after(device, protocol, noise):
    request, reply = READS[protocol]
    assert_reads_through(device, protocol, [noise + reply + noise])
    device.requests.clear()
    assert_reads_through(device, protocol, [noise + request + noise + reply])


@every_protocol
def test_a_reply_ends_the_call_though_the_line_never_falls_silent(device, stack, protocol):
    returned = threading.Event()
    stack.callback(returned.set)

    def chatter(request):
        yield READS[protocol][1]
        while not returned.wait(0.0005):
            yield b"\xfe"

    device.script = chatter
    assert call("read_inputs", device.attach("8053", protocol, baud=1200)) == 0x3A7C


def test_what_was_waiting_before_the_request_is_dropped(device):
    module = device.attach("8053", ASCII)
    device.deliver(line("!222200") * 300)
    with device.ascii_conversation(("$016", "!333300"), ("$012", "!01400600")):
        assert call("read_inputs", module) == 0x3333


def test_replies_from_other_addresses_are_skipped(device):
    device.answer(line("!0200007"), line("?02"), line("!0100245"))
    assert call("read_counter", device.attach("8053", ASCII), 0) == 245
    device.answer(rtu("02 04 02 0007"), rtu("02 84 02"), rtu("01 03 02 0008"), rtu("01 04 02 00F5"))
    assert call("read_counter", device.attach("8053", RTU), 0) == 245


def test_the_trace_tells_the_reply_from_what_was_skipped(device, tmp_path):
    device.answer(b"$016\r!3A7C00\r")
    with build.settings(trace=f"{tmp_path}/trace"):
        call("read_inputs", device.attach("8053", ASCII))
    device.open()
    trace = (tmp_path / "trace").read_text().replace(device.path, "port")
    for part in ("sent port: 24 30 31 36 0d", "skipped port: 24 30 31 36 0d", "received port: 21 33 41"):
        assert part in trace


@every_protocol
def test_silence_an_echo_and_a_glitch_are_no_reply(device, protocol):
    request = READS[protocol][0]
    for steps in ([], [request], [b"\x00" + request + b"\xff"]):
        device.answer(*steps)
        with fails(NO_REPLY, f"module 01 on {device.path} at 115200 baud"):
            call("read_inputs", device.attach("8053", protocol, timeout_ms=HASTY_MS))
        device.settle()
    assert device.requests == [request] * 3


def test_the_echo_of_a_host_ok_is_no_damage(device):
    bus = device.open(timeout_ms=200)
    device.script = lambda request: [0.02, request]
    call("host_ok_all", bus, ASCII)
    with fails(NO_REPLY):
        call("read_inputs", call("attach", bus, 1, "8053", ASCII))


def test_damage_is_told_from_silence(stack):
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

    def requests_sent(protocol, reply):
        device = stack.enter_context(PtyDevice(lambda request: [reply]))
        module = call("attach", open_bus(stack, device.path, 1500), 1, "8053", protocol)
        with fails(DAMAGED, "damaged reply"):
            call("read_inputs", module)
        return len(device.settle())

    # Each has a line of its own, so that all can wait out a generous timeout together.
    with ThreadPoolExecutor(len(damaged)) as pool:
        assert list(pool.map(requests_sent, *zip(*damaged))) == [1] * len(damaged)


def test_an_impossible_value_is_damage(device):
    device.answer(line("!0165536"))
    with fails(DAMAGED, "65536"):
        call("read_counter", device.attach("8053", ASCII), 0)


def test_endless_noise_does_not_hold_a_call(device, stack):
    returned = threading.Event()
    stack.callback(returned.set)
    device.script = lambda request: itertools.takewhile(
        lambda _: not returned.is_set(), itertools.cycle([b"\x01\x01\x02" * 9, 0.001])
    )
    module = device.attach("8053", RTU, timeout_ms=500)
    for _ in range(2):
        with fails(DAMAGED):
            call("read_inputs", module)


@pytest.mark.parametrize("echoes", [False, True])
@pytest.mark.parametrize(
    ("protocol", "reply", "status"),
    [
        (ASCII, line("!"), WATCHDOG_TRIPPED),
        (ASCII, line("?"), REFUSED),
        (ASCII, line("?01"), REFUSED),
        (CHECKSUM, line("!", CHECKSUM), WATCHDOG_TRIPPED),
        (CHECKSUM, line("?", CHECKSUM), REFUSED),
        (RTU, rtu("01 8F 04"), WATCHDOG_TRIPPED),
        (RTU, rtu("01 8F 02"), REFUSED),
    ],
)
def test_an_ignored_write_and_a_refused_one_are_distinct_errors(device, protocol, reply, status, echoes):
    device.script = lambda request: [request * echoes + reply]
    with fails(status):
        call("write_outputs", device.attach("8050", protocol), 5)
    assert len(device.settle()) == 1


@pytest.mark.parametrize(
    ("protocol", "name", "inputs"),
    [
        (ASCII, "take_reset_flag", ()),
        (ASCII, "read_sample", ()),
        (ASCII, "read_counter_with_overflow", (0, 2)),
        (RTU, "take_reset_flag", ()),
    ],
)
def test_reads_that_clear_are_sent_once(device, protocol, name, inputs):
    with fails(NO_REPLY):
        call(name, device.attach("8053", protocol, timeout_ms=HASTY_MS), *inputs)
    assert len(device.settle()) == 1


@pytest.mark.parametrize(
    ("protocol", "late", "fresh", "address", "reopens"),
    [
        (ASCII, line("!111100"), line("!222200"), 2, False),
        (RTU, rtu("01 01 02 1111"), rtu("01 01 02 2222"), 1, False),
        (ASCII, line("!111100"), line("!222200"), 2, True),
    ],
    ids=["another module", "the same Modbus request", "the port opened again"],
)
def test_a_late_reply_does_not_reach_the_next_call(device, protocol, late, fresh, address, reopens):
    bus, started = device.open(timeout_ms=1000), time.monotonic()
    with fails(NO_REPLY):
        call("read_inputs", call("attach", bus, 1, "8053", protocol))
    if reopens:
        call("close", bus)
    # The next module is slow too, so a request sent too early would get the late reply.
    device.answer(0.2, fresh)
    sender = threading.Timer(0.1, device.send, [late])
    sender.start()
    assert call("read_inputs", device.attach("8053", protocol, address)) == 0x2222
    sender.join()
    assert device.arrivals[1] - started >= 2


def test_with_the_setting_the_echo_of_a_single_write_is_not_its_reply(device):
    with build.settings(serial_echo="on"):
        patient, hasty = device.attach("8050", RTU), device.attach("8050", RTU, timeout_ms=HASTY_MS)
    device.answer(SWITCH_ON, 0.3, TRIPPED)
    with fails(WATCHDOG_TRIPPED):
        call("write_output", patient, 2, 1)
    device.answer(SWITCH_ON + b"\xf8" * 3000 + SWITCH_ON)
    call("write_output", patient, 2, 1)
    device.answer(SWITCH_ON)
    with fails(NO_REPLY):
        call("write_output", hasty, 2, 1)


def test_an_echo_that_a_read_has_shown_needs_no_setting(device):
    module = device.attach("8050", RTU)
    device.script = lambda request: [request, rtu("01 01 01 00")]
    call("read_inputs", module)
    device.answer(SWITCH_ON, 0.3, TRIPPED)
    with fails(WATCHDOG_TRIPPED):
        call("write_output", module, 2, 1)


def test_a_prompt_second_frame_counts_even_in_the_first_call(device):
    device.script = lambda request: [request + (PROBED if request == PROBE else TRIPPED)]
    with fails(WATCHDOG_TRIPPED):
        call("write_output", device.attach("8050", RTU), 2, 1)


def test_without_an_echo_the_one_copy_of_a_single_write_is_its_reply(device):
    module = device.attach("8050", RTU)
    with device.conversation((PROBE, PROBED), *[(SWITCH_ON, SWITCH_ON)] * 2):
        call("write_output", module, 2, 1)
        call("write_output", module, 2, 1)


def test_a_setting_whose_reply_equals_it_learns_about_the_echo_first(device):
    replies = {rtu("01 46 81"): rtu("01 46 81 03"), rtu("01 46 80 00"): rtu("01 46 80 01")}
    device.script = lambda request: [request, 0.2, replies[request]]
    with fails(REFUSED, "result 01"):
        call("set_leds", device.attach("8050", RTU), 0, 0)


@pytest.mark.parametrize(("baud", "gap"), [(1200, 0.029), (9600, 0.0036), (115200, 0.00175)])
def test_a_request_waits_three_and_a_half_characters_after_the_last_byte(device, baud, gap):
    answered = []
    device.script = lambda request: answered.append(time.monotonic()) or [READS[RTU][1]]
    module = device.attach("8053", RTU, baud=baud)
    for _ in range(8):
        call("read_inputs", module)
    assert device.baud == baud
    assert min(b - a for a, b in zip(answered, device.arrivals[1:])) >= gap


def test_a_request_without_a_reply_leaves_the_wire_before_the_gap_starts(device):
    bus = device.open(baud=1200)
    started = time.monotonic()
    call("host_ok_all", bus, RTU)
    assert time.monotonic() - started >= (8 + 3.5) * 10 / 1200
    assert device.settle() == [rtu("01 04 3038 0000")]


@pytest.mark.parametrize(("outputs", "flipped"), [(6, b">"), (1, b"!"), (7, b"?")])
def test_a_flipped_bit_in_the_echo_of_a_write_is_no_reply(device, outputs, flipped):
    device.script = lambda request: [request[:-2] + flipped + b"\r"]
    with fails(DAMAGED):
        call("write_outputs", device.attach("8050", ASCII, timeout_ms=500), outputs)
