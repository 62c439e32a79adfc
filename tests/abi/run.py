"""Runs tests/abi/test_*.py, each in a process of its own. Arguments pick files by a word in the name."""

import importlib
import subprocess
import sys
import unittest
from pathlib import Path

from support import tally


def run_module(name):
    suite = unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(name))
    result = unittest.TestResult()
    suite.run(result)
    # A skipped test would hide a gap, so it fails.
    problems = result.failures + result.errors + result.skipped
    for test, text in problems:
        print(f"FAILED {test}\n{text}")
    print(f"{max(result.testsRun - len(problems), 0)} passed, {len(problems)} failed")
    return 1 if problems else 0


def run_process(path):
    command = [sys.executable, "-X", "faulthandler", __file__, "--module", path.stem]
    return subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        timeout=tally.TIMEOUT_SECONDS,
    )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--module"]:
        sys.exit(run_module(sys.argv[2]))
    sys.exit(
        tally.run_all(tally.select(list(Path(__file__).parent.glob("test_*.py")), sys.argv[1:]), run_process)
    )
