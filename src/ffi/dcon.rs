//! What the exports of UART.dll, I7000.dll and DCON_PC.dll share.

use super::guard::{Failure, guard};
pub(super) use super::narrow::{ByteArg, CharArg, ShortArg, WordArg};
use super::pointers::{NoRoom, NullPointer};
use super::traced::Call;
use crate::dcon::{Error, Result, Status};

/// Results that the header declares as 16 bits. Python reads all 32, so all are set.
pub type WordResult = u32;
pub type ShortResult = i32;

impl From<NullPointer> for Error {
    fn from(error: NullPointer) -> Self {
        Status::Function.because(error)
    }
}

impl From<NoRoom> for Error {
    fn from(error: NoRoom) -> Self {
        Status::Function.because(error)
    }
}

/// Guards an export that returns 0 or a status.
pub(super) fn status_guard(call: &Call<'_>, body: impl FnOnce() -> Result<()>) -> WordResult {
    guard(call, Status::Function as u32, || {
        body().map(|()| 0).map_err(|Error { status, cause }| Failure { status: status as u32, cause })
    })
}

/// Guards an export that returns a count or a level. A closed port gives the vendor's 8. Other failures
/// give 0, because a status would be taken for data.
pub(super) fn value_guard(call: &Call<'_>, body: impl FnOnce() -> Result<u32>) -> u32 {
    guard(call, 0, || {
        body().map_err(|Error { status, cause }| Failure {
            status: if status == Status::NotOpen { status as u32 } else { 0 },
            cause,
        })
    })
}
