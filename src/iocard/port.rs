//! The card's data port, over TCP or UDP.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Instant;

use super::Transport;
use crate::link::{TcpLink, UdpLink, Wait};
use crate::trace;

pub(super) enum Port {
    Tcp(TcpLink),
    Udp { link: UdpLink, peer: SocketAddrV4, fixed: bool },
}

impl Port {
    /// Sends nothing.
    pub fn new(peer: SocketAddrV4, transport: Transport) -> io::Result<Self> {
        Ok(match transport {
            Transport::Tcp => Self::Tcp(TcpLink::new(peer)),
            Transport::Udp { local_port } => {
                let link = UdpLink::bind(SocketAddrV4::new(Ipv4Addr::UNSPECIFIED, local_port))?;
                Self::Udp { link, peer, fixed: local_port != 0 }
            }
        })
    }

    pub fn peer(&self) -> SocketAddrV4 {
        match self {
            Self::Tcp(link) => link.peer(),
            Self::Udp { peer, .. } => *peer,
        }
    }

    pub fn is_udp(&self) -> bool {
        matches!(self, Self::Udp { .. })
    }

    pub fn is_connected(&self) -> bool {
        !matches!(self, Self::Tcp(link) if !link.is_connected())
    }

    pub fn try_connect(&mut self) -> io::Result<bool> {
        if let Self::Tcp(link) = self { link.try_connect() } else { Ok(true) }
    }

    /// Drops a connection. With `discard_unsent`, a command that is still queued never arrives.
    pub fn disconnect(&mut self, discard_unsent: bool) {
        match self {
            Self::Tcp(link) if discard_unsent => link.abort(),
            Self::Tcp(link) => link.disconnect(),
            Self::Udp { .. } => {}
        }
    }

    /// Makes sure that the network cannot deliver a copy of an earlier reply, or returns false.
    pub fn shut_out_copies(&mut self) -> io::Result<bool> {
        match self {
            Self::Tcp(_) => {}
            Self::Udp { fixed: true, .. } => return Ok(false),
            // The bridge answers the latest sender, so copies go to a port that is now closed.
            Self::Udp { link, .. } => *link = UdpLink::bind_any()?,
        }
        Ok(true)
    }

    pub fn send(&mut self, line: &str, deadline: Instant) -> io::Result<()> {
        trace::frame("sent", &self.peer(), line.as_bytes(), &[]);
        match self {
            Self::Tcp(link) => link.send(line.as_bytes(), deadline),
            Self::Udp { link, peer, .. } => link.send_to(line.as_bytes(), *peer, deadline),
        }
    }

    /// 0 means that nothing has come from the card.
    pub fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = match self {
            Self::Tcp(link) => link.try_receive(buffer)?,
            Self::Udp { link, peer, .. } => match link.try_receive(buffer)? {
                Some((length, sender)) if sender == *peer => length,
                Some((length, stranger)) => {
                    trace::frame("skipped", &stranger, &buffer[..length], &[]);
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
