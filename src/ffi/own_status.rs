//! What `fieldio_*`, `L8000_*` and `IOCARD_*` share: one set of status numbers, and their guard.

use std::ffi::c_char;
use std::fmt;

use super::fieldio::status::*;
use super::guard::{Failure, guard};
use super::pointers::{NoRoom, NullPointer, Out};
use super::traced::Call;
use crate::{ErrorKind, device};

pub(super) type OwnFailure = Failure<i32>;

impl OwnFailure {
    pub fn of_kind(kind: ErrorKind, cause: impl fmt::Display) -> Self {
        let status = match kind {
            ErrorKind::Argument => FIELDIO_E_ARGUMENT,
            ErrorKind::Settings => FIELDIO_E_SETTINGS,
            ErrorKind::Unsupported => FIELDIO_E_UNSUPPORTED,
            ErrorKind::Link => FIELDIO_E_LINK,
            ErrorKind::NoReply => FIELDIO_E_NO_REPLY,
            ErrorKind::Damaged => FIELDIO_E_DAMAGED,
            ErrorKind::Refused => FIELDIO_E_REFUSED,
            ErrorKind::Password => FIELDIO_E_PASSWORD,
            ErrorKind::WatchdogTripped => FIELDIO_E_WATCHDOG_TRIPPED,
        };
        Self::new(status, cause)
    }

    pub fn bad_handle(handle: i32, kind: &str) -> Self {
        Self::new(FIELDIO_E_HANDLE, format_args!("{handle} is not the handle of an open {kind}"))
    }
}

impl From<device::Error> for OwnFailure {
    fn from(error: device::Error) -> Self {
        Self::of_kind(error.kind(), error)
    }
}

impl From<NullPointer> for OwnFailure {
    fn from(null: NullPointer) -> Self {
        Self::new(FIELDIO_E_ARGUMENT, null)
    }
}

impl From<NoRoom> for OwnFailure {
    fn from(no_room: NoRoom) -> Self {
        Self::new(FIELDIO_E_ARGUMENT, no_room)
    }
}

/// Until `fieldio` has moved to `OutArray`.
pub(super) fn give_text(out: Out<c_char>, capacity: u32, text: &str) -> Result<(), OwnFailure> {
    if text.len() >= capacity as usize {
        let cause = format_args!("capacity is {capacity}, and {} are needed", text.len() + 1);
        return Err(OwnFailure::new(FIELDIO_E_ARGUMENT, cause));
    }
    out.write_slice(&text.bytes().chain([0]).map(|byte| byte as c_char).collect::<Vec<_>>());
    Ok(())
}

/// Until `fieldio` has moved to `traced!`.
pub(super) trait Described {
    fn with(self, run: impl FnOnce(&Call<'_>) -> i32) -> i32;
}

impl Described for &Call<'_> {
    fn with(self, run: impl FnOnce(&Call<'_>) -> i32) -> i32 {
        run(self)
    }
}

impl Described for &str {
    fn with(self, run: impl FnOnce(&Call<'_>) -> i32) -> i32 {
        format_args!("EMD8216_{self}").with(run)
    }
}

impl Described for fmt::Arguments<'_> {
    fn with(self, run: impl FnOnce(&Call<'_>) -> i32) -> i32 {
        let mut text = arrayvec::ArrayString::<128>::new();
        let _ = fmt::write(&mut text, self);
        run(&Call { names: text.split('(').next().unwrap_or_default(), values: &[] })
    }
}

/// [`guard`] for an export that returns one of our own statuses.
#[inline]
pub(super) fn own_guard(call: impl Described, body: impl FnOnce() -> Result<(), OwnFailure>) -> i32 {
    call.with(|call| guard(call, FIELDIO_E_INTERNAL, || body().map(|()| FIELDIO_OK)))
}
