"""The soak. docs/reliability.md says what it shows."""

from __future__ import annotations

import argparse
import functools
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from rig import Failure, Rig
from scenarios import CONTROLS, LIMITS, PROMISES, Scenario

# The tests of host.c, with their counts in the short and the full form.
HOST_TESTS = {
    "cycles": (500, 100_000),
    "unloading": (100, 1000),
    "signals": (100, 2000),
    "forking": (200, 2000),
    "busy-forking": (10, 200),
    "closing": (3, 50),
    "idle-child": (1, 1),
    "exiting": (1, 1),
}
# A bound UDP port stays taken until every process that holds it lets go.
IMPOSSIBLE = {"idle-child-emd-fixed"}
PATIENT_MS = 20_000
SHORT_CALLS = 8000


def words(counts: Counter[str]) -> str:
    return " ".join(f"{name}={count}" for name, count in counts.items())


def run_scenario(rig: Rig, scenario: Scenario, short: bool) -> str:
    calls = SHORT_CALLS if short else scenario.calls
    waiting_seconds: float = 25 if short or scenario not in PROMISES else 200
    waiting_seconds *= min(1, scenario.timeout_ms / 600) if short else 1
    outcome = scenario.run(rig, calls, waiting_seconds)
    notes = ""
    for _ in range(4):
        if scenario.is_void(outcome):
            notes += f"\n    void, because the machine stalled: {words(outcome.counts)}"
            outcome = scenario.run(rig, calls, waiting_seconds)
    injected = f"injected {sum(outcome.injected.values())}: {words(outcome.injected)}"
    figures = f"{notes}\n    {words(outcome.counts)}\n    {injected}"
    try:
        scenario.check(outcome)
    except Failure as failure:
        raise Failure(f"{failure}{figures}") from None
    return figures


def run_host_test(rig: Rig, test: str, family: str, count: int) -> str:
    return words(
        rig.run(["host", test], family, 1, "none", {"COUNT": count, "TIMEOUT_MS": PATIENT_MS}).counts
    )


def attempt(name: str, job: Callable[[], str]) -> tuple[bool, str]:
    started = time.monotonic()
    try:
        passed, text = True, job()
    except Failure as failure:
        passed, text = False, str(failure)
    return passed, f"{name}: {'ok' if passed else 'FAILED'} in {time.monotonic() - started:.0f} s {text}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--short", action="store_true", help="the form for CI")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("words", nargs="*", help="run only the tests with one of these in their names")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        rig = Rig(Path(scratch), options.seed, limit_seconds=300 if options.short else 1800)
        scenarios: dict[str, Callable[[], str]] = {
            f"faults-{scenario.name}": functools.partial(run_scenario, rig, scenario, options.short)
            for scenario in PROMISES + LIMITS + CONTROLS
        }
        host_tests: dict[str, Callable[[], str]] = {
            name: functools.partial(
                run_host_test, rig, test, scenario.family, short if options.short else full
            )
            for test, (short, full) in HOST_TESTS.items()
            for scenario in PROMISES
            if (name := f"{test}-{scenario.family}") not in IMPOSSIBLE
        }
        # The scenarios mostly wait for timeouts, so they all run at once.
        with ThreadPoolExecutor(len(scenarios)) as all_at_once, ThreadPoolExecutor(5) as few_at_once:
            running = [
                pool.submit(attempt, name, job)
                for pool, jobs in [(all_at_once, scenarios), (few_at_once, host_tests)]
                for name, job in jobs.items()
                if not options.words or any(word in name for word in options.words)
            ]
            tally: Counter[bool] = Counter()
            for finished in as_completed(running):
                passed, text = finished.result()
                tally[passed] += 1
                print(text, flush=True)
    print(f"{tally[True]} passed, {tally[False]} failed")
    return 1 if tally[False] or not tally[True] else 0


if __name__ == "__main__":
    sys.exit(main())
