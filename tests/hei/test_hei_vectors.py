"""Replays the calls recorded from the vendor's DLL, through each export and its PASCAL_ twin."""

import ctypes
import errno
import re

import pytest

from support import build
from support.hei_api import PORT, Device, Handler, Transport
from support.hei_network import BROADCAST, Reply, last_error
from support.hei_vectors import arguments_of

CASES = build.vectors("hei.json")


def declared(header, convention):
    return set(re.findall(convention + r" (\w+)\(", (build.ROOT / "include" / header).read_text()))


TWINS = {name.removeprefix("PASCAL_") for name in declared("hei_pas.h", "FIELDIO_STDCALL")}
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


class Replay:
    """Calls on one transport. `prefix` is put before the name of each function that has such a twin."""

    def __init__(self, hei, network, prefix, calls):
        self.hei, self.network, self.prefix = hei, network, prefix
        self.exchanges = [exchange for call in calls for exchange in call["exchanges"]]
        self.handled = []
        self.handler = Handler(lambda _, data, size: self.handled.append(ctypes.string_at(data, size).hex()))
        network.script = self.replies

    def function(self, name):
        return getattr(self.hei, self.prefix + name if name in TWINS else name)

    def set_up(self, setup, stack):
        self.hei.SetCRCMode(setup.get("crc_mode", 1))
        self.hei.HEISetQueryTimeout(setup.get("query_timeout", 600))
        if setup.get("async_handler"):
            self.hei.HEISetAsyncHandler(self.handler)

        self.transport = Transport(setup["Transport"], setup["Protocol"])
        self.devices = [Device().aim(f"127.0.0.{index + 1}") for index in range(setup["devices"])]
        if "key_before_open" in setup:
            self.transport.set_key(bytes.fromhex(setup["key_before_open"]))
        if setup["stage"] != "loaded":
            assert self.function("HEIOpen")(3) == 0
            assert self.function("HEIOpenTransport")(self.transport, 3, None) == 0
        if "key" in setup:
            self.transport.set_key(bytes.fromhex(setup["key"]))
        for device in self.devices:
            stack.callback(self.hei.HEICloseDevice, device)
            device.ENetAddress[:] = bytes.fromhex(setup["mac"])
            device.Address[19] = setup.get("ip_unset", 0)
            if setup["stage"] == "device":
                options = [setup["Timeout"], setup["Retrys"], setup["addressed_broadcast"]]
                assert self.function("HEIOpenDevice")(self.transport, device, 3, *options) == 0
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

    def check(self, call):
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
            assert status == call["status"], last_error()
        if "out" in binding:
            expected = {name: self.renumbered(value) for name, value in call["out"].items()}
            assert masked(out, expected) == expected
        if "devices_after" in binding:
            for device, expected in zip(self.devices, call.get("devices_after", [])):
                device.transport_set = bool(device._pTransport)
                assert {name: getattr(device, name) for name in expected} == expected
        if "timing" in binding:
            slack = SEARCH_SLACK_MS if "Query" in call["function"] else SLACK_MS
            assert self.network.elapsed_ms == pytest.approx(call["elapsed_ms"], abs=slack)
            for request, exchange in zip(sent, exchanges):
                assert request.at_ms == pytest.approx(exchange["at_ms"], abs=SLACK_MS)
        self.network.sleep(1)

    def check_requests(self, sent, exchanges):
        def recorded(exchange):
            host = BROADCAST if exchange["broadcast"] else f"127.0.0.{exchange['device'] + 1}"
            return [host, PORT, exchange["request"][:6] + "????" + exchange["request"][10:]]

        expected = list(map(recorded, exchanges))
        assert masked([[each.host, each.port, each.datagram.hex()] for each in sent], expected) == expected
        assert len({each.datagram[3:5] + each.host.encode() for each in sent}) == len(sent)


@pytest.mark.parametrize(
    "case, prefix",
    [
        pytest.param(case, prefix, id=prefix + case["id"])
        for case in CASES
        for prefix in (["", "PASCAL_"] if case["function"] in TWINS else [""])
    ],
)
def test_a_recorded_call(hei, network, stack, case, prefix):
    calls = [*case.get("before", []), case]
    replay = Replay(hei, network, prefix, calls)
    replay.set_up(case["setup"], stack)
    for call in calls:
        replay.check(call)
    assert replay.handled == case.get("async_calls", [])
    assert replay.transport.Algorithm == case.get("Algorithm_after", replay.transport.Algorithm)


def test_the_headers_declare_each_recorded_export_and_the_twins():
    exports = declared("hei.h", "FIELDIO_CDECL")
    assert exports == {case["function"] for case in CASES} | {"EZGetNodeList"}
    assert (len(exports), len(TWINS), TWINS - exports) == (107, 53, set())
