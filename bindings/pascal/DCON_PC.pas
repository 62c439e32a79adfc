// DCON_PC.h: the interface of ICP DAS's DCON_PC.dll, as fieldio provides it.
//
// Open the port with Open_Com first. iAddress is 0 to 255, iSlot is -1, iCheckSum is 1 to use checksums,
// and iTimeOut is in milliseconds. Outputs are written only when the result is NoError, UnderInputRange or
// ExceedInputRange. A refusal, a write that a tripped watchdog made the module ignore, and a reply of the
// wrong form all give ResultStrCheckError.
//
// Generated from DCON_PC.h by `make bindings`; do not edit.
unit DCON_PC;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

const
  DCON_PCLibrary = {$IFDEF MSWINDOWS}'DCON_PC.dll'{$ELSE}'libfieldio.so'{$ENDIF};


// Writes an analog output, to three decimals. With one or two outputs fValue is 0 to 99.999, and with
// more it may be negative too.
function DCON_Write_AO(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iAO_TotalCh: SmallInt; fValue: Single; iCheckSum: SmallInt; iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Write_AO';

// As DCON_Write_AO, with the value behind a pointer. The vendor's .NET wrapper calls it.
function DCON_Write_AO_DOTNET(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iAO_TotalCh: SmallInt; var fValue: Single; iCheckSum: SmallInt; iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Write_AO_DOTNET';

// Reads the value that an analog output was last given.
function DCON_Read_AO(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iAO_TotalCh: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt; var fValue: Single): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_AO';

// Reads one of up to 20 analog inputs: into iValue if iDataFormat is 2 (hex), and otherwise into fValue.
// The other may be null. UnderInputRange and ExceedInputRange come with a value.
function DCON_Read_AI(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iAI_TotalCh: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt; iDataFormat: SmallInt; var fValue: Single;
    var iValue: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_AI';

// As DCON_Read_AI, for all inputs: it writes one element for each that the module sends, 20 at most.
// The last input that is beyond its range sets the status.
function DCON_Read_AI_ALL(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iCheckSum: SmallInt;
    iTimeOut: SmallInt; iDataFormat: SmallInt; fValue: PSingle; iValue: PSmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_AI_ALL';

// Reads the counter of a digital input.
function DCON_Read_DI_Counter(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iDI_TotalCh: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt; var lCounter_Value: Cardinal): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_DI_Counter';

// Clears the counter of a digital input.
function DCON_Clear_DI_Counter(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iDI_TotalCh: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Clear_DI_Counter';

// Reads a channel of a counter module. No L-8000 is one.
function DCON_Read_Counter(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iCheckSum: SmallInt; iTimeOut: SmallInt; var lCounter_Value: Cardinal): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_Counter';

// Clears a channel of a counter module.
function DCON_Clear_Counter(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iCheckSum: SmallInt; iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Clear_Counter';

// Reads whether a channel of a counter module has overflowed.
function DCON_Read_Overflow(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iCheckSum: SmallInt; iTimeOut: SmallInt; var iOverflow: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_Overflow';

// Writes all outputs of a module that has 1 to 32. Bits beyond them are dropped.
function DCON_Write_DO(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iDO_TotalCh: SmallInt;
    lDO_Value: Cardinal; iCheckSum: SmallInt; iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Write_DO';

// Sets one output to iBitValue, which is 0 or 1.
function DCON_Write_DO_Bit(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iChannel: SmallInt;
    iDO_TotalCh: SmallInt; iBitValue: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Write_DO_Bit';

// Reads the inputs and outputs, as numbers and as arrays with one byte, 0 or 1, for each channel.
function DCON_Read_DIO(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iDI_TotalCh: SmallInt;
    iDO_TotalCh: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt; var lDI_Value: Cardinal;
    var lDO_Value: Cardinal; cDI_BitValue: PByte; cDO_BitValue: PByte): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_DIO';

// As DCON_Read_DIO, for the low latches if iLatchType is 0 and the high ones if it is 1.
function DCON_Read_DIO_Latch(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iDI_TotalCh: SmallInt;
    iDO_TotalCh: SmallInt; iLatchType: SmallInt; iCheckSum: SmallInt; iTimeOut: SmallInt;
    var lDI_Latch_Value: Cardinal; var lDO_Latch_Value: Cardinal; cDI_Latch_BitValue: PByte;
    cDO_Latch_BitValue: PByte): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Read_DIO_Latch';

// Clears all latches.
function DCON_Clear_DIO_Latch(cComPort: Byte; iAddress: SmallInt; iSlot: SmallInt; iCheckSum: SmallInt;
    iTimeOut: SmallInt): SmallInt;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external DCON_PCLibrary name 'DCON_Clear_DIO_Latch';

implementation

end.
