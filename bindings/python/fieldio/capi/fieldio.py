"""
fieldio.h: one interface over every device, the library's version, and the text of the last error.

A device is a list of named points, such as DI3, DI3.count or V2000.float, and a list of named settings.
Its discrete inputs and outputs are also two rows of channels, each numbered from 0. In a buffer of bits,
channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_ status.
It writes its outputs only on success, except that a point which failed becomes NaN. Text is UTF-8. Any
function may be called from any thread.

Generated from fieldio.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

from ctypes import c_char, c_char_p, c_double, c_int32, c_uint8, c_uint16, c_uint32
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
# A plain Modbus device.
FIELDIO_FAMILY_MODBUS: Final = 5
# Enough bytes for the name of any model, channel, point or setting.
FIELDIO_NAME_SIZE: Final = 32
# A point that is 0 or 1.
FIELDIO_KIND_DISCRETE: Final = 1
# A counter.
FIELDIO_KIND_COUNT: Final = 2
# A whole number: a raw analog value, or a word.
FIELDIO_KIND_INTEGER: Final = 3
# Any number: a float, or a scaled signal.
FIELDIO_KIND_REAL: Final = 4
# A point or setting can be read.
FIELDIO_FLAG_READABLE: Final = 1
# A point or setting can be written.
FIELDIO_FLAG_WRITABLE: Final = 2
# A setting that is "on" or "off".
FIELDIO_SETTING_SWITCH: Final = 1
# A setting that is a decimal number.
FIELDIO_SETTING_NUMBER: Final = 2
# A setting such as "1s" or "250ms".
FIELDIO_SETTING_TIME: Final = 3
# A setting that is one of a few words.
FIELDIO_SETTING_CHOICE: Final = 4
# A setting such as "DO0,DO4-DO7", "all" or "none".
FIELDIO_SETTING_CHANNELS: Final = 5
# A setting that is an IP address, or a bus address in hexadecimal.
FIELDIO_SETTING_ADDRESS: Final = 6
# A setting that is free text.
FIELDIO_SETTING_TEXT: Final = 7
# After a change of this setting, the device may no longer answer at its URL.
FIELDIO_FLAG_CUTS_CONTACT: Final = 4
# A change of this setting can move an output.
FIELDIO_FLAG_MOVES_OUTPUTS: Final = 8
# A change of this setting can start a watchdog.
FIELDIO_FLAG_STARTS_WATCHDOG: Final = 16
# Enough bytes for any setting's value or range, and for any text of a plant file.
FIELDIO_TEXT_SIZE: Final = 0x2000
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


@stdcall(c_int32, c_int32, Reference(c_uint8), c_uint32)
def fieldio_read_inputs(device: int, bits: Memory, capacity: int) -> int:
    """Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error."""


@stdcall(c_int32, c_int32, Reference(c_uint8), c_uint32)
def fieldio_read_outputs(device: int, bits: Memory, capacity: int) -> int:
    """Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits."""


@stdcall(c_int32, c_int32, c_uint32, c_uint8)
def fieldio_write_output(device: int, channel: int, on: int) -> int:
    """Switches one output off (0) or on (any other value), and leaves the others."""


@stdcall(c_int32, c_int32, Reference(c_uint8), Reference(c_uint8), c_uint32)
def fieldio_write_outputs(device: int, bits: Memory, mask: Memory, size: int) -> int:
    """
    Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size bytes,
    which may cover only the first outputs. A mask bit for a channel that the device lacks is an error.
    Some devices need several requests for this, so after a failure read the outputs.
    """


@stdcall(c_int32, Reference(c_int32), c_uint32, Reference(c_uint8), c_uint32, Reference(c_int32))
def fieldio_read_many(devices: Memory, count: int, bits: Memory, stride: int, statuses: Memory) -> int:
    """
    Reads the inputs of count devices of any families with all their requests in flight at once, so it takes
    about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is FIELDIO_OK.
    Returns FIELDIO_OK if every device answered, and otherwise the status of the first that did not.
    A device that merely lacks inputs comes after all others in that.
    """


@stdcall(c_int32, c_char_p, Reference(c_int32))
def fieldio_open(url: Text, device: Memory) -> int:
    """
    Opens a device and gives its handle. The URL is one of
    emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
    l8000:PORT?address=01&baud=9600&model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
    modbus://HOST[:PORT]?unit=1   modbus+rtu:PORT?unit=1&baud=9600&parity=even
    and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
    """


@stdcall(c_int32, c_int32)
def fieldio_close(device: int) -> int:
    """Frees the handle. Nothing is sent, so the outputs stay as they are."""


@stdcall(c_int32, c_int32, Reference(c_uint32))
def fieldio_family(device: int, family: Memory) -> int:
    """Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent."""


@stdcall(c_int32, c_int32, Reference(c_char), c_uint32)
def fieldio_model(device: int, model: Memory, capacity: int) -> int:
    """Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent."""


@stdcall(c_int32, c_int32, Reference(c_uint32), Reference(c_uint32))
def fieldio_channel_counts(device: int, inputs: Memory, outputs: Memory) -> int:
    """Gives the numbers of input and output channels. Nothing is sent."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32)
def fieldio_input_name(device: int, channel: int, name: Memory, capacity: int) -> int:
    """Gives the name printed on the device for an input channel. Nothing is sent."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32)
def fieldio_output_name(device: int, channel: int, name: Memory, capacity: int) -> int:
    """Gives the name printed on the device for an output channel. Nothing is sent."""


@stdcall(c_int32, c_int32, c_char_p, Reference(c_uint32))
def fieldio_find_output(device: int, name: Text, channel: Memory) -> int:
    """Gives the channel of the output with this name, in any letter case. Nothing is sent."""


@stdcall(c_char_p)
def fieldio_version() -> bytes:
    """The library's version, such as "0.1.0". The text is static."""


@stdcall(c_char_p)
def fieldio_last_error() -> bytes:
    """
    The device, operation and cause of this thread's latest failure in any of the library's APIs, in
    UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
    The thread's next failure overwrites the text.
    """


@stdcall(c_int32, c_char_p, Reference(c_int32))
def fieldio_plant_open(path: Text, plant: Memory) -> int:
    """
    Reads a plant file and gives its handle. Nothing is sent: each device is opened when it is first needed.
    fieldio_get and fieldio_set, their _many and _list forms and fieldio_point_info take this handle in place
    of a device's. A name is then a signal's, whose value is scaled, or DEVICE.POINT.
    """


@stdcall(c_int32, c_int32)
def fieldio_plant_close(plant: int) -> int:
    """Frees the handle, and closes the plant's devices that have no handle of their own. Nothing is sent."""


@stdcall(c_int32, c_int32, Reference(c_uint32), Reference(c_uint32))
def fieldio_plant_counts(plant: int, devices: Memory, signals: Memory) -> int:
    """Gives the numbers of the plant's devices and signals."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32)
def fieldio_plant_device_name(plant: int, index: int, name: Memory, capacity: int) -> int:
    """Gives the name of a device, from index 0 in the order of the file."""


@stdcall(c_int32, c_int32, c_char_p, Reference(c_int32))
def fieldio_plant_device(plant: int, name: Text, device: Memory) -> int:
    """
    Gives a new handle to one of the plant's devices, which it opens unless the plant has. The two share one
    connection. Free the handle with fieldio_close.
    """


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32)
def fieldio_plant_signal_name(plant: int, index: int, name: Memory, capacity: int) -> int:
    """Gives the name of a signal, from index 0 in the order of the file."""


@stdcall(
    c_int32,
    c_int32,
    c_char_p,
    Reference(c_double),
    Reference(c_double),
    Reference(c_char),
    Reference(c_char),
    c_uint32,
)
def fieldio_plant_signal_info(
    plant: int,
    name: Text,
    scale: Memory,
    offset: Memory,
    point: Memory,
    unit: Memory,
    capacity: int,
) -> int:
    """
    Gives what the file says of a signal: its value is raw * scale + offset, its point is DEVICE.POINT, and
    its unit may be empty. Each of the two texts has room for capacity bytes. Nothing is sent.
    """


@stdcall(c_int32, c_int32, c_char_p, Reference(c_uint16), c_uint32)
def fieldio_read_plc(device: int, address: Text, values: Memory, count: int) -> int:
    """
    Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
    words, or 2048 points as 0 and 1. A range such as "V2000-V2003" must have count values.
    """


@stdcall(c_int32, c_int32, c_char_p, Reference(c_uint16), c_uint32)
def fieldio_write_plc(device: int, address: Text, values: Memory, count: int) -> int:
    """
    Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
    and written back, so a change that the PLC makes to them in between is lost.
    """


@stdcall(c_int32, c_int32, Reference(c_uint32))
def fieldio_point_count(device: int, count: Memory) -> int:
    """
    Gives the number of points in the device's list. A memory is listed once, by its first address, such as
    "V0" or "HR0". Nothing is sent.
    """


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32)
def fieldio_point_name(device: int, index: int, name: Memory, capacity: int) -> int:
    """Gives the name of a point in the list, from index 0. Nothing is sent."""


@stdcall(c_int32, c_int32, c_char_p, Reference(c_char), c_uint32, Reference(c_uint32))
def fieldio_range_names(device: int, range: Text, names: Memory, capacity: int, size: Memory) -> int:
    """
    Spells out a range such as "DO0-DO2" or "V2000:3" as "DO0,DO1,DO2", and gives the bytes that this takes
    with its terminator. With a capacity of 0 it gives only the size. Any other name stands for itself. A name
    that an input and an output share stands for the input. Nothing is sent, except to open a plant's device.
    """


@stdcall(
    c_int32,
    c_int32,
    c_char_p,
    Reference(c_uint32),
    Reference(c_uint32),
    Reference(c_double),
    Reference(c_double),
)
def fieldio_point_info(
    device: int,
    name: Text,
    kind: Memory,
    flags: Memory,
    lowest: Memory,
    highest: Memory,
) -> int:
    """
    Describes any point that fieldio_get or fieldio_set takes, listed or not: its FIELDIO_KIND_, its
    FIELDIO_FLAG_ bits and its range. Nothing is sent, except to open a plant's device.
    """


@stdcall(c_int32, c_int32, c_char_p, Reference(c_char), c_uint32)
def fieldio_get_setting(device: int, name: Text, text: Memory, capacity: int) -> int:
    """
    Reads a setting, under the name and in the words that `fieldio config` has for it, such as "1s" for
    "watchdog". One that this device cannot tell gives FIELDIO_E_UNSUPPORTED.
    """


@stdcall(c_int32, c_int32, c_char_p, c_char_p)
def fieldio_set_setting(device: int, name: Text, text: Text) -> int:
    """
    Changes a setting. It asks nobody first: fieldio_setting_info tells what a change can do. After one that
    cuts contact, close the device and open it at its new URL.
    """


@stdcall(c_int32, c_int32, Reference(c_uint32))
def fieldio_setting_count(device: int, count: Memory) -> int:
    """Gives the number of the device's settings. Nothing is sent."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_char), c_uint32)
def fieldio_setting_name(device: int, index: int, name: Memory, capacity: int) -> int:
    """Gives the name of a setting, from index 0. Nothing is sent."""


@stdcall(c_int32, c_int32, c_char_p, Reference(c_uint32), Reference(c_uint32), Reference(c_char), c_uint32)
def fieldio_setting_info(
    device: int,
    name: Text,
    kind: Memory,
    flags: Memory,
    range: Memory,
    capacity: int,
) -> int:
    """
    Describes a setting: its FIELDIO_SETTING_ kind, its FIELDIO_FLAG_ bits, and its range in words, such as
    "off, or 1s to 1000s". Nothing is sent.
    """


@stdcall(c_int32, c_int32, c_char_p, Reference(c_double))
def fieldio_get(device: int, name: Text, value: Memory) -> int:
    """
    Reads one point, such as "DI3", "DI3.count", "S2.AI0" or "V2000.float". The name may be in any letter
    case. After a failure the value is NaN.
    """


@stdcall(c_int32, c_int32, c_char_p, c_double)
def fieldio_set(device: int, name: Text, value: float) -> int:
    """
    Writes one point, or each point of a range such as "DO0-DO3". Setting a counter to 0 clears it. An unknown
    name, an input, and a value that is out of range, NaN or not whole where it must be, give
    FIELDIO_E_ARGUMENT, and nothing is written.
    """


@stdcall(c_int32, Reference(c_int32), Reference(c_char_p), c_uint32, Reference(c_double), Reference(c_int32))
def fieldio_get_many(devices: Memory, names: Memory, count: int, values: Memory, statuses: Memory) -> int:
    """
    Reads point names[i] of devices[i] into values[i], for count pairs. It sends the fewest requests that
    cover them, with all devices in flight together. A point that failed is NaN, and statuses[i] says why.
    Returns FIELDIO_OK if every point was read, and otherwise the status of the first that was not.
    """


@stdcall(c_int32, Reference(c_int32), c_char_p, c_uint32, Reference(c_double), Reference(c_int32))
def fieldio_get_list(devices: Memory, names: Text, count: int, values: Memory, statuses: Memory) -> int:
    """
    As fieldio_get_many, with the count names in one text and commas between them: "DI0,DI1,DI1.count".
    It is for Visual Basic 6, LabVIEW and others that cannot pass an array of texts. A range such as "DI0-DI3"
    stands for all its names, so it counts as four, with four handles, values and statuses.
    """


@stdcall(c_int32, Reference(c_int32), Reference(c_char_p), c_uint32, Reference(c_double))
def fieldio_set_many(devices: Memory, names: Memory, count: int, values: Memory) -> int:
    """
    Writes values[i] to point names[i] of devices[i], for count pairs. All are checked before any is written.
    A name may be a range, whose points all get its value.
    The devices are then written one after the other, each in as few requests as it allows, until one fails.
    """


@stdcall(c_int32, Reference(c_int32), c_char_p, c_uint32, Reference(c_double))
def fieldio_set_list(devices: Memory, names: Text, count: int, values: Memory) -> int:
    """
    As fieldio_set_many, with the names as fieldio_get_list takes them. If count is only the number of entries
    between the commas, a range has one handle, and one value for all its points.
    """


@stdcall(c_int32, c_int32)
def fieldio_feed_watchdog(device: int) -> int:
    """
    Tells the device's watchdog that the program is alive. The library never does that of its own accord.
    A device without a watchdog gives FIELDIO_E_UNSUPPORTED.
    """
