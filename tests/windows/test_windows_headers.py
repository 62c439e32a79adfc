"""The headers and import libraries, with MinGW and with a compiler and linker that work as MSVC's do."""

import pytest

import api
import build_windows
import dlls
import pe
from cross import WINDOWS, X64, X86, require
from support import build, layouts, wine
from support.scratch import succeed, write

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
pytestmark = pytest.mark.usefixtures("scratch")
each_width = pytest.mark.parametrize("platform", WINDOWS, ids=str)


@each_width
@pytest.mark.parametrize(
    ("orders", "languages"),
    [
        ([HEADERS, HEADERS[::-1], *([name] for name in HEADERS)], LANGUAGES),
        ([["windows.h", *HEADERS]], LANGUAGES),
        ([[*HEADERS, "windows.h"]], LANGUAGES),
        ([["winsock2.h", *HEADERS[::-1], "windows.h"]], LANGUAGES[:1]),
    ],
    ids=["without windows.h", "after windows.h", "before windows.h", "between winsock2.h and windows.h"],
)
def test_the_headers_compile(platform, orders, languages):
    sources = [
        write(f"{number}.src", "".join(f"#include <{name}>\n" for name in order))
        for number, order in enumerate(orders)
    ]
    for compiler, language, standard in languages:
        succeed(
            platform.tool(compiler), "-x", language, f"-std={standard}", *STRICT, "-fsyntax-only", *sources
        )


def test_a_program_may_define_u32_as_the_vendor_does():
    text = "typedef unsigned long u32;\n#include <EMD8216.h>\n"
    text += "int count(u32 *counts) { return EMD8216_counter_read(0, 0, counts); }\n"
    succeed(X86.tool("g++"), "-DFIELDIO_NO_VENDOR_NAMES", *STRICT, "-fsyntax-only", write("own.cpp", text))


@each_width
def test_the_vendors_idiom_before_and_after_windows_h(platform, scratch):
    succeed("make", "install-headers", f"PREFIX={scratch}", "DESTDIR=", cwd=build.ROOT)
    ours = "".join(f"#include <{name}.h>\n" for name in ("emd8216", "uart", "i7000", "hei"))
    ours, windows = 'extern "C" {\n' + ours + "}\n", "#include <windows.h>\n"
    for includes in (ours, windows + ours, ours + windows, ours + "#include <msw.h>\n"):
        source = write("idiom.cpp", includes + VENDOR_IDIOM)
        succeed(platform.tool("g++"), *build.WARNINGS, "-Iinclude", "-fsyntax-only", source)


def compile_as_msvc(platform, source, *options):
    target = f"--target={MSVC_TARGETS[platform]}"
    succeed(require("clang-14"), target, "-ffreestanding", f"-I{api.INCLUDE}", *options, "-c", source)


@each_width
def test_layouts_with_mingw_and_as_msvc(platform):
    source = write("layouts.c", layouts.assertions(api.headers(), POINTER_SIZES[platform]))
    succeed(platform.tool("gcc"), "-std=c11", "-fsyntax-only", f"-I{api.INCLUDE}", source)
    compile_as_msvc(platform, source, "-std=c11")


@each_width
def test_as_msvc_a_cxx_program_links_every_function_of_each_lib_and_runs(platform, scratch):
    wine.copy_dlls(platform, scratch)
    forwarded = {each.name: each.functions() for each in dlls.forwarders(platform)}
    for dll, functions in {"fieldio": dlls.all_functions(), **forwarded}.items():
        source = "".join(f'#include "{name}"\n' for name in HEADERS)
        source += f"void *all[] = {{{', '.join(f'(void *){each.name}' for each in functions)}}};\n"
        source += "extern \"C\" int start() { return all[0] && fieldio_version()[1] == '.' ? 42 : 1; }\n"
        compile_as_msvc(platform, write("program.cpp", source), *build.WARNINGS)
        libraries = [build_windows.folder(platform) / f"{name}.lib" for name in (dll, "fieldio")]
        options = ["/entry:start", "/subsystem:console", "/nodefaultlib", "/out:program.exe"]
        succeed(require("lld-link-14"), *options, "program.o", *libraries)
        program = scratch / "program.exe"
        assert sorted(pe.imports(program)[f"{dll.lower()}.dll"]) == sorted(each.name for each in functions)
        assert wine.run(program).returncode == 42, dll
