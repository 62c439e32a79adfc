//! The analog output functions of I7000.dll.

use super::number::{Channel, Notation};
use super::{Floats, STRAIN_GAUGE};
use crate::dcon::i7000::{FIRST, ID, SECOND, Slots, require_one_byte_address, unknown_id};
use crate::dcon::module::Expect;
use crate::dcon::{Module, Result, Status};

const OUTPUT_MODULES: &[u16] = &[0x7021, 0x7022, 0x7024];
/// Those that can be set to hex or percent.
const WITH_FORMATS: &[u16] = &[0x7021, 0x7022];
const HEX_RESULT: usize = 9;

/// One output of a module.
struct Output {
    channel: Channel,
    notation: Notation,
}

impl Output {
    fn in_first_slot(slots: &dyn Slots, ids: &[u16]) -> Result<Self> {
        Self::find(slots, ids, FIRST, Status::AnalogChannel)
    }

    /// For a read-back: the output, and the command for its last written or its present value.
    fn read_back(slots: &dyn Slots, ids: &[u16]) -> Result<(Self, &'static str)> {
        let (output, kind) = (Self::find(slots, ids, SECOND, Status::Command)?, slots.get(FIRST));
        Status::Command.unless(kind <= 1, format_args!("the kind of read-back {kind} is not 0 or 1"))?;
        Ok((output, if kind == 0 { "$6" } else { "$8" }))
    }

    fn find(slots: &dyn Slots, ids: &[u16], slot: usize, bad_channel: Status) -> Result<Self> {
        let (count, notation) = match slots.get(ID) {
            id if !ids.contains(&id) => return Err(unknown_id(id)),
            0x7021 => return Ok(Self { channel: Channel(None), notation: Notation::Unsigned }),
            0x7022 => (2, Notation::Unsigned),
            _ => (4, Notation::Signed),
        };
        let channel = slots.get(slot);
        bad_channel.unless(channel < count, format_args!("the module has no output {channel}"))?;
        Ok(Self { channel: Channel(Some(channel)), notation })
    }
}

pub fn write_units(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    if slots.get(ID) == STRAIN_GAUGE {
        let value = Notation::Signed.encode(floats.first())?;
        return module.tell(format_args!("$7{value}"));
    }
    let Output { channel, notation } = Output::in_first_slot(slots, OUTPUT_MODULES)?;
    write(module, channel, notation, floats.first())
}

pub fn write_percent(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    let channel = Output::in_first_slot(slots, WITH_FORMATS)?.channel;
    require_one_byte_address(slots)?;
    write(module, channel, Notation::Percent, floats.first())
}

pub(super) fn write(module: &mut Module, channel: Channel, notation: Notation, value: f32) -> Result<()> {
    let value = notation.encode(value)?;
    module.write(format_args!("#{channel}{value}"))
}

pub fn write_hex(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (channel, value) = (Output::in_first_slot(slots, WITH_FORMATS)?.channel, slots.get(SECOND));
    Status::Data.unless(value <= 0xFFF, format_args!("the value {value:#X} is above 0xFFF"))?;
    module.write(format_args!("#{channel}{value:03X}"))
}

pub fn read_back_units(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    let (Output { channel, notation }, command) = match slots.get(ID) {
        STRAIN_GAUGE => (Output { channel: Channel(None), notation: Notation::Signed }, "$6"),
        _ => Output::read_back(slots, OUTPUT_MODULES)?,
    };
    store_or_zero(read(module, command, channel, notation), floats)
}

pub fn read_back_percent(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    let (output, command) = Output::read_back(slots, WITH_FORMATS)?;
    store_or_zero(read(module, command, output.channel, Notation::Percent), floats)
}

/// The vendor zeroes the result of a read-back that fails.
fn store_or_zero(value: Result<f32>, floats: &dyn Floats) -> Result<()> {
    floats.set(&[*value.as_ref().unwrap_or(&0.0)]);
    value.map(drop)
}

pub(super) fn read(module: &mut Module, command: &str, channel: Channel, notation: Notation) -> Result<f32> {
    module.ask_addressed(format_args!("{command}{channel}"), |field| notation.decode(field))
}

pub fn read_back_hex(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (Output { channel, .. }, command) = Output::read_back(slots, WITH_FORMATS)?;
    let value = module.ask(format_args!("{command}{channel}"), Expect::Addressed(3))?;
    slots.set(HEX_RESULT, value as u16);
    Ok(())
}

pub fn store_safe_value(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    store(module, slots, floats, "~5")
}

pub fn store_power_on_value(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    store(module, slots, floats, "$4")
}

/// The module stores its present output, so that is driven to the value first.
fn store(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats, command: &str) -> Result<()> {
    let Output { channel, notation } = Output::in_first_slot(slots, OUTPUT_MODULES)?;
    write(module, channel, notation, floats.first())?;
    module.tell(format_args!("{command}{channel}"))
}

pub fn read_safe_value(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    let Output { channel, notation } = Output::in_first_slot(slots, OUTPUT_MODULES)?;
    read(module, "~4", channel, notation).map(|value| floats.set(&[value]))
}

pub fn read_power_on_value(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    let Output { channel, notation } = Output::in_first_slot(slots, &[0x7024])?;
    read(module, "$7", channel, notation).map(|value| floats.set(&[value]))
}
