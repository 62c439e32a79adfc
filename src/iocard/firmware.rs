//! The version of the card's firmware.

use std::fmt;

/// A firmware version. It is a decimal fraction, so 4.2 is 4.20 and newer than 4.10.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Firmware(u32);

impl Firmware {
    /// The first version with `SETBYMASK` and `GETOUT`.
    pub(crate) const GROUPED_OUTPUTS: Self = Self(420);

    /// The version times 100: 420 for 4.2.
    pub fn hundredths(self) -> u32 {
        self.0
    }

    /// Whether outputs can be read back or written together, and those of the extension boards at all.
    pub fn has_grouped_outputs(self) -> bool {
        self >= Self::GROUPED_OUTPUTS
    }

    /// Parses `5.00` or `4.2`. Digits past the hundredths are dropped.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (whole, fraction) = text.split_once('.')?;
        if fraction.is_empty() || !text.bytes().filter(|byte| !byte.is_ascii_digit()).eq(*b".") {
            return None;
        }
        let digit = |place| fraction.as_bytes().get(place).map_or(0, |digit: &u8| u32::from(digit - b'0'));
        Some(Self(u32::from(whole.parse::<u16>().ok()?) * 100 + digit(0) * 10 + digit(1)))
    }
}

impl fmt::Display for Firmware {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.0 / 100, self.0 % 100)
    }
}
