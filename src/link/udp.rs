//! An IPv4 UDP socket that blocks only when it is told for how long.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4, UdpSocket};
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use super::fork::Opener;
use super::wait::Wait;
use super::{Instant, is_not_ready, os, rare};

/// Bounds a drain, so that a flood cannot hold a call for ever.
const MAX_DISCARDED: usize = 65_536;
/// Linux rounds a read timeout up, by an eighth or to a tick of 10 ms. So it serves for half of a wait at
/// most, and not for a short one.
const SHORTEST_READ_TIMEOUT_MS: u32 = 16;

#[derive(Debug)]
pub(crate) struct UdpLink {
    socket: UdpSocket,
    /// As it was asked for, so the port may be 0.
    #[cfg_attr(windows, expect(dead_code, reason = "Windows does not fork"))]
    local: SocketAddrV4,
    opener: Opener,
    /// The peer that the socket is connected to.
    only_peer: Option<SocketAddrV4>,
    /// What the socket was last told. 0 if nothing.
    read_timeout_ms: AtomicU32,
}

impl UdpLink {
    /// Binds without `SO_REUSEADDR`, so no other process can take our replies. Children do not inherit it.
    pub fn bind(local: SocketAddrV4) -> io::Result<Self> {
        let (socket, opener) = (os::bind_udp(local)?, Opener::this_process());
        Ok(Self { socket, local, opener, only_peer: None, read_timeout_ms: AtomicU32::new(0) })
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
        let peer = Some(peer).filter(|_| self.only_peer != Some(peer));
        // On a connected socket the error may be an earlier datagram's, in which case this one has not left.
        let mut may_be_stale = peer.is_none();
        loop {
            match os::send_datagram(&self.socket, datagram, peer) {
                Err(error) if os::is_datagram_noise(&error) && std::mem::take(&mut may_be_stale) => {}
                Err(error) if is_not_ready(&error) && Instant::now() < deadline => {
                    Wait::writable(&self.socket, deadline).block();
                }
                result => return result,
            }
        }
    }

    /// Takes one waiting datagram. ICMP errors count as silence.
    ///
    /// A datagram longer than `buffer` is cut on Unix and dropped on Windows, so make the buffer longer
    /// than any valid reply.
    pub fn try_receive(&self, buffer: &mut [u8]) -> io::Result<Option<(usize, SocketAddrV4)>> {
        self.receive(buffer, Duration::ZERO)
    }

    /// As [`Self::try_receive`], after waiting up to `patience` for a datagram. It may give up early. One
    /// thread at a time may wait so.
    pub fn receive(
        &self,
        buffer: &mut [u8],
        patience: Duration,
    ) -> io::Result<Option<(usize, SocketAddrV4)>> {
        self.make_own()?;
        let mut may_block = !patience.is_zero() && self.prepare_to_receive(patience);
        for _ in 0..MAX_DISCARDED {
            match os::receive_datagram(&self.socket, buffer, std::mem::take(&mut may_block)) {
                Err(error) if is_not_ready(&error) || os::is_datagram_noise(&error) => {}
                result => return result,
            }
        }
        Ok(None)
    }

    /// Leaves the wait to the receive and says so, or else waits here.
    fn prepare_to_receive(&self, patience: Duration) -> bool {
        let half = u32::try_from(patience.as_millis() / 2).unwrap_or(u32::MAX);
        let current = self.read_timeout_ms.load(Ordering::Relaxed);
        let has_timeout = (half / 4 + 1..=half).contains(&current) || self.set_read_timeout(half);
        if !has_timeout {
            self.readable(Instant::now() + patience).block();
        }
        has_timeout
    }

    #[cold]
    fn set_read_timeout(&self, most_ms: u32) -> bool {
        // With room below the limit, so that steady polling need not set it again.
        let wanted = most_ms - most_ms / 4;
        let is_set = cfg!(unix)
            && wanted >= SHORTEST_READ_TIMEOUT_MS
            && self.socket.set_read_timeout(Some(Duration::from_millis(wanted.into()))).is_ok();
        if is_set {
            self.read_timeout_ms.store(wanted, Ordering::Relaxed);
        }
        is_set
    }

    /// Hands every waiting datagram to `take`.
    pub fn drain(&self, buffer: &mut [u8], mut take: impl FnMut(&[u8], SocketAddrV4)) -> io::Result<()> {
        for _ in 0..MAX_DISCARDED {
            let Some((length, sender)) = self.try_receive(buffer)? else { return Ok(()) };
            rare();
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
        self.read_timeout_ms.store(0, Ordering::Relaxed);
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

    #[test]
    #[cfg(unix)]
    fn a_receive_blocks_only_under_a_timeout_well_inside_its_own_patience() {
        let link = UdpLink::bind(SocketAddrV4::new(Ipv4Addr::LOCALHOST, 0)).unwrap();
        // It stays queued, so that no wait takes any time.
        link.socket.send_to(b"x", link.socket.local_addr().unwrap()).unwrap();
        for (milliseconds, blocks) in [(60_000, true), (500, true), (499, true), (15, false), (9000, true)] {
            let patience = Duration::from_millis(milliseconds);
            assert_eq!(link.prepare_to_receive(patience), blocks, "{milliseconds}");
            let timeout = link.socket.read_timeout().unwrap().unwrap();
            assert!(
                !blocks || (patience / 8..=patience / 2).contains(&timeout),
                "{milliseconds}: {timeout:?}"
            );
        }
    }
}
