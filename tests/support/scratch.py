"""Files and commands in the current folder, which the `scratch` fixture makes the test's own."""

import subprocess
from pathlib import Path


def write(name, text):
    path = Path(name).absolute()
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def succeed(*command, timeout=900, **options):
    """Runs a command that must succeed, and returns its standard output."""
    result = subprocess.run([*map(str, command)], capture_output=True, text=True, timeout=timeout, **options)
    assert result.returncode == 0, f"{result.args}\n{result.stdout}{result.stderr}"
    return result.stdout
