"""The troubles of a serial line, over every API of the built library and real sockets and ptys."""

import contextlib
import itertools
import time

import pytest

from support import build
from support.far_end import PORT_KINDS, answer, far_end, inputs_of, modules
from support.l8000_api import PROTOTYPES, RTU, call, open_bus
from support.library import PATIENT_MS, Failure
from support.line_users import USERS

HASTY_MS = 40


def every_api(*kinds):
    """Each API on one of these ports in turn."""
    return pytest.mark.parametrize(("api", "kind"), list(zip(USERS, itertools.cycle(kinds))))


@contextlib.contextmanager
def opened(api, kind, script, timeout_ms, **settings):
    with far_end(kind, script) as line:
        with build.settings(**settings):
            user = USERS[api](line.path, timeout_ms)
        with user:
            yield line, user


@every_api(*PORT_KINDS)
@pytest.mark.parametrize("noise", [b"", b"\0"], ids=["clean", "noisy"])
def test_an_echo_that_trickles_in_acknowledges_nothing(api, kind, noise):
    def echo(request):
        return [piece for byte in noise + request for piece in (bytes([byte]), 0.001)]

    with opened(api, kind, echo, HASTY_MS) as (_, user):
        assert [user.write(1), user.write(2)] == [False, False]


def test_no_rtu_call_of_the_l8000_succeeds_on_an_echo():
    def argument(parameter):
        return (
            "A" if "char" in parameter else 1000 if "_ms" in parameter else 9600 if "baud" in parameter else 1
        )

    sends_nothing = ("detach", "get_model", "use_commands")
    with far_end("pty", lambda request: [request]) as line:
        for name, (handle, *parameters) in PROTOTYPES.items():
            if handle == "int32_t module" and name not in (*sends_nothing, "read_counters"):
                inputs = [
                    each for each in parameters if "const" in each or not ("*" in each or "capacity" in each)
                ]
                with contextlib.ExitStack() as stack:
                    module = call("attach", open_bus(stack, line.path, 1, 115_200), 1, "8055", RTU)
                    with pytest.raises(Failure):
                        call(name, module, *map(argument, inputs))
        assert len(line.settle()) > 30


@every_api("tcp", "rfc2217")
def test_a_kept_reply_that_meets_the_first_request_is_not_taken(api, kind):
    count = itertools.count()

    def server(request):
        stale = answer(request).replace(b"22", b"33") if request[:1] in b"$@" else USERS[api].stale_reply
        return [stale, 0.01, answer(request)] if next(count) == 0 else modules(request)

    with opened(api, kind, server, PATIENT_MS) as (_, user):
        assert user.read(2) in (inputs_of(2), None)
        assert [user.read(1), user.read(2)] == [inputs_of(1), inputs_of(2)], build.last_error()


TEXT_APIS = ["ascii", "dcon", "dcon-text"]
BANNERS = [b"ready>\r\n", b"Welcome!\r\n", b"<HB>\r\n", b"OK?\r\n"]


@pytest.mark.parametrize("banner", BANNERS)
@pytest.mark.parametrize("api", TEXT_APIS)
def test_a_banner_that_ends_like_a_reply_is_skipped(api, banner):
    with opened(api, "pty", lambda request: [banner, 0.005, *modules(request)], PATIENT_MS) as (_, user):
        assert [user.read(1), user.write(2), user.read(2)] == [inputs_of(1), True, inputs_of(2)]


@pytest.mark.parametrize("api", ["ascii", "dcon"])
def test_heartbeats_neither_acknowledge_a_write_nor_keep_it_waiting(api):
    beats = []

    def heartbeats(_):
        while len(beats) < 100 and not done:
            beats.append(True)
            yield from (b"<alive>\r\n", 0.02)

    done = False
    with opened(api, "pty", heartbeats, 100) as (_, user):
        written, done = user.write(1), True
    assert not written and len(beats) < 100


@pytest.mark.parametrize("api", ["ascii", "dcon"])
def test_one_stray_in_a_poll_does_not_shift_the_later_reads(api):
    count = itertools.count()

    def bus(request):
        stray = [answer(request).replace(b"11", b"33")] if next(count) == 2 else []
        return [*stray, 0.15, *modules(request)]

    with opened(api, "pty", bus, PATIENT_MS) as (_, user):
        assert [user.read(address) for address in (1, 2) * 3] == [inputs_of(1), inputs_of(2)] * 3


@every_api("rfc2217", "tcp")
def test_a_dead_session_is_replaced(api, kind):
    with opened(api, kind, modules, 100) as (line, user):
        assert any(user.read(1) == inputs_of(1) for _ in range(20))
        line.dead.add(len(line.connections) - 1)
        assert any(user.read(1) == inputs_of(1) for _ in range(40)), build.last_error()


def test_a_dead_session_is_replaced_for_a_program_that_receives_only_briefly():
    with opened("dcon-halves", "tcp", modules, 50) as (line, user):
        assert any(user.read(1) == inputs_of(1) for _ in range(40))
        line.dead.add(len(line.connections) - 1)
        assert any(user.read(1) == inputs_of(1) for _ in range(40)), build.last_error()


@every_api(*PORT_KINDS)
def test_the_gap_comes_before_every_request(api, kind):
    with opened(api, kind, modules, PATIENT_MS, serial_gap="60") as (line, user):
        assert user.write(1) and user.read(2) == inputs_of(2), build.last_error()
        assert min(later - earlier for earlier, later in zip(line.arrivals, line.arrivals[1:])) >= 0.06


@every_api("tcp", "rfc2217")
def test_the_connect_delay_comes_before_the_first_request(api, kind):
    started = time.monotonic()
    with opened(api, kind, modules, PATIENT_MS, connect_delay="250") as (line, user):
        assert user.read(1) == inputs_of(1), build.last_error()
        assert line.arrivals[0] - started >= 0.25
