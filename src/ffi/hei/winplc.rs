//! A WinPLC: its programs, and the Win32 handle and port functions that it runs for its caller.

use std::ffi::c_int;

use super::glue::*;
use super::{HEIReboot, HEISetOSLoad};
use crate::hei::codes::remote::*;
use crate::hei::frame::MAX_REQUEST;
use crate::hei::request::{self, remote_call};

// The sizes of the Win32 structs on Windows CE.
const COMMPROP: usize = 64;
const COMMTIMEOUTS: usize = 20;
const COMSTAT: usize = 12;
const DCB: usize = 28;

/// The same as HEIReboot.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCReboot(pDevice: *mut HEIDevice) -> c_int {
    HEIReboot(pDevice)
}

/// The same as HEISetOSLoad.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetOSLoad(pDevice: *mut HEIDevice, Val: c_int) -> c_int {
    HEISetOSLoad(pDevice, Val)
}

/// Starts a program, only once: its name of at most 63 bytes, a space, and its arguments. An empty string
/// gives -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCRunProgram(pDevice: *mut HEIDevice, pProgram: *mut BYTE) -> c_int {
    call(traced!(WPLCRunProgram(pDevice, pProgram)), pDevice, |session| {
        let mut command = Input::text(pProgram.cast())?.to_vec(MAX_REQUEST)?;
        command.pop();
        if command.iter().all(|&byte| byte == b' ') {
            return Err(Stop::new(-1, "no program is named"));
        }
        Rule::Status.tell(session, &request::run_program(&command)?)
    })
}

/// Runs GetLastError on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetLastError(pDevice: *mut HEIDevice, pResult: *mut DWORD) -> c_int {
    call(traced!(WPLCGetLastError(pDevice, pResult)), pDevice, |session| {
        remote(session, &remote_call(GET_LAST_ERROR), &[Output::fixed(pResult, 1)?])
    })
}

/// Runs SetLastError on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetLastError(pDevice: *mut HEIDevice, Error: DWORD) -> c_int {
    call(traced!(WPLCSetLastError(pDevice, Error)), pDevice, |session| {
        remote(session, &remote_call(SET_LAST_ERROR).dword(Error), &[])
    })
}

/// Runs CloseHandle on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCCloseHandle(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCCloseHandle(pDevice, Handle, pResult)), pDevice, |session| {
        remote(session, &remote_call(CLOSE_HANDLE).dword(Handle), &[Output::fixed(pResult, 1)?])
    })
}

/// Runs SetCommState on a WinPLC. pDCB has 28 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetCommState(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pDCB: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCSetCommState(pDevice, Handle, pDCB, pResult)), pDevice, |session| {
        let request = remote_call(SET_COMM_STATE).dword(Handle).bytes(Input::new(pDCB, DCB)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs GetCommState on a WinPLC. pDCB has 28 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetCommState(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pDCB: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCGetCommState(pDevice, Handle, pDCB, pResult)), pDevice, |session| {
        let request = remote_call(GET_COMM_STATE).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pDCB, DCB)?])
    })
}

/// Runs SetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetCommTimeouts(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pTimeouts: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCSetCommTimeouts(pDevice, Handle, pTimeouts, pResult)), pDevice, |session| {
        let request =
            remote_call(SET_COMM_TIMEOUTS).dword(Handle).bytes(Input::new(pTimeouts, COMMTIMEOUTS)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs GetCommTimeouts on a WinPLC. pTimeouts has 20 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetCommTimeouts(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pTimeouts: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCGetCommTimeouts(pDevice, Handle, pTimeouts, pResult)), pDevice, |session| {
        let request = remote_call(GET_COMM_TIMEOUTS).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pTimeouts, COMMTIMEOUTS)?])
    })
}

/// Runs PurgeComm on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCPurgeComm(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    Flags: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCPurgeComm(pDevice, Handle, Flags, pResult)), pDevice, |session| {
        let request = remote_call(PURGE_COMM).dword(Handle).dword(Flags);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs ClearCommError on a WinPLC. pStat has 12 bytes, or is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCClearCommError(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pErrors: *mut DWORD,
    pStat: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCClearCommError(pDevice, Handle, pErrors, pStat, pResult)), pDevice, |session| {
        let request = remote_call(CLEAR_COMM_ERROR).dword(Handle);
        let (result, errors) = (Output::fixed(pResult, 1)?, Output::fixed(pErrors, 1)?);
        remote(session, &request, &[result, errors, Output::if_wanted(pStat, COMSTAT)])
    })
}

/// Runs GetCommProperties on a WinPLC. pProperties has 64 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetCommProperties(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pProperties: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call(traced!(WPLCGetCommProperties(pDevice, Handle, pProperties, pResult)), pDevice, |session| {
        let request = remote_call(GET_COMM_PROPERTIES).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pProperties, COMMPROP)?])
    })
}
