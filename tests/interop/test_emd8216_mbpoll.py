"""mbpoll, a Modbus master built on libmodbus, uses the simulated EMD-8216 with the manual's references."""

import re
import subprocess

from support.device_api import LIB, OK, DeviceTest, read
from support.simulator import split_address

COILS, DISCRETE_INPUTS, INPUT_REGISTERS, HOLDING_REGISTERS = "0", "1", "3", "4"


class Mbpoll(DeviceTest):
    def setUp(self):
        self.module = self.simulator("emd8216", "--modbus", "127.0.0.1:0")

    def mbpoll(self, table, reference, *arguments):
        host, port = split_address(self.module.addresses["modbus"])
        command = ["mbpoll", "-p", port, "-o", 10, "-1", "-t", table, "-r", reference, host, *arguments]
        result = subprocess.run(
            list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        return result.stdout

    def read(self, table, reference, count):
        output = self.mbpoll(table, reference, "-c", count)
        return [int(value) for value in re.findall(r"^\[\d+\]:\s+(\d+)", output, re.MULTILINE)]

    def write(self, table, reference, *values):
        self.assertIn(f"Written {len(values)} references", self.mbpoll(table, reference, *values))

    def test_both_protocols_see_one_state(self):
        udp = self.open(f"emd8216://{self.module.address}?password=12345678&timeout=20000")
        self.write(HOLDING_REGISTERS, 1, 0xFF00, 0x0200)
        self.write(COILS, 1, 1, 0, 1)
        self.write(COILS, 8, 1)
        self.module.command("set IO_10 on")
        self.assertEqual(read(LIB.fieldio_read_inputs, udp), (OK, b"\x85\x03"))
        self.assertEqual(LIB.fieldio_write_output(udp, 1, 1), OK)
        self.assertEqual(self.read(COILS, 1, 4), [1, 1, 1, 0])
        self.assertEqual(self.read(DISCRETE_INPUTS, 9, 3), [1, 1, 0])
        self.assertEqual(self.read(INPUT_REGISTERS, 1, 1), [0x0387])

    def test_counters(self):
        self.write(HOLDING_REGISTERS, 6, 1, 0, 0x8100)
        self.module.command("pulse IO_10 65538")
        self.module.command("pulse IO_17 7")
        self.assertEqual(self.read(INPUT_REGISTERS, 18, 16), [1, 2, *[0] * 13, 7])
        self.write(HOLDING_REGISTERS, 7, 0x0100)
        self.assertEqual(self.read(INPUT_REGISTERS, 18, 16), [*[0] * 15, 7])
        self.assertEqual(self.read(HOLDING_REGISTERS, 6, 3), [1, 0, 0x8100])

    def test_the_watchdog(self):
        self.write(HOLDING_REGISTERS, 3, 10, 0x0042, 1)
        self.module.wait_for("outputs", "0x0042")
        self.assertEqual(self.read(HOLDING_REGISTERS, 3, 3), [10, 0x42, 1])

    def test_a_program_that_starts_at_power_on(self):
        self.write(HOLDING_REGISTERS, 10, 1, 4, 2, 0, 0, 0x0030, 1)
        self.write(HOLDING_REGISTERS, 203, 1)
        self.module.command("reboot")
        self.module.wait_for("outputs", "0x0030")
        self.assertEqual(self.read(HOLDING_REGISTERS, 9, 8), [1, 1, 4, 2, 0, 0, 0x30, 1])

    def test_refusals(self):
        for table, beyond in [
            (COILS, 17),
            (DISCRETE_INPUTS, 17),
            (INPUT_REGISTERS, 34),
            (HOLDING_REGISTERS, 204),
        ]:
            self.assertIn("Illegal data address", self.mbpoll(table, beyond))
        self.assertIn("Illegal data value", self.mbpoll(HOLDING_REGISTERS, 2, 0xFF, 9))
        self.assertEqual(self.read(HOLDING_REGISTERS, 2, 2), [0, 10])
