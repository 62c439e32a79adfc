"""mbpoll, a Modbus master built on libmodbus. Its references count from 1."""

import re
import subprocess

COILS, DISCRETE_INPUTS, INPUT_REGISTERS, HOLDING_REGISTERS = 0, 1, 3, 4


class Mbpoll:
    def __init__(self, *device):
        """The options that reach the device, and last its host or port."""
        self.device = device

    def run(self, table, reference, *arguments):
        command = map(str, ["mbpoll", "-o", 10, "-1", "-t", table, "-r", reference, *self.device, *arguments])
        return subprocess.run([*command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout

    def read(self, table, reference, count):
        output = self.run(table, reference, "-c", count)
        return [int(value) for value in re.findall(r"(?m)^\[\d+\]:\s+(\d+)", output)]

    def write(self, table, reference, *values):
        output = self.run(table, reference, *values)
        assert f"Written {len(values)} references" in output, output
