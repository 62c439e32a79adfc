"""Each example builds against the library and does its task on the simulator."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from support import build
from support.simulator import Simulator


class Examples(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def simulate(self, *modules):
        options = [word for module in modules for word in ("--module", module)]
        self.bus = Simulator("l8000", "--link", str(self.folder / "bus"), *options)
        self.addCleanup(self.bus.close)

    def start(self, name, *arguments):
        program = build.compile_c([build.ROOT / "examples_c" / f"l8000_{name}.c"], self.folder / name)
        command = [program, self.bus.address, *arguments]
        example = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.addCleanup(example.communicate)
        self.addCleanup(example.kill)
        return example

    def test_scan(self):
        self.simulate("0A:8050", "0B:8067:rtu")
        output = self.start("scan", "0A", "0B", "700", "9600").communicate()[0]
        self.assertEqual(output, "0A   9600 baud ascii    8050\n0B   9600 baud rtu      8067\n2 found\n")

    def test_mirror(self):
        self.simulate("01:8053:rtu", "02:8067:rtu")
        example = self.start("mirror", "9600", "rtu", "01", "02")
        # An active input of the 8053 reads 0.
        self.bus.command("inputs 01 0xFEDA")
        self.bus.wait_for("02.outputs", "0x25")
        example.kill()
        self.bus.wait_for("02.watchdog", "tripped")
        self.assertEqual(self.bus.state()["02.outputs"], "0x00")

    def test_count_pulses(self):
        self.simulate("01:8050:checksum")
        example = self.start("count_pulses", "9600", "checksum", "01", "40")
        self.bus.wait_for("01.outputs", "0x01")
        self.assertEqual(self.bus.state()["01.watchdog"], "on")
        self.bus.command("pulse 01 0 42")
        self.assertEqual(example.communicate(timeout=60), ("42 pulses\n", ""))
        self.assertEqual([self.bus.state()[name] for name in ("01.outputs", "01.watchdog")], ["0x00", "off"])

    def test_a_failure_is_explained(self):
        self.simulate("01:8043")
        example = self.start("count_pulses", "9600", "ascii", "01", "1")
        self.assertIn("the L-8043 has no inputs", example.communicate(timeout=60)[1])
        self.assertEqual(example.returncode, 1)
