//! The way to a bus, and the URL of a module on it.

use std::time::Duration;

use crate::Settings;
use crate::l8000::{BAUD_RATES, Bus, Error, Protocol};
use crate::point::parse::Parsed;
use crate::point::{Host, network_url};

pub(super) const GATEWAY_PORT: u16 = 502;

#[derive(Clone, Debug)]
pub(super) enum Route {
    Serial {
        port: String,
        baud: u32,
    },
    /// A Modbus TCP gateway.
    Gateway(Host),
}

impl Route {
    pub fn open(&self, timeout: Duration, settings: &Settings) -> Result<Bus, Error> {
        match self {
            Self::Serial { port, baud } => Bus::open_with(port, *baud, timeout, settings),
            Self::Gateway(host) => Bus::open_gateway(&host.name, host.port, timeout, settings),
        }
    }

    pub fn url(&self, address: u8, baud: u32, protocol: Protocol) -> String {
        match self {
            Self::Serial { port, .. } => serial_url(port, address, baud, protocol),
            Self::Gateway(Host { name, port }) => {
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
