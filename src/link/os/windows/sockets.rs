//! Winsock, as every version from XP on has it.

use std::io;
use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4, UdpSocket};
use std::os::windows::io::{AsRawSocket, FromRawSocket, RawSocket};
use std::ptr::null;

use socket2::{Socket, Type};
use windows_sys::Win32::Foundation::{ERROR_INSUFFICIENT_BUFFER, HANDLE_FLAG_INHERIT, SetHandleInformation};
use windows_sys::Win32::NetworkManagement::IpHelper::GetIpAddrTable;
use windows_sys::Win32::Networking::WinSock::{
    AF_INET, INVALID_SOCKET, SO_EXCLUSIVEADDRUSE, SOCKET, SOL_SOCKET, WSA_FLAG_NO_HANDLE_INHERIT,
    WSA_FLAG_OVERLAPPED, WSADATA, WSAEACCES, WSAECONNRESET, WSAEMSGSIZE, WSAENETRESET, WSASocketW,
    WSAStartup, setsockopt,
};

/// Call it before each new socket or look-up. Winsock counts starts for the whole process, and a host that
/// calls `WSACleanup` too often uses up ours.
pub(crate) fn start_network() {
    // SAFETY: one `WSADATA` is written. A failure shows in the call that follows.
    unsafe { WSAStartup(0x0202, &mut WSADATA::default()) };
}

/// An IPv4 socket that children do not inherit.
pub(crate) fn new_socket(kind: Type) -> io::Result<Socket> {
    start_network();
    // SAFETY: the pointer may be null.
    let create =
        |flags| unsafe { WSASocketW(AF_INET.into(), kind.into(), 0, null(), 0, WSA_FLAG_OVERLAPPED | flags) };
    let mut socket = create(WSA_FLAG_NO_HANDLE_INHERIT);
    if socket == INVALID_SOCKET {
        // Before Windows 7 SP1 that flag is refused.
        socket = create(0);
        if socket == INVALID_SOCKET {
            return Err(io::Error::last_os_error());
        }
        // SAFETY: a socket is a handle. Some firewalls' sockets refuse this, and still work.
        unsafe { SetHandleInformation(socket as _, HANDLE_FLAG_INHERIT, 0) };
    }
    // SAFETY: the socket is open and has no other owner.
    Ok(unsafe { Socket::from_raw_socket(socket as RawSocket) })
}

/// Without `SO_EXCLUSIVEADDRUSE`, another program could bind a fixed port too and take the replies.
pub(crate) fn bind_udp(local: SocketAddrV4) -> io::Result<UdpSocket> {
    let bind = |exclusive: bool| {
        let socket = new_socket(Type::DGRAM)?;
        if exclusive {
            let (raw, on) = (socket.as_raw_socket() as SOCKET, 1i32.to_ne_bytes());
            // SAFETY: the pointer and length are those of `on`.
            unsafe { setsockopt(raw, SOL_SOCKET, SO_EXCLUSIVEADDRUSE, on.as_ptr(), on.len() as i32) };
        }
        socket.set_nonblocking(true)?;
        socket.bind(&local.into()).map(|()| socket.into())
    };
    match bind(local.port() != 0) {
        // XP keeps the option for administrators.
        Err(error) if error.raw_os_error() == Some(WSAEACCES) => bind(false),
        bound => bound,
    }
}

/// Never blocks. Without `peer` it goes to the one that the socket is connected to.
pub(crate) fn send_datagram(socket: &UdpSocket, bytes: &[u8], peer: Option<SocketAddrV4>) -> io::Result<()> {
    peer.map_or_else(|| socket.send(bytes), |peer| socket.send_to(bytes, peer)).map(drop)
}

/// Never blocks: Winsock may lose a datagram when a receive times out.
pub(crate) fn receive_datagram(
    socket: &UdpSocket,
    buffer: &mut [u8],
    _may_block: bool,
) -> io::Result<Option<(usize, SocketAddrV4)>> {
    match socket.recv_from(buffer) {
        Ok((length, SocketAddr::V4(sender))) => Ok(Some((length, sender))),
        Err(error) if error.kind() != io::ErrorKind::WouldBlock => Err(error),
        _ => Ok(None),
    }
}

/// Each IPv4 address of this computer, its netmask, and the index of its adapter. This table has the
/// netmask on every version; XP's `GetAdaptersAddresses` lacks it.
pub(crate) fn ipv4_addresses() -> io::Result<Vec<(Ipv4Addr, Ipv4Addr, u32)>> {
    const WORDS_IN_A_ROW: usize = 6;
    let mut table = vec![0u32; 64];
    loop {
        let mut size = size_of_val(&table[..]) as u32;
        // SAFETY: `size` is that of the buffer, which is aligned for the table's 32-bit fields.
        match unsafe { GetIpAddrTable(table.as_mut_ptr().cast(), &mut size, 0) } {
            0 => break,
            ERROR_INSUFFICIENT_BUFFER if size as usize > size_of_val(&table[..]) => {
                table.resize((size as usize).div_ceil(4), 0);
            }
            // The error is the result. `GetLastError` would say "Success".
            code => return Err(io::Error::from_raw_os_error(code as i32)),
        }
    }
    let ip = |word: u32| Ipv4Addr::from(word.to_ne_bytes());
    let rows = table[1..].chunks_exact(WORDS_IN_A_ROW).take(table[0] as usize);
    // An adapter without a cable has the address 0.
    Ok(rows.filter(|row| row[0] != 0).map(|row| (ip(row[0]), ip(row[2]), row[1])).collect())
}

/// Winsock reports an ICMP error, or a datagram longer than the buffer, as a failed receive.
pub(crate) fn is_datagram_noise(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(WSAECONNRESET | WSAENETRESET | WSAEMSGSIZE))
}

pub(crate) fn is_connect_pending(error: &io::Error) -> bool {
    error.kind() == io::ErrorKind::WouldBlock
}

/// Whether the peer is known to have acknowledged all that was sent. Windows 7 does not tell.
pub(crate) fn is_all_delivered(_: &std::net::TcpStream) -> bool {
    false
}
