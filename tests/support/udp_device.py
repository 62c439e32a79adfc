"""A UDP peer on loopback that does whatever a test scripts."""

from __future__ import annotations

import socket
import threading

from .scripted import Script, ScriptedDevice

Address = tuple[str, int]


def free_port() -> int:
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class UdpDevice(ScriptedDevice):
    """Each datagram is a request. `sender` is where the latest came from."""

    def __init__(self, script: Script, address: Address = ("127.0.0.1", 0)) -> None:
        super().__init__(script)
        self.sender: Address = ("", 0)
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self.socket.bind(address)
        self.host, self.port = self.socket.getsockname()
        self._settled = threading.Event()
        self._closing = False
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def _serve(self) -> None:
        while not self._closing:
            request, sender = self.socket.recvfrom(65536)
            if sender == (self.host, self.port):
                self._settled.set()
                continue
            self.sender = sender
            with self._keeping_errors():
                self._play(request)

    def send(self, data: bytes) -> None:
        self.socket.sendto(data, self.sender)

    def settle(self) -> list[bytes]:
        """Waits until all that was sent so far has been handled, and returns `requests`."""
        self._settled.clear()
        self.socket.sendto(b"", (self.host, self.port))
        if not self._settled.wait(30):
            raise TimeoutError("the script is stuck")
        return self.requests

    def _stop(self) -> None:
        self._closing = True
        self.socket.sendto(b"", (self.host, self.port))
        self._thread.join()
        self.socket.close()
