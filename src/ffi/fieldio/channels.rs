//! Reading and writing any device's channels.

use super::devices::find;
use super::status::{FIELDIO_E_ARGUMENT, FIELDIO_OK};
use crate::ErrorKind;
use crate::device::{self, Bits, Device, Error};
use crate::ffi::narrow::ByteArg;
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{Out, read, read_into};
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
    own_guard(format_args!("fieldio_read_inputs({device})"), || {
        let device = find(device)?;
        // SAFETY: the pointer contract; the capacity is checked next.
        let bits = unsafe { Out::new(bits, "bits") }?;
        check_room(&device, device.input_count(), capacity)?;
        bits.write_slice(device.read_inputs()?.as_bytes());
        Ok(())
    })
}

/// Reads all outputs from the device into the first (outputs + 7) / 8 bytes of bits.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_read_outputs(device: i32, bits: *mut u8, capacity: u32) -> i32 {
    own_guard(format_args!("fieldio_read_outputs({device})"), || {
        let device = find(device)?;
        // SAFETY: the pointer contract; the capacity is checked next.
        let bits = unsafe { Out::new(bits, "bits") }?;
        check_room(&device, device.output_count(), capacity)?;
        bits.write_slice(device.read_outputs()?.as_bytes());
        Ok(())
    })
}

/// Switches one output off (0) or on (any other value), and leaves the others.
#[unsafe(no_mangle)]
pub extern "system" fn fieldio_write_output(device: i32, channel: u32, on: ByteArg) -> i32 {
    let on = on.get();
    own_guard(format_args!("fieldio_write_output({device}, {channel}, {on})"), || {
        Ok(find(device)?.write_output(channel, on != 0)?)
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
    own_guard(format_args!("fieldio_write_outputs({device})"), || {
        let device = find(device)?;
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
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_read_many(
    devices: *const i32,
    count: u32,
    bits: *mut u8,
    stride: u32,
    statuses: *mut i32,
) -> i32 {
    own_guard(format_args!("fieldio_read_many({count} devices)"), || {
        if count == 0 {
            return Ok(());
        }
        // SAFETY: nothing is written through these; they only check for null.
        unsafe { Out::new(bits, "bits").and(Out::new(statuses, "statuses")) }?;
        let (count, stride_bytes) = (count as usize, stride as usize);
        if count > MAX_DEVICES || count.checked_mul(stride_bytes).is_none() {
            return Err(OwnFailure::new(
                FIELDIO_E_ARGUMENT,
                format_args!("the count must be at most {MAX_DEVICES}, and count * stride a size in memory"),
            ));
        }
        let mut first_failure: Option<(usize, OwnFailure)> = None;
        let mut report = |index: usize, reading: Result<Bits, OwnFailure>| {
            let status = reading.as_ref().map_or_else(|failure| failure.status, |_| FIELDIO_OK);
            // SAFETY: not null, and the caller promises `count` statuses.
            unsafe { statuses.add(index).write_unaligned(status) };
            match reading.as_ref().map(Bits::as_bytes) {
                // SAFETY: not null, the caller promises `count * stride` bytes, and the inputs fit the stride.
                Ok(inputs) => unsafe {
                    bits.add(index * stride_bytes).copy_from(inputs.as_ptr(), inputs.len())
                },
                Err(_) if first_failure.as_ref().is_some_and(|&(first, _)| first < index) => {}
                Err(_) => first_failure = reading.err().map(|failure| (index, failure)),
            }
        };

        Arenas::lend(|arena| {
            let mut open = bumpalo::collections::Vec::with_capacity_in(count, arena);
            for index in 0..count {
                // SAFETY: the pointer contract, with `count` handles. A null one fails at index 0.
                let handle = unsafe { read(devices.wrapping_add(index), "devices") }?;
                match find(handle).and_then(|device| {
                    Ok(check_room(&device, device.input_count(), stride).map(|()| device)?)
                }) {
                    Ok(device) => open.push((index, device)),
                    Err(failure) => report(index, Err(failure)),
                }
            }
            let list = arena.alloc_slice_fill_iter(open.iter().map(|(_, device)| &**device));
            device::read_many(list, |position, reading| {
                report(open[position].0, reading.map_err(OwnFailure::from))
            });
            Ok::<(), OwnFailure>(())
        })?;
        first_failure.map_or(Ok(()), |(index, failure)| {
            Err(OwnFailure::new(failure.status, format_args!("device at index {index}: {}", failure.cause)))
        })
    })
}

/// Keeps a junk count from asking for all the memory there is.
const MAX_DEVICES: usize = 1 << 20;
