"""Writes dist/windows/x86 and x64: fieldio.dll, the forwarders, fieldio.exe, import libraries and .def files.

Arguments pick one of the two.
"""

from __future__ import annotations

import hashlib
import re
import shutil
import string
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

import api
import cross
import dlls
from cross import X86, Platform

SOURCES = cross.ROOT / "tools" / "windows"
# A call's time goes to the system and the wire, so small code costs nothing that can be noticed.
RELEASE = ["--release", '--config=profile.release.package.fieldio.opt-level="s"']
C_OPTIONS = ["-std=gnu11", "-Os", "-Wall", "-Wextra", "-Werror", "-D_WIN32_WINNT=0x0601"]


def folder(platform: Platform) -> Path:
    return cross.DIST / "windows" / platform.name


def write_def(path: Path, dll: str, lines: Iterable[str]) -> Path:
    path.write_text(f'LIBRARY "{dll}.dll"\nEXPORTS\n' + "".join(f"    {line}\n" for line in lines))
    return path


def compile_object(command: Sequence[str], text: str = "") -> Path:
    """Names it after its content, because cargo links again only when an argument changes."""
    with tempfile.TemporaryDirectory() as scratch:
        made = Path(scratch) / "made.o"
        subprocess.run([*command, "-o", made], input=text, text=True, cwd=SOURCES, check=True)
        kept = cross.CROSS_DIR / "objects" / f"{hashlib.sha256(made.read_bytes()).hexdigest()[:16]}.o"
        kept.parent.mkdir(parents=True, exist_ok=True)
        return Path(shutil.copy(made, kept))


def compile_resources(file: str, description: str, platform: Platform) -> Path:
    """The version that Explorer shows under Properties."""
    manifest = (cross.ROOT / "Cargo.toml").read_text()
    package = dict(re.findall(r'^(version|license) = "(.*)"$', manifest, re.MULTILINE))
    is_program = file.endswith(".exe")
    script = string.Template((SOURCES / "version.rc.in").read_text()).substitute(
        package,
        file=file,
        description=f"{description} ({platform.name})",
        numbers=package["version"].split("-")[0].replace(".", ",") + ",0",
        file_type=1 if is_program else 2,
    )
    if is_program:
        # Without a manifest, Windows would quietly divert what `swap` writes under Program Files.
        script += f'1 24 "{file}.manifest"\n'
    return compile_object([platform.tool("windres"), "-J", "rc", "-O", "coff"], script)


def link_options(file: str, description: str, platform: Platform, sources: Sequence[str]) -> list[str]:
    """Our objects come first, so that they are taken in place of the import libraries' entries."""
    sources = [*sources, "xp.c"] if platform is X86 else sources
    objects = [compile_object([platform.tool("gcc"), *C_OPTIONS, "-c", each]) for each in sources]
    last = [compile_resources(file, description, platform), "-lntdll", "-lkernel32"]
    return [
        "-Cstrip=symbols",
        *(f"-Zpre-link-arg={each}" for each in objects),
        *(f"-Clink-arg={each}" for each in last),
    ]


def entry_option(function: str, platform: Platform) -> str:
    return f"-Wl,-e,_{function}@12" if platform is X86 else f"-Wl,-e,{function}"


def build_library(platform: Platform) -> Path:
    """Without the tool's feature and as a cdylib alone, which is what allows link-time optimisation."""
    toolchain = cross.toolchain(platform)
    options = [*RELEASE, "--lib", "--crate-type=cdylib", "--no-default-features", "--"]
    options += ["-Clto=fat", "-Ccodegen-units=1", f"-Clink-arg={entry_option('fieldio_entry', platform)}"]
    options += link_options("fieldio.dll", "fieldio remote I/O library", platform, ["entry.c"])
    toolchain.cargo("rustc", options)
    if not toolchain.source:
        print(f"note: {toolchain.target} needs Windows 10; docs/install.md says how to build for older ones")
    return toolchain.output("release") / "fieldio.dll"


def build_tool(platform: Platform) -> Path:
    toolchain = cross.toolchain(platform)
    options = link_options("fieldio.exe", "fieldio command-line tool", platform, [])
    toolchain.cargo("rustc", [*RELEASE, "--bin=fieldio", "--", *options])
    return toolchain.output("release") / "fieldio.exe"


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
    exports, file = forwarder.exports(platform), f"{forwarder.name}.dll"
    lines = [f'"{each.name}" = jump_{each.function.name} @{each.ordinal}' for each in exports]
    functions = sorted({each.function.name for each in exports})
    resources = compile_resources(file, f"fieldio in place of {file}", platform)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        (scratch / "functions.inc").write_text("".join(f"FUNCTION({each})\n" for each in functions))
        inputs = [SOURCES / "forwarder.c", write_def(scratch / "jumps.def", forwarder.name, lines), resources]
        options = [*C_OPTIONS, f"-I{scratch}", "-shared", "-nostdlib", "-s", "-Wl,--no-insert-timestamp"]
        options += [entry_option("forwarder_entry", platform), "-o", file]
        subprocess.run([platform.tool("gcc"), *options, *inputs, "-lkernel32"], cwd=out, check=True)


def build(platform: Platform) -> None:
    out = folder(platform)
    # The tool's build writes a fieldio.dll of its own to the same place.
    library = build_library(platform).read_bytes()
    tool = build_tool(platform)
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir(parents=True)
    (out / "fieldio.dll").write_bytes(library)
    shutil.copy(tool, out)
    write_import_libraries("fieldio", dlls.all_functions(), platform, out)
    for forwarder in dlls.forwarders(platform):
        link_forwarder(forwarder, platform, out)
        write_import_libraries(forwarder.name, forwarder.functions(), platform, out)
    print(f"{out}: {' '.join(sorted(path.name for path in [*out.glob('*.dll'), tool]))}")


if __name__ == "__main__":
    chosen = [platform for platform in cross.WINDOWS if platform.name in sys.argv[1:] or not sys.argv[1:]]
    if len(chosen) < len(sys.argv[1:]):
        sys.exit(__doc__)
    for each in chosen:
        build(each)
