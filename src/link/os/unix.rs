use std::io;
use std::os::fd::{AsRawFd, RawFd};
use std::time::Duration;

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

/// An ICMP error, which a connected socket reports once, from whichever call comes next.
pub(crate) fn is_datagram_noise(error: &io::Error) -> bool {
    use libc::{ECONNREFUSED, EHOSTDOWN, EHOSTUNREACH, EMSGSIZE, ENETUNREACH, ENONET, ENOPROTOOPT, EPROTO};
    let codes = [ECONNREFUSED, EHOSTDOWN, EHOSTUNREACH, EMSGSIZE, ENETUNREACH, ENONET, ENOPROTOOPT, EPROTO];
    error.raw_os_error().is_some_and(|code| codes.contains(&code))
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
