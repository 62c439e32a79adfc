//! The variable-length records in which an EBC describes its base, its I/O and its modules' status.
//!
//! [`Records`] reads them and [`Builder`] writes them, both without allocating. [`Channels`] numbers a
//! base's discrete points from 0.
//!
//! ```
//! use fieldio::hei::records::{Builder, Format, Position, Records, Value};
//!
//! let io = Records::parse(&[0xB1, 0, 0, 0, 0x03, 1, 0xA5, 0, 1, 0x04, 1, 0x3C, 0xFF])?;
//! assert_eq!(io.value(Position::new(0, 0), Format::BitIn, 2)?, Value::Bit(true));
//!
//! let mut buffer = [0; 64];
//! let mut request = Builder::new(&mut buffer)?;
//! request.switch_output(&io, Position::new(0, 1), 0, true)?;
//! assert_eq!(request.bytes(), [0xB1, 0, 0, 1, 0x04, 1, 0x3D, 0xFF]);
//! # Ok::<(), fieldio::hei::records::RecordError>(())
//! ```

mod block;
mod builder;
mod channels;
mod error;
mod format;
mod module;
mod module_table;
mod reader;
mod status;
#[cfg(test)]
mod tests;

use std::fmt;

pub use block::{Block, Value};
pub use builder::Builder;
pub use channels::Channels;
pub use error::RecordError;
pub use format::Format;
pub use module::Module;
pub use module_table::{Family, KnownModule};
pub use reader::Records;
pub(super) use reader::may_hold_delay;
pub use status::Status;

/// The codes that are not a [`Format`].
mod code {
    pub const SLOT: u8 = 0x00;
    pub const MODULE: u8 = 0x01;
    pub const STATUS: u8 = 0x02;
    pub const BASE: u8 = 0x07;
    pub const OFFSET: u8 = 0x0A;
    pub const DELAY: u8 = 0x0D;
    /// The low four bits are the revision.
    pub const HEADER: u8 = 0xB1;
    pub const END: u8 = 0xFF;
}

/// In place of a one-byte number or length, this says that a two-byte one follows.
const LONG: u8 = 0xFF;

/// Where a module sits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// 0 is the base that holds the EBC.
    pub base: u16,
    /// As the EBC numbers it.
    pub slot: u16,
}

impl Position {
    /// A slot of a base.
    pub const fn new(base: u16, slot: u16) -> Self {
        Self { base, slot }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "base {} slot {}", self.base, self.slot)
    }
}

/// A record, with the base, slot and offset records before it already applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Record<'a> {
    /// What is in a slot.
    Module(Position, Module<'a>),
    /// What a module complains of.
    Status(Position, Status),
    /// Inputs, outputs or configuration bytes.
    Data(Position, Block<'a>),
    /// In a write, a pause of this many times 50 microseconds.
    Delay(u32),
}
