//! One error type over every family's.

use std::fmt;

use crate::{ErrorKind, SettingsError, emd8216, hei, iocard, l8000};

/// A failure of any family. The text names the device and the cause, and never holds a password.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{text}")]
pub struct Error {
    kind: ErrorKind,
    text: String,
}

impl Error {
    #[cold]
    pub(super) fn new(kind: ErrorKind, text: impl fmt::Display) -> Self {
        Self { kind, text: text.to_string() }
    }

    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl From<SettingsError> for Error {
    fn from(error: SettingsError) -> Self {
        Self::new(ErrorKind::Settings, error)
    }
}

macro_rules! from_family_errors {
    ($($family:ty),*) => {$(
        impl From<$family> for Error {
            fn from(error: $family) -> Self {
                Self::new(error.kind(), error)
            }
        }
    )*};
}

from_family_errors!(emd8216::Error, hei::Error, hei::PlcAddressError, iocard::Error, l8000::Error);
