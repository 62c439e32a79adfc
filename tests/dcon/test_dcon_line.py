"""The DCON functions on bad lines: late replies, echoes, damage, unplugged adapters, threads and signals."""

import ctypes
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import build
from support.dcon_support import buffer, digital_in, open_com, read_dio, scripted_port, send_receive, words
from support.library import PATIENT_MS, lib
from support.pty_device import descriptors_of

TIMEOUT_MS = 1000


def answer(request):
    """Each module has its own address in both bytes of its inputs."""
    data = request[1:3] * 2
    return [] if b"*" in data else [b">" + data + b"\r"] if request[:1] == b"@" else [b"!" + data + b"00\r"]


class SlowFirstModule:
    """Module 01 answers only a moment after `release` is set."""

    def __init__(self):
        self.release = threading.Event()

    def __call__(self, request):
        if request[1:3] == b"01":
            self.release.wait(30)
            yield 0.05
        yield from answer(request)


def read_as_text(port, address, timeout=PATIENT_MS):
    status, text = send_receive(port, b"$%02X6" % address, timeout)
    return status, int(text[1:5] or b"0", 16)


def do_nothing(stack, device):
    pass


def send_host_ok(stack, device):
    assert lib.HostIsOK(words([device.port] + [0] * 6), None, None, None) == 0


def reopen(stack, device):
    lib.Close_Com(device.port)
    open_com(stack, device.path, port=device.port)


@pytest.mark.parametrize(
    ("read", "between"), [(digital_in, do_nothing), (read_dio, send_host_ok), (read_as_text, reopen)]
)
def test_a_late_reply_does_not_reach_the_next_call(stack, read, between):
    device = scripted_port(stack, SlowFirstModule())
    assert read(device.port, 1, TIMEOUT_MS)[0] == 15
    between(stack, device)
    device.script.release.set()
    assert read(device.port, 2) == (0, 0x0202)


@pytest.mark.parametrize("between", [do_nothing, reopen])
def test_nor_does_the_unread_reply_to_send_cmd(stack, between):
    device = scripted_port(stack, SlowFirstModule())
    assert lib.Send_Cmd(device.port, b"$016", 0) == 0
    between(stack, device)
    device.script.release.set()
    assert digital_in(device.port, 2) == (0, 0x0202)


def test_the_real_reply_behind_a_line_of_noise(stack):
    device = scripted_port(stack, lambda request: [b"!7\r", 0.05] * (request == b"$016\r") + answer(request))
    assert digital_in(device.port, 1, TIMEOUT_MS)[0] == 12
    assert digital_in(device.port, 2) == (0, 0x0202)


def test_receive_cmd_can_be_repeated_until_the_reply_comes(stack):
    script, result = SlowFirstModule(), buffer()
    device = scripted_port(stack, script)
    lib.Send_Cmd(device.port, b"$016", 0)
    assert lib.Receive_Cmd(device.port, result, 10, 0, None) == 15
    script.release.set()
    assert (lib.Receive_Cmd(device.port, result, PATIENT_MS, 0, None), result.value) == (0, b"!010100")


def test_without_the_setting_an_echo_is_an_error_that_names_the_setting(stack):
    device = scripted_port(stack, lambda request: [request, 0.02, *answer(request)])
    for read in (digital_in, read_dio):
        assert read(device.port, 1, TIMEOUT_MS) == (12, 0)
        assert "FIELDIO_SERIAL_ECHO" in build.last_error()


@pytest.mark.parametrize(
    "script",
    [
        lambda request: [b"".join([request, *answer(request)])],
        lambda request: [request[:2], 0.005, request[2:], 0.02, *answer(request)],
    ],
    ids=["glued", "in pieces"],
)
def test_with_the_setting_an_echo_is_removed(stack, script):
    port = scripted_port(stack, script, serial_echo="on").port
    assert digital_in(port, 1) == (0, 0x0101)
    assert lib.Send_Cmd(port, b"~**", 0) == 0
    assert read_dio(port, 2) == (0, 0x0202)


def test_the_setting_does_no_harm_without_an_echo_and_survives_a_damaged_one(stack):
    device = scripted_port(
        stack, lambda request: [b"$0?6\r"] * (request == b"$036\r") + answer(request), serial_echo="on"
    )
    assert digital_in(device.port, 1) == (0, 0x0101)
    assert digital_in(device.port, 3, TIMEOUT_MS) == (12, 0)
    device.script = lambda request: [request, *answer(request)]
    assert digital_in(device.port, 2) == (0, 0x0202)


def test_a_flipped_bit_in_the_echo_of_a_write_is_no_success(stack):
    device = scripted_port(stack, lambda request: [request.replace(b"6", b">")], serial_echo="on")
    assert lib.DCON_Write_DO(device.port, 1, -1, 8, 0x06, 0, PATIENT_MS) == 12


def test_the_echo_of_a_modbus_write_is_not_its_reply(stack):
    device = scripted_port(stack, lambda request: [request], None, serial_echo="on")
    request = bytes.fromhex("01 05 00 0B FF 00")
    assert lib.Send_Receive_Binary(device.port, request, 6, buffer(), 6, 200) == 15


MALFORMED = {
    digital_in: [b"", b"!", b"!3A7C0", b"!3A7C000", b"!3a7C00", b"!+A7C00", b">3A7C00", b"!02400600"],
    read_dio: [b">", b">3A7", b">3A7C0", b">3A 7", b">-A7C", b"\xff>3A7C", b"?3A7C"],
}


@pytest.mark.parametrize(("read", "reply"), [(read, each) for read in MALFORMED for each in MALFORMED[read]])
def test_no_malformed_reply_becomes_a_value(stack, read, reply):
    port = scripted_port(stack, lambda _: [reply + b"\r"]).port
    assert read(port, 2, PATIENT_MS if reply else TIMEOUT_MS) == (12, 0)


def test_endless_input_ends_the_call_and_stays_inside_the_buffers(stack):
    device = scripted_port(stack, lambda _: [b"x" * 1023 + b"\r"])
    assert send_receive(device.port, b"$012") == (1, b"")
    device = scripted_port(stack, lambda _: [b"!" * 1022 + b"\r"])
    assert send_receive(device.port, b"$012") == (0, b"!" * 1022)
    received = buffer()
    lib.DigitalIn(words([device.port, 1, 0x7053, 0, PATIENT_MS, 0, 1]), None, buffer(), received)
    assert received.value == b"!" * 79


def test_an_unplugged_adapter_is_released_and_works_again(stack):
    device = scripted_port(stack, answer)
    assert lib.Change_Baudrate(device.port, 57600) == 0
    assert descriptors_of(device.terminal) == 2
    device.unplug()
    assert digital_in(device.port, 1) == (10, 0)
    assert descriptors_of(device.terminal) == 0
    device.plug()
    assert digital_in(device.port, 1) == (0, 0x0101)
    assert device.baud == 57600
    device.unplug()
    device.plug()
    assert digital_in(device.port, 2) == (0, 0x0202)


def test_threads_on_one_port_never_interleave(stack):
    device = scripted_port(stack, answer)
    with ThreadPoolExecutor(8) as pool:
        results = pool.map(lambda n: (read_dio if n % 2 else digital_in)(device.port, n % 256), range(800))
    assert list(results) == [(0, n % 256 * 0x101) for n in range(800)]


def test_a_waiting_port_holds_up_no_other_and_can_be_closed(stack):
    script = SlowFirstModule()
    slow, fast = scripted_port(stack, script), scripted_port(stack, answer)
    with ThreadPoolExecutor(2) as pool:
        waiting = pool.submit(digital_in, slow.port, 1)
        while not slow.requests:
            time.sleep(0.01)
        closing = pool.submit(lib.Close_Com, slow.port)
        assert digital_in(fast.port, 2) == (0, 0x0202)
        script.release.set()
    assert (waiting.result(), closing.result()) == ((0, 0x0101), 0)
    assert digital_in(slow.port, 1)[0] == 8


def test_a_signal_fails_no_call_and_a_blocked_one_stays_blocked(stack):
    main, caught = threading.get_ident(), []

    def script(request):
        for number in (signal.SIGUSR1, signal.SIGUSR2) * 3:
            signal.pthread_kill(main, number)
            yield 0.01
        yield from answer(request)

    for number in (signal.SIGUSR1, signal.SIGUSR2):
        stack.callback(signal.signal, number, signal.signal(number, lambda n, _: caught.append(n)))
    signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR2])
    assert digital_in(scripted_port(stack, script).port, 1) == (0, 0x0101)
    assert (set(caught), signal.sigpending()) == ({signal.SIGUSR1}, {signal.SIGUSR2})
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGUSR2])


def test_the_modbus_gap_is_kept(stack):
    reply, sent_at = bytes.fromhex("01 01 01 01 90 48"), []
    device = scripted_port(stack, lambda _: sent_at.append(time.monotonic()) or [reply], None)
    lib.Change_Baudrate(device.port, 1200)
    for _ in range(2):
        request = ctypes.create_string_buffer(bytes.fromhex("01 01 01 00 00 01"))
        assert lib.Send_Receive_Binary(device.port, request, 6, buffer(), 4, PATIENT_MS) == 0
    assert device.arrivals[1] - sent_at[0] >= 35 / 1200
