//! One link at a time to each serial device server. A local port has the system's lock for this.

use std::io;
use std::net::SocketAddrV4;

use parking_lot::Mutex;

static CLAIMED: Mutex<Vec<SocketAddrV4>> = Mutex::new(Vec::new());

/// A server that accepted a second connection would mix the requests, and hand each the other's replies.
#[derive(Debug)]
pub(super) struct Claim(SocketAddrV4);

impl Claim {
    pub fn take(server: SocketAddrV4) -> io::Result<Self> {
        let mut claimed = CLAIMED.lock();
        if claimed.contains(&server) {
            let cause = format!("this process has tcp://{server} open already, by another name or API");
            return Err(io::Error::new(io::ErrorKind::ResourceBusy, cause));
        }
        claimed.push(server);
        Ok(Self(server))
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        let mut claimed = CLAIMED.lock();
        claimed.retain(|&server| server != self.0);
        // An unload would leak the empty list's room.
        claimed.shrink_to_fit();
    }
}
