//! Where a module is, and how to talk to it.

use std::fmt;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use super::frame::Key;
use super::{Fault, Mac, PORT, SerialSetup};

const LONGEST_TIME: Duration = Duration::from_secs(24 * 60 * 60);

/// Where a module is. The address map of the [`Settings`](crate::Settings) applies to each kind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// At an IP address.
    Host {
        /// A name or an IPv4 address.
        host: String,
        /// Usually [`PORT`].
        port: u16,
    },
    /// By a broadcast that only this module obeys. It needs no IP address.
    Broadcast {
        /// The module's Ethernet address.
        mac: Mac,
        /// The address of this computer on the module's network. `None` leaves it to the routing table.
        interface: Option<Ipv4Addr>,
    },
    /// On a serial line.
    Serial {
        /// `COM3`, `/dev/ttyUSB0` or `tcp://host:port`.
        port: String,
        /// Its speed and character format.
        setup: SerialSetup,
    },
}

impl Target {
    /// A name or an IPv4 address, on the usual port.
    pub fn host(host: impl Into<String>) -> Self {
        Self::Host { host: host.into(), port: PORT }
    }
}

impl From<SocketAddrV4> for Target {
    fn from(address: SocketAddrV4) -> Self {
        Self::Host { host: address.ip().to_string(), port: address.port() }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Host { host, port: PORT } => f.write_str(host),
            Self::Host { host, port } => write!(f, "{host}:{port}"),
            Self::Broadcast { mac, .. } => mac.fmt(f),
            Self::Serial { port, .. } => f.write_str(port),
        }
    }
}

/// The place of an I/O module.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Slot {
    /// 0 is the base that the controller sits in.
    pub base: u16,
    /// Counted from 0.
    pub slot: u16,
}

/// Has an ERM in the target's base relay every request to one of its slaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Proxy {
    /// Where the ERM is.
    pub erm: Slot,
    /// The slave's number on the ERM.
    pub slave: u8,
}

/// How to talk to a module. Start from [`Options::default`] and set what differs.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// How long each attempt waits; 100 ms by default. A write to flash may take 30 s more.
    pub timeout: Duration,
    /// Further attempts; 3 by default. What is unsafe to repeat is sent once and waits as long as all.
    pub retries: u16,
    /// The address of this computer to send from.
    pub source: Option<Ipv4Addr>,
    /// The module's key, at most 60 bytes and none of them zero. Empty by default. It only obscures.
    pub key: Vec<u8>,
    /// Talk to an ERM's slave instead of the target itself.
    pub proxy: Option<Proxy>,
}

impl Default for Options {
    fn default() -> Self {
        Self { timeout: Duration::from_millis(100), retries: 3, source: None, key: Vec::new(), proxy: None }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { timeout, retries, source, key: _, proxy } = self;
        let mut shown = f.debug_struct("Options");
        shown.field("timeout", timeout).field("retries", retries).field("source", source);
        shown.field("proxy", proxy).finish_non_exhaustive()
    }
}

pub(super) fn checked_key(key: &[u8]) -> Result<Key, Fault> {
    if key.len() > Key::MAX_LENGTH || key.contains(&0) {
        return Err(Fault::Argument("a key has at most 60 bytes, and none of them is zero"));
    }
    Ok(Key::new(key))
}

pub(super) fn check_time(time: Duration) -> Result<Duration, Fault> {
    if time.is_zero() || time > LONGEST_TIME {
        return Err(Fault::Argument("the time to wait must be more than zero and at most a day"));
    }
    Ok(time)
}
