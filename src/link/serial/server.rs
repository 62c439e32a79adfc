//! A TCP connection to a serial device server.

use std::io;
use std::time::Duration;

use super::format::PortSetup;
use super::medium::{Identity, Medium, Opening};
use super::telnet::{DONT, IAC, WILL};
use crate::link::os::{FineTimer, Received};
use crate::link::{Instant, TcpLink, Wait};

/// Telnet's options are numbered below this, so noise is seldom taken for a negotiation.
const TELNET_OPTIONS: u8 = 50;

pub(super) struct Server {
    link: TcpLink,
    identity: Identity,
    /// The bytes are the line's own, so Telnet is out of place.
    is_raw: bool,
    /// Nothing but negotiation has come on this connection.
    is_at_start: bool,
    speaks_telnet: bool,
    _timer: FineTimer,
}

impl Server {
    pub fn new(link: TcpLink, is_raw: bool) -> Self {
        let identity = Identity { name: link.peer().to_string(), made_at: 0 };
        Self { link, identity, is_raw, is_at_start: false, speaks_telnet: false, _timer: FineTimer::hold() }
    }

    /// Takes the negotiation that a Telnet server opens with off `bytes`, and returns their new length.
    #[cold]
    fn drop_negotiation(&mut self, bytes: &mut [u8]) -> usize {
        let is_negotiation = |bytes: &&[u8]| matches!(bytes, [IAC, WILL..=DONT, ..TELNET_OPTIONS]);
        let length = 3 * bytes.chunks(3).take_while(is_negotiation).count();
        if length > 0 {
            crate::trace::frame("skipped", &self.identity.name, &bytes[..length], &[]);
            self.speaks_telnet = true;
        }
        self.is_at_start = length == bytes.len();
        bytes.copy_within(length.., 0);
        bytes.len() - length
    }
}

impl std::fmt::Debug for Server {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.link.fmt(f)
    }
}

impl Medium for Server {
    fn identity(&self) -> &Identity {
        &self.identity
    }

    fn poll_open(&mut self, _: &PortSetup, deadline: &mut Instant) -> io::Result<Opening> {
        if self.link.is_connected() {
            return Ok(Opening::Standing);
        } else if !self.link.poll_connect(deadline)? {
            return Ok(Opening::Pending);
        }
        self.identity.name = self.link.peer().to_string();
        (self.is_at_start, self.speaks_telnet) = (self.is_raw, false);
        Ok(Opening::Fresh)
    }

    fn close(&mut self) {
        self.link.disconnect();
    }

    fn send(&mut self, bytes: &[u8], wire_time: Duration, deadline: Instant) -> io::Result<Instant> {
        self.link.send(bytes, deadline).map(|()| Instant::now() + wire_time)
    }

    fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        let mut length = self.link.try_receive(buffer)?;
        if self.is_at_start {
            length = self.drop_negotiation(&mut buffer[..length]);
        }
        Ok(Received { length, damage: None })
    }

    fn ready(&self, until: Instant) -> Wait {
        self.link.ready(until)
    }

    fn note_answer(&mut self) {
        self.link.note_answer();
    }

    fn give_up_request(&mut self) {
        self.link.give_up_request();
    }

    fn hint(&self) -> Option<&str> {
        self.speaks_telnet.then_some(
            "the server opened with a Telnet negotiation, and Telnet alters binary bytes: \
             set its port to raw TCP, or use rfc2217://",
        )
    }
}
