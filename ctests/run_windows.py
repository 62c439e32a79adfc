"""Builds ctests/test_*.c for x86 and x64 and runs them under Wine, against the Linux simulators.

Arguments pick files by a word in the name.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

import cross
import wine
from support import tally
from support.c_program import CProgram

FOLDER = Path(__file__).parent


def run(job: Path) -> subprocess.CompletedProcess[str]:
    """`job` is a source's path with the platform as a further suffix."""
    platform, source = cross.PLATFORMS[job.suffix[1:]], job.with_suffix("")
    test = CProgram(source)
    with tempfile.TemporaryDirectory() as scratch:
        sources = [source, FOLDER / "harness.c", FOLDER / "sim_console.c"]
        libraries = wine.import_libraries(platform, test.windows_libraries())
        program = wine.compile_c(platform, [*sources, *libraries], Path(scratch) / f"{source.stem}.exe")
        wine.copy_dlls(platform, Path(scratch))
        with test.environment(Path(scratch)) as environment:
            return wine.run(program, environment=environment)


if __name__ == "__main__":
    jobs = [
        Path(f"{source}.{platform.name}")
        for source in FOLDER.glob("test_*.c")
        for platform in cross.WINDOWS
        if CProgram(source).runs_on("windows", platform.name)
    ]
    wine.start()
    sys.exit(tally.run_all(tally.select(jobs, sys.argv[1:]), run))
