"""Packs dist/windows and dist/linux into the release archives: `archives.py VERSION`."""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import build_windows
import cross
import manual
import notices
from cross import DIST, ROOT, Platform

BINDINGS = ("vb6", "vbnet", "csharp", "pascal")
# Windows 7's Notepad and Visual Basic 6 cannot read LF alone.
CRLF_SUFFIXES = {"", ".bas", ".def", ".ini", ".txt"}


def copy_files(files: Iterable[Path], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for file in files:
        shutil.copy(file, folder)


def add_common_files(tree: Path, target: str, bindings: Iterable[str]) -> None:
    copy_files(ROOT.glob("LICENSE-*"), tree)
    settings = (ROOT / "tools/fieldio.ini").read_text()
    (tree / "fieldio.ini").write_text(re.sub(r"docs/([\w-]+)\.md", r"manual/\1.html", settings))
    (tree / "THIRD-PARTY-NOTICES.txt").write_text(notices.render(target))
    shutil.copytree(ROOT / "examples_c", tree / "examples_c", ignore=shutil.ignore_patterns("demo"))
    for language in bindings:
        shutil.copytree(ROOT / "bindings" / language, tree / "bindings" / language)
    manual.write(tree)


def fill_windows(tree: Path, platform: Platform) -> None:
    for file in build_windows.folder(platform).iterdir():
        copy_files([file], tree if file.suffix in (".dll", ".exe") else tree / "lib")
    copy_files([ROOT / "tools/START-HERE.txt"], tree)
    shutil.copytree(ROOT / "include", tree / "include")
    with open(tree / "include" / "msw.h", "wb") as header:
        awk = ["awk", "-f", "tools/linux/header.awk", "include/I7000.h", "tools/linux/msw.h.in"]
        subprocess.run(awk, cwd=ROOT, stdout=header, check=True)
    add_common_files(tree, platform.prebuilt_target, BINDINGS)
    for path in tree.rglob("*"):
        if path.is_file() and path.suffix in CRLF_SUFFIXES:
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))


def fill_linux(tree: Path) -> None:
    shutil.copytree(DIST / "linux", tree, symlinks=True)
    add_common_files(tree, cross.host_target(), ["csharp", "pascal"])


def pack_zip(tree: Path) -> Path:
    """With no top folder, because Windows makes one when it unpacks a zip."""
    return Path(shutil.make_archive(str(DIST / tree.name), "zip", tree))


def pack_tarball(tree: Path) -> Path:
    name = str(DIST / tree.name)
    return Path(shutil.make_archive(name, "gztar", tree.parent, tree.name, owner="root", group="root"))


def main(version: str) -> None:
    for old in DIST.glob("fieldio-*-*"):
        if old.suffix in (".zip", ".gz"):
            old.unlink()
    archives = []
    with tempfile.TemporaryDirectory() as scratch:
        for platform in cross.WINDOWS:
            tree = Path(scratch) / f"fieldio-{version}-windows-{platform.name}"
            fill_windows(tree, platform)
            archives.append(pack_zip(tree))
        tree = Path(scratch) / f"fieldio-{version}-linux-{os.uname().machine}"
        fill_linux(tree)
        archives.append(pack_tarball(tree))
    sums = "".join(f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in archives)
    (DIST / "SHA256SUMS").write_text(sums)
    print(*archives, sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
