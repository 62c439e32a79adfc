// I7000.h: the digital functions of ICP DAS's I7000.dll, as fieldio provides them.
//
// Open the port with Open_Com first. The module functions take their arguments in wBuf, which needs 11
// elements at most:
//   wBuf[0]  the port            wBuf[3]  1 to use checksums
//   wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
//   wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
//   wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
// They do not use fBuf. A refusal, a write that a tripped watchdog made the module ignore, and a reply of
// the wrong form all give ResultStrCheckError.
//
// Generated from I7000.h by `make bindings`; do not edit.
unit I7000;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  I7000Library = {$IFDEF MSWINDOWS}'I7000.dll'{$ELSE}'libfieldio.so'{$ENDIF};


// Writes all outputs from wBuf[5]. Bits that the module lacks are dropped.
function DigitalOut(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'DigitalOut';

// Sets output wBuf[7] to wBuf[8], which is 0 or 1.
function DigitalBitOut(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'DigitalBitOut';

// Reads the outputs into wBuf[5], which is 0 after a failed exchange.
function DigitalOutReadBack(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'DigitalOutReadBack';

// Reads the inputs into wBuf[5], which is 0 after a failed exchange.
function DigitalIn(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'DigitalIn';

// Reads the counter of input wBuf[5] into wBuf[7].
function DigitalInCounterRead(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'DigitalInCounterRead';

// Clears the counter of input wBuf[5].
function ClearDigitalInCounter(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ClearDigitalInCounter';

// Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones.
function DigitalInLatch(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'DigitalInLatch';

// Clears all latches. Takes any module ID.
function ClearDigitalInLatch(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ClearDigitalInLatch';

// The version of the vendor's DLL that this one follows: 0x0519.
function Get_Dll_Version: Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'Get_Dll_Version';

// Returns nA - nB.
function Short_Sub_2(nA: SmallInt; nB: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'Short_Sub_2';

// Returns fA - fB.
function Float_Sub_2(fA: Single; fB: Single): Single;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'Float_Sub_2';

// Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the strings.
function Test(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'Test';

// Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID.
function ReadConfigStatus(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadConfigStatus';

// Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID.
function ReadModuleResetStatus(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadModuleResetStatus';

// Feeds the host watchdog of every module on the port. No module answers.
function HostIsOK(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'HostIsOK';

// Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a second.
function ToSetupHostWatchdog(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ToSetupHostWatchdog';

// Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout.
function ToReadHostWatchdog(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ToReadHostWatchdog';

// Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0.
function ReadModuleHostWatchdogStatus(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar;
    szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadModuleHostWatchdogStatus';

// Clears a trip of the host watchdog, so that the module takes writes again.
function ResetModuleHostWatchdogStatus(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar;
    szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ResetModuleHostWatchdogStatus';

// Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them there.
function SetSafeValueForDo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetSafeValueForDo';

// Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there.
function SetPowerOnValueForDo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetPowerOnValueForDo';

// Reads the value for a watchdog trip into wBuf[5].
function ReadSafeValueForDo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadSafeValueForDo';

// Reads the value for power-on into wBuf[5].
function ReadPowerOnValueForDo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadPowerOnValueForDo';

// For analog modules, which are not supported: it returns ModuleIdError.
function SetPowerOnSafeValue(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetPowerOnSafeValue';

implementation

end.
