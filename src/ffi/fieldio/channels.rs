//! Reading and writing any device's channels.

use super::devices::DEVICES;
use super::outcomes::{Outcomes, check_count};
use super::status::FIELDIO_E_ARGUMENT;
use crate::ErrorKind;
use crate::device::{self, Bits, Device, Error};
use crate::ffi::narrow::ByteArg;
use crate::ffi::own_status::{OwnFailure, own_device_guard, own_guard};
use crate::ffi::pointers::{OutArray, read_at, read_into};
use crate::link::Arenas;

fn check_room(device: &Device, channels: u32, capacity: u32) -> Result<(), Error> {
    let needed = channels.div_ceil(8);
    if capacity < needed {
        return Err(device.error(
            ErrorKind::Argument,
            format_args!("its {channels} channels need {needed} bytes, not {capacity}"),
        ));
    }
    Ok(())
}

/// Reads all inputs into the first (inputs + 7) / 8 bytes of bits. A smaller capacity is an error.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_read_inputs(device: i32, bits: *mut u8, capacity: u32) -> i32 {
    own_device_guard(traced!(fieldio_read_inputs(device, bits, capacity)), || {
        let device = DEVICES.get(device)?;
        outputs!(bits[capacity]);
        check_room(&device, device.input_count(), capacity)?;
        Ok(bits.write(device.read_inputs()?.as_bytes())?)
    })
}

/// Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_read_outputs(device: i32, bits: *mut u8, capacity: u32) -> i32 {
    own_guard(traced!(fieldio_read_outputs(device, bits, capacity)), || {
        let device = DEVICES.get(device)?;
        outputs!(bits[capacity]);
        check_room(&device, device.output_count(), capacity)?;
        Ok(bits.write(device.read_outputs()?.as_bytes())?)
    })
}

/// Switches one output off (0) or on (any other value), and leaves the others.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_write_output(device: i32, channel: u32, on: ByteArg) -> i32 {
    let on = on.get();
    own_guard(traced!(fieldio_write_output(device, channel, on)), || {
        Ok(DEVICES.get(device)?.write_output(channel, on != 0)?)
    })
}

/// Sets each output whose bit in mask is 1 to its bit in bits, and leaves the others. Both have size bytes,
/// which may cover only the first outputs. A mask bit for a channel that the device lacks is an error.
/// Some devices need several requests for this, so after a failure read the outputs.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_write_outputs(
    device: i32,
    bits: *const u8,
    mask: *const u8,
    size: u32,
) -> i32 {
    own_guard(traced!(fieldio_write_outputs(device, bits, mask, size)), || {
        let device = DEVICES.get(device)?;
        let count = device.require_outputs()?;
        let mut room = [[0; Bits::MAX_COUNT as usize / 8]; 2];
        let [Some(given_bits), Some(given_mask)] =
            room.each_mut().map(|bytes| bytes.get_mut(..size as usize))
        else {
            return Err(OwnFailure::new(
                FIELDIO_E_ARGUMENT,
                format_args!("a size of {size} bytes is more than any device has"),
            ));
        };
        // SAFETY: the pointer contract, with `size` bytes at each.
        unsafe { read_into(bits, given_bits, "bits").and(read_into(mask, given_mask, "mask")) }?;
        let is_set = |bytes: &[u8], channel: u32| bytes[channel as usize / 8] >> (channel % 8) & 1 != 0;
        let (mut levels, mut chosen) = (Bits::zeros(count), Bits::zeros(count));
        for channel in (0..size * 8).filter(|&channel| is_set(given_mask, channel)) {
            if channel >= count {
                return Err(device.no_such_output(channel).into());
            }
            chosen.set(channel, true);
            levels.set(channel, is_set(given_bits, channel));
        }
        Ok(device.write_masked(&levels, &chosen)?)
    })
}

/// Reads the inputs of count devices of any families with all their requests in flight at once, so it takes
/// about as long as the slowest. Device i's inputs go to bits + i * stride if statuses[i] is FIELDIO_OK.
/// Returns FIELDIO_OK if every device answered, and otherwise the status of the first that did not.
/// A device that merely lacks inputs comes after all others in that.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_read_many(
    devices: *const i32,
    count: u32,
    bits: *mut u8,
    stride: u32,
    statuses: *mut i32,
) -> i32 {
    own_guard(traced!(fieldio_read_many(devices, count, bits, stride, statuses)), || {
        let Some(count) = check_count(count)? else { return Ok(()) };
        let Some(size) = count.checked_mul(stride as usize) else {
            return Err(OwnFailure::new(FIELDIO_E_ARGUMENT, "count * stride is too large a size for memory"));
        };
        // SAFETY: the pointer contract, with `count * stride` bytes and `count` statuses.
        let (bits, statuses) =
            unsafe { (OutArray::new(bits, size, "bits")?, OutArray::new(statuses, count, "statuses")?) };
        Arenas::lend(|arena| {
            let mut outcomes = Outcomes::new(count, arena);
            let mut open = bumpalo::collections::Vec::with_capacity_in(count, arena);
            for index in 0..count {
                // SAFETY: the pointer contract, with `count` handles.
                let handle = unsafe { read_at(devices, index, "devices") }?;
                let with_room = || -> Result<_, OwnFailure> {
                    let device = DEVICES.get(handle)?;
                    check_room(&device, device.input_count(), stride)?;
                    Ok(device)
                };
                match with_room() {
                    Ok(device) => open.push((index, device)),
                    Err(failure) => outcomes.fail(index, failure),
                }
            }
            let list = arena.alloc_slice_fill_iter(open.iter().map(|(_, device)| &**device));
            device::read_many(list, |position, reading| {
                let index = open[position].0;
                let store = |inputs: Bits| Ok(bits.write_at(index * stride as usize, inputs.as_bytes())?);
                if let Err(failure) = reading.map_err(OwnFailure::from).and_then(store) {
                    outcomes.fail(index, failure);
                }
            });
            outcomes.finish(statuses, "device")
        })
    })
}
