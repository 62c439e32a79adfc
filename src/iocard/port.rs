//! Finding a card, and its data port over TCP or UDP.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::{Duration, Instant};

use super::Error;
use crate::link::{self, Destination, Skipped, TcpLink, UdpLink, Wait};
use crate::{ErrorKind, Settings, trace};

const MAX_TIMEOUT: Duration = Duration::from_millis(u32::MAX as u64);

/// How the bridge is set to carry commands. It serves one of the two at a time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transport {
    /// The bridge is a TCP server for one client.
    #[default]
    Tcp,
    /// The bridge is in UDP mode.
    Udp {
        /// The remote port that is set in the bridge, or 0 if it answers whoever asked last.
        local_port: u16,
    },
}

pub(super) enum DataLink {
    Tcp(TcpLink),
    Udp { link: UdpLink, destination: Destination, fixed: bool },
}

impl DataLink {
    /// Sends nothing.
    pub fn new(destination: Destination, transport: Transport, settings: &Settings) -> io::Result<Self> {
        Ok(match transport {
            Transport::Tcp => Self::Tcp(TcpLink::to(destination, settings)),
            Transport::Udp { local_port } => {
                let link = UdpLink::bind(SocketAddrV4::new(Ipv4Addr::UNSPECIFIED, local_port))?;
                Self::Udp { link, destination, fixed: local_port != 0 }
            }
        })
    }

    pub fn peer(&self) -> SocketAddrV4 {
        match self {
            Self::Tcp(link) => link.peer(),
            Self::Udp { destination, .. } => destination.address(),
        }
    }

    pub fn is_udp(&self) -> bool {
        matches!(self, Self::Udp { .. })
    }

    pub fn is_connected(&self) -> bool {
        !matches!(self, Self::Tcp(link) if !link.is_connected())
    }

    /// See [`TcpLink::poll_connect`].
    pub fn poll_connect(&mut self, deadline: &mut Instant) -> io::Result<bool> {
        if let Self::Tcp(link) = self { link.poll_connect(deadline) } else { Ok(true) }
    }

    pub fn note_answer(&mut self) {
        if let Self::Tcp(link) = self {
            link.note_answer();
        }
    }

    /// After a failure. A command that is still queued never arrives, and the host is looked up again.
    pub fn give_up(&mut self) {
        match self {
            Self::Tcp(link) => link.abort(),
            Self::Udp { destination, .. } => destination.doubt(),
        }
    }

    /// Makes sure that the network cannot deliver a copy of an earlier reply, or returns false.
    pub fn shut_out_copies(&mut self) -> io::Result<bool> {
        let Self::Udp { link, destination, fixed } = self else { return Ok(true) };
        let has_moved = destination.refresh()?;
        if !*fixed {
            // The bridge answers the latest sender, so copies go to a port that is now closed.
            *link = UdpLink::bind_any()?;
        }
        Ok(!*fixed && !has_moved)
    }

    pub fn send(&mut self, line: &str, deadline: Instant) -> io::Result<()> {
        trace::frame("sent", &self.peer(), line.as_bytes(), &[]);
        match self {
            Self::Tcp(link) => link.send(line.as_bytes(), deadline),
            Self::Udp { link, destination, .. } => {
                link.send_to(line.as_bytes(), destination.address(), deadline)
            }
        }
    }

    /// 0 means that nothing has come from the card.
    pub fn try_receive(&mut self, buffer: &mut [u8], skipped: &mut Skipped) -> io::Result<usize> {
        let length = match self {
            Self::Tcp(link) => link.try_receive(buffer)?,
            Self::Udp { link, destination, .. } => match link.try_receive(buffer)? {
                Some((length, sender)) if sender == destination.address() => length,
                Some((length, stranger)) => {
                    trace::frame("skipped", &stranger, &buffer[..length], &[]);
                    skipped.note(format_args!("a datagram from another sender, {stranger}"));
                    0
                }
                None => 0,
            },
        };
        if length > 0 {
            trace::frame("received", &self.peer(), &buffer[..length], &[]);
        }
        Ok(length)
    }

    pub fn ready(&self, until: Instant) -> Wait {
        match self {
            Self::Tcp(link) => link.ready(until),
            Self::Udp { link, .. } => link.readable(until),
        }
    }
}

pub(super) fn check_port_and_timeout(name: &str, port: u16, timeout: Duration) -> Result<(), Error> {
    let cause = match port {
        0 => "the port must not be 0",
        _ if timeout.is_zero() || timeout > MAX_TIMEOUT => {
            "the timeout must be more than zero and at most 49 days"
        }
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::Argument, name, cause))
}

/// Checks the arguments of an open, and finds the one device.
pub(super) fn locate(
    name: &str,
    host: &str,
    port: u16,
    timeout: Duration,
    settings: &Settings,
) -> Result<Destination, Error> {
    check_port_and_timeout(name, port, timeout)?;
    let bad = |cause| Err(Error::new(ErrorKind::Argument, name, cause));
    if host.is_empty() || host.contains([':', '/', ' ']) {
        return bad("the host must be a name or an IPv4 address, without a port");
    }
    link::check_host(host).map_err(|error| Error::new(ErrorKind::Argument, name, error))?;
    let destination = Destination::look_up(host, port, settings)
        .map_err(|error| Error::new(ErrorKind::Link, name, format_args!("cannot find the host: {error}")))?;
    let address = destination.named();
    if address.ip().is_unspecified() || address.ip().is_broadcast() || address.ip().is_multicast() {
        return bad("that is not the address of one device");
    }
    Ok(destination)
}
