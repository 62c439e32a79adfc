//! A non-blocking IPv4 UDP socket.

use std::io;
use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4, UdpSocket};
use std::time::Instant;

use super::fork::Opener;
use super::wait::Wait;
use super::{is_not_ready, os};

/// Bounds a drain, so that a flood cannot hold a call for ever.
const MAX_DISCARDED: usize = 65_536;

#[derive(Debug)]
pub(crate) struct UdpLink {
    socket: UdpSocket,
    /// As it was asked for, so the port may be 0.
    #[cfg_attr(windows, expect(dead_code, reason = "Windows does not fork"))]
    local: SocketAddrV4,
    opener: Opener,
    /// The peer that the socket is connected to.
    only_peer: Option<SocketAddrV4>,
}

impl UdpLink {
    /// Binds without `SO_REUSEADDR`, so no other process can take our replies. Children do not inherit it.
    pub fn bind(local: SocketAddrV4) -> io::Result<Self> {
        let socket = os::bind_udp(local)?;
        socket.set_nonblocking(true)?;
        Ok(Self { socket, local, opener: Opener::this_process(), only_peer: None })
    }

    /// Binds any free port on every interface.
    pub fn bind_any() -> io::Result<Self> {
        Self::bind(SocketAddrV4::new(Ipv4Addr::UNSPECIFIED, 0))
    }

    /// Says that all traffic is with `peer`, which spares Linux a route look-up for each datagram.
    /// It also fixes the source address, so after a failed send take a new link.
    pub fn dedicate_to(&mut self, peer: SocketAddrV4) {
        self.only_peer = (cfg!(unix) && self.socket.connect(peer).is_ok()).then_some(peer);
    }

    /// For options and the local address.
    pub fn socket(&self) -> &UdpSocket {
        &self.socket
    }

    /// Sends one datagram, waiting until `deadline` at most for room in the send buffer.
    pub fn send_to(&self, datagram: &[u8], peer: SocketAddrV4, deadline: Instant) -> io::Result<()> {
        self.make_own()?;
        loop {
            let sent = match self.only_peer {
                // The error may be an earlier datagram's, in which case this one has not left.
                Some(only) if only == peer => self.socket.send(datagram).or_else(|error| {
                    if os::is_datagram_noise(&error) { self.socket.send(datagram) } else { Err(error) }
                }),
                _ => self.socket.send_to(datagram, peer),
            };
            match sent {
                Err(error) if is_not_ready(&error) && Instant::now() < deadline => {
                    Wait::writable(&self.socket, deadline).block();
                }
                result => return result.map(drop),
            }
        }
    }

    /// Takes one waiting datagram. ICMP errors count as silence.
    ///
    /// A datagram longer than `buffer` is cut on Unix and dropped on Windows, so make the buffer longer
    /// than any valid reply.
    pub fn try_receive(&self, buffer: &mut [u8]) -> io::Result<Option<(usize, SocketAddrV4)>> {
        self.make_own()?;
        for _ in 0..MAX_DISCARDED {
            match self.socket.recv_from(buffer) {
                Ok((length, SocketAddr::V4(sender))) => return Ok(Some((length, sender))),
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => break,
                Err(error) if !is_not_ready(&error) && !os::is_datagram_noise(&error) => return Err(error),
                _ => {}
            }
        }
        Ok(None)
    }

    /// Hands every waiting datagram to `take`.
    pub fn drain(&self, buffer: &mut [u8], mut take: impl FnMut(&[u8], SocketAddrV4)) -> io::Result<()> {
        for _ in 0..MAX_DISCARDED {
            let Some((length, sender)) = self.try_receive(buffer)? else { return Ok(()) };
            take(&buffer[..length], sender);
        }
        Err(io::Error::other("stray datagrams are flooding the port"))
    }

    pub fn readable(&self, until: Instant) -> Wait {
        Wait::readable(&self.socket, until)
    }

    #[inline]
    fn make_own(&self) -> io::Result<()> {
        if self.opener.is_ancestor() { self.bind_again() } else { Ok(()) }
    }

    /// Swaps an inherited socket for a new one like it. A fixed port is refused until all other processes
    /// have let it go.
    #[cfg(unix)]
    #[cold]
    fn bind_again(&self) -> io::Result<()> {
        use socket2::{Domain, SockRef, Socket, Type};

        // Threads may share a link.
        static ONE_AT_A_TIME: parking_lot::Mutex<()> = parking_lot::Mutex::new(());
        let _turn = ONE_AT_A_TIME.lock();
        if !self.opener.is_ancestor() {
            return Ok(());
        }
        let (old, new) = (SockRef::from(&self.socket), Socket::new(Domain::IPV4, Type::DGRAM, None)?);
        new.set_nonblocking(true)?;
        new.set_broadcast(old.broadcast()?)?;
        // Linux reports twice the size that it was given.
        new.set_recv_buffer_size(old.recv_buffer_size()? / 2)?;
        #[cfg(target_os = "linux")]
        if let adapter @ Some(_) = old.device_index_v4().unwrap_or(None) {
            new.bind_device_by_index_v4(adapter)?;
        }
        os::replace_socket(&self.socket, &new)?;
        new.bind(&self.local.into()).map_err(|error| {
            let cause = format!("cannot take over port {} after a fork: {error}", self.local.port());
            io::Error::new(error.kind(), cause)
        })?;
        self.only_peer.map_or(Ok(()), |peer| self.socket.connect(peer))?;
        self.opener.become_this_process();
        Ok(())
    }

    #[cfg(windows)]
    fn bind_again(&self) -> io::Result<()> {
        unreachable!("Windows does not fork")
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn the_icmp_error_of_one_datagram_neither_fails_nor_loses_the_next() {
        let deadline = Instant::now() + Duration::from_secs(30);
        let absent = UdpSocket::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        let peer = absent.to_string().parse().unwrap();
        let mut link = UdpLink::bind_any().unwrap();
        link.dedicate_to(peer);
        link.send_to(b"lost", peer, deadline).unwrap();
        assert_eq!(link.try_receive(&mut [0; 8]).unwrap(), None);
        link.send_to(b"lost", peer, deadline).unwrap();

        let back = UdpSocket::bind(absent).unwrap();
        link.send_to(b"hello", peer, deadline).unwrap();
        assert_eq!(back.recv(&mut [0; 8]).unwrap(), 5);
    }
}
