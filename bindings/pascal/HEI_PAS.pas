// hei_pas.h: the stdcall twins of the functions in hei.h, as HEI_PAS.dll exports them. The two sets
// share all state: a device opened through one works through the other.
//
// Generated from hei_pas.h by `make bindings`; do not edit.
unit HEI_PAS;

{$IFDEF FPC}
  {$MODE DELPHI}
  // The library needs the start-up code of a C program.
  {$IFDEF UNIX}{$LINKLIB c}{$ENDIF}
{$ENDIF}

interface

uses HEI;

const
  HEI_PASLibrary = {$IFDEF MSWINDOWS}'HEI_PAS.dll'{$ELSE}'libfieldio.so'{$ENDIF};


// HEIOpen, as stdcall.
function PASCAL_HEIOpen(HEIAPIVersion: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIOpen';

// HEIClose, as stdcall.
function PASCAL_HEIClose: Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIClose';

// HEIOpenTransport, as stdcall.
function PASCAL_HEIOpenTransport(var pTransport: THEITransport; Version: Word;
    pSourceAddress: PENetAddress): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIOpenTransport';

// HEICloseTransport, as stdcall.
function PASCAL_HEICloseTransport(var pTransport: THEITransport): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEICloseTransport';

// HEIQueryDevices, as stdcall.
function PASCAL_HEIQueryDevices(var pTransport: THEITransport; pDevices: PHEIDevice; var pNumDevices: Word;
    HEIAPIVersion: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIQueryDevices';

// HEIOpenDevice, as stdcall.
function PASCAL_HEIOpenDevice(var pTransport: THEITransport; var pDevice: THEIDevice; HEIAPIVersion: Word;
    Timeout: Word; Retrys: Word; UseAddressedBroadcast: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIOpenDevice';

// HEICloseDevice, as stdcall.
function PASCAL_HEICloseDevice(var pDevice: THEIDevice): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEICloseDevice';

// HEIQueryDeviceData, as stdcall.
function PASCAL_HEIQueryDeviceData(var pTransport: THEITransport; pDevices: PHEIDevice; var pNumDevices: Word;
    HEIAPIVersion: Word; DataType: Word; pData: Pointer; SizeofData: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIQueryDeviceData';

// HEIReadSupportInfo, as stdcall.
function PASCAL_HEIReadSupportInfo(var pDevice: THEIDevice; pSupportInfo: Pointer;
    SizeOfSupportInfo: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadSupportInfo';

// HEIReadVersionInfo, as stdcall.
function PASCAL_HEIReadVersionInfo(var pDevice: THEIDevice; pVerInfo: Pointer; SizeVerInfo: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadVersionInfo';

// HEIReadBaseDef, as stdcall.
function PASCAL_HEIReadBaseDef(var pDevice: THEIDevice; pBaseDefInfo: Pointer;
    var pSizeOfBaseDefInfo: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadBaseDef';

// HEIWriteBaseDef, as stdcall.
function PASCAL_HEIWriteBaseDef(var pDevice: THEIDevice; pInputBaseDef: Pointer; SizeOfInputBaseDef: Word;
    pOutputBaseDef: Pointer; var pSizeOfOutputBaseDef: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteBaseDef';

// HEIReadDeviceDef, as stdcall.
function PASCAL_HEIReadDeviceDef(var pDevice: THEIDevice; pModuleDefInfo: Pointer;
    SizeOfModuleDefInfo: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadDeviceDef';

// HEIReadIO, as stdcall.
function PASCAL_HEIReadIO(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadIO';

// HEIWriteIO, as stdcall.
function PASCAL_HEIWriteIO(var pDevice: THEIDevice; pData: Pointer; SizeofData: Word; pReturnData: Pointer;
    var pSizeofReturnData: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteIO';

// HEIReadIOEx, as stdcall.
function PASCAL_HEIReadIOEx(apDevice: PPointer; apData: PPointer; aSizeofData: PWord; aErrorCode: PInteger;
    DeviceCount: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadIOEx';

// HEIWriteIOEx, as stdcall.
function PASCAL_HEIWriteIOEx(apDevice: PPointer; apData: PPointer; aSizeofData: PWord; apReturnData: PPointer;
    aSizeofReturnData: PWord; aErrorCode: PInteger; DeviceCount: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteIOEx';

// HEIReadSetupData, as stdcall.
function PASCAL_HEIReadSetupData(var pDevice: THEIDevice; SetupType: Word; pData: Pointer;
    var pSizeofData: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadSetupData';

// HEIWriteSetupData, as stdcall.
function PASCAL_HEIWriteSetupData(var pDevice: THEIDevice; SetupType: Word; pData: Pointer;
    SizeofData: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteSetupData';

// HEIDeleteSetupData, as stdcall.
function PASCAL_HEIDeleteSetupData(var pDevice: THEIDevice; SetupType: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIDeleteSetupData';

// HEIEnumSetupData, as stdcall.
function PASCAL_HEIEnumSetupData(var pDevice: THEIDevice; pData: PWord;
    var pSizeofDataInWords: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIEnumSetupData';

// HEIPetDevice, as stdcall.
function PASCAL_HEIPetDevice(var pDevice: THEIDevice): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIPetDevice';

// HEIReadEthernetStats, as stdcall.
function PASCAL_HEIReadEthernetStats(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word;
    Clear: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadEthernetStats';

// HEIReadModuleStatus, as stdcall.
function PASCAL_HEIReadModuleStatus(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word;
    Reset: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadModuleStatus';

// HEIGetResponse, as stdcall.
function PASCAL_HEIGetResponse(var pDevice: THEIDevice; pResponse: Pointer; var pResponseSize: Integer;
    CheckAppVal: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIGetResponse';

// HEICCMRequest, as stdcall.
function PASCAL_HEICCMRequest(var pDevice: THEIDevice; bWrite: Integer; DataType: Byte; Address: Word;
    DataLen: Word; pData: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEICCMRequest';

// HEIKSEQRequest, as stdcall.
function PASCAL_HEIKSEQRequest(var pDevice: THEIDevice; DataLenIn: Word; pData: Pointer;
    var pDataLen: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIKSEQRequest';

// HEIRescanBase, as stdcall.
function PASCAL_HEIRescanBase(var pDevice: THEIDevice; RescanFlags: Cardinal; pBaseDefInfo: Pointer;
    var pSizeOfBaseDefInfo: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIRescanBase';

// HEIWriteConfigData, as stdcall.
function PASCAL_HEIWriteConfigData(var pDevice: THEIDevice; pData: Pointer; SizeofData: Word;
    pReturnData: Pointer; var pSizeofReturnData: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteConfigData';

// HEIReadConfigData, as stdcall.
function PASCAL_HEIReadConfigData(var pDevice: THEIDevice; pData: Pointer; var DataSize: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadConfigData';

// HEIInitBaseDef, as stdcall.
function PASCAL_HEIInitBaseDef(var pDevice: THEIDevice; pBaseDefInfo: Pointer;
    var pSizeOfBaseDefInfo: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIInitBaseDef';

// HEIWriteComm, as stdcall.
function PASCAL_HEIWriteComm(var pDevice: THEIDevice; Num2Write: Word; pData: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteComm';

// HEIReadComm, as stdcall.
function PASCAL_HEIReadComm(var pDevice: THEIDevice; var pNum2Read: Word; pData: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadComm';

// HEIGetRXAvailable, as stdcall.
function PASCAL_HEIGetRXAvailable(var pDevice: THEIDevice; var pAvailable: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIGetRXAvailable';

// HEIFlushRXQueue, as stdcall.
function PASCAL_HEIFlushRXQueue(var pDevice: THEIDevice): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIFlushRXQueue';

// HEIGetTXLeft, as stdcall.
function PASCAL_HEIGetTXLeft(var pDevice: THEIDevice; var pLeft: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIGetTXLeft';

// HEISetupSerialPort, as stdcall.
function PASCAL_HEISetupSerialPort(var pDevice: THEIDevice; var pSetup: TSerialSetup;
    WriteToFlash: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEISetupSerialPort';

// HEIReadSerialPortSetup, as stdcall.
function PASCAL_HEIReadSerialPortSetup(var pDevice: THEIDevice; var pSetup: TSerialSetup): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadSerialPortSetup';

// HEIReadMemory, as stdcall.
function PASCAL_HEIReadMemory(var pDevice: THEIDevice; Type_: Word; Offset: Cardinal; NumBytes: Word;
    pBuffer: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadMemory';

// HEIWriteMemory, as stdcall.
function PASCAL_HEIWriteMemory(var pDevice: THEIDevice; Type_: Word; Offset: Cardinal; NumBytes: Word;
    pBuffer: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteMemory';

// HEIENumMemory, as stdcall.
function PASCAL_HEIENumMemory(var pDevice: THEIDevice; var pNumWords: Word; pBuffer: PMemoryTypeDef): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIENumMemory';

// HEIAccessMemory, as stdcall.
function PASCAL_HEIAccessMemory(var pDevice: THEIDevice; MemRefs: PMemRef; NumRefs: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIAccessMemory';

// HEIReadSharedRAM, as stdcall.
function PASCAL_HEIReadSharedRAM(var pDevice: THEIDevice; Base: Word; Slot: Word; Address: Word;
    Bytes2Read: Word; pBuffer: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadSharedRAM';

// HEIWriteSharedRAM, as stdcall.
function PASCAL_HEIWriteSharedRAM(var pDevice: THEIDevice; Base: Word; Slot: Word; Address: Word;
    Bytes2Write: Word; pBuffer: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteSharedRAM';

// HEIWriteCommEx, as stdcall.
function PASCAL_HEIWriteCommEx(var pDevice: THEIDevice; Port: Byte; Num2Write: Word; pData: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIWriteCommEx';

// HEIReadCommEx, as stdcall.
function PASCAL_HEIReadCommEx(var pDevice: THEIDevice; Port: Byte; var pNum2Read: Word;
    pData: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadCommEx';

// HEIGetRXAvailableEx, as stdcall.
function PASCAL_HEIGetRXAvailableEx(var pDevice: THEIDevice; Port: Byte; var pAvailable: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIGetRXAvailableEx';

// HEIFlushRXQueueEx, as stdcall.
function PASCAL_HEIFlushRXQueueEx(var pDevice: THEIDevice; Port: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIFlushRXQueueEx';

// HEIFlushTXQueueEx, as stdcall.
function PASCAL_HEIFlushTXQueueEx(var pDevice: THEIDevice; Port: Byte): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIFlushTXQueueEx';

// HEIGetTXLeftEx, as stdcall.
function PASCAL_HEIGetTXLeftEx(var pDevice: THEIDevice; Port: Byte; var pLeft: Word): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIGetTXLeftEx';

// HEISetupSerialPortEx, as stdcall.
function PASCAL_HEISetupSerialPortEx(var pDevice: THEIDevice; Port: Byte; var pSetup: TSerialSetup;
    WriteToFlash: Integer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEISetupSerialPortEx';

// HEIReadSerialPortSetupEx, as stdcall.
function PASCAL_HEIReadSerialPortSetupEx(var pDevice: THEIDevice; Port: Byte;
    var pSetup: TSerialSetup): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIReadSerialPortSetupEx';

// HEIAccessComm, as stdcall.
function PASCAL_HEIAccessComm(var pDevice: THEIDevice; SendDataSize: Word; pSendData: Pointer;
    var pReturnDataSize: Word; pReturnData: Pointer): Integer;
  {$IFDEF MSWINDOWS}stdcall{$ELSE}cdecl{$ENDIF}; external HEI_PASLibrary name 'PASCAL_HEIAccessComm';

implementation

end.
