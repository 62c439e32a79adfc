"""One scripted serial line behind any kind of port, and modules that share no code with the library."""

from __future__ import annotations

import contextlib
import queue
import re
import socket
import threading
import time

from .hei_api import reply_to
from .l8000_api import rtu
from .pty_device import PtyDevice
from .scripted import Script, ScriptedDevice

PORT_KINDS = ["pty", "tcp", "rfc2217"]
TELNET_COMMAND = re.compile(rb"(?s)\xff\xff|\xff[\xfb-\xfe].|\xff\xfa(?:[^\xff]|\xff\xff)*\xff\xf0")


def inputs_of(address: int) -> int:
    return 0x11 * address


def answer(request: bytes) -> bytes:
    """What an 8055 at any address says in ASCII or RTU, or an EBC whose V2000 + n holds module n's inputs."""
    if request.startswith(b"HAP"):
        return reply_to(request, bytes([0, 0, inputs_of(request[15]), 0] if request[9] == 0x25 else [0, 0]))
    if rtu(request[:-2].hex()) == request:
        address, function = request[:2]
        data = {1: [(request[-3] + 7) // 8], 3: [2 * request[-3]]}.get(function - (function in (2, 4)))
        body = bytes(data + [inputs_of(address)] * data[0]) if data else request[2:6]
        return rtu((request[:2] + body).hex()) if address else b""
    if not (command := re.fullmatch(rb"([$#@~])([0-9A-F]{2})(.*)\r", request)):
        return b""
    leader, address, rest = command.groups()
    levels = b"00%02X" % inputs_of(int(address, 16))
    named = {b"M": b"8055", b"2": b"400600", b"F": b"D04.06"}
    if leader == b"$":
        return b"!%s00\r" % levels if rest == b"6" else b"!%s%s\r" % (address, named.get(rest, b""))
    return b"!%s\r" % address if leader == b"~" else b">%s\r" % (b"" if rest else levels)


def modules(request: bytes) -> list[bytes]:
    """The script of a healthy line."""
    return [answer(request)]


class DeviceServer(ScriptedDevice):
    """Open `path`. What it sends while no client is there is kept for the next."""

    def __init__(self, script: Script, scheme: str) -> None:
        super().__init__(script)
        self.is_telnet = scheme == "rfc2217"
        self.connections: list[socket.socket] = []
        self.connected_at: list[float] = []
        # Connections, by their number from 0, whose bytes no longer reach the line.
        self.dead: set[int] = set()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.path = f"{scheme}://127.0.0.1:{self._listener.getsockname()[1]}"
        self._client: socket.socket | None = None
        self._kept, self._lock = b"", threading.RLock()
        self._line: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        for work in (self._accept, self._run_script):
            threading.Thread(target=work, daemon=True).start()

    def _accept(self) -> None:
        with contextlib.suppress(OSError):
            while True:
                client = self._listener.accept()[0]
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                with self._lock:
                    self.connected_at.append(time.monotonic())
                    self.connections.append(client)
                    self._client, kept, self._kept = client, self._kept, b""
                    self.send(kept)
                threading.Thread(target=self._receive, args=[client], daemon=True).start()

    def _receive(self, client: socket.socket) -> None:
        def negotiate(command: re.Match[bytes]) -> bytes:
            verb, text = command[0][1], command[0]
            if verb in (0xFB, 0xFD):
                client.sendall(bytes([0xFF, 0xFB + 0xFD - verb, text[2]]))
            elif verb == 0xFA:
                client.sendall(text[:3] + bytes([text[3] + 100]) + text[4:])
            return b"\xff" * (verb == 0xFF)

        with contextlib.suppress(OSError):
            while data := client.recv(4096):
                data = TELNET_COMMAND.sub(negotiate, data) if self.is_telnet else data
                if data and self.connections.index(client) not in self.dead:
                    self._line.put(data)
        with self._lock:
            self._client = None if self._client is client else self._client

    def _run_script(self) -> None:
        while request := self._line.get():
            with self._keeping_errors():
                self._play(request)

    def send(self, data: bytes) -> None:
        with self._lock, contextlib.suppress(OSError):
            if self._client:
                self._client.sendall(data.replace(b"\xff", b"\xff\xff") if self.is_telnet else data)
            else:
                self._kept += data

    def hang_up(self) -> None:
        with self._lock, contextlib.suppress(OSError):
            client, self._client = self._client, None
            if client:
                client.shutdown(socket.SHUT_RDWR)

    def _stop(self) -> None:
        self._line.put(b"")
        for each in (self._listener, *self.connections):
            with each, contextlib.suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)


def far_end(kind: str, script: Script) -> PtyDevice | DeviceServer:
    return PtyDevice(script) if kind == "pty" else DeviceServer(script, kind)
