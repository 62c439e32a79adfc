"""Plain Modbus devices, against pymodbus's TCP server and its RTU server."""

import asyncio
import contextlib
import ctypes
import json
import math
import os
import select
import socket
import threading
import tty

import pytest
from pymodbus.server import ModbusSerialServer, ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

from support import build
from support.device_api import try_open
from support.library import ARGUMENT, NO_REPLY, OK, REFUSED, UNSUPPORTED, lib
from support.points_api import get_many, opened
from support.pty_device import PtyDevice
from support.tool_process import tool, tool_json, watching

COILS, INPUTS, HOLDING, INPUT_REGISTERS = 1, 2, 3, 4


def unit(number):
    """It has no holding registers from 400 to 499."""
    bits = [[SimData(0, count=2400, values=False, datatype=DataType.BITS)] for _ in range(2)]
    words = [SimData(first, count=400, values=0, datatype=DataType.REGISTERS) for first in (0, 500, 0)]
    return SimDevice(number, (*bits, words[:2], words[2:]))


@contextlib.contextmanager
def null_modem():
    """Two terminals that are wired to each other."""
    ends, (stop, stopper) = [os.openpty(), os.openpty()], os.pipe()
    masters = [master for master, _ in ends]
    for _, terminal in ends:
        tty.setraw(terminal)

    def copy():
        while stop not in (ready := select.select([*masters, stop], [], [])[0]):
            for master in ready:
                os.write(masters[1 - masters.index(master)], os.read(master, 4096))

    thread = threading.Thread(target=copy)
    thread.start()
    try:
        yield [os.ttyname(terminal) for _, terminal in ends]
    finally:
        os.write(stopper, b"x")
        thread.join()
        for descriptor in (*ends[0], *ends[1], stop, stopper):
            os.close(descriptor)


class Server:
    """Units 1 and 7. `requests` has each request's function, address and count."""

    def __init__(self, stack, is_tcp):
        self.loop, self.requests, self.stack = asyncio.new_event_loop(), [], stack
        thread = threading.Thread(target=self.loop.run_forever)
        thread.start()
        stack.callback(thread.join)
        stack.callback(self.loop.call_soon_threadsafe, self.loop.stop)
        theirs, ours = (None, None) if is_tcp else stack.enter_context(null_modem())
        self.server = self.run(self.start(theirs))
        stack.callback(lambda: self.run(self.server.shutdown()))
        port = is_tcp and self.server.transport.sockets[0].getsockname()[1]
        self.url = f"modbus://127.0.0.1:{port}?" if is_tcp else f"modbus+rtu:{ours}?baud=115200&parity=even&"
        self.url += "timeout=20s"

    async def start(self, terminal):
        def note(is_reply, pdu):
            if not is_reply:
                self.requests.append(
                    (pdu.function_code, pdu.address, pdu.count or len(pdu.bits or pdu.registers))
                )
            return pdu

        units = [unit(1), unit(7)]
        if terminal:
            server = ModbusSerialServer(units, port=terminal, baudrate=115200, trace_pdu=note)
        else:
            server = ModbusTcpServer(units, address=("127.0.0.1", 0), trace_pdu=note)
        await server.serve_forever(background=True)
        return server

    def run(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self.loop).result(30)

    def put(self, table, address, values, number=1):
        self.run(self.server.async_setValues(number, table, address, values))

    def get(self, table, address, count=1):
        return self.run(self.server.async_getValues(1, table, address, count))[:count]

    def open(self, options=""):
        return self.stack.enter_context(opened(self.url + options))

    def taken(self):
        requests, self.requests = self.requests, []
        return requests


@pytest.fixture(params=["tcp", "rtu"])
def server(request, stack):
    return Server(stack, request.param == "tcp")


def test_the_four_tables_and_each_unit_are_apart(server):
    first, seventh, family = server.open(), server.open("&unit=7"), ctypes.c_uint32()
    assert (lib.fieldio_family(first.handle, ctypes.byref(family)), family.value, server.taken()) == (
        OK,
        5,
        [],
    )
    server.put(COILS, 5, [True])
    server.put(INPUTS, 3, [True])
    server.put(HOLDING, 100, [65535])
    server.put(INPUT_REGISTERS, 7, [12])
    server.put(HOLDING, 100, [70], number=7)
    names = ["CO5", "CO3", "di3", "DI3.active", "DI5", "HR100", "HR100.int", "HR7", "IR7"]
    assert [first[name] for name in names] == first.many(names) == [1, 0, 1, 1, 0, 65535, -1, 0, 12]
    assert get_many([(seventh, "HR100"), (first, "HR100")]) == ([OK, OK], [70, 65535])
    assert lib.fieldio_feed_watchdog(first.handle) == UNSUPPORTED


@pytest.mark.parametrize(
    ("options", "words"), [("", [1, 2, 0xC020, 0]), ("&words=low-first", [2, 1, 0, 0xC020])]
)
def test_two_words_go_in_one_request_and_in_the_urls_order(server, options, words):
    device = server.open(options)
    device["HR10.u32"], device["HR12.float"] = 65538, -2.5
    assert server.get(HOLDING, 10, 4) == words
    assert [request for request in server.taken() if request[0] > 4] == [(16, 10, 2), (16, 12, 2)]
    assert device.many(["HR12.float", "HR10.u32"]) == [-2.5, 65538]
    device["HR12.float"] = -0.0
    assert str(device["HR12.float"]) == "-0.0"


@pytest.mark.parametrize(
    ("names", "requests"),
    [
        (["HR2", "HR0", "HR1", "HR1.int"], [(3, 0, 3)]),
        (
            ["HR399", "HR500", "HR502", "IR3.float", "IR4.u32"],
            [(3, 399, 1), (3, 500, 1), (3, 502, 1), (4, 3, 3)],
        ),
        ([f"HR{address}" for address in range(300)], [(3, 0, 125), (3, 125, 125), (3, 250, 50)]),
        ([f"HR{address}.float" for address in range(0, 128, 2)], [(3, 0, 124), (3, 124, 4)]),
        (
            [f"CO{address}" for address in range(2001)] + ["DI0", "DI2"],
            [(1, 0, 2000), (1, 2000, 1), (2, 0, 1), (2, 2, 1)],
        ),
    ],
    ids=range(5),
)
def test_reads_are_few_and_span_nothing_that_was_not_asked_for(server, names, requests):
    assert (server.open().many(names), server.taken()) == ([0] * len(names), requests)


def test_writes_keep_their_order_and_touch_nothing_else(server):
    device = server.open()
    floats = [(f"HR{address}.float", 1) for address in range(100, 226, 2)]
    assert (
        device.set_many(
            [("HR5", 7), ("HR6.int", -2), ("HR8", 9), ("CO1", 1), ("CO2", 1), ("CO4", 1), *floats]
        )
        == OK
    )
    writes = [request[:2] for request in server.taken() if request[0] > 4]
    assert writes == [(16, 5), (6, 8), (15, 1), (5, 4), (16, 100), (16, 222)]
    assert (server.get(HOLDING, 5, 4), server.get(COILS, 0, 6)) == ([7, 65534, 0, 9], [0, 1, 1, 0, 1, 0])
    bad = [
        ("DI0", 1),
        ("IR0", 1),
        ("HR0", -1),
        ("HR65536", 0),
        ("HR65535.u32", 0),
        ("HR0.bcd", 0),
        ("CO0", 2),
    ]
    assert ([device.set(*change) for change in bad], server.taken()) == ([ARGUMENT] * len(bad), [])


def test_an_exception_fails_its_own_points_alone(server):
    device = server.open()
    statuses, values = get_many([(device, "HR450"), (device, "HR500")])
    assert (statuses, math.isnan(values[0]), values[1]) == ([REFUSED, OK], True, 0)
    assert "address" in build.last_error().lower()
    assert device.set("HR450", 1) == REFUSED


def test_the_tool_and_a_plant_file_need_nothing_more(server, tmp_path):
    tool("write", server.url, "CO0-CO2=on", "HR100=2000,0x10", "HR102.float=0.1")
    read = tool_json("read", server.url, "CO2-CO3", "HR100:2", "HR102.float")
    assert list(read.items())[1:] == [
        ("CO2", True),
        ("CO3", False),
        ("HR100", 2000),
        ("HR101", 16),
        ("HR102.float", 0.1),
    ]
    assert "HR0" in tool("read", server.url, code=2).stderr
    plant = tmp_path / "plant.toml"
    signals = 'pump = "meter.CO1"\nlevel = { point = "meter.HR100", scale = 0.025, offset = 1 }'
    plant.write_text(f'format = 1\n[devices]\nmeter = "{server.url}"\n[signals]\n{signals}\n')
    assert tool_json("--plant", str(plant), "read", "pump", "level") == {"pump": True, "level": 51.0}


def test_watch_needs_nothing_more(server):
    server.put(HOLDING, 3, [41])
    with watching(server.url, "HR3", "--json") as watch:
        events = [json.loads(watch.stdout.readline()) for _ in range(2)]
    assert [(event["channel"], event["value"]) for event in events] == [(None, "Modbus device"), ("HR3", 41)]


def test_opening_makes_no_connection():
    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        opened(f"modbus://127.0.0.1:{listener.getsockname()[1]}"),
    ):
        assert select.select([listener], [], [], 0)[0] == []


@pytest.mark.parametrize(("name", "value"), [("CO5", 1), ("HR100", 7)])
def test_an_adapters_echo_acknowledges_no_write(name, value):
    adapter = PtyDevice(lambda request: [request])
    with contextlib.closing(adapter), opened(f"modbus+rtu:{adapter.path}?timeout=50") as device:
        assert device.set(name, value) == NO_REPLY


@pytest.mark.parametrize("options", ["unit=0", "unit=248", "parity=mark", "words=big", "stop_bits=3"])
def test_a_bad_url_is_refused(options, tmp_path):
    assert try_open(f"modbus+rtu:{tmp_path}/port?{options}")[0] == ARGUMENT
    assert options.split("=")[0] in build.last_error()
