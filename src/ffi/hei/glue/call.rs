//! The frame around every call on an open device.

use std::ffi::c_int;
use std::fmt;

use bumpalo::Bump;

use super::devices::find;
use super::*;
use crate::ffi::guard::{Failure, guard};
use crate::ffi::pointers::{self, NullPointer, Out};
use crate::hei::Fault;
use crate::hei::request::Request;
use crate::hei::session::{Finished, Session};
use crate::link::{Arenas, Begin, run_all};

/// Runs `body` with the sole use of the device, then updates the counters in the caller's struct.
///
/// # Safety
/// `device` is null, or readable and writable.
pub unsafe fn call(
    name: &str,
    device: *mut HEIDevice,
    body: impl FnOnce(&mut Session<'_>) -> Outcome,
) -> c_int {
    let mut body = Some(body);
    // SAFETY: the caller's promise.
    unsafe { call_shared(name, device, &mut |session| body.take().expect("it is called once")(session)) }
}

/// One copy for all exports, which keeps the DLL small.
///
/// # Safety
/// As for [`call`].
#[inline(never)]
unsafe fn call_shared(
    name: &str,
    device: *mut HEIDevice,
    body: &mut dyn FnMut(&mut Session<'_>) -> Outcome,
) -> c_int {
    guard(format_args!("{name}"), HEIE_NOT_IMPLEMENTED, || {
        // SAFETY: the caller's promise, and `find` refuses null.
        unsafe {
            let open = find(device)?;
            let mut session = open.connection.session(open.terms(device));
            let outcome = body(&mut session);
            hand_over(device, settle(device, session));
            name_the_module(outcome, &open.connection.route)
        }
    })
}

/// One I/O request to each of many devices, all in flight at once. Each gets its own status.
///
/// # Safety
/// Both arrays are null or have `count` elements, and each device is null, or readable and writable.
pub unsafe fn call_each(
    name: &str,
    (devices, statuses, count): (*mut *mut HEIDevice, *mut c_int, c_int),
    prepare: impl Fn(usize) -> Result<(Request, Output), Stop>,
) -> c_int {
    let sweep = |arena: &Bump| {
        let count = usize::try_from(count).unwrap_or(0);
        if count > 0 && (devices.is_null() || statuses.is_null()) {
            return Err(NullPointer("the array of devices or of statuses").into());
        }
        let report = |index: usize, result: Result<c_int, Failure<c_int>>| {
            let status = guard(format_args!("{name}[{index}]"), HEIE_NOT_IMPLEMENTED, || result);
            // SAFETY: the array has `count` elements.
            unsafe { Out::new(statuses.add(index), "") }.expect("it is not null").write(status);
        };
        let mut members = bumpalo::collections::Vec::new_in(arena);
        for index in 0..count {
            // SAFETY: the array has `count` elements, each null or readable.
            let device = unsafe { pointers::read(devices.add(index), "") }?;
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
            let terms = unsafe { open.terms(device) };
            let Some(session) = open.connection.try_session(turn, terms) else { return Begin::Busy };
            session.begin(request, move |finished: Finished<'_>| {
                let (outcome, session) = finished.read(|payload| {
                    if let Err(Fault::BadCrc) = payload {
                        output.deliver(&[]);
                    }
                    Rule::Io.apply(payload?, output)
                });
                // SAFETY: `find` has accepted the device.
                (outcome, unsafe { settle(device, session) })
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
    plain_call(name, || Arenas::lend(sweep))
}

/// Counts what happened while the device is still ours, and returns the stray datagrams.
///
/// # Safety
/// `device` is readable and writable.
pub(super) unsafe fn settle(device: *mut HEIDevice, session: Session<'_>) -> Vec<Vec<u8>> {
    let tally = session.tally;
    // SAFETY: the caller's promise; the struct is packed.
    unsafe {
        (*device).RetryCount = (*device).RetryCount.wrapping_add(tally.retries);
        (*device).BadCRCCount = (*device).BadCRCCount.wrapping_add(tally.bad_crcs);
        (*device).LatePacketCount = (*device).LatePacketCount.wrapping_add(tally.late);
        if let Some(sequence) = tally.sequence {
            (*device).LastAppVal = sequence;
        }
    }
    tally.strays
}

/// No device is locked by now, so the handler may call the library.
///
/// # Safety
/// `device` is the pointer that the caller passed.
pub(super) unsafe fn hand_over(device: *mut HEIDevice, strays: Vec<Vec<u8>>) {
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
