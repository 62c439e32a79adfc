"""Packs dist/windows and dist/linux into the release archives: `archives.py VERSION`."""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import build_windows
import cross
import notices
from build_windows import DIST
from cross import ROOT, Platform

BINDINGS = ("vb6", "vbnet", "csharp", "pascal")
# Windows 7's Notepad and Visual Basic 6 cannot read LF alone.
CRLF_SUFFIXES = {"", ".bas", ".def", ".ini", ".md", ".txt"}


def copy_files(files: Iterable[Path], folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for file in files:
        shutil.copy(file, folder)


def add_common_files(tree: Path, target: str, bindings: Iterable[str]) -> None:
    copy_files([*ROOT.glob("LICENSE-*"), *ROOT.glob("README.md"), ROOT / "tools/fieldio.ini"], tree)
    (tree / "THIRD-PARTY-NOTICES.txt").write_text(notices.render(target))
    shutil.copytree(ROOT / "docs", tree / "docs")
    shutil.copytree(ROOT / "examples_c", tree / "examples_c", ignore=shutil.ignore_patterns("demo"))
    for language in bindings:
        shutil.copytree(ROOT / "bindings" / language, tree / "bindings" / language)


def build_tool(platform: Platform) -> Path:
    toolchain = cross.toolchain(platform)
    toolchain.cargo("rustc", ["--release", "--bin=fieldio", "--", "-Cstrip=symbols"])
    return toolchain.output("release") / "fieldio.exe"


def fill_windows(tree: Path, platform: Platform) -> None:
    built = build_windows.folder(platform)
    copy_files([*built.glob("*.dll"), build_tool(platform)], tree)
    copy_files((path for path in built.iterdir() if path.suffix != ".dll"), tree / "lib")
    shutil.copytree(ROOT / "include", tree / "include")
    add_common_files(tree, platform.prebuilt_target, BINDINGS)
    for path in tree.rglob("*"):
        if path.is_file() and path.suffix in CRLF_SUFFIXES:
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))


def fill_linux(tree: Path) -> None:
    shutil.copytree(DIST / "linux", tree, symlinks=True)
    host = subprocess.check_output(["rustc", "--print=host-tuple"], text=True).strip()
    add_common_files(tree, host, ["csharp", "pascal"])


def pack(tree: Path, kind: str) -> Path:
    name = str(DIST / tree.name)
    return Path(shutil.make_archive(name, kind, tree.parent, tree.name, owner="root", group="root"))


def main(version: str) -> None:
    for old in DIST.glob("fieldio-*-*"):
        if old.suffix in (".zip", ".gz"):
            old.unlink()
    archives = []
    with tempfile.TemporaryDirectory() as scratch:
        for platform in cross.WINDOWS:
            tree = Path(scratch) / f"fieldio-{version}-windows-{platform.name}"
            fill_windows(tree, platform)
            archives.append(pack(tree, "zip"))
        tree = Path(scratch) / f"fieldio-{version}-linux-{os.uname().machine}"
        fill_linux(tree)
        archives.append(pack(tree, "gztar"))
    sums = "".join(f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in archives)
    (DIST / "SHA256SUMS").write_text(sums)
    print(*archives, sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
