"""Bytes that real devices sent, as their owners published them. None of these devices is Inlog's."""

import ctypes
import socket

import pytest

from support import build, hei_api
from support.l8000_api import ASCII, RTU, call, export, raw, rtu
from support.library import lib
from support.pty_device import PtyDevice
from support.udp_device import UdpDevice

hei = hei_api.Exports(lib)


@pytest.fixture
def bus():
    """Gives a bus on which only the listed requests are answered."""
    replies = {}
    device = PtyDevice(lambda request: [replies[request]] if request in replies else [])
    handle = call("open", device.path, 115200, 5000)
    yield lambda exchanges: replies.update(exchanges) or handle
    export("close")(handle)
    device.close()


def lines(exchanges):
    return {f"{request}\r".encode(): f"{reply}\r".encode() for request, reply in exchanges.items()}


def frames(exchanges):
    return {bytes.fromhex(request): bytes.fromhex(reply) for request, reply in exchanges.items()}


# From logs of ICP DAS's DCON Utility Pro in Serge Semashko's repository serge-semashko/LHE, under
# 5450/DCON_Utility_Pro_PC/log_report: _Log_3_14_13.txt, _Log_3_14_17.txt and _Log_3_9_15.txt.
INIT_MODE = {"$00M": "!01701816K", "$00F": "!01B4.6", "$00P": "!0111", "$002": "!010F0A00", "$00P1": "!01"}
FUNCTION_46 = {
    "0146001260": "01460000701851cf41",
    "01462013b8": "014620b40600c043",
    "01460500e35d": "014605000a0000000100002443",
    "014629d3be": "01462900ff9d",
    "0146070000bd49": "0146070fa239",
    "014635d277": "01463509375b",
    "014625d3bb": "014625ffff1cf3",
    "0146060006000000000000ad73": "0146060000000000000000cb73",
}
ADDRESS_REGISTER = {"010301e40001c5c1": "01030200017984"}


def test_a_module_in_init_mode_signs_with_its_stored_address(bus):
    module = call("attach", bus(lines(INIT_MODE)), 0, "8050", ASCII)
    assert (call("read_name", module), call("read_firmware", module)) == ("701816K", "B4.6")
    assert call("read_config", module) == (1, 115200, 0)
    call("switch_to_modbus", module)


def test_function_46_replies_are_whole_and_understood(bus):
    line = bus(frames(FUNCTION_46 | ADDRESS_REGISTER))
    for request, reply in frames(FUNCTION_46).items():
        assert raw(line, RTU, request[:-2]) == reply[:-2]
    module = call("attach", line, 1, "8050", RTU)
    assert (call("read_name", module), call("read_config", module)) == ("7018", (1, 115200, 0))


def test_a_digital_module_over_rtu(bus):
    """From jscottbruns/watchman-alerting, dev/modbus_scripts/Encapsulated-RTU-over-TCP-Packet-Capture.txt."""
    writes = {"01050001ff00ddfa": "01050001ff00ddfa", "010f0000000301054f54": "010f0000000315ca"}
    line = bus(frames({"010200000003380b": "01020105618b", **writes}))
    assert raw(line, RTU, bytes.fromhex("010200000003")) == bytes.fromhex("01020105")
    module = call("attach", line, 1, "8063", RTU)
    call("write_outputs", module, 5)
    call("write_output", module, 1, 1)


def test_an_ecoms_ccm_result():
    """From https://forum.hosteng.com/index.php?topic=437.0, with the byte put right that fails its CRC."""
    result = bytes.fromhex(
        "4841502c67d48e4000221900007d000000640000002c01000000000000140064006400c409000064003a000f0032000000"
        "3a000c003a000800eb0514052003b3061e0000000000f005"
    )
    with UdpDevice(lambda request: [result[:3] + request[3:5] + result[5:]]) as module:
        device, data = hei_api.Device().aim(module.host, module.port), ctypes.create_string_buffer(60)
        assert hei.HEIOpenDevice(hei_api.Transport(4, 3), device, 3, 5000, 0, 0) == 0
        assert hei.HEICCMRequest(device, 0, 0x31, 1025, 60, data) == 0, build.last_error()
        hei.HEICloseDevice(device)
    assert data.raw == result[13:]


def ask(simulator, payload, replies=1):
    with socket.socket(type=socket.SOCK_DGRAM) as client:
        client.settimeout(30)
        client.sendto(hei_api.reply_to(b"HAP\1\0", payload), ("127.0.0.1", simulator.port))
        return [client.recv(2000) for _ in range(replies)][-1]


def test_the_simulated_ebc_has_the_old_format_and_the_short_watchdog_record(simulators):
    """As users describe them in https://forum.hosteng.com/index.php?topic=26.0 and topic=1722.0."""
    simulator = simulators.start("hei", "--base", "di16,di16", "--watchdog", "0")
    simulator.command("inputs 0x44332211")
    reading = ask(simulator, "07")
    assert (len(reading), reading[13:15] + reading[17:19]) == (19, bytes.fromhex("11223344"))
    assert ask(simulator, "0c 00 0680 0600 8812000000ff", 2)[9:11] == b"\0\0"
    assert ask(simulator, "0b 00 0680")[13:19] == bytes.fromhex("8812000000ff")


def test_the_simulated_ecom_takes_bit_writes_without_etb_and_check_byte(simulators):
    simulator = simulators.start("hei", "--kind", "ecom")
    for command, level in [("44", "1"), ("45", "0")]:
        assert ask(simulator, f"1a 00 05 00 01{command}01f003", 2)[9:13] == bytes.fromhex("221a0000")
        assert simulator.command("get C3").split()[-1] == level


@pytest.mark.parametrize("order", ["{flag:04X}{count:04X}", "{count:04X}{flag:04X}"])
def test_a_wide_counter_that_has_just_passed_65535_in_either_word_order(bus, order):
    wide = rtu("01 04 04" + order.format(flag=1, count=0))
    line = bus({rtu("01 04 0003 0001"): rtu("01 04 02 0000"), rtu("01 04 0026 0002"): wide})
    assert call("read_counter_with_overflow", call("attach", line, 1, "8053", RTU), 3, 0) == (0, 1)
