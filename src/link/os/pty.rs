//! Pseudo-terminals for the simulators, and a link to one that goes when the process does.

use std::ffi::CString;
use std::fs::File;
use std::io;
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::sync::OnceLock;

use serialport::{SerialPort, TTYPort};

use super::serial::termios::{checked, set_baud, terminal_settings};

/// The end that a program opens. Holding it keeps the other end working while no program does.
pub(crate) struct Terminal {
    port: TTYPort,
    pub path: String,
}

impl Terminal {
    /// Makes a raw pty. The file is its other end, which never blocks.
    pub fn open(baud: u32) -> io::Result<(File, Self)> {
        let (master, port) = TTYPort::pair()?;
        set_baud(port.as_raw_fd(), baud)?;
        // SAFETY: `into_raw_fd` gives up the only owner of the descriptor.
        let master = unsafe { File::from_raw_fd(master.into_raw_fd()) };
        // SAFETY: the descriptor is open, and no pointer is passed.
        checked(unsafe { libc::fcntl(master.as_raw_fd(), libc::F_SETFL, libc::O_NONBLOCK) })?;
        let path = port.name().ok_or_else(|| io::Error::other("the pty has no name"))?;
        Ok((master, Self { port, path }))
    }

    /// The rate that the program has set.
    pub fn baud(&self) -> io::Result<u32> {
        Ok(terminal_settings(self.port.as_raw_fd())?.c_ospeed)
    }
}

static DOOMED: OnceLock<CString> = OnceLock::new();

/// Removes `path` when the process exits, or is ended by SIGINT or SIGTERM. For the tool only: a
/// library must leave signals alone.
pub(crate) fn remove_at_exit(path: &Path) -> io::Result<()> {
    let path = CString::new(path.as_os_str().as_bytes())?;
    DOOMED.set(path).map_err(|_| io::Error::other("a process can serve only one pty"))?;
    // SAFETY: both functions stay loaded, and make only calls that are safe in a signal handler.
    unsafe {
        libc::atexit(remove);
        for signal in [libc::SIGINT, libc::SIGTERM] {
            libc::signal(signal, remove_and_end as *const () as libc::sighandler_t);
        }
    }
    Ok(())
}

extern "C" fn remove() {
    if let Some(path) = DOOMED.get() {
        // SAFETY: the string is terminated, and is never changed or freed.
        unsafe { libc::unlink(path.as_ptr()) };
    }
}

extern "C" fn remove_and_end(signal: libc::c_int) {
    remove();
    // SAFETY: no pointer is passed. Dying of the signal tells the parent what happened.
    unsafe {
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
}
