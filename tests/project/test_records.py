"""What we promise (the vendors' tables, fieldio.ini) against the library itself."""

import ctypes
import re

import api
import compatibility
import dlls
from cross import ROOT, X86
from support import build, compatibility_page
from support.scratch import ScratchTest


class VendorTables(ScratchTest):
    def test_the_headers_have_the_vendors_conventions_and_argument_sizes(self):
        for forwarder in dlls.forwarders(X86):
            declared = {each.name: (each.convention, api.stack_bytes(each)) for each in forwarder.functions()}
            for export in forwarder.vendor_exports():
                expected = None if export.state == "absent" else (forwarder.convention, export.argument_bytes)
                self.assertEqual(declared.get(export.function), expected, export.name)

    def test_each_departure_has_a_reason(self):
        for forwarder in dlls.FORWARDERS:
            for export in forwarder.vendor_exports():
                self.assertIn(export.state, ("same", "differs", "absent"))
                self.assertTrue(export.note or export.state == "same", export.name)

    def test_the_compatibility_page_is_current(self):
        self.assertEqual(compatibility.FILE.read_text(), compatibility.render(), "run `make compatibility`")

    def test_the_compatibility_page_is_true_of_the_linux_library(self):
        sections = compatibility_page.sections()
        self.assertCountEqual(sections, [each.name for each in dlls.forwarders(X86)])
        for listed, _ in sections.values():
            self.assertTrue(listed)
            for name, (_, state) in listed.items():
                self.assertEqual(
                    hasattr(build.library(), compatibility_page.plain(name)), state != "absent", name
                )


class Exports(ScratchTest):
    def test_the_library_exports_what_the_headers_declare_and_no_more(self):
        symbols = self.succeed("nm", "--dynamic", "--defined-only", build.LIBRARY).splitlines()
        self.assertCountEqual(
            [line.split()[-1] for line in symbols], [each.name for each in dlls.all_functions()]
        )


class SampleSettings(ScratchTest):
    TEXT = (ROOT / "tools" / "fieldio.ini").read_text()

    def error_with(self, text):
        """Opens a serial port that does not exist: the settings are read first, and nothing can be sent."""
        bus = ctypes.c_int32()
        with build.settings(config=str(self.write("fieldio.ini", text))):
            status = build.library().L8000_open(bytes(self.scratch / "no-port"), 9600, 100, ctypes.byref(bus))
        self.assertNotEqual(status, 0)
        return build.last_error()

    def test_it_is_valid_as_it_stands_and_with_every_example_in_use(self):
        self.assertIn("no-port", self.error_with(self.TEXT))
        self.assertIn("no-port", self.error_with(re.sub(r"^;(?=\w)", "", self.TEXT, flags=re.MULTILINE)))

    def test_it_shows_every_setting(self):
        known = self.error_with("nonsense = 1").partition("the settings are ")[2].split(", ")
        self.assertEqual(set(re.findall(r"^;(\w+) =", self.TEXT, re.MULTILINE)), set(known))
