use super::{Format, Position};
use crate::ErrorKind;

/// Why records cannot be read or built. An offset counts bytes from the start of the buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum RecordError {
    #[error("the data is not in the record format; ask for that with 0xB1 as the buffer's first byte")]
    NoHeader,
    #[error("the records are cut off at offset {offset}")]
    Truncated { offset: usize },
    #[error("unknown record code 0x{code:02X} at offset {offset}")]
    UnknownCode { offset: usize, code: u8 },
    #[error("record 0x{code:02X} at offset {offset} has a length that does not fit its content")]
    BadLength { offset: usize, code: u8 },
    #[error("record 0x{code:02X} at offset {offset} comes before any slot is selected")]
    NoSlot { offset: usize, code: u8 },
    #[error("{position} is defined twice")]
    DefinedTwice { position: Position },
    #[error("the records hold no {format} {index} for {position}")]
    Missing { position: Position, format: Format, index: u32 },
    #[error("{length} bytes are not a whole number of {format}s that one record can hold")]
    BadBlock { format: Format, length: usize },
    #[error("{length} bytes are not the type data of a module of type {kind}")]
    BadModule { kind: u8, length: usize },
    #[error("{needed} bytes are needed and the buffer has {capacity}")]
    NoRoom { needed: usize, capacity: usize },
    #[error("there is no {format} {channel}: the base has {count}")]
    NoSuchChannel { format: Format, channel: u32, count: u32 },
}

impl RecordError {
    /// [`ErrorKind::Damaged`] if the bytes that were read are at fault, else [`ErrorKind::Argument`].
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::BadBlock { .. }
            | Self::BadModule { .. }
            | Self::NoRoom { .. }
            | Self::NoSuchChannel { .. } => ErrorKind::Argument,
            _ => ErrorKind::Damaged,
        }
    }
}
