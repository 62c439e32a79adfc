"""mbpoll, a Modbus master built on libmodbus, uses the simulated bus. Its references count from 1."""

import re
import subprocess
import tempfile
import unittest

from support.simulator import Simulator

COILS, DISCRETE_INPUTS, INPUT_REGISTERS, HOLDING_REGISTERS = "0", "1", "3", "4"


class Mbpoll(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        options = ["--protocol=rtu", "--baud=19200", "--pace", "--module=01:8055", "--module=02:8043"]
        self.simulator = Simulator("l8000", "--link", f"{folder.name}/bus", *options)
        self.addCleanup(self.simulator.close)

    def mbpoll(self, unit, table, reference, *arguments):
        line = ["-m", "rtu", "-b", "19200", "-P", "none", "-o", "10", "-1"]
        target = ["-a", str(unit), "-t", table, "-r", str(reference), self.simulator.address]
        command = ["mbpoll", *line, *target, *map(str, arguments)]
        return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout

    def read(self, unit, table, reference, count):
        output = self.mbpoll(unit, table, reference, "-c", count)
        return [int(value) for value in re.findall(r"^\[\d+\]:\s+(\d+)", output, re.MULTILINE)]

    def write(self, unit, table, reference, *values):
        self.assertIn(f"Written {len(values)} references", self.mbpoll(unit, table, reference, *values))

    def test_inputs_and_counters(self):
        self.simulator.command("inputs 01 0x85")
        self.simulator.command("pulse 01 1 1234")
        for table in (COILS, DISCRETE_INPUTS):
            self.assertEqual(self.read(1, table, 33, 8), [1, 0, 1, 0, 0, 0, 0, 1])
        self.assertEqual(self.read(1, INPUT_REGISTERS, 1, 3), [0, 1234, 0])

    def test_outputs_of_two_modules(self):
        self.write(1, COILS, 3, 1)
        self.write(2, COILS, 7, 1, 0, 1, 1)
        state = self.simulator.state()
        self.assertEqual((state["01.outputs"], state["02.outputs"]), ("0x04", "0x0340"))

    def test_name_and_settings(self):
        self.assertEqual(self.read(2, HOLDING_REGISTERS, 483, 4), [0x0080, 0x4300, 2, 7])
        self.assertIn("Illegal data address", self.mbpoll(2, COILS, 33))

    def test_a_tripped_watchdog_gives_the_safe_value_and_an_exception(self):
        self.write(1, COILS, 129, 1, 1)
        self.write(1, HOLDING_REGISTERS, 489, 1)
        self.write(1, COILS, 261, 1)
        self.simulator.wait_for("01.outputs", "0x03")
        self.assertIn("server failure", self.mbpoll(1, COILS, 1, 0))
        self.write(1, COILS, 270, 1)
        self.write(1, COILS, 1, 0)
        self.assertEqual(self.simulator.state()["01.outputs"], "0x02")
