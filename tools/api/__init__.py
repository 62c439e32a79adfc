"""The C API as data, read from include/*.h, so that what is generated from it cannot drift.

for header in api.headers():
    for function in header.functions:
        print(function.name, function.convention, api.stack_bytes(function))
"""

from .layout import Member, members, popped_bytes, size_of, stack_bytes
from .model import (
    Alias,
    Array,
    Callback,
    Constant,
    Field,
    Function,
    Header,
    Parameter,
    Pointer,
    Record,
    Scalar,
    Type,
    resolved,
)
from .reader import INCLUDE, header, headers, read_header

__all__ = [
    "INCLUDE",
    "Alias",
    "Array",
    "Callback",
    "Constant",
    "Field",
    "Function",
    "Header",
    "Member",
    "Parameter",
    "Pointer",
    "Record",
    "Scalar",
    "Type",
    "header",
    "headers",
    "members",
    "popped_bytes",
    "read_header",
    "resolved",
    "size_of",
    "stack_bytes",
]
