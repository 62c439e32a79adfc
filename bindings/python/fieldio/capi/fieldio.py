"""
fieldio.h: one interface over every device, the library's version, and the text of the last error.

A device is a row of discrete inputs and a row of discrete outputs, each numbered from 0. In a buffer of
bits, channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_
status, and writes its outputs only on success. Any function may be called from any thread.

Generated from fieldio.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes
from typing import Final

from .._binding import Memory, Reference, Text, stdcall

# JS Automation's EMD-8216.
FIELDIO_FAMILY_EMD8216: Final = 1
# Host Engineering's EBC and ECOM.
FIELDIO_FAMILY_HEI: Final = 2
# Inlog's L-8000.
FIELDIO_FAMILY_L8000: Final = 3
# The 3el IO card.
FIELDIO_FAMILY_IOCARD: Final = 4
# Enough bytes for the name of any model, channel, point or setting.
FIELDIO_NAME_SIZE: Final = 32
# Success.
FIELDIO_OK: Final = 0
# An argument is null or out of range. Nothing was sent.
FIELDIO_E_ARGUMENT: Final = 1
# The handle is not open. Nothing was sent.
FIELDIO_E_HANDLE: Final = 2
# fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
FIELDIO_E_SETTINGS: Final = 3
# The model, firmware or protocol lacks the operation. Nothing was sent.
FIELDIO_E_UNSUPPORTED: Final = 4
# The socket or serial port could not be opened, or it failed.
FIELDIO_E_LINK: Final = 5
# No reply came in time. A write may or may not have been carried out.
FIELDIO_E_NO_REPLY: Final = 6
# A reply came but cannot be trusted. A write may or may not have been carried out.
FIELDIO_E_DAMAGED: Final = 7
# The device answered that it will not do this.
FIELDIO_E_REFUSED: Final = 8
# The password is missing or wrong.
FIELDIO_E_PASSWORD: Final = 9
# The device ignored a write because its watchdog has tripped.
FIELDIO_E_WATCHDOG_TRIPPED: Final = 10
# A fault in fieldio itself.
FIELDIO_E_INTERNAL: Final = 11


@stdcall(ctypes.c_int32, ctypes.c_int32, Reference(ctypes.c_uint8), ctypes.c_uint32)
def fieldio_read_inputs(device: int, bits: Memory, capacity: int) -> int:
    """Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error."""


@stdcall(ctypes.c_int32, ctypes.c_int32, Reference(ctypes.c_uint8), ctypes.c_uint32)
def fieldio_read_outputs(device: int, bits: Memory, capacity: int) -> int:
    """Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits."""


@stdcall(ctypes.c_int32, ctypes.c_int32, ctypes.c_uint32, ctypes.c_uint8)
def fieldio_write_output(device: int, channel: int, on: int) -> int:
    """Switches one output off (0) or on (any other value), and leaves the others."""


@stdcall(
    ctypes.c_int32,
    ctypes.c_int32,
    Reference(ctypes.c_uint8),
    Reference(ctypes.c_uint8),
    ctypes.c_uint32,
)
def fieldio_write_outputs(device: int, bits: Memory, mask: Memory, size: int) -> int:
    """
    Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size bytes,
    which may cover only the first outputs. A mask bit for a channel that the device lacks is an error.
    Some devices need several requests for this, so after a failure read the outputs.
    """


@stdcall(
    ctypes.c_int32,
    Reference(ctypes.c_int32),
    ctypes.c_uint32,
    Reference(ctypes.c_uint8),
    ctypes.c_uint32,
    Reference(ctypes.c_int32),
)
def fieldio_read_many(devices: Memory, count: int, bits: Memory, stride: int, statuses: Memory) -> int:
    """
    Reads the inputs of count devices of any families with all their requests in flight at once, so it takes
    about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is FIELDIO_OK.
    Returns FIELDIO_OK if every device answered, and otherwise the status of the first that did not.
    A device that merely lacks inputs comes after all others in that.
    """


@stdcall(ctypes.c_int32, ctypes.c_char_p, Reference(ctypes.c_int32))
def fieldio_open(url: Text, device: Memory) -> int:
    """
    Opens a device and gives its handle. The URL is one of
    emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
    l8000:PORT?address=01&baud=9600&model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
    and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
    """


@stdcall(ctypes.c_int32, ctypes.c_int32)
def fieldio_close(device: int) -> int:
    """Frees the handle. Nothing is sent, so the outputs stay as they are."""


@stdcall(ctypes.c_int32, ctypes.c_int32, Reference(ctypes.c_uint32))
def fieldio_family(device: int, family: Memory) -> int:
    """Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent."""


@stdcall(ctypes.c_int32, ctypes.c_int32, Reference(ctypes.c_char), ctypes.c_uint32)
def fieldio_model(device: int, model: Memory, capacity: int) -> int:
    """Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent."""


@stdcall(ctypes.c_int32, ctypes.c_int32, Reference(ctypes.c_uint32), Reference(ctypes.c_uint32))
def fieldio_channel_counts(device: int, inputs: Memory, outputs: Memory) -> int:
    """Gives the numbers of input and output channels. Nothing is sent."""


@stdcall(ctypes.c_int32, ctypes.c_int32, ctypes.c_uint32, Reference(ctypes.c_char), ctypes.c_uint32)
def fieldio_input_name(device: int, channel: int, name: Memory, capacity: int) -> int:
    """Gives the name printed on the device for an input channel. Nothing is sent."""


@stdcall(ctypes.c_int32, ctypes.c_int32, ctypes.c_uint32, Reference(ctypes.c_char), ctypes.c_uint32)
def fieldio_output_name(device: int, channel: int, name: Memory, capacity: int) -> int:
    """Gives the name printed on the device for an output channel. Nothing is sent."""


@stdcall(ctypes.c_int32, ctypes.c_int32, ctypes.c_char_p, Reference(ctypes.c_uint32))
def fieldio_find_output(device: int, name: Text, channel: Memory) -> int:
    """Gives the channel of the output with this name, in any letter case. Nothing is sent."""


@stdcall(ctypes.c_char_p)
def fieldio_version() -> bytes:
    """The library's version, such as "0.1.0". The text is static."""


@stdcall(ctypes.c_char_p)
def fieldio_last_error() -> bytes:
    """
    The device, operation and cause of this thread's latest failure in any of the library's APIs, in
    UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
    The thread's next failure overwrites the text.
    """


@stdcall(ctypes.c_int32, ctypes.c_int32, ctypes.c_char_p, Reference(ctypes.c_uint16), ctypes.c_uint32)
def fieldio_read_plc(device: int, address: Text, values: Memory, count: int) -> int:
    """
    Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
    words, or 2048 points as 0 and 1.
    """


@stdcall(ctypes.c_int32, ctypes.c_int32, ctypes.c_char_p, Reference(ctypes.c_uint16), ctypes.c_uint32)
def fieldio_write_plc(device: int, address: Text, values: Memory, count: int) -> int:
    """
    Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
    and written back, so a change that the PLC makes to them in between is lost.
    """
