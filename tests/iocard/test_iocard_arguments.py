"""What a caller passes can neither run as a card command nor crash the library, and received data is kept."""

import ctypes
from ctypes import byref, c_int32, c_uint16, c_uint32

import pytest

from support import iocard_api as api
from support.build import settings
from support.iocard_api import Card, call, commands, connect, in_turn, words
from support.library import ARGUMENT, HANDLE, LINK, REFUSED, SETTINGS, fails
from support.scripted import HANG_UP
from support.tcp_device import TcpDevice


def acknowledge(line):
    return [api.MARKERS.get(line) or b">" + line.split(b" ")[0] + b" OK\r"]


def sent_for(stack, texts):
    device, card = connect(stack, acknowledge)
    for text in texts:
        card.do("rs485_write_text", text)
    return commands(device)


def test_text_that_could_end_the_command_goes_as_hex(stack):
    texts = [b"x\rOUT01 1", b"x\r", b"\rCLEAR\r", b"x\r\n", b"x\nPWR1 1\n", b"x" * 64 + b"out01 1"]
    texts += [b"a" + bytes([byte]) + b"CLEAR" for byte in [*range(1, 32), *range(127, 256)]]
    expected = [b"RS485WRHEX " + (bytes([len(text)]) + text).hex(" ").upper().encode() for text in texts]
    assert sent_for(stack, texts) == expected


def test_plain_text_goes_as_it_is(stack):
    texts = [b"OUT01 1", b"100% !> {}\n", b"x" * 255]
    assert sent_for(stack, texts) == [b"RS485WRTEXT " + text for text in texts]


def test_i2c_steps_and_raw_lines_with_a_second_command_are_refused(stack):
    device, card = connect(stack, in_turn())
    for steps in [b"W2000\rOUT01 1", b"W2000\r", b"W2000 \rCLEAR", b"W2000\nCLEAR", b"W2000 CLEAR"]:
        with fails(ARGUMENT, "is not an I2C step"):
            card.i2c(steps)
    for line in [b"PING\rCLEAR", b"PING\r", b"PING\x8dCLEAR"]:
        with fails(ARGUMENT, "without CR"):
            card.command(line)
    card.do("ping")
    assert device.requests == [b"VER", b"PING"]


def test_received_text_cannot_pose_as_the_next_reply(stack):
    text = b"x\r>VER:5.00\r>IND:9 9 9 9 9 9\r\n"
    _, card = connect(stack, in_turn(b">RS485RDTEXT " + text + b"\r", b">IND:1 0 0 0 0 0\r"))
    assert (card.text(), card.inputs()) == (text, [1, 0, 0])


def test_what_does_not_fit_is_kept(stack):
    device, card = connect(stack, in_turn(b">RS485RDTEXT abcde\n\r"))
    assert [card.text(capacity=5), card.text(capacity=5)] == [b"abcd", b"e\n"]
    assert commands(device) == [b"RS485RDTEXT"]


def test_a_wait_joins_partial_reads_and_polls_through_refusals(stack):
    replies = [b"!", b">RS485RDHEX 01 0D \r", b">RS485RDHEX 00 \r", b"!\r", b">RS485RDHEX 03 00 FF 21 \r"]
    _, card = connect(stack, in_turn(*replies))
    assert [card.received(api.PATIENT, 3), card.received(0, 1)] == [b"\r\0\xff", b"!"]


def test_bytes_that_came_before_a_failure_are_kept(stack):
    _, card = connect(stack, in_turn(b">RS485RDHEX 01 41\r", [HANG_UP], b">RS485RDHEX 01 42\r"))
    with fails(LINK, "RS485RDHEX"):
        card.received(api.PATIENT, 2)
    assert card.received(api.PATIENT, 2) == b"AB"


def test_a_refusal_that_lasts_is_reported(stack):
    _, card = connect(stack, lambda line: [api.MARKERS.get(line, b"!")])
    with fails(REFUSED, "RS485RDTEXT"):
        card.text(20)


ROOM, LENGTH, THREE = ctypes.create_string_buffer(2048), byref(c_uint32()), words(0, 0, 0)
# A part of the error, the function, and its arguments.
BAD_ARGUMENTS = [
    ("no output 0", "write_output", 0, 1),
    ("no output 49", "write_output", 49, 1),
    ("no power output 0", "write_power", 0, 1),
    ("no power output 3", "write_power", 3, 1),
    ("no board 3", "read_board_inputs", 3, ROOM),
    ("not 2", "rs485_set_mode", 2),
    ("baud rate", "rs485_set_baud", 0, LENGTH),
    ("not 0", "rs485_write_text", b""),
    ("not 256", "rs485_write_text", b"x" * 256),
    ("not 256", "rs485_write_bytes", ROOM, 256),
    ("do not fit", "rs485_write_bytes", ROOM, c_uint32(0xFFFFFFFF)),
    ("no room", "rs485_read_text", 0, ROOM, 1, LENGTH),
    ("no room", "rs485_read_bytes", 0, ROOM, 0, LENGTH),
    ("seven bits", "i2c_write", 0x80, ROOM, 1),
    ("a line holds", "i2c_write", 0x20, ROOM, 600),
    ("at least one byte", "i2c_read", 0x20, ROOM, 0),
    ("at most 255", "i2c_read", 0x20, ROOM, 256),
    ("1 to 9999", "i2c_set_frequency", 0),
    ("at least one step", "i2c_transaction", b" ", ROOM, 9, LENGTH),
    ("not an I2C step", "i2c_transaction", b"W200", ROOM, 9, LENGTH),
    ("capacity is 2", "i2c_transaction", b"R2002 R2101", ROOM, 2, LENGTH),
    ("a line holds", "i2c_transaction", b"R20FF R21FF", ROOM, 2048, LENGTH),
    ("needs 1024", "command", b"PING", ROOM, 1023),
    ("not 0", "command", b"", ROOM, 1024),
    ("not 1024", "command", b"x" * 1024, ROOM, 1024),
    *(("null", f"read_{what}", None) for what in ["firmware", "inputs", "analog", "outputs"]),
    *(("null", f"rs485_{what}", None) for what in ["get_mode", "get_baud", "write_text"]),
    ("null", "read_board_inputs", 0, None),
    ("null", "set_latches", None),
    ("null", "write_outputs", None, THREE),
    ("null", "write_outputs", THREE, None),
    ("null", "rs485_set_baud", 9600, None),
    ("null", "rs485_write_bytes", None, 1),
    ("null", "rs485_read_text", 0, None, 9, LENGTH),
    ("null", "rs485_read_bytes", 0, ROOM, 9, None),
    ("null", "i2c_write", 0x20, None, 1),
    ("null", "i2c_read", 0x20, None, 1),
    ("null", "i2c_write_read", 0x20, ROOM, 1, None, 1),
    ("null", "i2c_transaction", None, ROOM, 9, LENGTH),
    ("null", "i2c_transaction", b"R2001", None, 9, LENGTH),
    ("null", "command", None, ROOM, 1024),
    ("null", "command", b"PING", None, 1024),
]


@pytest.mark.parametrize("case", BAD_ARGUMENTS, ids=lambda case: f"{case[1]}: {case[0]}")
def test_bad_arguments_are_named_and_nothing_is_sent(stack, case):
    part, *arguments = case
    device, card = connect(stack, in_turn())
    with fails(ARGUMENT, part):
        card.do(*arguments)
    card.do("ping")
    assert device.requests == [b"VER", b"PING"]


def test_a_bad_open_connects_to_nothing(stack):
    device = stack.enter_context(TcpDevice(in_turn()))
    assert call("open", b"127.0.0.1", device.port, 0, None) == ARGUMENT
    for host in [None, b"", b"127.0.0.1:5000", b"127.0.0.01", b"127.1"]:
        assert call("open", host, device.port, 0, byref(c_int32())) == ARGUMENT, host
    with settings(map="127.0.0.1=typo"), fails(SETTINGS, "typo"):
        Card(device.port)
    stack.enter_context(Card(device.port))
    assert device.connections == 1


def test_port_0_is_5000_and_the_map_applies(stack):
    device = stack.enter_context(TcpDevice(in_turn(b"!")))
    with settings(map=f"127.0.0.52:5000=127.0.0.1:{device.port}"):
        card = stack.enter_context(Card(0, host=b"127.0.0.52"))
    with fails(REFUSED, f"127.0.0.52:5000 (mapped to 127.0.0.1:{device.port})"):
        card.inputs()


def test_a_closed_handle_is_an_error(stack):
    _, card = connect(stack, in_turn())
    card.do("close")
    with fails(HANDLE, "open 3el card"):
        card.inputs()
    with fails(HANDLE, "open 3el card"):
        card.do("close")


def test_results_may_be_unaligned_and_are_written_only_on_success(stack):
    _, card = connect(stack, in_turn(b"!", b">IND:1 2 3 4 5 6\r"))
    room = ctypes.create_string_buffer(b"########", 8)
    assert (call("read_inputs", card.handle, byref(room, 1)), room.raw) == (REFUSED, b"#" * 8)
    card.do("read_inputs", byref(room, 1))
    assert room.raw == b"#" + bytes((c_uint16 * 3)(0x0201, 0x0403, 0x0605)) + b"#"
