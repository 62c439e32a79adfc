"""Real broadcasts, on three virtual networks inside namespaces. `make test-interop` runs it.

The library's namespace has an adapter on each network and no default route. Each module is this script
again, in a namespace of its own at the far end of a veth pair.
"""

import ctypes
import socket
import subprocess
import sys
import time
import unittest

from support import build
from support.hei_api import PORT, Buffer, Device, Exports, Transport, hello, reply_to, socket_address, word

# The module's number: its network, and whether it has an IP address there.
MODULES = {1: ("192.0.2", True), 2: ("198.51.100", True), 3: ("169.254.7", False)}


def ip(command):
    subprocess.run(["ip", *command.split()], check=True)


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


class Broadcast(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        if [name for _, name in socket.if_nameindex()] != ["lo"]:
            raise RuntimeError("this is not a fresh network namespace: use `make test-interop`")
        cls.hei = Exports(build.library())
        cls.hei.HEISetQueryTimeout(2000)
        ip("link set lo up")
        for number, (network, _) in MODULES.items():
            command = ["unshare", "--net", sys.executable, __file__, str(number)]
            module = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            cls.addClassCleanup(module.communicate)
            cls.addClassCleanup(module.kill)
            module.stdout.readline()
            ip(f"link add near{number} type veth peer name far{number} netns {module.pid}")
            cls.addClassCleanup(ip, f"link delete near{number}")
            ip(f"address add {network}.1/24 dev near{number}")
            ip(f"link set near{number} up")
            print(file=module.stdin, flush=True)
            assert module.stdout.readline() == "listening\n"
            deadline = time.monotonic() + 30
            while "state UP" not in subprocess.check_output(
                ["ip", "link", "show", f"near{number}"], text=True
            ):
                assert time.monotonic() < deadline, "the adapter did not come up"
                time.sleep(0.05)
        # A second address must not list a module twice, and an adapter that is down must not fail a search.
        ip("address add 192.0.2.101/24 dev near1")
        ip("link add idle type veth peer name idle-peer")
        cls.addClassCleanup(ip, "link delete idle")
        ip("address add 203.0.113.1/24 dev idle")

    def search(self, source=None):
        self.transport, devices, count = Transport(4, 3), (Device * 8)(), word(8)
        self.assertEqual(self.hei.HEIOpenTransport(self.transport, 3, source), 0)
        self.assertEqual(self.hei.HEIQueryDevices(self.transport, devices, count, 3), 0, build.last_error())
        return sorted(devices[: count.number], key=lambda device: device.ENetAddress[5])

    def ask(self, device, addressed):
        data = Buffer(2)
        self.assertEqual(self.hei.HEIOpenDevice(self.transport, device, 3, 30_000, 0, addressed), 0)
        self.assertEqual(self.hei.HEIReadIO(device, data, word(2)), 0, build.last_error())
        self.assertEqual(self.hei.HEICloseDevice(device), 0)
        return tuple(data.value)

    def test_a_search_finds_the_modules_on_every_interface(self):
        found = [(socket.inet_ntoa(bytes(each.Address[4:8])), each.Address[19]) for each in self.search()]
        self.assertEqual(found, [("192.0.2.2", 0), ("198.51.100.2", 0), ("169.254.7.2", 1)])

    def test_an_addressed_broadcast_leaves_once_and_only_where_its_module_was_found(self):
        devices = self.search()
        first = [self.ask(device, addressed=1) for device in devices]
        self.assertEqual([number for number, _ in first], [1, 2, 3])
        again = [self.ask(device, addressed=device.Address[19]) for device in devices]
        self.assertEqual(again, [(number, heard + 1) for number, heard in first])

    def test_a_source_address_keeps_it_to_one_interface(self):
        source = ctypes.create_string_buffer(socket_address("198.51.100.1", 0))
        [device] = self.search(source)
        self.assertEqual(self.ask(device, addressed=1)[0], 2)


if __name__ == "__main__":
    be_a_module(int(sys.argv[1]))
