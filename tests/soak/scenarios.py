"""Which link meets which faults, and what its counters must show."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import links
from links import behind_server, echoing
from rig import Link, Outcome, Rig


def only(names: str) -> frozenset[str]:
    return frozenset(names.split())


DEVICES = 8
EVERY_FAULT = only("drop delay duplicate reorder corrupt split echo noise hangup reboot")
# For the protocols without a checksum.
UNCHECKED = EVERY_FAULT - {"corrupt"}
WRONG = only("stale misplaced invented unfounded")
ALARMS = WRONG | only("twice overdue")
# Faults that cost the caller no wait are this common. The others are rationed to fit the run's time.
CHEAP_CHANCE = 0.01
# No fault is so rare that a run may miss it, nor so common that most calls fail.
FEWEST_FAULTS, MOST_CHANCE = 16, 0.08
# How long the faults may keep each thread waiting.
FULL_SECONDS, SHORT_SECONDS = 90, 10
PAST_TIMEOUT_MS, SPLIT_MS = 20, 2


@dataclass(frozen=True)
class Scenario:
    link: Link
    calls: int
    timeout_ms: int
    faults: frozenset[str]
    cheap: str = ""
    # How late a reordered reply is. A delayed one always comes just after the timeout.
    hold_ms: int = 0
    # How long the device takes over every request.
    latency_ms: int = 0
    short_calls: int = 4000
    # The counters that may be above zero, and those that must.
    allowed: str = ""
    required: str = ""
    # Instead of the link's own.
    deadline_ms: int | None = None

    def named(self, name: str, title: str) -> Scenario:
        return replace(self, link=replace(self.link, name=name, title=title))

    def __str__(self) -> str:
        return f"faults-{self.link.name}"

    @property
    def latest_reply_ms(self) -> int:
        return self.latency_ms + self.timeout_ms + PAST_TIMEOUT_MS + self.hold_ms + SPLIT_MS

    def fault_list(self, calls: int, waiting_seconds: float) -> str:
        """Each costly fault is injected about as often as lets the threads wait that long in all."""
        costly = self.faults - only(self.cheap)
        # Faults strike requests, and a line that has seen duplicates confirms each reply with a second one.
        requests = calls * (2 if self.link.relies_on_time and "duplicate" in self.faults else 1)
        each = waiting_seconds * DEVICES / (2 * self.timeout_ms / 1000) / max(len(costly), 1)
        late_ms = self.timeout_ms + PAST_TIMEOUT_MS - self.latency_ms
        times = {"delay": f":{late_ms}", "reorder": f":{self.hold_ms}", "split": f":{SPLIT_MS}"}
        counts = {fault: CHEAP_CHANCE * requests for fault in self.faults}
        counts.update({fault: min(each, CHEAP_CHANCE / 2 * requests) for fault in costly})
        chances = {
            fault: min(max(count, FEWEST_FAULTS) / requests, MOST_CHANCE) for fault, count in counts.items()
        }
        return ",".join(f"{fault}={chance}{times.get(fault, '')}" for fault, chance in chances.items())

    def run(self, rig: Rig) -> Outcome:
        calls = self.short_calls if rig.is_short else self.calls
        faults = self.fault_list(calls, SHORT_SECONDS if rig.is_short else FULL_SECONDS)
        # A reply must come within two timeouts, and the faults use up part of that.
        margin_ms = max(2 * self.timeout_ms - (self.latest_reply_ms - self.latency_ms), 0)
        settings = {
            "COUNT": calls,
            "TIMEOUT_MS": self.timeout_ms,
            "DEADLINE_MS": self.deadline_ms or self.link.timeouts * self.timeout_ms + self.link.extra_ms,
            "HARMFUL_STALL_MS": margin_ms if self.link.relies_on_time else 0,
        }
        options = f"--faults={faults} --latency={self.latency_ms}"
        return rig.run(["faults"], self.link, DEVICES, options, settings)

    def problems(self, outcome: Outcome) -> Iterator[str]:
        counts, required = outcome.counts, only(self.required)
        yield from (f"{name} must be 0" for name in ALARMS - only(self.allowed) - required if counts[name])
        yield from (f"{name} must be above 0" for name in required if not counts[name])
        yield from (f"{fault} was never injected" for fault in self.faults if not outcome.injected[fault])
        if counts["failed"] > counts["calls"] / 2:
            yield "most calls failed"
        if required and not all(word in outcome.frames for word in ("sent", "received", "ALARM")):
            yield "the frames around the alarm were not printed"
        # A late reply is no older than the network made it, apart from the machine's stalls.
        oldest_ms = self.latest_reply_ms + 4 * max(counts["stall_ms"], counts["device_stall_ms"])
        if "invented" not in required and counts["oldest_ms"] > oldest_ms:
            yield f"a value was older than {oldest_ms} ms"


STRAYS = "duplicate echo noise"
MILLION = 1_000_000


def serial(link: Link, calls: int) -> Scenario:
    return Scenario(link, calls, 300, EVERY_FAULT, "duplicate split reorder echo noise", hold_ms=20)


def trusted(link: Link) -> Scenario:
    """Without duplicates the line stays trusted, so that only the waits keep its replies apart."""
    scenario = replace(serial(link, 100_000), faults=EVERY_FAULT - {"duplicate"})
    return scenario.named(f"{link.name}-trusted", f"{link.title}; no duplicates")


def absent(link: Link) -> Scenario:
    """Every tenth call waits in vain, and each hang-up brings an adapter that is not known yet."""
    return Scenario(echoing(link), 10_000, 300, only("drop split hangup"), "split hangup", short_calls=1500)


def slow(link: Link, timeout_ms: int = 500) -> Scenario:
    latency_ms = timeout_ms * 6 // 10
    full, short = (seconds * 1000 * DEVICES // latency_ms for seconds in (60, 10))
    scenario = Scenario(link, full, timeout_ms, only("drop"), latency_ms=latency_ms, short_calls=short)
    return scenario.named(f"slow-{link.name}", f"{link.title}, replies after 0.6 *T*")


# Every counter must be zero.
PROMISES = [
    Scenario(links.EMD, 5 * MILLION // 2, 1000, UNCHECKED, STRAYS, 600),
    Scenario(links.EMD_ANY, MILLION // 4, 1000, UNCHECKED, STRAYS, 600),
    Scenario(links.EMD_FIXED, MILLION // 2, 1000, UNCHECKED - only("duplicate reorder"), STRAYS).named(
        "emd-fixed", "EMD-8216, fixed Host_Port; no duplicates or reordering"
    ),
    Scenario(links.EMD_MODBUS, 3 * MILLION // 2, 100, UNCHECKED, "duplicate split hangup reboot", 120),
    Scenario(links.EBC, 2 * MILLION, 50, EVERY_FAULT, STRAYS + " split", 70),
    Scenario(links.ECOM, MILLION // 4, 50, EVERY_FAULT, STRAYS + " split", 70),
    Scenario(links.EBC_SERIAL, MILLION // 5, 50, EVERY_FAULT, STRAYS + " split", 70),
    Scenario(
        behind_server(links.EBC_SERIAL, "rfc2217"), MILLION // 5, 50, EVERY_FAULT, STRAYS + " split", 70
    ),
    Scenario(links.IOCARD_TCP, 3 * MILLION // 2, 100, UNCHECKED, STRAYS + " split hangup reboot", 120),
    Scenario(links.IOCARD_UDP, MILLION // 4, 300, UNCHECKED, STRAYS + " split", 120),
    Scenario(links.GATEWAY, MILLION // 4, 100, UNCHECKED, "duplicate split hangup reboot", 120),
    serial(links.ASCII, 100_000),
    serial(behind_server(links.ASCII, "tcp"), 100_000),
    serial(links.RTU, 50_000),
    serial(behind_server(links.RTU, "tcp"), 50_000),
    serial(behind_server(links.RTU, "rfc2217"), 50_000),
    serial(links.DCON, 100_000),
    serial(behind_server(links.DCON, "tcp"), 50_000),
    serial(behind_server(links.DCON, "rfc2217"), 50_000),
    *map(trusted, [links.ASCII, links.RTU, links.DCON]),
    *map(absent, [links.RTU, behind_server(links.RTU, "tcp")]),
    # As with the vendor's DLL, a read behind an echo needs the setting.
    absent(replace(links.DCON, settings="SERIAL_ECHO=on")),
    slow(links.EMD, timeout_ms=1000),
    *map(slow, [links.EMD_MODBUS, links.EBC, links.IOCARD_TCP, links.IOCARD_UDP, links.RTU]),
    slow(behind_server(links.ASCII, "tcp")),
]

# What the protocols cannot detect. The weaker bounds of docs/reliability.md must hold.
MIXED_UP = "stale misplaced unfounded"
LIMITS = [
    Scenario(
        links.EMD_FIXED, 200_000, 1000, UNCHECKED - {"reorder"}, STRAYS, allowed="stale unfounded"
    ).named("limit-emd-duplicate", "EMD-8216, fixed Host_Port; duplicates"),
    Scenario(links.EMD_FIXED, 200_000, 1000, UNCHECKED, STRAYS, 600, allowed=MIXED_UP).named(
        "limit-emd-reorder", "The same, and replies held for 600 ms"
    ),
    Scenario(links.ASCII, 20_000, 20, only("reorder"), hold_ms=150, allowed=MIXED_UP).named(
        "limit-serial-late", "L-8000 ASCII; replies held for 150 ms"
    ),
]

# With a defence off, each counter must rise. A damaged value of 16 bits can happen to equal an older one.
CONTROLS = [
    Scenario(links.EMD_UNPROTECTED, 20_000, 1000, only("hangup"), required="twice").named(
        "control-repeat", "An EMD-8216 write that the library repeats is counted as unsafe"
    ),
    Scenario(
        links.EBC_WITHOUT_CRC, 20_000, 50, only("corrupt"), "corrupt", allowed=MIXED_UP, required="invented"
    ).named("control-no-crc", "HEI with `SetCRCMode(0)`, and flipped bits"),
    Scenario(
        links.ASCII_WITHOUT_CHECKSUM,
        20_000,
        100,
        only("corrupt"),
        "corrupt",
        short_calls=12_000,
        allowed=MIXED_UP,
        required="invented",
    ).named("control-no-checksum", "L-8000 ASCII without checksum, and flipped bits"),
    Scenario(links.EMD, 20_000, 2000, only("delay"), required="overdue", deadline_ms=1).named(
        "control-deadline", "An EMD-8216 is held to a deadline of 1 ms"
    ),
]
