"""One module for each header, and what C leaves unsaid: what each pointer parameter stands for."""

from __future__ import annotations

import enum
import re
from dataclasses import dataclass

import api
import dlls
from cross import X86

BYTE = api.Scalar("uint8", 1)
VOID = api.Scalar("void", 0)
CHAR = api.Scalar("char", 1)

# A header's module name, where it is not the header's own name.
NAMES = {"hei": "HEI", "hei_pas": "HEI_PAS", "fieldio": "FieldioApi", "fieldio_hei": "FieldioHei"}
VENDOR_DLLS = {each.header: f"{each.name}.dll" for each in dlls.forwarders(X86)}

# Each of these matches "function.parameter".
# Arrays that neither a `[N]`, a `const` nor a following size gives away.
ARRAYS = re.compile(
    r"\w+\.(wBuf|fBuf|pDevices|MemRefs|ap?[A-Z]\w+)|\w*HEIE[Nn]um\w+\.(pBuffer|pData)|ModbusGetCRC16\.CRC"
    r"|fieldio_(read_many|get_many|get_list)\.(values|statuses)|L8000_read_counters\.counts"
    r"|DCON_Read_AI_ALL\.[fi]Value"
)
SIZES = {"capacity", "stride", "count", "length", "reply_length"}
# `char *` that is not text.
BINARY = re.compile(r"(\w+_Binary|ReadComn|ModbusGetCRC16)\.\w+|\w+\.(\w+_BitValue|sUserString)")
# `char *` that is only read.
INPUT_TEXT = re.compile(r"WPLC\w+\.pName")
# Usually null, and used after the call returns or never, so a reference that the runtime pins would be wrong.
ADDRESSES = re.compile(r"\w+\.(pSourceAddress|context)")
# `void *` only so that fieldio_hei.h need not include hei.h.
HEI_DEVICES = re.compile(r"fieldio_hei_\w+\.device")


class Kind(enum.Enum):
    VALUE = enum.auto()
    # A pointer to one value.
    ONE = enum.auto()
    ARRAY = enum.auto()
    # Bytes that may be a struct.
    MEMORY = enum.auto()
    TEXT = enum.auto()
    TEXT_BUFFER = enum.auto()
    # An array of pointers to text.
    TEXTS = enum.auto()
    ADDRESS = enum.auto()
    CALLBACK = enum.auto()


@dataclass(frozen=True)
class Argument:
    name: str
    kind: Kind
    # The value's type, or the type pointed to. For a callback, its typedef.
    type: api.Type
    const: bool = False
    length: int | None = None


@dataclass(frozen=True)
class Function:
    name: str
    result: api.Type
    arguments: list[Argument]
    convention: str
    comment: str

    @property
    def returns_text(self) -> bool:
        return isinstance(self.result, api.Pointer) and self.result.target == CHAR


@dataclass(frozen=True)
class Module:
    name: str
    header: api.Header
    dll: str
    comment: str
    functions: list[Function]
    callbacks: list[Function]

    @property
    def stem(self) -> str:
        return self.header.name.removesuffix(".h")

    def borrowed_records(self) -> list[str]:
        """The records of hei.h that the functions take, if this is another header."""
        types = [argument.type for function in self.functions for argument in function.arguments]
        own = {record.name for record in self.header.records}
        names = {each.name for each in types if isinstance(each, api.Record)} - own
        if not names <= {record.name for record in api.header("hei.h").records}:
            raise ValueError(f"{self.header.name} uses records of a header other than hei.h: {names}")
        return sorted(names)


def modules() -> list[Module]:
    return [_module(header) for header in api.headers()]


def _module(header: api.Header) -> Module:
    stem = header.name.removesuffix(".h")
    opening = (api.INCLUDE / header.name).read_text().split("*/")[0].removeprefix("/*")
    comment = re.sub(r"^ (\* ?|  )?", "", opening, flags=re.MULTILINE).strip()
    comment += f"\n\nGenerated from {header.name} by `make bindings`; do not edit."
    callbacks = []
    for alias in header.aliases:
        if callback := callback_of(alias):
            # The library owns what a callback's pointers lead to, and any of them may be null.
            arguments = [
                Argument(each.name, Kind.ADDRESS, type_.target)
                if isinstance(type_ := api.resolved(each.type), api.Pointer)
                else Argument(each.name, Kind.VALUE, type_)
                for each in callback.parameters
            ]
            callbacks.append(
                Function(alias.name, callback.result, arguments, callback.convention, alias.comment)
            )
    functions = [_function(function) for function in header.functions]
    dll = VENDOR_DLLS.get(header.name, "fieldio.dll")
    return Module(NAMES.get(stem, stem), header, dll, comment, functions, callbacks)


def callback_of(type_: api.Type) -> api.Callback | None:
    type_ = api.resolved(type_)
    return type_.target if isinstance(type_, api.Pointer) and isinstance(type_.target, api.Callback) else None


def _function(function: api.Function) -> Function:
    followers = [*function.parameters[1:], None]
    arguments = [_argument(function.name, *pair) for pair in zip(function.parameters, followers)]
    lengths = [f"{each.name} has {each.length}" for each in arguments if each.length]
    comment = function.comment + (f"\nElements: {', '.join(lengths)}." if lengths else "")
    return Function(function.name, api.resolved(function.result), arguments, function.convention, comment)


def _argument(function: str, parameter: api.Parameter, follower: api.Parameter | None) -> Argument:
    name, pointer = parameter.name, api.resolved(parameter.type)
    if callback_of(pointer):
        return Argument(name, Kind.CALLBACK, parameter.type)
    if not isinstance(pointer, api.Pointer):
        return Argument(name, Kind.VALUE, pointer)

    key, target = f"{function}.{name}", api.resolved(pointer.target)
    is_sized = follower and follower.name in SIZES and isinstance(api.resolved(follower.type), api.Scalar)
    if ADDRESSES.fullmatch(key):
        kind = Kind.ADDRESS
    elif HEI_DEVICES.fullmatch(key):
        kind, target = Kind.ONE, next(r for r in api.header("hei.h").records if r.name == "HEIDevice")
    elif target == VOID or (isinstance(pointer.target, api.Alias) and pointer.target.name == "BYTE"):
        kind, target = Kind.MEMORY, BYTE
    elif target == CHAR and BINARY.fullmatch(key):
        kind, target = Kind.ARRAY, BYTE
    elif target == CHAR:
        kind = Kind.TEXT if pointer.const or INPUT_TEXT.fullmatch(key) else Kind.TEXT_BUFFER
    elif isinstance(target, api.Pointer) and target.const and target.target == CHAR:
        kind = Kind.TEXTS
    elif pointer.length or pointer.const or is_sized or ARRAYS.fullmatch(key):
        kind = Kind.ARRAY
    else:
        kind = Kind.ONE
    return Argument(name, kind, target, pointer.const, pointer.length)
