"""The headers and import libraries, with MinGW and with a compiler and linker that work as MSVC's do."""

import api
import build_windows
import dlls
import pe
from cross import WINDOWS, X64, X86, require
from support import build, layouts, wine
from support.scratch import ScratchTest

HEADERS = [header.name for header in api.headers()]
STRICT = [*build.WARNINGS, "-Wshadow", "-Wundef", "-Wconversion", "-Wredundant-decls", f"-I{api.INCLUDE}"]
LANGUAGES = [
    ("gcc", "c", "c89"),
    ("gcc", "c", "c11"),
    ("g++", "c++", "c++98"),
    ("g++", "c++", "c++20"),
]
MSVC_TARGETS = {X86: "i686-pc-windows-msvc", X64: "x86_64-pc-windows-msvc"}
POINTER_SIZES = {X86: 4, X64: 8}
VENDOR_IDIOM = """
typedef char statuses_stay_positive[ID_ERROR == 300 ? 1 : -1];
LONG read(UINT port, unsigned long *a, DWORD (&b)[8], uint32_t *c) {
    Open_Com(LOBYTE(port), MAKEWORD(0x80, HIBYTE(0x2500)), Data8Bit, NonParity, OneStopBit);
    return EMD8216_counter_read(0, 0, a) | EMD8216_counter_read(0, 0, b) | EMD8216_counter_read(0, 0, c)
        | EMD8216_counter_read(0, 0, NULL);
}
"""


class MinGw(ScratchTest):
    def assert_compile(self, orders, languages=LANGUAGES):
        sources = [
            self.write(f"{number}.src", "".join(f"#include <{name}>\n" for name in order))
            for number, order in enumerate(orders)
        ]
        for platform in WINDOWS:
            for compiler, language, standard in languages:
                options = ["-x", language, f"-std={standard}", *STRICT, "-fsyntax-only"]
                self.succeed(platform.tool(compiler), *options, *sources)

    def test_a_program_may_define_u32_as_the_vendor_does(self):
        source = self.write(
            "own.cpp",
            "typedef unsigned long u32;\n#include <EMD8216.h>\n"
            "int count(u32 *counts) { return EMD8216_counter_read(0, 0, counts); }\n",
        )
        self.succeed(WINDOWS[0].tool("g++"), "-DFIELDIO_NO_VENDOR_NAMES", *STRICT, "-fsyntax-only", source)

    def test_without_windows_h(self):
        self.assert_compile([HEADERS, HEADERS[::-1], *([name] for name in HEADERS)])

    def test_after_windows_h(self):
        self.assert_compile([["windows.h", *HEADERS]])

    def test_before_windows_h(self):
        self.assert_compile([[*HEADERS, "windows.h"]])

    def test_between_winsock2_h_and_windows_h_in_the_other_order(self):
        self.assert_compile([["winsock2.h", *HEADERS[::-1], "windows.h"]], LANGUAGES[:1])

    def test_the_vendors_idiom_before_and_after_windows_h(self):
        self.succeed("make", "install-headers", f"PREFIX={self.scratch}", "DESTDIR=", cwd=build.ROOT)
        ours = [f"#include <{name}.h>\n" for name in ("emd8216", "uart", "i7000", "hei")]
        ours = 'extern "C" {\n' + "".join(ours) + "}\n"
        windows = "#include <windows.h>\n"
        sources = [
            self.write(f"{number}.cpp", includes + VENDOR_IDIOM)
            for number, includes in enumerate(
                [ours, windows + ours, ours + windows, ours + "#include <msw.h>\n"]
            )
        ]
        for platform in WINDOWS:
            self.succeed(platform.tool("g++"), *build.WARNINGS, "-Iinclude", "-fsyntax-only", *sources)

    def test_layouts(self):
        for platform in WINDOWS:
            source = self.write("layouts.c", layouts.assertions(api.headers(), POINTER_SIZES[platform]))
            self.succeed(platform.tool("gcc"), "-std=c11", "-fsyntax-only", f"-I{api.INCLUDE}", source)


class Msvc(ScratchTest):
    def compile(self, platform, source, *options):
        target = f"--target={MSVC_TARGETS[platform]}"
        self.succeed(
            require("clang-14"), target, "-ffreestanding", f"-I{api.INCLUDE}", *options, "-c", source
        )

    def test_layouts(self):
        for platform in WINDOWS:
            source = self.write("layouts.c", layouts.assertions(api.headers(), POINTER_SIZES[platform]))
            self.compile(platform, source, "-std=c11")

    def test_a_cxx_program_links_every_function_of_each_lib_and_runs(self):
        for platform in WINDOWS:
            libraries = [("fieldio", dlls.all_functions())]
            libraries += [(each.name, each.functions()) for each in dlls.forwarders(platform)]
            wine.copy_dlls(platform, self.scratch)
            for dll, functions in libraries:
                with self.subTest(platform=platform.name, dll=dll):
                    self.assert_links_and_runs(platform, dll, functions)

    def assert_links_and_runs(self, platform, dll, functions):
        source = "".join(f'#include "{name}"\n' for name in HEADERS)
        source += f"void *all[] = {{{', '.join(f'(void *){each.name}' for each in functions)}}};\n"
        source += "extern \"C\" int start() { return all[0] && fieldio_version()[1] == '.' ? 42 : 1; }\n"
        self.compile(platform, self.write("program.cpp", source), *build.WARNINGS)
        libraries = [build_windows.folder(platform) / f"{name}.lib" for name in (dll, "fieldio")]
        options = ["/entry:start", "/subsystem:console", "/nodefaultlib", "/out:program.exe"]
        self.succeed(require("lld-link-14"), *options, "program.o", *libraries)
        program = self.scratch / "program.exe"
        self.assertCountEqual(pe.imports(program)[f"{dll.lower()}.dll"], [each.name for each in functions])
        self.assertEqual(wine.run(program).returncode, 42)
