"""The tool's commands and flags, from its help; its exit codes and JSON keys, from a tour of simulators."""

from __future__ import annotations

import contextlib
import json
import os
import re
import shlex
import subprocess
import tempfile
from collections.abc import Iterator
from typing import Any

from support import build
from support.simulator import Simulator

ANY_PORT = "--listen 127.0.0.1:0"
# For each device, its simulator, its URL, and commands besides COMMON.
TOUR = {
    "emd8216": (
        f"emd8216 {ANY_PORT}",
        "emd8216://{address}?timeout=20000",
        [
            "write {url} IO_01=on counters=0",
            "write {url} IO_10=on",
            "read {url} IO_01 counters",
            "config {url} inverted=IO_10 watchdog=100s",
            "read {url}&password=wrong",
            "scan emd8216 127.0.0.1 --port {port} --timeout 5000",
            "program check {program}",
            "program upload {url} {program}",
            "program download {url}",
            "program download {url} saved.toml",
            "program start {url}",
            "program stop {url}",
        ],
    ),
    "emd8216+modbus": (
        f"emd8216 {ANY_PORT} --modbus 127.0.0.1:0",
        "emd8216+modbus://{modbus}?timeout=20000",
        ["write {url} all=off", "config {url} counters=on"],
    ),
    "ebc": (
        f"hei {ANY_PORT}",
        "hei://{address}?timeout=20000",
        ["write {url} all=off", "read {url} base", "config {url} name=press", "config {url} ip=127.0.0.9"],
    ),
    "ecom": (
        f"hei --kind ecom {ANY_PORT}",
        "hei://{address}?timeout=20000",
        ["write {url} V2000=10,0x1234 Y0=on", "read {url} V2000:2 X0-X3"],
    ),
    "l8000": (
        f"l8000 {ANY_PORT} --module 01:8055",
        "l8000:{address}?timeout=20000",
        [
            "write {url} DO0=on latches=0",
            "read {url} latches DI3",
            "config {url} count-edge=rising",
            "config l8000:{address}?timeout=1000 address=02 --yes",
            "raw {url} $022",
            "read l8000:{address}?address=09&timeout=50",
        ],
    ),
    "l8000+rtu": (
        f"l8000 {ANY_PORT} --module 01:8055 --protocol rtu",
        "l8000+rtu:{address}?timeout=20000",
        [
            "raw {url} '01 01 0000 0008'",
            "scan l8000 {address} --baud 9600 --protocol rtu --addresses 01-01 --timeout 20000",
        ],
    ),
    "3el": (
        f"3el {ANY_PORT}",
        "3el://{address}?boards=1&timeout=20000",
        ["write {url} OUT3=on PWR1=on", "config {url} rs485-mode=hex", "raw {url} VER", "read nonsense://x"],
    ),
}
COMMON = ["info {url}", "read {url}", "config {url}", "read {url} nonsense", "config {url} nonsense=1"]


def facts() -> Iterator[str]:
    yield from _flags([])
    for device, (options, url, commands) in TOUR.items():
        with Simulator(*options.split()) as simulator, tempfile.TemporaryDirectory() as scratch:
            places = {**simulator.addresses, "address": simulator.address, "port": simulator.port}
            places["url"] = url.format(**places)
            places["program"] = build.ROOT / "docs/programs/1-inputs-switch.toml"
            for command in COMMON + commands:
                result = _run([word.format(**places) for word in shlex.split(command)] + ["--json"], scratch)
                yield f"{device}: {command} exits {result.returncode}"
                for line in (result.stdout + result.stderr).splitlines():
                    with contextlib.suppress(json.JSONDecodeError):
                        yield from (f"{device}: {command} gives {key}" for key in _keys(json.loads(line), ""))


def _run(arguments: list[str], folder: str | None = None) -> subprocess.CompletedProcess[str]:
    environment = {**os.environ, "FIELDIO_PASSWORD": "12345678"}
    command = [str(build.TOOL), *arguments]
    return subprocess.run(command, cwd=folder, env=environment, input="", capture_output=True, text=True)


def _flags(command: list[str]) -> Iterator[str]:
    text, name = _run([*command, "--help"]).stdout, " ".join(["fieldio", *command])
    yield name
    for short, long, value in re.findall(r"^ {2,6}(?:(-\w), )?(--[\w-]+)( <)?", text, re.MULTILINE):
        yield from (f"{name} {flag}{' VALUE' if value else ''}" for flag in (short, long) if flag)
    listed = text.partition("\nCommands:\n")[2].partition("\n\n")[0]
    for subcommand in re.findall(r"^  (?!help )(\S+)", listed, re.MULTILINE):
        yield from _flags([*command, subcommand])


def _keys(value: Any, path: str) -> Iterator[str]:
    """Each key with its type. Of a numbered row of channels, the first few stand for all."""
    if isinstance(value, dict):
        for key, inner in value.items():
            if not re.search(r"[2-9]$", key) or len(value) < 8:
                yield from _keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        yield f"{path} list"
        for inner in value:
            yield from _keys(inner, f"{path}[]")
    elif path == ".error.hint":
        # Text or null, and any error may gain one.
        yield path
    else:
        yield f"{path} {value if path == '.error.kind' else type(value).__name__}"
