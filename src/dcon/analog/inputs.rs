//! The analog input functions of I7000.dll.

use std::time::Duration;

use super::number::{Channel, Field, Fields, Reading, all_fields, flag, one_field};
use super::{Floats, STRAIN_GAUGE};
use crate::dcon::i7000::{FIRST, ID, SECOND, Slots, THIRD, require_one_byte_address, unknown_id};
use crate::dcon::{Module, Result, Status, Transcript};
use crate::l8000::wire::text::number;
use crate::link::{Instant, sleep_until};

/// What a 7016 with older firmware needs after a change of channel.
const SETTLING_TIME: Duration = Duration::from_millis(300);
const HEX_FORMAT: u8 = 2;
/// The vendor clears this many values before it stores those of all channels.
const CLEARED: usize = 7;

/// The one input that a call is about.
enum Input {
    Direct(Channel),
    /// A 7016 reads the channel that was selected last.
    Selecting(u16),
}

impl Input {
    fn of(slots: &dyn Slots) -> Result<Self> {
        let channel = |count: u16| {
            let channel = slots.get(FIRST);
            Status::AnalogChannel
                .unless(channel < count, format_args!("the module has no input {channel}"))?;
            Ok(channel)
        };
        let count = match slots.get(ID) {
            STRAIN_GAUGE if slots.get(THIRD) == 1 => return channel(2).map(Self::Selecting),
            0x7011..=0x7014 | STRAIN_GAUGE => return Ok(Self::Direct(Channel(None))),
            0x7033 => 3,
            0x7015 => 6,
            0x7005 | 0x7017..=0x7019 => 8,
            id => return Err(unknown_id(id)),
        };
        channel(count).map(|channel| Self::Direct(Channel(Some(channel))))
    }

    /// The outer failure is that of the selection, which leaves the caller's values alone.
    fn read<T: Field>(self, module: &mut Module, asks_firmware: bool) -> Result<Result<Reading<T>>> {
        let is_newer =
            asks_firmware && module.ask_addressed(format_args!("$F"), is_after_1_3).unwrap_or(false);
        let channel = match self {
            Self::Direct(channel) => channel,
            Self::Selecting(channel) => select(module, channel, is_newer).map(|()| Channel(None))?,
        };
        Ok(module.ask_for(format_args!("#{channel}"), one_field))
    }
}

fn select(module: &mut Module, channel: u16, has_newer_firmware: bool) -> Result<()> {
    let selected = module.tell(format_args!("${}{channel}", if has_newer_firmware { 33 } else { 3 }));
    // The vendor's strings never show the selection.
    module.transcript = Some(Transcript::of(format_args!("#"), module.address));
    if selected.is_ok() && !has_newer_firmware {
        sleep_until(Instant::now() + SETTLING_TIME);
    }
    selected
}

/// From a letter and a version such as `1.4`.
fn is_after_1_3(firmware: &[u8]) -> Option<bool> {
    let [b'A'..=b'Z', version @ ..] = firmware else { return None };
    let (major, fraction) = str::from_utf8(version).ok()?.split_once('.')?;
    Some((number(major.as_bytes(), 10)?, fraction.trim_end_matches('0')) > (1, "3"))
}

pub fn read_units(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    store(Input::of(slots)?.read(module, slots.get(ID) == STRAIN_GAUGE)?, floats)
}

pub fn read_percent(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    store(Input::of(slots)?.read(module, false)?, floats)
}

/// The vendor zeroes the result when the exchange fails.
fn store(reading: Result<Reading<f32>>, floats: &dyn Floats) -> Result<()> {
    floats.set(&[reading.as_ref().map_or(0.0, |reading| reading.value)]);
    reading?.verdict()
}

pub fn read_hex(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let reading = Input::of(slots)?.read::<u16>(module, false)??;
    slots.set(SECOND, reading.value);
    // Here the vendor takes the lowest number for a value, and on a 7018 the highest too.
    let is_number = module.transcript.as_ref().is_some_and(|last| last.reply.get(1) != Some(&b'+'));
    match (reading.value, slots.get(ID)) {
        (0x8000, _) => Ok(()),
        (0x7FFF, 0x7018) if is_number => Ok(()),
        _ => reading.verdict(),
    }
}

pub fn read_all(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    match slots.get(ID) {
        0x7005 | 0x7015..=0x7019 | 0x7033 => read_channels(module, slots, floats, None),
        id => Err(unknown_id(id)),
    }
}

pub fn read_eight(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    match slots.get(ID) {
        0x7005 | 0x7017..=0x7019 => read_channels(module, slots, floats, Some(8)),
        id => Err(unknown_id(id)),
    }
}

fn read_channels(
    module: &mut Module,
    slots: &dyn Slots,
    floats: &dyn Floats,
    count: Option<usize>,
) -> Result<()> {
    require_one_byte_address(slots)?;
    let format = slots.get(SECOND) as u8;
    Status::Data.unless(format <= 3, format_args!("the data format {format} is not 0 to 3"))?;
    if format != HEX_FORMAT {
        let reading = ask_all(module, count);
        store_all(reading.as_ref().map_or(&[], |reading| &reading.value), floats);
        return reading?.verdict();
    }
    let reading = ask_all(module, count);
    store_all(&[], floats);
    let reading = reading?;
    (THIRD..).zip(&reading.value).for_each(|(slot, &word)| slots.set(slot, word));
    reading.verdict()
}

fn ask_all<T: Field>(module: &mut Module, count: Option<usize>) -> Result<Reading<Fields<T>>> {
    module.ask_for(format_args!("#"), |reply| {
        all_fields(reply).filter(|all| count.is_none_or(|count| all.value.len() == count))
    })
}

fn store_all(values: &[f32], floats: &dyn Floats) {
    let padded = (0..values.len().max(CLEARED)).map(|channel| values.get(channel).copied().unwrap_or(0.0));
    floats.set(&padded.collect::<Fields<f32>>());
}

/// Eight channels in hex, scaled to the range whose code stands in place of the ID.
pub fn read_eight_scaled(module: &mut Module, slots: &dyn Slots, floats: &dyn Floats) -> Result<()> {
    let code = slots.get(ID);
    let Some(range) = [10.0, 5.0, 1.0, 500.0, 150.0, 20.0].get(usize::from(code).wrapping_sub(8)) else {
        return Err(Status::ModuleId.because(format_args!("{code:#X} is not a range code, 0x8 to 0xD")));
    };
    let scale = |word: u16| {
        // The vendor's own reading of two's complement, in which 0xFFFF is 0.
        let steps = f64::from(word) - if word < 0x8000 { 0.0 } else { 65535.0 };
        (steps * range / 32767.0) as f32
    };
    let values = module.ask_for(format_args!("$A"), |reply| {
        let fields = reply.strip_prefix(b">").filter(|fields| fields.len() == 8 * u16::WIDTH)?;
        fields
            .chunks(u16::WIDTH)
            .map(|field| Some(scale(u16::parse(field)?.value)))
            .collect::<Option<Fields<f32>>>()
    });
    store_all(values.as_deref().unwrap_or_default(), floats);
    values.map(drop)
}

pub fn read_thermocouple_open(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    if slots.get(ID) != 0x7011 {
        return Err(unknown_id(slots.get(ID)));
    }
    module.ask_addressed(format_args!("$B"), flag).map(|open| slots.set(FIRST, open))
}
