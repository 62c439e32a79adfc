"""A `fieldio sim` process for a test."""

from __future__ import annotations

import contextlib
import subprocess
import tempfile
import threading
import time
import weakref
from collections.abc import Sequence
from urllib.parse import quote

from ._native import TOOL

_FACTORY_PASSWORD = "12345678"


class SimulatorError(RuntimeError):
    """The simulator did not start, refused a command or has ended."""


class Simulator:
    """A simulated device on a free loopback port: `Simulator("hei", "--kind", "ecom")`.

    `family` is "emd8216", "hei", "l8000" or "3el", and `options` are those of `fieldio sim FAMILY`.
    """

    def __init__(self, family: str, *options: str) -> None:
        command = [str(TOOL), "sim", family, *options]
        if not (_value(options, "--listen") or _value(options, "--link")):
            command += ["--listen", "127.0.0.1:0"]
        # Then its only output is the answer to each command.
        if "--quiet" not in options:
            command.append("--quiet")
        self._lock = threading.Lock()
        with tempfile.TemporaryFile("w+", errors="replace") as complaints:
            pipe = subprocess.PIPE
            self._process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=complaints, encoding="utf-8"
            )
            self._stop = weakref.finalize(self, _stop, self._process)
            ready, _, places = self._read_line().partition(" ")
            if ready != "ready":
                self.close()
                complaints.seek(0)
                raise SimulatorError(f"the {family} simulator did not start: {complaints.read().strip()}")
        link = _value(options, "--link")
        #: Such as "127.0.0.1:PORT"; for a bus "tcp://127.0.0.1:PORT", or the path given to --link.
        self.address = link or places.split()[0]
        #: Its other ports by name, such as "modbus".
        self.addresses = _pairs(places.removeprefix(self.address))
        #: What `fieldio.open` takes. On an L-8000 bus it names the first module.
        self.url = _url(family, self.address, options)

    def command(self, line: str) -> str:
        """Runs a console command, such as "input 3 on", and returns its answer. "help" lists them."""
        if not line.strip() or "\n" in line:
            raise ValueError(f"a command is one line, not {line!r}")
        assert self._process.stdin
        with self._lock:
            try:
                print(line, file=self._process.stdin, flush=True)
                answer = self._read_line()
            except (OSError, ValueError):
                answer = ""
        outcome, _, text = answer.partition(" ")
        if outcome != "ok":
            raise SimulatorError(f"{line}: {text or 'the simulator has ended'}")
        return text

    def state(self) -> dict[str, str]:
        """What the device shows now, such as {"outputs": "0x0004", ...}."""
        return _pairs(self.command("show"))

    def wait_for(self, name: str, value: str, timeout: float = 10) -> None:
        """Waits until `state()[name] == value`, or raises TimeoutError after `timeout` seconds."""
        deadline = time.monotonic() + timeout
        while (current := self.state()[name]) != value:
            if time.monotonic() > deadline:
                raise TimeoutError(f"{name} is {current}, not {value}, after {timeout} s")
            time.sleep(0.005)

    def close(self) -> None:
        """Ends the process, as dropping the object or leaving Python also does."""
        self._stop()

    def __enter__(self) -> Simulator:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _read_line(self) -> str:
        assert self._process.stdout
        return self._process.stdout.readline().strip()


def _stop(process: subprocess.Popen[str]) -> None:
    process.terminate()
    process.wait()
    for pipe in filter(None, [process.stdin, process.stdout]):
        with contextlib.suppress(OSError):
            pipe.close()


def _pairs(text: str) -> dict[str, str]:
    return dict(word.split("=", 1) for word in text.split() if "=" in word)


def _value(options: Sequence[str], name: str) -> str:
    """The first value of `--name VALUE` or `--name=VALUE`, or nothing."""
    for option, following in zip(options, [*options[1:], ""]):
        if option == name:
            return following
        if option.startswith(f"{name}="):
            return option[len(name) + 1 :]
    return ""


def _url(family: str, address: str, options: Sequence[str]) -> str:
    if family == "emd8216":
        return f"emd8216://{address}?password={quote(_value(options, '--password') or _FACTORY_PASSWORD)}"
    if family == "l8000":
        return _l8000_url(address, options)
    return f"{family}{'+udp' if '--udp' in options else ''}://{address}"


def _l8000_url(address: str, options: Sequence[str]) -> str:
    module, model, *traits = (_value(options, "--module") or "01:8050").split(":")
    protocol = next(
        (each for each in traits if each.startswith(("ascii", "rtu"))), _value(options, "--protocol")
    )
    baud = next((each for each in traits if each.isdigit()), _value(options, "--baud"))
    if "init" in traits:
        module, protocol, baud = "00", "ascii", "9600"
    url = f"l8000{'+rtu' if protocol == 'rtu' else ''}:{address}?address={module}&model={model}"
    return url + (f"&baud={baud}" if baud else "") + ("&checksum=on" if protocol == "ascii-checksum" else "")
