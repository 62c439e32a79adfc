//! `FIELDIO_MAP`: where traffic for an address or a COM port really goes.

use std::collections::BTreeMap;
use std::net::{Ipv4Addr, SocketAddrV4};

use super::words::{parse_switch, unquoted};

const RFC2217: &str = "rfc2217";

/// What a serial port's name stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SerialTarget {
    /// A name for the operating system: `COM3`, `/dev/ttyUSB0`.
    Device(String),
    /// A serial device server, raw or with RFC 2217: it is the same port either way.
    Tcp { host: String, port: u16 },
}

/// An IPv4 address with an optional port.
type Endpoint = (Ipv4Addr, Option<u16>);

#[derive(Clone, Debug, Default)]
pub(crate) struct AddressMap {
    /// `broadcast` is kept as 255.255.255.255.
    network: BTreeMap<Endpoint, Endpoint>,
    /// As they were written, once checked.
    serial: BTreeMap<u8, String>,
}

impl AddressMap {
    /// Where to send what the program addresses to `address`, if that is mapped.
    pub fn lookup(&self, address: SocketAddrV4) -> Option<SocketAddrV4> {
        let find = |port| self.network.get(&(*address.ip(), port));
        let &(ip, port) = find(Some(address.port())).or_else(|| find(None))?;
        Some(SocketAddrV4::new(ip, port.unwrap_or(address.port())))
    }

    /// Where to send what the program addresses to `address`.
    pub fn socket(&self, address: SocketAddrV4) -> SocketAddrV4 {
        self.lookup(address).unwrap_or(address)
    }

    /// As [`Self::socket`], for a port of a device other than its main one.
    ///
    /// It is an error if the device is mapped but this port has nowhere of its own to go: the traffic would
    /// end up in the main port, or at the real device while the rest goes to a simulator.
    pub fn second_port(&self, address: SocketAddrV4) -> Result<SocketAddrV4, String> {
        let mut pairs = self.network.iter().filter(|((ip, _), _)| ip == address.ip());
        let is_mapped = pairs.clone().next().is_some();
        let covers = |(&(_, from), &(_, to)): (&Endpoint, &Endpoint)| {
            from == Some(address.port()) || (from, to) == (None, None)
        };
        if is_mapped && !pairs.any(covers) {
            return Err(format!(
                "FIELDIO_MAP maps {}, but not its port {}: add the pair {address}=ADDRESS:PORT",
                address.ip(),
                address.port()
            ));
        }
        Ok(self.socket(address))
    }

    /// Where to send a broadcast to `port` instead, if `broadcast` is mapped.
    pub fn broadcast(&self, port: u16) -> Option<SocketAddrV4> {
        self.lookup(SocketAddrV4::new(Ipv4Addr::BROADCAST, port))
    }

    /// What to open for the port the program calls `name`, which may itself be a server's URL.
    pub fn serial(&self, name: &str) -> Result<SerialTarget, String> {
        parse_serial_target(self.serial_name(name))
    }

    /// Whether that port is a device server whose baud rate and format are set through RFC 2217.
    pub fn speaks_rfc2217(&self, name: &str) -> bool {
        self.serial_name(name)
            .split_once("://")
            .is_some_and(|(scheme, _)| scheme.eq_ignore_ascii_case(RFC2217))
    }

    fn serial_name<'a>(&'a self, name: &'a str) -> &'a str {
        let name = unquoted(name);
        com_number(name).and_then(|number| self.serial.get(&number)).map_or(name, String::as_str)
    }

    /// Adds `from=to` pairs joined by `;`. A word for off drops all pairs.
    pub(super) fn add(&mut self, pairs: &str) -> Result<(), String> {
        if parse_switch(pairs) == Some(false) {
            *self = Self::default();
            return Ok(());
        }
        for pair in pairs.split(';').map(unquoted).filter(|pair| !pair.is_empty()) {
            self.add_pair(pair).map_err(|cause| format!("in the map's pair \"{pair}\": {cause}"))?;
        }
        Ok(())
    }

    /// Adds the pairs of `other` for the addresses and ports that this map leaves open.
    pub(super) fn fill_from(&mut self, mut other: Self) {
        // A pair for a whole address also overrides the other map's pairs for its single ports.
        other.network.retain(|&(ip, _), _| !self.network.contains_key(&(ip, None)));
        other.network.append(&mut self.network);
        other.serial.append(&mut self.serial);
        *self = other;
    }

    fn add_pair(&mut self, pair: &str) -> Result<(), String> {
        let (from, to) = pair.split_once('=').ok_or("expected from=to")?;
        let (from, to) = (unquoted(from), unquoted(to));
        if to.contains('=') {
            return Err("it has a second \"=\"; join pairs with \";\"".into());
        }
        if let Some(number) = com_number(from) {
            parse_serial_target(to)?;
            return insert(&mut self.serial, number, to.into());
        }
        let from = parse_endpoint(&from.to_ascii_lowercase().replace("broadcast", "255.255.255.255"))
            .ok_or_else(|| format!("\"{from}\" is not COM1 to COM255, an IPv4 address or broadcast"))?;
        let to = parse_endpoint(to)
            .filter(|(ip, _)| !ip.is_unspecified())
            .ok_or_else(|| format!("\"{to}\" is not an IPv4 address with an optional port"))?;
        insert(&mut self.network, from, to)
    }
}

fn insert<K: Ord, V>(pairs: &mut BTreeMap<K, V>, from: K, to: V) -> Result<(), String> {
    pairs.insert(from, to).map_or(Ok(()), |_| Err("its left side is mapped twice".into()))
}

/// The number in `COM3`, `com3:` or `\\.\COM3`.
fn com_number(name: &str) -> Option<u8> {
    let name = name.trim_start_matches(r"\\.\").trim_end_matches(':').to_ascii_uppercase();
    name.strip_prefix("COM")?.parse().ok().filter(|&number| number > 0)
}

fn parse_port(text: &str) -> Option<u16> {
    text.parse().ok().filter(|&port| port > 0)
}

fn parse_endpoint(text: &str) -> Option<Endpoint> {
    match text.split_once(':') {
        Some((ip, port)) => Some((ip.parse().ok()?, Some(parse_port(port)?))),
        None => Some((text.parse().ok()?, None)),
    }
}

fn parse_serial_target(text: &str) -> Result<SerialTarget, String> {
    match text.split_once("://") {
        Some((scheme, server)) => server
            .trim_end_matches('/')
            .rsplit_once(':')
            .filter(|(host, _)| {
                ["tcp", RFC2217].iter().any(|known| scheme.eq_ignore_ascii_case(known))
                    && !host.is_empty()
                    && !host.contains(['/', ':'])
            })
            .and_then(|(host, port)| Some(SerialTarget::Tcp { host: host.into(), port: parse_port(port)? })),
        None if text.is_empty() || parse_endpoint(text).is_some() => None,
        None => {
            Some(SerialTarget::Device(com_number(text).map_or(text.into(), |number| format!("COM{number}"))))
        }
    }
    .ok_or_else(|| format!("\"{text}\" is not a serial device, tcp://host:port or rfc2217://host:port"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn map(pairs: &str) -> Result<AddressMap, String> {
        let mut map = AddressMap::default();
        map.add(pairs).map(|()| map)
    }

    fn route(map: &AddressMap, address: &str) -> String {
        map.socket(address.parse().unwrap()).to_string()
    }

    #[test]
    fn a_pair_with_a_port_beats_one_without() {
        let map = map("192.0.2.1=127.0.0.1; 192.0.2.1:502=127.0.0.1:5020; Broadcast=127.0.0.9;").unwrap();
        assert_eq!(route(&map, "192.0.2.1:6936"), "127.0.0.1:6936");
        assert_eq!(route(&map, "192.0.2.1:502"), "127.0.0.1:5020");
        assert_eq!(route(&map, "192.0.2.2:502"), "192.0.2.2:502");
        assert_eq!(map.broadcast(7), "127.0.0.9:7".parse().ok());
    }

    #[test]
    fn a_second_port_goes_neither_into_the_main_one_nor_past_the_map() {
        let second = |pairs| map(pairs).unwrap().second_port("192.0.2.1:7".parse().unwrap()).ok();
        assert_eq!(second("192.0.2.2=127.0.0.1:5"), "192.0.2.1:7".parse().ok());
        assert_eq!(second("192.0.2.1=127.0.0.1"), "127.0.0.1:7".parse().ok());
        assert_eq!(second("192.0.2.1=127.0.0.1:5;192.0.2.1:7=127.0.0.1:8"), "127.0.0.1:8".parse().ok());
        assert_eq!(second("192.0.2.1=127.0.0.1:5"), None);
        assert_eq!(second("192.0.2.1:5=127.0.0.1:5"), None);
    }

    #[test]
    fn com_ports_match_in_every_spelling() {
        let map = map("com12=/tmp/bus;COM3=tcp://localhost:4001").unwrap();
        assert_eq!(map.serial(r"\\.\COM12"), Ok(SerialTarget::Device("/tmp/bus".into())));
        assert_eq!(map.serial("com3:"), Ok(SerialTarget::Tcp { host: "localhost".into(), port: 4001 }));
        assert_eq!(map.serial("\"COM12\""), Ok(SerialTarget::Device("/tmp/bus".into())));
        assert_eq!(map.serial("com4"), Ok(SerialTarget::Device("COM4".into())));
    }

    #[test]
    fn an_rfc2217_server_may_be_mapped_or_named() {
        let map = map("COM3=RFC2217://localhost:4001;COM4=tcp://localhost:4001").unwrap();
        for (name, rfc2217) in [("COM3", true), ("'rfc2217://localhost:4001'", true), ("COM4", false)] {
            assert_eq!(map.serial(name), Ok(SerialTarget::Tcp { host: "localhost".into(), port: 4001 }));
            assert_eq!(map.speaks_rfc2217(name), rfc2217);
        }
    }

    #[test]
    fn filling_keeps_own_pairs_and_adds_the_rest() {
        let mut environment = map("192.0.2.1=127.0.0.1").unwrap();
        environment.fill_from(map("192.0.2.1:7=127.0.0.7;192.0.2.2=127.0.0.2").unwrap());
        assert_eq!(route(&environment, "192.0.2.1:7"), "127.0.0.1:7");
        assert_eq!(route(&environment, "192.0.2.2:7"), "127.0.0.2:7");
    }

    #[test]
    fn typos_are_refused() {
        for pairs in [
            "192.0.2.1",
            "192.0.2=127.0.0.1",
            "192.0.2.1=",
            "192.0.2.1=127.0.0.1:0",
            "192.0.2.1=127.0.0.1:70000",
            "192.0.2.1=/dev/ttyS0",
            "192.0.2.1=127.0.0.1,192.0.2.2=127.0.0.2",
            "192.0.2.1=127.0.0.1;192.0.2.1=127.0.0.2",
            "COM0=/tmp/bus",
            "COM1=/tmp/a COM2=/tmp/b",
            "COM1=127.0.0.1:4001",
            "COM1=tcp://host",
            "COM1=udp://host:1",
        ] {
            assert!(map(pairs).is_err(), "{pairs}");
        }
    }
}
