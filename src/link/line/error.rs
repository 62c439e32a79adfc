//! Why an exchange failed.

use std::{fmt, io};

use crate::ErrorKind;

#[derive(Debug, thiserror::Error)]
#[error("{cause}")]
pub(crate) struct LineError {
    pub failure: Failure,
    pub cause: String,
    /// What came in place of the reply, without the echo.
    pub received: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    /// The port failed before the request had left.
    Sending,
    Receiving,
    /// Nothing came, or only an echo.
    Silence,
    /// Bytes came, but no reply before the deadline.
    Garbage,
    /// A reply came, but it may be another request's, or the port reported damage in it.
    Doubt,
}

impl LineError {
    #[cold]
    pub(super) fn new(failure: Failure, cause: impl fmt::Display) -> Self {
        Self { failure, cause: cause.to_string(), received: Vec::new() }
    }

    pub(super) fn sending(error: io::Error) -> Self {
        Self::new(Failure::Sending, error)
    }

    pub fn kind(&self) -> ErrorKind {
        match self.failure {
            Failure::Sending | Failure::Receiving => ErrorKind::Link,
            Failure::Silence => ErrorKind::NoReply,
            Failure::Garbage | Failure::Doubt => ErrorKind::Damaged,
        }
    }
}
