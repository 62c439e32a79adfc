"""Ties the generated declarations to the library, and refuses the arguments that ctypes would spoil."""

from __future__ import annotations

import ctypes
import functools
import inspect
import operator
import sys
from typing import TYPE_CHECKING, Any, Callable, TypeVar, Union, cast

from ._native import LIBRARY

if TYPE_CHECKING:
    Memory = Union[ctypes._CData, ctypes._CArgObject, bytes, bytearray, memoryview, None]
    Callback = Union[ctypes._CFunctionType, None]
else:
    Memory = Callback = Any
Text = Union[str, bytes, None]

_Function = TypeVar("_Function", bound=Callable[..., Any])
_Converter = Callable[[Any], Any]
_BY_REFERENCE = type(ctypes.byref(ctypes.c_int()))
_FUNCTION_POINTER = ctypes.CFUNCTYPE(None).__bases__[0]
_DATA = (ctypes._SimpleCData, ctypes.Array, ctypes.Structure, ctypes.Union)

_library = ctypes.CDLL(str(LIBRARY))
cdecl_type = ctypes.CFUNCTYPE
if sys.platform == "win32":
    stdcall_type = ctypes.WINFUNCTYPE
else:
    stdcall_type = ctypes.CFUNCTYPE


class Reference:
    """A pointer to at least `length` of `target`. A pointer to bytes takes memory of any type."""

    def __init__(self, target: Any, length: int = 0) -> None:
        self._target = target
        self._length = length
        self._takes_any = ctypes.sizeof(target) == 1

    def __call__(self, value: Any) -> Any:
        if value is None:
            return None
        if isinstance(value, ctypes._Pointer):
            self._check_type(value._type_)
            return value
        if isinstance(value, _BY_REFERENCE):
            # Its offset cannot be read, so neither can the room after it.
            self._check_type(type(cast(Any, value)._obj))
            return value
        if isinstance(value, bytes):
            # The vendors do not mark inputs as const, so the library gets a copy that it may write to.
            value = bytearray(value)
        if isinstance(value, (bytearray, memoryview)):
            value = (ctypes.c_uint8 * memoryview(value).nbytes).from_buffer(value)
        if not isinstance(value, _DATA):
            raise TypeError(
                f"expected a {self._target.__name__} or an array of them, not {type(value).__name__}"
            )
        self._check_type(type(value))
        if ctypes.sizeof(value) < self._length * ctypes.sizeof(self._target):
            raise ValueError(f"needs {self._length} elements")
        return ctypes.byref(value)

    def _check_type(self, given: Any) -> None:
        element = given._type_ if issubclass(given, ctypes.Array) else given
        is_address = self._target is ctypes.c_void_p and issubclass(
            element, (ctypes._Pointer, _FUNCTION_POINTER)
        )
        if not (self._takes_any or is_address or issubclass(element, self._target)):
            raise TypeError(f"expected a {self._target.__name__} or an array of them, not {given.__name__}")


def integer_checker(ctype: Any) -> Callable[[Any], int]:
    """ctypes drops the bits that do not fit, which would make channel 256 channel 0."""
    span = 1 << 8 * ctypes.sizeof(ctype)
    low = -span // 2 if ctype(-1).value < 0 else 0
    high = low + span - 1

    def check(value: Any) -> int:
        number = operator.index(value.value if isinstance(value, ctypes._SimpleCData) else value)
        if not low <= number <= high:
            raise ValueError(f"{number} is not from {low} to {high}")
        return number

    return check


def _text(value: Any) -> Any:
    encoded = value.encode() if isinstance(value, str) else value
    if isinstance(encoded, bytes):
        if b"\0" in encoded:
            raise ValueError("the text holds a NUL")
    elif encoded is not None and not isinstance(encoded, (ctypes.Array, ctypes.c_char_p)):
        raise TypeError(f"expected text, not {type(value).__name__}")
    return encoded


def _converter(declared: Any) -> _Converter:
    if isinstance(declared, Reference):
        return declared
    if declared is ctypes.c_char_p:
        return _text
    if issubclass(declared, _FUNCTION_POINTER):
        return lambda value: declared.from_param(declared() if value is None else value)
    if declared in (ctypes.c_float, ctypes.c_double, ctypes.c_void_p):
        return lambda value: value
    return integer_checker(declared)


def _bind(prototype: Any, result: Any, *arguments: Any) -> Callable[[_Function], _Function]:
    types = [ctypes.c_void_p if isinstance(each, Reference) else each for each in arguments]
    converters = [_converter(each) for each in arguments]

    def decorate(declaration: _Function) -> _Function:
        export = prototype(result, *types)((declaration.__name__, _library))

        @functools.wraps(declaration)
        def call(*values: Any, **named: Any) -> Any:
            if named or len(values) != len(converters):
                values = inspect.signature(declaration).bind(*values, **named).args
            converted = []
            try:
                for convert, value in zip(converters, values):
                    converted.append(convert(value))
            except (TypeError, ValueError) as error:
                name = declaration.__code__.co_varnames[len(converted)]
                kind = TypeError if isinstance(error, TypeError) else ValueError
                raise kind(f"{declaration.__name__}: {name}: {error}") from None
            return export(*converted)

        return cast(_Function, call)

    return decorate


def cdecl(result: Any, *arguments: Any) -> Callable[[_Function], _Function]:
    """Replaces a declaration by the export of its name."""
    return _bind(cdecl_type, result, *arguments)


def stdcall(result: Any, *arguments: Any) -> Callable[[_Function], _Function]:
    """Replaces a declaration by the export of its name."""
    return _bind(stdcall_type, result, *arguments)
