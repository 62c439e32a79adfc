"""
DCON_PC.h: the digital and counter functions of ICP DAS's DCON_PC.dll, as fieldio provides them.

Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
and iTimeOut is in milliseconds. Outputs are written only when the result is NoError. A refusal, a write
that a tripped watchdog made the module ignore, and a reply of the wrong form all give ResultStrCheckError.

Generated from DCON_PC.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

import ctypes

from .._binding import Memory, Reference, stdcall


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    Reference(ctypes.c_uint32),
)
def DCON_Read_DI_Counter(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iDI_TotalCh: int,
    iCheckSum: int,
    iTimeOut: int,
    lCounter_Value: Memory,
) -> int:
    """Reads the counter of a digital input."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
)
def DCON_Clear_DI_Counter(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iDI_TotalCh: int,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """Clears the counter of a digital input."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    Reference(ctypes.c_uint32),
)
def DCON_Read_Counter(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iCheckSum: int,
    iTimeOut: int,
    lCounter_Value: Memory,
) -> int:
    """Reads a channel of a counter module. No L-8000 is one."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
)
def DCON_Clear_Counter(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """Clears a channel of a counter module."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    Reference(ctypes.c_int16),
)
def DCON_Read_Overflow(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iCheckSum: int,
    iTimeOut: int,
    iOverflow: Memory,
) -> int:
    """Reads whether a channel of a counter module has overflowed."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_uint32,
    ctypes.c_int16,
    ctypes.c_int16,
)
def DCON_Write_DO(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iDO_TotalCh: int,
    lDO_Value: int,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """Writes all outputs of a module that has 1 to 32. Bits beyond them are dropped."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
)
def DCON_Write_DO_Bit(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iDO_TotalCh: int,
    iBitValue: int,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """Sets one output to iBitValue, which is 0 or 1."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    Reference(ctypes.c_uint32),
    Reference(ctypes.c_uint32),
    Reference(ctypes.c_uint8),
    Reference(ctypes.c_uint8),
)
def DCON_Read_DIO(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iDI_TotalCh: int,
    iDO_TotalCh: int,
    iCheckSum: int,
    iTimeOut: int,
    lDI_Value: Memory,
    lDO_Value: Memory,
    cDI_BitValue: Memory,
    cDO_BitValue: Memory,
) -> int:
    """Reads the inputs and outputs, as numbers and as arrays with one byte, 0 or 1, for each channel."""


@stdcall(
    ctypes.c_int16,
    ctypes.c_uint8,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    ctypes.c_int16,
    Reference(ctypes.c_uint32),
    Reference(ctypes.c_uint32),
    Reference(ctypes.c_uint8),
    Reference(ctypes.c_uint8),
)
def DCON_Read_DIO_Latch(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iDI_TotalCh: int,
    iDO_TotalCh: int,
    iLatchType: int,
    iCheckSum: int,
    iTimeOut: int,
    lDI_Latch_Value: Memory,
    lDO_Latch_Value: Memory,
    cDI_Latch_BitValue: Memory,
    cDO_Latch_BitValue: Memory,
) -> int:
    """As DCON_Read_DIO, for the low latches if iLatchType is 0 and the high ones if it is 1."""


@stdcall(ctypes.c_int16, ctypes.c_uint8, ctypes.c_int16, ctypes.c_int16, ctypes.c_int16, ctypes.c_int16)
def DCON_Clear_DIO_Latch(cComPort: int, iAddress: int, iSlot: int, iCheckSum: int, iTimeOut: int) -> int:
    """Clears all latches."""
