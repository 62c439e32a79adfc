"""`make install` and `cargo install`."""

import os
import subprocess

import api
import cross
import dlls
from support import build
from support.linux_user import VERSION, LinuxUser, documented

PROGRAM = """
#include <stdio.h>
#include <fieldio.h>
#include <EMD8216.h>
int main(void) { printf("%s %u", fieldio_version(), (unsigned)EMD8216_close(7)); return 0; }
"""
OUTPUT = f"{VERSION} 300"


class Install(LinuxUser):
    def setUp(self):
        super().setUp()
        self.source = self.write("program.c", PROGRAM)

    def make(self, *arguments):
        self.succeed("make", *arguments, cwd=cross.ROOT)

    def files(self, root):
        return {
            str(path.relative_to(root)) for path in root.rglob("*") if path.is_symlink() or path.is_file()
        }

    def output(self, program, lib=""):
        return self.succeed(self.scratch / program, env={**os.environ, "LD_LIBRARY_PATH": str(lib)})

    def test_destdir_stages_every_file_and_uninstall_removes_them(self):
        stage = self.scratch / "stage"
        # After `make`, installing must not need cargo, which root often lacks.
        self.make("install", f"DESTDIR={stage}", "PREFIX=/opt/plant", "CARGO=false")
        libraries = ["a", "so", "so.0", f"so.{VERSION}"]
        expected = {"bin/fieldio", "lib/libEMD8216.so", "lib/libhei.so", "lib/pkgconfig/fieldio.pc"}
        expected |= {f"lib/libfieldio.{ending}" for ending in libraries}
        expected |= {f"lib/cmake/fieldio/fieldio-config{part}.cmake" for part in ("", "-version")}
        expected |= {f"include/{header.name}" for header in api.headers()}
        expected |= {f"include/{name}.h" for name in ("emd8216", "i7000", "msw", "uart")}
        expected |= {"lib/libi7k.so", "lib/libi7k.a"}
        self.assertEqual(self.files(stage), {f"opt/plant/{name}" for name in expected})
        flags = self.pkg_config(stage / "opt/plant/lib", "--cflags", "--libs")
        self.assertEqual(flags, ["-I/opt/plant/include", "-L/opt/plant/lib", "-lfieldio"])
        self.make("uninstall", f"DESTDIR={stage}", "PREFIX=/opt/plant")
        self.assertEqual(self.files(stage), set())

    def test_the_library_has_its_soname_and_exports_the_api_alone(self):
        self.make("install", f"PREFIX={self.scratch}")
        library = self.scratch / "lib/libfieldio.so"
        self.assertIn("soname: [libfieldio.so.0]", self.dynamic_section(library))
        symbols = self.succeed("nm", "--dynamic", "--defined-only", library).splitlines()
        self.assertCountEqual(
            [line.split()[-1] for line in symbols], [each.name for each in dlls.all_functions()]
        )
        self.assertIn(VERSION, self.succeed(self.scratch / "bin/fieldio", "--version"))

    def test_the_documented_command_and_the_vendors_names_link(self):
        self.make("install", f"PREFIX={self.scratch}")
        lib = self.scratch / "lib"
        self.succeed(
            "sh", "-c", documented("sh", "cc "), env={**os.environ, "PKG_CONFIG_PATH": f"{lib}/pkgconfig"}
        )
        self.assertEqual(self.output("a.out", lib), OUTPUT)
        for name in ("EMD8216", "hei", "i7k"):
            self.succeed(*build.CC, self.source, "-Iinclude", "-Llib", f"-l{name}", "-o", name)
            self.assertEqual(self.output(name, lib), OUTPUT)

    def test_pkg_config_links_statically(self):
        self.make("install", f"PREFIX={self.scratch}")
        flags = self.pkg_config(self.scratch / "lib", "--static", "--cflags", "--libs")
        self.succeed(*build.CC, "-static", self.source, *flags, "-o", "static")
        self.assertEqual(self.output("static"), OUTPUT)

    def test_a_prefix_with_a_space_and_a_deeper_library_folder(self):
        prefix, lib = self.scratch / "my files", f"lib/{self.succeed(*build.CC, '-print-multiarch').strip()}"
        self.make("install", f"PREFIX={prefix}", f"LIB={lib}")
        self.build_with_pkg_config(prefix / lib, [self.source])
        self.assertEqual(self.output("program", prefix / lib), OUTPUT)
        for target, is_shared in [("fieldio::fieldio", True), ("fieldio::static", False)]:
            program = self.build_with_cmake(prefix, [self.source], target) / "program"
            self.assertEqual(self.output(program), OUTPUT)
            self.assertEqual("libfieldio.so.0" in self.dynamic_section(program), is_shared)

    def test_cmake_refuses_a_version_that_is_too_old(self):
        self.make("install", f"PREFIX={self.scratch}")
        for wanted, is_found in [(VERSION, True), ("999", False)]:
            text = "cmake_minimum_required(VERSION 3.10)\nproject(user NONE)\n"
            text += f"find_package(fieldio {wanted} REQUIRED)"
            folder = self.write(f"{wanted}/CMakeLists.txt", text).parent
            command = ["cmake", "-S", folder, "-B", folder, f"-DCMAKE_PREFIX_PATH={self.scratch}"]
            self.assertEqual(subprocess.run(command, capture_output=True).returncode == 0, is_found)

    def test_cargo_installs_the_tool_from_the_committed_source(self):
        # In the debug profile and this checkout's build folder, so that no dependency is compiled again.
        # One setting differs, or cargo would take the checkout's own fieldio. It moves that file away.
        self.addCleanup(self.make, "debug")
        options = ["--debug", "--target-dir", cross.TARGET_DIR, "--root", self.scratch, "--color=never"]
        options.append("--config=profile.dev.package.fieldio.debug=false")
        command = ["cargo", "install", "--locked", "--git", cross.ROOT.as_uri(), "fieldio", *options]
        result = subprocess.run(command, cwd=self.scratch, capture_output=True, text=True)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertIn("Compiling fieldio", result.stderr)
        self.assertIn("emd8216", self.succeed(self.scratch / "bin/fieldio", "sim", "--help"))
