//! Moves whole frames over UDP or a serial line.

mod serial;
mod udp;

use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;
use std::{fmt, io};

use self::serial::SerialCarrier;
#[cfg(any(test, fuzzing))]
pub(super) use self::serial::noise_length;
use self::udp::UdpCarrier;
use super::PORT;
use super::frame::MAX_REPLY;
use crate::Settings;
use crate::link::{Instant, Interface, LineSettings, Skipped, UdpLink, Wait};

/// One byte more than any reply, so that a longer one shows.
pub(super) type ReceiveBuffer = [u8; MAX_REPLY + 1];

/// Where our own end of a UDP route is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Local {
    Any,
    Address(SocketAddrV4),
    Interface(Interface),
}

impl Local {
    pub(super) fn bind(self, may_broadcast: bool) -> io::Result<UdpLink> {
        let link = match self {
            Self::Any => UdpLink::bind_any(),
            Self::Address(address) => UdpLink::bind(address),
            Self::Interface(interface) => interface.bind(),
        }?;
        link.socket().set_broadcast(may_broadcast)?;
        Ok(link)
    }
}

/// Where frames go, after the address map.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Route {
    /// Replies to a broadcast are taken from any sender; others only from the peer.
    Udp {
        local: Local,
        peer: SocketAddrV4,
        is_broadcast: bool,
    },
    Serial {
        port: String,
        line: LineSettings,
    },
}

impl Route {
    pub fn unicast(address: SocketAddrV4, source: Option<SocketAddrV4>, settings: &Settings) -> Self {
        let local = source.map_or(Local::Any, Local::Address);
        Self::Udp { local, peer: settings.map.socket(address), is_broadcast: false }
    }

    /// `found_on` is where discovery saw the module. Sending on every interface instead could reach it
    /// twice, and it would obey twice.
    pub fn broadcast(source: Option<SocketAddrV4>, found_on: Option<Interface>, settings: &Settings) -> Self {
        let mapped = settings.map.broadcast(PORT);
        let found_on = found_on.filter(|_| mapped.is_none()).map(Local::Interface);
        Self::Udp {
            local: source.map(Local::Address).or(found_on).unwrap_or(Local::Any),
            peer: mapped.unwrap_or(SocketAddrV4::new(Ipv4Addr::BROADCAST, PORT)),
            is_broadcast: true,
        }
    }

    pub(super) fn open(&self, settings: &Settings) -> io::Result<Carrier> {
        Ok(match *self {
            Self::Udp { local, peer, is_broadcast } => {
                Carrier::Udp(UdpCarrier::open(local, peer, is_broadcast)?)
            }
            Self::Serial { ref port, line } => {
                Carrier::Serial(SerialCarrier::open(port, line, settings)?.into())
            }
        })
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Udp { peer, .. } => peer.fmt(f),
            Self::Serial { port, .. } => f.write_str(port),
        }
    }
}

/// What one look at the link found.
pub(super) enum Arrival {
    Nothing,
    /// It is in the buffer. `is_damaged` if the port said so, and it has no CRC.
    Frame {
        length: usize,
        is_damaged: bool,
    },
    /// Something was read, but it is no frame for us, or not all of one.
    Other,
}

pub(super) enum Carrier {
    Udp(UdpCarrier),
    Serial(Box<SerialCarrier>),
}

/// Calls the method of the same name.
macro_rules! either {
    ($carrier:ident.$($call:tt)*) => {
        match $carrier {
            Carrier::Udp(udp) => udp.$($call)*,
            Carrier::Serial(serial) => serial.$($call)*,
        }
    };
}

impl Carrier {
    /// Gives the descriptor back. The next send takes a new one.
    pub fn release(&mut self) {
        either!(self.release());
    }

    /// Says what to wait for, until a request may be sent.
    pub fn poll_clear(&mut self, patience: Duration) -> io::Result<Option<Wait>> {
        if let Self::Serial(serial) = self { serial.poll_clear(patience) } else { Ok(None) }
    }

    /// Returns when the frame will have left.
    pub fn send(&mut self, frame: &[u8], patience: Duration) -> io::Result<Instant> {
        either!(self.send(frame, patience))
    }

    pub fn receive(&mut self, buffer: &mut ReceiveBuffer) -> io::Result<Arrival> {
        either!(self.receive(buffer))
    }

    /// If a frame has begun to arrive, how long all of it takes on the wire.
    pub fn unfinished_frame(&self) -> Option<Duration> {
        if let Self::Serial(serial) = self { serial.unfinished_frame() } else { None }
    }

    /// Ends a call that got no reply, and notes what came in its place.
    #[cold]
    pub fn give_up(&mut self, skipped: &mut Skipped) {
        either!(self.give_up(skipped));
    }

    #[inline]
    pub fn ready(&self, until: Instant) -> Wait {
        either!(self.ready(until))
    }

    /// Blocks now, or in the next [`Self::receive`].
    pub fn block(&mut self, wait: Wait) {
        match self {
            Self::Udp(udp) if !wait.is_timer() => udp.waits_until = Some(wait.until),
            _ => drop(wait.block()),
        }
    }
}
