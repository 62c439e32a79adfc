"""
EMD8216.h: the interface of JS Automation's EMD8216.dll, as fieldio provides it.

Every function returns 0 or one of the statuses below, and writes its outputs only when it returns 0.
A CardID that is not open gives ID_ERROR, a locked card UNLOCK_ERROR, a null pointer PARAMETERS_ERROR,
and silence TIME_OUT_ERROR. Port 0 is IO_00 to IO_07 and port 1 is IO_10 to IO_17; bit 0 of a byte is
the port's point 0. Any function may be called from any thread.
fieldio_last_error() in fieldio.h gives the cause of a failure in words.

Generated from EMD8216.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes
from ctypes import c_uint8, c_uint16, c_uint32
from typing import Final

from .._binding import Memory, Reference, stdcall

# Success.
JSDRV_NO_ERROR: Final = 0
# fieldio.ini or a FIELDIO_ variable is malformed.
INITIAL_SOCKET_ERROR: Final = 1
# The address cannot be a module's, or what answers there is no EMD-8216.
IP_ADDRESS_ERROR: Final = 2
# The card is locked: call EMD8216_security_unlock first.
UNLOCK_ERROR: Final = 3
# Defined by the vendor, and never returned.
LOCK_COUNTER_ERROR: Final = 4
# The module refused to restore its password.
SET_SECURITY_ERROR: Final = 5
# The system refused to send, or the module refused a read or a polarity change.
DEVICE_RW_ERROR: Final = 100
# Defined by the vendor, and never returned.
NO_CARD: Final = 101
# The CardID is open already.
DUPLICATE_ID: Final = 102
# The CardID is above 1999, or is not open.
ID_ERROR: Final = 300
# The port is out of range, or the module refused a port or point operation.
PORT_ERROR: Final = 301
# The counter channel is above 7.
IN_POINT_ERROR: Final = 302
# Defined by the vendor, and never returned.
OUT_POINT_ERROR: Final = 303
# An argument is null or out of range.
PARAMETERS_ERROR: Final = 305
# The module refused the new UDP port.
CHANGE_SOCKET_ERROR: Final = 306
# The unlock failed for a reason other than the password.
UNLOCK_SECURITY_ERROR: Final = 307
# The password is wrong, or the module refused a watchdog operation.
PASSWORD_ERROR: Final = 308
# The module refused to reboot.
REBOOT_ERROR: Final = 309
# No reply came in time, so a write may or may not have been carried out. Also a Timeout out of range.
TIME_OUT_ERROR: Final = 310
# Host_Port cannot be opened; another process may hold it.
CREAT_SOCKET_ERROR: Final = 311
# Another spelling of CREAT_SOCKET_ERROR.
CREATE_SOCKET_ERROR: Final = 311
# The module refused the new address.
CHANGE_IP_ERROR: Final = 312
# The module refused the counter mask.
MASK_ERROR: Final = 313
# The module refused to start its counters.
COUNTER_ENABLE_ERROR: Final = 314
# The module refused to stop its counters.
COUNTER_DISABLE_ERROR: Final = 315
# The module refused to read its counters.
COUNTER_READ_ERROR: Final = 316
# The module refused to clear the counter.
COUNTER_CLEAR_ERROR: Final = 317
# The watchdog time is out of range.
TIME_ERROR: Final = 318
# The module refused to give its version.
CARD_VERSION_ERROR: Final = 320
# The module refused to start or erase its program.
STANDALONE_ENABLE_ERROR: Final = 321
# The module refused to stop its program.
STANDALONE_DISABLE_ERROR: Final = 322
# A step is invalid, or the program could not be moved.
STANDALONE_CONFIG_ERROR: Final = 323


class StandaloneData(ctypes.Structure):
    """One step of a standalone program. In each word, bit 0 is IO_00 and bit 15 is IO_17."""

    # The inputs to watch.
    in_point_bit: int
    # Their levels that trigger the step.
    in_state_bit: int
    # The time, in ticks of 5 ms.
    timer_value: int
    # The outputs to act on.
    out_point_bit: int
    # 0 no timer; 1, 2, 3 the inputs start a delay, a pulse, a periodic toggle; 4, 5, 6 the start of the
    # program does; 7 the inputs stop the timer of the step before.
    timer_mode: int
    # 0 inactive, 1 active, 2 toggle.
    out_mode: int

    __slots__ = ()
    _fields_ = [
        ("in_point_bit", c_uint16),
        ("in_state_bit", c_uint16),
        ("timer_value", c_uint16),
        ("out_point_bit", c_uint16),
        ("timer_mode", c_uint8),
        ("out_mode", c_uint8),
    ]


class V_StandaloneData(ctypes.Structure):
    """One step for later firmware. Each pair has a byte per port."""

    timer_value: int
    in_virtual_point_bit: ctypes.Array[c_uint8]
    in_virtual_state_bit: ctypes.Array[c_uint8]
    out_virtual_point_bit: ctypes.Array[c_uint8]
    in_point_bit: ctypes.Array[c_uint8]
    in_state_bit: ctypes.Array[c_uint8]
    out_point_bit: ctypes.Array[c_uint8]
    control_mode: int
    out_mode: int
    disconnect_mask: ctypes.Array[c_uint8]

    __slots__ = ()
    _fields_ = [
        ("timer_value", c_uint32),
        ("in_virtual_point_bit", c_uint8 * 2),
        ("in_virtual_state_bit", c_uint8 * 2),
        ("out_virtual_point_bit", c_uint8 * 2),
        ("in_point_bit", c_uint8 * 2),
        ("in_state_bit", c_uint8 * 2),
        ("out_point_bit", c_uint8 * 2),
        ("control_mode", c_uint8),
        ("out_mode", c_uint8),
        ("disconnect_mask", c_uint8 * 4),
    ]


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 2))
def EMD8216_firmware_version_read(CardID: int, Version: Memory) -> int:
    """
    Reads the firmware version x.y: Version[1] is x and Version[0] is y.
    Elements: Version has 2.
    """


@stdcall(c_uint32, c_uint32)
def EMD8216_reboot(CardID: int) -> int:
    """
    Restarts the module, which takes about 10 s. The call returns at once. After this or any other call
    that reboots, the CardID stays open, and may also be given to EMD8216_initial once more.
    """


@stdcall(c_uint32, c_uint32, c_uint16)
def EMD8216_change_socket_port(CardID: int, Remote_port: int) -> int:
    """Gives the module a new UDP port, from 1024 up, and reboots it. The CardID follows."""


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4))
def EMD8216_change_IP(CardID: int, IP: Memory) -> int:
    """
    Gives the module a new IP address and reboots it. The CardID follows.
    Elements: IP has 4.
    """


@stdcall(c_uint32, c_uint32, c_uint16)
def EMD8216_socket_port_change(CardID: int, Remote_port: int) -> int:
    """Another name for EMD8216_change_socket_port."""


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4))
def EMD8216_IP_change(CardID: int, IP: Memory) -> int:
    """
    Another name for EMD8216_change_IP.
    Elements: IP has 4.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 8), Reference(c_uint8, 8))
def EMD8216_password_change(CardID: int, Oldpassword: Memory, password: Memory) -> int:
    """
    Changes the password and reboots the module. It works on a locked card, which stays locked.
    Elements: Oldpassword has 8, password has 8.
    """


@stdcall(c_uint32, c_uint32)
def EMD8216_password_set_default(CardID: int) -> int:
    """
    Restores the password 12345678 and reboots the module. It works on a locked card, which stays locked.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4))
def EMD8216_subnet_mask_set(CardID: int, subnet_mask: Memory) -> int:
    """
    Sets the subnet mask and reboots the module. Needs later firmware.
    Elements: subnet_mask has 4.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4))
def EMD8216_subnet_mask_read(CardID: int, subnet_mask: Memory) -> int:
    """
    Reads the subnet mask. Needs later firmware.
    Elements: subnet_mask has 4.
    """


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8)
def EMD8216_counter_mask_set(CardID: int, port: int, channel: int) -> int:
    """Chooses the inputs of a port that count pulses: one bit per point."""


@stdcall(c_uint32, c_uint32)
def EMD8216_counter_enable(CardID: int) -> int:
    """Starts the counters."""


@stdcall(c_uint32, c_uint32)
def EMD8216_counter_disable(CardID: int) -> int:
    """Stops the counters."""


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint32, 8))
def EMD8216_counter_read(CardID: int, port: int, counter: Memory) -> int:
    """
    Reads the counts of a port's eight points.
    Elements: counter has 8.
    """


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8)
def EMD8216_counter_clear(CardID: int, port: int, channel: int) -> int:
    """
    Sets the count of one point to zero. Here channel is a number from 0 to 7, not a mask. Never re-sent.
    """


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint8, 4), Reference(c_uint8, 8), c_uint16, c_uint8)
def EMD8216_host_config_set(
    CardID: int,
    host_ID: int,
    IP_address: Memory,
    password: Memory,
    host_port: int,
    card_type: int,
) -> int:
    """
    Sets peer host_ID, from 0 to 3. card_type is 1 EMD8204, 2 EMD8208, 3 EMD8216, 4 EMC8485, 5 EMC8432,
    6 EMA8314, 7 EMA8308, 8 EMA8308D or 9 PC. Needs later firmware.
    Elements: IP_address has 4, password has 8.
    """


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint8, 4), Reference(c_uint16), Reference(c_uint8))
def EMD8216_host_config_read(
    CardID: int,
    host_ID: int,
    IP_address: Memory,
    host_port: Memory,
    card_type: Memory,
) -> int:
    """
    Reads peer host_ID. Needs later firmware.
    Elements: IP_address has 4.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4))
def EMD8216_host_connection_clear(CardID: int, state: Memory) -> int:
    """
    Clears the faults of the peer links. state is an input, sent as it is. Never re-sent. Needs later
    firmware. Elements: state has 4.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4), Reference(c_uint8, 4))
def EMD8216_host_connection_read(CardID: int, state: Memory, error_state: Memory) -> int:
    """
    Reads each peer link's state (0 unused, 1 connected, 2 broken) and error code. Needs later firmware.
    Elements: state has 4, error_state has 4.
    """


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8)
def EMD8216_port_config_set(CardID: int, port: int, config: int) -> int:
    """Makes each point of a port an input (1) or an output (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint8))
def EMD8216_port_config_read(CardID: int, port: int, config: Memory) -> int:
    """Reads which points of a port are inputs (1) and which are outputs (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8)
def EMD8216_port_polarity_set(CardID: int, port: int, data: int) -> int:
    """Makes each point of a port inverted (1) or normal (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint8))
def EMD8216_port_polarity_read(CardID: int, port: int, data: Memory) -> int:
    """Reads which points of a port are inverted (1)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8)
def EMD8216_port_set(CardID: int, port: int, data: int) -> int:
    """Sets all outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3."""


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint8))
def EMD8216_port_read(CardID: int, port: int, data: Memory) -> int:
    """
    Reads the inputs and outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
    """


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, c_uint8)
def EMD8216_point_config_set(CardID: int, port: int, point: int, state: int) -> int:
    """Makes one point, 0 to 7, an input (1) or an output (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, Reference(c_uint8))
def EMD8216_point_config_read(CardID: int, port: int, point: int, state: Memory) -> int:
    """Reads whether one point is an input (1) or an output (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, c_uint8)
def EMD8216_point_polarity_set(CardID: int, port: int, point: int, state: int) -> int:
    """Makes one point inverted (1) or normal (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, Reference(c_uint8))
def EMD8216_point_polarity_read(CardID: int, port: int, point: int, state: Memory) -> int:
    """Reads whether one point is inverted (1) or normal (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, c_uint8)
def EMD8216_point_set(CardID: int, port: int, point: int, state: int) -> int:
    """Makes one output active (1) or inactive (0), and leaves the others alone."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, Reference(c_uint8))
def EMD8216_point_read(CardID: int, port: int, point: int, state: Memory) -> int:
    """Reads whether one point is active (1) or inactive (0)."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8)
def EMD8216_polarity_set(CardID: int, port: int, data: int) -> int:
    """Another name for EMD8216_port_polarity_set."""


@stdcall(c_uint32, c_uint32, c_uint8, Reference(c_uint8))
def EMD8216_polarity_read(CardID: int, port: int, data: Memory) -> int:
    """Another name for EMD8216_port_polarity_read."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, c_uint8)
def EMD8216_config_point_set(CardID: int, port: int, point: int, state: int) -> int:
    """Another name for EMD8216_point_config_set."""


@stdcall(c_uint32, c_uint32, c_uint8, c_uint8, Reference(c_uint8))
def EMD8216_config_point_read(CardID: int, port: int, point: int, state: Memory) -> int:
    """Another name for EMD8216_point_config_read."""


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 4), c_uint16, c_uint16, c_uint16, Reference(c_uint8))
def EMD8216_initial(
    CardID: int,
    IP_Address: Memory,
    Host_Port: int,
    Remote_port: int,
    Timeout: int,
    CardType: Memory,
) -> int:
    """
    Opens the module at IP_Address and Remote_port (6936 from the factory) as CardID, from 0 to 1999, and
    checks that it answers. Cards may share a Host_Port; 0 takes any free one. Timeout is from 1000 to
    50000 ms. CardType is never written and may be null. The card starts locked.
    Elements: IP_Address has 4.
    """


@stdcall(c_uint32, c_uint32)
def EMD8216_close(CardID: int) -> int:
    """Frees the CardID and wipes its password. Nothing is sent, so the outputs stay as they are."""


@stdcall(c_uint32, c_uint32, Reference(c_uint8, 8))
def EMD8216_security_unlock(CardID: int, password: Memory) -> int:
    """
    Tries the password on the module, and unlocks the card if it is right. Pad a short one with zeros.
    Elements: password has 8.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint8))
def EMD8216_security_status_read(CardID: int, lock_status: Memory) -> int:
    """Gives 1 if the card is locked and 0 if it is not. Nothing is sent."""


@stdcall(c_uint32, c_uint32)
def EMD8216_standalone_enable(CardID: int) -> int:
    """Starts the stored program. Never re-sent."""


@stdcall(c_uint32, c_uint32)
def EMD8216_standalone_disable(CardID: int) -> int:
    """Stops the program."""


@stdcall(c_uint32, c_uint32)
def EMD8216_standalone_config_clear(CardID: int) -> int:
    """Erases the program. Needs later firmware."""


@stdcall(c_uint32, c_uint32, c_uint8, Reference(StandaloneData, 32), c_uint8)
def EMD8216_standalone_config_set(CardID: int, number: int, data: Memory, standalone_state: int) -> int:
    """
    Stores the first number steps, from 1 to 32. With standalone_state 1 the module starts them at power-on.
    A failure midway leaves a mix of two programs, so disable first, and read back before you enable.
    Elements: data has 32.
    """


@stdcall(
    c_uint32,
    c_uint32,
    Reference(c_uint8),
    Reference(StandaloneData, 32),
    Reference(c_uint8),
    Reference(c_uint8),
)
def EMD8216_standalone_config_read(
    CardID: int,
    number: Memory,
    data: Memory,
    enable: Memory,
    power_on_enable: Memory,
) -> int:
    """
    Reads the program into all 32 elements of data, with zeros after the last step, and whether it is
    running and whether it starts at power-on.
    Elements: data has 32.
    """


@stdcall(c_uint32, c_uint32, c_uint8, Reference(V_StandaloneData, 32), c_uint8)
def EMD8216_standalone_V_config_set(CardID: int, number: int, data: Memory, standalone_state: int) -> int:
    """
    As EMD8216_standalone_config_set, for the steps of later firmware, which are not checked.
    Elements: data has 32.
    """


@stdcall(
    c_uint32,
    c_uint32,
    Reference(c_uint8),
    Reference(V_StandaloneData, 32),
    Reference(c_uint8),
    Reference(c_uint8),
)
def EMD8216_standalone_V_config_read(
    CardID: int,
    number: Memory,
    data: Memory,
    enable: Memory,
    standalone_state: Memory,
) -> int:
    """
    As EMD8216_standalone_config_read, for the steps of later firmware.
    Elements: data has 32.
    """


@stdcall(c_uint32, c_uint32, c_uint16, Reference(c_uint8, 2))
def EMD8216_WDT_set(CardID: int, time: int, state: Memory) -> int:
    """
    Sets how long a silence trips the watchdog, from 10 to 10000 tenths of a second, and the outputs of
    ports 0 and 1 after a trip.
    Elements: state has 2.
    """


@stdcall(c_uint32, c_uint32, Reference(c_uint16), Reference(c_uint8, 2), Reference(c_uint8))
def EMD8216_WDT_read(CardID: int, time: Memory, state: Memory, enable: Memory) -> int:
    """
    Reads the watchdog's setting, and whether it is enabled (1).
    Elements: state has 2.
    """


@stdcall(c_uint32, c_uint32)
def EMD8216_WDT_enable(CardID: int) -> int:
    """Arms the watchdog. From now on the program must call the card often enough; the library never does."""


@stdcall(c_uint32, c_uint32)
def EMD8216_WDT_disable(CardID: int) -> int:
    """Disarms the watchdog."""
