"""Each example builds against the library and does its task on the simulator."""

import subprocess

import pytest

from support import build


@pytest.fixture
def start(simulators, stack, tmp_path):
    """Starts a bus of these modules, and the example on it. Returns both."""

    def start(modules, name, *arguments):
        bus = simulators.start("l8000", "--link", tmp_path / "bus", *(f"--module={each}" for each in modules))
        program = build.compile_c([build.ROOT / "examples_c" / f"l8000_{name}.c"], tmp_path / name)
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        example = stack.enter_context(subprocess.Popen([program, bus.address, *arguments], **pipes))
        stack.callback(example.kill)
        return bus, example

    return start


def test_scan(start):
    _, example = start(["0A:8050", "0B:8067:rtu"], "scan", "0A", "0B", "700", "9600")
    assert example.communicate()[0] == "0A   9600 baud ascii    8050\n0B   9600 baud rtu      8067\n2 found\n"


def test_mirror(start):
    bus, example = start(["01:8053:rtu", "02:8067:rtu"], "mirror", "9600", "rtu", "01", "02")
    # An active input of the 8053 reads 0.
    bus.command("inputs 01 0xFEDA")
    bus.wait_for("02.outputs", "0x25")
    example.kill()
    bus.wait_for("02.watchdog", "tripped")
    assert bus.state()["02.outputs"] == "0x00"


def test_count_pulses(start):
    bus, example = start(["01:8050:checksum"], "count_pulses", "9600", "checksum", "01", "40")
    bus.wait_for("01.outputs", "0x01")
    assert bus.state()["01.watchdog"] == "on"
    bus.command("pulse 01 0 42")
    assert example.communicate(timeout=60) == ("42 pulses\n", "")
    assert [bus.state()[name] for name in ("01.outputs", "01.watchdog")] == ["0x00", "off"]


def test_a_failure_is_explained(start):
    _, example = start(["01:8043"], "count_pulses", "9600", "ascii", "01", "1")
    assert "the L-8043 has no inputs" in example.communicate(timeout=60)[1]
    assert example.returncode == 1
