"""Runs the `fieldio` tool as a process, on pipes."""

import contextlib
import json
import os
import subprocess
import threading

from support.build import TOOL

PASSWORD = "s3cr3tPW"
# For a reply that is expected, however busy the machine is.
PATIENT = "timeout=20000"
# For steps that wait out one silence, and also need replies.
BRISK = "timeout=1500"
USAGE, NO_CONTACT, REFUSED = 2, 3, 4


def environment(variables):
    named = {f"FIELDIO_{name.upper()}": value for name, value in {"password": PASSWORD, **variables}.items()}
    return {**os.environ, "TERM": "xterm", **named}


def run(*arguments, **options):
    """Gives the finished process, whatever its exit code. The options are those of `subprocess.run`."""
    options = options if "stdin" in options else {"input": "", **options}
    command = [TOOL, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, **options)


def tool(*arguments, code=0, stdin="", **variables):
    """Keywords become FIELDIO_* variables. Every run is checked for a leak of the password."""
    done = run(*arguments, input=stdin, env=environment(variables))
    assert done.returncode == code, (arguments, done.stdout, done.stderr)
    assert PASSWORD not in done.stdout + done.stderr
    return done


def tool_json(*arguments, **options):
    return json.loads(tool(*arguments, "--json", **options).stdout)


def fails(code, *arguments, **options):
    """Gives the error's text."""
    return tool(*arguments, code=code, **options).stderr


def assert_has(found, **expected):
    assert {key: found.get(key) for key in expected} == expected


@contextlib.contextmanager
def watching(*arguments):
    """`fieldio watch` into a pipe. It is killed after a minute, so that reading it cannot hang."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([TOOL, "watch", *arguments], env=environment({}), **pipes) as process:
        limit = threading.Timer(60, process.kill)
        limit.start()
        try:
            yield process
        finally:
            limit.cancel()
            process.kill()
