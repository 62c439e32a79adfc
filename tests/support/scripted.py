"""What the scripted UDP, TCP, pty and device-server peers share."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Callable, Iterable, Iterator

HANG_UP = object()
Script = Callable[[bytes], Iterable[object]]


def silence(_request: bytes) -> list[bytes]:
    return []


class ScriptedDevice(contextlib.AbstractContextManager):
    """Calls `script(request)` for each request. Of what it returns or yields, bytes are sent and a number is
    a pause in seconds. `close` raises what the script raised.

    `requests` lists all that arrived, and `arrivals` when, by `time.monotonic`.
    """

    def __init__(self, script: Script) -> None:
        self.script = script
        self.requests: list[bytes] = []
        self.arrivals: list[float] = []
        self._error: Exception | None = None

    def send(self, data: bytes) -> None:
        raise NotImplementedError

    def _stop(self) -> None:
        raise NotImplementedError

    def _play(self, request: bytes) -> bool:
        """Returns False at a HANG_UP."""
        self.arrivals.append(time.monotonic())
        self.requests.append(request)
        for step in self.script(request):
            if step is HANG_UP:
                return False
            time.sleep(step) if isinstance(step, (int, float)) else self.send(step)
        return True

    @contextlib.contextmanager
    def _keeping_errors(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self._error = error

    def close(self) -> None:
        self._stop()
        if self._error:
            raise self._error

    def __exit__(self, *_: object) -> None:
        self.close()
