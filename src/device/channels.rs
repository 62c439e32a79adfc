//! The discrete inputs and the discrete outputs as two rows of channels, each numbered from 0.

use std::cell::Cell;

use bumpalo::Bump;

use super::read::REQUESTS_PER_ARENA;
use super::{Bits, Device, Error};
use crate::link::{Arenas, Begin, run_all};
use crate::point::{Row, Sink, Store, parse};

/// Reads the inputs of all `devices` with their requests in flight together, and hands each result to
/// `each` with the device's index as soon as it is known. `each` must not use the devices.
///
/// It takes about as long as the slowest device, and a dead one spoils no other's result. Modules on one
/// serial bus take turns. Up to 256 devices are in flight at a time.
pub fn read_many(devices: &[&Device], mut each: impl FnMut(usize, Result<Bits, Error>)) {
    for (devices, first) in devices.chunks(REQUESTS_PER_ARENA).zip((0..).step_by(REQUESTS_PER_ARENA)) {
        read_rows(devices, &mut |index, reading| each(first + index, reading));
    }
}

fn read_rows(devices: &[&Device], each: &mut dyn FnMut(usize, Result<Bits, Error>)) {
    Arenas::lend(|arena| {
        let rows =
            &*arena.alloc_slice_fill_iter(devices.iter().map(|device| zeros(device.catalog().inputs, arena)));
        let begin = |index: usize, turn| match (devices[index], devices[index].require_inputs()) {
            (device, Ok(_)) => {
                device.backend.begin_read(Sink::bits(device.catalog().inputs.span, rows[index], arena), turn)
            }
            (_, Err(error)) => Begin::Done(Err(error)),
        };
        run_all(devices.len(), begin, |index, result| {
            each(index, result.map(|()| to_bits(rows[index], devices[index].input_count())));
        });
    });
}

fn zeros(row: Row, arena: &Bump) -> &[Cell<u8>] {
    arena.alloc_slice_fill_default(row.span.count.div_ceil(8) as usize)
}

fn to_bits(bytes: &[Cell<u8>], count: u32) -> Bits {
    Bits::from_bytes(bytes.iter().map(Cell::get), count)
}

impl Device {
    /// How many inputs there are.
    pub fn input_count(&self) -> u32 {
        self.catalog().inputs.span.count
    }

    /// How many outputs there are.
    pub fn output_count(&self) -> u32 {
        self.catalog().outputs.span.count
    }

    /// The name printed on the device for an input.
    pub fn input_name(&self, channel: u32) -> Option<String> {
        self.channel_name(self.catalog().inputs, channel)
    }

    /// The name printed on the device for an output.
    pub fn output_name(&self, channel: u32) -> Option<String> {
        self.channel_name(self.catalog().outputs, channel)
    }

    fn channel_name(&self, row: Row, channel: u32) -> Option<String> {
        self.catalog().channels(row).get(channel as usize).map(|point| point.label().into())
    }

    /// The channel of the output with this name. Letter case, `_` and the zero in `OUT01` do not matter.
    pub fn find_output(&self, name: &str) -> Result<u32, Error> {
        let (count, catalog) = (self.require_outputs()?, self.catalog());
        let (outputs, found) = (catalog.channels(catalog.outputs), catalog.output(name));
        let channel = outputs.iter().position(|output| found.is_some_and(|found| found.spot == output.spot));
        channel.map(|channel| channel as u32).ok_or_else(|| {
            if let Some(cause) = catalog.find(name).err().filter(|_| parse::is_range(name)) {
                return self.bad_argument(cause);
            }
            let (first, last) = (outputs[0].label(), outputs[count as usize - 1].label());
            self.bad_argument(format!("there is no output {name:?}; the outputs are {first} to {last}"))
        })
    }

    /// Reads all inputs.
    pub fn read_inputs(&self) -> Result<Bits, Error> {
        self.require_inputs()?;
        self.read_row(self.catalog().inputs)
    }

    /// Reads all outputs from the device. A channel that is set as an input reads 0.
    pub fn read_outputs(&self) -> Result<Bits, Error> {
        self.require_outputs()?;
        let inputs = self.backend.directions()?.unwrap_or(0);
        let mut outputs = self.read_row(self.catalog().outputs)?;
        (0..u64::BITS)
            .filter(|channel| inputs >> channel & 1 == 1)
            .for_each(|channel| outputs.set(channel, false));
        Ok(outputs)
    }

    fn read_row(&self, row: Row) -> Result<Bits, Error> {
        Arenas::lend(|arena| {
            let bytes = zeros(row, arena);
            self.ask(Sink::bits(row.span, bytes, arena)).map(|()| to_bits(bytes, row.span.count))
        })
    }

    /// Switches one output and leaves the others.
    pub fn write_output(&self, channel: u32, on: bool) -> Result<(), Error> {
        self.write_outputs(&[(channel, on)])
    }

    /// Switches the listed outputs and leaves the others, in as few requests as the device allows.
    /// The whole list is checked before any is switched.
    pub fn write_outputs(&self, changes: &[(u32, bool)]) -> Result<(), Error> {
        let count = self.require_outputs()?;
        let (mut levels, mut mask) = (Bits::zeros(count), Bits::zeros(count));
        for &(channel, on) in changes {
            match mask.get(channel) {
                None => return Err(self.no_such_output(channel)),
                Some(true) if levels.get(channel) != Some(on) => {
                    let name = self.output_name(channel).unwrap_or_default();
                    return Err(self.bad_argument(format!("{name} is to be both on and off")));
                }
                Some(_) => {
                    mask.set(channel, true);
                    levels.set(channel, on);
                }
            }
        }
        self.write_masked(&levels, &mask)
    }

    /// Both have one bit for each output.
    pub(crate) fn write_masked(&self, levels: &Bits, mask: &Bits) -> Result<(), Error> {
        let outputs = self.catalog().channels(self.catalog().outputs);
        let store = |channel: u32| {
            let (spot, on) = (outputs[channel as usize].spot, levels.get(channel) == Some(true));
            Store { area: spot.area, index: spot.index, value: on.into(), is_second_word: false }
        };
        Arenas::lend(|arena| match &*bumpalo::collections::Vec::from_iter_in(mask.ones().map(store), arena) {
            [] => Ok(()),
            stores => self.backend.write(stores),
        })
    }

    pub(crate) fn no_such_output(&self, channel: u32) -> Error {
        let count = self.output_count();
        self.bad_argument(format!("there is no output channel {channel}; it has {count}, numbered from 0"))
    }

    fn require_inputs(&self) -> Result<u32, Error> {
        Some(self.input_count()).filter(|&count| count > 0).ok_or_else(|| self.lacks("discrete inputs"))
    }

    pub(crate) fn require_outputs(&self) -> Result<u32, Error> {
        Some(self.output_count()).filter(|&count| count > 0).ok_or_else(|| self.lacks("discrete outputs"))
    }
}
