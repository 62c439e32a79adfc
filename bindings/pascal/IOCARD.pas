// IOCARD.h: the 3el 2x16 IO card, over TCP or UDP.
//
// Every function returns IOCARD_OK or an IOCARD_E_ status; fieldio_last_error() then gives the cause.
// Results are written only on success. Any function may be called from any thread.
//
// An array of three holds the main board, extension 1 and extension 2. In each word, bit 0 is the
// board's first channel. A port or a timeout of 0 means the default.
//
// Generated from IOCARD.h by `make bindings`; do not edit.
unit IOCARD;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  IOCARDLibrary = {$IFDEF MSWINDOWS}'fieldio.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  // Success.
  IOCARD_OK = 0;
  // An argument is null or out of range. Nothing was sent.
  IOCARD_E_ARGUMENT = 1;
  // The handle is not that of an open card. Nothing was sent.
  IOCARD_E_HANDLE = 2;
  // fieldio.ini or a FIELDIO_ variable is malformed, or maps the card but not its configuration port.
  IOCARD_E_SETTINGS = 3;
  // The firmware is too old, or the bridge is not set up to reset the card. Nothing was changed.
  IOCARD_E_UNSUPPORTED = 4;
  // The connection could not be made, or it broke. The next call connects again.
  IOCARD_E_LINK = 5;
  // No reply came in time. A write may or may not have been carried out.
  IOCARD_E_NO_REPLY = 6;
  // Something came, but no valid reply. A write may or may not have been carried out.
  IOCARD_E_DAMAGED = 7;
  // The card answered "!", which gives no cause, or the bridge kept its old setting.
  IOCARD_E_REFUSED = 8;
  // A fault in fieldio itself.
  IOCARD_E_INTERNAL = 11;
  // The end of a reset was not confirmed, so the card may stay halted. Call IOCARD_bridge_release.
  IOCARD_E_HELD_IN_RESET = 100;
  // The default data port.
  IOCARD_DATA_PORT = 5000;
  // The default configuration port.
  IOCARD_CONFIG_PORT = 50001;
  // The room that IOCARD_command needs for a reply.
  IOCARD_REPLY_SIZE = 1024;
  // The card collects lines that end in LF. It starts in this mode.
  IOCARD_RS485_TEXT = 0;
  // The card collects any bytes.
  IOCARD_RS485_HEX = 1;
  // The bridge connects to a host by itself, which fieldio does not support.
  IOCARD_MODE_TCP_CLIENT = 0;
  // The bridge is set up for IOCARD_open.
  IOCARD_MODE_TCP_SERVER = 1;
  // The bridge is a TCP server that also connects by itself.
  IOCARD_MODE_TCP_MIXED = 2;
  // The bridge is set up for IOCARD_open_udp.
  IOCARD_MODE_UDP = 3;
  // The bridge's GPIO A is a low output: the card runs.
  IOCARD_PIN_RELEASED = 0;
  // GPIO A is a high output: the card is halted.
  IOCARD_PIN_HELD = 1;
  // GPIO A is an input: the card may not start.
  IOCARD_PIN_NOT_AN_OUTPUT = 2;
  // The bridge is in its boot loader, and does not say.
  IOCARD_PIN_UNKNOWN = 3;

type
  PIOCARD_bridge = ^TIOCARD_bridge;
  // A bridge's identity and address. The texts are terminated, and hold no control characters.
  TIOCARD_bridge = packed record
    mac: array[0..5] of Byte;
    // The data port.
    port: Word;
    address: array[0..15] of AnsiChar;
    mask: array[0..15] of AnsiChar;
    gateway: array[0..15] of AnsiChar;
    name: array[0..31] of AnsiChar;
    // The bridge's firmware, which is not the card's.
    version: array[0..15] of AnsiChar;
    // "OPEN" when free, "CONNECT" when a client holds the data port, "UDP", "BOOT", "UPGRADE" or "ATMODE".
    status: array[0..15] of AnsiChar;
    // 1 if the address comes from DHCP.
    dhcp: Cardinal;
    // An IOCARD_MODE_ value.
    mode: Cardinal;
  end;

  PIOCARD_bridge_settings = ^TIOCARD_bridge_settings;
  // The settings of a bridge that matter to the card.
  TIOCARD_bridge_settings = packed record
    bridge: TIOCARD_bridge;
    // Of the line to the card's processor, which needs 115200. 0 if it is not known.
    baud: Cardinal;
    // 1 if that line has 8 data bits, no parity and 1 stop bit, as it must.
    is_8n1: Cardinal;
    // 0 if that line has no flow control, as it must.
    flow_control: Cardinal;
    // An IOCARD_PIN_ value.
    reset_pin: Cardinal;
  end;


// Asks WIZnet bridges for their identity for wait_ms (default 2000). target is the IPv4 address of a host
// or of a subnet's broadcast; null asks on every interface. search_code is the bridges' password, or null.
// count gets the number found, and bridges the first capacity of them, in the order of their addresses.
// Nothing is sent to a data port, so a bridge that is found may have no card behind it.
function IOCARD_discover(target: PAnsiChar; config_port: Word; search_code: PAnsiChar; wait_ms: Cardinal;
    bridges: PIOCARD_bridge; capacity: Cardinal; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_discover';

// Resets the card's processor through its bridge, and waits up to 5 s until it answers again. What the
// outputs do meanwhile is not documented. timeout_ms (default 2000) limits each request to the bridge.
function IOCARD_reset(card: Integer; config_port: Word; search_code: PAnsiChar;
    timeout_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_reset';

// Reads a bridge's settings. The IOCARD_bridge_ functions need no open card, and work while it is halted.
function IOCARD_bridge_read_settings(host: PAnsiChar; config_port: Word; search_code: PAnsiChar;
    timeout_ms: Cardinal; var settings: TIOCARD_bridge_settings): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_bridge_read_settings';

// As IOCARD_reset, for a card that cannot be opened. It does not wait for the card to start.
function IOCARD_bridge_reset(host: PAnsiChar; config_port: Word; search_code: PAnsiChar;
    timeout_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_bridge_reset';

// Makes the bridge's GPIO A a low output, so that the card runs. It is not saved.
function IOCARD_bridge_release(host: PAnsiChar; config_port: Word; search_code: PAnsiChar;
    timeout_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_bridge_release';

// Sets the name that a search shows: 1 to 14 ASCII characters without spaces. It is not saved.
function IOCARD_bridge_set_name(host: PAnsiChar; config_port: Word; search_code: PAnsiChar;
    timeout_ms: Cardinal; name: PAnsiChar): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_bridge_set_name';

// Sets the I2C clock, from 1 to 9999 kHz.
function IOCARD_i2c_set_frequency(card: Integer; kilohertz: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_i2c_set_frequency';

// Writes length bytes to the device at a 7-bit address. The extension boards are at 0x20 to 0x27, where a
// write can switch outputs without IOCARD_read_outputs showing it.
function IOCARD_i2c_write(card: Integer; address: Byte; data: PByte; length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_i2c_write';

// Reads 1 to 255 bytes from the device at a 7-bit address.
function IOCARD_i2c_read(card: Integer; address: Byte; data: PByte; length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_i2c_read';

// Writes, typically the number of a register, and then reads 1 to 255 bytes, in one command.
function IOCARD_i2c_write_read(card: Integer; address: Byte; data: PByte; length: Cardinal; reply: PByte;
    reply_length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_i2c_write_read';

// Runs steps such as "F100 W2000 R2002" as one command: F and a clock in kHz; W, an address and bytes
// in hex; R, an address and a count in hex. data gets the bytes of all reads in order, and length their
// number. data may be null if nothing is read.
function IOCARD_i2c_transaction(card: Integer; steps: PAnsiChar; data: PByte; capacity: Cardinal;
    var length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_i2c_transaction';

// Sets how the card collects what it receives: IOCARD_RS485_TEXT or IOCARD_RS485_HEX.
function IOCARD_rs485_set_mode(card: Integer; mode: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_set_mode';

// Reads how the card collects what it receives.
function IOCARD_rs485_get_mode(card: Integer; var mode: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_get_mode';

// Sets the baud rate, and gives the one that the card's clock achieves: 117647 for 115200.
function IOCARD_rs485_set_baud(card: Integer; baud: Cardinal; var achieved: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_set_baud';

// Reads the achieved baud rate.
function IOCARD_rs485_get_baud(card: Integer; var baud: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_get_baud';

// Sends a string of 1 to 255 bytes, once. The caller supplies the line ending. Text of which the card
// could take a part for a command is sent as hex, which puts the same bytes on the bus.
function IOCARD_rs485_write_text(card: Integer; text: PAnsiChar): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_write_text';

// Sends 1 to 255 bytes, once.
function IOCARD_rs485_write_bytes(card: Integer; data: PByte; length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_write_bytes';

// In text mode, asks for received text until there is some or wait_ms is over; 0 asks once. Gives it with
// its LF and a terminator, and length without the terminator: 0 if there is none. What does not fit is
// kept for the next read.
function IOCARD_rs485_read_text(card: Integer; wait_ms: Cardinal; text: PAnsiChar; capacity: Cardinal;
    var length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_read_text';

// In hex mode, collects received bytes until there are capacity of them (65536 at most) or wait_ms is
// over; 0 asks once. length may be 0. What does not fit, or came before a failure, is kept for the next read.
function IOCARD_rs485_read_bytes(card: Integer; wait_ms: Cardinal; data: PByte; capacity: Cardinal;
    var length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_rs485_read_bytes';

// Connects over TCP and reads the firmware version. host is a name or an IPv4 address. timeout_ms
// (default 1000) limits each command, reconnecting included. The card serves one client at a time.
function IOCARD_open(host: PAnsiChar; port: Word; timeout_ms: Cardinal; var card: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_open';

// As IOCARD_open, for a bridge in UDP mode. local_port is the remote port that is set in the bridge,
// or 0 if the bridge answers whoever asked last.
function IOCARD_open_udp(host: PAnsiChar; port: Word; local_port: Word; timeout_ms: Cardinal;
    var card: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_open_udp';

// Closes the card, and leaves its outputs as they are. A call that another thread has begun ends normally.
function IOCARD_close(card: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_close';

// Reads the firmware version times 100: 500 for 5.00, 420 for 4.2.
function IOCARD_read_firmware(card: Integer; var hundredths: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_read_firmware';

// Checks that the card answers.
function IOCARD_ping(card: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_ping';

// Reads all 48 inputs in one exchange.
// Elements: boards has 3.
function IOCARD_read_inputs(card: Integer; boards: PWord): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_read_inputs';

// Reads the inputs of board 0, 1 or 2 with INn, whose digit order FIELDIO_IOCARD_BIT_ORDER sets.
function IOCARD_read_board_inputs(card: Integer; board: Byte; var inputs: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_read_board_inputs';

// Reads the four analog inputs as raw counts.
// Elements: counts has 4.
function IOCARD_read_analog(card: Integer; counts: PWord): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_read_analog';

// Chooses which inputs latch, and clears every latch.
// Elements: inputs has 3.
function IOCARD_set_latches(card: Integer; inputs: PWord): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_set_latches';

// Switches output 1 to 48, and no other: off for 0, or else on. Those above 16 need firmware 4.2.
function IOCARD_write_output(card: Integer; number: Byte; on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_write_output';

// Sets the outputs that masks selects to values, all at once. Needs firmware 4.2.
// Elements: values has 3, masks has 3.
function IOCARD_write_outputs(card: Integer; values: PWord; masks: PWord): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_write_outputs';

// Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
// Elements: boards has 3.
function IOCARD_read_outputs(card: Integer; boards: PWord): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_read_outputs';

// Switches high-power output 1 or 2: off for 0, or else on. They cannot be read back.
function IOCARD_write_power(card: Integer; number: Byte; on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_write_power';

// Sends CLEAR, which switches off the 48 outputs and perhaps not the power outputs.
function IOCARD_clear_outputs(card: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_clear_outputs';

// Switches off every output and both power outputs. All three commands are tried even if one fails.
function IOCARD_all_off(card: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_all_off';

// Sends one line of ASCII, once, adding the CR. Gives the reply from its ">" to before its CR, with a
// terminator. capacity must be at least IOCARD_REPLY_SIZE.
function IOCARD_command(card: Integer; line: PAnsiChar; reply: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external IOCARDLibrary name 'IOCARD_command';

implementation

end.
