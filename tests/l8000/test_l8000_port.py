"""Opening, sharing, unplugging and closing a port."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import build
from support.l8000_api import ASCII, READS, RTU, call, line, rtu
from support.library import ARGUMENT, HANDLE, LINK, SETTINGS, UNSUPPORTED, fails
from support.pty_device import descriptors_of


def test_open_and_attach_with_a_model_send_nothing(device):
    assert call("get_model", device.attach("L-8063AD", RTU)) == ("8063A", 8, 3)
    assert device.settle() == []


def test_attach_without_a_model_asks(device):
    with device.conversation((line("$1FM"), line("!1F8065AD")), (rtu("01 46 00"), rtu("01 46 00 00804300"))):
        assert call("get_model", device.attach(None, ASCII, 0x1F)) == ("8065A", 4, 5)
        assert call("get_model", device.attach(None, RTU)) == ("8043", 0, 16)
    device.answer(line("!01PUMP"))
    with fails(UNSUPPORTED, '"PUMP"'):
        device.attach(None, ASCII)


def test_bad_opens_name_their_cause(device):
    with fails(ARGUMENT, "9601 baud"):
        device.open(baud=9601)
    with fails(ARGUMENT, "timeout"):
        device.open(timeout_ms=0)
    with fails(ARGUMENT, "tcp://host:port"):
        device.open(port="tcp://127.0.0.1")
    with fails(LINK, "-missing"):
        device.open(port=device.path + "-missing")
    with build.settings(serial_echo="maybe"), fails(SETTINGS, "FIELDIO_SERIAL_ECHO"):
        device.open()
    assert descriptors_of(device.terminal) == 1


def test_handles_end_with_their_bus(device):
    bus = device.open()
    kept, detached = (call("attach", bus, 1, "8053", ASCII) for _ in range(2))
    call("detach", detached)
    for name, handle in [("read_inputs", detached), ("read_inputs", bus), ("close", kept)]:
        with fails(HANDLE):
            call(name, handle)
    call("close", bus)
    for name, handle in [("read_inputs", kept), ("close", bus)]:
        with fails(HANDLE):
            call(name, handle)
    assert descriptors_of(device.terminal) == 1


def test_closing_under_a_waiting_call_lets_it_finish(device):
    bus, asked, closed = device.open(), threading.Event(), threading.Event()

    def script(request):
        asked.set()
        closed.wait(30)
        yield READS[ASCII][1]

    device.script = script
    with ThreadPoolExecutor() as pool:
        reading = pool.submit(call, "read_inputs", call("attach", bus, 1, "8053", ASCII))
        assert asked.wait(30)
        call("close", bus)
        closed.set()
        assert reading.result() == 0x3A7C
    assert descriptors_of(device.terminal) == 1


def test_every_name_of_a_port_shares_one_descriptor_and_each_bus_keeps_its_rate(device):
    with build.settings(map=f"COM7={device.path}"):
        names = {device.path: 1200, device.terminal: 9600, "COM7": 57600}
        buses = {device.open(port=name, baud=baud): baud for name, baud in names.items()}
    device.answer(READS[ASCII][1])
    for bus, baud in buses.items():
        assert descriptors_of(device.terminal) == 2
        assert call("read_inputs", call("attach", bus, 1, "8053", ASCII)) == 0x3A7C
        assert device.baud == baud
        call("close", bus)
    assert descriptors_of(device.terminal) == 1


def test_threads_never_interleave(device):
    """Two requests in flight would reach the script as one, or swap their replies."""
    replies = {line(f"$0{address}6"): line(f"!0{address}0{address}00") for address in range(1, 5)}
    replies |= {rtu(f"0{unit} 01 0020 0010"): rtu(f"0{unit} 01 02 0{unit}0{unit}") for unit in range(5, 9)}
    device.script = lambda request: [replies[request][:3], 0.0005, replies[request][3:]]
    buses = [device.open(), device.open(port=device.terminal)]

    def poll(address):
        module = call("attach", buses[address % 2], address, "8053", ASCII if address < 5 else RTU)
        return {call("read_inputs", module) for _ in range(40)}

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(poll, range(1, 9))) == [{0x101 * n} for n in range(1, 9)]
    assert len(device.settle()) == 320


@pytest.mark.parametrize("protocol", READS)
def test_an_unplugged_adapter_is_released_and_works_once_it_is_back(device, protocol):
    module, terminal = device.attach("8053", protocol, baud=19200), device.terminal
    device.answer(READS[protocol][1])
    call("read_inputs", module)
    device.unplug()
    for _ in range(2):
        with fails(LINK, device.path):
            call("read_inputs", module)
        assert descriptors_of(terminal) == 0
    device.plug()
    assert (call("read_inputs", module), device.baud) == (0x3A7C, 19200)


def test_replugging_between_calls_costs_no_call(device):
    module = device.attach("8053", ASCII)
    device.answer(READS[ASCII][1])
    device.unplug()
    device.plug()
    assert call("read_inputs", module) == 0x3A7C


def test_unplugging_ends_a_call_that_is_waiting(device):
    module, asked = device.attach("8053", ASCII), threading.Event()
    device.script = lambda request: asked.set() or []
    with ThreadPoolExecutor() as pool:
        reading = pool.submit(call, "read_inputs", module)
        assert asked.wait(30)
        device.unplug()
        with fails(LINK):
            reading.result()


def test_a_device_server_that_hangs_up_is_called_again(device):
    request, reply = READS[RTU]
    with socket.create_server(("127.0.0.1", 0)) as server, ThreadPoolExecutor() as pool:
        server.settimeout(30)
        module = device.attach("8053", RTU, port=f"tcp://127.0.0.1:{server.getsockname()[1]}")
        server.accept()[0].close()
        for _ in range(2):
            reading = pool.submit(call, "read_inputs", module)
            with server.accept()[0] as connection:
                assert connection.recv(100) == request
                connection.sendall(reply)
                assert reading.result() == 0x3A7C
