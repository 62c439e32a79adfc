"""
UART.h: the interface of ICP DAS's UART.dll, as fieldio provides it.

A function returns NoError or one of the statuses below, unless it says otherwise. One that needs an open
port returns ComPortNotOpen without it, even in place of a count, and a null pointer gives FunctionError.
Timeouts are in milliseconds, and start again with each byte that arrives. msw.h has libi7k's tenths.
Any function may be called from any thread. fieldio_last_error() in fieldio.h gives the cause of a
failure in words.

Generated from UART.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

from ctypes import c_char, c_char_p, c_int32, c_uint8, c_uint16, c_uint32
from typing import Final

from .._binding import Memory, Reference, Text, stdcall

TRUE: Final = 1
FALSE: Final = 0
NoError: Final = 0
FunctionError: Final = 1
PortError: Final = 2
BaudRateError: Final = 3
DataError: Final = 4
StopError: Final = 5
ParityError: Final = 6
CheckSumError: Final = 7
ComPortNotOpen: Final = 8
SendThreadCreateError: Final = 9
SendCmdError: Final = 10
ReadComStatusError: Final = 11
ResultStrCheckError: Final = 12
CmdError: Final = 13
TimeOut: Final = 15
ModuleIdError: Final = 17
AdChannelError: Final = 18
UnderInputRange: Final = 19
ExceedInputRange: Final = 20
InvalidateCounterNo: Final = 21
InvalidateCounterValue: Final = 22
InvalidateGateMode: Final = 23
InvalidateChannelNo: Final = 24
ComPortInUse: Final = 25
# The vendor's DLL returns these too, but its header has no names for them.
DCON_SETTINGS_REFUSED: Final = 0xFFFC
DCON_CANNOT_OPEN: Final = 0xFFFD
DCON_CRC_ERROR: Final = 0xFFFF
# For Open_Com. FIELDIO_NO_VENDOR_NAMES leaves these to a program that declares them in a way of its own.
Data5Bit: Final = 5
Data6Bit: Final = 6
Data7Bit: Final = 7
Data8Bit: Final = 8
NonParity: Final = 0
OddParity: Final = 1
EvenParity: Final = 2
OneStopBit: Final = 0
One5StopBit: Final = 1
TwoStopBit: Final = 2


@stdcall(c_uint16, c_uint8, Reference(c_uint8), c_int32)
def Send_Binary(cPort: int, szCmd: Memory, iLen: int) -> int:
    """Discards waiting input and sends iLen bytes."""


@stdcall(c_uint16, c_uint8, Reference(c_uint8), c_uint16, c_uint16, Reference(c_uint16))
def Receive_Binary(cPort: int, szResult: Memory, wTimeOut: int, wLen: int, wT: Memory) -> int:
    """Waits for exactly wLen bytes. szResult gets them, or those that arrived, and a NUL."""


@stdcall(c_uint16, c_uint8, Reference(c_uint8), c_uint16, Reference(c_uint8), c_uint16, c_uint16)
def Send_Receive_Binary(
    cPort: int,
    ByteCmd: Memory,
    in_Len: int,
    ByteResult: Memory,
    out_Len: int,
    wTimeOut: int,
) -> int:
    """
    A Modbus RTU exchange. Neither length counts the CRC, and ByteResult needs out_Len + 3 bytes: it gets
    the reply, its CRC and a NUL. A wrong CRC gives 0xFFFF. An exception is too short, and gives TimeOut.
    """


@stdcall(c_uint16, Reference(c_uint8), Reference(c_uint8), c_int32)
def ModbusGetCRC16(puchMsg: Memory, CRC: Memory, DataLen: int) -> int:
    """Stores the two bytes of a message's Modbus CRC, in the order they are sent."""


@stdcall(c_uint16, c_uint8, Reference(c_uint8), c_uint16, Reference(c_uint16))
def ReadComn(cPort: int, szResult: Memory, wmaxLen: int, wT: Memory) -> int:
    """Returns at once with the number of bytes read, up to wmaxLen. szResult gets them and a NUL."""


@stdcall(c_int32, c_uint8, Reference(c_uint8), c_uint16)
def Receive_Binary_MOS(cPort: int, szResult: Memory, wLen: int) -> int:
    """As ReadComn, without the NUL."""


@stdcall(c_uint16)
def Get_Uart_Version() -> int:
    """The version of the vendor's DLL that this one follows: 0x0214."""


@stdcall(c_uint16, c_uint8, c_uint32, c_uint8, c_uint8, c_uint8)
def Open_Com(cPort: int, dwBaudrate: int, cData: int, cParity: int, cStop: int) -> int:
    """
    Opens COM1 to COM255, or what FIELDIO_MAP puts in its place. cData is 5 to 8; cParity is 0 none, 1 odd,
    2 even, 3 mark or 4 space; cStop is 0 for one stop bit, and 1 or 2 for two.
    A port that cannot be opened gives 0xFFFD, and settings that are refused 0xFFFC.
    """


@stdcall(c_int32, c_uint8)
def Close_Com(cPort: int) -> int:
    """Closes the port once a call in progress on it has ended. Always returns 0."""


@stdcall(c_uint16, c_uint8)
def Get_Com_Status(cPort: int) -> int:
    """Returns 0 if the port could be opened now, and 1 if it is in use or missing."""


@stdcall(c_uint16, c_uint8, c_uint32)
def Change_Baudrate(cPort: int, dwBaudrate: int) -> int:
    """Changes the rate of an open port, once all that was sent has left."""


@stdcall(c_uint16, c_uint8, c_uint32, c_uint8, c_uint8, c_uint8)
def Change_Config(cPort: int, dwBaudrate: int, cData: int, cParity: int, cStop: int) -> int:
    """Changes the settings of an open port. The arguments are those of Open_Com."""


@stdcall(c_int32, c_int32, c_int32, c_uint8)
def Change_ParityErrorCheck(port: int, mode: int, cErrorChar: int) -> int:
    """With mode set, a byte with bad parity reads as cErrorChar. Otherwise a reply that has one fails."""


@stdcall(c_uint32, c_int32)
def DataSizeInCom(port: int) -> int:
    """Returns the number of bytes waiting to be read."""


@stdcall(c_uint32, c_int32)
def DataSizeOutCom(port: int) -> int:
    """Returns the number of bytes waiting to be sent."""


@stdcall(c_uint16, c_int32, c_int32, c_int32)
def SetLineStatus(port: int, pin: int, mode: int) -> int:
    """pin is 1 DTR, 2 RTS or 3 both; mode is 0 off, 1 on or 2 handshake."""


@stdcall(c_uint16, c_int32, c_int32)
def GetLineStatus(port: int, pin: int) -> int:
    """Returns the level, 0 or 1, of pin 0 CTS, 1 DSR, 2 RI or 3 CD."""


@stdcall(c_uint16, c_uint8, c_int32, c_int32)
def Set_FlowControl(cPort: int, DCB_Member: int, mode: int) -> int:
    """
    DCB_Member is 0 CTS, 1 RTS, 2 DSR, 3 DTR, 4 XON/XOFF out or 5 XON/XOFF in; mode is as in the Win32 DCB.
    """


@stdcall(c_uint16, c_uint8, c_int32)
def Get_FlowControl(cPort: int, DCB_Member: int) -> int:
    """Returns the mode that Set_FlowControl sets."""


@stdcall(c_uint16, c_uint8, c_uint8)
def Set_Break(cPort: int, cAction: int) -> int:
    """Starts a break if cAction is not 0, and ends it if it is."""


@stdcall(c_uint16, c_uint8, c_char_p, Reference(c_char), c_uint16, c_uint16, Reference(c_uint16))
def Send_Receive_Cmd(
    cPort: int,
    szCmd: Text,
    szResult: Memory,
    wTimeOut: int,
    wChksum: int,
    wT: Memory,
) -> int:
    """
    Discards waiting input, sends szCmd, its checksum if wChksum is set, and CR, and reads the reply up to
    its CR. szResult gets the reply with its checksum, or whatever arrived; it can be 1022 bytes and a NUL.
    The content is not judged: a refusal is NoError too. *wT gets the milliseconds that the call took.
    """


@stdcall(c_uint16, c_uint8, c_char_p, c_uint16)
def Send_Cmd(cPort: int, szCmd: Text, wChksum: int) -> int:
    """The sending half of Send_Receive_Cmd. The command ends at its first space."""


@stdcall(c_uint16, c_uint8, Reference(c_char), c_uint16, c_uint16, Reference(c_uint16))
def Receive_Cmd(cPort: int, szResult: Memory, wTimeOut: int, wChksum: int, wT: Memory) -> int:
    """
    The receiving half of Send_Receive_Cmd. Input that is waiting counts, and what follows the CR is kept.
    """


@stdcall(c_uint16, c_uint8, c_char_p, Reference(c_char), c_uint16, c_uint16, Reference(c_uint16), c_uint8)
def Send_Receive_Cmd_WithChar(
    cPort: int,
    szCmd: Text,
    szResult: Memory,
    wTimeOut: int,
    wChksum: int,
    wT: Memory,
    cEndChar: int,
) -> int:
    """
    As Send_Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
    towards its 1022 bytes.
    """


@stdcall(c_uint16, c_uint8, c_char_p, c_uint16, c_uint8)
def Send_Cmd_WithChar(cPort: int, szCmd: Text, wChksum: int, cEndChar: int) -> int:
    """As Send_Cmd, with cEndChar in place of CR."""


@stdcall(c_uint16, c_uint8, Reference(c_char), c_uint16, c_uint16, Reference(c_uint16), c_uint8)
def Receive_Cmd_WithChar(
    cPort: int,
    szResult: Memory,
    wTimeOut: int,
    wChksum: int,
    wT: Memory,
    cEndChar: int,
) -> int:
    """
    As Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
    towards its 1022 bytes.
    """


@stdcall(
    c_uint16,
    c_uint8,
    c_char_p,
    Reference(c_char),
    c_uint16,
    c_uint16,
    Reference(c_uint16),
    Reference(c_uint8),
    c_int32,
)
def Send_Receive_UserCmd(
    cPort: int,
    szCmd: Text,
    szResult: Memory,
    wTimeOut: int,
    wChksum: int,
    wT: Memory,
    sUserString: Memory,
    iUserLen: int,
) -> int:
    """As Send_Receive_Cmd, with the iUserLen bytes of sUserString in place of CR in both directions."""
