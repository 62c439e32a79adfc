"""Every recorded call again with its last reply spoilt, and every export with null pointers."""

import random
import re

from support import build
from support.hei_api import INVALID_DEVICE, INVALID_RESPONSE, Buffer, reply_to, word
from support.hei_network import NetworkTest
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


class SpoiltReplies(NetworkTest):
    def call(self, case):
        """Returns the status, and whether any argument changed. The buffers' fences are checked."""
        arguments = arguments_of(case, self.transport, [self.device], None).values()
        before = [describe() for _, describe in arguments if describe]
        status = getattr(self.hei, case["function"])(*(value for value, _ in arguments))
        return status, before != [describe() for _, describe in arguments if describe]

    def answer_with(self, case, spoil):
        *first, last = payloads_of(case)
        self.network.script = lambda request: [
            *(reply_to(request, each) for each in first),
            spoil(request, last),
        ]

    def test_the_cases_cover_most_exports(self):
        self.assertGreater(len({case["function"] for case in CASES}), 70)

    def test_a_datagram_cut_on_its_way_is_an_error_and_writes_nothing(self):
        for case in CASES:
            for length in range(min(9 + len(payloads_of(case)[-1]), 40)):
                self.answer_with(case, lambda request, last, length=length: reply_to(request, last)[:length])
                status, changed = self.call(case)
                self.assertTrue(status >= 0x8000 and not changed, (case["id"], length, status))

    def test_without_a_crc_the_length_field_shows_a_cut(self):
        self.network.script = lambda request: [request[:5] + b"\0\0" + reply_to(request, "00000102")[7:-1]]
        data = Buffer(2)
        self.assertEqual((self.hei.HEIReadIO(self.device, data, word(2)), data.value), (0x800D, b"\xee\xee"))

    def test_a_payload_that_lacks_its_end_is_an_error(self):
        for case in CASES:
            whole = len(payloads_of(case)[-1])
            for length in range(0 if ANY_LENGTH.search(case["function"]) else whole):
                self.answer_with(case, lambda request, last, length=length: reply_to(request, last[:length]))
                status, changed = self.call(case)
                self.assertIn(status, (INVALID_RESPONSE, 0x8010), (case["id"], length))
                self.assertFalse(changed and case["function"] != "HEIAccessMemory", (case["id"], length))

    def test_an_oversized_reply_is_an_error_and_writes_nothing(self):
        for case in CASES:
            self.answer_with(case, lambda request, last: reply_to(request, last + b"\x01" * 5000))
            self.assertEqual(self.call(case), (INVALID_RESPONSE, False), case["id"])

    def test_no_reply_writes_outside_a_buffer_or_panics(self):
        generator = random.Random(3)

        def spoil(request, last):
            payload = bytearray(last + generator.randbytes(generator.choice([0, 0, 1, 40, 1400])))
            for _ in range(generator.randrange(3)):
                payload[generator.randrange(min(len(payload), 12))] = generator.choice([0, 1, 0x7F, 0xFF])
            return reply_to(request, bytes(payload))

        for case in CASES * 40:
            self.answer_with(case, spoil)
            self.call(case)
            self.assertNotIn("internal error", self.last_error(), case["id"])

    def test_a_length_warning_delivers_only_what_came(self):
        self.network.answer("8600 0102")
        data = Buffer(4)
        self.assertEqual(
            (self.hei.HEIReadMemory(self.device, 0, 0, 4, data), data.value.hex()), (134, "0102eeee")
        )

    def test_an_empty_record_is_not_a_success(self):
        self.network.answer("")
        self.assertEqual(self.hei.HEIReadDeviceDef(self.device, Buffer(42), 42), INVALID_RESPONSE)


class NullPointers(NetworkTest):
    def test_each_pointer_of_each_export_may_be_null(self):
        header = (build.ROOT / "include" / "hei.h").read_text()
        exports = re.findall(r"^int FIELDIO_CDECL (\w+)\(HEIDevice \*pDevice(.*)\);", header, re.MULTILINE)
        self.assertEqual(len(exports), 91)
        for name, rest in exports:
            if name == "HEICloseDevice":
                continue
            is_pointer = ["*" in parameter for parameter in rest.split(",")[1:]]
            good = [Buffer(b"\x01" + bytes(700)) if pointer else 1 for pointer in is_pointer]
            self.assertEqual(getattr(self.hei, name)(None, *good), INVALID_DEVICE, name)
            for index in [index for index, pointer in enumerate(is_pointer) if pointer]:
                status = getattr(self.hei, name)(self.device, *good[:index], None, *good[index + 1 :])
                self.assertIn(status, (0x8010, 0x8006), (name, index))

    def test_the_other_exports_refuse_null_too(self):
        hei, array = self.hei, Buffer(64)
        self.assertEqual(hei.HEIQueryDevices(None, array, word(0), 3), 0x8009)
        statuses = [
            hei.HEIQueryDevices(self.transport, None, word(1), 3),
            hei.HEIQueryDevices(self.transport, array, None, 3),
            hei.HEIQueryDeviceData(self.transport, array, word(0), 3, 0x20, None, 4),
            hei.HEIReadIOEx(None, array, array, array, 1),
            hei.HEIWriteIOEx(array, array, array, array, array, None, 1),
            hei.HEIGetAsyncHandler(None),
        ]
        self.assertEqual((statuses, hei.EZSendPacket(self.device, None, None, 1)), ([0x8010] * 6, 0))
        self.assertEqual(self.network.sent, [])
