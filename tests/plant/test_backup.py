"""`fieldio backup` and `restore`, from one simulator to another."""

import os
import socket
import struct

import pytest

from support import build
from support.emd8216_script import reply
from support.simulators import FIXTURES
from support.terminal import Terminal
from support.tool_process import BRISK, NO_CONTACT, PASSWORD, PATIENT, REFUSED, USAGE, tool, tool_json
from support.udp_device import UdpDevice

EMD, EBC = (FIXTURES / f"backup-format-1/{name}.toml" for name in ("emd8216", "ebc"))
# A module that moves keeps its port, so these addresses are this run's alone.
NETWORK = f"127.83.{os.getpid() % 256}"


@pytest.fixture
def saved(tmp_path):
    return tmp_path / "saved.toml"


def names(entries):
    return [entry["name"] for entry in entries]


def edited(path, source, old, new):
    text = source.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")
    return path


def test_format_1_of_an_emd_is_restored_only_with_consent_and_starts_nothing(simulators):
    module = simulators.emd()
    url, before = module.modbus_url, module.state()
    assert "IO_10-IO_17 -> IO_00,IO_14-IO_17" in tool("restore", url, EMD, "--dry-run").stdout
    refused = tool("restore", url, EMD, code=USAGE)
    assert "watchdog" in refused.stdout and "--yes" in refused.stderr
    assert module.state() == before
    done = tool_json("restore", url, EMD, "--yes")
    assert " ".join(sorted(done["done"])) == "counters counting inputs inverted program safe watchdog"
    assert "program start" in done["left"][0]["reason"]
    assert module.state() == before | {
        "directions": "0xf001",
        "watchdog": "armed",
        "pins": module.state()["pins"],
        "inputs": module.state()["inputs"],
    }
    assert 'outputs = ["IO_01"]' in tool("program", "download", url).stdout
    assert tool_json("restore", url, EMD)["differences"] == []


@pytest.mark.parametrize(("answer", "code", "directions"), [("", 1, "0xff00"), ("y", 0, "0xf001")])
def test_on_a_terminal_it_shows_the_differences_and_then_asks(simulators, answer, code, directions):
    module = simulators.emd()
    terminal = simulators.enter_context(Terminal("restore", module.modbus_url, EMD))
    terminal.expect("[y/N]")
    assert "off -> 90.5s" in terminal.raw
    terminal.press(answer + "\n")
    assert (terminal.finish(), module.state()["directions"]) == (code, directions)


def test_a_replacement_takes_the_address_last_and_the_restart_starts_no_program(simulators, saved):
    old, new = simulators.emd(f"{NETWORK}.1"), simulators.emd(f"{NETWORK}.2")
    old_url, new_url = (f"emd8216://{module.address}?password={PASSWORD}&{BRISK}" for module in (old, new))
    tool("restore", old_url, EMD, "--yes")
    assert "could not be read: counters" in tool("backup", old_url, saved).stdout
    assert PASSWORD not in saved.read_text() and "[unread]" in saved.read_text()

    # The old one still answers.
    done = tool_json("restore", new_url, saved, "--yes", password="")
    assert {"ip", "port"} <= set(names(done["left"])) and new.state()["reboots"] == "0"

    old.process.kill()
    old.process.wait()
    done = tool_json("restore", new_url, saved, "--yes", password="")
    assert (done["url"], sorted(done["done"])) == (f"emd8216://{old.address}", ["ip", "port"])
    state = new.state()
    assert (state["reboots"], state["program"], state["outputs"]) == ("2", "stopped", "0x0000")
    assert "start_at_power_on = true" in tool("program", "download", old_url).stdout


def test_a_restart_does_not_run_the_present_program_from_its_top(simulators, saved, tmp_path):
    module = simulators.emd(f"{NETWORK}.5")
    url = f"emd8216://{module.address}?password={PASSWORD}&{BRISK}"
    (tmp_path / "start.toml").write_text(
        'format = 1\nstart_at_power_on = true\n[[step]]\nmode = "timer-delay"\ntime = "5 ms"\n'
        'outputs = ["IO_00"]\naction = "on"\n'
    )
    tool("program", "upload", url, tmp_path / "start.toml", "--start")
    module.wait_for("outputs", "0x0001")
    tool("backup", url, saved)
    tool("write", url, "all=off")
    moved = edited(saved, saved, f'ip = "{NETWORK}.5"', f'ip = "{NETWORK}.6"')
    assert "program" in names(tool_json("restore", url, moved, "--yes", password="")["left"])
    state = module.state()
    assert (state["reboots"], state["program"], state["outputs"]) == ("1", "stopped", "0x0000")


def test_a_program_that_the_backup_lacks_is_erased(simulators, saved):
    url = simulators.emd().modbus_url
    tool("backup", url, saved)
    tool("program", "upload", url, build.ROOT / "docs/programs/1-inputs-switch.toml", "--start")
    assert "stops the program" in tool("restore", url, saved, code=USAGE).stderr
    assert tool_json("restore", url, saved, "--yes")["done"] == ["program"]
    assert "step = []" in tool("program", "download", url).stdout


def test_format_1_of_an_ebc_comes_back_in_its_next_backup(simulators, saved):
    module = simulators.hei()
    url = module.url
    assert tool_json("restore", url, EBC, "--yes")["done"][-1] == "number"
    settings = tool_json("backup", url, saved)["settings"]
    wanted = {
        "description": 'Kühler "left" \u2013 C:\\',
        "watchdog": "60s",
        "safe": "S1.0,S1.9",
        "number": "7",
    }
    assert wanted.items() <= settings.items() and module.state()["outputs"] == "0x0000"
    assert tool_json("restore", url, saved)["differences"] == []
    assert "--force" in tool("backup", url, saved, code=USAGE).stderr
    tool("backup", url, saved, "--force")


@pytest.mark.parametrize("protocol", ["ascii", "rtu"])
def test_an_l8000_s_outputs_are_never_switched_and_a_taken_address_is_left(simulators, saved, protocol):
    bus = simulators.start("l8000", "--protocol", protocol, *(f"--module={n}:8055" for n in ("01", "05")))
    scheme = "l8000+rtu" if protocol == "rtu" else "l8000"
    new, old = (f"{scheme}:{bus.address}?address={n}&{BRISK}" for n in ("01", "05"))
    tool("write", old, "DO1=on")
    tool("config", old, "safe=current", "count-edge=rising", "counter-wrap=on")
    tool("backup", old, saved)
    done = tool_json("restore", new, saved, "--yes")
    assert set(names(done["left"])) >= ({"address", "safe"} if protocol == "ascii" else {"address"})
    shown = tool_json("config", new)
    assert (shown["address"], shown["safe"]) == ("01", ["DO1"] if protocol == "rtu" else [])
    assert shown["count_edge"] == "rising"

    bus.command("power 05 off")
    assert tool_json("restore", new, saved, "--yes")["done"] == ["address"]
    assert bus.state()["01.outputs"] == "0x00"
    bus.command("reboot 01")
    assert bus.state()["01.port"].startswith("05:")


def test_a_3el_card_needs_no_consent(simulators, saved):
    old, new = simulators.iocard(), simulators.iocard()
    old_url, new_url = (f"3el://{it.address}?config_port={it.config_port}&{BRISK}" for it in (old, new))
    tool("config", old_url, "rs485-mode=hex", "rs485-baud=19200", "name=Press")
    tool("backup", old_url, saved)
    done = tool_json("restore", new_url, saved)
    assert (done["done"], names(done["left"])) == (["name", "rs485-mode", "rs485-baud"], ["port", "latch"])
    assert new.state()["rs485"] == old.state()["rs485"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('model = "EMD-8216"', 'model = "EBC"', "model EBC"),
        ("format = 1\nmodel", "format = 2\nmodel", "newer"),
        ("[end]", "", "cut short"),
        ("90.5s", "0.1s", "line 13"),
        ("timer-delay", "timer-dely", "line 21"),
    ],
)
def test_a_wrong_file_changes_nothing(simulators, saved, old, new, cause):
    module = simulators.emd()
    before = tool_json("config", module.modbus_url), module.state()
    assert (
        cause in tool("restore", module.modbus_url, edited(saved, EMD, old, new), "--yes", code=USAGE).stderr
    )
    assert (tool_json("config", module.modbus_url), module.state()) == before


def test_an_edited_value_may_be_spelt_another_way(simulators, saved):
    url = simulators.emd().modbus_url
    edited(saved, edited(saved, EMD, "90.5s", "90500ms"), '"IO_02"', '"0x04"')
    tool("restore", url, saved, "--yes")
    assert tool_json("restore", url, saved)["differences"] == []


def test_a_module_that_forgets_what_it_was_told_is_found_out(simulators, saved):
    forgetful = simulators.keep(UdpDevice(lambda request: [reply(request, request[16:17])]))
    saved.write_text('format = 1\nmodel = "EMD-8216"\n[settings]\ninverted = "IO_00"\n[end]')
    done = tool("restore", f"emd8216://127.0.0.1:{forgetful.port}?{PATIENT}", saved, "--yes", code=REFUSED)
    assert "inverted reads back as none" in done.stderr


def test_a_dead_module_gets_no_file(saved):
    tool("backup", "3el://127.0.0.1:1", saved, code=NO_CONTACT)
    assert not saved.exists()


def hei_name(module, stored=None):
    """Writes the bytes of the name if they are given, and reads them, without the library."""
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as link:
        link.settimeout(30)
        link.connect(("127.0.0.1", module.port))
        writes = [b"\x0c\x00\x16\x00" + stored.ljust(256, b"\0")] if stored else []
        for sequence, payload in enumerate([*writes, b"\x0b\x00\x16\x00"], 1):
            link.send(b"HAP" + struct.pack("<HHH", sequence, 0, len(payload)) + payload)
            while len(answer := link.recv(2000)) < 256 and payload[0] == 0x0B:
                pass
    return answer[-256:].rstrip(b"\0")


@pytest.mark.parametrize(
    "stored",
    [
        b"K\xfchler",
        b"\xe9" * 255,
        b"5 \x80 \x96 Windows-1252",
        "Pres \u2116 2 \xfc".encode(),
        "\xc3\xbc".encode(),
    ],
    ids=["latin-1", "longest", "windows-1252", "beyond-latin-1", "latin-1-would-read-as-utf-8"],
)
def test_an_hei_name_keeps_its_bytes(simulators, saved, stored):
    old, new = simulators.hei(), simulators.hei()
    assert hei_name(old, stored) == stored
    tool("backup", old.url, saved)
    tool("restore", new.url, saved, "--yes")
    assert hei_name(new) == stored


def test_an_hei_name_in_utf_8_reads_as_it_was_written_and_is_left_alone(simulators, saved):
    module = simulators.hei()
    hei_name(module, "Kühler".encode())
    assert tool_json("backup", module.url, saved)["settings"]["name"] == "Kühler"
    tool("restore", module.url, saved)
    assert hei_name(module) == "Kühler".encode()
