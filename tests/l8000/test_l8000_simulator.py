"""`fieldio sim l8000` as a process: its pty, its link, its TCP port and its options."""

import os
import select
import signal
import socket
import subprocess
import tempfile
import termios
import time
import unittest

from support import build
from support.simulator import Simulator


def read_line(descriptor):
    line = b""
    while not line.endswith(b"\r"):
        if not select.select([descriptor], [], [], 30)[0]:
            raise TimeoutError(line)
        line += os.read(descriptor, 1) or b"<hung up>\r"
    return line


def exchange(descriptor, request):
    os.write(descriptor, request)
    return read_line(descriptor)


def set_speed(descriptor, speed):
    attributes = termios.tcgetattr(descriptor)
    attributes[4:6] = [speed, speed]
    termios.tcsetattr(descriptor, termios.TCSANOW, attributes)


class SimulatorProcess(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.link = os.path.join(folder.name, "bus")

    def start(self, *options):
        simulator = Simulator("l8000", "--link", self.link, *options)
        self.addCleanup(simulator.close)
        return simulator

    def open_link(self):
        descriptor = os.open(self.link, os.O_RDWR | os.O_NOCTTY)
        self.addCleanup(os.close, descriptor)
        return descriptor

    def refusal(self, *options):
        result = subprocess.run(
            [build.TOOL, "sim", "l8000", *options], capture_output=True, text=True, timeout=30
        )
        self.assertNotEqual(result.returncode, 0)
        return result.stderr

    def test_the_pty_and_the_tcp_port_reach_the_same_modules(self):
        simulator = self.start("--listen", "127.0.0.1:0", "--module", "01:8050", "--module", "1F:8043")
        self.assertEqual(simulator.address, self.link)
        simulator.command("inputs 01 0x5A")
        self.assertEqual(exchange(self.open_link(), b"@1FA5C3\r"), b">\r")
        self.assertEqual(simulator.state()["1F.outputs"], "0xa5c3")
        port = int(simulator.addresses["tcp"].rpartition(":")[2])
        with socket.create_connection(("127.0.0.1", port)) as connection:
            self.assertEqual(exchange(connection.fileno(), b"$1F6\r"), b"!A5C300\r")
            self.assertEqual(exchange(connection.fileno(), b"$016\r"), b"!005A00\r")

    def test_the_watchdog_trips_without_any_traffic(self):
        simulator = self.start()
        self.assertEqual(exchange(self.open_link(), b"~013101\r"), b"!01\r")
        simulator.wait_for("01.watchdog", "tripped")

    def test_a_module_hears_only_its_own_rate_once_one_is_named(self):
        self.start("--module", "01:8050", "--module", "02:8060:115200")
        port = self.open_link()
        self.assertEqual(exchange(port, b"$02M\r$01M\r"), b"!018050\r")
        set_speed(port, termios.B115200)
        self.assertEqual(exchange(port, b"$01M\r$02M\r"), b"!028060\r")

    def test_pacing_follows_the_rate_that_the_program_set(self):
        self.start("--pace")
        port = self.open_link()
        set_speed(port, termios.B1200)
        started = time.monotonic()
        self.assertEqual(exchange(port, b"$016\r"), b"!00FF00\r")
        self.assertGreaterEqual(time.monotonic() - started, 13 * 10 / 1200)

    def test_a_hang_up_replugs_the_adapter(self):
        simulator = self.start("--faults", "hangup")
        old = self.open_link()
        os.write(old, b"@0142\r")
        poller = select.poll()
        poller.register(old, 0)
        self.assertTrue(poller.poll(30_000)[0][1] & select.POLLHUP)
        simulator.command("faults none")
        self.assertEqual(exchange(self.open_link(), b"@01\r"), b">42FF\r")

    def test_the_link_goes_with_the_process(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            process = self.start().process
            self.assertTrue(os.path.exists(self.link))
            process.send_signal(number)
            self.assertEqual(process.wait(30), -number)
            self.assertFalse(os.path.lexists(self.link))
        command = [build.TOOL, "sim", "l8000", "--link", self.link]
        subprocess.run(command, input=b"quit\n", capture_output=True, timeout=30, check=True)
        self.assertFalse(os.path.lexists(self.link))

    def test_a_stale_link_is_replaced_but_not_a_live_one_or_a_file(self):
        first = self.start()
        self.assertIn("in use", self.refusal("--link", self.link))
        time.sleep(0.05)  # File times are coarse, and the next pty must be younger than the link.
        first.process.kill()
        first.process.wait()
        self.assertTrue(os.path.islink(self.link))
        self.start()
        self.assertEqual(exchange(self.open_link(), b"$01M\r"), b"!018050\r")
        with tempfile.NamedTemporaryFile() as file:
            self.assertIn("something else has that name", self.refusal("--link", file.name))
            self.assertFalse(os.path.islink(file.name))

    def test_bad_options_and_commands_name_the_cause(self):
        for options, cause in [
            ("--module 01:7050", "unknown model"),
            ("--module 100:8050", "hexadecimal address"),
            ("--module 01:8050:9601", "baud rates"),
            ("--module 01:8050 --module 1:8060", "two modules"),
            ("--module 00:8050 --protocol rtu", "not a Modbus address"),
        ]:
            self.assertIn(cause, self.refusal("--link", self.link, *options.split()))
        simulator = self.start()
        for command, cause in [
            ("input 01 8 on", "no input 8"),
            ("pulse 02 0", "no module"),
            ("x", "unknown"),
        ]:
            self.assertRaisesRegex(RuntimeError, cause, simulator.command, command)
