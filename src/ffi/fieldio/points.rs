//! The list of a device's points.

use std::ffi::c_char;

use super::devices::{DEVICES, give_name};
use super::owner::Owner;
use crate::device::Device;
use crate::ffi::own_status::own_guard;
use crate::ffi::pointers::{Out, OutArray, read_text};
use crate::point::Kind;

/// A point that is 0 or 1.
pub const FIELDIO_KIND_DISCRETE: u32 = 1;
/// A counter.
pub const FIELDIO_KIND_COUNT: u32 = 2;
/// A whole number: a raw analog value, or a word.
pub const FIELDIO_KIND_INTEGER: u32 = 3;
/// Any number: a float, or a scaled signal.
pub const FIELDIO_KIND_REAL: u32 = 4;

/// A point or setting can be read.
pub const FIELDIO_FLAG_READABLE: u32 = 1;
/// A point or setting can be written.
pub const FIELDIO_FLAG_WRITABLE: u32 = 2;

/// The flags whose condition holds.
pub(super) fn flags_of(conditions: &[(bool, u32)]) -> u32 {
    conditions.iter().filter(|&&(holds, _)| holds).fold(0, |flags, (_, flag)| flags | flag)
}

/// Gives the number of points in the device's list. A memory is listed once, by its first address, such as
/// "V0" or "HR0". Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_point_count(device: i32, count: *mut u32) -> i32 {
    own_guard(traced!(fieldio_point_count(device, count)), || {
        let points = DEVICES.get(device)?.points();
        outputs!(count);
        count.write(points.len() as u32);
        Ok(())
    })
}

/// Gives the name of a point in the list, from index 0. Nothing is sent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_point_name(
    device: i32,
    index: u32,
    name: *mut c_char,
    capacity: u32,
) -> i32 {
    own_guard(traced!(fieldio_point_name(device, index, name, capacity)), || {
        let points = DEVICES.get(device)?.points();
        // SAFETY: the pointer contract.
        unsafe { give_name(points.get(index as usize).map(|point| &*point.name), "point", name, capacity) }
    })
}

/// Spells out a range such as "DO0-DO2" or "V2000:3" as "DO0,DO1,DO2", and gives the bytes that this takes with
/// its terminator. With a capacity of 0 it gives only the size. Any other name stands for itself. A name that
/// an input and an output share stands for the input. Nothing is sent, except to open a plant's device.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_range_names(
    device: i32,
    range: *const c_char,
    names: *mut c_char,
    capacity: u32,
    size: *mut u32,
) -> i32 {
    own_guard(traced!(fieldio_range_names(device, range, names, capacity, size)), || {
        let owner = Owner::find(device)?;
        // SAFETY: the pointer contract.
        let (range, names, size) = unsafe {
            (
                read_text(range, "range")?,
                OutArray::or_empty(names, capacity, "names")?,
                Out::new(size, "size")?,
            )
        };
        let list = owner.spell_out(&range, Device::expand)?.join(",");
        if capacity > 0 {
            names.write_text(list.as_bytes())?;
        }
        size.write(list.len() as u32 + 1);
        Ok(())
    })
}

/// Describes any point that fieldio_get or fieldio_set takes, listed or not: its FIELDIO_KIND_, its
/// FIELDIO_FLAG_ bits and its range. Nothing is sent, except to open a plant's device.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_point_info(
    device: i32,
    name: *const c_char,
    kind: *mut u32,
    flags: *mut u32,
    lowest: *mut f64,
    highest: *mut f64,
) -> i32 {
    own_guard(traced!(fieldio_point_info(device, name, kind, flags, lowest, highest)), || {
        let owner = Owner::find(device)?;
        // SAFETY: the pointer contract.
        let (name, kind, flags) =
            unsafe { (read_text(name, "name")?, Out::new(kind, "kind")?, Out::new(flags, "flags")?) };
        outputs!(lowest, highest);
        let point = owner.source(&name)?.describe()?;
        kind.write(match point.kind {
            Kind::Discrete => FIELDIO_KIND_DISCRETE,
            Kind::Count => FIELDIO_KIND_COUNT,
            Kind::Integer => FIELDIO_KIND_INTEGER,
            Kind::Real => FIELDIO_KIND_REAL,
        });
        flags.write(flags_of(&[
            (point.readable, FIELDIO_FLAG_READABLE),
            (point.writable, FIELDIO_FLAG_WRITABLE),
        ]));
        lowest.write(point.min);
        highest.write(point.max);
        Ok(())
    })
}
