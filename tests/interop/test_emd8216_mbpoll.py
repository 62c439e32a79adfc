"""mbpoll uses the simulated EMD-8216 with the manual's references."""

import pytest

from mbpoll import COILS, DISCRETE_INPUTS, HOLDING_REGISTERS, INPUT_REGISTERS, Mbpoll
from support.device_api import read, try_open
from support.library import OK, lib
from support.simulator import split_address


@pytest.fixture
def module(simulators):
    return simulators.start("emd8216", "--modbus", "127.0.0.1:0")


@pytest.fixture
def master(module):
    host, port = split_address(module.addresses["modbus"])
    return Mbpoll("-p", port, host)


def test_both_protocols_see_one_state(module, master, stack):
    status, udp = try_open(f"emd8216://{module.address}?password=12345678&timeout=20000")
    assert status == OK
    stack.callback(lib.fieldio_close, udp)
    master.write(HOLDING_REGISTERS, 1, 0xFF00, 0x0200)
    master.write(COILS, 1, 1, 0, 1)
    master.write(COILS, 8, 1)
    module.command("set IO_10 on")
    assert read(lib.fieldio_read_inputs, udp) == (OK, b"\x85\x03")
    assert lib.fieldio_write_output(udp, 1, 1) == OK
    assert master.read(COILS, 1, 4) == [1, 1, 1, 0]
    assert master.read(DISCRETE_INPUTS, 9, 3) == [1, 1, 0]
    assert master.read(INPUT_REGISTERS, 1, 1) == [0x0387]


def test_counters(module, master):
    master.write(HOLDING_REGISTERS, 6, 1, 0, 0x8100)
    module.command("pulse IO_10 65538")
    module.command("pulse IO_17 7")
    assert master.read(INPUT_REGISTERS, 18, 16) == [1, 2, *[0] * 13, 7]
    master.write(HOLDING_REGISTERS, 7, 0x0100)
    assert master.read(INPUT_REGISTERS, 18, 16) == [*[0] * 15, 7]
    assert master.read(HOLDING_REGISTERS, 6, 3) == [1, 0, 0x8100]


def test_the_watchdog(module, master):
    master.write(HOLDING_REGISTERS, 3, 10, 0x0042, 1)
    module.wait_for("outputs", "0x0042")
    assert master.read(HOLDING_REGISTERS, 3, 3) == [10, 0x42, 1]


def test_a_program_that_starts_at_power_on(module, master):
    master.write(HOLDING_REGISTERS, 10, 1, 4, 2, 0, 0, 0x0030, 1)
    master.write(HOLDING_REGISTERS, 203, 1)
    module.command("reboot")
    module.wait_for("outputs", "0x0030")
    assert master.read(HOLDING_REGISTERS, 9, 8) == [1, 1, 4, 2, 0, 0, 0x30, 1]


def test_refusals(master):
    for table, beyond in {
        COILS: 17,
        DISCRETE_INPUTS: 17,
        INPUT_REGISTERS: 34,
        HOLDING_REGISTERS: 204,
    }.items():
        assert "Illegal data address" in master.run(table, beyond)
    assert "Illegal data value" in master.run(HOLDING_REGISTERS, 2, 0xFF, 9)
    assert master.read(HOLDING_REGISTERS, 2, 2) == [0, 10]
