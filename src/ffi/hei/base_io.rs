//! The I/O and definition of an EBC's base.

use std::ffi::c_int;

use super::glue::*;
use crate::ffi::pointers;
use crate::hei::codes::*;
use crate::hei::request::{self, Request};
use crate::hei::session::Session;

fn read_records(session: &mut Session<'_>, function: u8, rule: Rule, output: Output) -> Outcome {
    rule.ask(session, &request::read_records(function, output.asks_for_new_format()), output)
}

/// Null if the array is.
fn element<T>(array: *mut T, index: usize) -> *mut T {
    if array.is_null() { array } else { array.wrapping_add(index) }
}

/// Reads which module is in each slot. If the buffer starts with 0xB1, it asks for variable-length records.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadBaseDef(
    pDevice: *mut HEIDevice,
    pBaseDefInfo: *mut BYTE,
    pSizeOfBaseDefInfo: *mut WORD,
) -> c_int {
    call(traced!(HEIReadBaseDef(pDevice, pBaseDefInfo, pSizeOfBaseDefInfo)), pDevice, |session| {
        read_records(session, READ_BASE, Rule::Raw, Output::sized(pBaseDefInfo, pSizeOfBaseDefInfo)?)
    })
}

/// Stores at most 587 bytes of definitions for modules that cannot be detected, and reads back the whole
/// base unless an output pointer is null. It waits up to 30 s more for the flash.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteBaseDef(
    pDevice: *mut HEIDevice,
    pInputBaseDef: *mut BYTE,
    SizeOfInputBaseDef: WordArg,
    pOutputBaseDef: *mut BYTE,
    pSizeOfOutputBaseDef: *mut WORD,
) -> c_int {
    let trace = traced!(HEIWriteBaseDef(
        pDevice,
        pInputBaseDef,
        SizeOfInputBaseDef,
        pOutputBaseDef,
        pSizeOfOutputBaseDef
    ));
    call(trace, pDevice, |session| {
        let request = request::write_base(Input::new(pInputBaseDef, SizeOfInputBaseDef.get())?);
        Rule::Flash.ask(session, &request, Output::optional(pOutputBaseDef, pSizeOfOutputBaseDef))
    })
}

/// Has the controller look at its slots again, and reads the base definition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIInitBaseDef(
    pDevice: *mut HEIDevice,
    pBaseDefInfo: *mut BYTE,
    pSizeOfBaseDefInfo: *mut WORD,
) -> c_int {
    call(traced!(HEIInitBaseDef(pDevice, pBaseDefInfo, pSizeOfBaseDefInfo)), pDevice, |session| {
        Rule::Raw.ask(session, &Request::new(&[INIT_BASE]), Output::sized(pBaseDefInfo, pSizeOfBaseDefInfo)?)
    })
}

/// As HEIInitBaseDef, with a RESCAN_ flag.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIRescanBase(
    pDevice: *mut HEIDevice,
    RescanFlags: DWORD,
    pBaseDefInfo: *mut BYTE,
    pSizeOfBaseDefInfo: *mut WORD,
) -> c_int {
    call(traced!(HEIRescanBase(pDevice, RescanFlags, pBaseDefInfo, pSizeOfBaseDefInfo)), pDevice, |session| {
        let request = request::rescan_base(RescanFlags);
        Rule::Raw.ask(session, &request, Output::sized(pBaseDefInfo, pSizeOfBaseDefInfo)?)
    })
}

/// Reads the I/O of the base and feeds its watchdog. If the buffer starts with 0xB1, it asks for variable-
/// length records. The data is delivered with HEIW_RETRY, HEIE_IO_ERROR, HEIE_IO_WARNING and HEIE_IO_INFO
/// too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadIO(pDevice: *mut HEIDevice, pData: *mut BYTE, DataSize: *mut WORD) -> c_int {
    call(traced!(HEIReadIO(pDevice, pData, DataSize)), pDevice, |session| {
        read_records(session, READ_IO, Rule::Io, Output::sized(pData, DataSize)?)
    })
}

/// Writes at most 1190 bytes of output records, then acts as HEIReadIO unless a return pointer is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteIO(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    SizeofData: WordArg,
    pReturnData: *mut BYTE,
    pSizeofReturnData: *mut WORD,
) -> c_int {
    let trace = traced!(HEIWriteIO(pDevice, pData, SizeofData, pReturnData, pSizeofReturnData));
    call(trace, pDevice, |session| {
        let request = request::write_records(WRITE_IO, Input::new(pData, SizeofData.get())?);
        Rule::Io.ask(session, &request, Output::optional(pReturnData, pSizeofReturnData))
    })
}

/// As HEIWriteIO, but the module sends no data back.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteIONoRead(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    SizeofData: WordArg,
) -> c_int {
    call(traced!(HEIWriteIONoRead(pDevice, pData, SizeofData)), pDevice, |session| {
        let request = request::write_records(WRITE_IO_NO_READ, Input::new(pData, SizeofData.get())?);
        Rule::Io.tell(session, &request)
    })
}

/// HEIReadIO on many devices at once. Each status goes to aErrorCode, and is never HEIW_RETRY. Null devices
/// are passed over. Returns 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadIOEx(
    apDevice: *mut *mut HEIDevice,
    apData: *mut *mut BYTE,
    aSizeofData: *mut WORD,
    aErrorCode: *mut c_int,
    DeviceCount: c_int,
) -> c_int {
    let trace = traced!(HEIReadIOEx(apDevice, apData, aSizeofData, aErrorCode, DeviceCount));
    call_each(trace, (apDevice, aErrorCode, DeviceCount), |index| {
        let output = Output::sized(pointers::read_at(apData, index, "apData")?, element(aSizeofData, index))?;
        Ok((request::read_records(READ_IO, output.asks_for_new_format()), output))
    })
}

/// HEIWriteIO on many devices at once, as HEIReadIOEx. The return arrays and their elements may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteIOEx(
    apDevice: *mut *mut HEIDevice,
    apData: *mut *mut BYTE,
    aSizeofData: *mut WORD,
    apReturnData: *mut *mut BYTE,
    aSizeofReturnData: *mut WORD,
    aErrorCode: *mut c_int,
    DeviceCount: c_int,
) -> c_int {
    let trace = traced!(HEIWriteIOEx(
        apDevice,
        apData,
        aSizeofData,
        apReturnData,
        aSizeofReturnData,
        aErrorCode,
        DeviceCount
    ));
    call_each(trace, (apDevice, aErrorCode, DeviceCount), |index| {
        let data = pointers::read_at(apData, index, "apData")?;
        let data = Input::new(data, pointers::read_at(aSizeofData, index, "aSizeofData")?)?;
        let returned = pointers::read_at(apReturnData, index, "apReturnData").unwrap_or_default();
        Ok((
            request::write_records(WRITE_IO, data),
            Output::optional(returned, element(aSizeofReturnData, index)),
        ))
    })
}

/// As HEIReadIO, for the configuration of Terminator analog modules.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadConfigData(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
) -> c_int {
    call(traced!(HEIReadConfigData(pDevice, pData, DataSize)), pDevice, |session| {
        read_records(session, READ_CONFIG, Rule::Io, Output::sized(pData, DataSize)?)
    })
}

/// As HEIWriteIO, for the configuration of Terminator analog modules.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIWriteConfigData(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    SizeofData: WordArg,
    pReturnData: *mut BYTE,
    pSizeofReturnData: *mut WORD,
) -> c_int {
    let trace = traced!(HEIWriteConfigData(pDevice, pData, SizeofData, pReturnData, pSizeofReturnData));
    call(trace, pDevice, |session| {
        let request = request::write_records(WRITE_CONFIG, Input::new(pData, SizeofData.get())?);
        Rule::Io.ask(session, &request, Output::optional(pReturnData, pSizeofReturnData))
    })
}

/// Reads each module's errors and warnings. If the buffer starts with 0xB1, it asks for variable-length
/// records. With Reset they are cleared, and the request is sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIReadModuleStatus(
    pDevice: *mut HEIDevice,
    pData: *mut BYTE,
    DataSize: *mut WORD,
    Reset: BOOL,
) -> c_int {
    call(traced!(HEIReadModuleStatus(pDevice, pData, DataSize, Reset)), pDevice, |session| {
        let output = Output::sized(pData, DataSize)?;
        let request = request::read_module_status(output.asks_for_new_format(), Reset != 0);
        Rule::Status.ask(session, &request, output)
    })
}

/// Feeds the link watchdog.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIPetDevice(pDevice: *mut HEIDevice) -> c_int {
    call(traced!(HEIPetDevice(pDevice)), pDevice, |session| Rule::Ignore.tell(session, &request::pet()))
}
