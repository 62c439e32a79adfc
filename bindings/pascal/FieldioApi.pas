// fieldio.h: one interface over every device, the library's version, and the text of the last error.
//
// A device is a list of named points, such as DI3, DI3.count or V2000.float, and a list of named settings.
// Its discrete inputs and outputs are also two rows of channels, each numbered from 0. In a buffer of bits,
// channel 0 is bit 0 of byte 0. Each function that returns int32_t returns FIELDIO_OK or a FIELDIO_E_ status.
// It writes its outputs only on success, except that a point which failed becomes NaN. Text is UTF-8. Any
// function may be called from any thread.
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
  // A plain Modbus device.
  FIELDIO_FAMILY_MODBUS = 5;
  // Enough bytes for the name of any model, channel, point or setting.
  FIELDIO_NAME_SIZE = 32;
  // A point that is 0 or 1.
  FIELDIO_KIND_DISCRETE = 1;
  // A counter.
  FIELDIO_KIND_COUNT = 2;
  // A whole number: a raw analog value, or a word.
  FIELDIO_KIND_INTEGER = 3;
  // Any number: a float, or a scaled signal.
  FIELDIO_KIND_REAL = 4;
  // A point or setting can be read.
  FIELDIO_FLAG_READABLE = 1;
  // A point or setting can be written.
  FIELDIO_FLAG_WRITABLE = 2;
  // A setting that is "on" or "off".
  FIELDIO_SETTING_SWITCH = 1;
  // A setting that is a decimal number.
  FIELDIO_SETTING_NUMBER = 2;
  // A setting such as "1s" or "250ms".
  FIELDIO_SETTING_TIME = 3;
  // A setting that is one of a few words.
  FIELDIO_SETTING_CHOICE = 4;
  // A setting such as "DO0,DO4-DO7", "all" or "none".
  FIELDIO_SETTING_CHANNELS = 5;
  // A setting that is an IP address, or a bus address in hexadecimal.
  FIELDIO_SETTING_ADDRESS = 6;
  // A setting that is free text.
  FIELDIO_SETTING_TEXT = 7;
  // After a change of this setting, the device may no longer answer at its URL.
  FIELDIO_FLAG_CUTS_CONTACT = 4;
  // A change of this setting can move an output.
  FIELDIO_FLAG_MOVES_OUTPUTS = 8;
  // A change of this setting can start a watchdog.
  FIELDIO_FLAG_STARTS_WATCHDOG = 16;
  // Enough bytes for any setting's value or range, and for any text of a plant file.
  FIELDIO_TEXT_SIZE = $2000;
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
// modbus://HOST[:PORT]?unit=1   modbus+rtu:PORT?unit=1&baud=9600&parity=even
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

// Reads a plant file and gives its handle. Nothing is sent: each device is opened when it is first needed.
// fieldio_get and fieldio_set, their _many and _list forms and fieldio_point_info take this handle in place
// of a device's. A name is then a signal's, whose value is scaled, or DEVICE.POINT.
function fieldio_plant_open(path: PAnsiChar; var plant: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_open';

// Frees the handle, and closes the plant's devices that have no handle of their own. Nothing is sent.
function fieldio_plant_close(plant: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_close';

// Gives the numbers of the plant's devices and signals.
function fieldio_plant_counts(plant: Integer; var devices: Cardinal; var signals: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_counts';

// Gives the name of a device, from index 0 in the order of the file.
function fieldio_plant_device_name(plant: Integer; index: Cardinal; name: PAnsiChar;
    capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_device_name';

// Gives a new handle to one of the plant's devices, which it opens unless the plant has. The two share one
// connection. Free the handle with fieldio_close.
function fieldio_plant_device(plant: Integer; name: PAnsiChar; var device: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_device';

// Gives the name of a signal, from index 0 in the order of the file.
function fieldio_plant_signal_name(plant: Integer; index: Cardinal; name: PAnsiChar;
    capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_signal_name';

// Gives what the file says of a signal: its value is raw * scale + offset, its point is DEVICE.POINT, and its
// unit may be empty. Each of the two texts has room for capacity bytes. Nothing is sent.
function fieldio_plant_signal_info(plant: Integer; name: PAnsiChar; var scale: Double; var offset: Double;
    point: PAnsiChar; unit_: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_plant_signal_info';

// Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
// words, or 2048 points as 0 and 1. A range such as "V2000-V2003" must have count values.
function fieldio_read_plc(device: Integer; address: PAnsiChar; values: PWord; count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_read_plc';

// Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
// and written back, so a change that the PLC makes to them in between is lost.
function fieldio_write_plc(device: Integer; address: PAnsiChar; values: PWord; count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_write_plc';

// Gives the number of points in the device's list. A memory is listed once, by its first address, such as
// "V0" or "HR0". Nothing is sent.
function fieldio_point_count(device: Integer; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_point_count';

// Gives the name of a point in the list, from index 0. Nothing is sent.
function fieldio_point_name(device: Integer; index: Cardinal; name: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_point_name';

// Spells out a range such as "DO0-DO2" or "V2000:3" as "DO0,DO1,DO2", and gives the bytes that this takes
// with its terminator. With a capacity of 0 it gives only the size. Any other name stands for itself. A name
// that an input and an output share stands for the input. Nothing is sent, except to open a plant's device.
function fieldio_range_names(device: Integer; range: PAnsiChar; names: PAnsiChar; capacity: Cardinal;
    var size: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_range_names';

// Describes any point that fieldio_get or fieldio_set takes, listed or not: its FIELDIO_KIND_, its
// FIELDIO_FLAG_ bits and its range. Nothing is sent, except to open a plant's device.
function fieldio_point_info(device: Integer; name: PAnsiChar; var kind: Cardinal; var flags: Cardinal;
    var lowest: Double; var highest: Double): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_point_info';

// Reads a setting, under the name and in the words that `fieldio config` has for it, such as "1s" for
// "watchdog". One that this device cannot tell gives FIELDIO_E_UNSUPPORTED.
function fieldio_get_setting(device: Integer; name: PAnsiChar; text: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_get_setting';

// Changes a setting. It asks nobody first: fieldio_setting_info tells what a change can do. After one that
// cuts contact, close the device and open it at its new URL.
function fieldio_set_setting(device: Integer; name: PAnsiChar; text: PAnsiChar): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_set_setting';

// Gives the number of the device's settings. Nothing is sent.
function fieldio_setting_count(device: Integer; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_setting_count';

// Gives the name of a setting, from index 0. Nothing is sent.
function fieldio_setting_name(device: Integer; index: Cardinal; name: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_setting_name';

// Describes a setting: its FIELDIO_SETTING_ kind, its FIELDIO_FLAG_ bits, and its range in words, such as
// "off, or 1s to 1000s". Nothing is sent.
function fieldio_setting_info(device: Integer; name: PAnsiChar; var kind: Cardinal; var flags: Cardinal;
    range: PAnsiChar; capacity: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_setting_info';

// Reads one point, such as "DI3", "DI3.count", "S2.AI0" or "V2000.float". The name may be in any letter case.
// After a failure the value is NaN.
function fieldio_get(device: Integer; name: PAnsiChar; var value: Double): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_get';

// Writes one point, or each point of a range such as "DO0-DO3". Setting a counter to 0 clears it. An unknown
// name, an input, and a value that is out of range, NaN or not whole where it must be, give
// FIELDIO_E_ARGUMENT, and nothing is written.
function fieldio_set(device: Integer; name: PAnsiChar; value: Double): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_set';

// Reads point names[i] of devices[i] into values[i], for count pairs. It sends the fewest requests that
// cover them, with all devices in flight together. A point that failed is NaN, and statuses[i] says why.
// Returns FIELDIO_OK if every point was read, and otherwise the status of the first that was not.
function fieldio_get_many(devices: PInteger; names: PPAnsiChar; count: Cardinal; values: PDouble;
    statuses: PInteger): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_get_many';

// As fieldio_get_many, with the count names in one text and commas between them: "DI0,DI1,DI1.count".
// It is for Visual Basic 6, LabVIEW and others that cannot pass an array of texts. A range such as "DI0-DI3"
// stands for all its names, so it counts as four, with four handles, values and statuses.
function fieldio_get_list(devices: PInteger; names: PAnsiChar; count: Cardinal; values: PDouble;
    statuses: PInteger): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_get_list';

// Writes values[i] to point names[i] of devices[i], for count pairs. All are checked before any is written.
// A name may be a range, whose points all get its value.
// The devices are then written one after the other, each in as few requests as it allows, until one fails.
function fieldio_set_many(devices: PInteger; names: PPAnsiChar; count: Cardinal; values: PDouble): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_set_many';

// As fieldio_set_many, with the names as fieldio_get_list takes them. If count is only the number of entries
// between the commas, a range has one handle, and one value for all its points.
function fieldio_set_list(devices: PInteger; names: PAnsiChar; count: Cardinal; values: PDouble): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_set_list';

// Tells the device's watchdog that the program is alive. The library never does that of its own accord.
// A device without a watchdog gives FIELDIO_E_UNSUPPORTED.
function fieldio_feed_watchdog(device: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioApiLibrary name 'fieldio_feed_watchdog';

implementation

end.
