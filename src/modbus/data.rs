//! Views of the coils and registers inside a PDU.

use super::Frame;

/// Bits packed as on the wire: the first is bit 0 of byte 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bits<'a> {
    bytes: &'a [u8],
    count: u16,
}

impl<'a> Bits<'a> {
    /// The first `count` bits of `bytes`, such as those of `u32::to_le_bytes`. Panics if there are fewer.
    pub fn new(bytes: &'a [u8], count: u16) -> Self {
        Self { bytes: &bytes[..byte_count(count)], count }
    }

    pub fn count(self) -> u16 {
        self.count
    }

    pub fn iter(self) -> impl Iterator<Item = bool> + 'a {
        (0..usize::from(self.count)).map(move |index| self.bytes[index / 8] >> (index % 8) & 1 == 1)
    }

    /// The first 32 bits as a number.
    pub fn to_u32(self) -> u32 {
        self.packed()
            .take(4)
            .enumerate()
            .fold(0, |value, (index, byte)| value | u32::from(byte) << (8 * index))
    }

    /// The bytes for the wire, with the padding of the last one cleared.
    pub(super) fn packed(self) -> impl ExactSizeIterator<Item = u8> + 'a {
        self.bytes.iter().enumerate().map(move |(index, &byte)| {
            let used = (usize::from(self.count) - 8 * index).min(8);
            byte & (0xFF >> (8 - used))
        })
    }
}

pub(super) fn byte_count(bits: u16) -> usize {
    usize::from(bits).div_ceil(8)
}

/// Registers, either a caller's numbers or the big-endian bytes of a PDU.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Registers<'a> {
    Values(&'a [u16]),
    Wire(&'a [u8]),
}

impl<'a> Registers<'a> {
    pub fn count(self) -> u16 {
        match self {
            Self::Values(values) => values.len() as u16,
            Self::Wire(bytes) => (bytes.len() / 2) as u16,
        }
    }

    /// Panics unless `index` is below [`count`](Self::count).
    pub fn get(self, index: usize) -> u16 {
        match self {
            Self::Values(values) => values[index],
            Self::Wire(bytes) => u16::from_be_bytes([bytes[2 * index], bytes[2 * index + 1]]),
        }
    }

    pub fn iter(self) -> impl Iterator<Item = u16> + 'a {
        (0..usize::from(self.count())).map(move |index| self.get(index))
    }
}

impl PartialEq for Registers<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Registers<'_> {}

pub(super) fn put_bits(bits: Bits<'_>, out: &mut Frame) {
    out.push(bits.packed().len() as u8);
    out.extend(bits.packed());
}

pub(super) fn put_registers(registers: Registers<'_>, out: &mut Frame) {
    out.push(2 * registers.count() as u8);
    out.extend(registers.iter().flat_map(u16::to_be_bytes));
}
