//! Serial ports and memory.

use std::ffi::c_int;

use crate::ffi::hei::*;

/// HEIWriteComm, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteComm(
    pDevice: *mut HEIDevice,
    Num2Write: WordArg,
    pData: *mut BYTE,
) -> c_int {
    HEIWriteComm(pDevice, Num2Write, pData)
}

/// HEIReadComm, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadComm(
    pDevice: *mut HEIDevice,
    pNum2Read: *mut WORD,
    pData: *mut BYTE,
) -> c_int {
    HEIReadComm(pDevice, pNum2Read, pData)
}

/// HEIGetRXAvailable, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIGetRXAvailable(
    pDevice: *mut HEIDevice,
    pAvailable: *mut WORD,
) -> c_int {
    HEIGetRXAvailable(pDevice, pAvailable)
}

/// HEIFlushRXQueue, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIFlushRXQueue(pDevice: *mut HEIDevice) -> c_int {
    HEIFlushRXQueue(pDevice)
}

/// HEIGetTXLeft, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIGetTXLeft(pDevice: *mut HEIDevice, pLeft: *mut WORD) -> c_int {
    HEIGetTXLeft(pDevice, pLeft)
}

/// HEISetupSerialPort, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEISetupSerialPort(
    pDevice: *mut HEIDevice,
    pSetup: *mut SerialSetup,
    WriteToFlash: BOOL,
) -> c_int {
    HEISetupSerialPort(pDevice, pSetup, WriteToFlash)
}

/// HEIReadSerialPortSetup, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadSerialPortSetup(
    pDevice: *mut HEIDevice,
    pSetup: *mut SerialSetup,
) -> c_int {
    HEIReadSerialPortSetup(pDevice, pSetup)
}

/// HEIReadMemory, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadMemory(
    pDevice: *mut HEIDevice,
    Type: WordArg,
    Offset: DWORD,
    NumBytes: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    HEIReadMemory(pDevice, Type, Offset, NumBytes, pBuffer)
}

/// HEIWriteMemory, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteMemory(
    pDevice: *mut HEIDevice,
    Type: WordArg,
    Offset: DWORD,
    NumBytes: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    HEIWriteMemory(pDevice, Type, Offset, NumBytes, pBuffer)
}

/// HEIENumMemory, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIENumMemory(
    pDevice: *mut HEIDevice,
    pNumWords: *mut WORD,
    pBuffer: *mut MemoryTypeDef,
) -> c_int {
    HEIENumMemory(pDevice, pNumWords, pBuffer)
}

/// HEIAccessMemory, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIAccessMemory(
    pDevice: *mut HEIDevice,
    MemRefs: *mut MemRef,
    NumRefs: WordArg,
) -> c_int {
    HEIAccessMemory(pDevice, MemRefs, NumRefs)
}

/// HEIReadSharedRAM, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadSharedRAM(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Address: WordArg,
    Bytes2Read: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    HEIReadSharedRAM(pDevice, Base, Slot, Address, Bytes2Read, pBuffer)
}

/// HEIWriteSharedRAM, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteSharedRAM(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Address: WordArg,
    Bytes2Write: WordArg,
    pBuffer: *mut BYTE,
) -> c_int {
    HEIWriteSharedRAM(pDevice, Base, Slot, Address, Bytes2Write, pBuffer)
}

/// HEIWriteCommEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIWriteCommEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    Num2Write: WordArg,
    pData: *mut BYTE,
) -> c_int {
    HEIWriteCommEx(pDevice, Port, Num2Write, pData)
}

/// HEIReadCommEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadCommEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pNum2Read: *mut WORD,
    pData: *mut BYTE,
) -> c_int {
    HEIReadCommEx(pDevice, Port, pNum2Read, pData)
}

/// HEIGetRXAvailableEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIGetRXAvailableEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pAvailable: *mut WORD,
) -> c_int {
    HEIGetRXAvailableEx(pDevice, Port, pAvailable)
}

/// HEIFlushRXQueueEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIFlushRXQueueEx(pDevice: *mut HEIDevice, Port: ByteArg) -> c_int {
    HEIFlushRXQueueEx(pDevice, Port)
}

/// HEIFlushTXQueueEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIFlushTXQueueEx(pDevice: *mut HEIDevice, Port: ByteArg) -> c_int {
    HEIFlushTXQueueEx(pDevice, Port)
}

/// HEIGetTXLeftEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIGetTXLeftEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pLeft: *mut WORD,
) -> c_int {
    HEIGetTXLeftEx(pDevice, Port, pLeft)
}

/// HEISetupSerialPortEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEISetupSerialPortEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pSetup: *mut SerialSetup,
    WriteToFlash: BOOL,
) -> c_int {
    HEISetupSerialPortEx(pDevice, Port, pSetup, WriteToFlash)
}

/// HEIReadSerialPortSetupEx, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIReadSerialPortSetupEx(
    pDevice: *mut HEIDevice,
    Port: ByteArg,
    pSetup: *mut SerialSetup,
) -> c_int {
    HEIReadSerialPortSetupEx(pDevice, Port, pSetup)
}

/// HEIAccessComm, as stdcall.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PASCAL_HEIAccessComm(
    pDevice: *mut HEIDevice,
    SendDataSize: WordArg,
    pSendData: *mut BYTE,
    pReturnDataSize: *mut WORD,
    pReturnData: *mut BYTE,
) -> c_int {
    HEIAccessComm(pDevice, SendDataSize, pSendData, pReturnDataSize, pReturnData)
}
