//! A Modbus RTU master for any device, on a serial line that it may share with others.

use std::io;
use std::ops::Range;
use std::time::Duration;

use super::{OVERHEAD, replies};
use crate::Settings;
use crate::link::line::{
    Asking, HarmlessRead, LineError, LineGuard, LineOptions, Nature, Question, SharedLine, Sharing,
};
use crate::link::{Begin, Exchange, LineSettings, Turn};
use crate::modbus::{Frame, Request};

/// Gives the reply's PDU, which grants the request or is an exception. Unit 0 gives an empty one.
pub(crate) type RtuTransaction<'a> = Asking<LineGuard<'a>, RtuRequest, Frame>;

#[derive(Debug)]
pub(crate) struct RtuClient {
    line: SharedLine,
    options: LineOptions,
}

impl RtuClient {
    /// Sends nothing. The error is `InvalidInput` for a malformed name or a format that is refused.
    pub fn open(
        port: &str,
        format: LineSettings,
        timeout: Duration,
        settings: &Settings,
    ) -> io::Result<Self> {
        let options = LineOptions::new(format, timeout, settings);
        Ok(Self { line: SharedLine::open(port, &options, Sharing::Shared, settings)?, options })
    }

    /// `request` is of a standard function.
    pub fn begin(&self, turn: Turn, unit: u8, request: Request<'_>) -> Begin<RtuTransaction<'_>> {
        self.line
            .try_lock(turn)
            .map_or(Begin::Busy, |guard| Begin::Started(self.transaction(guard, unit, request)))
    }

    pub fn ask(&self, unit: u8, request: Request<'_>) -> Result<Frame, LineError> {
        self.transaction(self.line.lock(), unit, request).finish()
    }

    fn transaction<'a>(&self, guard: LineGuard<'a>, unit: u8, request: Request<'_>) -> RtuTransaction<'a> {
        let reply_length = request.reply_length().filter(|_| unit != 0).map_or(0, |length| length + OVERHEAD);
        let request = RtuRequest { frame: super::frame(unit, |out| request.encode(out)), reply_length };
        let pdu = |_: &RtuRequest, reply: &[u8]| {
            super::parse_unchecked(reply).map_or_else(Frame::new, |(_, pdu)| pdu.iter().copied().collect())
        };
        Asking::new(guard, request, self.options, pdu)
    }
}

pub(crate) struct RtuRequest {
    frame: Frame,
    reply_length: usize,
}

impl Question for RtuRequest {
    fn request(&self) -> &[u8] {
        &self.frame
    }

    fn nature(&self) -> Nature {
        Nature { longest_reply: self.reply_length, ..replies::nature(&self.frame) }
    }

    fn find_reply(&self, received: &[u8]) -> Option<Range<usize>> {
        replies::find_standard_reply(&self.frame, received)
    }

    fn count_frames(&self, stray: &[u8], sent: &[u8]) -> usize {
        replies::count_replies(stray, sent)
    }

    fn harmless_read(&self) -> Option<HarmlessRead> {
        replies::harmless_read_beside(&self.frame)
    }

    fn describe(&self, stray: &[u8]) -> String {
        replies::describe(&self.frame, stray)
    }
}
