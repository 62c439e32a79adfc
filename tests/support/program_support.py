"""Runs `fieldio program`, and looks into the simulator's memory without the tool's help."""

import socket
import struct

from support.build import ROOT
from support.simulator import Simulator, split_address
from support.tool_process import PASSWORD, PATIENT, tool

SAMPLES = ROOT / "docs" / "programs"
FIXTURES = ROOT / "tests" / "fixtures" / "program-format-1"


def fails(code, *arguments):
    done = tool("program", *arguments, code=code)
    assert done.stdout == ""
    return done.stderr


def saved(folder, content):
    path = folder / "program.toml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


class Module(Simulator):
    """A simulated EMD-8216. `urls` has one for "udp" and one for "modbus"."""

    def __init__(self):
        super().__init__(
            "emd8216", "--listen", "127.0.0.1:0", "--modbus", "127.0.0.1:0", "--password", PASSWORD
        )
        self.udp = f"emd8216://{self.address}?{PATIENT}"
        self.urls = {"udp": self.udp, "modbus": f"emd8216+modbus://{self.addresses['modbus']}?{PATIENT}"}

    def ask_modbus(self, pdu):
        with socket.create_connection(split_address(self.addresses["modbus"]), timeout=30) as link:
            link.sendall(struct.pack(">HHHB", 1, 0, len(pdu) + 1, 1) + pdu)
            with link.makefile("rb") as stream:
                reply = stream.read(struct.unpack(">4xHx", stream.read(7))[0] - 1)
        assert reply[0] == pdu[0]
        return reply

    def registers(self, start, count):
        return struct.unpack(f">2x{count}H", self.ask_modbus(struct.pack(">BHH", 3, start, count)))

    def held(self):
        """The steps as (mode, ticks, inputs, their states, outputs, action), and the power-on choice."""
        steps = [self.registers(10 + 6 * index, 6) for index in range(self.registers(9, 1)[0])]
        return steps, self.registers(202, 1)[0]

    def hold(self, steps, power_on):
        writes = [(10 + 6 * index, step) for index, step in enumerate(steps)]
        for start, values in [*writes, (9, [len(steps)]), (202, [power_on])]:
            self.ask_modbus(
                struct.pack(f">BHHB{len(values)}H", 16, start, len(values), 2 * len(values), *values)
            )

    def ask_udp(self, datagram):
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as link:
            link.settimeout(30)
            link.sendto(datagram, split_address(self.address))
            return link.recv(100)
