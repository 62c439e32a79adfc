"""Runs cargo for another platform: `cross.py x86|x64|aarch64 SUBCOMMAND [ARGUMENT ...]`.

Rust's Windows 7 targets have no prebuilt standard library, so a compiler that has the library's source
builds it: rustup's with the rust-src component, or Debian's rustc-web with rust-web-src. Without the
source, a target that rustup has installed is used; its DLLs need Windows 10.
"""

from __future__ import annotations

import functools
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TARGET_DIR = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
DIST = ROOT / "dist"
# The cross compiler may not be the host's, and two compilers would rebuild each other's files.
CROSS_DIR = TARGET_DIR / "cross"


@dataclass(frozen=True)
class Platform:
    name: str
    gnu_prefix: str
    source_target: str
    prebuilt_target: str

    def __str__(self) -> str:
        return self.name

    def tool(self, name: str) -> str:
        return require(f"{self.gnu_prefix}-{name}")


X86 = Platform("x86", "i686-w64-mingw32", "i686-win7-windows-gnu", "i686-pc-windows-gnu")
X64 = Platform("x64", "x86_64-w64-mingw32", "x86_64-win7-windows-gnu", "x86_64-pc-windows-gnu")
AARCH64 = Platform("aarch64", "aarch64-linux-gnu", "aarch64-unknown-linux-gnu", "aarch64-unknown-linux-gnu")
WINDOWS = (X86, X64)
PLATFORMS = {platform.name: platform for platform in (X86, X64, AARCH64)}


def require(program: str) -> str:
    if shutil.which(program) is None:
        sys.exit(f"{program} is not installed; docs/install.md lists the packages")
    return program


@dataclass(frozen=True)
class Toolchain:
    platform: Platform
    programs: Path
    # The standard library's source, if it has to be built.
    source: Path | None

    @property
    def target(self) -> str:
        return self.platform.source_target if self.source else self.platform.prebuilt_target

    def output(self, profile: str) -> Path:
        return CROSS_DIR / self.target / profile

    def cargo(self, subcommand: str, arguments: Sequence[str]) -> None:
        environment = dict(os.environ)
        # `cargo clippy` must find the clippy of this compiler.
        environment["PATH"] = f"{self.programs}{os.pathsep}{environment['PATH']}"
        environment["RUSTC"] = str(self.programs / "rustc")
        variable = self.target.upper().replace("-", "_")
        environment[f"CARGO_TARGET_{variable}_LINKER"] = self.platform.tool("gcc")
        # With bitcode beside the objects, the optimised DLL and the tool share one build of the dependencies.
        flags = [*environment.get("RUSTFLAGS", "").split(), "-Cembed-bitcode=yes"]
        options = ["--locked", "--target", self.target, "--target-dir", str(CROSS_DIR)]
        if self.source or self.platform in WINDOWS:
            # For -Zbuild-std, and for build_windows.py's -Zpre-link-arg.
            environment["RUSTC_BOOTSTRAP"] = "1"
        if self.source:
            # No reader of debug information, which a stripped file has no use for. And a unit for each
            # intrinsic, as in the prebuilt library, so that the linker takes only those in use.
            options += [
                "-Zbuild-std=std,panic_unwind",
                "-Zbuild-std-features=panic-unwind,backtrace-trace-only",
            ]
            options.append("--config=profile.release.package.compiler_builtins.codegen-units=10000")
            if self.platform is X86:
                flags.append(f"-L{self._startup_objects(self.source, environment)}")
        environment["CARGO_ENCODED_RUSTFLAGS"] = "\x1f".join(flags)
        program = self.programs / ("cargo-clippy" if subcommand == "clippy" else "cargo")
        command = [require(str(program)), subcommand, *options, *arguments]
        if status := subprocess.run(command, cwd=ROOT, env=environment).returncode:
            sys.exit(status)

    def _startup_objects(self, source: Path, environment: dict[str, str]) -> Path:
        """On x86 these register the unwind tables, and -Zbuild-std does not make them."""
        folder = CROSS_DIR / "startup"
        folder.mkdir(parents=True, exist_ok=True)
        for name in ("rsbegin", "rsend"):
            options = ["--target", self.target, "--emit=obj", "-O", "-o", str(folder / f"{name}.o")]
            command = [environment["RUSTC"], *options, str(source / "rtstartup" / f"{name}.rs")]
            subprocess.run(command, env=environment, check=True)
        return folder


def host_target() -> str:
    return subprocess.check_output(["rustc", "--print=host-tuple"], text=True).strip()


def sysroots() -> list[Path]:
    """The compiler on PATH, then Debian's, which rustup's hides."""
    compilers = [found for name in ("rustc", "/usr/bin/rustc") if (found := shutil.which(name))]
    outputs = [subprocess.check_output([rustc, "--print", "sysroot"], text=True) for rustc in compilers]
    return [Path(output.strip()) for output in outputs]


def choose(platform: Platform, roots: Sequence[Path]) -> Toolchain:
    from_source = [
        Toolchain(platform, root / "bin", source)
        for root in roots
        if ((source := root / "lib/rustlib/src/rust/library") / "Cargo.lock").exists()
    ]
    prebuilt = [
        Toolchain(platform, root / "bin", None)
        for root in roots
        if (root / "lib/rustlib" / platform.prebuilt_target / "lib").is_dir()
    ]
    for found in from_source + prebuilt if platform in WINDOWS else prebuilt + from_source:
        return found
    sys.exit(
        f"no Rust compiler here can build for {platform.name}: run `rustup component add rust-src` or "
        f"`rustup target add {platform.prebuilt_target}`, or install rustc-web, cargo-web and rust-web-src"
    )


@functools.cache
def toolchain(platform: Platform) -> Toolchain:
    return choose(platform, sysroots())


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in PLATFORMS:
        sys.exit(__doc__)
    toolchain(PLATFORMS[sys.argv[1]]).cargo(sys.argv[2], sys.argv[3:])
