"""Puts the library and the tool in the wheel: those from tools/wheels.py, or else Cargo's build."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

NATIVE_FILES = {"libfieldio.so", "libfieldio.dylib", "fieldio.dll", "fieldio", "fieldio.exe"}


def build_native_files(root: str) -> list[Path]:
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if not cargo:
        raise RuntimeError("building fieldio needs Rust's cargo on the PATH; or install a wheel instead")
    command = [cargo, "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
    messages = map(json.loads, subprocess.check_output(command, cwd=root).splitlines())
    paths = [Path(name) for message in messages for name in message.get("filenames", [])]
    found = [path for path in paths if path.name in NATIVE_FILES]
    if len(found) != 2:
        raise RuntimeError(f"expected Cargo to build the library and the tool, but got {found}")
    return found


class NativeFiles(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        ready_made = os.environ.get("WHEEL_NATIVE_FILES")
        files = list(Path(ready_made).iterdir()) if ready_made else build_native_files(self.root)
        platform = os.environ.get("WHEEL_PLATFORM") or sysconfig.get_platform()
        # ctypes needs no particular Python, only the platform.
        build_data["tag"] = "py3-none-" + platform.replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
        if version == "editable":
            folder = Path(self.root, "bindings/python/fieldio/native")
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
            for path in files:
                shutil.copy(path, folder)
        else:
            build_data["force_include"].update({str(path): f"fieldio/native/{path.name}" for path in files})
