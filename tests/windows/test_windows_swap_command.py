"""`fieldio swap`: what it puts in runs under Wine, and nothing that happens to it loses an original."""

import contextlib
import itertools
import json
import mmap
import os
import random
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

import build_windows
from cross import X64, X86
from support import build, wine
from support.old_folder import OldFolder, check, exports, swap, tool
from support.simulator import Simulator

HERE = Path(__file__).parent
ABSENT = "EMD8216_write_mac"


@pytest.fixture
def folder(tmp_path):
    return OldFolder(tmp_path)


@pytest.fixture
def program(folder):
    """It needs two DLLs replaced. One is read-only, and neither is spelt as ours are."""
    folder.vendor("UART", file="uart.DLL").chmod(0o444)
    folder.vendor("I7000", file="i7000.dll")
    return folder.link("old.exe", {"UART.dll": [2], "I7000.dll": ["DigitalOut"]})


def windows_tool(*arguments, platform=X86):
    return wine.run(
        build_windows.folder(platform) / "fieldio.exe", arguments, {**os.environ, "LC_ALL": "C.UTF-8"}
    )


@pytest.mark.parametrize("platform", [X86, X64], ids=str)
@pytest.mark.parametrize("binding", ["ordinal", "decorated name", "delayed ordinal"])
def test_an_old_program_runs_after_the_swap(folder, platform, binding):
    names = [*exports("EMD8216"), ABSENT]
    ordinals = dict(zip(names, random.Random(1).sample(range(990, 1100), len(names))))
    sizes = {name: code.split()[1] for name, code in exports("EMD8216").items()}
    spelt = {name: f"{name}@{size}" for name, size in sizes.items()}
    if binding == "decorated name":
        functions = {spelt[name]: "ret " + sizes[name] * (platform is X86) for name in sizes}
        folder.link("EMD8216.dll", functions=functions, platform=platform)
    else:
        folder.vendor("EMD8216", {ABSENT: "ret 8"}, ordinals=ordinals, platform=platform)
    wanted = spelt if binding == "decorated name" else ordinals
    symbols = {spelt[name] if platform is X86 else name: wanted[name] for name in sizes}
    if "delayed" in binding:
        source = (HERE / "old_programs/emd8216.c").read_text()
        symbols = {label: symbol for label, symbol in symbols.items() if label.split("@")[0] + "(" in source}
    library = folder.import_library("EMD8216.dll", symbols, platform, "delayed" in binding)
    old = wine.compile_c(platform, [HERE / "old_programs/emd8216.c", library], folder.work / "old.exe")
    old = Path(shutil.move(old, folder.path))
    before = folder.snapshot()

    assert swap(old, "--yes", platform=platform).returncode == 0
    with Simulator("emd8216", "--listen", "127.0.0.1:0") as module:
        environment = {**os.environ, "LC_ALL": "C.UTF-8", "FIELDIO_MAP": f"127.0.0.100={module.address}"}
        assert wine.run(old, environment=environment).stdout == "outputs A5\n"
    assert "fieldio".encode("utf-16-le") in (folder / "EMD8216.dll").read_bytes(), "the version resource"
    assert (check(old)["runs"], check(old)["state"]) == (True, "swapped")
    assert tool("swap", old, "--undo").returncode == 0 and folder.snapshot() == before


def test_each_ordinal_leads_to_the_vendor_s_function_of_that_number_or_nowhere(folder):
    names = [*exports("hei32_3"), "HEIUnheard"]
    ordinals = dict(zip(names, random.Random(2).sample(range(1, 1200), len(names))))
    folder.vendor("hei32_3", {"HEIUnheard": "ret"}, ordinals=ordinals)
    assert (
        swap(folder.csharp("a.exe", [('"hei32_3", EntryPoint="heiopen"', "Open")]), "--yes").returncode == 0
    )
    pairs = [(f"(char *){ordinal}", f'"{name}"') for name, ordinal in ordinals.items()]
    counts = "".join(f"same += F({one}) == F({other}); found += !!F({one});" for one, other in pairs)
    (folder.work / "probe.c").write_text(f"""
        #include <stdio.h>
        #include <windows.h>
        #define F(name) GetProcAddress(dll, name)
        int main(int count, char **words) {{
            HMODULE dll = LoadLibraryA(words[count - 1]);
            int same = 0, found = 0;
            {counts}
            return printf("%d %d %d", same, found, F("heiopen") == F("HEIOpen")) < 0;
        }}""")
    elsewhere = folder.path.rename(folder.work / "plant")
    probe = wine.compile_c(X86, [folder.work / "probe.c"], folder.work / "probe.exe")
    assert (
        wine.run(probe, [wine.path(elsewhere / "hei32_3.dll")]).stdout == f"{len(names)} {len(names) - 1} 1"
    )


STAND_INS = {
    "by name": lambda folder: folder.link("a.exe", {"EMD8216.dll": ["EMD8216_close"]}),
    "by ordinal": lambda folder: folder.link("a.exe", {"EMD8216.dll": [2003]}),
    ".NET": lambda folder: folder.csharp("a.exe", [('"EMD8216.dll"', "EMD8216_close")]),
    "missing": lambda folder: folder.link("a.exe", {"EMD8216.dll": [ABSENT]}),
}


@pytest.mark.parametrize("kind", STAND_INS)
def test_the_windows_tool_and_the_linux_tool_agree(folder, kind):
    folder.vendor("EMD8216", {ABSENT: "ret 8"}).chmod(0o444)
    program = STAND_INS[kind](folder)
    before = folder.snapshot()
    status = int(kind == "missing")
    on_linux = tool("check", program, "--json", "--from", build_windows.folder(X86))
    on_windows = windows_tool("check", wine.path(program), "--json")
    assert (on_linux.returncode, on_windows.returncode) == (status, status)
    assert json.loads(on_windows.stdout.splitlines()[0]) == json.loads(on_linux.stdout)

    assert swap(program, "--yes").returncode == status
    swapped = {name: file[0] for name, file in folder.snapshot().items()}
    assert ("fieldio.dll" in swapped) == (status == 0)
    assert windows_tool("swap", wine.path(program), "--undo").returncode == 0 and folder.snapshot() == before
    assert windows_tool("swap", wine.path(program), "--yes").returncode == status
    assert {name: file[0] for name, file in folder.snapshot().items()} == swapped
    assert tool("swap", program, "--undo").returncode == 0 and folder.snapshot() == before


def test_on_windows_a_vendor_dll_on_the_path_gives_the_ordinals_and_stays(folder, monkeypatch):
    installed = folder.vendor("EMD8216").rename(folder.work / "EMD8216.dll")
    program = folder.link("a.exe", {"EMD8216.dll": [2003]})
    before = folder.snapshot()
    assert windows_tool("swap", wine.path(program), "--yes").returncode == 1
    monkeypatch.setenv("WINEPATH", wine.path(folder.work))
    assert windows_tool("swap", wine.path(program), "--yes").returncode == 0
    assert installed.exists() and (folder / "EMD8216.dll").exists()
    assert swap(program, "--undo").returncode == 0 and folder.snapshot() == before


def test_it_shows_its_plan_and_asks(folder, program):
    before = folder.snapshot()
    for answer, status in ("", 2), ("\n", 1), ("n\n", 1):
        result = swap(program, input=answer)
        assert result.returncode == status and "replace  uart.DLL" in result.stdout
        assert "Go ahead?" in result.stderr and folder.snapshot() == before
    assert swap(program, input="y\r\n").returncode == 0
    assert folder.snapshot()["uart.DLL.before-fieldio"] == before["uart.DLL"]


def test_dlls_that_are_absent_foreign_cut_or_of_the_other_width_change_nothing(folder, program):
    before = folder.snapshot()
    cut = shutil.copytree(build_windows.folder(X86), folder.work / "cut")
    os.truncate(cut / "fieldio.dll", 100_000)
    foreign = shutil.copytree(build_windows.folder(X86), folder.work / "foreign")
    shutil.copy(folder / "uart.DLL", foreign / "UART.dll")
    causes = {
        folder.work: "is not in",
        cut: "cut short",
        foreign: "not fieldio's",
        build_windows.folder(X64): "is x64",
    }
    for source, cause in causes.items():
        result = tool("swap", program, "--yes", "--from", source)
        assert result.returncode == 1 and cause in result.stderr and folder.snapshot() == before
    assert tool("swap", program, "--yes", "--from", build_windows.folder(X86).parent).returncode == 0


def test_a_second_swap_starts_from_the_originals(folder, program):
    before = folder.snapshot()
    assert swap(program, "--yes").returncode == 0
    once = folder.snapshot()
    assert "swapped already" in swap(program, "--yes").stdout and folder.snapshot() == once

    newer = shutil.copytree(build_windows.folder(X86), folder.work / "newer")
    with (newer / "fieldio.dll").open("ab") as library:
        library.write(b"newer")
    assert tool("swap", folder.path, "--yes", "--from", newer).returncode == 0
    assert (folder / "fieldio.dll").read_bytes().endswith(b"newer")
    assert tool("swap", folder.path, "--undo").returncode == 0 and folder.snapshot() == before
    assert "no swap to undo" in tool("swap", folder.path, "--undo").stdout


def test_swapping_another_program_of_the_folder_leaves_the_first_swapped(folder, program):
    folder.vendor("EMD8216")
    other = folder.link("other.exe", {"EMD8216.dll": ["EMD8216_close"]})
    before = folder.snapshot()
    assert swap(program, "--yes").returncode == 0 and check(other)["state"] == "original"
    assert swap(other, "--yes").returncode == 0
    assert check(program)["state"] == check(other)["state"] == "swapped"
    assert swap(program, "--undo").returncode == 0 and folder.snapshot() == before


def test_after_a_swap_by_hand_the_ordinals_come_from_the_renamed_dll(folder):
    folder.vendor("EMD8216", file="EMD8216.vendor.dll", ordinals={"EMD8216_close": 1000})
    program = folder.link("a.exe", {"EMD8216.dll": [1000]})
    for name in "EMD8216.dll", "fieldio.dll":
        shutil.copy(build_windows.folder(X86) / name, folder.path)
    before = folder.snapshot()
    assert check(program)["dlls"][0]["needs"] == ["EMD8216_close"] and "by hand" in check(program)["words"]
    assert swap(program, "--yes").returncode == 0 and check(program)["state"] == "swapped"
    assert swap(program, "--undo").returncode == 0 and folder.snapshot() == before


def test_a_dll_that_an_installer_put_over_ours_is_not_lost(folder, program):
    before = folder.snapshot()
    swap(program, "--yes")
    newcomer = folder.vendor("I7000", {"More": "ret"}, "i7000.dll").read_bytes()
    assert "replaced or damaged since the swap" in check(program)["words"]
    assert swap(program, "--yes").returncode == 1
    assert tool("swap", program, "--undo").returncode == 0
    after = folder.snapshot()
    assert after.pop("i7000.dll.1.bak")[0] == newcomer and after == before


@pytest.mark.parametrize(
    "file, content, cause",
    [
        ("i7000.dll.before-fieldio", None, "gone or damaged"),
        ("i7000.dll.before-fieldio", b"MZ", "gone or damaged"),
        ("fieldio-swap.json", None, "does not list"),
        ("fieldio-swap.json", b'{"format": 1, "sta', "cannot use"),
        ("fieldio-swap.json", b'{"format": 2}', "has format 2"),
        ("fieldio-swap.json", b" " * 70_000, "over 64 KiB"),
        (
            "fieldio-swap.json",
            b'{"format":1,"stage":"swapped","files":[{"name":"old.exe"}]}',
            "not list old.exe",
        ),
    ],
    ids=range(7),
)
def test_a_spoilt_record_or_original_stops_everything(folder, program, file, content, cause):
    swap(program, "--yes")
    (folder / file).write_bytes(content) if content else (folder / file).unlink()
    before = folder.snapshot()
    for result in tool("check", program), swap(program, "--yes"), swap(program, "--undo"):
        assert result.returncode == 1 and cause in result.stderr and folder.snapshot() == before


def test_a_record_of_format_1_is_undone(tmp_path):
    folder = shutil.copytree(build.ROOT / "tests/fixtures/swap-format-1", tmp_path / "plant")
    assert tool("swap", folder, "--undo").returncode == 0
    assert {file.name: file.read_bytes() for file in folder.iterdir()} == {"UART.dll": b"the vendor"}


@pytest.fixture
def stopping_at(folder):
    shim = folder.work / "kill.so"
    subprocess.run([*build.CC, "-shared", "-fPIC", HERE / "kill_at_step.c", "-o", shim], check=True)
    return lambda step, **more: {**os.environ, "LD_PRELOAD": str(shim), "KILL_AT_STEP": str(step), **more}


@pytest.mark.parametrize("cure", ["--yes", "--undo"])
@pytest.mark.parametrize("killed", ["--yes", "--undo"])
def test_killed_at_any_step(folder, program, stopping_at, killed, cure):
    before = folder.snapshot()
    for step in itertools.count(1):
        if killed == "--undo":
            assert swap(program, "--yes").returncode == 0
        start = folder.snapshot()
        status = swap(program, killed, env=stopping_at(step)).returncode
        if status == 0:
            break
        assert status == -signal.SIGKILL
        if folder.snapshot() != start:
            answer = check(program)
            assert (answer["runs"], answer["state"]) == (False, "interrupted")
            assert "swap was interrupted" in answer["words"]
        assert swap(program, cure).returncode == 0
        if cure == "--yes":
            assert check(program)["state"] == "swapped" and swap(program, "--undo").returncode == 0
        assert folder.snapshot() == before
    assert step > 5


def test_a_step_that_fails_undoes_those_before_it(folder, program, stopping_at):
    before = folder.snapshot()
    for step in itertools.count(1):
        result = swap(program, "--yes", env=stopping_at(step, STEP_FAILS="1"))
        if result.returncode == 0:
            break
        assert result.returncode == 1 and "No space left" in result.stderr and folder.snapshot() == before
    assert step > 8


@contextlib.contextmanager
def mapped(path):
    with path.open("rb") as file:
        view = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    with view:
        yield


@pytest.mark.parametrize("hold", [mapped, lambda path: path.open("rb")], ids=["mapped", "open"])
def test_the_linux_tool_refuses_a_file_in_use(folder, program, hold):
    for action in "--yes", "--undo":
        before = folder.snapshot()
        with hold(folder / "uart.DLL"):
            result = swap(program, action)
        assert result.returncode == 1 and f"uart.DLL is in use by process {os.getpid()}" in result.stderr
        assert folder.snapshot() == before and swap(program, action).returncode == 0


def test_both_tools_refuse_while_a_program_has_the_dll_loaded(folder, program):
    source = folder.work / "host.c"
    source.write_text(r"""
        #include <stdio.h>
        #include <windows.h>
        int main(void) {
            puts(LoadLibraryA("UART.dll") ? "loaded" : "no");
            return fflush(stdout) || !getchar();
        }
    """)
    host = wine.compile_c(X86, [source], folder.work / "host.exe")
    before = folder.snapshot()
    wine.start()
    environment = {**os.environ, **wine.VARIABLES, "LC_ALL": "C.UTF-8"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(["wine", host], cwd=folder.path, env=environment, **pipes) as running:
        assert running.stdout.readline().strip() == b"loaded"
        on_linux, on_windows = swap(program, "--yes"), windows_tool("swap", wine.path(program), "--yes")
    assert on_linux.returncode == 1 and "uart.DLL is in use" in on_linux.stderr
    assert on_windows.returncode == 1 and "uart.DLL is in use" in on_windows.stdout
    assert folder.snapshot() == before
