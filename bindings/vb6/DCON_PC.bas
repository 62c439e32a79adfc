Attribute VB_Name = "DCON_PC"
' DCON_PC.h: the interface of ICP DAS's DCON_PC.dll, as fieldio provides it.
'
' Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
' and iTimeOut is in milliseconds. Outputs are written only when the result is NoError, UnderInputRange or
' ExceedInputRange. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the
' wrong form all give ResultStrCheckError.
'
' Generated from DCON_PC.h by `make bindings`; do not edit.
Option Explicit


' Writes an analog output, to three decimals. With one or two outputs fValue is 0 to 99.999, and with
' more it may be negative too.
Public Declare Function DCON_Write_AO Lib "DCON_PC.dll" (ByVal cComPort As Byte, ByVal iAddress As Integer, _
    ByVal iSlot As Integer, ByVal iChannel As Integer, ByVal iAO_TotalCh As Integer, ByVal fValue As Single, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer) As Integer

' As DCON_Write_AO, with the value behind a pointer. The vendor's .NET wrapper calls it.
Public Declare Function DCON_Write_AO_DOTNET Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iAO_TotalCh As Integer, ByRef fValue As Single, ByVal iCheckSum As Integer, _
    ByVal iTimeOut As Integer) As Integer

' Reads the value that an analog output was last given.
Public Declare Function DCON_Read_AO Lib "DCON_PC.dll" (ByVal cComPort As Byte, ByVal iAddress As Integer, _
    ByVal iSlot As Integer, ByVal iChannel As Integer, ByVal iAO_TotalCh As Integer, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer, ByRef fValue As Single) As Integer

' Reads one of up to 20 analog inputs: into iValue if iDataFormat is 2 (hex), and otherwise into fValue.
' The other may be null. UnderInputRange and ExceedInputRange come with a value.
Public Declare Function DCON_Read_AI Lib "DCON_PC.dll" (ByVal cComPort As Byte, ByVal iAddress As Integer, _
    ByVal iSlot As Integer, ByVal iChannel As Integer, ByVal iAI_TotalCh As Integer, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer, ByVal iDataFormat As Integer, _
    ByRef fValue As Single, ByRef iValue As Integer) As Integer

' As DCON_Read_AI, for all inputs: it writes one element for each that the module sends, 20 at most.
' The last input that is beyond its range sets the status.
Public Declare Function DCON_Read_AI_ALL Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iCheckSum As Integer, _
    ByVal iTimeOut As Integer, ByVal iDataFormat As Integer, ByRef fValue As Single, _
    ByRef iValue As Integer) As Integer

' Reads the counter of a digital input.
Public Declare Function DCON_Read_DI_Counter Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iDI_TotalCh As Integer, ByVal iCheckSum As Integer, ByVal iTimeOut As Integer, _
    ByRef lCounter_Value As Long) As Integer

' Clears the counter of a digital input.
Public Declare Function DCON_Clear_DI_Counter Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iDI_TotalCh As Integer, ByVal iCheckSum As Integer, ByVal iTimeOut As Integer) As Integer

' Reads a channel of a counter module. No L-8000 is one.
Public Declare Function DCON_Read_Counter Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer, ByRef lCounter_Value As Long) As Integer

' Clears a channel of a counter module.
Public Declare Function DCON_Clear_Counter Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer) As Integer

' Reads whether a channel of a counter module has overflowed.
Public Declare Function DCON_Read_Overflow Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer, ByRef iOverflow As Integer) As Integer

' Writes all outputs of a module that has 1 to 32. Bits beyond them are dropped.
Public Declare Function DCON_Write_DO Lib "DCON_PC.dll" (ByVal cComPort As Byte, ByVal iAddress As Integer, _
    ByVal iSlot As Integer, ByVal iDO_TotalCh As Integer, ByVal lDO_Value As Long, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer) As Integer

' Sets one output to iBitValue, which is 0 or 1.
Public Declare Function DCON_Write_DO_Bit Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iChannel As Integer, _
    ByVal iDO_TotalCh As Integer, ByVal iBitValue As Integer, ByVal iCheckSum As Integer, _
    ByVal iTimeOut As Integer) As Integer

' Reads the inputs and outputs, as numbers and as arrays with one byte, 0 or 1, for each channel.
Public Declare Function DCON_Read_DIO Lib "DCON_PC.dll" (ByVal cComPort As Byte, ByVal iAddress As Integer, _
    ByVal iSlot As Integer, ByVal iDI_TotalCh As Integer, ByVal iDO_TotalCh As Integer, _
    ByVal iCheckSum As Integer, ByVal iTimeOut As Integer, ByRef lDI_Value As Long, ByRef lDO_Value As Long, _
    ByRef cDI_BitValue As Byte, ByRef cDO_BitValue As Byte) As Integer

' As DCON_Read_DIO, for the low latches if iLatchType is 0 and the high ones if it is 1.
Public Declare Function DCON_Read_DIO_Latch Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iDI_TotalCh As Integer, _
    ByVal iDO_TotalCh As Integer, ByVal iLatchType As Integer, ByVal iCheckSum As Integer, _
    ByVal iTimeOut As Integer, ByRef lDI_Latch_Value As Long, ByRef lDO_Latch_Value As Long, _
    ByRef cDI_Latch_BitValue As Byte, ByRef cDO_Latch_BitValue As Byte) As Integer

' Clears all latches.
Public Declare Function DCON_Clear_DIO_Latch Lib "DCON_PC.dll" (ByVal cComPort As Byte, _
    ByVal iAddress As Integer, ByVal iSlot As Integer, ByVal iCheckSum As Integer, _
    ByVal iTimeOut As Integer) As Integer
