"""A 32-bit program is linked against a stand-in for the vendor's DLL, then runs on ours without relinking."""

from pathlib import Path

import pytest

import dlls
import pe
from cross import X86
from support import stand_in, wine
from support.c_program import CProgram
from support.old_folder import FORWARDERS

PROGRAMS = Path(__file__).with_name("old_programs")
CHECK_IMPORTS = """
#include <stdio.h>
#include <windows.h>
#include <stdint.h>
/* Where an export leads, if it is `jmp *slot`. */
static uintptr_t target(uintptr_t export)
{
    const unsigned char *code = (const unsigned char *)export;
    return code[0] == 0xFF && code[1] == 0x25 ? **(uintptr_t *const *)(code + 2) : export;
}
#define CHECK(name) \\
    ours += target((uintptr_t)name) == (uintptr_t)GetProcAddress(GetModuleHandleA("fieldio.dll"), #name);
%s
int main(void) { int ours = 0; %s printf("%%d", ours); return 0; }
"""
BINDINGS = [
    *((each, "name") for each in dlls.forwarders(X86)),
    *((each, "decorated") for each in dlls.forwarders(X86) if each.convention == "stdcall"),
    *((each, "ordinal") for each in dlls.forwarders(X86) if each.name != "EMD8216"),
]


def imported_as(export, binding):
    decorated = f"_{export.function}@{export.argument_bytes}"
    return {"name": export.name, "decorated": decorated, "ordinal": f"#{export.ordinal}"}[binding]


@pytest.mark.parametrize(("forwarder", "binding"), BINDINGS, ids=str)
def test_each_import_reaches_its_function(forwarder, binding, tmp_path):
    exports = forwarder.present_exports()
    prototypes = "".join(
        f"__declspec(dllimport) {stand_in.prototype(forwarder, each)};\n" for each in exports
    )
    source = tmp_path / "program.c"
    source.write_text(CHECK_IMPORTS % (prototypes, "".join(f"CHECK({each.function})" for each in exports)))
    library = stand_in.build(forwarder, binding, tmp_path)
    program = wine.compile_c(X86, [source, library], tmp_path / "program.exe")
    imports = pe.imports(program)[f"{forwarder.name.lower()}.dll"]
    assert sorted(imports) == sorted(imported_as(each, binding) for each in exports)
    assert wine.run(program).stdout == "0"
    wine.copy_dlls(X86, tmp_path)
    assert wine.run(program).stdout == str(len(exports))


@pytest.mark.parametrize(
    ("name", "binding", "expected"),
    [
        ("emd8216.c", "name", "outputs A5\n"),
        ("emd8216.c", "decorated", "outputs A5\n"),
        ("hei.c", "name", "V2000 1234\n"),
        ("hei.c", "ordinal", "V2000 1234\n"),
        ("dcon.c", "name", "outputs 5A, name !018055\n"),
        ("dcon.c", "ordinal", "outputs 5A, name !018055\n"),
    ],
)
def test_an_old_program_runs_after_the_swap(name, binding, expected, tmp_path):
    """Each declares the vendor's functions by itself, and stops at the first status that is not 0."""
    source = CProgram(PROGRAMS / name)
    libraries = [stand_in.build(FORWARDERS[dll], binding, tmp_path) for dll in source.windows_libraries()]
    program = wine.compile_c(X86, [source.source, *libraries], tmp_path / "old.exe")
    assert wine.run(program).stdout == f"status {stand_in.MARK}\n"
    wine.copy_dlls(X86, tmp_path)
    with source.environment(tmp_path) as environment:
        assert wine.run(program, environment=environment).stdout == expected


def test_a_vendor_s_i7000_dll_runs_on_our_uart_dll_through_ordinals_7_and_8(tmp_path):
    source = CProgram(PROGRAMS / "dcon.c")
    uart = stand_in.build(FORWARDERS["UART"], "ordinal", tmp_path)
    wine.copy_dlls(X86, tmp_path)
    i7000 = tmp_path / "vendor_I7000.a"
    inputs = ["-shared", PROGRAMS / "i7000_dll.c", uart, f"-Wl,--out-implib,{i7000}"]
    assert sorted(pe.imports(wine.compile_c(X86, inputs, tmp_path / "I7000.dll"))["uart.dll"]) == ["#7", "#8"]
    inputs = [source.source, uart, i7000, *wine.import_libraries(X86, ["DCON_PC"])]
    program = wine.compile_c(X86, inputs, tmp_path / "old.exe")
    with source.environment(tmp_path) as environment:
        result = wine.run(program, environment=environment)
    assert result.stdout == "the vendor's DigitalOut\noutputs 5A, name !018055\n"
