"""Compiles the Pascal units with fpc and runs them."""

import re

import c_facts
import tour
from support import build

UNITS = build.ROOT / "bindings/pascal"


def facts_program():
    """Prints what the units declare, and takes each function's address so that it must link."""
    lines = []
    for unit in sorted(UNITS.glob("*.pas")):
        text = re.sub(r"//.*", "", unit.read_text())
        for name in re.findall(r"^  (\w+) = [$\d]", text, re.MULTILINE):
            lines.append(f"WriteLn('constant {name} ', {name});")
        for name, body in re.findall(r"T(\w+) = packed record(.*?) end;", text, re.DOTALL):
            lines.append(f"WriteLn('size {name} ', SizeOf(T{name}));")
            for field in re.findall(r"([A-Za-z_]\w*):", body):
                lines.append(f"WriteLn('offset {name}.{field} ', PtrUInt(@P{name}(nil)^.{field}));")
        for name in re.findall(r"^(?:function|procedure) (\w+)", text, re.MULTILINE):
            lines.append(f"Count(@{name});")
    units = ", ".join(unit.stem for unit in UNITS.glob("*.pas"))
    counter = (
        "var Imports: Integer = 0; procedure Count(F: Pointer); begin if F <> nil then Inc(Imports) end;"
    )
    ending = "WriteLn('imports ', Imports) end."
    return "\n".join(["program Facts; {$MODE DELPHI}", f"uses {units};", counter, "begin", *lines, ending])


class PascalTest(tour.TourTest):
    def compile(self, source):
        # Warnings are errors, and ranges and overflows are checked.
        self.succeed("fpc", "-Sew", "-Cro", f"-Fu{UNITS}", "-FU.", "-FE.", "-Fl.", "-oprogram", source)
        return self.scratch / "program"

    def test_layouts_and_constants_are_the_c_compilers_and_every_import_links(self):
        program = self.compile(self.write("facts.pas", facts_program()))
        facts = c_facts.parse(self.succeed(program, env=self.environment))
        self.assertEqual(c_facts.differences(facts), [])
        self.assertEqual(facts["imports"], c_facts.function_count())

    def test_every_api_works_against_the_simulators(self):
        self.take_tour(self.compile(build.ROOT / "tests/bindings/programs/tour.pas"))

    def test_the_documented_sample_runs(self):
        self.run_documented_sample("pascal", "blink.pas", "fpc")
