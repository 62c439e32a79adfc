"""Runs test programs side by side and adds up their `N passed, N failed` lines."""

from __future__ import annotations

import re
import subprocess
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIMEOUT_SECONDS = 600


def select(paths: Sequence[Path], words: Sequence[str]) -> list[Path]:
    return sorted(path for path in paths if not words or any(word in path.name for word in words))


def run_all(
    tests: Sequence[Path], run: Callable[[Path], subprocess.CompletedProcess[str]], jobs: int = 4
) -> int:
    """Returns the exit code. A program that crashes, or runs no test, counts as a failure."""
    passed = failed = 0
    with ThreadPoolExecutor(jobs) as pool:
        for test, result in zip(tests, pool.map(run, tests)):
            counts = re.search(r"^(\d+) passed, (\d+) failed\s*\Z", result.stdout, re.MULTILINE)
            good, bad = (int(counts[1]), int(counts[2])) if counts else (0, 0)
            bad = max(bad, int(result.returncode != 0 or good == 0))
            passed, failed = passed + good, failed + bad
            print(f"{test.name}: {good} ok" + (f", {bad} FAILED (exit {result.returncode})" if bad else ""))
            print(result.stdout[: counts.start() if counts else None], end="", flush=True)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0
