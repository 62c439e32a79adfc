//! Reading and writing points by name.

use std::ffi::c_char;

use bumpalo::Bump;
use bumpalo::collections::Vec as ArenaVec;

use super::devices::DEVICES;
use super::outcomes::{Outcomes, check_count};
use super::owner::{Expand, Owner, Owners};
use super::status::FIELDIO_E_ARGUMENT;
use crate::device::{self, Device};
use crate::ffi::own_status::{OwnFailure, own_device_guard, own_guard};
use crate::ffi::pointers::{OutArray, borrow_text, read_at, read_untraced};
use crate::link::Arenas;
use crate::plant::write_all;

/// A handle and a name.
type Pair<'a> = (i32, &'a str);

/// Reads one point, such as "DI3", "DI3.count", "S2.AI0" or "V2000.float". The name may be in any letter case.
/// After a failure the value is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_get(device: i32, name: *const c_char, value: *mut f64) -> i32 {
    own_device_guard(traced!(fieldio_get(device, name, value)), || {
        outputs!(value);
        let read = || -> Result<f64, OwnFailure> {
            // SAFETY: the pointer contract, and the value is written only when the name is done with.
            let name = String::from_utf8_lossy(unsafe { borrow_text(name, "name") }?);
            let owner = Owner::find(device)?;
            let source = owner.source(&name)?;
            Ok(source.scale().apply(source.device.get(source.point).map_err(|error| source.blame(&error))?))
        };
        let reading = read();
        value.write(*reading.as_ref().unwrap_or(&f64::NAN));
        reading.map(drop)
    })
}

/// Writes one point, or each point of a range such as "DO0-DO3". Setting a counter to 0 clears it. An unknown
/// name, an input, and a value that is out of range, NaN or not whole where it must be, give
/// FIELDIO_E_ARGUMENT, and nothing is written.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_set(device: i32, name: *const c_char, value: f64) -> i32 {
    own_guard(traced!(fieldio_set(device, name, value)), || {
        // SAFETY: the pointer contract, and nothing is written.
        let name = String::from_utf8_lossy(unsafe { borrow_text(name, "name") }?);
        match Owner::find(device)? {
            // Unlike `write_all`, this allocates nothing.
            Owner::Device(device) => device.set(&name, value)?,
            plant => drop(write_all(&[(plant.source(&name)?, value)])?),
        }
        Ok(())
    })
}

/// Reads point names[i] of devices[i] into values[i], for count pairs. It sends the fewest requests that
/// cover them, with all devices in flight together. A point that failed is NaN, and statuses[i] says why.
/// Returns FIELDIO_OK if every point was read, and otherwise the status of the first that was not.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_get_many(
    devices: *const i32,
    names: *const *const c_char,
    count: u32,
    values: *mut f64,
    statuses: *mut i32,
) -> i32 {
    own_guard(traced!(fieldio_get_many(devices, names, count, values, statuses)), || {
        // SAFETY: the pointer contract, with `count` of each.
        unsafe { get(devices, Names::Array(names), count, values, statuses) }
    })
}

/// As fieldio_get_many, with the count names in one text and commas between them: "DI0,DI1,DI1.count".
/// It is for Visual Basic 6, LabVIEW and others that cannot pass an array of texts. A range such as "DI0-DI3"
/// stands for all its names, so it counts as four, with four handles, values and statuses.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_get_list(
    devices: *const i32,
    names: *const c_char,
    count: u32,
    values: *mut f64,
    statuses: *mut i32,
) -> i32 {
    own_guard(traced!(fieldio_get_list(devices, names, count, values, statuses)), || {
        // SAFETY: the pointer contract, with `count` of each.
        unsafe { get(devices, Names::List(names), count, values, statuses) }
    })
}

/// Writes values[i] to point names[i] of devices[i], for count pairs. All are checked before any is written.
/// A name may be a range, whose points all get its value.
/// The devices are then written one after the other, each in as few requests as it allows, until one fails.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_set_many(
    devices: *const i32,
    names: *const *const c_char,
    count: u32,
    values: *const f64,
) -> i32 {
    own_guard(traced!(fieldio_set_many(devices, names, count, values)), || {
        // SAFETY: the pointer contract, with `count` of each.
        unsafe { set(devices, Names::Array(names), count, values) }
    })
}

/// As fieldio_set_many, with the names as fieldio_get_list takes them. If count is only the number of entries
/// between the commas, a range has one handle, and one value for all its points.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_set_list(
    devices: *const i32,
    names: *const c_char,
    count: u32,
    values: *const f64,
) -> i32 {
    own_guard(traced!(fieldio_set_list(devices, names, count, values)), || {
        // SAFETY: the pointer contract, with `count` of each.
        unsafe { set(devices, Names::List(names), count, values) }
    })
}

/// Tells the device's watchdog that the program is alive. The library never does that of its own accord.
/// A device without a watchdog gives FIELDIO_E_UNSUPPORTED.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_feed_watchdog(device: i32) -> i32 {
    own_guard(traced!(fieldio_feed_watchdog(device)), || Ok(DEVICES.get(device)?.feed_watchdog()?))
}

#[derive(Clone, Copy)]
enum Names {
    Array(*const *const c_char),
    List(*const c_char),
}

/// Copies the handles and the names, which the results may overwrite.
///
/// # Safety
/// The pointer contract, with `count` handles and names.
unsafe fn read_pairs(
    devices: *const i32,
    names: Names,
    count: usize,
    expand: Expand,
    arena: &Bump,
) -> Result<ArenaVec<'_, Pair<'_>>, OwnFailure> {
    let copy = |text| {
        // SAFETY: the caller's promise. The text is copied at once.
        unsafe { borrow_text(text, "names") }.map(|text| &*arena.alloc_str(&String::from_utf8_lossy(text)))
    };
    // SAFETY: the caller's promise, as each index is below `count`.
    let handle = |index| unsafe { read_at(devices, index, "devices") };
    let mut pairs = ArenaVec::with_capacity_in(count, arena);
    match names {
        Names::Array(names) => {
            for index in 0..count {
                // SAFETY: the caller's promise.
                pairs.push((0, copy(unsafe { read_untraced(names, index, "names") }?)?));
            }
        }
        Names::List(names) => {
            let names = copy(names)?.split(',').map(str::trim);
            let has_room_for_ranges = names.clone().count() < count;
            for name in names {
                if has_room_for_ranges && pairs.len() < count && name.contains(['-', ':']) {
                    let spelt_out = Owner::find(handle(pairs.len())?)?.spell_out(name, expand)?;
                    pairs.extend(spelt_out.iter().map(|name| (0, &*arena.alloc_str(name))));
                } else {
                    pairs.push((0, name));
                }
            }
        }
    }
    if pairs.len() != count {
        let cause = format!("count is {count}, and the list has {} names", pairs.len());
        return Err(OwnFailure::new(FIELDIO_E_ARGUMENT, cause));
    }
    for (index, pair) in pairs.iter_mut().enumerate() {
        pair.0 = handle(index)?;
    }
    Ok(pairs)
}

/// # Safety
/// The pointer contract, with `count` of each.
unsafe fn get(
    devices: *const i32,
    names: Names,
    count: u32,
    values: *mut f64,
    statuses: *mut i32,
) -> Result<(), OwnFailure> {
    let Some(count) = check_count(count)? else { return Ok(()) };
    // SAFETY: the caller's promise.
    let (values, statuses) =
        unsafe { (OutArray::new(values, count, "values")?, OutArray::new(statuses, count, "statuses")?) };
    Arenas::lend(|arena| {
        let mut outcomes = Outcomes::new(count, arena);
        let readings = arena.alloc_slice_fill_copy(count, f64::NAN);
        // SAFETY: the caller's promise.
        match unsafe { read_pairs(devices, names, count, Device::expand, arena) } {
            Ok(pairs) => read(&pairs, readings, &mut outcomes, arena),
            Err(failure) => outcomes.fail_all(failure),
        }
        values.write(readings)?;
        outcomes.finish(statuses, "point")
    })
}

fn read(pairs: &[Pair<'_>], readings: &mut [f64], outcomes: &mut Outcomes<'_>, arena: &Bump) {
    let owners = Owners::find(pairs.iter().map(|&(handle, _)| handle), arena);
    let mut sources = ArenaVec::with_capacity_in(pairs.len(), arena);
    for (index, &(handle, name)) in pairs.iter().enumerate() {
        match owners.source(handle, name) {
            Ok(source) => sources.push((index, source)),
            Err(failure) => outcomes.fail(index, failure),
        }
    }
    device::get_many(
        sources.len(),
        |at| (&*sources[at].1.device, sources[at].1.point),
        |at, reading| match (&sources[at], reading) {
            ((index, source), Ok(raw)) => readings[*index] = source.scale().apply(raw),
            ((index, source), Err(error)) => outcomes.fail(*index, source.blame(error).into()),
        },
    );
}

/// # Safety
/// The pointer contract, with `count` of each.
unsafe fn set(devices: *const i32, names: Names, count: u32, values: *const f64) -> Result<(), OwnFailure> {
    let Some(count) = check_count(count)? else { return Ok(()) };
    Arenas::lend(|arena| {
        // SAFETY: the caller's promise.
        let pairs = unsafe { read_pairs(devices, names, count, Device::expand_for_write, arena) }?;
        let owners = Owners::find(pairs.iter().map(|&(handle, _)| handle), arena);
        let mut changes = ArenaVec::with_capacity_in(count, arena);
        for (index, &(handle, name)) in pairs.iter().enumerate() {
            // SAFETY: the caller's promise.
            let value = unsafe { read_at(values, index, "values") }?;
            changes.push((owners.source(handle, name)?, value));
        }
        write_all(&changes)?;
        Ok(())
    })
}
