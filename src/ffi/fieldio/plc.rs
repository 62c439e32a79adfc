//! The memory of the PLC behind a `hei://` device.

use std::ffi::c_char;

use super::devices::DEVICES;
use crate::ErrorKind;
use crate::device::{Device, Driver, Error};
use crate::ffi::own_status::own_guard;
use crate::ffi::pointers::{OutArray, read_into, read_text};
use crate::hei::{self, PlcAddress};
use crate::point::parse::is_range;

/// Checks the range too, so that `count` is small afterwards.
fn locate<'a>(device: &'a Device, address: &str, count: u32) -> Result<(&'a hei::Device, PlcAddress), Error> {
    let Driver::Hei(module) = device.driver() else {
        return Err(device.error(ErrorKind::Unsupported, "only a hei:// device has PLC memory"));
    };
    let mut first = address.to_owned();
    if is_range(address) {
        let mut points = device.expand(address)?;
        if points.len() != count as usize {
            let cause = format!("count is {count}, and the range {address} has {}", points.len());
            return Err(device.error(ErrorKind::Argument, cause));
        }
        first = points.swap_remove(0).name;
    }
    let first: PlcAddress = first.parse()?;
    first.span(count as usize)?;
    Ok((module, first))
}

/// Reads count values of an ECOM's PLC from an octal address such as "V2000", "X17" or "C100": at most 128
/// words, or 2048 points as 0 and 1. A range such as "V2000-V2003" must have count values.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_read_plc(
    device: i32,
    address: *const c_char,
    values: *mut u16,
    count: u32,
) -> i32 {
    own_guard(traced!(fieldio_read_plc(device, address, values, count)), || {
        let device = DEVICES.get(device)?;
        // SAFETY: the pointer contract, with `count` values.
        let (address, values) =
            unsafe { (read_text(address, "address")?, OutArray::new(values, count, "values")?) };
        let (module, first) = locate(&device, &address, count)?;
        Ok(values.write(&module.read_plc(first, count as usize).map_err(Error::from)?)?)
    })
}

/// Writes count values, as fieldio_read_plc reads them. Points that share a byte with these are read first
/// and written back, so a change that the PLC makes to them in between is lost.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_write_plc(
    device: i32,
    address: *const c_char,
    values: *const u16,
    count: u32,
) -> i32 {
    own_guard(traced!(fieldio_write_plc(device, address, values, count)), || {
        let device = DEVICES.get(device)?;
        // SAFETY: the pointer contract.
        let (module, first) = locate(&device, &unsafe { read_text(address, "address") }?, count)?;
        let mut copy = vec![0; count as usize];
        // SAFETY: the pointer contract, with `count` values.
        unsafe { read_into(values, &mut copy, "values") }?;
        Ok(module.write_plc(first, &copy).map_err(Error::from)?)
    })
}
