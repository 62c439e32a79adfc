"""
I7000.h: the digital functions of ICP DAS's I7000.dll, as fieldio provides them.

Open the port with Open_Com first. The module functions take their arguments in wBuf, which needs 11
elements at most:
  wBuf[0]  the port            wBuf[3]  1 to use checksums
  wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
  wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
  wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
They do not use fBuf. A refusal, a write that a tripped watchdog made the module ignore, and a reply of
the wrong form all give ResultStrCheckError.

Generated from I7000.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes

from .._binding import Memory, Reference, stdcall


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def DigitalOut(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Writes all outputs from wBuf[5]. Bits that the module lacks are dropped."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def DigitalBitOut(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets output wBuf[7] to wBuf[8], which is 0 or 1."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def DigitalOutReadBack(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the outputs into wBuf[5], which is 0 after a failed exchange."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def DigitalIn(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the inputs into wBuf[5], which is 0 after a failed exchange."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def DigitalInCounterRead(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the counter of input wBuf[5] into wBuf[7]."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ClearDigitalInCounter(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears the counter of input wBuf[5]."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def DigitalInLatch(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ClearDigitalInLatch(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears all latches. Takes any module ID."""


@stdcall(ctypes.c_uint16)
def Get_Dll_Version() -> int:
    """The version of the vendor's DLL that this one follows: 0x0519."""


@stdcall(ctypes.c_int16, ctypes.c_int16, ctypes.c_int16)
def Short_Sub_2(nA: int, nB: int) -> int:
    """Returns nA - nB."""


@stdcall(ctypes.c_float, ctypes.c_float, ctypes.c_float)
def Float_Sub_2(fA: float, fB: float) -> float:
    """Returns fA - fB."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def Test(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the strings.
    """


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ReadConfigStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ReadModuleResetStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def HostIsOK(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Feeds the host watchdog of every module on the port. No module answers."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ToSetupHostWatchdog(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a second."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ToReadHostWatchdog(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ReadModuleHostWatchdogStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ResetModuleHostWatchdogStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears a trip of the host watchdog, so that the module takes writes again."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def SetSafeValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them there.
    """


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def SetPowerOnValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ReadSafeValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the value for a watchdog trip into wBuf[5]."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def ReadPowerOnValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the value for power-on into wBuf[5]."""


@stdcall(
    ctypes.c_uint16,
    Reference(ctypes.c_uint16),
    Reference(ctypes.c_float),
    Reference(ctypes.c_char),
    Reference(ctypes.c_char),
)
def SetPowerOnSafeValue(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """For analog modules, which are not supported: it returns ModuleIdError."""
