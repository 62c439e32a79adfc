//! Changes as people give them: `NAME=VALUE`, and actions such as a restart.
#![expect(missing_docs, reason = "public only for the tool")]

use std::fmt;

use super::error::Error;
use super::parse::{Parsed, same_name};

/// Something that a device does once, and does not remember as a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Reboot,
    /// To the one in `FIELDIO_NEW_PASSWORD`.
    ChangePassword,
    RestorePassword,
    ClearWatchdog,
    FactoryReset,
}

impl Action {
    pub(crate) fn lack(self) -> &'static str {
        match self {
            Self::Reboot => "it has no command for a restart",
            Self::ChangePassword | Self::RestorePassword => "it has no password",
            Self::ClearWatchdog => "it has no watchdog that needs clearing",
            Self::FactoryReset => "it has no factory reset",
        }
    }
}

/// It is shown without its value if that is a password.
pub struct Assignment {
    pub key: String,
    pub(crate) text: String,
}

/// An assignment that has been understood.
pub struct Change<T> {
    pub name: String,
    pub value: T,
}

/// Whoever knows a name takes it. One that is left over is an error.
#[derive(Default)]
pub struct Assignments {
    pub(crate) left: Vec<Assignment>,
    pub actions: Vec<Action>,
}

impl Assignment {
    pub(crate) fn parsed<T>(&self, parse: impl FnOnce(&str) -> Parsed<T>) -> Result<T, Error> {
        parse(&self.text).map_err(|cause| self.error(&cause))
    }

    pub(crate) fn error(&self, cause: &str) -> Error {
        Error::argument(format_args!("{self}: {cause}"))
    }
}

impl fmt::Display for Assignment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.key, if same_name(&self.key, "password") { "********" } else { &self.text })
    }
}

impl Assignments {
    pub fn parse(words: &[String]) -> Result<Self, Error> {
        let mut all = Self::default();
        for (word, number) in words.iter().zip(1..) {
            // The word is not quoted: it may be a password, or the end of one.
            let (key, text) = word.split_once('=').filter(|(key, _)| !key.is_empty()).ok_or_else(|| {
                Error::argument(format_args!("argument {number} after the URL is not NAME=VALUE"))
            })?;
            all.push(key, text)?;
        }
        Ok(all)
    }

    pub(crate) fn of(changes: &[(&str, &str)]) -> Result<Self, Error> {
        let mut all = Self::default();
        changes.iter().try_for_each(|(key, text)| all.push(key, text)).map(|()| all)
    }

    pub(crate) fn push(&mut self, key: &str, text: &str) -> Result<(), Error> {
        if self.left.iter().any(|earlier| same_name(&earlier.key, key)) {
            return Err(Error::argument(format_args!("{key} is given twice")));
        }
        self.left.push(Assignment { key: key.into(), text: text.into() });
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.left.is_empty() && self.actions.is_empty()
    }

    pub(crate) fn has(&self, action: Action) -> bool {
        self.actions.contains(&action)
    }

    pub(crate) fn take<T>(
        &mut self,
        key: &str,
        parse: impl FnOnce(&str) -> Parsed<T>,
    ) -> Result<Option<Change<T>>, Error> {
        let Some(at) = self.left.iter().position(|known| same_name(&known.key, key)) else { return Ok(None) };
        let assignment = Assignment { key: key.into(), ..self.left.remove(at) };
        Ok(Some(Change { value: assignment.parsed(parse)?, name: assignment.to_string() }))
    }
}
