' fieldio.h: one interface over every device, the library's version, and the text of the last error.
'
' A device is a list of named points, such as DI3, DI3.count or V2000.float, and a list of named settings.
' Its discrete inputs and outputs are also two rows of channels, each numbered from 0. In a buffer of bits,
' channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_ status.
' It writes its outputs only on success, except that a point which failed becomes NaN. Text is UTF-8. Any
' function may be called from any thread.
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
        ''' <summary>A plain Modbus device.</summary>
        Public Const FIELDIO_FAMILY_MODBUS As Integer = 5
        ''' <summary>Enough bytes for the name of any model, channel, point or setting.</summary>
        Public Const FIELDIO_NAME_SIZE As Integer = 32
        ''' <summary>A point that is 0 or 1.</summary>
        Public Const FIELDIO_KIND_DISCRETE As Integer = 1
        ''' <summary>A counter.</summary>
        Public Const FIELDIO_KIND_COUNT As Integer = 2
        ''' <summary>A whole number: a raw analog value, or a word.</summary>
        Public Const FIELDIO_KIND_INTEGER As Integer = 3
        ''' <summary>Any number: a float, or a scaled signal.</summary>
        Public Const FIELDIO_KIND_REAL As Integer = 4
        ''' <summary>A point or setting can be read.</summary>
        Public Const FIELDIO_FLAG_READABLE As Integer = 1
        ''' <summary>A point or setting can be written.</summary>
        Public Const FIELDIO_FLAG_WRITABLE As Integer = 2
        ''' <summary>A setting that is "on" or "off".</summary>
        Public Const FIELDIO_SETTING_SWITCH As Integer = 1
        ''' <summary>A setting that is a decimal number.</summary>
        Public Const FIELDIO_SETTING_NUMBER As Integer = 2
        ''' <summary>A setting such as "1s" or "250ms".</summary>
        Public Const FIELDIO_SETTING_TIME As Integer = 3
        ''' <summary>A setting that is one of a few words.</summary>
        Public Const FIELDIO_SETTING_CHOICE As Integer = 4
        ''' <summary>A setting such as "DO0,DO4-DO7", "all" or "none".</summary>
        Public Const FIELDIO_SETTING_CHANNELS As Integer = 5
        ''' <summary>A setting that is an IP address, or a bus address in hexadecimal.</summary>
        Public Const FIELDIO_SETTING_ADDRESS As Integer = 6
        ''' <summary>A setting that is free text.</summary>
        Public Const FIELDIO_SETTING_TEXT As Integer = 7
        ''' <summary>After a change of this setting, the device may no longer answer at its URL.</summary>
        Public Const FIELDIO_FLAG_CUTS_CONTACT As Integer = 4
        ''' <summary>A change of this setting can move an output.</summary>
        Public Const FIELDIO_FLAG_MOVES_OUTPUTS As Integer = 8
        ''' <summary>A change of this setting can start a watchdog.</summary>
        Public Const FIELDIO_FLAG_STARTS_WATCHDOG As Integer = 16
        ''' <summary>
        ''' Enough bytes for any setting's value or range, and for any text of a plant file.
        ''' </summary>
        Public Const FIELDIO_TEXT_SIZE As Integer = &H2000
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
        ''' modbus://HOST[:PORT]?unit=1   modbus+rtu:PORT?unit=1&amp;baud=9600&amp;parity=even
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
        ''' Reads a plant file and gives its handle. Nothing is sent: each device is opened when it is first
        ''' needed. fieldio_get and fieldio_set, their _many and _list forms and fieldio_point_info take this
        ''' handle in place of a device's. A name is then a signal's, whose value is scaled, or DEVICE.POINT.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_plant_open(ByVal path As String, ByRef plant As Integer) As Integer
        End Function

        ''' <summary>
        ''' Frees the handle, and closes the plant's devices that have no handle of their own. Nothing is
        ''' sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_plant_close(ByVal plant As Integer) As Integer
        End Function

        ''' <summary>Gives the numbers of the plant's devices and signals.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_plant_counts(ByVal plant As Integer, ByRef devices As UInteger, _
            ByRef signals As UInteger) As Integer
        End Function

        ''' <summary>Gives the name of a device, from index 0 in the order of the file.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_plant_device_name(ByVal plant As Integer, ByVal index As UInteger, _
            ByVal name As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Gives a new handle to one of the plant's devices, which it opens unless the plant has. The two
        ''' share one connection. Free the handle with fieldio_close.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_plant_device(ByVal plant As Integer, ByVal name As String, _
            ByRef device As Integer) As Integer
        End Function

        ''' <summary>Gives the name of a signal, from index 0 in the order of the file.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_plant_signal_name(ByVal plant As Integer, ByVal index As UInteger, _
            ByVal name As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Gives what the file says of a signal: its value is raw * scale + offset, its point is
        ''' DEVICE.POINT, and its unit may be empty. Each of the two texts has room for capacity bytes.
        ''' Nothing is sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_plant_signal_info(ByVal plant As Integer, ByVal name As String, _
            ByRef scale As Double, ByRef offset As Double, ByVal point As StringBuilder, _
            ByVal unit As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at
        ''' most 128 words, or 2048 points as 0 and 1. A range such as "V2000-V2003" must have count values.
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

        ''' <summary>
        ''' Gives the number of points in the device's list. A memory is listed once, by its first address,
        ''' such as "V0" or "HR0". Nothing is sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_point_count(ByVal device As Integer, ByRef count As UInteger) As Integer
        End Function

        ''' <summary>Gives the name of a point in the list, from index 0. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_point_name(ByVal device As Integer, ByVal index As UInteger, _
            ByVal name As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Spells out a range such as "DO0-DO2" or "V2000:3" as "DO0,DO1,DO2", and gives the bytes that this
        ''' takes with its terminator. With a capacity of 0 it gives only the size. Any other name stands for
        ''' itself. A name that an input and an output share stands for the input. Nothing is sent, except to
        ''' open a plant's device.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_range_names(ByVal device As Integer, ByVal range As String, _
            ByVal names As StringBuilder, ByVal capacity As UInteger, ByRef size As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Describes any point that fieldio_get or fieldio_set takes, listed or not: its FIELDIO_KIND_, its
        ''' FIELDIO_FLAG_ bits and its range. Nothing is sent, except to open a plant's device.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_point_info(ByVal device As Integer, ByVal name As String, _
            ByRef kind As UInteger, ByRef flags As UInteger, ByRef lowest As Double, _
            ByRef highest As Double) As Integer
        End Function

        ''' <summary>
        ''' Reads a setting, under the name and in the words that `fieldio config` has for it, such as "1s"
        ''' for "watchdog". One that this device cannot tell gives FIELDIO_E_UNSUPPORTED.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_get_setting(ByVal device As Integer, ByVal name As String, _
            ByVal text As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Changes a setting. It asks nobody first: fieldio_setting_info tells what a change can do. After
        ''' one that cuts contact, close the device and open it at its new URL.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_set_setting(ByVal device As Integer, ByVal name As String, _
            ByVal text As String) As Integer
        End Function

        ''' <summary>Gives the number of the device's settings. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_setting_count(ByVal device As Integer, ByRef count As UInteger) As Integer
        End Function

        ''' <summary>Gives the name of a setting, from index 0. Nothing is sent.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_setting_name(ByVal device As Integer, ByVal index As UInteger, _
            ByVal name As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Describes a setting: its FIELDIO_SETTING_ kind, its FIELDIO_FLAG_ bits, and its range in words,
        ''' such as "off, or 1s to 1000s". Nothing is sent.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_setting_info(ByVal device As Integer, ByVal name As String, _
            ByRef kind As UInteger, ByRef flags As UInteger, ByVal range As StringBuilder, _
            ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads one point, such as "DI3", "DI3.count", "S2.AI0" or "V2000.float". The name may be in any
        ''' letter case. After a failure the value is NaN.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_get(ByVal device As Integer, ByVal name As String, _
            ByRef value As Double) As Integer
        End Function

        ''' <summary>
        ''' Writes one point, or each point of a range such as "DO0-DO3". Setting a counter to 0 clears it. An
        ''' unknown name, an input, and a value that is out of range, NaN or not whole where it must be, give
        ''' FIELDIO_E_ARGUMENT, and nothing is written.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_set(ByVal device As Integer, ByVal name As String, _
            ByVal value As Double) As Integer
        End Function

        ''' <summary>
        ''' Reads point names[i] of devices[i] into values[i], for count pairs. It sends the fewest requests
        ''' that cover them, with all devices in flight together. A point that failed is NaN, and statuses[i]
        ''' says why. Returns FIELDIO_OK if every point was read, and otherwise the status of the first that
        ''' was not.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_get_many(ByVal devices As Integer(), ByVal names As String(), _
            ByVal count As UInteger, <[In](), Out()> ByVal values As Double(), _
            <[In](), Out()> ByVal statuses As Integer()) As Integer
        End Function

        ''' <summary>
        ''' As fieldio_get_many, with the count names in one text and commas between them:
        ''' "DI0,DI1,DI1.count". It is for Visual Basic 6, LabVIEW and others that cannot pass an array of
        ''' texts. A range such as "DI0-DI3" stands for all its names, so it counts as four, with four
        ''' handles, values and statuses.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_get_list(ByVal devices As Integer(), ByVal names As String, _
            ByVal count As UInteger, <[In](), Out()> ByVal values As Double(), _
            <[In](), Out()> ByVal statuses As Integer()) As Integer
        End Function

        ''' <summary>
        ''' Writes values[i] to point names[i] of devices[i], for count pairs. All are checked before any is
        ''' written. A name may be a range, whose points all get its value. The devices are then written one
        ''' after the other, each in as few requests as it allows, until one fails.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_set_many(ByVal devices As Integer(), ByVal names As String(), _
            ByVal count As UInteger, ByVal values As Double()) As Integer
        End Function

        ''' <summary>
        ''' As fieldio_set_many, with the names as fieldio_get_list takes them. If count is only the number of
        ''' entries between the commas, a range has one handle, and one value for all its points.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function fieldio_set_list(ByVal devices As Integer(), ByVal names As String, _
            ByVal count As UInteger, ByVal values As Double()) As Integer
        End Function

        ''' <summary>
        ''' Tells the device's watchdog that the program is alive. The library never does that of its own
        ''' accord. A device without a watchdog gives FIELDIO_E_UNSUPPORTED.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function fieldio_feed_watchdog(ByVal device As Integer) As Integer
        End Function
    End Module
End Namespace
