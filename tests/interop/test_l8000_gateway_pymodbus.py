"""`l8000+modbus://` through a gateway made of pymodbus, in front of the simulator's pty."""

import subprocess
import sys
from pathlib import Path

import pytest

from support import build
from support.device_api import read, read_many, try_open
from support.library import NO_REPLY, OK, lib
from support.simulator import Simulator


class Gateway:
    def __init__(self, simulator):
        self.simulator, self.port, self.handles = simulator, 0, []
        self.start()

    def start(self):
        script = Path(__file__).with_name("pymodbus_gateway.py")
        command = [sys.executable, script, self.simulator.address, str(self.port)]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE)
        self.port = int(self.process.stdout.readline())

    def kill(self):
        self.process.kill()
        self.process.communicate()

    def url(self, query):
        return f"l8000+modbus://127.0.0.1:{self.port}?timeout=20000&{query}"

    def open(self, query):
        status, handle = try_open(self.url(query))
        assert status == OK, build.last_error()
        self.handles.append(handle)
        return handle


@pytest.fixture
def gateway(tmp_path):
    modules = ["--module=01:8055", "--module=02:8053", "--module=0A:8043"]
    with Simulator("l8000", "--link", str(tmp_path / "bus"), "--protocol=rtu", *modules) as simulator:
        simulator.command("inputs 01 0x85")
        simulator.command("inputs 02 0x1234")
        gateway = Gateway(simulator)
        yield gateway
        for handle in gateway.handles:
            lib.fieldio_close(handle)
        gateway.kill()


def test_each_module_is_reached_by_its_unit(gateway):
    first, second = gateway.open("address=01&model=8055"), gateway.open("address=02&model=8053")
    assert read_many([first, second] * 2) == (OK, [(OK, b"\x85"), (OK, b"\x34\x12")] * 2), build.last_error()
    assert lib.fieldio_write_output(gateway.open("address=0A&model=8043"), 9, 1) == OK, build.last_error()
    state = gateway.simulator.state()
    assert (state["01.outputs"], state["0A.outputs"]) == ("0x00", "0x0200")


def test_the_tool_identifies_a_module_although_the_gateway_knows_only_standard_functions(gateway):
    result = subprocess.run([build.TOOL, "info", gateway.url("address=02")], capture_output=True, text=True)
    assert result.returncode == 0 and "8053" in result.stdout, result.stderr


def test_an_absent_module_is_silence_that_the_gateway_reports(gateway):
    assert lib.fieldio_write_output(gateway.open("address=03&model=8043"), 0, 1) == NO_REPLY
    assert "gateway" in build.last_error()
    assert read(lib.fieldio_read_inputs, gateway.open("model=8055")) == (OK, b"\x85")


def test_a_restart_between_calls_costs_no_call(gateway):
    module = gateway.open("model=8055")
    assert read(lib.fieldio_read_inputs, module) == (OK, b"\x85")
    gateway.kill()
    gateway.simulator.command("inputs 01 0x42")
    gateway.start()
    assert read(lib.fieldio_read_inputs, module) == (OK, b"\x42"), build.last_error()
