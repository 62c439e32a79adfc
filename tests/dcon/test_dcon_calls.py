"""The DCON functions and arguments that no recorded call covers."""

import ctypes
import termios

from support import build
from support.dcon_support import (
    CLOSED_PORT,
    buffer,
    digital_in,
    scripted_port,
    send_receive,
    try_open_com,
    words,
)
from support.library import PATIENT_MS, lib
from support.pty_device import PtyDevice


def silence(_):
    return []


def test_only_the_declared_width_of_an_argument_counts(stack):
    device = scripted_port(stack, lambda _: [b"!01\r"])
    assert (
        lib.Send_Receive_Cmd(0x7F00 + device.port, b"$01C", buffer(), 0x30000 + PATIENT_MS, 0x100, None) == 0
    )
    assert device.requests == [b"$01C\r"]
    assert lib.Short_Sub_2(0x50002, 5) == -3


def test_line_settings_reach_the_port_and_bad_ones_do_not(stack):
    device = scripted_port(stack, silence)
    assert lib.Change_Config(device.port, 12345, 8, 2, 1) == 0
    for settings in [(0, 8, 0, 0), (9600, 9, 0, 0), (9600, 8, 5, 0), (9600, 8, 0, 3)]:
        assert lib.Change_Config(device.port, *settings) == 0xFFFC
    assert (device.baud, device.flags[1] & termios.CSTOPB) == (12345, termios.CSTOPB)


def test_a_failed_open_names_the_cause(stack):
    for port, cause in [(0, "start at 1"), (CLOSED_PORT, "FIELDIO_MAP")]:
        assert lib.Open_Com(port, 9600, 8, 0, 0) == 0xFFFD and cause in build.last_error()
    path = stack.enter_context(PtyDevice(silence)).path
    assert try_open_com(stack, path, 9600, 4, 0, 0)[0] == 0xFFFC and "4 data bits" in build.last_error()
    assert try_open_com(stack, path, serial_rts="hihg")[0] == 0xFFFD and "hihg" in build.last_error()


def test_a_port_that_is_held_is_not_free_under_any_number(stack):
    device = scripted_port(stack, silence)
    with build.settings(map=f"COM{CLOSED_PORT}={device.path}"):
        assert [lib.Get_Com_Status(device.port), lib.Get_Com_Status(CLOSED_PORT)] == [1, 1]
        lib.Close_Com(device.port)
        assert lib.Get_Com_Status(CLOSED_PORT) == 0


def test_flow_control_and_pins(stack):
    device = scripted_port(stack, silence)
    port = device.port
    assert [lib.Get_FlowControl(port, member) for member in range(6)] == [0, 1, 0, 1, 0, 0]
    for member, mode in [(0, 1), (1, 3), (4, 1)]:
        assert lib.Set_FlowControl(port, member, mode) == 0
    assert lib.SetLineStatus(port, 1, 0) == 0
    assert lib.Set_FlowControl(port, 2, 1) == 0xFFFC
    assert [lib.Set_FlowControl(port, 6, 1), lib.SetLineStatus(port, 1, 3)] == [4, 4]
    assert [lib.Get_FlowControl(port, member) for member in range(6)] == [1, 3, 0, 0, 1, 0]
    assert device.flags[0] & termios.IXON and device.flags[1] & termios.CRTSCTS
    for call, arguments in [
        (lib.GetLineStatus, [0]),
        (lib.Set_Break, [1]),
        (lib.Set_Break, [0]),
        (lib.Change_ParityErrorCheck, [1, ord("?")]),
        (lib.DataSizeOutCom, []),
        (lib.DataSizeInCom, []),
    ]:
        assert [call(port, *arguments), call(CLOSED_PORT, *arguments)] == [0, 8]


def test_other_terminators(stack):
    result = buffer()
    device = scripted_port(stack, lambda _: [b"a\rb;c;"], None)
    assert lib.Send_Receive_Cmd_WithChar(device.port, b"x", result, PATIENT_MS, 0, None, ord(";")) == 0
    assert result.value == b"a\rb;"
    assert lib.Receive_Cmd_WithChar(device.port, result, PATIENT_MS, 0, None, ord(";")) == 0
    assert result.value == b"c;"
    assert lib.Send_Receive_UserCmd(device.port, b"y", result, PATIENT_MS, 0, None, b"c;!", 2) == 0
    assert result.value == b"a\rb;"
    assert lib.Send_Cmd_WithChar(device.port, b"z", 1, ord("\n")) == 0
    assert device.settle() == [b"x\r", b"yc;", b"z7A\n"]


def test_counted_bytes(stack):
    device, result = scripted_port(stack, silence, None), buffer(8)
    assert lib.Send_Binary(device.port, b"\0\r\x11\xff", 4) == 0
    assert device.settle() == [b"\0\r\x11\xff"]
    device.deliver(b"ab\0cdef")
    assert lib.DataSizeInCom(device.port) == 7
    assert lib.ReadComn(device.port, result, 4, None) == 4
    assert result.raw == b"ab\0c\0\xa5\xa5\xa5"
    assert lib.Receive_Binary_MOS(device.port, result, 8) == 3
    assert result.raw[:4] == b"defc"
    assert lib.ReadComn(device.port, result, 4, None) == 0


def test_bad_arguments_send_nothing(stack):
    device = scripted_port(stack, silence, None)
    port, slots = device.port, words([device.port, 1, 0x7050, 0, 100, 1, 1])
    assert send_receive(port, b"x" * 1023)[0] == 1
    for status, call, *arguments in [
        (1, lib.Send_Receive_Cmd, port, None, buffer(), 100, 0, None),
        (1, lib.Send_Receive_Cmd, port, b"@0101", None, 100, 0, None),
        (1, lib.Send_Binary, port, None, 1),
        (4, lib.Send_Binary, port, b"x", -1),
        (1, lib.Send_Receive_Binary, port, b"xx", 2, None, 2, 100),
        (1, lib.DigitalOut, None, None, buffer(), buffer()),
        (1, lib.DigitalOut, slots, None, buffer(), None),
        (1, lib.DCON_Read_DI_Counter, port, 1, -1, 0, 8, 0, 100, None),
        (1, lib.DCON_Read_DIO, port, 1, -1, 8, 8, 0, 100, buffer(), buffer(), buffer(), None),
        (4, lib.DCON_Read_DIO, port, 1, -1, 33, 0, 0, 100, buffer(), buffer(), buffer(), buffer()),
        (1, lib.DCON_Write_DO, port, 1, 0, 8, 1, 0, 100),
        (4, lib.DCON_Write_DO, port, -1, -1, 8, 1, 0, 100),
        (4, lib.DCON_Write_DO, port, 1, -1, 0, 1, 0, 100),
        (4, lib.DCON_Write_DO, port, 1, -1, 33, 1, 0, 100),
        (24, lib.DCON_Write_DO_Bit, port, 1, -1, 16, 16, 1, 0, 100),
        (4, lib.DCON_Write_DO_Bit, port, 1, -1, 0, 16, -1, 0, 100),
        (24, lib.DCON_Clear_DI_Counter, port, 1, -1, 16, 16, 0, 100),
    ]:
        assert call(*arguments) == status, (call.__name__, arguments)
    assert device.settle() == []


def test_l8000_numbers_reach_the_channels_that_the_vendors_ids_hide(stack):
    device = scripted_port(stack, lambda request: [b"!FFFF00\r" if request[:1] == b"$" else b">\r"])
    for module, inputs in {0x7050: 0x7F, 0x8050: 0xFF, 0x7065: 0x0F, 0x8065: 0x1F, 0x8059: 0xFF}.items():
        assert digital_in(device.port, 1, module=module) == (0, inputs)
    assert lib.DigitalOut(words([device.port, 1, 0x8067, 0, PATIENT_MS, 0xFF, 0]), None, None, None) == 0
    assert device.requests[-1] == b"@01FF\r"


def test_an_unaligned_array(stack):
    device = scripted_port(stack, lambda _: [b"!A5C300\r"])
    memory = ctypes.create_string_buffer(b"\0" + bytes(words([device.port, 1, 0x7053, 0, PATIENT_MS, 0, 0])))
    assert lib.DigitalIn(ctypes.byref(memory, 1), None, None, None) == 0
    assert memory.raw[11:13] == bytes(words([0xA5C3]))


def test_modules_with_32_channels_and_counter_modules(stack):
    replies = {
        b"@01\r": b">1234A5C3\r",
        b"#01D701\r": b">\r",
        b"#0111\r": b"!0100245\r",
        b"$0171\r": b"!011\r",
    }
    port = scripted_port(stack, lambda request: [replies[request]]).port
    first, second = ctypes.c_uint32(), ctypes.c_uint32()
    results = ctypes.byref(first), ctypes.byref(second), buffer(), buffer()
    for counts, values in [((16, 16), (0xA5C3, 0x1234)), ((32, 0), (0x1234A5C3, 0))]:
        assert lib.DCON_Read_DIO(port, 1, -1, *counts, 0, PATIENT_MS, *results) == 0
        assert (first.value, second.value) == values
    assert lib.DCON_Write_DO_Bit(port, 1, -1, 31, 32, 1, 0, PATIENT_MS) == 0
    assert lib.DCON_Read_DI_Counter(port, 1, -1, 17, 32, 0, PATIENT_MS, results[0]) == 0
    assert first.value == 245
    overflow = words([7, 7])
    assert lib.DCON_Read_Overflow(port, 1, -1, 1, 0, PATIENT_MS, overflow) == 0
    assert list(overflow) == [1, 7]
