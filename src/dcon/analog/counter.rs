//! The functions of I7000.dll for the 7080 counter module.

use super::number::flag;
use crate::dcon::i7000::{FIRST, ID, SECOND, Slots, THIRD, unknown_id};
use crate::dcon::module::Expect;
use crate::dcon::{Module, Result, Status};

fn counter(slots: &dyn Slots) -> Result<u16> {
    let (id, counter) = (slots.get(ID), slots.get(FIRST));
    if id != 0x7080 {
        return Err(unknown_id(id));
    }
    Status::CounterNumber.unless(counter <= 1, format_args!("the module has no counter {counter}"))?;
    Ok(counter)
}

/// Drops the fraction. The limit is the vendor's.
fn count_of(value: f64) -> Result<u32> {
    let fits = (0.0..=4_294_967_295.1).contains(&value);
    Status::CounterValue.unless(fits, format_args!("the count {value:?} is not 0 to 4294967295"))?;
    Ok(value as u32)
}

fn store(slots: &dyn Slots, count: u32) {
    slots.set(SECOND, (count >> 16) as u16);
    slots.set(THIRD, count as u16);
}

pub fn read(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    module.ask(format_args!("#{}", counter(slots)?), Expect::Data(8)).map(|count| store(slots, count))
}

pub fn start_or_stop(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    let (counter, counting) = (counter(slots)?, slots.get(SECOND));
    Status::Data.unless(counting <= 1, format_args!("{counting} is not 0 for stop or 1 for start"))?;
    module.tell(format_args!("$5{counter}{counting}"))
}

pub fn read_status(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    module
        .ask_addressed(format_args!("$5{}", counter(slots)?), flag)
        .map(|counting| slots.set(SECOND, counting))
}

pub fn clear(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    module.tell(format_args!("$6{}", counter(slots)?))
}

pub fn set_preset(module: &mut Module, slots: &dyn Slots, value: f64) -> Result<()> {
    let (counter, count) = (counter(slots)?, count_of(value)?);
    module.tell(format_args!("@P{counter}{count:08X}"))
}

pub fn read_preset(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    module.ask(format_args!("@G{}", counter(slots)?), Expect::Addressed(8)).map(|count| store(slots, count))
}

pub fn set_maximum(module: &mut Module, slots: &dyn Slots, value: f64) -> Result<()> {
    let (counter, count) = (counter(slots)?, count_of(value)?);
    module.tell(format_args!("$3{counter}{count:08X}"))
}

pub fn read_maximum(module: &mut Module, slots: &dyn Slots) -> Result<()> {
    module.ask(format_args!("$3{}", counter(slots)?), Expect::Addressed(8)).map(|count| store(slots, count))
}
