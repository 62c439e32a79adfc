"""A `fieldio sim` process that ends with its `with` block."""

from __future__ import annotations

import socket
import subprocess
import time

from .build import TOOL


def split_address(address: str) -> tuple[str, int]:
    host, _, port = address.rpartition(":")
    return host, int(port)


class Simulator:
    """`Simulator("emd8216", "--listen", "127.0.0.1:0")`.

    `address` is the first word of the ready line, and `addresses` holds its `name=address` words.
    """

    def __init__(self, *arguments: str) -> None:
        command = [str(TOOL), "sim", *arguments, "--control", "127.0.0.1:0", "--quiet"]
        self.process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
        assert self.process.stdout is not None
        ready = self.process.stdout.readline().split()
        if ready[:1] != ["ready"]:
            self.process.kill()
            raise RuntimeError(f"the simulator did not start: {command}")
        self.address = ready[1]
        self.addresses = dict(word.split("=", 1) for word in ready[2:] if "=" in word)
        with socket.create_connection(split_address(self.addresses["control"]), timeout=30) as connection:
            self._console = connection.makefile("rw")

    @property
    def port(self) -> int:
        return split_address(self.address)[1]

    def command(self, line: str) -> str:
        """Runs a console command and returns what follows `ok`."""
        self._console.write(line + "\n")
        self._console.flush()
        answer = self._console.readline().strip()
        if not answer.startswith("ok"):
            raise RuntimeError(f"{line}: {answer}")
        return answer[3:]

    def state(self) -> dict[str, str]:
        return dict(word.split("=", 1) for word in self.command("show").split())

    def wait_for(self, name: str, value: str) -> None:
        """Waits until the state has `name=value`."""
        deadline = time.monotonic() + 30
        while (state := self.state()).get(name) != value:
            if time.monotonic() > deadline:
                raise TimeoutError(f"{name} never became {value}: {state}")
            time.sleep(0.01)

    def close(self) -> None:
        self.process.kill()
        self.process.communicate()
        self._console.close()

    def __enter__(self) -> Simulator:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
