"""Debian's ser2net, in raw and RFC 2217 mode, in front of the simulator's pty."""

import contextlib
import ctypes
import fcntl
import os
import struct
import subprocess
import termios
import threading
from pathlib import Path

import pytest

from support import build, device_api
from support.dcon_support import fresh_ports, open_com, read_dio, send_receive
from support.l8000_api import CHECKSUM, RTU, call, open_bus
from support.library import Failure, lib
from support.pty_device import TCGETS2
from support.waiting import wait_until

ACCEPTERS = {"tcp": "tcp", "rfc2217": "telnet(rfc2217),tcp"}
# No late reply in these tests is later than twice this, even on a loaded machine.
TIMEOUT_MS = 2000
# 0xFF and 0x0D are the bytes that Telnet treats specially.
INPUTS = {1: 0xFF0D, 2: 0x0DFF}


@pytest.fixture(scope="module", autouse=True)
def second_address():
    """ser2net resolves its address only if the host has one besides 127.0.0.1."""
    links = subprocess.run(["ip", "-brief", "link"], capture_output=True, text=True, check=True).stdout
    assert len(links.splitlines()) == 1, "these tests need a network namespace: run make test-interop"
    subprocess.run(["ip", "address", "replace", "127.0.0.2/8", "dev", "lo"], check=True)


class Ser2net:
    def __init__(self, folder, scheme, terminal, options):
        self.port = 20_000 + next(fresh_ports)
        self.url, self.terminal = f"{scheme}://127.0.0.1:{self.port}", terminal
        self.settings = folder / "ser2net.yaml"
        self.settings.write_text(
            "connection: &bus\n"
            f"  accepter: {ACCEPTERS[scheme]},127.0.0.1,{self.port}\n"
            f"  connector: serialdev,{terminal},9600n81,local\n"
            f"  options: {{chardelay: false, {options}}}\n"
        )
        self.start()

    def start(self):
        self.process = subprocess.Popen(["ser2net", "-n", "-u", "-c", self.settings])
        # A trial connection would take the port's only place.
        listening = f":{self.port:04X} 00000000:0000 0A"
        wait_until(lambda: listening in Path("/proc/net/tcp").read_text())

    def kill(self):
        self.process.kill()
        self.process.wait()

    def line(self):
        """The baud rate, and the flags that a pty keeps: it forgets the character size and PARENB."""
        terminal = os.open(self.terminal, os.O_RDONLY | os.O_NOCTTY)
        fields = struct.unpack("4I20x2I", fcntl.ioctl(terminal, TCGETS2, bytes(44)))
        os.close(terminal)
        return fields[5], fields[2] & (termios.PARODD | termios.CSTOPB)


@pytest.fixture
def serve(tmp_path, stack, simulators):
    def serve(scheme, *arguments, options=""):
        simulator = simulators.start("l8000", "--link", tmp_path / "bus", *arguments)
        server = Ser2net(tmp_path, scheme, simulator.address, options)
        stack.callback(server.kill)
        return simulator, server

    return serve


def reader(stack, url, api):
    """A function that gives a module's inputs, or None if the call fails."""
    if api == "dcon":
        port = open_com(stack, url)
        return lambda address: None if (result := read_dio(port, address, TIMEOUT_MS))[0] else result[1]
    bus, protocol = open_bus(stack, url, TIMEOUT_MS), RTU if api == "rtu" else CHECKSUM
    modules = {address: call("attach", bus, address, "8053", protocol) for address in INPUTS}

    def read(address):
        with contextlib.suppress(Failure):
            return call("read_inputs", modules[address])

    return read


def two_modules(serve, scheme, api, options=""):
    protocol = {"dcon": "ascii", "ascii": "ascii-checksum", "rtu": "rtu"}[api]
    modules = [f"--module={address:02}:8053" for address in INPUTS]
    simulator, server = serve(scheme, f"--protocol={protocol}", "--pace", *modules, options=options)
    for address, inputs in INPUTS.items():
        simulator.command(f"inputs {address:02} {inputs}")
    return server


@pytest.mark.parametrize(
    ("scheme", "api"), [("tcp", "dcon"), ("tcp", "rtu"), ("rfc2217", "ascii"), ("rfc2217", "rtu")]
)
def test_reads_stay_true_and_go_on_when_the_server_is_killed_and_restarted(serve, stack, scheme, api):
    server = two_modules(serve, scheme, api)
    read = reader(stack, server.url, api)
    results, stopping = [], threading.Event()

    def poll():
        while not stopping.wait(0.001):
            results.extend((inputs, read(address)) for address, inputs in INPUTS.items())

    def wait_for_results(count, succeeding):
        start = len(results)
        wait_until(lambda: sum((got is not None) == succeeding for _, got in results[start:]) >= count)

    poller = threading.Thread(target=poll)
    poller.start()
    try:
        wait_for_results(10, succeeding=True)
        server.kill()
        wait_for_results(1, succeeding=False)
        server.start()
        wait_for_results(10, succeeding=True)
    finally:
        stopping.set()
        poller.join()
    assert [(true, got) for true, got in results if got not in (true, None)] == []


@pytest.mark.parametrize("scheme", ACCEPTERS)
@pytest.mark.parametrize("api", ["dcon", "ascii", "rtu"])
def test_a_banner_and_a_restart_between_calls_cost_no_call(serve, stack, scheme, api):
    server = two_modules(serve, scheme, api, options=r'banner: "\r\nser2net port \\p\r\n"')
    read = reader(stack, server.url, api)
    assert {address: read(address) for address in INPUTS} == INPUTS, build.last_error()
    server.kill()
    server.start()
    assert {address: read(address) for address in INPUTS} == INPUTS, build.last_error()


def test_the_line_follows_open_com_and_its_kin_and_outlasts_a_restart(serve, stack):
    """Each module is deaf at the other's rate."""
    _, server = serve("rfc2217", "--module=01:8050:19200", "--module=02:8055:115200")
    port = open_com(stack, server.url, 19200, 8, 0, 0)
    assert (send_receive(port, b"$01M"), server.line()) == ((0, b"!018050"), (19200, 0))
    assert lib.Change_Baudrate(port, 115200) == 0
    assert (send_receive(port, b"$02M"), server.line()) == ((0, b"!028055"), (115200, 0))

    odd_parity, two_stop_bits = 1, 2
    assert lib.Change_Config(port, 19200, 8, odd_parity, two_stop_bits) == 0, build.last_error()
    expected = (0, b"!018050"), (19200, termios.PARODD | termios.CSTOPB)
    assert (send_receive(port, b"$01M"), server.line()) == expected
    server.kill()
    server.start()
    assert (send_receive(port, b"$01M"), server.line()) == expected


def test_the_rate_follows_a_url_and_every_byte_value_gets_through(serve, stack):
    simulator, server = serve("rfc2217", "--protocol=rtu", "--module=01:8043:38400")
    status, device = device_api.try_open(f"l8000+rtu:{server.url}?baud=38400&timeout=20000")
    assert status == 0, build.last_error()
    assert lib.fieldio_write_output(device, 9, ctypes.c_uint8(1)) == 0, build.last_error()
    assert (simulator.state()["01.outputs"], server.line()) == ("0x0200", (38400, 0))
    lib.fieldio_close(device)

    module = call("attach", open_bus(stack, server.url, TIMEOUT_MS, 38400), 1, "8043", RTU)
    for byte in range(256):
        call("write_outputs", module, byte)
        assert call("read_outputs", module) == byte


def test_a_raw_server_keeps_its_own_rate(serve, stack):
    _, server = serve("tcp", "--module=01:8050:9600")
    port = open_com(stack, server.url, 19200, 8, 0, 0)
    assert (send_receive(port, b"$01M"), server.line()) == ((0, b"!018050"), (9600, 0))


def test_an_rfc_2217_server_that_is_opened_as_raw_is_named(serve, stack):
    _, server = serve("rfc2217", "--protocol=rtu", "--module=01:8043")
    with pytest.raises(Failure, match="(?i)telnet"):
        module = call(
            "attach", open_bus(stack, server.url.replace("rfc2217", "tcp"), TIMEOUT_MS), 1, "8043", RTU
        )
        call("write_output", module, 0, 1)


@pytest.mark.parametrize("scheme", ACCEPTERS)
def test_a_busy_servers_words_are_quoted(serve, stack, scheme):
    _, server = serve(scheme, "--module=01:8050")
    assert send_receive(open_com(stack, server.url), b"$01M") == (0, b"!018050")
    command = [build.TOOL, "read", f"l8000:{server.url}?model=8050&timeout=20000"]
    second = subprocess.run(command, capture_output=True, text=True)
    assert second.returncode != 0 and "already in use" in second.stderr, second.stderr
