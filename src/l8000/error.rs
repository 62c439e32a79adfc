use std::fmt;

use crate::ErrorKind;

/// A failure. The text names the module or port, and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{device}: {cause}")]
pub struct Error {
    kind: ErrorKind,
    device: String,
    cause: String,
}

impl Error {
    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

/// A failure that does not name its device yet.
#[derive(Debug)]
pub(super) struct Fault {
    pub kind: ErrorKind,
    pub cause: String,
}

impl Fault {
    #[cold]
    pub fn new(kind: ErrorKind, cause: impl fmt::Display) -> Self {
        Self { kind, cause: cause.to_string() }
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
        Error { kind: self.kind, device: device.to_string(), cause: self.cause }
    }
}

impl From<crate::link::line::LineError> for Fault {
    fn from(error: crate::link::line::LineError) -> Self {
        Self { kind: error.kind(), cause: error.cause }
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
