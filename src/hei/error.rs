//! Why a call failed.

use std::{fmt, io};

use super::PlcAddressError;
use super::codes::status::CODE_BITS;
use crate::link::Skipped;
use crate::{ErrorKind, SettingsError};

/// A failed call. The text names the module, what was tried and the cause.
#[derive(Debug, thiserror::Error)]
#[error("HEI {device}: cannot {operation}: {fault}")]
pub struct Error {
    device: String,
    operation: &'static str,
    fault: Fault,
}

impl Error {
    #[cold]
    pub(crate) fn new(device: impl fmt::Display, operation: &'static str, fault: Fault) -> Self {
        Self { device: device.to_string(), operation, fault }
    }

    pub(crate) fn of_module(module: impl fmt::Display, operation: &'static str, fault: Fault) -> Self {
        Self::new(format_args!("module {module}"), operation, fault)
    }

    /// Whose fault it was.
    pub fn kind(&self) -> ErrorKind {
        match self.fault {
            Fault::Settings(_) => ErrorKind::Settings,
            Fault::Address(_) | Fault::Argument(_) | Fault::TooLarge { .. } => ErrorKind::Argument,
            Fault::Link(_) => ErrorKind::Link,
            Fault::Unanswered(ref skipped) if skipped.is_damage() => ErrorKind::Damaged,
            Fault::Timeout | Fault::Unanswered(_) | Fault::NotYet => ErrorKind::NoReply,
            Fault::BadCrc | Fault::CutShort | Fault::Malformed(_) | Fault::WrongLength { .. } => {
                ErrorKind::Damaged
            }
            Fault::Refused(_) | Fault::Erm(_) => ErrorKind::Refused,
        }
    }

    /// The status word with which the module, or an ERM on the way, refused. `hei.h` names the values.
    pub fn device_status(&self) -> Option<u16> {
        match self.fault {
            Fault::Refused(status) | Fault::Erm(status) => Some(status),
            _ => None,
        }
    }
}

/// The cause alone, without the module and the operation.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Fault {
    #[error(transparent)]
    Settings(#[from] SettingsError),
    #[error(transparent)]
    Address(#[from] PlcAddressError),
    #[error("{0}")]
    Argument(&'static str),
    #[error("the request is {excess} bytes longer than this function takes")]
    TooLarge { excess: usize },
    #[error(transparent)]
    Link(#[from] io::Error),
    #[error("no reply in time")]
    Timeout,
    /// A timeout, after something else came.
    #[error("no valid reply in time{0}")]
    Unanswered(Box<Skipped>),
    /// The caller chose not to wait.
    #[error("no reply yet")]
    NotYet,
    #[error("the reply failed its CRC check, or its end is missing")]
    BadCrc,
    #[error("the serial line fell silent in the middle of a reply")]
    CutShort,
    #[error("the reply {0}")]
    Malformed(&'static str),
    #[error("the PLC sent {sent} bytes when {wanted} were asked for")]
    WrongLength { sent: usize, wanted: usize },
    #[error("the module answered with status {0:#06x} ({meaning})", meaning = Meaning(*.0))]
    Refused(u16),
    #[error("the ERM reported error {0}")]
    Erm(u16),
}

impl Fault {
    /// Adds to a timeout what came in place of the reply.
    pub(super) fn with_skipped(self, skipped: Skipped) -> Self {
        match self {
            Self::Timeout if !skipped.is_empty() => Self::Unanswered(Box::new(skipped)),
            fault => fault,
        }
    }
}

pub(crate) fn check_length(length: usize, limit: usize) -> Result<(), Fault> {
    if length <= limit { Ok(()) } else { Err(Fault::TooLarge { excess: length - limit }) }
}

struct Meaning(u16);

impl fmt::Display for Meaning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let code = self.0 & CODE_BITS;
        let text = match code {
            0 => return f.write_str("a module in the base has something to report; read the module status"),
            67 => "this model lacks the function",
            68 => "the link watchdog has tripped",
            105 => "the request failed its CRC check",
            109 => "wrong size",
            110 => "not found",
            111 => "invalid type",
            113 => "invalid request",
            114 => "it timed out itself",
            115 => "writing to flash failed",
            117 => "invalid location",
            118 => "invalid slot",
            119 => "invalid data",
            120 | 161 => "busy",
            126 => "protected",
            133 => "out of range",
            134 => "less data than was asked for",
            135 => "invalid base",
            136 => "invalid module type",
            137 => "invalid offset",
            140 => "invalid address",
            143 => "invalid serial settings",
            144 => "not initialised",
            145 => "invalid in this mode",
            149 => "the PLC refused",
            153 => "an I/O module does not respond",
            154 => "the base has changed",
            155 => "an I/O module has failed",
            156 => "parity error",
            157 => "framing error",
            158 | 159 => "a buffer overflowed",
            _ => "see hei.h",
        };
        write!(f, "{code}: {text}")
    }
}
