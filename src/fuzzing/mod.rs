//! The bodies of the fuzz targets. Each takes any bytes, and panics if a parser breaks a promise.
//!
//! `fuzz/targets` only calls them. `cargo test` runs them on their seeds and on seeded mutations of those.
//! The files for HEI, L-8000, DCON and the 3el card are modules of their families, whose codecs are private.

mod addresses;
mod emd8216;
#[cfg(test)]
mod findings;
mod hei_records;
mod input;
mod modbus;
mod plant;
#[cfg(test)]
pub(crate) mod seeded;
#[cfg(test)]
mod seeds;
mod settings;
#[cfg(feature = "tool")]
mod simulators;
#[cfg(test)]
mod tests;

pub use addresses::run as addresses;
pub use hei_records::run as hei_records;
pub(crate) use input::Input;
pub use plant::run as plant;
pub use settings::run as settings;
#[cfg(feature = "tool")]
pub use simulators::run as simulators;

pub use crate::dcon::fuzzing::run as dcon;
pub use crate::hei::fuzzing::run as hei_replies;
pub use crate::iocard::fuzzing::run as iocard;
pub use crate::l8000::fuzzing::run as l8000;

/// A request as a piece, then its reply: as the EMD-8216's datagrams, and as Modbus.
pub fn emd8216_modbus(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (request, reply) = (input.piece(), input.rest());
    emd8216::check(request, reply);
    modbus::check(request, reply);
}

// The checks below are worked bit by bit, so that they share nothing with the drivers'.

/// Whether a frame ends in its Modbus CRC.
pub(crate) fn has_rtu_crc(frame: &[u8]) -> bool {
    let shift = |crc: u16, _| if crc & 1 == 1 { crc >> 1 ^ 0xA001 } else { crc >> 1 };
    frame.iter().fold(0xFFFF, |crc, &byte| (0..8).fold(crc ^ u16::from(byte), shift)) == 0
}

/// The CRC of a HAP payload.
pub(crate) fn xmodem_crc(payload: &[u8]) -> u16 {
    let shift = |crc: u16, _| if crc >> 15 == 1 { crc << 1 ^ 0x1021 } else { crc << 1 };
    payload.iter().fold(0, |crc, &byte| (0..8).fold(crc ^ u16::from(byte) << 8, shift))
}

/// `text` with the two digits of its ASCII checksum.
pub(crate) fn with_checksum(text: &[u8]) -> Vec<u8> {
    let sum: usize = text.iter().copied().map(usize::from).sum();
    [text, format!("{:02X}", sum % 256).as_bytes()].concat()
}

/// Whether a line without its CR ends in its ASCII checksum.
pub(crate) fn has_checksum(line: &[u8]) -> bool {
    line.split_last_chunk::<2>().is_some_and(|(text, _)| with_checksum(text) == line)
}

/// `bytes` with one bit flipped. `bit` wraps around.
pub(crate) fn flipped(bytes: &[u8], bit: usize) -> Vec<u8> {
    let mut damaged = bytes.to_vec();
    damaged[bit / 8 % bytes.len()] ^= 1 << (bit % 8);
    damaged
}
