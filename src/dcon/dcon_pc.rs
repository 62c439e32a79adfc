//! The digital and counter functions of DCON_PC.dll, in which the caller gives the channel counts.

use std::ops::RangeInclusive;

use super::module::{Expect, mask, output_digits};
use super::{Module, Result, Status};

pub(crate) const MAX_CHANNELS: u32 = 32;

/// The channels on one side of a module. As with the vendor, `bits` is not masked to `count`.
#[derive(Clone, Copy)]
pub(crate) struct Bank {
    pub bits: u32,
    pub count: u32,
}

/// Checks what the vendor does not: an address of 256 would be sent as three digits, and reach module 10.
pub fn module(port: u8, address: i16, slot: i16, checksum: i16, timeout_ms: i16) -> Result<Module> {
    let cause = format_args!("slot modules are not supported; pass -1 as iSlot, not {slot}");
    Status::Function.unless(slot < 0, cause)?;
    let address = within(address, 0..=0xFF, "the address", Status::Data)?;
    Ok(Module::new(port, address as u8, checksum as u16, timeout_ms as u16))
}

pub fn write_outputs(module: &mut Module, outputs: i16, value: u32) -> Result<()> {
    let outputs = within(outputs, 1..=MAX_CHANNELS, "the channel count", Status::Data)?;
    let (value, digits) = (value & mask(outputs), output_digits(outputs));
    module.write(format_args!("@{value:0digits$X}"))
}

/// A channel or value that only makes the module refuse is sent, as the vendor does.
pub fn write_output(module: &mut Module, channel: i16, outputs: i16, value: i16) -> Result<()> {
    let banks = within(outputs, 0..=MAX_CHANNELS, "the channel count", Status::Data)?.div_ceil(8);
    let channel = within(channel, 0..=banks.max(2) * 8 - 1, "the channel", Status::Channel)?;
    let value = within(value, 0..=0xFF, "the value", Status::Data)?;
    let (bank, channel) = if banks > 1 { (channel / 8, channel % 8) } else { (0, channel) };
    module.write(format_args!("#{:X}{channel:X}{value:02X}", 0xA + bank))
}

/// Returns the inputs and the outputs.
pub fn read_io(module: &mut Module, inputs: i16, outputs: i16) -> Result<[Bank; 2]> {
    let layout = Layout::new(inputs, outputs)?;
    Ok(layout.split(module.ask(format_args!("@"), Expect::AnyData(layout.digits))?))
}

pub fn read_latches(module: &mut Module, inputs: i16, outputs: i16, level: i16) -> Result<[Bank; 2]> {
    let (layout, level) =
        (Layout::new(inputs, outputs)?, within(level, 0..=1, "the latch type", Status::Data)?);
    let expect = if layout.digits == 4 { Expect::Padded(4) } else { Expect::AnyData(layout.digits) };
    let data = module.ask(format_args!("$L{level}"), expect)?;
    Ok(layout.split(if (inputs, outputs) == (4, 4) { data & 0x0F0F } else { data }))
}

pub fn clear_latches(module: &mut Module) -> Result<()> {
    module.tell(format_args!("$C"))
}

pub fn read_input_counter(module: &mut Module, channel: i16, inputs: i16) -> Result<u32> {
    let (channel, digits) = input_channel(channel, inputs)?;
    module.ask(format_args!("#{channel:0digits$X}"), Expect::Count)
}

pub fn clear_input_counter(module: &mut Module, channel: i16, inputs: i16) -> Result<()> {
    let (channel, digits) = input_channel(channel, inputs)?;
    module.tell(format_args!("$C{channel:0digits$X}"))
}

pub fn read_counter(module: &mut Module, channel: i16) -> Result<u32> {
    module.ask(format_args!("#{:X}", one_digit(channel)?), Expect::Data(8))
}

pub fn clear_counter(module: &mut Module, channel: i16) -> Result<()> {
    module.tell(format_args!("$6{:X}", one_digit(channel)?))
}

pub fn read_overflow(module: &mut Module, channel: i16) -> Result<u32> {
    module.ask(format_args!("$7{:X}", one_digit(channel)?), Expect::Addressed(1))
}

/// The channel and its number of digits.
fn input_channel(channel: i16, inputs: i16) -> Result<(u32, usize)> {
    match inputs {
        ..=16 => Ok((one_digit(channel)?, 1)),
        _ => Ok((within(channel, 0..=MAX_CHANNELS - 1, "the channel", Status::Channel)?, 2)),
    }
}

fn one_digit(channel: i16) -> Result<u32> {
    within(channel, 0..=0xF, "the channel", Status::Channel)
}

pub(super) fn within(value: i16, range: RangeInclusive<u32>, name: &str, status: Status) -> Result<u32> {
    u32::try_from(value).ok().filter(|value| range.contains(value)).ok_or_else(|| {
        status.because(format_args!("{name} {value} is not {} to {}", range.start(), range.end()))
    })
}

/// Where a module with these channel counts keeps them in its reply.
#[derive(Clone, Copy)]
struct Layout {
    inputs: u32,
    outputs: u32,
    digits: usize,
}

impl Layout {
    fn new(inputs: i16, outputs: i16) -> Result<Self> {
        let most = if inputs == 0 || outputs == 0 { MAX_CHANNELS } else { MAX_CHANNELS / 2 };
        let inputs = within(inputs, 0..=most, "the input count", Status::Data)?;
        let outputs = within(outputs, u32::from(inputs == 0)..=most, "the output count", Status::Data)?;
        Ok(Self { inputs, outputs, digits: if inputs.max(outputs) > most / 2 { 8 } else { 4 } })
    }

    fn split(self, data: u32) -> [Bank; 2] {
        let half = self.digits as u32 * 2;
        let alone = |count| if count <= 8 { data >> 8 } else { data };
        let (inputs, outputs) = match (self.inputs, self.outputs) {
            (count, 0) => (alone(count), 0),
            (0, count) => (0, alone(count)),
            _ => (data & mask(half), data >> half),
        };
        [Bank { bits: inputs, count: self.inputs }, Bank { bits: outputs, count: self.outputs }]
    }
}
