// I7000.h: the digital, analog and counter functions of ICP DAS's I7000.dll, as fieldio provides them.
//
// Open the port with Open_Com first. The module functions take their arguments in wBuf and fBuf, and touch
// only the elements that they name:
//   wBuf[0]  the port            wBuf[3]  1 to use checksums
//   wBuf[1]  the address         wBuf[4]  the timeout in milliseconds
//   wBuf[2]  the ID, such as 0x7050, or an L-8000's number, such as 0x8050
//   wBuf[6]  1 to get the command in szSend and the reply, up to 80 bytes with its NUL, in szReceive
// fBuf may be null where it is not named. A value that the command cannot carry gives DataError, and nothing
// is sent. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the wrong form
// all give ResultStrCheckError.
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


// Reads input wBuf[5] into fBuf[0], which is 0 after a failed exchange. UnderInputRange and
// ExceedInputRange come with a value. A 7016 changes to that input only if wBuf[8] is 1, which can take
// 300 ms.
function AnalogIn(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogIn';

// As AnalogIn, for a module that is set to percent.
function AnalogInFsr(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogInFsr';

// As AnalogIn, for a module that is set to hex. The value goes to wBuf[7].
function AnalogInHex(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogInHex';

// Reads all inputs. wBuf[7] is the module's data format: 0 engineering units, 1 percent, 2 hex or 3 ohms.
// It clears fBuf[0] to fBuf[6], and stores as many values as the module sends, 20 at most: from fBuf[0]
// on, or in hex from wBuf[8] on. The last input that is beyond its range sets the status.
function AnalogInAll(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogInAll';

// As AnalogInAll, for a module that sends exactly eight values.
function AnalogIn8(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogIn8';

// Reads eight inputs into fBuf[0] to fBuf[7], scaled to the range in wBuf[2]: 0x8 is 10 V, 0x9 5 V, 0xA 1
// V, 0xB 500 mV, 0xC 150 mV and 0xD 20 mA.
function In8_7017(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'In8_7017';

// Sets wBuf[5] to 1 if the thermocouple is open, and otherwise to 0.
function ThermocoupleOpen_7011(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ThermocoupleOpen_7011';

// Sets output wBuf[5] to fBuf[0], to three decimals: 0 to 99.999, or on a 7024 or 7016 from -99.999. A
// module refuses a value beyond its own range, but still moves the output to the nearest limit.
function AnalogOut(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogOut';

// Sets output wBuf[5] of a module that is set to hex to wBuf[7], which is 0 to 0xFFF.
function AnalogOutHex(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogOutHex';

// As AnalogOut, for a module that is set to percent: 0 to 999.99, to two decimals.
function AnalogOutFsr(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogOutFsr';

// Reads output wBuf[7] into fBuf[0], which is 0 after a failed exchange: as last written if wBuf[5] is 0,
// and as it is now if that is 1.
function AnalogOutReadBack(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogOutReadBack';

// As AnalogOutReadBack, for a module that is set to hex. The value goes to wBuf[9].
function AnalogOutReadBackHex(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogOutReadBackHex';

// As AnalogOutReadBack, for a module that is set to percent.
function AnalogOutReadBackFsr(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'AnalogOutReadBackFsr';

// Stores fBuf[0] as the value of output wBuf[5] for a watchdog trip. It drives the real output to it and
// leaves it there.
function SetSafeValueForAo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetSafeValueForAo';

// As SetSafeValueForAo, for the value at power-on.
function SetPowerOnValueForAo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetPowerOnValueForAo';

// Reads the value of output wBuf[5] for a watchdog trip into fBuf[0].
function ReadSafeValueForAo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadSafeValueForAo';

// Reads the power-on value of output wBuf[5] of a 7024 into fBuf[0].
function ReadPowerOnValueForAo(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadPowerOnValueForAo';

// Reads the count or frequency of counter wBuf[5]: the high word into wBuf[7] and the low into wBuf[8].
function CounterIn_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'CounterIn_7080';

// Starts counter wBuf[5] if wBuf[7] is 1, and stops it if that is 0.
function StartCounting_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'StartCounting_7080';

// Sets wBuf[7] to 1 if counter wBuf[5] is counting, and otherwise to 0.
function ReadCounterStatus_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadCounterStatus_7080';

// Clears counter wBuf[5].
function ClearCounter_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ClearCounter_7080';

// Sets the preset of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
function PresetCounterValue_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar;
    PresetValue: Double): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'PresetCounterValue_7080';

// As CounterIn_7080, for the preset.
function ReadPresetCounterValue_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar;
    szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadPresetCounterValue_7080';

// Sets the highest count of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
function SetCounterMaxValue_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar;
    MaxValue: Double): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetCounterMaxValue_7080';

// As CounterIn_7080, for the highest count.
function ReadCounterMaxValue_7080(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'ReadCounterMaxValue_7080';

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

// Returns ModuleIdError, since its commands are unknown. Use SetSafeValueForAo and SetPowerOnValueForAo.
function SetPowerOnSafeValue(wBuf: PWord; fBuf: PSingle; szSend: PAnsiChar; szReceive: PAnsiChar): Word;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external I7000Library name 'SetPowerOnSafeValue';

implementation

end.
