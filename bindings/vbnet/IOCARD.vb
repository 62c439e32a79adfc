' IOCARD.h: the 3el 2x16 IO card, over TCP or UDP.
'
' Every function returns IOCARD_OK or an IOCARD_E_ status; fieldio_last_error() then gives the cause.
' Results are written only on success. Any function may be called from any thread.
'
' An array of three holds the main board, extension 1 and extension 2. In each word, bit 0 is the
' board's first channel. A port or a timeout of 0 means the default.
'
' Generated from IOCARD.h by `make bindings`; do not edit.
Option Strict On

Imports System
Imports System.Runtime.InteropServices
Imports System.Text

Namespace Fieldio
    ''' <summary>
    ''' A bridge's identity and address. The texts are terminated, and hold no control characters.
    ''' </summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure IOCARD_bridge
        <MarshalAs(UnmanagedType.ByValArray, SizeConst:=6)> Public mac As Byte()
        ''' <summary>The data port.</summary>
        Public port As UShort
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=16)> Public address As String
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=16)> Public mask As String
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=16)> Public gateway As String
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=32)> Public name As String
        ''' <summary>The bridge's firmware, which is not the card's.</summary>
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=16)> Public version As String
        ''' <summary>
        ''' "OPEN" when free, "CONNECT" when a client holds the data port, "UDP", "BOOT", "UPGRADE" or "ATMODE".
        ''' </summary>
        <MarshalAs(UnmanagedType.ByValTStr, SizeConst:=16)> Public status As String
        ''' <summary>1 if the address comes from DHCP.</summary>
        Public dhcp As UInteger
        ''' <summary>An IOCARD_MODE_ value.</summary>
        Public mode As UInteger

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As IOCARD_bridge
            Dim created As New IOCARD_bridge()
            ReDim created.mac(5)
            created.address = ""
            created.mask = ""
            created.gateway = ""
            created.name = ""
            created.version = ""
            created.status = ""
            Return created
        End Function
    End Structure

    ''' <summary>The settings of a bridge that matter to the card.</summary>
    <StructLayout(LayoutKind.Sequential, Pack:=1, CharSet:=CharSet.Ansi)> _
    Public Structure IOCARD_bridge_settings
        Public bridge As IOCARD_bridge
        ''' <summary>Of the line to the card's processor, which needs 115200. 0 if it is not known.</summary>
        Public baud As UInteger
        ''' <summary>1 if that line has 8 data bits, no parity and 1 stop bit, as it must.</summary>
        Public is_8n1 As UInteger
        ''' <summary>0 if that line has no flow control, as it must.</summary>
        Public flow_control As UInteger
        ''' <summary>An IOCARD_PIN_ value.</summary>
        Public reset_pin As UInteger

        ''' <summary>All zeros, with every array in place.</summary>
        Public Shared Function Create() As IOCARD_bridge_settings
            Dim created As New IOCARD_bridge_settings()
            created.bridge = IOCARD_bridge.Create()
            Return created
        End Function
    End Structure

    Public Module IOCARD
        Private Const Library As String = "fieldio"

        ''' <summary>Success.</summary>
        Public Const IOCARD_OK As Integer = 0
        ''' <summary>An argument is null or out of range. Nothing was sent.</summary>
        Public Const IOCARD_E_ARGUMENT As Integer = 1
        ''' <summary>The handle is not that of an open card. Nothing was sent.</summary>
        Public Const IOCARD_E_HANDLE As Integer = 2
        ''' <summary>
        ''' fieldio.ini or a FIELDIO_ variable is malformed, or maps the card but not its configuration port.
        ''' </summary>
        Public Const IOCARD_E_SETTINGS As Integer = 3
        ''' <summary>
        ''' The firmware is too old, or the bridge is not set up to reset the card. Nothing was changed.
        ''' </summary>
        Public Const IOCARD_E_UNSUPPORTED As Integer = 4
        ''' <summary>The connection could not be made, or it broke. The next call connects again.</summary>
        Public Const IOCARD_E_LINK As Integer = 5
        ''' <summary>No reply came in time. A write may or may not have been carried out.</summary>
        Public Const IOCARD_E_NO_REPLY As Integer = 6
        ''' <summary>
        ''' Something came, but no valid reply. A write may or may not have been carried out.
        ''' </summary>
        Public Const IOCARD_E_DAMAGED As Integer = 7
        ''' <summary>
        ''' The card answered "!", which gives no cause, or the bridge kept its old setting.
        ''' </summary>
        Public Const IOCARD_E_REFUSED As Integer = 8
        ''' <summary>A fault in fieldio itself.</summary>
        Public Const IOCARD_E_INTERNAL As Integer = 11
        ''' <summary>
        ''' The end of a reset was not confirmed, so the card may stay halted. Call IOCARD_bridge_release.
        ''' </summary>
        Public Const IOCARD_E_HELD_IN_RESET As Integer = 100
        ''' <summary>The default data port.</summary>
        Public Const IOCARD_DATA_PORT As Integer = 5000
        ''' <summary>The default configuration port.</summary>
        Public Const IOCARD_CONFIG_PORT As Integer = 50001
        ''' <summary>The room that IOCARD_command needs for a reply.</summary>
        Public Const IOCARD_REPLY_SIZE As Integer = 1024
        ''' <summary>The card collects lines that end in LF. It starts in this mode.</summary>
        Public Const IOCARD_RS485_TEXT As Integer = 0
        ''' <summary>The card collects any bytes.</summary>
        Public Const IOCARD_RS485_HEX As Integer = 1
        ''' <summary>The bridge connects to a host by itself, which fieldio does not support.</summary>
        Public Const IOCARD_MODE_TCP_CLIENT As Integer = 0
        ''' <summary>The bridge is set up for IOCARD_open.</summary>
        Public Const IOCARD_MODE_TCP_SERVER As Integer = 1
        ''' <summary>The bridge is a TCP server that also connects by itself.</summary>
        Public Const IOCARD_MODE_TCP_MIXED As Integer = 2
        ''' <summary>The bridge is set up for IOCARD_open_udp.</summary>
        Public Const IOCARD_MODE_UDP As Integer = 3
        ''' <summary>The bridge's GPIO A is a low output: the card runs.</summary>
        Public Const IOCARD_PIN_RELEASED As Integer = 0
        ''' <summary>GPIO A is a high output: the card is halted.</summary>
        Public Const IOCARD_PIN_HELD As Integer = 1
        ''' <summary>GPIO A is an input: the card may not start.</summary>
        Public Const IOCARD_PIN_NOT_AN_OUTPUT As Integer = 2
        ''' <summary>The bridge is in its boot loader, and does not say.</summary>
        Public Const IOCARD_PIN_UNKNOWN As Integer = 3

        ''' <summary>
        ''' Asks WIZnet bridges for their identity for wait_ms (default 2000). target is the IPv4 address of a
        ''' host or of a subnet's broadcast; null asks on every interface. search_code is the bridges'
        ''' password, or null. count gets the number found, and bridges the first capacity of them, in the
        ''' order of their addresses. Nothing is sent to a data port, so a bridge that is found may have no
        ''' card behind it.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_discover(ByVal target As String, ByVal config_port As UShort, _
            ByVal search_code As String, ByVal wait_ms As UInteger, _
            <[In](), Out()> ByVal bridges As IOCARD_bridge(), ByVal capacity As UInteger, _
            ByRef count As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Resets the card's processor through its bridge, and waits up to 5 s until it answers again. What
        ''' the outputs do meanwhile is not documented. timeout_ms (default 2000) limits each request to the
        ''' bridge.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_reset(ByVal card As Integer, ByVal config_port As UShort, _
            ByVal search_code As String, ByVal timeout_ms As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Reads a bridge's settings. The IOCARD_bridge_ functions need no open card, and work while it is
        ''' halted.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_bridge_read_settings(ByVal host As String, ByVal config_port As UShort, _
            ByVal search_code As String, ByVal timeout_ms As UInteger, _
            ByRef settings As IOCARD_bridge_settings) As Integer
        End Function

        ''' <summary>
        ''' As IOCARD_reset, for a card that cannot be opened. It does not wait for the card to start.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_bridge_reset(ByVal host As String, ByVal config_port As UShort, _
            ByVal search_code As String, ByVal timeout_ms As UInteger) As Integer
        End Function

        ''' <summary>Makes the bridge's GPIO A a low output, so that the card runs. It is not saved.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_bridge_release(ByVal host As String, ByVal config_port As UShort, _
            ByVal search_code As String, ByVal timeout_ms As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sets the name that a search shows: 1 to 14 ASCII characters without spaces. It is not saved.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_bridge_set_name(ByVal host As String, ByVal config_port As UShort, _
            ByVal search_code As String, ByVal timeout_ms As UInteger, ByVal name As String) As Integer
        End Function

        ''' <summary>Sets the I2C clock, from 1 to 9999 kHz.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_i2c_set_frequency(ByVal card As Integer, _
            ByVal kilohertz As UShort) As Integer
        End Function

        ''' <summary>
        ''' Writes length bytes to the device at a 7-bit address. The extension boards are at 0x20 to 0x27,
        ''' where a write can switch outputs without IOCARD_read_outputs showing it.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_i2c_write(ByVal card As Integer, ByVal address As Byte, ByVal data As Byte(), _
            ByVal length As UInteger) As Integer
        End Function

        ''' <summary>Reads 1 to 255 bytes from the device at a 7-bit address.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_i2c_read(ByVal card As Integer, ByVal address As Byte, _
            <[In](), Out()> ByVal data As Byte(), ByVal length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Writes, typically the number of a register, and then reads 1 to 255 bytes, in one command.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_i2c_write_read(ByVal card As Integer, ByVal address As Byte, _
            ByVal data As Byte(), ByVal length As UInteger, <[In](), Out()> ByVal reply As Byte(), _
            ByVal reply_length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Runs steps such as "F100 W2000 R2002" as one command: F and a clock in kHz; W, an address and
        ''' bytes in hex; R, an address and a count in hex. data gets the bytes of all reads in order, and
        ''' length their number. data may be null if nothing is read.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_i2c_transaction(ByVal card As Integer, ByVal steps As String, _
            <[In](), Out()> ByVal data As Byte(), ByVal capacity As UInteger, _
            ByRef length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sets how the card collects what it receives: IOCARD_RS485_TEXT or IOCARD_RS485_HEX.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_rs485_set_mode(ByVal card As Integer, ByVal mode As UInteger) As Integer
        End Function

        ''' <summary>Reads how the card collects what it receives.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_rs485_get_mode(ByVal card As Integer, ByRef mode As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sets the baud rate, and gives the one that the card's clock achieves: 117647 for 115200.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_rs485_set_baud(ByVal card As Integer, ByVal baud As UInteger, _
            ByRef achieved As UInteger) As Integer
        End Function

        ''' <summary>Reads the achieved baud rate.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_rs485_get_baud(ByVal card As Integer, ByRef baud As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Sends a string of 1 to 255 bytes, once. The caller supplies the line ending. Text of which the
        ''' card could take a part for a command is sent as hex, which puts the same bytes on the bus.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_rs485_write_text(ByVal card As Integer, ByVal text As String) As Integer
        End Function

        ''' <summary>Sends 1 to 255 bytes, once.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_rs485_write_bytes(ByVal card As Integer, ByVal data As Byte(), _
            ByVal length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' In text mode, asks for received text until there is some or wait_ms is over; 0 asks once. Gives it
        ''' with its LF and a terminator, and length without the terminator: 0 if there is none. What does not
        ''' fit is kept for the next read.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_rs485_read_text(ByVal card As Integer, ByVal wait_ms As UInteger, _
            ByVal text As StringBuilder, ByVal capacity As UInteger, ByRef length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' In hex mode, collects received bytes until there are capacity of them (65536 at most) or wait_ms
        ''' is over; 0 asks once. length may be 0. What does not fit, or came before a failure, is kept for
        ''' the next read.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_rs485_read_bytes(ByVal card As Integer, ByVal wait_ms As UInteger, _
            <[In](), Out()> ByVal data As Byte(), ByVal capacity As UInteger, _
            ByRef length As UInteger) As Integer
        End Function

        ''' <summary>
        ''' Connects over TCP and reads the firmware version. host is a name or an IPv4 address. timeout_ms
        ''' (default 1000) limits each command, reconnecting included. The card serves one client at a time.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_open(ByVal host As String, ByVal port As UShort, _
            ByVal timeout_ms As UInteger, ByRef card As Integer) As Integer
        End Function

        ''' <summary>
        ''' As IOCARD_open, for a bridge in UDP mode. local_port is the remote port that is set in the bridge,
        ''' or 0 if the bridge answers whoever asked last.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_open_udp(ByVal host As String, ByVal port As UShort, _
            ByVal local_port As UShort, ByVal timeout_ms As UInteger, ByRef card As Integer) As Integer
        End Function

        ''' <summary>
        ''' Closes the card, and leaves its outputs as they are. A call that another thread has begun ends
        ''' normally.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_close(ByVal card As Integer) As Integer
        End Function

        ''' <summary>Reads the firmware version times 100: 500 for 5.00, 420 for 4.2.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_read_firmware(ByVal card As Integer, ByRef hundredths As UInteger) As Integer
        End Function

        ''' <summary>Checks that the card answers.</summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_ping(ByVal card As Integer) As Integer
        End Function

        ''' <summary>
        ''' Reads all 48 inputs in one exchange.
        ''' Elements: boards has 3.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_read_inputs(ByVal card As Integer, _
            <[In](), Out()> ByVal boards As UShort()) As Integer
        End Function

        ''' <summary>
        ''' Reads the inputs of board 0, 1 or 2 with INn, whose digit order FIELDIO_IOCARD_BIT_ORDER sets.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_read_board_inputs(ByVal card As Integer, ByVal board As Byte, _
            ByRef inputs As UShort) As Integer
        End Function

        ''' <summary>
        ''' Reads the four analog inputs as raw counts.
        ''' Elements: counts has 4.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_read_analog(ByVal card As Integer, _
            <[In](), Out()> ByVal counts As UShort()) As Integer
        End Function

        ''' <summary>
        ''' Chooses which inputs latch, and clears every latch.
        ''' Elements: inputs has 3.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_set_latches(ByVal card As Integer, ByVal inputs As UShort()) As Integer
        End Function

        ''' <summary>
        ''' Switches output 1 to 48, and no other: off for 0, or else on. Those above 16 need firmware 4.2.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_write_output(ByVal card As Integer, ByVal number As Byte, _
            ByVal on_ As Byte) As Integer
        End Function

        ''' <summary>
        ''' Sets the outputs that masks selects to values, all at once. Needs firmware 4.2.
        ''' Elements: values has 3, masks has 3.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_write_outputs(ByVal card As Integer, ByVal values As UShort(), _
            ByVal masks As UShort()) As Integer
        End Function

        ''' <summary>
        ''' Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
        ''' Elements: boards has 3.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_read_outputs(ByVal card As Integer, _
            <[In](), Out()> ByVal boards As UShort()) As Integer
        End Function

        ''' <summary>
        ''' Switches high-power output 1 or 2: off for 0, or else on. They cannot be read back.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_write_power(ByVal card As Integer, ByVal number As Byte, _
            ByVal on_ As Byte) As Integer
        End Function

        ''' <summary>
        ''' Sends CLEAR, which switches off the 48 outputs and perhaps not the power outputs.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_clear_outputs(ByVal card As Integer) As Integer
        End Function

        ''' <summary>
        ''' Switches off every output and both power outputs. All three commands are tried even if one fails.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, ExactSpelling:=True)> _
        Public Function IOCARD_all_off(ByVal card As Integer) As Integer
        End Function

        ''' <summary>
        ''' Sends one line of ASCII, once, adding the CR. Gives the reply from its "&gt;" to before its CR,
        ''' with a terminator. capacity must be at least IOCARD_REPLY_SIZE.
        ''' </summary>
        <DllImport(Library, CallingConvention:=CallingConvention.StdCall, CharSet:=CharSet.Ansi, _
            ExactSpelling:=True)> _
        Public Function IOCARD_command(ByVal card As Integer, ByVal line As String, _
            ByVal reply As StringBuilder, ByVal capacity As UInteger) As Integer
        End Function
    End Module
End Namespace
