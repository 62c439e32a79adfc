//! The frame around every call on an open device.

use std::ffi::c_int;
use std::fmt;

use bumpalo::Bump;

use super::devices::{OpenDevice, find};
use super::*;
use crate::ffi::fieldio::status::FIELDIO_E_HANDLE;
use crate::ffi::guard::{Failure, device_guard, guard};
use crate::ffi::journal;
use crate::ffi::own_status::OwnFailure;
use crate::ffi::pointers::{self, NullPointer, OutArray};
use crate::ffi::traced::Call;
use crate::hei::request::{self, Request};
use crate::hei::session::{Session, Tally};
use crate::hei::{Error, Fault, SetupType, Slot};
use crate::link::{Arenas, Begin, run_all};
use crate::trace;

/// Runs `body` with the sole use of the device, then updates the counters in the caller's struct.
///
/// # Safety
/// `device` is null, or readable and writable.
pub unsafe fn call(
    call: &Call<'_>,
    device: *mut HEIDevice,
    body: impl FnOnce(&mut Session<'_>) -> Outcome,
) -> c_int {
    let mut body = Some(body);
    // SAFETY: the caller's promise.
    unsafe { call_shared(call, device, &mut |session| body.take().expect("it is called once")(session)) }
}

/// One copy for all exports, which keeps the DLL small.
///
/// # Safety
/// As for [`call`].
#[inline(never)]
unsafe fn call_shared(
    call: &Call<'_>,
    device: *mut HEIDevice,
    body: &mut dyn FnMut(&mut Session<'_>) -> Outcome,
) -> c_int {
    device_guard(call, HEIE_NOT_IMPLEMENTED, || {
        // SAFETY: the caller's promise, and `find` refuses null.
        unsafe {
            let open = find(device)?;
            name_the_module(with_session(&open, device, "pDevice", body), &open.connection.route)
        }
    })
}

/// As [`call`], for one of our own exports and with our statuses. It waits even in parallel mode.
///
/// # Safety
/// As for [`call`].
pub unsafe fn own_call(
    device: *mut HEIDevice,
    operation: &'static str,
    body: impl FnOnce(&mut Session<'_>) -> Result<(), Fault>,
) -> Result<(), OwnFailure> {
    // SAFETY: the caller's promise.
    let open = unsafe { find(device) }.map_err(|stop| OwnFailure::new(FIELDIO_E_HANDLE, stop))?;
    let waiting = |session: &mut Session<'_>| {
        session.options.parallel = false;
        body(session)
    };
    // SAFETY: `find` has accepted the device.
    unsafe { with_session(&open, device, "device", waiting) }.map_err(|fault| {
        let error = Error::of_module(&open.connection.route, operation, fault);
        OwnFailure::of_kind(error.kind(), error)
    })
}

/// `name` is the device's parameter, for the trace.
///
/// # Safety
/// `device` is readable and writable.
unsafe fn with_session<T>(
    open: &OpenDevice,
    device: *mut HEIDevice,
    name: &'static str,
    body: impl FnOnce(&mut Session<'_>) -> T,
) -> T {
    if trace::enabled() {
        journal::remark(device, name, &open.connection.route);
    }
    // SAFETY: the caller's promise.
    unsafe {
        let mut session = open.connection.session(open.options(device));
        let outcome = body(&mut session);
        let strays = settle(device, &mut session.tally);
        drop(session);
        if !strays.is_empty() {
            hand_over(device, strays);
        }
        outcome
    }
}

/// One I/O request to each of many devices, all in flight at once. Each gets its own status.
///
/// # Safety
/// Both arrays are null or have `count` elements, and each device is null, or readable and writable.
pub unsafe fn call_each(
    call: &Call<'_>,
    (devices, statuses, count): (*mut *mut HEIDevice, *mut c_int, c_int),
    prepare: impl Fn(usize) -> Result<(Request, Output), Stop>,
) -> c_int {
    let sweep = |arena: &Bump| {
        let count = usize::try_from(count).unwrap_or(0);
        if count > 0 && devices.is_null() {
            return Err(NullPointer("the array of devices").into());
        }
        // SAFETY: the array has `count` elements.
        let statuses = unsafe { OutArray::or_empty(statuses, count, "the array of statuses") }?;
        let report = |index: usize, result: Result<c_int, Failure<c_int>>| {
            // Each failure has its own cause, and so its own line in the trace.
            let status = result.unwrap_or_else(|failure| {
                let names = format!("{}[{index}]", call.function());
                guard(&Call { names: &names, values: &[] }, HEIE_NOT_IMPLEMENTED, || Err(failure))
            });
            statuses.write_at(index, &[status]).expect("the index is below the count");
        };
        let mut members = bumpalo::collections::Vec::new_in(arena);
        for index in 0..count {
            // SAFETY: the array has `count` elements, each null or readable.
            let device = unsafe { pointers::read_at(devices, index, "the array of devices") }?;
            // SAFETY: as above.
            match (!device.is_null()).then(|| unsafe { find(device) }) {
                Some(Ok(open)) => members.push((index, device, open)),
                Some(Err(stop)) => report(index, Err(stop.into())),
                None => {}
            }
        }

        let begin = |member: usize, turn| {
            let (index, device, ref open) = members[member];
            let (request, output) = match prepare(index) {
                Ok(prepared) => prepared,
                Err(stop) => return Begin::Done((Err(stop), Vec::new())),
            };
            // SAFETY: `find` has accepted the device.
            let options = unsafe { open.options(device) };
            let Some(session) = open.connection.try_session(turn, options) else { return Begin::Busy };
            session.begin(request, move |payload, mut tally| {
                if let Err(Fault::BadCrc) = payload {
                    output.deliver(&[]);
                }
                let outcome = payload.map_err(Stop::from).and_then(|payload| Rule::Io.apply(payload, output));
                // SAFETY: `find` has accepted the device.
                (outcome, unsafe { settle(device, &mut tally) })
            })
        };
        let mut strays = Vec::new();
        run_all(members.len(), begin, |member, (outcome, kept): (Outcome, Vec<Vec<u8>>)| {
            let (index, device, ref open) = members[member];
            report(index, name_the_module(outcome, &open.connection.route));
            strays.extend((!kept.is_empty()).then_some((device, kept)));
        });
        // SAFETY: `find` has accepted each device.
        strays.into_iter().for_each(|(device, kept)| unsafe { hand_over(device, kept) });
        Ok(())
    };
    plain_call(call, || Arenas::lend(sweep))
}

pub fn slot(base: WordArg, slot: WordArg) -> Slot {
    Slot { base: base.get(), slot: slot.get() }
}

/// The start of a request about a setup record. The data of one that holds a key stays out of the trace.
pub fn setup_request(code: u8, record: WordArg) -> Request {
    if SetupType(record.get()).is_key() {
        journal::conceal();
    }
    request::setup(code, record.get())
}

/// Counts what happened while the device is still ours, and returns the stray datagrams.
///
/// # Safety
/// `device` is readable and writable.
unsafe fn settle(device: *mut HEIDevice, tally: &mut Tally) -> Vec<Vec<u8>> {
    // SAFETY: the caller's promise; the struct is packed.
    unsafe {
        (*device).RetryCount = (*device).RetryCount.wrapping_add(tally.retries);
        (*device).BadCRCCount = (*device).BadCRCCount.wrapping_add(tally.bad_crcs);
        (*device).LatePacketCount = (*device).LatePacketCount.wrapping_add(tally.late);
        if let Some(sequence) = tally.sequence {
            (*device).LastAppVal = sequence;
        }
    }
    std::mem::take(&mut tally.strays)
}

/// No device is locked by now, so the handler may call the library.
///
/// # Safety
/// `device` is the pointer that the caller passed.
unsafe fn hand_over(device: *mut HEIDevice, strays: Vec<Vec<u8>>) {
    for mut datagram in strays {
        if let Some(handler) = process::handler() {
            // SAFETY: the program gave this function for these arguments.
            unsafe { handler(device, datagram.as_mut_ptr(), datagram.len() as c_int) };
        }
    }
}

fn name_the_module(outcome: Outcome, route: &impl fmt::Display) -> Result<c_int, Failure<c_int>> {
    outcome.or_else(|stop| match stop.status {
        // Parallel mode returns this on every call.
        HEIE_NO_RESPONSE => Ok(HEIE_NO_RESPONSE),
        status => Err(Failure::new(status, format_args!("module {route}: {stop}"))),
    })
}
