//! Why a command failed: the words for a person, and the exit code for a script.

use std::fmt::{self, Display};
use std::io;

use fieldio::{ErrorKind, SettingsError, device, emd8216, iocard, l8000};

use crate::text::{printable, without_passwords};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Class {
    Driver(ErrorKind),
    Other,
    /// Whoever read our output has had enough, as `head` does.
    OutputClosed,
}

/// Every driver's error converts to this with `?`. The text is escaped when it is shown.
#[derive(Clone, Debug)]
pub struct Failure {
    class: Class,
    cause: String,
    cure: Option<String>,
}

impl Failure {
    pub fn new(kind: ErrorKind, cause: impl Display) -> Self {
        Self { class: Class::Driver(kind), cause: cause.to_string(), cure: None }
    }

    /// The command line or a file is wrong, and nothing was changed.
    pub fn usage(cause: impl Display) -> Self {
        Self::new(ErrorKind::Argument, cause)
    }

    /// Neither the user's words nor a device are at fault.
    pub fn other(cause: impl Display) -> Self {
        Self { class: Class::Other, cause: cause.to_string(), cure: None }
    }

    /// A write to standard output failed. A closed pipe ends the tool quietly.
    pub fn output(error: io::Error) -> Self {
        let class =
            if error.kind() == io::ErrorKind::BrokenPipe { Class::OutputClosed } else { Class::Other };
        Self { class, cause: format!("cannot write the output: {error}"), cure: None }
    }

    /// Adds what to try next, unless a more specific cure is there already.
    pub fn cure(mut self, cure: impl Display) -> Self {
        self.cure.get_or_insert_with(|| cure.to_string());
        self
    }

    pub fn reword_cure(mut self, reword: impl FnOnce(&str) -> String) -> Self {
        self.cure = self.cure.as_deref().map(reword);
        self
    }

    /// Puts what was being tried before the cause.
    pub fn during(mut self, attempt: impl Display) -> Self {
        self.cause = format!("{attempt}: {}", self.cause);
        self
    }

    /// For a failure that follows a change. The exit code of a usage error would promise that there was none.
    pub fn after_a_change(self) -> Self {
        if self.name_and_code().1 == 2 { Self { class: Class::Other, ..self } } else { self }
    }

    pub fn is_closed_output(&self) -> bool {
        self.class == Class::OutputClosed
    }

    pub fn kind(&self) -> Option<ErrorKind> {
        match self.class {
            Class::Driver(kind) => Some(kind),
            Class::Other | Class::OutputClosed => None,
        }
    }

    /// The cause and the cure, without passwords.
    pub fn words(&self) -> (String, Option<String>) {
        (without_passwords(&self.cause), self.cure.as_deref().map(without_passwords))
    }

    /// The name in JSON, and the exit code.
    pub fn name_and_code(&self) -> (&'static str, u8) {
        match self.kind() {
            Some(ErrorKind::Argument) => ("usage", 2),
            Some(ErrorKind::Settings) => ("settings", 2),
            Some(ErrorKind::Unsupported) => ("unsupported", 2),
            Some(ErrorKind::Link) => ("link", 3),
            Some(ErrorKind::NoReply) => ("no_reply", 3),
            Some(ErrorKind::Damaged) => ("damaged", 3),
            Some(ErrorKind::Refused) => ("refused", 4),
            Some(ErrorKind::Password) => ("password", 4),
            Some(ErrorKind::WatchdogTripped) => ("watchdog_tripped", 4),
            _ => ("other", 1),
        }
    }
}

/// The cause alone, safe for a terminal.
impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&printable(&without_passwords(&self.cause)))
    }
}

impl From<SettingsError> for Failure {
    fn from(error: SettingsError) -> Self {
        Self::new(ErrorKind::Settings, error)
    }
}

impl From<device::Error> for Failure {
    fn from(error: device::Error) -> Self {
        let failure = Self { cure: error.hint().map(String::from), ..Self::new(error.kind(), &error) };
        if error.follows_a_change() { failure.after_a_change() } else { failure }
    }
}

macro_rules! from_driver_errors {
    ($($error:ty),*) => {$(
        impl From<$error> for Failure {
            fn from(error: $error) -> Self {
                Self::new(error.kind(), error)
            }
        }
    )*};
}

from_driver_errors!(emd8216::Error, iocard::Error, l8000::Error);
