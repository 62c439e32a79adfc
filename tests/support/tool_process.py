"""Runs the `fieldio` tool as a process, on pipes or on a terminal."""

import json
import os
import select
import subprocess
import tempfile
import termios
import time
import unittest
from pathlib import Path

from support.build import TOOL
from support.simulator import Simulator, split_address

PASSWORD = "s3cr3tPW"
# For a reply that is expected, however busy the machine is.
PATIENT = "timeout=20000"
USAGE, NO_CONTACT, REFUSED = 2, 3, 4


def environment(variables):
    named = {f"FIELDIO_{name.upper()}": value for name, value in {"password": PASSWORD, **variables}.items()}
    return {**os.environ, "TERM": "xterm", **named}


def tool(*arguments, code=0, stdin="", **variables):
    """Keywords become FIELDIO_* variables. Every run is checked for a leak of the password."""
    done = subprocess.run(
        [TOOL, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        env=environment(variables),
        timeout=90,
    )
    assert done.returncode == code, (arguments, done.stdout, done.stderr)
    assert PASSWORD not in done.stdout + done.stderr
    return done


def tool_json(*arguments, **options):
    return json.loads(tool(*arguments, "--json", **options).stdout)


class ToolTest(unittest.TestCase):
    run_tool = staticmethod(tool)
    json = staticmethod(tool_json)

    def fails(self, code, *arguments, **options):
        return self.run_tool(*arguments, code=code, **options).stderr

    def assert_has(self, found, **expected):
        self.assertEqual({key: found.get(key) for key in expected}, expected)

    def keep(self, resource):
        self.addCleanup(resource.close)
        return resource

    def simulator(self, *arguments):
        return self.keep(Simulator(*arguments))

    def emd(self, host="127.0.0.1"):
        """Returns the simulator, and its URL for each protocol."""
        options = ["--modbus", f"{host}:0", "--password", PASSWORD, "--boot-time", "100"]
        module = self.simulator("emd8216", "--listen", f"{host}:0", *options)
        modbus = module.addresses["modbus"]
        return module, f"emd8216://{module.address}?{PATIENT}", f"emd8216+modbus://{modbus}?{PATIENT}"

    def hei(self, *options, host="127.0.0.1"):
        module = self.simulator("hei", "--listen", f"{host}:0", "--watchdog", "0", *options)
        return module, f"hei://{module.address}?{PATIENT}"

    def iocard(self, *options, host="127.0.0.1"):
        """Returns the simulator, its URL, and the option that names its configuration port."""
        card = self.simulator("3el", "--listen", f"{host}:0", *options)
        scheme = "3el+udp" if "--udp" in options else "3el"
        config_port = split_address(card.addresses["config"])[1]
        return card, f"{scheme}://{card.address}?{PATIENT}", f"--config-port={config_port}"

    def bus(self, *modules):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        options = [f"--module={module}" for module in modules]
        return self.simulator("l8000", "--link", str(Path(folder.name) / "bus"), "--baud", "9600", *options)

    def terminal(self, *arguments):
        return self.keep(Terminal(arguments))


class Terminal:
    """The tool with a pseudo-terminal for all three streams. `screen` is all that it has printed."""

    def __init__(self, arguments):
        self.master, self.slave = os.openpty()
        termios.tcsetwinsize(self.slave, (24, 100))
        streams = dict.fromkeys(["stdin", "stdout", "stderr"], self.slave)
        self.process = subprocess.Popen([TOOL, *arguments], env=environment({}), **streams)
        self.screen = ""

    def expect(self, text):
        deadline = time.monotonic() + 60
        while text not in self.screen:
            if not select.select([self.master], [], [], max(deadline - time.monotonic(), 0))[0]:
                raise TimeoutError(f"{text!r} never came: {self.screen!r}")
            self.screen += os.read(self.master, 4096).decode(errors="replace")

    def type(self, line):
        os.write(self.master, line.encode() + b"\n")

    def exit_code(self):
        return self.process.wait(60)

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        os.close(self.slave)
