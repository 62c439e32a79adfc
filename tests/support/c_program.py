"""What a C test or demo program says, in comments of its own, that it needs in order to run.

/* link: EMD8216 fieldio */               the libraries, by their Windows names without .dll
/* sim: emd8216 --listen 127.0.0.1:0 */   a simulator; {tmp} is a scratch folder
/* map: 192.0.2.1={0} */                  FIELDIO_MAP; {0} is where simulator 0 listens, {0[name]} another
                                          address of its ready line
/* only: linux */                         or windows, or x86: the program is about that platform
"""

from __future__ import annotations

import contextlib
import os
import re
import shlex
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path

from .build import ROOT
from .simulator import Simulator

LINUX_LIBRARIES = {"EMD8216": "EMD8216", "hei32_3": "hei"}


class Addresses:
    """Formats as a simulator's main address, and indexes as its other ones."""

    def __init__(self, simulator: Simulator) -> None:
        self.simulator = simulator

    def __str__(self) -> str:
        return self.simulator.address

    def __getitem__(self, name: str) -> str:
        return self.simulator.addresses[name]


class CProgram:
    def __init__(self, source: Path) -> None:
        self.source = source

    def __str__(self) -> str:
        return self.source.stem

    def needs(self, name: str) -> list[str]:
        return re.findall(rf"^/\* {name}: (.*?) \*/$", self.source.read_text(), re.MULTILINE)

    def runs_on(self, *platforms: str) -> bool:
        return all(only in platforms for only in self.needs("only"))

    def windows_libraries(self) -> list[str]:
        return " ".join(self.needs("link")).split()

    def linux_libraries(self) -> list[str]:
        return [LINUX_LIBRARIES.get(name, "fieldio") for name in self.windows_libraries()]

    @contextlib.contextmanager
    def environment(self, scratch: Path) -> Iterator[dict[str, str]]:
        """Starts the simulators, and yields the environment that leads the program to them."""
        with contextlib.ExitStack() as stack:
            commands = [shlex.split(line.format(tmp=scratch)) for line in self.needs("sim")]
            simulators = [stack.enter_context(Simulator(*command)) for command in commands]
            environment = dict(os.environ)
            environment["FIELDIO_MAP"] = ";".join(self.needs("map")).format(*map(Addresses, simulators))
            for number, simulator in enumerate(simulators):
                environment[f"FIELDIO_TEST_SIM{number}"] = simulator.address
                environment[f"FIELDIO_TEST_CONTROL{number}"] = simulator.addresses["control"]
            yield environment


def programs(pattern: str, words: Sequence[str] = ()) -> list[CProgram]:
    """With `words`, only those that have one of them in their names."""
    paths = sorted(ROOT.glob(pattern))
    return [CProgram(path) for path in paths if not words or any(word in path.name for word in words)]


CTESTS = programs("ctests/test_*.c")
HARNESS = [ROOT / "ctests" / name for name in ("harness.c", "sim_console.c")]


def check_report(result: subprocess.CompletedProcess[str]) -> None:
    """A C test that crashes, or runs no check, has failed too."""
    assert result.returncode == 0, result.stdout
    assert re.search(r"^[1-9]\d* passed, 0 failed\s*\Z", result.stdout, re.MULTILINE), result.stdout
