"""Builds the soak's C programs, and runs one against plants of its own."""

from __future__ import annotations

import contextlib
import itertools
import os
import socket
import subprocess
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from support import build

FOLDER = Path(__file__).parent
# A copy, because pytest changes the real one while other threads start programs.
ENVIRONMENT = dict(os.environ)
PLANT = build.BUILD / "examples" / "soak-plant"
# Below the range that the system lends out, so that nothing takes the port between two opens.
HOST_PORTS = itertools.count(10_000 + os.getpid() % 200 * 100)


@dataclass(frozen=True)
class Link:
    """A family of families.c, and the plant that it calls."""

    name: str
    title: str
    family: str
    # The plant's device and options.
    plant: str
    # The longest call that docs/reliability.md allows: so many timeouts, and so many milliseconds.
    timeouts: int
    extra_ms: int = 0
    # Whether replies can be told apart only by when they come.
    relies_on_time: bool = False
    # FIELDIO_* variables, as `NAME=value` words.
    settings: str = ""


@dataclass
class Outcome:
    counts: Counter[str]
    injected: Counter[str]
    # The frames around the first few alarms.
    frames: str


def parse_counts(text: str) -> Counter[str]:
    return Counter({name: int(count) for name, count in (word.split("=") for word in text.split())})


def free_host_port() -> int:
    while True:
        port = next(HOST_PORTS)
        with socket.socket(type=socket.SOCK_DGRAM) as probe, contextlib.suppress(OSError):
            probe.bind(("127.0.0.1", port))
            return port


@contextlib.contextmanager
def plant(folder: str, *arguments: str) -> Iterator[subprocess.Popen[str]]:
    command, pipe = [str(PLANT), *arguments], subprocess.PIPE
    with subprocess.Popen(
        command, cwd=folder, env=ENVIRONMENT, stdin=pipe, stdout=pipe, text=True
    ) as process:
        try:
            yield process
        finally:
            process.kill()


class Rig:
    def __init__(self, scratch: Path, seed: int, is_short: bool) -> None:
        self.scratch, self.seed, self.is_short = scratch, seed, is_short
        cc = [*build.CC, "-std=c99", "-D_GNU_SOURCE", "-g", "-O1", *build.WARNINGS]
        library = [
            f"-I{build.ROOT / 'include'}",
            f"-L{build.BUILD}",
            f"-Wl,-rpath,{build.BUILD}",
            "-lfieldio",
        ]
        for output, arguments in [
            ("families.so", ["-shared", "-fPIC", "families.c", *library]),
            ("faults", ["faults.c", "rig.c", "frames.c", "stalls.c", "-rdynamic", "-pthread", "-ldl"]),
            ("host", ["host.c", "rig.c", "-pthread", "-ldl"]),
        ]:
            subprocess.run([*cc, *arguments, "-o", str(scratch / output)], cwd=FOLDER, check=True)

    def run(
        self, command: Sequence[str], link: Link, devices: int, options: str, settings: Mapping[str, int]
    ) -> Outcome:
        """`options` are for the plants, and `settings` for the C program."""
        with contextlib.ExitStack() as stack:
            folder = stack.enter_context(tempfile.TemporaryDirectory(dir=self.scratch))
            words = f"{link.plant} {options}".split()
            plants = [
                stack.enter_context(
                    plant(folder, *words, f"--number={n}", f"--seed={self.seed * devices + n}")
                )
                for n in range(devices)
            ]
            addresses = [process.stdout.readline().strip() for process in plants if process.stdout]
            assert all(addresses), "a plant did not start"
            variables = {
                "FAMILIES": self.scratch / "families.so",
                "FAMILY": link.family,
                "SEED": self.seed,
                "HOST_PORT": free_host_port() if link.family == "emd-fixed" else 0,
                "PLANT": plants[0].pid,
                **{f"ADDRESS{n}": address for n, address in enumerate(addresses)},
                **settings,
            }
            serial_ports = (f"COM{n + 1}={port}" for n, port in enumerate(addresses) if not port.isdigit())
            environment = {
                **ENVIRONMENT,
                **{f"SOAK_{name}": str(value) for name, value in variables.items()},
                **dict(f"FIELDIO_{word}".split("=") for word in link.settings.split()),
                "FIELDIO_MAP": ";".join(serial_ports),
                # What the library notes about a port must not reach another run that gets its number.
                "TMPDIR": folder,
                # Blocks that the allocator caches would count as in use.
                "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0:glibc.malloc.mxfast=0",
            }
            result = subprocess.run(
                [str(self.scratch / command[0]), *command[1:]],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                errors="replace",
                timeout=600 if self.is_short else 1800,
            )
            assert result.returncode == 0, f"exit {result.returncode}: {result.stdout}{result.stderr}"
            assert all(process.poll() is None for process in plants), "a plant ended early"
            injected = (parse_counts(process.communicate(timeout=60)[0]) for process in plants)
            return Outcome(parse_counts(result.stdout), sum(injected, Counter()), result.stderr)
