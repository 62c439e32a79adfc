"""What we promise (the vendors' tables, fieldio.ini) against the library itself."""

import ctypes
import re

import pytest

import api
import compatibility
import dlls
from cross import ROOT, X86
from support import build
from support.linux_user import assert_exports_the_api_alone
from support.scratch import write

SETTINGS = (ROOT / "tools" / "fieldio.ini").read_text()
each_dll = pytest.mark.parametrize("forwarder", dlls.forwarders(X86), ids=str)


@each_dll
def test_the_headers_have_the_vendors_conventions_and_argument_sizes(forwarder):
    declared = {each.name: (each.convention, api.stack_bytes(each)) for each in forwarder.functions()}
    for export in forwarder.vendor_exports():
        expected = None if export.state == "absent" else (forwarder.convention, export.argument_bytes)
        assert declared.get(export.function) == expected, export.name


@each_dll
def test_each_departure_has_a_reason(forwarder):
    for export in forwarder.vendor_exports():
        assert export.state in ("same", "differs", "absent")
        assert export.note or export.state == "same", export.name


def test_the_compatibility_page_is_current():
    assert compatibility.FILE.read_text() == compatibility.render(), "run `make compatibility`"


@each_dll
def test_the_compatibility_page_is_true_of_the_linux_library(forwarder):
    section = compatibility.FILE.read_text().split(f"\n## {forwarder}.dll\n")[1].split("\n## ")[0]
    rows = re.findall(r"(?m)^\| `(\S+)` \| (\S+) \| \S+ \| (\w+) \|", section)
    assert rows == [(each.name, str(each.ordinal or "-"), each.state) for each in forwarder.vendor_exports()]
    for name, _, state in rows:
        assert hasattr(build.library(), dlls.plain_name(name)) == (state != "absent"), name


def test_the_library_exports_what_the_headers_declare_and_no_more():
    assert_exports_the_api_alone(build.LIBRARY)


def error_with(settings):
    """Opens a serial port that does not exist: the settings are read first, and nothing can be sent."""
    file, bus = write("fieldio.ini", settings), ctypes.c_int32()
    with build.settings(config=str(file)):
        assert build.library().L8000_open(bytes(file.with_name("no-port")), 9600, 100, ctypes.byref(bus)) != 0
    return build.last_error()


def test_the_sample_settings_are_valid_as_they_stand_and_with_every_example_in_use(scratch):
    assert "no-port" in error_with(SETTINGS)
    assert "no-port" in error_with(re.sub(r"(?m)^;(?=\w)", "", SETTINGS))


def test_the_sample_shows_every_setting(scratch):
    known = error_with("nonsense = 1").partition("the settings are ")[2].split(", ")
    assert set(re.findall(r"(?m)^;(\w+) =", SETTINGS)) == set(known)
