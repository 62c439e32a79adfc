"""A TCP peer on loopback that does whatever a test scripts."""

import contextlib
import ctypes
import socket
import struct
import threading

from .scripted import ScriptedDevice

SO_ATTACH_FILTER, SO_DETACH_FILTER, BPF_RETURN = 26, 27, 6


class TcpDevice(ScriptedDevice):
    """Serves one connection after another. A script may end one with HANG_UP.

    A request is a line without its CR, or with `lines=False` whatever one write brought. Each client is
    first sent `greeting`.
    """

    def __init__(self, script, lines=True, port=0, greeting=b"", host="127.0.0.1"):
        super().__init__(script)
        self.lines, self.greeting, self.connections = lines, greeting, 0
        self.listener = socket.create_server((host, port))
        self.port = self.listener.getsockname()[1]
        self.hung_up = threading.Event()
        self._connection = None
        self._thread = threading.Thread(target=self._accept, daemon=True)
        self._thread.start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                self._connection = self.listener.accept()[0]
                self.connections += 1
                with self._keeping_errors(), self._connection, contextlib.suppress(OSError):
                    self._connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    self._serve()
                self.hung_up.set()

    def _serve(self):
        if self.greeting:
            self.send(self.greeting)
        unfinished = b""
        while data := self._connection.recv(4096):
            *requests, unfinished = (unfinished + data).split(b"\r") if self.lines else (data, b"")
            if not all(map(self._play, requests)):
                return

    def send(self, data):
        self._connection.sendall(data, socket.MSG_NOSIGNAL)

    def hang_up(self):
        self.hung_up.clear()
        self._connection.shutdown(socket.SHUT_RDWR)
        assert self.hung_up.wait(30)

    def _stop(self):
        for end in filter(None, [self.listener, self._connection]):
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)
        self._thread.join()
        self.listener.close()


def pull_cable(connection):
    """Drops all that comes to this socket, so that nothing is acknowledged."""
    drop_all = ctypes.create_string_buffer(struct.pack("HBBI", BPF_RETURN, 0, 0, 0))
    connection.setsockopt(
        socket.SOL_SOCKET, SO_ATTACH_FILTER, struct.pack("HP", 1, ctypes.addressof(drop_all))
    )


def plug_cable(connection):
    connection.setsockopt(socket.SOL_SOCKET, SO_DETACH_FILTER, 0)
