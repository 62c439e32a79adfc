//! The scan of an L-8000 bus.

use std::ops::{ControlFlow, RangeInclusive};
use std::time::Duration;

use clap::{Args, value_parser};
use fieldio::l8000::{self, Bus, Probe, Protocol, ScanPlan};
use serde_json::json;

use super::{Found, Listing};
use crate::failure::Failure;
use crate::open::{pasteable, serial_url};
use crate::text::printable;
use crate::values::{self, Parsed};

const EXAMPLES: &str = "\
Examples:
  fieldio scan l8000 COM3
  fieldio scan l8000 /dev/ttyUSB0 --baud 9600,19200 --protocol ascii --addresses 01-1F
  fieldio scan l8000 tcp://192.168.0.40:4001

Everything takes about ten minutes. The lowest addresses come first, at every rate, and modules are
printed as they are found: stop with Ctrl-C once yours are there.";

pub const CURE: &str = "check the power, that DATA+ and DATA- are not swapped, and try a longer --timeout";
/// Most buses have nothing above this address.
const LAST_LIKELY: u8 = 0x0F;
/// Steps of the bar for each address.
const RESOLUTION: usize = 100;

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// COM3, /dev/ttyUSB0, or tcp://HOST:PORT for a serial device server
    port: String,

    /// The baud rates to try [default: all, starting with 9600]
    #[arg(long, value_name = "RATES", value_delimiter = ',', value_parser = values::baud)]
    baud: Vec<u32>,

    /// The protocols to try: ascii, ascii-checksum, rtu [default: all]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = parse_protocol)]
    protocol: Vec<Protocol>,

    /// The addresses to try, in hexadecimal
    #[arg(long, value_name = "FIRST-LAST", default_value = "00-FF", value_parser = parse_addresses)]
    addresses: RangeInclusive<u8>,

    /// How long to wait at each address
    #[arg(long, value_name = "MS", default_value_t = 60, value_parser = value_parser!(u64).range(1..=60_000))]
    timeout: u64,
}

const PROTOCOLS: [(&str, Protocol); 3] =
    [("ascii", Protocol::Ascii), ("ascii-checksum", Protocol::AsciiChecksum), ("rtu", Protocol::Rtu)];

fn parse_protocol(text: &str) -> Parsed<Protocol> {
    values::choice(text, &PROTOCOLS)
}

fn parse_addresses(text: &str) -> Parsed<RangeInclusive<u8>> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = values::bus_address(first)?..=values::bus_address(last)?;
    if range.is_empty() { Err("the range ends before it starts".into()) } else { Ok(range) }
}

fn describe(probe: Probe) -> String {
    format!("address {:02X}, {} baud, {}", probe.address, probe.baud, probe.protocol)
}

impl Options {
    pub(super) fn run(self, listing: &mut Listing) -> Result<String, Failure> {
        let mut plan = ScanPlan::default();
        if !self.baud.is_empty() {
            plan.bauds.clone_from(&self.baud);
        }
        if !self.protocol.is_empty() {
            plan.protocols.clone_from(&self.protocol);
        }
        let bus =
            Bus::open(&self.port, plan.bauds[0], Duration::from_millis(self.timeout)).map_err(|error| {
                Failure::from(error).cure("check the port's name, and that no other program has it open")
            })?;
        listing.url_width = pasteable(&serial_url(&self.port, 0, 115_200, Protocol::AsciiChecksum)).len();
        listing.start(self.addresses.len() * RESOLUTION);
        let (first, last) = (*self.addresses.start(), *self.addresses.end());
        for addresses in [first..=last.min(LAST_LIKELY), first.max(LAST_LIKELY + 1)..=last] {
            if !addresses.is_empty() {
                plan.addresses = addresses;
                self.scan(&bus, &plan, listing)?;
            }
        }
        Ok(format!("module on {} at addresses {first:02X} to {last:02X}", self.port))
    }

    fn scan(&self, bus: &Bus, plan: &ScanPlan, listing: &mut Listing) -> Result<(), Failure> {
        let (start, steps) = (listing.bar.position(), plan.addresses.len() * RESOLUTION);
        let mut printed = Ok(());
        bus.scan(plan, |progress| {
            listing.bar.set_position(start + (steps * progress.done / progress.total) as u64);
            listing.bar.set_message(describe(progress.probe));
            if progress.garbled {
                let place = describe(progress.probe);
                let note = format!(
                    "note: an unreadable reply at {place}: two modules there, or too short a --timeout"
                );
                listing.bar.suspend(|| listing.output.note(note));
            }
            if let Some(module) = progress.found {
                printed = listing.add(vec![self.found(module)]);
            }
            if printed.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        printed
    }

    fn found(&self, module: &l8000::Found) -> Found {
        let Probe { address, baud, protocol, .. } = module.at;
        let model = module.model.map(|model| model.to_string());
        let unknown =
            || format!("named \"{}\"; if it is an L-8000, add &model= to the URL", printable(&module.name));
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
