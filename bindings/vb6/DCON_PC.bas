Attribute VB_Name = "DCON_PC"
' DCON_PC.h: the digital and counter functions of ICP DAS's DCON_PC.dll, as fieldio provides them.
'
' Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
' and iTimeOut is in milliseconds. Outputs are written only when the result is NoError. A refusal, a write
' that a tripped watchdog made the module ignore, and a reply of the wrong form all give ResultStrCheckError.
'
' Generated from DCON_PC.h by `make bindings`; do not edit.
Option Explicit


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
