"""L8000.h for the tests, and frames built without the library."""

import ctypes
import re

from support import build
from support.library import PATIENT_MS, check, lib

HEADER = (build.ROOT / "include" / "L8000.h").read_text()
CONSTANTS = {name: int(value) for name, value in re.findall(r"#define L8000_(\w+) (\d+)", HEADER)}
PROTOTYPES = {
    name: [parameter.strip() for parameter in parameters.split(",")]
    for name, parameters in re.findall(r"^int32_t FIELDIO_STDCALL L8000_(\w+)\((.*)\);", HEADER, re.MULTILINE)
}
TYPES = {"uint8_t": ctypes.c_uint8, "uint32_t": ctypes.c_uint32, "int32_t": ctypes.c_int32}
ASCII, CHECKSUM, RTU = 0, 1, 2
# For a reply that is not expected.
HASTY_MS = 30


def export(name):
    return getattr(lib, f"L8000_{name}")


def call(name, *inputs):
    """Calls L8000_name with these inputs, and returns its outputs: none, one or a tuple."""
    inputs, arguments, outputs = list(inputs), [], []
    for parameter in PROTOTYPES[name]:
        kind = parameter.split()[0]
        if kind == "const":
            text = inputs.pop(0)
            arguments.append(text and text.encode("latin-1"))
        elif kind == "char":
            outputs.append(ctypes.create_string_buffer(b"\x5a" * 15))
            arguments.append(outputs[-1])
        elif "*" in parameter:
            outputs.append(TYPES[kind](0x5A))
            arguments.append(ctypes.byref(outputs[-1]))
        else:
            arguments.append(TYPES[kind](16 if parameter.endswith(" capacity") else inputs.pop(0)))
    assert not inputs
    untouched = [output.value for output in outputs]
    status = export(name)(*arguments)
    values = [output.value for output in outputs]
    assert status == 0 or values == untouched, "an output was written by a call that failed"
    check(status)
    values = [value.decode() if isinstance(value, bytes) else value for value in values]
    return tuple(values) if len(values) > 1 else next(iter(values), None)


def open_bus(stack, port, timeout_ms=PATIENT_MS, baud=9600):
    """Opens a bus until `stack` ends."""
    bus = call("open", port, baud, timeout_ms)
    stack.callback(export("close"), bus)
    return bus


def raw(bus, protocol, request):
    reply, length = ctypes.create_string_buffer(CONSTANTS["RAW_SIZE"]), ctypes.c_uint32()
    check(export("raw")(bus, protocol, request, len(request), reply, len(reply), ctypes.byref(length)))
    return reply.raw[: length.value]


def read_counters(module, first, length):
    counts = (ctypes.c_uint32 * length)()
    check(export("read_counters")(module, first, length, counts))
    return list(counts)


def line(text, protocol=ASCII):
    checksum = f"{sum(text.encode()) % 256:02X}" if protocol == CHECKSUM else ""
    return f"{text}{checksum}\r".encode()


def rtu(hex_text):
    data, crc = bytes.fromhex(hex_text), 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return data + crc.to_bytes(2, "little")


# An L-8053 at address 1 whose inputs are 0x3A7C: the request, and the reply.
READS = {
    ASCII: (line("$016"), line("!3A7C00")),
    CHECKSUM: (line("$016", CHECKSUM), line("!3A7C00", CHECKSUM)),
    RTU: (rtu("01 01 0020 0010"), rtu("01 01 02 7C3A")),
}
