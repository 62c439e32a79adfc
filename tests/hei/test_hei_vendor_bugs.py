"""The faults of the vendor's DLL that we must not have, and the oddities that we keep.

The numbers are those of the recorded vectors. Faults 1, 2, 18 and 20 also have tests on real sockets, in
test_hei_sockets.py.
"""

import ctypes
import errno

from support.hei_api import (
    CRC_MISMATCH,
    INVALID_DEVICE,
    INVALID_REQUEST,
    INVALID_RESPONSE,
    RETRY,
    TIMEOUT,
    TOO_LARGE,
    TOO_SMALL,
    Buffer,
    Device,
    MemRef,
    Numbers,
    Transport,
    damaged,
    hello,
    pointers,
    reply_to,
    stray_for,
    unscramble,
    word,
)
from support.hei_network import NetworkTest, Reply

UNTOUCHED = b"\xee"
ACK = "201900000000"
# An ERM's answers to the steps of a write, a command and a read.
ERM_DONE = "000008020000"
ERM_WRITE = ["0000", "0000", "0000", ERM_DONE]
ERM_COMMAND = ["0000", "0000", ERM_DONE]


def erm_read(data):
    return ["0000", "0000", ERM_DONE, "0000" + data]


class VendorBugs(NetworkTest):
    def read_io(self, status):
        data, size = Buffer(8), word(8)
        self.assertEqual(self.hei.HEIReadIO(self.device, data, size), status)
        return data.value, size.number

    def search(self, capacity):
        devices, count = (Device * capacity)(), word(capacity)
        ctypes.memset(devices, 0xEE, ctypes.sizeof(devices))
        return self.hei.HEIQueryDevices(self.transport, devices, count, 3), count.number, devices

    def test_01_a_wait_of_30_s_blocks_instead_of_looking_again_and_again(self):
        self.network.script = lambda request: [
            reply_to(request, "0000"),
            Reply(reply_to(request, "0000"), 29_000),
        ]
        self.assertEqual(self.hei.HEIDeleteSetupData(self.device, 0x16), 0)
        self.assertLess(self.network.looks, 100)

    def test_02_a_socket_error_is_an_error_and_leaves_the_outputs_alone(self):
        self.network.script = lambda request: [errno.ECONNREFUSED]
        self.assertEqual(self.read_io(TIMEOUT), (UNTOUCHED * 8, 8))
        self.network.script = lambda request: [errno.ENETDOWN]
        self.assertEqual(self.read_io(errno.ENETDOWN), (UNTOUCHED * 8, 8))
        self.network.send_error = errno.EHOSTUNREACH
        self.assertEqual(self.read_io(errno.EHOSTUNREACH), (UNTOUCHED * 8, 8))
        self.assertIn("HEIReadIO: module 127.0.0.1:28784: No route to host", self.last_error())

    def test_03_a_read_is_cut_to_the_size_asked_for(self):
        self.network.answer("0000 0600 010203040506", "0000 01000000 06000000 010203040506")
        data, count = Buffer(4), word(4)
        self.assertEqual(self.hei.HEIReadComm(self.device, count, data), TOO_SMALL)
        self.assertEqual((data.value.hex(), count.number), ("01020304", 4))
        data, count = Buffer(4), Numbers("I", 0)
        self.assertEqual(self.hei.WPLCReadFile(self.device, 1, data, 4, count, Buffer(4)), TOO_SMALL)
        self.assertEqual((data.value.hex(), count.number), ("01020304", 4))

    def test_04_a_short_reply_is_an_error(self):
        data, count = Buffer(8), word(4)
        self.network.answer("", "0000 0400 1000", "9100", "0000 01020304", "0000 0000", "9000")
        self.assertEqual(self.read_io(INVALID_RESPONSE), (UNTOUCHED * 8, 8))
        self.assertEqual(self.hei.HEIEnumSetupData(self.device, data, count), INVALID_RESPONSE)
        self.assertEqual(self.hei.HEIReadSerialPortSetup(self.device, data), INVALID_RESPONSE)
        self.assertEqual(self.hei.HEIReadMemory(self.device, 0x200, 0, 8, data), INVALID_RESPONSE)
        self.assertEqual(
            self.hei.HEIAccessMemory(self.device, MemRef(0, 0, 0, 2, data.address), 1), INVALID_RESPONSE
        )
        self.assertEqual(self.hei.HEIGetRXAvailable(self.device, count), 0x90)
        self.assertEqual((data.value, count.number), (UNTOUCHED * 8, 4))

    def test_05_a_ccm_write_leaves_its_data_alone(self):
        self.network.answer([ACK, "22190000"])
        data = Buffer(b"\x34\x12\x78\x56")
        self.assertEqual(self.hei.HEICCMRequest(self.device, 1, 0x31, 0x401, 4, data), 0)
        self.assertEqual(data.value, b"\x34\x12\x78\x56")

    def test_06_a_backplane_result_counts_whenever_it_comes_and_nothing_else_does(self):
        result = "221900003412"
        for rounds, status in [
            ([[result]], 0),
            ([[result, ACK]], 0),
            ([[ACK, ACK, result]], 0),
            ([[ACK], ["21197800"]], 0x78),
            ([["21190000"]], INVALID_RESPONSE),
            ([["221a00003412"]], INVALID_RESPONSE),
        ]:
            self.network.answer(*rounds)
            data = Buffer(2)
            self.assertEqual(self.hei.HEICCMRequest(self.device, 0, 0x31, 0x401, 2, data), status, rounds)
            self.assertEqual(data.value, UNTOUCHED * 2 if status else b"\x34\x12")

    def test_07_sizes_are_checked_before_anything_is_copied(self):
        hei, device, data, result = self.hei, self.device, Buffer(8), Buffer(4)
        statuses = [
            hei.HEIAccessMemory(device, MemRef(1, 0, 0, 60_000, data.address), 1),
            hei.HEIDoERMCommandEx(device, 0, 1, 3, data, 251),
            hei.WPLCRunProgram(device, b"x" * 64),
            hei.WPLCRunProgram(device, b"x " + b"y" * 1450),
            hei.WPLCDeleteFile(device, b"x" * 70_000, result),
            hei.WPLCWriteFile(device, 1, data, ctypes.c_uint32(0xFFFFFFFF), result, result),
            hei._SendPacket(device, data, 65_535, data, Numbers("i", 8), 1, 0),
        ]
        for size in (65_526, 65_535):
            statuses += [
                hei.HEIWriteIO(device, data, size, None, None),
                hei.HEIWriteIONoRead(device, data, size),
                hei.HEIWriteConfigData(device, data, size, None, None),
                hei.HEIWriteSetupData(device, 0x16, data, size),
                hei.HEIWriteBaseDef(device, data, size, None, None),
            ]
        self.assertEqual(statuses, [TOO_LARGE] * 17)
        self.assertEqual(self.network.sent, [])

    def test_08_only_what_is_safe_to_repeat_is_sent_again(self):
        data, out = Buffer(600), Buffer(4)
        once = [
            ("HEIWriteComm", 2, data),
            ("HEIWriteCommEx", 1, 2, data),
            ("HEIReadComm", word(8), data),
            ("HEIReadCommEx", 1, word(8), data),
            ("HEIFlushRXQueue",),
            ("HEIAccessComm", 2, data, None, None),
            ("HEIKSEQRequest", 8, data, word(256)),
            ("HEIMTXRequest", 8, data, word(256)),
            ("HEIReadEthernetStats", data, word(26), 1),
            ("HEIReadModuleStatus", data, word(26), 1),
            ("HEIWriteSetupData", 0x8010, data, 4),
            ("HEIWriteSetupData", 0x8026, data, 256),
            ("HEIWriteSharedRAM", 0, 1, 0x8030, 1, data),
            ("HEIWriteEZethernetPgmSpace", data, 4),
            ("HEIReboot",),
            ("WPLCRunProgram", b"app.exe"),
            ("WPLCWriteFile", 1, data, 4, out, out),
            ("WPLCReadFile", 1, data, 4, out, out),
            ("WPLCSetFilePointer", 1, 4, out, 1, out),
            ("WPLCFindNextFile", 1, data, out),
            ("_SendPacket", Buffer(bytes(9) + b"\xfa\x05"), 11, data, Numbers("i", 600), 1, 0),
        ]
        repeated = [
            ("HEIWriteIO", data, 8, None, None),
            ("HEIWriteMemory", 0x200, 0, 2, data),
            ("HEICCMRequest", 1, 0x31, 1, 2, data),
            ("HEIReadModuleStatus", data, word(26), 0),
            ("HEIGetRXAvailableEx", 1, out),
            ("WPLCGetFileSize", 1, None, out),
            ("_SendPacket", Buffer(bytes(9) + b"\x04"), 10, data, Numbers("i", 600), 1, 0),
        ]
        for calls, expected in [(once, 1), (repeated, 3)]:
            for name, *arguments in calls:
                self.network.answer()
                self.assertEqual(getattr(self.hei, name)(self.device, *arguments), TIMEOUT, name)
                self.assertEqual(len(self.network.sent), expected, name)
                self.assertTrue(150 <= self.network.elapsed_ms < 185, name)

    def test_08_a_pulse_that_outlasts_the_timeout_is_sent_once(self):
        pulse = bytes.fromhex("b100 0001 040101 0d0440060000 040100 ff")
        for name in ("HEIWriteIO", "HEIWriteIONoRead"):
            self.network.answer()
            self.network.script = lambda request: [Reply(reply_to(request, "0000"), 80)]
            status = getattr(self.hei, name)(self.device, pulse, len(pulse), None, None)
            self.assertEqual((status, len(self.network.sent)), (0, 1), name)
        # Here the code of a delay is only the level of some outputs.
        levels = bytes.fromhex("b100 0001 04020d04 ff")
        self.network.answer([], "0000")
        self.assertEqual(self.hei.HEIWriteIO(self.device, levels, len(levels), None, None), 0x2000)

    def test_08_memory_that_is_read_and_then_written_is_not_read_again(self):
        count, zero = Buffer(2), Buffer(bytes(2))
        read = MemRef(0, 0x200, 8, 2, count.address)
        clear, other = (MemRef(1, kind, 8, 2, zero.address) for kind in (0x200, 0x120))
        for entries, expected in [((read, clear), 1), ((other, read, clear), 1), ((clear, read, other), 3)]:
            self.network.answer()
            status = self.hei.HEIAccessMemory(self.device, b"".join(map(bytes, entries)), len(entries))
            self.assertEqual((status, len(self.network.sent)), (TIMEOUT, expected))

    def test_08_neither_an_acknowledged_command_nor_an_erm_trigger_is_sent_again(self):
        self.network.answer("201a00000000")
        self.assertEqual(self.hei.HEIKSEQRequest(self.device, 8, Buffer(256), word(256)), TIMEOUT)
        self.assertEqual(len(self.network.sent), 1)
        self.network.answer([], "0000")
        self.assertEqual(self.hei.HEIDoERMCommand(self.device, 0, 1, 1), TIMEOUT)
        self.assertEqual([payload[20:] for payload in self.network.payloads], ["000000000100"] * 2 + ["0600"])

    def test_09_a_resend_is_scrambled_once(self):
        self.transport.set_key(b"Key")
        device = self.open()
        self.network.answer([ACK], [ACK, "221900003412"])
        self.assertEqual(self.hei.HEICCMRequest(device, 0, 0x31, 0x401, 2, Buffer(2)), 0)
        clear = [unscramble(sent.datagram, b"Key")[9:].hex() for sent in self.network.sent]
        self.assertEqual(clear, ["1900011e02010431"] * 2)

    def test_10_an_erm_read_returns_the_erms_error(self):
        data = Buffer(4)
        for state, status in [("07030900", 9), ("07030000", INVALID_RESPONSE)]:
            self.network.answer("0000", "0000", "0000" + state)
            self.assertEqual(self.hei.HEIReadERMData(self.device, 0, 1, 0, data, 4, 0), status)
        self.assertEqual(data.value, UNTOUCHED * 4)
        self.network.answer("0000", "0000", "0000 06030001")
        self.assertEqual(self.hei.HEIDoERMCommand(self.device, 0, 1, 1), 0x100)

    def test_11_the_proxy_returns_the_erms_error_and_bounds_its_length(self):
        self.device.UseProxy = 1
        for outcome, status in [("0900 0000", 9), ("0000 ffff", INVALID_RESPONSE)]:
            self.network.answer(*ERM_WRITE, *ERM_COMMAND, *erm_read(outcome))
            self.assertEqual(self.read_io(status), (UNTOUCHED * 8, 8))
            self.assertEqual(len(self.network.sent), 11)

    def test_12_running_a_program_can_time_out(self):
        self.assertEqual(self.hei.WPLCRunProgram(self.device, b"app.exe"), TIMEOUT)

    def test_13_undefined_bytes_are_zeros(self):
        self.network.answer(["0000", "0000"], [hello(2)])
        self.assertEqual(self.hei.HEIWriteEZethernetPgmSpace(self.device, b"\x01", 1), 0)
        self.assertEqual(self.network.payloads, ["6000000001"])
        self.assertEqual(bytes(self.search(1)[2][0].Address[8:]), bytes(12))

    def test_14_other_protocols_are_skipped_and_strays_do_not_move_the_deadline(self):
        self.network.script = lambda request: [
            b"XYZ" + reply_to(request, "000001")[3:],
            reply_to(request, "000002"),
        ]
        self.assertEqual(self.read_io(0), (b"\x02" + UNTOUCHED * 7, 1))
        self.network.script = lambda request: [
            Reply(stray_for(request, "0000"), delay) for delay in range(400)
        ]
        self.network.restart_clock()
        self.read_io(TIMEOUT)
        self.assertAlmostEqual(self.network.elapsed_ms, 150, delta=3)

    def test_15_discovery_lists_each_module_once_and_skips_damage(self):
        def script(request):
            first, second, third = (reply_to(request, hello(number)) for number in (2, 3, 4))
            return [first, first, damaged(second), second[:12], reply_to(request, "55aa00"), third]

        self.network.script = script
        status, count, devices = self.search(4)
        self.assertEqual(
            (status, count, [device.ENetAddress[5] for device in devices]), (0, 2, [2, 4, 0xEE, 0xEE])
        )

    def test_16_the_multi_device_calls_report_per_device_and_allow_null(self):
        devices, data = pointers(self.device, Device()), Buffer(8)
        statuses, sizes = Numbers("i", -1, -1), Numbers("H", 8, 8)
        for returned in [(None, None), (pointers(None, None), sizes)]:
            self.network.answer("000001")
            self.assertEqual(
                self.hei.HEIWriteIOEx(devices, pointers(data, data), sizes, *returned, statuses, 2), 0
            )
            self.assertEqual(statuses.numbers, [0, INVALID_DEVICE])
        self.assertEqual(self.hei.HEIReadIOEx(devices, pointers(None), sizes, statuses, 1), 0)
        self.assertEqual(statuses.number, INVALID_REQUEST)
        self.network.send_error = errno.EHOSTUNREACH
        self.assertEqual(self.hei.HEIReadIOEx(devices, pointers(data), sizes, statuses, 1), 0)
        self.assertEqual((statuses.number, sizes.numbers), (errno.EHOSTUNREACH, [8, 8]))

    def test_17_a_stray_datagram_never_becomes_a_request(self):
        self.network.script = lambda request: [stray_for(request, "deadbeef")]
        self.assertEqual(self.hei.HEIAccessComm(self.device, 1, b"\xff", word(8), Buffer(8)), TIMEOUT)
        self.assertEqual(self.hei.HEIGetRXAvailable(self.device, word(0)), TIMEOUT)
        self.assertEqual(self.network.payloads, ["23080100ff", "2303", "2303", "2303"])

    def test_18_a_running_call_alters_no_public_setting(self):
        device, seen = self.device, set()

        def script(request):
            seen.add((device.Timeout, device.Retrys, device.ParallelPackets, device.UseProxy))
            return [reply_to(request, "0000")] if len(self.network.sent) % 2 else []

        self.network.script = script
        self.hei.HEIWriteSetupData(device, 0x20, Buffer(4), 4)
        self.hei.HEIReadIOEx(pointers(device), pointers(Buffer(8)), word(8), Numbers("i", 0), 1)
        self.assertEqual(seen, {(50, 2, 0, 0)})
        device.UseProxy = 1
        self.hei.HEIPetDevice(device)
        self.assertEqual(seen, {(50, 2, 0, 0), (50, 2, 0, 1)})

    def test_19_the_largest_timeout_and_retry_count_do_not_wrap(self):
        self.device.Timeout, self.device.Retrys = 65_535, 0
        self.assertEqual(self.hei.HEIReadSetupData(self.device, 0x20, Buffer(4), word(4)), TIMEOUT)
        self.assertAlmostEqual(self.network.elapsed_ms, 65_545, delta=3)
        self.device.Timeout, self.device.Retrys = 0, 65_535
        self.network.answer()
        self.assertEqual(self.hei.HEIPetDevice(self.device), TIMEOUT)
        sequences = [sent.datagram[3:5] for sent in self.network.sent]
        self.assertEqual((len(sequences), len(set(sequences)), b"\0\0" in sequences), (65_536, 65_535, False))

    def test_20_bad_devices_and_nulls_get_a_status(self):
        closed, failed = self.open(), Device().aim("127.0.0.1")
        self.hei.HEICloseDevice(closed)
        self.assertEqual(self.hei.HEIOpenDevice(Transport(4, 2), failed, 3, 50, 0, 0), 0x8007)
        for device in (None, Device(), closed, failed):
            self.assertEqual(self.hei.HEIPetDevice(device), INVALID_DEVICE)
        self.assertEqual(self.hei.HEIReadIO(self.device, None, word(8)), INVALID_REQUEST)
        self.assertEqual(self.hei.HEIReadIO(self.device, Buffer(8), None), INVALID_REQUEST)
        self.assertEqual(self.network.sent, [])

    def test_20_a_key_without_a_terminator_ends_at_60_bytes(self):
        key = bytes(range(1, 61))
        self.transport.set_key(key)
        source = Buffer(bytes(20))
        self.transport.pSourceAddress = source.address
        self.hei.HEIWriteIONoRead(self.open(retries=0), bytes(100), 100)
        self.assertEqual(unscramble(self.network.sent[0].datagram, key)[9:], b"\x30" + bytes(100))

    def test_21_the_node_list_is_null_and_empty(self):
        count, function = word(7), self.hei.library.EZGetNodeList
        function.restype = ctypes.c_void_p
        self.assertEqual((function(count), count.number, self.network.sent), (None, 0, []))

    def test_22_a_dword_has_32_bits(self):
        self.network.answer("0000", "0000 0000", "0000 01000000")
        self.assertEqual(self.hei.HEISetupSerialPort(self.device, bytes(range(1, 13)), 0), 0)
        data, result = Buffer(b"\xab"), Buffer(8)
        self.assertEqual(self.hei.HEIAccessMemory(self.device, MemRef(1, 2, 3, 1, data.address), 1), 0)
        self.assertEqual(self.network.payloads, ["230500000102030405060708", "27000100010200030000000100ab"])
        self.assertEqual(self.hei.WPLCGetLastError(self.device, result), 0)
        self.assertEqual(result.value.hex(), "01000000eeeeeeee")

    def test_kept_library_codes_are_positive_and_status_words_are_sign_extended(self):
        self.read_io(32774)
        self.network.answer("0090", "1080")
        self.read_io(-0x7000)
        self.assertEqual(self.hei.HEIFlushRXQueue(self.device), -0x7FF0)

    def test_kept_a_device_status_beats_a_short_buffer(self):
        self.network.answer("0010" + "01" * 9)
        self.assertEqual(self.read_io(0x9000), (b"\x01" * 8, 8))

    def test_kept_a_bad_crc_ends_the_call_without_a_retry(self):
        self.network.script = lambda request: [
            damaged(reply_to(request, "000001")),
            reply_to(request, "000001"),
        ]
        self.assertEqual(self.read_io(CRC_MISMATCH), (UNTOUCHED * 8, 8))
        self.assertEqual((len(self.network.sent), self.device.BadCRCCount), (1, 1))

    def test_kept_only_io_and_flash_calls_warn_of_a_retry(self):
        data = Buffer(8)
        for status, replies, name, *arguments in [
            (RETRY, ["0000"], "HEIWriteIONoRead", data, 8),
            (RETRY, ["0000", "0000"], "HEIDeleteSetupData", 0x16),
            (RETRY, ["0000", "0000"], "HEIWriteBaseDef", data, 8, None, None),
            (0, ["0000", "0000"], "HEISetupSerialPort", data, 1),
            (0, ["0000"], "HEIReadModuleStatus", data, word(8), 0),
            (0, ["0000"], "HEIReadSetupData", 0x20, data, word(8)),
            (0, ["0000"], "HEIWriteMemory", 0, 0, 8, data),
        ]:
            self.network.answer([], replies)
            self.assertEqual(getattr(self.hei, name)(self.device, *arguments), status, name)

    def test_kept_the_discovery_count_can_exceed_the_array(self):
        self.network.answer([hello(2), hello(3), hello(4)])
        array, count = Buffer(ctypes.sizeof(Device)), word(1)
        self.assertEqual(self.hei.HEIQueryDevices(self.transport, array, count, 3), TOO_SMALL)
        self.assertEqual((count.number, array.value[35]), (3, 2))

    def test_kept_only_b1_in_the_output_buffer_asks_for_the_new_format(self):
        self.network.answer("0000", "0000", "0000")
        for first, capacity in [(b"\xb1", 1), (b"\xb2", 1), (b"\xb1", 0)]:
            self.assertEqual(self.hei.HEIReadIO(self.device, Buffer(first), word(capacity)), 0)
        self.assertEqual(self.network.payloads, ["07b1", "07", "07"])

    def test_kept_opening_the_transport_turns_encryption_off(self):
        self.transport.set_key(b"Key")
        self.assertEqual(self.hei.HEIOpenTransport(self.transport, 3, None), 0)
        self.hei.HEIPetDevice(self.open(retries=0))
        self.assertEqual((self.transport.Algorithm, self.network.payloads), (0, ["1400"]))
