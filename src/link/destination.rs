//! Where a device is, when its name may come to stand for another address.

use std::io;
use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4, ToSocketAddrs};

use super::{Instant, check_host, os};
use crate::settings::AddressMap;
use crate::{Settings, trace};

/// A look-up blocks its thread, sweep and all. So a failed one is repeated only after this many times its duration.
const REST_AFTER_FAILURE: u32 = 4;

/// An address, and the host name that it came from, if any.
#[derive(Clone, Debug)]
pub(crate) struct Destination {
    named: SocketAddrV4,
    address: SocketAddrV4,
    name: Option<Box<HostName>>,
}

#[derive(Clone, Debug)]
struct HostName {
    host: String,
    map: AddressMap,
    in_doubt: bool,
    /// Why the latest look-up failed, and when to try again.
    failure: Option<(String, Instant)>,
}

impl Destination {
    /// `address` is where the address map sends what is meant for `named`.
    pub fn fixed(named: SocketAddrV4, address: SocketAddrV4) -> Self {
        Self { named, address, name: None }
    }

    /// Sends what is meant for `named` where the address map says.
    pub fn mapped(named: SocketAddrV4, settings: &Settings) -> Self {
        Self::fixed(named, settings.map.socket(named))
    }

    /// `host` is a name or an IPv4 address.
    pub fn look_up(host: &str, port: u16, settings: &Settings) -> io::Result<Self> {
        let mut destination = Self::mapped(find(host, port, None)?, settings);
        if host.parse::<Ipv4Addr>().is_err() {
            let name =
                HostName { host: host.into(), map: settings.map.clone(), in_doubt: false, failure: None };
            destination.name = Some(Box::new(name));
        }
        Ok(destination)
    }

    /// Before the address map.
    pub fn named(&self) -> SocketAddrV4 {
        self.named
    }

    /// After the address map.
    pub fn address(&self) -> SocketAddrV4 {
        self.address
    }

    /// Notes that the link failed, so that the address may now be another device's.
    pub fn doubt(&mut self) {
        if let Some(name) = &mut self.name {
            name.in_doubt = true;
        }
    }

    /// Looks a doubted name up again, and says whether the address changed. While the look-up fails the old
    /// address must not be used.
    #[inline]
    pub fn refresh(&mut self) -> io::Result<bool> {
        let Some(name) = self.name.as_mut().filter(|name| name.in_doubt) else { return Ok(false) };
        self.named = name.look_up_again(self.named)?;
        let old = std::mem::replace(&mut self.address, name.map.socket(self.named));
        if old != self.address {
            trace::line(format_args!("{} has moved from {old} to {}", name.host, self.address));
        }
        Ok(old != self.address)
    }
}

/// An address that has been through the map already.
impl From<SocketAddrV4> for Destination {
    fn from(address: SocketAddrV4) -> Self {
        Self::fixed(address, address)
    }
}

impl HostName {
    #[cold]
    fn look_up_again(&mut self, old: SocketAddrV4) -> io::Result<SocketAddrV4> {
        let started = Instant::now();
        let cause = match &self.failure {
            Some((cause, retry_at)) if started < *retry_at => cause.clone(),
            _ => match find(&self.host, old.port(), Some(old)) {
                Ok(address) => {
                    (self.in_doubt, self.failure) = (false, None);
                    return Ok(address);
                }
                Err(error) => {
                    let cause = format!("cannot find the host {} any more: {error}", self.host);
                    self.failure =
                        Some((cause.clone(), Instant::now() + started.elapsed() * REST_AFTER_FAILURE));
                    cause
                }
            },
        };
        Err(io::Error::new(io::ErrorKind::HostUnreachable, cause))
    }
}

/// An IPv4 address of `host`. Of several, `preferred` is kept.
pub(super) fn find(host: &str, port: u16, preferred: Option<SocketAddrV4>) -> io::Result<SocketAddrV4> {
    check_host(host)?;
    os::start_network();
    (host, port)
        .to_socket_addrs()?
        .filter_map(|address| if let SocketAddr::V4(address) = address { Some(address) } else { None })
        .min_by_key(|&address| Some(address) != preferred)
        .ok_or_else(|| io::Error::new(io::ErrorKind::NotFound, format!("{host} has no IPv4 address")))
}
