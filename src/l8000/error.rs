use std::fmt;

use crate::ErrorKind;
use crate::modbus::Exception;

/// A failure. The text names the module or port, and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{device}: {}", fault.cause)]
pub struct Error {
    device: String,
    fault: Fault,
}

impl Error {
    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        self.fault.kind
    }

    /// Whether the module refused a request that it does not know. A busy module or gateway refuses too.
    pub(super) fn is_unknown_request(&self) -> bool {
        let is_unknown = |code| {
            matches!(
                code,
                Exception::ILLEGAL_FUNCTION | Exception::ILLEGAL_ADDRESS | Exception::ILLEGAL_VALUE
            )
        };
        self.kind() == ErrorKind::Refused && self.fault.exception.is_none_or(is_unknown)
    }
}

/// A failure that does not name its device yet.
#[derive(Clone, Debug)]
pub(super) struct Fault {
    pub kind: ErrorKind,
    pub cause: String,
    /// Of a refusal in Modbus.
    pub exception: Option<Exception>,
}

impl Fault {
    #[cold]
    pub fn new(kind: ErrorKind, cause: impl fmt::Display) -> Self {
        Self { kind, cause: cause.to_string(), exception: None }
    }

    pub fn argument(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Argument, cause)
    }

    pub fn unsupported(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Unsupported, cause)
    }

    /// A well-formed reply holds a value that no module can have.
    pub fn impossible(what: &str, value: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Damaged, format_args!("damaged reply: {value} cannot be {what}"))
    }

    /// Adds the likely reason to a refusal.
    pub fn if_refused(mut self, advice: &str) -> Self {
        if self.kind == ErrorKind::Refused {
            self.cause = format!("{}; {advice}", self.cause);
        }
        self
    }

    #[cold]
    pub fn at(self, device: impl fmt::Display) -> Error {
        Error { device: device.to_string(), fault: self }
    }
}

impl From<crate::link::line::LineError> for Fault {
    fn from(error: crate::link::line::LineError) -> Self {
        Self { kind: error.kind(), cause: error.cause, exception: None }
    }
}

impl From<crate::modbus::client::Failure> for Fault {
    fn from(failure: crate::modbus::client::Failure) -> Self {
        Self::new(failure.kind(), failure)
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::new(ErrorKind::Link, error)
    }
}
