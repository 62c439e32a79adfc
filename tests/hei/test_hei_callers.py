"""What real Visual Basic, Delphi and C++ programs do to the HEI API, and structs that are forged or stale."""

import ctypes
import mmap
import random

import pytest

from support import build
from support.hei_api import (
    INVALID_DEVICE,
    NO_RESPONSE,
    PORT,
    TIMEOUT,
    Buffer,
    Device,
    Handler,
    MemRef,
    Numbers,
    Transport,
    hello,
    pointers,
    reply_to,
    socket_address,
    stray_for,
    unscramble,
    word,
)
from support.hei_network import BROADCAST, Reply, last_error

SIZE = ctypes.sizeof(Device)


def junk(seed):
    return Device.from_buffer_copy(random.Random(seed).randbytes(SIZE))


@pytest.fixture
def reaches(hei, network):
    """Gives the host that a call on a device goes to."""

    def reaches(device):
        network.answer("0000")
        assert hei.HEIPetDevice(device) == 0, last_error()
        return network.sent[0].host

    return reaches


@pytest.fixture
def is_refused(hei, network):
    def is_refused(device):
        network.answer("0000")
        return (hei.HEIPetDevice(device), network.sent) == (INVALID_DEVICE, [])

    return is_refused


def test_the_struct_moves_between_calls(hei, open_device, reaches, is_refused):
    devices = [open_device(Device().aim(f"127.0.0.{number}")) for number in (2, 3)]
    saved = [bytes(device) for device in devices]
    for device in devices:
        ctypes.memset(ctypes.byref(device), 0xCC, SIZE)
    for index in (0, 1, 1, 0):
        temporary = Buffer(saved[index])
        assert reaches(temporary) == f"127.0.0.{index + 2}"
        saved[index] = temporary.value
    assert hei.HEICloseDevice(Buffer(saved[0])) == 0
    assert is_refused(Buffer(saved[0]))
    assert reaches(Buffer(saved[1])) == "127.0.0.3"


def test_one_variable_opens_many_devices_that_are_copied_away(open_device, reaches):
    scratch = Device()
    kept = [open_device(scratch.aim(f"127.0.0.{number}")).copy() for number in (2, 3, 4)]
    assert list(map(reaches, kept)) == ["127.0.0.2", "127.0.0.3", "127.0.0.4"]


def test_a_parallel_reply_is_collected_through_a_copy(hei, network, device, open_device):
    device.ParallelPackets = 1
    network.answer("000007")
    assert hei.HEIReadIO(device, Buffer(8), word(8)) == NO_RESPONSE
    moved, data, size = device.copy(), Buffer(32), Numbers("i", 32)
    open_device(device)
    assert hei.HEIGetResponse(moved, data, size, 1) == 0
    assert data.value[9 : size.number].hex() == "000007"


def test_private_fields_hold_junk_before_opening(open_device, reaches):
    for seed in range(20):
        device = junk(seed).aim("127.0.0.2")
        own = (device.wParam, device.dwParam)
        assert reaches(open_device(device)) == "127.0.0.2"
        assert (device.wParam, device.dwParam) == own
        assert (device.RetryCount, device.UseProxy, bytes(device.Reserved)) == (0, 0, bytes(44))


@pytest.mark.parametrize("host", ("127.0.0.1", "127.0.0.2"))
def test_opening_a_copy_of_an_open_device_leaves_that_one_open(hei, device, open_device, reaches, host):
    other = open_device(device.copy().aim(host))
    assert reaches(other) == host
    assert hei.HEICloseDevice(other) == 0
    assert reaches(device) == "127.0.0.1"


def test_a_device_is_built_by_hand(network, open_device, reaches):
    by_address, by_mac = Device(), Device()
    by_address.Address[:] = socket_address("127.0.0.9", 1234)
    assert (reaches(open_device(by_address)), network.sent[0].port) == ("127.0.0.9", 1234)
    by_mac.ENetAddress[:] = bytes.fromhex("00e062aabbcc")
    assert (reaches(open_device(by_mac, addressed=1)), network.sent[0].port) == (BROADCAST, PORT)
    assert network.payloads == ["1500e062aabbcc1400"]


def test_closing_is_forgiving(hei, transport, device, reaches):
    assert [hei.HEICloseDevice(None), hei.HEICloseDevice(Device())] == [INVALID_DEVICE, 0]
    assert [hei.HEIOpen(3), hei.HEIOpen(3), hei.HEIClose(), hei.HEIClose()] == [0] * 4
    assert [hei.HEICloseTransport(transport), hei.HEICloseTransport(transport)] == [0, 0]
    assert reaches(device) == "127.0.0.1"
    copy = device.copy()
    assert [hei.HEICloseDevice(each) for each in (device, device, copy)] == [0] * 3


@pytest.mark.parametrize("prefix", ["", "PASCAL_"])
def test_only_the_low_bits_of_a_word_or_byte_count(hei, network, transport, prefix):
    high, device = 0x7ABC0000, Device().aim("127.0.0.1")
    open_device, ccm, write = (
        getattr(hei, f"{prefix}HEI{name}") for name in ("OpenDevice", "CCMRequest", "WriteCommEx")
    )
    assert open_device(transport, device, high | 3, high | 9, high, 0) == 0
    assert (device.Timeout, device.Retrys) == (9, 0)
    network.answer(["201900000000", "221900003412"], "0000")
    assert ccm(device, 0, high | 0x5531, high | 0x401, high | 2, Buffer(2)) == 0
    assert write(device, high | 0x5502, high | 1, b"a") == 0
    assert network.payloads == ["1900011e02010431", "238101010061"]
    hei.HEICloseDevice(device)


@pytest.mark.parametrize("true", (1, -1, 0x10000))
def test_any_bit_of_a_bool_makes_it_true(hei, network, device, open_device, reaches, true):
    assert reaches(open_device(addressed=true)) == BROADCAST
    network.answer("0000", ["201900000000", "22190000"], ["0000", "7300"])
    hei.HEIReadEthernetStats(device, Buffer(26), word(26), true)
    hei.HEICCMRequest(device, true, 0x31, 1, 1, b"a")
    assert hei.HEISetupSerialPort(device, bytes(8), true) == 0x73
    clear, write, flash = network.payloads
    assert (clear, write[6:8], flash[4:6] != "00") == ("0e0001", "20", True)


def test_a_word_pointer_is_touched_for_two_bytes(hei, network, transport, device):
    network.answer("0000010203", [hello(2)], "00000500", "0000 0100 61")
    sizes = [Numbers("I", 0xABCD0008) for _ in range(4)]
    assert hei.HEIReadIO(device, Buffer(8), sizes[0]) == 0
    assert hei.HEIQueryDevices(transport, (Device * 8)(), sizes[1], 3) == 0
    assert hei.HEIGetRXAvailable(device, sizes[2]) == 0
    assert hei.HEIReadComm(device, sizes[3], Buffer(8)) == 0
    assert [size.number - 0xABCD0000 for size in sizes] == [3, 1, 5, 1]


def test_the_rest_of_the_transport_is_the_callers(hei, reaches):
    before = b"\x04\x00\x03\x00" + b"\x03" * 132
    transport, device = Buffer(before), Device().aim("127.0.0.2")
    assert hei.HEIOpenTransport(transport, 3, None) == 0
    assert hei.HEIQueryDevices(transport, Device(), word(1), 3) == 0
    assert hei.HEIOpenDevice(transport, device, 3, 50, 0, 0) == 0
    assert reaches(device) == "127.0.0.2"
    assert [hei.HEICloseDevice(device), hei.HEICloseTransport(transport)] == [0, 0]
    pointer = ctypes.sizeof(ctypes.c_void_p)
    assert transport.value == before[:4] + b"\0" + before[5:68] + bytes(pointer) + before[68 + pointer :]


def test_the_transport_is_gone_after_opening(hei, network, transport, reaches):
    page, device = mmap.mmap(-1, 4096), Device().aim("127.0.0.2")
    transport.set_key(b"Key")
    page.write(bytes(transport))
    address = ctypes.c_void_p(ctypes.addressof(ctypes.c_char.from_buffer(page)))
    assert hei.HEIOpenDevice(address, device, 3, 50, 0, 0) == 0
    page.close()
    assert reaches(device) == "127.0.0.2"
    assert unscramble(network.sent[0].datagram, b"Key")[9:].hex() == "1400"
    assert hei.HEICloseDevice(device) == 0


def test_a_key_set_after_opening_counts_only_with_the_setting(
    network, transport, device, open_device, reaches
):
    with build.settings(hei_live_key="on"):
        live = open_device()
    transport.set_key(b"Key")
    reaches(live)
    assert unscramble(network.sent[0].datagram, b"Key")[9:].hex() == "1400"
    reaches(device)
    assert network.payloads == ["1400"]


def test_public_fields_are_live(hei, network, device, open_device, reaches):
    device.Timeout, device.Retrys = 20, 4
    assert hei.HEIPetDevice(device) == TIMEOUT
    assert [round(sent.at_ms) for sent in network.sent] == [0, 20, 40, 60, 80]
    device.ParallelPackets = -1
    assert hei.HEIReadIO(device, Buffer(8), word(8)) == NO_RESPONSE
    device.ParallelPackets, device.ProxyBase, device.ProxySlot = 0, 2, 5
    for use_proxy, start in [(1, "290102000500"), (2, "1400")]:
        device.UseProxy = use_proxy
        network.answer()
        hei.HEIPetDevice(device)
        assert network.payloads[0][:12] == start
    addressed = open_device(addressed=1)
    addressed.ENetAddress[5] = 0x77
    reaches(addressed)
    assert network.payloads == ["1500e0622000771400"]


def test_return_codes_are_positive(hei, network, device):
    network.answer([], [], [], "6e00", "0010")
    statuses = [hei.PASCAL_HEIOpen(2), hei.PASCAL_HEIPetDevice(device)]
    statuses += [hei.PASCAL_HEIReadSetupData(device, 0x33, Buffer(32), word(32))]
    statuses += [hei.PASCAL_HEIReadIO(device, Buffer(8), word(8))]
    assert statuses == [32769, 32774, 110, 36864]


def test_a_size_may_exceed_the_real_buffer(hei, network, transport, device):
    network.answer("0a0400a5000400e90700", [hello(2)], "0000010203")
    versions, found, data = Buffer(10), Buffer(SIZE), Buffer(3)
    assert hei.HEIReadVersionInfo(device, versions, 0xF000) == 0
    assert hei.HEIQueryDevices(transport, found, word(100), 3) == 0
    assert hei.HEIReadIO(device, data, word(65_535)) == 0
    assert (versions.value[0], found.value[35], data.value) == (10, 2, b"\x01\x02\x03")


def test_input_buffers_may_be_read_only(hei, network, transport, open_device):
    libc = ctypes.CDLL(None)
    libc.mmap.restype = ctypes.c_void_p
    flags = mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS
    data = ctypes.c_void_p(
        libc.mmap(None, ctypes.c_size_t(4096), mmap.PROT_READ, flags, -1, ctypes.c_long(0))
    )
    transport.set_key(b"Key")
    device, ok, flash = open_device(), ["0000"], ["0000", "0000"]
    for replies, name, *arguments in [
        (["201900000000", "22190000"], "HEICCMRequest", 1, 0x31, 1, 8, data),
        (ok, "HEIWriteIO", data, 8, None, None),
        (ok, "HEIWriteMemory", 0, 0, 8, data),
        (ok, "HEIWriteComm", 8, data),
        (ok, "HEIAccessComm", 8, data, None, None),
        (ok, "HEISetupSerialPort", data, 0),
        (ok, "HEIAccessMemory", MemRef(1, 0, 0, 8, data), 1),
        (flash, "HEIWriteSetupData", 0x20, data, 4),
        (flash, "HEIWriteBaseDef", data, 8, None, None),
    ]:
        network.answer(replies)
        assert getattr(hei, name)(device, *arguments) == 0, name


def test_junk_is_refused_even_with_a_live_handle_in_it(hei, device, reaches, is_refused):
    for seed in range(200):
        forged = junk(seed).aim("127.0.0.1")
        forged._dwParam = device._dwParam
        assert is_refused(forged)
        assert hei.HEICloseDevice(forged) == INVALID_DEVICE
    assert reaches(device) == "127.0.0.1"


def test_a_neighbouring_handle_does_not_lead_to_another_device(device, open_device, is_refused):
    other = open_device(Device().aim("127.0.0.2"))
    forged = device.copy().aim("127.0.0.2")
    forged._dwParam = other._dwParam
    assert is_refused(forged)


def test_an_open_struct_with_another_address_is_refused(device, is_refused):
    assert is_refused(device.copy().aim("127.0.0.2"))
    assert "address has changed" in last_error()


def test_a_copy_of_a_closed_device_does_not_get_its_successors_socket(
    hei, device, open_device, reaches, is_refused
):
    stale = device.copy()
    hei.HEICloseDevice(device)
    successor = open_device()
    assert is_refused(stale)
    assert hei.HEICloseDevice(stale) == 0
    assert reaches(successor) == "127.0.0.1"


def test_pointers_in_the_struct_are_never_followed(open_device, reaches):
    with build.settings(hei_live_key="on"):
        device = open_device()
    device._pTransport, device.pBuffer, device.DataOffset = 1, 1, 60_000
    assert reaches(device) == "127.0.0.1"


def test_a_malformed_setting_fails_opening_and_searching(hei, transport, is_refused):
    device = Device().aim("127.0.0.1")
    with build.settings(map="127.0.0.1=nowhere"):
        assert hei.HEIOpenDevice(transport, device, 3, 50, 0, 0) == 0x8100
        assert hei.HEIQueryDevices(transport, Device(), word(1), 3) == 0x8100
    assert "FIELDIO_MAP" in last_error()
    assert is_refused(device)


@pytest.mark.parametrize("kind, protocol, status", [(16, 3, 0), (4, 2, 0x8007), (2, 2, 0x8002)])
def test_both_socket_transports_work_and_ipx_does_not(hei, kind, protocol, status):
    assert hei.HEIOpenTransport(Transport(kind, protocol), 3, None) == status


def test_a_device_without_an_address_does_not_open(hei, transport):
    assert hei.HEIOpenDevice(transport, Device(), 3, 50, 0, 0) == INVALID_DEVICE


def test_foreign_and_echoed_datagrams_are_not_replies(hei, network, device):
    network.script = lambda request: [
        Reply(reply_to(request, "000001"), sender="127.0.0.2"),
        request,
        reply_to(request, "000003"),
    ]
    data = Buffer(1)
    assert (hei.HEIWriteIO(device, b"ab", 2, data, word(1)), data.value) == (0, b"\x03")


def test_the_async_handler_may_call_the_library(hei, network, device):
    results = []
    handler = Handler(lambda device, *_: results.append(hei.HEIPetDevice(ctypes.c_void_p(device))))
    hei.HEISetAsyncHandler(handler)
    current = ctypes.c_void_p()
    hei.HEIGetAsyncHandler(ctypes.byref(current))
    assert current.value == ctypes.cast(handler, ctypes.c_void_p).value
    network.script = lambda request: (
        [stray_for(request, "33")] * (request[9] == 7) + [reply_to(request, "0000")]
    )
    assert hei.HEIReadIO(device, Buffer(8), word(8)) == 0
    hei.HEIReadIOEx(pointers(device), pointers(Buffer(8)), word(8), Numbers("i", 0), 1)
    assert (results, device.LatePacketCount) == ([0, 0], 2)


def test_devices_are_in_flight_together(hei, network, open_device):
    devices = [open_device(Device().aim(f"127.0.1.{number}")) for number in range(64)]
    buffers, statuses = [Buffer(1) for _ in devices], Numbers("i", *[-1] * 64)
    network.script = lambda request: [Reply(reply_to(request, bytes([0, 0, len(network.sent)])), 5)]
    network.restart_clock()
    hei.HEIReadIOEx(pointers(*devices), pointers(*buffers), Numbers("H", *[1] * 64), statuses, 64)
    assert (statuses.numbers, [each.value[0] for each in buffers]) == ([0] * 64, list(range(1, 65)))
    assert network.elapsed_ms < 7.5


def test_a_sweep_takes_a_device_behind_an_erm_and_one_listed_twice(hei, network, device, open_device):
    relayed = open_device(Device().aim("127.0.0.2"))
    relayed.UseProxy = 1
    start = ["0000", "0000", "000008020000"]
    relay = ["0000", *start, *start, *start, "0000 0000 0300", *start, "0000 0000 0b"]
    # The two modules are asked side by side, so each has its own script.
    scripts = {"127.0.0.1": iter(["00000a", "00000c"]), "127.0.0.2": iter(relay)}
    network.script = lambda request: [reply_to(request, next(scripts[network.sent[-1].host]))]
    buffers, statuses = [Buffer(1) for _ in range(3)], Numbers("i", -1, -1, -1)
    devices = pointers(device, relayed, device)
    hei.HEIReadIOEx(devices, pointers(*buffers), Numbers("H", 1, 1, 1), statuses, 3)
    assert (statuses.numbers, [each.value.hex() for each in buffers]) == ([0] * 3, ["0a", "0b", "0c"])


def test_own_packets_with_two_replies_are_sent_again_and_take_the_prefix(hei, network, open_device):
    device, data, size = open_device(retries=3, addressed=1), Buffer(32), Numbers("i", 32)
    packet = Buffer(bytes(16) + b"\x19\x00")
    network.answer(["2019"], ["2019", "2219"])
    status = hei.SendPacketTwoResponses(device, packet, 18, data, size, 1, 1, 2, b"\x20\x19", 25, 1, 1)
    assert (status, data.value[9 : size.number].hex()) == (0x2000, "2219")
    assert [round(sent.at_ms) for sent in network.sent] == [0, 75]
    assert (packet.value, packet.value[9]) == (network.sent[1].datagram, 0x15)
