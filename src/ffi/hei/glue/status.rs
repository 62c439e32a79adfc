//! Turns failures into the vendor's numbers.

use std::ffi::c_int;
use std::fmt;

use super::WORD;
use crate::ffi::guard::{Failure, guard};
use crate::ffi::pointers::NullPointer;
use crate::ffi::traced::Call;
use crate::hei::Fault;

const HEIAPIVERSION: WORD = 3;

pub const HEIE_SIZE_ERROR: c_int = 109;
pub const HEIW_RETRY: c_int = 0x2000;
/// The vendor never returns it. Here it stands for a fault in fieldio itself.
pub const HEIE_NOT_IMPLEMENTED: c_int = 0x8000;
pub const HEIE_VER_MISMATCH: c_int = 0x8001;
pub const HEIE_UNSUPPORTED_TRANSPORT: c_int = 0x8002;
pub const HEIE_INVALID_DEVICE: c_int = 0x8003;
pub const HEIE_BUFFER_TOO_SMALL: c_int = 0x8004;
pub const HEIE_TIMEOUT: c_int = 0x8006;
pub const HEIE_UNSUPPORTED_PROTOCOL: c_int = 0x8007;
pub const HEIE_IP_ADDR_NOT_INITIALIZED: c_int = 0x8008;
pub const HEIE_NULL_TRANSPORT: c_int = 0x8009;
pub const HEIE_CRC_MISMATCH: c_int = 0x800D;
pub const HEIE_INVALID_REQUEST: c_int = 0x8010;
pub const HEIE_NO_RESPONSE: c_int = 0x8011;
pub const HEIE_INVALID_RESPONSE: c_int = 0x8012;
pub const HEIE_DATA_TOO_LARGE: c_int = 0x8013;
/// The vendor never returns it. Here it stands for a malformed setting.
pub const HEIE_LOAD_ERROR: c_int = 0x8100;
/// Winsock's number, on every platform.
pub const WSAEMSGSIZE: c_int = 10040;

/// A status that is not a failure, such as 0 or a module's alert, or why the call failed.
pub type Outcome = Result<c_int, Stop>;

pub struct Stop {
    pub status: c_int,
    cause: Cause,
}

enum Cause {
    Fault(Fault),
    Null(NullPointer),
    Text(&'static str),
}

impl Stop {
    pub const fn new(status: c_int, cause: &'static str) -> Self {
        Self { status, cause: Cause::Text(cause) }
    }

    pub fn with_status(self, status: c_int) -> Self {
        Self { status, ..self }
    }

    pub fn cut() -> Self {
        Self::new(HEIE_BUFFER_TOO_SMALL, "the result was cut to the size of the buffer")
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::Fault(fault) => fault.fmt(f),
            Cause::Null(null) => null.fmt(f),
            Cause::Text(text) => f.write_str(text),
        }
    }
}

/// The vendor reads a status word as signed.
pub fn widen(status: u16) -> c_int {
    status.cast_signed().into()
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        let status = match &fault {
            Fault::Settings(_) => HEIE_LOAD_ERROR,
            Fault::Address(_) | Fault::Argument(_) | Fault::WrongLength { .. } => HEIE_INVALID_REQUEST,
            Fault::TooLarge { .. } => HEIE_DATA_TOO_LARGE,
            Fault::Link(error) => {
                error.raw_os_error().filter(|&code| code != 0).unwrap_or(HEIE_INVALID_DEVICE)
            }
            Fault::Timeout | Fault::Unanswered(_) => HEIE_TIMEOUT,
            Fault::NotYet => HEIE_NO_RESPONSE,
            Fault::BadCrc => HEIE_CRC_MISMATCH,
            Fault::CutShort => HEIE_SIZE_ERROR,
            Fault::Malformed(_) => HEIE_INVALID_RESPONSE,
            Fault::Refused(status) => widen(*status),
            Fault::Erm(error) => (*error).into(),
        };
        Self { status, cause: Cause::Fault(fault) }
    }
}

impl From<NullPointer> for Stop {
    fn from(null: NullPointer) -> Self {
        Self { status: HEIE_INVALID_REQUEST, cause: Cause::Null(null) }
    }
}

impl From<Stop> for Failure<c_int> {
    fn from(stop: Stop) -> Self {
        Self::new(stop.status, stop)
    }
}

/// The guard for an export that acts on no open device.
pub fn plain_call(call: &Call<'_>, body: impl FnOnce() -> Result<(), Stop>) -> c_int {
    guard(call, HEIE_NOT_IMPLEMENTED, || Ok(body().map(|()| 0)?))
}

pub fn check_version(version: WORD) -> Result<(), Stop> {
    if version == HEIAPIVERSION {
        Ok(())
    } else {
        Err(Stop::new(HEIE_VER_MISMATCH, "the API version is not 3"))
    }
}
