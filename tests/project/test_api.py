"""The header reader, against the C compiler."""

import ctypes

import pytest

import api
from support import build, layouts
from support.scratch import succeed, write

POINTER_SIZE = ctypes.sizeof(ctypes.c_void_p)
SAMPLE = """
#include <stdint.h>
#ifndef _WIN32
#define __stdcall
#endif
/* How many. */
#define COUNT (HALF << 1)
#define HALF 0x2UL /* two */
#define NAME "three"
typedef unsigned short WORD;
typedef struct Tag Padded;
struct Tag { uint8_t small; uint32_t large; WORD pairs[COUNT][2]; };
#pragma pack(push, 1)
/* No gaps. */
typedef struct {
    uint8_t low : 3, high : 5; /* flags */
    uint8_t more : 1;
    union { WORD word; Padded *padded; } either;
} Packed;
#pragma pack(pop)
typedef char packed_is_small[sizeof(Packed) < 11 ? 1 : -1];
typedef void (*Handler)(Packed *, int);
/*
 First line.
 Second line.
 */
const char *__stdcall describe(const Packed *packed, uint8_t address[4], double scale);
int plain(void);
"""


@pytest.fixture
def sample(scratch):
    return api.read_header(write("sample.h", SAMPLE))


def assert_compiler_agrees(headers, folder):
    source = layouts.assertions(headers, POINTER_SIZE)
    succeed(*build.CC, "-std=c11", "-fsyntax-only", f"-I{folder}", "-xc", "-", input=source)


def test_functions(sample):
    describe, plain = sample.functions
    assert (describe.convention, api.stack_bytes(describe)) == ("stdcall", 16)
    assert describe.comment == "First line.\nSecond line."
    assert describe.result == api.Pointer(api.Scalar("char", 1), const=True)
    assert describe.parameters[1] == api.Parameter("address", api.Pointer(api.Scalar("uint8", 1), length=4))
    assert (plain.convention, plain.parameters, plain.comment) == ("cdecl", (), "")


def test_constants_and_typedefs(sample):
    assert sample.constants == [
        api.Constant("COUNT", 4, "How many."),
        api.Constant("HALF", 2, "two"),
        api.Constant("NAME", "three", ""),
    ]
    assert [alias.name for alias in sample.aliases] == ["WORD", "Handler"]


def test_layouts(sample, scratch):
    padded, packed = sample.records
    assert (padded.name, packed.name, packed.comment) == ("Padded", "Packed", "No gaps.")
    assert [api.size_of(packed, size) for size in (4, 8)] == [6, 10]
    places = [(member.offset, member.first_bit) for member in api.members(packed, 4)]
    assert places == [(0, 0), (0, 3), (1, 0), (2, 0)]
    assert packed.fields[0].comment == "flags"
    assert_compiler_agrees([sample], scratch)


def test_the_real_headers():
    assert_compiler_agrees(api.headers(), api.INCLUDE)


def test_an_unknown_construct_is_an_error(scratch):
    with pytest.raises(SyntaxError, match="odd.h: unknown type enum"):
        api.read_header(write("odd.h", "enum colour { RED };"))
