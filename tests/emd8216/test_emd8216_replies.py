"""No reply is ever taken for another request's."""

import socket
import time

import pytest

from support import build
from support.emd8216_script import (
    FENCE,
    IDENTIFY,
    PASSWORD,
    READ_COUNTERS,
    READ_PORT,
    agree,
    buffer,
    call,
    commands,
    open_card,
    read_port,
    reply,
    serve,
)
from support.scripted import silence


def answers_port_with(value, *, after=()):
    """Sends `after` first, as a module would that had been holding those replies."""
    held = list(after)

    def script(request):
        yield from held
        held.clear()
        yield reply(request, [request[16], value] if request[15] == READ_PORT else None)

    return script


def counters(port):
    values = buffer(32)
    return call("counter_read", 0, port, values), values.raw


@pytest.mark.parametrize("host_port", [None, 0], ids=["fixed port", "any port"])
def test_foreign_echoed_and_damaged_datagrams_are_skipped(stack, host_port):
    stranger = serve(stack, silence)

    def script(request):
        wrong = reply(request, [0, 0x66])
        stranger.socket.sendto(wrong, device.sender)
        yield from [request, b"", wrong[:33], wrong + b"\0", wrong * 50, wrong[:33] + b"\x31"]
        yield reply(request, [1, 0x66])
        yield reply(request, [0, 0x42])

    device = open_card(stack, script, host_port=host_port, timeout=20000)
    assert read_port(0) == (0, 0x42)
    assert stranger.settle() == []


def test_a_stream_of_strays_does_not_move_the_deadline(stack):
    returned = []

    def script(request):
        for _ in range(2000):
            if returned:
                return
            yield reply(request, [1, 0x66])
            time.sleep(0.01)
        yield reply(request, [0, 0x42])

    open_card(stack, script)
    returned.append(read_port(0))
    assert returned == [(310, 0xEE)]


def test_a_late_reply_is_fenced_off(stack):
    device = open_card(stack, silence)
    assert read_port(0) == (310, 0xEE)
    late = [reply(request, [0, 0x11]) for request in device.settle()]
    device.script = answers_port_with(0x22, after=late)
    assert [read_port(0), read_port(0)] == [(0, 0x22)] * 2
    assert commands(device) == [READ_PORT, READ_PORT, FENCE, READ_PORT, READ_PORT]


def test_the_reply_to_a_resend_is_fenced_off(stack):
    device = open_card(
        stack, lambda request: [reply(request, [0, 0x11])] if len(device.requests) == 2 else []
    )
    assert read_port(0) == (0, 0x11)
    device.script = answers_port_with(0x22, after=[reply(device.requests[0], [0, 0x11])])
    assert read_port(0) == (0, 0x22)


def test_a_silent_fence_keeps_the_write_unsent_and_the_next_fence_differs(stack):
    device = open_card(stack, silence)
    assert call("counter_clear", 0, 0, 0) == 310
    assert call("port_set", 0, 0, 0xFF) == 310
    assert "the request was not sent" in build.last_error()
    device.script = agree
    assert call("port_set", 0, 0, 0xFF) == 0
    assert commands(device) == [0x24, FENCE, FENCE, FENCE, 0x32]
    assert device.requests[2] != device.requests[3]


def test_a_late_acceptance_does_not_unlock_with_another_password(stack):
    device = open_card(stack, silence, unlock=False)
    assert call("security_unlock", 0, PASSWORD) == 310
    late = [reply(device.settle()[0])]

    def script(request):
        yield from late
        late.clear()
        yield reply(request, flag=0x63 if request[15] == IDENTIFY else 101)

    device.script = script
    assert call("security_unlock", 0, b"mistaken") == 308
    assert read_port(0)[0] == 3


def test_a_late_fence_reply_does_not_let_a_late_acceptance_through(stack):
    device = open_card(stack, silence, unlock=False)
    assert call("security_unlock", 0, PASSWORD) == 310
    late = [reply(request) for request in device.settle()]

    # The module answers in order: it catches up to the first of two fences, and stalls again.
    def stalling(request):
        late.append(reply(request))
        if request[15] == IDENTIFY and len(late) == 4:
            yield from late[:3]
            del late[:3]

    device.script = stalling
    assert call("security_unlock", 0, PASSWORD) == 310
    device.settle()

    def recovering(request):
        accepted = request[15] == IDENTIFY or request[7:15] == PASSWORD
        late.append(reply(request, flag=0x63 if accepted else 101))
        count = 1 if request[15] == IDENTIFY else len(late)
        yield from late[:count]
        del late[:count]

    device.script = recovering
    assert call("security_unlock", 0, b"mistaken") == 308
    assert read_port(0)[0] == 3
    assert call("security_unlock", 0, PASSWORD) == 0


def test_a_silent_fence_within_an_upload_admits_that_part_was_written(stack):
    device = open_card(stack, lambda request: [reply(request)] if len(device.requests) == 2 else [])
    assert call("standalone_config_set", 0, 4, bytes(40), 0) == 310
    assert "may or may not have been carried out" in build.last_error()
    assert commands(device) == [0x52, 0x52, FENCE, FENCE]


def test_a_refused_fence_reports_the_password(stack):
    device = open_card(stack, silence)
    assert call("standalone_enable", 0) == 310
    device.script = lambda request: [reply(request, [], flag=101)]
    assert read_port(0) == (308, 0xEE)


def test_a_queued_duplicate_is_discarded(stack):
    device = open_card(stack, lambda request: [reply(request, [0, len(device.requests)])] * 2)
    for count in range(1, 5):
        assert read_port(0) == (0, count)
        device.settle()


def test_duplicated_counters_do_not_pass_for_the_other_port(stack):
    previous = []

    def script(request):
        yield from previous
        previous[:] = [reply(request, [request[16] + 1] * 32 if request[15] == READ_COUNTERS else None)]
        yield from previous

    open_card(stack, script, timeout=20000)
    for port in [0, 1, 0, 1]:
        assert counters(port) == (0, bytes([port + 1] * 32))


def test_counters_that_a_duplicate_put_one_behind_do_not_pass_for_the_other_port(stack):
    held = []

    # The first reply comes twice. From then on, each is still on its way when the next request leaves.
    def script(request):
        count = 0x10 * request[16] + len(device.requests)
        own = reply(request, [count] * 32 if request[15] == READ_COUNTERS else None)
        yield from held
        is_behind = bool(held) and request[15] == READ_COUNTERS
        if not is_behind:
            yield own
        held[:] = [own] if is_behind or len(device.requests) == 1 else []

    device = open_card(stack, script, timeout=20000)
    assert [counters(0)[0] for _ in range(3)] == [0] * 3
    status, values = counters(1)
    assert (status, values[0] >> 4) == (0, 1)


def test_a_duplicate_misses_the_next_request_when_modules_are_polled_in_turn(stack):
    """With as many modules as pooled sockets, each would meet the same socket every time."""
    senders = []

    def script(request):
        if senders:
            device.socket.sendto(reply(request, [0, 0x66]), senders[-1])
        senders.append(device.sender)
        yield reply(request, [0, 0x42])

    device = open_card(stack, script, host_port=0, timeout=20000)
    open_card(stack, card=1, host_port=0, timeout=20000)
    for others in [15, 15, 15, 16, 16, 14, 14]:
        assert read_port(0) == (0, 0x42)
        assert {read_port(1) for _ in range(others)} == {(0, 0)}


def test_equal_counters_on_both_ports_are_believed_after_a_fence(stack):
    device = open_card(stack, lambda request: [reply(request, [] if request[15] == READ_COUNTERS else None)])
    assert [counters(0), counters(1)] == [(0, bytes(32))] * 2
    assert commands(device) == [READ_COUNTERS, READ_COUNTERS, FENCE, READ_COUNTERS]


def test_on_any_host_port_even_a_reordered_reply_is_harmless(stack):
    earlier = []

    def script(request):
        for sender in earlier[-10:]:
            device.socket.sendto(reply(request, [0, 0x66]), sender)
        earlier.append(device.sender)
        yield reply(request, [0, 0x42])

    device = open_card(stack, script, host_port=0, timeout=20000)
    assert {read_port(0) for _ in range(100)} == {(0, 0x42)}


def test_a_new_port_may_acknowledge_the_change(stack):
    moved = serve(stack, answers_port_with(0x42))
    old = open_card(stack, lambda request: moved.socket.sendto(reply(request), old.sender) and [])
    assert call("change_socket_port", 0, moved.port) == 0
    assert read_port(0) == (0, 0x42)
    assert commands(old) == [0x03]


def test_the_card_follows_a_new_address(stack):
    old = open_card(stack)
    serve(stack, answers_port_with(0x42), ("127.0.0.2", old.port))
    assert call("change_IP", 0, socket.inet_aton("127.0.0.2")) == 0
    assert read_port(0) == (0, 0x42)
