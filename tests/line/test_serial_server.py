"""For both L8000_* and the DCON functions: one owner for each port, and a device server that is cut off."""

import select
import socket
from concurrent.futures import ThreadPoolExecutor

from support import build
from support.dcon_support import buffer, digital_in, fresh_ports, lib, send_receive
from support.l8000_api import ASCII, BusTest, call
from support.tcp_device import plug_cable, pull_cable


class ServerTest(BusTest):
    def setUp(self):
        super().setUp()
        self.server = socket.create_server(("127.0.0.1", 0))
        self.addCleanup(self.server.close)
        self.server.settimeout(30)
        self.url = f"tcp://127.0.0.1:{self.server.getsockname()[1]}"

    def accept(self):
        connection = self.server.accept()[0]
        self.addCleanup(connection.close)
        connection.settimeout(30)
        return connection

    def open_com(self, target):
        port = next(fresh_ports)
        self.addCleanup(lib.Close_Com, port)
        with build.settings(map=f"COM{port}={target}"):
            return lib.Open_Com(port, 9600, 8, 0, 0), port


class OneOwner(ServerTest):
    def check(self, target):
        bus = self.open(port=target)
        self.assertEqual(self.open_com(target)[0], 0xFFFD)
        call("close", bus)
        status, port = self.open_com(target)
        self.assertEqual((status, self.open_com(target)[0]), (0, 0xFFFD))
        with self.fails("E_LINK", target):
            self.open(port=target)
        lib.Close_Com(port)
        self.open(port=target)

    def test_of_a_local_port(self):
        self.check(self.device.path)

    def test_of_a_device_server(self):
        self.check(self.url)


class Outage(ServerTest):
    def check(self, write_in_vain, read):
        first = self.accept()
        pull_cable(first)
        write_in_vain()
        plug_cable(first)
        self.assertEqual(select.select([first], [], [], 2)[0], [], "the failed write arrived after all")
        with ThreadPoolExecutor() as pool:
            reading, second = pool.submit(read), self.accept()
            self.assertEqual(second.recv(100), b"$016\r")
            second.sendall(b"!003C00\r")
            self.assertEqual(reading.result(), 0x3C)

    def test_an_l8000_write_that_timed_out_is_not_delivered_later(self):
        hasty, patient = (self.attach("8050", ASCII, port=self.url, timeout_ms=ms) for ms in (100, 20_000))

        def write():
            with self.fails("E_NO_REPLY"):
                call("write_outputs", hasty, 0xFF)

        self.check(write, lambda: call("read_inputs", patient))

    def test_a_dcon_write_that_timed_out_is_not_delivered_later(self):
        port = self.open_com(self.url)[1]
        self.check(
            lambda: self.assertEqual(send_receive(port, b"@01FF", 100)[0], 15),
            lambda: digital_in(port, 1)[1],
        )

    def test_an_absent_module_does_not_cost_the_connection(self):
        port, connection = self.open_com(self.url)[1], self.accept()
        self.assertEqual(send_receive(port, b"$016", 1000)[0], 15)
        connection.sendall(b"!\r")
        self.assertEqual(lib.Receive_Cmd(port, buffer(), 20_000, 0, None), 0)

    def test_a_close_straight_after_a_send_still_delivers(self):
        port, connection = self.open_com(self.url)[1], self.accept()
        pull_cable(connection)
        self.assertEqual(lib.Send_Cmd(port, b"@0100", 0), 0)
        lib.Close_Com(port)
        plug_cable(connection)
        self.assertEqual(connection.recv(100), b"@0100\r")
