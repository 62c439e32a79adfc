"""`fieldio watch` beyond lamps: numbers, memory, a plant's names and the compact form."""

import json

from support.simulators import PLANT
from support.terminal import Terminal
from support.tool_process import PATIENT, USAGE, tool, watching


def log(simulators, *arguments):
    return simulators.enter_context(watching(*arguments)).stdout


def test_the_log_has_plc_memory_and_one_bad_word_leaves_the_device_up(simulators):
    plc = simulators.start("hei", "--kind", "ecom")
    plc.command("set V2000 0xFFFE 0x0012")
    lines = log(simulators, plc.url, "V2000.int", "v2001.bcd", "--interval", "0.02s")
    events = (line.rstrip().split(",", 2)[2] for line in lines)
    assert [next(events) for _ in range(4)][1:] == ["up,,ECOM", "value,V2000.int,-2", "value,V2001.bcd,12"]
    plc.command("set V2001 0x001A")
    assert next(events).startswith("error,V2001.bcd,")
    plc.command("set V2001 0x0019")
    assert next(events) == "value,V2001.bcd,19"
    assert "V2008" in tool("watch", plc.url, "V2008", code=USAGE).stderr


def test_the_log_has_a_plant_s_names_and_scaled_values(simulators):
    card, _, _ = simulators.plant()
    lines = log(simulators, "--plant", PLANT, "level", "card.AIN2", "--json", "--interval", "20")
    events = (list(json.loads(line).values())[1:] for line in lines)
    assert [next(events) for _ in range(3)][1:] == [
        ["card", "value", "level", 26.0],
        ["card", "value", "AIN2", 0],
    ]
    card.command("analog 1 0")
    assert next(events) == ["card", "value", "level", 1.0]


def test_a_plant_s_plc_without_signals_does_not_end_it(simulators, tmp_path):
    plc = simulators.start("hei", "--kind", "ecom")
    (tmp_path / "plant.toml").write_text(f'format = 1\n[devices]\nplc = "{plc.url}"')
    event = json.loads(next(log(simulators, "--plant", tmp_path / "plant.toml", "--json")))
    assert (event["device"], event["event"]) == ("plc", "down")


def test_a_plain_modbus_device_has_signals_too(simulators, tmp_path):
    # To plain Modbus, register 0 of an EMD-8216 is its directions.
    url, path = f"modbus://{simulators.emd().addresses['modbus']}?unit=1&{PATIENT}", tmp_path / "p.toml"
    path.write_text(f'format = 1\n[devices]\nm = "{url}"\n[signals]\nw = {{ point = "m.HR0", scale = 2 }}')
    tool("--plant", path, "write", "w=510")
    assert tool("--plant", path, "read", "w", "m.HR0").stdout.split() == ["w", "510.0", "m.HR0", "255"]
    lines = log(simulators, "--plant", path)
    assert [next(lines) for _ in range(3)][2].endswith(",m,value,w,510.0\n")


def test_the_panel_shows_units_and_switches_a_signal(simulators):
    card, _, _ = simulators.plant()
    with Terminal("watch", "--plant", PLANT, size=(80, 24)) as terminal:
        terminal.wait_for(
            "● guard", r"level +26\.0 %", "Füllstand +1000 °C", r"speed +-11\.0", "strokes +[78]"
        )
        terminal.press("a ")
        terminal.wait_for("Switched main pump on", r"\[● main pump\]")
    assert int(card.state()["outputs"], 16) == 1


def test_twenty_devices_fit_on_80_by_24(simulators):
    bus = simulators.start("l8000", *(f"--module={address:02X}:8055" for address in range(1, 20)))
    card = simulators.start("3el")
    bus.command("inputs 13 0x03")
    card.command("inputs 0x800000000001")
    urls = [f"l8000:{bus.address}?address={address:02X}&{PATIENT}" for address in range(1, 20)]
    with Terminal("watch", *urls, card.url, "--no-counters", size=(80, 24)) as terminal:
        text = terminal.wait_for(
            "20 of 20 live", "address=13 +in ●●○○○○○○ out ○{8}", r"in 0x800000000001 .*\+\d"
        )
        assert text.count("LIVE") == 20 and "PgDn" not in text
        terminal.press("a")
        terminal.wait_for(r"\[○ DO0\]")
        terminal.press("ac")
        terminal.wait_for("PgDn", "VIEW ONLY", without="address=13")


def test_a_terminal_without_utf8_gets_only_ascii(simulators, monkeypatch):
    monkeypatch.setenv("LC_ALL", "de_DE.ISO-8859-1")
    card = simulators.start("3el")
    card.command("analog 2 777")
    with Terminal("watch", card.url, size=(80, 24)) as terminal:
        terminal.wait_for(r"\. IN1", "AIN2 777")
        assert terminal.raw.isascii()
