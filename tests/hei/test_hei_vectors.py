"""Replays the calls recorded from the vendor's DLL, through each export and its PASCAL_ twin."""

import ctypes
import errno
import re
import unittest

from support import build
from support.hei_api import PORT, Device, Handler, Transport
from support.hei_network import BROADCAST, Network, Reply, library
from support.hei_vectors import arguments_of

CASES = build.vectors("hei.json")
# Case id: why it cannot be replayed.
NOT_APPLICABLE = {}
EVERYTHING = ["requests", "status", "out", "devices_after", "timing"]
WINSOCK_ERRORS = {10054: errno.ECONNREFUSED, 10065: errno.EHOSTUNREACH}
# The recorded times are good to a few ms, and the vendor's discovery ends at a step of 20 ms.
SLACK_MS = 3
SEARCH_SLACK_MS = 25


def masked(actual, expected):
    """`actual` with `?` wherever the recording has no defined value."""
    if isinstance(expected, str) and isinstance(actual, str) and len(actual) == len(expected):
        return "".join("?" if wanted == "?" else digit for digit, wanted in zip(actual, expected))
    if isinstance(expected, list):
        return [masked(*pair) for pair in zip(actual, expected)] + actual[len(expected) :]
    if isinstance(expected, dict) and isinstance(actual, dict):
        return {key: masked(value, expected.get(key)) for key, value in actual.items()}
    return actual


class Replay(unittest.TestCase):
    """One case. `prefix` is put before the name of each function that has such a twin."""

    maxDiff = None

    @classmethod
    def of(cls, case, prefix):
        test = cls("run_case")
        test.case, test.prefix = case, prefix
        return test

    def __str__(self):
        return self.prefix + self.case["id"]

    def function(self, name):
        return getattr(self.hei, self.prefix + name, None) or getattr(self.hei, name)

    def run_case(self):
        self.hei, self.network = library(), Network()
        calls = [*self.case.get("before", []), self.case]
        self.exchanges = [exchange for call in calls for exchange in call["exchanges"]]
        self.network.script = self.replies
        self.handled = []
        self.handler = Handler(lambda _, data, size: self.handled.append(ctypes.string_at(data, size).hex()))
        self.set_up(self.case["setup"])
        for call in calls:
            self.replay(call)
        self.assertEqual(self.network.errors, [])
        self.assertEqual(self.handled, self.case.get("async_calls", []))
        self.assertEqual(self.transport.Algorithm, self.case.get("Algorithm_after", self.transport.Algorithm))

    def set_up(self, setup):
        for setter, key, default in [
            ("SetCRCMode", "crc_mode", 1),
            ("HEISetQueryTimeout", "query_timeout", 600),
        ]:
            self.addCleanup(self.function(setter), default)
            if key in setup:
                self.function(setter)(setup[key])
        self.addCleanup(self.hei.HEISetAsyncHandler, None)
        if setup.get("async_handler"):
            self.hei.HEISetAsyncHandler(self.handler)

        self.transport = Transport(setup["Transport"], setup["Protocol"])
        self.devices = [Device().aim(f"127.0.0.{index + 1}") for index in range(setup["devices"])]
        if "key_before_open" in setup:
            self.transport.set_key(bytes.fromhex(setup["key_before_open"]))
        if setup["stage"] != "loaded":
            self.assertEqual(self.function("HEIOpen")(3), 0)
            self.assertEqual(self.function("HEIOpenTransport")(self.transport, 3, None), 0)
        if "key" in setup:
            self.transport.set_key(bytes.fromhex(setup["key"]))
        for device in self.devices:
            self.addCleanup(self.hei.HEICloseDevice, device)
            device.ENetAddress[:] = bytes.fromhex(setup["mac"])
            device.Address[19] = setup.get("ip_unset", 0)
            if setup["stage"] == "device":
                terms = [setup["Timeout"], setup["Retrys"], setup["addressed_broadcast"]]
                self.assertEqual(self.function("HEIOpenDevice")(self.transport, device, 3, *terms), 0)
            device.ParallelPackets = setup.get("ParallelPackets", 0)
            if "proxy" in setup:
                device.UseProxy, device.ProxyBase, device.ProxySlot, device.ProxyDevNum = 1, *setup["proxy"]
        self.network.send_error = WINSOCK_ERRORS.get(setup.get("send_error"), 0)

    def sequence_of(self, index):
        return self.network.sent[index].datagram[3:5]

    def replies(self, _request):
        index = len(self.network.sent) - 1
        for reply in self.exchanges[index]["replies"] if index < len(self.exchanges) else []:
            datagram = bytes.fromhex(reply.get("datagram", ""))
            if reply.get("seq_of") is not None and len(datagram) >= 5:
                datagram = datagram[:3] + self.sequence_of(reply["seq_of"]) + datagram[5:]
            yield Reply(
                WINSOCK_ERRORS.get(reply.get("socket_error"), datagram), reply["delay_ms"], reply.get("from")
            )

    def renumbered(self, value):
        """Puts our sequence number into a recorded datagram. The vendor's count from 1."""
        match = isinstance(value, str) and re.match("484150(..)00", value)
        if not match or not 1 <= int(match[1], 16) <= len(self.network.sent):
            return value
        return "484150" + self.sequence_of(int(match[1], 16) - 1).hex() + value[10:]

    def replay(self, call):
        binding = call.get("compare", EVERYTHING)
        arguments = arguments_of(call, self.transport, self.devices, self.handler)
        already_sent = len(self.network.sent)
        self.network.restart_clock()
        status = self.function(call["function"])(*(value for value, _ in arguments.values()))
        # Describing a buffer checks its fences, whatever the case binds.
        out = {name: describe() for name, (_, describe) in arguments.items() if describe}
        sent, exchanges = self.network.sent[already_sent:], call["exchanges"]

        if "requests" in binding:
            self.check_requests(sent, exchanges)
        if "first_request" in binding:
            self.check_requests(sent[:1], exchanges[:1])
        if "status" in binding:
            self.assertEqual(status, call["status"], self.hei.fieldio_last_error())
        if "out" in binding:
            expected = {name: self.renumbered(value) for name, value in call["out"].items()}
            self.assertEqual(masked(out, expected), expected)
        if "devices_after" in binding:
            for device, expected in zip(self.devices, call.get("devices_after", [])):
                device.transport_set = bool(device._pTransport)
                self.assertEqual({name: getattr(device, name) for name in expected}, expected)
        if "timing" in binding:
            slack = SEARCH_SLACK_MS if "Query" in call["function"] else SLACK_MS
            self.assertAlmostEqual(self.network.elapsed_ms, call["elapsed_ms"], delta=slack)
            for request, exchange in zip(sent, exchanges):
                self.assertAlmostEqual(request.at_ms, exchange["at_ms"], delta=SLACK_MS)
        self.network.sleep(1)

    def check_requests(self, sent, exchanges):
        def recorded(exchange):
            host = BROADCAST if exchange["broadcast"] else f"127.0.0.{exchange['device'] + 1}"
            return [host, PORT, exchange["request"][:6] + "????" + exchange["request"][10:]]

        expected = list(map(recorded, exchanges))
        self.assertEqual(
            masked([[each.host, each.port, each.datagram.hex()] for each in sent], expected), expected
        )
        self.assertEqual(len({each.datagram[3:5] + each.host.encode() for each in sent}), len(sent))


class Coverage(unittest.TestCase):
    def test_the_headers_declare_each_recorded_export_and_the_twins(self):
        def declared(header, convention):
            return set(re.findall(convention + r" (\w+)\(", (build.ROOT / "include" / header).read_text()))

        self.assertEqual(len(CASES), 394)
        exports = declared("hei.h", "FIELDIO_CDECL")
        self.assertEqual(exports, {case["function"] for case in CASES} | {"EZGetNodeList"})
        twins = {name.removeprefix("PASCAL_") for name in declared("hei_pas.h", "FIELDIO_STDCALL")}
        self.assertEqual((len(exports), len(twins), twins - exports), (107, 53, set()))


def load_tests(loader, _tests, _pattern):
    cases = [case for case in CASES if case["id"] not in NOT_APPLICABLE]
    with_twin = [case for case in cases if hasattr(library(), "PASCAL_" + case["function"])]
    print(f"{len(cases)} cases, {len(with_twin)} also through twins; {len(NOT_APPLICABLE)} cannot apply")
    for case_id, reason in NOT_APPLICABLE.items():
        print(f"  {case_id}: {reason}")
    replays = [Replay.of(case, "") for case in cases] + [Replay.of(case, "PASCAL_") for case in with_twin]
    return unittest.TestSuite([*replays, loader.loadTestsFromTestCase(Coverage)])
