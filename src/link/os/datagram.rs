//! UDP on Linux. The socket is a blocking one, and each call says whether it may block: a receive that
//! waits costs less than a poll and a receive.

use std::io;
use std::net::{SocketAddrV4, UdpSocket};
use std::os::fd::AsRawFd;

const ADDRESS_SIZE: libc::socklen_t = size_of::<libc::sockaddr_in>() as _;

/// Without `SO_REUSEADDR`, no other program can bind the port and take the replies.
pub(crate) fn bind_udp(local: SocketAddrV4) -> io::Result<UdpSocket> {
    UdpSocket::bind(local)
}

fn c_address(address: SocketAddrV4) -> libc::sockaddr_in {
    libc::sockaddr_in {
        sin_family: libc::AF_INET as _,
        sin_port: address.port().to_be(),
        sin_addr: libc::in_addr { s_addr: address.ip().to_bits().to_be() },
        sin_zero: [0; 8],
    }
}

/// Never blocks. Without `peer` it goes to the one that the socket is connected to.
#[inline]
pub(crate) fn send_datagram(socket: &UdpSocket, bytes: &[u8], peer: Option<SocketAddrV4>) -> io::Result<()> {
    let peer = peer.map(c_address);
    let (to, size) = peer.as_ref().map_or((std::ptr::null(), 0), |peer| (&raw const *peer, ADDRESS_SIZE));
    // SAFETY: the pointers and lengths are those of `bytes`, and of `peer` or of nothing.
    let sent = unsafe {
        libc::sendto(
            socket.as_raw_fd(),
            bytes.as_ptr().cast(),
            bytes.len(),
            libc::MSG_DONTWAIT,
            to.cast(),
            size,
        )
    };
    if sent < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// With `may_block` it waits for the socket's read timeout at most, and a signal ends the wait.
#[inline]
pub(crate) fn receive_datagram(
    socket: &UdpSocket,
    buffer: &mut [u8],
    may_block: bool,
) -> io::Result<Option<(usize, SocketAddrV4)>> {
    let (mut sender, mut size) = (c_address(SocketAddrV4::new(0.into(), 0)), ADDRESS_SIZE);
    let flags = if may_block { 0 } else { libc::MSG_DONTWAIT };
    // SAFETY: the pointers and lengths are those of `buffer` and `sender`.
    let length = unsafe {
        let from = (&raw mut sender).cast();
        libc::recvfrom(socket.as_raw_fd(), buffer.as_mut_ptr().cast(), buffer.len(), flags, from, &mut size)
    };
    let sender =
        SocketAddrV4::new(u32::from_be(sender.sin_addr.s_addr).into(), u16::from_be(sender.sin_port));
    match super::count_or_errno(length) {
        Ok(length) => Ok(Some((length, sender))),
        Err(libc::EAGAIN) => Ok(None),
        Err(code) => Err(io::Error::from_raw_os_error(code)),
    }
}

/// An ICMP error, which a connected socket reports once, from whichever call comes next.
pub(crate) fn is_datagram_noise(error: &io::Error) -> bool {
    use libc::{ECONNREFUSED, EHOSTDOWN, EHOSTUNREACH, EMSGSIZE, ENETUNREACH, ENONET, ENOPROTOOPT, EPROTO};
    let codes = [ECONNREFUSED, EHOSTDOWN, EHOSTUNREACH, EMSGSIZE, ENETUNREACH, ENONET, ENOPROTOOPT, EPROTO];
    error.raw_os_error().is_some_and(|code| codes.contains(&code))
}
