"""
L8000.h: L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.

Every function returns L8000_OK or an L8000_E_ status, and fieldio_last_error() in fieldio.h has the
cause in words. Outputs are written only on success. Any function may be called from any thread.
Channels count from 0, and bit 0 is channel 0. A flag is 0 or 1. Only a harmless read is ever sent twice.

Generated from L8000.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes
from ctypes import POINTER, c_char, c_char_p, c_int32, c_uint8, c_uint32, c_void_p
from typing import Final

from .._binding import Callback, Memory, Reference, Text, stdcall, stdcall_type

# Success.
L8000_OK: Final = 0
# An argument is null or out of range. Nothing was sent.
L8000_E_ARGUMENT: Final = 1
# The handle is not open. Nothing was sent.
L8000_E_HANDLE: Final = 2
# fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
L8000_E_SETTINGS: Final = 3
# The model or the protocol lacks the operation.
L8000_E_UNSUPPORTED: Final = 4
# The port could not be opened, or it failed. The next call opens it again.
L8000_E_LINK: Final = 5
# No reply came in time. A write may or may not have been carried out.
L8000_E_NO_REPLY: Final = 6
# A reply came but cannot be trusted. A write may or may not have been carried out.
L8000_E_DAMAGED: Final = 7
# The module answered that it will not do this.
L8000_E_REFUSED: Final = 8
# The module ignored the command, because its host watchdog has tripped.
L8000_E_WATCHDOG_TRIPPED: Final = 10
# A fault in fieldio itself.
L8000_E_INTERNAL: Final = 11
# Protocol: ASCII without checksums, as from the factory.
L8000_ASCII: Final = 0
# Protocol: ASCII with checksums.
L8000_ASCII_CHECKSUM: Final = 1
# Protocol: Modbus RTU.
L8000_RTU: Final = 2
# For L8000_scan: 1 << L8000_ASCII.
L8000_SCAN_ASCII: Final = 1
# For L8000_scan: 1 << L8000_ASCII_CHECKSUM.
L8000_SCAN_ASCII_CHECKSUM: Final = 2
# For L8000_scan: 1 << L8000_RTU.
L8000_SCAN_RTU: Final = 4
# For L8000_scan: every protocol.
L8000_SCAN_ALL: Final = 7
# Command set: what every firmware has. The default.
L8000_COMMANDS_COMMON: Final = 0
# Command set, ASCII: @AA, @AA(data) and #AA1CDD, which are the shortest.
L8000_COMMANDS_SHORT: Final = 1
# Command set, ASCII: the @AADI and @AADO commands of firmware D04.01.
L8000_COMMANDS_EXTENDED: Final = 2
# Command set, Modbus: coils and registers in place of function 0x46.
L8000_COMMANDS_STANDARD_MODBUS: Final = 3
# Latch: the input has read 0.
L8000_LATCH_LOW: Final = 0
# Latch: the input has read 1.
L8000_LATCH_HIGH: Final = 1
# Count edge: from 1 to 0, as from the factory.
L8000_EDGE_FALLING: Final = 0
# Count edge: from 0 to 1.
L8000_EDGE_RISING: Final = 1
# After a counter is read: nothing.
L8000_KEEP: Final = 0
# After a counter is read: the module clears the overflow flag.
L8000_CLEAR_OVERFLOW: Final = 1
# After a counter is read: the module clears the flag and the count.
L8000_CLEAR_ALL: Final = 2
# Preset: the outputs at power-on.
L8000_POWER_ON_VALUE: Final = 0
# Preset: the outputs once the host watchdog has tripped.
L8000_SAFE_VALUE: Final = 1
# Holds any name, model or firmware version, with its terminator.
L8000_TEXT_SIZE: Final = 16
# Holds any reply of L8000_raw.
L8000_RAW_SIZE: Final = 260


class L8000_Found(ctypes.Structure):
    """A device that answered a scan."""

    # A module in INIT mode answers at 0.
    address: int
    # The baud rate.
    baud: int
    # L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
    protocol: int
    # The model, unless the module has been renamed. Empty if it told none.
    name: bytes

    __slots__ = ()
    _fields_ = [
        ("address", c_uint32),
        ("baud", c_uint32),
        ("protocol", c_uint32),
        ("name", c_char * 16),
    ]


# Called by L8000_scan after each probe, on the caller's thread. `found` is null unless a device answered,
# and is valid during the call only. Return 0 to go on, anything else to end the scan.
L8000_Progress = stdcall_type(c_int32, c_void_p, c_uint32, c_uint32, POINTER(L8000_Found))


@stdcall(c_int32, c_char_p, c_uint32, c_uint32, Reference(c_int32))
def L8000_open(port: Text, baud: int, timeout_ms: int, bus: Memory) -> int:
    """
    Opens "COM3", "/dev/ttyUSB0", "tcp://host:port" or "rfc2217://host:port" at 1200 to 115200 baud, and
    sends no request. `timeout_ms` is how long a module may take to answer; the frames' own time on the wire
    is added. Buses opened on one port share it and take turns.
    """


@stdcall(c_int32, c_int32)
def L8000_close(bus: int) -> int:
    """Closes the bus and the handles of its modules. A call that is under way on another thread finishes."""


@stdcall(c_int32, c_int32, c_uint8, c_char_p, c_uint32, Reference(c_int32))
def L8000_attach(bus: int, address: int, model: Text, protocol: int, module: Memory) -> int:
    """
    Gives a handle for the module at `address`. With a model such as "8050" it sends nothing; with NULL it
    asks for the module's name. `protocol` is L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
    """


@stdcall(c_int32, c_int32)
def L8000_detach(module: int) -> int:
    """Closes one module's handle, and sends nothing."""


@stdcall(c_int32, c_int32, Reference(c_char), c_uint32, Reference(c_uint32), Reference(c_uint32))
def L8000_get_model(module: int, model: Memory, capacity: int, inputs: Memory, outputs: Memory) -> int:
    """Tells the handle's model, such as "8050", and its numbers of inputs and outputs. It sends nothing."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_use_commands(module: int, commands: int) -> int:
    """Chooses among the commands that do the same job, with an L8000_COMMANDS_ value. It sends nothing."""


@stdcall(
    c_int32,
    c_int32,
    c_uint32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint8),
    c_uint32,
    Reference(c_uint32),
)
def L8000_raw(
    bus: int,
    protocol: int,
    request: Memory,
    request_length: int,
    reply: Memory,
    capacity: int,
    reply_length: Memory,
) -> int:
    """
    Sends any request and gives its reply, a refusal too. The checksum and CR, or the CRC, are added to the
    one and checked and taken off the other. A Modbus frame starts with the address. A request that is never
    answered gives length 0. The reply has no terminator, and `capacity` must be at least L8000_RAW_SIZE, so
    that no reply is lost.
    """


@stdcall(c_int32, c_int32, Reference(c_char), c_uint32)
def L8000_read_name(module: int, name: Memory, capacity: int) -> int:
    """Reads the name: the model, unless it has been changed. L8000_TEXT_SIZE is always enough."""


@stdcall(c_int32, c_int32, c_char_p)
def L8000_set_name(module: int, name: Text) -> int:
    """Sets the name: 1 to 6 printable characters. ASCII only."""


@stdcall(c_int32, c_int32, Reference(c_char), c_uint32)
def L8000_read_firmware(module: int, version: Memory, capacity: int) -> int:
    """Reads the firmware version, such as "D02.01". L8000_TEXT_SIZE is always enough."""


@stdcall(c_int32, c_int32, Reference(c_uint8), Reference(c_uint32), Reference(c_uint8))
def L8000_read_config(module: int, address: Memory, baud: Memory, checksum: Memory) -> int:
    """
    Reads the stored address and baud rate, and whether the module uses checksums (ASCII) or checks the CRC
    (Modbus). At address 0 it reads those of a module in INIT mode.
    """


@stdcall(c_int32, c_int32, c_uint8, c_uint32, c_uint8)
def L8000_write_config(module: int, address: int, baud: int, checksum: int) -> int:
    """
    Stores what L8000_read_config reads. Baud rate and checksum come into force at the next power-on; for
    the address see L8000_set_address. In ASCII it uses soft INIT if that is needed.
    """


@stdcall(c_int32, c_int32, c_uint8)
def L8000_set_address(module: int, address: int) -> int:
    """
    Stores a new address. In ASCII it is in force at once and the handle follows it, unless the handle is at
    address 0, where a module in INIT mode stays. In Modbus it comes into force at the next power-on.
    """


@stdcall(c_int32, c_int32, Reference(c_uint8), Reference(c_uint8))
def L8000_read_protocol(module: int, modbus: Memory, modbus_supported: Memory) -> int:
    """Reads whether the module will talk Modbus after its next power-on, and whether its firmware can."""


@stdcall(c_int32, c_int32)
def L8000_switch_to_modbus(module: int) -> int:
    """Makes the module talk Modbus RTU after its next power-on, through soft INIT if that is needed."""


@stdcall(c_int32, c_int32)
def L8000_switch_to_ascii(module: int) -> int:
    """Makes the module talk ASCII after its next power-on, through soft INIT if that is needed."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_soft_init(module: int, seconds: int) -> int:
    """
    Lets baud rate, checksum and protocol be changed for up to 60 seconds; 0 forbids it again. Only raw
    commands need this. ASCII only.
    """


@stdcall(c_int32, c_int32, Reference(c_uint8))
def L8000_take_reset_flag(module: int, was_reset: Memory) -> int:
    """Reads whether the module has started since this was last asked. Asking clears the flag."""


@stdcall(c_int32, c_int32)
def L8000_reboot(module: int) -> int:
    """Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent"."""


@stdcall(c_int32, c_int32)
def L8000_factory_reset(module: int) -> int:
    """
    Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT pin.
    """


@stdcall(c_int32, c_int32, Reference(c_uint8), Reference(c_uint8))
def L8000_read_leds(module: int, input: Memory, output: Memory) -> int:
    """
    Reads whether the inputs' and the outputs' LEDs are lit while a channel is active, or else while it is
    not.
    """


@stdcall(c_int32, c_int32, c_uint8, c_uint8)
def L8000_set_leds(module: int, input: int, output: int) -> int:
    """Sets what L8000_read_leds reads."""


@stdcall(c_int32, c_int32, Reference(c_uint8), Reference(c_uint8))
def L8000_read_active_states(module: int, input: Memory, output: Memory) -> int:
    """Reads what an active input reads, and the value that switches an output on."""


@stdcall(c_int32, c_int32, c_uint8, c_uint8)
def L8000_set_active_states(module: int, input: int, output: int) -> int:
    """
    Sets what L8000_read_active_states reads. `output` is 1 from the factory, and 0 inverts every output.
    """


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint32))
def L8000_read_counter(module: int, channel: int, count: Memory) -> int:
    """Reads one input's counter. It stops at 65535 unless overflow mode is on."""


@stdcall(c_int32, c_int32, c_uint8, c_uint8, Reference(c_uint32))
def L8000_read_counters(module: int, first: int, length: int, counts: Memory) -> int:
    """Reads `length` counters from channel `first` on. Modbus does it in one exchange."""


@stdcall(c_int32, c_int32, c_uint8, c_uint32, Reference(c_uint32), Reference(c_uint8))
def L8000_read_counter_with_overflow(
    module: int,
    channel: int,
    after: int,
    count: Memory,
    overflowed: Memory,
) -> int:
    """
    Reads one counter with its overflow flag, which needs firmware D04.06. `after` is L8000_KEEP,
    L8000_CLEAR_OVERFLOW or L8000_CLEAR_ALL. If a read that clears fails, the module may have cleared.
    """


@stdcall(c_int32, c_int32, c_uint8)
def L8000_clear_counter(module: int, channel: int) -> int:
    """Clears one counter."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_clear_counters(module: int, channels: int) -> int:
    """Clears the counters whose bits are set. Modbus does it in one exchange."""


@stdcall(c_int32, c_int32, Reference(c_uint8))
def L8000_read_overflow_mode(module: int, on: Memory) -> int:
    """Reads whether the counters wrap and set a flag, rather than stop."""


@stdcall(c_int32, c_int32, c_uint8)
def L8000_set_overflow_mode(module: int, on: int) -> int:
    """Makes the counters wrap and set a flag, or stop at 65535."""


@stdcall(c_int32, c_int32, Reference(c_uint32))
def L8000_read_count_edge(module: int, edge: Memory) -> int:
    """Reads the edge that all the counters count: L8000_EDGE_FALLING or L8000_EDGE_RISING."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_set_count_edge(module: int, edge: int) -> int:
    """Sets the edge that all the counters count."""


@stdcall(c_int32, c_int32, Reference(c_uint32))
def L8000_read_debounce(module: int, time_ms: Memory) -> int:
    """Reads how long a level must last to be counted. ASCII only."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_set_debounce(module: int, time_ms: int) -> int:
    """Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2. ASCII only."""


@stdcall(c_int32, c_int32, Reference(c_uint32), Reference(c_uint32))
def L8000_read_io(module: int, inputs: Memory, outputs: Memory) -> int:
    """
    Reads the inputs and the outputs. A model that lacks one kind gives 0 for it. In Modbus a model with
    both costs two exchanges.
    """


@stdcall(c_int32, c_int32, Reference(c_uint32))
def L8000_read_inputs(module: int, inputs: Memory) -> int:
    """Reads the inputs."""


@stdcall(c_int32, c_int32, Reference(c_uint32))
def L8000_read_outputs(module: int, outputs: Memory) -> int:
    """Reads the outputs."""


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint8))
def L8000_read_input(module: int, channel: int, on: Memory) -> int:
    """Reads one input."""


@stdcall(c_int32, c_int32, c_uint8, Reference(c_uint8))
def L8000_read_output(module: int, channel: int, on: Memory) -> int:
    """Reads one output."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_write_outputs(module: int, outputs: int) -> int:
    """Sets all outputs at once. A bit for an output that the model lacks is an error."""


@stdcall(c_int32, c_int32, c_uint8, c_uint8)
def L8000_write_output_bank(module: int, bank: int, outputs: int) -> int:
    """Sets outputs 0 to 7 (bank 0) or 8 to 15 (bank 1), and leaves the others."""


@stdcall(c_int32, c_int32, c_uint8, c_uint8)
def L8000_write_output(module: int, channel: int, on: int) -> int:
    """Sets one output, and leaves the others."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_uint32))
def L8000_read_latches(module: int, latch: int, inputs: Memory) -> int:
    """
    Reads which inputs have been low (L8000_LATCH_LOW) or high (L8000_LATCH_HIGH) since the latches were
    cleared.
    """


@stdcall(c_int32, c_int32)
def L8000_clear_latches(module: int) -> int:
    """Clears the high and the low latches."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_sample_all(bus: int, protocol: int) -> int:
    """
    Makes every module that talks `protocol` store its channels at the same moment. ASCII only. None
    answers, so success means "sent".
    """


@stdcall(c_int32, c_int32, Reference(c_uint32), Reference(c_uint32), Reference(c_uint8))
def L8000_read_sample(module: int, inputs: Memory, outputs: Memory, fresh: Memory) -> int:
    """
    Reads what the module stored at the last L8000_sample_all. `fresh` is 0 if it has been read before.
    ASCII only.
    """


@stdcall(
    c_int32,
    c_int32,
    c_uint8,
    c_uint8,
    Reference(c_uint32),
    c_uint32,
    c_uint32,
    L8000_Progress,
    c_void_p,
    Reference(L8000_Found),
    c_uint32,
    Reference(c_uint32),
)
def L8000_scan(
    bus: int,
    first: int,
    last: int,
    bauds: Memory,
    baud_count: int,
    protocols: int,
    progress: Callback,
    context: Memory | int,
    found: Memory,
    capacity: int,
    count: Memory,
) -> int:
    """
    Looks for modules from address `first` to `last`, with probes that change nothing. An empty address
    costs one timeout for each baud rate and protocol.

    With `baud_count` 0 it tries every rate; behind tcp:// only the bus's own. `protocols` is a sum of
    L8000_SCAN_ values. `progress` may be NULL. `count` is the number of devices that answered, and the
    first `capacity` of them are stored in `found`, which may be NULL if that is 0.
    """


@stdcall(c_int32, c_int32)
def L8000_host_ok(module: int) -> int:
    """
    Feeds the module's watchdog; no other traffic does. In Modbus the module answers. In ASCII it is the
    same as L8000_host_ok_all.
    """


@stdcall(c_int32, c_int32, c_uint32)
def L8000_host_ok_all(bus: int, protocol: int) -> int:
    """Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent"."""


@stdcall(c_int32, c_int32, Reference(c_uint8), Reference(c_uint8), Reference(c_uint32))
def L8000_read_watchdog(module: int, enabled: Memory, tripped: Memory, timeout_ms: Memory) -> int:
    """Reads the watchdog's settings and state. Tripping switches it off."""


@stdcall(c_int32, c_int32, Reference(c_uint8))
def L8000_read_watchdog_tripped(module: int, tripped: Memory) -> int:
    """Reads whether the watchdog has tripped, in one exchange."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_enable_watchdog(module: int, timeout_ms: int) -> int:
    """
    Starts the watchdog: 100 to 25500 ms, in steps of 100. Without a host-OK in that time the outputs take
    their safe value, and writes give L8000_E_WATCHDOG_TRIPPED until L8000_clear_watchdog.
    """


@stdcall(c_int32, c_int32)
def L8000_disable_watchdog(module: int) -> int:
    """Stops the watchdog, and keeps its timeout."""


@stdcall(c_int32, c_int32)
def L8000_clear_watchdog(module: int) -> int:
    """Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again."""


@stdcall(c_int32, c_int32, c_uint32, Reference(c_uint32))
def L8000_read_preset(module: int, preset: int, outputs: Memory) -> int:
    """Reads L8000_POWER_ON_VALUE or L8000_SAFE_VALUE."""


@stdcall(c_int32, c_int32, c_uint32, c_uint32)
def L8000_write_preset(module: int, preset: int, outputs: int) -> int:
    """Sets L8000_POWER_ON_VALUE or L8000_SAFE_VALUE, and leaves the outputs alone. Modbus only."""


@stdcall(c_int32, c_int32, c_uint32)
def L8000_store_preset(module: int, preset: int) -> int:
    """
    Copies the present outputs to L8000_POWER_ON_VALUE or L8000_SAFE_VALUE. It gives L8000_E_ARGUMENT while
    the last write of outputs through this handle has failed.
    """
