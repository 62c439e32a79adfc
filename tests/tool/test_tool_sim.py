"""What `fieldio sim` makes of the options and console lines that people type."""

import subprocess

import pytest

from support.build import TOOL
from support.tool_process import tool_json

CARD, EMD, EBC, ECOM = ["3el"], ["emd8216"], ["hei"], ["hei", "--kind", "ecom"]
BUS = ["l8000", "--module", "09:8051", "--module", "0A:8055"]


@pytest.mark.parametrize(
    ("options", "line"),
    [
        (CARD, "input 40-50 on"),
        (CARD, "input 0-3 on"),
        (CARD, "analog 3-5 100"),
        (CARD, "inputs 1-5"),
        (EMD, "set IO_10-IO_19 on"),
        (EBC, "input 10-16 on"),
        (EBC, "analog 2 2-4 100"),
        (EBC, "analog 2 0 65535-65536"),
        (EBC, "plug 0-99 di8"),
        (ECOM, "set X0-X8 on"),
        (ECOM, "set X0-Y7 on"),
        (BUS, "input 0A 5-8 on"),
        (BUS, "input 09-0A 12 on"),
        (BUS, "power 09-10 off"),
    ],
)
def test_a_bad_range_changes_nothing(simulators, options, line):
    sim = simulators.start(*options)
    if options == BUS:
        sim.command("inputs 09-0A 0")
    before = sim.state()
    with pytest.raises(RuntimeError, match=": error "):
        sim.command(line)
    assert sim.state() == before


def test_a_bad_range_pulses_nothing(simulators):
    bus = simulators.start("l8000", "--module", "01:8055")
    bus.command("pulse 01 6-7 2")
    with pytest.raises(RuntimeError, match="no input 8"):
        bus.command("pulse 01 5-8")
    assert list(tool_json("read", bus.url, "counters")["counters"].values()) == [0] * 6 + [2, 2]


@pytest.mark.parametrize(
    ("options", "line", "name", "value"),
    [
        (CARD, "input 45-48 on", "inputs", "0xf00000000000"),
        (CARD, "analog 2-3 7", "analog", "0,7,7,0"),
        (EMD, "set IO_10-IO_13 on", "inputs", "0x0f00"),
        (EBC, "input 0x0A-15 on", "inputs", "0xfc00"),
        (EBC, "analog 2 1-2 7", "analog_in", "0,7,7,0"),
        (EBC, "plug 0.0-0.1 di8", "outputs", "0x0"),
        (ECOM, "set X4-X13 on", "x", "0x00000ff0"),
        (BUS, "inputs 09-0x0A 5", "0A.inputs", "0x05"),
    ],
)
def test_a_range_stands_for_each_of_its_channels(simulators, options, line, name, value):
    sim = simulators.start(*options)
    sim.command(line)
    assert sim.state()[name] == value


def test_a_range_of_memory_is_shown_whole(simulators):
    plc = simulators.start(*ECOM)
    plc.command("set V2007 1 2 3")
    assert plc.command("get V2007-V2011") == "1 2 3"


def test_numbers_may_be_hexadecimal(simulators):
    module = simulators.hei("--node", "0x0A", "--seed", "0x0A")
    assert tool_json("config", module.url)["number"] == 10


def test_an_endless_line_is_refused_and_the_simulator_goes_on():
    command = [TOOL, "sim", "3el", "--listen", "127.0.0.1:0"]
    with open("/dev/zero") as zeros, subprocess.Popen(command, stdin=zeros, stdout=subprocess.PIPE) as sim:
        try:
            address = sim.stdout.readline().split()[1].decode()
            assert sim.stdout.readline().startswith(b"error the line is longer than 1 MiB")
            assert tool_json("read", f"3el://{address}?timeout=20000", "IN1")["IN1"] is False
        finally:
            sim.kill()
