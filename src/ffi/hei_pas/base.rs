//! Opening, discovery, identity, setup data, I/O and PLC requests.

use std::ffi::c_int;

use crate::ffi::hei::*;

/// HEIOpen, as stdcall.
#[unsafe(no_mangle)]
pub extern "system" fn PASCAL_HEIOpen(HEIAPIVersion: WordArg) -> c_int {
    HEIOpen(HEIAPIVersion)
}

/// HEIClose, as stdcall.
#[unsafe(no_mangle)]
pub extern "system" fn PASCAL_HEIClose() -> c_int {
    HEIClose()
}

/// HEIOpenTransport, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIOpenTransport(
    pTransport: *mut HEITransport,
    Version: WordArg,
    pSourceAddress: *mut ENetAddress,
) -> c_int {
    HEIOpenTransport(pTransport, Version, pSourceAddress)
}

/// HEICloseTransport, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEICloseTransport(pTransport: *mut HEITransport) -> c_int {
    HEICloseTransport(pTransport)
}

/// HEIQueryDevices, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIQueryDevices(
    pTransport: *mut HEITransport,
    pDevices: *mut HEIDevice,
    pNumDevices: *mut WORD,
    HEIAPIVersion: WordArg,
) -> c_int {
    HEIQueryDevices(pTransport, pDevices, pNumDevices, HEIAPIVersion)
}

/// HEIOpenDevice, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIOpenDevice(
    pTransport: *mut HEITransport,
    pDevice: *mut HEIDevice,
    HEIAPIVersion: WordArg,
    Timeout: WordArg,
    Retrys: WordArg,
    UseAddressedBroadcast: BOOL,
) -> c_int {
    HEIOpenDevice(pTransport, pDevice, HEIAPIVersion, Timeout, Retrys, UseAddressedBroadcast)
}

/// HEICloseDevice, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEICloseDevice(pDevice: *mut HEIDevice) -> c_int {
    HEICloseDevice(pDevice)
}

/// HEIQueryDeviceData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIQueryDeviceData(
    pTransport: *mut HEITransport,
    pDevices: *mut HEIDevice,
    pNumDevices: *mut WORD,
    HEIAPIVersion: WordArg,
    DataType: WordArg,
    pData: *mut BYTE,
    SizeofData: WordArg,
) -> c_int {
    HEIQueryDeviceData(pTransport, pDevices, pNumDevices, HEIAPIVersion, DataType, pData, SizeofData)
}

/// HEIReadSupportInfo, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadSupportInfo(
    pDevice: *mut HEIDevice,
    pSupportInfo: *mut BYTE,
    SizeOfSupportInfo: WordArg,
) -> c_int {
    HEIReadSupportInfo(pDevice, pSupportInfo, SizeOfSupportInfo)
}

/// HEIReadVersionInfo, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadVersionInfo(
    pDevice: *mut HEIDevice,
    pVerInfo: *mut BYTE,
    SizeVerInfo: WordArg,
) -> c_int {
    HEIReadVersionInfo(pDevice, pVerInfo, SizeVerInfo)
}

/// HEIReadBaseDef, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadBaseDef(
    pDevice: *mut HEIDevice,
    pBaseDefInfo: *mut BYTE,
    pSizeOfBaseDefInfo: *mut WORD,
) -> c_int {
    HEIReadBaseDef(pDevice, pBaseDefInfo, pSizeOfBaseDefInfo)
}

/// HEIWriteBaseDef, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteBaseDef(
    pDevice: *mut HEIDevice,
    pInputBaseDef: *mut BYTE,
    SizeOfInputBaseDef: WordArg,
    pOutputBaseDef: *mut BYTE,
    pSizeOfOutputBaseDef: *mut WORD,
) -> c_int {
    HEIWriteBaseDef(pDevice, pInputBaseDef, SizeOfInputBaseDef, pOutputBaseDef, pSizeOfOutputBaseDef)
}

/// HEIReadDeviceDef, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadDeviceDef(
    pDevice: *mut HEIDevice,
    pModuleDefInfo: *mut BYTE,
    SizeOfModuleDefInfo: WordArg,
) -> c_int {
    HEIReadDeviceDef(pDevice, pModuleDefInfo, SizeOfModuleDefInfo)
}

/// HEIReadIO, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadIO(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
) -> c_int {
    HEIReadIO(pDevice, pData, DataSize)
}

/// HEIWriteIO, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteIO(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    SizeofData: WordArg,
    pReturnData: *mut BYTE,
    pSizeofReturnData: *mut WORD,
) -> c_int {
    HEIWriteIO(pDevice, pData, SizeofData, pReturnData, pSizeofReturnData)
}

/// HEIReadIOEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadIOEx(
    apDevice: *mut *mut HEIDevice,
    apData: *mut *mut BYTE,
    aSizeofData: *mut WORD,
    aErrorCode: *mut c_int,
    DeviceCount: c_int,
) -> c_int {
    HEIReadIOEx(apDevice, apData, aSizeofData, aErrorCode, DeviceCount)
}

/// HEIWriteIOEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteIOEx(
    apDevice: *mut *mut HEIDevice,
    apData: *mut *mut BYTE,
    aSizeofData: *mut WORD,
    apReturnData: *mut *mut BYTE,
    aSizeofReturnData: *mut WORD,
    aErrorCode: *mut c_int,
    DeviceCount: c_int,
) -> c_int {
    HEIWriteIOEx(apDevice, apData, aSizeofData, apReturnData, aSizeofReturnData, aErrorCode, DeviceCount)
}

/// HEIReadSetupData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadSetupData(
    pDevice: *mut HEIDevice,
    SetupType: WordArg,
    pData: *mut BYTE,
    pSizeofData: *mut WORD,
) -> c_int {
    HEIReadSetupData(pDevice, SetupType, pData, pSizeofData)
}

/// HEIWriteSetupData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteSetupData(
    pDevice: *mut HEIDevice,
    SetupType: WordArg,
    pData: *mut BYTE,
    SizeofData: WordArg,
) -> c_int {
    HEIWriteSetupData(pDevice, SetupType, pData, SizeofData)
}

/// HEIDeleteSetupData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIDeleteSetupData(
    pDevice: *mut HEIDevice,
    SetupType: WordArg,
) -> c_int {
    HEIDeleteSetupData(pDevice, SetupType)
}

/// HEIEnumSetupData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIEnumSetupData(
    pDevice: *mut HEIDevice,
    pData: *mut WORD,
    pSizeofDataInWords: *mut WORD,
) -> c_int {
    HEIEnumSetupData(pDevice, pData, pSizeofDataInWords)
}

/// HEIPetDevice, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIPetDevice(pDevice: *mut HEIDevice) -> c_int {
    HEIPetDevice(pDevice)
}

/// HEIReadEthernetStats, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadEthernetStats(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
    Clear: BOOL,
) -> c_int {
    HEIReadEthernetStats(pDevice, pData, DataSize, Clear)
}

/// HEIReadModuleStatus, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadModuleStatus(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
    Reset: BOOL,
) -> c_int {
    HEIReadModuleStatus(pDevice, pData, DataSize, Reset)
}

/// HEIGetResponse, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIGetResponse(
    pDevice: *mut HEIDevice,
    pResponse: *mut BYTE,
    pResponseSize: *mut c_int,
    CheckAppVal: BOOL,
) -> c_int {
    HEIGetResponse(pDevice, pResponse, pResponseSize, CheckAppVal)
}

/// HEICCMRequest, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEICCMRequest(
    pDevice: *mut HEIDevice,
    bWrite: BOOL,
    DataType: ByteArg,
    Address: WordArg,
    DataLen: WordArg,
    pData: *mut BYTE,
) -> c_int {
    HEICCMRequest(pDevice, bWrite, DataType, Address, DataLen, pData)
}

/// HEIKSEQRequest, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIKSEQRequest(
    pDevice: *mut HEIDevice,
    DataLenIn: WordArg,
    pData: *mut BYTE,
    pDataLen: *mut WORD,
) -> c_int {
    HEIKSEQRequest(pDevice, DataLenIn, pData, pDataLen)
}

/// HEIRescanBase, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIRescanBase(
    pDevice: *mut HEIDevice,
    RescanFlags: DWORD,
    pBaseDefInfo: *mut BYTE,
    pSizeOfBaseDefInfo: *mut WORD,
) -> c_int {
    HEIRescanBase(pDevice, RescanFlags, pBaseDefInfo, pSizeOfBaseDefInfo)
}

/// HEIWriteConfigData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteConfigData(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    SizeofData: WordArg,
    pReturnData: *mut BYTE,
    pSizeofReturnData: *mut WORD,
) -> c_int {
    HEIWriteConfigData(pDevice, pData, SizeofData, pReturnData, pSizeofReturnData)
}

/// HEIReadConfigData, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadConfigData(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
) -> c_int {
    HEIReadConfigData(pDevice, pData, DataSize)
}

/// HEIInitBaseDef, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIInitBaseDef(
    pDevice: *mut HEIDevice,
    pBaseDefInfo: *mut BYTE,
    pSizeOfBaseDefInfo: *mut WORD,
) -> c_int {
    HEIInitBaseDef(pDevice, pBaseDefInfo, pSizeOfBaseDefInfo)
}
