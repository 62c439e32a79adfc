//! One error type over every family's.

use std::fmt::{self, Display};

use crate::{ErrorKind, SettingsError};

/// A failure of any family. The text names the device and the cause, and never holds a password.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    text: String,
    hint: Option<String>,
    follows_a_change: bool,
    is_withheld: bool,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, text: impl Display) -> Self {
        let text = text.to_string();
        Self(Box::new(Details { kind, text, hint: None, follows_a_change: false, is_withheld: false }))
    }

    pub(crate) fn argument(text: impl Display) -> Self {
        Self::new(ErrorKind::Argument, text)
    }

    /// The device answered, but does not vouch for this one value.
    pub(crate) fn withheld(text: impl Display) -> Self {
        let mut error = Self::new(ErrorKind::Refused, text);
        error.0.is_withheld = true;
        error
    }

    /// Adds what a user of the tool should try next. The tool puts the device in place of the word `URL`.
    pub(crate) fn with_hint(mut self, hint: impl Display) -> Self {
        self.0.hint.get_or_insert_with(|| hint.to_string());
        self
    }

    /// Puts the device, or what was being tried, before the cause.
    pub(crate) fn during(mut self, attempt: impl Display) -> Self {
        self.0.text = format!("{attempt}: {}", self.0.text);
        self
    }

    pub(crate) fn after_a_change(mut self) -> Self {
        self.0.follows_a_change = true;
        self
    }

    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    #[doc(hidden)]
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }

    /// Whether an earlier step of the same plan has changed the device.
    #[doc(hidden)]
    pub fn follows_a_change(&self) -> bool {
        self.0.follows_a_change
    }

    #[doc(hidden)]
    pub fn is_withheld(&self) -> bool {
        self.0.is_withheld
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.text)
    }
}

impl std::error::Error for Error {}

impl From<SettingsError> for Error {
    fn from(error: SettingsError) -> Self {
        Self::new(ErrorKind::Settings, error)
    }
}

/// Lets `?` convert a driver's errors, which have a `kind()` and a text.
macro_rules! driver_errors {
    ($($error:ty),*) => {$(
        impl From<$error> for $crate::point::Error {
            fn from(error: $error) -> Self {
                Self::new(error.kind(), error)
            }
        }
    )*};
}
pub(crate) use driver_errors;
