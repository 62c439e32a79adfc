//! The card's data port, over TCP or UDP.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};

use crate::link::{Destination, Instant, Skipped, TcpLink, UdpLink, Wait};
use crate::{Settings, trace};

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
    Tcp(Box<TcpLink>),
    Udp { link: UdpLink, destination: Destination, fixed: bool },
}

impl DataLink {
    /// Sends nothing.
    pub fn new(destination: Destination, transport: Transport, settings: &Settings) -> io::Result<Self> {
        Ok(match transport {
            Transport::Tcp => Self::Tcp(Box::new(TcpLink::to(destination, settings))),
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
