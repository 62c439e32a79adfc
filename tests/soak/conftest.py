"""Starts the jobs of all chosen tests at once, since they mostly wait for timeouts, and prints the tables."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from rig import Rig
from scenarios import Scenario
from tables import report

FIGURES = {}
STARTED = time.monotonic()
HOST_TESTS_AT_ONCE = 8


def pytest_addoption(parser):
    parser.addoption("--short", action="store_true", help="the soak's form for CI")
    parser.addoption("--seed", type=int, default=1, help="decides the soak's faults")


@pytest.fixture(scope="session")
def futures(request, tmp_path_factory):
    rig = Rig(tmp_path_factory.mktemp("soak"), request.config.option.seed, request.config.option.short)
    jobs = [item.callspec.params["job"] for item in request.session.items]
    with ThreadPoolExecutor(len(jobs)) as scenarios, ThreadPoolExecutor(HOST_TESTS_AT_ONCE) as others:
        yield {job: (scenarios if isinstance(job, Scenario) else others).submit(job.run, rig) for job in jobs}
        others.shutdown(cancel_futures=True)


@pytest.fixture
def future(futures, job):
    return futures[job]


@pytest.fixture
def figures():
    """Outcomes by scenario, for the tables."""
    return FIGURES


def pytest_terminal_summary(terminalreporter, config):
    if FIGURES:
        command = f"make {'soak-short' if config.option.short else 'soak'} SEED={config.option.seed}"
        terminalreporter.write_line("\n".join(["", *report(FIGURES, command, time.monotonic() - STARTED)]))
