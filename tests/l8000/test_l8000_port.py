"""Opening, sharing, unplugging and closing a port."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor

from support import build
from support.l8000_api import ASCII, READS, RTU, BusTest, Failure, call, line, rtu
from support.pty_device import descriptors_of


class Opening(BusTest):
    def test_open_and_attach_with_a_model_send_nothing(self):
        self.assertEqual(call("get_model", self.attach("L-8063AD", RTU)), ("8063A", 8, 3))
        self.assertEqual(self.device.settle(), [])

    def test_attach_without_a_model_asks(self):
        with self.conversation(
            (line("$1FM"), line("!1F8065AD")), (rtu("01 46 00"), rtu("01 46 00 00804300"))
        ):
            self.assertEqual(call("get_model", self.attach(None, ASCII, 0x1F)), ("8065A", 4, 5))
            self.assertEqual(call("get_model", self.attach(None, RTU)), ("8043", 0, 16))
        self.answer(line("!01PUMP"))
        with self.fails("E_UNSUPPORTED", '"PUMP"'):
            self.attach(None, ASCII)

    def test_bad_opens_name_their_cause(self):
        with self.fails("E_ARGUMENT", "9601 baud"):
            self.open(baud=9601)
        with self.fails("E_ARGUMENT", "timeout"):
            self.open(timeout_ms=0)
        with self.fails("E_ARGUMENT", "tcp://host:port"):
            self.open(port="tcp://127.0.0.1")
        with self.fails("E_LINK", "-missing"):
            self.open(port=self.device.path + "-missing")
        with build.settings(serial_echo="maybe"), self.fails("E_SETTINGS", "FIELDIO_SERIAL_ECHO"):
            self.open()
        self.assertEqual(descriptors_of(self.device.terminal), 1)

    def test_handles_end_with_their_bus(self):
        bus = self.open()
        kept, detached = (call("attach", bus, 1, "8053", ASCII) for _ in range(2))
        call("detach", detached)
        for name, handle in [("read_inputs", detached), ("read_inputs", bus), ("close", kept)]:
            with self.fails("E_HANDLE"):
                call(name, handle)
        call("close", bus)
        for name, handle in [("read_inputs", kept), ("close", bus)]:
            with self.fails("E_HANDLE"):
                call(name, handle)
        self.assertEqual(descriptors_of(self.device.terminal), 1)

    def test_closing_under_a_waiting_call_lets_it_finish(self):
        bus, asked, closed = self.open(), threading.Event(), threading.Event()

        def script(request):
            asked.set()
            closed.wait(30)
            yield READS[ASCII][1]

        self.device.script = script
        with ThreadPoolExecutor() as pool:
            reading = pool.submit(call, "read_inputs", call("attach", bus, 1, "8053", ASCII))
            self.assertTrue(asked.wait(30))
            call("close", bus)
            closed.set()
            self.assertEqual(reading.result(), 0x3A7C)
        self.assertEqual(descriptors_of(self.device.terminal), 1)


class Sharing(BusTest):
    def test_every_name_of_a_port_shares_one_descriptor_and_each_bus_keeps_its_rate(self):
        with build.settings(map=f"COM7={self.device.path}"):
            names = {self.device.path: 1200, self.device.terminal: 9600, "COM7": 57600}
            buses = {self.open(port=name, baud=baud): baud for name, baud in names.items()}
        self.answer(READS[ASCII][1])
        for bus, baud in buses.items():
            self.assertEqual(descriptors_of(self.device.terminal), 2)
            self.assertEqual(call("read_inputs", call("attach", bus, 1, "8053", ASCII)), 0x3A7C)
            self.assertEqual(self.device.baud, baud)
            call("close", bus)
        self.assertEqual(descriptors_of(self.device.terminal), 1)

    def test_threads_never_interleave(self):
        """Two requests in flight would reach the script as one, or swap their replies."""
        replies = {line(f"$0{address}6"): line(f"!0{address}0{address}00") for address in range(1, 5)}
        replies |= {
            rtu(f"0{unit} 01 0020 0010"): rtu(f"0{unit} 01 02 0{unit}0{unit}") for unit in range(5, 9)
        }
        self.device.script = lambda request: [replies[request][:3], 0.0005, replies[request][3:]]
        buses = [self.open(), self.open(port=self.device.terminal)]

        def poll(address):
            module = call("attach", buses[address % 2], address, "8053", ASCII if address < 5 else RTU)
            return {call("read_inputs", module) for _ in range(40)}

        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(pool.map(poll, range(1, 9))), [{0x101 * n} for n in range(1, 9)])
        self.assertEqual(len(self.device.settle()), 320)


class Healing(BusTest):
    def test_an_unplugged_adapter_is_released_and_works_once_it_is_back(self):
        for protocol, (_, reply) in READS.items():
            module, terminal = self.attach("8053", protocol, baud=19200), self.device.terminal
            self.answer(reply)
            call("read_inputs", module)
            self.device.unplug()
            for _ in range(2):
                with self.fails("E_LINK", self.device.path):
                    call("read_inputs", module)
                self.assertEqual(descriptors_of(terminal), 0)
            self.device.plug()
            self.assertEqual(call("read_inputs", module), 0x3A7C)
            self.assertEqual(self.device.baud, 19200)

    def test_replugging_between_calls_costs_no_call(self):
        module = self.attach("8053", ASCII)
        self.answer(READS[ASCII][1])
        self.device.unplug()
        self.device.plug()
        self.assertEqual(call("read_inputs", module), 0x3A7C)

    def test_unplugging_ends_a_call_that_is_waiting(self):
        module, asked = self.attach("8053", ASCII), threading.Event()
        self.device.script = lambda request: asked.set() or []
        with ThreadPoolExecutor() as pool:
            reading = pool.submit(call, "read_inputs", module)
            self.assertTrue(asked.wait(30))
            self.device.unplug()
            with self.assertRaisesRegex(Failure, "E_LINK"):
                reading.result()

    def test_a_device_server_that_hangs_up_is_called_again(self):
        request, reply = READS[RTU]
        with socket.create_server(("127.0.0.1", 0)) as server, ThreadPoolExecutor() as pool:
            server.settimeout(30)
            module = self.attach("8053", RTU, port=f"tcp://127.0.0.1:{server.getsockname()[1]}")
            server.accept()[0].close()
            for _ in range(2):
                reading = pool.submit(call, "read_inputs", module)
                with server.accept()[0] as connection:
                    self.assertEqual(connection.recv(100), request)
                    connection.sendall(reply)
                    self.assertEqual(reading.result(), 0x3A7C)
