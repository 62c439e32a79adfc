//! Waiting for any of several sockets and serial ports.

use std::os::windows::io::AsRawSocket;
use std::time::Duration;

use windows_sys::Win32::Networking::WinSock::{SOCKET, TIMEVAL, select};

use super::port::PortHandle;
use super::timer::{self, COARSE_TICK, FineTimer, whole_milliseconds};

/// A wait as short as the gap between two frames is slept through with the precise timer, and input is
/// looked for afterwards. The timeouts of `select` and of a read end on the tick.
const SHORT_WAIT: Duration = Duration::from_millis(5);
/// How often a port is looked at when it is waited for beside other devices.
const POLL_INTERVAL: Duration = Duration::from_micros(500);

#[derive(Clone, Copy)]
pub(crate) enum Source {
    Socket(SOCKET),
    Port(usize),
}

impl Source {
    fn raw(self) -> usize {
        let (Self::Socket(raw) | Self::Port(raw)) = self;
        raw
    }
}

/// Something that can be waited for.
pub(crate) trait AsSource {
    fn source(&self) -> Source;
}

impl<T: AsRawSocket> AsSource for T {
    fn source(&self) -> Source {
        Source::Socket(self.as_raw_socket() as SOCKET)
    }
}

impl AsSource for PortHandle {
    fn source(&self) -> Source {
        Source::Port(self.raw() as usize)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PollEntry {
    source: Source,
    writable: bool,
    ready: bool,
}

impl PollEntry {
    pub fn new(source: Source, writable: bool) -> Self {
        Self { source, writable, ready: false }
    }

    /// True also for an error or a hang-up, which the next read or write reports. Only a read can tell
    /// whether a port has input, so it is always worth one.
    pub fn is_ready(&self) -> bool {
        self.ready || self.is_port()
    }

    fn is_port(&self) -> bool {
        matches!(self.source, Source::Port(_))
    }
}

/// Blocks until an entry is ready or `timeout` passes. It may return early.
pub(crate) fn poll(entries: &mut [PollEntry], timeout: Duration) {
    let ports = entries.iter().filter(|entry| entry.is_port()).count();
    match (ports, entries.len() - ports) {
        (0, 0) => timer::sleep(timeout),
        (1, 0) if timeout <= SHORT_WAIT => timer::sleep(timeout),
        (1, 0) if timeout > COARSE_TICK => {
            if let Some(port) = PortHandle::find(entries[0].source.raw()) {
                port.wait(timeout - COARSE_TICK);
            }
        }
        (_, 0) => timer::sleep(timeout.min(POLL_INTERVAL)),
        (0, _) if timeout > SHORT_WAIT || !FineTimer::is_held() => drop(select_any(entries, timeout)),
        _ => {
            if !select_any(entries, Duration::ZERO) && !timeout.is_zero() {
                timer::sleep(if ports == 0 { timeout } else { timeout.min(POLL_INTERVAL) });
                select_any(entries, Duration::ZERO);
            }
        }
    }
}

/// Not `WSAPoll`: XP lacks it, and before Windows 10 2004 it does not report a refused connection.
fn select_any(entries: &mut [PollEntry], timeout: Duration) -> bool {
    // Winsock's `fd_set` is a count and then any number of sockets, each in a word.
    let words = entries.len() + 1;
    let (mut few, mut many) = ([0; 3 * 8], Vec::new());
    let sets = few.get_mut(..3 * words).unwrap_or_else(|| {
        many.resize(3 * words, 0);
        &mut many
    });
    // A failed connection is in the third set.
    let sets_of = |entry: &PollEntry| match entry.source {
        Source::Socket(_) if entry.writable => 1..3,
        Source::Socket(_) => 0..1,
        Source::Port(_) => 0..0,
    };
    for (entry, set) in entries.iter().flat_map(|entry| sets_of(entry).map(move |set| (entry, set * words))) {
        sets[set] += 1;
        sets[set + sets[set]] = entry.source.raw();
    }
    let milliseconds = whole_milliseconds(timeout) as i32;
    let timeout = TIMEVAL { tv_sec: milliseconds / 1000, tv_usec: milliseconds % 1000 * 1000 };
    let start = sets.as_mut_ptr();
    // SAFETY: each third of `sets` is an `fd_set` whose count fits it, and `select` only removes members.
    let count =
        unsafe { select(0, start.cast(), start.add(words).cast(), start.add(2 * words).cast(), &timeout) };
    for entry in entries {
        let holds = |set: usize| {
            sets[set * words + 1..][..sets[set * words] as u32 as usize].contains(&entry.source.raw())
        };
        // After a failure each socket's next call finds out whether it is the broken one.
        entry.ready = count < 0 || (count > 0 && sets_of(entry).any(holds));
    }
    count != 0
}
