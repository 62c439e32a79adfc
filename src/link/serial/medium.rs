//! What a line needs from each kind of port.

use std::time::Duration;
use std::{fmt, io};

use super::format::{InputPin, PortSetup};
use crate::link::os::Received;
use crate::link::{Instant, Wait};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Opening {
    /// Wait for [`Medium::ready`], and ask again.
    Pending,
    /// It has only now been opened, so nothing is known of what is on it.
    Fresh,
    Standing,
}

/// Tells ports apart, in this process and in others.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Identity {
    pub name: String,
    /// When the system made the device's node, since it gives a name out again. 0 if there is none.
    pub made_at: i128,
}

/// Moves bytes, and knows no frames. Any failure closes it, and [`Self::poll_open`] opens it again.
pub(crate) trait Medium: fmt::Debug + Send {
    fn identity(&self) -> &Identity;

    /// Opens the port if it is closed, without blocking. A connect delay is added to `deadline`.
    fn poll_open(&mut self, setup: &PortSetup, deadline: &mut Instant) -> io::Result<Opening>;

    /// Stops an opening that took too long, and says what it was waiting for.
    fn abandon_opening(&mut self) -> &'static str {
        self.close();
        "no answer to the connection request"
    }

    /// What was sent is still delivered.
    fn close(&mut self);

    /// Changes an open port. If that is refused, the old set-up stays.
    fn configure(&mut self, _setup: &PortSetup) -> io::Result<()> {
        Ok(())
    }

    /// Says when the last bit will have left the wire.
    fn send(&mut self, bytes: &[u8], wire_time: Duration, deadline: Instant) -> io::Result<Instant>;

    /// Reads what has arrived into `buffer`, which must not be empty.
    fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<Received>;

    /// Input, a failure of the port, or `until`.
    fn ready(&self, until: Instant) -> Wait;

    /// A request got its reply, so the session is alive.
    fn note_answer(&mut self);

    /// A request got none. Takes it back if it is still queued, and drops a session that seems dead.
    fn give_up_request(&mut self);

    /// What is known to be amiss, to follow the text of a failure.
    fn hint(&self) -> Option<&str> {
        None
    }

    /// A port without pins reads low.
    fn pin(&mut self, _pin: InputPin) -> io::Result<bool> {
        Ok(false)
    }

    fn set_break(&mut self, _on: bool) -> io::Result<()> {
        Err(io::Error::new(io::ErrorKind::Unsupported, "a break cannot be sent over tcp://; use rfc2217://"))
    }

    /// The bytes that the port's driver has still to send.
    fn queued_output(&mut self) -> io::Result<usize> {
        Ok(0)
    }
}

/// When a file or node was made or last had its attributes changed, in nanoseconds. 0 where that is not kept.
pub(crate) fn changed_at(_file: &std::fs::Metadata) -> i128 {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        i128::from(_file.ctime()) * 1_000_000_000 + i128::from(_file.ctime_nsec())
    }
    #[cfg(not(unix))]
    0
}
