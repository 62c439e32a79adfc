//! Connections that we have reset, and that their server may still believe in.
//!
//! A reset sent during an outage is lost, and a server for one client then turns everyone away for ever.
//! A connection request from the old local port cures that: the server answers in the old connection's
//! terms, and our system resets it again (RFC 9293, section 3.5.1). The list belongs to the process, since
//! programs close and open a device after an error.

use std::net::SocketAddrV4;

use arrayvec::ArrayVec;
use parking_lot::Mutex;

/// Oldest first.
static CONNECTIONS: Mutex<ArrayVec<HalfOpen, 256>> = Mutex::new(ArrayVec::new_const());

struct HalfOpen {
    server: SocketAddrV4,
    local_port: u16,
    /// The latest attempt was from this port. Should the server ignore those, every other one still works.
    just_tried: bool,
}

pub(super) fn remember(server: SocketAddrV4, local_port: u16) {
    let mut connections = CONNECTIONS.lock();
    if connections.is_full() {
        connections.remove(0);
    }
    connections.push(HalfOpen { server, local_port, just_tried: false });
}

/// The local port from which to connect to `server`, if it matters.
pub(super) fn port_to_try(server: SocketAddrV4) -> Option<u16> {
    let mut connections = CONNECTIONS.lock();
    let index = connections.iter().position(|connection| connection.server == server)?;
    connections[index].just_tried ^= true;
    if connections[index].just_tried {
        return Some(connections[index].local_port);
    }
    // The server's other ports get their turn.
    connections[index..].rotate_left(1);
    None
}

/// A new connection from this port stands.
pub(super) fn forget(server: SocketAddrV4, local_port: u16) {
    CONNECTIONS
        .lock()
        .retain(|connection| (connection.server, connection.local_port) != (server, local_port));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn old_ports_take_turns_with_new_ones_until_they_connect() {
        let server = "192.0.2.1:4001".parse().unwrap();
        remember(server, 1);
        remember(server, 2);
        assert_eq!([(); 5].map(|()| port_to_try(server)), [Some(1), None, Some(2), None, Some(1)]);
        forget(server, 1);
        forget(server, 2);
        assert_eq!(port_to_try(server), None);
    }
}
