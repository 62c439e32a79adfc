' DCON_PC.h: the interface of ICP DAS's DCON_PC.dll, as fieldio provides it.
'
' Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
' and iTimeOut is in milliseconds. Outputs are written only when the result is NoError, UnderInputRange or
' ExceedInputRange. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the
' wrong form all give ResultStrCheckError.
'
' Generated from DCON_PC.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    Public Module DCON_PC
        ' With FIELDIO_PORTABLE defined, this loads fieldio.dll on Windows and libfieldio.so on Linux.
#If FIELDIO_PORTABLE Then
        Private Const Library As String = "fieldio"
#Else
        Private Const Library As String = "DCON_PC.dll"
#End If


        ''' <summary>
        ''' Writes an analog output, to three decimals. With one or two outputs fValue is 0 to 99.999, and
        ''' with more it may be negative too.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Write_AO(ByVal cComPort As Byte, ByVal iAddress As Short, ByVal iSlot As Short, _
            ByVal iChannel As Short, ByVal iAO_TotalCh As Short, ByVal fValue As Single, _
            ByVal iCheckSum As Short, ByVal iTimeOut As Short) As Short
        End Function

        ''' <summary>
        ''' As DCON_Write_AO, with the value behind a pointer. The vendor's .NET wrapper calls it.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Write_AO_DOTNET(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iAO_TotalCh As Short, _
            ByRef fValue As Single, ByVal iCheckSum As Short, ByVal iTimeOut As Short) As Short
        End Function

        ''' <summary>Reads the value that an analog output was last given.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_AO(ByVal cComPort As Byte, ByVal iAddress As Short, ByVal iSlot As Short, _
            ByVal iChannel As Short, ByVal iAO_TotalCh As Short, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short, ByRef fValue As Single) As Short
        End Function

        ''' <summary>
        ''' Reads one of up to 20 analog inputs: into iValue if iDataFormat is 2 (hex), and otherwise into
        ''' fValue. The other may be null. UnderInputRange and ExceedInputRange come with a value.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_AI(ByVal cComPort As Byte, ByVal iAddress As Short, ByVal iSlot As Short, _
            ByVal iChannel As Short, ByVal iAI_TotalCh As Short, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short, ByVal iDataFormat As Short, ByRef fValue As Single, _
            ByRef iValue As Short) As Short
        End Function

        ''' <summary>
        ''' As DCON_Read_AI, for all inputs: it writes one element for each that the module sends, 20 at most.
        ''' The last input that is beyond its range sets the status.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_AI_ALL(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iCheckSum As Short, ByVal iTimeOut As Short, _
            ByVal iDataFormat As Short, <[In](), Out()> ByVal fValue As Single(), _
            <[In](), Out()> ByVal iValue As Short()) As Short
        End Function

        ''' <summary>Reads the counter of a digital input.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_DI_Counter(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iDI_TotalCh As Short, _
            ByVal iCheckSum As Short, ByVal iTimeOut As Short, ByRef lCounter_Value As UInteger) As Short
        End Function

        ''' <summary>Clears the counter of a digital input.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Clear_DI_Counter(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iDI_TotalCh As Short, _
            ByVal iCheckSum As Short, ByVal iTimeOut As Short) As Short
        End Function

        ''' <summary>Reads a channel of a counter module. No L-8000 is one.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_Counter(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short, ByRef lCounter_Value As UInteger) As Short
        End Function

        ''' <summary>Clears a channel of a counter module.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Clear_Counter(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short) As Short
        End Function

        ''' <summary>Reads whether a channel of a counter module has overflowed.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_Overflow(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short, ByRef iOverflow As Short) As Short
        End Function

        ''' <summary>Writes all outputs of a module that has 1 to 32. Bits beyond them are dropped.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Write_DO(ByVal cComPort As Byte, ByVal iAddress As Short, ByVal iSlot As Short, _
            ByVal iDO_TotalCh As Short, ByVal lDO_Value As UInteger, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short) As Short
        End Function

        ''' <summary>Sets one output to iBitValue, which is 0 or 1.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Write_DO_Bit(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iChannel As Short, ByVal iDO_TotalCh As Short, _
            ByVal iBitValue As Short, ByVal iCheckSum As Short, ByVal iTimeOut As Short) As Short
        End Function

        ''' <summary>
        ''' Reads the inputs and outputs, as numbers and as arrays with one byte, 0 or 1, for each channel.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_DIO(ByVal cComPort As Byte, ByVal iAddress As Short, ByVal iSlot As Short, _
            ByVal iDI_TotalCh As Short, ByVal iDO_TotalCh As Short, ByVal iCheckSum As Short, _
            ByVal iTimeOut As Short, ByRef lDI_Value As UInteger, ByRef lDO_Value As UInteger, _
            <[In](), Out()> ByVal cDI_BitValue As Byte(), _
            <[In](), Out()> ByVal cDO_BitValue As Byte()) As Short
        End Function

        ''' <summary>
        ''' As DCON_Read_DIO, for the low latches if iLatchType is 0 and the high ones if it is 1.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Read_DIO_Latch(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iDI_TotalCh As Short, ByVal iDO_TotalCh As Short, _
            ByVal iLatchType As Short, ByVal iCheckSum As Short, ByVal iTimeOut As Short, _
            ByRef lDI_Latch_Value As UInteger, ByRef lDO_Latch_Value As UInteger, _
            <[In](), Out()> ByVal cDI_Latch_BitValue As Byte(), _
            <[In](), Out()> ByVal cDO_Latch_BitValue As Byte()) As Short
        End Function

        ''' <summary>Clears all latches.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function DCON_Clear_DIO_Latch(ByVal cComPort As Byte, ByVal iAddress As Short, _
            ByVal iSlot As Short, ByVal iCheckSum As Short, ByVal iTimeOut As Short) As Short
        End Function
    End Module
End Namespace
