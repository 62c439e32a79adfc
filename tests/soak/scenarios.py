"""Which family meets which faults, and what its counters must show."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from rig import Failure, Outcome, Rig


def only(names: str) -> frozenset[str]:
    return frozenset(names.split())


DEVICES = 8
EVERY_FAULT = only("drop delay duplicate reorder corrupt split echo noise hangup reboot")
# For the protocols without a checksum.
UNCHECKED = EVERY_FAULT - {"corrupt"}
ALARMS = only("stale misplaced invented unfounded twice overdue")
# Faults that cost the caller no wait are this common. The others are rationed to fit the run's time.
CHEAP_CHANCE = 0.01


@dataclass(frozen=True)
class Scenario:
    name: str
    family: str
    calls: int
    timeout_ms: int
    faults: frozenset[str]
    cheap: str
    # How late a reordered reply is. A delayed one always comes just after the timeout.
    hold_ms: int
    # The counters that may be above zero, and those that must.
    allowed: str = ""
    required: str = ""
    promised_timeout_ms: int | None = None

    def fault_list(self, calls: int, waiting_seconds: float) -> str:
        """Each costly fault is injected about as often as lets the threads wait that long in all."""
        costly = self.faults - set(self.cheap.split())
        each = waiting_seconds * DEVICES / (2 * self.timeout_ms / 1000) / max(len(costly), 1)
        times = {"delay": f":{self.timeout_ms + 20}", "reorder": f":{self.hold_ms}", "split": ":2"}
        chances = {fault: CHEAP_CHANCE for fault in self.faults}
        chances.update({fault: min(each / calls, CHEAP_CHANCE / 2) for fault in costly})
        return ",".join(f"{fault}={chance}{times.get(fault, '')}" for fault, chance in chances.items())

    def run(self, rig: Rig, calls: int, waiting_seconds: float) -> Outcome:
        settings = {
            "COUNT": calls,
            "TIMEOUT_MS": self.timeout_ms,
            "PROMISED_TIMEOUT_MS": self.promised_timeout_ms or self.timeout_ms,
        }
        return rig.run(["faults"], self.family, DEVICES, self.fault_list(calls, waiting_seconds), settings)

    def is_void(self, outcome: Outcome) -> bool:
        """A stall of the machine can make a serial reply later than the protocol can bear."""
        is_serial = self.family in ("ascii", "rtu", "dcon")
        stalled = outcome.counts["stall_ms"] > self.timeout_ms / 2 or outcome.counts["late_requests"] > 0
        return is_serial and stalled and any(self._problems(outcome))

    def check(self, outcome: Outcome) -> None:
        if problems := list(self._problems(outcome)):
            raise Failure("; ".join(problems))

    def _problems(self, outcome: Outcome) -> Iterator[str]:
        counts, required = outcome.counts, self.required.split()
        for alarm in sorted(ALARMS - {*self.allowed.split(), *required}):
            if counts[alarm]:
                yield f"{alarm} must be 0"
        yield from (f"{name} must be above 0" for name in required if not counts[name])
        yield from (f"{fault} was never injected" for fault in self.faults if not outcome.injected[fault])
        if counts["failed"] > counts["calls"] / 2:
            yield "most calls failed"
        # A late reply is no older than the network made it, apart from the simulator's own stalls.
        oldest_ms = self.hold_ms + self.timeout_ms + 20 + 4 * counts["stall_ms"]
        if "invented" not in required and counts["oldest_ms"] > oldest_ms:
            yield f"a value was older than {oldest_ms} ms"


STRAYS = "duplicate echo noise"
STREAM = "duplicate split reorder"
MILLION = 1_000_000

# Every counter must be zero.
PROMISES = [
    Scenario("emd", "emd", MILLION, 1000, UNCHECKED, STRAYS, 600),
    Scenario("emd-fixed", "emd-fixed", MILLION, 1000, UNCHECKED - only("duplicate reorder"), STRAYS, 0),
    Scenario("emd-modbus", "emd-modbus", MILLION, 100, UNCHECKED, "duplicate split hangup reboot", 120),
    Scenario("ebc", "ebc", MILLION, 50, EVERY_FAULT, STRAYS + " split", 70),
    Scenario("ecom", "ecom", MILLION // 4, 50, EVERY_FAULT, STRAYS + " split", 70),
    Scenario("3el-tcp", "3el-tcp", MILLION, 100, UNCHECKED, STRAYS + " split hangup reboot", 120),
    Scenario("3el-udp", "3el-udp", MILLION // 4, 300, UNCHECKED, STRAYS + " split", 120),
    Scenario("ascii", "ascii", 100_000, 300, EVERY_FAULT, STREAM + " echo noise", 20),
    Scenario("rtu", "rtu", 100_000, 300, EVERY_FAULT, STREAM + " noise", 20),
    Scenario("dcon", "dcon", 100_000, 300, EVERY_FAULT, STREAM, 20),
]

# What the protocols cannot detect. The weaker bounds of docs/reliability.md must hold.
LIMITS = [
    Scenario(
        "limit-emd-duplicate",
        "emd-fixed",
        200_000,
        1000,
        UNCHECKED - {"reorder"},
        STRAYS,
        0,
        "stale unfounded",
    ),
    Scenario(
        "limit-emd-reorder", "emd-fixed", 200_000, 1000, UNCHECKED, STRAYS, 600, "stale misplaced unfounded"
    ),
    Scenario("limit-serial-late", "ascii", 20_000, 20, only("reorder"), "", 150, "stale misplaced unfounded"),
]

# With a defence off, each counter must rise.
CONTROLS = [
    Scenario("control-repeat", "emd-unprotected", 20_000, 1000, only("hangup"), "", 0, "", "twice"),
    Scenario(
        "control-no-crc",
        "ebc-no-crc",
        20_000,
        50,
        only("corrupt"),
        "corrupt",
        0,
        "stale misplaced",
        "invented",
    ),
    Scenario(
        "control-deadline", "emd", 20_000, 2000, only("delay"), "", 0, "", "overdue", promised_timeout_ms=1
    ),
]
