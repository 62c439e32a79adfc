"""Calls the DCON functions as Python programs do: with no prototypes, reading all 32 bits of the result."""

import ctypes
import itertools

from support import build
from support.library import PATIENT_MS, lib
from support.pty_device import PtyDevice

UNTOUCHED = 0xA5
# A port that `open_com` never picks.
CLOSED_PORT = 2
# The one that is open in the recorded calls.
RECORDED_PORT = 3
fresh_ports = itertools.cycle(range(3, 256))


def buffer(size=128):
    return ctypes.create_string_buffer(bytes([UNTOUCHED]) * size, size)


def padded(data):
    """What a `buffer()` holds once `data`, and no more, has been written to it."""
    return bytes(data).ljust(len(buffer()), bytes([UNTOUCHED]))


def words(values):
    return (ctypes.c_uint16 * len(values))(*values)


def try_open_com(stack, target, *line, port=None, **settings):
    """Maps a port number to `target` and opens it until `stack` ends. Returns the status and the number."""
    port = port or next(fresh_ports)
    stack.callback(lib.Close_Com, port)
    with build.settings(map=f"COM{port}={target}", **settings):
        return lib.Open_Com(port, *(line or (9600, 8, 0, 0))), port


def open_com(stack, target, *line, **options):
    status, port = try_open_com(stack, target, *line, **options)
    assert status == 0, build.last_error()
    return port


def scripted_port(stack, script, terminator=b"\r", **options):
    """A PtyDevice that is open under the number `port`."""
    device = stack.enter_context(PtyDevice(script, terminator))
    device.port = open_com(stack, device.path, **options)
    return device


def digital_in(port, address, timeout=PATIENT_MS, module=0x7053):
    slots = words([port, address, module, 0, timeout, 0, 0])
    return lib.DigitalIn(slots, None, None, None), slots[5]


def read_dio(port, address, timeout=PATIENT_MS, counts=(16, 0)):
    inputs, outputs = ctypes.c_uint32(), ctypes.c_uint32()
    results = ctypes.byref(inputs), ctypes.byref(outputs), buffer(), buffer()
    return lib.DCON_Read_DIO(port, address, -1, *counts, 0, timeout, *results), inputs.value


def send_receive(port, command, timeout=PATIENT_MS):
    result = buffer(1100)
    return lib.Send_Receive_Cmd(port, command, result, timeout, 0, None), result.value
