//! The numbers in analog commands and replies.

use std::fmt;

use arrayvec::ArrayVec;

use crate::dcon::{Result, Status};
use crate::l8000::wire::text::number;

/// The most channels that a module has. It bounds what a reply can write to the caller's array.
pub(crate) const MAX_FIELDS: usize = 20;
const DECIMAL_WIDTH: usize = 7;
const HEX_WIDTH: usize = 4;
/// Older modules send these in any data format.
const SHORT_OVER: &[u8] = b"+9999";
const SHORT_UNDER: &[u8] = b"-0000";

/// What an input module said. Beyond its range there is still a value, and a status that says so.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Reading<T> {
    pub value: T,
    pub(super) beyond: Option<Status>,
}

impl<T> Reading<T> {
    /// The call's result, once the value has been stored.
    pub fn verdict(&self) -> Result<()> {
        match self.beyond {
            None => Ok(()),
            Some(status @ Status::OverRange) => Err(status.because("an input is above its range")),
            Some(status) => Err(status.because("an input is below its range")),
        }
    }
}

pub(crate) type Fields<T> = ArrayVec<T, MAX_FIELDS>;

/// A data format of input modules.
pub(crate) trait Field: Copy + Default {
    const WIDTH: usize;
    const OVER: Self;
    /// For `SHORT_UNDER` among several fields. Alone it gives 0.
    const UNDER: Self;

    fn parse(field: &[u8]) -> Option<Reading<Self>>;
}

/// Engineering units, percent or ohms.
impl Field for f32 {
    const WIDTH: usize = DECIMAL_WIDTH;
    const OVER: Self = 9999.0;
    const UNDER: Self = -9999.0;

    fn parse(field: &[u8]) -> Option<Reading<Self>> {
        let beyond = match field {
            b"+9999.9" | b"+999.99" => Some(Status::OverRange),
            b"-9999.9" | b"-999.99" => Some(Status::UnderRange),
            _ => None,
        };
        Some(Reading { value: signed(field)?, beyond })
    }
}

/// Two's complement in hex.
impl Field for u16 {
    const WIDTH: usize = HEX_WIDTH;
    const OVER: Self = 0x7FFF;
    const UNDER: Self = 0x8000;

    fn parse(field: &[u8]) -> Option<Reading<Self>> {
        let value = number(field, 16).filter(|_| field.len() == HEX_WIDTH)? as u16;
        let beyond = match value {
            Self::OVER => Some(Status::OverRange),
            Self::UNDER => Some(Status::UnderRange),
            _ => None,
        };
        Some(Reading { value, beyond })
    }
}

/// `>` and one field.
pub(super) fn one_field<T: Field>(reply: &[u8]) -> Option<Reading<T>> {
    match reply.strip_prefix(b">")? {
        SHORT_OVER => Some(Reading { value: T::OVER, beyond: Some(Status::OverRange) }),
        SHORT_UNDER => Some(Reading { value: T::default(), beyond: Some(Status::UnderRange) }),
        field => T::parse(field),
    }
}

/// `>` and a field for each channel, with nothing between. The last marker counts.
pub(super) fn all_fields<T: Field>(reply: &[u8]) -> Option<Reading<Fields<T>>> {
    let mut rest = reply.strip_prefix(b">").filter(|fields| !fields.is_empty())?;
    let mut all = Reading { value: Fields::new(), beyond: None };
    while !rest.is_empty() {
        let (field, width) = first_field(rest)?;
        all.value.try_push(field.value).ok()?;
        all.beyond = field.beyond.or(all.beyond);
        rest = &rest[width..];
    }
    Some(all)
}

fn first_field<T: Field>(fields: &[u8]) -> Option<(Reading<T>, usize)> {
    let whole = fields.get(..T::WIDTH);
    // A whole field comes first: `-0000.5` starts like a marker.
    if let Some(reading) = whole.and_then(T::parse) {
        return Some((reading, T::WIDTH));
    }
    if whole.is_some_and(|field| field.iter().all(|&byte| byte == b' ')) {
        // A channel that is switched off.
        return Some((Reading { value: T::default(), beyond: None }, T::WIDTH));
    }
    let (value, status) = match fields.get(..SHORT_OVER.len())? {
        SHORT_OVER => (T::OVER, Status::OverRange),
        SHORT_UNDER => (T::UNDER, Status::UnderRange),
        _ => return None,
    };
    Some((Reading { value, beyond: Some(status) }, SHORT_OVER.len()))
}

pub(super) fn flag(field: &[u8]) -> Option<u16> {
    match field {
        b"0" => Some(0),
        b"1" => Some(1),
        _ => None,
    }
}

/// Five digits with a point among them.
fn unsigned(field: &[u8]) -> Option<f32> {
    let point = field.iter().position(|&byte| byte == b'.').filter(|_| field.len() == DECIMAL_WIDTH - 1)?;
    let (whole, fraction) = (&field[..point], &field[point + 1..]);
    let scale = 10u32.pow(fraction.len() as u32);
    // Both are exact as floats, so their quotient is the nearest float.
    Some((number(whole, 10)? * scale + number(fraction, 10)?) as f32 / scale as f32)
}

fn signed(field: &[u8]) -> Option<f32> {
    match field.split_first()? {
        (b'+', digits) => unsigned(digits),
        (b'-', digits) => unsigned(digits).map(|value| -value),
        _ => None,
    }
}

/// How an output module writes a value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Notation {
    /// `04.100`
    Unsigned,
    /// `+04.100`
    Signed,
    /// `+050.00`
    Percent,
}

impl Notation {
    /// Rounds halves away from zero, as the vendor does, and refuses what five digits cannot say.
    pub fn encode(self, value: f32) -> Result<Setpoint> {
        let (scale, range) = match self {
            Self::Unsigned => (1000, "0 to 99.999"),
            Self::Signed => (1000, "-99.999 to 99.999"),
            Self::Percent => (100, "0 to 999.99"),
        };
        // Exact: a float has 24 bits and the scale 10.
        let steps = (f64::from(value) * f64::from(scale)).round();
        let fits = steps.abs() < 100_000.0 && (steps >= 0.0 || self == Self::Signed);
        Status::Data.unless(fits, format_args!("the value {value:?} is not {range}"))?;
        let sign = match self {
            Self::Unsigned => "",
            Self::Signed if value < 0.0 => "-",
            _ => "+",
        };
        Ok(Setpoint { sign, steps: steps.abs() as u32, scale })
    }

    /// A module without signs still sends one while it is set to percent.
    pub fn decode(self, field: &[u8]) -> Option<f32> {
        signed(field).or_else(|| unsigned(field).filter(|_| self == Self::Unsigned))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Setpoint {
    sign: &'static str,
    steps: u32,
    scale: u32,
}

impl fmt::Display for Setpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = self.scale.ilog10() as usize;
        let (whole, fraction, places) = (self.steps / self.scale, self.steps % self.scale, 5 - decimals);
        write!(f, "{}{whole:0places$}.{fraction:0decimals$}", self.sign)
    }
}

/// A channel's digit in a command. A module with one channel takes none.
#[derive(Clone, Copy)]
pub(super) struct Channel(pub Option<u16>);

impl fmt::Display for Channel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |channel| write!(f, "{channel:X}"))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn every_field_becomes_the_nearest_float() {
        for (digits, point) in (0..100_000).step_by(7).flat_map(|digits| (1..5).map(move |at| (digits, at))) {
            let mut text = format!("-{digits:05}");
            text.insert(point + 1, '.');
            assert_eq!(signed(text.as_bytes()), text.parse().ok(), "{text}");
        }
    }

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(2048))]

        #[test]
        fn a_write_says_the_number_that_was_asked_for_or_is_refused(
            value in prop_oneof![prop::num::f32::ANY, -1100f32..1100.0],
        ) {
            for (notation, low, high, step, length) in [
                (Notation::Unsigned, 0.0, 99.999, 0.001, 6),
                (Notation::Signed, -99.999, 99.999, 0.001, 7),
                (Notation::Percent, 0.0, 999.99, 0.01, 7),
            ] {
                let Ok(text) = notation.encode(value).map(|setpoint| setpoint.to_string()) else {
                    prop_assert!(!(low..=high).contains(&value));
                    continue;
                };
                prop_assert_eq!(text.len(), length);
                prop_assert!((text.parse::<f64>().unwrap() - f64::from(value)).abs() <= step * 0.500_001);
            }
        }

        #[test]
        fn a_reply_that_lost_a_byte_is_no_reading(
            fields in prop::collection::vec("[+-][0-8][0-9]\\.[0-9]{3}", 1..=MAX_FIELDS),
            lost: prop::sample::Index,
        ) {
            let mut reply = format!(">{}", fields.concat()).into_bytes();
            prop_assert_eq!(all_fields::<f32>(&reply).map(|all| all.value.len()), Some(fields.len()));
            reply.remove(lost.index(reply.len()));
            prop_assert!(all_fields::<f32>(&reply).is_none_or(|all| all.beyond.is_some()));
        }
    }
}
