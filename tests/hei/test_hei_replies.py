"""Every recorded call again with its last reply spoilt, and every export with null pointers."""

import random
import re

import pytest

from support import build
from support.hei_api import INVALID_DEVICE, INVALID_RESPONSE, Buffer, reply_to, word
from support.hei_network import last_error
from support.hei_vectors import arguments_of

# Here a reply has no fixed length, or its content is ignored, so a shorter one is a good one.
ANY_LENGTH = re.compile(
    r"Base|Support|Version|DeviceDef|Stats|Pet|Reboot|OSLoad|IO|Config|Status|ReadSetup|KSEQ|MTX"
)


def is_plain(case):
    """One request on an open device, whose last reply gave success."""
    plain_setup = case["setup"]["stage"] == "device" and "before" not in case and "vendor_bug" not in case
    named = case["id"].endswith(("/ok", "/read_v2000", "/ip_address", "/ram"))
    return plain_setup and named and len(case["exchanges"]) == 1 and "SendPacket" not in case["function"]


CASES = [case for case in build.vectors("hei.json") if is_plain(case)]


def payloads_of(case):
    return [bytes.fromhex(reply["datagram"])[9:] for reply in case["exchanges"][0]["replies"]]


each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])


@pytest.fixture
def call(hei, network, transport, device, case):
    """Makes the case's call, whose last reply is what `spoil(request, payload)` gives.

    Returns the status, and whether any argument changed. The buffers' fences are checked.
    """

    def call(spoil):
        *first, last = payloads_of(case)
        network.script = lambda request: [*(reply_to(request, each) for each in first), spoil(request, last)]
        arguments = arguments_of(case, transport, [device], None).values()
        before = [describe() for _, describe in arguments if describe]
        status = getattr(hei, case["function"])(*(value for value, _ in arguments))
        return status, before != [describe() for _, describe in arguments if describe]

    return call


def test_the_cases_cover_most_exports():
    assert len({case["function"] for case in CASES}) > 70


@each_case
def test_a_datagram_cut_on_its_way_is_an_error_and_writes_nothing(case, call):
    for length in range(min(9 + len(payloads_of(case)[-1]), 40)):
        status, changed = call(lambda request, last, length=length: reply_to(request, last)[:length])
        assert status >= 0x8000 and not changed, length


def test_without_a_crc_the_length_field_shows_a_cut(hei, network, device):
    network.script = lambda request: [request[:5] + b"\0\0" + reply_to(request, "00000102")[7:-1]]
    data = Buffer(2)
    assert (hei.HEIReadIO(device, data, word(2)), data.value) == (0x800D, b"\xee\xee")


@pytest.mark.parametrize(
    "case", [case for case in CASES if not ANY_LENGTH.search(case["function"])], ids=lambda case: case["id"]
)
def test_a_payload_that_lacks_its_end_is_an_error(case, call):
    for length in range(len(payloads_of(case)[-1])):
        status, changed = call(lambda request, last, length=length: reply_to(request, last[:length]))
        assert status in (INVALID_RESPONSE, 0x8010), length
        assert not changed or case["function"] == "HEIAccessMemory", length


@each_case
def test_an_oversized_reply_is_an_error_and_writes_nothing(call):
    assert call(lambda request, last: reply_to(request, last + b"\x01" * 5000)) == (INVALID_RESPONSE, False)


@each_case
def test_no_reply_writes_outside_a_buffer_or_panics(case, call):
    generator = random.Random(case["id"])

    def spoil(request, last):
        payload = bytearray(last + generator.randbytes(generator.choice([0, 0, 1, 40, 1400])))
        for _ in range(generator.randrange(3)):
            payload[generator.randrange(min(len(payload), 12))] = generator.choice([0, 1, 0x7F, 0xFF])
        return reply_to(request, bytes(payload))

    for _ in range(40):
        call(spoil)
        assert "internal error" not in last_error()


def test_a_length_warning_delivers_only_what_came(hei, network, device):
    network.answer("8600 0102")
    data = Buffer(4)
    assert (hei.HEIReadMemory(device, 0, 0, 4, data), data.value.hex()) == (134, "0102eeee")


def test_an_empty_record_is_not_a_success(hei, network, device):
    network.answer("")
    assert hei.HEIReadDeviceDef(device, Buffer(42), 42) == INVALID_RESPONSE


def test_each_pointer_of_each_export_may_be_null(hei, device):
    header = (build.ROOT / "include" / "hei.h").read_text()
    exports = re.findall(r"^int FIELDIO_CDECL (\w+)\(HEIDevice \*pDevice(.*)\);", header, re.MULTILINE)
    assert len(exports) == 91
    for name, rest in exports:
        if name == "HEICloseDevice":
            continue
        is_pointer = ["*" in parameter for parameter in rest.split(",")[1:]]
        good = [Buffer(b"\x01" + bytes(700)) if pointer else 1 for pointer in is_pointer]
        assert getattr(hei, name)(None, *good) == INVALID_DEVICE, name
        for index in [index for index, pointer in enumerate(is_pointer) if pointer]:
            status = getattr(hei, name)(device, *good[:index], None, *good[index + 1 :])
            assert status in (0x8010, 0x8006), (name, index)


def test_the_other_exports_refuse_null_too(hei, network, transport, device):
    array = Buffer(64)
    assert hei.HEIQueryDevices(None, array, word(0), 3) == 0x8009
    statuses = [
        hei.HEIQueryDevices(transport, None, word(1), 3),
        hei.HEIQueryDevices(transport, array, None, 3),
        hei.HEIQueryDeviceData(transport, array, word(0), 3, 0x20, None, 4),
        hei.HEIReadIOEx(None, array, array, array, 1),
        hei.HEIWriteIOEx(array, array, array, array, array, None, 1),
        hei.HEIGetAsyncHandler(None),
    ]
    assert (statuses, hei.EZSendPacket(device, None, None, 1)) == ([0x8010] * 6, 0)
    assert network.sent == []
