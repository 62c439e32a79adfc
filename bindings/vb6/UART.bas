Attribute VB_Name = "UART"
' UART.h: the interface of ICP DAS's UART.dll, as fieldio provides it.
'
' A function returns NoError or one of the statuses below, unless it says otherwise. One that needs an open
' port returns ComPortNotOpen without it, even in place of a count, and a null pointer gives FunctionError.
' Timeouts are in milliseconds, and start again with each byte that arrives. msw.h has libi7k's tenths.
' Any function may be called from any thread. fieldio_last_error() in fieldio.h gives the cause of a
' failure in words.
'
' Generated from UART.h by `make bindings`; do not edit.
Option Explicit

Public Const NoError As Long = 0
Public Const FunctionError As Long = 1
Public Const PortError As Long = 2
Public Const BaudRateError As Long = 3
Public Const DataError As Long = 4
Public Const StopError As Long = 5
Public Const ParityError As Long = 6
Public Const CheckSumError As Long = 7
Public Const ComPortNotOpen As Long = 8
Public Const SendThreadCreateError As Long = 9
Public Const SendCmdError As Long = 10
Public Const ReadComStatusError As Long = 11
Public Const ResultStrCheckError As Long = 12
Public Const CmdError As Long = 13
Public Const TimeOut As Long = 15
Public Const ModuleIdError As Long = 17
Public Const AdChannelError As Long = 18
Public Const UnderInputRange As Long = 19
Public Const ExceedInputRange As Long = 20
Public Const InvalidateCounterNo As Long = 21
Public Const InvalidateCounterValue As Long = 22
Public Const InvalidateGateMode As Long = 23
Public Const InvalidateChannelNo As Long = 24
Public Const ComPortInUse As Long = 25
' The vendor's DLL returns these too, but its header has no names for them.
Public Const DCON_SETTINGS_REFUSED As Integer = &HFFFC
Public Const DCON_CANNOT_OPEN As Integer = &HFFFD
Public Const DCON_CRC_ERROR As Integer = &HFFFF
' For Open_Com. FIELDIO_NO_VENDOR_NAMES leaves these to a program that declares them in a way of its own.
Public Const Data5Bit As Long = 5
Public Const Data6Bit As Long = 6
Public Const Data7Bit As Long = 7
Public Const Data8Bit As Long = 8
Public Const NonParity As Long = 0
Public Const OddParity As Long = 1
Public Const EvenParity As Long = 2
Public Const OneStopBit As Long = 0
Public Const One5StopBit As Long = 1
Public Const TwoStopBit As Long = 2

' Discards waiting input and sends iLen bytes.
Public Declare Function Send_Binary Lib "UART.dll" (ByVal cPort As Byte, ByRef szCmd As Byte, _
    ByVal iLen As Long) As Integer

' Waits for exactly wLen bytes. szResult gets them, or those that arrived, and a NUL.
Public Declare Function Receive_Binary Lib "UART.dll" (ByVal cPort As Byte, ByRef szResult As Byte, _
    ByVal wTimeOut As Integer, ByVal wLen As Integer, ByRef wT As Integer) As Integer

' A Modbus RTU exchange. Neither length counts the CRC, and ByteResult needs out_Len + 3 bytes: it gets
' the reply, its CRC and a NUL. A wrong CRC gives 0xFFFF. An exception is too short, and gives TimeOut.
Public Declare Function Send_Receive_Binary Lib "UART.dll" (ByVal cPort As Byte, ByRef ByteCmd As Byte, _
    ByVal in_Len As Integer, ByRef ByteResult As Byte, ByVal out_Len As Integer, _
    ByVal wTimeOut As Integer) As Integer

' Stores the two bytes of a message's Modbus CRC, in the order they are sent.
Public Declare Function ModbusGetCRC16 Lib "UART.dll" (ByRef puchMsg As Byte, ByRef CRC As Byte, _
    ByVal DataLen As Long) As Integer

' Returns at once with the number of bytes read, up to wmaxLen. szResult gets them and a NUL.
Public Declare Function ReadComn Lib "UART.dll" (ByVal cPort As Byte, ByRef szResult As Byte, _
    ByVal wmaxLen As Integer, ByRef wT As Integer) As Integer

' As ReadComn, without the NUL.
Public Declare Function Receive_Binary_MOS Lib "UART.dll" (ByVal cPort As Byte, ByRef szResult As Any, _
    ByVal wLen As Integer) As Long

' The version of the vendor's DLL that this one follows: 0x0214.
Public Declare Function Get_Uart_Version Lib "UART.dll" () As Integer

' Opens COM1 to COM255, or what FIELDIO_MAP puts in its place. cData is 5 to 8; cParity is 0 none, 1 odd,
' 2 even, 3 mark or 4 space; cStop is 0 for one stop bit, and 1 or 2 for two.
' A port that cannot be opened gives 0xFFFD, and settings that are refused 0xFFFC.
Public Declare Function Open_Com Lib "UART.dll" (ByVal cPort As Byte, ByVal dwBaudrate As Long, _
    ByVal cData As Byte, ByVal cParity As Byte, ByVal cStop As Byte) As Integer

' Closes the port once a call in progress on it has ended. Always returns 0.
Public Declare Function Close_Com Lib "UART.dll" (ByVal cPort As Byte) As Long

' Returns 0 if the port could be opened now, and 1 if it is in use or missing.
Public Declare Function Get_Com_Status Lib "UART.dll" (ByVal cPort As Byte) As Integer

' Changes the rate of an open port, once all that was sent has left.
Public Declare Function Change_Baudrate Lib "UART.dll" (ByVal cPort As Byte, _
    ByVal dwBaudrate As Long) As Integer

' Changes the settings of an open port. The arguments are those of Open_Com.
Public Declare Function Change_Config Lib "UART.dll" (ByVal cPort As Byte, ByVal dwBaudrate As Long, _
    ByVal cData As Byte, ByVal cParity As Byte, ByVal cStop As Byte) As Integer

' With mode set, a byte with bad parity reads as cErrorChar. Otherwise a reply that has one fails.
Public Declare Function Change_ParityErrorCheck Lib "UART.dll" (ByVal port As Long, ByVal mode As Long, _
    ByVal cErrorChar As Byte) As Long

' Returns the number of bytes waiting to be read.
Public Declare Function DataSizeInCom Lib "UART.dll" (ByVal port As Long) As Long

' Returns the number of bytes waiting to be sent.
Public Declare Function DataSizeOutCom Lib "UART.dll" (ByVal port As Long) As Long

' pin is 1 DTR, 2 RTS or 3 both; mode is 0 off, 1 on or 2 handshake.
Public Declare Function SetLineStatus Lib "UART.dll" (ByVal port As Long, ByVal pin As Long, _
    ByVal mode As Long) As Integer

' Returns the level, 0 or 1, of pin 0 CTS, 1 DSR, 2 RI or 3 CD.
Public Declare Function GetLineStatus Lib "UART.dll" (ByVal port As Long, ByVal pin As Long) As Integer

' DCB_Member is 0 CTS, 1 RTS, 2 DSR, 3 DTR, 4 XON/XOFF out or 5 XON/XOFF in; mode is as in the Win32 DCB.
Public Declare Function Set_FlowControl Lib "UART.dll" (ByVal cPort As Byte, ByVal DCB_Member As Long, _
    ByVal mode As Long) As Integer

' Returns the mode that Set_FlowControl sets.
Public Declare Function Get_FlowControl Lib "UART.dll" (ByVal cPort As Byte, _
    ByVal DCB_Member As Long) As Integer

' Starts a break if cAction is not 0, and ends it if it is.
Public Declare Function Set_Break Lib "UART.dll" (ByVal cPort As Byte, ByVal cAction As Byte) As Integer

' Discards waiting input, sends szCmd, its checksum if wChksum is set, and CR, and reads the reply up to
' its CR. szResult gets the reply with its checksum, or whatever arrived; it can be 1022 bytes and a NUL.
' The content is not judged: a refusal is NoError too. *wT gets the milliseconds that the call took.
Public Declare Function Send_Receive_Cmd Lib "UART.dll" (ByVal cPort As Byte, ByVal szCmd As String, _
    ByVal szResult As String, ByVal wTimeOut As Integer, ByVal wChksum As Integer, _
    ByRef wT As Integer) As Integer

' The sending half of Send_Receive_Cmd. The command ends at its first space.
Public Declare Function Send_Cmd Lib "UART.dll" (ByVal cPort As Byte, ByVal szCmd As String, _
    ByVal wChksum As Integer) As Integer

' The receiving half of Send_Receive_Cmd. Input that is waiting counts, and what follows the CR is kept.
Public Declare Function Receive_Cmd Lib "UART.dll" (ByVal cPort As Byte, ByVal szResult As String, _
    ByVal wTimeOut As Integer, ByVal wChksum As Integer, ByRef wT As Integer) As Integer

' As Send_Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
' towards its 1022 bytes.
Public Declare Function Send_Receive_Cmd_WithChar Lib "UART.dll" (ByVal cPort As Byte, _
    ByVal szCmd As String, ByVal szResult As String, ByVal wTimeOut As Integer, ByVal wChksum As Integer, _
    ByRef wT As Integer, ByVal cEndChar As Byte) As Integer

' As Send_Cmd, with cEndChar in place of CR.
Public Declare Function Send_Cmd_WithChar Lib "UART.dll" (ByVal cPort As Byte, ByVal szCmd As String, _
    ByVal wChksum As Integer, ByVal cEndChar As Byte) As Integer

' As Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
' towards its 1022 bytes.
Public Declare Function Receive_Cmd_WithChar Lib "UART.dll" (ByVal cPort As Byte, ByVal szResult As String, _
    ByVal wTimeOut As Integer, ByVal wChksum As Integer, ByRef wT As Integer, _
    ByVal cEndChar As Byte) As Integer

' As Send_Receive_Cmd, with the iUserLen bytes of sUserString in place of CR in both directions.
Public Declare Function Send_Receive_UserCmd Lib "UART.dll" (ByVal cPort As Byte, ByVal szCmd As String, _
    ByVal szResult As String, ByVal wTimeOut As Integer, ByVal wChksum As Integer, ByRef wT As Integer, _
    ByRef sUserString As Byte, ByVal iUserLen As Long) As Integer
