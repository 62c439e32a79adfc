//! Linux's side of the calls that both systems have.

use std::ffi::{CStr, OsStr};
use std::io;
use std::net::Ipv4Addr;
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::time::Duration;

use if_addrs::IfAddr;
use socket2::{Domain, Socket, Type};

/// How late a sleep may end.
pub(crate) const SLEEP_OVERSHOOT: Duration = Duration::from_micros(200);

/// Keeps short sleeps precise while it lives. On Linux they always are.
#[derive(Debug)]
pub(crate) struct FineTimer(());

impl FineTimer {
    pub fn hold() -> Self {
        Self(())
    }
}

#[inline]
pub(crate) fn monotonic_nanoseconds() -> u64 {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: it writes one `timespec`, and cannot fail for this clock.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC, &mut now) };
    now.tv_sec as u64 * 1_000_000_000 + now.tv_nsec as u64
}

/// Linux's network needs no starting.
pub(crate) fn start_network() {}

/// An IPv4 socket that children do not inherit.
pub(crate) fn new_socket(kind: Type) -> io::Result<Socket> {
    Socket::new(Domain::IPV4, kind, None)
}

/// Each IPv4 address of this computer, its netmask, and the index of its adapter.
pub(crate) fn ipv4_addresses() -> io::Result<Vec<(Ipv4Addr, Ipv4Addr, u32)>> {
    let ipv4 = |entry: if_addrs::Interface| match entry.addr {
        IfAddr::V4(v4) => Some((v4.ip, v4.netmask, entry.index.unwrap_or(0))),
        IfAddr::V6(_) => None,
    };
    Ok(if_addrs::get_if_addrs()?.into_iter().filter_map(ipv4).collect())
}

/// Something that can be waited for: a socket, or on Unix any descriptor.
pub(crate) trait AsSource {
    fn source(&self) -> RawFd;
}

impl<T: AsRawFd> AsSource for T {
    fn source(&self) -> RawFd {
        self.as_raw_fd()
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct PollEntry(libc::pollfd);

impl PollEntry {
    pub fn new(source: RawFd, writable: bool) -> Self {
        Self(libc::pollfd {
            fd: source,
            events: if writable { libc::POLLOUT } else { libc::POLLIN },
            revents: 0,
        })
    }

    /// True also for an error or a hang-up, which the next read or write reports.
    pub fn is_ready(&self) -> bool {
        self.0.revents != 0
    }
}

/// Blocks until an entry is ready, `timeout` passes or a signal arrives. The signal mask is untouched.
pub(crate) fn poll(entries: &mut [PollEntry], timeout: Duration) {
    let timeout = libc::timespec {
        tv_sec: timeout.as_secs().min(i32::MAX as u64) as _,
        tv_nsec: timeout.subsec_nanos() as _,
    };
    // SAFETY: `PollEntry` is a transparent `pollfd`, and the count is the slice's length.
    // A failure leaves no entry ready, which callers treat as an early wake-up.
    unsafe { libc::ppoll(entries.as_mut_ptr().cast(), entries.len() as _, &timeout, std::ptr::null()) };
}

/// For a call that finds nothing in steady polling. Making an `io::Error` of that would touch three more pages.
#[inline]
pub(in crate::link::os) fn count_or_errno(result: isize) -> Result<usize, libc::c_int> {
    // SAFETY: the C library gives the address of this thread's `errno`.
    usize::try_from(result).map_err(|_| unsafe { *libc::__errno_location() })
}

pub(crate) fn is_connect_pending(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(libc::EINPROGRESS | libc::EINTR))
}

/// False if a write to stderr would raise SIGPIPE, hang on a pipe that nobody reads, or go to a device.
pub(crate) fn stderr_accepts_output() -> bool {
    // If the program closed stderr, one of our links may have its number. Those are all close-on-exec.
    // SAFETY: F_GETFD only reads a descriptor's flags, and gives -1 for one that is closed.
    if unsafe { libc::fcntl(libc::STDERR_FILENO, libc::F_GETFD) } != 0 {
        return false;
    }
    let mut entry = [PollEntry::new(libc::STDERR_FILENO, true)];
    poll(&mut entry, Duration::ZERO);
    entry[0].0.revents == libc::POLLOUT
}

/// The number that debuggers show for this thread.
pub(crate) fn thread_id() -> u64 {
    // SAFETY: gettid takes no arguments and cannot fail.
    unsafe { libc::syscall(libc::SYS_gettid) as u64 }
}

/// Has `handler` run in the child of every later fork, until the library is unloaded.
pub(crate) fn run_in_each_child(handler: extern "C" fn()) {
    // SAFETY: the C library forgets the handler when its code is unloaded. It fails only without memory.
    unsafe { libc::pthread_atfork(None, None, Some(handler)) };
}

/// Closes what `socket` stood for in this process, and makes it stand for `replacement`.
pub(crate) fn replace_socket(socket: &impl AsRawFd, replacement: &impl AsRawFd) -> io::Result<()> {
    // SAFETY: both descriptors are open, and `socket` stays an open socket for its owner.
    let result = unsafe { libc::dup3(replacement.as_raw_fd(), socket.as_raw_fd(), libc::O_CLOEXEC) };
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// Resets a TCP connection now. Closing it would do nothing while a child has a copy of the descriptor.
pub(crate) fn reset_connection(socket: &impl AsRawFd) {
    let nowhere = libc::sockaddr { sa_family: libc::AF_UNSPEC as _, sa_data: [0; 14] };
    // SAFETY: the pointer and length are those of `nowhere`. After a failure the close does what it can.
    unsafe { libc::connect(socket.as_raw_fd(), &nowhere, size_of_val(&nowhere) as _) };
}

/// Whether the peer is known to have acknowledged all that was sent on a TCP connection.
pub(crate) fn is_all_delivered(socket: &impl AsRawFd) -> bool {
    let mut queued: libc::c_int = 0;
    // SAFETY: TIOCOUTQ writes one `int`.
    unsafe { libc::ioctl(socket.as_raw_fd(), libc::TIOCOUTQ, &mut queued) == 0 && queued == 0 }
}

/// On Linux, other threads keep running while `exit` runs the destructors.
pub(crate) fn is_process_ending() -> bool {
    false
}

/// The folders of the file that holds this code: as the host named it, then with links followed.
pub(crate) fn library_folders() -> Vec<PathBuf> {
    let here = library_folders as *const () as usize;
    // SAFETY: all zeros is a valid `Dl_info`. The name that dladdr gives lives as long as this library.
    let named = unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        let found = libc::dladdr(here as _, &mut info) != 0 && !info.dli_fname.is_null();
        found.then(|| PathBuf::from(OsStr::from_bytes(CStr::from_ptr(info.dli_fname).to_bytes())))
    };
    // The kernel's name is right even if the host gave a relative one and has changed its directory since.
    let maps = std::fs::read("/proc/self/maps").unwrap_or_default();
    let mapped = maps.split(|&byte| byte == b'\n').find_map(|line| {
        let range = str::from_utf8(line.split(|&byte| byte == b' ').next()?).ok()?.split_once('-')?;
        let range = usize::from_str_radix(range.0, 16).ok()?..usize::from_str_radix(range.1, 16).ok()?;
        let path = &line[line.iter().position(|&byte| byte == b'/')?..];
        range.contains(&here).then(|| PathBuf::from(OsStr::from_bytes(path)))
    });
    let files = named.into_iter().chain(mapped).filter(|file| file.is_absolute());
    files.filter_map(|file| Some(file.parent()?.into())).collect()
}

/// Linux has no debugger's output.
pub(crate) fn tell_debugger(_: &str) {}

/// Every terminal on Linux takes escape sequences.
#[cfg(feature = "tool")]
pub(crate) fn console_is_old() -> bool {
    false
}

/// Reads standard input only while this process has the terminal. A shell stops a background job that
/// reads it, unless the signal for that is blocked; then the read fails instead.
#[cfg(feature = "tool")]
pub(crate) fn read_stdin_in_foreground(buffer: &mut [u8]) -> io::Result<usize> {
    // SAFETY: the set is initialised before use, and only the calling thread's mask changes.
    unsafe {
        let mut signals: libc::sigset_t = std::mem::zeroed();
        libc::sigemptyset(&mut signals);
        libc::sigaddset(&mut signals, libc::SIGTTIN);
        libc::pthread_sigmask(libc::SIG_BLOCK, &signals, std::ptr::null_mut());
    }
    // SAFETY: neither call takes a pointer.
    let is_background = || unsafe { ![-1, libc::getpgrp()].contains(&libc::tcgetpgrp(libc::STDIN_FILENO)) };
    let mut was_background = true;
    loop {
        match io::Read::read(&mut io::stdin(), buffer) {
            // `fg` may have come between the read and the question.
            Err(error) if error.raw_os_error() == Some(libc::EIO) && was_background => {
                was_background = is_background();
                std::thread::sleep(Duration::from_millis(100));
            }
            result => return result,
        }
    }
}
