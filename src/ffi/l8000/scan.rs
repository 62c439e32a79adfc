//! The bus scan.

use std::ffi::{c_char, c_void};
use std::ops::ControlFlow;
use std::ptr;

use super::*;
use crate::ffi::narrow::ByteArg;
use crate::ffi::pointers::OutArray;
use crate::ffi::pointers::read_into;
use crate::l8000::{BAUD_RATES, Found, ScanPlan};

/// A device that answered a scan.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct L8000_Found {
    /// A module in INIT mode answers at 0.
    pub address: u32,
    /// The baud rate.
    pub baud: u32,
    /// L8000_ASCII, L8000_ASCII_CHECKSUM or L8000_RTU.
    pub protocol: u32,
    /// The model, unless the module has been renamed. Empty if it told none.
    pub name: [c_char; L8000_TEXT_SIZE],
}

pub type L8000_Progress = Option<unsafe extern "system" fn(*mut c_void, u32, u32, *const L8000_Found) -> i32>;

fn record(found: &Found) -> L8000_Found {
    let mut name = [0; L8000_TEXT_SIZE];
    name[..L8000_TEXT_SIZE - 1]
        .iter_mut()
        .zip(found.name.bytes())
        .for_each(|(slot, byte)| *slot = byte as c_char);
    L8000_Found {
        address: found.at.address.into(),
        baud: found.at.baud,
        protocol: protocol_number(found.at.protocol),
        name,
    }
}

/// Looks for modules from address `first` to `last`, with probes that change nothing. An empty address
/// costs one timeout for each baud rate and protocol.
///
/// With `baud_count` 0 it tries every rate; behind tcp:// only the bus's own. `protocols` is a sum of
/// L8000_SCAN_ values. `progress` may be NULL. `count` is the number of devices that answered, and the
/// first `capacity` of them are stored in `found`, which may be NULL if that is 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn L8000_scan(
    bus: i32,
    first: ByteArg,
    last: ByteArg,
    bauds: *const u32,
    baud_count: u32,
    protocols: u32,
    progress: L8000_Progress,
    context: *mut c_void,
    found: *mut L8000_Found,
    capacity: u32,
    count: *mut u32,
) -> i32 {
    let traced = traced!(L8000_scan(
        bus, first, last, bauds, baud_count, protocols, progress, context, found, capacity, count
    ));
    own_guard(traced, || {
        let open = BUSES.get(bus)?;
        outputs!(count);
        // SAFETY: the contract of every export.
        let found = unsafe { OutArray::or_empty(found, capacity, "found") }?;
        if protocols > L8000_SCAN_ALL || baud_count as usize > BAUD_RATES.len() {
            return Err(OwnFailure::new(
                L8000_E_ARGUMENT,
                "there are only three protocols and eight baud rates",
            ));
        }
        let mut plan = ScanPlan { addresses: first.get()..=last.get(), ..ScanPlan::default() };
        plan.protocols.retain(|&protocol| protocols >> protocol_number(protocol) & 1 == 1);
        if baud_count > 0 {
            plan.bauds.truncate(baud_count as usize);
            // SAFETY: the contract of every export.
            unsafe { read_into(bauds, &mut plan.bauds, "bauds") }?;
        }
        let modules = open.bus.scan(&plan, |step| {
            let module = step.found.map(record);
            let module = module.as_ref().map_or(ptr::null(), ptr::from_ref);
            // SAFETY: the caller promises a function of this type, and `module` outlives the call.
            let stop = progress
                .map_or(0, |call| unsafe { call(context, step.done as u32, step.total as u32, module) });
            let closed = open.modules.lock().is_none();
            if stop != 0 || closed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        // A scan that a close cut short is no answer to what was asked.
        BUSES.get(bus)?;
        found.write_fitting(&modules.iter().map(record).collect::<Vec<_>>());
        count.write(modules.len() as u32);
        Ok(())
    })
}
