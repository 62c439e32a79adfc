"""Compiles the Pascal units with fpc and runs them."""

import re

import c_facts
import tour
from support import build
from support.scratch import succeed, write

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


def compiled(source):
    # Warnings are errors, and ranges and overflows are checked.
    succeed("fpc", "-Sew", "-Cro", f"-Fu{UNITS}", "-FU.", "-FE.", "-Fl.", "-oprogram", source)
    return "./program"


def test_layouts_and_constants_are_the_c_compilers_and_every_import_links():
    c_facts.check_program(succeed(compiled(write("facts.pas", facts_program()))))


def test_every_api_works_against_the_simulators(simulators):
    tour.take(simulators, compiled(tour.PROGRAMS / "tour.pas"))


def test_the_documented_sample_runs(simulators):
    tour.run_documented_sample(simulators, "pascal", "blink.pas", "fpc")
