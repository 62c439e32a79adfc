"""Runs ctests/test_*.c under Wine, for each width and version of Windows, against the Linux simulators."""

import pytest

import cross
from support import wine
from support.c_program import CTESTS, HARNESS, check_report

JOBS = [
    pytest.param(test, platform, id=f"{test}-{platform.name}")
    for test in CTESTS
    for platform in cross.WINDOWS
    if test.runs_on("windows", platform.name)
]


@pytest.mark.parametrize(("test", "platform"), JOBS)
def test_c_program(test, platform, tmp_path):
    libraries = wine.import_libraries(platform, test.windows_libraries())
    program = wine.compile_c(platform, [test.source, *HARNESS, *libraries], tmp_path / f"{test}.exe")
    wine.copy_dlls(platform, tmp_path)
    for version in wine.versions(platform):
        (tmp_path / version).mkdir()
        with test.environment(tmp_path / version) as environment:
            print("as", version)
            check_report(wine.run(wine.as_version(program, version), environment=environment))
