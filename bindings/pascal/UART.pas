// UART.h: the interface of ICP DAS's UART.dll, as fieldio provides it.
//
// A function returns NoError or one of the statuses below, unless it says otherwise. One that needs an open
// port returns ComPortNotOpen without it, even in place of a count, and a null pointer gives FunctionError.
// Timeouts are in milliseconds, and start again with each byte that arrives. msw.h has libi7k's tenths.
// Any function may be called from any thread. fieldio_last_error() in fieldio.h gives the cause of a
// failure in words.
//
// Generated from UART.h by `make bindings`; do not edit.
unit UART;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  UARTLibrary = {$IFDEF MSWINDOWS}'UART.dll'{$ELSE}'libfieldio.so'{$ENDIF};

  NoError = 0;
  FunctionError = 1;
  PortError = 2;
  BaudRateError = 3;
  DataError = 4;
  StopError = 5;
  ParityError = 6;
  CheckSumError = 7;
  ComPortNotOpen = 8;
  SendThreadCreateError = 9;
  SendCmdError = 10;
  ReadComStatusError = 11;
  ResultStrCheckError = 12;
  CmdError = 13;
  TimeOut = 15;
  ModuleIdError = 17;
  AdChannelError = 18;
  UnderInputRange = 19;
  ExceedInputRange = 20;
  InvalidateCounterNo = 21;
  InvalidateCounterValue = 22;
  InvalidateGateMode = 23;
  InvalidateChannelNo = 24;
  ComPortInUse = 25;
  // The vendor's DLL returns these too, but its header has no names for them.
  DCON_SETTINGS_REFUSED = $FFFC;
  DCON_CANNOT_OPEN = $FFFD;
  DCON_CRC_ERROR = $FFFF;
  // For Open_Com. FIELDIO_NO_VENDOR_NAMES leaves these to a program that declares them in a way of its own.
  Data5Bit = 5;
  Data6Bit = 6;
  Data7Bit = 7;
  Data8Bit = 8;
  NonParity = 0;
  OddParity = 1;
  EvenParity = 2;
  OneStopBit = 0;
  One5StopBit = 1;
  TwoStopBit = 2;

// Discards waiting input and sends iLen bytes.
function Send_Binary(cPort: Byte; szCmd: PByte; iLen: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Binary';

// Waits for exactly wLen bytes. szResult gets them, or those that arrived, and a NUL.
function Receive_Binary(cPort: Byte; szResult: PByte; wTimeOut: Word; wLen: Word; var wT: Word): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Receive_Binary';

// A Modbus RTU exchange. Neither length counts the CRC, and ByteResult needs out_Len + 3 bytes: it gets
// the reply, its CRC and a NUL. A wrong CRC gives 0xFFFF. An exception is too short, and gives TimeOut.
function Send_Receive_Binary(cPort: Byte; ByteCmd: PByte; in_Len: Word; ByteResult: PByte; out_Len: Word;
    wTimeOut: Word): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Receive_Binary';

// Stores the two bytes of a message's Modbus CRC, in the order they are sent.
function ModbusGetCRC16(puchMsg: PByte; CRC: PByte; DataLen: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'ModbusGetCRC16';

// Returns at once with the number of bytes read, up to wmaxLen. szResult gets them and a NUL.
function ReadComn(cPort: Byte; szResult: PByte; wmaxLen: Word; var wT: Word): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'ReadComn';

// As ReadComn, without the NUL.
function Receive_Binary_MOS(cPort: Byte; szResult: Pointer; wLen: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Receive_Binary_MOS';

// The version of the vendor's DLL that this one follows: 0x0214.
function Get_Uart_Version: Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Get_Uart_Version';

// Opens COM1 to COM255, or what FIELDIO_MAP puts in its place. cData is 5 to 8; cParity is 0 none, 1 odd,
// 2 even, 3 mark or 4 space; cStop is 0 for one stop bit, and 1 or 2 for two.
// A port that cannot be opened gives 0xFFFD, and settings that are refused 0xFFFC.
function Open_Com(cPort: Byte; dwBaudrate: Cardinal; cData: Byte; cParity: Byte; cStop: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Open_Com';

// Closes the port once a call in progress on it has ended. Always returns 0.
function Close_Com(cPort: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Close_Com';

// Returns 0 if the port could be opened now, and 1 if it is in use or missing.
function Get_Com_Status(cPort: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Get_Com_Status';

// Changes the rate of an open port, once all that was sent has left.
function Change_Baudrate(cPort: Byte; dwBaudrate: Cardinal): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Change_Baudrate';

// Changes the settings of an open port. The arguments are those of Open_Com.
function Change_Config(cPort: Byte; dwBaudrate: Cardinal; cData: Byte; cParity: Byte; cStop: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Change_Config';

// With mode set, a byte with bad parity reads as cErrorChar. Otherwise a reply that has one fails.
function Change_ParityErrorCheck(port: Integer; mode: Integer; cErrorChar: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Change_ParityErrorCheck';

// Returns the number of bytes waiting to be read.
function DataSizeInCom(port: Integer): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'DataSizeInCom';

// Returns the number of bytes waiting to be sent.
function DataSizeOutCom(port: Integer): Cardinal;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'DataSizeOutCom';

// pin is 1 DTR, 2 RTS or 3 both; mode is 0 off, 1 on or 2 handshake.
function SetLineStatus(port: Integer; pin: Integer; mode: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'SetLineStatus';

// Returns the level, 0 or 1, of pin 0 CTS, 1 DSR, 2 RI or 3 CD.
function GetLineStatus(port: Integer; pin: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'GetLineStatus';

// DCB_Member is 0 CTS, 1 RTS, 2 DSR, 3 DTR, 4 XON/XOFF out or 5 XON/XOFF in; mode is as in the Win32 DCB.
function Set_FlowControl(cPort: Byte; DCB_Member: Integer; mode: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Set_FlowControl';

// Returns the mode that Set_FlowControl sets.
function Get_FlowControl(cPort: Byte; DCB_Member: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Get_FlowControl';

// Starts a break if cAction is not 0, and ends it if it is.
function Set_Break(cPort: Byte; cAction: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Set_Break';

// Discards waiting input, sends szCmd, its checksum if wChksum is set, and CR, and reads the reply up to
// its CR. szResult gets the reply with its checksum, or whatever arrived; it can be 1022 bytes and a NUL.
// The content is not judged: a refusal is NoError too. *wT gets the milliseconds that the call took.
function Send_Receive_Cmd(cPort: Byte; szCmd: PAnsiChar; szResult: PAnsiChar; wTimeOut: Word; wChksum: Word;
    var wT: Word): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Receive_Cmd';

// The sending half of Send_Receive_Cmd. The command ends at its first space.
function Send_Cmd(cPort: Byte; szCmd: PAnsiChar; wChksum: Word): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Cmd';

// The receiving half of Send_Receive_Cmd. Input that is waiting counts, and what follows the CR is kept.
function Receive_Cmd(cPort: Byte; szResult: PAnsiChar; wTimeOut: Word; wChksum: Word; var wT: Word): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Receive_Cmd';

// As Send_Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
// towards its 1022 bytes.
function Send_Receive_Cmd_WithChar(cPort: Byte; szCmd: PAnsiChar; szResult: PAnsiChar; wTimeOut: Word;
    wChksum: Word; var wT: Word; cEndChar: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Receive_Cmd_WithChar';

// As Send_Cmd, with cEndChar in place of CR.
function Send_Cmd_WithChar(cPort: Byte; szCmd: PAnsiChar; wChksum: Word; cEndChar: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Cmd_WithChar';

// As Receive_Cmd, but the reply ends with cEndChar, which stays in szResult and counts
// towards its 1022 bytes.
function Receive_Cmd_WithChar(cPort: Byte; szResult: PAnsiChar; wTimeOut: Word; wChksum: Word; var wT: Word;
    cEndChar: Byte): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Receive_Cmd_WithChar';

// As Send_Receive_Cmd, with the iUserLen bytes of sUserString in place of CR in both directions.
function Send_Receive_UserCmd(cPort: Byte; szCmd: PAnsiChar; szResult: PAnsiChar; wTimeOut: Word;
    wChksum: Word; var wT: Word; sUserString: PByte; iUserLen: Integer): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external UARTLibrary name 'Send_Receive_UserCmd';

implementation

end.
