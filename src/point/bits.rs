//! The levels of a row of channels.

use arrayvec::ArrayVec;

/// One level per channel, packed with channel 0 in bit 0 of byte 0. It needs no heap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bits {
    bytes: ArrayVec<u8, { Self::MAX_COUNT as usize / 8 }>,
    count: u32,
}

impl Bits {
    /// Twice the points of the largest EBC system.
    pub(crate) const MAX_COUNT: u32 = 4096;

    pub(crate) fn zeros(count: u32) -> Self {
        Self { bytes: std::iter::repeat_n(0, count.div_ceil(8) as usize).collect(), count }
    }

    /// The caller keeps the bits beyond the last channel at zero.
    pub(crate) fn from_bytes(bytes: impl Iterator<Item = u8>, count: u32) -> Self {
        Self { bytes: bytes.collect(), count }
    }

    pub(crate) fn set(&mut self, channel: u32, on: bool) {
        let byte = &mut self.bytes[channel as usize / 8];
        *byte = *byte & !(1 << (channel % 8)) | u8::from(on) << (channel % 8);
    }

    /// The channels that are on.
    pub(crate) fn ones(&self) -> impl Iterator<Item = u32> {
        (0..self.count).filter(|&channel| self.get(channel) == Some(true))
    }

    /// How many channels there are.
    pub fn count(&self) -> u32 {
        self.count
    }

    /// Whether a channel is on, if there is such a channel.
    pub fn get(&self, channel: u32) -> Option<bool> {
        (channel < self.count).then(|| self.bytes[channel as usize / 8] >> (channel % 8) & 1 != 0)
    }

    /// Each channel's level, in order.
    pub fn iter(&self) -> impl Iterator<Item = bool> {
        (0..self.count).filter_map(|channel| self.get(channel))
    }

    /// The packed levels. Bits beyond the last channel are zero.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}
