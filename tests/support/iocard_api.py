"""IOCARD.h through ctypes, and scripted devices for the card's two ports."""

import contextlib
import ctypes
import socket
import threading
import unittest
from ctypes import byref, c_char, c_int32, c_uint8, c_uint16, c_uint32

from support.build import last_error, library

OK, ARGUMENT, HANDLE, SETTINGS, UNSUPPORTED, LINK, NO_REPLY, DAMAGED, REFUSED = range(9)
HELD_IN_RESET = 100
# Timeouts in ms: where every reply is expected, and where a test must sit one out.
PATIENT, BRIEF = 30_000, 1000
HANG_UP = object()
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
    return getattr(library(), f"IOCARD_{name}")(*arguments)


def words(*values):
    return (c_uint16 * len(values))(*values)


class Failed(Exception):
    def __init__(self, status):
        super().__init__(f"status {status}: {last_error()}")
        self.status = status


def check(status):
    if status != OK:
        raise Failed(status)


def status_of(action, *arguments):
    try:
        action(*arguments)
    except Failed as failure:
        return failure.status
    return OK


class Card:
    """Raises Failed for any status but 0."""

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


class TcpDevice:
    """Serves one connection after another. `script(request)` returns or yields bytes to send, or HANG_UP.

    A request is a line without its CR, or with `lines=False` whatever one write brought.
    """

    def __init__(self, script, lines=True, port=0):
        self.script, self.lines = script, lines
        self.requests, self.connections = [], 0
        self.listener = socket.create_server(("127.0.0.1", port))
        self.port = self.listener.getsockname()[1]
        self.hung_up = threading.Event()
        self._connection = self._error = None
        self._thread = threading.Thread(target=self._accept, daemon=True)
        self._thread.start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                self._connection = self.listener.accept()[0]
                self.connections += 1
                try:
                    with self._connection, contextlib.suppress(OSError):
                        self._connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                        self._serve()
                except Exception as error:
                    self._error = error
                self.hung_up.set()

    def _serve(self):
        unfinished = b""
        while data := self._connection.recv(4096):
            *requests, unfinished = (unfinished + data).split(b"\r") if self.lines else (data, b"")
            for request in requests:
                self.requests.append(request)
                for piece in self.script(request):
                    if piece is HANG_UP:
                        return
                    self.send(piece)

    def send(self, data):
        self._connection.sendall(data, socket.MSG_NOSIGNAL)

    def hang_up(self):
        self.hung_up.clear()
        self._connection.shutdown(socket.SHUT_RDWR)
        assert self.hung_up.wait(30)

    def close(self):
        for end in filter(None, [self.listener, self._connection]):
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)
        self._thread.join()
        self.listener.close()
        if self._error:
            raise self._error

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()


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


class CardTest(unittest.TestCase):
    def enter(self, context):
        entered = context.__enter__()
        self.addCleanup(context.__exit__, None, None, None)
        return entered

    def connect(self, script, timeout=PATIENT):
        device = self.enter(TcpDevice(script))
        return device, self.enter(Card(device.port, timeout))

    def assert_fails(self, status, part, action, *arguments):
        self.assertEqual(status_of(action, *arguments), status, last_error())
        self.assertIn(part, last_error())
