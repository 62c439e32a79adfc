"""`fieldio sim hei` as a process, spoken to by a plain socket as independent clients do."""

import binascii
import socket
import subprocess
import unittest

from support import build
from support.simulator import Simulator, split_address


class Process(unittest.TestCase):
    def start(self, *options):
        module = Simulator("hei", "--listen", "127.0.0.1:0", *options)
        self.addCleanup(module.close)
        self.socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self.addCleanup(self.socket.close)
        self.socket.settimeout(30)
        self.socket.connect(split_address(module.address))
        return module

    def ask(self, datagram, replies=1):
        request = bytes.fromhex(datagram)
        self.socket.send(request)
        answers = [self.socket.recv(2000) for _ in range(replies)]
        for answer in answers:
            crc, length = binascii.crc_hqx(answer[9:], 0), len(answer) - 9
            self.assertEqual(
                answer[:9], request[:5] + crc.to_bytes(2, "little") + length.to_bytes(2, "little")
            )
        return [answer[9:].hex() for answer in answers]

    def test_an_ecom_answers_captured_requests(self):
        module = self.start("--kind", "ecom")
        module.command("set X0 on")
        found = f"55aa00e06201{module.port:04x}00017f00000100"
        self.assertEqual(self.ask("484150 f805 a550 0100 05"), [found])
        for _ in range(2):
            replies = self.ask("484150 2900 3828 0800 19 00 01 1e 02 0141 31", replies=2)
            self.assertEqual(replies, ["201900000000", "221900000100"])

    def test_an_ebc_drops_its_outputs_by_default_when_left_alone(self):
        module = self.start()
        self.assertIn("0001" + "04020180", self.ask("484150 0100 0000 0000 06 b100 0001 04020180 ff")[0])
        module.wait_for("watchdog", "tripped")
        self.assertEqual(module.state()["outputs"], "0x0000")

    def test_each_family_has_a_default_base(self):
        for family, code in [("205", "02"), ("405", "04"), ("Terminator", "0a")]:
            self.start("--family", family)
            self.assertEqual(self.ask("484150 0100 0000 0100 04")[0][:2], code)

    def test_bad_options_are_explained(self):
        cases = [
            (["--base", "di8,do9"], '"do9" is not a module of this family'),
            (["--kind", "ecom", "--base", "di8"], "--base is for an EBC"),
            (["--mac", "00:e0:62"], "six bytes"),
            (["--name", "x" * 257], "longer than 256"),
        ]
        for options, cause in cases:
            command = [build.TOOL, "sim", "hei", "--listen", "127.0.0.1:0", *options]
            result = subprocess.run(command, capture_output=True, text=True, timeout=60)
            self.assertEqual((result.returncode != 0, result.stdout), (True, ""))
            self.assertIn(cause, result.stderr)
