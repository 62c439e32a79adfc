"""Builds Windows programs with MinGW and runs them under Wine, in a prefix of the build folder's own."""

from __future__ import annotations

import atexit
import collections
import contextlib
import fcntl
import functools
import os
import re
import shutil
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import build_windows
import cross
from cross import Platform
from support import build

# Each worker has its own, since a prefix has one set of COM ports.
PREFIX = cross.CROSS_DIR / "wine" / os.environ.get("PYTEST_XDIST_WORKER", "gw0")
VARIABLES = {
    "WINEPREFIX": str(PREFIX),
    # Debian's Wine finds its server there, and each test has a TMPDIR of its own.
    "TMPDIR": str(PREFIX),
    "WINEDEBUG": "-all",
    # No offer to download Mono or Gecko, no desktop entries, and no debugger that waits after a crash.
    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
    "DISPLAY": "",
}
VERSIONS = ("winxp", "win7", "win10")
_port_locks: dict[str, threading.Lock] = collections.defaultdict(threading.Lock)


@functools.cache
def start() -> None:
    """Keeps one server for this process's runs. Call it before starting threads."""
    PREFIX.mkdir(parents=True, exist_ok=True)
    lock = (PREFIX / "in-use").open("w")
    fcntl.flock(lock, fcntl.LOCK_EX)
    atexit.register(lock.close)
    _stop()
    atexit.register(_stop)
    _start_server()
    _quietly([cross.require("wine"), "wineboot"]).check_returncode()
    keys = (
        f'[HKEY_CURRENT_USER\\Software\\Wine\\AppDefaults\\{each}.exe]\n"Version"="{each}"\n'
        for each in VERSIONS
    )
    (PREFIX / "drive_c" / "versions.reg").write_text("REGEDIT4\n\n" + "\n".join(keys))
    _quietly(["wine", "reg", "import", "C:\\versions.reg"]).check_returncode()
    # Wine offers the machine's real serial ports. No test may reach one.
    for link in (PREFIX / "dosdevices").glob("com*"):
        link.unlink()


def _start_server() -> None:
    """In the foreground. As a daemon it would adopt a simulator's pty as its terminal, and be hung up on."""
    with (PREFIX / "wine.log").open("w") as log:
        command, environment = ["wineserver", "--foreground", "--persistent"], {**os.environ, **VARIABLES}
        server = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
    # Signal 0 only asks whether it is there.
    while _quietly(["wineserver", "--kill=0"]).returncode != 0:
        assert server.poll() is None, f"wineserver did not start; see {log.name}"
        time.sleep(0.05)


def _stop() -> None:
    _quietly([cross.require("wineserver"), "--kill"])
    _quietly(["wineserver", "--wait"])


def _quietly(command: Sequence[str]) -> subprocess.CompletedProcess[bytes]:
    with (PREFIX / "wine.log").open("a") as log:
        environment = {**os.environ, **VARIABLES}
        return subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log)


@contextlib.contextmanager
def _com_ports(address_map: str) -> Iterator[str]:
    """Turns each `COMn=/path` into a real COM port, and yields the rest of the map.

    All programs share the prefix's ports, so those that want the same name take turns.
    """
    pairs = [pair.strip() for pair in address_map.split(";")]
    matches = [re.fullmatch(r"(COM\d+)\s*=\s*(/.*)", pair, re.IGNORECASE) for pair in pairs]
    with contextlib.ExitStack() as stack:
        for name, device in sorted((match[1].lower(), match[2]) for match in matches if match):
            stack.enter_context(_port_locks[name])
            link = PREFIX / "dosdevices" / name
            link.symlink_to(device)
            stack.callback(link.unlink)
        yield ";".join(pair for pair, match in zip(pairs, matches) if not match)


def versions(platform: Platform) -> Sequence[str]:
    """The x64 files need Windows 7."""
    return VERSIONS if platform is cross.X86 else VERSIONS[1:]


def path(file: Path) -> str:
    """As a Windows program names it."""
    return "Z:" + str(file).replace("/", "\\")


def as_version(program: Path, version: str) -> Path:
    """A copy beside `program`, to which Wine reports that version of Windows."""
    return Path(shutil.copy(program, program.with_name(f"{version}.exe")))


def run(
    program: Path,
    arguments: Sequence[str] = (),
    environment: Mapping[str, str] = os.environ,
    timeout: float = 600,
) -> subprocess.CompletedProcess[str]:
    """Runs it in its own folder. The result's `stdout` holds standard error too."""
    start()
    command = ["wine", str(program), *arguments]
    # Not a pipe: a Wine service that the program starts would inherit it and keep it open.
    with (
        _com_ports(environment.get("FIELDIO_MAP", "")) as rest,
        tempfile.TemporaryFile("w+", errors="replace") as log,
    ):
        status = subprocess.run(
            command,
            env={**environment, **VARIABLES, "FIELDIO_MAP": rest},
            cwd=program.parent,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            timeout=timeout,
        ).returncode
        log.seek(0)
        return subprocess.CompletedProcess(command, status, log.read())


def compile_c(
    platform: Platform, inputs: Sequence[Path | str], output: Path, include: Path | None = None
) -> Path:
    """`inputs` are sources, libraries and options. The output needs none of MinGW's DLLs."""
    options = ["-std=c99", "-O1", *build.WARNINGS, f"-I{include or build.ROOT / 'include'}", "-static"]
    command = [platform.tool("gcc"), *options, *map(str, inputs), "-o", str(output), "-lws2_32", "-lpthread"]
    subprocess.run(command, check=True)
    return output


def import_libraries(platform: Platform, names: Sequence[str]) -> list[Path]:
    return [build_windows.folder(platform) / f"lib{name}.dll.a" for name in names]


def copy_dlls(platform: Platform, folder: Path) -> None:
    for dll in build_windows.folder(platform).glob("*.dll"):
        shutil.copy(dll, folder)
