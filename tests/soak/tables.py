"""The figures of a run, as the Markdown of docs/reliability.md."""

from __future__ import annotations

import os
import platform
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from rig import Outcome
from scenarios import CONTROLS, LIMITS, PROMISES, WRONG, Scenario

HEADINGS = {
    "timeout_ms": "*T*, ms",
    "injected": "Faults injected",
    "failed": "Calls failed",
    "longest_ms": "Longest, ms",
    "oldest_ms": "Oldest value, ms",
}
TOTALS = "calls injected failed wrong stalled twice overdue"


def figure(scenario: Scenario, outcome: Outcome, column: str) -> int:
    derived = {
        "timeout_ms": scenario.timeout_ms,
        "injected": sum(outcome.injected.values()),
        "wrong": sum(outcome.counts[name] for name in WRONG),
    }
    return derived.get(column, outcome.counts[column])


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def table(subject: str, outcomes: Mapping[Scenario, Outcome], columns: Sequence[str]) -> Iterator[str]:
    yield row(subject, *(HEADINGS.get(column, column.capitalize()) for column in columns))
    yield "|---|" + "--:|" * len(columns)
    for scenario, outcome in outcomes.items():
        yield row(scenario.link.title, *(f"{figure(scenario, outcome, column):,}" for column in columns))


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    kernel = ".".join(platform.release().split(".")[:2])
    return f"{os.cpu_count()} cores ({model[1] if model else platform.machine()}) under Linux {kernel}"


def report(figures: Mapping[Scenario, Outcome], command: str, seconds: float) -> Iterator[str]:
    promises, limits, controls = (
        {scenario: figures[scenario] for scenario in group if scenario in figures}
        for group in (PROMISES, LIMITS, CONTROLS)
    )
    for scenario, outcome in promises.items():
        if outcome.counts["stalled"]:
            yield f"Around the values that a stall explains, in {scenario}:\n{outcome.frames}"
    stall_ms = max(
        outcome.counts[name] for outcome in figures.values() for name in ("stall_ms", "device_stall_ms")
    )
    yield f"`{command}` on {machine()}. It took {seconds:.0f} s, and the longest stall was {stall_ms:,} ms."
    if promises:
        yield ""
        yield from table("Link", promises, ["timeout_ms", *TOTALS.split(), "longest_ms"])
        sums = (sum(figure(*each, column) for each in promises.items()) for column in TOTALS.split())
        yield row("**All**", "", *(f"**{total:,}**" for total in sums), "")
    if limits:
        yield ""
        columns = "timeout_ms calls injected stale misplaced unfounded invented twice oldest_ms"
        yield from table("Beyond the protocol's limits", limits, columns.split())
    if controls:
        yield ""
        yield from table("With a defence off", controls, ["calls", "injected", "wrong", "twice", "overdue"])
