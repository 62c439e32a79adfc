//! Hand-written bytes in the manual's formats, and seeded properties.

mod building;
mod properties;
mod reading;

use super::Position;

const SLOT_0: Position = Position::new(0, 0);
const SLOT_1: Position = Position::new(0, 1);

fn hex(text: &str) -> Vec<u8> {
    text.split_whitespace().map(|pair| u8::from_str_radix(pair, 16).unwrap()).collect()
}
