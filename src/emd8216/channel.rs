//! The host's end of an exchange: a fixed port that the program chose, or any port.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use parking_lot::Mutex;

use super::codec::Reply;
use super::codec::expected::{Expected, RECEIVE_BUFFER, trace_datagram};
use super::host_port::{HostPort, Mailbox};
use crate::link::{Instant, Lease, Registry, Skipped, UdpLink};

/// A pooled socket rests for this many exchanges, so the source port acts as a sequence number.
const RESTING_SOCKETS: usize = 16;

static CHANNELS: Registry<u16, Channel> = Registry::new();

pub(super) enum Channel {
    Fixed(HostPort),
    /// Each exchange borrows the socket that has rested longest. A socket whose request went unanswered
    /// is closed, so a late reply finds nobody.
    Pool(Mutex<VecDeque<PooledSocket>>),
}

pub(super) struct PooledSocket {
    link: UdpLink,
    /// The port that it was first given, which serves as its name.
    name: u16,
}

impl PooledSocket {
    #[cold]
    fn bind() -> io::Result<Self> {
        let link = UdpLink::bind_any()?;
        Ok(Self { name: link.socket().local_addr()?.port(), link })
    }
}

impl Channel {
    /// Port 0 means any.
    pub fn open(port: u16) -> io::Result<Lease<u16, Self>> {
        CHANNELS.lease(port, || match port {
            0 => Ok(Self::Pool(Mutex::new(VecDeque::from([PooledSocket::bind()?])))),
            _ => HostPort::bind(port).map(Self::Fixed),
        })
    }

    /// Whether a late reply to one request can arrive where the next one listens.
    pub fn keeps_its_port(&self) -> bool {
        matches!(self, Self::Fixed(_))
    }

    /// Starts listening for a reply. Whatever has arrived so far is discarded.
    ///
    /// `last_socket` names the pooled socket that this module last answered. It is passed over, because a
    /// copy of that answer may be on its way however many other modules have been asked since.
    pub fn listen(
        &self,
        expected: Expected,
        last_socket: &mut u16,
        deadline: Instant,
    ) -> io::Result<Listener<'_>> {
        match self {
            Self::Fixed(port) => port.expect(expected, deadline).map(Listener::Shared),
            Self::Pool(pool) => {
                let rested =
                    Some(pool.lock()).filter(|pool| pool.len() >= RESTING_SOCKETS).and_then(|mut pool| {
                        let position = usize::from(pool[0].name == *last_socket);
                        pool.remove(position)
                    });
                let socket = match rested {
                    Some(socket) => socket,
                    // Out of descriptors, a shorter rest is better than no call.
                    None => PooledSocket::bind().or_else(|error| pool.lock().pop_front().ok_or(error))?,
                };
                *last_socket = socket.name;
                socket.link.drain(&mut [0; RECEIVE_BUFFER], |datagram, sender| {
                    trace_datagram("skipped", sender, datagram)
                })?;
                Ok(Listener::Borrowed { socket: Some(socket), pool, expected })
            }
        }
    }
}

pub(super) enum Listener<'a> {
    Shared(Mailbox<'a>),
    Borrowed { socket: Option<PooledSocket>, pool: &'a Mutex<VecDeque<PooledSocket>>, expected: Expected },
}

impl Listener<'_> {
    pub fn link(&self) -> &UdpLink {
        match self {
            Self::Shared(mailbox) => mailbox.link(),
            Self::Borrowed { socket, .. } => &socket.as_ref().expect("it has not been released").link,
        }
    }

    /// Waits up to `patience`, and may give up early.
    pub fn take(&self, patience: Duration, skipped: &mut Skipped) -> io::Result<Option<Reply>> {
        match self {
            Self::Shared(mailbox) => mailbox.take(patience, skipped),
            Self::Borrowed { expected, .. } => {
                let mut buffer = [0; RECEIVE_BUFFER];
                let Some((length, sender)) = self.link().receive(&mut buffer, patience)? else {
                    return Ok(None);
                };
                let reply = expected.accept(&buffer[..length], sender);
                trace_datagram(
                    if reply.is_some() { "received" } else { "skipped" },
                    sender,
                    &buffer[..length],
                );
                if reply.is_none() {
                    expected.explain(&buffer[..length], sender, skipped);
                }
                Ok(reply)
            }
        }
    }

    /// Ends an exchange in which every datagram was answered.
    #[inline(always)]
    pub fn release(&mut self) {
        if let Self::Borrowed { socket, pool, .. } = self
            && let Some(socket) = socket.take()
        {
            pool.lock().push_back(socket);
        }
    }
}
