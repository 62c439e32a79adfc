//! The analog functions of DCON_PC.dll, in which the caller gives the channel counts.

use super::number::{Channel, Field, Fields, MAX_FIELDS, Notation, Reading, all_fields, one_field};
use super::outputs;
use crate::dcon::dcon_pc::within;
use crate::dcon::{Module, Result, Status};

/// One hex digit names an output.
const MAX_OUTPUTS: u32 = 16;

/// The channel, and the count that it is below.
fn one_of(channel: i16, count: i16, most: u32) -> Result<(u16, u32)> {
    let count = within(count, 1..=most, "the channel count", Status::Data)?;
    Ok((within(channel, 0..=count - 1, "the channel", Status::Channel)? as u16, count))
}

fn output(channel: i16, count: i16) -> Result<(Channel, Notation)> {
    let (channel, count) = one_of(channel, count, MAX_OUTPUTS)?;
    let notation = if count <= 2 { Notation::Unsigned } else { Notation::Signed };
    Ok((Channel((count > 1).then_some(channel)), notation))
}

pub fn write_output(module: &mut Module, channel: i16, count: i16, value: f32) -> Result<()> {
    let (channel, notation) = output(channel, count)?;
    outputs::write(module, channel, notation, value)
}

pub fn read_output(module: &mut Module, channel: i16, count: i16) -> Result<f32> {
    let (channel, notation) = output(channel, count)?;
    outputs::read(module, "$6", channel, notation)
}

pub fn read_input<T: Field>(module: &mut Module, channel: i16, count: i16) -> Result<Reading<T>> {
    match one_of(channel, count, MAX_FIELDS as u32)? {
        (_, 1) => module.ask_for(format_args!("#"), one_field),
        (channel, ..=10) => module.ask_for(format_args!("#{channel}"), one_field),
        (channel, _) => module.ask_for(format_args!("#{channel:02X}"), one_field),
    }
}

pub fn read_inputs<T: Field>(module: &mut Module) -> Result<Reading<Fields<T>>> {
    module.ask_for(format_args!("#"), all_fields)
}
