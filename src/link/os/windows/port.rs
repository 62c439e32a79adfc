//! A serial port's handle, and waiting for its input.
//!
//! It waits by reading one byte with a total timeout. Reads that "return at once with what there is", and
//! `WaitCommEvent`, are not handled alike by every USB driver, nor by Wine.

use std::io;
use std::os::windows::io::{AsRawHandle, OwnedHandle, RawHandle};
use std::ptr::null_mut;
use std::sync::{Arc, Weak};
use std::time::Duration;

use parking_lot::Mutex;
use windows_sys::Win32::Devices::Communication::{COMMTIMEOUTS, SetCommTimeouts};
use windows_sys::Win32::Storage::FileSystem::{ReadFile, WriteFile};

use super::timer::{COARSE_TICK, whole_milliseconds};

/// Timeouts are cut to this, so that steady polling seldom has to change them.
const LONGEST_READ_MS: u32 = 50;

/// A wait names its port by the handle, and finds it here.
static OPEN_PORTS: Mutex<Vec<(usize, Weak<PortHandle>)>> = Mutex::new(Vec::new());

#[derive(Debug)]
pub(crate) struct PortHandle {
    handle: OwnedHandle,
    /// For reads and for writes, in milliseconds.
    timeouts: Mutex<(u32, u32)>,
    /// What the last wait read, kept for the next receive.
    waited: Mutex<Option<io::Result<u8>>>,
}

impl PortHandle {
    /// The handle must not be an overlapped one.
    pub fn new(handle: OwnedHandle) -> io::Result<Arc<Self>> {
        let port = Arc::new(Self { handle, timeouts: Mutex::default(), waited: Mutex::default() });
        OPEN_PORTS.lock().push((port.raw() as usize, Arc::downgrade(&port)));
        port.set_timeouts(Some(LONGEST_READ_MS), Some(1)).map(|()| port)
    }

    pub(super) fn find(raw: usize) -> Option<Arc<Self>> {
        OPEN_PORTS.lock().iter().find(|(known, _)| *known == raw)?.1.upgrade()
    }

    pub fn raw(&self) -> RawHandle {
        self.handle.as_raw_handle()
    }

    fn set_timeouts(&self, read_ms: Option<u32>, write_ms: Option<u32>) -> io::Result<()> {
        let mut current = self.timeouts.lock();
        let wanted = (read_ms.unwrap_or(current.0), write_ms.unwrap_or(current.1));
        if wanted != *current {
            let timeouts = COMMTIMEOUTS {
                ReadTotalTimeoutConstant: wanted.0,
                WriteTotalTimeoutConstant: wanted.1,
                ..COMMTIMEOUTS::default()
            };
            // SAFETY: the handle is open, and `timeouts` is only read.
            checked(unsafe { SetCommTimeouts(self.raw(), &timeouts) })?;
            *current = wanted;
        }
        Ok(())
    }

    /// Says how many bytes the adapter took in time.
    pub fn write(&self, bytes: &[u8], timeout: Duration) -> io::Result<usize> {
        // The timer's tick must not cut it short.
        self.set_timeouts(None, Some(whole_milliseconds(timeout + COARSE_TICK).next_multiple_of(64)))?;
        let mut written = 0;
        // SAFETY: the handle is open and not overlapped, and the pointer and length are a slice's.
        checked(unsafe {
            WriteFile(self.raw(), bytes.as_ptr(), bytes.len() as u32, &mut written, null_mut())
        })?;
        Ok(written as usize)
    }

    /// It waits until `buffer` is full, so ask only for what is queued.
    pub fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut length = 0;
        // SAFETY: the handle is open and not overlapped, and the pointer and length are a slice's.
        checked(unsafe {
            ReadFile(self.raw(), buffer.as_mut_ptr(), buffer.len() as u32, &mut length, null_mut())
        })?;
        Ok(length as usize)
    }

    /// Blocks until a byte comes or the port fails, or for `timeout` and up to a tick more. It may end early.
    pub(super) fn wait(&self, timeout: Duration) {
        let (mut waited, mut byte) = (self.waited.lock(), [0]);
        if waited.is_none() {
            let read_ms = whole_milliseconds(timeout).clamp(1, LONGEST_READ_MS);
            let length = self.set_timeouts(Some(read_ms), None).and_then(|()| self.read(&mut byte));
            *waited = length.map(|length| (length > 0).then_some(byte[0])).transpose();
        }
    }

    /// The byte that ended a wait. It comes before those that are queued.
    pub fn take_waited(&self) -> io::Result<Option<u8>> {
        self.waited.lock().take().transpose()
    }
}

impl Drop for PortHandle {
    fn drop(&mut self) {
        let mut ports = OPEN_PORTS.lock();
        ports.retain(|(known, _)| *known != self.raw() as usize);
        // An unload would leak the empty list's room.
        ports.shrink_to_fit();
    }
}

pub(crate) fn checked(succeeded: i32) -> io::Result<()> {
    if succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}
