"""Threads that each have a device of their own on one module, in calls that take several exchanges."""

import contextlib
import time
from concurrent.futures import ThreadPoolExecutor

from support.hei_api import Buffer, Device, Exports, Numbers, Transport, reply_to, word
from support.hei_erm import ErmMailbox
from support.library import lib
from support.udp_device import UdpDevice

hei = Exports(lib)


class Erm(ErmMailbox):
    """A base with an ERM, each of whose slaves answers a write with its own number and what it was sent."""

    def answer(self, request, payload):
        return bytes([0, 0, self.ram[0x36]]) + payload[1:]


def in_threads(script, count, work):
    """Runs `work(number, device)` for `count` devices on one module, all at once."""
    with UdpDevice(script) as module, contextlib.ExitStack() as stack, ThreadPoolExecutor(count) as pool:
        devices = [Device().aim(module.host, module.port) for _ in range(count)]
        for device in devices:
            assert hei.HEIOpenDevice(Transport(4, 3), device, 3, 5000, 5, 0) == 0
            stack.callback(hei.HEICloseDevice, device)
        return list(pool.map(work, range(count), devices))


def test_each_slave_of_an_erm_gets_its_own_outputs():
    def write(number, device):
        device.UseProxy, device.ProxyDevNum, answer = 1, number, Buffer(2)
        status = hei.HEIWriteIO(device, bytes([0xA0 + number]), 1, answer, word(2))
        return status, answer.value.hex()

    assert in_threads(Erm(), 4, write) == [(0, f"0{each}a{each}") for each in range(4)]


def test_transfers_through_an_erms_mailbox_do_not_mix():
    def write_and_read(number, device):
        data = Buffer(1)
        written = hei.HEIWriteERMData(device, 0, 1, 2, bytes([0xA0 + number]), 1, number)
        return written, hei.HEIReadERMData(device, 0, 1, 2, data, 1, number), data.value[0]

    assert in_threads(Erm(), 4, write_and_read) == [(0, 0, 0xA0 + each) for each in range(4)]


def test_writes_to_points_of_one_byte_do_not_undo_each_other():
    points = bytearray(1)

    def plc(request):
        time.sleep(0.005)
        points[:] = request[17:] or points
        return [reply_to(request, "201900000000"), reply_to(request, b"\x22\x19\0\0" + points)]

    def switch_on(number, device):
        return hei.fieldio_hei_write_plc(device, b"C10%d" % number, Numbers("H", 1), 1)

    assert (in_threads(plc, 8, switch_on), points[0]) == ([0] * 8, 0xFF)
