"""Repeats, silence, healing, threads and waiting. Replies and the host process have files of their own."""

import contextlib
import resource
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.device_api import read_many, try_open
from support.emd8216_script import (
    PASSWORD,
    READ_PORT,
    agree,
    buffer,
    call,
    commands,
    initial,
    open_card,
    read_port,
    reply,
    serve,
)
from support.library import NO_REPLY, lib
from support.scripted import silence
from support.udp_device import UdpDevice, free_port

ONCE = [
    ("reboot",),
    ("change_socket_port", 7000),
    ("change_IP", socket.inet_aton("127.0.0.9")),
    ("password_change", PASSWORD, b"new-word"),
    ("password_set_default",),
    ("subnet_mask_set", socket.inet_aton("255.0.0.0")),
    ("counter_clear", 0, 1),
    ("standalone_enable",),
    ("host_connection_clear", bytes(4)),
]
TWICE = [("port_set", 0, 1), ("point_set", 0, 1, 1), ("WDT_enable",), ("counter_read", 0, buffer(32))]


def test_only_what_is_safe_is_sent_again(stack):
    calls, host_port = ONCE + TWICE, free_port()
    devices = [open_card(stack, silence, card, host_port) for card in range(len(calls))]
    with ThreadPoolExecutor(len(calls)) as pool:
        statuses = pool.map(lambda card: call(calls[card][0], card, *calls[card][1:]), range(len(calls)))
    assert set(statuses) == {310}
    assert [len(device.settle()) for device in devices] == [1] * len(ONCE) + [2] * len(TWICE)

    # The outcome is unknown, so each card keeps its old address and password.
    for card, device in enumerate(devices):
        device.script = agree
        assert read_port(card)[0] == 0
        assert device.settle()[-1][7:16] == PASSWORD + bytes([READ_PORT])


def test_an_idle_or_closing_card_sends_nothing(stack):
    device = open_card(stack)
    assert call("WDT_enable", 0) == 0
    time.sleep(1.5)
    assert call("security_status_read", 0, buffer(1)) == 0
    assert call("close", 0) == 0
    assert commands(device) == [0x60]


def test_a_module_that_went_away_costs_only_the_call_that_met_it(stack):
    with UdpDevice(agree) as device:
        for card, host_port in enumerate([free_port(), 0]):
            assert initial(card, device, host_port) == 0
            stack.callback(call, "close", card)
            assert call("security_unlock", card, PASSWORD) == 0
    assert [read_port(0)[0], read_port(1)[0]] == [310, 310]
    serve(stack, agree, (device.host, device.port))
    assert [read_port(0), read_port(1)] == [(0, 0), (0, 0)]


def stall(stack, card, host_port):
    """Opens a card whose module answers only once the returned event is set."""
    asked, release = threading.Event(), threading.Event()

    def script(request):
        asked.set()
        release.wait(30)
        yield reply(request, [0, 0x42])

    return open_card(stack, script, card, host_port, timeout=50000), asked, release


def test_cards_on_one_host_port_each_get_their_own_replies(stack):
    host_port = free_port()
    for card in range(8):
        open_card(
            stack, lambda request, card=card: [reply(request, [0, card])], card, host_port, timeout=50000
        )
    with ThreadPoolExecutor(8) as pool:
        seen = list(pool.map(lambda card: {read_port(card) for _ in range(500)}, range(8)))
    assert seen == [{(0, card)} for card in range(8)]


def test_two_card_ids_on_one_module_take_turns(stack):
    overlaps = []

    def script(request):
        time.sleep(0.002)
        with contextlib.suppress(BlockingIOError):
            overlaps.append(device.socket.recv(64, socket.MSG_PEEK | socket.MSG_DONTWAIT))
        yield reply(request)

    device = open_card(stack, timeout=50000)
    assert initial(1, device, free_port(), 50000) == 0
    stack.callback(call, "close", 1)
    assert call("security_unlock", 1, PASSWORD) == 0
    device.script = script
    with ThreadPoolExecutor(4) as pool:
        statuses = set(pool.map(lambda turn: read_port(turn % 2)[0], range(100)))
    assert (statuses, overlaps) == ({0}, [])


def test_a_program_transfer_is_not_interleaved(stack):
    device = open_card(stack, timeout=50000)
    with ThreadPoolExecutor(2) as pool:
        polls = pool.submit(lambda: {read_port(0)[0] for _ in range(200)})
        assert call("standalone_config_set", 0, 32, bytes(320), 0) == 0
    assert polls.result() == {0}
    assert b"\x52" * 16 in bytes(request[15] for request in device.settle())


def test_a_slow_module_holds_up_no_other_on_its_host_port(stack):
    host_port = free_port()
    _, asked, release = stall(stack, 0, host_port)
    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(read_port, 0)
        asked.wait(30)
        open_card(stack, agree, 1, host_port, timeout=50000)
        assert read_port(1) == (0, 0)
        assert not slow.done()
        release.set()
    assert slow.result() == (0, 0x42)


def test_a_call_that_gives_up_hands_the_host_port_to_one_that_still_waits(stack):
    host_port, first_asked = free_port(), threading.Event()
    open_card(stack, lambda _: first_asked.set() or [], 0, host_port)
    _, asked, release = stall(stack, 1, host_port)
    with ThreadPoolExecutor(2) as pool:
        first = pool.submit(read_port, 0)
        first_asked.wait(30)
        time.sleep(0.1)
        second = pool.submit(read_port, 1)
        asked.wait(30)
        assert first.result()[0] == 310
        release.set()
        # Left asleep, it would find its reply only when its re-send is due, after 25 s.
        assert second.result(15) == (0, 0x42)


def test_closing_under_waiting_threads(stack):
    device, asked, release = stall(stack, 0, free_port())
    with ThreadPoolExecutor(2) as pool:
        in_flight = pool.submit(read_port, 0)
        asked.wait(30)
        queued = pool.submit(call, "port_set", 0, 0, 0xFF)
        time.sleep(0.1)
        assert call("close", 0) == 0
        assert not in_flight.done()
        release.set()
    assert (in_flight.result(), queued.result()) == ((0, 0x42), 300)
    assert commands(device) == [READ_PORT]


def assert_waits_asleep(wait, status):
    before = resource.getrusage(resource.RUSAGE_THREAD)
    assert wait()[0] == status
    after = resource.getrusage(resource.RUSAGE_THREAD)
    # Spinning would use the whole second, and polling would go to sleep many times.
    assert after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime < 0.05
    assert after.ru_nvcsw - before.ru_nvcsw < 20


@pytest.mark.parametrize("host_port", [None, 0], ids=["fixed port", "any port"])
def test_a_wait_neither_spins_nor_polls(stack, host_port):
    open_card(stack, silence, host_port=host_port)
    assert_waits_asleep(lambda: read_port(0), 310)


def test_nor_does_a_wait_behind_another_thread_on_one_host_port(stack):
    host_port = free_port()
    for card in range(2):
        open_card(stack, silence, card, host_port)
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda card: assert_waits_asleep(lambda: read_port(card), 310), range(2)))


def test_nor_does_a_sweep(stack):
    device = serve(stack)
    status, handle = try_open(f"emd8216://127.0.0.1:{device.port}?password=12345678&timeout=2000")
    assert status == 0
    stack.callback(lib.fieldio_close, handle)
    device.script = silence
    assert_waits_asleep(lambda: read_many([handle]), NO_REPLY)
