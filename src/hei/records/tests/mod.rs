//! Literal bytes in the manual's formats, and seeded properties.

mod building;
mod properties;
mod reading;

use super::Position;
use crate::hei::tests::hex;

const SLOT_0: Position = Position::new(0, 0);
const SLOT_1: Position = Position::new(0, 1);
