"""Short ways to call fieldio_* from the tests."""

import ctypes

from support.library import lib


def try_open(url):
    handle = ctypes.c_int32(-1)
    return lib.fieldio_open(url.encode(), ctypes.byref(handle)), handle.value


def read(function, handle, capacity=8):
    """Returns the status and the bytes that were written."""
    bits = ctypes.create_string_buffer(b"\xee" * 16, 16)
    return function(handle, bits, capacity), bits.raw.rstrip(b"\xee")


def read_many(handles, stride=8):
    """Returns the call's status, and each device's status and bytes."""
    count = len(handles)
    bits = ctypes.create_string_buffer(b"\xee" * stride * count, stride * count)
    statuses = (ctypes.c_int32 * count)(*[-1] * count)
    status = lib.fieldio_read_many((ctypes.c_int32 * count)(*handles), count, bits, stride, statuses)
    rows = [bits.raw[stride * index :][:stride].rstrip(b"\xee") for index in range(count)]
    return status, list(zip(statuses, rows))
