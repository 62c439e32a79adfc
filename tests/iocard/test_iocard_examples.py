"""The programs in examples_c do their tasks."""

import os
import subprocess
import tempfile
from pathlib import Path

from support.build import ROOT, compile_c
from support.iocard_api import CardTest
from support.simulator import Simulator

HOST = "127.0.0.52"


class Examples(CardTest):
    def setUp(self):
        self.simulator = self.enter(Simulator("3el", "--listen", "127.0.0.1:0", "--mac", "00:08:DC:01:02:03"))

    def build(self, name):
        scratch = Path(self.enter(tempfile.TemporaryDirectory()))
        program = compile_c([ROOT / "examples_c" / f"iocard_{name}.c"], scratch / name)
        pairs = f"{HOST}:5000={self.simulator.address};{HOST}:50001={self.simulator.addresses['config']}"

        def run(*arguments):
            environment = {**os.environ, "FIELDIO_MAP": pairs}
            done = subprocess.run(
                [program, *arguments], env=environment, capture_output=True, text=True, timeout=60
            )
            return done.returncode, done.stdout or done.stderr

        return run

    def test_switch(self):
        run = self.build("switch")
        self.simulator.command("inputs 0x10004")
        self.assertEqual(run(HOST, "18", "on"), (0, "inputs that are on: 3 17\n"))
        self.assertEqual([run(HOST, "257", "on")[0], run(HOST, "1", "of")[0]], [2, 2])
        self.assertEqual(self.simulator.state()["outputs"], "0x000000020000")

    def test_rs485_query(self):
        run = self.build("rs485_query")
        self.simulator.command("rs485 text stale")
        self.assertEqual(run(HOST, "getfwver"), (1, "the instrument did not answer\n"))
        self.simulator.command("rs485 loopback on")
        self.assertEqual(run(HOST, "getfwver"), (0, "getfwver\n"))

    def test_find(self):
        listing = f"00:08:DC:01:02:03 {self.simulator.address} W7500P-S2E OPEN\n1 found\n"
        self.assertEqual(self.build("find")(HOST), (0, listing))
