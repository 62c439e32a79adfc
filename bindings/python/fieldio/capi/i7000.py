"""
I7000.h: the digital, analog and counter functions of ICP DAS's I7000.dll, as fieldio provides them.

Open the port with Open_Com first. The module functions take their arguments in wBuf and fBuf, and touch
only the elements that they name:
  wBuf[0]  the port            wBuf[3]  1 to use checksums
  wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
  wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
  wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
fBuf may be null where it is not named. A value that the command cannot carry gives DataError, and nothing
is sent. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the wrong form
all give ResultStrCheckError.

Generated from I7000.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

from ctypes import c_char, c_double, c_float, c_int16, c_uint16

from .._binding import Memory, Reference, stdcall


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogIn(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Reads input wBuf[5] into fBuf[0], which is 0 after a failed exchange. UnderInputRange and
    ExceedInputRange come with a value. A 7016 changes to that input only if wBuf[8] is 1, which can take
    300 ms.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogInFsr(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As AnalogIn, for a module that is set to percent."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogInHex(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As AnalogIn, for a module that is set to hex. The value goes to wBuf[7]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogInAll(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Reads all inputs. wBuf[7] is the module's data format: 0 engineering units, 1 percent, 2 hex or 3 ohms.
    It clears fBuf[0] to fBuf[6], and stores as many values as the module sends, 20 at most: from fBuf[0]
    on, or in hex from wBuf[8] on. The last input that is beyond its range sets the status.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogIn8(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As AnalogInAll, for a module that sends exactly eight values."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def In8_7017(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Reads eight inputs into fBuf[0] to fBuf[7], scaled to the range in wBuf[2]: 0x8 is 10 V, 0x9 5 V, 0xA 1
    V, 0xB 500 mV, 0xC 150 mV and 0xD 20 mA.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ThermocoupleOpen_7011(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets wBuf[5] to 1 if the thermocouple is open, and otherwise to 0."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogOut(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Sets output wBuf[5] to fBuf[0], to three decimals: 0 to 99.999, or on a 7024 or 7016 from -99.999. A
    module refuses a value beyond its own range, but still moves the output to the nearest limit.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogOutHex(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets output wBuf[5] of a module that is set to hex to wBuf[7], which is 0 to 0xFFF."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogOutFsr(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As AnalogOut, for a module that is set to percent: 0 to 999.99, to two decimals."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogOutReadBack(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Reads output wBuf[7] into fBuf[0], which is 0 after a failed exchange: as last written if wBuf[5] is 0,
    and as it is now if that is 1.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogOutReadBackHex(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As AnalogOutReadBack, for a module that is set to hex. The value goes to wBuf[9]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def AnalogOutReadBackFsr(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As AnalogOutReadBack, for a module that is set to percent."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def SetSafeValueForAo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Stores fBuf[0] as the value of output wBuf[5] for a watchdog trip. It drives the real output to it and
    leaves it there.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def SetPowerOnValueForAo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As SetSafeValueForAo, for the value at power-on."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadSafeValueForAo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the value of output wBuf[5] for a watchdog trip into fBuf[0]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadPowerOnValueForAo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the power-on value of output wBuf[5] of a 7024 into fBuf[0]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def CounterIn_7080(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Reads the count or frequency of counter wBuf[5]: the high word into wBuf[7] and the low into wBuf[8].
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def StartCounting_7080(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Starts counter wBuf[5] if wBuf[7] is 1, and stops it if that is 0."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadCounterStatus_7080(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets wBuf[7] to 1 if counter wBuf[5] is counting, and otherwise to 0."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ClearCounter_7080(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears counter wBuf[5]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char), c_double)
def PresetCounterValue_7080(
    wBuf: Memory,
    fBuf: Memory,
    szSend: Memory,
    szReceive: Memory,
    PresetValue: float,
) -> int:
    """Sets the preset of counter wBuf[5]: 0 to 4294967295. A fraction is dropped."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadPresetCounterValue_7080(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As CounterIn_7080, for the preset."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char), c_double)
def SetCounterMaxValue_7080(
    wBuf: Memory,
    fBuf: Memory,
    szSend: Memory,
    szReceive: Memory,
    MaxValue: float,
) -> int:
    """Sets the highest count of counter wBuf[5]: 0 to 4294967295. A fraction is dropped."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadCounterMaxValue_7080(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """As CounterIn_7080, for the highest count."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def DigitalOut(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Writes all outputs from wBuf[5]. Bits that the module lacks are dropped."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def DigitalBitOut(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets output wBuf[7] to wBuf[8], which is 0 or 1."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def DigitalOutReadBack(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the outputs into wBuf[5], which is 0 after a failed exchange."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def DigitalIn(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the inputs into wBuf[5], which is 0 after a failed exchange."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def DigitalInCounterRead(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the counter of input wBuf[5] into wBuf[7]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ClearDigitalInCounter(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears the counter of input wBuf[5]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def DigitalInLatch(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ClearDigitalInLatch(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears all latches. Takes any module ID."""


@stdcall(c_uint16)
def Get_Dll_Version() -> int:
    """The version of the vendor's DLL that this one follows: 0x0519."""


@stdcall(c_int16, c_int16, c_int16)
def Short_Sub_2(nA: int, nB: int) -> int:
    """Returns nA - nB."""


@stdcall(c_float, c_float, c_float)
def Float_Sub_2(fA: float, fB: float) -> float:
    """Returns fA - fB."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def Test(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the strings.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadConfigStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadModuleResetStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def HostIsOK(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Feeds the host watchdog of every module on the port. No module answers."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ToSetupHostWatchdog(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a second."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ToReadHostWatchdog(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadModuleHostWatchdogStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ResetModuleHostWatchdogStatus(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Clears a trip of the host watchdog, so that the module takes writes again."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def SetSafeValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them there.
    """


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def SetPowerOnValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadSafeValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the value for a watchdog trip into wBuf[5]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def ReadPowerOnValueForDo(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """Reads the value for power-on into wBuf[5]."""


@stdcall(c_uint16, Reference(c_uint16), Reference(c_float), Reference(c_char), Reference(c_char))
def SetPowerOnSafeValue(wBuf: Memory, fBuf: Memory, szSend: Memory, szReceive: Memory) -> int:
    """
    Returns ModuleIdError, since its commands are unknown. Use SetSafeValueForAo and SetPowerOnValueForAo.
    """
