//! The steps of an I2C transaction.

use std::fmt;
use std::str::FromStr;

use super::Error;
use super::reply::number;
use crate::ErrorKind;
use crate::link::Quoted;

/// One step of an I2C transaction. Addresses have seven bits.
///
/// It parses from and displays as the card's notation: `F100`, `W20020000`, `R2002`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum I2cStep {
    /// Sets the clock.
    Frequency {
        /// 1 to 9999.
        kilohertz: u16,
    },
    /// Writes bytes.
    Write {
        /// The device.
        address: u8,
        /// What it is sent.
        data: Vec<u8>,
    },
    /// Reads bytes.
    Read {
        /// The device.
        address: u8,
        /// At least 1.
        length: u8,
    },
}

impl I2cStep {
    /// How many bytes the step adds to the transaction's result.
    pub(crate) fn read_length(&self) -> usize {
        if let Self::Read { length, .. } = self { usize::from(*length) } else { 0 }
    }

    pub(super) fn fault(&self) -> Option<&'static str> {
        match self {
            Self::Frequency { kilohertz: 0 | 10_000.. } => Some("the clock must be 1 to 9999 kHz"),
            Self::Write { address: 0x80.., .. } | Self::Read { address: 0x80.., .. } => {
                Some("the address must have seven bits, 00 to 7F, without the read/write bit")
            }
            Self::Read { length: 0, .. } => Some("a read takes at least one byte"),
            _ => None,
        }
    }

    /// The most characters that the step takes in the command or the reply, with its space.
    pub(super) fn width(&self) -> usize {
        match self {
            Self::Frequency { .. } => 6,
            Self::Write { data, .. } => 4 + 2 * data.len(),
            Self::Read { length, .. } => 4 + 2 * usize::from(*length),
        }
    }

    /// Checks the step's word in the reply, and gives the bytes that it read.
    pub(super) fn decode(&self, word: &str) -> Option<Vec<u8>> {
        match (self, word.split_at_checked(1)?) {
            (Self::Frequency { .. }, ("F", divider)) => number::<u16>(divider, 16).map(|_| Vec::new()),
            (Self::Write { address, data }, ("W", digits)) => {
                (hex::decode(digits).ok()?.split_first()? == (address, data.as_slice())).then(Vec::new)
            }
            (Self::Read { address, length }, ("R", digits)) => {
                let bytes = hex::decode(digits).ok()?;
                let (sender, data) = bytes.split_first()?;
                (sender == address && data.len() == usize::from(*length)).then(|| data.to_vec())
            }
            _ => None,
        }
    }
}

impl fmt::Display for I2cStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Frequency { kilohertz } => write!(f, "F{kilohertz}"),
            Self::Write { address, data } => write!(f, "W{address:02X}{}", hex::encode_upper(data)),
            Self::Read { address, length } => write!(f, "R{address:02X}{length:02X}"),
        }
    }
}

impl FromStr for I2cStep {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self, Error> {
        let step = word.split_at_checked(1).and_then(|(letter, digits)| {
            match (letter, hex::decode(digits).ok().as_deref()) {
                ("F" | "f", _) => Some(Self::Frequency { kilohertz: number(digits, 10)? }),
                ("W" | "w", Some([address, data @ ..])) => {
                    Some(Self::Write { address: *address, data: data.into() })
                }
                ("R" | "r", Some(&[address, length])) => Some(Self::Read { address, length }),
                _ => None,
            }
        });
        step.ok_or_else(|| {
            let cause =
                format!("{} is not an I2C step such as F100, W20020000 or R2002", Quoted(word.as_bytes()));
            Error::new(ErrorKind::Argument, "3el card", cause)
        })
    }
}
