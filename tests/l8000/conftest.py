import contextlib

import pytest

from support.l8000_api import ASCII, call, line, open_bus, rtu
from support.library import PATIENT_MS
from support.pty_device import PtyDevice
from support.scripted import silence


class ScriptedBus(PtyDevice):
    """A pty that answers nothing at first. The buses opened on it close with `stack`."""

    def __init__(self, stack):
        super().__init__(silence)
        self.stack = stack

    def open(self, timeout_ms=PATIENT_MS, baud=115200, port=None):
        return open_bus(self.stack, port or self.path, timeout_ms, baud)

    def attach(self, model, protocol, address=1, **options):
        return call("attach", self.open(**options), address, model, protocol)

    def answer(self, *steps):
        """Every request gets these bytes and pauses."""
        self.script = lambda request: steps

    @contextlib.contextmanager
    def conversation(self, *exchanges):
        """The block must send exactly these requests, in order. Each gets its reply, if it has one."""
        self.settle().clear()
        replies = iter(reply for _, reply in exchanges)
        self.script = lambda request: filter(None, [next(replies, None)])
        yield
        assert self.settle() == [request for request, _ in exchanges]

    def ascii_conversation(self, *exchanges, protocol=ASCII):
        frames = [[text and line(text, protocol) for text in exchange] for exchange in exchanges]
        return self.conversation(*frames)

    def rtu_conversation(self, *exchanges):
        return self.conversation(*[[text and rtu(text) for text in exchange] for exchange in exchanges])


@pytest.fixture
def device(stack):
    return stack.enter_context(ScriptedBus(stack))
