"""
DCON_PC.h: the interface of ICP DAS's DCON_PC.dll, as fieldio provides it.

Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
and iTimeOut is in milliseconds. Outputs are written only when the result is NoError, UnderInputRange or
ExceedInputRange. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the
wrong form all give ResultStrCheckError.

Generated from DCON_PC.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

from ctypes import c_float, c_int16, c_uint8, c_uint32

from .._binding import Memory, Reference, stdcall


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_float, c_int16, c_int16)
def DCON_Write_AO(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iAO_TotalCh: int,
    fValue: float,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """
    Writes an analog output, to three decimals. With one or two outputs fValue is 0 to 99.999, and with
    more it may be negative too.
    """


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, Reference(c_float), c_int16, c_int16)
def DCON_Write_AO_DOTNET(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iAO_TotalCh: int,
    fValue: Memory,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """As DCON_Write_AO, with the value behind a pointer. The vendor's .NET wrapper calls it."""


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16, c_int16, Reference(c_float))
def DCON_Read_AO(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iAO_TotalCh: int,
    iCheckSum: int,
    iTimeOut: int,
    fValue: Memory,
) -> int:
    """Reads the value that an analog output was last given."""


@stdcall(
    c_int16,
    c_uint8,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    Reference(c_float),
    Reference(c_int16),
)
def DCON_Read_AI(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iAI_TotalCh: int,
    iCheckSum: int,
    iTimeOut: int,
    iDataFormat: int,
    fValue: Memory,
    iValue: Memory,
) -> int:
    """
    Reads one of up to 20 analog inputs: into iValue if iDataFormat is 2 (hex), and otherwise into fValue.
    The other may be null. UnderInputRange and ExceedInputRange come with a value.
    """


@stdcall(
    c_int16,
    c_uint8,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    Reference(c_float),
    Reference(c_int16),
)
def DCON_Read_AI_ALL(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iCheckSum: int,
    iTimeOut: int,
    iDataFormat: int,
    fValue: Memory,
    iValue: Memory,
) -> int:
    """
    As DCON_Read_AI, for all inputs: it writes one element for each that the module sends, 20 at most.
    The last input that is beyond its range sets the status.
    """


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16, c_int16, Reference(c_uint32))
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


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16, c_int16)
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


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16, Reference(c_uint32))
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


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16)
def DCON_Clear_Counter(
    cComPort: int,
    iAddress: int,
    iSlot: int,
    iChannel: int,
    iCheckSum: int,
    iTimeOut: int,
) -> int:
    """Clears a channel of a counter module."""


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16, Reference(c_int16))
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


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_uint32, c_int16, c_int16)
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


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16, c_int16, c_int16, c_int16)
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
    c_int16,
    c_uint8,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    Reference(c_uint32),
    Reference(c_uint32),
    Reference(c_uint8),
    Reference(c_uint8),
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
    c_int16,
    c_uint8,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    c_int16,
    Reference(c_uint32),
    Reference(c_uint32),
    Reference(c_uint8),
    Reference(c_uint8),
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


@stdcall(c_int16, c_uint8, c_int16, c_int16, c_int16, c_int16)
def DCON_Clear_DIO_Latch(cComPort: int, iAddress: int, iSlot: int, iCheckSum: int, iTimeOut: int) -> int:
    """Clears all latches."""
