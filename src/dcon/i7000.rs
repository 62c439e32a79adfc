//! The digital functions of I7000.dll, which take their arguments and results in an array of words.

use super::module::{Expect, mask, output_digits};
use super::{Error, Module, Result, Status};
use crate::l8000::Model;

const ADDRESS: usize = 1;
/// The slot with the module's ID.
pub(super) const ID: usize = 2;
/// The slots that differ by function.
pub(super) const FIRST: usize = 5;
pub(super) const SECOND: usize = 7;
pub(super) const THIRD: usize = 8;

/// The caller's `wBuf`. Its length is unknown, so a function touches only the slots that are its own.
pub(crate) trait Slots {
    fn get(&self, slot: usize) -> u16;
    fn set(&self, slot: usize, value: u16);
}

pub(super) fn unknown_id(id: u16) -> Error {
    Status::ModuleId.because(format_args!("{id:#06X} is not the ID of a module that has this function"))
}

/// Most functions take the address's low byte. A few of the vendor's send all its digits, so that 0x101
/// reaches channel 1 of module 0x10: there, what the program means is unknown.
pub(super) fn require_one_byte_address(slots: &dyn Slots) -> Result<()> {
    let address = slots.get(ADDRESS);
    Status::Data.unless(address <= 0xFF, format_args!("the address {address} is not 0 to 255"))
}

/// The channels behind a module ID.
#[derive(Clone, Copy)]
struct Channels {
    inputs: u32,
    outputs: u32,
}

impl Channels {
    /// ICP DAS's IDs keep the vendor's counts, some of which are one less than the L-8000 twin's.
    fn of(id: u16) -> Option<Self> {
        let (inputs, outputs) = match id {
            0x7041 => (14, 0),
            0x7042 => (0, 13),
            0x7043 | 0x7045 => (0, 16),
            0x7044 => (4, 8),
            0x7050 => (7, 8),
            0x7051 | 0x7053 => (16, 0),
            0x7052 | 0x7058 => (8, 0),
            0x7055 => (8, 8),
            0x7060 => (4, 4),
            0x7063 => (8, 3),
            0x7065 => (4, 5),
            0x7066 | 0x7067 => (0, 7),
            _ => Model::ALL
                .iter()
                .find(|model| model.number() == id)
                .map(|model| (model.inputs(), model.outputs()))?,
        };
        Some(Self { inputs: inputs.into(), outputs: outputs.into() })
    }

    fn with_inputs(slots: &dyn Slots) -> Result<Self> {
        Self::having(slots, "inputs", |channels| channels.inputs)
    }

    fn with_outputs(slots: &dyn Slots) -> Result<Self> {
        Self::having(slots, "outputs", |channels| channels.outputs)
    }

    fn with_stored_outputs(slots: &dyn Slots) -> Result<Self> {
        let cause = format_args!("the vendor leaves 0x7055 out of this function; pass 0x8055");
        Status::ModuleId.unless(slots.get(ID) != 0x7055, cause)?;
        Self::with_outputs(slots)
    }

    fn having(slots: &dyn Slots, kind: &str, count: fn(&Self) -> u32) -> Result<Self> {
        let id = slots.get(ID);
        Self::of(id).filter(|channels| count(channels) > 0).ok_or_else(|| {
            Status::ModuleId.because(format_args!("{id:#06X} is not the ID of a digital module with {kind}"))
        })
    }

    fn inputs_in(self, data: u32) -> u16 {
        let shift = if self.outputs == 0 && self.inputs <= 8 { 8 } else { 0 };
        (data >> shift & mask(self.inputs)) as u16
    }

    /// Not masked, as with the vendor.
    fn outputs_in(self, data: u32) -> u16 {
        (if self.outputs <= 8 { data >> 8 } else { data }) as u16
    }
}

pub fn write_outputs(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let outputs = Channels::with_outputs(slots)?.outputs;
    let (value, digits) = (u32::from(slots.get(FIRST)) & mask(outputs), output_digits(outputs));
    module.write(format_args!("@{value:0digits$X}"))
}

pub fn write_output(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (channel, value) = (u32::from(slots.get(SECOND)), slots.get(THIRD));
    Status::Data.unless(value <= 1, format_args!("the value {value} is not 0 or 1"))?;
    let outputs = Channels::with_outputs(slots)?.outputs;
    Status::Data.unless(channel < outputs, format_args!("the module has no output {channel}"))?;
    let bank = if outputs <= 8 { 1 } else { 0xA + channel / 8 };
    module.write(format_args!("#{bank:X}{}0{value}", channel % 8))
}

pub fn read_outputs(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let channels = Channels::with_outputs(slots)?;
    read_io(module, slots, |data| channels.outputs_in(data))
}

pub fn read_inputs(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let channels = Channels::with_inputs(slots)?;
    read_io(module, slots, |data| channels.inputs_in(data))
}

/// The vendor zeroes the result when the exchange fails.
fn read_io(module: &mut Module, slots: &dyn Slots, pick: impl Fn(u32) -> u16) -> Result<()> {
    let data = module.ask(format_args!("$6"), Expect::Padded(4));
    slots.set(FIRST, data.as_ref().map_or(0, |&data| pick(data)));
    data.map(drop)
}

pub fn read_counter(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let channel = counter_channel(slots)?;
    let count = module.ask(format_args!("#{channel:X}"), Expect::Count)?;
    let count = u16::try_from(count)
        .map_err(|_| Status::BadReply.because(format_args!("the count {count} does not fit a word")))?;
    slots.set(SECOND, count);
    Ok(())
}

pub fn clear_counter(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let channel = counter_channel(slots)?;
    module.tell(format_args!("$C{channel:X}"))
}

fn counter_channel(slots: &dyn Slots) -> Result<u16> {
    let (inputs, channel) = (Channels::with_inputs(slots)?.inputs, slots.get(FIRST));
    Status::Channel.unless(u32::from(channel) < inputs, format_args!("the module has no input {channel}"))?;
    Ok(channel)
}

pub fn read_latches(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (channels, level) = (Channels::with_inputs(slots)?, u8::from(slots.get(FIRST) != 0));
    let data = module.ask(format_args!("$L{level}"), Expect::Padded(4))?;
    slots.set(SECOND, channels.inputs_in(data));
    Ok(())
}

pub fn clear_latches(module: &mut Module, _: &dyn Slots) -> Result<()> {
    module.tell(format_args!("$C"))
}

pub fn host_ok(module: &mut Module, _: &dyn Slots) -> Result<()> {
    module.host_ok()
}

pub fn read_reset_status(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    module.ask(format_args!("$5"), Expect::Addressed(1)).map(|status| slots.set(FIRST, status as u16))
}

pub fn set_watchdog(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (enabled, tenths) = (u8::from(slots.get(FIRST) != 0), slots.get(SECOND));
    // The vendor sends the low byte, which would trip the machine far sooner than was asked. A program
    // that disables the watchdog may have anything in the slot.
    let cause = format_args!("{tenths} tenths of a second is more than the watchdog's 255");
    Status::Data.unless(tenths <= 0xFF || enabled == 0, cause)?;
    module.tell(format_args!("~3{enabled}{:02X}", tenths as u8))
}

pub fn read_watchdog(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let setting = module.ask(format_args!("~2"), Expect::Addressed(3))? as u16;
    slots.set(FIRST, setting >> 8);
    slots.set(SECOND, setting & 0xFF);
    Ok(())
}

/// The vendor drops the digit that says whether the watchdog is enabled.
pub fn read_watchdog_status(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let status = module.ask(format_args!("~0"), Expect::Addressed(2))?;
    slots.set(FIRST, status as u16 & 0xF);
    Ok(())
}

pub fn clear_watchdog(module: &mut Module, _: &dyn Slots) -> Result<()> {
    module.tell(format_args!("~1"))
}

/// `WHICH` is `S` for the safe value and `P` for the power-on value. The module stores its present
/// outputs, so they are driven to the value first.
pub fn store_outputs<const WHICH: char>(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (outputs, value) = (Channels::with_stored_outputs(slots)?.outputs, u32::from(slots.get(FIRST)));
    Status::Data.unless(value <= mask(outputs), format_args!("{value:#X} is beyond {outputs} outputs"))?;
    let digits = output_digits(outputs);
    module.write(format_args!("@{value:0digits$X}"))?;
    module.tell(format_args!("~5{WHICH}"))
}

pub fn read_stored_outputs<const WHICH: char>(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let channels = Channels::with_stored_outputs(slots)?;
    let data = module.ask(format_args!("~4{WHICH}"), Expect::Addressed(4))?;
    slots.set(FIRST, channels.outputs_in(data));
    Ok(())
}

pub fn read_configuration(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let fields = module.ask(format_args!("$2"), Expect::Configuration)?.to_be_bytes();
    (SECOND..).zip(fields).for_each(|(slot, field)| slots.set(slot, field.into()));
    Ok(())
}

pub fn refuse_analog(_: &mut Module, _: &dyn Slots) -> Result<()> {
    Err(Status::ModuleId.because("its commands are unknown; use SetSafeValueForAo and SetPowerOnValueForAo"))
}
