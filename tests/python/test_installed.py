"""The package as a user gets it, away from the checkout."""

import importlib.metadata
import os
import shutil
import sys
from pathlib import Path

import pytest

import fieldio
from support import build
from support.samples import samples
from support.scratch import succeed

README_SAMPLES = samples("../README.md", "python")
SAMPLES = README_SAMPLES + samples("python.md")
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def run(folder, *command, **variables):
    return succeed(*command, cwd=folder, env={**ENVIRONMENT, **variables}, timeout=1800)


def test_the_wheel_is_what_is_tested():
    package = Path(fieldio.__file__).parent
    assert Path(sys.prefix) in package.parents
    assert (package / "py.typed").exists()
    distribution = importlib.metadata.distribution("fieldio")
    assert distribution.version == fieldio.__version__
    assert "Tag: py3-none-manylinux_" in distribution.read_text("WHEEL")
    assert "serialport" in (package / "native/THIRD-PARTY-NOTICES.txt").read_text()


def test_the_tool_comes_with_it(tmp_path):
    for command in ([Path(sys.prefix, "bin/fieldio")], [sys.executable, "-m", "fieldio"]):
        assert run(tmp_path, *command, "--version") == f"fieldio {fieldio.__version__}\n"


@pytest.mark.parametrize("code", SAMPLES, ids=range(len(SAMPLES)))
def test_documented_sample(code, tmp_path):
    (tmp_path / "sample.py").write_text(code)
    run(tmp_path, sys.executable, *(["-m", "pytest"] if "import pytest" in code else []), "sample.py")


def test_pip_installs_from_a_git_url(tmp_path):
    # The dependencies are copied: in a shared folder, the commit's build would replace the checkout's.
    target = tmp_path / "target"
    for part in (".fingerprint", "build", "deps"):
        shutil.copytree(
            build.BUILD / part, target / "release" / part, ignore=shutil.ignore_patterns("*fieldio*")
        )
    run(tmp_path, sys.executable, "-m", "venv", "venv")
    run(tmp_path, "venv/bin/pip", "install", f"git+{build.ROOT.as_uri()}", CARGO_TARGET_DIR=str(target))
    assert (target / "release/libfieldio.so").exists()
    shutil.rmtree(target)
    run(tmp_path, "venv/bin/python", "-c", *README_SAMPLES)
