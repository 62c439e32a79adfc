// fieldio_hei.h: what Host Engineering's library leaves to its callers. These functions read and build the
// records of HEIReadBaseDef, HEIReadIO, HEIWriteIO and HEIReadModuleStatus, and take PLC addresses as text.
//
// Each returns FIELDIO_OK, a FIELDIO_E_ status or one of the two below; fieldio_last_error() has the cause.
// Malformed records give FIELDIO_E_DAMAGED. A `format` is one of the DF_ constants of hei.h.
// A call that fails writes nothing, except that a list that does not fit sets `count` to what is needed.
//
// Generated from fieldio_hei.h by `make bindings`; do not edit.
unit FieldioHei;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

uses HEI;

const
  FieldioHeiLibrary = {$IFDEF MSWINDOWS}'fieldio.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  // The result does not fit the capacity that was given.
  FIELDIO_HEI_E_NO_ROOM = 100;
  // The records are well formed, but do not hold that element.
  FIELDIO_HEI_E_MISSING = 101;

type
  Pfieldio_hei_ccm = ^Tfieldio_hei_ccm;
  // The arguments of HEICCMRequest for a run of words or points.
  Tfieldio_hei_ccm = packed record
    data_type: Cardinal;
    address: Cardinal;
    // In bytes.
    length: Cardinal;
    // 1 for points, 16 for words.
    element_bits: Cardinal;
    // Where the first point lies in the data, counted from bit 0 of byte 0.
    first_bit: Cardinal;
  end;

  Pfieldio_hei_module = ^Tfieldio_hei_module;
  // One slot of a base definition.
  Tfieldio_hei_module = packed record
    base: Cardinal;
    slot: Cardinal;
    // The generic module type; 0 for an empty slot, however the EBC wrote that.
    module_type: Cardinal;
    id: Cardinal;
    // 0 if the type has no published layout. The counts are then 0 too.
    counts_known: Cardinal;
    bits_in: Cardinal;
    bits_out: Cardinal;
    bytes_in: Cardinal;
    bytes_out: Cardinal;
    words_in: Cardinal;
    words_out: Cardinal;
    dwords_in: Cardinal;
    dwords_out: Cardinal;
    floats_in: Cardinal;
    floats_out: Cardinal;
    doubles_in: Cardinal;
    doubles_out: Cardinal;
    // Where the bytes that follow the ID are in the buffer, and how many there are.
    data_offset: Cardinal;
    data_length: Cardinal;
    // From the module table, such as "analog input"; empty if it is not there.
    name: array[0..51] of AnsiChar;
  end;

  Pfieldio_hei_status = ^Tfieldio_hei_status;
  // What one module reports.
  Tfieldio_hei_status = packed record
    base: Cardinal;
    slot: Cardinal;
    // Bits 0 to 3 say which of the next four are valid.
    flags: Cardinal;
    error: Cardinal;
    warning: Cardinal;
    info: Cardinal;
    // The channel, or the mask of channels, that a code is about.
    detail: Cardinal;
    // "ok", or such as "error 139, broken transmitter on channel 2".
    text: array[0..291] of AnsiChar;
  end;

  Pfieldio_hei_block = ^Tfieldio_hei_block;
  // Consecutive inputs, outputs or configuration bytes of one module.
  Tfieldio_hei_block = packed record
    base: Cardinal;
    slot: Cardinal;
    format: Cardinal;
    // The module's number for the first element.
    first: Cardinal;
    // How many elements there are. Points come in eights.
    count: Cardinal;
    // Where the elements are in the buffer, and how many bytes they take.
    data_offset: Cardinal;
    data_length: Cardinal;
  end;


// Adds a block to a request for HEIWriteIO, HEIWriteConfigData or LinkMonitor.Data. `*size` is the
// request's length so far: start with 0. After each fieldio_hei_add_ call the request is ready to send.
// `data` is `length` bytes, little-endian, with the lowest point in bit 0. `first` is 0 unless the module
// takes an offset.
function fieldio_hei_add_block(request: PByte; capacity: Cardinal; var size: Cardinal; base: Cardinal;
    slot: Cardinal; format: Cardinal; first: Cardinal; data: Pointer; length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_add_block';

// Adds to a request what switches one discrete output. The module's other points stay as the request
// already has them, or else as they are in `io`, which HEIReadIO has just filled. What comes before a delay
// is left as it is, so on, a delay and off make a pulse.
function fieldio_hei_add_output(request: PByte; capacity: Cardinal; var size: Cardinal; io: PByte;
    io_size: Cardinal; base: Cardinal; slot: Cardinal; point: Cardinal; on_: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_add_output';

// Adds to a request a pause of `periods` times 50 microseconds. Such a request is sent only once.
function fieldio_hei_add_delay(request: PByte; capacity: Cardinal; var size: Cardinal;
    periods: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_add_delay';

// Adds a module to a request for HEIWriteBaseDef. `data` is the `length` bytes that follow the ID; for
// type 1 they count the discrete inputs, discrete outputs, word inputs and word outputs.
function fieldio_hei_add_module(request: PByte; capacity: Cardinal; var size: Cardinal; base: Cardinal;
    slot: Cardinal; module_type: Cardinal; id: Cardinal; data: PByte; length: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_add_module';

// Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or "c100".
// The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX and GY (points).
function fieldio_hei_parse_address(address: PAnsiChar; count: Cardinal; var ccm: Tfieldio_hei_ccm): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_parse_address';

// Reads up to 128 words, or 2048 points as 0 and 1, from the PLC behind an ECOM. `device` points to an
// open HEIDevice. It waits for the result even while ParallelPackets is set.
function fieldio_hei_read_plc(var device: THEIDevice; address: PAnsiChar; values: PWord;
    count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_read_plc';

// Writes words or points, as fieldio_hei_read_plc reads them. CCM writes whole bytes: points that share
// a byte with these are read first and written back, so a change that the PLC makes in between is lost.
function fieldio_hei_write_plc(var device: THEIDevice; address: PAnsiChar; values: PWord;
    count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_write_plc';

// Lists the slots in what HEIReadBaseDef gave. `family` is DeviceDef.PLCFamily, or 0; it only picks the
// names.
function fieldio_hei_list_modules(records: PByte; size: Cardinal; family: Cardinal;
    modules: Pfieldio_hei_module; capacity: Cardinal; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_list_modules';

// Lists the statuses in what HEIReadModuleStatus gave.
function fieldio_hei_list_statuses(records: PByte; size: Cardinal; statuses: Pfieldio_hei_status;
    capacity: Cardinal; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_list_statuses';

// Lists the blocks in what HEIReadIO, HEIWriteIO or HEIReadConfigData gave.
function fieldio_hei_list_blocks(records: PByte; size: Cardinal; blocks: Pfieldio_hei_block;
    capacity: Cardinal; var count: Cardinal): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_list_blocks';

// Gets element `index` of a module, counted from 0. A point is 0 or 1, and integers are unsigned;
// a double holds each exactly.
function fieldio_hei_get_value(records: PByte; size: Cardinal; base: Cardinal; slot: Cardinal;
    format: Cardinal; index: Cardinal; var value: Double): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external FieldioHeiLibrary name 'fieldio_hei_get_value';

implementation

end.
