"""fieldio_hei.h's record and address functions, with guard bytes round everything that they may write."""

import ctypes
import random
import struct

import pytest

from support import build
from support.hei_api import Buffer
from support.library import lib

OK, ARGUMENT, DAMAGED, NO_ROOM, MISSING = 0, 1, 7, 100, 101
BIT_IN, BIT_OUT, WORD_IN, WORD_OUT, DWORD_IN, DWORD_OUT, FLOAT_IN = 3, 4, 5, 6, 8, 9, 0x14
MODULE, STATUS, BLOCK = struct.Struct("<19I52s"), struct.Struct("<7I292s"), struct.Struct("<7I")

DEFINITION = bytes.fromhex(
    "b100 0000 0104013d00000402 0001 010001ff 0702 00ff0001 010c0551 0102030405060708090a0b0c"
    "0003 0100fffb 0004 01050711010310000a ff"
)
IO = bytes.fromhex("b100 0000 0301a5 0001 04023c80 0002 05040100ffff 0a020300 0804feffffff 14040000c0bf ff")
STATUSES = bytes.fromhex("b100 0000 02050000000000 0003 0205098b000002 ff")


def listing(layout, records, capacity=8, family=2):
    """Returns the status, the count (None if it was not written) and the entries."""
    entries, count = Buffer(capacity * layout.size), Buffer(4)
    if layout is MODULE:
        status = lib.fieldio_hei_list_modules(records, len(records), family, entries, capacity, count)
    else:
        function = lib.fieldio_hei_list_statuses if layout is STATUS else lib.fieldio_hei_list_blocks
        status = function(records, len(records), entries, capacity, count)
    number = None if count.untouched else int.from_bytes(count.value, "little")
    used = number * layout.size if status == OK else 0
    assert set(entries.value[used:]) <= {0xEE}, "written past the last entry"
    return status, number, list(layout.iter_unpack(entries.value[:used]))


def value(records, *arguments):
    out = Buffer(8)
    status = lib.fieldio_hei_get_value(records, len(records), *arguments, out)
    return status, None if out.untouched else struct.unpack("<d", out.value)[0]


def text(field):
    return field[: field.index(b"\0")].decode()


class Request:
    def __init__(self, capacity, content=b""):
        self.buffer, self.size = Buffer(content.ljust(capacity, b"\xee")), ctypes.c_uint32(len(content))

    def add(self, what, *arguments):
        before = self.buffer.value, self.size.value
        function = getattr(lib, f"fieldio_hei_add_{what}")
        status = function(self.buffer, len(self.buffer.value), ctypes.byref(self.size), *arguments)
        assert status == OK or (self.buffer.value, self.size.value) == before, "a failure wrote something"
        return status

    @property
    def content(self):
        return self.buffer.value[: self.size.value]


def test_modules_have_counts_and_names():
    status, count, modules = listing(MODULE, DEFINITION)
    assert (status, count) == (OK, 5)
    assert modules[0][:19] == (0, 0, 1, 0x3D, 1, 0, 0, 0, 0, 4, 2, 0, 0, 0, 0, 0, 0, 8, 4)
    assert modules[1][:5] == (0, 1, 0, 0xFF, 1)
    assert modules[2][:17] == (2, 256, 5, 0x51, 1, *range(1, 13))
    assert modules[3][:5] == (2, 3, 0xFF, 0xFB, 0)
    names = ["analog input and output", "empty slot", "H2-CTRIO counter", "counter interface", ""]
    assert [text(module[-1]) for module in modules] == names


def test_a_module_may_name_its_own_family():
    names = [text(module[-1]) for module in listing(MODULE, DEFINITION, family=0)[2]]
    assert names == ["", "empty slot", "", "", "discrete input"]


def test_blocks_point_into_the_buffer():
    blocks = listing(BLOCK, IO)[2]
    assert blocks[1] == (0, 1, BIT_OUT, 0, 16, 11, 2)
    assert blocks[3] == (0, 2, DWORD_IN, 3, 1, 27, 4)


def test_values_of_each_width():
    assert [value(IO, 0, 0, BIT_IN, point)[1] for point in range(4)] == [1, 0, 1, 0]
    assert value(IO, 0, 2, WORD_IN, 1) == (OK, 65535)
    assert value(IO, 0, 2, DWORD_IN, 3) == (OK, 0xFFFFFFFE)
    assert value(IO, 0, 2, FLOAT_IN, 0) == (OK, -1.5)


def test_an_element_that_is_not_there_has_no_value():
    assert value(IO, 0, 2, WORD_IN, 2) == (MISSING, None)
    assert "no word input 2 for base 0 slot 2" in build.last_error()
    for arguments in [(0, 0x10000, BIT_IN, 0), (0x10000, 0, BIT_IN, 0), (0, 0, 7, 0), (0, 0, 0x103, 0)]:
        assert value(IO, *arguments) == (ARGUMENT, None)


def test_statuses_come_with_words_and_the_longest_fits():
    clear, broken = listing(STATUS, STATUSES)[2]
    assert (text(clear[-1]), broken[:7]) == ("ok", (0, 3, 9, 139, 0, 0, 2))
    assert text(broken[-1]) == "error 139, broken transmitter on channel 2"
    longest = listing(STATUS, bytes.fromhex("b100 0000 02050f3f3f3f00 ff"))[2][0][-1]
    assert text(longest).count("failed to start") == 3


def test_a_short_list_gets_only_the_count():
    for layout, records, needed in [(MODULE, DEFINITION, 5), (BLOCK, IO, 5), (STATUS, STATUSES, 2)]:
        assert listing(layout, records, needed - 1) == (NO_ROOM, needed, [])
        assert listing(layout, records, needed)[:2] == (OK, needed)


def test_a_buffer_larger_than_any_reply():
    records = bytes.fromhex("b100 0000 05ff0080") + bytes(0x7FFE) + b"\x34\x12\xff"
    assert value(records, 0, 0, WORD_IN, 0x3FFF) == (OK, 0x1234)
    assert value(records + bytes(0x8000), 0, 0, WORD_IN, 0) == (ARGUMENT, None)


def test_a_request_is_complete_after_each_call():
    request = Request(64)
    assert request.add("block", 0, 1, WORD_OUT, 0, b"\x01\x02", 2) == OK
    assert request.content == bytes.fromhex("b100 0001 06020102 ff")
    assert request.add("delay", 300) == OK
    assert request.add("block", 1, 300, DWORD_OUT, 2, b"abcd", 4) == OK
    assert request.add("module", 1, 2, 1, 0x89, b"\0\0\4\0", 4) == OK
    rest = "0d042c010000 0701 00ff2c01 0a020200 090461626364 0002 0104018900000400 ff"
    assert request.content[8:] == bytes.fromhex(rest)


def test_an_output_that_is_switched_after_a_delay_leaves_what_came_before():
    request = Request(64)
    assert request.add("output", IO, len(IO), 0, 1, 0, 1) == OK
    assert request.add("output", IO, len(IO), 0, 1, 1, 1) == OK
    assert request.add("delay", 200) == OK
    assert request.add("output", IO, len(IO), 0, 1, 0, 0) == OK
    assert request.add("output", IO, len(IO), 0, 1, 8, 1) == OK
    assert request.content == bytes.fromhex("b100 0001 04023f80 0d04c8000000 04023e81 ff")
    full = Request(18, bytes.fromhex("b100 0001 04023f80 0d04c8000000 ff"))
    assert (full.add("output", IO, len(IO), 0, 1, 0, 0), full.content[6]) == (NO_ROOM, 0x3F)


def test_outputs_are_switched_without_their_neighbours():
    request = Request(9)
    for point, on in [(0, 1), (2, 0), (8, 255)]:
        assert request.add("output", IO, len(IO), 0, 1, point, on) == OK
    assert request.add("output", IO, len(IO), 0, 1, 16, 1) == MISSING
    assert request.add("output", IO, len(IO), 0, 0, 0, 1) == MISSING
    assert request.content == bytes.fromhex("b100 0001 04023981 ff")


def test_every_capacity_that_is_too_small_is_refused():
    statuses = [Request(size).add("block", 300, 300, DWORD_OUT, 1, bytes(256), 256) for size in range(277)]
    assert statuses == [NO_ROOM] * 275 + [OK] * 2


def test_bad_arguments_change_nothing():
    request = Request(64, bytes.fromhex("b100ff"))
    assert request.add("block", 0, 0, WORD_OUT, 0, b"abc", 3) == ARGUMENT
    assert request.add("block", 0, 0, WORD_OUT, 0x10000, b"ab", 2) == ARGUMENT
    assert request.add("module", 0, 0, 1, 0x89, b"ab", 2) == ARGUMENT
    assert request.add("module", 0, 0, 1, 0x189, b"abcd", 4) == ARGUMENT
    request.size.value = 65
    assert request.add("delay", 1) == NO_ROOM


def outcomes(records):
    """Every function's status. The helpers check that nothing is written where it should not be."""
    return {
        *(listing(layout, records, capacity=3)[0] for layout in (MODULE, STATUS, BLOCK)),
        value(records, 0, 1, BIT_OUT, 9)[0],
        Request(16).add("output", records, len(records), 0, 1, 9, 1),
        Request(len(records) + 6, records).add("delay", 1) if records else DAMAGED,
    }


def test_every_cut_is_an_error():
    for records in (DEFINITION, IO, STATUSES):
        for length in range(len(records)):
            assert outcomes(records[:length]) == {DAMAGED}, length
    assert f"cut off at offset {len(STATUSES) - 1}" in build.last_error()


@pytest.mark.parametrize("code", (1, 2, 3, 4, 5, 6, 8, 9, 0x0A, 0x0D, *range(0x10, 0x17)))
def test_a_length_past_the_end_is_an_error(code):
    for length in ("08", "fe", "ffffff"):
        assert outcomes(bytes.fromhex(f"b100 0001 {code:02x}{length} 0000 ff")) == {DAMAGED}


def test_random_damage_stays_inside_the_buffers():
    chance, seen = random.Random(0xB1), set()
    for _ in range(1500):
        records = bytearray(chance.choice([DEFINITION, IO, STATUSES]))
        for _ in range(chance.randint(1, 3)):
            records[chance.randrange(len(records))] = chance.choice([chance.randrange(0x17), 0xFE, 0xFF])
        seen |= outcomes(bytes(records))
    assert seen == {OK, DAMAGED, NO_ROOM, MISSING}


def test_null_pointers_get_a_status():
    room, size = Buffer(4096), ctypes.pointer(ctypes.c_uint32(0))
    calls = [
        ("list_modules", DEFINITION, len(DEFINITION), 2, room, 8, size),
        ("list_statuses", STATUSES, len(STATUSES), room, 8, size),
        ("list_blocks", IO, len(IO), room, 8, size),
        ("get_value", IO, len(IO), 0, 0, BIT_IN, 0, room),
        ("add_block", room, 64, size, 0, 0, BIT_OUT, 0, b"a", 1),
        ("add_output", room, 64, size, IO, len(IO), 0, 1, 0, 1),
        ("add_delay", room, 64, size, 1),
        ("add_module", room, 64, size, 0, 0, 1, 0xFE, b"abcd", 4),
        ("parse_address", b"V0", 1, room),
    ]
    for name, *arguments in calls:
        for index in (index for index, argument in enumerate(arguments) if not isinstance(argument, int)):
            with_null = [*arguments[:index], None, *arguments[index + 1 :]]
            assert getattr(lib, f"fieldio_hei_{name}")(*with_null) == ARGUMENT, (name, index)
            assert "null pointer" in build.last_error()
    assert room.untouched


def parse(address, count):
    ccm = Buffer(20)
    status = lib.fieldio_hei_parse_address(address, count, ccm)
    return status, None if ccm.untouched else struct.unpack("<5I", ccm.value)


def test_addresses_of_words_and_points():
    assert parse(b"V2000", 3) == (OK, (0x31, 0x401, 6, 16, 0))
    assert parse(b"x17", 2) == (OK, (0x32, 0x102, 2, 1, 7))
    assert parse(b"C100", 8) == (OK, (0x33, 0x189, 1, 1, 0))


@pytest.mark.parametrize(
    "address, count, cause",
    [(b"X18", 1, "octal"), (b"\xff1", 1, "not a PLC address"), (b"V0", 129, "128"), (b"T0", -1, "T377")],
)
def test_a_bad_address_is_explained(address, count, cause):
    assert parse(address, count) == (ARGUMENT, None)
    assert cause in build.last_error()
