//! A WinPLC: its programs, and the Win32 file and port functions that it runs for its caller.

use std::ffi::{c_char, c_int};

use super::glue::*;
use super::{HEIReboot, HEISetOSLoad};
use crate::hei::codes::remote::*;
use crate::hei::frame::MAX_REQUEST;
use crate::hei::reply::Reply;
use crate::hei::request::{self, Request, remote_call};
use crate::hei::session::Session;

// The sizes of the Win32 structs on Windows CE.
const COMMPROP: usize = 64;
const COMMTIMEOUTS: usize = 20;
const COMSTAT: usize = 12;
const DCB: usize = 28;
const FILE_INFORMATION: usize = 52;
const FILETIME: usize = 8;
const FIND_DATA: usize = 560;
const SECURITY_ATTRIBUTES: usize = 12;

/// The reply's data fills the outputs in order, whatever its status: all of them or none.
fn remote(session: &mut Session<'_>, request: &Request, outputs: &[Output]) -> Outcome {
    let mut reply = Reply::parse(session.ask(request)?)?;
    reply.data = reply.take(outputs.iter().map(|output| output.byte_capacity()).sum())?;
    for output in outputs {
        output.deliver(reply.take(output.byte_capacity())?);
    }
    verdict(reply.status, false)
}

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
    call("WPLCRunProgram", pDevice, |session| {
        let mut command = Input::text(pProgram.cast())?.to_vec(MAX_REQUEST)?;
        command.pop();
        if command.iter().all(|&byte| byte == b' ') {
            return Err(Stop::new(-1, "no program is named"));
        }
        Rule::Status.tell(session, &request::run_program(&command)?)
    })
}

/// Runs CreateFile on a WinPLC. Here and below, the Win32 function's own result goes to *pResult, and what
/// changes or advances a file is sent only once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCCreateFile(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    Access: DWORD,
    ShareMode: DWORD,
    Disposition: DWORD,
    Attributes: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCCreateFile", pDevice, |session| {
        let request = remote_call(CREATE_FILE)
            .counted(Input::text(pName)?)
            .dword(Access)
            .dword(ShareMode)
            .dword(Disposition)
            .dword(Attributes);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs ReadFile on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCReadFile(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pBuffer: *mut BYTE,
    ToRead: DWORD,
    pRead: *mut DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCReadFile", pDevice, |session| {
        let (result, count) = (Output::fixed(pResult, 1)?, Output::fixed(pRead, 1)?);
        let buffer = Output::fixed(pBuffer, ToRead)?;
        let mut reply = Reply::parse(session.ask(&remote_call(READ_FILE).dword(Handle).dword(ToRead))?)?;
        let (returned, length) = (reply.take(4)?, u32::from_le_bytes(reply.array()?));
        let is_cut = buffer.deliver(reply.take(length as usize)?);
        count.deliver(&length.min(ToRead).to_le_bytes());
        result.deliver(returned);
        verdict(reply.status, is_cut)
    })
}

/// Runs WriteFile on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCWriteFile(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pBuffer: *mut BYTE,
    ToWrite: DWORD,
    pWritten: *mut DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCWriteFile", pDevice, |session| {
        let request =
            remote_call(WRITE_FILE).dword(Handle).dword(ToWrite).bytes(Input::new(pBuffer, ToWrite)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pWritten, 1)?])
    })
}

/// Runs GetLastError on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetLastError(pDevice: *mut HEIDevice, pResult: *mut DWORD) -> c_int {
    call("WPLCGetLastError", pDevice, |session| {
        remote(session, &remote_call(GET_LAST_ERROR), &[Output::fixed(pResult, 1)?])
    })
}

/// Runs SetLastError on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetLastError(pDevice: *mut HEIDevice, Error: DWORD) -> c_int {
    call("WPLCSetLastError", pDevice, |session| {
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
    call("WPLCCloseHandle", pDevice, |session| {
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
    call("WPLCSetCommState", pDevice, |session| {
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
    call("WPLCGetCommState", pDevice, |session| {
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
    call("WPLCSetCommTimeouts", pDevice, |session| {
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
    call("WPLCGetCommTimeouts", pDevice, |session| {
        let request = remote_call(GET_COMM_TIMEOUTS).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pTimeouts, COMMTIMEOUTS)?])
    })
}

/// Runs GetFileTime on a WinPLC. Each time has 8 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetFileTime(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pCreated: *mut BYTE,
    pAccessed: *mut BYTE,
    pWritten: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCGetFileTime", pDevice, |session| {
        let request = remote_call(GET_FILE_TIME).dword(Handle);
        remote(
            session,
            &request,
            &[
                Output::fixed(pResult, 1)?,
                Output::fixed(pCreated, FILETIME)?,
                Output::fixed(pAccessed, FILETIME)?,
                Output::fixed(pWritten, FILETIME)?,
            ],
        )
    })
}

/// Runs SetFileTime on a WinPLC. Each time has 8 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetFileTime(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pCreated: *mut BYTE,
    pAccessed: *mut BYTE,
    pWritten: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCSetFileTime", pDevice, |session| {
        let request = remote_call(SET_FILE_TIME)
            .dword(Handle)
            .bytes(Input::new(pCreated, FILETIME)?)
            .bytes(Input::new(pAccessed, FILETIME)?)
            .bytes(Input::new(pWritten, FILETIME)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs FindFirstFile on a WinPLC. pFindData has 560 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCFindFirstFile(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    pFindData: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCFindFirstFile", pDevice, |session| {
        let request = remote_call(FIND_FIRST_FILE)
            .counted(Input::text(pName)?)
            .bytes(Input::new(pFindData, FIND_DATA)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pFindData, FIND_DATA)?])
    })
}

/// Runs FindNextFile on a WinPLC. pFindData has 560 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCFindNextFile(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pFindData: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCFindNextFile", pDevice, |session| {
        let request = remote_call(FIND_NEXT_FILE).dword(Handle).bytes(Input::new(pFindData, FIND_DATA)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pFindData, FIND_DATA)?])
    })
}

/// Runs FindClose on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCFindClose(pDevice: *mut HEIDevice, Handle: DWORD, pResult: *mut DWORD) -> c_int {
    call("WPLCFindClose", pDevice, |session| {
        remote(session, &remote_call(FIND_CLOSE).dword(Handle), &[Output::fixed(pResult, 1)?])
    })
}

/// Runs DeleteFile on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCDeleteFile(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCDeleteFile", pDevice, |session| {
        let request = remote_call(DELETE_FILE).counted(Input::text(pName)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs SetEndOfFile on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetEndOfFile(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCSetEndOfFile", pDevice, |session| {
        remote(session, &remote_call(SET_END_OF_FILE).dword(Handle), &[Output::fixed(pResult, 1)?])
    })
}

/// Runs SetFilePointer on a WinPLC. pDistanceHigh must not be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetFilePointer(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    Distance: DWORD,
    pDistanceHigh: *mut DWORD,
    Method: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCSetFilePointer", pDevice, |session| {
        let request = remote_call(SET_FILE_POINTER)
            .dword(Handle)
            .dword(Distance)
            .bytes(Input::new(pDistanceHigh, 4)?)
            .dword(Method);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pDistanceHigh, 1)?])
    })
}

/// Runs FlushFileBuffers on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCFlushFileBuffers(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCFlushFileBuffers", pDevice, |session| {
        remote(session, &remote_call(FLUSH_FILE_BUFFERS).dword(Handle), &[Output::fixed(pResult, 1)?])
    })
}

/// Runs GetFileSize on a WinPLC. pSizeHigh may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetFileSize(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pSizeHigh: *mut DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCGetFileSize", pDevice, |session| {
        let request = remote_call(GET_FILE_SIZE).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::if_wanted(pSizeHigh, 4)])
    })
}

/// Runs GetFileInformationByHandle on a WinPLC. pInfo has 52 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetFileInformationByHandle(
    pDevice: *mut HEIDevice,
    Handle: DWORD,
    pInfo: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCGetFileInformationByHandle", pDevice, |session| {
        let request = remote_call(GET_FILE_INFORMATION).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pInfo, FILE_INFORMATION)?])
    })
}

/// Runs SetFileAttributes on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCSetFileAttributes(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    Attributes: DWORD,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCSetFileAttributes", pDevice, |session| {
        let request = remote_call(SET_FILE_ATTRIBUTES).counted(Input::text(pName)?).dword(Attributes);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs GetFileAttributes on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCGetFileAttributes(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCGetFileAttributes", pDevice, |session| {
        let request = remote_call(GET_FILE_ATTRIBUTES).counted(Input::text(pName)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs CreateDirectory on a WinPLC. pSecurity has 12 bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCCreateDirectory(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    pSecurity: *mut BYTE,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCCreateDirectory", pDevice, |session| {
        let request = remote_call(CREATE_DIRECTORY)
            .counted(Input::text(pName)?)
            .bytes(Input::new(pSecurity, SECURITY_ATTRIBUTES)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}

/// Runs RemoveDirectory on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCRemoveDirectory(
    pDevice: *mut HEIDevice,
    pName: *mut c_char,
    pResult: *mut DWORD,
) -> c_int {
    call("WPLCRemoveDirectory", pDevice, |session| {
        let request = remote_call(REMOVE_DIRECTORY).counted(Input::text(pName)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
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
    call("WPLCPurgeComm", pDevice, |session| {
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
    call("WPLCClearCommError", pDevice, |session| {
        let request = remote_call(CLEAR_COMM_ERROR).dword(Handle);
        remote(
            session,
            &request,
            &[Output::fixed(pResult, 1)?, Output::fixed(pErrors, 1)?, Output::if_wanted(pStat, COMSTAT)],
        )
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
    call("WPLCGetCommProperties", pDevice, |session| {
        let request = remote_call(GET_COMM_PROPERTIES).dword(Handle);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pProperties, COMMPROP)?])
    })
}
