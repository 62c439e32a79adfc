"""Builds programs against an installed tree, as docs/install.md tells a user to."""

import os
import re
import shlex
import subprocess

from cross import ROOT
from support import build
from support.scratch import ScratchTest

VERSION = re.search(r'^version = "(.*)"', (ROOT / "Cargo.toml").read_text(), re.MULTILINE)[1]


def documented(language, start):
    return re.search(rf"```{language}\n({start}.*?)```", (ROOT / "docs/install.md").read_text(), re.DOTALL)[1]


def run(*command, environment):
    return subprocess.run(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=120
    )


class LinuxUser(ScratchTest):
    def pkg_config(self, lib, *options):
        environment = {**os.environ, "PKG_CONFIG_LIBDIR": str(lib / "pkgconfig")}
        return shlex.split(self.succeed("pkg-config", *options, "fieldio", env=environment))

    def build_with_pkg_config(self, lib, sources):
        flags = self.pkg_config(lib, "--cflags", "--libs")
        for source in sources:
            self.succeed(*build.CC, source, *flags, "-o", source.stem)
        return self.scratch

    def build_with_cmake(self, prefix, sources, target):
        find, link = documented("cmake", "find_package").replace("fieldio::fieldio", target).splitlines()
        lines = ["cmake_minimum_required(VERSION 3.10)", "project(user C)", find]
        for source in sources:
            lines += [f'add_executable({source.stem} "{source}")', link.replace("program", source.stem)]
        folder = self.write(f"{target.split(':')[-1]}/CMakeLists.txt", "\n".join(lines)).parent
        self.succeed("cmake", "-S", folder, "-B", folder, f"-DCMAKE_PREFIX_PATH={prefix}")
        self.succeed("cmake", "--build", folder, "--parallel", "2")
        return folder

    def dynamic_section(self, path):
        return self.succeed("readelf", "--dynamic", path)
