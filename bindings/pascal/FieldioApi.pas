// fieldio.h: one interface over every device, the library's version, and the text of the last error.
//
// A device is a row of discrete inputs and a row of discrete outputs, each numbered from 0. In a buffer of
// bits, channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_
// status, and writes its outputs only on success. Any function may be called from any thread.
//
// Generated from fieldio.h by `make bindings`; do not edit.
unit FieldioApi;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  FieldioApiLibrary = {$IFDEF MSWINDOWS}'fieldio.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  // JS Automation's EMD-8216.
  FIELDIO_FAMILY_EMD8216 = 1;
  // Host Engineering's EBC and ECOM.
  FIELDIO_FAMILY_HEI = 2;
  // Inlog's L-8000.
  FIELDIO_FAMILY_L8000 = 3;
  // The 3el IO card.
  FIELDIO_FAMILY_IOCARD = 4;
  // Enough bytes for the name of any model, channel, point or setting.
  FIELDIO_NAME_SIZE = 32;
  // Success.
  FIELDIO_OK = 0;
  // An argument is null or out of range. Nothing was sent.
  FIELDIO_E_ARGUMENT = 1;
  // The handle is not open. Nothing was sent.
  FIELDIO_E_HANDLE = 2;
  // fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
  FIELDIO_E_SETTINGS = 3;
  // The model, firmware or protocol lacks the operation. Nothing was sent.
  FIELDIO_E_UNSUPPORTED = 4;
  // The socket or serial port could not be opened, or it failed.
  FIELDIO_E_LINK = 5;
  // No reply came in time. A write may or may not have been carried out.
  FIELDIO_E_NO_REPLY = 6;
  // A reply came but cannot be trusted. A write may or may not have been carried out.
  FIELDIO_E_DAMAGED = 7;
  // The device answered that it will not do this.
  FIELDIO_E_REFUSED = 8;
  // The password is missing or wrong.
  FIELDIO_E_PASSWORD = 9;
  // The device ignored a write because its watchdog has tripped.
  FIELDIO_E_WATCHDOG_TRIPPED = 10;
  // A fault in fieldio itself.
  FIELDIO_E_INTERNAL = 11;

// Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error.
function fieldio_read_inputs(device: Integer; bits: PByte; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_read_inputs';

// Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits.
function fieldio_read_outputs(device: Integer; bits: PByte; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_read_outputs';

// Switches one output off (0) or on (any other value), and leaves the others.
function fieldio_write_output(device: Integer; channel: Cardinal; on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_write_output';

// Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size bytes,
// which may cover only the first outputs. A mask bit for a channel that the device lacks is an error.
// Some devices need several requests for this, so after a failure read the outputs.
function fieldio_write_outputs(device: Integer; bits: PByte; mask: PByte; size: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_write_outputs';

// Reads the inputs of count devices of any families with all their requests in flight at once, so it takes
// about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is FIELDIO_OK.
// Returns FIELDIO_OK if every device answered, and otherwise the status of the first that did not.
// A device that merely lacks inputs comes after all others in that.
function fieldio_read_many(devices: PInteger; count: Cardinal; bits: PByte; stride: Cardinal;
    statuses: PInteger): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_read_many';

// Opens a device and gives its handle. The URL is one of
// emd8216://HOST[:PORT]?password=...   emd8216+modbus://HOST[:PORT]   hei://HOST[:PORT]
// l8000:PORT?address=01&baud=9600&model=8050   l8000+rtu:PORT?...   3el://HOST[:PORT]
// and each takes timeout=MS. Without password=, an EMD-8216's comes from FIELDIO_PASSWORD.
function fieldio_open(url: PAnsiChar; var device: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_open';

// Frees the handle. Nothing is sent, so the outputs stay as they are.
function fieldio_close(device: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_close';

// Gives the device's family, as a FIELDIO_FAMILY_ constant. Nothing is sent.
function fieldio_family(device: Integer; var family: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_family';

// Gives the device's model, such as "EMD-8216", "EBC" or "L-8050". Nothing is sent.
function fieldio_model(device: Integer; model: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_model';

// Gives the numbers of input and output channels. Nothing is sent.
function fieldio_channel_counts(device: Integer; var inputs: Cardinal; var outputs: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_channel_counts';

// Gives the name printed on the device for an input channel. Nothing is sent.
function fieldio_input_name(device: Integer; channel: Cardinal; name: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_input_name';

// Gives the name printed on the device for an output channel. Nothing is sent.
function fieldio_output_name(device: Integer; channel: Cardinal; name: PAnsiChar;
    capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_output_name';

// Gives the channel of the output with this name, in any letter case. Nothing is sent.
function fieldio_find_output(device: Integer; name: PAnsiChar; var channel: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_find_output';

// The library's version, such as "0.1.0". The text is static.
function fieldio_version: PAnsiChar;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_version';

// The device, operation and cause of this thread's latest failure in any of the library's APIs, in
// UTF-8. Never null; empty before the first failure. A call that succeeds leaves it as it is.
// The thread's next failure overwrites the text.
function fieldio_last_error: PAnsiChar;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_last_error';

// Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
// words, or 2048 points as 0 and 1.
function fieldio_read_plc(device: Integer; address: PAnsiChar; values: PWord; count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_read_plc';

// Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
// and written back, so a change that the PLC makes to them in between is lost.
function fieldio_write_plc(device: Integer; address: PAnsiChar; values: PWord; count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_write_plc';

implementation

end.
