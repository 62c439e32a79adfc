//! This computer's IPv4 interfaces, for searches that must go out on each.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::num::NonZeroU32;

use super::os;
use super::udp::UdpLink;
use crate::trace;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interface {
    pub address: Ipv4Addr,
    /// The broadcast address of its subnet.
    pub broadcast: Ipv4Addr,
    /// Set for an adapter's first address, which the system takes as the source by itself.
    adapter: Option<NonZeroU32>,
}

impl Interface {
    /// Stands for whichever interface the system picks for a plain broadcast.
    const DEFAULT: Self =
        Self { address: Ipv4Addr::UNSPECIFIED, broadcast: Ipv4Addr::BROADCAST, adapter: None };

    /// All but point-to-point links, with loopback last. Sending fails on those that are down.
    /// If they cannot be listed, the system's default stands for them.
    pub fn all() -> io::Result<Vec<Self>> {
        let addresses = match os::ipv4_addresses() {
            Ok(addresses) => addresses,
            Err(error) => {
                trace::line(format_args!(
                    "cannot list the adapters, so the plain broadcast is used: {error}"
                ));
                return Ok(vec![Self::DEFAULT]);
            }
        };
        let mut all: Vec<Self> = Vec::new();
        for (address, netmask, index) in addresses {
            if netmask.to_bits().leading_ones() < 31 {
                let is_first = |index: &NonZeroU32| all.iter().all(|known| known.adapter != Some(*index));
                let adapter = NonZeroU32::new(index).filter(is_first);
                all.push(Self { address, broadcast: address | !netmask, adapter });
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
