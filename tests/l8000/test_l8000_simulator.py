"""`fieldio sim l8000` as a process: its pty, its link, its TCP port and its options."""

import os
import select
import signal
import socket
import subprocess
import tempfile
import termios
import time

import pytest

from support import build
from support.simulator import Simulator, split_address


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


class Link:
    """The path of a simulator's pty."""

    def __init__(self, stack, path):
        self.stack, self.path = stack, path

    def start(self, *options):
        return self.stack.enter_context(Simulator("l8000", "--link", self.path, *options))

    def open(self):
        descriptor = os.open(self.path, os.O_RDWR | os.O_NOCTTY)
        self.stack.callback(os.close, descriptor)
        return descriptor


@pytest.fixture
def link(stack, tmp_path):
    return Link(stack, str(tmp_path / "bus"))


def refusal(*options):
    result = subprocess.run(
        [build.TOOL, "sim", "l8000", *options], capture_output=True, text=True, timeout=30
    )
    assert result.returncode != 0
    return result.stderr


def test_the_pty_and_the_tcp_port_reach_the_same_modules(link):
    simulator = link.start("--listen", "127.0.0.1:0", "--module", "01:8050", "--module", "1F:8043")
    assert simulator.address == link.path
    simulator.command("inputs 01 0x5A")
    assert exchange(link.open(), b"@1FA5C3\r") == b">\r"
    assert simulator.state()["1F.outputs"] == "0xa5c3"
    with socket.create_connection(
        split_address(simulator.addresses["tcp"].removeprefix("tcp://"))
    ) as connection:
        assert exchange(connection.fileno(), b"$1F6\r") == b"!A5C300\r"
        assert exchange(connection.fileno(), b"$016\r") == b"!005A00\r"


def test_the_watchdog_trips_without_any_traffic(link):
    simulator = link.start()
    assert exchange(link.open(), b"~013101\r") == b"!01\r"
    simulator.wait_for("01.watchdog", "tripped")


def test_a_module_hears_only_its_own_rate_once_one_is_named(link):
    link.start("--module", "01:8050", "--module", "02:8060:115200")
    port = link.open()
    assert exchange(port, b"$02M\r$01M\r") == b"!018050\r"
    set_speed(port, termios.B115200)
    assert exchange(port, b"$01M\r$02M\r") == b"!028060\r"


def test_pacing_follows_the_rate_that_the_program_set(link):
    link.start("--pace")
    port = link.open()
    set_speed(port, termios.B1200)
    started = time.monotonic()
    assert exchange(port, b"$016\r") == b"!00FF00\r"
    assert time.monotonic() - started >= 13 * 10 / 1200


def test_a_hang_up_replugs_the_adapter(link):
    simulator = link.start("--faults", "hangup")
    old = link.open()
    os.write(old, b"@0142\r")
    poller = select.poll()
    poller.register(old, 0)
    assert poller.poll(30_000)[0][1] & select.POLLHUP
    simulator.command("faults none")
    assert exchange(link.open(), b"@01\r") == b">42FF\r"


def test_the_link_goes_with_the_process(link):
    for number in (signal.SIGINT, signal.SIGTERM):
        process = link.start().process
        assert os.path.exists(link.path)
        process.send_signal(number)
        assert process.wait(30) == -number
        assert not os.path.lexists(link.path)
    command = [build.TOOL, "sim", "l8000", "--link", link.path]
    subprocess.run(command, input=b"quit\n", capture_output=True, timeout=30, check=True)
    assert not os.path.lexists(link.path)


def test_a_stale_link_is_replaced_but_not_a_live_one_or_a_file(link):
    first = link.start()
    assert "in use" in refusal("--link", link.path)
    time.sleep(0.05)  # File times are coarse, and the next pty must be younger than the link.
    first.process.kill()
    first.process.wait()
    assert os.path.islink(link.path)
    link.start()
    assert exchange(link.open(), b"$01M\r") == b"!018050\r"
    with tempfile.NamedTemporaryFile() as file:
        assert "something else has that name" in refusal("--link", file.name)
        assert not os.path.islink(file.name)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--module 01:7050", "unknown model"),
        ("--module 100:8050", "hexadecimal address"),
        ("--module 01:8050:9601", "baud rates"),
        ("--module 01:8050 --module 1:8060", "two modules"),
        ("--module 00:8050 --protocol rtu", "not a Modbus address"),
    ],
)
def test_a_bad_option_is_named(link, options, cause):
    assert cause in refusal("--link", link.path, *options.split())


def test_a_bad_command_is_named(link):
    simulator = link.start()
    for command, cause in [("input 01 8 on", "no input 8"), ("pulse 02 0", "no module"), ("x", "unknown")]:
        with pytest.raises(RuntimeError, match=cause):
            simulator.command(command)
