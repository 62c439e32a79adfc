"""The header reader, against the C compiler."""

import ctypes

import api
from support import build, layouts
from support.scratch import ScratchTest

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


class Reader(ScratchTest):
    def setUp(self):
        super().setUp()
        self.sample = api.read_header(self.write("sample.h", SAMPLE))

    def assert_compiler_agrees(self, headers, folder):
        source = self.write("check.c", layouts.assertions(headers, POINTER_SIZE))
        self.succeed(*build.CC, "-std=c11", "-fsyntax-only", f"-I{folder}", source)

    def test_functions(self):
        describe, plain = self.sample.functions
        self.assertEqual((describe.convention, api.stack_bytes(describe)), ("stdcall", 16))
        self.assertEqual(describe.comment, "First line.\nSecond line.")
        self.assertEqual(describe.result, api.Pointer(api.Scalar("char", 1), const=True))
        address = api.Parameter("address", api.Pointer(api.Scalar("uint8", 1), length=4))
        self.assertEqual(describe.parameters[1], address)
        self.assertEqual((plain.convention, plain.parameters, plain.comment), ("cdecl", (), ""))

    def test_constants_and_typedefs(self):
        constants = [
            api.Constant("COUNT", 4, "How many."),
            api.Constant("HALF", 2, "two"),
            api.Constant("NAME", "three", ""),
        ]
        self.assertEqual(self.sample.constants, constants)
        self.assertEqual([alias.name for alias in self.sample.aliases], ["WORD", "Handler"])

    def test_layouts(self):
        padded, packed = self.sample.records
        self.assertEqual((padded.name, packed.name, packed.comment), ("Padded", "Packed", "No gaps."))
        self.assertEqual([api.size_of(packed, size) for size in (4, 8)], [6, 10])
        places = [(member.offset, member.first_bit) for member in api.members(packed, 4)]
        self.assertEqual(places, [(0, 0), (0, 3), (1, 0), (2, 0)])
        self.assertEqual(packed.fields[0].comment, "flags")
        self.assert_compiler_agrees([self.sample], self.scratch)

    def test_the_real_headers(self):
        self.assert_compiler_agrees(api.headers(), api.INCLUDE)

    def test_an_unknown_construct_is_an_error(self):
        with self.assertRaisesRegex(SyntaxError, "odd.h: unknown type enum"):
            api.read_header(self.write("odd.h", "enum colour { RED };"))
