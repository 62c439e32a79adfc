"""Compiles the C# declarations with mcs and runs them with mono."""

import c_facts
import tour
from support import build

SOURCES = sorted((build.ROOT / "bindings/csharp").glob("*.cs"))
PROGRAMS = build.ROOT / "tests/bindings/programs"


class CSharpTest(tour.TourTest):
    def compile(self, program):
        options = ["-warnaserror", "-define:FIELDIO_PORTABLE", "-out:program.exe"]
        self.succeed("mcs", *options, PROGRAMS / program, *SOURCES)
        return ["mono", "program.exe"]

    def test_the_windows_form_is_csharp_2_with_well_formed_comments(self):
        options = ["-warnaserror", "-langversion:ISO-2", "-doc:comments.xml", "-nowarn:1591"]
        self.succeed("mcs", *options, "-target:library", "-out:windows.dll", *SOURCES)
        self.assertIn(b"hei32_3.dll", (self.scratch / "windows.dll").read_bytes())

    def test_layouts_and_constants_are_the_c_compilers_and_every_import_binds(self):
        facts = c_facts.parse(self.succeed(*self.compile("Facts.cs"), env=self.environment))
        self.assertEqual(c_facts.differences(facts), [])
        self.assertEqual(facts["imports"], c_facts.function_count())

    def test_every_api_works_against_the_simulators(self):
        self.take_tour(*self.compile("Tour.cs"))

    def test_the_device_class(self):
        bus, plc = self.simulator("l8000", "--module", "01:8055"), self.simulator("hei", "--kind", "ecom")
        bus.command("pulse 01 3 7")
        urls = [f"l8000:{bus.address}?timeout=20000", f"hei://{plc.address}?timeout=20000"]
        lines = self.succeed(*self.compile("Points.cs"), *urls, env=self.environment).splitlines()
        values = ["L-8055 True 7", "65534 -2", "1 True Ok Argument"]
        self.assertEqual(
            lines, [*values, "DI3.count Count 65535 False", "True", "watchdog Time", "Argument True"]
        )
        self.assertEqual(bus.state()["01.outputs"], "0x83")

    def test_the_documented_sample_runs(self):
        self.run_documented_sample("csharp", "Blink.cs", "mcs")
