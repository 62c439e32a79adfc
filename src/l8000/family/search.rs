//! `fieldio scan l8000`.

use std::ops::{ControlFlow, RangeInclusive};
use std::time::Duration;

use clap::Args;
use serde_json::json;

use super::bus_place::{parse_baud, serial_url};
use crate::l8000::{self, Bus, Probe, Protocol, ScanPlan};
use crate::point::parse::{self, Parsed};
use crate::point::search::{self, Found, Listing, Searcher};
use crate::point::{Error, port_hint};

/// Most buses have nothing above this address.
const LAST_LIKELY: u8 = 0x0F;
/// Steps of the bar for each address.
const RESOLUTION: usize = 100;

#[derive(Args)]
pub(super) struct Options {
    /// COM3, /dev/ttyUSB0, or a serial device server as tcp://HOST:PORT or rfc2217://HOST:PORT
    #[arg(value_parser = |text: &str| Parsed::Ok(parse::unquoted(text).to_owned()))]
    port: String,

    /// The baud rates to try [default: all, starting with 9600]
    #[arg(long, value_name = "RATES", value_delimiter = ',', value_parser = parse_baud)]
    baud: Vec<u32>,

    /// The protocols to try: ascii, ascii-checksum, rtu [default: all]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_protocol)]
    protocol: Vec<Protocol>,

    /// The addresses to try, in hexadecimal
    #[arg(long, value_name = "FIRST-LAST", default_value = "00-FF", value_parser = parse_addresses)]
    addresses: RangeInclusive<u8>,

    /// How long to wait at each address: milliseconds, or a time such as 0.2s
    #[arg(long, value_name = "TIME", default_value = "60", value_parser = search::timeout)]
    timeout: Duration,
}

const PROTOCOLS: [(&str, Protocol); 3] =
    [("ascii", Protocol::Ascii), ("ascii-checksum", Protocol::AsciiChecksum), ("rtu", Protocol::Rtu)];

fn parse_protocol(text: &str) -> Parsed<Protocol> {
    parse::choice(text, &PROTOCOLS)
}

fn parse_addresses(text: &str) -> Parsed<RangeInclusive<u8>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = parse::bus_address(first)?..=parse::bus_address(last)?;
    if range.is_empty() { Err("the range ends before it starts".into()) } else { Ok(range) }
}

fn describe(probe: Probe) -> String {
    format!("address {:02X}, {} baud, {}", probe.address, probe.baud, probe.protocol)
}

impl Searcher for Options {
    const NAME: &str = "l8000";
    const ABOUT: &str = "L-8000 modules on a serial port";
    const EXAMPLES: &[&str] = &[
        "COM3",
        "/dev/ttyUSB0 --baud 9600,19200 --protocol ascii --addresses 01-1F",
        "tcp://192.168.0.40:4001",
    ];
    const REMARK: &str = "\
Everything takes about ten minutes. The lowest addresses come first, at every rate, and modules are
printed as they are found: stop with Ctrl-C once yours are there.";
    const HINT: &str = "check the power, that DATA+ and DATA- are not swapped, and try a longer --timeout";

    fn run(self, listing: &mut dyn Listing) -> Result<String, Error> {
        let mut plan = ScanPlan::default();
        if !self.baud.is_empty() {
            plan.bauds.clone_from(&self.baud);
        }
        if !self.protocol.is_empty() {
            plan.protocols.clone_from(&self.protocol);
        }
        let bus = Bus::open(&self.port, plan.bauds[0], self.timeout)
            .map_err(|error| Error::from(error).with_hint(port_hint(&self.port)))?;
        listing.start(
            self.addresses.len() * RESOLUTION,
            &serial_url(&self.port, 0, 115_200, Protocol::AsciiChecksum),
        );
        let (first, last) = (*self.addresses.start(), *self.addresses.end());
        for addresses in [first..=last.min(LAST_LIKELY), first.max(LAST_LIKELY + 1)..=last] {
            plan.addresses = addresses;
            if !plan.addresses.is_empty() && !self.scan(&bus, &plan, listing)? {
                break;
            }
        }
        Ok(format!("module on {} at addresses {first:02X} to {last:02X}", self.port))
    }
}

impl Options {
    /// Returns whether the search should go on.
    fn scan(&self, bus: &Bus, plan: &ScanPlan, listing: &mut dyn Listing) -> Result<bool, Error> {
        let start = usize::from(plan.addresses.start() - self.addresses.start()) * RESOLUTION;
        let (steps, mut goes_on) = (plan.addresses.len() * RESOLUTION, true);
        bus.scan(plan, |progress| {
            listing.progress(start + steps * progress.done / progress.total, describe(progress.probe));
            if progress.garbled {
                let place = describe(progress.probe);
                listing.note(format!(
                    "an unreadable reply at {place}: two modules there, or too short a --timeout"
                ));
            }
            goes_on = progress.found.is_none_or(|module| listing.add(vec![self.found(module)]));
            if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        Ok(goes_on)
    }

    fn found(&self, module: &l8000::Found) -> Found {
        let Probe { address, baud, protocol, .. } = module.at;
        let model = module.model.map(|model| model.to_string());
        let unknown = || format!("named \"{}\"; if it is an L-8000, add &model= to the URL", module.name);
        let protocol_name = PROTOCOLS.iter().find(|&&(_, known)| known == protocol).map(|&(name, _)| name);
        Found {
            url: serial_url(&self.port, address, baud, protocol),
            words: vec![model.clone().unwrap_or_else(unknown)],
            facts: json!({
                "model": model,
                "name": module.name,
                "address": format!("{address:02X}"),
                "baud": baud,
                "protocol": protocol_name,
            }),
        }
    }
}
