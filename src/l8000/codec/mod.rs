//! Requests, and how to find their replies among whatever else a line delivers. No I/O.

pub(super) mod ascii;
mod command;
pub(super) mod rtu;
mod sift;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::time::Duration;

pub(super) use command::Command;
pub(super) use sift::{Echo, Sifted};

use super::error::Fault;
use crate::ErrorKind;
use crate::modbus::{Exception, Frame};

/// A whole request, and what its reply must look like.
pub(super) struct Query {
    pub frame: Frame,
    /// `None` if nothing answers.
    expect: Option<Expect>,
    is_rtu: bool,
    /// What the module needs beyond the timeout.
    pub extra_time: Duration,
}

#[derive(Clone, Copy)]
enum Expect {
    Ascii(ascii::Expect),
    Rtu(rtu::Expect),
}

/// A reply's place among the bytes received.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Reply {
    pub frame: Range<usize>,
    /// In ASCII what lies between the lead character and the checksum, in Modbus the PDU.
    pub body: Result<Range<usize>, Refusal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Refusal {
    Invalid,
    WatchdogTripped,
    Exception(Exception),
    /// A result byte of function 0x46.
    Result(u8),
}

impl Query {
    pub fn is_rtu(&self) -> bool {
        self.is_rtu
    }

    pub fn is_answered(&self) -> bool {
        self.expect.is_some()
    }

    /// Whether this is Modbus function 05 or 06, whose reply equals the request.
    pub fn is_single_write(&self) -> bool {
        self.is_rtu && matches!(self.frame[1], 5 | 6)
    }

    /// How many bytes to allow time for.
    pub fn longest_reply(&self) -> usize {
        match self.expect {
            Some(Expect::Ascii(expect)) => expect.longest_reply(),
            Some(Expect::Rtu(expect)) => expect.longest_reply(&self.frame),
            None => 0,
        }
    }

    /// The whole reply that starts at `start`, if there is one.
    fn reply_at(&self, received: &[u8], start: usize) -> Option<Reply> {
        match self.expect? {
            Expect::Ascii(expect) => expect.reply_at(received, start),
            Expect::Rtu(expect) => expect.reply_at(&self.frame, received, start),
        }
    }

    /// Bytes of this query's protocol, for an error's text.
    pub fn show(&self, bytes: &[u8]) -> String {
        let shown = &bytes[..bytes.len().min(40)];
        let text = if self.is_rtu {
            shown.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
        } else {
            format!("\"{}\"", shown.strip_suffix(b"\r").unwrap_or(shown).escape_ascii())
        };
        if shown.len() < bytes.len() { text + "..." } else { text }
    }

    #[cold]
    pub fn refused(&self, refusal: Refusal) -> Fault {
        let request = self.show(&self.frame);
        let cause = match refusal {
            Refusal::WatchdogTripped => {
                let cause =
                    format_args!("the module ignored {request}, because its host watchdog has tripped");
                return Fault::new(ErrorKind::WatchdogTripped, cause);
            }
            Refusal::Invalid => String::new(),
            Refusal::Exception(exception) => format!(" with {exception}"),
            Refusal::Result(code) => format!(" with result {code:02X}"),
        };
        Fault::new(ErrorKind::Refused, format_args!("the module refused {request}{cause}"))
    }
}
