//! This computer's IPv4 interfaces, for searches that must go out on each.

use std::io;
use std::net::Ipv4Addr;

use if_addrs::IfAddr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interface {
    pub address: Ipv4Addr,
    /// The broadcast address of its subnet.
    pub broadcast: Ipv4Addr,
}

/// The interfaces that can broadcast, which leaves out loopback and point-to-point links.
pub(crate) fn broadcast_interfaces() -> io::Result<Vec<Interface>> {
    let can_broadcast = |interface: if_addrs::Interface| match interface.addr {
        IfAddr::V4(v4) if !v4.ip.is_loopback() && v4.prefixlen < 31 => {
            Some(Interface { address: v4.ip, broadcast: v4.ip | !v4.netmask })
        }
        _ => None,
    };
    Ok(if_addrs::get_if_addrs()?.into_iter().filter_map(can_broadcast).collect())
}
