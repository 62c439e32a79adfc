"""What all the tool's commands share: help, errors, exit codes, secrets and hostile text."""

import json
import os
import re
import subprocess

import pytest

from support.build import TOOL
from support.terminal import Terminal
from support.tool_process import (
    NO_CONTACT,
    PASSWORD,
    PATIENT,
    REFUSED,
    USAGE,
    assert_has,
    environment,
    fails,
    tool,
    tool_json,
)
from support.udp_device import UdpDevice

HOSTILE = '\x1b]0;owned\x07\x1b[2J\u009b"\\\r\n\u202e=1+1'


def test_every_command_has_examples():
    pending, seen = [[]], 0
    while pending:
        command = pending.pop()
        text = tool(*command, "--help").stdout
        assert re.search(r"Examples?:\n.*" + " ".join(["fieldio", *command]), text), command
        listed = text.partition("Commands:\n")[2].partition("\n\n")[0]
        pending += [[*command, name] for name in re.findall(r"^  (\S+)", listed, re.M) if name != "help"]
        seen += 1
    assert seen >= 17


def test_bash_completes_a_command():
    script = tool("completions", "bash").stdout
    script += "COMP_WORDS=(fieldio scan em); COMP_CWORD=2; _fieldio fieldio em scan; echo $COMPREPLY"
    done = subprocess.run(["bash"], input=script, capture_output=True, text=True, check=True)
    assert done.stdout == "emd8216\n"


@pytest.mark.parametrize("shell", ["zsh", "fish", "powershell"])
def test_the_other_shells_get_scripts(shell):
    assert "restore-password" in tool("completions", shell).stdout


@pytest.mark.parametrize(
    "arguments", [[], ["frob"], ["read"], ["read", "nonsense"], ["write", "hei://127.0.0.1:1", "Y0"]]
)
def test_usage_errors_exit_with_2(arguments):
    done = tool(*arguments, code=USAGE)
    assert done.stdout == "" and done.stderr


@pytest.mark.parametrize(("scheme", "scan"), [("emd8216", "emd8216"), ("hei", "hei"), ("3el+udp", "3el")])
def test_silence_names_the_device_and_the_cure(simulators, scheme, scan):
    silent = simulators.keep(UdpDevice(lambda _: []))
    text = fails(NO_CONTACT, "read", f"{scheme}://127.0.0.1:{silent.port}?timeout=50")
    assert f"127.0.0.1:{silent.port}" in text
    assert f"try `fieldio scan {scan}" in text


def test_a_silent_module_names_its_address_and_rate(simulators):
    bus = simulators.bus("01:8050")
    text = fails(NO_CONTACT, "read", f"l8000:{bus.address}?address=03&timeout=50")
    assert re.search(f"(?s)module 03 .* at 9600 baud.*no reply.*fieldio scan l8000 {bus.address}", text)


def test_json_errors_go_to_standard_error(simulators):
    url = simulators.emd().url
    done = tool("--json", "read", url, code=REFUSED, password="wrong")
    error = json.loads(done.stderr)["error"]
    assert (done.stdout, error["kind"]) == ("", "password")
    assert "--restore-password" in error["hint"]
    assert json.loads(fails(USAGE, "--json", "frob"))["error"]["kind"] == "usage"


def test_a_bad_settings_file_gets_its_line_and_nothing_is_sent(simulators, tmp_path):
    device, path = simulators.keep(UdpDevice(lambda _: [])), tmp_path / "fieldio.ini"
    path.write_bytes("; Kühler\r\nmpa = x\r\n".encode("utf-16"))
    read, scan = (
        ["read", f"hei://127.0.0.1:{device.port}"],
        ["scan", "hei", "127.0.0.1", f"--port={device.port}"],
    )
    for command in (read, scan):
        assert re.search("line 2.*mpa", fails(USAGE, *command, config=str(path)))
    assert device.settle() == []


def test_a_closed_output_ends_it_quietly_and_cuts_no_write_short(simulators):
    card = simulators.iocard()
    reader, writer = os.pipe()
    os.close(reader)
    simulators.callback(os.close, writer)
    for arguments in [
        ["--help"],
        ["completions", "bash"],
        ["read", card.url],
        ["write", card.url, "OUT1=on", "PWR2=on"],
        ["raw", card.url, "VER", "OUT02 1"],
    ]:
        done = subprocess.run([TOOL, *arguments], stdout=writer, stderr=subprocess.PIPE, env=environment({}))
        assert (done.returncode, done.stderr) == (0, b""), arguments
    assert_has(card.state(), outputs="0x000000000003", power="0,1")
    assert subprocess.run([TOOL, "read", "nonsense"], stderr=writer).returncode == USAGE


@pytest.mark.parametrize("command", [["completions", "bash"], ["watch", "3el://127.0.0.1:1"]])
def test_a_full_disk_is_an_error(command):
    with open("/dev/full", "w") as full:
        done = subprocess.run([TOOL, *command], stdout=full, stderr=subprocess.PIPE, text=True, timeout=60)
    assert done.returncode == 1 and "cannot write the output" in done.stderr


def test_no_mistake_on_the_command_line_prints_the_password(simulators):
    """`tool` fails if the password is printed."""
    secret = f"{simulators.emd().url}&password={PASSWORD}"
    mistakes = [
        [secret],
        ["info", secret, secret],
        ["read", secret, secret],
        ["write", secret, secret],
        ["config", secret, secret],
        ["raw", secret],
        ["scan", "emd8216", secret],
        ["completions", secret],
        ["read", secret + "x"],
        ["read", secret + "&bogus=1"],
        ["info", secret, "--password", PASSWORD],
        ["info", secret, f"--password={PASSWORD}"],
        ["config", secret, "password", PASSWORD],
        ["config", secret, f"pasword={PASSWORD}"],
        ["config", secret, f"password={PASSWORD}"],
        ["config", secret, f"Password={PASSWORD}toolong"],
        ["sim", "emd8216", "--password", PASSWORD + "toolong"],
    ]
    for arguments in mistakes:
        for flags in ([], ["--json"]):
            fails(USAGE, *flags, *arguments, password="")


def test_results_traces_and_help_do_not_print_the_password(simulators):
    url = simulators.emd().url
    assert tool_json("info", f"{url}&password={PASSWORD}", password="")["url"] == url
    assert "sent" in tool("read", url, trace="stderr").stderr
    tool("config", url, f"password={PASSWORD}", "--yes")
    tool("config", "--help")
    fails(USAGE, "info", url, PASSWORD)


def test_without_a_password_the_factorys_is_not_tried(simulators):
    module = simulators.start("emd8216")
    assert "FIELDIO_PASSWORD" in fails(REFUSED, "read", module.url, password="")


def test_a_name_cannot_act_on_a_terminal_or_break_the_json(simulators):
    module = simulators.hei("--name", HOSTILE)
    for command in (
        ["info", module.url],
        ["scan", "hei", "127.0.0.1", f"--port={module.port}", "--timeout=2000"],
    ):
        terminal = simulators.enter_context(Terminal(*command))
        terminal.expect(r'\x1B]0;owned\x07\x1B[2J\x9B"\\x0D\x0A\u{202E}=1+1')
        assert not re.search("\x1b]|\x07|\x1b\\[2J|\x9b|\u202e", terminal.raw)
    line = tool("info", module.url, "--json").stdout
    assert re.search(r"^[ -~]+\n$", line)
    assert json.loads(line)["name"] == HOSTILE


def test_a_raw_reply_cannot_act_on_a_terminal(simulators):
    replies = {b"VER": b">VER:5.00\r", b"PING": b">PONG\r", b"RS485RDTEXT": b">RS485RDTEXT \x1b[2J\x9b\n\r"}
    card = simulators.keep(UdpDevice(lambda request: [replies[line] for line in request.split()]))
    terminal = simulators.enter_context(
        Terminal("raw", f"3el+udp://127.0.0.1:{card.port}?{PATIENT}", "RS485RDTEXT")
    )
    assert (terminal.finish(), terminal.raw) == (0, ">RS485RDTEXT \\x1B[2J\\x9B\\x0A\r\n")
