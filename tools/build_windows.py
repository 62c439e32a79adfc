"""Writes dist/windows/x86 and x64: fieldio.dll, the forwarders, import libraries and .def files.

Arguments pick one of the two.
"""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

import api
import cross
import dlls
from cross import X86, Platform

DIST = cross.ROOT / "dist"


def folder(platform: Platform) -> Path:
    return DIST / "windows" / platform.name


def write_def(path: Path, dll: str, lines: Iterable[str]) -> Path:
    path.write_text(f'LIBRARY "{dll}.dll"\nEXPORTS\n' + "".join(f"    {line}\n" for line in lines))
    return path


def build_library(platform: Platform) -> Path:
    """Without the tool's feature and as a cdylib alone, which is what allows link-time optimisation."""
    toolchain = cross.toolchain(platform)
    options = ["--release", "--lib", "--crate-type=cdylib", "--no-default-features"]
    toolchain.cargo("rustc", [*options, "--", "-Clto=fat", "-Ccodegen-units=1", "-Cstrip=symbols"])
    if not toolchain.source:
        print(f"note: {toolchain.target} needs Windows 10; docs/install.md says how to build for Windows 7")
    return toolchain.output("release") / "fieldio.dll"


def write_import_libraries(
    dll: str, functions: Sequence[api.Function], platform: Platform, out: Path
) -> None:
    """NAME.def, libNAME.dll.a for MinGW and NAME.lib for MSVC. Both libraries import the plain names."""
    definition = write_def(out / f"{dll}.def", dll, (dlls.linker_name(each, platform) for each in functions))
    options = ["-k", "-d", definition.name]
    subprocess.run([platform.tool("dlltool"), *options, "-l", f"lib{dll}.dll.a"], cwd=out, check=True)
    machine = "i386" if platform is X86 else "i386:x86-64"
    subprocess.run(
        [cross.require("llvm-dlltool"), "-m", machine, *options, "-l", f"{dll}.lib"], cwd=out, check=True
    )


def link_forwarder(forwarder: dlls.Forwarder, platform: Platform, out: Path) -> None:
    # Windows resolves a forward without looking in the forwarder's own folder. One ordinary import loads
    # fieldio.dll along with it, by the search rules that the program asked for.
    anchor = "__imp__fieldio_version@0" if platform is X86 else "__imp_fieldio_version"
    lines = [
        f'"{each.name}" = fieldio.{each.function.name} @{each.ordinal}'
        for each in forwarder.exports(platform)
    ]
    with tempfile.TemporaryDirectory() as scratch:
        definition = write_def(Path(scratch) / "forwards.def", forwarder.name, lines)
        options = ["-shared", "-nostdlib", "-s", "-Wl,-e,0", "-Wl,--no-insert-timestamp", f"-Wl,-u,{anchor}"]
        files = ["-o", f"{forwarder.name}.dll", str(definition), "libfieldio.dll.a"]
        subprocess.run([platform.tool("gcc"), *options, *files], cwd=out, check=True)


def build(platform: Platform) -> None:
    library, out = build_library(platform), folder(platform)
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir(parents=True)
    shutil.copy(library, out)
    write_import_libraries("fieldio", dlls.all_functions(), platform, out)
    for forwarder in dlls.forwarders(platform):
        link_forwarder(forwarder, platform, out)
        write_import_libraries(forwarder.name, forwarder.functions(), platform, out)
    print(f"{out}: {' '.join(sorted(path.name for path in out.glob('*.dll')))}")


if __name__ == "__main__":
    chosen = [platform for platform in cross.WINDOWS if platform.name in sys.argv[1:] or not sys.argv[1:]]
    if len(chosen) < len(sys.argv[1:]):
        sys.exit(__doc__)
    for each in chosen:
        build(each)
