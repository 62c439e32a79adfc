' UART.h: the interface of ICP DAS's UART.dll, as fieldio provides it.
'
' A function returns NoError or one of the statuses below, unless it says otherwise. One that needs an open
' port returns ComPortNotOpen without it, even in place of a count, and a null pointer gives FunctionError.
' Timeouts are in milliseconds, and start again with each byte that arrives. msw.h has libi7k's tenths.
' Any function may be called from any thread. fieldio_last_error() in fieldio.h gives the cause of a
' failure in words.
'
' Generated from UART.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    Public Module UART
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "UART.dll"
#End If

        Public Const NoError As Integer = 0
        Public Const FunctionError As Integer = 1
        Public Const PortError As Integer = 2
        Public Const BaudRateError As Integer = 3
        Public Const DataError As Integer = 4
        Public Const StopError As Integer = 5
        Public Const ParityError As Integer = 6
        Public Const CheckSumError As Integer = 7
        Public Const ComPortNotOpen As Integer = 8
        Public Const SendThreadCreateError As Integer = 9
        Public Const SendCmdError As Integer = 10
        Public Const ReadComStatusError As Integer = 11
        Public Const ResultStrCheckError As Integer = 12
        Public Const CmdError As Integer = 13
        Public Const TimeOut As Integer = 15
        Public Const ModuleIdError As Integer = 17
        Public Const AdChannelError As Integer = 18
        Public Const UnderInputRange As Integer = 19
        Public Const ExceedInputRange As Integer = 20
        Public Const InvalidateCounterNo As Integer = 21
        Public Const InvalidateCounterValue As Integer = 22
        Public Const InvalidateGateMode As Integer = 23
        Public Const InvalidateChannelNo As Integer = 24
        Public Const ComPortInUse As Integer = 25
        ''' <summary>The vendor's DLL returns these too, but its header has no names for them.</summary>
        Public Const DCON_SETTINGS_REFUSED As Integer = &HFFFC
        Public Const DCON_CANNOT_OPEN As Integer = &HFFFD
        Public Const DCON_CRC_ERROR As Integer = &HFFFF
        ''' <summary>
        ''' For Open_Com. FIELDIO_NO_VENDOR_NAMES leaves these to a program that declares them in a way of its
        ''' own.
        ''' </summary>
        Public Const Data5Bit As Integer = 5
        Public Const Data6Bit As Integer = 6
        Public Const Data7Bit As Integer = 7
        Public Const Data8Bit As Integer = 8
        Public Const NonParity As Integer = 0
        Public Const OddParity As Integer = 1
        Public Const EvenParity As Integer = 2
        Public Const OneStopBit As Integer = 0
        Public Const One5StopBit As Integer = 1
        Public Const TwoStopBit As Integer = 2

        ''' <summary>Discards waiting input and sends iLen bytes.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Send_Binary(ByVal cPort As Byte, ByVal szCmd As Byte(), _
            ByVal iLen As Integer) As UShort
        End Function

        ''' <summary>
        ''' Waits for exactly wLen bytes. szResult gets them, or those that arrived, and a NUL.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Receive_Binary(ByVal cPort As Byte, <[In](), Out()> ByVal szResult As Byte(), _
            ByVal wTimeOut As UShort, ByVal wLen As UShort, ByRef wT As UShort) As UShort
        End Function

        ''' <summary>
        ''' A Modbus RTU exchange. Neither length counts the CRC, and ByteResult needs out_Len + 3 bytes: it
        ''' gets the reply, its CRC and a NUL. A wrong CRC gives 0xFFFF. An exception is too short, and gives
        ''' TimeOut.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Send_Receive_Binary(ByVal cPort As Byte, ByVal ByteCmd As Byte(), _
            ByVal in_Len As UShort, <[In](), Out()> ByVal ByteResult As Byte(), ByVal out_Len As UShort, _
            ByVal wTimeOut As UShort) As UShort
        End Function

        ''' <summary>Stores the two bytes of a message's Modbus CRC, in the order they are sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function ModbusGetCRC16(ByVal puchMsg As Byte(), <[In](), Out()> ByVal CRC As Byte(), _
            ByVal DataLen As Integer) As UShort
        End Function

        ''' <summary>
        ''' Returns at once with the number of bytes read, up to wmaxLen. szResult gets them and a NUL.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function ReadComn(ByVal cPort As Byte, <[In](), Out()> ByVal szResult As Byte(), _
            ByVal wmaxLen As UShort, ByRef wT As UShort) As UShort
        End Function

        ''' <summary>As ReadComn, without the NUL.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Receive_Binary_MOS(ByVal cPort As Byte, <[In](), Out()> ByVal szResult As Byte(), _
            ByVal wLen As UShort) As Integer
        End Function

        ''' <summary>The version of the vendor's DLL that this one follows: 0x0214.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Get_Uart_Version() As UShort
        End Function

        ''' <summary>
        ''' Opens COM1 to COM255, or what FIELDIO_MAP puts in its place. cData is 5 to 8; cParity is 0 none, 1
        ''' odd, 2 even, 3 mark or 4 space; cStop is 0 for one stop bit, and 1 or 2 for two. A port that
        ''' cannot be opened gives 0xFFFD, and settings that are refused 0xFFFC.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Open_Com(ByVal cPort As Byte, ByVal dwBaudrate As UInteger, ByVal cData As Byte, _
            ByVal cParity As Byte, ByVal cStop As Byte) As UShort
        End Function

        ''' <summary>Closes the port once a call in progress on it has ended. Always returns 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Close_Com(ByVal cPort As Byte) As Integer
        End Function

        ''' <summary>Returns 0 if the port could be opened now, and 1 if it is in use or missing.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Get_Com_Status(ByVal cPort As Byte) As UShort
        End Function

        ''' <summary>Changes the rate of an open port, once all that was sent has left.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Change_Baudrate(ByVal cPort As Byte, ByVal dwBaudrate As UInteger) As UShort
        End Function

        ''' <summary>Changes the settings of an open port. The arguments are those of Open_Com.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Change_Config(ByVal cPort As Byte, ByVal dwBaudrate As UInteger, _
            ByVal cData As Byte, ByVal cParity As Byte, ByVal cStop As Byte) As UShort
        End Function

        ''' <summary>
        ''' With mode set, a byte with bad parity reads as cErrorChar. Otherwise a reply that has one fails.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Change_ParityErrorCheck(ByVal port As Integer, ByVal mode As Integer, _
            ByVal cErrorChar As Byte) As Integer
        End Function

        ''' <summary>Returns the number of bytes waiting to be read.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DataSizeInCom(ByVal port As Integer) As UInteger
        End Function

        ''' <summary>Returns the number of bytes waiting to be sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DataSizeOutCom(ByVal port As Integer) As UInteger
        End Function

        ''' <summary>pin is 1 DTR, 2 RTS or 3 both; mode is 0 off, 1 on or 2 handshake.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function SetLineStatus(ByVal port As Integer, ByVal pin As Integer, _
            ByVal mode As Integer) As UShort
        End Function

        ''' <summary>Returns the level, 0 or 1, of pin 0 CTS, 1 DSR, 2 RI or 3 CD.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function GetLineStatus(ByVal port As Integer, ByVal pin As Integer) As UShort
        End Function

        ''' <summary>
        ''' DCB_Member is 0 CTS, 1 RTS, 2 DSR, 3 DTR, 4 XON/XOFF out or 5 XON/XOFF in; mode is as in the Win32
        ''' DCB.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Set_FlowControl(ByVal cPort As Byte, ByVal DCB_Member As Integer, _
            ByVal mode As Integer) As UShort
        End Function

        ''' <summary>Returns the mode that Set_FlowControl sets.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Get_FlowControl(ByVal cPort As Byte, ByVal DCB_Member As Integer) As UShort
        End Function

        ''' <summary>Starts a break if cAction is not 0, and ends it if it is.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Set_Break(ByVal cPort As Byte, ByVal cAction As Byte) As UShort
        End Function

        ''' <summary>
        ''' Discards waiting input, sends szCmd, its checksum if wChksum is set, and CR, and reads the reply
        ''' up to its CR. szResult gets the reply with its checksum, or whatever arrived; it can be 1022 bytes
        ''' and a NUL. The content is not judged: a refusal is NoError too. *wT gets the milliseconds that the
        ''' call took.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Send_Receive_Cmd(ByVal cPort As Byte, ByVal szCmd As String, _
            ByVal szResult As StringBuilder, ByVal wTimeOut As UShort, ByVal wChksum As UShort, _
            ByRef wT As UShort) As UShort
        End Function

        ''' <summary>The sending half of Send_Receive_Cmd. The command ends at its first space.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Send_Cmd(ByVal cPort As Byte, ByVal szCmd As String, _
            ByVal wChksum As UShort) As UShort
        End Function

        ''' <summary>
        ''' The receiving half of Send_Receive_Cmd. Input that is waiting counts, and what follows the CR is
        ''' kept.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Receive_Cmd(ByVal cPort As Byte, ByVal szResult As StringBuilder, _
            ByVal wTimeOut As UShort, ByVal wChksum As UShort, ByRef wT As UShort) As UShort
        End Function

        ''' <summary>
        ''' As Send_Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
        ''' towards its 1022 bytes.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Send_Receive_Cmd_WithChar(ByVal cPort As Byte, ByVal szCmd As String, _
            ByVal szResult As StringBuilder, ByVal wTimeOut As UShort, ByVal wChksum As UShort, _
            ByRef wT As UShort, ByVal cEndChar As Byte) As UShort
        End Function

        ''' <summary>As Send_Cmd, with cEndChar in place of CR.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Send_Cmd_WithChar(ByVal cPort As Byte, ByVal szCmd As String, _
            ByVal wChksum As UShort, ByVal cEndChar As Byte) As UShort
        End Function

        ''' <summary>
        ''' As Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
        ''' towards its 1022 bytes.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Receive_Cmd_WithChar(ByVal cPort As Byte, ByVal szResult As StringBuilder, _
            ByVal wTimeOut As UShort, ByVal wChksum As UShort, ByRef wT As UShort, _
            ByVal cEndChar As Byte) As UShort
        End Function

        ''' <summary>
        ''' As Send_Receive_Cmd, with the iUserLen bytes of sUserString in place of CR in both directions.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Send_Receive_UserCmd(ByVal cPort As Byte, ByVal szCmd As String, _
            ByVal szResult As StringBuilder, ByVal wTimeOut As UShort, ByVal wChksum As UShort, _
            ByRef wT As UShort, ByVal sUserString As Byte(), ByVal iUserLen As Integer) As UShort
        End Function
    End Module
End Namespace
