"""Every call recorded from the vendor's library gives the same datagrams, outputs and status."""

import ctypes
import re

from support import build
from support.emd8216_script import LIB, CardTest, buffer

CASES = build.vectors("emd8216.json")
GUARD = 8


def argument(spec):
    if "out" in spec:
        return buffer(spec["out"] + GUARD)
    if "in" in spec:
        data = bytes.fromhex(spec["in"])
        return ctypes.create_string_buffer(data, len(data))
    return ctypes.c_uint32(*spec.values())


class Vectors(CardTest):
    def test_no_case_is_missing(self):
        self.assertEqual(len(CASES), 269)

    def replay(self, case):
        replies = iter(case["exchanges"])
        device = self.open(lambda _: [bytes.fromhex(next(replies)["reply"])], timeout=20000)
        arguments = [argument(spec) for spec in case["args"]]

        self.assertEqual(getattr(LIB, case["function"])(0, *arguments), case["status"], build.last_error())

        self.assertEqual(len(device.settle()), len(case["exchanges"]))
        for sent, exchange in zip(device.requests, case["exchanges"]):
            # The bytes that a vector leaves undefined must be zeros, not leftovers.
            expected = exchange["request"].replace("??", "..").ljust(96, "0")
            self.assertTrue(re.fullmatch(expected, sent.hex()), f"sent {sent.hex()}, not {expected}")
        for spec, passed in zip(case["args"], arguments):
            if "in" in spec:
                self.assertEqual(passed.raw.hex(), spec["in"])
            elif "out" in spec:
                written = spec["out"] if case["status"] == 0 else 0
                self.assertEqual(passed.raw.hex()[: len(spec["expect"])], spec["expect"])
                self.assertEqual(set(passed.raw[written:]), {0xEE})


for number, each in enumerate(CASES):
    setattr(Vectors, f"test_{number:03}_{each['function']}", lambda self, case=each: self.replay(case))
