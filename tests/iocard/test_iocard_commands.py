"""Every command against a scripted card that answers with the bytes of the manual's examples."""

import ctypes
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import iocard_api as api
from support.build import settings
from support.iocard_api import Card, commands, connect, in_turn, words
from support.library import DAMAGED, OK, REFUSED, UNSUPPORTED, fails, status_of
from support.tcp_device import TcpDevice


def doing(name, *arguments):
    return lambda card: card.do(name, *arguments)


def getting(name, *arguments):
    return lambda card: card.get(name, *arguments)


def read_register(card):
    data = ctypes.create_string_buffer(2)
    card.do("i2c_write_read", 0x20, b"\0", 1, data, 2)
    return data.raw


EXPANDERS = b"W2000 R2002 W2100 R2102 W2200 R2202 W2300 R2302"
FIRMWARE_TEXT = b"15 4F 4B 20 67 65 74 66 77 76 65 72 20 31 2E 30 30 30 30 30 30 0A"
TENS = words(0x10, 0x10, 0x10)
# The call, its request, the reply, and the result.
EXAMPLES = [
    (lambda card: card.board(0), b"IN0", b">IN0:00000000000001000\r", 1 << 13),
    (lambda card: card.board(1), b"IN1", b">IN1:00000000000001000\r", 1 << 13),
    (lambda card: card.board(2), b"IN2", b">IN2:00000000000001000\r", 1 << 13),
    (doing("write_output", 1, 1), b"OUT01 1", b">OUT01 1\r", None),
    (doing("write_power", 1, 1), b"PWR1 1", b">PWR1 1\r", None),
    (Card.analog, b"INA", b">INA:1952 1955 1981 2007\r", [1952, 1955, 1981, 2007]),
    (Card.inputs, b"IND", b">IND:0 32 32 32 0 01\r", [0x2000, 0x2020, 0x0100]),
    (doing("clear_outputs"), b"CLEAR", b"> CLEAR\r", None),
    (doing("write_outputs", TENS, TENS), b"SETBYMASK" + b" 0010" * 6, b">SETBYMASK 0010 0010 0010\r", None),
    (Card.outputs, b"GETOUT", b">GETOUT 0010 0010 0010\r", [0x10] * 3),
    (
        doing("set_latches", words(1, 0, 0)),
        b"SETLATCH 0100000000000000",
        b">SETLATCH 0100000000000000\r",
        None,
    ),
    (
        lambda card: card.i2c(EXPANDERS),
        b"I2CEXT " + EXPANDERS,
        b">I2CEXT W2000 R200000 W2100 R210000 W2200 R220000 W2300 R230000\r",
        bytes(8),
    ),
    (lambda card: card.i2c(b"F100 W20020000"), b"I2CEXT F100 W20020000", b">I2CEXT F03E W20020000\r", b""),
    (doing("rs485_set_mode", 1), b"RS485SETMODE 1", b"> RS485SETMODE OK\r", None),
    (getting("rs485_get_mode"), b"RS485GETMODE", b"> RS485GETMODE 1\r", 1),
    (getting("rs485_set_baud", 115200), b"RS485SETBAUD 115200", b"> RS485SETBAUD 117647\r", 117647),
    (getting("rs485_get_baud"), b"RS485GETBAUD", b"> RS485GETBAUD 117647\r", 117647),
    (
        doing("rs485_write_text", b"getresistance\n"),
        b"RS485WRTEXT getresistance\n",
        b">RS485WRTEXT OK\r",
        None,
    ),
    (Card.text, b"RS485RDTEXT", b">RS485RDTEXT OK getresistance 1666665\n\r", b"OK getresistance 1666665\n"),
    (
        doing("rs485_write_bytes", b"getfwver\n", 9),
        b"RS485WRHEX 09 67 65 74 66 77 76 65 72 0A",
        b">RS485WRHEX OK\r",
        None,
    ),
    (Card.received, b"RS485RDHEX", b">RS485RDHEX " + FIRMWARE_TEXT + b" \r", b"OK getfwver 1.000000\n"),
]
# The manual's values are too regular to show the order of bits, bytes and boards.
LOPSIDED = [
    (Card.inputs, b"IND", b">IND:1 2 3 4 254 255\r", [0x0201, 0x0403, 0xFFFE]),
    (lambda card: card.board(0), b"IN0", b">IN0:1100000000000001\r", 0x8003),
    (Card.outputs, b"GETOUT", b">GETOUT 12ab 5678 9ABC\r", [0x12AB, 0x5678, 0x9ABC]),
    (doing("write_output", 16, 0), b"OUT16 0", b">OUT16 0\r", None),
    (doing("write_output", 9, 255), b"OUT09 1", b">OUT09 1\r", None),
    (
        doing("write_output", 17, 1),
        b"SETBYMASK 0000 0001 0000 0000 0001 0000",
        b">SETBYMASK 00FF 0003 0000\r",
        None,
    ),
    (
        doing("write_output", 48, 0),
        b"SETBYMASK 0000 0000 0000 0000 0000 8000",
        b">SETBYMASK 0000 0000 7FFF\r",
        None,
    ),
    (
        doing("set_latches", words(0x12AB, 0x3456, 0x789C)),
        b"SETLATCH AB1256349C780000",
        b">SETLATCH ab1256349c780000\r",
        None,
    ),
    (read_register, b"I2CEXT W2000 R2002", b">I2CEXT W2000 R20a1B2\r", b"\xa1\xb2"),
    (doing("i2c_write", 0x50, b"\r\n", 2), b"I2CEXT W500D0A", b">I2CEXT W500D0A\r", None),
    (doing("i2c_set_frequency", 1), b"I2CEXT F1", b">I2CEXT F18FE\r", None),
    (
        lambda card: card.i2c(b" r500a  r5101"),
        b"I2CEXT R500A R5101",
        b">I2CEXT R50" + b"07" * 10 + b" R5108\r",
        b"\7" * 10 + b"\x08",
    ),
    (Card.text, b"RS485RDTEXT", b">RS485RDTEXT  a! >b \r\n\r", b" a! >b \r\n"),
    (Card.text, b"RS485RDTEXT", b">RS485RDTEXT\r", b""),
    (Card.text, b"RS485RDTEXT", b">RS485RDTEXT \r", b""),
    (Card.received, b"RS485RDHEX", b">RS485RDHEX\r", b""),
    (Card.received, b"RS485RDHEX", b">RS485RDHEX 00 \r", b""),
    (
        lambda card: card.command(b"SETBYMASK 10 10 10"),
        b"SETBYMASK 10 10 10",
        b"> any thing\r",
        b"> any thing",
    ),
]
WRONG = [
    (Card.inputs, b">IND:0 32 32 32 0\r"),
    (Card.inputs, b">IND:0 32 32 32 0 1 2\r"),
    (Card.inputs, b">IND:0 256 32 32 0 1\r"),
    (Card.inputs, b">IND:0 +3 32 32 0 1\r"),
    (Card.inputs, b">IND:0 32  32 32 0\r"),
    (Card.inputs, b">IND:0 32 32 32 0 1\n"),
    (Card.inputs, b"IND:0 32 32 32 0 1\r"),
    (Card.inputs, b">INA:0 32 32 32 0 1\r"),
    (Card.inputs, b">IND:" + b"0" * 5000 + b" 1 2 3 4 5\r"),
    (Card.analog, b">INA:1952 1955 1981 65536\r"),
    (Card.outputs, b">GETOUT 0010 010 0010\r"),
    (lambda card: card.board(0), b">IN1:00000000000001000\r"),
    (lambda card: card.board(0), b">IN0:000000000000010\r"),
    (lambda card: card.board(0), b">IN0:000000000000010000\r"),
    (lambda card: card.board(0), b">IN0:0000000000000102\r"),
    (doing("write_output", 1, 1), b">OUT01 0\r"),
    (doing("write_output", 1, 1), b">OUT02 1\r"),
    (doing("write_output", 1, 1), b">OUT01 11\r"),
    (doing("write_output", 17, 1), b">SETBYMASK 0001 0000 0000\r"),
    (doing("set_latches", words(1, 0, 0)), b">SETLATCH 0001000000000000\r"),
    (doing("rs485_write_text", b"x"), b">RS485WRHEX OK\r"),
    (getting("rs485_get_mode"), b">RS485GETMODE 2\r"),
    (read_register, b">I2CEXT W2000 R210000\r"),
    (read_register, b">I2CEXT W2000 R2000\r"),
    (read_register, b">I2CEXT W2001 R200000\r"),
    (read_register, b">I2CEXT W2000\r"),
    (read_register, b">I2CEXT W2000 R200000 R200000\r"),
    (Card.text, b">RS485RDTEXT cut short\r"),
    (Card.received, b">RS485RDHEX 03 01 02 \r"),
    (Card.received, b">RS485RDHEX 01 01 02 \r"),
]


def slowly(*pieces):
    for piece in pieces:
        yield piece
        time.sleep(0.001)


def test_opening_reads_the_version_and_nothing_else_is_sent_unasked(stack):
    device, card = connect(stack, in_turn())
    assert card.get("read_firmware") == 500
    card.do("ping")
    card.do("close")
    assert device.hung_up.wait(30)
    assert device.requests == [b"VER", b"VER", b"PING"]


def test_each_request_and_reply(stack):
    cases = EXAMPLES + LOPSIDED
    device, card = connect(stack, in_turn(*(reply for _, _, reply, _ in cases)))
    assert [action(card) for action, *_ in cases] == [result for *_, result in cases]
    assert device.requests == [b"VER", *(request for _, request, _, _ in cases)]


@pytest.mark.parametrize(("before", "after"), [(b">", b"\r"), (b"\0\n \r> ", b" \r\n")])
def test_spaces_and_padding_round_a_reply_are_optional(stack, before, after):
    _, card = connect(
        stack, in_turn(*(before + reply[1:-1].strip(b" ") + after for _, _, reply, _ in EXAMPLES))
    )
    assert [action(card) for action, *_ in EXAMPLES] == [result for *_, result in EXAMPLES]


@pytest.mark.parametrize("udp_from", [None, 0], ids=["TCP", "UDP"])
def test_replies_split_at_every_offset(stack, udp_from):
    cases = [(case, cut) for case in EXAMPLES + LOPSIDED for cut in range(1, len(case[2]))]
    script = in_turn(*(slowly(case[2][:cut], case[2][cut:]) for case, cut in cases))
    _, card = connect(stack, script, udp_from=udp_from)
    for (action, _, reply, result), cut in cases:
        assert action(card) == result, (reply, cut)


def test_a_reply_that_is_wrong_in_any_detail_is_an_error():
    def attempt(case):
        with TcpDevice(in_turn(case[1])) as device, Card(device.port, 2 * api.BRIEF) as card:
            return case[1][:40], status_of(case[0], card), status_of(card.do, "ping")

    with ThreadPoolExecutor(len(WRONG)) as pool:
        outcomes = list(pool.map(attempt, WRONG))
    assert outcomes == [(reply[:40], DAMAGED, OK) for _, reply in WRONG]


@pytest.mark.parametrize("refusal", [b"!", b"!\r", b"!\r\n", b"!ERROR\r"])
def test_a_refusal_is_whole_with_or_without_what_follows(stack, refusal):
    _, card = connect(stack, in_turn(refusal, b">IND:1 0 0 0 0 0\r"))
    with fails(REFUSED, 'refused "OUT03 1"'):
        card.do("write_output", 3, 1)
    assert card.inputs() == [1, 0, 0]


def test_the_digit_order_can_be_switched(stack):
    with settings(iocard_bit_order="right-first"):
        _, card = connect(stack, in_turn(b">IN0:1100000000000001\r", b">IND:1 0 0 0 0 0\r"))
    assert (card.board(0), card.inputs()) == (0xC001, [1, 0, 0])


def test_all_off_tries_the_power_outputs_even_if_clear_fails(stack):
    device, card = connect(stack, in_turn(b"!\r", b">PWR1 0\r", b">PWR2 0\r"))
    with fails(REFUSED, "CLEAR"):
        card.do("all_off")
    assert commands(device) == [b"CLEAR", b"PWR1 0", b"PWR2 0"]


def with_version(stack, version, *answers):
    return connect(stack, in_turn(*answers, markers={b"VER": b">VER:" + version + b"\r"}))


@pytest.mark.parametrize("version", [b"4.1", b"4.10", b"4.19", b"4.199", b"4.02", b"3.99"])
def test_before_4_2_grouped_outputs_are_not_sent(stack, version):
    device, card = with_version(stack, version, b">OUT16 1\r")
    for action in [Card.outputs, doing("write_outputs", TENS, TENS), doing("write_output", 17, 1)]:
        with fails(UNSUPPORTED, "needs firmware 4.20"):
            action(card)
    card.do("write_output", 16, 1)
    assert device.requests == [b"VER", b"OUT16 1"]


@pytest.mark.parametrize(
    ("version", "hundredths"), [(b"4.2", 420), (b"4.20", 420), (b"4.3", 430), (b"10.0", 1000)]
)
def test_the_version_is_a_decimal_fraction(stack, version, hundredths):
    _, card = with_version(stack, version, b">GETOUT 0001 0002 0003\r")
    assert (card.get("read_firmware"), card.outputs()) == (hundredths, [1, 2, 3])


def test_a_card_that_was_swapped_is_judged_by_its_own_version(stack):
    markers = dict(api.MARKERS)
    device, card = connect(stack, in_turn(b">IND:0 0 0 0 0 0\r", markers=markers))
    markers[b"VER"] = b">VER:4.10\r"
    device.hang_up()
    card.inputs()
    with fails(UNSUPPORTED, "it has 4.10"):
        card.outputs()
