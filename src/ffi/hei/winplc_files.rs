//! The Win32 file functions that a WinPLC runs for its caller.

use std::ffi::{c_char, c_int};

use super::glue::*;
use crate::hei::codes::remote::*;
use crate::hei::reply::Reply;
use crate::hei::request::remote_call;

// The sizes of the Win32 structs on Windows CE.
const FILE_INFORMATION: usize = 52;
const FILETIME: usize = 8;
const FIND_DATA: usize = 560;
const SECURITY_ATTRIBUTES: usize = 12;

/// Runs CreateFile on a WinPLC.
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
    let trace = traced!(WPLCCreateFile(pDevice, pName, Access, ShareMode, Disposition, Attributes, pResult));
    call(trace, pDevice, |session| {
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
    call(traced!(WPLCReadFile(pDevice, Handle, pBuffer, ToRead, pRead, pResult)), pDevice, |session| {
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
    call(traced!(WPLCWriteFile(pDevice, Handle, pBuffer, ToWrite, pWritten, pResult)), pDevice, |session| {
        let request =
            remote_call(WRITE_FILE).dword(Handle).dword(ToWrite).bytes(Input::new(pBuffer, ToWrite)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pWritten, 1)?])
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
    let trace = traced!(WPLCGetFileTime(pDevice, Handle, pCreated, pAccessed, pWritten, pResult));
    call(trace, pDevice, |session| {
        let time = |place| Output::fixed(place, FILETIME);
        let outputs = [Output::fixed(pResult, 1)?, time(pCreated)?, time(pAccessed)?, time(pWritten)?];
        remote(session, &remote_call(GET_FILE_TIME).dword(Handle), &outputs)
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
    let trace = traced!(WPLCSetFileTime(pDevice, Handle, pCreated, pAccessed, pWritten, pResult));
    call(trace, pDevice, |session| {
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
    call(traced!(WPLCFindFirstFile(pDevice, pName, pFindData, pResult)), pDevice, |session| {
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
    call(traced!(WPLCFindNextFile(pDevice, Handle, pFindData, pResult)), pDevice, |session| {
        let request = remote_call(FIND_NEXT_FILE).dword(Handle).bytes(Input::new(pFindData, FIND_DATA)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?, Output::fixed(pFindData, FIND_DATA)?])
    })
}

/// Runs FindClose on a WinPLC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn WPLCFindClose(pDevice: *mut HEIDevice, Handle: DWORD, pResult: *mut DWORD) -> c_int {
    call(traced!(WPLCFindClose(pDevice, Handle, pResult)), pDevice, |session| {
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
    call(traced!(WPLCDeleteFile(pDevice, pName, pResult)), pDevice, |session| {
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
    call(traced!(WPLCSetEndOfFile(pDevice, Handle, pResult)), pDevice, |session| {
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
    let trace = traced!(WPLCSetFilePointer(pDevice, Handle, Distance, pDistanceHigh, Method, pResult));
    call(trace, pDevice, |session| {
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
    call(traced!(WPLCFlushFileBuffers(pDevice, Handle, pResult)), pDevice, |session| {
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
    call(traced!(WPLCGetFileSize(pDevice, Handle, pSizeHigh, pResult)), pDevice, |session| {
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
    call(traced!(WPLCGetFileInformationByHandle(pDevice, Handle, pInfo, pResult)), pDevice, |session| {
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
    call(traced!(WPLCSetFileAttributes(pDevice, pName, Attributes, pResult)), pDevice, |session| {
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
    call(traced!(WPLCGetFileAttributes(pDevice, pName, pResult)), pDevice, |session| {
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
    call(traced!(WPLCCreateDirectory(pDevice, pName, pSecurity, pResult)), pDevice, |session| {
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
    call(traced!(WPLCRemoveDirectory(pDevice, pName, pResult)), pDevice, |session| {
        let request = remote_call(REMOVE_DIRECTORY).counted(Input::text(pName)?);
        remote(session, &request, &[Output::fixed(pResult, 1)?])
    })
}
