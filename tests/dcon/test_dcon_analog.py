"""The analog and counter functions: the calls recorded from the vendor's DLLs, and replies beyond them."""

import copy
import ctypes
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import build
from support.dcon_support import RECORDED_PORT, buffer, padded, scripted_port, words
from support.library import PATIENT_MS, lib

VECTORS = build.vectors("dcon-analog.json")
FILLER = -77.0
DATA, BAD_REPLY, TIMED_OUT, NO_INPUT, UNDER, OVER, NO_COUNTER, NO_CHANNEL = 4, 12, 15, 18, 19, 20, 21, 24
CLEARED = dict.fromkeys(range(7), 0)


def unsent(status):
    return {
        "status": status,
        "exchanges": [],
        "outputs": {"szSend": None, "szReceive": None},
        "untouched": True,
    }


def malformed(floats=None):
    return {"status": BAD_REPLY, "untouched": True, "fBuf": floats or {}}


def sending(command):
    return {"exchanges": [{"sent": f"{command}\r", "reply": ">\r"}]}


# What happens in place of each quirk. docs/dcon.md lists them.
DEPARTURES = {
    **dict.fromkeys([19, 21, 36, 193], {"status": UNDER}),
    **dict.fromkeys([20, 65], {"status": OVER}),
    195: {"outputs": {"iValue": 0x7FFF}},
    205: {"status": UNDER},
    **dict.fromkeys([23, 24, 25, 26, 119, 120, 127], malformed({0: 0})),
    **dict.fromkeys([52, 70, 76], malformed(CLEARED)),
    **dict.fromkeys([46, 47, 148, 179, 191, 192, 194], malformed()),
    35: {**malformed(), "exchanges": [{"sent": "$0131\r", "reply": "?01\r"}], "outputs": {"szReceive": ""}},
    **dict.fromkeys([67, 68, 99, 100, 101, 105, 110, 111, 170, 171, 172, 196], unsent(DATA)),
    **dict.fromkeys([98, 106], unsent(NO_INPUT)),
    151: unsent(NO_COUNTER),
    169: unsent(NO_CHANNEL),
    82: {**sending("#0104.100"), "outputs": {"szSend": "#0104.100"}},
    175: sending("#010-05.000"),
    **dict.fromkeys([27, 28, 29], {"fBuf": {10: FILLER}}),
    66: {"wBuf": {9: 0}},
    124: {"wBuf": {9: 0x7FF, 10: 4369}},
    128: {"status": 0},
    204: {"outputs": {"iValue": [4660, 1, -21555]}},
}


def number(vector):
    return int(vector["id"][-3:])


def expectation(recorded):
    vector, departure = copy.deepcopy(recorded), DEPARTURES.get(number(recorded), {})
    outputs = vector["outputs"]
    vector.update({key: departure[key] for key in ("status", "exchanges") if key in departure})
    if departure.get("untouched"):
        for name in outputs.keys() - {"szSend", "szReceive"}:
            outputs[name] = copy.copy(vector["args"].get(name))
    outputs.update({name: value for name, value in departure.get("outputs", {}).items() if name in outputs})
    for name in ("wBuf", "fBuf"):
        for index, value in departure.get(name, {}).items():
            outputs[name][index] = value
    return vector


def floats(values):
    return (ctypes.c_float * len(values))(*map(float, values))


def call_i7000(vector, timeout):
    arguments, outputs = vector["args"], vector["outputs"]
    arguments["wBuf"][4] = outputs["wBuf"][4] = timeout
    slots, sent, received = words(arguments["wBuf"]), buffer(), buffer()
    values = floats(arguments["fBuf"]) if "fBuf" in arguments else None
    count = [ctypes.c_double(value) for name, value in arguments.items() if name.endswith("Value")]
    assert getattr(lib, vector["function"])(slots, values, sent, received, *count) == vector["status"]
    assert list(slots) == outputs["wBuf"]
    if values:
        tolerance = 1e-6 if vector["function"] == "In8_7017" else 0
        assert list(values) == pytest.approx(list(floats(outputs["fBuf"])), rel=tolerance, abs=0, nan_ok=True)
    for text, expected in [(sent, outputs["szSend"]), (received, outputs["szReceive"])]:
        assert text.raw == padded(b"" if expected is None else expected.encode() + b"\0")


def call_dcon_pc(vector, timeout):
    name = vector["function"].strip("_").removesuffix("@32")
    arguments = {**vector["args"], "iTimeOut": timeout}
    if "fValue" in arguments:
        value = ctypes.c_float(float(arguments["fValue"]))
        arguments["fValue"] = ctypes.byref(value) if name.endswith("DOTNET") else value
    results = {output: buffer() for output in vector["outputs"]}
    assert getattr(lib, name)(*arguments.values(), *results.values()) == vector["status"]
    for output, expected in vector["outputs"].items():
        values = [] if expected is None else expected if isinstance(expected, list) else [expected]
        # Adding 0 makes -0 plain 0.
        written = floats([value + 0.0 for value in values]) if output == "fValue" else words(values)
        assert results[output].raw == padded(written)


def test_every_quirk_departs_and_nothing_else():
    assert set(DEPARTURES) == {number(vector) for vector in VECTORS if vector.get("quirk")}


@pytest.mark.parametrize("vector", [expectation(each) for each in VECTORS], ids=lambda vector: vector["id"])
def test_recorded_call(stack, vector):
    replies = iter(exchange["reply"] for exchange in vector["exchanges"])
    device = scripted_port(stack, lambda _: [(next(replies) or "").encode()], port=RECORDED_PORT)
    call = call_i7000 if vector["dll"] == "I7000" else call_dcon_pc
    call(vector, 100 if vector["status"] == TIMED_OUT else PATIENT_MS)
    assert device.settle() == [exchange["sent"].encode() for exchange in vector["exchanges"]]


@pytest.mark.parametrize(("data_format", "field"), [(0, b"+01.000"), (2, b"0001")])
@pytest.mark.parametrize(("count", "status"), [(20, 0), (21, BAD_REPLY)])
def test_no_more_than_twenty_values_are_written(stack, data_format, field, count, status):
    port = scripted_port(stack, lambda _: [b">" + field * count + b"\r"]).port
    slots = words([port, 1, 0x7017, 0, PATIENT_MS, 0, 0, data_format] + [9] * 30)
    values = floats([FILLER] * 30)
    assert lib.AnalogInAll(slots, values, None, None) == status
    assert (list(slots[28:]), list(values[20:])) == ([9] * 10, [FILLER] * 10)
    assert ((slots[27] if data_format else values[19]) == 1) == (status == 0)


@pytest.mark.parametrize(
    "reply",
    [b">+01.23", b">+01.2345", b">+0l.234", b">+01234.5", b">01.234", b">+1.2.34", b">+1e+234", b">+  1.23"],
)
def test_a_garbled_number_is_no_value(stack, reply):
    port, value = scripted_port(stack, lambda _: [reply + b"\r"]).port, ctypes.c_float(FILLER)
    assert lib.DCON_Read_AI(port, 1, -1, 0, 8, 0, PATIENT_MS, 0, ctypes.byref(value), None) == BAD_REPLY
    assert value.value == FILLER


def test_no_thread_gets_between_the_selection_of_a_7016_channel_and_its_reading(stack):
    selected = [b"0"]

    def strain_gauge(request):
        if request.startswith(b"$013"):
            selected[0] = request[4:5]
            return [b"!01\r"]
        return [b">+00" + selected[0] + b".00\r"]

    def read(channel):
        slots, values = words([device.port, 1, 0x7016, 0, PATIENT_MS, channel, 0, 0, 1]), floats([FILLER])
        return lib.AnalogInFsr(slots, values, None, None), values[0]

    device = scripted_port(stack, strain_gauge)
    with ThreadPoolExecutor() as pool:
        assert list(pool.map(read, [0, 1])) == [(0, 0), (0, 1)]
    assert device.arrivals[1] - device.arrivals[0] >= 0.3
