//! Requests, and how to find their replies among whatever else a line delivers. No I/O.

pub(super) mod ascii;
mod command;
pub(super) mod rtu;
#[cfg(any(test, fuzzing))]
mod sift;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::time::Duration;

pub(super) use command::Command;
#[cfg(test)]
use sift::Sifted;

use super::error::Fault;
use super::wire::text::CommandText;
use crate::ErrorKind;
#[cfg(any(test, fuzzing))]
pub(super) use crate::link::line::Echo;
use crate::link::line::{HarmlessRead, Nature, Question, show};
use crate::modbus::{self, Exception, Frame};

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

    /// Of a whole reply. An empty one stands for a request that nothing answers.
    pub fn body_of(&self, reply: &[u8]) -> Result<Frame, Fault> {
        if reply.is_empty() {
            return Ok(Frame::new());
        }
        let Some(Reply { body, .. }) = self.reply_at(reply, 0).filter(|found| found.frame.end == reply.len())
        else {
            let (request, shown) = (show(&self.frame, self.is_rtu), show(reply, self.is_rtu));
            let cause = format_args!("damaged reply to {request}: {shown} is {}", self.describe(reply));
            return Err(Fault::new(ErrorKind::Damaged, cause));
        };
        Ok(reply[body.map_err(|refusal| self.refused(refusal))?].try_into().expect("a reply fits a frame"))
    }

    /// Where nothing answers, a checksum is left on: only the start of such a command matters.
    fn text(&self) -> CommandText<'_> {
        let has_checksum = matches!(self.expect, Some(Expect::Ascii(expect)) if expect.checksum);
        CommandText { text: &self.frame[..self.frame.len() - if has_checksum { 3 } else { 1 }], has_checksum }
    }

    #[cold]
    fn refused(&self, refusal: Refusal) -> Fault {
        let request = show(&self.frame, self.is_rtu);
        let (cause, exception) = match refusal {
            Refusal::WatchdogTripped => {
                let cause =
                    format_args!("the module ignored {request}, because its host watchdog has tripped");
                return Fault::new(ErrorKind::WatchdogTripped, cause);
            }
            Refusal::Invalid => (String::new(), None),
            Refusal::Exception(exception) => (format!(" with {exception}"), Some(exception)),
            Refusal::Result(code) => (format!(" with result {code:02X}"), None),
        };
        Fault { kind: ErrorKind::Refused, cause: format!("the module refused {request}{cause}"), exception }
    }
}

impl Question for Query {
    fn request(&self) -> &[u8] {
        &self.frame
    }

    fn nature(&self) -> Nature {
        let nature = if self.is_rtu { rtu::nature(&self.frame) } else { self.text().nature() };
        Nature { longest_reply: self.longest_reply(), extra_time: self.extra_time, ..nature }
    }

    fn find_reply(&self, received: &[u8]) -> Option<Range<usize>> {
        (0..received.len()).find_map(|start| self.reply_at(received, start)).map(|reply| reply.frame)
    }

    fn names_its_sender(&self, reply: &[u8]) -> bool {
        self.is_rtu || self.text().is_named_in(reply)
    }

    fn silence_after(&self, reply: &[u8]) -> Duration {
        match self.expect {
            Some(Expect::Rtu(expect)) => expect.silence_after(reply),
            _ => Duration::ZERO,
        }
    }

    fn count_frames(&self, stray: &[u8], sent: &[u8]) -> usize {
        if self.is_rtu { modbus::rtu::count_replies(stray, sent) } else { 0 }
    }

    fn harmless_read(&self) -> Option<HarmlessRead> {
        if self.is_rtu { Some(rtu::harmless_read(&self.frame)) } else { self.text().harmless_read() }
    }

    fn describe(&self, stray: &[u8]) -> String {
        if self.is_rtu { modbus::rtu::describe(&self.frame, stray) } else { self.text().describe(stray) }
    }
}
