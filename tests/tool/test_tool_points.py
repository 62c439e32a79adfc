"""What `read`, `write`, `config` and `scan` get from the lists of points and settings."""

import socket
import subprocess

import pytest

from support.simulator import split_address
from support.tool_process import NO_CONTACT, USAGE, tool, tool_json


@pytest.fixture
def bus(simulators):
    bus = simulators.bus("0A:8055", "02:8053", "05:8055:init")
    bus.url = lambda address: f"l8000:{bus.address}?address={address}&timeout=20s"
    return bus


def test_ranges_quotes_and_hexadecimal_are_taken_as_typed(bus):
    url = f'"{bus.url("0x0A")}"'
    tool("write", url, "DO0-DO3=on", "DO6=on,on")
    assert bus.state()["0A.outputs"] == "0xcf"
    assert list(tool_json("read", url, "do3-do4", "RL7:2").items())[1:] == [
        ("DO3", True),
        ("DO4", False),
        ("DO6", True),
        ("DO7", True),
    ]
    for bad in ["DO3-DO0=off", "DO0-DI3=off", "DO7=off,off", "DO0-DO2=off,off", "DO0-DO8=off"]:
        tool("write", url, "DO1=off", bad, code=USAGE)
    assert bus.state()["0A.outputs"] == "0xcf"
    found = tool_json(
        "scan", "l8000", bus.address, "--addresses=0x0A", "--baud=9600", "--protocol=ascii", "--timeout=5s"
    )
    assert [module["address"] for module in found] == ["0A"]


def test_a_simulators_console_takes_ranges_hexadecimal_and_times(bus):
    bus.command("inputs 0x0A 0")
    bus.command("input 0x0A 1-3 on")
    bus.command("faults delay=0:1s")
    bus.command("faults off")
    bus.command("latency off")
    inputs = tool_json("read", bus.url("0A"), "DI0-DI4")
    assert list(inputs.values())[1:] == [False, True, True, True, False]


@pytest.mark.parametrize("word", ["off", "No", "none", "disabled", "never", "0s"])
def test_every_word_for_off_stops_a_watchdog(bus, word):
    tool("config", bus.url("0A"), "watchdog=25s")
    tool("config", bus.url("0A"), f"watchdog={word}")
    assert tool_json("config", bus.url("0A"))["watchdog"] == 0


def test_active_inputs_and_single_counters_have_names(bus):
    bus.command("inputs 02 0xFFF7")
    bus.command("pulse 02 1 9")
    read = tool_json("read", bus.url("02"), "DI3", "DI3.active", "DI1.count", "active")
    assert (read["DI3"], read["DI3.active"], read["DI1.count"]) == (False, True, 9)
    assert [name for name, on in read["active"].items() if on] == ["DI3"]
    tool("write", bus.url("02"), "DI1.count=0")
    assert tool_json("read", bus.url("02"), "DI1.count")["DI1.count"] == 0


def test_a_slip_gets_the_nearest_name(bus):
    assert "the nearest is DI3.count" in tool("read", bus.url("0A"), "DI3.cont", code=USAGE).stderr
    assert "the nearest is watchdog" in tool("config", bus.url("0A"), "wachdog=1s", code=USAGE).stderr
    assert "DI3 is an input" in tool("write", bus.url("0A"), "DI3=on", code=USAGE).stderr


def test_the_lists_can_be_shown(bus):
    points = {point["name"]: point for point in tool_json("read", bus.url("0A"), "--list")["points"]}
    assert (points["DI0.count"]["range"], points["DO7"]["access"]) == ("0 to 65535", "read, write")
    settings = {it["name"]: it for it in tool_json("config", bus.url("0A"), "--list")["settings"]}
    assert "cut contact" in settings["baud"]["notes"]
    # What can be shown is what is listed.
    assert {name.replace("-", "_") for name in settings} == set(tool_json("config", bus.url("0A"))) - {"url"}


def test_a_module_in_init_mode_shows_and_changes_its_stored_address(bus):
    url = bus.url("00").replace("20s", "1.5s")
    assert tool_json("info", url)["address"] == "05"
    assert "INIT mode" in tool("config", url).stdout
    done = tool_json("config", url, "address=0x07", "baud=19200", "--yes")
    assert "address=07&baud=19200" in done["url"] and "INIT" in done["notes"][0]
    assert tool_json("config", url)["address"] == "07"


def test_plc_words_are_typed_and_shown_in_their_form(simulators):
    url = simulators.hei("--kind", "ecom").url
    tool("write", url, "V2000.float=0.1,-3", "V2004.bcd=1234", "V2005.int=-7")
    read = tool_json("read", url, "V2000.float:2", "V2004", "V2004.bcd", "V2005.int")
    assert list(read.values())[1:] == [0.1, -3, 0x1234, 1234, -7]
    done = tool("read", url, "V2005.bcd", code=NO_CONTACT)
    assert (done.stdout, "not BCD" in done.stderr) == ("", True)


def test_a_read_warns_that_it_starts_an_ebcs_watchdog(simulators):
    base = simulators.start("hei", "--watchdog", "60000")
    tool("info", base.url)
    assert (tool("read", base.url, "base").stderr, base.state()["watchdog"]) == ("", "idle")
    assert "watchdog is on, and reading starts it" in tool("read", base.url, "S0.0").stderr
    assert "after 60s" in tool_json("read", base.url)["notes"][0]
    tool("config", base.url, "watchdog=off")
    assert tool("read", base.url).stderr == ""


def test_counters_at_zero_say_that_they_may_be_switched_off(simulators, tmp_path):
    module, plant = simulators.emd(), tmp_path / "plant.toml"
    assert "may be switched off" in tool("read", module.url).stderr
    assert "are switched off" in tool("read", module.modbus_url, "IO_10.count").stderr
    assert "may be switched off" in tool_json("read", module.url, "counters")["notes"][0]
    plant.write_text(f'format = 1\ndevices.emd = "{module.url}"')
    assert "may be switched off" in tool("--plant", plant, "read", "--json").stderr
    tool("config", module.url, "counters=on", "counting=all")
    assert tool("read", module.modbus_url).stderr + tool("read", module.url, "inputs").stderr == ""


def test_a_card_whose_connection_is_taken_is_reported_as_that(simulators):
    card = simulators.iocard()
    with socket.create_connection(split_address(card.address)) as other:
        other.sendall(b"VER\r")
        assert other.recv(64).startswith(b">VER")
        cause, hint = tool("read", f"3el://{card.address}", code=NO_CONTACT).stderr.splitlines()
    assert "another program" in cause and "one connection" in hint


@pytest.mark.parametrize("url", ["l8000:tcp://{}", "l8000:rfc2217://{}", "l8000+modbus://{}"])
def test_the_hint_for_a_server_speaks_of_no_adapter(url):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        text = tool("read", url.format(f"127.0.0.1:{closed.getsockname()[1]}"), code=NO_CONTACT).stderr
    assert "address and port" in text and "adapter" not in text


def test_directions_can_be_set_for_a_range(simulators):
    module = simulators.emd()
    tool("config", module.url, "IO_06-IO_07=input", "io10=output")
    assert module.state()["directions"] == "0xfec0"


def test_an_emds_port_may_be_from_1001(simulators):
    url = simulators.emd().url
    assert "needs consent: port=1001" in tool("config", url, "port=1001", code=USAGE).stderr
    assert "from 1001" in tool("config", url, "port=1000", "--yes", code=USAGE).stderr


@pytest.mark.parametrize(
    ("command", "names"),
    [
        ("read", ["DI0.active", "V0.bcd", "AIN1"]),
        ("write", ["PWR1", "S3.AO0"]),
        ("config", ["count-edge", "latch"]),
    ],
)
def test_help_and_completions_have_each_familys_names(command, names):
    assert set(names) <= set(tool(command, "--help").stdout.split())
    script = tool("completions", "bash").stdout
    script += f"COMP_WORDS=(fieldio {command} ''); COMP_CWORD=2; _fieldio fieldio '' {command}\n"
    script += "echo ${COMPREPLY[*]}"
    offered = subprocess.run(["bash"], input=script, capture_output=True, text=True, check=True).stdout
    assert {*names, "l8000+modbus://"} <= {word.rstrip("=") for word in offered.split()}


def test_a_write_in_json_has_the_note_about_the_watchdog(simulators, tmp_path):
    base, plant = simulators.start("hei", "--watchdog", "60000"), tmp_path / "plant.toml"
    [note] = tool_json("write", base.url, "S1.0=on")["notes"]
    assert "60s" in note and tool("write", base.url, "S1.0=on").stderr == f"note: {note}\n"
    plant.write_text(f'format = 1\ndevices.rack = "{base.url}"')
    assert tool_json("--plant", plant, "write", "rack.S1.0=on")["notes"] == [f"rack: {note}"]
