//! Frames as UDP datagrams.

use std::io;
use std::net::SocketAddrV4;
use std::time::Duration;

use super::{Arrival, Local, ReceiveBuffer};
use crate::hei::frame::{self, HEADER};
use crate::link::{Destination, Instant, Skipped, UdpLink, Wait};
use crate::trace;

/// A socket that is connected to its peer is faster, but hides who else answers. So it is connected only
/// after this many replies, until a call fails.
const REPLIES_BEFORE_CONNECTING: u8 = 64;

pub(in crate::hei) struct UdpCarrier {
    link: Option<UdpLink>,
    local: Local,
    pub peer: Destination,
    is_broadcast: bool,
    replies: u8,
    /// The header of the latest request.
    sent: [u8; HEADER],
    strays: Strays,
    /// The next receive may wait until then.
    pub waits_until: Option<Instant>,
}

/// What has come since the latest reply. Not yet as text, since strays are routine in parallel mode.
#[derive(Default)]
struct Strays {
    other_sender: Option<SocketAddrV4>,
    echo: bool,
    other_sequence: Option<u16>,
    malformed_length: Option<usize>,
}

impl UdpCarrier {
    pub fn open(local: Local, peer: SocketAddrV4, is_broadcast: bool) -> io::Result<Self> {
        if peer.ip().is_unspecified() || peer.port() == 0 {
            return Err(io::Error::new(io::ErrorKind::AddrNotAvailable, "the address or port is 0"));
        }
        let (link, peer) = (Some(local.bind(is_broadcast)?), peer.into());
        let (sent, strays) = ([0; HEADER], Strays::default());
        Ok(Self { link, local, peer, is_broadcast, replies: 0, sent, strays, waits_until: None })
    }

    pub fn release(&mut self) {
        (self.link, self.replies) = (None, 0);
    }

    pub fn give_up(&mut self, skipped: &mut Skipped) {
        self.peer.doubt();
        if std::mem::take(&mut self.replies) > REPLIES_BEFORE_CONNECTING {
            self.release();
        }
        let Strays { other_sender, echo, other_sequence, malformed_length } =
            std::mem::take(&mut self.strays);
        match malformed_length {
            Some(length @ ..HEADER) => skipped.note_damage(format_args!("a short frame of {length} bytes")),
            Some(length) => skipped.note_damage(format_args!("{length} bytes that do not start with HAP")),
            None => {}
        }
        if let Some(sender) = other_sender {
            skipped.note(format_args!("a datagram from another sender, {sender}"));
        }
        if let Some(sequence) = other_sequence {
            skipped.note(format_args!("a reply with another request's sequence number, {sequence}"));
        }
        if echo {
            skipped.note(format_args!("an echo of the request"));
        }
    }

    pub fn send(&mut self, frame: &[u8], patience: Duration) -> io::Result<Instant> {
        if self.peer.refresh()? {
            self.release();
        }
        let link = match &mut self.link {
            Some(link) => link,
            None => self.link.insert(self.local.bind(self.is_broadcast)?),
        };
        if self.replies == REPLIES_BEFORE_CONNECTING {
            link.dedicate_to(self.peer.address());
            self.replies += 1;
        }
        self.sent = frame.first_chunk().copied().unwrap_or_default();
        let now = Instant::now();
        link.send_to(frame, self.peer.address(), now + patience).map(|()| now).inspect_err(|_| {
            // This host's own address may have changed, or the peer's.
            self.release();
            self.peer.doubt();
        })
    }

    pub fn receive(&mut self, buffer: &mut ReceiveBuffer) -> io::Result<Arrival> {
        let patience = self.waits_until.take().map_or(Duration::ZERO, |until| until - Instant::now());
        let Some(link) = &self.link else { return Ok(Arrival::Nothing) };
        let Some((length, sender)) = link.receive(buffer, patience)? else { return Ok(Arrival::Nothing) };
        let datagram = &buffer[..length];
        if !self.is_broadcast && sender != self.peer.address() {
            trace::frame("skipped", &sender, datagram, &[]);
            self.strays.other_sender = Some(sender);
            return Ok(Arrival::Other);
        }
        match frame::sequence(datagram) {
            None => self.strays.malformed_length = Some(length),
            Some(_) if datagram.starts_with(&self.sent) => self.strays.echo = true,
            sequence if sequence != frame::sequence(&self.sent) => self.strays.other_sequence = sequence,
            Some(_) => {
                self.strays = Strays::default();
                self.replies += u8::from(self.replies < REPLIES_BEFORE_CONNECTING && !self.is_broadcast);
            }
        }
        Ok(Arrival::Frame { length, is_damaged: false })
    }

    pub fn ready(&self, until: Instant) -> Wait {
        self.link.as_ref().map_or(Wait::timer(until), |link| link.readable(until))
    }
}
