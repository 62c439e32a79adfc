//! `fieldio_hei.h`: an EBC's records, and PLC addresses as text.

mod add;
mod buffers;
mod plc;
mod read;

use super::own_status::OwnFailure;
use crate::ErrorKind;
use crate::hei::PlcAddressError;
use crate::hei::records::{Format, Position, RecordError};

/// The result does not fit the capacity that was given.
pub const FIELDIO_HEI_E_NO_ROOM: i32 = 100;
/// The records are well formed, but do not hold that element.
pub const FIELDIO_HEI_E_MISSING: i32 = 101;

impl From<RecordError> for OwnFailure {
    fn from(error: RecordError) -> Self {
        match error {
            RecordError::NoRoom { .. } => Self::new(FIELDIO_HEI_E_NO_ROOM, error),
            RecordError::Missing { .. } => Self::new(FIELDIO_HEI_E_MISSING, error),
            _ => Self::of_kind(error.kind(), error),
        }
    }
}

impl From<PlcAddressError> for OwnFailure {
    fn from(error: PlcAddressError) -> Self {
        Self::of_kind(error.kind(), error)
    }
}

/// Arguments are 32 bits wide so that a value out of range is refused, and not cut to another slot's.
fn narrow<T: TryFrom<u32>>(value: u32, name: &str) -> Result<T, OwnFailure> {
    T::try_from(value)
        .map_err(|_| OwnFailure::of_kind(ErrorKind::Argument, format_args!("{name} is too large: {value}")))
}

fn position(base: u32, slot: u32) -> Result<Position, OwnFailure> {
    Ok(Position::new(narrow(base, "base")?, narrow(slot, "slot")?))
}

fn data_format(code: u32) -> Result<Format, OwnFailure> {
    Format::from_code(narrow(code, "format")?)
        .ok_or_else(|| OwnFailure::of_kind(ErrorKind::Argument, format_args!("{code} is not a DF_ format")))
}
