//! What can go wrong, and whose fault it is.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use super::codec::flag;
use crate::link::Skipped;
use crate::modbus::Exception;
use crate::modbus::client::{Cause, Failure};
use crate::{ErrorKind, SettingsError};

/// A value that no module would take. Nothing was sent.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant means")]
pub enum ArgumentError {
    #[error("port {number} is out of range; the ports here are 0 to {last}")]
    Port { number: u8, last: u8 },
    #[error("point {0} is out of range; the points of a port are 0 to 7")]
    Point(u8),
    #[error("{0:?} is not a point; the points are IO_00 to IO_07 and IO_10 to IO_17")]
    PointName(String),
    #[error("a password is at most 8 ASCII characters")]
    Password,
    #[error("{0} cannot be the address of a module")]
    Address(Ipv4Addr),
    #[error("UDP port {0} is below 1001")]
    UdpPort(u16),
    #[error("{0} is not a subnet mask: it has a gap in its ones")]
    SubnetMask(Ipv4Addr),
    #[error("the timeout must be from 1 ms to 1 hour")]
    Timeout,
    #[error("a watchdog time of {0} is out of range; it is 10 to 10000 tenths of a second")]
    WatchdogTime(u16),
    #[error("a program has 1 to 32 steps, not {0}")]
    StepCount(usize),
    #[error("the step at index {index} has timer mode {mode}; the modes are 0 to 7")]
    TimerMode { index: usize, mode: u8 },
    #[error("the step at index {index} has output mode {mode}; the modes are 0 to 2")]
    OutputMode { index: usize, mode: u8 },
}

/// A failed operation. `module` is where the requests really go, after the address map.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are named for what they hold")]
pub enum Error {
    /// The caller's fault.
    #[error(transparent)]
    Argument(#[from] ArgumentError),
    /// A setting is malformed.
    #[error(transparent)]
    Settings(#[from] SettingsError),
    /// The host's own port cannot be had.
    #[error("cannot open UDP port {port} on this host: {source}")]
    HostPort { port: u16, source: io::Error },
    /// The operating system refused to send or receive.
    #[error("cannot reach the EMD-8216 at {module}: {source}")]
    Link { module: SocketAddrV4, source: io::Error },
    /// Silence. If `sent` is false, the request itself never left.
    #[error("no reply from the EMD-8216 at {module} within {} ms; {}", timeout.as_millis(),
        if *sent { "the request may or may not have been carried out" } else { "the request was not sent" })]
    NoReply { module: SocketAddrV4, timeout: Duration, sent: bool },
    /// No valid reply, and there is more to say, such as what came instead.
    #[error("no {}reply from the EMD-8216 at {module} {details}", if *is_damage { "valid " } else { "" })]
    #[non_exhaustive]
    Unanswered { module: SocketAddrV4, details: String, is_damage: bool },
    /// No password has been accepted yet. Nothing was sent.
    #[error("the EMD-8216 at {module} is locked: unlock it with its password first")]
    Locked { module: SocketAddrV4 },
    /// The old password given is not the one that unlocked the card. Nothing was sent.
    #[error("the old password is not the one that unlocked the EMD-8216 at {module}")]
    OldPassword { module: SocketAddrV4 },
    /// The module answered with a failure flag.
    #[error("the EMD-8216 at {module} refused: {} (flag {flag})", flag::meaning(*flag))]
    Refused { module: SocketAddrV4, flag: u8 },
    /// The module answered with a Modbus exception.
    #[error("the EMD-8216 at {module} refused: {}", Exception(*code))]
    Exception { module: SocketAddrV4, code: u8 },
    /// The module's answer makes no sense.
    #[error("the EMD-8216 at {module} {problem}")]
    Damaged { module: SocketAddrV4, problem: String },
}

/// Rust programs match plain silence as [`Error::NoReply`], which has no room to say that the request was a read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ErrorDetail {
    Plain,
    Full,
}

/// A request whose time ran out.
pub(super) struct Timeout {
    pub module: SocketAddrV4,
    pub timeout: Duration,
    pub sent: bool,
    pub is_read: bool,
    pub skipped: Skipped,
}

impl Timeout {
    #[cold]
    pub fn into_error(self, detail: ErrorDetail) -> Error {
        let Self { module, timeout, sent, is_read, skipped } = self;
        if skipped.is_empty() && (detail == ErrorDetail::Plain || !is_read || !sent) {
            return Error::NoReply { module, timeout, sent };
        }
        let outcome = match (sent, is_read) {
            (false, _) => "; the request was not sent",
            (true, false) => "; the request may or may not have been carried out",
            (true, true) => "",
        };
        let details = format!("within {} ms{skipped}{outcome}", timeout.as_millis());
        Error::Unanswered { module, details, is_damage: skipped.is_damage() }
    }
}

impl Error {
    #[cold]
    pub(super) fn from_modbus(failure: Failure, detail: ErrorDetail) -> Self {
        let Failure { peer: module, cause, sent, is_read } = failure;
        match cause {
            Cause::Link(source) => Self::Link { module, source },
            Cause::Exception(exception) => Self::Exception { module, code: exception.0 },
            Cause::NoConnection(timeout) => Self::NoReply { module, timeout, sent },
            Cause::Timeout(timeout, skipped) if skipped.is_damage() => {
                let failure =
                    Failure { cause: Cause::Timeout(timeout, skipped), peer: module, sent, is_read };
                Self::Damaged { module, problem: format!("sent {failure}") }
            }
            Cause::Timeout(timeout, skipped) => {
                Timeout { module, timeout, sent, is_read, skipped }.into_error(detail)
            }
        }
    }

    pub(super) fn too_many_steps(module: SocketAddrV4, total: u16) -> Self {
        Self::Damaged {
            module,
            problem: format!("says that its program has {total} steps, but 32 is the most"),
        }
    }

    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Argument(_) => ErrorKind::Argument,
            Self::Settings(_) => ErrorKind::Settings,
            Self::HostPort { .. } | Self::Link { .. } => ErrorKind::Link,
            Self::Unanswered { is_damage: true, .. } => ErrorKind::Damaged,
            Self::NoReply { .. } | Self::Unanswered { .. } => ErrorKind::NoReply,
            Self::Locked { .. } | Self::OldPassword { .. } | Self::Refused { flag: flag::PASSWORD, .. } => {
                ErrorKind::Password
            }
            Self::Refused { .. } | Self::Exception { .. } => ErrorKind::Refused,
            Self::Damaged { .. } => ErrorKind::Damaged,
        }
    }
}
