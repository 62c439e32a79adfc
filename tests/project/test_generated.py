"""The committed declarations are what the headers give."""

from pathlib import Path

import pytest

import api
import generator
from generator import records, text
from support.samples import samples
from support.scratch import write


@pytest.fixture(scope="module")
def generated():
    return generator.generate()


def test_nothing_is_stale(generated):
    assert generator.stale(generated) == [], "run `make bindings` and commit the result"


def test_a_changed_a_missing_and_a_left_over_file_are_stale_until_rewritten(generated, scratch):
    generator.write(generated, scratch)
    changed, missing, left_over = Path("vb6/HEI.bas"), Path("pascal/UART.pas"), Path("csharp/Old.cs")
    changed.write_bytes(generated[changed].replace(b"\r\n", b"\n"))
    missing.unlink()
    left_over.touch()
    assert generator.stale(generated, scratch) == [left_over, missing, changed]
    generator.write(generated, scratch)
    assert generator.stale(generated, scratch) == []


def test_reserved_and_clashing_names_get_an_underscore():
    names = ["Type", "size", "Size", "type"]
    assert text.legal_names(names, {"type"}) == ["Type_", "size", "Size_", "type__"]
    assert text.legal_names(names, {"type"}, False) == ["Type", "size", "Size", "type_"]


def test_padding_that_depends_on_the_platform_is_refused(scratch):
    header = api.read_header(write("odd.h", "typedef struct { char a; void *b; } Odd;"))
    with pytest.raises(ValueError, match="padding of Odd"):
        records.plain_records(header, keep_unions=True)


def test_the_page_has_only_samples_that_a_test_runs():
    assert [len(samples("bindings.md", language)) for language in ("csharp", "pascal", "sh")] == [1, 1, 2]
    assert len(samples("bindings.md")) == 4
