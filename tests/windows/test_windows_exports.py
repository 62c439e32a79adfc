"""The built DLLs' tables, against the vendors' and against Windows 7."""

import os
import re
import subprocess
from pathlib import Path

import api
import build_windows
import dlls
import pe
from cross import WINDOWS, X86
from support import build, compatibility_page, wine
from support.scratch import ScratchTest

HERE = Path(__file__).parent
SYSTEM_DLLS = {"advapi32.dll", "iphlpapi.dll", "kernel32.dll", "msvcrt.dll", "ntdll.dll", "ws2_32.dll"}
# In Windows since XP, but declared only by the driver kit or the C runtime.
UNDECLARED = {
    "NtReadFile",
    "NtWriteFile",
    "NtCreateNamedPipeFile",
    "SystemFunction036",
    "__C_specific_handler",
}


def built(platform, name):
    return build_windows.folder(platform) / f"{name}.dll"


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
                    {each.name: table[each.name].forward for each in present},
                    {each.name: f"fieldio.{each.function}" for each in present},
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

    def test_a_forwarder_finds_fieldio_dll_in_its_own_folder(self):
        for platform in WINDOWS:
            program = wine.compile_c(platform, [HERE / "load_from_elsewhere.c"], self.scratch / "load.exe")
            (self.scratch / platform.name).mkdir()
            wine.copy_dlls(platform, self.scratch / platform.name)
            for forwarder in dlls.forwarders(platform):
                arguments = [f"{platform.name}\\{forwarder.name}.dll", forwarder.functions()[0].name]
                self.assertEqual(wine.run(program, arguments).stdout, "found\n", arguments)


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
            expected = {name: popped[each.forward.removeprefix("fieldio.")] for name, each in table.items()}
            self.assert_pops(forwarder.name, expected)


class Footprint(ScratchTest):
    def newer_than_windows_7(self, platform, functions):
        """Those that MinGW's headers do not declare for a Windows 7 program."""
        headers = ["winsock2.h", "ws2tcpip.h", "windows.h", "winternl.h", "iphlpapi.h", "tlhelp32.h"]
        source = "".join(f"#include <{name}>\n" for name in headers)
        source += "".join(f"void *use_{name} = (void *){name};\n" for name in functions)
        command = [
            platform.tool("gcc"),
            "-D_WIN32_WINNT=0x0601",
            "-fsyntax-only",
            self.write("uses.c", source),
        ]
        errors = subprocess.run(
            command, capture_output=True, text=True, env={**os.environ, "LC_ALL": "C"}
        ).stderr
        return re.findall(r"error: '(\w+)' undeclared", errors)

    def test_the_check_knows_newer_functions(self):
        newer = ["CreateFile2", "SetThreadDescription", "ProcessPrng"]
        self.assertEqual(self.newer_than_windows_7(X86, ["CreateFileW", *newer]), newer)

    def test_only_windows_7_is_needed(self):
        for platform in WINDOWS:
            imports = pe.imports(built(platform, "fieldio"))
            self.assertIn("WSAStartup", imports["ws2_32.dll"])
            self.assertLessEqual(set(imports), SYSTEM_DLLS)
            # MinGW's start-up code keeps to the msvcrt.dll of every Windows.
            functions = {name for dll, names in imports.items() if dll != "msvcrt.dll" for name in names}
            self.assertEqual(self.newer_than_windows_7(platform, functions - UNDECLARED), [])
            # From Windows 8, though MinGW declares it for every version.
            self.assertNotIn("GetSystemTimePreciseAsFileTime", functions)
            for forwarder in dlls.forwarders(platform):
                self.assertEqual(list(pe.imports(built(platform, forwarder.name))), ["fieldio.dll"])

    def test_the_dll_is_under_1_5_mb(self):
        for platform in WINDOWS:
            self.assertLess(built(platform, "fieldio").stat().st_size, 1_500_000)

    def test_the_dll_holds_no_simulator_or_command_line_code(self):
        # Code leaves its source's path behind, for panic messages.
        for mark in (b"src/sim/", b"src/bin/", b"clap_builder"):
            self.assertTrue(mark in build.TOOL.read_bytes(), mark)
            for platform in WINDOWS:
                self.assertFalse(mark in built(platform, "fieldio").read_bytes(), mark)
