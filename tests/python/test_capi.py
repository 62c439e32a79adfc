import ctypes
import importlib

import pytest

import api
import c_facts
from fieldio.capi import dcon_pc, emd8216, fieldio, fieldio_hei, hei, hei_pas, i7000, iocard, l8000, uart


def port_of(simulator):
    return int(simulator.address.split(":")[1])


def module_of(header):
    return importlib.import_module("fieldio.capi." + header.name.removesuffix(".h").lower())


def test_layouts_and_constants_are_the_c_compilers():
    facts = {}
    for header in api.headers():
        module = module_of(header)
        assert all(callable(getattr(module, function.name)) for function in header.functions)
        facts.update({f"constant {each.name}": getattr(module, each.name) for each in header.constants})
        for record in header.records:
            class_ = getattr(module, record.name)
            facts[f"size {record.name}"] = ctypes.sizeof(class_)
            for member in api.members(record, 8):
                name = member.field.name
                facts[f"offset {record.name}.{name}"] = getattr(class_, name).offset
                if member.field.bits:
                    mask = int.from_bytes(bytes(class_(**{name: -1}))[member.offset :], "little")
                    facts[f"constant {record.name}_{name}_MASK"] = mask
    assert c_facts.differences(facts) == []


def test_hei_through_both_conventions(simulate):
    simulator = simulate("hei", "--kind", "ecom")
    simulator.command("set V2000 0x1234 7")
    transport, device = hei.HEITransport(Transport=hei.HEIT_WINSOCK, Protocol=hei.HEIP_IP), hei.HEIDevice()
    device.Address.Raw[:8] = b"\2\0" + port_of(simulator).to_bytes(2, "big") + b"\x7f\0\0\1"
    assert device.Address.AddressIP.AddressingType.bAddr.b1 == 127
    assert hei.HEIOpenTransport(transport, hei.HEIAPIVERSION, None) == 0
    assert hei.HEIOpenDevice(ctypes.pointer(transport), ctypes.byref(device), 3, 20000, 0, hei.FALSE) == 0
    identity, data, words = hei.DeviceDef(), bytearray(2), (ctypes.c_uint16 * 2)()
    assert hei.HEIReadDeviceDef(device, identity, ctypes.sizeof(identity)) == 0
    assert hei_pas.PASCAL_HEICCMRequest(device, False, 0x31, 0o2001, 2, data) == 0
    assert fieldio_hei.fieldio_hei_read_plc(device, "V2000", values=words, count=2) == 0
    assert (identity.ModuleType, data, list(words)) == (hei.MT_ECOM, b"\x34\x12", [0x1234, 7])
    assert hei.HEICloseDevice(device) == 0
    assert hei.HEIPetDevice(device) == hei.HEIE_INVALID_DEVICE


def test_dcon(simulate, monkeypatch):
    simulator = simulate("l8000", "--module", "01:8055")
    simulator.command("inputs 01 0x5A")
    monkeypatch.setenv("FIELDIO_MAP", f"COM3={simulator.address}")
    sent, reply = ctypes.create_string_buffer(80), ctypes.create_string_buffer(80)
    assert uart.Open_Com(3, 9600, 8, 0, 0) == uart.NoError
    assert uart.Send_Receive_Cmd(3, "$01M", reply, 20000, 0, ctypes.c_uint16()) == 0
    assert reply.value == b"!018055"
    words = (ctypes.c_uint16 * 11)(3, 1, 0x8055, 0, 20000, 0, 1)
    assert i7000.DigitalIn(words, (ctypes.c_float * 11)(), sent, reply) == 0
    assert (words[5], sent.value, i7000.Float_Sub_2(4, 2.5)) == (0x5A, b"$016", 1.5)
    assert dcon_pc.DCON_Write_DO(3, 1, -1, 8, 0x81, 0, 20000) == 0
    assert simulator.state()["01.outputs"] == "0x81"
    uart.Close_Com(3)


def test_l8000_scan_with_and_without_a_callback(simulate):
    simulator = simulate("l8000", "--module", "01:8055", "--module", "02:8050")
    bus, count, found, seen = ctypes.c_int32(), ctypes.c_uint32(), (l8000.L8000_Found * 4)(), []

    @l8000.L8000_Progress
    def progress(context, done, total, answer):
        seen.extend([(context, answer.contents.name)] if answer else [])
        return 0

    assert l8000.L8000_open(simulator.address, 9600, 20000, bus) == 0
    for callback in (progress, None):
        assert l8000.L8000_scan(bus.value, 1, 2, None, 0, 1, callback, 77, found, 4, count) == 0
        assert (count.value, found[1].address, seen) == (2, 2, [(77, b"8055"), (77, b"8050")])
    assert l8000.L8000_close(bus.value) == 0


def test_iocard(card):
    card.command("analog 2 777")
    handle, counts = ctypes.c_int32(), (ctypes.c_uint16 * 4)()
    assert iocard.IOCARD_open("127.0.0.1", port_of(card), 20000, handle) == 0
    assert iocard.IOCARD_read_analog(handle.value, counts) == 0
    assert counts[1] == 777
    assert iocard.IOCARD_close(handle.value) == 0


@pytest.mark.parametrize(
    ("function", "arguments", "error", "cause"),
    [
        (iocard.IOCARD_write_output, (0, 257, 1), ValueError, "number: 257 is not from 0 to 255"),
        (iocard.IOCARD_write_output, (0, 1, 256), ValueError, "on: 256"),
        (iocard.IOCARD_write_output, (0, 1.0, 1), TypeError, "number"),
        (iocard.IOCARD_write_output, (0, 1), TypeError, "'on'"),
        (iocard.IOCARD_read_analog, (0, (ctypes.c_uint16 * 3)()), ValueError, "counts: needs 4"),
        (iocard.IOCARD_read_firmware, (0, ctypes.c_uint16()), TypeError, "hundredths"),
        (iocard.IOCARD_read_firmware, (0, ctypes.byref(ctypes.c_uint16())), TypeError, "hundredths"),
        (iocard.IOCARD_read_firmware, (0, 1234), TypeError, "not int"),
        (emd8216.EMD8216_security_unlock, (0, b"short"), ValueError, "password: needs 8"),
        (hei.HEICloseDevice, (hei.HEITransport(),), TypeError, "HEIDevice"),
        (fieldio.fieldio_find_output, (0, "OUT1\0x", None), ValueError, "NUL"),
        (fieldio.fieldio_find_output, (0, 1234, None), TypeError, "expected text"),
    ],
)
def test_what_ctypes_would_spoil_is_refused(function, arguments, error, cause):
    with pytest.raises(error, match=cause):
        function(*arguments)


def test_bytes_are_never_written_to():
    message, crc, constant = b"\x01\x03\x00\x00\x00\x01", bytearray(2), bytes(2)
    uart.ModbusGetCRC16(message, crc, 6)
    uart.ModbusGetCRC16(message, constant, 6)
    assert (crc, list(constant)) == (b"\x84\x0a", [0, 0])


def test_a_misspelt_field_is_an_error():
    with pytest.raises(AttributeError):
        hei.HEIDevice().Retries = 3
