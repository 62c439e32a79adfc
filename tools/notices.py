"""The licence notices of everything that is linked into a platform's library and tool."""

from __future__ import annotations

import functools
import json
import os
import subprocess
from pathlib import Path
from typing import Any

from cross import ROOT, TARGET_DIR

BUNDLER = TARGET_DIR / "tools/bin/cargo-bundle-licenses"
MINGW_NOTICES = [
    Path("/usr/share/doc/mingw-w64-common/copyright"),
    *Path("/usr/share/licenses").glob("mingw*-crt/*"),
]
RULE = "\n\n" + "=" * 100 + "\n"
RUST = """The Rust standard library (MIT OR Apache-2.0), copyright The Rust Project Contributors
Source: https://github.com/rust-lang/rust

Used under the Apache License 2.0, whose text is in LICENSE-APACHE."""
MINGW = """The MinGW-w64 runtime, and GCC's libgcc (GPL-3.0-or-later WITH GCC-exception-3.1)
Source: https://www.mingw-w64.org, https://gcc.gnu.org"""


def _cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--quiet", "--locked"], cwd=ROOT, text=True)


@functools.cache
def _all_crates() -> Any:
    """cargo-about is not used: it puts a placeholder where some crates have their copyright line."""
    if not BUNDLER.exists():
        _cargo("install", "--debug", f"--root={BUNDLER.parents[1]}", f"{BUNDLER.name}@5.0.0")
    command = [str(BUNDLER), "--format=json"]
    found = subprocess.check_output(command, cwd=ROOT, env={**os.environ, "RUST_LOG": "error"})
    return json.loads(found)["third_party_libraries"]


def render(target: str) -> str:
    # Build scripts' and macros' crates leave no code in the result.
    tree = _cargo("tree", "--edges=normal,no-proc-macro", "--prefix=none", f"--target={target}")
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    users: dict[str, list[str]] = {}
    for crate in _all_crates():
        name, version = crate["package_name"], crate["package_version"]
        if f"{name} v{version}" in linked:
            texts = [each["text"].strip() for each in crate["licenses"] if each["text"] != "NOT FOUND"]
            for text in texts or [f"Copyright the authors of {name}. Its source has the licence's text."]:
                line = f"{name} {version} ({crate['license']})\nSource: {crate['repository']}"
                users.setdefault(text, []).append(line)
    sections = ["fieldio includes the following software, unchanged.", RUST]
    sections += ["\n".join([*dict.fromkeys(crates), "", text]) for text, crates in users.items()]
    if "windows-gnu" in target:
        texts = [path.read_text() for path in MINGW_NOTICES if path.is_file()]
        if not texts:
            raise SystemExit(f"MinGW's licence notice is not at {MINGW_NOTICES[0]}")
        sections.append("\n\n".join([MINGW, *texts]))
    return RULE.join(sections) + "\n"
