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
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    Public Module I7000
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "I7000.dll"
#End If


        ''' <summary>Writes all outputs from wBuf[5]. Bits that the module lacks are dropped.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalOut(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets output wBuf[7] to wBuf[8], which is 0 or 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalBitOut(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the outputs into wBuf[5], which is 0 after a failed exchange.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalOutReadBack(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the inputs into wBuf[5], which is 0 after a failed exchange.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalIn(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the counter of input wBuf[5] into wBuf[7].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalInCounterRead(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears the counter of input wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ClearDigitalInCounter(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function DigitalInLatch(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears all latches. Takes any module ID.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ClearDigitalInLatch(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>The version of the vendor's DLL that this one follows: 0x0519.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Get_Dll_Version() As UShort
        End Function

        ''' <summary>Returns nA - nB.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Short_Sub_2(ByVal nA As Short, ByVal nB As Short) As Short
        End Function

        ''' <summary>Returns fA - fB.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function Float_Sub_2(ByVal fA As Single, ByVal fB As Single) As Single
        End Function

        ''' <summary>
        ''' Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the
        ''' strings.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function Test(<[In](), Out()> ByVal wBuf As UShort(), <[In](), Out()> ByVal fBuf As Single(), _
            ByVal szSend As StringBuilder, ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadConfigStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadModuleResetStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Feeds the host watchdog of every module on the port. No module answers.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function HostIsOK(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a
        ''' second.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ToSetupHostWatchdog(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ToReadHostWatchdog(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadModuleHostWatchdogStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Clears a trip of the host watchdog, so that the module takes writes again.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ResetModuleHostWatchdogStatus(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them
        ''' there.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetSafeValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>
        ''' Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetPowerOnValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the value for a watchdog trip into wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadSafeValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>Reads the value for power-on into wBuf[5].</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function ReadPowerOnValueForDo(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function

        ''' <summary>For analog modules, which are not supported: it returns ModuleIdError.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function SetPowerOnSafeValue(<[In](), Out()> ByVal wBuf As UShort(), _
            <[In](), Out()> ByVal fBuf As Single(), ByVal szSend As StringBuilder, _
            ByVal szReceive As StringBuilder) As UShort
        End Function
    End Module
End Namespace
