"""Every API that can use a serial line. On failure `read` gives None, and `write` False."""

from __future__ import annotations

import contextlib
import ctypes
import re
import struct

from . import build, hei_api, points_api
from .dcon_support import buffer, fresh_ports, open_com, read_dio, send_receive
from .l8000_api import ASCII, RTU, call, open_bus, rtu
from .library import lib

hei = hei_api.Exports(lib)


class User(contextlib.ExitStack):
    """Opens a line when it is made, and closes it at the end of a `with`."""

    # A binary reply that would pass for the one to the first `read(2)`, with module 3's inputs.
    stale_reply = rtu("02 01 01 33")

    def __init__(self, path, timeout_ms):
        super().__init__()
        self.open(path, timeout_ms)


class L8000Ascii(User):
    protocol = ASCII

    def open(self, path, timeout_ms):
        self.bus = open_bus(self, path, timeout_ms)

    def module(self, address):
        return call("attach", self.bus, address, "8055", self.protocol)

    def read(self, address):
        inputs = ctypes.c_uint32()
        return None if lib.L8000_read_inputs(self.module(address), ctypes.byref(inputs)) else inputs.value

    def write(self, address):
        return lib.L8000_write_output(self.module(address), 0, 1) == 0


class L8000Rtu(L8000Ascii):
    protocol = RTU


class PlainModbus(User):
    stale_reply = rtu("02 03 02 3333")

    def open(self, path, timeout_ms):
        url = f"modbus+rtu:{path}?timeout={timeout_ms}&unit="
        self.units = {unit: self.enter_context(points_api.opened(f"{url}{unit}")) for unit in (1, 2, 3)}

    def read(self, address):
        status, value = self.units[address].get("HR7")
        return None if status else int(value) & 0xFF

    def write(self, address):
        return self.units[address].set("HR7", 5) == 0


class Dcon(User):
    def open(self, path, timeout_ms):
        self.port, self.timeout_ms = open_com(self, path), timeout_ms

    def read(self, address):
        status, inputs = read_dio(self.port, address, self.timeout_ms, (8, 8))
        return None if status else inputs

    def write(self, address):
        return lib.DCON_Write_DO(self.port, address, -1, 8, 1, 0, self.timeout_ms) == 0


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

    def open(self, path, timeout_ms):
        port, transport, self.device = next(fresh_ports), hei_api.Transport(32, 4), hei_api.Device()
        self.device.Address[:8] = struct.pack("<4BI", port, 8, 0, 0, 9600)
        with build.settings(map=f"COM{port}={path}"):
            assert hei.HEIOpenTransport(transport, 3, None) == 0
            assert hei.HEIOpenDevice(transport, self.device, 3, timeout_ms, 0, 0) == 0, build.last_error()
        self.callback(hei.HEICloseDevice, self.device)

    def read(self, address):
        word = buffer()
        return None if hei.HEIReadMemory(self.device, 0x200, 0o2000 + address, 2, word) else word.raw[0]

    def write(self, address):
        return hei.HEIWriteMemory(self.device, 0x200, 0o2000 + address, 2, b"\1\0") == 0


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
