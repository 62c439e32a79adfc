"""Each trouble of a network, over every TCP and UDP driver that it can reach."""

import contextlib
import socket
import subprocess
import sys
import threading
import time

import pytest

from support import build, emd8216_script, hei_api
from support.device_api import read, try_open
from support.iocard_api import MARKERS
from support.library import DAMAGED, LINK, NO_REPLY, OK, PATIENT_MS, lib
from support.scripted import HANG_UP, silence
from support.tcp_device import TcpDevice, plug_cable, pull_cable
from support.udp_device import UdpDevice, free_port


def emd(request, inputs):
    return emd8216_script.reply(request, [request[16], inputs] if request[15] == 0x33 else None)


def modbus(request, inputs):
    pdu = bytes([request[7], 2, 0, inputs * (request[7] == 4)])
    pdu = {1: b"\1\1\0", 3: pdu, 4: pdu}.get(request[7], request[7:12])
    return request[:5] + bytes([len(pdu) + 1, request[6]]) + pdu


def card(request, inputs):
    line = request.rstrip(b"\r")
    return MARKERS.get(line) or (b">IND:%d 0 0 0 0 0\r" % inputs if line == b"IND" else b">%s\r" % line)


def ebc(request, inputs):
    payloads = {7: f"0000 b100 0000 0301{inputs:02x} ff", 8: "b100 0000 010401fe08000000 ff"}
    return hei_api.reply_to(request, payloads.get(request[9], bytes(48)))


DRIVERS = {
    "emd": ("emd8216://{}?password=12345678&", emd),
    "modbus": ("emd8216+modbus://{}?", modbus),
    "3el": ("3el://{}?", card),
    "3el-udp": ("3el+udp://{}?", card),
    "hei": ("hei://{}?", ebc),
}
TCP, UDP = ["modbus", "3el"], ["emd", "3el-udp", "hei"]


class Rig(contextlib.ExitStack):
    """A device that answers well until a test replaces `spoil(request, reply)`."""

    def __init__(self, driver):
        super().__init__()
        self.url, answer = DRIVERS[driver]
        self.spoil = lambda request, reply: [reply]

        def script(request):
            return self.spoil(request, answer(request, 0x11))

        self.device = self.enter_context(
            TcpDevice(script, driver == "3el") if driver in TCP else UdpDevice(script)
        )

    def try_open(self, timeout):
        status, self.handle = try_open(f"{self.url.format(f'127.0.0.1:{self.device.port}')}timeout={timeout}")
        self.callback(lib.fieldio_close, self.handle)
        return status

    def open(self, timeout=PATIENT_MS):
        assert self.try_open(timeout) == OK, build.last_error()
        assert self.read() == (OK, 0x11), build.last_error()

    def read(self):
        status, bits = read(lib.fieldio_read_inputs, self.handle)
        return status, bits[0] if bits else None


@pytest.fixture
def rig(driver):
    with Rig(driver) as rig:
        yield rig


@pytest.mark.parametrize("driver", DRIVERS)
@pytest.mark.parametrize("stray", [b"Welcome to USR-TCP232\r\n", b"HB", b"\0", b"\xff\xfb\x01\xff\xfd\x03"])
def test_banners_and_heartbeats_cost_no_call(rig, stray):
    rig.spoil = lambda request, reply: [stray, reply, stray]
    rig.open()
    assert [rig.read() for _ in range(4)] == [(OK, 0x11)] * 4


def wrong_transaction(request, reply):
    return [bytes([reply[0] ^ 0x80]) + reply[1:]]


@pytest.mark.parametrize(
    ("driver", "spoil", "status", "words"),
    [
        *[(driver, lambda request, reply: [], NO_REPLY, "no reply") for driver in DRIVERS],
        *[(driver, lambda request, reply: [request], NO_REPLY, "echo") for driver in [*UDP, "modbus"]],
        *[
            (driver, lambda request, reply: [reply[:-2]], DAMAGED, "short frame")
            for driver in ["emd", "modbus"]
        ],
        ("hei", lambda request, reply: [reply[:4]], DAMAGED, "short frame"),
        ("hei", lambda request, reply: [hei_api.stray_for(request, "0000")], NO_REPLY, "sequence number"),
        ("3el", lambda request, reply: [b"\xe0\xf8\x80"], DAMAGED, "not text"),
        ("modbus", wrong_transaction, DAMAGED, "with transaction"),
        ("modbus", lambda request, reply: [reply[:6] + b"\x09" + reply[7:]], DAMAGED, "unit 9"),
        *[
            (driver, lambda *_: [b"Too many clients\r\n", HANG_UP], LINK, '"Too many clients"')
            for driver in TCP
        ],
    ],
)
def test_a_failed_read_says_what_came_and_nothing_of_a_write(rig, spoil, status, words):
    rig.open(400)
    rig.spoil = spoil
    assert rig.read() == (status, None)
    why = build.last_error()
    assert words in why and "write" not in why and "carried out" not in why


@pytest.mark.parametrize("driver", UDP)
def test_another_sender_is_named(rig):
    rig.open(400)
    with socket.socket(type=socket.SOCK_DGRAM) as stranger:
        stranger.bind(("127.0.0.1", 0))
        rig.spoil = lambda request, reply: stranger.sendto(reply, rig.device.sender) and []
        assert rig.read() == (NO_REPLY, None)
        assert f"another sender, 127.0.0.1:{stranger.getsockname()[1]}" in build.last_error()


@pytest.mark.parametrize("driver", ["3el"])
@pytest.mark.parametrize(("answer", "status"), [([HANG_UP], LINK), ([], NO_REPLY)])
def test_a_card_whose_connection_is_taken_is_reported_as_that(rig, answer, status):
    rig.spoil = lambda request, reply: answer
    assert rig.try_open(500) == status
    assert "another program may hold the card's one connection" in build.last_error()


@pytest.mark.parametrize("driver", DRIVERS)
def test_a_slow_device_works_and_recovers_from_a_lost_reply(rig):
    rig.open(600)
    losses = []
    rig.spoil = lambda request, reply: [] if losses and losses.pop() else time.sleep(0.33) or [reply]
    assert rig.read() == (OK, 0x11), build.last_error()
    losses.append(True)
    assert (OK, 0x11) in [rig.read(), rig.read()]
    assert rig.read() == (OK, 0x11), build.last_error()


@pytest.mark.parametrize("driver", ["3el-udp"])
def test_a_card_that_is_slow_from_the_start_fails_no_call(rig):
    rig.spoil = lambda request, reply: time.sleep(0.6) or [reply]
    rig.open(1000)
    assert rig.read() == (OK, 0x11), build.last_error()


def test_a_slow_emd_on_a_fixed_host_port_is_unlocked():
    with UdpDevice(lambda request: time.sleep(0.6) or [emd(request, 0x11)]) as module:
        assert emd8216_script.initial(0, module, free_port()) == 0
        try:
            assert emd8216_script.call("security_unlock", 0, b"12345678") == 0, build.last_error()
            assert emd8216_script.read_port(0) == (0, 0x11)
        finally:
            emd8216_script.call("close", 0)


@pytest.mark.parametrize("driver", TCP)
def test_the_connect_delay_is_outside_the_timeout(rig):
    started, asked = time.monotonic(), []
    rig.spoil = lambda request, reply: asked.append(time.monotonic()) or [reply]
    with build.settings(connect_delay="600"):
        rig.open(500)
    assert asked[0] - started >= 0.6
    rig.device.hang_up()
    started = time.monotonic()
    assert rig.read() == (OK, 0x11), build.last_error()
    assert asked[-1] - started >= 0.6


class OneClientServer:
    """Turns clients away while it believes in one, and has a cable that can be pulled."""

    def __init__(self, answer):
        self.listener, self.client, self.requests = socket.create_server(("127.0.0.1", 0)), None, []
        threading.Thread(target=self.accept, args=[answer], daemon=True).start()

    def accept(self, answer):
        with contextlib.suppress(OSError):
            while True:
                newcomer = self.listener.accept()[0]
                if self.client:
                    newcomer.close()
                else:
                    self.client = newcomer
                    threading.Thread(target=self.serve, args=[answer], daemon=True).start()

    def serve(self, answer):
        with self.client, contextlib.suppress(OSError):
            while request := self.client.recv(300):
                self.requests.append(request)
                self.client.sendall(answer(request, 0x11))
        self.client = None

    @contextlib.contextmanager
    def outage(self):
        ends = [self.listener, self.client]
        for end in ends:
            pull_cable(end)
        yield
        for end in ends:
            plug_cable(end)


@pytest.mark.parametrize("driver", TCP)
@pytest.mark.parametrize(("reopens", "port_was_taken"), [(False, False), (True, False), (False, True)])
def test_after_an_outage_a_one_client_server_is_reached_and_the_failed_write_is_gone(
    driver, reopens, port_was_taken
):
    url, answer = DRIVERS[driver]
    server = OneClientServer(answer)
    with server.listener:
        url = f"{url.format(f'127.0.0.1:{server.listener.getsockname()[1]}')}timeout=400"
        handle = try_open(url)[1]
        assert read(lib.fieldio_read_inputs, handle)[0] == OK
        old_address = server.client.getpeername()
        with server.outage():
            assert lib.fieldio_write_output(handle, 0, 1) == NO_REPLY
            assert read(lib.fieldio_read_inputs, handle)[0] == NO_REPLY
        server.requests.clear()
        if port_was_taken:
            with socket.create_server(old_address):
                for _ in range(4):
                    read(lib.fieldio_read_inputs, handle)
        # Each connection that was turned away meanwhile has its own port tried too.
        for _ in range(16 if port_was_taken else 8):
            if reopens:
                lib.fieldio_close(handle)
                handle = try_open(url)[1]
            if (status := read(lib.fieldio_read_inputs, handle)[0]) == OK:
                break
            time.sleep(0.1)
        lib.fieldio_close(handle)
    assert status == OK, build.last_error()
    assert all(
        request in (b"VER\r", b"PING\r", b"IND\r") or request[7:8] == b"\4" for request in server.requests
    )


def test_any_host_port_keeps_a_doubled_acknowledgement_from_the_next_write():
    senders = []

    def script(request):
        if request[15] == 0x32:
            if senders:
                device.socket.sendto(emd(request, 0), senders[-1])
            senders.append(device.sender)
        return [] if len(senders) == 2 else [emd(request, 0)]

    with UdpDevice(script) as device, build.settings(emd8216_host_port="any"):
        assert emd8216_script.initial(0, device, free_port()) == OK
        assert emd8216_script.call("security_unlock", 0, emd8216_script.PASSWORD) == OK
        statuses = [emd8216_script.call("port_set", 0, 0, value) for value in (255, 0)]
        emd8216_script.call("close", 0)
    assert (statuses, len(senders), len(set(senders))) == ([OK, OK], 3, 2)


@pytest.mark.parametrize(("port", "is_taken"), [(1000, False), (1001, True), (1023, True)])
def test_an_emd_takes_any_port_above_1000(simulators, port, is_taken):
    simulator = simulators.start("emd8216", "--keep-address", "--boot-time", "0")
    command = [
        build.TOOL,
        "config",
        f"emd8216://{simulator.address}?password=12345678",
        f"port={port}",
        "--yes",
    ]
    assert (subprocess.run(command, timeout=60, check=False).returncode == 0) == is_taken


@pytest.mark.parametrize("driver", ["modbus"])
@pytest.mark.parametrize(("is_there", "status"), [(True, OK), (False, NO_REPLY)])
def test_a_peer_that_echoes_acknowledges_no_write(rig, is_there, status):
    rig.spoil = lambda request, reply: [request, reply] if is_there else [request]
    assert rig.try_open(400) == OK
    assert [lib.fieldio_write_output(rig.handle, 0, 1) for _ in range(2)] == [status] * 2


@pytest.mark.parametrize("driver", ["modbus"])
def test_no_two_opens_count_transactions_from_the_same_number(driver):
    firsts = set()
    for _ in range(4):
        with Rig(driver) as rig:
            rig.open()
            firsts.add(rig.device.requests[0][:2])
    assert len(firsts) > 1


@pytest.mark.parametrize(
    ("records", "requests"),
    [
        ("b100 0001 040101 0d04e8030000 040100 ff", 1),
        ("b100 0001 040101 0d04e8030000 040100", 1),
        ("b100 0001 040101 0d04e8030000 0401", 1),
        ("b100 0001 040101 0d02e803 040100 ff", 1),
        ("b100 0001 040101 770100 0d04e8030000 040100 ff", 1),
        ("0001 040101 0d04e8030000 040100", 1),
        ("b100 0001 04010d ff", 3),
        ("b100 0001 04010d", 3),
    ],
)
def test_an_hei_pulse_is_sent_once_however_its_records_end(records, requests):
    hei, records = hei_api.Exports(lib), bytes.fromhex(records)
    with UdpDevice(silence) as module:
        device = hei_api.Device().aim(module.host, module.port)
        assert hei.HEIOpenDevice(hei_api.Transport(4, 3), device, 3, 10, 2, 0) == OK
        assert hei.HEIWriteIO(device, records, len(records), None, None) == hei_api.TIMEOUT
        hei.HEICloseDevice(device)
        assert len(module.settle()) == requests


@pytest.mark.parametrize("driver", DRIVERS)
def test_a_host_name_is_looked_up_again_when_its_link_fails(driver, tmp_path):
    (hosts := tmp_path / "hosts").touch()
    isolate = ["unshare", "--map-root-user", "--mount", "--net"]
    subprocess.run([*isolate, sys.executable, __file__, driver, hosts], check=True, timeout=120)


def follow_a_moving_host(driver, hosts):
    """Runs in namespaces of its own, where `hosts` stands in for /etc/hosts."""
    subprocess.run(["ip", "link", "set", "lo", "up"], check=True)
    subprocess.run(["mount", "--bind", hosts, "/etc/hosts"], check=True)
    (url, answer), is_away = DRIVERS[driver], []

    def serve(host, inputs):
        def script(request):
            return [] if is_away else [answer(request, inputs)]

        if driver in UDP:
            return UdpDevice(script, (host, 4000))
        return TcpDevice(script, lines=False, port=4000, host=host)

    def move(line):
        with open(hosts, "w") as file:
            file.write(line)

    def fail_once():
        is_away.append(True)
        assert read(lib.fieldio_read_inputs, handle)[0] == NO_REPLY
        is_away.clear()

    serve("127.0.0.2", 0x22), serve("127.0.0.3", 0x33), move("127.0.0.2 press\n")
    handle = try_open(f"{url.format('press:4000')}timeout=400")[1]
    assert read(lib.fieldio_read_inputs, handle)[1][0] == 0x22
    move("127.0.0.3 press\n"), fail_once()
    assert read(lib.fieldio_read_inputs, handle)[1][0] == 0x33
    move(""), fail_once()
    assert (
        read(lib.fieldio_read_inputs, handle)[0] == LINK
        and "cannot find the host press" in build.last_error()
    )
    move("127.0.0.2 press\n")
    assert any(time.sleep(0.1) or read(lib.fieldio_read_inputs, handle)[1][:1] == b"\x22" for _ in range(100))


if __name__ == "__main__":
    follow_a_moving_host(*sys.argv[1:])
