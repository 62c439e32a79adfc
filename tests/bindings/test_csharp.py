"""Compiles the C# declarations with mcs and runs them with mono."""

import c_facts
import tour
from support import build
from support.scratch import succeed

SOURCES = sorted((build.ROOT / "bindings/csharp").glob("*.cs"))


def compiled(program):
    options = ["-warnaserror", "-define:FIELDIO_PORTABLE", "-out:program.exe"]
    succeed("mcs", *options, tour.PROGRAMS / program, *SOURCES)
    return ["mono", "program.exe"]


def test_the_windows_form_is_csharp_2_with_well_formed_comments(scratch):
    options = ["-warnaserror", "-langversion:ISO-2", "-doc:comments.xml", "-nowarn:1591"]
    succeed("mcs", *options, "-target:library", "-out:windows.dll", *SOURCES)
    assert b"hei32_3.dll" in (scratch / "windows.dll").read_bytes()


def test_layouts_and_constants_are_the_c_compilers_and_every_import_binds():
    c_facts.check_program(succeed(*compiled("Facts.cs")))


def test_every_api_works_against_the_simulators(simulators):
    tour.take(simulators, *compiled("Tour.cs"))


def test_the_device_class(simulators):
    bus, plc = simulators.start("l8000", "--module", "01:8055"), simulators.start("hei", "--kind", "ecom")
    bus.command("pulse 01 3 7")
    urls = [f"l8000:{bus.address}?timeout=20000", f"hei://{plc.address}?timeout=20000"]
    lines = succeed(*compiled("Points.cs"), *urls).splitlines()
    assert lines[:4] == ["L-8055 True 7", "65534 -2", "1 1 0 7", "1 True Ok Argument"]
    assert lines[4:] == ["DI3.count Count 65535 False", "True", "watchdog Time", "Argument True"]
    assert bus.state()["01.outputs"] == "0x83"


def test_the_documented_sample_runs(simulators):
    tour.run_documented_sample(simulators, "csharp", "Blink.cs", "mcs")
