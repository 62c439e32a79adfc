"""Builds the arguments of a recorded HEI call."""

import ctypes

from support.hei_api import Buffer, Device, MemRef, Numbers, pointers

NUMBER_CODES = {"u16": "H", "i32": "i", "u32": "I"}


def describe_found(buffer):
    size, raw = ctypes.sizeof(Device), buffer.value

    def describe(element):
        if set(element) == {0xEE}:
            return None
        untouched = set(element[20:30] + element[36:]) == {0xEE}
        return {
            "Address": element[:20].hex(),
            "ENetAddress": element[30:36].hex(),
            "rest_untouched": untouched,
        }

    return [describe(raw[start : start + size]) for start in range(0, len(raw), size)]


def argument(spec, transport, devices, handler):
    """The value to pass, and a function that describes it after the call."""
    kind, value = spec["type"], spec.get("value")
    if kind == "bytes":
        buffer = Buffer(bytes.fromhex(value))
        return buffer, lambda: buffer.value.hex()
    if kind.endswith("_ptr"):
        number = Numbers("P" if spec["name"] == "pFun" else NUMBER_CODES[kind[:3]], value)
        return number, lambda: number.number
    if kind in ("u16_array", "i32_array"):
        numbers = Numbers(NUMBER_CODES[kind[:3]], *value)
        return numbers, lambda: numbers.numbers
    if kind == "bytes_list":
        buffers = [Buffer(bytes.fromhex(each)) for each in value]
        return pointers(*buffers), lambda: [each.value.hex() for each in buffers]
    if kind == "memrefs":
        buffers = [Buffer(bytes.fromhex(each["buffer"])) for each in value]
        details = [[each[name] for name in ("Direction", "Type", "Offset", "NumBytes")] for each in value]
        refs = [MemRef(*detail, buffer.address) for detail, buffer in zip(details, buffers)]
        return (MemRef * len(refs))(*refs), lambda: [each.value.hex() for each in buffers]
    if kind == "device_array":
        array = Buffer(value * ctypes.sizeof(Device))
        return array, lambda: describe_found(array)
    if kind == "device_list":
        return pointers(*(None if index is None else devices[index] for index in value)), None
    if kind == "device":
        return devices[value], None
    if kind == "int":
        return ctypes.c_uint32(value), None
    return {"null": None, "transport": transport, "handler": handler}[kind], None


def arguments_of(call, transport, devices, handler):
    return {spec["name"]: argument(spec, transport, devices, handler) for spec in call["args"]}
