"""The simulator, through plain sockets, says what the manual's card says."""

import socket

import pytest

from support.simulator import split_address

# Console commands, and pairs of a request and its reply.
MANUAL = [
    (b"VER", b">VER:5.00"),
    "inputs 0x200020002000",
    *((b"IN%d" % board, b">IN%d:00000000000001000" % board) for board in range(3)),
    "inputs 0x010020202000",
    (b"IND ", b">IND:0 32 32 32 0 1"),
    (b"OUT01 1", b">OUT01 1"),
    (b"PWR1 1", b">PWR1 1"),
    *(f"analog {number} {count}" for number, count in enumerate([1952, 1955, 1981, 2007], 1)),
    (b"INA", b">INA:1952 1955 1981 2007"),
    (b"CLEAR", b"> CLEAR"),
    (b"SETBYMASK 10 10 10 10 10 10", b">SETBYMASK 0010 0010 0010"),
    (b"GETOUT", b">GETOUT 0010 0010 0010"),
    (b"SETBYMASK 1234 5678 9ABC", b">SETBYMASK 1234 5678 9ABC"),
    (b"SETLATCH 0100000000000000", b">SETLATCH 0100000000000000"),
    (b"I2CEXT W2000 R2002 W2100 R2102", b">I2CEXT W2000 R200000 W2100 R210000"),
    (b"I2CEXT F100 W20020000", b">I2CEXT F03E W20020000"),
    (b"PING", b">PONG"),
    (b"RS485GETMODE", b"> RS485GETMODE 0"),
    (b"RS485GETBAUD", b"> RS485GETBAUD 117647"),
    (b"RS485SETBAUD 115200", b"> RS485SETBAUD 117647"),
    (b"RS485WRTEXT getresistance\n", b">RS485WRTEXT OK"),
    "rs485 text OK getresistance 1666665",
    (b"RS485RDTEXT", b">RS485RDTEXT OK getresistance 1666665\n"),
    (b"RS485SETMODE 1", b"> RS485SETMODE OK"),
    (b"RS485WRHEX 09 67 65 74 66 77 76 65 72 0A", b">RS485WRHEX OK"),
    "rs485 text OK getfwver 1.000000",
    (b"RS485RDHEX", b">RS485RDHEX 15 4F 4B 20 67 65 74 66 77 76 65 72 20 31 2E 30 30 30 30 30 30 0A "),
]
INVALID = [
    b"",
    b"IN3",
    b"OUT17 1",
    b"OUT00 1",
    b"OUT01 2",
    b"OUT\xc3\xa9 1",
    b"PWR3 1",
    b"SETBYMASK 1 2",
    b"SETBYMASK 1 2 10000",
    b"SETLATCH 01",
    b"I2CEXT",
    b"I2CEXT F0",
    b"I2CEXT R20",
    b"RS485SETBAUD 0",
    b"RS485SETBAUD 4294967295",
    b"RS485WRHEX 02 41",
    b"\xff",
    b"RS485WRTEXT " + b"x" * 2000,
]


def dial(stack, card):
    return stack.enter_context(socket.create_connection(split_address(card.address), 30))


def ask(connection, line):
    connection.sendall(line + b"\r")
    return b"".join(iter(lambda: connection.recv(1) or pytest.fail("closed"), b"\r"))


def test_the_manuals_examples(stack, simulators):
    card = simulators.start("3el")
    connection = dial(stack, card)
    for step in MANUAL:
        if isinstance(step, str):
            card.command(step)
        else:
            assert ask(connection, step[0]) == step[1]
    assert bytes.fromhex(card.state()["rs485_sent"]) == b"getfwver\n"


def test_invalid_commands_are_refused_and_change_nothing(stack, simulators):
    card = simulators.start("3el")
    connection, before = dial(stack, card), card.state()
    assert [line for line in INVALID if ask(connection, line) != b"!"] == []
    assert card.state() == before


def test_options_choose_the_other_readings_of_the_manual(stack, simulators):
    card = simulators.start(
        "3el", "--firmware", "4.1", "--spaces", "all", "--right-first", "--refuse-empty-read"
    )
    card.command("input 1 on")
    connection = dial(stack, card)
    replies = [
        ask(connection, line) for line in [b"VER", b"GETOUT", b"SETBYMASK 1 1 1", b"IN0", b"RS485RDTEXT"]
    ]
    assert replies == [b"> VER:4.1 ", b"!", b"!", b"> IN0:00000000000000010 ", b"!"]


def test_half_a_command_outlives_its_connection(stack, simulators):
    card = simulators.start("3el")
    first = dial(stack, card)
    first.sendall(b"PING\rOUT0")
    first.shutdown(socket.SHUT_WR)
    while first.recv(99):
        pass
    assert ask(dial(stack, card), b"2 1") == b">OUT02 1"


def test_the_configuration_port_keeps_the_bridges_rules(stack, simulators):
    card = simulators.start(
        "3el", "--mac", "00:08:DC:0D:0A:00", "--search-code", "abc", "--config", '"127.0.0.1:0"'
    )
    header = b"MA\x00\x08\xdc\r\n\x00\r\nPWabc\r\n"
    client = stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
    client.settimeout(30)
    client.connect(split_address(card.addresses["config"]))
    client.send(header.replace(b"abc", b"abd") + b"GA1\r\nGA\r\n")
    client.send(header.replace(b"\xdc", b"\xdd") + b"GA1\r\nGA\r\n")
    client.send(header + b"MC\r\nGA\r\nZZ\r\nVR\r\nGA1\r\n")
    assert client.recv(512) == header + b"MC00:08:DC:0D:0A:00\r\nGA0\r\n"
    assert card.state()["held"] == "1"
    card.command("reboot")
    assert ask(dial(stack, card), b"PING") == b">PONG"
