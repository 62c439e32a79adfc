"""The line on real ptys and sockets: whole replies, other processes and threads, RFC 2217, a gateway."""

import ctypes
import re
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import build
from support.dcon_support import buffer, digital_in, open_com, scripted_port, send_receive, words
from support.far_end import answer
from support.l8000_api import ASCII, RTU, call, open_bus, raw, rtu
from support.library import DAMAGED, LINK, NO_REPLY, PATIENT_MS, fails, lib
from support.pty_device import PtyDevice
from support.scripted import HANG_UP
from support.tcp_device import TcpDevice


def serve(stack, respond, greeting=b""):
    """A TCP server that sends `respond(bytes)`, or hangs up if that is None. Returns `host:port`."""

    def script(request):
        return [HANG_UP if (reply := respond(request)) is None else reply]

    return f"127.0.0.1:{stack.enter_context(TcpDevice(script, lines=False, greeting=greeting)).port}"


def ending_in_zero(start):
    """A frame whose CRC ends in 00, so that it also has a good CRC without its last byte."""
    return next(frame for last in range(256) if (frame := rtu(f"{start} {last:02x}"))[-1] == 0)


@pytest.mark.parametrize(
    ("asked", "reply", "after"),
    [
        ("01 41 07", ending_in_zero("01 41 03 10 20"), b""),
        ("01 41 07", rtu(rtu("01 41 09").hex() + "11 22 33 44 55 66 77"), b""),
        ("01 42", rtu("01 42" + "5a" * 252), b""),
        ("01 46 99", ending_in_zero("01 46 99 00"), b""),
        ("01 11", ending_in_zero("01 11 03 41 42"), b"\0"),
        ("01 2b 0e 01 00", ending_in_zero("01 2b 0e 01 01 00 00 01 00 02 41"), b""),
        ("01 46 00", rtu("01 46 00 00 80 55 00"), b"\0"),
        ("01 41 07", rtu("01 c1 01"), b""),
    ],
)
@pytest.mark.parametrize("echoes", [False, True])
def test_a_raw_reply_is_whole(stack, asked, reply, after, echoes):
    device = stack.enter_context(PtyDevice(lambda request: [request * echoes + reply + after]))
    assert raw(open_bus(stack, device.path), RTU, bytes.fromhex(asked)) == reply[:-2]


def test_a_raw_reply_that_stops_where_its_crc_fits_is_damage(stack):
    device = stack.enter_context(PtyDevice(lambda _: [rtu("01 11 09 41")]))
    with fails(DAMAGED):
        raw(open_bus(stack, device.path, 1000), RTU, b"\x01\x11")


def test_a_raw_reply_that_equals_its_request_is_told_from_an_echo(stack):
    def script(request):
        return [request if request[1] == 0x41 else rtu("01 81 02")]

    present, absent = (stack.enter_context(PtyDevice(each)) for each in (script, lambda request: [request]))
    assert raw(open_bus(stack, present.path, 700), RTU, b"\x01\x41\x07") == b"\x01\x41\x07"
    with fails(NO_REPLY):
        raw(open_bus(stack, absent.path, 700), RTU, b"\x01\x41\x07")


@pytest.mark.parametrize(
    ("protocol", "reply", "cause"),
    [
        (ASCII, b"!0200007\r", "a reply from module 02"),
        (ASCII, b"!010", "a short frame"),
        (ASCII, b"login:\r", "text that is no reply"),
        (RTU, rtu("02 04 02 0007"), "a reply from unit 2"),
        (RTU, rtu("01 03 02 0007"), "a reply to function 03"),
        (RTU, rtu("01 04 02 0007")[:-1], "a short frame"),
        (RTU, bytes.fromhex("01 04 02 0007 1234"), "CRC is wrong"),
    ],
)
def test_an_error_says_what_was_skipped_and_why(stack, protocol, reply, cause):
    device = stack.enter_context(PtyDevice(lambda _: [reply]))
    with fails(DAMAGED, cause):
        call("read_counter", call("attach", open_bus(stack, device.path, 600), 1, "8053", protocol), 0)


@pytest.mark.parametrize("is_killed", [False, True])
def test_a_late_reply_does_not_reach_the_next_run_of_the_tool(stack, is_killed):
    asked, held = threading.Event(), []

    def script(request):
        """Module 01's reply is held back until another request comes."""
        if request[1:3] == b"01":
            held.append(answer(request))
            return asked.set() or []
        return [held.pop() if held else b"", 0.02, answer(request)]

    device = stack.enter_context(PtyDevice(script, b"\r"))

    def start(address):
        command = [build.TOOL, "raw", f"l8000:{device.path}?timeout=1000", f"${address}6"]
        return stack.enter_context(
            subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        )

    started, first = time.monotonic(), start("01")
    assert asked.wait(30)
    if is_killed:
        first.kill()
    assert first.wait(30) != 0
    if not is_killed:
        held.clear()
    assert start("02").communicate(timeout=30)[0] == b"!002200\n"
    assert is_killed or device.arrivals[1] - started >= 2


# Each says whether its call gave what it should.
DCON_HOST_OKS = {
    "HostIsOK": lambda port: lib.HostIsOK(words([port] + [0] * 6), None, None, None) == 0,
    "Send_Cmd": lambda port: lib.Send_Cmd(port, b"~**", 0) == 0,
    "Send_Binary": lambda port: lib.Send_Binary(port, b"~**\r", 4) == 0,
    "Send_Receive_Cmd": lambda port: send_receive(port, b"~**", 1) == (15, b""),
}


@pytest.mark.parametrize("api", ["l8000", *DCON_HOST_OKS])
def test_a_host_ok_passes_a_thread_that_waits_for_a_late_reply(stack, api):
    device = stack.enter_context(PtyDevice(lambda r: [answer(r)] * (r[1:3] != b"01"), b"\r"))
    if api == "l8000":
        bus = open_bus(stack, device.path, 1500)
        dead, alive = (call("attach", bus, address, "8055", ASCII) for address in (1, 2))
        with fails(NO_REPLY):
            call("read_inputs", dead)
        read, feed = lambda: call("read_inputs", alive), lambda: call("host_ok", alive) is None
    else:
        port = open_com(stack, device.path)
        assert digital_in(port, 1, 1500)[0] == 15
        read, feed = lambda: digital_in(port, 2)[1], lambda: DCON_HOST_OKS[api](port)
    with ThreadPoolExecutor() as pool:
        reading = pool.submit(read)
        time.sleep(0.1)
        assert (feed(), reading.result()) == (True, 0x22)
    assert device.settle() == [b"$016\r", b"~**\r", b"$026\r"]


@pytest.mark.parametrize("is_present", [False, True])
def test_a_dcon_write_behind_an_echo_needs_no_setting_and_needs_its_module(stack, is_present):
    port, result = scripted_port(stack, lambda r: [r, 0.02, answer(r) * is_present]).port, buffer()
    timeout, status = (PATIENT_MS, 0) if is_present else (100, 15)
    assert lib.DCON_Write_DO(port, 1, -1, 8, 5, 0, timeout) == status
    assert lib.Send_Cmd(port, b"@0105", 0) == 0
    assert lib.Receive_Cmd(port, result, timeout, 0, None) == status
    assert lib.Send_Receive_Cmd(port, b"@0105", result, timeout, 0, None) == status
    if is_present:
        # A program written for such an adapter reads the echo, and then the reply.
        assert result.value == b"@0105"
        assert (lib.Receive_Cmd(port, result, timeout, 0, None), result.value) == (0, b">")


@pytest.mark.parametrize("heartbeat", [b"www.example.com", b"\r\nhello\r\n"])
def test_the_uart_functions_skip_a_heartbeat(stack, heartbeat):
    port, result = scripted_port(stack, lambda request: [heartbeat + answer(request)], None).port, buffer()
    assert send_receive(port, b"$016") == (0, b"!001100")
    assert lib.Send_Receive_Binary(port, bytes.fromhex("01 01 0020 0008"), 6, result, 4, PATIENT_MS) == 0
    assert result.raw[:6] == rtu("01 01 01 11")


def test_a_device_that_is_no_module_keeps_its_replies(stack):
    port = scripted_port(stack, lambda r: [b"*+00072.10\r" if r[:1] == b"#" else r]).port
    for command, reply in [(b"hello", b"hello"), (b"#01RD", b"*+00072.10"), (b"#01RD", b"*+00072.10")]:
        assert send_receive(port, command, 1000) == (0, reply)


class ComPortServer:
    """RFC 2217, as far as a client can see it. It has one baud rate that it will not leave for 300."""

    def __init__(self):
        self.settings, self.controls, self.data = {}, [], []

    def __call__(self, stream):
        reply, data = b"", b""
        for option, command, value, byte in re.findall(
            rb"(?s)\xff\xfb(.)|\xff\xfd.|\xff\xfa,(.)((?:[^\xff]|\xff\xff)*)\xff\xf0|(\xff\xff|.)", stream
        ):
            data += byte[:1]
            reply += b"\xff\xfd" + option if option else b""
            if command and value != (300).to_bytes(4, "big"):
                self.settings[command[0]] = value
                self.controls += value * (command == b"\5")
            if command:
                reply += b"\xff\xfa," + bytes([command[0] + 100]) + self.settings[command[0]] + b"\xff\xf0"
        if data:
            self.data.append(data)
            frame = data if data[1] == 5 else rtu("01 01 01 ff")
            # With the modem's state in the middle: CTS is high.
            reply += frame[:2] + b"\xff\xfa,k\x10\xff\xf0" + frame[2:].replace(b"\xff", b"\xff\xff")
        return reply

    def line(self):
        return [int.from_bytes(self.settings[command], "big") for command in (1, 2, 3, 4)]


def test_rfc2217_follows_open_com_and_its_kin(stack):
    server, result = ComPortServer(), buffer()
    port = open_com(stack, f"rfc2217://{serve(stack, server)}", 19200, 7, 2, 2)
    assert server.line() == [19200, 7, 3, 2]
    assert (lib.Change_Config(port, 4800, 8, 1, 0), server.line()) == (0, [4800, 8, 2, 1])
    assert (lib.Change_Baudrate(port, 57600), server.line()) == (0, [57600, 8, 2, 1])
    assert (lib.SetLineStatus(port, 1, 0), lib.Set_Break(port, 1), lib.Set_Break(port, 0)) == (0, 0, 0)
    assert lib.Send_Receive_Binary(port, bytes.fromhex("01 05 0002 ff00"), 6, result, 6, PATIENT_MS) == 0
    assert (server.data[-1], server.controls) == (rtu("01 05 0002 ff00"), [1, 8, 11, 9, 5, 6])
    assert (lib.GetLineStatus(port, 0), lib.GetLineStatus(port, 1)) == (1, 0)

    assert lib.Change_Baudrate(port, 300) == 0xFFFC
    assert "keeps 57600 baud" in build.last_error()
    assert lib.Send_Receive_Binary(port, bytes.fromhex("01 01 0000 0008"), 6, result, 4, PATIENT_MS) == 0
    assert (result.raw[3], server.line()) == (0xFF, [57600, 8, 2, 1])


def test_buses_that_share_an_rfc2217_port_keep_their_rates(stack):
    server = ComPortServer()
    url = f"rfc2217://{serve(stack, server)}"
    for bus, baud in [(open_bus(stack, url, baud=baud), baud) for baud in (9600, 38400)] * 2:
        assert call("read_inputs", call("attach", bus, 1, "8055", RTU)) == 0xFF
        assert server.line()[0] == baud


@pytest.mark.parametrize(
    ("scheme", "greeting", "reply", "status", "cause"),
    [
        ("rfc2217", b"", b"", LINK, "does not answer in RFC 2217"),
        ("rfc2217", b"\xff\xfe,", b"", LINK, "refuses RFC 2217"),
        ("tcp", b"\xff\xfb\x03\xff\xfb\x01", b"", NO_REPLY, "Telnet"),
        ("rfc2217", b"\xff\xfd,\xff\xfa,k\0\xff\xf0Port busy\r\n", None, LINK, "Port busy"),
        ("tcp", b"Port already in use\r\n", None, LINK, "Port already in use"),
    ],
)
def test_a_server_of_the_wrong_kind_is_named(stack, scheme, greeting, reply, status, cause):
    url = f"{scheme}://{serve(stack, lambda _: reply, greeting)}"
    with fails(status, cause):
        call("read_inputs", call("attach", open_bus(stack, url, 700), 1, "8055", RTU))


def test_modules_behind_a_gateway(stack):
    seen = []

    def gateway(request):
        unit, pdu = request[6], request[7:]
        seen.append(request[6:].hex(" "))
        pdu = (
            {1: b"\x01\x01\x11", 0x46: b"\x46\0\0\x80\x55\0", 5: b"\x85\x04"}[pdu[0]]
            if unit == 1
            else b"\x81\x0b"
        )
        return request[:5] + bytes([len(pdu) + 1, unit]) + pdu

    url = f"l8000+modbus://{serve(stack, gateway)}?function46=on&timeout={PATIENT_MS}"
    named, absent, bits = ctypes.c_int32(), ctypes.c_int32(), buffer()
    for handle, options in [(named, ""), (absent, "&address=02&model=8055")]:
        assert lib.fieldio_open((url + options).encode(), ctypes.byref(handle)) == 0
        stack.callback(lib.fieldio_close, handle)
    assert (lib.fieldio_read_inputs(named, bits, 1), bits.raw[0]) == (0, 0x11)
    assert lib.fieldio_write_output(named, 2, 1) != 0 and "watchdog" in build.last_error()
    assert lib.fieldio_read_inputs(absent, bits, 1) != 0 and "no reply" in build.last_error()
    assert seen == ["01 46 00", "01 01 00 20 00 08", "01 05 00 02 ff 00", "02 01 00 20 00 08"]
