//! Numbers the discrete points of all modules from 0, in order of base and slot.

use super::{Builder, Format, Position, RecordError, Records, Value};

/// The discrete inputs, or the discrete outputs, of an EBC as one row of channels.
///
/// A module whose type has no published layout has no channels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Channels {
    format: Format,
    /// Each module that has such points, with how many.
    modules: Vec<(Position, u16)>,
}

impl Channels {
    /// The discrete inputs of a base definition.
    pub fn inputs(definition: &Records<'_>) -> Result<Self, RecordError> {
        Self::new(definition, Format::BitIn)
    }

    /// The discrete outputs of a base definition.
    pub fn outputs(definition: &Records<'_>) -> Result<Self, RecordError> {
        Self::new(definition, Format::BitOut)
    }

    fn new(definition: &Records<'_>, format: Format) -> Result<Self, RecordError> {
        let mut modules: Vec<_> = definition
            .modules()
            .map(|(position, module)| (position, module.count(format).unwrap_or(0)))
            .collect();
        modules.sort_unstable();
        if let Some(pair) = modules.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(RecordError::DefinedTwice { position: pair[0].0 });
        }
        modules.retain(|&(_, points)| points > 0);
        Ok(Self { format, modules })
    }

    /// How many channels there are.
    pub fn count(&self) -> u32 {
        self.modules.iter().fold(0, |sum, &(_, points)| sum.saturating_add(points.into()))
    }

    /// The module of a channel, and its point there.
    pub fn locate(&self, channel: u32) -> Result<(Position, u32), RecordError> {
        let mut point = channel;
        for &(position, points) in &self.modules {
            match point.checked_sub(points.into()) {
                Some(beyond) => point = beyond,
                None => return Ok((position, point)),
            }
        }
        Err(RecordError::NoSuchChannel { format: self.format, channel, count: self.count() })
    }

    /// The channel of a module's point.
    pub fn channel(&self, position: Position, point: u32) -> Option<u32> {
        let (before, rest) =
            self.modules.split_at(self.modules.partition_point(|&(other, _)| other < position));
        rest.first().filter(|&&(found, points)| found == position && point < points.into())?;
        before.iter().try_fold(point, |sum, &(_, points)| sum.checked_add(points.into()))
    }

    /// Packs every channel of a reading into `bits`, channel 0 in bit 0 of byte 0. Fails, and writes
    /// nothing, if the reading lacks a point, as it does once a module is gone.
    pub fn read(&self, io: &Records<'_>, bits: &mut [u8]) -> Result<(), RecordError> {
        let (needed, capacity) = (self.count().div_ceil(8) as usize, bits.len());
        let bits = bits.get_mut(..needed).ok_or(RecordError::NoRoom { needed, capacity })?;
        self.for_each_level(io, |_| {})?;
        bits.fill(0);
        let mut channel = 0;
        self.for_each_level(io, |on| {
            bits[channel / 8] |= u8::from(on) << (channel % 8);
            channel += 1;
        })
    }

    /// Adds to `request` what switches one output channel and keeps the rest as `io` shows them.
    pub fn switch(
        &self,
        request: &mut Builder<'_>,
        io: &Records<'_>,
        channel: u32,
        on: bool,
    ) -> Result<(), RecordError> {
        if self.format != Format::BitOut {
            return Err(RecordError::NoSuchChannel { format: Format::BitOut, channel, count: 0 });
        }
        let (position, point) = self.locate(channel)?;
        request.switch_output(io, position, point, on)
    }

    fn for_each_level(&self, io: &Records<'_>, mut visit: impl FnMut(bool)) -> Result<(), RecordError> {
        for &(position, points) in &self.modules {
            // One block nearly always holds the whole module, which saves a search for each point.
            let last = io.blocks_of(position, self.format).last();
            for point in 0..points.into() {
                let value = last.and_then(|block| block.get(point));
                visit(value.map_or_else(|| io.value(position, self.format, point), Ok)? == Value::Bit(true));
            }
        }
        Ok(())
    }
}
