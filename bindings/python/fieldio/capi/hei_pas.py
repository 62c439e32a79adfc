"""
hei_pas.h: the stdcall twins of the functions in hei.h, as HEI_PAS.dll exports them. The two sets
share all state: a device opened through one works through the other.

Generated from hei_pas.h by `make bindings`; do not edit.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

from ctypes import c_int32, c_uint8, c_uint16, c_uint32, c_void_p

from .._binding import Memory, Reference, stdcall
from .hei import ENetAddress, HEIDevice, HEITransport, MemoryTypeDef, MemRef, SerialSetup


@stdcall(c_int32, c_uint16)
def PASCAL_HEIOpen(HEIAPIVersion: int) -> int:
    """HEIOpen, as stdcall."""


@stdcall(c_int32)
def PASCAL_HEIClose() -> int:
    """HEIClose, as stdcall."""


@stdcall(c_int32, Reference(HEITransport), c_uint16, Reference(ENetAddress))
def PASCAL_HEIOpenTransport(pTransport: Memory, Version: int, pSourceAddress: Memory) -> int:
    """HEIOpenTransport, as stdcall."""


@stdcall(c_int32, Reference(HEITransport))
def PASCAL_HEICloseTransport(pTransport: Memory) -> int:
    """HEICloseTransport, as stdcall."""


@stdcall(c_int32, Reference(HEITransport), Reference(HEIDevice), Reference(c_uint16), c_uint16)
def PASCAL_HEIQueryDevices(
    pTransport: Memory,
    pDevices: Memory,
    pNumDevices: Memory,
    HEIAPIVersion: int,
) -> int:
    """HEIQueryDevices, as stdcall."""


@stdcall(c_int32, Reference(HEITransport), Reference(HEIDevice), c_uint16, c_uint16, c_uint16, c_int32)
def PASCAL_HEIOpenDevice(
    pTransport: Memory,
    pDevice: Memory,
    HEIAPIVersion: int,
    Timeout: int,
    Retrys: int,
    UseAddressedBroadcast: int,
) -> int:
    """HEIOpenDevice, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice))
def PASCAL_HEICloseDevice(pDevice: Memory) -> int:
    """HEICloseDevice, as stdcall."""


@stdcall(
    c_int32,
    Reference(HEITransport),
    Reference(HEIDevice),
    Reference(c_uint16),
    c_uint16,
    c_uint16,
    Reference(c_uint8),
    c_uint16,
)
def PASCAL_HEIQueryDeviceData(
    pTransport: Memory,
    pDevices: Memory,
    pNumDevices: Memory,
    HEIAPIVersion: int,
    DataType: int,
    pData: Memory,
    SizeofData: int,
) -> int:
    """HEIQueryDeviceData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def PASCAL_HEIReadSupportInfo(pDevice: Memory, pSupportInfo: Memory, SizeOfSupportInfo: int) -> int:
    """HEIReadSupportInfo, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def PASCAL_HEIReadVersionInfo(pDevice: Memory, pVerInfo: Memory, SizeVerInfo: int) -> int:
    """HEIReadVersionInfo, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIReadBaseDef(pDevice: Memory, pBaseDefInfo: Memory, pSizeOfBaseDefInfo: Memory) -> int:
    """HEIReadBaseDef, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16, Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIWriteBaseDef(
    pDevice: Memory,
    pInputBaseDef: Memory,
    SizeOfInputBaseDef: int,
    pOutputBaseDef: Memory,
    pSizeOfOutputBaseDef: Memory,
) -> int:
    """HEIWriteBaseDef, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16)
def PASCAL_HEIReadDeviceDef(pDevice: Memory, pModuleDefInfo: Memory, SizeOfModuleDefInfo: int) -> int:
    """HEIReadDeviceDef, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIReadIO(pDevice: Memory, pData: Memory, DataSize: Memory) -> int:
    """HEIReadIO, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16, Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIWriteIO(
    pDevice: Memory,
    pData: Memory,
    SizeofData: int,
    pReturnData: Memory,
    pSizeofReturnData: Memory,
) -> int:
    """HEIWriteIO, as stdcall."""


@stdcall(c_int32, Reference(c_void_p), Reference(c_void_p), Reference(c_uint16), Reference(c_int32), c_int32)
def PASCAL_HEIReadIOEx(
    apDevice: Memory,
    apData: Memory,
    aSizeofData: Memory,
    aErrorCode: Memory,
    DeviceCount: int,
) -> int:
    """HEIReadIOEx, as stdcall."""


@stdcall(
    c_int32,
    Reference(c_void_p),
    Reference(c_void_p),
    Reference(c_uint16),
    Reference(c_void_p),
    Reference(c_uint16),
    Reference(c_int32),
    c_int32,
)
def PASCAL_HEIWriteIOEx(
    apDevice: Memory,
    apData: Memory,
    aSizeofData: Memory,
    apReturnData: Memory,
    aSizeofReturnData: Memory,
    aErrorCode: Memory,
    DeviceCount: int,
) -> int:
    """HEIWriteIOEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIReadSetupData(pDevice: Memory, SetupType: int, pData: Memory, pSizeofData: Memory) -> int:
    """HEIReadSetupData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), c_uint16)
def PASCAL_HEIWriteSetupData(pDevice: Memory, SetupType: int, pData: Memory, SizeofData: int) -> int:
    """HEIWriteSetupData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16)
def PASCAL_HEIDeleteSetupData(pDevice: Memory, SetupType: int) -> int:
    """HEIDeleteSetupData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint16), Reference(c_uint16))
def PASCAL_HEIEnumSetupData(pDevice: Memory, pData: Memory, pSizeofDataInWords: Memory) -> int:
    """HEIEnumSetupData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice))
def PASCAL_HEIPetDevice(pDevice: Memory) -> int:
    """HEIPetDevice, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16), c_int32)
def PASCAL_HEIReadEthernetStats(pDevice: Memory, pData: Memory, DataSize: Memory, Clear: int) -> int:
    """HEIReadEthernetStats, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16), c_int32)
def PASCAL_HEIReadModuleStatus(pDevice: Memory, pData: Memory, DataSize: Memory, Reset: int) -> int:
    """HEIReadModuleStatus, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_int32), c_int32)
def PASCAL_HEIGetResponse(pDevice: Memory, pResponse: Memory, pResponseSize: Memory, CheckAppVal: int) -> int:
    """HEIGetResponse, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_int32, c_uint8, c_uint16, c_uint16, Reference(c_uint8))
def PASCAL_HEICCMRequest(
    pDevice: Memory,
    bWrite: int,
    DataType: int,
    Address: int,
    DataLen: int,
    pData: Memory,
) -> int:
    """HEICCMRequest, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIKSEQRequest(pDevice: Memory, DataLenIn: int, pData: Memory, pDataLen: Memory) -> int:
    """HEIKSEQRequest, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint32, Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIRescanBase(
    pDevice: Memory,
    RescanFlags: int,
    pBaseDefInfo: Memory,
    pSizeOfBaseDefInfo: Memory,
) -> int:
    """HEIRescanBase, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), c_uint16, Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIWriteConfigData(
    pDevice: Memory,
    pData: Memory,
    SizeofData: int,
    pReturnData: Memory,
    pSizeofReturnData: Memory,
) -> int:
    """HEIWriteConfigData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIReadConfigData(pDevice: Memory, pData: Memory, DataSize: Memory) -> int:
    """HEIReadConfigData, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint8), Reference(c_uint16))
def PASCAL_HEIInitBaseDef(pDevice: Memory, pBaseDefInfo: Memory, pSizeOfBaseDefInfo: Memory) -> int:
    """HEIInitBaseDef, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8))
def PASCAL_HEIWriteComm(pDevice: Memory, Num2Write: int, pData: Memory) -> int:
    """HEIWriteComm, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint16), Reference(c_uint8))
def PASCAL_HEIReadComm(pDevice: Memory, pNum2Read: Memory, pData: Memory) -> int:
    """HEIReadComm, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint16))
def PASCAL_HEIGetRXAvailable(pDevice: Memory, pAvailable: Memory) -> int:
    """HEIGetRXAvailable, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice))
def PASCAL_HEIFlushRXQueue(pDevice: Memory) -> int:
    """HEIFlushRXQueue, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint16))
def PASCAL_HEIGetTXLeft(pDevice: Memory, pLeft: Memory) -> int:
    """HEIGetTXLeft, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(SerialSetup), c_int32)
def PASCAL_HEISetupSerialPort(pDevice: Memory, pSetup: Memory, WriteToFlash: int) -> int:
    """HEISetupSerialPort, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(SerialSetup))
def PASCAL_HEIReadSerialPortSetup(pDevice: Memory, pSetup: Memory) -> int:
    """HEIReadSerialPortSetup, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, c_uint32, c_uint16, Reference(c_uint8))
def PASCAL_HEIReadMemory(pDevice: Memory, Type: int, Offset: int, NumBytes: int, pBuffer: Memory) -> int:
    """HEIReadMemory, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, c_uint32, c_uint16, Reference(c_uint8))
def PASCAL_HEIWriteMemory(pDevice: Memory, Type: int, Offset: int, NumBytes: int, pBuffer: Memory) -> int:
    """HEIWriteMemory, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(c_uint16), Reference(MemoryTypeDef))
def PASCAL_HEIENumMemory(pDevice: Memory, pNumWords: Memory, pBuffer: Memory) -> int:
    """HEIENumMemory, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), Reference(MemRef), c_uint16)
def PASCAL_HEIAccessMemory(pDevice: Memory, MemRefs: Memory, NumRefs: int) -> int:
    """HEIAccessMemory, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16, c_uint16, Reference(c_uint8))
def PASCAL_HEIReadSharedRAM(
    pDevice: Memory,
    Base: int,
    Slot: int,
    Address: int,
    Bytes2Read: int,
    pBuffer: Memory,
) -> int:
    """HEIReadSharedRAM, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, c_uint16, c_uint16, c_uint16, Reference(c_uint8))
def PASCAL_HEIWriteSharedRAM(
    pDevice: Memory,
    Base: int,
    Slot: int,
    Address: int,
    Bytes2Write: int,
    pBuffer: Memory,
) -> int:
    """HEIWriteSharedRAM, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8, c_uint16, Reference(c_uint8))
def PASCAL_HEIWriteCommEx(pDevice: Memory, Port: int, Num2Write: int, pData: Memory) -> int:
    """HEIWriteCommEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8, Reference(c_uint16), Reference(c_uint8))
def PASCAL_HEIReadCommEx(pDevice: Memory, Port: int, pNum2Read: Memory, pData: Memory) -> int:
    """HEIReadCommEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8, Reference(c_uint16))
def PASCAL_HEIGetRXAvailableEx(pDevice: Memory, Port: int, pAvailable: Memory) -> int:
    """HEIGetRXAvailableEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8)
def PASCAL_HEIFlushRXQueueEx(pDevice: Memory, Port: int) -> int:
    """HEIFlushRXQueueEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8)
def PASCAL_HEIFlushTXQueueEx(pDevice: Memory, Port: int) -> int:
    """HEIFlushTXQueueEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8, Reference(c_uint16))
def PASCAL_HEIGetTXLeftEx(pDevice: Memory, Port: int, pLeft: Memory) -> int:
    """HEIGetTXLeftEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8, Reference(SerialSetup), c_int32)
def PASCAL_HEISetupSerialPortEx(pDevice: Memory, Port: int, pSetup: Memory, WriteToFlash: int) -> int:
    """HEISetupSerialPortEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint8, Reference(SerialSetup))
def PASCAL_HEIReadSerialPortSetupEx(pDevice: Memory, Port: int, pSetup: Memory) -> int:
    """HEIReadSerialPortSetupEx, as stdcall."""


@stdcall(c_int32, Reference(HEIDevice), c_uint16, Reference(c_uint8), Reference(c_uint16), Reference(c_uint8))
def PASCAL_HEIAccessComm(
    pDevice: Memory,
    SendDataSize: int,
    pSendData: Memory,
    pReturnDataSize: Memory,
    pReturnData: Memory,
) -> int:
    """HEIAccessComm, as stdcall."""
