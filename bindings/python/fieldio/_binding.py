"""Ties the generated declarations to the library, and refuses the arguments that ctypes would spoil."""

from __future__ import annotations

import ctypes
import functools
import inspect
import operator
import sys
from typing import TYPE_CHECKING, Any, Callable, TypeVar, Union, cast

from ._callbacks import callback_type, raising_from_callbacks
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
if sys.platform == "win32":
    _STDCALL = ctypes.WINFUNCTYPE
else:
    _STDCALL = ctypes.CFUNCTYPE
# The callbacks that the library has kept, by the function that took them. Any call may make them.
_kept_callbacks: dict[str, Any] = {}


def cdecl_type(result: Any, *arguments: Any) -> Any:
    """The type of a callback."""
    return callback_type(ctypes.CFUNCTYPE(result, *arguments))


def stdcall_type(result: Any, *arguments: Any) -> Any:
    """The type of a callback."""
    return callback_type(_STDCALL(result, *arguments))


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


def _is_callback(declared: Any) -> bool:
    return isinstance(declared, type) and issubclass(declared, _FUNCTION_POINTER)


def _callback(declared: Any, value: Any) -> Any:
    plain = declared.__base__
    given = plain.from_param(plain() if value is None else value)
    if declared._restype_ is None or (given and isinstance(given, declared)):
        return given
    # Its result ends the call, so with no callback of ours Ctrl+C could not.
    return declared(given or (lambda *_: 0))


def _converter(declared: Any) -> _Converter:
    if isinstance(declared, Reference):
        return declared
    if declared is ctypes.c_char_p:
        return _text
    if _is_callback(declared):
        return functools.partial(_callback, declared)
    if declared in (ctypes.c_float, ctypes.c_double, ctypes.c_void_p):
        return lambda value: value
    return integer_checker(declared)


def _bind(prototype: Any, result: Any, *arguments: Any) -> Callable[[_Function], _Function]:
    types = [
        ctypes.c_void_p if isinstance(each, Reference) or _is_callback(each) else each for each in arguments
    ]
    takes_callback = any(_is_callback(each) for each in arguments)
    keeps_callback = takes_callback and len(arguments) == 1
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
            if keeps_callback:
                status = export(*converted)
                _kept_callbacks.pop(declaration.__name__, None)
                _kept_callbacks.update({declaration.__name__: converted[0]} if converted[0] else {})
                return status
            if takes_callback or _kept_callbacks:
                with raising_from_callbacks():
                    return export(*converted)
            return export(*converted)

        return cast(_Function, call)

    return decorate


def cdecl(result: Any, *arguments: Any) -> Callable[[_Function], _Function]:
    """Replaces a declaration by the export of its name."""
    return _bind(ctypes.CFUNCTYPE, result, *arguments)


def stdcall(result: Any, *arguments: Any) -> Callable[[_Function], _Function]:
    """Replaces a declaration by the export of its name."""
    return _bind(_STDCALL, result, *arguments)
