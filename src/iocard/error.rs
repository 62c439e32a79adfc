//! What can go wrong with a card or its bridge.

use std::fmt;

use crate::{ErrorKind, SettingsError};

/// A failure. The text names the device, what was tried and the cause.
#[derive(Debug, thiserror::Error)]
#[error("{device}: {cause}")]
pub struct Error {
    kind: ErrorKind,
    device: String,
    cause: String,
    held_in_reset: bool,
}

impl Error {
    #[cold]
    pub(super) fn new(kind: ErrorKind, device: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self { kind, device: device.to_string(), cause: cause.to_string(), held_in_reset: false }
    }

    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Whether a reset was begun and its end not confirmed, so that the card may stay halted until
    /// [`Bridge::release_processor`](super::Bridge::release_processor) succeeds.
    pub fn is_held_in_reset(&self) -> bool {
        self.held_in_reset
    }

    pub(super) fn while_held_in_reset(self) -> Self {
        let cause =
            format!("the card may be held in reset; reset it again or cycle its power: {}", self.cause);
        Self { cause, held_in_reset: true, ..self }
    }

    pub(super) fn during(self, activity: &str) -> Self {
        Self { cause: format!("{activity}: {}", self.cause), ..self }
    }
}

impl From<SettingsError> for Error {
    fn from(error: SettingsError) -> Self {
        Self::new(ErrorKind::Settings, "3el card", error)
    }
}
