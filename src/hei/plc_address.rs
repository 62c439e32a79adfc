//! DirectLOGIC PLC addresses as people type them, and the CCM requests that reach them.

use std::fmt;
use std::str::FromStr;

use crate::ErrorKind;

const CCM_WORDS: u8 = 0x31;
const CCM_INPUTS: u8 = 0x32;
const CCM_OUTPUTS: u8 = 0x33;

#[derive(Debug, PartialEq, Eq, Hash)]
struct Area {
    letters: &'static str,
    /// How many elements the largest CPU has.
    size: u16,
    holds_points: bool,
    ccm_type: u8,
    ccm_start: u16,
}

const fn words(letters: &'static str, size: u16, first_v: u16) -> Area {
    Area { letters, size, holds_points: false, ccm_type: CCM_WORDS, ccm_start: first_v + 1 }
}

const fn points(letters: &'static str, size: u16, ccm_type: u8, ccm_start: u16) -> Area {
    Area { letters, size, holds_points: true, ccm_type, ccm_start }
}

const AREAS: &[Area] = &[
    words("V", 0o41240, 0),
    words("TA", 0o400, 0),
    words("CTA", 0o400, 0o1000),
    points("GX", 0o4000, CCM_INPUTS, 0x001),
    points("X", 0o2000, CCM_INPUTS, 0x101),
    points("SP", 0o1000, CCM_INPUTS, 0x181),
    // No CCM output address is known for GY, so it is reached through its image in V-memory.
    points("GY", 0o4000, CCM_WORDS, 0o40200 + 1),
    points("Y", 0o2000, CCM_OUTPUTS, 0x101),
    points("C", 0o4000, CCM_OUTPUTS, 0x181),
    points("S", 0o2000, CCM_OUTPUTS, 0x281),
    points("T", 0o400, CCM_OUTPUTS, 0x301),
    points("CT", 0o400, CCM_OUTPUTS, 0x321),
];

/// Why an address, or a run of elements from it, cannot be used. Nothing was sent.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum PlcAddressError {
    #[error(
        "{0:?} is not a PLC address: write V, TA, CTA, X, Y, C, S, T, CT, SP, GX or GY, then an octal number"
    )]
    Malformed(String),
    #[error("{0:?} is not a PLC address: its number is octal, so it has no digit 8 or 9")]
    NotOctal(String),
    #[error("{wanted} is past {last}, the end of that memory")]
    PastEnd { wanted: String, last: PlcAddress },
    #[error("one CCM request holds 1 to 128 words, or 1 to 2048 points, and not {0}")]
    BadCount(usize),
    #[error("{address} is a point, so its value is 0 or 1 and not {value}")]
    NotALevel { address: PlcAddress, value: u16 },
}

impl PlcAddressError {
    /// Always [`ErrorKind::Argument`].
    pub fn kind(&self) -> ErrorKind {
        ErrorKind::Argument
    }
}

/// A word or a point of PLC memory, such as `V2000`, `X17` or `c100`. The number is octal.
///
/// ```
/// let address: fieldio::hei::PlcAddress = "v2007".parse()?;
/// assert_eq!(address.offset(1)?.to_string(), "V2010");
/// # Ok::<(), fieldio::hei::PlcAddressError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PlcAddress {
    area: &'static Area,
    number: u16,
}

impl PlcAddress {
    /// The first element and the size of each area.
    pub(super) fn areas() -> impl Iterator<Item = (Self, u16)> {
        AREAS.iter().map(|area| (Self { area, number: 0 }, area.size))
    }

    /// The letters, in upper case.
    pub fn area(&self) -> &'static str {
        self.area.letters
    }

    /// The element's number within its area: 15 for `X17`.
    pub fn number(&self) -> u16 {
        self.number
    }

    /// Whether the element is one bit and not a 16-bit word.
    pub fn is_point(&self) -> bool {
        self.area.holds_points
    }

    /// The address `elements` further on.
    pub fn offset(&self, elements: usize) -> Result<Self, PlcAddressError> {
        let Area { letters, size, .. } = *self.area;
        let number = elements.saturating_add(self.number.into());
        match u16::try_from(number) {
            Ok(number) if number < size => Ok(Self { number, ..*self }),
            _ => Err(PlcAddressError::PastEnd {
                wanted: format!("{letters}{number:o}"),
                last: Self { number: size - 1, ..*self },
            }),
        }
    }

    /// The CCM request that covers `count` elements from here.
    pub fn span(&self, count: usize) -> Result<CcmSpan, PlcAddressError> {
        let bad_count = PlcAddressError::BadCount(count);
        self.offset(count.checked_sub(1).ok_or(bad_count.clone())?)?;
        let element_bits = if self.is_point() { 1 } else { 16 };
        let unit_bits = if self.area.ccm_type == CCM_WORDS { 16 } else { 8 };
        let start = usize::from(self.number) * element_bits;
        let first_bit = start % unit_bits;
        let length = (first_bit + count * element_bits).next_multiple_of(unit_bits) / 8;
        if length > CcmSpan::MAX_LENGTH {
            return Err(bad_count);
        }
        let address = self.area.ccm_start + (start / unit_bits) as u16;
        Ok(CcmSpan { data_type: self.area.ccm_type, address, length, first_bit, first: *self, count })
    }
}

impl FromStr for PlcAddress {
    type Err = PlcAddressError;

    fn from_str(text: &str) -> Result<Self, PlcAddressError> {
        let text = text.trim();
        let digits = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let letters = &text[..text.len() - digits.len()];
        let area = AREAS
            .iter()
            .find(|area| area.letters.eq_ignore_ascii_case(letters))
            .filter(|_| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()))
            .ok_or_else(|| PlcAddressError::Malformed(text.into()))?;
        if digits.contains(['8', '9']) {
            return Err(PlcAddressError::NotOctal(text.into()));
        }
        match u16::from_str_radix(digits, 8) {
            Ok(number) if number < area.size => Ok(Self { area, number }),
            _ => Err(PlcAddressError::PastEnd {
                wanted: text.into(),
                last: Self { area, number: area.size - 1 },
            }),
        }
    }
}

impl fmt::Display for PlcAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}{:o}", self.area.letters, self.number))
    }
}

/// The arguments of a CCM request, and where the elements lie in its data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CcmSpan {
    /// The DirectNET data type.
    pub data_type: u8,
    /// The DirectNET address.
    pub address: u16,
    /// The bytes of data.
    pub length: usize,
    /// Where the first point lies in the data, counted from bit 0 of byte 0. For words it is 0.
    pub first_bit: usize,
    first: PlcAddress,
    count: usize,
}

impl CcmSpan {
    /// The most bytes that a CCM request carries.
    pub const MAX_LENGTH: usize = 256;

    /// Whether the data holds other points too, which a write must read first in order to keep them.
    pub fn has_neighbours(&self) -> bool {
        self.first.is_point() && self.count != self.length * 8
    }

    /// The elements in a read's data: words, or 0 and 1.
    ///
    /// # Panics
    /// If `data` is shorter than `length`.
    pub fn decode<'a>(&self, data: &'a [u8]) -> impl Iterator<Item = u16> + use<'a> {
        let is_point = self.first.is_point();
        (self.first_bit..self.first_bit + self.count).map(move |at| match is_point {
            true => (data[at / 8] >> (at % 8) & 1).into(),
            false => u16::from_le_bytes([data[2 * at], data[2 * at + 1]]),
        })
    }

    /// Puts one value for each element into a write's data, and leaves the neighbours alone. On failure it
    /// changes nothing.
    ///
    /// # Panics
    /// If `data` is shorter than `length`, or there is not one value for each element.
    pub fn encode(&self, values: &[u16], data: &mut [u8]) -> Result<(), PlcAddressError> {
        assert_eq!(values.len(), self.count, "one value for each element");
        if let Some(index) = values.iter().position(|&value| self.first.is_point() && value > 1) {
            let (address, value) = (self.first.offset(index)?, values[index]);
            return Err(PlcAddressError::NotALevel { address, value });
        }
        for (index, &value) in values.iter().enumerate() {
            let at = self.first_bit + index;
            match value {
                _ if !self.first.is_point() => data[2 * at..][..2].copy_from_slice(&value.to_le_bytes()),
                0 => data[at / 8] &= !(1 << (at % 8)),
                _ => data[at / 8] |= 1 << (at % 8),
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn span(address: &str, count: usize) -> Result<CcmSpan, PlcAddressError> {
        address.parse::<PlcAddress>()?.span(count)
    }

    #[test]
    fn addresses_become_directnet_requests() {
        let cases = [
            ("V2000", 2, (0x31, 0x0401, 4, 0)),
            // As in a request that a real module answered.
            (" v40400\t", 1, (0x31, 0x4101, 2, 0)),
            ("V0", 128, (0x31, 0x0001, 256, 0)),
            ("TA7", 1, (0x31, 0x0008, 2, 0)),
            ("cta1", 1, (0x31, 0x0202, 2, 0)),
            ("GX10", 8, (0x32, 0x002, 1, 0)),
            ("X17", 2, (0x32, 0x102, 2, 7)),
            ("sP1", 1, (0x32, 0x181, 1, 1)),
            ("GY31", 1, (0x31, 0x4082, 2, 9)),
            ("y0", 9, (0x33, 0x101, 2, 0)),
            ("C100", 1, (0x33, 0x189, 1, 0)),
            ("C0", 2048, (0x33, 0x181, 256, 0)),
            ("S1777", 1, (0x33, 0x300, 1, 7)),
            ("T0377", 1, (0x33, 0x320, 1, 7)),
            ("Ct0", 1, (0x33, 0x321, 1, 0)),
        ];
        for (address, count, expected) in cases {
            let CcmSpan { data_type, address: start, length, first_bit, .. } = span(address, count).unwrap();
            assert_eq!((data_type, start, length, first_bit), expected, "{address}");
        }
    }

    #[test]
    fn every_address_reads_back_as_it_prints() {
        for area in AREAS {
            for address in (0..area.size).map(|number| PlcAddress { area, number }) {
                assert_eq!(address.to_string().to_lowercase().parse(), Ok(address));
            }
        }
    }

    #[test]
    fn a_bad_address_or_count_names_its_cause() {
        for text in ["", "V", "2000", "Q1", "V-1", "V+1", "V 1", "V2000.1", "V0x10", "é1", "V１"] {
            assert_eq!(span(text, 1), Err(PlcAddressError::Malformed(text.into())));
        }
        let cause = |address, count| span(address, count).unwrap_err().to_string();
        assert!(cause("X18", 1).contains("octal"));
        assert_eq!(cause("X2000", 1), "X2000 is past X1777, the end of that memory");
        assert_eq!(cause("Y1777", 2), "Y2000 is past Y1777, the end of that memory");
        assert!(cause("V7777777777777777777777777", 1).contains("past V41237"));
        assert!(cause("V1", usize::MAX).contains("past V41237"));
        assert_eq!(
            [span("V0", 0), span("V0", 129)],
            [0, 129].map(|count| Err(PlcAddressError::BadCount(count)))
        );
    }

    #[test]
    fn points_are_changed_without_their_neighbours() {
        let points = span("C6", 3).unwrap();
        let mut data = [0b0101_0101, 0b1010_1010];
        assert_eq!(points.decode(&data).collect::<Vec<_>>(), [1, 0, 0]);
        points.encode(&[0, 1, 1], &mut data).unwrap();
        assert_eq!(data, [0b1001_0101, 0b1010_1011]);
        assert!(points.encode(&[0, 1, 2], &mut data).unwrap_err().to_string().starts_with("C10 is a point"));
        let neighbours = [("C6", 3), ("C4", 8), ("C10", 16), ("GY0", 8), ("V1", 1)];
        assert_eq!(
            neighbours.map(|(at, count)| span(at, count).unwrap().has_neighbours()),
            [true, true, false, true, false]
        );
    }

    #[test]
    fn words_are_little_endian() {
        let words = span("V2001", 2).unwrap();
        let mut data = [0; 4];
        words.encode(&[0x1234, 0xABCD], &mut data).unwrap();
        assert_eq!(data, [0x34, 0x12, 0xCD, 0xAB]);
        assert_eq!(words.decode(&data).collect::<Vec<_>>(), [0x1234, 0xABCD]);
    }

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn values_read_back_and_change_nothing_around_them(
            area in 0..AREAS.len(),
            number in 0..200u16,
            values in prop::collection::vec(any::<u16>(), 1..40),
            filler: u8,
        ) {
            let first = PlcAddress { area: &AREAS[area], number };
            let mask = if first.is_point() { 1 } else { u16::MAX };
            let values: Vec<u16> = values.iter().map(|value| value & mask).collect();
            let span = first.span(values.len()).unwrap();
            let before = vec![filler; span.length];
            let mut data = before.clone();
            span.encode(&values, &mut data).unwrap();
            prop_assert!(span.decode(&data).eq(values));
            span.encode(&span.decode(&before).collect::<Vec<_>>(), &mut data).unwrap();
            prop_assert_eq!(data, before);
        }
    }
}
