"""Real broadcasts, on three virtual networks inside namespaces. `make test-interop` runs it.

The library's namespace has an adapter on each network and no default route. Each module is this script
again, in a namespace of its own at the far end of a veth pair.
"""

import contextlib
import ctypes
import socket
import subprocess
import sys

import pytest

from support import build
from support.hei_api import PORT, Buffer, Device, Exports, Transport, hello, reply_to, socket_address, word
from support.library import lib
from support.waiting import wait_until

# The module's number: its network, and whether it has an IP address there.
MODULES = {1: ("192.0.2", True), 2: ("198.51.100", True), 3: ("169.254.7", False)}


def ip(command):
    return subprocess.check_output(["ip", *command.split()], text=True)


def be_a_module(number):
    """Answers a search, and any request with its number and the count of the requests that it has heard."""
    network, has_address = MODULES[number]
    print("in a namespace", flush=True)
    sys.stdin.readline()
    ip(f"address add {network}.2/24 dev far{number}")
    ip(f"link set far{number} up")
    ip(f"route add default dev far{number}")
    link = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    link.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
    link.bind(("", PORT))
    print("listening", flush=True)
    heard = 0
    while True:
        request, (host, port) = link.recvfrom(2000)
        heard += request[9] != 5
        payload = hello(number, has_address) if request[9] == 5 else bytes([0, 0, number, heard])
        link.sendto(reply_to(request, payload), (host if has_address else "255.255.255.255", port))


@pytest.fixture(scope="module")
def hei():
    assert [name for _, name in socket.if_nameindex()] == ["lo"], "run `make test-interop`, which isolates it"
    exports = Exports(lib)
    exports.HEISetQueryTimeout(2000)
    with contextlib.ExitStack() as stack:
        for number, (network, _) in MODULES.items():
            command = ["unshare", "--net", sys.executable, __file__, str(number)]
            module = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            stack.enter_context(module)
            stack.callback(module.kill)
            module.stdout.readline()
            ip(f"link add near{number} type veth peer name far{number} netns {module.pid}")
            stack.callback(ip, f"link delete near{number}")
            ip(f"address add {network}.1/24 dev near{number}")
            ip(f"link set near{number} up")
            print(file=module.stdin, flush=True)
            assert module.stdout.readline() == "listening\n"
            wait_until(lambda number=number: "state UP" in ip(f"link show near{number}"))
        # A second address must not list a module twice, and an adapter that is down must not fail a search.
        ip("address add 192.0.2.101/24 dev near1")
        ip("link add idle type veth peer name idle-peer")
        stack.callback(ip, "link delete idle")
        ip("address add 203.0.113.1/24 dev idle")
        yield exports


def search(hei, transport, source=None):
    devices, count = (Device * 8)(), word(8)
    assert hei.HEIOpenTransport(transport, 3, source) == 0
    assert hei.HEIQueryDevices(transport, devices, count, 3) == 0, build.last_error()
    return sorted(devices[: count.number], key=lambda device: device.ENetAddress[5])


def ask(hei, transport, device, addressed):
    data = Buffer(2)
    assert hei.HEIOpenDevice(transport, device, 3, 30_000, 0, addressed) == 0
    assert hei.HEIReadIO(device, data, word(2)) == 0, build.last_error()
    assert hei.HEICloseDevice(device) == 0
    return tuple(data.value)


def test_a_search_finds_the_modules_on_every_interface(hei):
    devices = search(hei, Transport(4, 3))
    found = [(socket.inet_ntoa(bytes(each.Address[4:8])), each.Address[19]) for each in devices]
    assert found == [("192.0.2.2", 0), ("198.51.100.2", 0), ("169.254.7.2", 1)]


def test_an_addressed_broadcast_leaves_once_and_only_where_its_module_was_found(hei):
    transport = Transport(4, 3)
    devices = search(hei, transport)
    first = [ask(hei, transport, device, addressed=1) for device in devices]
    assert [number for number, _ in first] == [1, 2, 3]
    again = [ask(hei, transport, device, addressed=device.Address[19]) for device in devices]
    assert again == [(number, heard + 1) for number, heard in first]


def test_a_source_address_keeps_it_to_one_interface(hei):
    transport, source = Transport(4, 3), ctypes.create_string_buffer(socket_address("198.51.100.1", 0))
    [device] = search(hei, transport, source)
    assert ask(hei, transport, device, addressed=1)[0] == 2


if __name__ == "__main__":
    be_a_module(int(sys.argv[1]))
