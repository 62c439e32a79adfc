//! Scans of the three families that are on Ethernet.

use std::collections::BTreeSet;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::thread;
use std::time::Duration;

use clap::{Args, value_parser};
use fieldio::iocard::{self, BridgeInfo, BridgeMode};
use fieldio::{Settings, emd8216, hei};
use serde_json::json;

use super::range::{self, Range};
use super::{Found, Listing};
use crate::config::BridgeArgs;
use crate::failure::Failure;
use crate::open::network_url;

pub const CURE: &str = "check the power and the cable, that this computer has an address in the device's subnet, \
                        and that its firewall lets UDP replies in";
pub const BRIDGE_CURE: &str = "a bridge is not found across a router, nor without its search code in \
                               FIELDIO_SEARCH_CODE; check the power, the cable and the firewall too";
const RANGE_HELP: &str = "Addresses to ask: 192.168.0.7, 192.168.0.0/24 or 192.168.0.10-20";
/// How many addresses are asked at once.
const WAVE: usize = 256;

#[derive(Args)]
struct Patience {
    /// How long to wait for replies
    #[arg(long, value_name = "MS", default_value_t = 1000, value_parser = value_parser!(u64).range(1..=60_000))]
    timeout: u64,
}

impl Patience {
    fn time(&self) -> Duration {
        Duration::from_millis(self.timeout)
    }
}

#[derive(Args)]
#[group(required = true)]
struct Places {
    #[arg(value_name = "RANGE", help = RANGE_HELP)]
    ranges: Vec<Range>,

    /// Ask by broadcast, on every network of this computer
    #[arg(long)]
    broadcast: bool,
}

impl Places {
    fn addresses(&self) -> Result<Vec<Ipv4Addr>, Failure> {
        let broadcast = self.broadcast.then_some(Ipv4Addr::BROADCAST);
        Ok(broadcast.into_iter().chain(range::addresses(&self.ranges)?).collect())
    }
}

fn describe(addresses: &[Ipv4Addr]) -> String {
    match addresses {
        [Ipv4Addr::BROADCAST] => "by broadcast".into(),
        [Ipv4Addr::BROADCAST, rest @ ..] => format!("by broadcast or {}", describe(rest)),
        [first, .., last] => format!("from {first} to {last}"),
        one => one.iter().map(|address| format!("at {address}")).collect(),
    }
}

/// Calls `ask` for each wave of addresses. It fails only if no wave could be sent.
fn in_waves(
    addresses: &[Ipv4Addr],
    listing: &mut Listing,
    mut ask: impl FnMut(&[Ipv4Addr]) -> Result<Vec<Found>, Failure>,
) -> Result<(), Failure> {
    listing.start(addresses.len());
    let mut outcomes = Vec::new();
    for wave in addresses.chunks(WAVE) {
        listing.bar.set_message(format!("asking {}", describe(wave)));
        outcomes.push(match ask(wave) {
            Ok(found) => Ok(listing.add(found)?),
            Err(failure) => Err(failure.cure(CURE)),
        });
        listing.bar.inc(wave.len() as u64);
    }
    outcomes.into_iter().reduce(Result::or).unwrap_or(Ok(()))
}

/// For the searches that take one address and block. It fails only if all do.
fn at_once<A: Sync, T: Send>(
    items: &[A],
    ask: impl Fn(&A) -> Result<Vec<T>, Failure> + Sync,
) -> Result<Vec<T>, Failure> {
    let (mut outcomes, ask) = (Vec::new(), &ask);
    for wave in items.chunks(WAVE) {
        thread::scope(|scope| {
            let start =
                |item| thread::Builder::new().stack_size(256 << 10).spawn_scoped(scope, move || ask(item));
            let threads: Vec<_> = wave.iter().map(start).collect::<Result<_, _>>()?;
            outcomes
                .extend(threads.into_iter().map(|thread| thread.join().expect("a search does not panic")));
            Ok(())
        })
        .map_err(|error: std::io::Error| Failure::other(format_args!("cannot start a thread: {error}")))?;
    }
    if outcomes.iter().all(Result::is_err) {
        return outcomes.pop().unwrap_or(Ok(Vec::new()));
    }
    Ok(outcomes.into_iter().flatten().flatten().collect())
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  fieldio scan emd8216 192.168.0.0/24\n  fieldio scan emd8216 10.0.0.10-40 --port 7000"
)]
pub struct EmdOptions {
    #[arg(required = true, value_name = "RANGE", help = RANGE_HELP)]
    ranges: Vec<Range>,

    /// The modules' UDP port
    #[arg(long, default_value_t = emd8216::DEFAULT_PORT, value_parser = value_parser!(u16).range(1..))]
    port: u16,

    #[command(flatten)]
    patience: Patience,
}

impl EmdOptions {
    pub(super) fn run(self, listing: &mut Listing) -> Result<String, Failure> {
        let (addresses, settings) = (range::addresses(&self.ranges)?, Settings::load()?);
        let found = |module: SocketAddrV4| Found {
            url: network_url("emd8216", module.ip(), module.port(), emd8216::DEFAULT_PORT),
            words: vec!["EMD-8216".into()],
            facts: json!({"model": "EMD-8216"}),
        };
        in_waves(&addresses, listing, |wave| {
            let wave: Vec<_> = wave.iter().map(|&address| SocketAddrV4::new(address, self.port)).collect();
            Ok(emd8216::discover_with(&wave, self.patience.time(), &settings)?
                .into_iter()
                .map(found)
                .collect())
        })?;
        Ok(format!("EMD-8216 {} on port {}", describe(&addresses), self.port))
    }
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  fieldio scan hei --broadcast\n  fieldio scan hei 10.0.5.0/24     across a router"
)]
pub struct HeiOptions {
    #[command(flatten)]
    places: Places,

    /// The modules' UDP port
    #[arg(long, default_value_t = hei::PORT, value_parser = value_parser!(u16).range(1..))]
    port: u16,

    #[command(flatten)]
    patience: Patience,
}

impl HeiOptions {
    pub(super) fn run(self, listing: &mut Listing) -> Result<String, Failure> {
        let (addresses, settings) = (self.places.addresses()?, Settings::load()?);
        let mut seen = BTreeSet::new();
        in_waves(&addresses, listing, |wave| {
            let mut modules = at_once(wave, |&address| {
                let mut search = hei::Search::default();
                (search.time, search.destination) =
                    (self.patience.time(), Some(SocketAddrV4::new(address, self.port)));
                Ok(hei::discover_with(&search, &settings)?)
            })?;
            modules.retain(|module| seen.insert(module.mac));
            modules.sort_by_key(|module| (module.address, module.mac));
            at_once(&modules, |module| Ok(vec![self.identify(module, &settings)]))
        })?;
        Ok(format!("HEI module {}", describe(&addresses)))
    }

    /// Reads what the module is, and so learns which URL reaches it.
    fn identify(&self, found: &hei::Found, settings: &Settings) -> Found {
        let mut options = hei::Options::default();
        (options.timeout, options.retries) = (self.patience.time(), 0);
        let read = |target: hei::Target| {
            let module = hei::Device::open_with(&target, &options, settings).ok()?;
            let identity = module.identity().ok().filter(|identity| identity.mac == found.mac)?;
            Some((identity.kind.to_string(), module.number().ok().flatten(), module.name().ok()))
        };
        let direct = found.has_ip_address.then(|| read(found.target())).flatten();
        let indirect =
            (direct.is_none() && self.places.broadcast).then(|| read(found.broadcast_target())).flatten();
        let url = if found.has_ip_address && indirect.is_none() {
            network_url("hei", found.address.ip(), found.address.port(), hei::PORT)
        } else {
            let interface = found.interface().map(|address| format!("&interface={address}"));
            format!("hei://broadcast?mac={}{}", found.mac, interface.unwrap_or_default())
        };
        let ip = found.has_ip_address.then(|| found.address.ip().to_string());
        let remark = match &ip {
            None => "(no IP address)".into(),
            Some(ip) if direct.is_none() => format!("(not reached at {ip})"),
            Some(_) => String::new(),
        };
        let (model, number, name) = direct.or(indirect).unwrap_or(("unknown".into(), None, None));
        let facts =
            json!({"model": model, "mac": found.mac.to_string(), "ip": ip, "number": number, "name": name});
        let number = number.map(|number| format!("number {number}")).unwrap_or_default();
        Found {
            url,
            words: vec![model, found.mac.to_string(), number, name.unwrap_or_default(), remark],
            facts,
        }
    }
}

#[derive(Args)]
#[command(after_help = "Examples:\n  fieldio scan 3el --broadcast\n  fieldio scan 3el 192.168.0.50-60\n\n\
                        Every WIZnet serial bridge answers; `fieldio info` tells whether a card is behind it.")]
pub struct IocardOptions {
    #[command(flatten)]
    places: Places,

    #[command(flatten)]
    bridge: BridgeArgs,

    #[command(flatten)]
    patience: Patience,
}

impl IocardOptions {
    pub(super) fn run(self, listing: &mut Listing) -> Result<String, Failure> {
        let (addresses, settings) = (self.places.addresses()?, Settings::load()?);
        let options = self.bridge.options(self.patience.time());
        let mut seen = BTreeSet::new();
        in_waves(&addresses, listing, |wave| {
            let mut bridges =
                at_once(wave, |&address| Ok(iocard::discover_with(&[address], &options, &settings)?))?;
            bridges.retain(|bridge| seen.insert(bridge.mac));
            Ok(bridges.into_iter().map(found_bridge).collect())
        })?;
        Ok(format!("3el bridge {}", describe(&addresses)))
    }
}

fn found_bridge(bridge: BridgeInfo) -> Found {
    let scheme = if bridge.mode == BridgeMode::Udp { "3el+udp" } else { "3el" };
    let (mac, ip) = (hei::Mac(bridge.mac).to_string(), bridge.address.to_string());
    let remark = if bridge.status == "CONNECT" { "(in use by another program)" } else { "" };
    Found {
        url: network_url(scheme, &ip, bridge.port, iocard::DATA_PORT),
        facts: json!({"model": "WIZnet bridge", "mac": mac, "ip": ip, "name": bridge.name, "status": bridge.status}),
        words: vec!["WIZnet bridge".into(), mac, bridge.name, remark.into()],
    }
}
