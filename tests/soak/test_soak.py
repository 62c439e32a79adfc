"""The soak. docs/reliability.md says what it shows, and conftest.py runs the jobs side by side."""

from dataclasses import dataclass

import pytest

import links
from rig import Link
from scenarios import CONTROLS, LIMITS, PROMISES

# The tests of host.c, with their counts in the short and the full form.
HOST_TESTS = {
    "cycles": (300, 10_000),
    "unloading": (50, 500),
    "signals": (50, 1000),
    "forking": (200, 2000),
    "busy-forking": (10, 200),
    "closing": (3, 50),
    "idle-child": (1, 1),
    "exiting": (1, 1),
}
HOST_LINKS = [
    *(links.EMD, links.EMD_FIXED, links.EMD_MODBUS, links.EBC, links.ECOM, links.EBC_SERIAL),
    *(links.IOCARD_TCP, links.IOCARD_UDP, links.GATEWAY, links.ASCII, links.RTU, links.DCON),
]
PATIENT_MS = 20_000


@dataclass(frozen=True)
class HostTest:
    name: str
    link: Link

    def __str__(self):
        return f"{self.name}-{self.link.name}"

    def run(self, rig):
        short, full = HOST_TESTS[self.name]
        settings = {"COUNT": short if rig.is_short else full, "TIMEOUT_MS": PATIENT_MS}
        return rig.run(["host", self.name], self.link, 1, "--faults=none", settings)


# A bound UDP port stays taken until every process that holds it lets go.
IMPOSSIBLE = HostTest("idle-child", links.EMD_FIXED)
HOST_JOBS = [job for name in HOST_TESTS for link in HOST_LINKS if (job := HostTest(name, link)) != IMPOSSIBLE]


@pytest.mark.parametrize("job", HOST_JOBS, ids=str)
def test_host(job, future):
    """host.c makes the checks, and the rig raises the one that failed."""
    future.result()


@pytest.mark.parametrize("job", PROMISES + LIMITS + CONTROLS, ids=str)
def test_scenario(job, future, figures):
    figures[job] = outcome = future.result()
    if problems := sorted(job.problems(outcome)):
        details = f"{dict(outcome.counts)}\ninjected: {dict(outcome.injected)}\n{outcome.frames}"
        pytest.fail(f"{'; '.join(problems)}\n{details}", pytrace=False)
