"""The DCON functions and arguments that no recorded call covers."""

import ctypes
import termios

from support import build
from support.dcon_support import PATIENT_MS, PortTest, buffer, deliver, digital_in, lib, send_receive, words
from support.pty_device import PtyDevice


def silence(_):
    return []


class Uart(PortTest):
    def test_only_the_declared_width_of_an_argument_counts(self):
        device = self.open(lambda _: [b"!01\r"])
        self.assertEqual(
            lib.Send_Receive_Cmd(0x7F00 + device.port, b"$01C", buffer(), 0x30000 + PATIENT_MS, 0x100, None),
            0,
        )
        self.assertEqual(device.requests, [b"$01C\r"])
        self.assertEqual(lib.Short_Sub_2(0x50002, 5), -3)

    def test_line_settings_reach_the_port_and_bad_ones_do_not(self):
        device = self.open(silence)
        self.assertEqual(lib.Change_Config(device.port, 12345, 8, 2, 1), 0)
        for settings in [(0, 8, 0, 0), (9600, 9, 0, 0), (9600, 8, 5, 0), (9600, 8, 0, 3)]:
            self.assertEqual(lib.Change_Config(device.port, *settings), 0xFFFC)
        self.assertEqual((device.baud, device.flags[1] & termios.CSTOPB), (12345, termios.CSTOPB))

    def test_a_failed_open_names_the_cause(self):
        with PtyDevice(silence) as device:
            for port, data_bits, settings, status, cause in [
                (0, 8, {}, 0xFFFD, "start at 1"),
                (12, 8, {}, 0xFFFD, "FIELDIO_MAP"),
                (12, 4, {"map": f"COM12={device.path}"}, 0xFFFC, "4 data bits"),
                (12, 8, {"map": f"COM12={device.path}", "serial_rts": "hihg"}, 0xFFFD, "hihg"),
            ]:
                with build.settings(**settings):
                    self.assertEqual(lib.Open_Com(port, 9600, data_bits, 0, 0), status)
                self.assertIn(cause, build.last_error())

    def test_a_port_that_is_held_is_not_free_under_any_number(self):
        device = self.open(silence)
        with build.settings(map=f"COM12={device.path}"):
            self.assertEqual([lib.Get_Com_Status(device.port), lib.Get_Com_Status(12)], [1, 1])
            lib.Close_Com(device.port)
            self.assertEqual(lib.Get_Com_Status(12), 0)

    def test_flow_control_and_pins(self):
        device = self.open(silence)
        port = device.port
        self.assertEqual([lib.Get_FlowControl(port, member) for member in range(6)], [0, 1, 0, 1, 0, 0])
        for member, mode in [(0, 1), (1, 3), (4, 1)]:
            self.assertEqual(lib.Set_FlowControl(port, member, mode), 0)
        self.assertEqual(lib.SetLineStatus(port, 1, 0), 0)
        self.assertEqual(lib.Set_FlowControl(port, 2, 1), 0xFFFC)
        self.assertEqual([lib.Set_FlowControl(port, 6, 1), lib.SetLineStatus(port, 1, 3)], [4, 4])
        self.assertEqual([lib.Get_FlowControl(port, member) for member in range(6)], [1, 3, 0, 0, 1, 0])
        self.assertTrue(device.flags[0] & termios.IXON and device.flags[1] & termios.CRTSCTS)
        for call, arguments in [
            (lib.GetLineStatus, [0]),
            (lib.Set_Break, [1]),
            (lib.Set_Break, [0]),
            (lib.Change_ParityErrorCheck, [1, ord("?")]),
            (lib.DataSizeOutCom, []),
            (lib.DataSizeInCom, []),
        ]:
            self.assertEqual([call(port, *arguments), call(12, *arguments)], [0, 8])

    def test_other_terminators(self):
        result = buffer()
        device = self.open(lambda _: [b"a\rb;c;"], None)
        self.assertEqual(
            lib.Send_Receive_Cmd_WithChar(device.port, b"x", result, PATIENT_MS, 0, None, ord(";")), 0
        )
        self.assertEqual(result.value, b"a\rb;")
        self.assertEqual(lib.Receive_Cmd_WithChar(device.port, result, PATIENT_MS, 0, None, ord(";")), 0)
        self.assertEqual(result.value, b"c;")
        self.assertEqual(
            lib.Send_Receive_UserCmd(device.port, b"y", result, PATIENT_MS, 0, None, b"c;!", 2), 0
        )
        self.assertEqual(result.value, b"a\rb;")
        self.assertEqual(lib.Send_Cmd_WithChar(device.port, b"z", 1, ord("\n")), 0)
        self.assertEqual(device.settle(), [b"x\r", b"yc;", b"z7A\n"])

    def test_counted_bytes(self):
        device, result = self.open(silence, None), buffer(8)
        self.assertEqual(lib.Send_Binary(device.port, b"\0\r\x11\xff", 4), 0)
        self.assertEqual(device.settle(), [b"\0\r\x11\xff"])
        deliver(device, b"ab\0cdef")
        self.assertEqual(lib.DataSizeInCom(device.port), 7)
        self.assertEqual(lib.ReadComn(device.port, result, 4, None), 4)
        self.assertEqual(result.raw, b"ab\0c\0\xa5\xa5\xa5")
        self.assertEqual(lib.Receive_Binary_MOS(device.port, result, 8), 3)
        self.assertEqual(result.raw[:4], b"defc")
        self.assertEqual(lib.ReadComn(device.port, result, 4, None), 0)

    def test_bad_arguments_send_nothing(self):
        device = self.open(silence, None)
        port, slots = device.port, words([device.port, 1, 0x7050, 0, 100, 1, 1])
        self.assertEqual(send_receive(port, b"x" * 1023)[0], 1)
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
            self.assertEqual(call(*arguments), status, (call.__name__, arguments))
        self.assertEqual(device.settle(), [])


class Modules(PortTest):
    def test_l8000_numbers_reach_the_channels_that_the_vendors_ids_hide(self):
        device = self.open(lambda request: [b"!FFFF00\r" if request[:1] == b"$" else b">\r"])
        for module, inputs in [
            (0x7050, 0x7F),
            (0x8050, 0xFF),
            (0x7065, 0x0F),
            (0x8065, 0x1F),
            (0x8059, 0xFF),
        ]:
            self.assertEqual(digital_in(device.port, 1, module=module), (0, inputs))
        self.assertEqual(
            lib.DigitalOut(words([device.port, 1, 0x8067, 0, PATIENT_MS, 0xFF, 0]), None, None, None), 0
        )
        self.assertEqual(device.requests[-1], b"@01FF\r")

    def test_an_unaligned_array(self):
        device = self.open(lambda _: [b"!A5C300\r"])
        memory = ctypes.create_string_buffer(
            b"\0" + bytes(words([device.port, 1, 0x7053, 0, PATIENT_MS, 0, 0]))
        )
        self.assertEqual(lib.DigitalIn(ctypes.byref(memory, 1), None, None, None), 0)
        self.assertEqual(memory.raw[11:13], bytes(words([0xA5C3])))

    def test_modules_with_32_channels_and_counter_modules(self):
        replies = {
            b"@01\r": b">1234A5C3\r",
            b"#01D701\r": b">\r",
            b"#0111\r": b"!0100245\r",
            b"$0171\r": b"!011\r",
        }
        port = self.open(lambda request: [replies[request]]).port
        first, second = ctypes.c_uint32(), ctypes.c_uint32()
        results = ctypes.byref(first), ctypes.byref(second), buffer(), buffer()
        for counts, values in [((16, 16), (0xA5C3, 0x1234)), ((32, 0), (0x1234A5C3, 0))]:
            self.assertEqual(lib.DCON_Read_DIO(port, 1, -1, *counts, 0, PATIENT_MS, *results), 0)
            self.assertEqual((first.value, second.value), values)
        self.assertEqual(lib.DCON_Write_DO_Bit(port, 1, -1, 31, 32, 1, 0, PATIENT_MS), 0)
        self.assertEqual(lib.DCON_Read_DI_Counter(port, 1, -1, 17, 32, 0, PATIENT_MS, results[0]), 0)
        self.assertEqual(first.value, 245)
        overflow = words([7, 7])
        self.assertEqual(lib.DCON_Read_Overflow(port, 1, -1, 1, 0, PATIENT_MS, overflow), 0)
        self.assertEqual(list(overflow), [1, 7])
