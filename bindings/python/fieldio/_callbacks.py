"""Carries an exception in a callback, Ctrl+C too, out of the call that made the callback.

ctypes would print it and let the call go on. A signal that came during the call is handled as the callback is
entered, before any `try` in it, so signal handlers are wrapped as well.
"""

from __future__ import annotations

import contextlib
import signal
import threading
from collections.abc import Iterator
from typing import Any, Callable

# What a callback with a result returns to end its call.
STOP = 1


class _Call:
    """A call that may make callbacks."""

    error: BaseException | None = None
    is_in_callback = False


_running = threading.local()


def callback_type(plain: Any) -> Any:
    """The ctypes function type `plain`, for Python functions that may raise."""

    class Callback(plain):  # type: ignore[misc]
        _argtypes_, _restype_, _flags_ = plain._argtypes_, plain._restype_, plain._flags_

        def __new__(cls, *source: Any) -> Any:
            if len(source) == 1 and callable(source[0]):
                source = (_catching(source[0]),)
            return super().__new__(cls, *source)

    return Callback


def _catching(function: Callable[..., Any]) -> Callable[..., Any]:
    def callback(*arguments: Any) -> Any:
        call = getattr(_running, "call", None)
        if call is None:
            return function(*arguments)
        if call.error is None:
            try:
                call.is_in_callback = True
                result = function(*arguments)
                call.is_in_callback = False
                return 0 if result is None else result
            except BaseException as error:
                call.is_in_callback, call.error = False, error
        return STOP

    return callback


def _deferring(handler: Callable[..., Any], call: _Call) -> Callable[..., None]:
    def handle(*arguments: Any) -> None:
        try:
            handler(*arguments)
        except BaseException as error:
            if call.is_in_callback:
                raise
            call.error = call.error or error

    return handle


_SIGNALS = [
    getattr(signal, name)
    for name in ("SIGINT", "SIGTERM", "SIGBREAK", "SIGHUP", "SIGQUIT", "SIGALRM", "SIGUSR1", "SIGUSR2")
    if hasattr(signal, name)
]


@contextlib.contextmanager
def raising_from_callbacks() -> Iterator[None]:
    """Raises, when the block ends, the first exception of a callback or signal handler within it."""
    call, outer = _Call(), getattr(_running, "call", None)
    wrapped = []
    try:
        _running.call = call
        # Only the main thread handles signals.
        for number in _SIGNALS if threading.current_thread() is threading.main_thread() else []:
            if callable(handler := signal.getsignal(number)):
                wrapped.append((number, handler, wrapper := _deferring(handler, call)))
                signal.signal(number, wrapper)
        yield
    finally:
        _running.call = outer
        for number, handler, wrapper in wrapped:
            # A callback may have set a handler of its own.
            if signal.getsignal(number) is wrapper:
                signal.signal(number, handler)
    if call.error is not None:
        raise call.error
