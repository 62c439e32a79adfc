//! Finds a request's reply in a stream that may also hold old replies, echoes, banners and heartbeats.

use std::net::SocketAddrV4;
use std::{fmt, io};

use crate::link::{Quoted, Skipped};
use crate::modbus::tcp::{self, Adu};
use crate::modbus::{Exception, Frame, Reply, ReplyError, Request};
use crate::trace;

/// How far back a transaction number counts as one of ours, repeated or late.
const RECENT: u16 = 64;
/// Holds a whole frame, and the start of another.
const CAPACITY: usize = 520;

pub(super) struct Inbox {
    bytes: [u8; CAPACITY],
    length: usize,
    /// Whether the peer sends requests back, so that the first copy of a write is no acknowledgement.
    pub echoes: Option<bool>,
}

/// A request on its way, and what has come instead of its reply.
pub(super) struct Awaited<'r> {
    pub request: Request<'r>,
    pub frame: Frame,
    pub echo_seen: bool,
    pub skipped: Skipped,
}

impl<'r> Awaited<'r> {
    pub fn new(unit: u8, request: Request<'r>) -> Self {
        let frame = tcp::frame(0, unit, |out| request.encode(out));
        Self { request, frame, echo_seen: false, skipped: Skipped::default() }
    }

    /// For a write whose acknowledgement equals it, a read of the same address. That shows whether the peer echoes.
    pub fn echo_probe(&self) -> Option<Self> {
        let &[function @ (5 | 6), high, low, ..] = &self.frame[7..] else { return None };
        let (start, count) = (u16::from_be_bytes([high, low]), 1);
        let read = if function == 5 {
            Request::ReadCoils { start, count }
        } else {
            Request::ReadHoldingRegisters { start, count }
        };
        Some(Self::new(self.unit(), read))
    }

    fn transaction(&self) -> u16 {
        u16::from_be_bytes([self.frame[0], self.frame[1]])
    }

    fn unit(&self) -> u8 {
        self.frame[6]
    }

    /// Whether a frame may start here. Stray bytes can look like a header and swallow the reply, so it must
    /// also have our unit or one of our transaction numbers.
    fn may_start_frame(&self, bytes: &[u8]) -> bool {
        match *bytes {
            [high, low, _, _, _, _, unit, ..] => {
                let age = self.transaction().wrapping_sub(u16::from_be_bytes([high, low]));
                Adu::find(bytes).is_ok() && (age < RECENT || unit == self.unit())
            }
            _ => bytes.iter().skip(2).take(3).all(|&byte| byte == 0),
        }
    }

    #[cold]
    fn note_unfit(&mut self, adu: Adu<'_>) {
        let (ours, unit, theirs) = (self.transaction(), self.unit(), adu.transaction);
        if (1..RECENT).contains(&ours.wrapping_sub(theirs)) {
            self.skipped.note(format_args!("a reply to the earlier transaction {theirs}"));
        } else if theirs != ours {
            self.skipped.note_damage(format_args!("a reply with transaction {theirs} in place of {ours}"));
        } else if adu.unit != unit {
            self.skipped.note_damage(format_args!("a reply from unit {} in place of {unit}", adu.unit));
        } else {
            let is_short = self.request.reply_length().is_some_and(|length| adu.pdu.len() < length);
            let what = if is_short { "a short frame" } else { "a reply" };
            let shown = &adu.pdu[..adu.pdu.len().min(16)];
            self.skipped.note_damage(format_args!("{what} that does not fit the request: {shown:02x?}"));
        }
    }
}

/// Bytes that are no frame.
struct Stray<'a>(&'a [u8]);

impl fmt::Display for Stray<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            [0xFF, 0xFB..=0xFE, ..] => f.write_str("Telnet negotiation"),
            bytes => Quoted(bytes).fmt(f),
        }
    }
}

impl Inbox {
    pub fn new() -> Self {
        Self { bytes: [0; CAPACITY], length: 0, echoes: None }
    }

    /// Drops what came before the request.
    pub fn clear(&mut self, peer: SocketAddrV4, skipped: &mut Skipped) {
        if self.length > 0 {
            skipped.note(format_args!("{} before the request", Stray(&self.bytes[..self.length])));
            self.remove(self.length, "skipped", peer);
        }
    }

    /// Lets `receive` add bytes, and says whether it did.
    pub fn fill(&mut self, receive: impl FnOnce(&mut [u8]) -> io::Result<usize>) -> io::Result<bool> {
        let count = receive(&mut self.bytes[self.length..])?;
        self.length += count;
        Ok(count > 0)
    }

    fn remove(&mut self, count: usize, event: &str, peer: SocketAddrV4) {
        trace::frame(event, &peer, &self.bytes[..count], &[]);
        self.bytes.copy_within(count..self.length, 0);
        self.length -= count;
    }

    /// Takes all that is whole up to the reply, and returns what `read` makes of that.
    pub fn take_reply<T>(
        &mut self,
        awaited: &mut Awaited<'_>,
        peer: SocketAddrV4,
        read: &mut impl FnMut(Reply<'_>) -> T,
    ) -> Option<Result<T, Exception>> {
        loop {
            let waiting = &self.bytes[..self.length];
            let stray = (0..self.length).take_while(|&at| !awaited.may_start_frame(&waiting[at..])).count();
            if stray > 0 {
                // Any two bytes could be a transaction number, so the last two wait, but belong in the quotation.
                let shown = if self.length - stray <= 2 { waiting } else { &waiting[..stray] };
                awaited.skipped.note_damage(format_args!("{}, which is not Modbus TCP", Stray(shown)));
                self.remove(stray, "skipped", peer);
            }
            let adu = Adu::find(&self.bytes[..self.length]).ok()??;
            let length = adu.length();
            let is_copy = self.bytes[..length] == awaited.frame[..];
            let is_ours = (adu.transaction, adu.unit) == (awaited.transaction(), awaited.unit());
            let decoded = awaited.request.decode_reply(adu.pdu);
            let is_never_copied = decoded.is_err()
                || matches!(awaited.request, Request::Vendor { function: 1..=4 | 15 | 16, .. });
            let outcome = match decoded {
                _ if is_copy && (is_never_copied || (self.echoes == Some(true) && !awaited.echo_seen)) => {
                    (self.echoes, awaited.echo_seen) = (Some(true), true);
                    awaited.skipped.note(format_args!("an echo of the request"));
                    None
                }
                Ok(reply) if is_ours => Some(Ok(read(reply))),
                Err(ReplyError::Exception(exception)) if is_ours => Some(Err(exception)),
                _ => {
                    awaited.note_unfit(adu);
                    None
                }
            };
            self.remove(length, if outcome.is_some() { "received" } else { "skipped" }, peer);
            if outcome.is_some() {
                // A copy may have been either.
                self.echoes = if is_copy { self.echoes } else { Some(awaited.echo_seen) };
                return outcome;
            }
        }
    }

    /// Notes a frame that never became whole.
    pub fn note_rest(&self, skipped: &mut Skipped) {
        if self.length > 2 || (self.length > 0 && !skipped.is_damage()) {
            let shown = &self.bytes[..self.length.min(16)];
            skipped.note_damage(format_args!("a short frame of {} bytes: {shown:02x?}", self.length));
        }
    }
}
