"""Each family's points through the C API: their values, the requests that serve them, and what is refused."""

import ctypes
import math
import socket
import threading

import pytest

from support import build
from support.hei_api import reply_to
from support.hei_erm import ErmMailbox
from support.library import ARGUMENT, DAMAGED, NO_REPLY, OK, REFUSED, UNSUPPORTED, lib
from support.points_api import get_many, opened
from support.simulator import split_address
from support.tool_process import PATIENT
from support.udp_device import UdpDevice

KINDS = {
    "emd": (("emd8216",), "emd8216://{}?password=12345678"),
    "emd-modbus": (("emd8216", "--modbus", "127.0.0.1:0"), "emd8216+modbus://{}?unit=1"),
    "ebc": (("hei", "--watchdog", "0"), "hei://{}?retries=0"),
    "ecom": (("hei", "--kind", "ecom"), "hei://{}?retries=0"),
    "ascii": (("l8000", "--module=01:8055"), "l8000:{}?address=01"),
    "rtu": (("l8000", "--module=01:8055:rtu"), "l8000+rtu:{}?address=01"),
    "3el": (("3el",), "3el://{}?boards=3"),
}


@pytest.fixture
def start(simulators, tmp_path):
    """Gives a simulator and its open device. `start.sent()` counts the requests since it was last called."""
    trace = tmp_path / "trace"
    simulators.enter_context(build.settings(trace=str(trace)))

    def start(kind, *options):
        arguments, scheme = KINDS[kind]
        simulator = simulators.start(*arguments, *options)
        address = simulator.addresses.get("modbus", simulator.address)
        device = simulators.enter_context(opened(f"{scheme.format(address)}&{PATIENT}"))
        sent()
        return simulator, device

    def sent():
        before, start.total = start.total, trace.read_text().count(" sent ")
        return start.total - before

    start.total, start.sent, start.keep = 0, sent, simulators.enter_context
    return start


@pytest.mark.parametrize(
    ("kind", "commands", "expected", "requests"),
    [
        ("emd", ["set IO_11 on"], {"io_11": 1, "IO11.active": 1, "IO_17": 0}, 1),
        ("emd", ["set IO_11 on"], {"IO_00": 0, "IO_11": 1, "IO_10.count": 0, "IO_17.COUNT": 0}, 3),
        ("emd-modbus", ["set IO_11 on"], {"IO_00": 0, "IO_11": 1, "IO_03.count": 0, "IO_17.count": 0}, 2),
        ("ebc", ["input 5 on", "analog 2 1 4095"], {"S0.5": 1, "S1.5": 0, "s2.ai1": 4095, "S3.AO0": 0}, 1),
        ("ecom", ["set V2000 7", "set V2177 9"], {"V2000": 7, "V2177": 9}, 1),
        ("ecom", ["set V2200 9", "set X1777 on"], {"V2000": 0, "V2200": 9, "X0": 0, "X1777": 1}, 3),
        ("ascii", ["input 01 3 on"], {"DI3": 1, "DI4": 0, "DO0": 0, "RL8": 0}, 1),
        ("ascii", ["pulse 01 2 9"], {"DI2.count": 9, "di2.count": 9, "DI7.count": 0}, 2),
        ("rtu", ["pulse 01 2 9", "input 01 3 on"], {"DI2.count": 9, "DI7.count": 0, "DI3": 1, "DO7": 0}, 3),
        ("3el", ["input 48 on", "analog 2 1234"], {"IN48": 1, "IN01": 0, "AIN2": 1234, "OUT17": 0}, 3),
    ],
)
def test_points_are_read_with_the_fewest_requests(start, kind, commands, expected, requests):
    simulator, device = start(kind)
    for command in commands:
        simulator.command(command)
    assert {name: device[name] for name in expected} == expected
    start.sent()
    assert (device.many(list(expected)), start.sent()) == (list(expected.values()), requests)


@pytest.mark.parametrize(
    ("kind", "changes", "state"),
    [
        ("emd", {"IO_01": 1, "IO_07": 1}, {"outputs": "0x0082"}),
        ("emd-modbus", {"IO_01": 1, "IO_02": 1}, {"outputs": "0x0006"}),
        ("ebc", {"S3.AO1": 2048, "S1.2": 1, "S3.AO0": 17}, {"analog_out": "17,2048"}),
        ("ascii", {"RL1": 1, "DO7": 1}, {"01.outputs": "0x81"}),
        ("rtu", {f"DO{channel}": channel % 2 for channel in range(8)}, {"01.outputs": "0xaa"}),
        ("3el", {"OUT1": 1, "OUT17": 1, "PWR2": 1}, {"outputs": "0x000000010001", "power": "0,1"}),
    ],
)
def test_points_are_written(start, kind, changes, state):
    simulator, device = start(kind)
    assert device.set_many(list(changes.items())) == OK, build.last_error()
    assert simulator.state().items() >= state.items()
    assert all(device[name] == value for name, value in changes.items() if name != "PWR2")


@pytest.mark.parametrize(
    ("kind", "good", "bad"),
    [
        (
            "emd",
            "IO_00",
            [("IO_01", 2), ("IO_01", 0.5), ("IO_10.count", 1), ("IO_10.active", 1), ("IO_08", 1)],
        ),
        ("ebc", "S1.0", [("S0.0", 1), ("S2.AI0", 1), ("S3.AO0", 65536), ("S3.AO0", -1), ("S3.AO0", 1.5)]),
        (
            "ecom",
            "V1",
            [("V0", math.nan), ("V0.int", 32768), ("V0.bcd", 10000), ("V2.float", 1e39), ("V8", 1)],
        ),
        ("ecom", "V1", [("V0.float", 2.5), ("V41237.float", 1), ("V2.float", math.inf), ("Y0.bcd", 1)]),
        ("ascii", "DO0", [("DI0", 1), ("RL1", 0), ("DO8", 1), ("", 1), ("DO1", -1)]),
        ("3el", "OUT1", [("IN1", 1), ("AIN1", 0), ("PWR3", 1), ("OUT0", 1), ("OUT49", 1)]),
    ],
)
def test_one_bad_name_or_value_sends_nothing(start, kind, good, bad):
    _, device = start(kind)
    assert [device.set_many([(good, 1), change]) for change in bad] == [ARGUMENT] * len(bad)
    assert start.sent() == 0


@pytest.mark.parametrize(
    ("kind", "slip", "nearest"),
    [
        ("emd", "IO_10.cuont", "IO_10.count"),
        ("ebc", "S2.A1", "S2.AI1"),
        ("ecom", "V2000.flaot", "V2000.float"),
        ("ascii", "DI3.activ", "DI3.active"),
        ("3el", "AN2", "AIN2"),
    ],
)
def test_an_unknown_name_gets_the_nearest(start, kind, slip, nearest):
    _, device = start(kind)
    assert (device.get(slip)[0], start.sent()) == (ARGUMENT, 0)
    assert f"the nearest is {nearest}" in build.last_error()


@pytest.mark.parametrize("kind", ["ascii", "rtu"])
def test_active_follows_the_model_and_a_change_of_its_setting(start, kind):
    # An 8053 reads an active input as 0, and an 8055 as 1.
    simulator, high = start(kind, f"--module=02:8053:{kind}")
    url = KINDS[kind][1].format(simulator.address).replace("address=01", "address=02")
    low = start.keep(opened(f"{url}&{PATIENT}"))
    simulator.command("inputs 01 0x08")
    simulator.command("inputs 02 0xFFF7")
    pairs = [(device, name) for device in (high, low) for name in ("DI3", "DI3.active", "DI4.active")]
    assert get_many(pairs) == ([OK] * 6, [1, 1, 0, 0, 1, 0])
    assert lib.fieldio_set_setting(low.handle, b"input-active", b"1") == OK
    assert [low["DI3"], low["DI3.active"], low["DI4.active"]] == [1, 1, 0]


@pytest.mark.parametrize("kind", ["emd", "emd-modbus", "ascii", "rtu"])
def test_writing_zero_clears_one_counter(start, kind):
    simulator, device = start(kind)
    names, pulses = ["DI1", "DI2"], ["01 1", "01 2"]
    if "emd" in kind:
        names = pulses = ["IO_11", "IO_12"]
        for name, text in [(b"counting", b"all"), (b"counters", b"on")]:
            assert lib.fieldio_set_setting(device.handle, name, text) == OK
    for channel in pulses:
        simulator.command(f"pulse {channel} 40000")
    device[f"{names[0]}.count"] = 0
    assert device.many([f"{name}.count" for name in names]) == [0, 40000]


def test_a_plc_word_has_four_forms(start):
    simulator, plc = start("ecom")
    assert plc.set_many([("V2000.int", -2), ("V2001.bcd", 1209), ("V2002.float", -2.5)]) == OK
    words = [int(word, 0) for word in simulator.command("get V2000 4").split()]
    assert words == [0xFFFE, 0x1209, 0x0000, 0xC020]
    statuses, values = get_many(
        [(plc, f"V{name}") for name in ("2000.int", "2001.bcd", "2002.float", "2000.bcd")]
    )
    assert (statuses, values[:3]) == ([OK, OK, OK, DAMAGED], [-2, 1209, -2.5])
    assert math.isnan(values[3]) and "0xFFFE, which is not BCD" in build.last_error()


def test_a_faulty_module_spoils_only_its_own_points(start):
    simulator, base = start("ebc")
    simulator.command("status 2 error 139 1")
    assert get_many([(base, "S0.0"), (base, "S2.AI0"), (base, "S3.AO0")])[0] == [OK, REFUSED, OK]
    assert (base.get("S2.AI0")[0], base["S0.0"]) == (REFUSED, 0)


def test_a_dead_device_is_asked_once_and_spoils_no_other(start):
    simulator, bus = start("ascii")
    url = f"l8000:{simulator.address}?address=09&model=8055&timeout=50"
    dead, (_, card) = start.keep(opened(url)), start("3el")
    statuses, values = get_many([(card, "IN1"), *((dead, f"DI{channel}.count") for channel in range(8))])
    assert (statuses, all(map(math.isnan, values[1:]))) == ([OK] + [NO_REPLY] * 8, True)
    assert start.sent() < 8
    assert bus["DI0"] == 0


def test_what_a_device_lacks_is_unsupported(start):
    (_, card), (_, plc), (_, old) = start("3el"), start("ecom"), start("3el", "--firmware", "4.1")
    statuses = [
        card.get("PWR1")[0],
        old.get("OUT1")[0],
        *(lib.fieldio_feed_watchdog(it.handle) for it in (card, plc)),
    ]
    assert (statuses, start.sent()) == ([UNSUPPORTED] * 4, 0)


@pytest.mark.parametrize("kind", KINDS)
def test_each_setting_reads_as_text_that_it_takes_back(start, kind):
    _, device = start(kind)
    count, name, text = ctypes.c_uint32(), ctypes.create_string_buffer(64), ctypes.create_string_buffer(512)
    assert lib.fieldio_setting_count(device.handle, ctypes.byref(count)) == OK
    # These restart the device, or are the bridge's, whose port a simulator picks.
    moving = {"ip", "port", "mask", "gateway", "watchdog-tripped", "rs485-baud"}
    checked = 0
    for index in range(count.value):
        assert lib.fieldio_setting_name(device.handle, index, name, 64) == OK
        key = name.value.decode()
        if key in moving or (kind == "3el" and key != "rs485-mode") or (kind, key) == ("rtu", "name"):
            continue
        status = lib.fieldio_get_setting(device.handle, name, text, 512)
        assert status in (OK, UNSUPPORTED), build.last_error()
        if status == OK:
            assert lib.fieldio_set_setting(device.handle, name, text) == OK, build.last_error()
            assert device.setting(key) == text.value.decode()
            checked += 1
    assert checked > 0


class Erm(ErmMailbox):
    """A base whose ERM relays to a simulated slave. With a `meeting`, it waits for the others first."""

    meeting = None

    def __init__(self, slave):
        super().__init__()
        self.slave = split_address(slave.address)

    def answer(self, request, payload):
        if self.meeting:
            self.meeting.wait(15)
        with socket.socket(type=socket.SOCK_DGRAM) as link:
            link.settimeout(20)
            link.sendto(reply_to(request, payload), self.slave)
            return link.recv(2048)[9:]


def test_modules_behind_proxies_are_in_flight_together(start, simulators):
    # Its records are longer than one transfer through the mailbox.
    base = ["--family", "terminator", "--base", "di8," + ",".join(["ai16"] * 5)]
    slave = simulators.hei(*base)
    slave.command("analog 5 15 1234")
    erms = [Erm(slave) for _ in range(3)]
    ports = [start.keep(UdpDevice(erm)).port for erm in erms]
    urls = [f"hei://127.0.0.1:{port}?erm=S1&slave={number}&{PATIENT}" for number in (1, 2) for port in ports]
    devices = [start.keep(opened(url)) for url in urls]
    meeting = threading.Barrier(len(erms))
    for erm in erms:
        erm.meeting = meeting
    assert get_many([(device, "S5.AI15") for device in devices]) == ([OK] * 6, [1234] * 6)
