"""Plant files, through `fieldio read` and `write`."""

import json
import resource
import subprocess

import pytest

from support import build
from support.simulators import PLANT
from support.tool_process import NO_CONTACT, PASSWORD, REFUSED, USAGE, tool, tool_json

HEAD = 'format = 1\n[devices]\ncard = "3el://127.0.0.1:1"\n[signals]\n'


def test_format_1_is_read_however_notepad_saves_it(simulators, tmp_path):
    simulators.plant()
    strokes = tool_json("--plant", PLANT, "read", "press.di3.COUNT")["press.DI3.count"]
    assert strokes in (7, 8)
    expected = {"guard": True, "level": 26.0, "Füllstand": 1000, "main pump": False}
    expected |= {"strokes": strokes, "speed": -11.0}
    for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
        for mark, line_end in [("", "\n"), ("\ufeff", "\r\n"), ("", "\r")]:
            text = mark + PLANT.read_text("utf-8").replace("\n", line_end)
            (tmp_path / "plant.toml").write_bytes(text.encode(encoding))
            # By repr, since True == 1 == 1.0.
            assert repr(tool_json("--plant", tmp_path / "plant.toml", "read")) == repr(expected)
    shown = tool("read", "LEVEL", "guard", "füllstand", "--plant", PLANT).stdout
    assert shown == "level      26.0 %\nguard      on\nFüllstand  1000 °C\n"


def test_write_undoes_the_scale_and_one_bad_value_stops_all(simulators):
    card, bus, plc = simulators.plant()
    for bad, cause in [
        ("speed=1e9", "not from -16394 to 16373.5"),
        ("speed=nan", "NaN"),
        ("guard=on", "line 10"),
        ("sped=1", "did you mean speed"),
        ("press.DO0=2", "press.DO0"),
        ("card.OUT1=off", "OUT1"),
        ("speed", "NAME=VALUE"),
    ]:
        assert (
            cause in tool("--plant", PLANT, "write", "press.DO7=on", "main pump=on", bad, code=USAGE).stderr
        )
    assert (int(card.state()["outputs"], 16), bus.state()["01.outputs"]) == (0, "0x00")
    done = tool_json("--plant", PLANT, "write", "main pump=on", "speed=40.1", "press.DO1-DO2=1")["done"]
    assert done == ["main pump=on", "speed=40.0", "press.DO1=on", "press.DO2=on"]
    assert (int(card.state()["outputs"], 16), bus.state()["01.outputs"]) == (1, "0x06")
    assert int(plc.command("get V2000"), 0) == 100


def test_a_sign_or_a_unit_never_changes_the_number(simulators, tmp_path):
    base, plc = simulators.start("hei"), simulators.start("hei", "--kind", "ecom")
    path = tmp_path / "plant.toml"
    path.write_text(
        f'format = 1\n[devices]\nrack = "hei://{base.address}?timeout=20s"\nplc = "hei://{plc.address}?timeout=20s"\n'
        '[signals]\nvalve = "rack.S3.AO0"\namps = { point = "plc.V2000", unit = "A" }'
    )
    tool("--plant", path, "write", "valve=-1", code=USAGE)
    read = tool("--plant", path, "read", "valve", "--json")
    assert json.loads(read.stdout) == {"valve": 0} and "watchdog" in read.stderr
    for typed, value in [("0x1A", 26), ("3A", 3)]:
        tool("--plant", path, "write", f"amps={typed}")
        assert int(plc.command("get V2000"), 0) == value
    assert "2.5" in tool("write", f"hei://{plc.address}", "V2000.float=2,5", code=USAGE).stderr


def test_a_dead_device_spoils_only_its_own_signals_but_every_write(simulators, tmp_path):
    card, path = simulators.start("3el"), tmp_path / "plant.toml"
    path.write_text(
        f'format = 1\n[devices]\nup = "3el://{card.address}?timeout=20000"\ndead = "3el://127.0.0.1:1"\n'
        '[signals]\na = "dead.OUT1"\nb = "up.OUT1"\nc = "up.OUT99"'
    )
    assert tool_json("--plant", path, "read", "b") == {"b": False}
    done = tool("--plant", path, "read", "a", "b", "--json", code=NO_CONTACT)
    assert json.loads(done.stdout) == {"a": None, "b": False}
    tool("--plant", path, "write", "b=on", "a=on", code=NO_CONTACT)
    assert int(card.state()["outputs"], 16) == 0
    assert "line 8" in tool("--plant", path, "read", "c", code=USAGE).stderr


def test_each_device_has_its_password_outside_the_file(simulators, tmp_path):
    usual, other, path = simulators.emd(), simulators.emd(password="a&b c%"), tmp_path / "plant.toml"
    urls = [f'"emd8216://{module.address}?timeout=20000"' for module in (usual, other)]
    path.write_text(f"format = 1\n[devices]\nusual = {urls[0]}\nold-press = {urls[1]}")
    read = ["--plant", path, "read", "usual.IO_10", "old-press.IO_10"]
    tool(*read, code=REFUSED)
    assert list(tool_json(*read, password_old_press="a&b c%").values()) == [False, False]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "format = 1"),
        ("# later\nformat = 2\nnew = [[1]]", 2, "newer"),
        ("format = 1\n[device]", 2, "[devices]"),
        (f'format = 1\n[devices]\na = "emd8216://?password={PASSWORD}"', 3, "URL"),
        (f"format = 1\n[devices]\na = emd8216://x?password={PASSWORD}", 3, ""),
        (HEAD + 'a = "cart.IN1"', 5, "did you mean card"),
        (HEAD + 'a = "IN1"', 5, "a dot"),
        (HEAD + 'a = "card.IN1"\nA = "card.IN2"', 6, "line 5 too"),
        (HEAD + 'a = "card.IN1"\na.scale = 2', 6, "twice"),
        (HEAD + "a = { scale = 2 }", 5, "needs a point"),
        (HEAD + '[signals.a]\npoint = "card.AIN1"\nscal = 2', 7, "unknown key scal"),
        (HEAD + 'a = { point = "card.AIN1", scale = 0 }', 5, "other than 0"),
        (HEAD + 'a = { point = "card.AIN1", offset = nan }', 5, "offset"),
        (HEAD + 'a = { point = "card.AIN1", scale = 1,5 }', 5, "decimal point"),
        (HEAD + "a = \u201ccard.IN1\u201d", 5, "curly"),
        (HEAD.encode() + b'a = { point = "card.AIN1", unit = "\xb0C" }', 5, "UTF-8"),
    ],
)
def test_an_error_gives_the_line(tmp_path, text, line, cause):
    (tmp_path / "p.toml").write_bytes(text if isinstance(text, bytes) else text.encode())
    error = tool("--plant", tmp_path / "p.toml", "read", code=USAGE).stderr
    assert f"p.toml line {line}: " in error and cause in error


HUGE = {
    "dotted key": "a." * 500_000 + "a = 1",
    "dotted heading": "[" + "a." * 500_000 + "a]",
    "lists": "a = " + "[" * 1_000_000,
    "braces": "a = " + "{a=" * 340_000,
    "keys under long names": f"[{'x' * 100}.{'y' * 100}]\n" + "".join(f"{n:x}=1\n" for n in range(130_000)),
    "line ends": "\n" * 1_000_000 + "?",
    "size": "#" * (1 << 20),
}


@pytest.mark.parametrize("shape", HUGE)
@pytest.mark.parametrize("command", [["read", "--plant"], ["restore", "3el://127.0.0.1:1"]])
def test_a_hostile_file_is_refused_within_256_mb(tmp_path, shape, command):
    (tmp_path / "huge.toml").write_text("format = 1\n" + HUGE[shape])
    done = subprocess.run(
        [build.TOOL, *command, tmp_path / "huge.toml"],
        capture_output=True,
        timeout=90,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (256 << 20, 256 << 20)),
    )
    assert done.returncode == USAGE and b"huge.toml" in done.stderr and len(done.stderr) < 1000
