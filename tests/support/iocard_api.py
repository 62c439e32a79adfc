"""IOCARD.h through ctypes, and scripted devices for the card's two ports."""

import ctypes
from ctypes import byref, c_char, c_int32, c_uint8, c_uint16, c_uint32

from support.library import check, lib
from support.tcp_device import TcpDevice
from support.udp_device import UdpDevice

HELD_IN_RESET = 100
# Timeouts in ms: where every reply is expected, and where a test must sit one out.
PATIENT, BRIEF = 30_000, 1000
MARKERS = {b"VER": b">VER:5.00\r", b"PING": b">PONG\r"}


class Identity(ctypes.Structure):
    _fields_ = [
        ("mac", c_uint8 * 6),
        ("port", c_uint16),
        *((name, c_char * 16) for name in ("address", "mask", "gateway")),
        ("name", c_char * 32),
        *((name, c_char * 16) for name in ("version", "status")),
        *((name, c_uint32) for name in ("dhcp", "mode")),
    ]


class BridgeSettings(ctypes.Structure):
    _fields_ = [
        ("bridge", Identity),
        *((name, c_uint32) for name in ("baud", "is_8n1", "flow_control", "reset_pin")),
    ]


def call(name, *arguments):
    return getattr(lib, f"IOCARD_{name}")(*arguments)


def words(*values):
    return (c_uint16 * len(values))(*values)


class Card:
    """Raises Failure for any status but 0."""

    def __init__(self, port, timeout=PATIENT, udp_from=None, host=b"127.0.0.1"):
        handle = c_int32()
        if udp_from is None:
            check(call("open", host, port, timeout, byref(handle)))
        else:
            check(call("open_udp", host, port, udp_from, timeout, byref(handle)))
        self.handle = handle.value

    def do(self, name, *arguments):
        check(call(name, self.handle, *arguments))

    def get(self, name, *arguments, kind=c_uint32):
        value = kind()
        self.do(name, *arguments, byref(value))
        return value.value if hasattr(value, "value") else list(value)

    def inputs(self):
        return self.get("read_inputs", kind=c_uint16 * 3)

    def outputs(self):
        return self.get("read_outputs", kind=c_uint16 * 3)

    def analog(self):
        return self.get("read_analog", kind=c_uint16 * 4)

    def board(self, number):
        return self.get("read_board_inputs", number, kind=c_uint16)

    def _fill(self, name, first, capacity):
        buffer = ctypes.create_string_buffer(b"#" * (capacity + 1), capacity + 1)
        length = self.get(name, first, buffer, capacity)
        assert buffer.raw[capacity:] == b"#"
        return buffer.raw, length

    def i2c(self, steps, capacity=600):
        raw, length = self._fill("i2c_transaction", steps, capacity)
        return raw[:length]

    def text(self, wait=0, capacity=300):
        raw, length = self._fill("rs485_read_text", wait, capacity)
        assert raw[length] == 0
        return raw[:length]

    def received(self, wait=0, capacity=300):
        raw, length = self._fill("rs485_read_bytes", wait, capacity)
        return raw[:length]

    def command(self, line):
        reply = ctypes.create_string_buffer(1024)
        self.do("command", line, reply, 1024)
        return reply.value

    def __enter__(self):
        return self

    def __exit__(self, *_):
        call("close", self.handle)


def in_turn(*answers, markers=MARKERS):
    """A script that answers the markers as a card does, and each other line with the next of `answers`.

    An answer is bytes, or a list or generator of pieces.
    """
    remaining = iter(answers)

    def script(line):
        answer = markers.get(line.rstrip(b"\r")) or next(remaining)
        return [answer] if isinstance(answer, bytes) else answer

    return script


def commands(device):
    """What a device was sent, apart from the markers."""
    return [line for line in device.requests if line.rstrip(b"\r") not in MARKERS]


def connect(stack, script, timeout=PATIENT, udp_from=None):
    """A scripted device, and a card that is open on it: over TCP, or over UDP from a local port."""
    device = stack.enter_context((TcpDevice if udp_from is None else UdpDevice)(script))
    return device, stack.enter_context(Card(device.port, timeout, udp_from))
