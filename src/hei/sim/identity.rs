//! What a module says about itself.

use std::net::Ipv4Addr;

use super::{Config, Kind};
use crate::hei::records::Family;

pub(super) fn discovery_reply(mac: [u8; 6], ip: Option<Ipv4Addr>) -> Vec<u8> {
    let address = ip.unwrap_or(Ipv4Addr::BROADCAST).octets();
    [&[0x55, 0xAA][..], &mac, &[ip.is_none().into(), 1], &address, &[0]].concat()
}

/// Its own size, boot version 1.0.1, OS version 1.0.1, and no extensions.
pub(super) const VERSION: [u8; 10] = [10, 1, 0, 1, 0, 1, 0, 1, 0, 0];

/// A version, a length, and a bit for each function that the simulator carries out.
pub(super) fn support(kind: Kind) -> Vec<u8> {
    let functions = match kind {
        Kind::Ebc => [0xFE, 0xFF, 0x86, 0xF0, 0x24, 0x50],
        Kind::Ecom => [0x1E, 0x5F, 0x32, 0x0E, 0x00, 0x10],
    };
    [&[1, 16][..], &functions, &[0; 10]].concat()
}

pub(super) fn device_definition(config: &Config, run_relay: bool) -> Vec<u8> {
    let (ram_kilobytes, flash_kilobytes) = (256_u16, 512_u16);
    // The only ECOM definition on record is two bytes shorter than the vendor's struct.
    let (module_type, length) = if config.kind == Kind::Ebc { (0, 42) } else { (1, 40) };
    let start = [config.family as u8, 0, module_type, 0];
    let mut bytes =
        [&start[..], &config.mac, &ram_kilobytes.to_le_bytes(), &flash_kilobytes.to_le_bytes()].concat();
    bytes.resize(length, 0);
    bytes[20] = run_relay.into();
    bytes
}

pub(super) fn part_number(config: &Config) -> String {
    let family = match config.family {
        Family::Terminator => "T1H",
        Family::Dl405 => "H4",
        _ => "H2",
    };
    format!("{family}-{}", if config.kind == Kind::Ebc { "EBC" } else { "ECOM" })
}

#[derive(Default)]
pub(super) struct Statistics {
    pub discarded: u32,
    pub bad_crc: u32,
    pub unknown_function: u32,
}

impl Statistics {
    pub fn bytes(&self) -> Vec<u8> {
        let (missed, collisions, send_errors) = (0, 0, 0);
        let counts = [missed, collisions, self.discarded, self.bad_crc, self.unknown_function, send_errors];
        [26, 0].into_iter().chain(counts.into_iter().flat_map(u32::to_le_bytes)).collect()
    }
}
