//! Why a Modbus TCP request failed.

use std::net::SocketAddrV4;
use std::time::Duration;
use std::{fmt, io};

use crate::ErrorKind;
use crate::link::Skipped;
use crate::modbus::Exception;

/// Its text leaves out the device, which the family names in its own way.
#[derive(Debug)]
pub(crate) struct Failure {
    pub peer: SocketAddrV4,
    pub cause: Cause,
    /// Whether the request left at all.
    pub sent: bool,
    pub is_read: bool,
}

#[derive(Debug)]
pub(crate) enum Cause {
    Link(io::Error),
    NoConnection(Duration),
    Timeout(Duration, Skipped),
    Exception(Exception),
}

impl Failure {
    pub fn kind(&self) -> ErrorKind {
        match &self.cause {
            Cause::Link(_) => ErrorKind::Link,
            Cause::Timeout(_, skipped) if skipped.is_damage() => ErrorKind::Damaged,
            Cause::NoConnection(_) | Cause::Timeout(..) | Cause::Exception(Exception::GATEWAY_TARGET) => {
                ErrorKind::NoReply
            }
            Cause::Exception(_) => ErrorKind::Refused,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::Link(error) => write!(f, "{error}"),
            Cause::NoConnection(timeout) => write!(f, "no connection within {} ms", timeout.as_millis()),
            Cause::Timeout(timeout, skipped) => {
                let valid = if skipped.is_damage() { "valid " } else { "" };
                write!(f, "no {valid}reply within {} ms{skipped}", timeout.as_millis())
            }
            Cause::Exception(exception @ Exception::GATEWAY_TARGET) => write!(f, "no reply: {exception}"),
            Cause::Exception(exception) => return write!(f, "refused: {exception}"),
        }?;
        f.write_str(match (self.is_read, self.sent) {
            (true, _) => "",
            (false, true) => "; the request may or may not have been carried out",
            (false, false) => "; the request was not sent",
        })
    }
}
