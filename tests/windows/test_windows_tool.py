"""fieldio.exe under Wine, on the oldest Windows that each width is for."""

import re
import shlex
import shutil
import subprocess

import pytest

import build_windows
from cross import WINDOWS
from support import build, wine
from support.tmux import Tmux


@pytest.fixture(params=WINDOWS, ids=str)
def tool(request, tmp_path):
    wine.start()
    program = shutil.copy(build_windows.folder(request.param) / "fieldio.exe", tmp_path)
    return wine.as_version(tmp_path / program, wine.versions(request.param)[0])


@pytest.fixture
def url(simulators):
    return f"emd8216://{simulators.start('emd8216').address}?password=12345678&timeout=20000"


def succeed(tool, *arguments):
    result = wine.run(tool, arguments)
    assert result.returncode == 0, result.stdout
    return result.stdout


def console(tool, *arguments):
    """Wine gives a program that has a terminal a console, and draws that in the terminal."""
    variables = [f"{name}={value}" for name, value in wine.VARIABLES.items()]
    command = ["env", "-u", "TERM", *variables, "wine", str(tool), *arguments]
    return Tmux(f"{shlex.join(command)}; echo ended $?; sleep 600", 100, 30)


def test_the_l8000_simulator_listens_on_tcp_and_says_what_to_map(tool):
    with console(tool, "sim", "l8000", "--listen", "127.0.0.1:0") as terminal:
        line = re.search(r"map = COM3=\S+", terminal.wait_for("ready tcp://"))[0]
        tool.with_name("fieldio.ini").write_text(line)
        assert "8050" in succeed(tool, "info", "l8000:COM3?timeout=20000")
        terminal.type("help")
        terminal.wait_for("ok input MODULE")
        terminal.type("quit")
        terminal.wait_for("ended 0")


def test_a_program_goes_to_the_module_and_back_over_an_old_file(tool, url):
    shutil.copy(build.ROOT / "docs/programs/3-inputs-pulse.toml", tool.with_name("gate.toml"))
    tool.with_name("copy.toml").write_text("an older, longer file\n" * 100)
    succeed(tool, "program", "upload", url, "gate.toml")
    succeed(tool, "program", "download", url, "copy.toml", "--force")
    check = [build.TOOL, "program", "check", "--json"]
    original, copy = (
        subprocess.check_output([*check, tool.with_name(name)]) for name in ("gate.toml", "copy.toml")
    )
    assert original == copy and b"input-pulse" in copy


def test_watch_is_readable_in_an_old_console(tool, url):
    with console(tool, "watch", url) as terminal:
        screen = terminal.wait_for("IO_0", "IO_1")
        assert screen.isascii() and not re.search(r"\[\??\d+(;\d+)*[A-Za-z]", screen), screen
        terminal.press("C-c")
        terminal.wait_for("ended")


def test_a_pty_is_refused_with_the_cure(tool):
    result = wine.run(tool, ["sim", "l8000", "--link", "bus"])
    assert result.returncode != 0 and "serve the bus on TCP" in result.stdout
