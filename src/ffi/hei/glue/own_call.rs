//! Lends a device that `HEIOpenDevice` opened to one of our own exports.

use super::HEIDevice;
use super::call::{hand_over, settle};
use super::devices::find;
use crate::ffi::fieldio::status::FIELDIO_E_HANDLE;
use crate::ffi::journal;
use crate::ffi::own_status::OwnFailure;
use crate::hei::session::{CallOptions, Session};
use crate::hei::{Error, Fault};

/// As [`call`](super::call()), with our own statuses. It waits for each reply even in parallel mode.
///
/// # Safety
/// `device` is null, or readable and writable.
pub unsafe fn own_call(
    device: *mut HEIDevice,
    operation: &'static str,
    body: impl FnOnce(&mut Session<'_>) -> Result<(), Fault>,
) -> Result<(), OwnFailure> {
    // SAFETY: the caller's promise, and `find` refuses null.
    unsafe {
        let open = find(device).map_err(|stop| OwnFailure::new(FIELDIO_E_HANDLE, stop))?;
        journal::remark(device, "device", &open.connection.route);
        let mut session = open.connection.session(CallOptions { parallel: false, ..open.terms(device) });
        let outcome = body(&mut session);
        hand_over(device, settle(device, session));
        outcome.map_err(|fault| {
            let error = Error::new(format_args!("module {}", open.connection.route), operation, fault);
            OwnFailure::of_kind(error.kind(), error)
        })
    }
}
