' fieldio.h: one interface over every device, the library's version, and the text of the last error.
'
' A device is a row of discrete inputs and a row of discrete outputs, each numbered from 0. In a buffer of
' bits, channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_
' status, and writes its outputs only on success. Any function may be called from any thread.
'
' Generated from fieldio.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    Public Module FieldioApi
        Private Const Library As String = "fieldio"

        ''' <summary>JS Automation's EMD-8216.</summary>
        Public Const FIELDIO_FAMILY_EMD8216 As Integer = 1
        ''' <summary>Host Engineering's EBC and ECOM.</summary>
        Public Const FIELDIO_FAMILY_HEI As Integer = 2
        ''' <summary>Inlog's L-8000.</summary>
        Public Const FIELDIO_FAMILY_L8000 As Integer = 3
        ''' <summary>The 3el IO card.</summary>
        Public Const FIELDIO_FAMILY_IOCARD As Integer = 4
        ''' <summary>Enough bytes for the name of any model, channel, point or setting.</summary>
        Public Const FIELDIO_NAME_SIZE As Integer = 32
        ''' <summary>Success.</summary>
        Public Const FIELDIO_OK As Integer = 0
        ''' <summary>An argument is null or out of range. Nothing was sent.</summary>
        Public Const FIELDIO_E_ARGUMENT As Integer = 1
        ''' <summary>The handle is not open. Nothing was sent.</summary>
        Public Const FIELDIO_E_HANDLE As Integer = 2
        ''' <summary>fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.</summary>
        Public Const FIELDIO_E_SETTINGS As Integer = 3
        ''' <summary>The model, firmware or protocol lacks the operation. Nothing was sent.</summary>
        Public Const FIELDIO_E_UNSUPPORTED As Integer = 4
        ''' <summary>The socket or serial port could not be opened, or it failed.</summary>
        Public Const FIELDIO_E_LINK As Integer = 5
        ''' <summary>No reply came in time. A write may or may not have been carried out.</summary>
        Public Const FIELDIO_E_NO_REPLY As Integer = 6
        ''' <summary>
        ''' A reply came but cannot be trusted. A write may or may not have been carried out.
        ''' </summary>
        Public Const FIELDIO_E_DAMAGED As Integer = 7
        ''' <summary>The device answered that it will not do this.</summary>
        Public Const FIELDIO_E_REFUSED As Integer = 8
        ''' <summary>The password is missing or wrong.</summary>
        Public Const FIELDIO_E_PASSWORD As Integer = 9
        ''' <summary>The device ignored a write because its watchdog has tripped.</summary>
        Public Const FIELDIO_E_WATCHDOG_TRIPPED As Integer = 10
        ''' <summary>A fault in fieldio itself.</summary>
        Public Const FIELDIO_E_INTERNAL As Integer = 11

        ''' <summary>
        ''' Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_read_inputs(ByVal device As Integer, <[In](), Out()> ByVal bits As Byte(), _
            ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_read_outputs(ByVal device As Integer, <[In](), Out()> ByVal bits As Byte(), _
            ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>Switches one output off (0) or on (any other value), and leaves the others.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_write_output(ByVal device As Integer, ByVal channel As UInteger, _
            ByVal on_ As Byte) As Integer
        End Function

        ''' <summary>
        ''' Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size
        ''' bytes, which may cover only the first outputs. A mask bit for a channel that the device lacks is
        ''' an error. Some devices need several requests for this, so after a failure read the outputs.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_write_outputs(ByVal device As Integer, ByVal bits As Byte(), _
            ByVal mask As Byte(), ByVal size As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads the inputs of count devices of any families with all their requests in flight at once, so it
        ''' takes about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is
        ''' FIELDIO_OK. Returns FIELDIO_OK if every device answered, and otherwise the status of the first
        ''' that did not. A device that merely lacks inputs comes after all others in that.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_read_many(ByVal devices As Integer(), ByVal count As UInteger, _
            <[In](), Out()> ByVal bits As Byte(), ByVal stride As UInteger, _
            <[In](), Out()> ByVal statuses As Integer()) As Integer
        End Function

        ''' <summary>
        ''' Opens a device and gives its handle. The URL is one of
        ''' emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
        ''' l8000:PORT?address=01&amp;baud=9600&amp;model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
        ''' and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_open(ByVal url As String, ByRef device As Integer) As Integer
        End Function

        ''' <summary>Frees the handle. Nothing is sent, so the outputs stay as they are.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_close(ByVal device As Integer) As Integer
        End Function

        ''' <summary>Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_family(ByVal device As Integer, ByRef family As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_model(ByVal device As Integer, ByVal model As StringBuilder, _
            ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>Gives the numbers of input and output channels. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_channel_counts(ByVal device As Integer, ByRef inputs As UInteger, _
            ByRef outputs As UInteger) As Integer
        End Function

        ''' <summary>Gives the name printed on the device for an input channel. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_input_name(ByVal device As Integer, ByVal channel As UInteger, _
            ByVal name As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>Gives the name printed on the device for an output channel. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_output_name(ByVal device As Integer, ByVal channel As UInteger, _
            ByVal name As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Gives the channel of the output with this name, in any letter case. Nothing is sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_find_output(ByVal device As Integer, ByVal name As String, _
            ByRef channel As UInteger) As Integer
        End Function

        ''' <summary>The library's version, such as "0.1.0". The text is static.</summary>
        Public Function fieldio_version() As String
            Return Interop.Text(fieldio_version_address())
        End Function

        ' The runtime would free a result that was declared as a String.
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, EntryPoint:="fieldio_version", _
            ExactSpelling:=True)> _
        Private Function fieldio_version_address() As IntPtr
        End Function

        ''' <summary>
        ''' The device, operation and cause of this thread's latest failure in any of the library's APIs, in
        ''' UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
        ''' The thread's next failure overwrites the text.
        ''' </summary>
        Public Function fieldio_last_error() As String
            Return Interop.Text(fieldio_last_error_address())
        End Function

        ' The runtime would free a result that was declared as a String.
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, EntryPoint:="fieldio_last_error", _
            ExactSpelling:=True)> _
        Private Function fieldio_last_error_address() As IntPtr
        End Function

        ''' <summary>
        ''' Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at
        ''' most 128 words, or 2048 points as 0 and 1.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_read_plc(ByVal device As Integer, ByVal address As String, _
            <[In](), Out()> ByVal values As UShort(), ByVal count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read
        ''' first and written back, so a change that the PLC makes to them in between is lost.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_write_plc(ByVal device As Integer, ByVal address As String, _
            ByVal values As UShort(), ByVal count As UInteger) As Integer
        End Function
    End Module
End Namespace
