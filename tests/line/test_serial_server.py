"""For both L8000_* and the DCON functions: one owner for each port, and a device server that is cut off."""

import select
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from support.dcon_support import buffer, digital_in, open_com, send_receive, try_open_com
from support.l8000_api import ASCII, call, open_bus
from support.library import LINK, NO_REPLY, PATIENT_MS, fails, lib
from support.pty_device import PtyDevice
from support.scripted import silence
from support.tcp_device import plug_cable, pull_cable


class Server:
    def __init__(self, stack):
        self.stack, self.listener = stack, stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        self.listener.settimeout(30)
        self.url = f"tcp://127.0.0.1:{self.listener.getsockname()[1]}"

    def accept(self):
        connection = self.stack.enter_context(self.listener.accept()[0])
        connection.settimeout(30)
        return connection


@pytest.fixture
def server(stack):
    return Server(stack)


@pytest.mark.parametrize("is_local", [True, False])
def test_a_port_has_one_owner(stack, server, is_local):
    target = stack.enter_context(PtyDevice(silence)).path if is_local else server.url
    bus = open_bus(stack, target)
    assert try_open_com(stack, target)[0] == 0xFFFD
    call("close", bus)
    port = open_com(stack, target)
    assert try_open_com(stack, target)[0] == 0xFFFD
    with fails(LINK, target):
        open_bus(stack, target)
    lib.Close_Com(port)
    open_bus(stack, target)


@pytest.mark.parametrize("api", ["l8000", "dcon"])
def test_a_write_that_timed_out_is_not_delivered_later(stack, server, api):
    if api == "l8000":
        hasty, patient = (
            call("attach", open_bus(stack, server.url, ms), 1, "8050", ASCII) for ms in (100, PATIENT_MS)
        )
        write, read = lambda: lib.L8000_write_outputs(hasty, 0xFF), lambda: call("read_inputs", patient)
    else:
        port = open_com(stack, server.url)
        write, read = lambda: send_receive(port, b"@01FF", 100)[0], lambda: digital_in(port, 1)[1]
    first = server.accept()
    pull_cable(first)
    assert write() == {"l8000": NO_REPLY, "dcon": 15}[api]
    plug_cable(first)
    assert select.select([first], [], [], 2)[0] == [], "the failed write arrived after all"
    with ThreadPoolExecutor() as pool:
        reading, second = pool.submit(read), server.accept()
        assert second.recv(100) == b"$016\r"
        second.sendall(b"!003C00\r")
        assert reading.result() == 0x3C


def test_an_absent_module_does_not_cost_the_connection(stack, server):
    port, connection = open_com(stack, server.url), server.accept()
    assert send_receive(port, b"$016", 1000)[0] == 15
    connection.sendall(b"!\r")
    assert lib.Receive_Cmd(port, buffer(), PATIENT_MS, 0, None) == 0


def test_a_close_straight_after_a_send_still_delivers(stack, server):
    port, connection = open_com(stack, server.url), server.accept()
    pull_cable(connection)
    assert lib.Send_Cmd(port, b"@0100", 0) == 0
    lib.Close_Com(port)
    plug_cable(connection)
    assert connection.recv(100) == b"@0100\r"
