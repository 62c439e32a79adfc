import os
import socket
import subprocess
import sys

import pytest

import fieldio


@pytest.mark.parametrize(
    "arguments",
    [
        ["3el", "--udp"],
        ["3el", "--listen=127.0.0.2:0", "--quiet"],
        ["emd8216", "--password=secret12"],
        ["l8000"],
        ["l8000", "--protocol", "rtu"],
        ["l8000", "--protocol", "ascii-checksum", "--baud", "19200"],
        ["l8000", "--module", "0A:8060:rtu:19200", "--baud", "19200"],
        ["l8000", "--module", "0A:8060:rtu:init"],
    ],
)
def test_the_url_follows_the_options(simulate, connect, arguments):
    device = connect(simulate(*arguments).url)
    assert len(device.read_inputs()) == device.input_count > 0


def test_a_bus_on_a_pty(connect, tmp_path):
    link = tmp_path / "bus"
    with fieldio.Simulator("l8000", "--link", str(link), "--module", "02:8055:38400") as simulator:
        connect(simulator.url).write_output(1, True)
        simulator.wait_for("02.outputs", "0x02")
    assert not os.path.lexists(link)


def test_a_failure_to_start_gives_the_tools_words():
    with pytest.raises(fieldio.SimulatorError, match="--nonsense"):
        fieldio.Simulator("hei", "--nonsense")


def test_bad_commands_leave_it_usable(card):
    with pytest.raises(fieldio.SimulatorError, match="dance: unknown command"):
        card.command("dance")
    for line in ("", "show\nshow"):
        with pytest.raises(ValueError):
            card.command(line)
    with pytest.raises(TimeoutError, match="held is 0, not 1"):
        card.wait_for("held", "1", timeout=0.02)
    assert "input" in card.command("help")


@pytest.mark.parametrize("line", ["quit", "show"])
def test_an_ended_simulator_says_so(card, line):
    if line != "quit":
        card.close()
    with pytest.raises(fieldio.SimulatorError, match="has ended"):
        card.command(line)


def test_it_ends_with_python():
    program = "import fieldio; simulator = fieldio.Simulator('3el', '--listen', '127.0.0.77:0'); "
    address = subprocess.check_output([sys.executable, "-c", program + "print(simulator.address)"], text=True)
    host, port = address.split(":")
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection((host, int(port)))
