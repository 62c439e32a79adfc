//! UDP, TCP and serial links with deadlines: the only code that talks to the operating system's I/O.
//!
//! Sockets never block. A driver writes its exchange as a small state machine ([`Exchange`]), which
//! [`Pace::run`] drives alone and [`run_all`] drives beside many others.

mod arenas;
mod clock;
mod destination;
mod exchange;
mod fork;
mod half_open;
mod interfaces;
pub(crate) mod line;
pub(crate) mod os;
mod registry;
mod reply_time;
pub(crate) mod serial;
mod skipped;
mod tcp;
mod udp;
mod wait;

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};

pub(crate) use arenas::Arenas;
pub(crate) use clock::{Instant, sleep_until};
pub(crate) use destination::Destination;
pub(crate) use exchange::{Begin, Exchange, Pace, Step, Turn, run_all, run_alone};
pub(crate) use fork::RunningCall;
pub(crate) use interfaces::{Interface, broadcast_interfaces};
#[cfg(feature = "tool")]
pub(crate) use os::AsSource;
#[cfg(all(unix, feature = "tool"))]
pub(crate) use os::pty;
pub(crate) use registry::{Lease, Registry};
pub(crate) use reply_time::{Attempt, ReplyTime};
pub(crate) use serial::LineSettings;
pub(crate) use skipped::{Quoted, Skipped};
pub(crate) use tcp::TcpLink;
pub(crate) use udp::UdpLink;
pub(crate) use wait::Wait;

/// Refuses a mistyped address. The resolver would read "192.168.001.052" as octal and "10.1" as 10.0.0.1.
pub(crate) fn check_host(host: &str) -> io::Result<()> {
    if host.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && host.parse::<Ipv4Addr>().is_err() {
        let cause = "an IPv4 address is four numbers from 0 to 255, without leading zeros";
        return Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
    }
    Ok(())
}

/// Finds the IPv4 address of `host`. The result has not been through the address map yet.
pub(crate) fn resolve(host: &str, port: u16) -> io::Result<SocketAddrV4> {
    destination::find(host, port, None)
}

/// Marks a branch that steady polling does not take, so that its code is put out of the way.
#[cold]
pub(crate) fn rare() {}

/// Whether a non-blocking call found nothing to do, or a signal cut it short.
#[inline]
pub(crate) fn is_not_ready(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::Interrupted)
}
