use std::io;
use std::os::windows::io::{AsRawSocket, RawSocket};
use std::time::Duration;

use windows_sys::Win32::Networking::WinSock::{
    POLLRDNORM, POLLWRNORM, SOCKET, WSAECONNRESET, WSAEMSGSIZE, WSAENETRESET, WSAPOLLFD, WSAPoll,
};
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
};
use windows_sys::Win32::System::Threading::GetCurrentThreadId;

/// Something that can be waited for. On Windows that is only a socket.
pub(crate) trait AsSource {
    fn source(&self) -> RawSocket;
}

impl<T: AsRawSocket> AsSource for T {
    fn source(&self) -> RawSocket {
        self.as_raw_socket()
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct PollEntry(WSAPOLLFD);

impl PollEntry {
    pub fn new(source: RawSocket, writable: bool) -> Self {
        Self(WSAPOLLFD {
            fd: source as SOCKET,
            events: if writable { POLLWRNORM } else { POLLRDNORM },
            revents: 0,
        })
    }

    /// True also for an error or a hang-up, which the next read or write reports.
    pub fn is_ready(&self) -> bool {
        self.0.revents != 0
    }
}

/// Blocks until an entry is ready or `timeout` passes.
pub(crate) fn poll(entries: &mut [PollEntry], timeout: Duration) {
    if entries.is_empty() {
        return std::thread::sleep(timeout);
    }
    // Rounded up: rounding down would spin through the last millisecond.
    let milliseconds = timeout.as_nanos().div_ceil(1_000_000).min(i32::MAX as u128) as i32;
    // SAFETY: `PollEntry` is a transparent `WSAPOLLFD`, and the count is the slice's length.
    // A failure leaves no entry ready, which callers treat as an early wake-up.
    unsafe { WSAPoll(entries.as_mut_ptr().cast(), entries.len() as u32, milliseconds) };
}

/// Winsock reports an ICMP error, or a datagram longer than the buffer, as a failed receive.
pub(crate) fn is_datagram_noise(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(WSAECONNRESET | WSAENETRESET | WSAEMSGSIZE))
}

pub(crate) fn is_connect_pending(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::WouldBlock
}

/// Windows has no SIGPIPE, and std ignores a missing console.
pub(crate) fn stderr_accepts_output() -> bool {
    true
}

/// Makes `FreeLibrary` leave this DLL in place. Each load takes slots of thread-local storage that std
/// never gives back, and it aborts the process when they run out, after a few hundred loads.
pub(crate) fn stay_loaded() {
    static INSIDE_THIS_DLL: u16 = 0;
    let flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
    let mut module = std::ptr::null_mut();
    // SAFETY: with these flags the address is only looked up, and one handle is written.
    unsafe { GetModuleHandleExW(flags, &INSIDE_THIS_DLL, &mut module) };
}

/// The number that debuggers show for this thread.
pub(crate) fn thread_id() -> u64 {
    // SAFETY: it takes no arguments and cannot fail.
    u64::from(unsafe { GetCurrentThreadId() })
}

/// Whether the peer is known to have acknowledged all that was sent. Windows 7 does not tell.
pub(crate) fn is_all_delivered(_: &std::net::TcpStream) -> bool {
    false
}
