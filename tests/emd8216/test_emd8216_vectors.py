"""Every call recorded from the vendor's library gives the same datagrams, outputs and status."""

import ctypes
import re

import pytest

from support import build
from support.emd8216_script import buffer, open_card
from support.library import lib

CASES = build.vectors("emd8216.json")
GUARD = 8


def argument(spec):
    if "out" in spec:
        return buffer(spec["out"] + GUARD)
    if "in" in spec:
        data = bytes.fromhex(spec["in"])
        return ctypes.create_string_buffer(data, len(data))
    return ctypes.c_uint32(*spec.values())


@pytest.mark.parametrize("case", CASES, ids=[f"{n} {case['function']}" for n, case in enumerate(CASES)])
def test_recorded_call(stack, case):
    replies = iter(case["exchanges"])
    device = open_card(stack, lambda _: [bytes.fromhex(next(replies)["reply"])], timeout=20000)
    arguments = [argument(spec) for spec in case["args"]]

    assert getattr(lib, case["function"])(0, *arguments) == case["status"], build.last_error()

    assert len(device.settle()) == len(case["exchanges"])
    for sent, exchange in zip(device.requests, case["exchanges"]):
        # The bytes that a vector leaves undefined must be zeros, not leftovers.
        expected = exchange["request"].replace("??", "..").ljust(96, "0")
        assert re.fullmatch(expected, sent.hex()), f"sent {sent.hex()}, not {expected}"
    for spec, passed in zip(case["args"], arguments):
        if "in" in spec:
            assert passed.raw.hex() == spec["in"]
        elif "out" in spec:
            written = spec["out"] if case["status"] == 0 else 0
            assert passed.raw.hex()[: len(spec["expect"])] == spec["expect"]
            assert set(passed.raw[written:]) == {0xEE}
