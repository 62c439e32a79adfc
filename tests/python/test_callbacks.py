"""An exception in a callback, or Ctrl+C while one is due, comes out of the call."""

import ctypes
import os
import signal
import socket
import threading

import pytest

from fieldio.capi import hei, l8000
from support.pty_device import PtyDevice


def scan(script, progress):
    """Returns what the scan of 200 silent addresses raised, and how many it asked."""
    bus = ctypes.c_int32()
    with PtyDevice(script, b"\r") as line:
        assert l8000.L8000_open(line.path, 9600, 20, bus) == 0
        with pytest.raises(BaseException) as raised:
            l8000.L8000_scan(
                bus.value, 1, 200, ctypes.c_uint32(9600), 1, 1, progress, None, None, 0, ctypes.c_uint32()
            )
        assert l8000.L8000_close(bus.value) == 0
        return raised.type, len(line.settle())


PLAIN_TYPE = ctypes.CFUNCTYPE(ctypes.c_int32, *l8000.L8000_Progress._argtypes_)


@pytest.mark.parametrize("progress", [None, l8000.L8000_Progress(lambda *_: 0), PLAIN_TYPE(lambda *_: 0)])
def test_ctrl_c_ends_a_scan(progress):
    def interrupt(request):
        if request.startswith(b"$02"):
            os.kill(os.getpid(), signal.SIGINT)
        return []

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    raised, asked = scan(interrupt, progress)
    assert signal.signal(signal.SIGINT, before) is signal.default_int_handler
    assert raised is KeyboardInterrupt and asked < 100


def test_an_exception_in_the_callback_ends_a_scan():
    raised, asked = scan(lambda _: [], l8000.L8000_Progress(lambda *_: 1 // 0))
    assert raised is ZeroDivisionError and asked < 3


def test_an_exception_in_an_async_handler_comes_out_of_the_call_that_met_the_datagram():
    with socket.socket(type=socket.SOCK_DGRAM) as module:
        module.bind(("127.0.0.1", 0))
        transport, device = (
            hei.HEITransport(Transport=hei.HEIT_WINSOCK, Protocol=hei.HEIP_IP),
            hei.HEIDevice(),
        )
        device.Address.Raw[:8] = b"\2\0" + module.getsockname()[1].to_bytes(2, "big") + b"\x7f\0\0\1"
        assert hei.HEIOpenDevice(transport, device, 3, 1000, 0, hei.FALSE) == 0

        def answer_another_request():
            request, sender = module.recvfrom(2000)
            module.sendto(request[:3] + bytes([request[3] ^ 0x40]) + request[4:], sender)

        threading.Thread(target=answer_another_request).start()
        assert hei.HEISetAsyncHandler(hei.AsyncHandler(lambda *_: 1 // 0)) == 0
        with pytest.raises(ZeroDivisionError):
            hei.HEIPetDevice(device)
        assert (hei.HEISetAsyncHandler(None), hei.HEICloseDevice(device)) == (0, 0)
