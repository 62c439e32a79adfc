"""The trace gives each call's arguments and results, and no password."""

import ctypes
import re
import struct

import pytest

from support import build
from support.dcon_support import buffer, fresh_ports, words
from support.library import PATIENT_MS, lib
from support.pty_device import PtyDevice


@pytest.fixture
def calls(tmp_path):
    """Gives the calls traced so far. The trace is off until the test's first open."""
    path = tmp_path / "trace.log"
    with build.settings(trace=str(path)):
        yield lambda: re.findall(r"(?m)^\S+ \[\d+\] (\w+\(.*)$", path.read_text())
    with build.settings(map=f"COM1={tmp_path}/missing"):
        lib.Get_Com_Status(1)


def test_every_export_lists_all_its_parameters():
    source = "".join(path.read_text() for path in (build.ROOT / "src" / "ffi").rglob("*.rs"))
    exports = re.findall(r'(?ms)^pub (?:unsafe )?extern "\w+" fn (\w+)\((.*?)\)[^{]*\{(.*?)^\}', source)
    names = {name for name, _, _ in exports}
    assert len(names) > 300
    untraced = []
    for name, parameters, body in exports:
        listed = ",".join(re.findall(r"(\w+): ", parameters))
        packed = re.sub(r",(?=\))", "", re.sub(r"//.*|\s", "", body))
        is_another_name = any(
            f"{other}(" in packed for other in names & set(re.findall(r"\w+", body)) - {name}
        )
        if f"traced!({name}({listed}))" not in packed and not is_another_name:
            untraced.append(name)
    assert sorted(untraced) == ["fieldio_last_error", "fieldio_version"]


def test_an_emd_call_shows_what_it_asked_and_got_but_no_password(simulators, calls):
    module = simulators.start("emd8216")
    port, data = int(module.address.rpartition(":")[2]), ctypes.c_uint8()
    lib.EMD8216_initial(41, bytes([127, 0, 0, 1]), 0, port, 20_000, None)
    lib.EMD8216_security_unlock(41, b"12345678")
    lib.EMD8216_port_polarity_set(41, 1, 0x5EAD0081)
    lib.EMD8216_port_polarity_read(41, 1, ctypes.byref(data))
    lib.EMD8216_port_read(41, 1, None)
    lib.EMD8216_close(41)
    assert calls() == [
        f"EMD8216_initial(CardID 41, IP_Address [127, 0, 0, 1], Host_Port 0, Remote_port {port}, "
        "TimeOut 20000, CardType NULL) = 0",
        "EMD8216_security_unlock(CardID 41, password **) = 0",
        "EMD8216_port_polarity_set(CardID 41, port 1, data 129) = 0",
        "EMD8216_port_polarity_read(CardID 41, port 1) = 0 -> data 129",
        "EMD8216_port_read(CardID 41, port 1, data NULL) = 305: data is a null pointer",
        "EMD8216_close(CardID 41) = 0",
    ]


def test_a_dcon_call_shows_its_texts_and_the_slots_that_it_used(calls):
    port, text = next(fresh_ports), buffer()
    with (
        PtyDevice(lambda _: [b"!0100042\r"], b"\r") as device,
        build.settings(map=f"COM{port}={device.path}"),
    ):
        lib.Open_Com(port, 9600, 8, 0, 0)
        text.value = b"#013"
        lib.Send_Receive_Cmd(port, text, text, PATIENT_MS, 0, None)
        lib.DigitalInCounterRead(words([port, 1, 0x7050, 0, PATIENT_MS, 3, 0, 0]), None, None, None)
        lib.Close_Com(port)
    assert calls()[1] == (
        f'Send_Receive_Cmd(cPort {port}, szCmd "#013", wTimeOut 20000, wChksum 0, wT NULL) = 0'
        ' -> szResult "!0100042"'
    )
    assert calls()[2].startswith(f"DigitalInCounterRead(wBuf [{port}, 0x01, 0x7050, 0, 20000, 3, 0], ")
    assert calls()[2].endswith(" = 0 -> wBuf[7] 42")


@pytest.mark.parametrize("url", ["emd8216://{}?password=sesame", "emd8216://{}?pasword=sesame", "sesame@{}"])
def test_a_url_never_shows_its_password(simulators, calls, tmp_path, url):
    module = simulators.start("emd8216")
    with build.settings(map=f"COM1={tmp_path}/missing"):
        lib.Get_Com_Status(1)
    assert lib.fieldio_open(url.format(module.address).encode(), ctypes.byref(ctypes.c_int32())) != 0
    arguments = calls()[-1].partition(" = ")[0]
    assert arguments.startswith("fieldio_open(url ") and "sesame" not in arguments


def test_an_hei_call_shows_its_module_and_buffers_but_no_key(simulators, calls):
    module = simulators.start("hei")
    transport = ctypes.create_string_buffer(struct.pack("<HH", 4, 3), 256)
    device = ctypes.create_string_buffer(struct.pack("!BxH4B", 2, module.port, 127, 0, 0, 1), 256)
    lib.HEIOpenDevice(transport, device, 3, 20_000, 0, 0)
    lib.HEIWriteSetupData(device, 0x16, b"AB\0\0", 4)
    lib.HEIReadSetupData(device, 0x16, buffer(300), ctypes.byref(ctypes.c_uint16(2)))
    lib.HEIWriteSetupData(device, 0x14, b"\0sesame".ljust(64, b"\0"), 64)
    lib.HEICloseDevice(device)
    opened, written, read, key = calls()[:4]
    assert opened.startswith(f"HEIOpenDevice(pDevice {module.address}, HEIAPIVersion 3, Timeout 20000, ")
    assert (
        written
        == f"HEIWriteSetupData(pDevice {module.address}, SetupType 22, pData <41 42 00 00>, SizeofData 4) = 0"
    )
    assert re.search(r"pSizeofData 2\) = \d+ -> pData <41 42>, pSizeofData 2", read)
    assert "SetupType 20, pData **, SizeofData 64" in key
