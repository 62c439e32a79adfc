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
PLANT = build.BUILD / "examples" / "soak-plant"
# The families of families.c whose plant has another name.
PLANTS = {"emd-fixed": "emd", "emd-unprotected": "emd", "ebc-no-crc": "ebc", "dcon": "ascii"}
# Below the range that the system lends out, so that nothing takes the port between two opens.
HOST_PORTS = itertools.count(10_000 + os.getpid() % 200 * 100)


class Failure(Exception):
    pass


@dataclass
class Outcome:
    counts: Counter[str]
    injected: Counter[str]


def parse_counts(text: str) -> Counter[str]:
    return Counter({name: int(count) for name, count in (word.split("=") for word in text.split())})


def free_host_port() -> int:
    while True:
        port = next(HOST_PORTS)
        with socket.socket(type=socket.SOCK_DGRAM) as probe, contextlib.suppress(OSError):
            probe.bind(("127.0.0.1", port))
            return port


@contextlib.contextmanager
def plant(*arguments: object) -> Iterator[subprocess.Popen[str]]:
    command = [str(PLANT), *map(str, arguments)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


class Rig:
    def __init__(self, scratch: Path, seed: int, limit_seconds: int) -> None:
        self.scratch, self.seed, self.limit_seconds = scratch, seed, limit_seconds
        cc = [*build.CC, "-std=c99", "-D_GNU_SOURCE", "-g", "-O1", *build.WARNINGS]
        library = [
            f"-I{build.ROOT / 'include'}",
            f"-L{build.BUILD}",
            f"-Wl,-rpath,{build.BUILD}",
            "-lfieldio",
        ]
        for output, arguments in [
            ("families.so", ["-shared", "-fPIC", "families.c", *library]),
            ("faults", ["faults.c", "rig.c", "stalls.c", "-rdynamic", "-pthread", "-ldl"]),
            ("host", ["host.c", "rig.c", "-pthread", "-ldl"]),
        ]:
            subprocess.run([*cc, *arguments, "-o", str(scratch / output)], cwd=FOLDER, check=True)

    def run(
        self, command: Sequence[str], family: str, devices: int, faults: str, settings: Mapping[str, int]
    ) -> Outcome:
        with contextlib.ExitStack() as stack:
            folder = stack.enter_context(tempfile.TemporaryDirectory(dir=self.scratch))
            plants = [
                stack.enter_context(
                    plant(PLANTS.get(family, family), n, faults, self.seed * devices + n, folder)
                )
                for n in range(devices)
            ]
            addresses = [process.stdout.readline().strip() for process in plants if process.stdout]
            if not all(addresses):
                raise Failure("a plant did not start")
            variables = {
                "FAMILIES": self.scratch / "families.so",
                "FAMILY": family,
                "SEED": self.seed,
                "HOST_PORT": free_host_port() if family == "emd-fixed" else 0,
                "PLANT": plants[0].pid,
                **{f"ADDRESS{n}": address for n, address in enumerate(addresses)},
                **settings,
            }
            environment = {**os.environ, **{f"SOAK_{name}": str(value) for name, value in variables.items()}}
            environment["FIELDIO_MAP"] = ";".join(f"COM{n + 1}={folder}/bus{n}" for n in range(devices))
            # Blocks that the allocator caches would count as in use.
            environment["GLIBC_TUNABLES"] = "glibc.malloc.tcache_count=0:glibc.malloc.mxfast=0"
            output = self._execute(command, folder, environment)
            if any(process.poll() is not None for process in plants):
                raise Failure("a plant ended early")
            injected = (parse_counts(process.communicate(timeout=60)[0]) for process in plants)
            return Outcome(parse_counts(output), sum(injected, Counter()))

    def _execute(self, command: Sequence[str], folder: str, environment: Mapping[str, str]) -> str:
        try:
            result = subprocess.run(
                [str(self.scratch / command[0]), *command[1:]],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                timeout=self.limit_seconds,
            )
        except subprocess.TimeoutExpired:
            raise Failure(f"it did not end within {self.limit_seconds} s") from None
        if result.returncode != 0:
            raise Failure(f"exit {result.returncode}: {result.stdout.strip()}")
        return result.stdout
