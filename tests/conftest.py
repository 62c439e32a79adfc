import contextlib
import os
from unittest import mock

import pytest

from support import build

# For the programs that tests start, which use the same helpers.
os.environ["PYTHONPATH"] = os.pathsep.join(str(build.ROOT / folder) for folder in ("tests", "tools"))
# `ip` and `ser2net` are there, which an ordinary user's PATH lacks.
os.environ["PATH"] += os.pathsep + "/usr/sbin:/sbin"


@pytest.fixture(autouse=True, scope="module")
def own_environment(tmp_path_factory):
    """Neither one file's FIELDIO_ variables nor the library's notes about its ports may reach the next."""
    with mock.patch.dict(os.environ, TMPDIR=str(tmp_path_factory.mktemp("t"))):
        yield


@pytest.fixture
def stack():
    with contextlib.ExitStack() as stack:
        yield stack


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """A skipped test would hide a gap, so it fails."""
    report = yield
    if report.skipped:
        report.outcome = "failed"
    return report
