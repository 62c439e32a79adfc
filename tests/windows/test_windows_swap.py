"""A 32-bit program is linked against a stand-in for the vendor's DLL, then runs on ours without relinking."""

from pathlib import Path

import dlls
import pe
from cross import X86
from support import stand_in, wine
from support.c_program import CProgram
from support.scratch import ScratchTest

PROGRAMS = Path(__file__).with_name("old_programs")
FORWARDERS = {forwarder.name: forwarder for forwarder in dlls.forwarders(X86)}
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


def expected_imports(forwarder, binding):
    spell = {
        "name": lambda export: export.name,
        "decorated": lambda export: f"_{export.function}@{export.argument_bytes}",
        "ordinal": lambda export: f"#{export.ordinal}",
    }
    return [spell[binding](export) for export in stand_in.present(forwarder)]


class EveryImport(ScratchTest):
    def assert_each_import_reaches_its_function(self, forwarder, binding):
        folder = self.scratch / forwarder.name
        exports = stand_in.present(forwarder)
        prototypes = "".join(
            f"__declspec(dllimport) {stand_in.prototype(forwarder, each)};\n" for each in exports
        )
        checks = "".join(f"CHECK({each.function})" for each in exports)
        source = self.write(folder / "program.c", CHECK_IMPORTS % (prototypes, checks))
        program = wine.compile_c(
            X86, [source, stand_in.build(forwarder, binding, folder)], folder / "program.exe"
        )
        imports = pe.imports(program)[f"{forwarder.name.lower()}.dll"]
        self.assertCountEqual(imports, expected_imports(forwarder, binding))
        self.assertEqual(wine.run(program).stdout, "0")
        wine.copy_dlls(X86, folder)
        self.assertEqual(wine.run(program).stdout, str(len(exports)), forwarder.name)

    def test_by_name(self):
        for forwarder in FORWARDERS.values():
            self.assert_each_import_reaches_its_function(forwarder, "name")

    def test_by_decorated_name(self):
        for forwarder in FORWARDERS.values():
            if forwarder.convention == "stdcall":
                self.assert_each_import_reaches_its_function(forwarder, "decorated")

    def test_by_ordinal(self):
        for forwarder in FORWARDERS.values():
            if forwarder.name != "EMD8216":
                self.assert_each_import_reaches_its_function(forwarder, "ordinal")


class OldPrograms(ScratchTest):
    """Each declares the vendor's functions by itself, and stops at the first status that is not 0."""

    def assert_runs_after_the_swap(self, name, binding, expected):
        source = CProgram(PROGRAMS / name)
        libraries = [
            stand_in.build(FORWARDERS[dll], binding, self.scratch) for dll in source.windows_libraries()
        ]
        program = wine.compile_c(X86, [source.source, *libraries], self.scratch / "old.exe")
        self.assertEqual(wine.run(program).stdout, f"status {stand_in.MARK}\n")
        wine.copy_dlls(X86, self.scratch)
        with source.environment(self.scratch) as environment:
            self.assertEqual(wine.run(program, environment=environment).stdout, expected)

    def test_emd8216_by_name(self):
        self.assert_runs_after_the_swap("emd8216.c", "name", "outputs A5\n")

    def test_emd8216_by_decorated_name(self):
        self.assert_runs_after_the_swap("emd8216.c", "decorated", "outputs A5\n")

    def test_hei_by_name(self):
        self.assert_runs_after_the_swap("hei.c", "name", "V2000 1234\n")

    def test_hei_by_ordinal(self):
        self.assert_runs_after_the_swap("hei.c", "ordinal", "V2000 1234\n")

    def test_dcon_by_name(self):
        self.assert_runs_after_the_swap("dcon.c", "name", "outputs 5A, name !018055\n")

    def test_dcon_by_ordinal(self):
        self.assert_runs_after_the_swap("dcon.c", "ordinal", "outputs 5A, name !018055\n")

    def test_a_vendor_s_i7000_dll_runs_on_our_uart_dll_through_ordinals_7_and_8(self):
        source = CProgram(PROGRAMS / "dcon.c")
        uart = stand_in.build(FORWARDERS["UART"], "ordinal", self.scratch)
        wine.copy_dlls(X86, self.scratch)
        i7000 = self.scratch / "vendor_I7000.a"
        inputs = ["-shared", PROGRAMS / "i7000_dll.c", uart, f"-Wl,--out-implib,{i7000}"]
        dll = wine.compile_c(X86, inputs, self.scratch / "I7000.dll")
        self.assertCountEqual(pe.imports(dll)["uart.dll"], ["#7", "#8"])
        inputs = [source.source, uart, i7000, *wine.import_libraries(X86, ["DCON_PC"])]
        program = wine.compile_c(X86, inputs, self.scratch / "old.exe")
        with source.environment(self.scratch) as environment:
            result = wine.run(program, environment=environment)
        self.assertEqual(result.stdout, "the vendor's DigitalOut\noutputs 5A, name !018055\n")
