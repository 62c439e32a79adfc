"""The built DLLs' tables, against the vendors' and against the oldest Windows that they are for."""

import os
from pathlib import Path

import pytest

import api
import build_windows
import dlls
import pe
from cross import WINDOWS, X86
from support import build, wine

HERE = Path(__file__).parent
each_width = pytest.mark.parametrize("platform", WINDOWS, ids=str)


def built(platform, name):
    return build_windows.folder(platform) / f"{name}.dll"


def programs_and_dlls(platform):
    return [*build_windows.folder(platform).glob("*.dll"), build_windows.folder(platform) / "fieldio.exe"]


@each_width
def test_fieldio_dll_exports_what_the_headers_declare_and_no_more(platform):
    assert set(pe.exports(built(platform, "fieldio"))) == {each.name for each in dlls.all_functions()}


@pytest.mark.parametrize(
    ("platform", "forwarder"),
    [(width, each) for width in WINDOWS for each in dlls.forwarders(width)],
    ids=str,
)
def test_a_forwarder_has_its_header_s_functions_and_the_vendor_s_names_and_ordinals(platform, forwarder):
    table, present = pe.exports(built(platform, forwarder.name)), forwarder.present_exports()
    assert set(map(dlls.plain_name, table)) == {each.name for each in forwarder.functions()}
    for export in present:
        assert table[export.name].address == table[export.function].address, export.name
    low_ordinals = {name: each.ordinal for name, each in table.items() if each.ordinal < 1000}
    assert low_ordinals == {each.name: each.ordinal for each in present if each.ordinal}


@pytest.fixture(scope="module")
def probe(tmp_path_factory):
    folder = tmp_path_factory.mktemp("balance")
    wine.copy_dlls(X86, folder)
    return wine.compile_c(X86, [HERE / "stack_balance.c"], folder / "balance.exe")


def assert_pops(probe, dll, expected):
    result = wine.run(
        probe, [f"{dll}.dll", *expected], {**os.environ, "FIELDIO_MAP": "broadcast=127.0.0.1:9"}
    )
    assert result.stdout.splitlines() == [f"{name} {count}" for name, count in expected.items()]


def test_the_probe_tells_the_conventions_apart(probe):
    assert_pops(probe, "kernel32", {"GetTickCount": 0, "MulDiv": 12, "NoSuchFunction": -1})
    assert_pops(probe, "msvcrt", {"abs": 0})


@pytest.mark.parametrize("forwarder", dlls.forwarders(X86), ids=str)
def test_each_vendor_export_pops_what_the_vendor_s_does(probe, forwarder):
    expected = {}
    for export in forwarder.present_exports():
        if forwarder.convention == "cdecl":
            expected[export.name] = 0
        else:
            names = [export.name, f"_{export.function}@{export.argument_bytes}"]
            expected.update(dict.fromkeys(names, export.argument_bytes))
    assert_pops(probe, forwarder, expected)


@pytest.mark.parametrize("dll", ["fieldio", *dlls.forwarders(X86)], ids=str)
def test_each_export_pops_what_its_header_says(probe, dll):
    popped = {function.name: api.popped_bytes(function) for function in dlls.all_functions()}
    assert_pops(probe, dll, {name: popped[dlls.plain_name(name)] for name in pe.exports(built(X86, dll))})


@each_width
def test_every_import_is_one_that_the_oldest_windows_has(platform):
    """To add a line to system_imports.txt, find the function in the export table of XP SP3's own DLL."""
    lines = [line.split() for line in (HERE / "system_imports.txt").read_text().splitlines()]
    systems = ["xp"] if platform is X86 else ["xp", "win7-x64"]
    allowed = {(dll, name) for system, dll, *names in lines if system in systems for name in names}
    for file in programs_and_dlls(platform):
        imported = {(dll, name) for dll, names in pe.imports(file).items() for name in names}
        assert ("kernel32.dll", "GetProcAddress") in imported
        assert imported - allowed == set(), file


@each_width
def test_no_file_asks_for_a_newer_windows_than_it_needs(platform):
    for file in programs_and_dlls(platform):
        assert pe.windows_version(file) <= ((5, 1) if platform is X86 else (6, 1)), file


@each_width
def test_the_dll_is_under_2_mb(platform):
    assert built(platform, "fieldio").stat().st_size < 2_000_000


@each_width
def test_the_dll_holds_no_simulator_or_command_line_code(platform):
    # Code leaves its source's path behind, for panic messages.
    tool, dll = build.TOOL.read_bytes(), built(platform, "fieldio").read_bytes()
    for mark in (b"src/sim/", b"src/bin/", b"clap_builder"):
        assert (mark in tool, mark in dll) == (True, False), mark
