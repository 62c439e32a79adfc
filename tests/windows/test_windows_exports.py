"""The built DLLs' tables, against the vendors' and against the oldest Windows that they are for."""

import os
from pathlib import Path

import api
import build_windows
import dlls
import pe
from cross import WINDOWS, X86
from support import build, compatibility_page, wine
from support.scratch import ScratchTest

HERE = Path(__file__).parent


def built(platform, name):
    return build_windows.folder(platform) / f"{name}.dll"


def programs_and_dlls(platform):
    return [*build_windows.folder(platform).glob("*.dll"), build_windows.folder(platform) / "fieldio.exe"]


class Tables(ScratchTest):
    def test_fieldio_dll_exports_what_the_headers_declare_and_no_more(self):
        for platform in WINDOWS:
            declared = [function.name for function in dlls.all_functions()]
            self.assertCountEqual(pe.exports(built(platform, "fieldio")), declared)

    def test_each_vendor_export_has_its_name_and_ordinal_and_no_other_has_a_low_ordinal(self):
        for platform in WINDOWS:
            for forwarder in dlls.forwarders(platform):
                table = pe.exports(built(platform, forwarder.name))
                present = [each for each in forwarder.vendor_exports() if each.state != "absent"]
                self.assertEqual(
                    {each.name: table[each.name].address for each in present},
                    {each.name: table[each.function].address for each in present},
                )
                self.assertEqual(
                    {name: each.ordinal for name, each in table.items() if each.ordinal < 1000},
                    {each.name: each.ordinal for each in present if each.ordinal},
                )

    def test_the_compatibility_page_is_true(self):
        sections = compatibility_page.sections()
        for platform in WINDOWS:
            for forwarder in dlls.forwarders(platform):
                listed, added = sections[forwarder.name.removesuffix("_64")]
                table = pe.exports(built(platform, forwarder.name))
                for name, (ordinal, state) in listed.items():
                    self.assertEqual(name in table, state != "absent", name)
                    if ordinal and name in table:
                        self.assertEqual(table[name].ordinal, ordinal, name)
                documented = {compatibility_page.plain(name) for name in [*listed, *added]}
                self.assertLessEqual({compatibility_page.plain(name) for name in table}, documented)


class StackBalance(ScratchTest):
    def setUp(self):
        super().setUp()
        self.program = wine.compile_c(X86, [HERE / "stack_balance.c"], self.scratch / "balance.exe")
        wine.copy_dlls(X86, self.scratch)

    def assert_pops(self, dll, expected):
        environment = {**os.environ, "FIELDIO_MAP": "broadcast=127.0.0.1:9"}
        result = wine.run(self.program, [f"{dll}.dll", *expected], environment)
        self.assertEqual(result.stdout.splitlines(), [f"{name} {count}" for name, count in expected.items()])

    def test_the_probe_tells_the_conventions_apart(self):
        self.assert_pops("kernel32", {"GetTickCount": 0, "MulDiv": 12, "NoSuchFunction": -1})
        self.assert_pops("msvcrt", {"abs": 0})

    def test_each_vendor_export_pops_what_the_vendor_s_does(self):
        for forwarder in dlls.forwarders(X86):
            expected = {}
            for export in forwarder.vendor_exports():
                if export.state != "absent" and forwarder.convention == "cdecl":
                    expected[export.name] = 0
                elif export.state != "absent":
                    names = [export.name, f"_{export.function}@{export.argument_bytes}"]
                    expected.update(dict.fromkeys(names, export.argument_bytes))
            with self.subTest(forwarder.name):
                self.assert_pops(forwarder.name, expected)

    def test_each_export_of_each_dll_pops_what_its_header_says(self):
        popped = {
            function.name: api.stack_bytes(function) if function.convention == "stdcall" else 0
            for function in dlls.all_functions()
        }
        self.assert_pops("fieldio", popped)
        for forwarder in dlls.forwarders(X86):
            table = pe.exports(built(X86, forwarder.name))
            expected = {name: popped[compatibility_page.plain(name)] for name in table}
            self.assert_pops(forwarder.name, expected)


class Footprint(ScratchTest):
    def test_every_import_is_one_that_the_oldest_windows_has(self):
        """To add a line to system_imports.txt, find the function in the export table of XP SP3's own DLL."""
        lines = [line.split() for line in (HERE / "system_imports.txt").read_text().splitlines()]
        for platform in WINDOWS:
            systems = ["xp"] if platform is X86 else ["xp", "win7-x64"]
            allowed = {(dll, name) for system, dll, *names in lines if system in systems for name in names}
            for file in programs_and_dlls(platform):
                imported = {(dll, name) for dll, names in pe.imports(file).items() for name in names}
                self.assertIn(("kernel32.dll", "GetProcAddress"), imported)
                self.assertEqual(imported - allowed, set(), file)

    def test_no_file_asks_for_a_newer_windows_than_it_needs(self):
        for platform in WINDOWS:
            for file in programs_and_dlls(platform):
                self.assertLessEqual(pe.windows_version(file), (5, 1) if platform is X86 else (6, 1), file)

    def test_the_dll_is_under_2_mb(self):
        for platform in WINDOWS:
            self.assertLess(built(platform, "fieldio").stat().st_size, 2_000_000)

    def test_the_dll_holds_no_simulator_or_command_line_code(self):
        # Code leaves its source's path behind, for panic messages.
        for mark in (b"src/sim/", b"src/bin/", b"clap_builder"):
            self.assertTrue(mark in build.TOOL.read_bytes(), mark)
            for platform in WINDOWS:
                self.assertFalse(mark in built(platform, "fieldio").read_bytes(), mark)
