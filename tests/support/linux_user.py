"""Builds programs against an installed tree, as docs/install.md tells a user to."""

import os
import shlex

import dlls
from support import build
from support.samples import samples
from support.scratch import succeed, write


def documented(language, start):
    (sample,) = [each for each in samples("install.md", language) if each.startswith(start)]
    return sample


def pkg_config(lib, *options):
    environment = {**os.environ, "PKG_CONFIG_LIBDIR": str(lib / "pkgconfig")}
    return shlex.split(succeed("pkg-config", *options, "--cflags", "--libs", "fieldio", env=environment))


def build_with_pkg_config(lib, sources):
    flags = pkg_config(lib)
    for source in sources:
        succeed(*build.CC, source, *flags, "-o", source.stem)


def build_with_cmake(prefix, sources, target):
    """Returns the folder with the programs."""
    find, link = documented("cmake", "find_package").replace("fieldio::fieldio", target).splitlines()
    lines = ["cmake_minimum_required(VERSION 3.10)", "project(user C)", find]
    for source in sources:
        lines += [f'add_executable({source.stem} "{source}")', link.replace("program", source.stem)]
    folder = write(f"{target.split(':')[-1]}/CMakeLists.txt", "\n".join(lines)).parent
    succeed("cmake", "-S", folder, "-B", folder, f"-DCMAKE_PREFIX_PATH={prefix}")
    succeed("cmake", "--build", folder, "--parallel", "2")
    return folder


def dynamic_section(path):
    return succeed("readelf", "--dynamic", path)


def assert_exports_the_api_alone(library):
    symbols = succeed("nm", "--dynamic", "--defined-only", "--just-symbols", library).split()
    assert sorted(symbols) == sorted(each.name for each in dlls.all_functions())
