// EMD8216.h: the interface of JS Automation's EMD8216.dll, as fieldio provides it.
//
// Every function returns 0 or one of the statuses below, and writes its outputs only when it returns 0.
// A CardID that is not open gives ID_ERROR, a locked card UNLOCK_ERROR, a null pointer PARAMETERS_ERROR,
// and silence TIME_OUT_ERROR. Port 0 is IO_00 to IO_07 and port 1 is IO_10 to IO_17; bit 0 of a byte is
// the port's point 0. Any function may be called from any thread.
// fieldio_last_error() in fieldio.h gives the cause of a failure in words.
//
// Generated from EMD8216.h by `make bindings`; do not edit.
unit EMD8216;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  EMD8216Library = {$IFDEF MSWINDOWS}'EMD8216.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  // Success.
  JSDRV_NO_ERROR = 0;
  // fieldio.ini or a FIELDIO_ variable is malformed.
  INITIAL_SOCKET_ERROR = 1;
  // The address cannot be a module's, or what answers there is no EMD-8216.
  IP_ADDRESS_ERROR = 2;
  // The card is locked: call EMD8216_security_unlock first.
  UNLOCK_ERROR = 3;
  // Defined by the vendor, and never returned.
  LOCK_COUNTER_ERROR = 4;
  // The module refused to restore its password.
  SET_SECURITY_ERROR = 5;
  // The system refused to send, or the module refused a read or a polarity change.
  DEVICE_RW_ERROR = 100;
  // Defined by the vendor, and never returned.
  NO_CARD = 101;
  // The CardID is open already.
  DUPLICATE_ID = 102;
  // The CardID is above 1999, or is not open.
  ID_ERROR = 300;
  // The port is out of range, or the module refused a port or point operation.
  PORT_ERROR = 301;
  // The counter channel is above 7.
  IN_POINT_ERROR = 302;
  // Defined by the vendor, and never returned.
  OUT_POINT_ERROR = 303;
  // An argument is null or out of range.
  PARAMETERS_ERROR = 305;
  // The module refused the new UDP port.
  CHANGE_SOCKET_ERROR = 306;
  // The unlock failed for a reason other than the password.
  UNLOCK_SECURITY_ERROR = 307;
  // The password is wrong, or the module refused a watchdog operation.
  PASSWORD_ERROR = 308;
  // The module refused to reboot.
  REBOOT_ERROR = 309;
  // No reply came in time, so a write may or may not have been carried out. Also a Timeout out of range.
  TIME_OUT_ERROR = 310;
  // Host_Port cannot be opened; another process may hold it.
  CREAT_SOCKET_ERROR = 311;
  // Another spelling of CREAT_SOCKET_ERROR.
  CREATE_SOCKET_ERROR = 311;
  // The module refused the new address.
  CHANGE_IP_ERROR = 312;
  // The module refused the counter mask.
  MASK_ERROR = 313;
  // The module refused to start its counters.
  COUNTER_ENABLE_ERROR = 314;
  // The module refused to stop its counters.
  COUNTER_DISABLE_ERROR = 315;
  // The module refused to read its counters.
  COUNTER_READ_ERROR = 316;
  // The module refused to clear the counter.
  COUNTER_CLEAR_ERROR = 317;
  // The watchdog time is out of range.
  TIME_ERROR = 318;
  // The module refused to give its version.
  CARD_VERSION_ERROR = 320;
  // The module refused to start or erase its program.
  STANDALONE_ENABLE_ERROR = 321;
  // The module refused to stop its program.
  STANDALONE_DISABLE_ERROR = 322;
  // A step is invalid, or the program could not be moved.
  STANDALONE_CONFIG_ERROR = 323;

type
  PStandaloneData = ^TStandaloneData;
  // One step of a standalone program. In each word, bit 0 is IO_00 and bit 15 is IO_17.
  TStandaloneData = packed record
    // The inputs to watch.
    in_point_bit: Word;
    // Their levels that trigger the step.
    in_state_bit: Word;
    // The time, in ticks of 5 ms.
    timer_value: Word;
    // The outputs to act on.
    out_point_bit: Word;
    // 0 no timer; 1, 2, 3 the inputs start a delay, a pulse, a periodic toggle; 4, 5, 6 the start of the
    // program does; 7 the inputs stop the timer of the step before.
    timer_mode: Byte;
    // 0 inactive, 1 active, 2 toggle.
    out_mode: Byte;
  end;

  PV_StandaloneData = ^TV_StandaloneData;
  // One step for later firmware. Each pair has a byte per port.
  TV_StandaloneData = packed record
    timer_value: Cardinal;
    in_virtual_point_bit: array[0..1] of Byte;
    in_virtual_state_bit: array[0..1] of Byte;
    out_virtual_point_bit: array[0..1] of Byte;
    in_point_bit: array[0..1] of Byte;
    in_state_bit: array[0..1] of Byte;
    out_point_bit: array[0..1] of Byte;
    control_mode: Byte;
    out_mode: Byte;
    disconnect_mask: array[0..3] of Byte;
    Padding22: array[0..1] of Byte;
  end;


// Reads the firmware version x.y: Version[1] is x and Version[0] is y.
// Elements: Version has 2.
function EMD8216_firmware_version_read(CardID: Cardinal; Version: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_firmware_version_read';

// Restarts the module, which takes about 10 s. The call returns at once. After this or any other call
// that reboots, the CardID stays open, and may also be given to EMD8216_initial once more.
function EMD8216_reboot(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_reboot';

// Gives the module a new UDP port, from 1024 up, and reboots it. The CardID follows.
function EMD8216_change_socket_port(CardID: Cardinal; Remote_port: Word): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_change_socket_port';

// Gives the module a new IP address and reboots it. The CardID follows.
// Elements: IP has 4.
function EMD8216_change_IP(CardID: Cardinal; IP: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_change_IP';

// Another name for EMD8216_change_socket_port.
function EMD8216_socket_port_change(CardID: Cardinal; Remote_port: Word): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_socket_port_change';

// Another name for EMD8216_change_IP.
// Elements: IP has 4.
function EMD8216_IP_change(CardID: Cardinal; IP: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_IP_change';

// Changes the password and reboots the module. It works on a locked card, which stays locked.
// Elements: Oldpassword has 8, password has 8.
function EMD8216_password_change(CardID: Cardinal; Oldpassword: PByte; password: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_password_change';

// Restores the password 12345678 and reboots the module. It works on a locked card, which stays locked.
function EMD8216_password_set_default(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_password_set_default';

// Sets the subnet mask and reboots the module. Needs later firmware.
// Elements: subnet_mask has 4.
function EMD8216_subnet_mask_set(CardID: Cardinal; subnet_mask: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_subnet_mask_set';

// Reads the subnet mask. Needs later firmware.
// Elements: subnet_mask has 4.
function EMD8216_subnet_mask_read(CardID: Cardinal; subnet_mask: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_subnet_mask_read';

// Chooses the inputs of a port that count pulses: one bit per point.
function EMD8216_counter_mask_set(CardID: Cardinal; port: Byte; channel: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_counter_mask_set';

// Starts the counters.
function EMD8216_counter_enable(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_counter_enable';

// Stops the counters.
function EMD8216_counter_disable(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_counter_disable';

// Reads the counts of a port's eight points.
// Elements: counter has 8.
function EMD8216_counter_read(CardID: Cardinal; port: Byte; counter: PCardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_counter_read';

// Sets the count of one point to zero. Here channel is a number from 0 to 7, not a mask. Never re-sent.
function EMD8216_counter_clear(CardID: Cardinal; port: Byte; channel: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_counter_clear';

// Sets peer host_ID, from 0 to 3. card_type is 1 EMD8204, 2 EMD8208, 3 EMD8216, 4 EMC8485, 5 EMC8432,
// 6 EMA8314, 7 EMA8308, 8 EMA8308D or 9 PC. Needs later firmware.
// Elements: IP_address has 4, password has 8.
function EMD8216_host_config_set(CardID: Cardinal; host_ID: Byte; IP_address: PByte; password: PByte;
    host_port: Word; card_type: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_host_config_set';

// Reads peer host_ID. Needs later firmware.
// Elements: IP_address has 4.
function EMD8216_host_config_read(CardID: Cardinal; host_ID: Byte; IP_address: PByte; var host_port: Word;
    var card_type: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_host_config_read';

// Clears the faults of the peer links. state is an input, sent as it is. Never re-sent. Needs later firmware.
// Elements: state has 4.
function EMD8216_host_connection_clear(CardID: Cardinal; state: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_host_connection_clear';

// Reads each peer link's state (0 unused, 1 connected, 2 broken) and error code. Needs later firmware.
// Elements: state has 4, error_state has 4.
function EMD8216_host_connection_read(CardID: Cardinal; state: PByte; error_state: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_host_connection_read';

// Makes each point of a port an input (1) or an output (0).
function EMD8216_port_config_set(CardID: Cardinal; port: Byte; config: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_port_config_set';

// Reads which points of a port are inputs (1) and which are outputs (0).
function EMD8216_port_config_read(CardID: Cardinal; port: Byte; var config: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_port_config_read';

// Makes each point of a port inverted (1) or normal (0).
function EMD8216_port_polarity_set(CardID: Cardinal; port: Byte; data: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_port_polarity_set';

// Reads which points of a port are inverted (1).
function EMD8216_port_polarity_read(CardID: Cardinal; port: Byte; var data: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_port_polarity_read';

// Sets all outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
function EMD8216_port_set(CardID: Cardinal; port: Byte; data: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_port_set';

// Reads the inputs and outputs of a port; 1 is active. Later firmware also has the virtual ports 2 and 3.
function EMD8216_port_read(CardID: Cardinal; port: Byte; var data: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_port_read';

// Makes one point, 0 to 7, an input (1) or an output (0).
function EMD8216_point_config_set(CardID: Cardinal; port: Byte; point: Byte; state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_point_config_set';

// Reads whether one point is an input (1) or an output (0).
function EMD8216_point_config_read(CardID: Cardinal; port: Byte; point: Byte; var state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_point_config_read';

// Makes one point inverted (1) or normal (0).
function EMD8216_point_polarity_set(CardID: Cardinal; port: Byte; point: Byte; state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_point_polarity_set';

// Reads whether one point is inverted (1) or normal (0).
function EMD8216_point_polarity_read(CardID: Cardinal; port: Byte; point: Byte; var state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_point_polarity_read';

// Makes one output active (1) or inactive (0), and leaves the others alone.
function EMD8216_point_set(CardID: Cardinal; port: Byte; point: Byte; state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_point_set';

// Reads whether one point is active (1) or inactive (0).
function EMD8216_point_read(CardID: Cardinal; port: Byte; point: Byte; var state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_point_read';

// Another name for EMD8216_port_polarity_set.
function EMD8216_polarity_set(CardID: Cardinal; port: Byte; data: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_polarity_set';

// Another name for EMD8216_port_polarity_read.
function EMD8216_polarity_read(CardID: Cardinal; port: Byte; var data: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_polarity_read';

// Another name for EMD8216_point_config_set.
function EMD8216_config_point_set(CardID: Cardinal; port: Byte; point: Byte; state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_config_point_set';

// Another name for EMD8216_point_config_read.
function EMD8216_config_point_read(CardID: Cardinal; port: Byte; point: Byte; var state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_config_point_read';

// Opens the module at IP_Address and Remote_port (6936 from the factory) as CardID, from 0 to 1999, and
// checks that it answers. Cards may share a Host_Port; 0 takes any free one. Timeout is from 1000 to
// 50000 ms. CardType is never written and may be null. The card starts locked.
// Elements: IP_Address has 4.
function EMD8216_initial(CardID: Cardinal; IP_Address: PByte; Host_Port: Word; Remote_port: Word;
    Timeout: Word; var CardType: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_initial';

// Frees the CardID and wipes its password. Nothing is sent, so the outputs stay as they are.
function EMD8216_close(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_close';

// Tries the password on the module, and unlocks the card if it is right. Pad a short one with zeros.
// Elements: password has 8.
function EMD8216_security_unlock(CardID: Cardinal; password: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_security_unlock';

// Gives 1 if the card is locked and 0 if it is not. Nothing is sent.
function EMD8216_security_status_read(CardID: Cardinal; var lock_status: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_security_status_read';

// Starts the stored program. Never re-sent.
function EMD8216_standalone_enable(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_enable';

// Stops the program.
function EMD8216_standalone_disable(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_disable';

// Erases the program. Needs later firmware.
function EMD8216_standalone_config_clear(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_config_clear';

// Stores the first number steps, from 1 to 32. With standalone_state 1 the module starts them at power-on.
// A failure midway leaves a mix of two programs, so disable first, and read back before you enable.
// Elements: data has 32.
function EMD8216_standalone_config_set(CardID: Cardinal; number: Byte; data: PStandaloneData;
    standalone_state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_config_set';

// Reads the program into all 32 elements of data, with zeros after the last step, and whether it is
// running and whether it starts at power-on.
// Elements: data has 32.
function EMD8216_standalone_config_read(CardID: Cardinal; var number: Byte; data: PStandaloneData;
    var enable: Byte; var power_on_enable: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_config_read';

// As EMD8216_standalone_config_set, for the steps of later firmware, which are not checked.
// Elements: data has 32.
function EMD8216_standalone_V_config_set(CardID: Cardinal; number: Byte; data: PV_StandaloneData;
    standalone_state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_V_config_set';

// As EMD8216_standalone_config_read, for the steps of later firmware.
// Elements: data has 32.
function EMD8216_standalone_V_config_read(CardID: Cardinal; var number: Byte; data: PV_StandaloneData;
    var enable: Byte; var standalone_state: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_standalone_V_config_read';

// Sets how long a silence trips the watchdog, from 10 to 10000 tenths of a second, and the outputs of
// ports 0 and 1 after a trip.
// Elements: state has 2.
function EMD8216_WDT_set(CardID: Cardinal; time: Word; state: PByte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_WDT_set';

// Reads the watchdog's setting, and whether it is enabled (1).
// Elements: state has 2.
function EMD8216_WDT_read(CardID: Cardinal; var time: Word; state: PByte; var enable: Byte): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_WDT_read';

// Arms the watchdog. From now on the program must call the card often enough; the library never does.
function EMD8216_WDT_enable(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_WDT_enable';

// Disarms the watchdog.
function EMD8216_WDT_disable(CardID: Cardinal): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external EMD8216Library name 'EMD8216_WDT_disable';

implementation

end.
