//! The host process: its end, its modules, its debugger and its console.

use std::ffi::OsString;
use std::os::windows::ffi::OsStringExt;
use std::path::PathBuf;

use windows_sys::Win32::System::Diagnostics::Debug::OutputDebugStringW;
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT, GetModuleFileNameW,
    GetModuleHandleExW,
};
use windows_sys::Win32::System::Threading::GetCurrentThreadId;

#[link(name = "ntdll")]
unsafe extern "system" {
    safe fn RtlDllShutdownInProgress() -> u8;
}

/// Whether Windows has killed every other thread, and is telling the DLLs that the process ends.
pub(crate) fn is_process_ending() -> bool {
    RtlDllShutdownInProgress() != 0
}

/// The folder of the file that holds this code.
pub(crate) fn library_folders() -> Vec<PathBuf> {
    static INSIDE_THIS_DLL: u16 = 0;
    let flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
    let (mut module, mut name) = (std::ptr::null_mut(), vec![0; 32_767]);
    // SAFETY: with these flags the address is only looked up. The pointer and length are those of `name`.
    let length = unsafe {
        GetModuleHandleExW(flags, &INSIDE_THIS_DLL, &mut module);
        GetModuleFileNameW(module, name.as_mut_ptr(), name.len() as u32)
    };
    let file = PathBuf::from(OsString::from_wide(&name[..length as usize]));
    file.parent().map(PathBuf::from).into_iter().collect()
}

/// Shows a line in a debugger or in DebugView.
pub(crate) fn tell_debugger(line: &str) {
    let text: Vec<u16> = line.encode_utf16().chain([0]).collect();
    // SAFETY: the text is terminated.
    unsafe { OutputDebugStringW(text.as_ptr()) };
}

/// Windows has no SIGPIPE, and std ignores a missing console.
pub(crate) fn stderr_accepts_output() -> bool {
    true
}

/// The number that debuggers show for this thread.
pub(crate) fn thread_id() -> u64 {
    // SAFETY: it takes no arguments and cannot fail.
    u64::from(unsafe { GetCurrentThreadId() })
}

/// Whether standard output is a console that knows no escape sequences, as before Windows 10.
/// One that does know them has them switched on.
#[cfg(feature = "tool")]
pub(crate) fn console_is_old() -> bool {
    use windows_sys::Win32::System::Console::{
        ENABLE_VIRTUAL_TERMINAL_PROCESSING, GetConsoleMode, GetStdHandle, STD_OUTPUT_HANDLE, SetConsoleMode,
    };
    use windows_sys::Win32::System::SystemInformation::GetVersion;
    let mut mode = 0;
    // SAFETY: both calls fail on a handle that is no console, and one integer is written.
    unsafe {
        let output = GetStdHandle(STD_OUTPUT_HANDLE);
        // From Windows 8 on this says 6.2. Before it, a console's answer to an unknown mode proves nothing.
        let [major, minor, ..] = GetVersion().to_le_bytes();
        GetConsoleMode(output, &mut mode) != 0
            && ((major, minor) < (6, 2)
                || SetConsoleMode(output, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) == 0)
    }
}

/// Windows has no background jobs.
#[cfg(feature = "tool")]
pub(crate) fn read_stdin_in_foreground(buffer: &mut [u8]) -> std::io::Result<usize> {
    std::io::Read::read(&mut std::io::stdin(), buffer)
}
