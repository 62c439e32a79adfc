"""Replays the calls recorded from the vendor's DLLs through the built library."""

import copy
import ctypes

import pytest

from support import build
from support.dcon_support import RECORDED_PORT, buffer, padded, scripted_port, words
from support.library import PATIENT_MS, lib
from support.pty_device import PtyDevice
from support.scripted import silence

VECTORS = build.vectors("dcon.json")
TIMED_OUT = 15
NO_DIO = dict.fromkeys(["lDI_Value", "lDO_Value", "cDI_BitValue", "cDO_BitValue"])
NO_STRINGS = {"szSend": None, "szReceive": None}

# The quirks that are not reproduced, and what happens instead. docs/dcon.md lists them.
DEPARTURES = {
    # Data that is not hexadecimal, or is missing.
    "dcon-106": {"status": 12, "slots": {5: 0}},
    "dcon-215": {"status": 12, "outputs": NO_DIO},
    "dcon-216": {"status": 12, "outputs": NO_DIO},
    # Another module's reply.
    "dcon-137": {"status": 12, "slots": {7: 0}},
    # A watchdog timeout that would wrap round.
    "dcon-168": {"status": 4, "exchanges": [], "outputs": NO_STRINGS},
    # An address that would reach another module.
    "dcon-190": {"status": 4, "exchanges": []},
    # An L-8000's number as the ID.
    "dcon-110": {
        "status": 0,
        "exchanges": [{"sent": "$026\r", "reply": "!00FE00\r"}],
        "slots": {5: 0xFE},
        "outputs": {"szSend": "$026", "szReceive": "!00FE00"},
    },
}

# The parameters of the UART functions that have outputs. DCON_PC's outputs simply come last.
PARAMETERS = {
    "Send_Receive_Cmd": "cPort szCmd szResult wTimeOut wChksum wT",
    "Receive_Cmd": "cPort szResult wTimeOut wChksum wT",
    "Receive_Binary": "cPort szResult wTimeOut wLen wT",
    "Send_Receive_Binary": "cPort ByteCmd in_Len ByteResult out_Len wTimeOut",
    "ModbusGetCRC16": "puchMsg CRC DataLen",
}


def expectation(vector):
    vector, departure = copy.deepcopy(vector), DEPARTURES.get(vector["id"], {})
    vector.update({key: departure[key] for key in ("status", "exchanges") if key in departure})
    vector["outputs"].update(departure.get("outputs", {}))
    for slot, value in departure.get("slots", {}).items():
        vector["outputs"]["wBuf"][slot] = value
    return vector


def timeout_for(vector):
    """The recorded 100 ms is too short for a busy machine, wherever a reply is expected."""
    replies = [exchange["reply"] for exchange in vector["exchanges"]]
    if any(isinstance(reply, list) for reply in replies):
        return 2000  # Less than the pieces take together, once they are slowed down.
    if vector["status"] == TIMED_OUT:
        return 1500 if any(replies) else 100
    return PATIENT_MS


def stretch_timeout(vector):
    timeout, arguments = timeout_for(vector), vector["args"]
    arguments.update(dict.fromkeys(arguments.keys() & {"wTimeOut", "iTimeOut"}, timeout))
    for slots in filter(None, (arguments.get("wBuf"), vector["outputs"].get("wBuf"))):
        slots[4] = timeout


def check_call(vector, encode):
    function, outputs = vector["function"], vector["outputs"]
    values = {name: buffer() for name in [*outputs, "wT", "fBuf"]}
    for name, value in vector["args"].items():
        values[name] = encode(value) if isinstance(value, str) else words(value) if name == "wBuf" else value
    names = PARAMETERS.get(function, " ".join([*vector["args"], *outputs]))
    if vector["dll"] == "I7000":
        names = "wBuf fBuf szSend szReceive"
    status = getattr(lib, function)(*(values[name] for name in names.split()))
    assert status == vector["status"], build.last_error()

    for name, expected in outputs.items():
        if name == "wBuf":
            assert list(values[name]) == expected
            continue
        if isinstance(expected, str):
            written = encode(expected) + (b"" if name == "CRC" else b"\0")
        else:
            written = ctypes.c_uint32(expected) if isinstance(expected, int) else expected or []
        if vector["id"] == "dcon-108" and name == "szReceive":
            written += b"!3A7C00\0"  # The recording ends at the reply's leading NUL.
        assert values[name].raw == padded(written), name


def test_only_quirks_depart():
    assert set(DEPARTURES) <= {vector["id"] for vector in VECTORS if vector.get("quirk")}


@pytest.mark.parametrize(
    "vector", list(map(expectation, VECTORS)), ids=lambda each: f"{each['id']} {each['function']}"
)
def test_recorded_call(stack, vector):
    def encode(text):
        return bytes.fromhex(text) if vector.get("binary") else text.encode("latin-1")

    def script(_):
        reply = next(replies)
        if isinstance(reply, list):
            for piece in reply:
                yield from (0.7, encode(piece["bytes"]))
        elif reply:
            yield encode(reply)

    stretch_timeout(vector)
    replies = (exchange["reply"] for exchange in vector["exchanges"])
    device = scripted_port(stack, script, None if vector.get("binary") else b"\r", port=RECORDED_PORT)
    spare = stack.enter_context(PtyDevice(silence)).path
    stack.enter_context(
        build.settings(map=f"COM3={device.path};COM12={spare};COM200={spare};COM77={spare}.missing")
    )
    for number in (12, 200):
        stack.callback(lib.Close_Com, number)
    if "pending_input" in vector:
        device.deliver(encode(vector["pending_input"]))
    check_call(vector, encode)
    assert device.settle() == [encode(exchange["sent"]) for exchange in vector["exchanges"]]
