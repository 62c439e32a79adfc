"""Late, doubled and lost replies and dropped connections: no call gets another's reply."""

import itertools
import signal
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.iocard_api import BRIEF, MARKERS, Card, commands, connect, in_turn, words
from support.library import DAMAGED, LINK, NO_REPLY, REFUSED, fails
from support.scripted import HANG_UP, silence
from support.tcp_device import TcpDevice
from support.udp_device import free_port

# Python ignores SIGPIPE, which would hide it.
signal.signal(signal.SIGPIPE, signal.SIG_DFL)

NEVER_REPEATED = {
    "latches": lambda card: card.do("set_latches", words(1, 0, 0)),
    "I2C": lambda card: card.do("i2c_write", 0x20, b"\2", 1),
    "write text": lambda card: card.do("rs485_write_text", b"go\n"),
    "write bytes": lambda card: card.do("rs485_write_bytes", b"go", 2),
    "read text": Card.text,
    "read bytes": Card.received,
    "raw line": lambda card: card.command(b"IND"),
}


def inputs(number):
    return b">IND:%d 0 0 0 0 0\r" % number


class Lagging:
    """A card that answers in order across connections. For each request, `releases` says how many of
    the replies that it owes come out. The nth IND reads n."""

    def __init__(self, *releases):
        self.releases, self.owed, self.count = iter(releases), [], itertools.count(1)

    def __call__(self, line):
        self.owed.append(MARKERS.get(line.rstrip(b"\r")) or inputs(next(self.count)))
        return [self.owed.pop(0) for _ in range(next(self.releases, len(self.owed)))]


def test_a_late_reply_is_skipped_even_on_a_new_connection(stack):
    device, card = connect(stack, Lagging(1, 0), BRIEF)
    with fails(NO_REPLY, '"IND": no reply within 1000 ms'):
        card.inputs()
    assert [card.inputs()[0], card.inputs()[0]] == [2, 3]
    assert device.requests == [b"VER", b"IND", b"VER", b"IND", b"IND"]


def test_a_late_marker_cannot_vouch_for_a_later_command(stack):
    # The third call takes the second call's VER for its own, and leaves a VER and an IND owed.
    device, card = connect(stack, Lagging(1, 0, 0, 2, 0, 1), BRIEF)
    for _ in range(4):
        with fails(NO_REPLY, "IND"):
            card.inputs()
    assert card.inputs()[0] == 3
    assert device.requests[2:] == [b"VER", b"VER", b"IND", b"PING", b"PING", b"IND"]


def test_duplicates_are_skipped_wherever_they_come(stack):
    device, card = connect(stack, in_turn(inputs(1) * 2, inputs(2), inputs(3), inputs(4)))
    assert [card.inputs()[0], card.inputs()[0]] == [1, 2]
    device.send(inputs(2))
    assert card.inputs()[0] == 3
    device.send(inputs(3)[:-4])
    assert card.inputs()[0] == 4


def test_a_second_refusal_is_not_blamed_on_the_next_command(stack):
    def script(line):
        owed = [b"!\r"] if device.requests[-2:-1] == [b"INA"] else []
        return [*owed, {**MARKERS, b"INA": b"!\r", b"IND": inputs(1)}[line]]

    device = stack.enter_context(TcpDevice(script))
    card = stack.enter_context(Card(device.port))
    with fails(REFUSED, "INA"):
        card.analog()
    assert card.inputs()[0] == 1


def test_echoed_foreign_and_damaged_lines_before_the_reply_are_skipped(stack):
    junk = [b"IND\r", b">OUT01 1\r", b"\xff\0", b">IND:9 9\r", b">IND:9 9 9 9 9 9", b"x" * 5000]
    _, card = connect(stack, in_turn(*(piece + inputs(n) for n, piece in enumerate(junk))))
    assert [card.inputs()[0] for _ in junk] == list(range(len(junk)))


@pytest.mark.parametrize("first_answer", [b"!", b">RS485WRTEXT OK\r", inputs(9) + MARKERS[b"VER"]])
def test_what_an_earlier_client_left_behind_does_not_fail_the_open(stack, first_answer):
    first, then = [first_answer], in_turn(inputs(1))
    _, card = connect(stack, lambda line: [first.pop()] if first else then(line))
    assert card.inputs()[0] == 1


def test_a_device_that_babbles_does_not_move_the_deadline(stack):
    _, card = connect(stack, in_turn(itertools.repeat(b">PONG\r" * 100)), BRIEF)
    with fails(DAMAGED, "no valid reply within 1000 ms"):
        card.inputs()


def test_a_connection_that_closed_while_idle_costs_nothing(stack):
    device, card = connect(stack, in_turn(b">RS485WRTEXT OK\r"))
    device.hang_up()
    card.do("rs485_write_text", b"go\n")
    assert device.requests == [b"VER", b"VER", b"RS485WRTEXT go\n"]


def test_a_read_heals_wherever_its_reply_is_cut_off(stack):
    cuts = range(len(inputs(99)))
    _, card = connect(
        stack, in_turn(*(a for cut in cuts for a in ([inputs(99)[:cut], HANG_UP], inputs(cut))))
    )
    assert [card.inputs()[0] for _ in cuts] == list(cuts)


@pytest.mark.parametrize("name", NEVER_REPEATED)
def test_what_is_not_safe_to_repeat_is_sent_once(stack, name):
    device, card = connect(stack, in_turn([HANG_UP]))
    with fails(LINK, "may or may not have been carried out"):
        NEVER_REPEATED[name](card)
    card.do("ping")
    assert len(commands(device)) == 1


def test_a_card_that_went_away_raises_no_signal_and_is_found_again(stack):
    device, card = connect(stack, in_turn())
    device.close()
    for _ in range(3):
        with fails(LINK, "it was not sent"):
            card.do("write_output", 1, 1)
    returned = stack.enter_context(TcpDevice(in_turn(inputs(1)), port=device.port))
    assert (card.inputs()[0], returned.requests) == (1, [b"VER", b"IND"])


def test_a_card_that_hangs_up_after_every_reply_raises_no_signal(stack):
    answers = {**MARKERS, b"IND": inputs(1)}
    _, card = connect(stack, lambda line: [answers[line], *([HANG_UP] if line == b"IND" else [])])
    assert {card.inputs()[0] for _ in range(200)} == {1}


def test_a_connection_that_went_silent_is_replaced(stack):
    device, card = connect(stack, lambda line: [] if line[:3] == b"OUT" else [MARKERS[line]], BRIEF)
    with fails(NO_REPLY, "may or may not"):
        card.do("write_output", 1, 1)
    card.do("ping")
    assert (device.connections, commands(device)) == (2, [b"OUT01 1"])


def test_a_failed_open_says_why(stack):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with fails(LINK, "one at a time"):
            Card(unused.getsockname()[1])
    with fails(NO_REPLY, "held in reset"):
        Card(stack.enter_context(TcpDevice(silence)).port, 200)
    stranger = stack.enter_context(TcpDevice(lambda _: [b"220 \x1b[2Jmail\r\n"]))
    with fails(DAMAGED, r'only "220 \x1b[2Jmail"'):
        Card(stranger.port, BRIEF)


def test_threads_that_share_a_card_each_get_their_own_reply(stack):
    _, card = connect(stack, lambda line: [MARKERS.get(line) or b">I2CEXT %s%s\r" % (line[7:10], line[8:10])])
    addresses = list(range(128)) * 3
    with ThreadPoolExecutor(4) as pool:
        read = list(pool.map(lambda address: card.i2c(b"R%02X01" % address)[0], addresses))
    assert read == addresses


def test_a_waiting_call_holds_up_no_other_card_and_survives_a_close(stack):
    asked, release = threading.Event(), threading.Event()

    def stall():
        asked.set()
        release.wait(30)
        yield inputs(1)

    (_, slow), (_, quick) = connect(stack, in_turn(stall())), connect(stack, in_turn(inputs(2)))
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(slow.inputs)
        assert asked.wait(30)
        assert quick.inputs()[0] == 2
        slow.do("close")
        assert not waiting.done()
        release.set()
        assert waiting.result()[0] == 1


def test_a_lost_read_is_repeated_and_its_spare_reply_skipped(stack):
    _, card = connect(stack, Lagging(1, 0, 1), 3 * BRIEF, udp_from=0)
    assert [card.inputs()[0], card.inputs()[0]] == [1, 3]


def test_a_lost_serial_write_is_not_repeated(stack):
    device, card = connect(stack, in_turn([]), BRIEF, udp_from=0)
    with fails(NO_REPLY, "may or may not"):
        card.do("rs485_write_text", b"go\n")
    device.settle()
    assert commands(device) == [b"RS485WRTEXT go\n\r"]


def test_a_copy_of_the_last_reply_and_a_strangers_reply_are_skipped(stack):
    def after_impostors():
        device.socket.sendto(inputs(1), first_sender)
        with socket.socket(type=socket.SOCK_DGRAM) as stranger:
            stranger.sendto(inputs(9), device.sender)
        yield inputs(2)

    device, card = connect(stack, in_turn(inputs(1), after_impostors()), udp_from=0)
    assert card.inputs()[0] == 1
    first_sender = device.sender
    assert card.inputs()[0] == 2


def test_on_a_fixed_local_port_a_marker_shuts_out_copies(stack):
    port, answer, previous = free_port(), Lagging(), []

    def with_late_copies(line):
        copies, previous[:] = previous[:], answer(line)
        return copies + previous

    device, card = connect(stack, with_late_copies, udp_from=port)
    assert [card.inputs()[0] for _ in range(5)] == [1, 2, 3, 4, 5]
    assert device.sender[1] == port
