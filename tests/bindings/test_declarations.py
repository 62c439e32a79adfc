"""Checks declarations that cannot be run here against the x86 DLL and MinGW's view of the headers.

That is all of VB6 and VB.NET, and the 32-bit Windows side of C# and Pascal.
"""

import collections
import re
import subprocess

import pytest

import api
import c_facts
import declarations
import x86_dll
from cross import X64, X86
from support import build

PRELUDE = """
#include <tuple>
#include <type_traits>
using namespace std;
// Slot 0 is the result.
template <class R, class... A> tuple<R, A...> slots(R (__cdecl *)(A...));
template <class R, class... A> true_type is_cdecl(R (__cdecl *)(A...));
false_type is_cdecl(...);
#ifndef _WIN64
template <class R, class... A> tuple<R, A...> slots(R (__stdcall *)(A...));
#endif
#define SLOT(function, n) tuple_element_t<n, decltype(slots(function))>
template <class T> constexpr size_t target_size = sizeof(conditional_t<is_void_v<T>, char, T>);
template <class T, size_t n> constexpr bool points_to = is_pointer_v<T> &&
    (is_void_v<remove_pointer_t<T>> || target_size<remove_pointer_t<T>> == n);
"""
RECORDS = {record.name: record for header in api.headers() for record in header.records}
FUNCTIONS = {function.name: function for header in api.headers() for function in header.functions}


def texts(folder):
    return [path.read_text() for path in sorted((build.ROOT / "bindings" / folder).iterdir())]


# As one text, because a Type of one module is known in all.
VB6 = "\n".join(texts("vb6"))


def slot_claim(type_, slot):
    if slot.kind == "pointer" and slot.size:
        return f"points_to<{type_}, {slot.size if isinstance(slot.size, int) else f'sizeof({slot.size})'}>"
    return {
        "pointer": f"is_pointer_v<{type_}>",
        "integer": f"is_integral_v<{type_}> && sizeof({type_}) == {slot.size}",
        "float": f"is_floating_point_v<{type_}> && sizeof({type_}) == {slot.size}",
        "word": f"!is_floating_point_v<{type_}> && sizeof({type_}) == {slot.size}",
    }[slot.kind]


def claims(declared, platform):
    """C++ that is true if the declarations are."""
    for each in declared.imports:
        slots = [each.result, *each.arguments]
        yield f"tuple_size_v<decltype(slots({each.name}))> == {len(slots)}"
        yield from (slot_claim(f"SLOT({each.name}, {number})", slot) for number, slot in enumerate(slots))
        if platform is X86:
            yield f"decltype(is_cdecl({each.name}))::value == {int(each.convention == 'cdecl')}"
    for name in RECORDS.keys() & declared.layouts.keys():
        layout = declared.layouts[name]
        yield f"sizeof({name}) == {layout.size}"
        for field in [] if RECORDS[name].is_union else RECORDS[name].fields:
            if not field.bits:
                moved = [f"{field.name[1:]}_"] if field.name.startswith("_") else []
                spellings = [*moved, field.name, f"{field.name}_"]
                offset, size = next(layout.fields[each] for each in spellings if each in layout.fields)
                yield f"offsetof({name}, {field.name}) == {offset} && sizeof({name}::{field.name}) == {size}"
    for name, (value, size) in declared.constants.items():
        if not name.endswith(("_MASK", "_SHIFT")) or name == "DT_SUBNET_MASK":
            yield f"(int{8 * size}_t){name} == {value}"


def false_claims(all_declared, platform=X86):
    lines = [f'static_assert({each}, "{each}");' for one in all_declared for each in claims(one, platform)]
    command = [platform.tool("g++"), "-std=c++17", "-fsyntax-only", f"-I{api.INCLUDE}", "-xc++", "-"]
    source = c_facts.INCLUDES + PRELUDE + "\n".join(lines)
    result = subprocess.run(command, input=source, capture_output=True, text=True)
    return re.findall(r"error: (.*)", result.stderr) or ([result.stderr] if result.returncode else [])


def stack_faults(all_declared):
    return [
        (each.dll, each.name, popped)
        for declared in all_declared
        for each in declared.imports
        if (popped := x86_dll.popped_bytes(each.dll, each.name))
        != (each.stack_bytes if each.convention == "stdcall" else 0)
    ]


def check_imports(all_declared, functions=FUNCTIONS):
    assert sorted(each.name for one in all_declared for each in one.imports) == sorted(functions)
    assert stack_faults(all_declared) == []
    assert false_claims(all_declared) == []


def check_records_and_constants(all_declared):
    assert set(RECORDS) <= {name for one in all_declared for name in one.layouts}
    values = {f"constant {name}": value for one in all_declared for name, (value, _) in one.constants.items()}
    for fact, number in c_facts.facts().items():
        if fact.startswith("constant"):
            assert values[fact] & 0xFFFF == number & 0xFFFF, fact


def test_vb6():
    declared = [declarations.vb6(VB6)]
    check_imports(declared, [name for name, each in FUNCTIONS.items() if each.convention == "stdcall"])
    check_records_and_constants(declared)


def test_vb6_constants_have_the_type_of_what_they_meet():
    constants = declarations.vb6(VB6).constants
    assert constants["HEIE_TIMEOUT"] == (32774, 4)
    assert constants["DCON_CANNOT_OPEN"] == (-3, 2)
    assert constants["DT_LINK_MONITOR"] == (-32762, 2)


def test_vbnet():
    declared = [declarations.vbnet(text, 4) for text in texts("vbnet")]
    check_imports(declared)
    check_records_and_constants(declared)


def test_vbnet_in_a_64_bit_process():
    assert false_claims([declarations.vbnet(text, 8) for text in texts("vbnet")], X64) == []


def test_csharp():
    check_imports([declarations.csharp(text) for text in texts("csharp")])


def test_pascal():
    check_imports([declarations.pascal(text) for text in texts("pascal")])


def test_the_checks_catch_mistakes():
    text = VB6
    for right, wrong in [
        ("ByVal Host_Port As Integer", "ByVal Host_Port As Long"),
        ("ByRef pNumDevices As Integer", "ByRef pNumDevices As Long"),
        ("dwParam(0 To 3) As Byte", "dwParam As Long"),
        ("Long = &H8006&", "Long = &H8006"),
        ("ByVal fA As Single", "ByVal fA As Double"),
        ('Open_Com Lib "UART.dll"', 'Open_Com Lib "I7000.dll"'),
    ]:
        assert right in text
        text = text.replace(right, wrong)
    spoilt = [declarations.vb6(text)]
    found = "\n".join(false_claims(spoilt))
    for name in ("EMD8216_initial, 3", "PASCAL_HEIQueryDevices, 3", "HEIDevice, dwParam", "HEIE_TIMEOUT"):
        assert name in found
    assert stack_faults(spoilt) == [("I7000.dll", "Float_Sub_2", 8), ("I7000.dll", "Open_Com", None)]


@pytest.mark.parametrize("path", sorted(build.ROOT.glob("bindings/vb6/*")), ids=lambda path: path.name)
def test_vb6_files_keep_its_limits(path):
    text = path.read_bytes().decode("ascii")
    assert text.startswith(f'Attribute VB_Name = "{path.stem}"\r\n') and len(path.stem) <= 31
    assert not re.search(r"(?<!\r)\n|[^\n]{1023}|( _\r\n[^\n]*){25}", text)
    assert not re.search(r"'.* _\r\n", text), "a comment would swallow the next line"
    code = declarations.basic_statements(text.replace("\r", ""))
    assert not re.search(r"\b_\w", re.sub(r'".*?"', "", code)), "a name must start with a letter"
    assert not re.search(r"(?s)End Function.*\b(Declare|Type|Public Const)\b", code)


@pytest.mark.parametrize("folder", ["vb6", "vbnet"])
def test_no_two_names_in_a_scope_differ_only_in_case(folder):
    code = declarations.basic_statements("\n".join(texts(folder)))
    public = r'(?:Public (?:Declare |Delegate )?(?:Const|Function|Type|Structure|Module) |VB_Name = ")'
    scopes = [re.findall(public + r"(?!As )(\w+)", code)]
    scopes += [re.findall(r"(?:Function|ByVal|ByRef) (\w+)", line) for line in code.splitlines()]
    for body in re.findall(r"(?s)Public (?:Type|Structure) \w+\n(.*?)(?:End Type|Shared)", code):
        scopes.append(re.findall(r"(\w+)(?:\(0 To \d+\))? As ", body))
    assert len(scopes[0]) > 700
    for scope in scopes:
        counts = collections.Counter(name.lower() for name in scope)
        assert [name for name, count in counts.items() if count > 1] == []
        assert not {"on", "error", "end", "true", "false", "string"} & set(counts), scope
