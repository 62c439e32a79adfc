' L8000.h: L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.
'
' Every function returns L8000_OK or an L8000_E_ status, and fieldio_last_error() in fieldio.h has the
' cause in words. Outputs are written only on success. Any function may be called from any thread.
' Channels count from 0, and bit 0 is channel 0. A flag is 0 or 1. Only a harmless read is ever sent twice.
'
' Generated from L8000.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    ''' <summary>A device that answered a scan.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure L8000_Found
        ''' <summary>A module in INIT mode answers at 0.</summary>
        Public address As UInteger
        ''' <summary>The baud rate.</summary>
        Public baud As UInteger
        ''' <summary>L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.</summary>
        Public protocol As UInteger
        ''' <summary>The model, unless the module has been renamed. Empty if it told none.</summary>
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=16)> Public name As String

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As L8000_Found
            Dim created As New L8000_Found()
            created.name = ""
            Return created
        End Function
    End Structure

    ''' <summary>
    ''' Called by L8000_scan after each probe, on the caller's thread. `found` is null unless a device
    ''' answered, and is valid during the call only. Return 0 to go on, anything else to end the scan. Keep a
    ''' reference to the delegate for as long as the library may call it.
    ''' </summary>
    <UnmanagedFunctionPointer(CallingConvention.StdCall)> _
    Public Delegate Function L8000_Progress(ByVal context As IntPtr, ByVal done As UInteger, _
        ByVal total As UInteger, ByVal found As IntPtr) As Integer

    Public Module L8000
        Private Const Library As String = "fieldio"

        ''' <summary>Success.</summary>
        Public Const L8000_OK As Integer = 0
        ''' <summary>An argument is null or out of range. Nothing was sent.</summary>
        Public Const L8000_E_ARGUMENT As Integer = 1
        ''' <summary>The handle is not open. Nothing was sent.</summary>
        Public Const L8000_E_HANDLE As Integer = 2
        ''' <summary>fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.</summary>
        Public Const L8000_E_SETTINGS As Integer = 3
        ''' <summary>The model or the protocol lacks the operation.</summary>
        Public Const L8000_E_UNSUPPORTED As Integer = 4
        ''' <summary>The port could not be opened, or it failed. The next call opens it again.</summary>
        Public Const L8000_E_LINK As Integer = 5
        ''' <summary>No reply came in time. A write may or may not have been carried out.</summary>
        Public Const L8000_E_NO_REPLY As Integer = 6
        ''' <summary>
        ''' A reply came but cannot be trusted. A write may or may not have been carried out.
        ''' </summary>
        Public Const L8000_E_DAMAGED As Integer = 7
        ''' <summary>The module answered that it will not do this.</summary>
        Public Const L8000_E_REFUSED As Integer = 8
        ''' <summary>The module ignored the command, because its host watchdog has tripped.</summary>
        Public Const L8000_E_WATCHDOG_TRIPPED As Integer = 10
        ''' <summary>A fault in fieldio itself.</summary>
        Public Const L8000_E_INTERNAL As Integer = 11
        ''' <summary>Protocol: ASCII without checksums, as from the factory.</summary>
        Public Const L8000_ASCII As Integer = 0
        ''' <summary>Protocol: ASCII with checksums.</summary>
        Public Const L8000_ASCII_CHECKSUM As Integer = 1
        ''' <summary>Protocol: Modbus RTU.</summary>
        Public Const L8000_RTU As Integer = 2
        ''' <summary>For L8000_scan: 1 &lt;&lt; L8000_ASCII.</summary>
        Public Const L8000_SCAN_ASCII As Integer = 1
        ''' <summary>For L8000_scan: 1 &lt;&lt; L8000_ASCII_CHECKSUM.</summary>
        Public Const L8000_SCAN_ASCII_CHECKSUM As Integer = 2
        ''' <summary>For L8000_scan: 1 &lt;&lt; L8000_RTU.</summary>
        Public Const L8000_SCAN_RTU As Integer = 4
        ''' <summary>For L8000_scan: every protocol.</summary>
        Public Const L8000_SCAN_ALL As Integer = 7
        ''' <summary>Command set: what every firmware has. The default.</summary>
        Public Const L8000_COMMANDS_COMMON As Integer = 0
        ''' <summary>Command set, ASCII: @AA, @AA(data) and #AA1CDD, which are the shortest.</summary>
        Public Const L8000_COMMANDS_SHORT As Integer = 1
        ''' <summary>Command set, ASCII: the @AADI and @AADO commands of firmware D04.01.</summary>
        Public Const L8000_COMMANDS_EXTENDED As Integer = 2
        ''' <summary>Command set, Modbus: coils and registers in place of function 0x46.</summary>
        Public Const L8000_COMMANDS_STANDARD_MODBUS As Integer = 3
        ''' <summary>Latch: the input has read 0.</summary>
        Public Const L8000_LATCH_LOW As Integer = 0
        ''' <summary>Latch: the input has read 1.</summary>
        Public Const L8000_LATCH_HIGH As Integer = 1
        ''' <summary>Count edge: from 1 to 0, as from the factory.</summary>
        Public Const L8000_EDGE_FALLING As Integer = 0
        ''' <summary>Count edge: from 0 to 1.</summary>
        Public Const L8000_EDGE_RISING As Integer = 1
        ''' <summary>After a counter is read: nothing.</summary>
        Public Const L8000_KEEP As Integer = 0
        ''' <summary>After a counter is read: the module clears the overflow flag.</summary>
        Public Const L8000_CLEAR_OVERFLOW As Integer = 1
        ''' <summary>After a counter is read: the module clears the flag and the count.</summary>
        Public Const L8000_CLEAR_ALL As Integer = 2
        ''' <summary>Preset: the outputs at power-on.</summary>
        Public Const L8000_POWER_ON_VALUE As Integer = 0
        ''' <summary>Preset: the outputs once the host watchdog has tripped.</summary>
        Public Const L8000_SAFE_VALUE As Integer = 1
        ''' <summary>Holds any name, model or firmware version, with its terminator.</summary>
        Public Const L8000_TEXT_SIZE As Integer = 16
        ''' <summary>Holds any reply of L8000_raw.</summary>
        Public Const L8000_RAW_SIZE As Integer = 260

        ''' <summary>
        ''' Opens "COM3", "/dev/ttyUSB0", "tcp://host:port" or "rfc2217://host:port" at 1200 to 115200 baud,
        ''' and sends no request. `timeout_ms` is how long a module may take to answer; the frames' own time
        ''' on the wire is added. Buses opened on one port share it and take turns.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function L8000_open(ByVal port As String, ByVal baud As UInteger, _
            ByVal timeout_ms As UInteger, ByRef bus As Integer) As Integer
        End Function

        ''' <summary>
        ''' Closes the bus and the handles of its modules. A call that is under way on another thread
        ''' finishes.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_close(ByVal bus As Integer) As Integer
        End Function

        ''' <summary>
        ''' Gives a handle for the module at `address`. With a model such as "8050" it sends nothing; with
        ''' NULL it asks for the module's name. `protocol` is L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function L8000_attach(ByVal bus As Integer, ByVal address As Byte, ByVal model As String, _
            ByVal protocol As UInteger, ByRef module_ As Integer) As Integer
        End Function

        ''' <summary>Closes one module's handle, and sends nothing.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_detach(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Tells the handle's model, such as "8050", and its numbers of inputs and outputs. It sends nothing.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function L8000_get_model(ByVal module_ As Integer, ByVal model As StringBuilder, _
            ByVal capacity As UInteger, ByRef inputs As UInteger, ByRef outputs As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Chooses among the commands that do the same job, with an L8000_COMMANDS_ value. It sends nothing.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_use_commands(ByVal module_ As Integer, ByVal commands As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sends any request and gives its reply, a refusal too. The checksum and CR, or the CRC, are added
        ''' to the one and checked and taken off the other. A Modbus frame starts with the address. A request
        ''' that is never answered gives length 0. The reply has no terminator, and `capacity` must be at
        ''' least L8000_RAW_SIZE, so that no reply is lost.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_raw(ByVal bus As Integer, ByVal protocol As UInteger, ByVal request As Byte(), _
            ByVal request_length As UInteger, <[In](), Out()> ByVal reply As Byte(), _
            ByVal capacity As UInteger, ByRef reply_length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads the name: the model, unless it has been changed. L8000_TEXT_SIZE is always enough.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function L8000_read_name(ByVal module_ As Integer, ByVal name As StringBuilder, _
            ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>Sets the name: 1 to 6 printable characters. ASCII only.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function L8000_set_name(ByVal module_ As Integer, ByVal name As String) As Integer
        End Function

        ''' <summary>Reads the firmware version, such as "D02.01". L8000_TEXT_SIZE is always enough.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function L8000_read_firmware(ByVal module_ As Integer, ByVal version As StringBuilder, _
            ByVal capacity As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads the stored address and baud rate, and whether the module uses checksums (ASCII) or checks
        ''' the CRC (Modbus). At address 0 it reads those of a module in INIT mode.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_config(ByVal module_ As Integer, ByRef address As Byte, _
            ByRef baud As UInteger, ByRef checksum As Byte) As Integer
        End Function

        ''' <summary>
        ''' Stores what L8000_read_config reads. Baud rate and checksum come into force at the next power-on;
        ''' for the address see L8000_set_address. In ASCII it uses soft INIT if that is needed.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_write_config(ByVal module_ As Integer, ByVal address As Byte, _
            ByVal baud As UInteger, ByVal checksum As Byte) As Integer
        End Function

        ''' <summary>
        ''' Stores a new address. In ASCII it is in force at once and the handle follows it, unless the handle
        ''' is at address 0, where a module in INIT mode stays. In Modbus it comes into force at the next
        ''' power-on.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_set_address(ByVal module_ As Integer, ByVal address As Byte) As Integer
        End Function

        ''' <summary>
        ''' Reads whether the module will talk Modbus after its next power-on, and whether its firmware can.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_protocol(ByVal module_ As Integer, ByRef modbus As Byte, _
            ByRef modbus_supported As Byte) As Integer
        End Function

        ''' <summary>
        ''' Makes the module talk Modbus RTU after its next power-on, through soft INIT if that is needed.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_switch_to_modbus(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Makes the module talk ASCII after its next power-on, through soft INIT if that is needed.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_switch_to_ascii(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Lets baud rate, checksum and protocol be changed for up to 60 seconds; 0 forbids it again. Only
        ''' raw commands need this. ASCII only.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_soft_init(ByVal module_ As Integer, ByVal seconds As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads whether the module has started since this was last asked. Asking clears the flag.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_take_reset_flag(ByVal module_ As Integer, ByRef was_reset As Byte) As Integer
        End Function

        ''' <summary>
        ''' Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent".
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_reboot(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT
        ''' pin.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_factory_reset(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Reads whether the inputs' and the outputs' LEDs are lit while a channel is active, or else while
        ''' it is not.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_leds(ByVal module_ As Integer, ByRef input As Byte, _
            ByRef output As Byte) As Integer
        End Function

        ''' <summary>Sets what L8000_read_leds reads.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_set_leds(ByVal module_ As Integer, ByVal input As Byte, _
            ByVal output As Byte) As Integer
        End Function

        ''' <summary>Reads what an active input reads, and the value that switches an output on.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_active_states(ByVal module_ As Integer, ByRef input As Byte, _
            ByRef output As Byte) As Integer
        End Function

        ''' <summary>
        ''' Sets what L8000_read_active_states reads. `output` is 1 from the factory, and 0 inverts every
        ''' output.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_set_active_states(ByVal module_ As Integer, ByVal input As Byte, _
            ByVal output As Byte) As Integer
        End Function

        ''' <summary>Reads one input's counter. It stops at 65535 unless overflow mode is on.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_counter(ByVal module_ As Integer, ByVal channel As Byte, _
            ByRef count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads `length` counters from channel `first` on. Modbus does it in one exchange.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_counters(ByVal module_ As Integer, ByVal first As Byte, _
            ByVal length As Byte, <[In](), Out()> ByVal counts As UInteger()) As Integer
        End Function

        ''' <summary>
        ''' Reads one counter with its overflow flag, which needs firmware D04.06. `after` is L8000_KEEP,
        ''' L8000_CLEAR_OVERFLOW or L8000_CLEAR_ALL. If a read that clears fails, the module may have cleared.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_counter_with_overflow(ByVal module_ As Integer, ByVal channel As Byte, _
            ByVal after As UInteger, ByRef count As UInteger, ByRef overflowed As Byte) As Integer
        End Function

        ''' <summary>Clears one counter.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_clear_counter(ByVal module_ As Integer, ByVal channel As Byte) As Integer
        End Function

        ''' <summary>Clears the counters whose bits are set. Modbus does it in one exchange.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_clear_counters(ByVal module_ As Integer, _
            ByVal channels As UInteger) As Integer
        End Function

        ''' <summary>Reads whether the counters wrap and set a flag, rather than stop.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_overflow_mode(ByVal module_ As Integer, ByRef on_ As Byte) As Integer
        End Function

        ''' <summary>Makes the counters wrap and set a flag, or stop at 65535.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_set_overflow_mode(ByVal module_ As Integer, ByVal on_ As Byte) As Integer
        End Function

        ''' <summary>
        ''' Reads the edge that all the counters count: L8000_EDGE_FALLING or L8000_EDGE_RISING.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_count_edge(ByVal module_ As Integer, ByRef edge As UInteger) As Integer
        End Function

        ''' <summary>Sets the edge that all the counters count.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_set_count_edge(ByVal module_ As Integer, ByVal edge As UInteger) As Integer
        End Function

        ''' <summary>Reads how long a level must last to be counted. ASCII only.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_debounce(ByVal module_ As Integer, ByRef time_ms As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2. ASCII only.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_set_debounce(ByVal module_ As Integer, ByVal time_ms As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads the inputs and the outputs. A model that lacks one kind gives 0 for it. In Modbus a model
        ''' with both costs two exchanges.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_io(ByVal module_ As Integer, ByRef inputs As UInteger, _
            ByRef outputs As UInteger) As Integer
        End Function

        ''' <summary>Reads the inputs.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_inputs(ByVal module_ As Integer, ByRef inputs As UInteger) As Integer
        End Function

        ''' <summary>Reads the outputs.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_outputs(ByVal module_ As Integer, ByRef outputs As UInteger) As Integer
        End Function

        ''' <summary>Reads one input.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_input(ByVal module_ As Integer, ByVal channel As Byte, _
            ByRef on_ As Byte) As Integer
        End Function

        ''' <summary>Reads one output.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_output(ByVal module_ As Integer, ByVal channel As Byte, _
            ByRef on_ As Byte) As Integer
        End Function

        ''' <summary>Sets all outputs at once. A bit for an output that the model lacks is an error.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_write_outputs(ByVal module_ As Integer, ByVal outputs As UInteger) As Integer
        End Function

        ''' <summary>Sets outputs 0 to 7 (bank 0) or 8 to 15 (bank 1), and leaves the others.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_write_output_bank(ByVal module_ As Integer, ByVal bank As Byte, _
            ByVal outputs As Byte) As Integer
        End Function

        ''' <summary>Sets one output, and leaves the others.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_write_output(ByVal module_ As Integer, ByVal channel As Byte, _
            ByVal on_ As Byte) As Integer
        End Function

        ''' <summary>
        ''' Reads which inputs have been low (L8000_LATCH_LOW) or high (L8000_LATCH_HIGH) since the latches
        ''' were cleared.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_latches(ByVal module_ As Integer, ByVal latch As UInteger, _
            ByRef inputs As UInteger) As Integer
        End Function

        ''' <summary>Clears the high and the low latches.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_clear_latches(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Makes every module that talks `protocol` store its channels at the same moment. ASCII only. None
        ''' answers, so success means "sent".
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_sample_all(ByVal bus As Integer, ByVal protocol As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads what the module stored at the last L8000_sample_all. `fresh` is 0 if it has been read
        ''' before. ASCII only.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_sample(ByVal module_ As Integer, ByRef inputs As UInteger, _
            ByRef outputs As UInteger, ByRef fresh As Byte) As Integer
        End Function

        ''' <summary>
        ''' Looks for modules from address `first` to `last`, with probes that change nothing. An empty
        ''' address costs one timeout for each baud rate and protocol.  With `baud_count` 0 it tries every
        ''' rate; behind tcp:// only the bus's own. `protocols` is a sum of L8000_SCAN_ values. `progress` may
        ''' be NULL. `count` is the number of devices that answered, and the first `capacity` of them are
        ''' stored in `found`, which may be NULL if that is 0.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_scan(ByVal bus As Integer, ByVal first As Byte, ByVal last As Byte, _
            ByVal bauds As UInteger(), ByVal baud_count As UInteger, ByVal protocols As UInteger, _
            ByVal progress As L8000_Progress, ByVal context As IntPtr, _
            <[In](), Out()> ByVal found As L8000_Found(), ByVal capacity As UInteger, _
            ByRef count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Feeds the module's watchdog; no other traffic does. In Modbus the module answers. In ASCII it is
        ''' the same as L8000_host_ok_all.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_host_ok(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent".
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_host_ok_all(ByVal bus As Integer, ByVal protocol As UInteger) As Integer
        End Function

        ''' <summary>Reads the watchdog's settings and state. Tripping switches it off.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_watchdog(ByVal module_ As Integer, ByRef enabled As Byte, _
            ByRef tripped As Byte, ByRef timeout_ms As UInteger) As Integer
        End Function

        ''' <summary>Reads whether the watchdog has tripped, in one exchange.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_watchdog_tripped(ByVal module_ As Integer, _
            ByRef tripped As Byte) As Integer
        End Function

        ''' <summary>
        ''' Starts the watchdog: 100 to 25500 ms, in steps of 100. Without a host-OK in that time the outputs
        ''' take their safe value, and writes give L8000_E_WATCHDOG_TRIPPED until L8000_clear_watchdog.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_enable_watchdog(ByVal module_ As Integer, _
            ByVal timeout_ms As UInteger) As Integer
        End Function

        ''' <summary>Stops the watchdog, and keeps its timeout.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_disable_watchdog(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>
        ''' Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_clear_watchdog(ByVal module_ As Integer) As Integer
        End Function

        ''' <summary>Reads L8000_POWER_ON_VALUE or L8000_SAFE_VALUE.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_read_preset(ByVal module_ As Integer, ByVal preset As UInteger, _
            ByRef outputs As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sets L8000_POWER_ON_VALUE or L8000_SAFE_VALUE, and leaves the outputs alone. Modbus only.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_write_preset(ByVal module_ As Integer, ByVal preset As UInteger, _
            ByVal outputs As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Copies the present outputs to L8000_POWER_ON_VALUE or L8000_SAFE_VALUE. It gives L8000_E_ARGUMENT
        ''' while the last write of outputs through this handle has failed.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function L8000_store_preset(ByVal module_ As Integer, ByVal preset As UInteger) As Integer
        End Function
    End Module
End Namespace
