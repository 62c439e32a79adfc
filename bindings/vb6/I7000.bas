Attribute VB_Name = "I7000"
' I7000.h: the digital, analog and counter functions of ICP DAS's I7000.dll, as fieldio provides them.
'
' Open the port with Open_Com first. The module functions take their arguments in wBuf and fBuf, and touch
' only the elements that they name:
'   wBuf[0]  the port            wBuf[3]  1 to use checksums
'   wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
'   wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
'   wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
' fBuf may be null where it is not named. A value that the command cannot carry gives DataError, and nothing
' is sent. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the wrong form
' all give ResultStrCheckError.
'
' Generated from I7000.h by `make bindings`; do not edit.
Option Explicit


' Reads input wBuf[5] into fBuf[0], which is 0 after a failed exchange. UnderInputRange and
' ExceedInputRange come with a value. A 7016 changes to that input only if wBuf[8] is 1, which can take
' 300 ms.
Public Declare Function AnalogIn Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As AnalogIn, for a module that is set to percent.
Public Declare Function AnalogInFsr Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As AnalogIn, for a module that is set to hex. The value goes to wBuf[7].
Public Declare Function AnalogInHex Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads all inputs. wBuf[7] is the module's data format: 0 engineering units, 1 percent, 2 hex or 3 ohms.
' It clears fBuf[0] to fBuf[6], and stores as many values as the module sends, 20 at most: from fBuf[0]
' on, or in hex from wBuf[8] on. The last input that is beyond its range sets the status.
Public Declare Function AnalogInAll Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As AnalogInAll, for a module that sends exactly eight values.
Public Declare Function AnalogIn8 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads eight inputs into fBuf[0] to fBuf[7], scaled to the range in wBuf[2]: 0x8 is 10 V, 0x9 5 V, 0xA 1
' V, 0xB 500 mV, 0xC 150 mV and 0xD 20 mA.
Public Declare Function In8_7017 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets wBuf[5] to 1 if the thermocouple is open, and otherwise to 0.
Public Declare Function ThermocoupleOpen_7011 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets output wBuf[5] to fBuf[0], to three decimals: 0 to 99.999, or on a 7024 or 7016 from -99.999. A
' module refuses a value beyond its own range, but still moves the output to the nearest limit.
Public Declare Function AnalogOut Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets output wBuf[5] of a module that is set to hex to wBuf[7], which is 0 to 0xFFF.
Public Declare Function AnalogOutHex Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As AnalogOut, for a module that is set to percent: 0 to 999.99, to two decimals.
Public Declare Function AnalogOutFsr Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads output wBuf[7] into fBuf[0], which is 0 after a failed exchange: as last written if wBuf[5] is 0,
' and as it is now if that is 1.
Public Declare Function AnalogOutReadBack Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As AnalogOutReadBack, for a module that is set to hex. The value goes to wBuf[9].
Public Declare Function AnalogOutReadBackHex Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As AnalogOutReadBack, for a module that is set to percent.
Public Declare Function AnalogOutReadBackFsr Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Stores fBuf[0] as the value of output wBuf[5] for a watchdog trip. It drives the real output to it and
' leaves it there.
Public Declare Function SetSafeValueForAo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' As SetSafeValueForAo, for the value at power-on.
Public Declare Function SetPowerOnValueForAo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the value of output wBuf[5] for a watchdog trip into fBuf[0].
Public Declare Function ReadSafeValueForAo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the power-on value of output wBuf[5] of a 7024 into fBuf[0].
Public Declare Function ReadPowerOnValueForAo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the count or frequency of counter wBuf[5]: the high word into wBuf[7] and the low into wBuf[8].
Public Declare Function CounterIn_7080 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Starts counter wBuf[5] if wBuf[7] is 1, and stops it if that is 0.
Public Declare Function StartCounting_7080 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets wBuf[7] to 1 if counter wBuf[5] is counting, and otherwise to 0.
Public Declare Function ReadCounterStatus_7080 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Clears counter wBuf[5].
Public Declare Function ClearCounter_7080 Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets the preset of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
Public Declare Function PresetCounterValue_7080 Lib "I7000.dll" (ByRef wBuf As Integer, _
    ByRef fBuf As Single, ByVal szSend As String, ByVal szReceive As String, _
    ByVal PresetValue As Double) As Integer

' As CounterIn_7080, for the preset.
Public Declare Function ReadPresetCounterValue_7080 Lib "I7000.dll" (ByRef wBuf As Integer, _
    ByRef fBuf As Single, ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets the highest count of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
Public Declare Function SetCounterMaxValue_7080 Lib "I7000.dll" (ByRef wBuf As Integer, _
    ByRef fBuf As Single, ByVal szSend As String, ByVal szReceive As String, _
    ByVal MaxValue As Double) As Integer

' As CounterIn_7080, for the highest count.
Public Declare Function ReadCounterMaxValue_7080 Lib "I7000.dll" (ByRef wBuf As Integer, _
    ByRef fBuf As Single, ByVal szSend As String, ByVal szReceive As String) As Integer

' Writes all outputs from wBuf[5]. Bits that the module lacks are dropped.
Public Declare Function DigitalOut Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets output wBuf[7] to wBuf[8], which is 0 or 1.
Public Declare Function DigitalBitOut Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the outputs into wBuf[5], which is 0 after a failed exchange.
Public Declare Function DigitalOutReadBack Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the inputs into wBuf[5], which is 0 after a failed exchange.
Public Declare Function DigitalIn Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the counter of input wBuf[5] into wBuf[7].
Public Declare Function DigitalInCounterRead Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Clears the counter of input wBuf[5].
Public Declare Function ClearDigitalInCounter Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones.
Public Declare Function DigitalInLatch Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Clears all latches. Takes any module ID.
Public Declare Function ClearDigitalInLatch Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' The version of the vendor's DLL that this one follows: 0x0519.
Public Declare Function Get_Dll_Version Lib "I7000.dll" () As Integer

' Returns nA - nB.
Public Declare Function Short_Sub_2 Lib "I7000.dll" (ByVal nA As Integer, ByVal nB As Integer) As Integer

' Returns fA - fB.
Public Declare Function Float_Sub_2 Lib "I7000.dll" (ByVal fA As Single, ByVal fB As Single) As Single

' Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the strings.
Public Declare Function Test Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID.
Public Declare Function ReadConfigStatus Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID.
Public Declare Function ReadModuleResetStatus Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Feeds the host watchdog of every module on the port. No module answers.
Public Declare Function HostIsOK Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a second.
Public Declare Function ToSetupHostWatchdog Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout.
Public Declare Function ToReadHostWatchdog Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0.
Public Declare Function ReadModuleHostWatchdogStatus Lib "I7000.dll" (ByRef wBuf As Integer, _
    ByRef fBuf As Single, ByVal szSend As String, ByVal szReceive As String) As Integer

' Clears a trip of the host watchdog, so that the module takes writes again.
Public Declare Function ResetModuleHostWatchdogStatus Lib "I7000.dll" (ByRef wBuf As Integer, _
    ByRef fBuf As Single, ByVal szSend As String, ByVal szReceive As String) As Integer

' Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them there.
Public Declare Function SetSafeValueForDo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there.
Public Declare Function SetPowerOnValueForDo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the value for a watchdog trip into wBuf[5].
Public Declare Function ReadSafeValueForDo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Reads the value for power-on into wBuf[5].
Public Declare Function ReadPowerOnValueForDo Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer

' Returns ModuleIdError, since its commands are unknown. Use SetSafeValueForAo and SetPowerOnValueForAo.
Public Declare Function SetPowerOnSafeValue Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer
