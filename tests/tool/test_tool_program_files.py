"""Program files: what they mean, how they may be saved, and what a bad one is told."""

import re
import resource
import subprocess

import pytest

from support.build import TOOL
from support.program_support import FIXTURES, SAMPLES, Module, fails, saved
from support.tool_process import PASSWORD, tool, tool_json
from support.udp_device import UdpDevice

HEAD = "format = 1\n[[step]]\n"
BODY = 'mode = "input-delay"\nwhen_on = ["IO_10"]\ntime = "1 s"\noutputs = ["IO_00"]\naction = "on"\n'
GOOD = HEAD + BODY

FORMAT_1 = {
    "every-word": (
        [
            (0, 0, 0x8300, 0x8100, 0x81, 2),
            (1, 300, 0x0400, 0x0400, 0x02, 1),
            (2, 1, 0x0800, 0, 0x04, 0),
            (3, 24000, 0x1000, 0x1000, 0x08, 2),
            (4, 65535, 0, 0, 0x10, 0),
            (5, 200, 0, 0, 0x20, 1),
            (6, 50, 0, 0, 0x40, 2),
            (7, 0, 0x2000, 0x2000, 0, 0),
            (0, 0, 0, 0, 0, 0),
            (0, 10, 0x0100, 0x4100, 0x01, 1),
        ],
        1,
    ),
    "other-spellings": ([(0, 0, 0x700, 0x100, 1, 0), (1, 10, 0x100, 0x100, 2, 1), (6, 100, 0, 0, 4, 2)], 0),
    "empty": ([], 0),
}

EXAMPLES = [
    [(0, 0, 0x0700, 0x0600, 1, 0)],
    [(1, 200, 0x0F00, 0x0600, 1, 0)],
    [(2, 200, 0x0300, 0x0100, 1, 1)],
    [(3, 100, 0x0300, 0x0200, 1, 2), (7, 0, 0x0300, 0x0100, 1, 0)],
    [(4, 1, 0, 0, 3, 1)],
    [(5, 200, 0, 0, 3, 0)],
    [(6, 100, 0, 0, 1, 2), (7, 0, 0x1800, 0x1800, 1, 0)],
]

BAD = [
    ("", 1, "format = 1"),
    ("[[step]]\n" + BODY, 1, "format = 1"),
    (GOOD.replace("= 1", "= 0"), 1, "format = 1"),
    ("# new\nFormat = 2\nwhat ever @ comes\n", 2, "format 2, and this fieldio reads up to 1"),
    ("format = 1\n", 1, "step = []"),
    (GOOD.replace("[[step]]", "[step]"), 2, "double brackets"),
    (GOOD.replace("when_on", "wen_on"), 4, 'unknown key "wen_on"'),
    (GOOD + "start_at_power_on = true\n", 8, "unknown key"),
    (GOOD + 'TIME = "2 s"\n', 8, "time is set twice"),
    (GOOD + 'time = "2 s"\n', 8, "duplicate key"),
    (GOOD.replace("input-delay", "\\u001b[2J"), 3, "is not a mode"),
    (GOOD.replace("IO_10", "IO_18"), 4, "is not a point"),
    (GOOD.replace('"IO_10"', '\n"IO_10",\n"in10"'), 6, "IO_10 is listed twice"),
    (GOOD.replace('"IO_10"', '"IO_12", "IO_10-IO_13"'), 4, "IO_12 is listed twice"),
    (GOOD + 'when_off = ["IO_10"]\n', 8, "IO_10 is in two"),
    (GOOD.replace('"1 s"', "1000"), 5, 'such as "50 ms"'),
    (GOOD.replace("1 s", "12 ms"), 5, "multiple of the module's 5 ms"),
    (GOOD.replace("1 s", "6 min"), 5, "too long"),
    (GOOD.replace("1 s", "0 s"), 5, "5 ms or more"),
    (GOOD.replace('time = "1 s"\n', ""), 2, "needs a time"),
    (GOOD.replace('action = "on"\n', ""), 2, "needs an action"),
    (GOOD.replace('["IO_00"]', "[]"), 6, "needs a point in outputs"),
    (GOOD.replace("IO_00", "IO_10"), 6, "both an input and an output"),
    (GOOD.replace("input-delay", "direct"), 5, "ignores the time"),
    (GOOD.replace("input-delay", "timer-delay"), 4, "ignores when_on"),
    (GOOD.replace("input-delay", "input-periodic"), 7, "ignores the action"),
    (HEAD + 'mode = "timer-off"\nwhen_on = "IO_10"\n', 3, "must follow"),
    (HEAD + 'mode = "direct"\naction = "off"\n', 2, "needs a point"),
    (HEAD + 'mode = "end"\n[[step]]\n' + BODY, 4, "never reaches"),
    (GOOD.replace('"on"', "\u201con\u201d"), 7, "curly quotes"),
    (GOOD.replace('"on"', '"on'), 7, "action"),
    (GOOD + "; note\n", 8, "starts with #"),
    (GOOD.encode() + b"k\xfchl = 1\n", 8, "save the file as UTF-8"),
    (GOOD + ("[[step]]\n" + BODY) * 32, 194, "the file has 33"),
    ("format = 1\nstep = " + "[" * 500_000, 2, "recurs"),
]


TEXT = ("# K\xfchler \u2013 S\xfcd\n" + GOOD).replace("\n", "\r\n")
SAVED = {
    **{
        name: TEXT.encode(name)
        for name in ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
    },
    "utf-16-be with its mark": ("\ufeff" + TEXT).encode("utf-16-be"),
    "cp932": ("# \u8868\u793a\n" + GOOD).encode("cp932"),
    "upper case": TEXT.upper(),
    "no-break spaces": TEXT.replace(" ", "\xa0"),
    "stray spaces": TEXT.replace("\r\n", " \t\r\n  ").replace("=", "\t = "),
    "no last line end": GOOD.rstrip(),
}

DEEP = ".a" * 70
ALL_TABLES = {
    "dotted keys": (f"k{number}{DEEP}=1\n" for number in range(7000)),
    "dotted headers": (f"[k{number}{DEEP}]\n" for number in range(7000)),
    "inline tables": ["a=[", "{a=1}," * 170_000, "]"],
    "inline tables and numbers": ["a=[", "{a=1}," * 65_000, "1," * 320_000, "]"],
    "in the format line": ["format={", *(f"k{number}{DEEP}=1," for number in range(7000)), "}"],
    "numbers": ["a=[", "1," * 520_000, "]"],
    "keys": (f"{number:x}=1\n" for number in range(130_000)),
    "arrays": ["a=[", "[1]," * 260_000, "]"],
    "dotted keys and headers": [*(f"k{number}{DEEP}=1\n" for number in range(900)), "[[a]]\nb=1\n" * 90_000],
    "one key": ["a" + ".a" * 65_000 + "=1"],
    "errors": ["=\n" * 520_000],
}


@pytest.fixture
def module(stack):
    return stack.enter_context(Module())


@pytest.mark.parametrize("protocol", ["udp", "modbus"])
def test_format_1_keeps_its_meaning(module, protocol):
    assert {path.stem for path in FIXTURES.iterdir()} == {*FORMAT_1, "extended"}
    for name, expected in FORMAT_1.items():
        tool("program", "upload", module.urls[protocol], FIXTURES / f"{name}.toml")
        assert module.held() == expected, name


def test_extended_steps_of_format_1_keep_their_meaning(module):
    path = FIXTURES / "extended.toml"
    tool("program", "upload", module.udp, path)
    block = module.ask_udp(b"EMD8216" + PASSWORD.encode().ljust(8, b"\0") + b"\x55" + bytes(32))
    assert block[:26].hex() == "00010001090300286bee010207080304090a05060b0c0d0e0f10"
    downloaded = tool("program", "download", module.udp, "--extended").stdout
    assert downloaded.splitlines()[1:] == path.read_text().splitlines()[1:]
    assert "Modbus has no extended" in fails(2, "upload", module.urls["modbus"], path)


@pytest.mark.parametrize("protocol", ["udp", "modbus"])
def test_the_seven_examples_upload(module, protocol):
    paths = sorted(SAMPLES.glob("*.toml"))
    assert len(paths) == len(EXAMPLES)
    for path, steps in zip(paths, EXAMPLES):
        assert tool_json("program", "upload", module.urls[protocol], path)["warnings"] == []
        assert module.held() == (steps, 0), path.name


def test_check_says_what_a_program_does():
    assert tool("program", "check", SAMPLES / "4-inputs-blink-and-stop.toml").stdout.splitlines() == [
        "A valid program: 2 steps; does not start at power-on.",
        " 1. With IO_11 on and IO_10 off: toggle IO_00 every 500 ms.",
        " 2. With IO_10 on and IO_11 off: stop the timer of the step before.",
    ]


def test_a_range_stands_for_its_points(tmp_path):
    checked = tool_json("program", "check", saved(tmp_path, GOOD.replace("IO_00", "IO_05-IO_07")))
    assert checked["steps"][0]["outputs"] == ["IO_05", "IO_06", "IO_07"]


@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_reads_the_same(tmp_path, way):
    step = {"mode": "input-delay", "when_on": ["IO_10"], "when_off": [], "time_ms": 1000}
    expected = {"start_at_power_on": False, "steps": [{**step, "outputs": ["IO_00"], "action": "on"}]}
    assert tool_json("program", "check", saved(tmp_path, SAVED[way])) == expected


@pytest.mark.parametrize(("content", "line", "cause"), BAD, ids=[cause for *_, cause in BAD])
def test_a_bad_file_gets_its_line_and_cause_and_nothing_is_sent(tmp_path, content, line, cause):
    with UdpDevice(lambda _: []) as module:
        error = fails(2, "upload", f"emd8216://127.0.0.1:{module.port}", saved(tmp_path, content))
        assert module.settle() == []
    assert f"program.toml line {line}: " in error and cause in error.partition(" line ")[2]
    assert "\x1b" not in error and len(error) < 400


@pytest.mark.parametrize("kind", ALL_TABLES)
def test_a_file_that_is_all_tables_is_refused_within_256_mb(tmp_path, kind):
    def limit_memory():
        resource.setrlimit(resource.RLIMIT_AS, (256 << 20, 256 << 20))

    command = [TOOL, "program", "check", saved(tmp_path, "".join(ALL_TABLES[kind]))]
    result = subprocess.run(command, capture_output=True, text=True, preexec_fn=limit_memory)
    assert result.returncode == 2 and re.search(r"line \d+: ", result.stderr), result.stderr


def test_the_limit_is_one_mebibyte_whatever_the_comments_hold(tmp_path):
    tool("program", "check", saved(tmp_path, GOOD + "# " + ".{[" * 300_000))
    tool("program", "check", saved(tmp_path, GOOD.ljust(1 << 20, "#")))
    assert "larger than 1 MiB" in fails(2, "check", saved(tmp_path, GOOD.ljust((1 << 20) + 1, "#")))
    assert "larger than 1 MiB" in fails(2, "check", "/dev/zero")
    assert "none.toml" in fails(2, "check", tmp_path / "none.toml")
