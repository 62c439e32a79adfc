"""A serial peer on a pseudo-terminal that does whatever a test scripts."""

from __future__ import annotations

import contextlib
import fcntl
import os
import queue
import select
import struct
import tempfile
import threading
import tty

from .scripted import Script, ScriptedDevice

TCGETS2 = 0x802C542A


def descriptors_of(terminal: str) -> int:
    """How often this process has a terminal open."""
    targets = []
    for name in os.listdir("/proc/self/fd"):
        with contextlib.suppress(OSError):
            targets.append(os.readlink(f"/proc/self/fd/{name}"))
    return sum(target.split()[0] == terminal for target in targets)


class PtyDevice(ScriptedDevice):
    """Open `path`. A request ends with `terminator`, or without one is whatever one read brings."""

    def __init__(self, script: Script, terminator: bytes | None = None) -> None:
        super().__init__(script)
        self.terminator = terminator
        self._folder = tempfile.TemporaryDirectory(prefix="fieldio-pty-")
        self.path = os.path.join(self._folder.name, "port")
        self._plugged = False
        self.plug()

    def plug(self) -> None:
        """Makes `path` lead to a new pty, as when an adapter is plugged in."""
        # The near end stays open here, or the far end would fail whenever no program has the port.
        self._master, self._slave = os.openpty()
        tty.setraw(self._slave)
        self.terminal = os.ttyname(self._slave)
        os.symlink(self.terminal, self.path)
        self._woken, self._wake = os.pipe()
        self._waiters: queue.SimpleQueue[threading.Event | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()
        self._plugged = True

    def unplug(self) -> None:
        """Removes `path` and hangs up on whoever has it open. Not to be called from the script."""
        self._waiters.put(None)
        os.write(self._wake, b".")
        self._thread.join()
        os.unlink(self.path)
        for descriptor in (self._master, self._slave, self._woken, self._wake):
            os.close(descriptor)
        self._plugged = False

    def _serve(self) -> None:
        poller = select.poll()
        poller.register(self._woken, select.POLLIN)
        poller.register(self._master, select.POLLIN)
        pending = b""
        while True:
            if self._master in dict(poller.poll()):
                pending = self._handle_requests(pending + os.read(self._master, 65536))
                continue
            os.read(self._woken, 1)
            waiter = self._waiters.get()
            if waiter is None:
                return
            waiter.set()

    def _handle_requests(self, pending: bytes) -> bytes:
        """Returns the start of a request that is not whole yet."""
        while pending:
            request, end, pending = (
                pending.partition(self.terminator) if self.terminator else (b"", pending, b"")
            )
            if not end:
                return request
            with self._keeping_errors():
                self._play(request + end)
        return b""

    def send(self, data: bytes) -> None:
        while data:
            data = data[os.write(self._master, data) :]

    def deliver(self, data: bytes) -> None:
        """Sends bytes, and waits until the port has them."""
        self.send(data)
        assert select.select([self._slave], [], [], 30)[0]

    def settle(self) -> list[bytes]:
        """Waits until all that was sent so far has been handled, and returns `requests`."""
        settled = threading.Event()
        self._waiters.put(settled)
        os.write(self._wake, b".")
        if not settled.wait(30):
            raise TimeoutError("the script is stuck")
        return self.requests

    def _termios(self) -> tuple[int, ...]:
        return struct.unpack("4I20x2I", fcntl.ioctl(self._slave, TCGETS2, bytes(44)))

    @property
    def baud(self) -> int:
        """The rate that the program has set."""
        return self._termios()[5]

    @property
    def flags(self) -> tuple[int, int]:
        """`c_iflag` and `c_cflag`. A pty forgets parity and character size."""
        return self._termios()[0], self._termios()[2]

    def _stop(self) -> None:
        if self._plugged:
            self.unplug()
        self._folder.cleanup()
