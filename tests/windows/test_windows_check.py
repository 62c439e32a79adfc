"""`fieldio check` on the kinds of program and vendor DLL that plants have."""

import random
import struct

import pytest

import api
import dlls
from cross import X64, X86
from support.old_folder import OldFolder, check, exports, swap, tool

ABSENT = "EMD8216_write_mac"
LOOK_UP = {"kernel32.dll": ["GetProcAddress"]}


@pytest.fixture
def folder(tmp_path):
    return OldFolder(tmp_path)


def strings(*texts, kind="asciz"):
    return ".section .rdata\n" + "".join(f'.long 0\n.{kind} "{text}"\n' for text in texts)


@pytest.mark.parametrize("forwarder", dlls.forwarders(X86), ids=str)
def test_the_tool_knows_each_export_and_its_size_as_the_headers_have_them(folder, forwarder):
    pops = {each.name: api.popped_bytes(each) for each in forwarder.functions()}
    file = f"{forwarder.name}.dll"
    folder.link(file, functions={name: f"ret {size}" for name, size in pops.items()})
    answer = check(folder.link("a.exe", LOOK_UP, strings(file, *pops)))
    assert answer["plan"] == [f"{file} replace"] and answer["runs"]
    assert set(answer["dlls"][0]["needs"]) == set(pops)
    assert "Cannot tell" not in answer["words"]
    assert swap(folder.path, "--yes").returncode == 0, "each is found in the built DLLs"


@pytest.mark.parametrize("platform", [X86, X64], ids=str)
@pytest.mark.parametrize("delayed", [False, True], ids=["imports", "delay imports"])
def test_imports(folder, platform, delayed):
    options = {"platform": platform, "delayed": delayed}
    folder.vendor("EMD8216", {ABSENT: "ret 8"}, "emd8216.DLL", platform=platform, ordinals={ABSENT: 7})
    good = folder.link("good.exe", {"Emd8216.dll": ["EMD8216_close", 2000]}, **options)
    bad = folder.link("bad.exe", {"EMD8216.dll": ["EMD8216_close", 7, 8]}, **options)
    before = folder.snapshot()
    answer = check(good)
    assert (answer["runs"], answer["width"], answer["plan"]) == (True, platform.name, ["emd8216.DLL replace"])
    assert answer["dlls"][0]["needs"] == ["EMD8216_close", "EMD8216_initial"]
    assert "bad.exe uses EMD8216.dll too, and will NOT run" in answer["words"]
    assert check(bad)["plan"] == check(folder.path)["plan"] == [f"emd8216.DLL replace #8 {ABSENT}"]
    assert not check(bad)["runs"] and folder.snapshot() == before


@pytest.mark.parametrize("attributes, pointer", [(1, ".rva"), (0, ".long")], ids=["MSVC", "Visual C++ 6"])
def test_delay_imports_that_the_header_lists(folder, attributes, pointer):
    table = f"""
        .section .didat
        .long {attributes}; {pointer} dll, names, names, names; .long 1, 0, 0; .fill 8, 4, 0
        names: {pointer} name; .long 0
        dll: .asciz "EMD8216.dll"
        name: .short 0; .asciz "{ABSENT}"
    """
    program = folder.link("a.exe", code=table)
    image = bytearray(program.read_bytes())
    (address,) = struct.unpack_from("<I", image, image.index(b".didat") + 12)
    struct.pack_into("<II", image, image.index(b"PE\0\0") + 120 + 13 * 8, address, 64)
    program.write_bytes(image)
    (dll,) = check(program)["dlls"]
    assert dll["missing"] == [ABSENT] and "by delay import" in dll["reason"]


def test_borland_s_imports_have_no_name_list_and_its_sections_no_virtual_size(folder):
    program = folder.link("a.exe", {"uart.dll": ["Open_Com"]})
    image = bytearray(program.read_bytes())
    section = image.index(b".idata")
    struct.pack_into("<I", image, section + 8, 0)
    struct.pack_into("<I", image, struct.unpack_from("<I", image, section + 20)[0], 0)
    program.write_bytes(image)
    assert check(program)["dlls"][0]["needs"] == ["Open_Com"]


def test_dlls_are_followed_through_each_other_and_in_circles(folder):
    folder.link("Inner.DLL", {"EMD8216.dll": [ABSENT], "outer.dll": ["g"]}, functions={"f": "ret"})
    folder.link("outer.dll", {"inner.dll": ["f"]}, functions={"g": "ret"})
    for program in (
        folder.link("imports.exe", {"OUTER.dll": ["g"]}),
        folder.link("loads.exe", code=strings("outer.dll")),
    ):
        assert check(program)["plan"] == [f"EMD8216.dll replace {ABSENT}"]


def test_visual_basic_declares(folder):
    records = """
        .p2align 2; .long dll, one, 0x40000, 0;  .long dll, two, 0x40000, 0;  .long dll, 0, 0x20002, 0
        dll: .asciz "hei_pas"; one: .asciz "PASCAL_HEIOpen"; two: .asciz "PASCAL_Unheard"
    """
    (dll,) = check(folder.link("a.exe", {"MSVBVM60.DLL": ["DllFunctionCall"]}, records))["dlls"]
    assert dll["needs"] == ["PASCAL_HEIClose", "PASCAL_HEIOpen", "PASCAL_Unheard"]
    assert dll["missing"] == ["PASCAL_Unheard"] and "by Declare" in dll["reason"]


@pytest.mark.parametrize(
    "target, vendor, width",
    [
        ("x86", None, "x86"),
        ("anycpu32bitpreferred", None, "x86"),
        ("x64", None, "x64"),
        ("anycpu", None, "x64"),
        ("anycpu", X64, "x64"),
        ("anycpu", X86, "x86"),
    ],
)
def test_dotnet_width(folder, target, vendor, width):
    if vendor:
        folder.vendor("EMD8216", platform=vendor)
    answer = check(folder.csharp("a.exe", [('"emd8216"', "EMD8216_close")], f"-platform:{target}"))
    assert (answer["runs"], answer["width"], answer["plan"]) == (True, width, ["EMD8216.dll replace"])
    assert ("AnyCPU" in answer["words"]) == (target == "anycpu")


def test_dotnet_entry_points_in_a_library_large_enough_for_wide_indexes(folder):
    folder.vendor("EMD8216", ordinals={"EMD8216_port_read": 9})
    declarations = [
        ('"EMD8216.dll", EntryPoint="#9"', "Read"),
        (r'@"C:\drivers\EMD8216.dll", EntryPoint="EMD8216_close"', "EMD8216_dll_version_read"),
        ('"EMD8216.dll"', ABSENT),
        *(('"other.dll"', f"a_function_with_a_long_name_{number}") for number in range(2500)),
    ]
    folder.csharp("Io.dll", declarations)
    answer = check(folder.csharp("a.exe", [], "-r:Io.dll", "-platform:x86", code="Io.Read();"))
    assert answer["dlls"][0]["needs"] == ["EMD8216_close", "EMD8216_port_read", ABSENT]
    assert answer["plan"] == [f"EMD8216.dll replace {ABSENT}"]
    assert r"asks for C:\drivers\EMD8216.dll" in answer["words"]


@pytest.mark.parametrize("kind", ["asciz", "string16"])
def test_names_looked_up_at_run_time(folder, kind):
    folder.vendor("EMD8216", {ABSENT: "ret 8"})

    def looking_up(*texts):
        return check(folder.link("a.exe", LOOK_UP, strings(*texts, kind=kind)))

    seen = looking_up("EMD8216.dll", "EMD8216_close")
    assert seen["runs"] and "Seen as text: EMD8216_close. Cannot see" in seen["words"]
    assert looking_up(ABSENT)["plan"] == [f"EMD8216.dll replace {ABSENT}"]
    for unseen in (looking_up("EMD8216.dll", "EMD8216_%s"), looking_up()):
        assert unseen["runs"] and unseen["plan"] == ["EMD8216.dll replace"]
        assert "Cannot see" in unseen["words"] and f"fail if it asks for {ABSENT}" in unseen["words"]


def test_a_program_that_uses_none_of_the_dlls(folder):
    folder.vendor("UART")
    program = folder.link("a.exe", {"user32.dll": ["MessageBoxA"]})
    assert check(program)["plan"] == []
    assert "uses none of the DLLs" in tool("check", program).stdout


DELPHI_FINALLY = (
    "mov fs:[eax], edx; push offset 2f; 1: call start; ret; jmp start; jmp 1b; 2: pop ebp; ret %d"
)


@pytest.mark.parametrize(
    "code",
    [
        "ret %d",
        "jmp 1f; int3; ret; 1: ret %d",
        "mov eax, 0xC3C3C3C3; test eax, eax; jz 1f; call start; 1: ret %d",
        "jz 1f; call start; int3; ret; 1: ret %d",
        "ja 1f; jmp [start + eax * 4]; 1: ret %d",
        "call start; nop; leave; ret %d",
        DELPHI_FINALLY,
    ],
    ids=["plain", "thunk", "branches", "no return", "switch", "unoptimised", "Delphi"],
)
def test_the_bytes_that_a_function_pops_are_read_from_its_code(folder, code):
    program = folder.link("a.exe", {"UART.dll": ["Send_Cmd"]})
    folder.vendor("UART", {"Send_Cmd": code % 12})
    assert check(program)["runs"] and "Cannot tell" not in check(program)["words"]
    folder.vendor("UART", {"Send_Cmd": code % 16})
    assert not check(program)["runs"] and "Send_Cmd pops 16 bytes and ours 12" in check(program)["words"]


@pytest.mark.parametrize(
    "code", ["jmp [start]", "jmp eax", "push eax; ret", "jz 1f; ret; 1: ret 16", "1: jmp 1b"]
)
def test_code_that_does_not_tell_is_no_failure(folder, code):
    folder.vendor("UART", {"Send_Cmd": code})
    answer = check(folder.link("a.exe", {"UART.dll": ["Send_Cmd"]}))
    assert answer["runs"] and "Cannot tell" in answer["words"] and ": Send_Cmd." in answer["words"]


def test_encrypted_code_is_no_failure(folder):
    noise = random.Random(1)
    scrambled = {name: ".byte " + ",".join(map(str, noise.randbytes(64))) for name in exports("hei32_3")}
    folder.vendor("hei32_3", {**scrambled, "HEIOpen": "ret 4"})
    answer = check(folder.link("a.exe", {"hei32_3.dll": ["HEIOpen"]}))
    assert answer["runs"] and "Cannot tell" in answer["words"]


@pytest.mark.parametrize(
    "name, changes, symbol, words",
    [
        ("EMD8216", dict.fromkeys(exports("EMD8216"), "ret"), "EMD8216_close", "a cdecl build"),
        ("hei32_3", {"HEIOpen": "ret 4"}, "HEIOpen", "a stdcall build"),
        ("UART", {"Send_Cmd": "jmp eax", "Send_Str": "ret 12"}, "Send_Cmd", "the older build"),
        ("UART", {}, "_Send_Cmd@16", "the older build"),
    ],
)
def test_other_builds_fail(folder, name, changes, symbol, words):
    folder.vendor(name, changes)
    answer = check(folder.link("a.exe", {f"{name}.dll": [symbol]}))
    assert not answer["runs"] and words in answer["words"]


def test_without_the_vendor_s_dll_only_ordinals_that_never_move_are_known(folder):
    answer = check(folder.link("a.exe", {"UART.dll": [7], "hei32_3.dll": [7], "EMD8216.dll": [7]}))
    assert answer["plan"] == ["EMD8216.dll replace #7", "hei32_3.dll replace #7", "UART.dll replace"]


@pytest.mark.parametrize(
    "wanted, from_uart, plan",
    [
        ("DigitalOut", 7, ["I7000.dll replace", "DCON_PC.dll replace", "UART.dll replace"]),
        ("OnlyTheirs", 7, ["I7000.dll keep", "DCON_PC.dll keep", "UART.dll replace"]),
        ("OnlyTheirs", "Unheard", ["I7000.dll keep", "DCON_PC.dll keep", "UART.dll replace Unheard"]),
        ("Unheard", 7, ["I7000.dll replace Unheard", "DCON_PC.dll replace", "UART.dll replace"]),
    ],
)
def test_dcon_s_upper_dlls_stay_if_they_have_more(folder, wanted, from_uart, plan):
    folder.vendor("UART")
    folder.vendor("I7000", {"OnlyTheirs": "ret 16"}, imports={"Uart.dll": [from_uart]})
    folder.vendor("DCON_PC", imports={"Uart.dll": [7]})
    answer = check(folder.link("a.exe", {"I7000.dll": [wanted], "DCON_PC.dll": ["DCON_Write_DO"]}))
    assert answer["plan"] == plan and answer["runs"] == ("Unheard" not in (wanted, from_uart))


def test_a_packed_program_keeps_the_upper_dlls_and_says_why(folder):
    folder.vendor("UART")
    folder.vendor("I7000", {"OnlyTheirs": "ret 16"}, imports={"Uart.dll": [7]})
    answer = check(folder.link("a.exe", {"I7000.dll": ["DigitalOut"]}, ".section UPX1\n.long 1"))
    assert answer["plan"] == ["I7000.dll keep", "UART.dll replace"] and "a.exe is packed" in answer["words"]


@pytest.mark.parametrize("other", ["b.exe", "plug-in.dll", "io.drv"])
def test_an_upper_dll_is_kept_for_any_file_of_the_folder_that_needs_it(folder, other):
    folder.vendor("UART")
    folder.vendor("I7000", {"OnlyTheirs": "ret 16"}, imports={"Uart.dll": [7]})
    folder.link(other, {"I7000.dll": ["OnlyTheirs"]}, functions=None if other == "b.exe" else {"f": "ret"})
    answer = check(folder.link("a.exe", {"I7000.dll": ["DigitalOut"]}))
    assert answer["plan"] == ["I7000.dll keep", "UART.dll replace"] and answer["runs"]


def test_a_launcher_is_told_which_program_uses_the_dll(folder):
    folder.vendor("UART")
    folder.link("tool.exe", {"UART.dll": ["Open_Com"]})
    assert "tool.exe uses it" in check(folder.link("launch.exe"))["words"]


def test_a_swapped_program_is_not_broken_for_one_of_the_other_width(folder):
    folder.vendor("EMD8216")
    folder.vendor("EMD8216", file="EMD8216_64.dll", platform=X64)
    narrow = folder.link("a.exe", {"EMD8216.dll": ["EMD8216_close"]})
    wide = folder.link("b.exe", {"EMD8216_64.dll": ["EMD8216_close"]}, platform=X64)
    assert swap(narrow, "--yes").returncode == 0
    before = folder.snapshot()
    assert swap(wide, "--yes", platform=X64).returncode == 1 and folder.snapshot() == before
    assert "a.exe is x86 and is swapped already" in check(wide)["words"]


def test_a_folder_is_as_wide_as_the_programs_that_use_the_dlls(folder):
    folder.link("a.exe", {"EMD8216.dll": ["EMD8216_close"]})
    folder.link("setup.exe", platform=X64)
    (folder / "unwise.exe").write_bytes(b"MZ".ljust(0x3C, b"\0") + struct.pack("<I", 64) + b"NE")
    assert (check(folder.path)["runs"], check(folder.path)["width"]) == (True, "x86")
    folder.link("b.exe", {"EMD8216.dll": ["EMD8216_close"]}, platform=X64)
    assert "a.exe is x86 and b.exe is x64" in check(folder.path)["words"]


@pytest.mark.parametrize("victim", ["a.exe", "helper.dll", "UART.dll"])
def test_a_cut_or_damaged_file_is_named(folder, victim):
    folder.vendor("UART")
    folder.link("helper.dll", {"UART.dll": ["Open_Com"]}, functions={"f": "ret"})
    program = folder.link("a.exe", {"helper.dll": ["f"]})
    whole = (folder / victim).read_bytes()
    for spoilt in [whole[:size] for size in (0, 1, 63, 130, 300, 1030, len(whole) - 1)] + [b"text" * 99]:
        (folder / victim).write_bytes(spoilt)
        result = tool("check", program)
        assert result.returncode == 1 and f"{victim} is " in result.stderr, len(spoilt)
        assert not check(folder.path)["runs"]


def test_a_wrong_path_or_an_empty_folder(folder):
    assert "no program or folder" in check(folder / "a.exe")["words"]
    assert "holds no Windows program" in check(folder.path)["words"]
