"""Every API that can use a serial line. On failure `read` gives None, and `write` False."""

from __future__ import annotations

import ctypes
import re
import struct

from . import build, device_api, hei_api
from .dcon_support import buffer, fresh_ports, lib, read_dio, send_receive
from .l8000_api import ASCII, RTU, call, rtu

hei = hei_api.Exports(lib)


class User:
    # A binary reply that would pass for the one to the first `read(2)`, with module 3's inputs.
    stale_reply = rtu("02 01 01 33")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()


class L8000Ascii(User):
    protocol = ASCII

    def __init__(self, path, timeout_ms):
        self.bus = call("open", path, 9600, timeout_ms)

    def module(self, address):
        return call("attach", self.bus, address, "8055", self.protocol)

    def read(self, address):
        inputs = ctypes.c_uint32()
        return None if lib.L8000_read_inputs(self.module(address), ctypes.byref(inputs)) else inputs.value

    def write(self, address):
        return lib.L8000_write_output(self.module(address), 0, 1) == 0

    def close(self):
        lib.L8000_close(self.bus)


class L8000Rtu(L8000Ascii):
    protocol = RTU


class PlainModbus(User):
    stale_reply = rtu("02 03 02 3333")

    def __init__(self, path, timeout_ms):
        self.units = {}
        for unit in (1, 2, 3):
            status, self.units[unit] = device_api.try_open(
                f"modbus+rtu:{path}?unit={unit}&timeout={timeout_ms}"
            )
            assert status == 0, build.last_error()

    def read(self, address):
        value = ctypes.c_double()
        return (
            None
            if lib.fieldio_get(self.units[address], b"HR7", ctypes.byref(value))
            else int(value.value) & 0xFF
        )

    def write(self, address):
        return lib.fieldio_set(self.units[address], b"HR7", ctypes.c_double(5)) == 0

    def close(self):
        for device in self.units.values():
            lib.fieldio_close(device)


class Dcon(User):
    def __init__(self, path, timeout_ms):
        self.port, self.timeout_ms = next(fresh_ports), timeout_ms
        with build.settings(map=f"COM{self.port}={path}"):
            assert lib.Open_Com(self.port, 9600, 8, 0, 0) == 0, build.last_error()

    def read(self, address):
        status, inputs = read_dio(self.port, address, self.timeout_ms, (8, 8))
        return None if status else inputs

    def write(self, address):
        return lib.DCON_Write_DO(self.port, address, -1, 8, 1, 0, self.timeout_ms) == 0

    def close(self):
        lib.Close_Com(self.port)


class DconText(Dcon):
    """The program judges the reply itself, and takes any line with status 0 for a write's acknowledgement."""

    def ask(self, command):
        return send_receive(self.port, command, self.timeout_ms)

    def read(self, address):
        status, reply = self.ask(b"$%02X6" % address)
        return int(reply[3:5], 16) if status == 0 and re.fullmatch(rb"!\d{6}", reply) else None

    def write(self, address):
        return self.ask(b"#%02X1001" % address)[0] == 0


class DconTextInHalves(DconText):
    def ask(self, command):
        reply = buffer(1100)
        status = lib.Send_Cmd(self.port, command, 0) or lib.Receive_Cmd(
            self.port, reply, self.timeout_ms, 0, None
        )
        return status, reply.value


class DconBinary(Dcon):
    def ask(self, request, length):
        reply = buffer()
        status = lib.Send_Receive_Binary(self.port, request, len(request), reply, length, self.timeout_ms)
        return None if status else reply.raw[:length]

    def read(self, address):
        reply = self.ask(rtu(f"{address:02X} 01 0020 0008")[:-2], 4)
        return reply and reply[3]

    def write(self, address):
        return self.ask(rtu(f"{address:02X} 05 0000 FF00")[:-2], 6) is not None


class Hei(User):
    stale_reply = hei_api.reply_to(b"HAP\1\0", "00003300")

    def __init__(self, path, timeout_ms):
        port, transport, self.device = next(fresh_ports), hei_api.Transport(32, 4), hei_api.Device()
        self.device.Address[:8] = struct.pack("<4BI", port, 8, 0, 0, 9600)
        with build.settings(map=f"COM{port}={path}"):
            assert hei.HEIOpenTransport(transport, 3, None) == 0
            assert hei.HEIOpenDevice(transport, self.device, 3, timeout_ms, 0, 0) == 0, build.last_error()

    def read(self, address):
        word = buffer()
        return None if hei.HEIReadMemory(self.device, 0x200, 0o2000 + address, 2, word) else word.raw[0]

    def write(self, address):
        return hei.HEIWriteMemory(self.device, 0x200, 0o2000 + address, 2, b"\1\0") == 0

    def close(self):
        hei.HEICloseDevice(self.device)


USERS = {
    "ascii": L8000Ascii,
    "rtu": L8000Rtu,
    "modbus": PlainModbus,
    "dcon": Dcon,
    "dcon-text": DconText,
    "dcon-halves": DconTextInHalves,
    "dcon-binary": DconBinary,
    "hei": Hei,
}
