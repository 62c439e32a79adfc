"""Late, doubled and lost replies and dropped connections: no call gets another's reply."""

import itertools
import signal
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

from support import iocard_api as api
from support.iocard_api import BRIEF, MARKERS, Card, CardTest, commands, in_turn, words
from support.tcp_device import HANG_UP, TcpDevice
from support.udp_device import UdpDevice

# Python ignores SIGPIPE, which would hide it.
signal.signal(signal.SIGPIPE, signal.SIG_DFL)

NEVER_REPEATED = [
    ("set_latches", words(1, 0, 0)),
    ("i2c_write", 0x20, b"\2", 1),
    ("rs485_write_text", b"go\n"),
    ("rs485_write_bytes", b"go", 2),
]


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


class Order(CardTest):
    def test_a_late_reply_is_skipped_even_on_a_new_connection(self):
        device, card = self.connect(Lagging(1, 0), BRIEF)
        self.assert_fails(api.NO_REPLY, '"IND": no reply within 1000 ms', card.inputs)
        self.assertEqual([card.inputs()[0], card.inputs()[0]], [2, 3])
        self.assertEqual(device.requests, [b"VER", b"IND", b"VER", b"IND", b"IND"])

    def test_a_late_marker_cannot_vouch_for_a_later_command(self):
        # The third call takes the second call's VER for its own, and leaves a VER and an IND owed.
        device, card = self.connect(Lagging(1, 0, 0, 2, 0, 1), BRIEF)
        for _ in range(4):
            self.assert_fails(api.NO_REPLY, "IND", card.inputs)
        self.assertEqual(card.inputs()[0], 3)
        self.assertEqual(device.requests[2:], [b"VER", b"VER", b"IND", b"PING", b"PING", b"IND"])

    def test_duplicates_are_skipped_wherever_they_come(self):
        device, card = self.connect(in_turn(inputs(1) * 2, inputs(2), inputs(3), inputs(4)))
        self.assertEqual([card.inputs()[0], card.inputs()[0]], [1, 2])
        device.send(inputs(2))
        self.assertEqual(card.inputs()[0], 3)
        device.send(inputs(3)[:-4])
        self.assertEqual(card.inputs()[0], 4)

    def test_a_second_refusal_is_not_blamed_on_the_next_command(self):
        def script(line):
            owed = [b"!\r"] if device.requests[-2:-1] == [b"INA"] else []
            return [*owed, {**MARKERS, b"INA": b"!\r", b"IND": inputs(1)}[line]]

        device = self.enter(TcpDevice(script))
        card = self.enter(Card(device.port))
        self.assert_fails(api.REFUSED, "INA", card.analog)
        self.assertEqual(card.inputs()[0], 1)

    def test_echoed_foreign_and_damaged_lines_before_the_reply_are_skipped(self):
        junk = [b"IND\r", b">OUT01 1\r", b"\xff\0", b">IND:9 9\r", b">IND:9 9 9 9 9 9", b"x" * 5000]
        _, card = self.connect(in_turn(*(piece + inputs(n) for n, piece in enumerate(junk))))
        self.assertEqual([card.inputs()[0] for _ in junk], list(range(len(junk))))

    def test_what_an_earlier_client_left_behind_does_not_fail_the_open(self):
        for first_answer in [b"!", b">RS485WRTEXT OK\r", inputs(9) + MARKERS[b"VER"]]:
            first, then = [first_answer], in_turn(inputs(1))
            _, card = self.connect(
                lambda line, first=first, then=then: [first.pop()] if first else then(line)
            )
            self.assertEqual(card.inputs()[0], 1)

    def test_a_device_that_babbles_does_not_move_the_deadline(self):
        _, card = self.connect(in_turn(itertools.repeat(b">PONG\r" * 100)), BRIEF)
        self.assert_fails(api.DAMAGED, "no valid reply within 1000 ms", card.inputs)


class Connection(CardTest):
    def test_a_connection_that_closed_while_idle_costs_nothing(self):
        device, card = self.connect(in_turn(b">RS485WRTEXT OK\r"))
        device.hang_up()
        card.do("rs485_write_text", b"go\n")
        self.assertEqual(device.requests, [b"VER", b"VER", b"RS485WRTEXT go\n"])

    def test_a_read_heals_wherever_its_reply_is_cut_off(self):
        cuts = range(len(inputs(99)))
        _, card = self.connect(
            in_turn(*(a for cut in cuts for a in ([inputs(99)[:cut], HANG_UP], inputs(cut))))
        )
        self.assertEqual([card.inputs()[0] for _ in cuts], list(cuts))

    def test_what_is_not_safe_to_repeat_is_sent_once(self):
        actions = [lambda card, call=call: card.do(*call) for call in NEVER_REPEATED]
        for action in [*actions, Card.text, Card.received, lambda card: card.command(b"IND")]:
            device, card = self.connect(in_turn([HANG_UP]))
            self.assert_fails(api.LINK, "may or may not have been carried out", action, card)
            card.do("ping")
            self.assertEqual(len(commands(device)), 1)

    def test_a_card_that_went_away_raises_no_signal_and_is_found_again(self):
        device, card = self.connect(in_turn())
        device.close()
        for _ in range(3):
            self.assert_fails(api.LINK, "it was not sent", card.do, "write_output", 1, 1)
        returned = self.enter(TcpDevice(in_turn(inputs(1)), port=device.port))
        self.assertEqual((card.inputs()[0], returned.requests), (1, [b"VER", b"IND"]))

    def test_a_card_that_hangs_up_after_every_reply_raises_no_signal(self):
        answers = {**MARKERS, b"IND": inputs(1)}
        _, card = self.connect(lambda line: [answers[line], *([HANG_UP] if line == b"IND" else [])])
        self.assertEqual({card.inputs()[0] for _ in range(200)}, {1})

    def test_a_connection_that_went_silent_is_replaced(self):
        device = self.enter(TcpDevice(lambda line: [] if line[:3] == b"OUT" else [MARKERS[line]]))
        card = self.enter(Card(device.port, BRIEF))
        self.assert_fails(api.NO_REPLY, "may or may not", card.do, "write_output", 1, 1)
        card.do("ping")
        self.assertEqual((device.connections, commands(device)), (2, [b"OUT01 1"]))

    def test_a_failed_open_says_why(self):
        with socket.socket() as unused:
            unused.bind(("127.0.0.1", 0))
            self.assert_fails(api.LINK, "one at a time", Card, unused.getsockname()[1])
        self.assert_fails(api.NO_REPLY, "held in reset", Card, self.enter(TcpDevice(lambda _: [])).port, 200)
        stranger = self.enter(TcpDevice(lambda _: [b"220 \x1b[2Jmail\r\n"]))
        self.assert_fails(api.DAMAGED, r'only "220 \x1b[2Jmail"', Card, stranger.port, BRIEF)


class Threads(CardTest):
    def test_threads_that_share_a_card_each_get_their_own_reply(self):
        _, card = self.connect(
            lambda line: [MARKERS.get(line) or b">I2CEXT %s%s\r" % (line[7:10], line[8:10])]
        )
        addresses = list(range(128)) * 3
        with ThreadPoolExecutor(4) as pool:
            read = list(pool.map(lambda address: card.i2c(b"R%02X01" % address)[0], addresses))
        self.assertEqual(read, addresses)

    def test_a_waiting_call_holds_up_no_other_card_and_survives_a_close(self):
        asked, release = threading.Event(), threading.Event()

        def stall():
            asked.set()
            release.wait(30)
            yield inputs(1)

        (_, slow), (_, quick) = self.connect(in_turn(stall())), self.connect(in_turn(inputs(2)))
        with ThreadPoolExecutor(1) as pool:
            waiting = pool.submit(slow.inputs)
            self.assertTrue(asked.wait(30))
            self.assertEqual(quick.inputs()[0], 2)
            slow.do("close")
            self.assertFalse(waiting.done())
            release.set()
            self.assertEqual(waiting.result()[0], 1)


class Udp(CardTest):
    def over_udp(self, script, timeout=api.PATIENT, local_port=0):
        device = self.enter(UdpDevice(script))
        return device, self.enter(Card(device.port, timeout, udp_from=local_port))

    def test_a_lost_read_is_repeated_and_its_spare_reply_skipped(self):
        _, card = self.over_udp(Lagging(1, 0, 1), 3 * BRIEF)
        self.assertEqual([card.inputs()[0], card.inputs()[0]], [1, 3])

    def test_a_lost_serial_write_is_not_repeated(self):
        device, card = self.over_udp(in_turn([]), BRIEF)
        self.assert_fails(api.NO_REPLY, "may or may not", card.do, "rs485_write_text", b"go\n")
        device.settle()
        self.assertEqual(commands(device), [b"RS485WRTEXT go\n\r"])

    def test_a_copy_of_the_last_reply_and_a_strangers_reply_are_skipped(self):
        def after_impostors():
            device.socket.sendto(inputs(1), first_sender)
            with socket.socket(type=socket.SOCK_DGRAM) as stranger:
                stranger.sendto(inputs(9), device.sender)
            yield inputs(2)

        device, card = self.over_udp(in_turn(inputs(1), after_impostors()))
        self.assertEqual(card.inputs()[0], 1)
        first_sender = device.sender
        self.assertEqual(card.inputs()[0], 2)

    def test_on_a_fixed_local_port_a_marker_shuts_out_copies(self):
        with socket.socket(type=socket.SOCK_DGRAM) as free:
            free.bind(("127.0.0.1", 0))
            port = free.getsockname()[1]
        answer, previous = Lagging(), []

        def with_late_copies(line):
            copies, previous[:] = previous[:], answer(line)
            return copies + previous

        device, card = self.over_udp(with_late_copies, local_port=port)
        self.assertEqual([card.inputs()[0] for _ in range(5)], [1, 2, 3, 4, 5])
        self.assertEqual(device.sender[1], port)
