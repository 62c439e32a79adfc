"""
IOCARD.h: the 3el 2x16 IO card, over TCP or UDP.

Every function returns IOCARD_OK or an IOCARD_E_ status; fieldio_last_error() then gives the cause.
Results are written only on success. Any function may be called from any thread.

An array of three holds the main board, extension 1 and extension 2. In each word, bit 0 is the
board's first channel. A port or a timeout of 0 means the default.

Generated from IOCARD.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes
from ctypes import c_char, c_char_p, c_int32, c_uint8, c_uint16, c_uint32
from typing import Final

from .._binding import Memory, Reference, Text, stdcall

# Success.
IOCARD_OK: Final = 0
# An argument is null or out of range. Nothing was sent.
IOCARD_E_ARGUMENT: Final = 1
# The handle is not that of an open card. Nothing was sent.
IOCARD_E_HANDLE: Final = 2
# fieldio.ini or a FIELDIO_ variable is malformed, or maps the card but not its configuration port.
IOCARD_E_SETTINGS: Final = 3
# The firmware is too old, or the bridge is not set up to reset the card. Nothing was changed.
IOCARD_E_UNSUPPORTED: Final = 4
# The connection could not be made, or it broke. The next call connects again.
IOCARD_E_LINK: Final = 5
# No reply came in time. A write may or may not have been carried out.
IOCARD_E_NO_REPLY: Final = 6
# Something came, but no valid reply. A write may or may not have been carried out.
IOCARD_E_DAMAGED: Final = 7
# The card answered "!", which gives no cause, or the bridge kept its old setting.
IOCARD_E_REFUSED: Final = 8
# A fault in fieldio itself.
IOCARD_E_INTERNAL: Final = 11
# The end of a reset was not confirmed, so the card may stay halted. Call IOCARD_bridge_release.
IOCARD_E_HELD_IN_RESET: Final = 100
# The default data port.
IOCARD_DATA_PORT: Final = 5000
# The default configuration port.
IOCARD_CONFIG_PORT: Final = 50001
# The room that IOCARD_command needs for a reply.
IOCARD_REPLY_SIZE: Final = 1024
# The card collects lines that end in LF. It starts in this mode.
IOCARD_RS485_TEXT: Final = 0
# The card collects any bytes.
IOCARD_RS485_HEX: Final = 1
# The bridge connects to a host by itself, which fieldio does not support.
IOCARD_MODE_TCP_CLIENT: Final = 0
# The bridge is set up for IOCARD_open.
IOCARD_MODE_TCP_SERVER: Final = 1
# The bridge is a TCP server that also connects by itself.
IOCARD_MODE_TCP_MIXED: Final = 2
# The bridge is set up for IOCARD_open_udp.
IOCARD_MODE_UDP: Final = 3
# The bridge's GPIO A is a low output: the card runs.
IOCARD_PIN_RELEASED: Final = 0
# GPIO A is a high output: the card is halted.
IOCARD_PIN_HELD: Final = 1
# GPIO A is an input: the card may not start.
IOCARD_PIN_NOT_AN_OUTPUT: Final = 2
# The bridge is in its boot loader, and does not say.
IOCARD_PIN_UNKNOWN: Final = 3


class IOCARD_bridge(ctypes.Structure):
    """A bridge's identity and address. The texts are terminated, and hold no control characters."""

    mac: ctypes.Array[c_uint8]
    # The data port.
    port: int
    address: bytes
    mask: bytes
    gateway: bytes
    name: bytes
    # The bridge's firmware, which is not the card's.
    version: bytes
    # "OPEN" when free, "CONNECT" when a client holds the data port, "UDP", "BOOT", "UPGRADE" or "ATMODE".
    status: bytes
    # 1 if the address comes from DHCP.
    dhcp: int
    # An IOCARD_MODE_ value.
    mode: int

    __slots__ = ()
    _fields_ = [
        ("mac", c_uint8 * 6),
        ("port", c_uint16),
        ("address", c_char * 16),
        ("mask", c_char * 16),
        ("gateway", c_char * 16),
        ("name", c_char * 32),
        ("version", c_char * 16),
        ("status", c_char * 16),
        ("dhcp", c_uint32),
        ("mode", c_uint32),
    ]


class IOCARD_bridge_settings(ctypes.Structure):
    """The settings of a bridge that matter to the card."""

    bridge: IOCARD_bridge
    # Of the line to the card's processor, which needs 115200. 0 if it is not known.
    baud: int
    # 1 if that line has 8 data bits, no parity and 1 stop bit, as it must.
    is_8n1: int
    # 0 if that line has no flow control, as it must.
    flow_control: int
    # An IOCARD_PIN_ value.
    reset_pin: int

    __slots__ = ()
    _fields_ = [
        ("bridge", IOCARD_bridge),
        ("baud", c_uint32),
        ("is_8n1", c_uint32),
        ("flow_control", c_uint32),
        ("reset_pin", c_uint32),
    ]


@stdcall(
    c_int32,
    c_char_p,
    c_uint16,
    c_char_p,
    c_uint32,
    Reference(IOCARD_bridge),
    c_uint32,
    Reference(c_uint32),
)
def IOCARD_discover(
    target: Text,
    config_port: int,
    search_code: Text,
    wait_ms: int,
    bridges: Memory,
    capacity: int,
    count: Memory,
) -> int:
    """
    Asks WIZnet bridges for their identity for wait_ms (default 2000). target is the IPv4 address of a host
    or of a subnet's broadcast; null asks on every interface. search_code is the bridges' password, or null.
    count gets the number found, and bridges the first capacity of them, in the order of their addresses.
    Nothing is sent to a data port, so a bridge that is found may have no card behind it.
    """


@stdcall(c_int32, c_int32, c_uint16, c_char_p, c_uint32)
def IOCARD_reset(card: int, config_port: int, search_code: Text, timeout_ms: int) -> int:
    """
    Resets the card's processor through its bridge, and waits up to 5 s until it answers again. What the
    outputs do meanwhile is not documented. timeout_ms (default 2000) limits each request to the bridge.
    """


@stdcall(c_int32, c_char_p, c_uint16, c_char_p, c_uint32, Reference(IOCARD_bridge_settings))
def IOCARD_bridge_read_settings(
    host: Text,
    config_port: int,
    search_code: Text,
    timeout_ms: int,
    settings: Memory,
) -> int:
    """
    Reads a bridge's settings. The IOCARD_bridge_ functions need no open card, and work while it is halted.
    """


@stdcall(c_int32, c_char_p, c_uint16, c_char_p, c_uint32)
def IOCARD_bridge_reset(host: Text, config_port: int, search_code: Text, timeout_ms: int) -> int:
    """As IOCARD_reset, for a card that cannot be opened. It does not wait for the card to start."""


@stdcall(c_int32, c_char_p, c_uint16, c_char_p, c_uint32)
def IOCARD_bridge_release(host: Text, config_port: int, search_code: Text, timeout_ms: int) -> int:
    """Makes the bridge's GPIO A a low output, so that the card runs. It is not saved."""


@stdcall(c_int32, c_char_p, c_uint16, c_char_p, c_uint32, c_char_p)
def IOCARD_bridge_set_name(
    host: Text,
    config_port: int,
    search_code: Text,
    timeout_ms: int,
    name: Text,
) -> int:
    """Sets the name that a search shows: 1 to 14 ASCII characters without spaces. It is not saved."""


@stdcall(c_int32, c_int32, c_uint16)
def IOCARD_i2c_set_frequency(card: int, kilohertz: int) -> int:
    """Sets the I2C clock, from 1 to 9999 kHz."""


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint8), c_uint32)
def IOCARD_i2c_write(card: int, address: int, data: Memory, length: int) -> int:
    """
    Writes length bytes to the device at a 7-bit address. The extension boards are at 0x20 to 0x27, where a
    write can switch outputs without IOCARD_read_outputs showing it.
    """


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint8), c_uint32)
def IOCARD_i2c_read(card: int, address: int, data: Memory, length: int) -> int:
    """Reads 1 to 255 bytes from the device at a 7-bit address."""


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint8), c_uint32, Reference(c_uint8), c_uint32)
def IOCARD_i2c_write_read(
    card: int,
    address: int,
    data: Memory,
    length: int,
    reply: Memory,
    reply_length: int,
) -> int:
    """Writes, typically the number of a register, and then reads 1 to 255 bytes, in one command."""


@stdcall(c_int32, c_int32, c_char_p, Reference(c_uint8), c_uint32, Reference(c_uint32))
def IOCARD_i2c_transaction(card: int, steps: Text, data: Memory, capacity: int, length: Memory) -> int:
    """
    Runs steps such as "F100 W2000 R2002" as one command: F and a clock in kHz; W, an address and bytes
    in hex; R, an address and a count in hex. data gets the bytes of all reads in order, and length their
    number. data may be null if nothing is read.
    """


@stdcall(c_int32, c_int32, c_uint32)
def IOCARD_rs485_set_mode(card: int, mode: int) -> int:
    """Sets how the card collects what it receives: IOCARD_RS485_TEXT or IOCARD_RS485_HEX."""


@stdcall(c_int32, c_int32, Reference(c_uint32))
def IOCARD_rs485_get_mode(card: int, mode: Memory) -> int:
    """Reads how the card collects what it receives."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_uint32))
def IOCARD_rs485_set_baud(card: int, baud: int, achieved: Memory) -> int:
    """Sets the baud rate, and gives the one that the card's clock achieves: 117647 for 115200."""


@stdcall(c_int32, c_int32, Reference(c_uint32))
def IOCARD_rs485_get_baud(card: int, baud: Memory) -> int:
    """Reads the achieved baud rate."""


@stdcall(c_int32, c_int32, c_char_p)
def IOCARD_rs485_write_text(card: int, text: Text) -> int:
    """
    Sends a string of 1 to 255 bytes, once. The caller supplies the line ending. Text of which the card
    could take a part for a command is sent as hex, which puts the same bytes on the bus.
    """


@stdcall(c_int32, c_int32, Reference(c_uint8), c_uint32)
def IOCARD_rs485_write_bytes(card: int, data: Memory, length: int) -> int:
    """Sends 1 to 255 bytes, once."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32, Reference(c_uint32))
def IOCARD_rs485_read_text(card: int, wait_ms: int, text: Memory, capacity: int, length: Memory) -> int:
    """
    In text mode, asks for received text until there is some or wait_ms is over; 0 asks once. Gives it with
    its LF and a terminator, and length without the terminator: 0 if there is none. What does not fit is
    kept for the next read.
    """


@stdcall(c_int32, c_int32, c_uint32, Reference(c_uint8), c_uint32, Reference(c_uint32))
def IOCARD_rs485_read_bytes(card: int, wait_ms: int, data: Memory, capacity: int, length: Memory) -> int:
    """
    In hex mode, collects received bytes until there are capacity of them (65536 at most) or wait_ms is over;
    0 asks once. length may be 0. What does not fit, or came before a failure, is kept for the next read.
    """


@stdcall(c_int32, c_char_p, c_uint16, c_uint32, Reference(c_int32))
def IOCARD_open(host: Text, port: int, timeout_ms: int, card: Memory) -> int:
    """
    Connects over TCP and reads the firmware version. host is a name or an IPv4 address. timeout_ms
    (default 1000) limits each command, reconnecting included. The card serves one client at a time.
    """


@stdcall(c_int32, c_char_p, c_uint16, c_uint16, c_uint32, Reference(c_int32))
def IOCARD_open_udp(host: Text, port: int, local_port: int, timeout_ms: int, card: Memory) -> int:
    """
    As IOCARD_open, for a bridge in UDP mode. local_port is the remote port that is set in the bridge,
    or 0 if the bridge answers whoever asked last.
    """


@stdcall(c_int32, c_int32)
def IOCARD_close(card: int) -> int:
    """
    Closes the card, and leaves its outputs as they are. A call that another thread has begun ends normally.
    """


@stdcall(c_int32, c_int32, Reference(c_uint32))
def IOCARD_read_firmware(card: int, hundredths: Memory) -> int:
    """Reads the firmware version times 100: 500 for 5.00, 420 for 4.2."""


@stdcall(c_int32, c_int32)
def IOCARD_ping(card: int) -> int:
    """Checks that the card answers."""


@stdcall(c_int32, c_int32, Reference(c_uint16, 3))
def IOCARD_read_inputs(card: int, boards: Memory) -> int:
    """
    Reads all 48 inputs in one exchange.
    Elements: boards has 3.
    """


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint16))
def IOCARD_read_board_inputs(card: int, board: int, inputs: Memory) -> int:
    """Reads the inputs of board 0, 1 or 2 with INn, whose digit order FIELDIO_IOCARD_BIT_ORDER sets."""


@stdcall(c_int32, c_int32, Reference(c_uint16, 4))
def IOCARD_read_analog(card: int, counts: Memory) -> int:
    """
    Reads the four analog inputs as raw counts.
    Elements: counts has 4.
    """


@stdcall(c_int32, c_int32, Reference(c_uint16, 3))
def IOCARD_set_latches(card: int, inputs: Memory) -> int:
    """
    Chooses which inputs latch, and clears every latch.
    Elements: inputs has 3.
    """


@stdcall(c_int32, c_int32, c_uint8, c_uint8)
def IOCARD_write_output(card: int, number: int, on: int) -> int:
    """Switches output 1 to 48, and no other: off for 0, or else on. Those above 16 need firmware 4.2."""


@stdcall(c_int32, c_int32, Reference(c_uint16, 3), Reference(c_uint16, 3))
def IOCARD_write_outputs(card: int, values: Memory, masks: Memory) -> int:
    """
    Sets the outputs that masks selects to values, all at once. Needs firmware 4.2.
    Elements: values has 3, masks has 3.
    """


@stdcall(c_int32, c_int32, Reference(c_uint16, 3))
def IOCARD_read_outputs(card: int, boards: Memory) -> int:
    """
    Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
    Elements: boards has 3.
    """


@stdcall(c_int32, c_int32, c_uint8, c_uint8)
def IOCARD_write_power(card: int, number: int, on: int) -> int:
    """Switches high-power output 1 or 2: off for 0, or else on. They cannot be read back."""


@stdcall(c_int32, c_int32)
def IOCARD_clear_outputs(card: int) -> int:
    """Sends CLEAR, which switches off the 48 outputs and perhaps not the power outputs."""


@stdcall(c_int32, c_int32)
def IOCARD_all_off(card: int) -> int:
    """Switches off every output and both power outputs. All three commands are tried even if one fails."""


@stdcall(c_int32, c_int32, c_char_p, Reference(c_char), c_uint32)
def IOCARD_command(card: int, line: Text, reply: Memory, capacity: int) -> int:
    """
    Sends one line of ASCII, once, adding the CR. Gives the reply from its ">" to before its CR, with a
    terminator. capacity must be at least IOCARD_REPLY_SIZE.
    """
