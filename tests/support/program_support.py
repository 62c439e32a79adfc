"""Runs `fieldio program`, and looks into the simulator's memory without the tool's help."""

import json
import os
import socket
import struct
import subprocess
import tempfile
import unittest
from pathlib import Path

from support.build import ROOT, TOOL
from support.simulator import Simulator, split_address

SAMPLES = ROOT / "docs" / "programs"
FIXTURES = ROOT / "tests" / "fixtures" / "program-format-1"
PASSWORD = "s3cret!"


def program(*arguments):
    return subprocess.run(
        [TOOL, "program", *map(str, arguments)],
        capture_output=True,
        text=True,
        timeout=120,
        env={**os.environ, "FIELDIO_PASSWORD": PASSWORD},
    )


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.sim = Simulator(
            "emd8216", "--listen", "127.0.0.1:0", "--modbus", "127.0.0.1:0", "--password", PASSWORD
        )
        self.addCleanup(self.sim.close)
        self.udp = f"emd8216://{self.sim.address}?timeout=20000"
        self.modbus = f"emd8216+modbus://{self.sim.addresses['modbus']}?timeout=20000"

    def file(self, content):
        path = self.folder / "program.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def ok(self, *arguments):
        result = program(*arguments)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def json(self, *arguments):
        return json.loads(self.ok(*arguments, "--json"))

    def fails(self, code, *arguments):
        result = program(*arguments)
        self.assertEqual((result.returncode, result.stdout), (code, ""), result.stderr)
        self.assertNotIn(PASSWORD, result.stderr)
        return result.stderr

    def ask_modbus(self, pdu):
        with socket.create_connection(split_address(self.sim.addresses["modbus"]), timeout=30) as link:
            link.sendall(struct.pack(">HHHB", 1, 0, len(pdu) + 1, 1) + pdu)
            with link.makefile("rb") as stream:
                reply = stream.read(struct.unpack(">4xHx", stream.read(7))[0] - 1)
        self.assertEqual(reply[0], pdu[0])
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
            link.sendto(datagram, split_address(self.sim.address))
            return link.recv(100)
