Attribute VB_Name = "I7000"
' I7000.h: the digital functions of ICP DAS's I7000.dll, as fieldio provides them.
'
' Open the port with Open_Com first. The module functions take their arguments in wBuf, which needs 11
' elements at most:
'   wBuf[0]  the port            wBuf[3]  1 to use checksums
'   wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
'   wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
'   wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
' They do not use fBuf. A refusal, a write that a tripped watchdog made the module ignore, and a reply of
' the wrong form all give ResultStrCheckError.
'
' Generated from I7000.h by `make bindings`; do not edit.
Option Explicit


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

' For analog modules, which are not supported: it returns ModuleIdError.
Public Declare Function SetPowerOnSafeValue Lib "I7000.dll" (ByRef wBuf As Integer, ByRef fBuf As Single, _
    ByVal szSend As String, ByVal szReceive As String) As Integer
