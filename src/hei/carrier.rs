//! Moves whole frames over UDP or a serial line.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::{Duration, Instant};
use std::{fmt, io};

use super::PORT;
use super::frame::{self, HEADER, MAX_REPLY};
use crate::link::{Interface, LineSettings, SerialLink, UdpLink, Wait};
use crate::{Settings, trace};

/// How long a serial device server may take to accept a connection when a device is opened.
const CONNECT_TIME: Duration = Duration::from_secs(3);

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

    fn open_to(self, peer: SocketAddrV4, is_broadcast: bool) -> io::Result<UdpLink> {
        let mut link = self.bind(is_broadcast)?;
        if !is_broadcast {
            link.dedicate_to(peer);
        }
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
    /// A frame of this length is in the buffer.
    Frame(usize),
    /// Something was read, but it is no frame for us, or not all of one.
    Other,
}

pub(super) enum Carrier {
    Udp {
        link: Option<UdpLink>,
        local: Local,
        peer: SocketAddrV4,
        is_broadcast: bool,
    },
    /// `partial` holds the start of a frame that is still arriving.
    Serial {
        link: Box<SerialLink>,
        partial: Vec<u8>,
    },
}

impl Carrier {
    pub fn open(route: &Route, settings: &Settings) -> io::Result<Self> {
        Ok(match *route {
            Route::Udp { peer, .. } if peer.ip().is_unspecified() || peer.port() == 0 => {
                return Err(io::Error::new(io::ErrorKind::AddrNotAvailable, "the address or port is 0"));
            }
            Route::Udp { local, peer, is_broadcast } => {
                Self::Udp { link: Some(local.open_to(peer, is_broadcast)?), local, peer, is_broadcast }
            }
            Route::Serial { ref port, line } => {
                let link = SerialLink::open(port, line, settings, Instant::now() + CONNECT_TIME)?;
                Self::Serial { link: Box::new(link), partial: Vec::new() }
            }
        })
    }

    /// Gives the descriptor back. The next send takes a new one.
    pub fn release(&mut self) {
        match self {
            Self::Udp { link, .. } => *link = None,
            Self::Serial { link, .. } => link.close(),
        }
    }

    /// Returns when the frame will have left.
    pub fn send(&mut self, frame: &[u8], patience: Duration) -> io::Result<Instant> {
        let now = Instant::now();
        match self {
            Self::Udp { link, local, peer, is_broadcast } => {
                let open = match link {
                    Some(open) => open,
                    None => link.insert(local.open_to(*peer, *is_broadcast)?),
                };
                // This host's own address may have changed.
                open.send_to(frame, *peer, now + patience).map(|()| now).inspect_err(|_| *link = None)
            }
            Self::Serial { link, partial } => {
                partial.clear();
                link.discard_input(now + patience)?;
                link.send(frame, now + patience)
            }
        }
    }

    pub fn receive(&mut self, buffer: &mut ReceiveBuffer) -> io::Result<Arrival> {
        match self {
            Self::Udp { link: None, .. } => Ok(Arrival::Nothing),
            Self::Udp { link: Some(link), peer, is_broadcast, .. } => Ok(match link.try_receive(buffer)? {
                None => Arrival::Nothing,
                Some((length, sender)) if *is_broadcast || sender == *peer => Arrival::Frame(length),
                Some((length, sender)) => {
                    trace::frame("skipped", &sender, &buffer[..length], &[]);
                    Arrival::Other
                }
            }),
            Self::Serial { link, partial } => {
                // Never past the end of this frame, so that the next one stays in the port.
                let wanted = frame::stated_length(partial).unwrap_or(HEADER) - partial.len();
                match link.try_receive(&mut buffer[..wanted])? {
                    0 => return Ok(Arrival::Nothing),
                    length => partial.extend_from_slice(&buffer[..length]),
                }
                drop_noise(partial, link);
                let length = partial.len();
                if frame::stated_length(partial) != Some(length) {
                    return Ok(Arrival::Other);
                }
                buffer[..length].copy_from_slice(partial);
                partial.clear();
                Ok(Arrival::Frame(length))
            }
        }
    }

    /// If a frame has begun to arrive, how long all of it takes on the wire.
    pub fn unfinished_frame(&self) -> Option<Duration> {
        match self {
            Self::Serial { link, partial } if !partial.is_empty() => {
                Some(link.line().wire_time(frame::stated_length(partial).unwrap_or(HEADER)))
            }
            _ => None,
        }
    }

    pub fn ready(&self, until: Instant) -> Wait {
        match self {
            Self::Udp { link: Some(link), .. } => link.readable(until),
            Self::Udp { link: None, .. } => Wait::timer(until),
            Self::Serial { link, .. } => link.ready(until),
        }
    }

    pub fn block(&mut self, wait: Wait) {
        match self {
            Self::Udp { .. } => drop(wait.block()),
            Self::Serial { link, .. } => link.block(wait.until),
        }
    }
}

/// How many bytes come before what could be the start of a frame.
pub(super) fn noise_length(partial: &[u8]) -> usize {
    let is_noise = |start: &usize| {
        let rest = &partial[*start..];
        !frame::may_start_frame(rest) || frame::stated_length(rest).is_some_and(|length| length > MAX_REPLY)
    };
    (0..partial.len()).take_while(is_noise).count()
}

fn drop_noise(partial: &mut Vec<u8>, link: &SerialLink) {
    let noise = noise_length(partial);
    if noise > 0 {
        trace::frame("skipped", link, &partial[..noise], &[]);
        partial.drain(..noise);
    }
}
