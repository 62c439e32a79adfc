import contextlib
import os
from unittest import mock

import pytest

# So that a helper's failed assertion shows its values too.
pytest.register_assert_rewrite("support")

from support import build  # noqa: E402
from support.simulators import Simulators  # noqa: E402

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


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """Makes the test's own folder, outside the checkout, the current one."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def simulators(stack):
    return stack.enter_context(Simulators())


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    """A file that is skipped, or whose tests pytest does not recognise, would pass unseen."""
    report = yield
    if isinstance(collector, pytest.Module) and not report.failed and not report.result:
        report.outcome, report.longrepr = "failed", f"{collector.path.name} has no test that pytest collects"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """A skipped test would hide a gap, so it fails."""
    report = yield
    if report.skipped:
        report.outcome = "failed"
    return report
