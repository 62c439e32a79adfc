"""What real Visual Basic, Delphi and C++ programs do to the HEI API, and structs that are forged or stale."""

import ctypes
import mmap
import random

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
from support.hei_network import BROADCAST, NetworkTest, Reply

SIZE = ctypes.sizeof(Device)


def junk(seed):
    return Device.from_buffer_copy(random.Random(seed).randbytes(SIZE))


class CallerTest(NetworkTest):
    def reaches(self, device):
        """The host that a call on `device` goes to."""
        self.network.answer("0000")
        self.assertEqual(self.hei.HEIPetDevice(device), 0, self.last_error())
        return self.network.sent[0].host

    def assert_refused(self, device):
        self.network.answer("0000")
        self.assertEqual(self.hei.HEIPetDevice(device), INVALID_DEVICE)
        self.assertEqual(self.network.sent, [])


class Habits(CallerTest):
    def test_01_the_struct_moves_between_calls(self):
        devices = [self.open(Device().aim(f"127.0.0.{number}")) for number in (2, 3)]
        saved = [bytes(device) for device in devices]
        for device in devices:
            ctypes.memset(ctypes.byref(device), 0xCC, SIZE)
        for index in (0, 1, 1, 0):
            temporary = Buffer(saved[index])
            self.assertEqual(self.reaches(temporary), f"127.0.0.{index + 2}")
            saved[index] = temporary.value
        self.assertEqual(self.hei.HEICloseDevice(Buffer(saved[0])), 0)
        self.assert_refused(Buffer(saved[0]))
        self.assertEqual(self.reaches(Buffer(saved[1])), "127.0.0.3")

    def test_01_one_variable_opens_many_devices_that_are_copied_away(self):
        scratch = Device()
        kept = [self.open(scratch.aim(f"127.0.0.{number}")).copy() for number in (2, 3, 4)]
        self.assertEqual(list(map(self.reaches, kept)), ["127.0.0.2", "127.0.0.3", "127.0.0.4"])

    def test_01_a_parallel_reply_is_collected_through_a_copy(self):
        self.device.ParallelPackets = 1
        self.network.answer("000007")
        self.assertEqual(self.hei.HEIReadIO(self.device, Buffer(8), word(8)), NO_RESPONSE)
        moved, data, size = self.device.copy(), Buffer(32), Numbers("i", 32)
        self.open(self.device)
        self.assertEqual(self.hei.HEIGetResponse(moved, data, size, 1), 0)
        self.assertEqual(data.value[9 : size.number].hex(), "000007")

    def test_02_private_fields_hold_junk_before_opening(self):
        for seed in range(20):
            device = junk(seed).aim("127.0.0.2")
            own = (device.wParam, device.dwParam)
            self.assertEqual(self.reaches(self.open(device)), "127.0.0.2")
            self.assertEqual((device.wParam, device.dwParam), own)
            self.assertEqual((device.RetryCount, device.UseProxy, bytes(device.Reserved)), (0, 0, bytes(44)))

    def test_02_opening_a_copy_of_an_open_device_leaves_that_one_open(self):
        for host in ("127.0.0.1", "127.0.0.2"):
            other = self.open(self.device.copy().aim(host))
            self.assertEqual(self.reaches(other), host)
            self.assertEqual(self.hei.HEICloseDevice(other), 0)
            self.assertEqual(self.reaches(self.device), "127.0.0.1")

    def test_03_a_device_is_built_by_hand(self):
        by_address, by_mac = Device(), Device()
        by_address.Address[:] = socket_address("127.0.0.9", 1234)
        self.assertEqual(
            (self.reaches(self.open(by_address)), self.network.sent[0].port), ("127.0.0.9", 1234)
        )
        by_mac.ENetAddress[:] = bytes.fromhex("00e062aabbcc")
        self.assertEqual(
            (self.reaches(self.open(by_mac, addressed=1)), self.network.sent[0].port), (BROADCAST, PORT)
        )
        self.assertEqual(self.network.payloads, ["1500e062aabbcc1400"])

    def test_04_closing_is_forgiving(self):
        hei = self.hei
        self.assertEqual([hei.HEICloseDevice(None), hei.HEICloseDevice(Device())], [INVALID_DEVICE, 0])
        self.assertEqual([hei.HEIOpen(3), hei.HEIOpen(3), hei.HEIClose(), hei.HEIClose()], [0] * 4)
        self.assertEqual(
            [hei.HEICloseTransport(self.transport), hei.HEICloseTransport(self.transport)], [0, 0]
        )
        self.assertEqual(self.reaches(self.device), "127.0.0.1")
        copy = self.device.copy()
        self.assertEqual([hei.HEICloseDevice(each) for each in (self.device, self.device, copy)], [0] * 3)

    def test_05_only_the_low_bits_of_a_word_or_byte_count(self):
        high, device, data = 0x7ABC0000, Device().aim("127.0.0.1"), Buffer(2)
        for prefix in ("", "PASCAL_"):
            status = getattr(self.hei, prefix + "HEIOpenDevice")(
                self.transport, device, high | 3, high | 9, high, 0
            )
            self.assertEqual((status, device.Timeout, device.Retrys), (0, 9, 0))
            self.network.answer(["201900000000", "221900003412"], "0000")
            ccm = getattr(self.hei, prefix + "HEICCMRequest")
            self.assertEqual(ccm(device, 0, high | 0x5531, high | 0x401, high | 2, data), 0)
            self.assertEqual(
                getattr(self.hei, prefix + "HEIWriteCommEx")(device, high | 0x5502, high | 1, b"a"), 0
            )
            self.assertEqual(self.network.payloads, ["1900011e02010431", "238101010061"])
            self.hei.HEICloseDevice(device)

    def test_06_any_bit_of_a_bool_makes_it_true(self):
        for true in (1, -1, 0x10000):
            self.assertEqual(self.reaches(self.open(addressed=true)), BROADCAST)
            self.network.answer("0000", ["201900000000", "22190000"], ["0000", "7300"])
            self.hei.HEIReadEthernetStats(self.device, Buffer(26), word(26), true)
            self.hei.HEICCMRequest(self.device, true, 0x31, 1, 1, b"a")
            self.assertEqual(self.hei.HEISetupSerialPort(self.device, bytes(8), true), 0x73)
            clear, write, flash = self.network.payloads
            self.assertEqual((clear, write[6:8], flash[4:6] != "00"), ("0e0001", "20", True))

    def test_07_a_word_pointer_is_touched_for_two_bytes(self):
        self.network.answer("0000010203", [hello(2)], "00000500", "0000 0100 61")
        sizes = [Numbers("I", 0xABCD0008) for _ in range(4)]
        self.assertEqual(self.hei.HEIReadIO(self.device, Buffer(8), sizes[0]), 0)
        self.assertEqual(self.hei.HEIQueryDevices(self.transport, (Device * 8)(), sizes[1], 3), 0)
        self.assertEqual(self.hei.HEIGetRXAvailable(self.device, sizes[2]), 0)
        self.assertEqual(self.hei.HEIReadComm(self.device, sizes[3], Buffer(8)), 0)
        self.assertEqual([size.number - 0xABCD0000 for size in sizes], [3, 1, 5, 1])

    def test_08_the_rest_of_the_transport_is_the_callers(self):
        before = b"\x04\x00\x03\x00" + b"\x03" * 132
        transport, device = Buffer(before), Device().aim("127.0.0.2")
        self.assertEqual(self.hei.HEIOpenTransport(transport, 3, None), 0)
        self.assertEqual(self.hei.HEIQueryDevices(transport, Device(), word(1), 3), 0)
        self.assertEqual(self.hei.HEIOpenDevice(transport, device, 3, 50, 0, 0), 0)
        self.assertEqual(self.reaches(device), "127.0.0.2")
        self.assertEqual([self.hei.HEICloseDevice(device), self.hei.HEICloseTransport(transport)], [0, 0])
        pointer = ctypes.sizeof(ctypes.c_void_p)
        self.assertEqual(
            transport.value, before[:4] + b"\0" + before[5:68] + bytes(pointer) + before[68 + pointer :]
        )

    def test_09_the_transport_is_gone_after_opening(self):
        page, device = mmap.mmap(-1, 4096), Device().aim("127.0.0.2")
        self.transport.set_key(b"Key")
        page.write(bytes(self.transport))
        address = ctypes.c_void_p(ctypes.addressof(ctypes.c_char.from_buffer(page)))
        self.assertEqual(self.hei.HEIOpenDevice(address, device, 3, 50, 0, 0), 0)
        page.close()
        self.assertEqual(self.reaches(device), "127.0.0.2")
        self.assertEqual(unscramble(self.network.sent[0].datagram, b"Key")[9:].hex(), "1400")
        self.assertEqual(self.hei.HEICloseDevice(device), 0)

    def test_09_a_key_set_after_opening_counts_only_with_the_setting(self):
        with build.settings(hei_live_key="on"):
            live = self.open()
        self.transport.set_key(b"Key")
        self.reaches(live)
        self.assertEqual(unscramble(self.network.sent[0].datagram, b"Key")[9:].hex(), "1400")
        self.reaches(self.device)
        self.assertEqual(self.network.payloads, ["1400"])

    def test_10_public_fields_are_live(self):
        device = self.device
        device.Timeout, device.Retrys = 20, 4
        self.assertEqual(self.hei.HEIPetDevice(device), TIMEOUT)
        self.assertEqual([round(sent.at_ms) for sent in self.network.sent], [0, 20, 40, 60, 80])
        device.ParallelPackets = -1
        self.assertEqual(self.hei.HEIReadIO(device, Buffer(8), word(8)), NO_RESPONSE)
        device.ParallelPackets, device.ProxyBase, device.ProxySlot = 0, 2, 5
        for use_proxy, start in [(1, "290102000500"), (2, "1400")]:
            device.UseProxy = use_proxy
            self.network.answer()
            self.hei.HEIPetDevice(device)
            self.assertEqual(self.network.payloads[0][:12], start)
        addressed = self.open(addressed=1)
        addressed.ENetAddress[5] = 0x77
        self.reaches(addressed)
        self.assertEqual(self.network.payloads, ["1500e0622000771400"])

    def test_11_return_codes_are_positive(self):
        self.network.answer([], [], [], "6e00", "0010")
        statuses = [self.hei.PASCAL_HEIOpen(2), self.hei.PASCAL_HEIPetDevice(self.device)]
        statuses += [self.hei.PASCAL_HEIReadSetupData(self.device, 0x33, Buffer(32), word(32))]
        statuses += [self.hei.PASCAL_HEIReadIO(self.device, Buffer(8), word(8))]
        self.assertEqual(statuses, [32769, 32774, 110, 36864])

    def test_12_a_size_may_exceed_the_real_buffer(self):
        self.network.answer("0a0400a5000400e90700", [hello(2)], "0000010203")
        versions, device, data = Buffer(10), Buffer(SIZE), Buffer(3)
        self.assertEqual(self.hei.HEIReadVersionInfo(self.device, versions, 0xF000), 0)
        self.assertEqual(self.hei.HEIQueryDevices(self.transport, device, word(100), 3), 0)
        self.assertEqual(self.hei.HEIReadIO(self.device, data, word(65_535)), 0)
        self.assertEqual((versions.value[0], device.value[35], data.value), (10, 2, b"\x01\x02\x03"))

    def test_13_input_buffers_may_be_read_only(self):
        libc = ctypes.CDLL(None)
        libc.mmap.restype = ctypes.c_void_p
        flags = mmap.MAP_PRIVATE | mmap.MAP_ANONYMOUS
        data = ctypes.c_void_p(
            libc.mmap(None, ctypes.c_size_t(4096), mmap.PROT_READ, flags, -1, ctypes.c_long(0))
        )
        self.transport.set_key(b"Key")
        device, ok, flash = self.open(), ["0000"], ["0000", "0000"]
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
            self.network.answer(replies)
            self.assertEqual(getattr(self.hei, name)(device, *arguments), 0, name)


class ForgedAndStale(CallerTest):
    def test_junk_is_refused_even_with_a_live_handle_in_it(self):
        for seed in range(200):
            forged = junk(seed).aim("127.0.0.1")
            forged._dwParam = self.device._dwParam
            self.assert_refused(forged)
            self.assertEqual(self.hei.HEICloseDevice(forged), INVALID_DEVICE)
        self.assertEqual(self.reaches(self.device), "127.0.0.1")

    def test_a_neighbouring_handle_does_not_lead_to_another_device(self):
        other = self.open(Device().aim("127.0.0.2"))
        forged = self.device.copy().aim("127.0.0.2")
        forged._dwParam = other._dwParam
        self.assert_refused(forged)

    def test_an_open_struct_with_another_address_is_refused(self):
        self.assert_refused(self.device.copy().aim("127.0.0.2"))
        self.assertIn("address has changed", self.last_error())

    def test_a_copy_of_a_closed_device_does_not_get_its_successors_socket(self):
        stale = self.device.copy()
        self.hei.HEICloseDevice(self.device)
        successor = self.open()
        self.assert_refused(stale)
        self.assertEqual(self.hei.HEICloseDevice(stale), 0)
        self.assertEqual(self.reaches(successor), "127.0.0.1")

    def test_pointers_in_the_struct_are_never_followed(self):
        with build.settings(hei_live_key="on"):
            device = self.open()
        device._pTransport, device.pBuffer, device.DataOffset = 1, 1, 60_000
        self.assertEqual(self.reaches(device), "127.0.0.1")


class Surroundings(CallerTest):
    def test_a_malformed_setting_fails_opening_and_searching(self):
        device = Device().aim("127.0.0.1")
        with build.settings(map="127.0.0.1=nowhere"):
            self.assertEqual(self.hei.HEIOpenDevice(self.transport, device, 3, 50, 0, 0), 0x8100)
            self.assertEqual(self.hei.HEIQueryDevices(self.transport, Device(), word(1), 3), 0x8100)
        self.assertIn("FIELDIO_MAP", self.last_error())
        self.assert_refused(device)

    def test_both_socket_transports_work_and_ipx_does_not(self):
        statuses = [
            self.hei.HEIOpenTransport(Transport(*kind), 3, None) for kind in [(16, 3), (4, 2), (2, 2)]
        ]
        self.assertEqual(statuses, [0, 0x8007, 0x8002])

    def test_a_device_without_an_address_does_not_open(self):
        self.assertEqual(self.hei.HEIOpenDevice(self.transport, Device(), 3, 50, 0, 0), INVALID_DEVICE)

    def test_foreign_and_echoed_datagrams_are_not_replies(self):
        self.network.script = lambda request: [
            Reply(reply_to(request, "000001"), sender="127.0.0.2"),
            request,
            reply_to(request, "000003"),
        ]
        data = Buffer(1)
        self.assertEqual(
            (self.hei.HEIWriteIO(self.device, b"ab", 2, data, word(1)), data.value), (0, b"\x03")
        )

    def test_the_async_handler_may_call_the_library(self):
        results = []
        handler = Handler(lambda device, *_: results.append(self.hei.HEIPetDevice(ctypes.c_void_p(device))))
        self.hei.HEISetAsyncHandler(handler)
        self.addCleanup(self.hei.HEISetAsyncHandler, None)
        current = ctypes.c_void_p()
        self.hei.HEIGetAsyncHandler(ctypes.byref(current))
        self.assertEqual(current.value, ctypes.cast(handler, ctypes.c_void_p).value)
        self.network.script = lambda request: (
            [stray_for(request, "33")] * (request[9] == 7) + [reply_to(request, "0000")]
        )
        self.assertEqual(self.hei.HEIReadIO(self.device, Buffer(8), word(8)), 0)
        self.hei.HEIReadIOEx(pointers(self.device), pointers(Buffer(8)), word(8), Numbers("i", 0), 1)
        self.assertEqual((results, self.device.LatePacketCount), ([0, 0], 2))

    def test_64_devices_are_in_flight_together(self):
        devices = [self.open(Device().aim(f"127.0.1.{number}")) for number in range(64)]
        buffers, statuses = [Buffer(1) for _ in devices], Numbers("i", *[-1] * 64)
        self.network.script = lambda request: [
            Reply(reply_to(request, bytes([0, 0, len(self.network.sent)])), 5)
        ]
        self.network.restart_clock()
        self.hei.HEIReadIOEx(pointers(*devices), pointers(*buffers), Numbers("H", *[1] * 64), statuses, 64)
        self.assertEqual(
            (statuses.numbers, [each.value[0] for each in buffers]), ([0] * 64, list(range(1, 65)))
        )
        self.assertLess(self.network.elapsed_ms, 7.5)

    def test_a_sweep_takes_a_device_behind_an_erm_and_one_listed_twice(self):
        relayed = self.open(Device().aim("127.0.0.2"))
        relayed.UseProxy = 1
        start = ["0000", "0000", "000008020000"]
        relay = ["0000", *start, *start, *start, "0000 0000 0300", *start, "0000 0000 0b"]
        # The two modules are asked side by side, so each has its own script.
        scripts = {"127.0.0.1": iter(["00000a", "00000c"]), "127.0.0.2": iter(relay)}
        self.network.script = lambda request: [reply_to(request, next(scripts[self.network.sent[-1].host]))]
        buffers, statuses = [Buffer(1) for _ in range(3)], Numbers("i", -1, -1, -1)
        devices = pointers(self.device, relayed, self.device)
        self.hei.HEIReadIOEx(devices, pointers(*buffers), Numbers("H", 1, 1, 1), statuses, 3)
        self.assertEqual(
            (statuses.numbers, [each.value.hex() for each in buffers]), ([0] * 3, ["0a", "0b", "0c"])
        )

    def test_own_packets_with_two_replies_are_sent_again_and_take_the_prefix(self):
        device, data, size = self.open(retries=3, addressed=1), Buffer(32), Numbers("i", 32)
        packet = Buffer(bytes(16) + b"\x19\x00")
        self.network.answer(["2019"], ["2019", "2219"])
        status = self.hei.SendPacketTwoResponses(
            device, packet, 18, data, size, 1, 1, 2, b"\x20\x19", 25, 1, 1
        )
        self.assertEqual((status, data.value[9 : size.number].hex()), (0x2000, "2219"))
        self.assertEqual([round(sent.at_ms) for sent in self.network.sent], [0, 75])
        self.assertEqual((packet.value, packet.value[9]), (self.network.sent[1].datagram, 0x15))
