"""mbpoll uses the simulated bus."""

import pytest

from mbpoll import COILS, DISCRETE_INPUTS, HOLDING_REGISTERS, INPUT_REGISTERS, Mbpoll


@pytest.fixture
def bus(simulators, tmp_path):
    options = ["--protocol=rtu", "--baud=19200", "--pace", "--module=01:8055", "--module=02:8043"]
    return simulators.start("l8000", "--link", tmp_path / "bus", *options)


@pytest.fixture
def units(bus):
    return {unit: Mbpoll("-m", "rtu", "-b", 19200, "-P", "none", "-a", unit, bus.address) for unit in (1, 2)}


def test_inputs_and_counters(bus, units):
    bus.command("inputs 01 0x85")
    bus.command("pulse 01 1 1234")
    for table in (COILS, DISCRETE_INPUTS):
        assert units[1].read(table, 33, 8) == [1, 0, 1, 0, 0, 0, 0, 1]
    assert units[1].read(INPUT_REGISTERS, 1, 3) == [0, 1234, 0]


def test_outputs_of_two_modules(bus, units):
    units[1].write(COILS, 3, 1)
    units[2].write(COILS, 7, 1, 0, 1, 1)
    assert (bus.state()["01.outputs"], bus.state()["02.outputs"]) == ("0x04", "0x0340")


def test_name_and_settings(units):
    assert units[2].read(HOLDING_REGISTERS, 483, 4) == [0x0080, 0x4300, 2, 7]
    assert "Illegal data address" in units[2].run(COILS, 33)


def test_a_tripped_watchdog_gives_the_safe_value_and_an_exception(bus, units):
    units[1].write(COILS, 129, 1, 1)
    units[1].write(HOLDING_REGISTERS, 489, 1)
    units[1].write(COILS, 261, 1)
    bus.wait_for("01.outputs", "0x03")
    assert "server failure" in units[1].run(COILS, 1, 0)
    units[1].write(COILS, 270, 1)
    units[1].write(COILS, 1, 0)
    assert bus.state()["01.outputs"] == "0x02"
