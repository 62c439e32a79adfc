"""Discovery, settings and reset against a scripted WIZnet configuration port."""

import time
from ctypes import byref, c_uint32

import pytest

from support import iocard_api as api
from support.build import last_error, settings
from support.iocard_api import BRIEF, PATIENT, Card, call, connect, in_turn
from support.library import (
    ARGUMENT,
    LINK,
    NO_REPLY,
    OK,
    REFUSED,
    SETTINGS,
    UNSUPPORTED,
    check,
    fails,
    status_of,
)
from support.scripted import HANG_UP
from support.tcp_device import TcpDevice
from support.udp_device import UdpDevice

# An address with CR, LF and NUL in it.
MAC = b"\x00\x08\xdc\r\n\x00"
SEARCH = bytes.fromhex("4D41FFFFFFFFFFFF0D0A5057200D0A") + (
    b"MC\r\nVR\r\nMN\r\nST\r\nIM\r\nOP\r\nLI\r\nSM\r\nGW\r\nLP\r\n"
)
ITEMS = dict(
    MC="00:08:DC:0D:0A:00",
    VR="1.3.3",
    MN="W7500P-S2E",
    ST="OPEN",
    IM="0",
    OP="1",
    LI="192.168.1.52",
    SM="255.255.255.0",
    GW="192.168.1.1",
    LP="5000",
    BR="12",
    DB="1",
    PR="0",
    SB="0",
    FL="0",
    CA="1",
    GA="0",
)


class Wiznet:
    """`mishaps` maps a write to what happens in place of its reply, each time in turn."""

    def __init__(self, mac=MAC, code=b" ", mishaps=None, **items):
        self.mac, self.code, self.items = mac, code, {**ITEMS, **items}
        self.mishaps = {write: iter(answers) for write, answers in (mishaps or {}).items()}
        self.writes, self.times = [], []

    def __call__(self, request):
        code, *lines, end = request[10:].split(b"\r\n")
        assert end == b"" and len(request) < 512
        if code != b"PW" + self.code:
            return []
        reply, mishap = b"MA" + self.mac + b"\r\n" + code + b"\r\n", None
        for line in map(bytes.decode, lines):
            assert line[:2] in ITEMS, f"{line} is not plain data"
            if line[2:]:
                assert request[2:8] == self.mac, "a write must name one bridge"
                self.writes.append(line)
                self.times.append(time.monotonic())
                self.items[line[:2]] = line[2:]
                mishap = next(self.mishaps.get(line, iter([])), None)
            else:
                reply += f"{line}{self.items[line]}\r\n".encode()
        return [reply] if mishap is None else mishap


def discover(target, port, capacity=4, code=None):
    found, count = (api.Identity * (capacity + 1))(), c_uint32()
    check(call("discover", target, port, code, BRIEF, found, capacity, byref(count)))
    assert not any(bytes(found[capacity]))
    return count.value, found[: min(count.value, capacity)]


def ask(name, device, *arguments, code=None, timeout=PATIENT):
    check(call(f"bridge_{name}", b"127.0.0.1", device.port, code, timeout, *arguments))


def read_settings(device, code=None, timeout=PATIENT):
    found = api.BridgeSettings()
    ask("read_settings", device, byref(found), code=code, timeout=timeout)
    return found


def test_each_bridge_is_listed_once_and_junk_is_not(stack):
    other = Wiznet(b"\0\x08\xdc\1\2\3", LI="192.168.1.9", OP="3", IM="1", MN="\x1b[2Jé" + "x" * 40)

    def script(request):
        whole = Wiznet(b"\0\x08\xdc\7\7\7")(request)[0]
        return [request, b"", b"MA", whole[:-3], *Wiznet()(request) * 2, *other(request)]

    device = stack.enter_context(UdpDevice(script))
    count, (first, second) = discover(b"127.0.0.1", device.port)
    assert (count, set(device.requests)) == (2, {SEARCH})
    assert (first.address, first.mode, first.dhcp) == (b"192.168.1.9", 3, 1)
    assert first.name == b"?[2J?" + b"x" * 26
    assert (bytes(second.mac), second.port, second.dhcp, second.mode) == (MAC, 5000, 0, 1)
    assert (second.address, second.mask, second.gateway) == (
        b"192.168.1.52",
        b"255.255.255.0",
        b"192.168.1.1",
    )
    assert (second.name, second.version, second.status) == (b"W7500P-S2E", b"1.3.3", b"OPEN")


def test_a_mapped_broadcast_is_honoured_and_the_count_may_pass_the_capacity(stack):
    device = stack.enter_context(UdpDevice(lambda request: Wiznet()(request) + Wiznet(bytes(6))(request)))
    with settings(map=f"broadcast=127.0.0.1:{device.port}"):
        count, found = discover(None, 0, capacity=1)
    assert (count, len(found)) == (2, 1)


def test_bad_arguments_send_nothing(stack):
    device = stack.enter_context(UdpDevice(Wiznet()))
    with fails(ARGUMENT, "not an IPv4 address"):
        discover(b"127.0.0", device.port)
    with fails(ARGUMENT, "search code"):
        discover(b"127.0.0.1", device.port, 4, b"a\r\nFR")
    for found, count in [(None, byref(c_uint32())), ((api.Identity * 1)(), None)]:
        assert call("discover", b"127.0.0.1", device.port, None, 1, found, 1, count) == ARGUMENT
    assert device.settle() == []


def serve(stack, script):
    return stack.enter_context(TcpDevice(script, lines=False))


def test_settings_are_read_however_the_replies_are_split(stack):
    def bytewise(request):
        for byte in Wiznet(GA="1")(request)[0]:
            yield bytes([byte])
            time.sleep(0.001)

    found = read_settings(serve(stack, bytewise))
    assert (bytes(found.bridge.mac), found.bridge.port) == (MAC, 5000)
    assert (found.baud, found.is_8n1, found.flow_control, found.reset_pin) == (115200, 1, 0, 1)


def test_wrong_settings_are_shown(stack):
    found = read_settings(serve(stack, Wiznet(BR="6", PR="1", FL="1", CA="2", GA="1234")))
    assert (found.baud, found.is_8n1, found.flow_control, found.reset_pin) == (9600, 0, 1, 2)
    assert read_settings(serve(stack, Wiznet(ST="BOOT"))).reset_pin == 3


def test_the_search_code_is_sent_and_never_shown(stack, tmp_path):
    device = serve(stack, Wiznet(code=b"sesame"))
    trace = tmp_path / "trace.log"
    with settings(trace=str(trace)):
        assert read_settings(device, b"sesame").baud == 115200
        with fails(NO_REPLY, "search code"):
            read_settings(device, b"sesam", 200)
    assert trace.read_text().count("50 57 ** ** ** ** ** ** 0d 0a") == 6
    for shown in ["sesam", b"sesam".hex(" ")]:
        assert shown not in trace.read_text() + last_error()


def test_a_name_is_read_back_and_cannot_carry_a_command(stack):
    bridge = Wiznet(mishaps={"MNkept": [[b"MA" + MAC + b"\r\nPW \r\nMNold\r\n"]]})
    device = serve(stack, bridge)
    for name in [b"a\r\nFR", b"", b"x" * 15]:
        with fails(ARGUMENT, "a name has"):
            ask("set_name", device, name)
    ask("set_name", device, b"press-2")
    with fails(REFUSED, 'it kept "old"'):
        ask("set_name", device, b"kept")
    assert bridge.writes == ["MNpress-2", "MNkept"]


@pytest.mark.parametrize(
    ("items", "writes"), [({}, []), ({"GA": "1"}, ["GA0"]), ({"CA": "2"}, ["CA1", "GA0"])]
)
def test_release_writes_only_what_is_needed(stack, items, writes):
    bridge = Wiznet(**items)
    ask("release", serve(stack, bridge))
    assert bridge.writes == writes


def test_a_reset_pulses_gpio_a_and_waits_for_the_card(stack):
    bridge, missed = Wiznet(), []

    def processor(line):
        if bridge.writes and len(missed) < 2:
            missed.append(line)
            return []
        return [api.MARKERS[line]]

    config = serve(stack, bridge)
    device, card = connect(stack, processor)
    card.do("reset", config.port, None, PATIENT)
    assert config.requests[2:] == [b"MA" + MAC + b"\r\nPW \r\nGA%d\r\nGA\r\n" % n for n in (1, 0)]
    assert bridge.times[1] - bridge.times[0] >= 0.1
    assert device.requests.count(b"VER") >= 4


@pytest.mark.parametrize(
    ("items", "part"), [({"CA": "2"}, "not a digital output"), ({"ST": "BOOT"}, "boot loader")]
)
def test_a_bridge_that_is_not_set_up_is_not_reset(stack, items, part):
    bridge = Wiznet(**items)
    with fails(UNSUPPORTED, part):
        ask("reset", serve(stack, bridge))
    assert bridge.writes == []


@pytest.mark.parametrize(
    ("mishaps", "status", "writes"),
    [
        ({"GA1": [[HANG_UP]]}, LINK, ["GA1", "GA0"]),
        ({"GA0": [[HANG_UP]] * 2}, OK, ["GA1", "GA0", "GA0", "GA0"]),
        ({"GA0": [[HANG_UP]] * 9}, api.HELD_IN_RESET, ["GA1", *["GA0"] * 5]),
    ],
)
def test_the_card_is_released_whatever_goes_wrong(stack, mishaps, status, writes):
    bridge = Wiznet(mishaps=mishaps)
    assert (status_of(ask, "reset", serve(stack, bridge)), bridge.writes) == (status, writes)
    if status == api.HELD_IN_RESET:
        assert "may be held in reset" in last_error()


def test_the_two_ports_are_mapped_apart(stack):
    bridge, device = Wiznet(), stack.enter_context(TcpDevice(in_turn()))
    config, data = f"127.0.0.1:{serve(stack, bridge).port}", f"127.0.0.1:{device.port}"
    for pairs, status in [
        (f"127.0.0.52={data}", SETTINGS),
        (f"127.0.0.52:5000={data}", SETTINGS),
        (f"127.0.0.52={data};127.0.0.52:50001={data}", ARGUMENT),
        (f"127.0.0.52={data};127.0.0.52:50001={config}", OK),
    ]:
        with settings(map=pairs), Card(0, host=b"127.0.0.52") as card:
            assert call("reset", card.handle, 0, None, PATIENT) == status, pairs
            if status == SETTINGS:
                assert "add the pair 127.0.0.52:50001=" in last_error()
                assert call("bridge_reset", b"127.0.0.52", 0, None, 0) == status
                with fails(status, "add the pair"):
                    discover(b"127.0.0.52", 0)
    assert (api.commands(device), bridge.writes) == ([], ["GA1", "GA0"])
