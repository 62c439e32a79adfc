//! Finds WIZnet bridges over UDP.

use std::collections::BTreeMap;
use std::io;
use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4};

use socket2::{SockRef, Type};

use super::locate::check_port_and_timeout;
use super::segcp::{self, MAX_REPLY, Reply, SearchCode};
use super::{BridgeInfo, BridgeOptions, Error};
use crate::link::{self, Instant, UdpLink};
use crate::{ErrorKind, Settings};

const NAME: &str = "search for 3el bridges";
/// The question is asked this often, in case a datagram is lost.
const ROUNDS: u32 = 2;
/// Bounds the memory that a flood of forged answers can take.
const MAX_FOUND: usize = 4096;

/// Asks bridges for their identity, and collects answers for `options.timeout`. Each is listed once, in the
/// order of their addresses. Nothing is sent to a data port, so a bridge that is found may have no card behind it.
///
/// `targets` are hosts or subnet broadcast addresses. [`Ipv4Addr::BROADCAST`] stands for every interface,
/// unless the settings map `broadcast`. Bridges answer by broadcast, so none is found across a router.
pub fn discover(targets: &[Ipv4Addr], options: &BridgeOptions) -> Result<Vec<BridgeInfo>, Error> {
    discover_with(targets, options, &Settings::load()?)
}

/// As [`discover`], with settings of the caller's own.
pub fn discover_with(
    targets: &[Ipv4Addr],
    options: &BridgeOptions,
    settings: &Settings,
) -> Result<Vec<BridgeInfo>, Error> {
    check_port_and_timeout(NAME, options.port, options.timeout)?;
    let code = SearchCode::new(&options.search_code)
        .map_err(|cause| Error::new(ErrorKind::Argument, NAME, cause))?;
    if targets.is_empty() || targets.iter().any(Ipv4Addr::is_unspecified) {
        return Err(Error::new(ErrorKind::Argument, NAME, "it needs an address to ask, other than 0.0.0.0"));
    }
    let route = |&target: &Ipv4Addr| {
        let address = SocketAddrV4::new(target, options.port);
        if target.is_broadcast() {
            Ok(settings.map.socket(address))
        } else {
            settings.map.second_port(address)
        }
    };
    let peers: Result<Vec<_>, _> = targets.iter().map(route).collect();
    let peers = peers.map_err(|cause| Error::new(ErrorKind::Settings, NAME, cause))?;
    let mut found =
        search(&peers, &code, options).map_err(|error| Error::new(ErrorKind::Link, NAME, error))?;
    found.sort_by_key(|bridge| (bridge.address, bridge.mac));
    Ok(found)
}

fn search(peers: &[SocketAddrV4], code: &SearchCode, options: &BridgeOptions) -> io::Result<Vec<BridgeInfo>> {
    let request = segcp::read_request(code, &BridgeInfo::ITEMS);
    // On the wildcard address, because answers are broadcasts.
    let listener = UdpLink::bind_any()?;
    listener.socket().set_broadcast(true)?;
    let started = Instant::now();
    let mut found = BTreeMap::new();
    let mut buffer = [0; MAX_REPLY];
    for round in 1..=ROUNDS {
        let deadline = started + options.timeout * round / ROUNDS;
        any_succeeds(peers.iter().map(|&peer| {
            code.trace("sent", peer, &request);
            if !peer.ip().is_broadcast() {
                return listener.send_to(&request, peer, deadline);
            }
            let interfaces = link::broadcast_interfaces()?;
            any_succeeds(interfaces.iter().map(|from| send_from(from.address, &listener, &request, peer)))
        }))?;
        loop {
            listener.drain(&mut buffer, |datagram, sender| {
                let bridge = Reply::parse(datagram).as_ref().and_then(BridgeInfo::decode);
                code.trace(if bridge.is_some() { "received" } else { "skipped" }, sender, datagram);
                if let Some(bridge) = bridge.filter(|_| found.len() < MAX_FOUND) {
                    found.insert(bridge.mac, bridge);
                }
            })?;
            if Instant::now() >= deadline {
                break;
            }
            listener.readable(deadline).block();
        }
    }
    Ok(found.into_values().collect())
}

/// Tries every send. One interface that is down must not spoil the search on the others.
fn any_succeeds(sends: impl Iterator<Item = io::Result<()>>) -> io::Result<()> {
    sends.reduce(Result::or).unwrap_or_else(|| Err(io::Error::other("no network interface can broadcast")))
}

/// Sends from the listener's port on one interface. A subnet's own broadcast address would not do, since
/// a new bridge is usually set to another subnet.
fn send_from(interface: Ipv4Addr, listener: &UdpLink, request: &[u8], peer: SocketAddrV4) -> io::Result<()> {
    let sender = crate::link::os::new_socket(Type::DGRAM)?;
    sender.set_nonblocking(true)?;
    sender.set_broadcast(true)?;
    sender.set_reuse_address(true)?;
    let listening = SockRef::from(listener.socket());
    listening.set_reuse_address(true)?;
    let bound = sender.bind(&SocketAddr::from((interface, listener.socket().local_addr()?.port())).into());
    listening.set_reuse_address(false).and(bound)?;
    sender.send_to(request, &peer.into()).map(drop)
}

#[cfg(test)]
mod tests {
    use std::net::UdpSocket;
    use std::time::Duration;

    use super::*;

    #[test]
    fn a_request_leaves_from_the_chosen_address_and_its_answer_reaches_the_listener() {
        let patience = Duration::from_secs(30);
        let bridge = UdpSocket::bind("127.0.0.1:0").unwrap();
        bridge.set_read_timeout(Some(patience)).unwrap();
        let listener = UdpLink::bind_any().unwrap();
        let interface = Ipv4Addr::new(127, 0, 0, 7);
        send_from(interface, &listener, b"?", bridge.local_addr().unwrap().to_string().parse().unwrap())
            .unwrap();

        let mut buffer = [0; 8];
        let (_, sender) = bridge.recv_from(&mut buffer).unwrap();
        assert_eq!(sender.ip(), interface);
        bridge.send_to(b"here", sender).unwrap();
        listener.readable(Instant::now() + patience).block();
        assert_eq!(listener.try_receive(&mut buffer).unwrap().map(|(length, _)| length), Some(4));
    }
}
