"""The licence notices of everything that is linked into a platform's library and tool."""

from __future__ import annotations

import json
import re
import subprocess
from pathlib import Path
from typing import Any

from cross import ROOT

LICENCE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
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
    return subprocess.check_output(["cargo", *arguments, "--locked"], cwd=ROOT, text=True)


def linked_crates(target: str) -> list[dict[str, Any]]:
    """Cargo's description of each. Build scripts' and macros' crates leave no code in the result."""
    tree = _cargo(
        "tree", "--edges=normal,no-proc-macro", "--prefix=none", "--color=never", f"--target={target}"
    )
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()[1:]}
    packages = json.loads(_cargo("metadata", "--format-version=1", f"--filter-platform={target}"))["packages"]
    return [package for package in packages if (package["name"], f"v{package['version']}") in linked]


def _licence_texts(crate: dict[str, Any]) -> list[str]:
    folder = Path(crate["manifest_path"]).parent
    files = sorted(path for path in folder.iterdir() if path.is_file() and LICENCE_FILE.match(path.name))
    if files:
        return [path.read_text(errors="replace").strip() for path in files]
    if not crate["license"]:
        raise SystemExit(f"{crate['name']} states no licence")
    authors = ", ".join(crate["authors"]) or f"the authors of {crate['name']}"
    return [f"Copyright {authors}. The crate names its licence, {crate['license']}, and includes no text."]


def render(target: str) -> str:
    users: dict[str, list[str]] = {}
    for crate in linked_crates(target):
        line = f"{crate['name']} {crate['version']} ({crate['license']})"
        line += f"\nSource: {crate['repository']}" if crate["repository"] else ""
        for text in _licence_texts(crate):
            users.setdefault(text, []).append(line)
    sections = ["fieldio includes the following software, unchanged.", RUST]
    sections += ["\n".join([*crates, "", text]) for text, crates in users.items()]
    if "windows-gnu" in target:
        texts = [path.read_text() for path in MINGW_NOTICES if path.is_file()]
        if not texts:
            raise SystemExit(f"MinGW's licence notice is not at {MINGW_NOTICES[0]}")
        sections.append("\n\n".join([MINGW, *texts]))
    return RULE.join(sections) + "\n"
