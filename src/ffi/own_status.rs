//! What `fieldio_*`, `L8000_*` and `IOCARD_*` share: one set of status numbers, and their guard.

use std::fmt;

use super::fieldio::status::*;
use super::guard::{Failure, device_guard, guard};
use super::handles::BadHandle;
use super::pointers::{NoRoom, NullPointer};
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
}

impl From<device::Error> for OwnFailure {
    fn from(error: device::Error) -> Self {
        Self::of_kind(error.kind(), error)
    }
}

impl From<BadHandle> for OwnFailure {
    fn from(bad: BadHandle) -> Self {
        Self::new(FIELDIO_E_HANDLE, bad)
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

/// [`guard`] for an export that returns one of our own statuses.
#[inline]
pub(super) fn own_guard(call: &Call<'_>, body: impl FnOnce() -> Result<(), OwnFailure>) -> i32 {
    guard(call, FIELDIO_E_INTERNAL, || body().map(|()| FIELDIO_OK))
}

/// [`device_guard`] for the same.
#[inline(always)]
pub(super) fn own_device_guard(call: &Call<'_>, body: impl FnOnce() -> Result<(), OwnFailure>) -> i32 {
    device_guard(call, FIELDIO_E_INTERNAL, || body().map(|()| FIELDIO_OK))
}
