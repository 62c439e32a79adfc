"""
fieldio_hei.h: what Host Engineering's library leaves to its callers. These functions read and build the
records of HEIReadBaseDef, HEIReadIO, HEIWriteIO and HEIReadModuleStatus, and take PLC addresses as text.

Each returns FIELDIO_OK, a FIELDIO_E_ status or one of the two below; fieldio_last_error() has the cause.
Malformed records give FIELDIO_E_DAMAGED. A `format` is one of the DF_ constants of hei.h.
A call that fails writes nothing, except that a list that does not fit sets `count` to what is needed.

Generated from fieldio_hei.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes
from ctypes import c_char, c_char_p, c_double, c_int32, c_uint8, c_uint16, c_uint32
from typing import Final

from .._binding import Memory, Reference, Text, stdcall
from .hei import HEIDevice

# The result does not fit the capacity that was given.
FIELDIO_HEI_E_NO_ROOM: Final = 100
# The records are well formed, but do not hold that element.
FIELDIO_HEI_E_MISSING: Final = 101


class fieldio_hei_ccm(ctypes.Structure):
    """The arguments of HEICCMRequest for a run of words or points."""

    data_type: int
    address: int
    # In bytes.
    length: int
    # 1 for points, 16 for words.
    element_bits: int
    # Where the first point lies in the data, counted from bit 0 of byte 0.
    first_bit: int

    __slots__ = ()
    _fields_ = [
        ("data_type", c_uint32),
        ("address", c_uint32),
        ("length", c_uint32),
        ("element_bits", c_uint32),
        ("first_bit", c_uint32),
    ]


class fieldio_hei_module(ctypes.Structure):
    """One slot of a base definition."""

    base: int
    slot: int
    # The generic module type; 0 for an empty slot, however the EBC wrote that.
    module_type: int
    id: int
    # 0 if the type has no published layout. The counts are then 0 too.
    counts_known: int
    bits_in: int
    bits_out: int
    bytes_in: int
    bytes_out: int
    words_in: int
    words_out: int
    dwords_in: int
    dwords_out: int
    floats_in: int
    floats_out: int
    doubles_in: int
    doubles_out: int
    # Where the bytes that follow the ID are in the buffer, and how many there are.
    data_offset: int
    data_length: int
    # From the module table, such as "analog input"; empty if it is not there.
    name: bytes

    __slots__ = ()
    _fields_ = [
        ("base", c_uint32),
        ("slot", c_uint32),
        ("module_type", c_uint32),
        ("id", c_uint32),
        ("counts_known", c_uint32),
        ("bits_in", c_uint32),
        ("bits_out", c_uint32),
        ("bytes_in", c_uint32),
        ("bytes_out", c_uint32),
        ("words_in", c_uint32),
        ("words_out", c_uint32),
        ("dwords_in", c_uint32),
        ("dwords_out", c_uint32),
        ("floats_in", c_uint32),
        ("floats_out", c_uint32),
        ("doubles_in", c_uint32),
        ("doubles_out", c_uint32),
        ("data_offset", c_uint32),
        ("data_length", c_uint32),
        ("name", c_char * 52),
    ]


class fieldio_hei_status(ctypes.Structure):
    """What one module reports."""

    base: int
    slot: int
    # Bits 0 to 3 say which of the next four are valid.
    flags: int
    error: int
    warning: int
    info: int
    # The channel, or the mask of channels, that a code is about.
    detail: int
    # "ok", or such as "error 139, broken transmitter on channel 2".
    text: bytes

    __slots__ = ()
    _fields_ = [
        ("base", c_uint32),
        ("slot", c_uint32),
        ("flags", c_uint32),
        ("error", c_uint32),
        ("warning", c_uint32),
        ("info", c_uint32),
        ("detail", c_uint32),
        ("text", c_char * 292),
    ]


class fieldio_hei_block(ctypes.Structure):
    """Consecutive inputs, outputs or configuration bytes of one module."""

    base: int
    slot: int
    format: int
    # The module's number for the first element.
    first: int
    # How many elements there are. Points come in eights.
    count: int
    # Where the elements are in the buffer, and how many bytes they take.
    data_offset: int
    data_length: int

    __slots__ = ()
    _fields_ = [
        ("base", c_uint32),
        ("slot", c_uint32),
        ("format", c_uint32),
        ("first", c_uint32),
        ("count", c_uint32),
        ("data_offset", c_uint32),
        ("data_length", c_uint32),
    ]


@stdcall(
    c_int32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint32),
    c_uint32,
    c_uint32,
    c_uint32,
    c_uint32,
    Reference(c_uint8),
    c_uint32,
)
def fieldio_hei_add_block(
    request: Memory,
    capacity: int,
    size: Memory,
    base: int,
    slot: int,
    format: int,
    first: int,
    data: Memory,
    length: int,
) -> int:
    """
    Adds a block to a request for HEIWriteIO, HEIWriteConfigData or LinkMonitor.Data. `*size` is the
    request's length so far: start with 0. After each fieldio_hei_add_ call the request is ready to send.
    `data` is `length` bytes, little-endian, with the lowest point in bit 0. `first` is 0 unless the module
    takes an offset.
    """


@stdcall(
    c_int32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint32),
    Reference(c_uint8),
    c_uint32,
    c_uint32,
    c_uint32,
    c_uint32,
    c_uint8,
)
def fieldio_hei_add_output(
    request: Memory,
    capacity: int,
    size: Memory,
    io: Memory,
    io_size: int,
    base: int,
    slot: int,
    point: int,
    on: int,
) -> int:
    """
    Adds to a request what switches one discrete output. The module's other points stay as the request
    already has them, or else as they are in `io`, which HEIReadIO has just filled. What comes before a delay
    is left as it is, so on, a delay and off make a pulse.
    """


@stdcall(c_int32, Reference(c_uint8), c_uint32, Reference(c_uint32), c_uint32)
def fieldio_hei_add_delay(request: Memory, capacity: int, size: Memory, periods: int) -> int:
    """Adds to a request a pause of `periods` times 50 microseconds. Such a request is sent only once."""


@stdcall(
    c_int32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint32),
    c_uint32,
    c_uint32,
    c_uint32,
    c_uint32,
    Reference(c_uint8),
    c_uint32,
)
def fieldio_hei_add_module(
    request: Memory,
    capacity: int,
    size: Memory,
    base: int,
    slot: int,
    module_type: int,
    id: int,
    data: Memory,
    length: int,
) -> int:
    """
    Adds a module to a request for HEIWriteBaseDef. `data` is the `length` bytes that follow the ID; for
    type 1 they count the discrete inputs, discrete outputs, word inputs and word outputs.
    """


@stdcall(c_int32, c_char_p, c_uint32, Reference(fieldio_hei_ccm))
def fieldio_hei_parse_address(address: Text, count: int, ccm: Memory) -> int:
    """
    Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or "c100".
    The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX and GY (points).
    """


@stdcall(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint16), c_uint32)
def fieldio_hei_read_plc(device: Memory, address: Text, values: Memory, count: int) -> int:
    """
    Reads up to 128 words, or 2048 points as 0 and 1, from the PLC behind an ECOM. `device` points to an
    open HEIDevice. It waits for the result even while ParallelPackets is set.
    """


@stdcall(c_int32, Reference(HEIDevice), c_char_p, Reference(c_uint16), c_uint32)
def fieldio_hei_write_plc(device: Memory, address: Text, values: Memory, count: int) -> int:
    """
    Writes words or points, as fieldio_hei_read_plc reads them. CCM writes whole bytes: points that share
    a byte with these are read first and written back, so a change that the PLC makes in between is lost.
    """


@stdcall(
    c_int32,
    Reference(c_uint8),
    c_uint32,
    c_uint32,
    Reference(fieldio_hei_module),
    c_uint32,
    Reference(c_uint32),
)
def fieldio_hei_list_modules(
    records: Memory,
    size: int,
    family: int,
    modules: Memory,
    capacity: int,
    count: Memory,
) -> int:
    """
    Lists the slots in what HEIReadBaseDef gave. `family` is DeviceDef.PLCFamily, or 0; it only picks the
    names.
    """


@stdcall(c_int32, Reference(c_uint8), c_uint32, Reference(fieldio_hei_status), c_uint32, Reference(c_uint32))
def fieldio_hei_list_statuses(
    records: Memory,
    size: int,
    statuses: Memory,
    capacity: int,
    count: Memory,
) -> int:
    """Lists the statuses in what HEIReadModuleStatus gave."""


@stdcall(c_int32, Reference(c_uint8), c_uint32, Reference(fieldio_hei_block), c_uint32, Reference(c_uint32))
def fieldio_hei_list_blocks(records: Memory, size: int, blocks: Memory, capacity: int, count: Memory) -> int:
    """Lists the blocks in what HEIReadIO, HEIWriteIO or HEIReadConfigData gave."""


@stdcall(c_int32, Reference(c_uint8), c_uint32, c_uint32, c_uint32, c_uint32, c_uint32, Reference(c_double))
def fieldio_hei_get_value(
    records: Memory,
    size: int,
    base: int,
    slot: int,
    format: int,
    index: int,
    value: Memory,
) -> int:
    """
    Gets element `index` of a module, counted from 0. A point is 0 or 1, and integers are unsigned;
    a double holds each exactly.
    """
