//! This computer's IPv4 interfaces, for searches that must go out on each.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::num::NonZeroU32;

use if_addrs::IfAddr;

use super::UdpLink;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interface {
    pub address: Ipv4Addr,
    /// The broadcast address of its subnet.
    pub broadcast: Ipv4Addr,
    /// Set for an adapter's first address, which the system takes as the source by itself.
    adapter: Option<NonZeroU32>,
}

impl Interface {
    /// All but point-to-point links, with loopback last. Sending fails on those that are down.
    pub fn all() -> io::Result<Vec<Self>> {
        let mut all: Vec<Self> = Vec::new();
        for entry in if_addrs::get_if_addrs()? {
            if let IfAddr::V4(v4) = entry.addr
                && v4.prefixlen < 31
            {
                let is_first = |index: &NonZeroU32| all.iter().all(|known| known.adapter != Some(*index));
                let adapter = entry.index.and_then(NonZeroU32::new).filter(is_first);
                all.push(Self { address: v4.ip, broadcast: v4.ip | !v4.netmask, adapter });
            }
        }
        all.sort_by_key(|interface| interface.address.is_loopback());
        Ok(all)
    }

    /// A socket whose datagrams to 255.255.255.255 leave by this interface.
    pub fn bind(self) -> io::Result<UdpLink> {
        // On Linux a socket that is bound to an address is deaf to replies that are broadcast themselves.
        #[cfg(target_os = "linux")]
        if self.adapter.is_some() {
            let link = UdpLink::bind_any()?;
            // Before Linux 5.7 this takes a privilege.
            if socket2::SockRef::from(link.socket()).bind_device_by_index_v4(self.adapter).is_ok() {
                return Ok(link);
            }
        }
        UdpLink::bind(SocketAddrV4::new(self.address, 0))
    }
}

/// The interfaces that can broadcast, which leaves out loopback and point-to-point links.
pub(crate) fn broadcast_interfaces() -> io::Result<Vec<Interface>> {
    Ok(Interface::all()?.into_iter().filter(|interface| !interface.address.is_loopback()).collect())
}
