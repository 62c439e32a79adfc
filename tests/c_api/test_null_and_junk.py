"""Calls every export of every header with null pointers and junk handles.

The calls are generated from include/. Every COM port and the broadcast address are mapped, and no
argument holds an address outside loopback, so nothing real can be opened or reached.
"""

import ctypes
import socket
import struct
import subprocess

import pytest

import api
from support import build

FUNCTIONS = [function for header in api.headers() for function in header.functions]
FUNCTIONS_BY_NAME = {function.name: function for function in FUNCTIONS}
LIBRARY = ctypes.CDLL(str(build.LIBRARY))
JUNK = [0, 1, -1, 0x1000, 0x7FFFFFFF, -0x80000000, 0x5A5A5A5A]
HANDLES = {"CardID", "device", "card", "bus", "module", "cPort", "port", "cComPort", "pDevice"}
# These take a handle, but 0 is not their word for success, or they are what makes it valid.
WITHOUT_STATUS = {
    *("Close_Com", "DataSizeInCom", "DataSizeOutCom", "GetLineStatus", "Get_FlowControl", "EZSendPacket"),
    *("ReadComn", "Receive_Binary_MOS", "Change_ParityErrorCheck"),
}
# Pointers that may be null in a call that succeeds. HEI's calls on many devices give each its own status.
OPTIONAL = {
    *("fBuf", "wT", "CardType", "target", "search_code", "model", "progress", "context", "pFun"),
    *("apData", "aSizeofData", "apReturnData", "aSizeofReturnData"),
}
# Where 1 would be refused before the pointers are looked at.
IN_RANGE = {"iSlot": -1, "iCheckSum": 0, "time": 10, "capacity": 260}
TIMEOUT_MS = 20_000


def is_pointer(parameter):
    return isinstance(api.resolved(parameter.type), api.Pointer)


def is_callback(parameter):
    return is_pointer(parameter) and isinstance(
        api.resolved(api.resolved(parameter.type).target), api.Callback
    )


def takes_handle(function):
    first = function.parameters[:1]
    return any(parameter.name in HANDLES and not is_text(parameter) for parameter in first)


def is_text(parameter):
    return is_pointer(parameter) and api.resolved(api.resolved(parameter.type).target).name == "char"


def c_type(type_):
    found = api.resolved(type_)
    if isinstance(found, api.Pointer):
        return ctypes.c_void_p
    return None if found.name == "void" else getattr(ctypes, f"c_{found.name.replace('char', 'int8')}")


def call(function, arguments):
    export = LIBRARY[function.name]
    export.restype = c_type(function.result)
    export.argtypes = [c_type(parameter.type) for parameter in function.parameters]
    status = export(*arguments)
    assert "internal error" not in build.last_error(), build.last_error()
    return status


def call_named(name, *arguments):
    return call(FUNCTIONS_BY_NAME[name], arguments)


def zeros():
    return ctypes.create_string_buffer(1 << 16)


def harmless(parameter):
    """Room for anything, holding an empty text, a count of 0 or the address 0.0.0.0; or a small number."""
    if is_callback(parameter):
        return None
    if is_pointer(parameter):
        return b"V2000" if parameter.name == "address" and is_text(parameter) else zeros()
    return IN_RANGE.get(parameter.name, 1)


@pytest.fixture(autouse=True)
def safe_map(stack, tmp_path):
    sink = stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
    sink.bind(("127.0.0.1", 0))
    ports = [f"COM{number}={tmp_path}/COM{number}" for number in range(1, 256)]
    pairs = ";".join([f"broadcast=127.0.0.1:{sink.getsockname()[1]}", *ports])
    stack.enter_context(build.settings(map=pairs))
    return pairs


def test_the_headers_declare_every_export():
    symbols = subprocess.check_output(["nm", "-D", "--defined-only", build.LIBRARY], text=True)
    exports = {line.split()[2] for line in symbols.splitlines() if line.split()[1] == "T"}
    assert exports == {function.name for function in FUNCTIONS}


@pytest.mark.parametrize("junk", JUNK)
def test_null_pointers_with_junk_numbers(junk):
    for function in FUNCTIONS:
        status = call(function, [None if is_pointer(p) else junk for p in function.parameters])
        assert status != 0 or not takes_handle(function) or function.name in WITHOUT_STATUS, function.name


def test_junk_handles_with_good_pointers():
    for function in filter(takes_handle, FUNCTIONS):
        first, *rest = function.parameters
        forged = [ctypes.create_string_buffer(bytes([fill]) * 256) for fill in (0x01, 0xA5, 0xFF)]
        for handle in forged if is_pointer(first) else JUNK:
            status = call(function, [handle, *map(harmless, rest)])
            assert status != 0 or function.name in WITHOUT_STATUS, (function.name, handle)


def test_each_null_pointer_with_an_open_device(handle_for):
    """A junk handle is refused first, and would hide a missing check behind it."""
    for function in FUNCTIONS:
        for null in filter(is_pointer, function.parameters):
            arguments = [None if p is null else harmless(p) for p in function.parameters]
            if takes_handle(function) and null is not function.parameters[0]:
                arguments[0] = handle_for(function.parameters[0])
            elif function.parameters[0].name == "wBuf" and arguments[0] is not None:
                arguments[0] = (ctypes.c_uint16 * 64)(1, 1, 0x7050, 0, 50, 0, 1)
            may_succeed = null.name in OPTIONAL or function.name in WITHOUT_STATUS
            assert call(function, arguments) != 0 or may_succeed, (function.name, null.name)


@pytest.fixture
def handle_for(stack, simulators, tmp_path, safe_map):
    """Opens a device of each API, and gives a function from a parameter to its handle."""

    def opened(name, *arguments):
        handle = ctypes.c_int32()
        assert call_named(name, *arguments, ctypes.byref(handle)) == 0, build.last_error()
        return handle.value

    emd, hei, card = map(simulators.start, ("emd8216", "hei", "3el"))
    for number in (1, 2):
        simulators.start("l8000", "--link", f"{tmp_path}/COM{number}")
    # A configuration port that is given as 1 leads to the simulator's.
    bridge = f"127.0.0.52:5000={card.address};127.0.0.52:1={card.addresses['config']}"
    stack.enter_context(build.settings(map=f"{safe_map};{bridge}"))

    assert call_named("EMD8216_initial", 0, b"\x7f\x00\x00\x01", 0, emd.port, TIMEOUT_MS, None) == 0
    stack.callback(call_named, "EMD8216_close", 0)
    assert call_named("EMD8216_security_unlock", 0, b"12345678") == 0
    transport = ctypes.create_string_buffer(struct.pack("<HH", 4, 3), 256)
    ebc = ctypes.create_string_buffer(struct.pack("!BxH4B", 2, hei.port, 127, 0, 0, 1), 256)
    assert call_named("HEIOpenDevice", transport, ebc, 3, 200, 0, 0) == 0
    assert call_named("Open_Com", 1, 9600, 8, 0, 0) == 0
    stack.callback(call_named, "Close_Com", 1)
    bus = opened("L8000_open", b"COM2", 9600, 200)
    by_name = {
        "CardID": 0,
        "device": opened("fieldio_open", f"hei://{hei.address}?timeout={TIMEOUT_MS}".encode()),
        "card": opened("IOCARD_open", b"127.0.0.52", 5000, TIMEOUT_MS),
        "bus": bus,
        "module": opened("L8000_attach", bus, 1, b"8050", 0),
    }
    for name, handle in [("fieldio_close", "device"), ("IOCARD_close", "card"), ("L8000_close", "bus")]:
        stack.callback(call_named, name, by_name[handle])
    return lambda parameter: ebc if is_pointer(parameter) else by_name.get(parameter.name, 1)
