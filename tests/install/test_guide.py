"""Follows START-HERE.txt and the samples of the README and the guides, as printed, on the unpacked archives.

The samples name plant addresses and fixed ports, so this runs only in a network namespace of its own.
"""

import contextlib
import itertools
import os
import re
import shlex
import shutil
import signal
import socket
import subprocess
from pathlib import Path

import pytest

from cross import DIST, ROOT, X86
from support import stand_in, wine
from support.old_folder import FORWARDERS
from support.simulator import Simulator
from support.tmux import Tmux
from support.waiting import wait_until


def texts(page, *languages):
    """A new sample fails here until a test runs it."""
    found = re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)
    assert [language for language, _ in found] == list(languages), f"the samples of {page} have changed"
    return [text for _, text in found]


# tests/python/test_installed.py runs the Python sample.
README_SWAP, MAKE, TOOL, _, NEW_PROGRAM = texts("README.md", "bat", "sh", "sh", "python", "c")
CHECK, VERDICT, SWAP_AND_UNDO = texts("docs/no-source.md", "bat", "text", "bat")
PLANT, BY_HAND, SIMULATOR_INI, OUTPUT, SEARCH_INI, HEI_SIMULATOR, SERVER_INI, REBUILD, TRACED, TRACE = texts(
    "docs/migration.md", "c", "bat", "ini", "text", "ini", "sh", "ini", "sh", "sh", "text"
)
DRIVE = wine.PREFIX / "drive_c"


@pytest.fixture(scope="module", autouse=True)
def network():
    assert [name for _, name in socket.if_nameindex()] == ["lo"], "run `make test-dist`, which isolates it"
    subprocess.run("ip link set lo up && ip address add 192.168.0.50/32 dev lo", shell=True, check=True)


def unpack(pattern, folder):
    (archive,) = DIST.glob(pattern)
    shutil.unpack_archive(archive, folder)
    return folder


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture
def plant(tmp_path):
    """C:\\Plant, with the guide's program on a stand-in for the vendor's DLL."""
    wine.start()
    folder = DRIVE / "Plant"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (tmp_path / "plant.c").write_text(PLANT)
    library = stand_in.build(FORWARDERS["EMD8216"], "name", tmp_path)
    wine.compile_c(X86, [tmp_path / "plant.c", library], folder / "plant.exe")
    shutil.copy(tmp_path / "EMD8216.dll", folder)
    return folder


@contextlib.contextmanager
def command_prompt(folder):
    """Gives a function that types a line into Wine's cmd, answers y if asked, and returns what it printed."""
    variables = shlex.join(f"{name}={value}" for name, value in wine.VARIABLES.items())
    with Tmux(
        f"cd {shlex.quote(str(folder))} && env {variables} PROMPT=ready0: wine cmd", 200, 200
    ) as terminal:
        terminal.wait_for(r"(>|ready0:)\s*$")
        numbers = itertools.count(1)

        def enter(line):
            prompt = f"ready{next(numbers)}:"
            terminal.type(f"prompt {prompt}")
            terminal.wait_for(rf"\n{prompt}\s*$")
            terminal.type(line)
            done = rf"(?s)\n{prompt}.*\n{prompt}\s*$"
            if terminal.wait_for(rf"{done}|\[y/N\]\s*$").rstrip().endswith("[y/N]"):
                terminal.type("y")
            return terminal.wait_for(done).split(f"\n{prompt}")[1].partition("\n")[2]

        try:
            yield enter
        finally:
            # A simulator that `start` began outlives the Command Prompt. It runs in this test's folder.
            for process in Path("/proc").glob("[0-9]*"):
                with contextlib.suppress(OSError):
                    is_simulator = b"sim\0" in (process / "cmdline").read_bytes()
                    if is_simulator and (process / "cwd").readlink() == folder:
                        os.kill(int(process.name), signal.SIGKILL)
            wait_until(lambda: not listeners())


def listeners():
    return subprocess.check_output(["ss", "-Hlntu"], text=True)


def test_start_here(plant, tmp_path):
    archive = unpack("*-windows-x86.zip", tmp_path / "Downloads" / "fieldio x86")
    text = (archive / "START-HERE.txt").read_text()
    assert len(text.splitlines()) <= 24 and max(map(len, text.splitlines())) < 80, "one screen"
    assert all((archive / page.replace("\\", "/")).is_file() for page in re.findall(r"\S+\.html", text))
    check, swap, simulate, redirect, run, undo = re.findall(r"(?m)^ {7}(.*)", text)
    before = contents(plant)
    with command_prompt(archive) as enter:
        assert "plant.exe (x86) will run on fieldio" in enter(check) and contents(plant) == before
        assert "Swapped." in enter(swap)
        enter(simulate)
        wait_until(lambda: ":6936 " in listeners())
        enter(redirect)
        assert enter(run).strip() == "status 0, inputs 00"
        assert "The swap is undone" in enter(undo) and contents(plant) == before


def test_the_page_for_users_without_source(plant, tmp_path):
    swap, undo = SWAP_AND_UNDO.splitlines()
    assert README_SWAP.splitlines() == [CHECK.strip(), swap]
    before = contents(plant)
    with command_prompt(unpack("*-windows-x86.zip", tmp_path / "fieldio")) as enter:
        assert enter(CHECK.strip()).split() == VERDICT.split()
        assert "Swapped." in enter(swap) and contents(plant) != before
        assert "undone" in enter(undo) and contents(plant) == before


@pytest.mark.parametrize(
    "family, port, example, expected",
    [
        ("EBC", 28784, "hei_discover", "EBC  simulator"),
        ("DCON", 4001, "l8000_scan COM3 01 01 1000 9600", "8055"),
    ],
)
def test_its_lines_for_other_simulators(tmp_path, family, port, example, expected):
    page = (ROOT / "docs/no-source.md").read_text()
    simulate, redirect = re.search(rf"\| {family} \| `(.*)` \| `(.*)` \|", page).groups()
    wine.start()
    archive = unpack("*-windows-x86.zip", tmp_path / "fieldio")
    build_example(archive, example.split()[0])
    with command_prompt(archive) as enter:
        enter(simulate)
        wait_until(lambda: f":{port} " in listeners())
        enter(redirect)
        assert expected in enter(example)


def build_example(archive, name):
    inputs = [archive / f"examples_c/{name}.c", archive / "lib/libfieldio.dll.a"]
    return wine.compile_c(X86, inputs, archive / f"{name}.exe")


def test_swap_by_hand_and_reach_a_simulator(plant):
    unpack("*-windows-x86.zip", plant / "fieldio")
    (plant / "fieldio.ini").write_text(SIMULATOR_INI)
    (plant / "swap.bat").write_text(BY_HAND.replace("\n", "\r\n"))
    with Simulator("emd8216") as module:
        module.command("set IO_12 on")
        assert wine.run(plant / "plant.exe").stdout != OUTPUT
        assert wine.run(plant / "swap.bat").returncode == 0
        assert wine.run(plant / "plant.exe").stdout == OUTPUT


def test_a_program_that_searches_finds_the_simulator(tmp_path):
    program = build_example(unpack("*-windows-x86.zip", tmp_path), "hei_discover")
    (tmp_path / "fieldio.ini").write_text(SEARCH_INI)
    with Simulator(*HEI_SIMULATOR.split()[2:]):
        assert "127.0.0.1  ECOM  press\n1 found" in wine.run(program).stdout


def test_a_com_port_reaches_a_serial_device_server(tmp_path):
    program = build_example(unpack("*-windows-x86.zip", tmp_path), "l8000_scan")
    (tmp_path / "fieldio.ini").write_text(SERVER_INI)
    with Simulator("l8000", "--listen", "192.168.0.50:4001", "--module", "01:8055"):
        assert re.search("01 +9600 baud .* 8055", wine.run(program, ["COM3", "01", "01", "1000"]).stdout)


@pytest.mark.parametrize(
    "file, line, cause",
    [("fieldio.ini", "broadcast=127.0.0.1", "line 2"), ("fieldio.ini.txt", "", "fieldio.ini.txt")],
)
def test_no_trace_at_all(tmp_path, file, line, cause):
    program = build_example(unpack("*-windows-x86.zip", tmp_path), "hei_discover")
    (tmp_path / "fieldio.ini").unlink()
    (tmp_path / file).write_text(f"trace = fieldio.log\n{line}\n")
    assert wine.run(program).returncode != 0 and not (tmp_path / "fieldio.log").exists()
    assert cause in (tmp_path / "fieldio-error.log").read_text()


@pytest.fixture
def shell(tmp_path):
    """Gives a function that types a script into an interactive bash, and returns what it printed."""
    (prefix,) = unpack("*-linux-*.tar.gz", tmp_path / "unpacked").iterdir()
    variables = {
        "PATH": f"{prefix}/bin:{os.environ['PATH']}",
        "PKG_CONFIG_LIBDIR": f"{prefix}/lib/pkgconfig",
        "LD_LIBRARY_PATH": f"{prefix}/lib",
        "PS1": r"[\# $?] ",
        "HISTFILE": "",
    }
    settings = shlex.join(f"{name}={value}" for name, value in variables.items())
    with Tmux(f"cd {tmp_path} && exec env {settings} bash --norc -i", 2000, 100) as terminal:
        numbers = itertools.count(2)
        terminal.wait_for(r"\[1 0\]")

        def enter(script):
            printed = ""
            for line in script.splitlines():
                terminal.type(line)
                number = next(numbers)
                screen = terminal.wait_for(rf"\[{number} \d+\]")
                assert f"[{number} 0]" in screen and "Stopped" not in screen, screen
                printed += screen.split(f"[{number - 1} 0]")[1].split(f"[{number} 0]")[0].partition("\n")[2]
            return printed

        yield enter
        enter("kill -9 $(jobs -p); wait")


def test_rebuild_and_read_a_trace(shell, tmp_path):
    (tmp_path / "plant.c").write_text(PLANT)
    with Simulator("emd8216") as module:
        module.command("set IO_12 on")
        assert shell(REBUILD) == OUTPUT
    pattern = re.escape(re.sub(r"(?m)^\S+ \[\d+\]", "…", TRACE)).replace("…", ".*")
    with Simulator("emd8216", "--password", "another"):
        assert re.search(pattern, shell(TRACED))


def test_the_tool(shell):
    assert re.search(r"done: OUT3=on\n(.|\n)*OUT3 +on", shell(TOOL))


def test_a_new_program(shell, tmp_path):
    (tmp_path / "new.c").write_text(NEW_PROGRAM)
    with Simulator("3el") as card:
        card.command("input 1 on")
        shell("cc -Wall -Wextra -Werror new.c $(pkg-config --cflags --libs fieldio) && ./a.out")
        assert re.search(r"OUT1 +on", shell("fieldio read 3el://127.0.0.1 OUT1"))


def test_ci_runs_the_make_targets_of_the_readme():
    run_by_ci = re.search(r"TARGETS=\((.*?)\)", (ROOT / ".ci/run").read_text(), re.DOTALL)[1].split()
    commands = [line.split("#")[0].split() for line in MAKE.splitlines()]
    assert [command for command in commands if command[0] == "make" and command[1] in run_by_ci] == commands
