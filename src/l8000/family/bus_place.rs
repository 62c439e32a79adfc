//! Where a URL says that a bus is, and the URL of a module on it.

use std::time::Duration;

use crate::Settings;
use crate::l8000::{BAUD_RATES, Bus, CommandSet, Error, Model, Module, Protocol};
use crate::point::parse::Parsed;
use crate::point::{Host, network_url};

pub(super) const GATEWAY_PORT: u16 = 502;

#[derive(Clone, Debug)]
pub(super) enum BusPlace {
    Serial {
        port: String,
        baud: u32,
    },
    /// A Modbus TCP gateway.
    Gateway {
        host: Host,
        passes_function_46: bool,
    },
}

impl BusPlace {
    pub fn open(&self, timeout: Duration, settings: &Settings) -> Result<Bus, Error> {
        match self {
            Self::Serial { port, baud } => Bus::open_with(port, *baud, timeout, settings),
            Self::Gateway { host, .. } => Bus::open_gateway(&host.name, host.port, timeout, settings),
        }
    }

    /// Many gateways pass only the standard functions.
    pub fn is_standard_only(&self) -> bool {
        matches!(self, Self::Gateway { passes_function_46: false, .. })
    }

    /// As [`Bus::attach`], with the commands that get through.
    pub fn attach(
        &self,
        bus: &Bus,
        address: u8,
        model: Option<Model>,
        protocol: Protocol,
    ) -> Result<Module, Error> {
        let commands = if self.is_standard_only() { CommandSet::StandardModbus } else { CommandSet::Common };
        Module::attach(bus, address, model, protocol, commands)
    }

    pub fn url(&self, address: u8, baud: u32, protocol: Protocol) -> String {
        match self {
            Self::Serial { port, .. } => serial_url(port, address, baud, protocol),
            Self::Gateway { host: Host { name, port }, .. } => {
                format!("{}?address={address:02X}", network_url("l8000+modbus", name, *port, GATEWAY_PORT))
            }
        }
    }
}

pub(super) fn serial_url(port: &str, address: u8, baud: u32, protocol: Protocol) -> String {
    let escape = |c: char| if "%?&=@".contains(c) { format!("%{:02X}", c as u8) } else { c.into() };
    let port: String = port.chars().map(escape).collect();
    let scheme = if protocol == Protocol::Rtu { "l8000+rtu" } else { "l8000" };
    let checksum = if protocol == Protocol::AsciiChecksum { "&checksum=on" } else { "" };
    format!("{scheme}:{port}?address={address:02X}&baud={baud}{checksum}")
}

pub(super) fn parse_baud(text: &str) -> Parsed<u32> {
    let baud = text.parse().ok().filter(|baud| BAUD_RATES.contains(baud));
    baud.ok_or_else(|| format!("expected one of {BAUD_RATES:?}"))
}
