"""The HEI API on real sockets and ptys: waiting, threads, descriptors, the trace, the serial transport."""

import os
import re
import socket
import struct
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import build
from support.hei_api import (
    INVALID_DEVICE,
    TIMEOUT,
    Buffer,
    Device,
    Exports,
    Numbers,
    Transport,
    hello,
    pointers,
    reply_to,
    socket_address,
    stray_for,
    word,
)
from support.pty_device import PtyDevice
from support.scripted import silence
from support.udp_device import UdpDevice

PATIENCE = 30_000
hei = Exports(build.library())


def descriptors():
    return len(os.listdir("/proc/self/fd"))


def read_io(device):
    data, size = Buffer(8), word(8)
    status = hei.HEIReadIO(device, data, size)
    return status, data.value[: size.number] if status == 0 else None


def answering(data):
    return lambda request: [reply_to(request, b"\0\0" + data)]


@pytest.fixture
def start(stack):
    return lambda script: stack.enter_context(UdpDevice(script))


@pytest.fixture
def open_device(stack):
    def open_device(module, timeout=PATIENCE, transport=None):
        device = Device().aim(module.host, module.port)
        assert hei.HEIOpenDevice(transport or Transport(4, 3), device, 3, timeout, 0, 0) == 0, (
            build.last_error()
        )
        stack.callback(hei.HEICloseDevice, device)
        return device

    return open_device


def test_01_waiting_takes_no_processor_time(start, open_device):
    device = open_device(start(silence), timeout=1000)
    before = time.thread_time()
    assert hei.HEIPetDevice(device) == TIMEOUT
    assert time.thread_time() - before < 0.05


def test_02_a_port_that_refuses_is_no_success():
    # Connected to itself, it keeps the port but refuses every other sender.
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as closed:
        closed.bind(("127.0.0.1", 0))
        closed.connect(closed.getsockname())
        device = Device().aim(*closed.getsockname())
        assert hei.HEIOpenDevice(Transport(4, 3), device, 3, 20, 2, 0) == 0
        assert read_io(device) == (TIMEOUT, None)
        hei.HEICloseDevice(device)


def test_18_threads_that_open_and_poll_each_get_their_own_module(start, open_device):
    modules = [start(answering(bytes([number]))) for number in range(8)]

    def work(module):
        results = set()
        for _ in range(20):
            device = open_device(module)
            results |= {read_io(device) for _ in range(5)}
            hei.HEICloseDevice(device)
        return results

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, modules)) == [{(0, bytes([number]))} for number in range(8)]


def test_18_threads_that_share_a_device_each_get_their_own_reply(start, open_device):
    device = open_device(start(lambda request: [reply_to(request, b"\0\0" + request[10:])] * 2))

    def echo(number):
        data = Numbers("I", 0)
        return hei.HEIWriteIO(device, struct.pack("I", number), 4, data, word(4)), data.number

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(echo, range(400))) == [(0, number) for number in range(400)]
    assert device.LatePacketCount == 399


def test_20_opening_again_leaks_no_socket(start, open_device):
    module = start(answering(b"a"))
    device = open_device(module)
    before, copies = descriptors(), [Device().aim(module.host, module.port) for _ in range(50)]
    for each in [device] * 50 + copies:
        assert hei.HEIOpenDevice(Transport(4, 3), each, 3, PATIENCE, 0, 0) == 0
    assert descriptors() == before
    assert read_io(device) == (0, b"a")
    for each in [device, *copies]:
        hei.HEICloseDevice(each)
    assert descriptors() == before - 1


def test_20_closing_after_a_failed_open_closes_nothing():
    device, before = Device().aim("127.0.0.1"), descriptors()
    device.Address[19] = 1
    assert hei.HEIOpenDevice(Transport(4, 3), device, 3, 50, 0, 0) == 0x8008
    assert (hei.HEICloseDevice(device), descriptors()) == (0, before)


def test_a_slow_module_holds_up_no_other_and_may_be_closed_meanwhile(start, open_device):
    asked, released = threading.Event(), threading.Event()

    def slowly(request):
        asked.set()
        released.wait(30)
        return answering(b"slow")(request)

    slow, quick = open_device(start(slowly)), open_device(start(answering(b"quick")))
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(read_io, slow)
        asked.wait(30)
        assert read_io(quick) == (0, b"quick")
        assert (hei.HEICloseDevice(slow), hei.HEIPetDevice(slow)) == (0, INVALID_DEVICE)
        assert not waiting.done()
        released.set()
        assert waiting.result() == (0, b"slow")


def test_a_struct_saved_by_another_process_is_refused_until_it_is_opened(start, open_device):
    module = start(answering(b"a"))
    ours = open_device(module)
    # The other process opens devices until it holds the very handle that is live here.
    program = f"""
from support.hei_api import *
from support import build
hei, device = Exports(build.library()), Device().aim("{module.host}", {module.port})
while device._dwParam != {ours._dwParam}:
    assert hei.HEIOpenDevice(Transport(4, 3), device, 3, 50, 0, 0) == 0
print(bytes(device).hex())
"""
    saved = subprocess.check_output([sys.executable, "-c", program], text=True, timeout=120)
    theirs = Device.from_buffer_copy(bytes.fromhex(saved))
    assert (hei.HEIPetDevice(theirs), hei.HEICloseDevice(theirs)) == (INVALID_DEVICE, INVALID_DEVICE)
    assert module.settle() == []
    assert hei.HEIOpenDevice(Transport(4, 3), theirs, 3, PATIENCE, 0, 0) == 0
    assert (read_io(theirs), hei.HEICloseDevice(theirs), read_io(ours)) == ((0, b"a"), 0, (0, b"a"))


def test_a_sweep_asks_every_module_before_any_answers(start, open_device):
    everyone_asked = threading.Barrier(16, timeout=30)

    def script(number):
        return lambda request: (everyone_asked.wait(), answering(bytes([number]))(request))[1]

    devices = [open_device(start(script(number))) for number in range(16)]
    buffers, statuses = [Buffer(1) for _ in devices], Numbers("i", *[-1] * 16)
    hei.HEIReadIOEx(pointers(*devices), pointers(*buffers), Numbers("H", *[1] * 16), statuses, 16)
    assert (statuses.numbers, [each.value[0] for each in buffers]) == ([0] * 16, list(range(16)))


def test_a_found_module_opens_as_it_is_and_the_source_address_is_bound(start, stack):
    module = start(lambda request: [reply_to(request, hello(2) if request[9] == 5 else "000007")])
    transport, source = Transport(4, 3), Buffer(socket_address("127.0.0.77", 0))
    device, count = Device(), word(1)
    assert hei.HEIOpenTransport(transport, 3, source) == 0
    stack.callback(hei.HEISetQueryTimeout, hei.HEISetQueryTimeout(2000))
    with build.settings(map=f"broadcast={module.host}:{module.port}"):
        assert (hei.HEIQueryDevices(transport, device, count, 3), count.number) == (0, 1)
    assert (bytes(device.Address), module.sender[0]) == (
        socket_address(module.host, module.port),
        "127.0.0.77",
    )
    assert hei.HEIOpenDevice(transport, device, 3, PATIENCE, 0, 0) == 0
    assert (read_io(device), module.sender[0]) == ((0, b"\x07"), "127.0.0.77")
    hei.HEICloseDevice(device)


def test_the_trace_shows_frames_and_calls_but_no_key(start, open_device, tmp_path):
    module, key = start(lambda request: [reply_to(request, "0000")] * 2), b"\x91\x92\x93"
    transport = Transport(4, 3)
    transport.set_key(key)
    path = tmp_path / "trace.log"
    with build.settings(trace=str(path)):
        device = open_device(module, transport=transport)
    assert hei.HEIWriteSetupData(device, 0x8014, b"\x01\0\0\0" + key + bytes(57), 64) == 0
    assert hei.HEIPetDevice(device) == 0
    trace = path.read_text()
    open_device(module)
    assert re.search(rf"sent 127.0.0.1:{module.port}: 48 41 50 .* 02 00 14 00\n", trace)
    assert re.search(r"received .* 02 00 00 00\n.*HEIPetDevice\(pDevice 127.0.0.1:\d+\) = 0\n", trace)
    assert "** ** **" in trace
    assert "91 92 93" not in trace


def test_the_trace_of_a_search_by_key_shows_no_key(start, stack, tmp_path):
    module, path = start(silence), tmp_path / "trace.log"
    stack.callback(hei.HEISetQueryTimeout, hei.HEISetQueryTimeout(0))
    with build.settings(map=f"broadcast={module.host}:{module.port}", trace=str(path)):
        assert hei.HEIQueryDeviceData(Transport(4, 3), Device(), word(1), 3, 0x14, b"\x91\x92\x93", 3) == 0
    assert re.search(r"sent \S+ 48 41 50 .. ..( \*\*)+\n", path.read_text())


def test_an_empty_datagram_before_the_first_request_is_skipped(start, open_device):
    module, transport = start(silence), Transport(4, 3)
    source = Buffer(socket_address("127.0.0.78", module.port))
    assert hei.HEIOpenTransport(transport, 3, source) == 0
    device = open_device(module, timeout=200, transport=transport)
    module.socket.sendto(b"", ("127.0.0.78", module.port))
    assert hei.GetResponse(device, Buffer(32), Numbers("i", 32), 0, 1, 0) == TIMEOUT, build.last_error()


@pytest.fixture
def open_line(stack):
    def open_line(script, timeout=PATIENCE, retries=0):
        line, transport, device = stack.enter_context(PtyDevice(script)), Transport(32, 4), Device()
        device.Address[:8] = struct.pack("<4BI", 3, 8, 0, 0, 115_200)
        assert hei.HEIOpenTransport(transport, 3, None) == 0
        with build.settings(map=f"COM3={line.path}"):
            assert hei.HEIOpenDevice(transport, device, 3, timeout, retries, 0) == 0, build.last_error()
        stack.callback(hei.HEICloseDevice, device)
        return device, line

    return open_line


def test_frames_are_the_same_and_the_line_is_set_up_from_the_address(open_line):
    device, line = open_line(answering(b"io"))
    assert (read_io(device), line.baud) == ((0, b"io"), 115_200)
    assert [(each[:3] + each[5:]).hex() for each in line.requests] == ["484150e770010007"]


def test_noise_echo_and_late_frames_are_skipped_and_a_reply_may_come_in_pieces(open_line):
    def script(request):
        yield (
            b"\0HHAHAP\1\2\3\4\xff\xff"
            + request
            + stray_for(request, "0000ff")
            + reply_to(request, "201900000000")
        )
        for byte in reply_to(request, "221900003412"):
            yield from (bytes([byte]), 0.001)

    (device, _), data = open_line(script), Buffer(2)
    for _ in range(2):
        assert (hei.HEICCMRequest(device, 0, 0x31, 0x401, 2, data), data.value) == (0, b"\x34\x12")
    assert device.LatePacketCount == 2


def test_a_reply_that_stops_short_gives_109_and_the_next_call_works(open_line):
    device, line = open_line(lambda request: [reply_to(request, "00000102")[:-1]], timeout=2000)
    assert read_io(device) == (109, None)
    line.script, device.Timeout = answering(b"next"), PATIENCE
    assert read_io(device) == (0, b"next")


def test_silence_is_retried_and_times_out(open_line):
    device, line = open_line(silence, timeout=20, retries=2)
    assert (read_io(device), device.RetryCount) == ((TIMEOUT, None), 2)
    assert b"".join(line.settle()).count(b"HAP") == 3


def test_an_adapter_that_was_replugged_works_again(open_line):
    device, line = open_line(answering(b"io"))
    line.unplug()
    assert read_io(device)[0] != 0
    line.plug()
    assert read_io(device) == (0, b"io")


def test_a_missing_port_is_an_invalid_device(tmp_path):
    device = Device()
    device.Address[:8] = struct.pack("<4BI", 3, 8, 0, 0, 9600)
    with build.settings(map=f"COM3={tmp_path}/absent"):
        assert hei.HEIOpenDevice(Transport(32, 4), device, 3, 50, 0, 0) == INVALID_DEVICE
    assert "No such file" in build.last_error()
