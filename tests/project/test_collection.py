"""No test file and no recorded case is left out without a failure."""

import re
import sys

import pytest

from support import build
from support.scratch import succeed

TESTS = build.ROOT / "tests"
# For each file of tests/vectors: the test that replays it, and how many cases it has.
REPLAYS = {
    "dcon.json": ("dcon/test_dcon_vectors.py::test_recorded_call", 228),
    "dcon-analog.json": ("dcon/test_dcon_analog.py::test_recorded_call", 205),
    "emd8216.json": ("emd8216/test_emd8216_vectors.py::test_recorded_call", 269),
    "hei.json": ("hei/test_hei_vectors.py::test_a_recorded_call", 394),
    "l8000.json": ("l8000/test_l8000_vectors.py::test_worked_exchange", 176),
}
COLLECT = [sys.executable, "-m", "pytest", "--collect-only", "-q", "-p", "no:cacheprovider"]


def test_a_make_target_runs_each_test_file(pytestconfig):
    recipes = "".join(path.read_text() for path in build.ROOT.glob("tools/mk/*.mk"))
    arguments = " ".join(re.findall(r"(?m)^[^#\n]*(?:\$\(PYTEST\)|bin/pytest)(.*)", recipes))
    named = {build.ROOT / path for path in re.findall(r"tests/\S+", arguments)}
    not_entered = set(pytestconfig.getini("norecursedirs"))

    def is_run(file):
        """`make test-abi` starts from tests/ itself."""
        starts = (TESTS, *named)
        below = [file.relative_to(start).parts for start in starts if file.is_relative_to(start)]
        return any(not_entered.isdisjoint(parts) for parts in below)

    assert [file for file in TESTS.rglob("test_*.py") if not is_run(file)] == []


def test_a_file_that_collects_nothing_fails(tmp_path):
    (tmp_path / "test_full.py").write_text("def test_it(): pass")
    (tmp_path / "test_empty.py").write_text("def load_tests(): pass")
    with pytest.raises(AssertionError, match="test_empty.py has no test"):
        succeed(*COLLECT, "-p", "conftest", cwd=tmp_path)


def test_every_case_of_every_vector_file_is_replayed():
    assert {path.name for path in (TESTS / "vectors").iterdir()} == set(REPLAYS)
    collected = succeed(*COLLECT, *(f"tests/{test}" for test, _ in REPLAYS.values()), cwd=build.ROOT)
    for name, (test, count) in REPLAYS.items():
        # A test's ID is its case's, or else the case's number, and then perhaps a space and more.
        replayed = set(re.findall(rf"{re.escape(test)}\[([^] ]+)", collected))
        cases = {case.get("id", str(number)) for number, case in enumerate(build.vectors(name))}
        assert (len(cases), cases - replayed) == (count, set()), name
