"""A UDP peer on loopback that does whatever a test scripts."""

from __future__ import annotations

import socket
import threading
from collections.abc import Callable, Iterable

Address = tuple[str, int]


class UdpDevice:
    """Calls `script(request)` for each datagram and sends back the datagrams it returns or yields.

    `requests` lists all that arrived, and `sender` is where the latest came from.
    """

    def __init__(
        self, script: Callable[[bytes], Iterable[bytes]], address: Address = ("127.0.0.1", 0)
    ) -> None:
        self.script = script
        self.requests: list[bytes] = []
        self.sender: Address = ("", 0)
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self.socket.bind(address)
        self.host, self.port = self.socket.getsockname()
        self._settled = threading.Event()
        self._closing = False
        self._error: Exception | None = None
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def _serve(self) -> None:
        while not self._closing:
            request, sender = self.socket.recvfrom(65536)
            if sender == (self.host, self.port):
                self._settled.set()
                continue
            self.sender = sender
            self.requests.append(request)
            try:
                for reply in self.script(request):
                    self.socket.sendto(reply, sender)
            except Exception as error:
                self._error = error

    def settle(self) -> list[bytes]:
        """Waits until all that was sent so far has been handled, and returns `requests`."""
        self._settled.clear()
        self.socket.sendto(b"", (self.host, self.port))
        if not self._settled.wait(30):
            raise TimeoutError("the script is stuck")
        return self.requests

    def close(self) -> None:
        self._closing = True
        self.socket.sendto(b"", (self.host, self.port))
        self._thread.join()
        self.socket.close()
        if self._error:
            raise self._error

    def __enter__(self) -> UdpDevice:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
