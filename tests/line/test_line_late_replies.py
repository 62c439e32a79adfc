"""A reply may come for two timeouts after its request, however early and by whatever API its call ended."""

import itertools
import os
import time

import pytest

from support import build
from support.far_end import answer, far_end, inputs_of
from support.library import PATIENT_MS
from support.line_users import USERS

HASTY_MS = 150
STRAYS = {
    "echo": lambda request: request,
    "noise": lambda request: b"\xfe\r",
    "damage": lambda request: answer(request)[:1] + b"\x7f" + answer(request)[2:],
    "silence": lambda request: b"",
}


class LateModule:
    """Gives the first request only a stray. If the next one comes too soon, the real reply meets it."""

    def __init__(self, stray):
        self.stray, self.held, self.may_answer_until = stray, None, None

    def __call__(self, request):
        if self.held is None:
            self.held = answer(request)
            return [self.stray(request)]
        late, self.held = self.held * (time.monotonic() < self.may_answer_until), b""
        return [late, 0.05 * bool(late), answer(request)]

    def ask(self, user):
        self.may_answer_until = time.monotonic() + 2 * HASTY_MS / 1000
        assert user.read(1) is None


# The text calls do not judge a line that starts like a reply, so they would hand the damaged one over.
@pytest.mark.parametrize(
    ("api", "stray"),
    [
        *itertools.product(["ascii", "dcon"], ["echo", "noise", "damage"]),
        *itertools.product(["dcon-text", "dcon-halves"], ["echo", "noise"]),
    ],
)
def test_a_stray_does_not_shorten_the_wait(api, stray):
    module = LateModule(STRAYS[stray])
    with far_end("pty", module) as line, USERS[api](line.path, HASTY_MS) as user:
        module.ask(user)
        assert user.read(2) in (inputs_of(2), None)
        assert len(line.settle()) > 1


@pytest.mark.parametrize(
    ("first", "second", "kind"),
    [
        ("ascii", "dcon-text", "pty"),
        ("dcon-halves", "ascii", "tcp"),
        ("dcon", "dcon", "rfc2217"),
        ("dcon-text", "dcon-halves", "pty"),
        ("hei", "hei", "pty"),
    ],
)
def test_nor_does_opening_the_port_again_under_another_name(first, second, kind):
    module = LateModule(STRAYS["silence"])
    with far_end(kind, module) as line:
        with USERS[first](line.path, HASTY_MS) as user:
            module.ask(user)
        alias = os.path.realpath(line.path) if kind == "pty" else line.path.replace("127.0.0.1", "localhost")
        with USERS[second](alias, PATIENT_MS) as user:
            assert user.read(2) == inputs_of(2), build.last_error()
