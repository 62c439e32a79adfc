// L8000.h: L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.
//
// Every function returns L8000_OK or an L8000_E_ status, and fieldio_last_error() in fieldio.h has the
// cause in words. Outputs are written only on success. Any function may be called from any thread.
// Channels count from 0, and bit 0 is channel 0. A flag is 0 or 1. Only a harmless read is ever sent twice.
//
// Generated from L8000.h by `make bindings`; do not edit.
unit L8000;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  L8000Library = {$IFDEF MSWINDOWS}'fieldio.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  // Success.
  L8000_OK = 0;
  // An argument is null or out of range. Nothing was sent.
  L8000_E_ARGUMENT = 1;
  // The handle is not open. Nothing was sent.
  L8000_E_HANDLE = 2;
  // fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
  L8000_E_SETTINGS = 3;
  // The model or the protocol lacks the operation.
  L8000_E_UNSUPPORTED = 4;
  // The port could not be opened, or it failed. The next call opens it again.
  L8000_E_LINK = 5;
  // No reply came in time. A write may or may not have been carried out.
  L8000_E_NO_REPLY = 6;
  // A reply came but cannot be trusted. A write may or may not have been carried out.
  L8000_E_DAMAGED = 7;
  // The module answered that it will not do this.
  L8000_E_REFUSED = 8;
  // The module ignored the command, because its host watchdog has tripped.
  L8000_E_WATCHDOG_TRIPPED = 10;
  // A fault in fieldio itself.
  L8000_E_INTERNAL = 11;
  // Protocol: ASCII without checksums, as from the factory.
  L8000_ASCII = 0;
  // Protocol: ASCII with checksums.
  L8000_ASCII_CHECKSUM = 1;
  // Protocol: Modbus RTU.
  L8000_RTU = 2;
  // For L8000_scan: 1 << L8000_ASCII.
  L8000_SCAN_ASCII = 1;
  // For L8000_scan: 1 << L8000_ASCII_CHECKSUM.
  L8000_SCAN_ASCII_CHECKSUM = 2;
  // For L8000_scan: 1 << L8000_RTU.
  L8000_SCAN_RTU = 4;
  // For L8000_scan: every protocol.
  L8000_SCAN_ALL = 7;
  // Command set: what every firmware has. The default.
  L8000_COMMANDS_COMMON = 0;
  // Command set, ASCII: @AA, @AA(data) and #AA1CDD, which are the shortest.
  L8000_COMMANDS_SHORT = 1;
  // Command set, ASCII: the @AADI and @AADO commands of firmware D04.01.
  L8000_COMMANDS_EXTENDED = 2;
  // Command set, Modbus: coils and registers in place of function 0x46.
  L8000_COMMANDS_STANDARD_MODBUS = 3;
  // Latch: the input has read 0.
  L8000_LATCH_LOW = 0;
  // Latch: the input has read 1.
  L8000_LATCH_HIGH = 1;
  // Count edge: from 1 to 0, as from the factory.
  L8000_EDGE_FALLING = 0;
  // Count edge: from 0 to 1.
  L8000_EDGE_RISING = 1;
  // After a counter is read: nothing.
  L8000_KEEP = 0;
  // After a counter is read: the module clears the overflow flag.
  L8000_CLEAR_OVERFLOW = 1;
  // After a counter is read: the module clears the flag and the count.
  L8000_CLEAR_ALL = 2;
  // Preset: the outputs at power-on.
  L8000_POWER_ON_VALUE = 0;
  // Preset: the outputs once the host watchdog has tripped.
  L8000_SAFE_VALUE = 1;
  // Holds any name, model or firmware version, with its terminator.
  L8000_TEXT_SIZE = 16;
  // Holds any reply of L8000_raw.
  L8000_RAW_SIZE = 260;

type
  PL8000_Found = ^TL8000_Found;
  // A device that answered a scan.
  TL8000_Found = packed record
    // A module in INIT mode answers at 0.
    address: Cardinal;
    // The baud rate.
    baud: Cardinal;
    // L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
    protocol: Cardinal;
    // The model, unless the module has been renamed. Empty if it told none.
    name: array[0..15] of AnsiChar;
  end;

  // Called by L8000_scan after each probe, on the caller's thread. `found` is null unless a device answered,
  // and is valid during the call only. Return 0 to go on, anything else to end the scan.
  TL8000_Progress = function(context: Pointer; done: Cardinal; total: Cardinal; found: PL8000_Found): Integer;
    {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF};

// Opens "COM3", "/dev/ttyUSB0", "tcp://host:port" or "rfc2217://host:port" at 1200 to 115200 baud, and
// sends no request. `timeout_ms` is how long a module may take to answer; the frames' own time on the wire
// is added. Buses opened on one port share it and take turns.
function L8000_open(port: PAnsiChar; baud: Cardinal; timeout_ms: Cardinal; var bus: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_open';

// Closes the bus and the handles of its modules. A call that is under way on another thread finishes.
function L8000_close(bus: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_close';

// Gives a handle for the module at `address`. With a model such as "8050" it sends nothing; with NULL it
// asks for the module's name. `protocol` is L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
function L8000_attach(bus: Integer; address: Byte; model: PAnsiChar; protocol: Cardinal;
    var module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_attach';

// Closes one module's handle, and sends nothing.
function L8000_detach(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_detach';

// Tells the handle's model, such as "8050", and its numbers of inputs and outputs. It sends nothing.
function L8000_get_model(module: Integer; model: PAnsiChar; capacity: Cardinal; var inputs: Cardinal;
    var outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_get_model';

// Chooses among the commands that do the same job, with an L8000_COMMANDS_ value. It sends nothing.
function L8000_use_commands(module: Integer; commands: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_use_commands';

// Sends any request and gives its reply, a refusal too. The checksum and CR, or the CRC, are added to the
// one and checked and taken off the other. A Modbus frame starts with the address. A request that is never
// answered gives length 0. The reply has no terminator, and `capacity` must be at least L8000_RAW_SIZE, so
// that no reply is lost.
function L8000_raw(bus: Integer; protocol: Cardinal; request: PByte; request_length: Cardinal; reply: PByte;
    capacity: Cardinal; var reply_length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_raw';

// Reads the name: the model, unless it has been changed. L8000_TEXT_SIZE is always enough.
function L8000_read_name(module: Integer; name: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_name';

// Sets the name: 1 to 6 printable characters. ASCII only.
function L8000_set_name(module: Integer; name: PAnsiChar): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_name';

// Reads the firmware version, such as "D02.01". L8000_TEXT_SIZE is always enough.
function L8000_read_firmware(module: Integer; version: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_firmware';

// Reads the stored address and baud rate, and whether the module uses checksums (ASCII) or checks the CRC
// (Modbus). At address 0 it reads those of a module in INIT mode.
function L8000_read_config(module: Integer; var address: Byte; var baud: Cardinal;
    var checksum: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_config';

// Stores what L8000_read_config reads. Baud rate and checksum come into force at the next power-on; for
// the address see L8000_set_address. In ASCII it uses soft INIT if that is needed.
function L8000_write_config(module: Integer; address: Byte; baud: Cardinal; checksum: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_write_config';

// Stores a new address. In ASCII it is in force at once and the handle follows it, unless the handle is at
// address 0, where a module in INIT mode stays. In Modbus it comes into force at the next power-on.
function L8000_set_address(module: Integer; address: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_address';

// Reads whether the module will talk Modbus after its next power-on, and whether its firmware can.
function L8000_read_protocol(module: Integer; var modbus: Byte; var modbus_supported: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_protocol';

// Makes the module talk Modbus RTU after its next power-on, through soft INIT if that is needed.
function L8000_switch_to_modbus(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_switch_to_modbus';

// Makes the module talk ASCII after its next power-on, through soft INIT if that is needed.
function L8000_switch_to_ascii(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_switch_to_ascii';

// Lets baud rate, checksum and protocol be changed for up to 60 seconds; 0 forbids it again. Only raw
// commands need this. ASCII only.
function L8000_soft_init(module: Integer; seconds: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_soft_init';

// Reads whether the module has started since this was last asked. Asking clears the flag.
function L8000_take_reset_flag(module: Integer; var was_reset: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_take_reset_flag';

// Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent".
function L8000_reboot(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_reboot';

// Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT pin.
function L8000_factory_reset(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_factory_reset';

// Reads whether the inputs' and the outputs' LEDs are lit while a channel is active, or else while it is
// not.
function L8000_read_leds(module: Integer; var input: Byte; var output: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_leds';

// Sets what L8000_read_leds reads.
function L8000_set_leds(module: Integer; input: Byte; output: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_leds';

// Reads what an active input reads, and the value that switches an output on.
function L8000_read_active_states(module: Integer; var input: Byte; var output: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_active_states';

// Sets what L8000_read_active_states reads. `output` is 1 from the factory, and 0 inverts every output.
function L8000_set_active_states(module: Integer; input: Byte; output: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_active_states';

// Reads one input's counter. It stops at 65535 unless overflow mode is on.
function L8000_read_counter(module: Integer; channel: Byte; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_counter';

// Reads `length` counters from channel `first` on. Modbus does it in one exchange.
function L8000_read_counters(module: Integer; first: Byte; length: Byte; counts: PCardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_counters';

// Reads one counter with its overflow flag, which needs firmware D04.06. `after` is L8000_KEEP,
// L8000_CLEAR_OVERFLOW or L8000_CLEAR_ALL. If a read that clears fails, the module may have cleared.
function L8000_read_counter_with_overflow(module: Integer; channel: Byte; after: Cardinal;
    var count: Cardinal; var overflowed: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_counter_with_overflow';

// Clears one counter.
function L8000_clear_counter(module: Integer; channel: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_clear_counter';

// Clears the counters whose bits are set. Modbus does it in one exchange.
function L8000_clear_counters(module: Integer; channels: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_clear_counters';

// Reads whether the counters wrap and set a flag, rather than stop.
function L8000_read_overflow_mode(module: Integer; var on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_overflow_mode';

// Makes the counters wrap and set a flag, or stop at 65535.
function L8000_set_overflow_mode(module: Integer; on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_overflow_mode';

// Reads the edge that all the counters count: L8000_EDGE_FALLING or L8000_EDGE_RISING.
function L8000_read_count_edge(module: Integer; var edge: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_count_edge';

// Sets the edge that all the counters count.
function L8000_set_count_edge(module: Integer; edge: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_count_edge';

// Reads how long a level must last to be counted. ASCII only.
function L8000_read_debounce(module: Integer; var time_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_debounce';

// Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2. ASCII only.
function L8000_set_debounce(module: Integer; time_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_set_debounce';

// Reads the inputs and the outputs. A model that lacks one kind gives 0 for it. In Modbus a model with
// both costs two exchanges.
function L8000_read_io(module: Integer; var inputs: Cardinal; var outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_io';

// Reads the inputs.
function L8000_read_inputs(module: Integer; var inputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_inputs';

// Reads the outputs.
function L8000_read_outputs(module: Integer; var outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_outputs';

// Reads one input.
function L8000_read_input(module: Integer; channel: Byte; var on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_input';

// Reads one output.
function L8000_read_output(module: Integer; channel: Byte; var on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_output';

// Sets all outputs at once. A bit for an output that the model lacks is an error.
function L8000_write_outputs(module: Integer; outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_write_outputs';

// Sets outputs 0 to 7 (bank 0) or 8 to 15 (bank 1), and leaves the others.
function L8000_write_output_bank(module: Integer; bank: Byte; outputs: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_write_output_bank';

// Sets one output, and leaves the others.
function L8000_write_output(module: Integer; channel: Byte; on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_write_output';

// Reads which inputs have been low (L8000_LATCH_LOW) or high (L8000_LATCH_HIGH) since the latches were
// cleared.
function L8000_read_latches(module: Integer; latch: Cardinal; var inputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_latches';

// Clears the high and the low latches.
function L8000_clear_latches(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_clear_latches';

// Makes every module that talks `protocol` store its channels at the same moment. ASCII only. None
// answers, so success means "sent".
function L8000_sample_all(bus: Integer; protocol: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_sample_all';

// Reads what the module stored at the last L8000_sample_all. `fresh` is 0 if it has been read before.
// ASCII only.
function L8000_read_sample(module: Integer; var inputs: Cardinal; var outputs: Cardinal;
    var fresh: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_sample';

// Looks for modules from address `first` to `last`, with probes that change nothing. An empty address
// costs one timeout for each baud rate and protocol.
//
// With `baud_count` 0 it tries every rate; behind tcp:// only the bus's own. `protocols` is a sum of
// L8000_SCAN_ values. `progress` may be NULL. `count` is the number of devices that answered, and the
// first `capacity` of them are stored in `found`, which may be NULL if that is 0.
function L8000_scan(bus: Integer; first: Byte; last: Byte; bauds: PCardinal; baud_count: Cardinal;
    protocols: Cardinal; progress: TL8000_Progress; context: Pointer; found: PL8000_Found; capacity: Cardinal;
    var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_scan';

// Feeds the module's watchdog; no other traffic does. In Modbus the module answers. In ASCII it is the
// same as L8000_host_ok_all.
function L8000_host_ok(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_host_ok';

// Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent".
function L8000_host_ok_all(bus: Integer; protocol: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_host_ok_all';

// Reads the watchdog's settings and state. Tripping switches it off.
function L8000_read_watchdog(module: Integer; var enabled: Byte; var tripped: Byte;
    var timeout_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_watchdog';

// Reads whether the watchdog has tripped, in one exchange.
function L8000_read_watchdog_tripped(module: Integer; var tripped: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_watchdog_tripped';

// Starts the watchdog: 100 to 25500 ms, in steps of 100. Without a host-OK in that time the outputs take
// their safe value, and writes give L8000_E_WATCHDOG_TRIPPED until L8000_clear_watchdog.
function L8000_enable_watchdog(module: Integer; timeout_ms: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_enable_watchdog';

// Stops the watchdog, and keeps its timeout.
function L8000_disable_watchdog(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_disable_watchdog';

// Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again.
function L8000_clear_watchdog(module: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_clear_watchdog';

// Reads L8000_POWER_ON_VALUE or L8000_SAFE_VALUE.
function L8000_read_preset(module: Integer; preset: Cardinal; var outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_read_preset';

// Sets L8000_POWER_ON_VALUE or L8000_SAFE_VALUE, and leaves the outputs alone. Modbus only.
function L8000_write_preset(module: Integer; preset: Cardinal; outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_write_preset';

// Copies the present outputs to L8000_POWER_ON_VALUE or L8000_SAFE_VALUE. It gives L8000_E_ARGUMENT while
// the last write of outputs through this handle has failed.
function L8000_store_preset(module: Integer; preset: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external L8000Library name 'L8000_store_preset';

implementation

end.
