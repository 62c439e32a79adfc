"""The faults of the vendor's DLL that we must not have, and the oddities that we keep.

The numbers are those of the recorded vectors. Faults 1, 2, 18 and 20 also have tests on real sockets, in
test_hei_sockets.py.
"""

import ctypes
import errno

import pytest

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
from support.hei_network import Reply, last_error

UNTOUCHED = b"\xee"
ACK, RESULT = "201900000000", "221900003412"
# An ERM's answers to the steps of a write, a command and a read.
ERM_DONE = "000008020000"
ERM_WRITE = ["0000", "0000", "0000", ERM_DONE]
ERM_COMMAND = ["0000", "0000", ERM_DONE]


def erm_read(data):
    return ["0000", "0000", ERM_DONE, "0000" + data]


@pytest.fixture
def read_io(hei, device):
    def read_io():
        data, size = Buffer(8), word(8)
        return hei.HEIReadIO(device, data, size), data.value, size.number

    return read_io


def search(hei, transport, capacity):
    devices, count = (Device * capacity)(), word(capacity)
    ctypes.memset(devices, 0xEE, ctypes.sizeof(devices))
    return hei.HEIQueryDevices(transport, devices, count, 3), count.number, devices


def test_01_a_wait_of_30_s_blocks_instead_of_looking_again_and_again(hei, network, device):
    network.script = lambda request: [
        reply_to(request, "0000"),
        Reply(reply_to(request, "0000"), 29_000),
    ]
    assert hei.HEIDeleteSetupData(device, 0x16) == 0
    assert network.looks < 100


def test_02_a_socket_error_is_an_error_and_leaves_the_outputs_alone(network, read_io):
    network.script = lambda request: [errno.ECONNREFUSED]
    assert read_io() == (TIMEOUT, UNTOUCHED * 8, 8)
    network.script = lambda request: [errno.ENETDOWN]
    assert read_io() == (errno.ENETDOWN, UNTOUCHED * 8, 8)
    network.send_error = errno.EHOSTUNREACH
    assert read_io() == (errno.EHOSTUNREACH, UNTOUCHED * 8, 8)
    assert "HEIReadIO: module 127.0.0.1:28784: No route to host" in last_error()


def test_03_a_read_is_cut_to_the_size_asked_for(hei, network, device):
    network.answer("0000 0600 010203040506", "0000 01000000 06000000 010203040506")
    data, count = Buffer(4), word(4)
    assert hei.HEIReadComm(device, count, data) == TOO_SMALL
    assert (data.value.hex(), count.number) == ("01020304", 4)
    data, count = Buffer(4), Numbers("I", 0)
    assert hei.WPLCReadFile(device, 1, data, 4, count, Buffer(4)) == TOO_SMALL
    assert (data.value.hex(), count.number) == ("01020304", 4)


def test_04_a_short_reply_is_an_error(hei, network, device, read_io):
    data, count = Buffer(8), word(4)
    network.answer("", "0000 0400 1000", "9100", "0000 01020304", "0000 0000", "9000")
    assert read_io() == (INVALID_RESPONSE, UNTOUCHED * 8, 8)
    assert hei.HEIEnumSetupData(device, data, count) == INVALID_RESPONSE
    assert hei.HEIReadSerialPortSetup(device, data) == INVALID_RESPONSE
    assert hei.HEIReadMemory(device, 0x200, 0, 8, data) == INVALID_RESPONSE
    assert hei.HEIAccessMemory(device, MemRef(0, 0, 0, 2, data.address), 1) == INVALID_RESPONSE
    assert hei.HEIGetRXAvailable(device, count) == 0x90
    assert (data.value, count.number) == (UNTOUCHED * 8, 4)


def test_05_a_ccm_write_leaves_its_data_alone(hei, network, device):
    network.answer([ACK, "22190000"])
    data = Buffer(b"\x34\x12\x78\x56")
    assert hei.HEICCMRequest(device, 1, 0x31, 0x401, 4, data) == 0
    assert data.value == b"\x34\x12\x78\x56"


@pytest.mark.parametrize(
    "rounds, status",
    [
        ([[RESULT]], 0),
        ([[RESULT, ACK]], 0),
        ([[ACK, ACK, RESULT]], 0),
        ([[ACK], ["21197800"]], 0x78),
        ([["21190000"]], INVALID_RESPONSE),
        ([["221a00003412"]], INVALID_RESPONSE),
    ],
)
def test_06_a_backplane_result_counts_whenever_it_comes_and_nothing_else_does(
    hei, network, device, rounds, status
):
    network.answer(*rounds)
    data = Buffer(2)
    assert hei.HEICCMRequest(device, 0, 0x31, 0x401, 2, data) == status
    assert data.value == (UNTOUCHED * 2 if status else b"\x34\x12")


def test_07_sizes_are_checked_before_anything_is_copied(hei, network, device):
    data, result = Buffer(8), Buffer(4)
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
    assert statuses == [TOO_LARGE] * 17
    assert network.sent == []


DATA, OUT = Buffer(600), Buffer(4)
SENT_ONCE = [
    ("HEIWriteComm", 2, DATA),
    ("HEIWriteCommEx", 1, 2, DATA),
    ("HEIReadComm", word(8), DATA),
    ("HEIReadCommEx", 1, word(8), DATA),
    ("HEIFlushRXQueue",),
    ("HEIAccessComm", 2, DATA, None, None),
    ("HEIKSEQRequest", 8, DATA, word(256)),
    ("HEIMTXRequest", 8, DATA, word(256)),
    ("HEIReadEthernetStats", DATA, word(26), 1),
    ("HEIReadModuleStatus", DATA, word(26), 1),
    ("HEIWriteSetupData", 0x8010, DATA, 4),
    ("HEIWriteSetupData", 0x8026, DATA, 256),
    ("HEIWriteSharedRAM", 0, 1, 0x8030, 1, DATA),
    ("HEIWriteEZethernetPgmSpace", DATA, 4),
    ("HEIReboot",),
    ("WPLCRunProgram", b"app.exe"),
    ("WPLCWriteFile", 1, DATA, 4, OUT, OUT),
    ("WPLCReadFile", 1, DATA, 4, OUT, OUT),
    ("WPLCSetFilePointer", 1, 4, OUT, 1, OUT),
    ("WPLCFindNextFile", 1, DATA, OUT),
    ("_SendPacket", Buffer(bytes(9) + b"\xfa\x05"), 11, DATA, Numbers("i", 600), 1, 0),
]
REPEATED = [
    ("HEIWriteIO", DATA, 8, None, None),
    ("HEIWriteMemory", 0x200, 0, 2, DATA),
    ("HEICCMRequest", 1, 0x31, 1, 2, DATA),
    ("HEIReadModuleStatus", DATA, word(26), 0),
    ("HEIGetRXAvailableEx", 1, OUT),
    ("WPLCGetFileSize", 1, None, OUT),
    ("_SendPacket", Buffer(bytes(9) + b"\x04"), 10, DATA, Numbers("i", 600), 1, 0),
]


@pytest.mark.parametrize("call", SENT_ONCE + REPEATED, ids=lambda call: call[0])
def test_08_only_what_is_safe_to_repeat_is_sent_again(hei, network, device, call):
    assert getattr(hei, call[0])(device, *call[1:]) == TIMEOUT
    assert len(network.sent) == (3 if call in REPEATED else 1)
    assert 150 <= network.elapsed_ms < 185


def test_08_a_pulse_that_outlasts_the_timeout_is_sent_once(hei, network, device):
    pulse = bytes.fromhex("b100 0001 040101 0d0440060000 040100 ff")
    for name in ("HEIWriteIO", "HEIWriteIONoRead"):
        network.answer()
        network.script = lambda request: [Reply(reply_to(request, "0000"), 80)]
        status = getattr(hei, name)(device, pulse, len(pulse), None, None)
        assert (status, len(network.sent)) == (0, 1), name
    # Here the code of a delay is only the level of some outputs.
    levels = bytes.fromhex("b100 0001 04020d04 ff")
    network.answer([], "0000")
    assert hei.HEIWriteIO(device, levels, len(levels), None, None) == 0x2000


def test_08_memory_that_is_read_and_then_written_is_not_read_again(hei, network, device):
    count, zero = Buffer(2), Buffer(bytes(2))
    read = MemRef(0, 0x200, 8, 2, count.address)
    clear, other = (MemRef(1, kind, 8, 2, zero.address) for kind in (0x200, 0x120))
    for entries, expected in [((read, clear), 1), ((other, read, clear), 1), ((clear, read, other), 3)]:
        network.answer()
        status = hei.HEIAccessMemory(device, b"".join(map(bytes, entries)), len(entries))
        assert (status, len(network.sent)) == (TIMEOUT, expected)


def test_08_neither_an_acknowledged_command_nor_an_erm_trigger_is_sent_again(hei, network, device):
    network.answer("201a00000000")
    assert hei.HEIKSEQRequest(device, 8, Buffer(256), word(256)) == TIMEOUT
    assert len(network.sent) == 1
    network.answer([], "0000")
    assert hei.HEIDoERMCommand(device, 0, 1, 1) == TIMEOUT
    assert [payload[20:] for payload in network.payloads] == ["000000000100"] * 2 + ["0600"]


def test_09_a_resend_is_scrambled_once(hei, network, transport, open_device):
    transport.set_key(b"Key")
    device = open_device()
    network.answer([ACK], [ACK, RESULT])
    assert hei.HEICCMRequest(device, 0, 0x31, 0x401, 2, Buffer(2)) == 0
    clear = [unscramble(sent.datagram, b"Key")[9:].hex() for sent in network.sent]
    assert clear == ["1900011e02010431"] * 2


def test_10_an_erm_read_returns_the_erms_error(hei, network, device):
    data = Buffer(4)
    for state, status in [("07030900", 9), ("07030000", INVALID_RESPONSE)]:
        network.answer("0000", "0000", "0000" + state)
        assert hei.HEIReadERMData(device, 0, 1, 0, data, 4, 0) == status
    assert data.value == UNTOUCHED * 4
    network.answer("0000", "0000", "0000 06030001")
    assert hei.HEIDoERMCommand(device, 0, 1, 1) == 0x100


@pytest.mark.parametrize("outcome, status", [("0900 0000", 9), ("0000 ffff", INVALID_RESPONSE)])
def test_11_the_proxy_returns_the_erms_error_and_bounds_its_length(network, device, read_io, outcome, status):
    device.UseProxy = 1
    network.answer(*ERM_WRITE, *ERM_COMMAND, *erm_read(outcome))
    assert read_io() == (status, UNTOUCHED * 8, 8)
    assert len(network.sent) == 11


def test_12_running_a_program_can_time_out(hei, device):
    assert hei.WPLCRunProgram(device, b"app.exe") == TIMEOUT


def test_13_undefined_bytes_are_zeros(hei, network, transport, device):
    network.answer(["0000", "0000"], [hello(2)])
    assert hei.HEIWriteEZethernetPgmSpace(device, b"\x01", 1) == 0
    assert network.payloads == ["6000000001"]
    assert bytes(search(hei, transport, 1)[2][0].Address[8:]) == bytes(12)


def test_14_other_protocols_are_skipped_and_strays_do_not_move_the_deadline(network, read_io):
    network.script = lambda request: [
        b"XYZ" + reply_to(request, "000001")[3:],
        reply_to(request, "000002"),
    ]
    assert read_io() == (0, b"\x02" + UNTOUCHED * 7, 1)
    network.script = lambda request: [Reply(stray_for(request, "0000"), delay) for delay in range(400)]
    network.restart_clock()
    assert read_io()[0] == TIMEOUT
    assert network.elapsed_ms == pytest.approx(150, abs=3)


def test_15_discovery_lists_each_module_once_and_skips_damage(hei, network, transport):
    def script(request):
        first, second, third = (reply_to(request, hello(number)) for number in (2, 3, 4))
        return [first, first, damaged(second), second[:12], reply_to(request, "55aa00"), third]

    network.script = script
    status, count, devices = search(hei, transport, 4)
    assert (status, count, [device.ENetAddress[5] for device in devices]) == (0, 2, [2, 4, 0xEE, 0xEE])


def test_16_the_multi_device_calls_report_per_device_and_allow_null(hei, network, device):
    devices, data = pointers(device, Device()), Buffer(8)
    statuses, sizes = Numbers("i", -1, -1), Numbers("H", 8, 8)
    for returned in [(None, None), (pointers(None, None), sizes)]:
        network.answer("000001")
        assert hei.HEIWriteIOEx(devices, pointers(data, data), sizes, *returned, statuses, 2) == 0
        assert statuses.numbers == [0, INVALID_DEVICE]
    assert hei.HEIReadIOEx(devices, pointers(None), sizes, statuses, 1) == 0
    assert statuses.number == INVALID_REQUEST
    network.send_error = errno.EHOSTUNREACH
    assert hei.HEIReadIOEx(devices, pointers(data), sizes, statuses, 1) == 0
    assert (statuses.number, sizes.numbers) == (errno.EHOSTUNREACH, [8, 8])


def test_17_a_stray_datagram_never_becomes_a_request(hei, network, device):
    network.script = lambda request: [stray_for(request, "deadbeef")]
    assert hei.HEIAccessComm(device, 1, b"\xff", word(8), Buffer(8)) == TIMEOUT
    assert hei.HEIGetRXAvailable(device, word(0)) == TIMEOUT
    assert network.payloads == ["23080100ff", "2303", "2303", "2303"]


def test_18_a_running_call_alters_no_public_setting(hei, network, device):
    seen = set()

    def script(request):
        seen.add((device.Timeout, device.Retrys, device.ParallelPackets, device.UseProxy))
        return [reply_to(request, "0000")] if len(network.sent) % 2 else []

    network.script = script
    hei.HEIWriteSetupData(device, 0x20, Buffer(4), 4)
    hei.HEIReadIOEx(pointers(device), pointers(Buffer(8)), word(8), Numbers("i", 0), 1)
    assert seen == {(50, 2, 0, 0)}
    device.UseProxy = 1
    hei.HEIPetDevice(device)
    assert seen == {(50, 2, 0, 0), (50, 2, 0, 1)}


def test_19_the_largest_timeout_and_retry_count_do_not_wrap(hei, network, device):
    device.Timeout, device.Retrys = 65_535, 0
    assert hei.HEIReadSetupData(device, 0x20, Buffer(4), word(4)) == TIMEOUT
    assert network.elapsed_ms == pytest.approx(65_545, abs=3)
    device.Timeout, device.Retrys = 0, 65_535
    network.answer()
    assert hei.HEIPetDevice(device) == TIMEOUT
    sequences = [sent.datagram[3:5] for sent in network.sent]
    assert (len(sequences), len(set(sequences)), b"\0\0" in sequences) == (65_536, 65_535, False)


def test_20_bad_devices_and_nulls_get_a_status(hei, network, device, open_device):
    closed, failed = open_device(), Device().aim("127.0.0.1")
    hei.HEICloseDevice(closed)
    assert hei.HEIOpenDevice(Transport(4, 2), failed, 3, 50, 0, 0) == 0x8007
    for bad in (None, Device(), closed, failed):
        assert hei.HEIPetDevice(bad) == INVALID_DEVICE
    assert hei.HEIReadIO(device, None, word(8)) == INVALID_REQUEST
    assert hei.HEIReadIO(device, Buffer(8), None) == INVALID_REQUEST
    assert network.sent == []


def test_20_a_key_without_a_terminator_ends_at_60_bytes(hei, network, transport, open_device):
    key = bytes(range(1, 61))
    transport.set_key(key)
    source = Buffer(bytes(20))
    transport.pSourceAddress = source.address
    hei.HEIWriteIONoRead(open_device(retries=0), bytes(100), 100)
    assert unscramble(network.sent[0].datagram, key)[9:] == b"\x30" + bytes(100)


def test_21_the_node_list_is_null_and_empty(hei, network):
    count, function = word(7), hei.library.EZGetNodeList
    function.restype = ctypes.c_void_p
    assert (function(count), count.number, network.sent) == (None, 0, [])


def test_22_a_dword_has_32_bits(hei, network, device):
    network.answer("0000", "0000 0000", "0000 01000000")
    assert hei.HEISetupSerialPort(device, bytes(range(1, 13)), 0) == 0
    data, result = Buffer(b"\xab"), Buffer(8)
    assert hei.HEIAccessMemory(device, MemRef(1, 2, 3, 1, data.address), 1) == 0
    assert network.payloads == ["230500000102030405060708", "27000100010200030000000100ab"]
    assert hei.WPLCGetLastError(device, result) == 0
    assert result.value.hex() == "01000000eeeeeeee"


def test_kept_library_codes_are_positive_and_status_words_are_sign_extended(hei, network, device, read_io):
    assert read_io()[0] == 32774
    network.answer("0090", "1080")
    assert read_io()[0] == -0x7000
    assert hei.HEIFlushRXQueue(device) == -0x7FF0


def test_kept_a_device_status_beats_a_short_buffer(network, read_io):
    network.answer("0010" + "01" * 9)
    assert read_io() == (0x9000, b"\x01" * 8, 8)


def test_kept_a_bad_crc_ends_the_call_without_a_retry(network, device, read_io):
    network.script = lambda request: [
        damaged(reply_to(request, "000001")),
        reply_to(request, "000001"),
    ]
    assert read_io() == (CRC_MISMATCH, UNTOUCHED * 8, 8)
    assert (len(network.sent), device.BadCRCCount) == (1, 1)


@pytest.mark.parametrize(
    "status, replies, name, arguments",
    [
        (RETRY, 1, "HEIWriteIONoRead", [DATA, 8]),
        (RETRY, 2, "HEIDeleteSetupData", [0x16]),
        (RETRY, 2, "HEIWriteBaseDef", [DATA, 8, None, None]),
        (0, 2, "HEISetupSerialPort", [DATA, 1]),
        (0, 1, "HEIReadModuleStatus", [DATA, word(8), 0]),
        (0, 1, "HEIReadSetupData", [0x20, DATA, word(8)]),
        (0, 1, "HEIWriteMemory", [0, 0, 8, DATA]),
    ],
)
def test_kept_only_io_and_flash_calls_warn_of_a_retry(hei, network, device, status, replies, name, arguments):
    network.answer([], ["0000"] * replies)
    assert getattr(hei, name)(device, *arguments) == status


def test_kept_the_discovery_count_can_exceed_the_array(hei, network, transport):
    network.answer([hello(2), hello(3), hello(4)])
    array, count = Buffer(ctypes.sizeof(Device)), word(1)
    assert hei.HEIQueryDevices(transport, array, count, 3) == TOO_SMALL
    assert (count.number, array.value[35]) == (3, 2)


def test_kept_only_b1_in_the_output_buffer_asks_for_the_new_format(hei, network, device):
    network.answer("0000", "0000", "0000")
    for first, capacity in [(b"\xb1", 1), (b"\xb2", 1), (b"\xb1", 0)]:
        assert hei.HEIReadIO(device, Buffer(first), word(capacity)) == 0
    assert network.payloads == ["07b1", "07", "07"]


def test_kept_opening_the_transport_turns_encryption_off(hei, network, transport, open_device):
    transport.set_key(b"Key")
    assert hei.HEIOpenTransport(transport, 3, None) == 0
    hei.HEIPetDevice(open_device(retries=0))
    assert (transport.Algorithm, network.payloads) == (0, ["1400"])
