"""Reads declarations back from their text, by each language's own rules and without the generator."""

import re
from dataclasses import dataclass, field

VB6_SIZES = {"Byte": 1, "Integer": 2, "Long": 4, "Single": 4, "Double": 8}
VBNET_SIZES = dict(Byte=1, SByte=1, Short=2, UShort=2, Integer=4, UInteger=4, Long=8, Single=4, Double=8)
CSHARP_SIZES = dict(byte=1, sbyte=1, short=2, ushort=2, int=4, uint=4, long=8, float=4, double=8)
PASCAL_SIZES = dict(Byte=1, AnsiChar=1, SmallInt=2, Word=2, Integer=4, Cardinal=4, Single=4, Double=8)
FLOATS = {"Single", "Double", "float", "double"}


@dataclass
class Slot:
    """An argument or result. `kind` is integer, float, pointer, or word: 32 bits that may be an address."""

    kind: str
    # For a pointer, the size of what it points to, a C type's name, or None for any.
    size: object = None


@dataclass
class Import:
    name: str
    dll: str
    convention: str
    result: Slot
    arguments: list

    @property
    def stack_bytes(self):
        return sum(8 if each.kind != "pointer" and each.size == 8 else 4 for each in self.arguments)


@dataclass
class Layout:
    size: int = 0
    alignment: int = 1
    # By name: the offset and the size.
    fields: dict = field(default_factory=dict)

    def add(self, name, size, alignment=1):
        offset = -(-self.size // alignment) * alignment
        self.fields[name] = (offset, size)
        self.size, self.alignment = offset + size, max(self.alignment, alignment)


@dataclass
class Declared:
    imports: list = field(default_factory=list)
    layouts: dict = field(default_factory=dict)
    # By name: the value, and the size of its type.
    constants: dict = field(default_factory=dict)


def basic_statements(text):
    """Without comments and continuations."""
    return re.sub(r" _\n\s*", " ", re.sub(r"'.*", "", text))


def _split(arguments, separator=","):
    return [each.strip() for each in arguments.split(separator) if each.strip()]


def _value(name, sizes):
    """IntPtr, delegates and strings are all pointers."""
    return Slot("float" if name in FLOATS else "integer", sizes[name]) if name in sizes else Slot("pointer")


def _reference(name, sizes):
    untyped = {"Any": None, "IntPtr": "void *", "Pointer": "void *", "PAnsiChar": "char *"}
    return Slot("pointer", {**sizes, **untyped}.get(name, name))


def _basic_constants(text, sizes):
    constants = {}
    for name, type_, number in re.findall(r"Public Const (\w+) As (\w+) = ([&\d]\S*)", text):
        value = int(number.strip("&H"), 16) if number.startswith("&H") else int(number)
        # In Visual Basic 6, four hexadecimal digits without a final & are a 16-bit Integer.
        if sizes is VB6_SIZES and re.fullmatch(r"&H[89A-F]...", number):
            value -= 0x10000
        constants[name] = (value, sizes[type_])
    return constants


def vb6(text):
    text = basic_statements(text)
    declared = Declared(constants=_basic_constants(text, VB6_SIZES))
    for name, body in re.findall(r"Public Type (\w+)\n(.*?)End Type", text, re.DOTALL):
        layout = Layout()
        for line in _split(body, "\n"):
            member, last, type_ = re.fullmatch(r"(\w+)(?:\(0 To (\d+)\))? As (\w+)", line).groups()
            inner = declared.layouts.get(type_) or Layout(VB6_SIZES[type_], min(VB6_SIZES[type_], 4))
            layout.add(member, inner.size * (int(last or 0) + 1), inner.alignment)
        layout.size += -layout.size % layout.alignment
        declared.layouts[name] = layout

    def value(type_):
        special = {"Long": Slot("word", 4), "String": Slot("pointer", 1)}
        return special.get(type_) or Slot("float" if type_ in FLOATS else "integer", VB6_SIZES[type_])

    pattern = r'Declare Function (\w+) Lib "([^"]+)"(?: Alias "(\w+)")? \((.*)\) As (\w+)'
    for name, dll, alias, arguments, result in re.findall(pattern, text):
        if dll != "kernel32":
            parts = [re.fullmatch(r"By(Val|Ref) \w+ As (\w+)", each).groups() for each in _split(arguments)]
            slots = [value(type_) if by == "Val" else _reference(type_, VB6_SIZES) for by, type_ in parts]
            declared.imports.append(Import(alias or name, dll, "stdcall", value(result), slots))
    return declared


def _dotnet_import(before, attribute, name, result, slots):
    """The last `Library` before it is the one that holds without FIELDIO_PORTABLE."""
    dll = re.findall(r'Library (?:As String )?= "(.*?)(?:\.dll)?"', before)[-1] + ".dll"
    convention = re.search(r"CallingConvention\.(\w+)", attribute)[1].lower()
    entry = re.search(r'EntryPoint\W+"(\w+)"', attribute)
    return Import(entry[1] if entry else name, dll, convention, result, slots)


def _dotnet_slot(type_, is_reference, sizes):
    if type_.lower() in ("string", "stringbuilder"):
        return Slot("pointer", "char *" if is_reference else 1)
    return _reference(type_, sizes) if is_reference else _value(type_, sizes)


def vbnet(text, pointer_size):
    text = basic_statements(text).replace("<[In](), Out()> ", "")
    declared = Declared(constants=_basic_constants(text, VBNET_SIZES))
    sizes = {**VBNET_SIZES, "IntPtr": pointer_size, "String": 1}
    structure = r"Sequential, Pack:=1, CharSet:=CharSet.Ansi\)> Public Structure (\w+)(.*?)Public Shared"
    for name, body in re.findall(structure, text, re.DOTALL):
        declared.layouts[name] = layout = Layout()
        for line in _split(body, "\n"):
            pattern = r"(?:<MarshalAs\(\S+ SizeConst:=(\d+)\)> )?Public (\w+) As (\w+)(?:\(\))?"
            count, member, type_ = re.fullmatch(pattern, line).groups()
            layout.add(member, sizes[type_] * int(count or 1))
        sizes[name] = layout.size
    for found in re.finditer(r"<DllImport(.*?)> \w+ Function (\w+)\((.*)\) As (\w+)", text):
        parts = [re.fullmatch(r"By(Val|Ref) \w+ As (\w+)(\(\))?", each).groups() for each in _split(found[3])]
        slots = [_dotnet_slot(type_, by == "Ref" or array, VBNET_SIZES) for by, type_, array in parts]
        result = _value(found[4], VBNET_SIZES)
        declared.imports.append(_dotnet_import(text[: found.start()], found[1], found[2], result, slots))
    return declared


def csharp(text):
    """Only the imports: mono measures the rest."""
    text = re.sub(r"//.*", "", text).replace("[In, Out] ", "")
    declared = Declared()
    for found in re.finditer(r"\[DllImport([^\]]*)\]\s+\w+ static extern (\w+) (\w+)\(([^)]*)\)", text):
        parts = [re.fullmatch(r"(ref )?(\w+)(\[\])? \w+", each).groups() for each in _split(found[4])]
        slots = [_dotnet_slot(type_, ref or array, CSHARP_SIZES) for ref, type_, array in parts]
        result = _value(found[2], CSHARP_SIZES)
        declared.imports.append(_dotnet_import(text[: found.start()], found[1], found[3], result, slots))
    return declared


def pascal(text):
    """Only the imports, as on Windows: fpc measures the rest."""
    text = re.sub(r"\{\$IFDEF MSWINDOWS\}(.*?)\{\$ELSE\}.*?\{\$ENDIF\}", r"\1", re.sub(r"//.*", "", text))
    dlls = dict(re.findall(r"(\w+Library) = '(.*)'", text))

    def slot(var, type_):
        if var:
            return _reference(type_.removeprefix("T"), PASCAL_SIZES)
        is_typed_pointer = type_.startswith("P") and type_ != "Pointer"
        return _reference(type_[1:], PASCAL_SIZES) if is_typed_pointer else _value(type_, PASCAL_SIZES)

    declared = Declared()
    pattern = r"function \w+(?:\(([^)]*)\))?: (\w+);\s+(\w+); external (\w+) name '(\w+)'"
    for arguments, result, convention, library, name in re.findall(pattern, text):
        slots = [slot(*re.fullmatch(r"(var )?\w+: (\w+)", each).groups()) for each in _split(arguments, ";")]
        declared.imports.append(Import(name, dlls[library], convention, slot(None, result), slots))
    return declared
