"""`make install` and `cargo install`."""

import os
import subprocess

import pytest

import api
import cross
from support import build, linux_user
from support.build import VERSION
from support.linux_user import dynamic_section, pkg_config
from support.scratch import succeed, write

PROGRAM = """
#include <stdio.h>
#include <fieldio.h>
#include <EMD8216.h>
int main(void) { printf("%s %u", fieldio_version(), (unsigned)EMD8216_close(7)); return 0; }
"""
OUTPUT = f"{VERSION} 300"


@pytest.fixture
def source(scratch):
    return write("program.c", PROGRAM)


@pytest.fixture
def lib(scratch):
    """Of an installation in the current folder."""
    make("install", f"PREFIX={scratch}")
    return scratch / "lib"


def make(*arguments):
    succeed("make", *arguments, cwd=cross.ROOT)


def files(root):
    return {str(path.relative_to(root)) for path in root.rglob("*") if path.is_symlink() or path.is_file()}


def output(program, lib=""):
    return succeed(program, env={**os.environ, "LD_LIBRARY_PATH": str(lib)})


def test_destdir_stages_every_file_and_uninstall_removes_them(scratch):
    # After `make`, installing must not need cargo, which root often lacks.
    make("install", f"DESTDIR={scratch}", "PREFIX=/opt/plant", "CARGO=false")
    expected = {"bin/fieldio", "lib/libEMD8216.so", "lib/libhei.so", "lib/libi7k.so", "lib/libi7k.a"}
    expected |= {f"lib/libfieldio.{ending}" for ending in ("a", "so", "so.0", f"so.{VERSION}")}
    expected |= {f"lib/cmake/fieldio/fieldio-config{part}.cmake" for part in ("", "-version")}
    expected |= {"lib/pkgconfig/fieldio.pc", *(f"include/{header.name}" for header in api.headers())}
    expected |= {f"include/{name}.h" for name in ("emd8216", "i7000", "msw", "uart")}
    assert files(scratch) == {f"opt/plant/{name}" for name in expected}
    assert pkg_config(scratch / "opt/plant/lib") == ["-I/opt/plant/include", "-L/opt/plant/lib", "-lfieldio"]
    make("uninstall", f"DESTDIR={scratch}", "PREFIX=/opt/plant")
    assert files(scratch) == set()


def test_the_library_has_its_soname_and_exports_the_api_alone(lib):
    assert "soname: [libfieldio.so.0]" in dynamic_section(lib / "libfieldio.so")
    linux_user.assert_exports_the_api_alone(lib / "libfieldio.so")
    assert VERSION in succeed("bin/fieldio", "--version")


def test_the_documented_command_and_the_vendors_names_link(lib, source):
    command = linux_user.documented("sh", "cc ")
    succeed("sh", "-c", command, env={**os.environ, "PKG_CONFIG_PATH": f"{lib}/pkgconfig"})
    assert output("./a.out", lib) == OUTPUT
    for name in ("EMD8216", "hei", "i7k"):
        succeed(*build.CC, source, "-Iinclude", "-Llib", f"-l{name}", "-o", name)
        assert output(f"./{name}", lib) == OUTPUT


def test_pkg_config_links_statically(lib, source):
    succeed(*build.CC, "-static", source, *pkg_config(lib, "--static"), "-o", "static")
    assert output("./static") == OUTPUT


def test_a_prefix_with_a_space_and_a_deeper_library_folder(scratch, source):
    prefix, lib = scratch / "my files", f"lib/{succeed(*build.CC, '-print-multiarch').strip()}"
    make("install", f"PREFIX={prefix}", f"LIB={lib}")
    linux_user.build_with_pkg_config(prefix / lib, [source])
    assert output("./program", prefix / lib) == OUTPUT
    for target, is_shared in [("fieldio::fieldio", True), ("fieldio::static", False)]:
        program = linux_user.build_with_cmake(prefix, [source], target) / "program"
        assert output(program) == OUTPUT
        assert ("libfieldio.so.0" in dynamic_section(program)) == is_shared


@pytest.mark.parametrize(("wanted", "is_found"), [(VERSION, True), ("999", False)])
def test_cmake_refuses_a_version_that_is_too_old(lib, wanted, is_found):
    text = (
        f"cmake_minimum_required(VERSION 3.10)\nproject(user NONE)\nfind_package(fieldio {wanted} REQUIRED)"
    )
    write("user/CMakeLists.txt", text)
    command = ["cmake", "-S", "user", "-B", "user", f"-DCMAKE_PREFIX_PATH={lib.parent}"]
    assert (subprocess.run(command).returncode == 0) == is_found


def test_cargo_installs_the_tool_from_the_committed_source(scratch, stack):
    # In the debug profile and this checkout's build folder, so that no dependency is compiled again.
    # One setting differs, or cargo would take the checkout's own fieldio. It moves that file away.
    stack.callback(make, "debug")
    options = ["--debug", "--target-dir", cross.TARGET_DIR, "--root", scratch, "--color=never"]
    options.append("--config=profile.dev.package.fieldio.debug=false")
    command = ["cargo", "install", "--locked", "--git", cross.ROOT.as_uri(), "fieldio", *options]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0 and "Compiling fieldio" in result.stderr, result.stderr
    assert "emd8216" in succeed("bin/fieldio", "sim", "--help")
