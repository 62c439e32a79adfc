"""Builds the HEI examples, and runs each against the simulator."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import build
from support.simulator import Simulator


def simulator(*options):
    return Simulator("hei", "--listen", "127.0.0.1:0", *options)


class Examples(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        sources = (build.ROOT / "examples_c").glob("hei_*.c")
        cls.programs = {
            source.stem: build.compile_c([source], Path(scratch.name) / source.stem, ["hei"])
            for source in sources
        }

    def run_example(self, name, module, *arguments, status=0):
        environment = {**os.environ, "FIELDIO_MAP": f"broadcast={module.address}"}
        command = [self.programs[name], *arguments]
        result = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        return result.stderr if status else result.stdout

    def test_discover_lists_modules_with_and_without_an_address(self):
        cases = [
            (["--name", "oven\x1b"], "127.0.0.1  EBC  oven?"),
            (["--kind", "ecom", "--no-ip"], "no IP address  ECOM  simulator"),
        ]
        for options, line in cases:
            with simulator("--mac", "00:e0:62:01:02:03", *options) as module:
                # A loaded machine can miss a short search.
                outputs = (self.run_example("hei_discover", module, str(wait)) for wait in (200, 2000, 20000))
                output = next(output for output in outputs if output != "0 found\n")
                self.assertEqual(output, f"00:E0:62:01:02:03  {line}\n1 found\n")

    def test_switch_output_shows_the_base_and_keeps_the_other_outputs(self):
        with simulator("--base", "di4,do4,empty,ai2", "--watchdog", "0") as module:
            module.command("input 1 on")
            module.command("analog 3 1 4095")
            for arguments in (["1", "0", "on"], ["1", "2", "on"], ["1", "3", "on"], ["1", "2", "off"]):
                output = self.run_example("hei_switch_output", module, module.address, *arguments)
            lines = ["base 0 slot 0: discrete input", "  in:  0 1 0 0", "base 0 slot 1: discrete output"]
            lines += [
                "  out: 1 0 0 1",
                "base 0 slot 2: empty slot",
                "base 0 slot 3: analog input",
                "  in:  0 4095",
            ]
            self.assertEqual(output.splitlines(), lines)
            module.command("status 3 warning 121")
            self.assertIn(
                "something to report", self.run_example("hei_switch_output", module, module.address)
            )
            cause = self.run_example("hei_switch_output", module, module.address, "0", "1", "on", status=1)
            self.assertIn("no discrete output 1 for base 0 slot 0", cause)
            self.run_example("hei_switch_output", module, module.address, "1", "x", "off", status=2)
            self.assertEqual(module.state()["outputs"], "0x9")

    def test_read_plc_prints_words(self):
        with simulator("--kind", "ecom") as module:
            module.command("set V2007 0x1234 7")
            output = self.run_example("hei_read_plc", module, module.address, "v2007", "2")
            self.assertEqual(output, "v2007+0: 4660 (0x1234)\nv2007+1: 7 (0x0007)\n")
            self.assertIn(
                "octal", self.run_example("hei_read_plc", module, module.address, "V2008", status=1)
            )
