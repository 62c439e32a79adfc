"""Runs every sample of README.md and docs/migration.md, as printed, against the unpacked archives.

The samples name plant addresses and fixed ports, so this runs only in a network namespace of its own.
"""

import os
import re
import shutil
import signal
import socket
import subprocess
import unittest

import dlls
from cross import ROOT, X86
from support import stand_in, wine
from support.scratch import ScratchTest
from support.simulator import Simulator


def samples(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)


def texts(page, *languages):
    """A new sample fails here until a test runs it."""
    found = samples(page)
    assert [language for language, _ in found] == list(languages), f"the samples of {page} have changed"
    return [text for _, text in found]


MAKE, README_SWAP, TOOL, NEW_PROGRAM = texts("README.md", "sh", "bat", "sh", "c")
PLANT, SWAP, SIMULATOR_INI, OUTPUT, SERVER_INI, REBUILD, TRACED, TRACE = texts(
    "docs/migration.md", "c", "bat", "ini", "text", "ini", "sh", "sh", "text"
)


def setUpModule():
    assert [name for _, name in socket.if_nameindex()] == ["lo"], (
        "run `make test-dist`, which isolates the network"
    )
    subprocess.run("ip link set lo up && ip address add 192.168.0.50/32 dev lo", shell=True, check=True)


class Guide(ScratchTest):
    def unpack(self, pattern):
        (archive,) = (ROOT / "dist").glob(pattern)
        shutil.unpack_archive(archive, self.scratch / "unpacked")
        (folder,) = (self.scratch / "unpacked").iterdir()
        return folder.rename(self.scratch / "fieldio")

    def simulator(self, *arguments):
        simulator = Simulator(*arguments)
        self.addCleanup(simulator.close)
        return simulator


class Windows(Guide):
    def setUp(self):
        super().setUp()
        self.archive = self.unpack("*-windows-x86.zip")

    def test_swap_the_dll_and_reach_a_simulator(self):
        self.assertEqual(README_SWAP, SWAP)
        (vendor,) = [each for each in dlls.forwarders(X86) if each.name == "EMD8216"]
        inputs = [self.write("plant.c", PLANT), stand_in.build(vendor, "name", self.scratch)]
        program = wine.compile_c(X86, inputs, self.scratch / "plant.exe")
        self.simulator("emd8216").command("set IO_12 on")
        self.write("fieldio.ini", SIMULATOR_INI)
        self.assertNotEqual(wine.run(program).stdout, OUTPUT)

        self.assertEqual(wine.run(self.write("swap.bat", SWAP.replace("\n", "\r\n"))).returncode, 0)
        self.assertTrue((self.scratch / "EMD8216.vendor.dll").exists())
        self.assertEqual(wine.run(program).stdout, OUTPUT)

    def test_a_com_port_reaches_a_serial_device_server(self):
        inputs = [self.archive / "examples_c/l8000_scan.c", self.archive / "lib/libfieldio.dll.a"]
        program = wine.compile_c(X86, inputs, self.archive / "scan.exe")
        self.write("fieldio/fieldio.ini", SERVER_INI)
        self.simulator("l8000", "--listen", "192.168.0.50:4001", "--module", "01:8055")
        self.assertRegex(wine.run(program, ["COM3", "01", "01", "1000"]).stdout, "01 +9600 baud .* 8055")


class Linux(Guide):
    def setUp(self):
        super().setUp()
        prefix = self.unpack("*-linux-*.tar.gz")
        self.environment = {
            **os.environ,
            "PATH": f"{prefix}/bin:{os.environ['PATH']}",
            "PKG_CONFIG_LIBDIR": f"{prefix}/lib/pkgconfig",
            "LD_LIBRARY_PATH": f"{prefix}/lib",
        }

    def shell(self, script):
        """Returns both outputs. What the script leaves running ends with the test."""
        with (self.scratch / "output").open("w+") as output:
            options = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output, "cwd": self.scratch}
            shell = subprocess.Popen(
                ["sh", "-ec", script], env=self.environment, start_new_session=True, **options
            )
            if "&\n" in script:
                self.addCleanup(os.killpg, shell.pid, signal.SIGKILL)
            status = shell.wait(120)
            output.seek(0)
            text = output.read()
        self.assertEqual(status, 0, text)
        return text

    def test_rebuild_and_read_a_trace(self):
        self.write("plant.c", PLANT)
        with Simulator("emd8216") as module:
            module.command("set IO_12 on")
            self.assertEqual(self.shell(REBUILD), OUTPUT)
        self.simulator("emd8216", "--password", "another")
        pattern = re.escape(re.sub(r"(?m)^\S+ \[\d+\]", "…", TRACE)).replace("…", ".*")
        self.assertRegex(self.shell(TRACED), pattern)

    def test_the_tool(self):
        self.assertRegex(self.shell(TOOL), r"done: OUT3=on\n(.|\n)*OUT3 +on")

    def test_a_new_program(self):
        card = self.simulator("3el")
        card.command("input 1 on")
        self.write("new.c", NEW_PROGRAM)
        self.shell("cc -Wall -Wextra -Werror new.c $(pkg-config --cflags --libs fieldio) && ./a.out")
        self.assertRegex(self.shell("fieldio read 3el://127.0.0.1 OUT1"), r"OUT1 +on")


class MakeTargets(unittest.TestCase):
    def test_ci_runs_those_of_the_readme(self):
        run_by_ci = re.search(r"TARGETS=\((.*?)\)", (ROOT / ".ci/run").read_text(), re.DOTALL)[1].split()
        commands = [line.split("#")[0].split() for line in MAKE.splitlines()]
        self.assertEqual(
            [command for command in commands if command[0] == "make" and command[1] in run_by_ci], commands
        )
