"""`fieldio info`, `read`, `write` and `raw`, against the simulators."""

import json
import re

import pytest

from support.pty_device import PtyDevice
from support.terminal import Terminal
from support.tool_process import NO_CONTACT, PATIENT, REFUSED, USAGE, assert_has, fails, tool, tool_json


def lit(channels):
    return [name for name, on in channels.items() if on]


@pytest.mark.parametrize("is_modbus", [False, True])
def test_an_emd_is_read_and_written(simulators, is_modbus):
    module = simulators.emd()
    url = module.modbus_url if is_modbus else module.url
    tool("config", url, "counting=IO_12", "counters=on")
    module.command("set IO_11 on")
    module.command("pulse IO_12 70000")
    tool("write", url, "all=on", "io_01=off", "OUT07=0")
    assert module.state()["outputs"] == "0x007d"
    read = tool_json("read", url)
    assert lit(read["inputs"]) == ["IO_11"]
    assert lit(read["outputs"]) == ["IO_00", "IO_02", "IO_03", "IO_04", "IO_05", "IO_06"]
    assert (len(read["inputs"]), read["counters"]["IO_12"]) == (8, 70000)
    tool("write", url, "counters=0")
    assert set(module.command("counters").split()) == {"0"}
    assert_has(tool_json("info", url), model="EMD-8216", input_count=8, program_running=False)


def test_the_text_has_names_above_values(simulators):
    module = simulators.emd()
    module.command("set IO_11 on")
    assert tool("read", module.url, "inputs").stdout == (
        "inputs  IO_10  IO_11  IO_12  IO_13  IO_14  IO_15  IO_16  IO_17\n"
        "        off    ON     off    off    off    off    off    off\n"
    )
    assert tool("read", module.url, "io11", "IO_00").stdout == "IO_11  on\nIO_00  off\n"


def test_one_bad_assignment_switches_nothing(simulators):
    module = simulators.emd()
    for bad, code in [("IO_08=on", USAGE), ("IO_01=2", USAGE), ("OUT00=off", USAGE), ("IO_10=on", REFUSED)]:
        assert bad.split("=")[0] in fails(code, "write", module.url, "IO_00=on", bad)
    assert module.state()["outputs"] == "0x0000"
    assert "inputs, outputs, counters" in fails(USAGE, "read", module.url, "analog")


def test_a_base_is_decoded(simulators):
    module = simulators.hei("--base", "di8,empty,do4,ai4+ao2", "--base", "do8")
    module.command("input 5 on")
    module.command("analog 3 2 4095")
    tool("write", module.url, "S2.3=on", "B1.S0.7=on", "S3.AO0=17")
    tool("write", module.url, "s3.ao1=0x800")
    assert_has(module.state(), analog_out="17,2048")
    assert int(module.state()["outputs"], 16) == 0x808
    read = tool_json("read", module.url)
    assert [slot["slot"] for slot in read["base"]] == ["S0", "S1", "S2", "S3", "B1.S0"]
    assert (lit(read["inputs"]), lit(read["outputs"])) == (["S0.5"], ["S2.3", "B1.S0.7"])
    assert list(read["analog"].values()) == [0, 0, 4095, 0, 17, 2048]
    assert_has(tool_json("info", module.url), model="EBC", family="DL205", output_count=12, base=read["base"])


def test_terminator_values_are_double_words(simulators):
    module = simulators.hei("--family", "terminator")
    tool("write", module.url, "S3.AO2=100000")
    assert module.state()["analog_out"].split(",")[2] == "100000"


def test_a_bad_analog_value_switches_nothing(simulators):
    module = simulators.hei()
    for bad in ["S3.AO0=65536", "S2.AI0=1", "S3.AO2=1"]:
        fails(USAGE, "write", module.url, "S1.0=on", bad)
    assert int(module.state()["outputs"], 16) == 0


def test_a_faulty_modules_values_are_withheld(simulators):
    module = simulators.hei()
    module.command("status 2 error 139 1")
    read = tool_json("read", module.url, code=REFUSED)
    assert (read["analog"]["S2.AI0"], read["analog"]["S3.AO0"]) == (None, 0)
    assert "broken transmitter on channel 1" in tool("read", module.url, "base").stdout


def test_a_write_warns_of_the_watchdog(simulators):
    url = simulators.hei().url
    assert tool("write", url, "S1.0=on").stderr == ""
    tool("config", url, "watchdog=90s")
    assert re.search("watchdog.*90s", tool("write", url, "S1.0=on").stderr)


def test_plc_memory(simulators):
    module = simulators.hei("--kind", "ecom")
    module.command("set V2200 77")
    module.command("set X10 on")
    tool("write", module.url, "V2007=1,0x1234,-1", "Y3=on")
    assert [int(word, 0) for word in module.command("get V2007 3").split()] == [1, 0x1234, 65535]
    read = tool_json("read", module.url, "V2000:200", "X7-X10", "y3")
    assert_has(read, V2010=0x1234, V2200=77, V2307=0, V2310=None, X7=False, X10=True, Y3=True)


def test_bad_plc_addresses_write_nothing(simulators):
    module = simulators.hei("--kind", "ecom")
    for bad in ["V2008=1", "V1=70000", "Y0=2", "V41237=1,2"]:
        fails(USAGE, "write", module.url, "V2000=5", bad)
    assert int(module.command("get V2000"), 0) == 0
    for bad in [[], ["V7-V1"], ["X0-Y7"], ["V0:0"]]:
        fails(USAGE, "read", module.url, *bad)


@pytest.mark.parametrize(
    ("address", "scheme", "more"),
    [("01", "l8000", ""), ("02", "l8000", "&checksum=on"), ("03", "l8000+rtu", "")],
)
def test_an_l8000_is_read_and_written(simulators, address, scheme, more):
    bus = simulators.bus("01:8055", "02:8055:ascii-checksum", "03:8055:rtu")
    url = f"{scheme}:{bus.address}?address={address}&{PATIENT}{more}"
    bus.command(f"pulse {address} 2 9")
    bus.command(f"input {address} 3 on")
    tool("write", url, "RL1=on", "DO7=on")
    assert bus.state()[f"{address}.outputs"] == "0x81"
    read = tool_json("read", url, "inputs", "counters", "latches", "RL1")
    assert (lit(read["inputs"]), read["counters"]["DI2"], read["DO0"]) == (["DI3"], 9, True)
    assert_has(read["latches"], DI0="none", DI2="both", DI3="high")
    tool("write", url, "counters=0", "latches=0")
    read = tool_json("read", url, "counters", "latches")
    assert (read["counters"]["DI2"], read["latches"]["DI2"]) == (0, "none")
    assert_has(tool_json("info", url), model="L-8055", firmware="D04.06", address=address)


def test_a_model_shows_only_what_it_has(simulators):
    bus = simulators.bus("01:8067", "02:8053")
    relays, inputs = (f"l8000:{bus.address}?address={address}&{PATIENT}" for address in (1, 2))
    assert list(tool_json("read", relays)) == ["url", "outputs"]
    assert list(tool_json("read", inputs)) == ["url", "inputs", "counters"]
    assert "active input as off" in tool("read", inputs).stderr
    assert "no discrete outputs" in fails(USAGE, "write", inputs, "all=on")


@pytest.mark.parametrize("options", [[], ["--udp"]])
def test_a_3el_card_is_read_and_written(simulators, options):
    card = simulators.iocard(*options)
    card.command("input 48 on")
    card.command("analog 2 1234")
    tool("write", card.url, "OUT01=on", "OUT17=on", "PWR2=on")
    assert_has(card.state(), outputs="0x000000010001", power="0,1")
    read = tool_json("read", card.url)
    assert (lit(read["inputs"]), lit(read["outputs"])) == (["IN48"], ["OUT1", "OUT17"])
    assert tool("read", card.url, "ain2").stdout == "AIN2  1234\n"
    assert_has(tool_json("info", card.url, card.config_option), firmware="5.00", bridge_problems=[])


def test_all_switches_the_power_outputs_off_but_never_on(simulators):
    card = simulators.iocard()
    tool("write", card.url, "all=on")
    assert_has(card.state(), outputs="0xffffffffffff", power="0,0")
    tool("write", card.url, "PWR1=on", "PWR2=on")
    tool("write", card.url, "all=off", "OUT2=on", "PWR2=on")
    assert_has(card.state(), outputs="0x000000000002", power="0,1")
    for both in ("PWR1-PWR2=on", "PWR1=on,on"):
        tool("write", card.url, "all=off", both)
        assert_has(card.state(), outputs="0x000000000000", power="1,1")


@pytest.mark.parametrize(
    ("device", "command", "word", "kind"),
    [
        ("hei --kind ecom", "write", "all=on", "usage"),
        ("l8000 --module 01:8053", "write", "all=on", "usage"),
        ("l8000 --module 01:8053", "write", "DO0=on", "unsupported"),
        ("hei --base di8,ai4", "write", "S0.0=on", "unsupported"),
        ("hei --base di8,ai4", "write", "S1.AI0=1", "usage"),
        ("3el", "read", "PWR1", "usage"),
    ],
)
def test_what_a_device_lacks_keeps_its_released_error_kind(simulators, device, command, word, kind):
    error = fails(USAGE, command, simulators.start(*device.split()).url, word, "--json")
    assert json.loads(error)["error"]["kind"] == kind


def test_an_old_card_does_what_it_can(simulators):
    card = simulators.iocard("--firmware", "4.1")
    assert list(tool_json("read", card.url)) == ["url", "inputs", "analog"]
    assert "needs firmware 4.2" in fails(USAGE, "read", card.url, "OUT1")
    tool("write", card.url, "OUT1=on", "PWR1=on")
    tool("write", card.url, "all=off")
    assert_has(card.state(), outputs="0x000000000000", power="0,0")


def test_raw_adds_the_checksum_and_takes_it_off(simulators):
    device = simulators.keep(PtyDevice(lambda _: [b"!01200600AA\r"], terminator=b"\r"))
    done = tool("raw", f"l8000:{device.path}?checksum=on&{PATIENT}", "$012")
    assert (device.settle(), done.stdout) == ([b"$012B7\r"], "!01200600\n")


def test_raw_modbus_is_hexadecimal_and_is_checked_first(simulators):
    bus = simulators.bus("01:8055:rtu")
    url = f"l8000+rtu:{bus.address}?{PATIENT}"
    fails(USAGE, "raw", url, "01 05 0000 FF00", "01 0")
    assert bus.state()["01.outputs"] == "0x00"
    done = tool("raw", url, "01 05 0001 ff00", "010100000008")
    assert done.stdout == "01 05 00 01 FF 00\n01 01 01 02\n"
    assert tool("raw", url, "01 01 7000 0001", code=REFUSED).stdout == "01 81 02\n"


def test_a_raw_script_stops_at_the_first_failure(simulators):
    card = simulators.iocard()
    done = tool("raw", card.url, "--json", stdin="VER\r\n\nFROB\nOUT01 1\n", code=REFUSED)
    replies = [(line["reply"], line["refused"]) for line in map(json.loads, done.stdout.splitlines())]
    assert replies == [(">VER:5.00", False), ("!", True)]
    assert card.state()["outputs"] == "0x000000000000"
    fails(NO_CONTACT, "raw", f"l8000:{simulators.bus('01:8050').address}?timeout=50", "$092")


def test_a_person_goes_on_after_a_raw_failure(simulators):
    bus = simulators.bus("01:8055")
    terminal = simulators.enter_context(Terminal("raw", bus.url))
    terminal.press("#011901\n")
    terminal.expect("was refused")
    terminal.press("$01M\n")
    terminal.expect("!018055")
    terminal.press("quit\n")
    assert terminal.finish() == 0
