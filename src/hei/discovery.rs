//! Finds modules by broadcast.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;
use std::{fmt, io};

use socket2::SockRef;

use super::carrier::Local;
use super::frame::{self, Datagram, HEADER, Key};
use super::options::{check_time, checked_key};
use super::request::{self, MAX_QUERY_VALUE, Request};
use super::session::{BURST, Plan, first_sequence};
use super::setup::text_bytes;
use super::{Error, Fault, Mac, PORT, SetupType, Target, check_length, codes};
use crate::link::{Begin, Exchange, Instant, Interface, Step, UdpLink, run_all};
use crate::{Settings, trace};

/// Every module answers at the same moment.
const RECEIVE_BUFFER: usize = 1 << 20;
/// A C caller's count has 16 bits, and a flood must not fill the memory.
const MAX_FOUND: usize = u16::MAX as usize;

/// What to look for, and where. The default asks every module on every interface, for 600 ms.
#[derive(Clone)]
#[non_exhaustive]
pub struct Search {
    /// How long to collect replies.
    pub time: Duration,
    /// Search only from this address of this computer.
    pub source: Option<Ipv4Addr>,
    /// Ask this address alone: one module, or a subnet's broadcast address.
    pub destination: Option<SocketAddrV4>,
    /// Only modules whose setup record has this value answer. At most 512 bytes.
    pub matching: Option<(SetupType, Vec<u8>)>,
    /// As [`Options::key`](super::Options::key).
    pub key: Vec<u8>,
}

impl Default for Search {
    fn default() -> Self {
        Self {
            time: Duration::from_millis(600),
            source: None,
            destination: None,
            matching: None,
            key: vec![],
        }
    }
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { time, source, destination, matching, key: _ } = self;
        let mut shown = f.debug_struct("Search");
        shown.field("time", time).field("source", source).field("destination", destination);
        shown.field("matching", matching).finish_non_exhaustive()
    }
}

impl Search {
    /// Looks for the module with this number.
    pub fn by_number(number: u32) -> Self {
        Self { matching: Some((SetupType::NUMBER, number.to_le_bytes().into())), ..Self::default() }
    }

    /// Looks for the module with this name. One that may be stored in Latin-1 or in UTF-8 takes two searches.
    pub fn by_name(name: &str) -> Self {
        Self { matching: Some((SetupType::NAME, name.into())), ..Self::default() }
    }
}

/// A module that answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// Its Ethernet address.
    pub mac: Mac,
    /// Where the reply came from.
    pub address: SocketAddrV4,
    /// False for a module that has not been given an IP address. Only a broadcast reaches it.
    pub has_ip_address: bool,
    pub(crate) interface: Option<Interface>,
}

impl Found {
    /// The address of this computer that the module answered to, if the search was on every interface.
    pub fn interface(&self) -> Option<Ipv4Addr> {
        self.interface.map(|interface| interface.address)
    }

    /// How to reach it: by its IP address if it has one, and by broadcast if not.
    pub fn target(&self) -> Target {
        if self.has_ip_address { self.address.into() } else { self.broadcast_target() }
    }

    /// Reaches it even if its IP address is in another subnet.
    pub fn broadcast_target(&self) -> Target {
        Target::Broadcast { mac: self.mac, interface: self.interface() }
    }
}

/// Lists the modules that answer, each once, in the order of their replies. It takes the search's time.
pub fn discover(search: &Search) -> Result<Vec<Found>, Error> {
    discover_with(search, &Settings::load().map_err(|error| failed(error.into()))?)
}

/// [`discover`] with the given settings in place of the process's.
pub fn discover_with(search: &Search, settings: &Settings) -> Result<Vec<Found>, Error> {
    let run = |matching: &Option<(SetupType, Vec<u8>)>| {
        let request = match matching {
            None => Request::new(&[codes::POLL_ALL]),
            Some((setup_type, value)) => {
                check_length(value.len(), MAX_QUERY_VALUE)?;
                request::setup(codes::QUERY_SETUP, setup_type.0).counted(&value[..])
            }
        };
        let query = Query {
            request,
            time: check_time(search.time)?,
            source: search.source.map(|address| SocketAddrV4::new(address, 0)),
            destination: search.destination,
            key: checked_key(&search.key)?,
            use_crc: true,
        };
        query.run(settings)
    };
    let mut found = run(&search.matching).map_err(failed)?;
    if let Some((SetupType::NAME, name)) = &search.matching
        && let Some(latin1) = str::from_utf8(name).ok().map(text_bytes).filter(|stored| stored != name)
    {
        found.extend(run(&Some((SetupType::NAME, latin1))).map_err(failed)?);
    }
    Ok(found)
}

fn failed(fault: Fault) -> Error {
    Error::new("network", "search for modules", fault)
}

pub(crate) struct Query {
    pub request: Request,
    pub time: Duration,
    pub source: Option<SocketAddrV4>,
    pub destination: Option<SocketAddrV4>,
    pub key: Key,
    pub use_crc: bool,
}

impl Query {
    /// Sends once on each interface. It fails only if it could be sent on none.
    pub fn run(&self, settings: &Settings) -> Result<Vec<Found>, Fault> {
        let asked = self.destination.unwrap_or(SocketAddrV4::new(Ipv4Addr::BROADCAST, PORT));
        let peer = settings.map.socket(asked);
        let locals = match self.source {
            Some(source) if !source.ip().is_unspecified() || source.port() != 0 => {
                vec![Local::Address(source)]
            }
            _ if peer.ip().is_broadcast() => Interface::all()?.into_iter().map(Local::Interface).collect(),
            _ => vec![Local::Any],
        };
        let (sequence, payload) = (first_sequence(), self.request.payload(false)?);
        let mut clear = Datagram::new();
        frame::encode(&mut clear, sequence, None, payload, self.use_crc);
        let mut datagram = clear.clone();
        self.key.scramble(&mut datagram);

        let roll = RefCell::new(Roll::default());
        let start = |local: Local| {
            let link = local.bind(true)?;
            // The system may grant less, which is still the best there is.
            let _ = SockRef::from(link.socket()).set_recv_buffer_size(RECEIVE_BUFFER);
            let deadline = Instant::now() + self.time;
            trace::frame("sent", &peer, &clear, frame::secrets(Plan::of(payload).secret));
            link.send_to(&datagram, peer, deadline)?;
            let interface = if let Local::Interface(interface) = local { Some(interface) } else { None };
            Ok(Listener { link, interface, sequence, use_crc: self.use_crc, deadline, roll: &roll })
        };
        let mut outcome = Err(io::Error::new(io::ErrorKind::NetworkDown, "no interface has an IPv4 address"));
        run_all(
            locals.len(),
            |index, _| start(locals[index]).map_or_else(|error| Begin::Done(Err(error)), Begin::Started),
            |index, result| {
                if let Err(error) = &result {
                    trace::line(format_args!("cannot search from {:?}: {error}", locals[index]));
                }
                if outcome.is_err() {
                    outcome = result;
                }
            },
        );
        outcome?;
        Ok(roll.into_inner().found)
    }
}

#[derive(Default)]
struct Roll {
    found: Vec<Found>,
    seen: BTreeSet<Mac>,
}

/// Collects the replies on one interface.
struct Listener<'a> {
    link: UdpLink,
    interface: Option<Interface>,
    sequence: u16,
    use_crc: bool,
    deadline: Instant,
    roll: &'a RefCell<Roll>,
}

/// The Ethernet address in a reply to the search `sequence`, and whether that module has an IP address.
pub(super) fn parse_reply(datagram: &[u8], sequence: u16, use_crc: bool) -> Option<(Mac, bool)> {
    if frame::sequence(datagram)? != sequence || !frame::is_intact(datagram, use_crc) {
        return None;
    }
    let [0x55, 0xAA, mac @ .., no_address] = *datagram[HEADER..].first_chunk::<9>()? else { return None };
    Some((Mac(mac), no_address != 1))
}

impl Exchange for Listener<'_> {
    type Output = io::Result<()>;

    fn step(&mut self) -> Step<Self::Output> {
        let is_last_look = Instant::now() >= self.deadline;
        let mut buffer = [0; 1500];
        for _ in 0..if is_last_look { MAX_FOUND } else { BURST } {
            let (datagram, sender) = match self.link.try_receive(&mut buffer) {
                Ok(Some((length, sender))) => (&buffer[..length], sender),
                Ok(None) => break,
                Err(error) => return Step::Done(Err(error)),
            };
            let roll = &mut *self.roll.borrow_mut();
            let new = parse_reply(datagram, self.sequence, self.use_crc)
                .filter(|&(mac, _)| roll.found.len() < MAX_FOUND && roll.seen.insert(mac))
                .map(|(mac, has_ip_address)| Found {
                    mac,
                    address: sender,
                    has_ip_address,
                    interface: self.interface,
                });
            trace::frame(if new.is_some() { "received" } else { "skipped" }, &sender, datagram, &[]);
            roll.found.extend(new);
        }
        if is_last_look { Step::Done(Ok(())) } else { Step::Pending(self.link.readable(self.deadline)) }
    }
}

#[cfg(all(test, feature = "tool"))]
mod tests {
    use super::*;
    use crate::hei::sim::{Config, Hei, Kind, tests::config};
    use crate::hei::{Device, Options};
    use crate::sim::{Faults, Simulator, UdpServer};

    #[test]
    fn a_name_is_found_in_utf_8_and_in_latin_1() {
        let module = Hei::new(Config { name: "Kühler".into(), ..config(Kind::Ecom) }).unwrap();
        let server = UdpServer::bind(SocketAddrV4::new(Ipv4Addr::LOCALHOST, 0)).unwrap();
        let address = SocketAddrV4::new(Ipv4Addr::LOCALHOST, server.address().unwrap().port());
        server.spawn(&Simulator::new(module, Faults::default(), Duration::ZERO, 1), Hei::answer_udp);
        let (settings, time) = (Settings::default(), Duration::from_secs(1));
        let search = Search { destination: Some(address), time, ..Search::by_name("Kühler") };
        assert_eq!(discover_with(&search, &settings).unwrap().len(), 1);

        let device = Device::open_with(&address.into(), &Options::default(), &settings).unwrap();
        device.set_name("Kühler").unwrap();
        assert!(device.read_setup(SetupType::NAME).unwrap().unwrap().starts_with(b"K\xFChler\0"));
        assert_eq!(discover_with(&search, &settings).unwrap().len(), 1);
    }
}
