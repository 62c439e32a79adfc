Attribute VB_Name = "IOCARD"
' IOCARD.h: the 3el 2x16 IO card, over TCP or UDP.
'
' Every function returns IOCARD_OK or an IOCARD_E_ status; fieldio_last_error() then gives the cause.
' Results are written only on success. Any function may be called from any thread.
'
' An array of three holds the main board, extension 1 and extension 2. In each word, bit 0 is the
' board's first channel. A port or a timeout of 0 means the default.
'
' Generated from IOCARD.h by `make bindings`; do not edit.
Option Explicit

' Success.
Public Const IOCARD_OK As Long = 0
' An argument is null or out of range. Nothing was sent.
Public Const IOCARD_E_ARGUMENT As Long = 1
' The handle is not that of an open card. Nothing was sent.
Public Const IOCARD_E_HANDLE As Long = 2
' fieldio.ini or a FIELDIO_ variable is malformed, or maps the card but not its configuration port.
Public Const IOCARD_E_SETTINGS As Long = 3
' The firmware is too old, or the bridge is not set up to reset the card. Nothing was changed.
Public Const IOCARD_E_UNSUPPORTED As Long = 4
' The connection could not be made, or it broke. The next call connects again.
Public Const IOCARD_E_LINK As Long = 5
' No reply came in time. A write may or may not have been carried out.
Public Const IOCARD_E_NO_REPLY As Long = 6
' Something came, but no valid reply. A write may or may not have been carried out.
Public Const IOCARD_E_DAMAGED As Long = 7
' The card answered "!", which gives no cause, or the bridge kept its old setting.
Public Const IOCARD_E_REFUSED As Long = 8
' A fault in fieldio itself.
Public Const IOCARD_E_INTERNAL As Long = 11
' The end of a reset was not confirmed, so the card may stay halted. Call IOCARD_bridge_release.
Public Const IOCARD_E_HELD_IN_RESET As Long = 100
' The default data port.
Public Const IOCARD_DATA_PORT As Long = 5000
' The default configuration port.
Public Const IOCARD_CONFIG_PORT As Integer = &HC351
' The room that IOCARD_command needs for a reply.
Public Const IOCARD_REPLY_SIZE As Long = 1024
' The card collects lines that end in LF. It starts in this mode.
Public Const IOCARD_RS485_TEXT As Long = 0
' The card collects any bytes.
Public Const IOCARD_RS485_HEX As Long = 1
' The bridge connects to a host by itself, which fieldio does not support.
Public Const IOCARD_MODE_TCP_CLIENT As Long = 0
' The bridge is set up for IOCARD_open.
Public Const IOCARD_MODE_TCP_SERVER As Long = 1
' The bridge is a TCP server that also connects by itself.
Public Const IOCARD_MODE_TCP_MIXED As Long = 2
' The bridge is set up for IOCARD_open_udp.
Public Const IOCARD_MODE_UDP As Long = 3
' The bridge's GPIO A is a low output: the card runs.
Public Const IOCARD_PIN_RELEASED As Long = 0
' GPIO A is a high output: the card is halted.
Public Const IOCARD_PIN_HELD As Long = 1
' GPIO A is an input: the card may not start.
Public Const IOCARD_PIN_NOT_AN_OUTPUT As Long = 2
' The bridge is in its boot loader, and does not say.
Public Const IOCARD_PIN_UNKNOWN As Long = 3

' A bridge's identity and address. The texts are terminated, and hold no control characters.
Public Type IOCARD_bridge
    mac(0 To 5) As Byte
    ' The data port.
    port As Integer
    address(0 To 15) As Byte
    mask(0 To 15) As Byte
    gateway(0 To 15) As Byte
    name_(0 To 31) As Byte
    ' The bridge's firmware, which is not the card's.
    version(0 To 15) As Byte
    ' "OPEN" when free, "CONNECT" when a client holds the data port, "UDP", "BOOT", "UPGRADE" or "ATMODE".
    status(0 To 15) As Byte
    ' 1 if the address comes from DHCP.
    dhcp As Long
    ' An IOCARD_MODE_ value.
    mode As Long
End Type

' The settings of a bridge that matter to the card.
Public Type IOCARD_bridge_settings
    bridge As IOCARD_bridge
    ' Of the line to the card's processor, which needs 115200. 0 if it is not known.
    baud As Long
    ' 1 if that line has 8 data bits, no parity and 1 stop bit, as it must.
    is_8n1 As Long
    ' 0 if that line has no flow control, as it must.
    flow_control As Long
    ' An IOCARD_PIN_ value.
    reset_pin As Long
End Type

' Asks WIZnet bridges for their identity for wait_ms (default 2000). target is the IPv4 address of a host
' or of a subnet's broadcast; null asks on every interface. search_code is the bridges' password, or null.
' count gets the number found, and bridges the first capacity of them, in the order of their addresses.
' Nothing is sent to a data port, so a bridge that is found may have no card behind it.
Public Declare Function IOCARD_discover Lib "fieldio.dll" (ByVal target As String, _
    ByVal config_port As Integer, ByVal search_code As String, ByVal wait_ms As Long, _
    ByRef bridges As IOCARD_bridge, ByVal capacity As Long, ByRef count As Long) As Long

' Resets the card's processor through its bridge, and waits up to 5 s until it answers again. What the
' outputs do meanwhile is not documented. timeout_ms (default 2000) limits each request to the bridge.
Public Declare Function IOCARD_reset Lib "fieldio.dll" (ByVal card As Long, ByVal config_port As Integer, _
    ByVal search_code As String, ByVal timeout_ms As Long) As Long

' Reads a bridge's settings. The IOCARD_bridge_ functions need no open card, and work while it is halted.
Public Declare Function IOCARD_bridge_read_settings Lib "fieldio.dll" (ByVal host As String, _
    ByVal config_port As Integer, ByVal search_code As String, ByVal timeout_ms As Long, _
    ByRef settings As IOCARD_bridge_settings) As Long

' As IOCARD_reset, for a card that cannot be opened. It does not wait for the card to start.
Public Declare Function IOCARD_bridge_reset Lib "fieldio.dll" (ByVal host As String, _
    ByVal config_port As Integer, ByVal search_code As String, ByVal timeout_ms As Long) As Long

' Makes the bridge's GPIO A a low output, so that the card runs. It is not saved.
Public Declare Function IOCARD_bridge_release Lib "fieldio.dll" (ByVal host As String, _
    ByVal config_port As Integer, ByVal search_code As String, ByVal timeout_ms As Long) As Long

' Sets the name that a search shows: 1 to 14 ASCII characters without spaces. It is not saved.
Public Declare Function IOCARD_bridge_set_name Lib "fieldio.dll" (ByVal host As String, _
    ByVal config_port As Integer, ByVal search_code As String, ByVal timeout_ms As Long, _
    ByVal name_ As String) As Long

' Sets the I2C clock, from 1 to 9999 kHz.
Public Declare Function IOCARD_i2c_set_frequency Lib "fieldio.dll" (ByVal card As Long, _
    ByVal kilohertz As Integer) As Long

' Writes length bytes to the device at a 7-bit address. The extension boards are at 0x20 to 0x27, where a
' write can switch outputs without IOCARD_read_outputs showing it.
Public Declare Function IOCARD_i2c_write Lib "fieldio.dll" (ByVal card As Long, ByVal address As Byte, _
    ByRef data As Byte, ByVal length As Long) As Long

' Reads 1 to 255 bytes from the device at a 7-bit address.
Public Declare Function IOCARD_i2c_read Lib "fieldio.dll" (ByVal card As Long, ByVal address As Byte, _
    ByRef data As Byte, ByVal length As Long) As Long

' Writes, typically the number of a register, and then reads 1 to 255 bytes, in one command.
Public Declare Function IOCARD_i2c_write_read Lib "fieldio.dll" (ByVal card As Long, ByVal address As Byte, _
    ByRef data As Byte, ByVal length As Long, ByRef reply As Byte, ByVal reply_length As Long) As Long

' Runs steps such as "F100 W2000 R2002" as one command: F and a clock in kHz; W, an address and bytes
' in hex; R, an address and a count in hex. data gets the bytes of all reads in order, and length their
' number. data may be null if nothing is read.
Public Declare Function IOCARD_i2c_transaction Lib "fieldio.dll" (ByVal card As Long, ByVal steps As String, _
    ByRef data As Byte, ByVal capacity As Long, ByRef length As Long) As Long

' Sets how the card collects what it receives: IOCARD_RS485_TEXT or IOCARD_RS485_HEX.
Public Declare Function IOCARD_rs485_set_mode Lib "fieldio.dll" (ByVal card As Long, _
    ByVal mode As Long) As Long

' Reads how the card collects what it receives.
Public Declare Function IOCARD_rs485_get_mode Lib "fieldio.dll" (ByVal card As Long, _
    ByRef mode As Long) As Long

' Sets the baud rate, and gives the one that the card's clock achieves: 117647 for 115200.
Public Declare Function IOCARD_rs485_set_baud Lib "fieldio.dll" (ByVal card As Long, ByVal baud As Long, _
    ByRef achieved As Long) As Long

' Reads the achieved baud rate.
Public Declare Function IOCARD_rs485_get_baud Lib "fieldio.dll" (ByVal card As Long, _
    ByRef baud As Long) As Long

' Sends a string of 1 to 255 bytes, once. The caller supplies the line ending. Text of which the card
' could take a part for a command is sent as hex, which puts the same bytes on the bus.
Public Declare Function IOCARD_rs485_write_text Lib "fieldio.dll" (ByVal card As Long, _
    ByVal text As String) As Long

' Sends 1 to 255 bytes, once.
Public Declare Function IOCARD_rs485_write_bytes Lib "fieldio.dll" (ByVal card As Long, ByRef data As Byte, _
    ByVal length As Long) As Long

' In text mode, asks for received text until there is some or wait_ms is over; 0 asks once. Gives it with
' its LF and a terminator, and length without the terminator: 0 if there is none. What does not fit is
' kept for the next read.
Public Declare Function IOCARD_rs485_read_text Lib "fieldio.dll" (ByVal card As Long, ByVal wait_ms As Long, _
    ByVal text As String, ByVal capacity As Long, ByRef length As Long) As Long

' In hex mode, collects received bytes until there are capacity of them (65536 at most) or wait_ms is
' over; 0 asks once. length may be 0. What does not fit, or came before a failure, is kept for the next read.
Public Declare Function IOCARD_rs485_read_bytes Lib "fieldio.dll" (ByVal card As Long, _
    ByVal wait_ms As Long, ByRef data As Byte, ByVal capacity As Long, ByRef length As Long) As Long

' Connects over TCP and reads the firmware version. host is a name or an IPv4 address. timeout_ms
' (default 1000) limits each command, reconnecting included. The card serves one client at a time.
Public Declare Function IOCARD_open Lib "fieldio.dll" (ByVal host As String, ByVal port As Integer, _
    ByVal timeout_ms As Long, ByRef card As Long) As Long

' As IOCARD_open, for a bridge in UDP mode. local_port is the remote port that is set in the bridge,
' or 0 if the bridge answers whoever asked last.
Public Declare Function IOCARD_open_udp Lib "fieldio.dll" (ByVal host As String, ByVal port As Integer, _
    ByVal local_port As Integer, ByVal timeout_ms As Long, ByRef card As Long) As Long

' Closes the card, and leaves its outputs as they are. A call that another thread has begun ends normally.
Public Declare Function IOCARD_close Lib "fieldio.dll" (ByVal card As Long) As Long

' Reads the firmware version times 100: 500 for 5.00, 420 for 4.2.
Public Declare Function IOCARD_read_firmware Lib "fieldio.dll" (ByVal card As Long, _
    ByRef hundredths As Long) As Long

' Checks that the card answers.
Public Declare Function IOCARD_ping Lib "fieldio.dll" (ByVal card As Long) As Long

' Reads all 48 inputs in one exchange.
' Elements: boards has 3.
Public Declare Function IOCARD_read_inputs Lib "fieldio.dll" (ByVal card As Long, _
    ByRef boards As Integer) As Long

' Reads the inputs of board 0, 1 or 2 with INn, whose digit order FIELDIO_IOCARD_BIT_ORDER sets.
Public Declare Function IOCARD_read_board_inputs Lib "fieldio.dll" (ByVal card As Long, ByVal board As Byte, _
    ByRef inputs As Integer) As Long

' Reads the four analog inputs as raw counts.
' Elements: counts has 4.
Public Declare Function IOCARD_read_analog Lib "fieldio.dll" (ByVal card As Long, _
    ByRef counts As Integer) As Long

' Chooses which inputs latch, and clears every latch.
' Elements: inputs has 3.
Public Declare Function IOCARD_set_latches Lib "fieldio.dll" (ByVal card As Long, _
    ByRef inputs As Integer) As Long

' Switches output 1 to 48, and no other: off for 0, or else on. Those above 16 need firmware 4.2.
Public Declare Function IOCARD_write_output Lib "fieldio.dll" (ByVal card As Long, ByVal number As Byte, _
    ByVal on_ As Byte) As Long

' Sets the outputs that masks selects to values, all at once. Needs firmware 4.2.
' Elements: values has 3, masks has 3.
Public Declare Function IOCARD_write_outputs Lib "fieldio.dll" (ByVal card As Long, ByRef values As Integer, _
    ByRef masks As Integer) As Long

' Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
' Elements: boards has 3.
Public Declare Function IOCARD_read_outputs Lib "fieldio.dll" (ByVal card As Long, _
    ByRef boards As Integer) As Long

' Switches high-power output 1 or 2: off for 0, or else on. They cannot be read back.
Public Declare Function IOCARD_write_power Lib "fieldio.dll" (ByVal card As Long, ByVal number As Byte, _
    ByVal on_ As Byte) As Long

' Sends CLEAR, which switches off the 48 outputs and perhaps not the power outputs.
Public Declare Function IOCARD_clear_outputs Lib "fieldio.dll" (ByVal card As Long) As Long

' Switches off every output and both power outputs. All three commands are tried even if one fails.
Public Declare Function IOCARD_all_off Lib "fieldio.dll" (ByVal card As Long) As Long

' Sends one line of ASCII, once, adding the CR. Gives the reply from its ">" to before its CR, with a
' terminator. capacity must be at least IOCARD_REPLY_SIZE.
Public Declare Function IOCARD_command Lib "fieldio.dll" (ByVal card As Long, ByVal line_ As String, _
    ByVal reply As String, ByVal capacity As Long) As Long
