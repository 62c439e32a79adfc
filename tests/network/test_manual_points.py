"""Places where a manual is vague, and a careless reading would give a wrong value."""

import pytest

from support import build, hei_api
from support.device_api import try_open
from support.iocard_api import Card, call, in_turn
from support.library import DAMAGED, OK, REFUSED, lib, status_of
from support.tcp_device import TcpDevice
from support.udp_device import UdpDevice

HEX_READ, WRITTEN = b">RS485RDHEX 03 01 02 03 \r", b">RS485WRHEX OK\r"


def test_a_1_in_the_17th_digit_of_a_3el_board_is_not_dropped():
    with TcpDevice(in_turn(b">IN0:00000000000000001\r")) as device, Card(device.port, 500) as card:
        assert status_of(card.board, 0) == DAMAGED


def test_bytes_left_over_from_an_rs485_read_shift_no_later_reply_and_are_no_text():
    answers = in_turn(HEX_READ, WRITTEN, HEX_READ, b">RS485RDTEXT hello\n\r")
    with TcpDevice(answers) as device, Card(device.port) as card:
        assert card.received(capacity=2) == b"\1\2"
        card.do("rs485_write_bytes", b"?", 1)
        assert card.received(capacity=2) == b"\1\2"
        assert card.text() == b"hello\n"


def test_a_3el_bridges_banner_is_skipped():
    items = "MC00:08:DC:01:02:03 VR1.3.3 MNpress STOPEN IM0 OP1 LI192.0.2.52 SM255.0.0.0 GW192.0.2.1 LP5000"
    reply = b"MA\0\x08\xdc\1\2\3\r\nPW \r\n" + "".join(f"{item}\r\n" for item in items.split()).encode()
    with TcpDevice(lambda request: [b"MAINTENANCE MODE\r\n", reply], lines=False) as bridge:
        assert call("bridge_set_name", b"127.0.0.1", bridge.port, None, 20_000, b"press") == OK


@pytest.mark.parametrize(("answer", "status"), [("0000", OK), ("4300", REFUSED)])
def test_a_module_that_refuses_a_pet_has_not_been_fed(answer, status):
    payloads = {0x08: "b100 0000 010401fe08000000 ff", 0x14: answer}
    with UdpDevice(
        lambda request: [hei_api.reply_to(request, payloads.get(request[9], bytes(48)))]
    ) as module:
        opened, handle = try_open(f"hei://127.0.0.1:{module.port}?timeout=20000")
        assert opened == OK, build.last_error()
        assert lib.fieldio_feed_watchdog(handle) == status
        lib.fieldio_close(handle)
