"""The built library on an in-memory network with a simulated clock.

A wait of 30 s costs nothing, times are exact on a loaded machine, and no datagram leaves the process.
It must not be called from two threads.
"""

import ctypes
import errno
import functools
import os
import select
import shutil
import subprocess
import tempfile
from collections import namedtuple
from ctypes import c_int, c_longlong, c_short, c_size_t, c_void_p
from pathlib import Path

from support import build
from support.hei_api import PORT, Exports, reply_to, socket_address

BROADCAST = "127.255.0.1"
MS = 1_000_000

Sent = namedtuple("Sent", "datagram host port at_ms")
# `datagram` is bytes, or the errno with which the receive fails. `sender` is the host asked, by default.
Reply = namedtuple("Reply", "datagram delay_ms sender", defaults=[0, None])
Arrival = namedtuple("Arrival", "due socket datagram sender")


class PollEntry(ctypes.Structure):
    _fields_ = [("socket", c_int), ("events", c_short), ("revents", c_short)]


HOOKS = {
    "on_send": ctypes.CFUNCTYPE(c_int, c_int, c_void_p, c_size_t, c_void_p),
    "on_receive": ctypes.CFUNCTYPE(c_int, c_int, c_void_p, c_size_t, c_void_p),
    "on_poll": ctypes.CFUNCTYPE(c_int, ctypes.POINTER(PollEntry), c_size_t, c_longlong),
}


@functools.cache
def library():
    with tempfile.TemporaryDirectory() as scratch:
        shim = Path(scratch) / "network.so"
        options = ["-std=c99", "-D_POSIX_C_SOURCE=200809L", "-shared", "-fPIC", *build.WARNINGS]
        # A copy, since other tests in this process have the library bound to the real network.
        links = ["-Wl,--no-as-needed", shutil.copy(build.LIBRARY, Path(scratch) / "libfieldio-in-memory.so")]
        source = Path(__file__).with_suffix(".c")
        subprocess.run([*build.CC, *options, str(source), "-o", str(shim), *links], check=True)
        # The library finds the shim's functions before libc's; Python does not.
        loaded = ctypes.CDLL(str(shim), os.RTLD_DEEPBIND)
    loaded.fieldio_last_error.restype = ctypes.c_char_p
    return Exports(loaded)


def last_error():
    return library().fieldio_last_error().decode()


class Network:
    """`script(request)` gives the datagrams or `Reply`s that answer it.

    `sent` lists every request, and `looks` counts the library's attempts to receive.
    """

    def __init__(self):
        self.script = lambda request: []
        self.sent = []
        self.looks = 0
        self.send_error = 0
        self.errors = []
        self._arrivals = []
        self._clock = c_longlong.in_dll(library().library, "now_ns")
        self._hooks = {name: kind(getattr(self, "_" + name)) for name, kind in HOOKS.items()}
        for name, hook in self._hooks.items():
            c_void_p.in_dll(library().library, name).value = ctypes.cast(hook, c_void_p).value
        self.restart_clock()

    def restart_clock(self):
        self._start = self._clock.value

    def sleep(self, milliseconds):
        self._clock.value += milliseconds * MS

    @property
    def elapsed_ms(self):
        return (self._clock.value - self._start) / MS

    @property
    def payloads(self):
        return [sent.datagram[9:].hex() for sent in self.sent]

    def answer(self, *rounds):
        """Answers each coming request with the next round: a payload in hex, or a list of them."""
        coming = iter([[each] if isinstance(each, str) else each for each in rounds])
        self.script = lambda request: [reply_to(request, payload) for payload in next(coming, [])]
        self.sent.clear()
        self.restart_clock()

    def _on_send(self, socket, datagram, length, peer):
        if self.send_error:
            return -self.send_error
        peer = ctypes.string_at(peer, 8)
        host, port = ".".join(map(str, peer[4:])), int.from_bytes(peer[2:4], "big")
        self.sent.append(Sent(ctypes.string_at(datagram, length), host, port, self.elapsed_ms))
        try:
            for reply in self.script(self.sent[-1].datagram):
                reply = reply if isinstance(reply, Reply) else Reply(reply)
                sender = socket_address(reply.sender, PORT) if reply.sender else peer + bytes(8)
                due = self._clock.value + int(reply.delay_ms * MS)
                self._arrivals.append(Arrival(due, socket, reply.datagram, sender))
        except Exception as error:
            self.errors.append(error)
        self._arrivals.sort(key=lambda arrival: arrival.due)
        return length

    def _next(self, socket):
        return next((arrival for arrival in self._arrivals if arrival.socket == socket), None)

    def _on_receive(self, socket, buffer, capacity, sender):
        self.looks += 1
        arrival = self._next(socket)
        if not arrival or arrival.due > self._clock.value:
            return -errno.EAGAIN
        self._arrivals.remove(arrival)
        if isinstance(arrival.datagram, int):
            return -arrival.datagram
        length = min(capacity, len(arrival.datagram))
        ctypes.memmove(buffer, arrival.datagram, length)
        ctypes.memmove(sender, arrival.sender, 16)
        return length

    def _on_poll(self, entries, count, until):
        arrivals = [self._next(entries[index].socket) for index in range(count)]
        wake = min([until, *(arrival.due for arrival in arrivals if arrival)])
        self._clock.value = max(self._clock.value, wake)
        for index, arrival in enumerate(arrivals):
            entries[index].revents = select.POLLIN if arrival and arrival.due <= self._clock.value else 0
        return sum(entries[index].revents != 0 for index in range(count))
