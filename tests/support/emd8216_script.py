"""A scripted EMD-8216, written from the protocol's description, and short ways to call the library."""

import ctypes
import socket

from support import build
from support.library import lib
from support.udp_device import UdpDevice, free_port

PASSWORD = b"12345678"
IDENTIFY, FENCE, READ_PORT, READ_COUNTERS = 0x01, 0x37, 0x33, 0x23


def call(name, *arguments):
    return getattr(lib, f"EMD8216_{name}")(*arguments)


def buffer(size):
    """Filled so that untouched bytes show."""
    return ctypes.create_string_buffer(b"\xee" * size, size)


def reply(request, data=None, flag=0x63):
    """By default the request's own data comes back, which echoes any port, point or index."""
    return (request[16:] if data is None else bytes(data)).ljust(32, b"\0") + bytes([flag, request[15]])


def agree(request):
    return [reply(request)]


def initial(card, device, host_port=0, timeout=1000):
    return call("initial", card, socket.inet_aton(device.host), host_port, device.port, timeout, None)


def read_port(card, port=0):
    """Returns the status and the output byte."""
    value = buffer(1)
    return call("port_read", card, port, value), value.raw[0]


def serve(stack, script=agree, address=("127.0.0.1", 0)):
    return stack.enter_context(UdpDevice(script, address))


def open_card(stack, script=agree, card=0, host_port=None, timeout=1000, unlock=True):
    """Opens a card on a new device, which then follows `script` and has seen no requests."""
    device = serve(stack)
    host_port = free_port() if host_port is None else host_port
    assert initial(card, device, host_port, timeout) == 0, build.last_error()
    stack.callback(call, "close", card)
    if unlock:
        assert call("security_unlock", card, PASSWORD) == 0, build.last_error()
    device.settle().clear()
    device.script = script
    return device


def commands(device):
    return [request[15] for request in device.settle()]
