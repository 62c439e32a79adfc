"""emd8216+modbus:// against a scripted server that misbehaves."""

import os
import socket
import stat
import time

import pytest

from support import build
from support.device_api import read, try_open
from support.library import DAMAGED, LINK, NO_REPLY, OK, REFUSED, lib
from support.scripted import HANG_UP
from support.tcp_device import TcpDevice


def frame(request, pdu, transaction=None):
    return (transaction or request[:2]) + bytes([0, 0, 0, len(pdu) + 1, request[6]]) + pdu


def levels(request, word=0x1234, transaction=None):
    return frame(request, b"\x04\x02" + word.to_bytes(2, "big"), transaction)


def serve(simulators, script, timeout=20000):
    """Gives a server, whose `pieces(request)` are what it sends, and the handle of a device on it."""

    def one_by_one(request):
        for piece in server.pieces(request):
            yield piece
            time.sleep(0.001)

    server = simulators.keep(TcpDevice(one_by_one, lines=False))
    server.pieces = script
    return server, simulators.open(f"emd8216+modbus://127.0.0.1:{server.port}?unit=7&timeout={timeout}")


def test_the_request_is_standard_and_the_reply_may_come_byte_by_byte(simulators):
    server, device = serve(simulators, lambda request: [bytes([byte]) for byte in levels(request)])
    assert read(lib.fieldio_read_inputs, device) == (OK, b"\x34\x12")
    assert server.requests[0][2:].hex() == "00000006" + "07" + "0400000001"


def test_echoes_duplicates_and_other_transactions_are_skipped(simulators):
    def script(request):
        ours = levels(request, len(server.requests))
        return [request + levels(request, 0x6666, b"\x7f\x7f") + ours + ours[:5], ours[5:]]

    server, device = serve(simulators, script)
    for count in range(1, 5):
        assert read(lib.fieldio_read_inputs, device) == (OK, bytes([count, 0]))
    assert server.connections == 1


@pytest.mark.parametrize(
    ("script", "status"),
    [
        (lambda request: [levels(request)[:9]], DAMAGED),
        (lambda request: [frame(request, b"\x04\x04\0\0\0\0")], DAMAGED),
        (lambda request: [b"HTTP/1.1 400 Bad Request\r\n"], DAMAGED),
        (lambda request: [frame(request, b"\x84\x02")], REFUSED),
        (lambda request: [HANG_UP], LINK),
    ],
)
def test_each_failure_has_its_status_and_the_next_call_works(simulators, script, status):
    server, device = serve(simulators, lambda request: [levels(request)], timeout=1500)
    server.pieces = script
    assert read(lib.fieldio_read_inputs, device) == (status, b"")
    server.pieces = lambda request: [levels(request)]
    assert read(lib.fieldio_read_inputs, device) == (OK, b"\x34\x12")


def test_a_connection_that_closed_while_idle_costs_no_call(simulators):
    _, device = serve(simulators, lambda request: [levels(request), HANG_UP])
    assert [read(lib.fieldio_read_inputs, device)[0] for _ in range(5)] == [OK] * 5


def test_a_connection_that_timed_out_is_reset_so_that_no_request_arrives_later(simulators):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        device = simulators.open(f"emd8216+modbus://127.0.0.1:{listener.getsockname()[1]}")
        with listener.accept()[0] as connection:
            connection.settimeout(30)
            assert read(lib.fieldio_read_inputs, device) == (NO_REPLY, b"")
            with pytest.raises(ConnectionResetError):
                while connection.recv(300):
                    pass


def test_the_trace_stays_out_of_a_connection_that_took_the_place_of_a_closed_stderr():
    with socket.create_server(("127.0.0.1", 0)) as listener, build.settings(trace="stderr"):
        stderr = os.dup(2)
        os.close(2)
        try:
            status, device = try_open(f"emd8216+modbus://127.0.0.1:{listener.getsockname()[1]}")
            took_its_place = stat.S_ISSOCK(os.fstat(2).st_mode)
            lib.fieldio_close(device)
        finally:
            os.dup2(stderr, 2)
            os.close(stderr)
        with listener.accept()[0] as connection:
            assert (status, took_its_place, connection.recv(300)) == (OK, True, b"")


def test_a_closed_port_fails_the_open():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        assert try_open(f"emd8216+modbus://127.0.0.1:{unused.getsockname()[1]}") == (LINK, -1)
