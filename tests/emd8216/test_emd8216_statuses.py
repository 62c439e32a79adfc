"""What the vectors leave out: null pointers, bad or locked CardIDs, opening, and further checks."""

import os
import re
import socket

import pytest

from support import build
from support.emd8216_script import (
    PASSWORD,
    buffer,
    call,
    commands,
    initial,
    open_card,
    read_port,
    reply,
    serve,
)
from support.scripted import silence
from support.udp_device import free_port

HEADER = (build.ROOT / "include" / "EMD8216.h").read_text()
FUNCTIONS = {
    name: parameters.split(", ")[1:]
    for name, parameters in re.findall(r"FIELDIO_STDCALL EMD8216_(\w+)\((.*)\);", HEADER)
    if name != "initial"
}
WORK_LOCKED = {"close", "security_unlock", "security_status_read", "password_change", "password_set_default"}


def is_pointer(parameter):
    return "*" in parameter or "[" in parameter


POINTERS = [
    (name, place) for name in FUNCTIONS for place, each in enumerate(FUNCTIONS[name]) if is_pointer(each)
]


def valid_arguments(name):
    if name == "password_change":
        return [PASSWORD, buffer(8)]
    return [buffer(768) if is_pointer(each) else 2000 if "u16" in each else 1 for each in FUNCTIONS[name]]


def assert_refused(name, card, arguments, status, cause):
    assert call(name, card, *arguments) == status, name
    assert re.search(f"^EMD8216_.*CardID {card}.*{cause}", build.last_error())
    for argument in arguments:
        assert set(getattr(argument, "raw", b"\xee")) == {0xEE}, name


def test_the_header_has_every_function():
    assert len(FUNCTIONS) + 1 == 35 + 6 + 9


def test_bad_and_closed_card_ids(stack):
    device = open_card(stack, card=5)
    assert call("close", 5) == 0
    for name in FUNCTIONS:
        for card, cause in [(5, "not open"), (1999, "not open"), (2000, "range"), (0xFFFFFFFF, "range")]:
            assert_refused(name, card, valid_arguments(name), 300, cause)
    assert commands(device) == []


@pytest.mark.parametrize("name", sorted(FUNCTIONS.keys() - WORK_LOCKED))
def test_a_locked_card_comes_before_bad_arguments(stack, name):
    device = open_card(stack, unlock=False)
    assert_refused(name, 0, valid_arguments(name), 3, "locked")
    assert_refused(name, 0, [None if is_pointer(each) else 9 for each in FUNCTIONS[name]], 3, "locked")
    assert commands(device) == []


@pytest.mark.parametrize(("name", "position"), POINTERS)
def test_each_null_pointer(stack, name, position):
    device, arguments = open_card(stack), valid_arguments(name)
    arguments[position] = None
    assert_refused(name, 0, arguments, 305, "null pointer")
    assert commands(device) == []


OUT_OF_RANGE = [
    ("port_config_read", [2, None], 301, "port 2"),
    ("point_set", [0, 16, 1], 305, "point 16"),
    ("point_config_set", [0, 0, 2], 305, "state is 2"),
    ("point_polarity_set", [0, 0, 2], 305, "state is 2"),
    ("counter_clear", [9, 8], 302, "channel 8"),
    ("WDT_set", [9, None], 318, "watchdog time"),
    ("password_change", [b"mistaken", None], 308, "old password"),
    ("change_IP", [bytes([0, 0, 0, 1])], 2, "0.0.0.1"),
    ("change_IP", [bytes([224, 0, 0, 1])], 2, "224.0.0.1"),
    ("subnet_mask_set", [bytes([255, 0, 255, 0])], 305, "gap"),
    ("standalone_config_set", [33, bytes(330), 0], 305, "not 33"),
    ("standalone_config_set", [1, bytes(10), 2], 323, "standalone_state"),
    ("standalone_config_set", [32, bytes(318) + b"\x08\x00", 0], 323, "index 31.*timer mode 8"),
    ("standalone_config_set", [32, bytes(318) + b"\x00\x03", 0], 323, "output mode 3"),
]


@pytest.mark.parametrize(("name", "arguments", "status", "cause"), OUT_OF_RANGE)
def test_values_out_of_range(stack, name, arguments, status, cause):
    device = open_card(stack)
    assert_refused(name, 0, arguments, status, cause)
    assert commands(device) == []


def test_a_bad_program_leaves_the_outputs_alone(stack):
    device = open_card(stack)
    for script, cause in [
        (lambda request: [reply(request, [request[16], 40])], "40 steps"),
        (lambda request: [reply(request, [request[16], 6], 150 if request[16] else 0x63)], "index"),
    ]:
        device.script = script
        for name in ["standalone_config_read", "standalone_V_config_read"]:
            assert_refused(name, 0, valid_arguments(name), 323, cause)


def test_fallbacks_that_differ_from_the_vendor(stack):
    open_card(stack, lambda request: [reply(request, flag=104)])
    assert_refused("firmware_version_read", 0, [buffer(2)], 320, "flag 104")
    assert_refused("change_IP", 0, [socket.inet_aton("127.0.0.9")], 312, "flag 104")


def test_checks_come_in_the_vendors_order(stack):
    device = open_card(stack)
    assert initial(2000, device, timeout=0) == 300
    assert [initial(0, device, timeout=999), initial(0, device, timeout=50001)] == [310, 310]
    assert call("initial", 0, None, 0, device.port, 1000, None) == 102
    assert call("initial", 1, None, 0, device.port, 1000, None) == 305
    assert call("initial", 1, bytes(4), 0, device.port, 1000, None) == 2
    assert initial(1, device, host_port=device.port) == 311
    assert call("initial", 1, socket.inet_aton(device.host), 0, 0, 1000, None) == 100
    assert commands(device) == []
    assert read_port(0)[0] == 0


def test_a_failure_leaves_the_id_closed_and_the_host_port_free(stack):
    host_port = free_port()
    for script, status in [(silence, 310), (lambda request: [reply(request, flag=0)], 2)]:
        assert initial(0, serve(stack, script), host_port) == status
        assert call("close", 0) == 300
    serve(stack, silence, ("127.0.0.1", host_port))


def test_it_sends_no_password_and_never_writes_card_type(stack):
    device, card_type, locked = serve(stack), buffer(1), buffer(1)
    assert call("initial", 0, socket.inet_aton(device.host), 0, device.port, 1000, card_type) == 0
    stack.callback(call, "close", 0)
    assert call("security_status_read", 0, locked) == 0
    assert (card_type.raw, locked.raw) == (b"\xee", b"\x01")
    assert device.settle() == [b"EMD8216" + bytes(8) + b"\x01" + bytes(32)]


def test_a_wrong_password_keeps_the_right_one(stack):
    open_card(stack, lambda request: [reply(request, flag=0x63 if request[7:15] == PASSWORD else 101)])
    assert call("security_unlock", 0, b"mistaken") == 308
    assert read_port(0)[0] == 0


def test_after_a_reboot_the_id_is_open_and_can_be_opened_once_more(stack):
    device = open_card(stack)
    assert call("password_change", 0, PASSWORD, b"new\0\0\0\0\0") == 0
    assert read_port(0)[0] == 0
    assert device.settle()[-1][7:15] == b"new\0\0\0\0\0"
    assert [initial(0, device), initial(0, device), read_port(0)[0]] == [0, 102, 3]


def test_restoring_the_password_of_a_locked_card_sends_zeros(stack):
    device = open_card(stack, unlock=False)
    assert [call("password_set_default", 0), read_port(0)[0]] == [0, 3]
    assert [request[7:16] for request in device.settle()] == [bytes(8) + b"\x05"]


def test_all_2000_card_ids_are_open_at_once_on_few_descriptors(stack):
    devices = [serve(stack, lambda request, n=n: [reply(request, [0, n])]) for n in range(8)]
    for host_port in [free_port(), 0]:
        before = len(os.listdir("/proc/self/fd"))
        for card in range(2000):
            assert initial(card, devices[card % 8], host_port, 20000) == 0, build.last_error()
            assert call("security_unlock", card, PASSWORD) == 0
        assert [read_port(card) for card in range(2000)] == [(0, card % 8) for card in range(2000)]
        assert len(os.listdir("/proc/self/fd")) < before + 20
        assert {call("close", card) for card in range(2000)} == {0}
        assert len(os.listdir("/proc/self/fd")) == before
