//! The mailbox of an ERM.

use std::ffi::c_int;

use super::glue::*;
use crate::hei::Fault;
use crate::hei::erm::MAX_COMMAND_EXTRA;

/// Two functions return just the low byte of the ERM's error, but never 0 for a failure.
fn low_byte_of_error(result: Result<(), Fault>) -> Outcome {
    result.map(|()| 0).map_err(|fault| match fault {
        Fault::Erm(error) if error as u8 != 0 => Stop::from(fault).with_status((error as u8).into()),
        _ => fault.into(),
    })
}

/// Writes to a DATA_ area of the ERM in a slot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteERMData(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    DataType: ByteArg,
    pData: *mut BYTE,
    NumBytes: WordArg,
    Offset: WordArg,
) -> c_int {
    let trace = traced!(HEIWriteERMData(pDevice, Base, Slot, DataType, pData, NumBytes, Offset));
    call(trace, pDevice, |session| {
        let data = Input::new(pData, NumBytes.get())?.to_vec(WORD::MAX.into())?;
        low_byte_of_error(session.erm_write(slot(Base, Slot), DataType.get(), Offset.get(), &data))
    })
}

/// Reads from a DATA_ area of the ERM in a slot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadERMData(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    DataType: ByteArg,
    pData: *mut BYTE,
    NumBytes: WordArg,
    Offset: WordArg,
) -> c_int {
    let trace = traced!(HEIReadERMData(pDevice, Base, Slot, DataType, pData, NumBytes, Offset));
    call(trace, pDevice, |session| {
        let output = if NumBytes.get() == 0 { Output::NONE } else { Output::fixed(pData, NumBytes.get())? };
        let data = session.erm_read(slot(Base, Slot), DataType.get(), Offset.get(), NumBytes.get())?;
        verdict(0, output.deliver(&data))
    })
}

/// Runs a COMMAND_ on the ERM in a slot, only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIDoERMCommand(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Command: WordArg,
) -> c_int {
    call(traced!(HEIDoERMCommand(pDevice, Base, Slot, Command)), pDevice, |session| {
        low_byte_of_error(session.erm_command(slot(Base, Slot), Command.get(), &[]))
    })
}

/// As HEIDoERMCommand, with at most 250 extra bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIDoERMCommandEx(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Command: WordArg,
    pExtra: *mut BYTE,
    ExtraLen: WordArg,
) -> c_int {
    call(traced!(HEIDoERMCommandEx(pDevice, Base, Slot, Command, pExtra, ExtraLen)), pDevice, |session| {
        let extra = Input::new(pExtra, ExtraLen.get())?.to_vec(MAX_COMMAND_EXTRA)?;
        Ok(session.erm_command(slot(Base, Slot), Command.get(), &extra).map(|()| 0)?)
    })
}

/// The same as HEIWriteERMData.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCWriteERMData(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    DataType: ByteArg,
    pData: *mut BYTE,
    NumBytes: WordArg,
    Offset: WordArg,
) -> c_int {
    HEIWriteERMData(pDevice, Base, Slot, DataType, pData, NumBytes, Offset)
}

/// The same as HEIReadERMData.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCReadERMData(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    DataType: ByteArg,
    pData: *mut BYTE,
    NumBytes: WordArg,
    Offset: WordArg,
) -> c_int {
    HEIReadERMData(pDevice, Base, Slot, DataType, pData, NumBytes, Offset)
}

/// The same as HEIDoERMCommand.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCDoERMCommand(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Command: WordArg,
) -> c_int {
    HEIDoERMCommand(pDevice, Base, Slot, Command)
}

/// The same as HEIDoERMCommandEx.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCDoERMCommandEx(
    pDevice: *mut HEIDevice,
    Base: WordArg,
    Slot: WordArg,
    Command: WordArg,
    pExtra: *mut BYTE,
    ExtraLen: WordArg,
) -> c_int {
    HEIDoERMCommandEx(pDevice, Base, Slot, Command, pExtra, ExtraLen)
}
