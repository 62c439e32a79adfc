"""Each example builds against the vendor-named library and does its task on the simulator."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from support import build
from support.simulator import Simulator


class Examples(unittest.TestCase):
    def setUp(self):
        self.module = Simulator("emd8216", "--listen", "127.0.0.1:0")
        self.addCleanup(self.module.close)
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def command(self, name, *arguments):
        source = build.ROOT / "examples_c" / f"emd8216_{name}.c"
        return [build.compile_c([source], self.folder / name, ["EMD8216"]), self.module.address, *arguments]

    def run_example(self, name, *arguments):
        return subprocess.run(
            self.command(name, *arguments), check=True, capture_output=True, text=True
        ).stdout

    def test_read_inputs(self):
        self.module.command("set IO_12 on")
        output = self.run_example("read_inputs")
        self.assertIn("IO_12 on", output)
        self.assertEqual((output.count(" on"), output.count(" off")), (1, 7))

    def test_switch_outputs(self):
        self.run_example("switch_outputs", "IO_03", "on")
        self.assertEqual(self.module.state()["outputs"], "0x0008")
        refused = subprocess.run(
            self.command("switch_outputs", "IO_13", "on"), capture_output=True, text=True
        )
        self.assertEqual((refused.returncode, refused.stderr), (1, "IO_13 is an input\n"))

    def test_count_pulses(self):
        with subprocess.Popen(
            self.command("count_pulses", "2"), stdout=subprocess.PIPE, text=True
        ) as example:
            self.assertIn("counting", example.stdout.readline())
            self.module.command("pulse IO_11 42")
            self.assertIn("IO_11 42", example.stdout.read())

    def test_arm_watchdog(self):
        self.run_example("arm_watchdog", "1")
        self.module.wait_for("watchdog", "tripped")

    def test_upload_program(self):
        self.run_example("upload_program")
        self.module.command("set IO_10 on")
        self.module.wait_for("outputs", "0x0001")
