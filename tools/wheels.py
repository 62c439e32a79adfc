"""Writes wheels to dist/: `wheels.py linux|x86|x64 ...`. Those for Windows come from the archives there."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import cross
import notices
from cross import DIST

NOTICES = "THIRD-PARTY-NOTICES.txt"
WINDOWS_TAGS = {"x86": "win32", "x64": "win_amd64"}


def pack(native: Path, folder: Path, tag: str = "") -> None:
    """The build hook reads these two variables."""
    environment = {**os.environ, "WHEEL_NATIVE_FILES": str(native), "WHEEL_PLATFORM": tag}
    command = [sys.executable, "-m", "pip", "wheel", "--quiet", "--disable-pip-version-check", "--no-deps"]
    subprocess.run([*command, f"--wheel-dir={folder}", str(cross.ROOT)], env=environment, check=True)


def build_for_windows(width: str, native: Path) -> None:
    (archive,) = DIST.glob(f"fieldio-*-windows-{width}.zip")
    with zipfile.ZipFile(archive) as packed:
        for member in packed.namelist():
            if Path(member).name in ("fieldio.dll", "fieldio.exe", NOTICES):
                (native / Path(member).name).write_bytes(packed.read(member))
    pack(native, DIST, WINDOWS_TAGS[width])


def build_for_linux(native: Path) -> None:
    """auditwheel gives it the oldest manylinux tag that its use of the C library allows."""
    for name in ("libfieldio.so", "fieldio"):
        shutil.copy(cross.TARGET_DIR / "release" / name, native)
    (native / NOTICES).write_text(notices.render(cross.host_target()), encoding="utf-8")
    for old in DIST.glob("fieldio-*linux*.whl"):
        old.unlink()
    with tempfile.TemporaryDirectory() as plain:
        pack(native, Path(plain))
        # It runs patchelf, which is installed beside it.
        environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
        command = ["auditwheel", "repair", f"--wheel-dir={DIST}", *map(str, Path(plain).iterdir())]
        subprocess.run(command, env=environment, check=True)


if __name__ == "__main__":
    for platform in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            if platform == "linux":
                build_for_linux(Path(scratch))
            else:
                build_for_windows(platform, Path(scratch))
