//! An open port, and the whole exchanges of UART.dll. Content is not judged here.

use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use super::questions::{BinaryQuestion, DeviceKind, Framing, MAX_TEXT, Reader, TextQuestion};
use super::{Error, Result, Status};
use crate::Settings;
use crate::l8000::wire::text::{CommandText, has_good_checksum};
use crate::link::LineSettings;
use crate::link::line::{
    Answer, Failure, LateReply, Line, LineError, LineOptions, SharedLine, Sharing, Transfer,
};
use crate::link::os::DamageCause;
use crate::modbus::rtu::{crc, has_good_crc};
use crate::settings::Rts;

/// How long a serial device server may take to accept a connection.
const CONNECT_TIME: Duration = Duration::from_secs(3);
/// Stands in for a timeout until the program has given one.
const USUAL_TIMEOUT: Duration = Duration::from_millis(100);

/// What a receive must know of the send before it.
#[derive(Clone, Copy, Default)]
pub(super) struct Awaited {
    /// It is in `ComPort::frame`, and went to a module with or without a checksum.
    pub module_checksum: Option<bool>,
    pub is_late: bool,
    pub is_given_up: bool,
}

pub(crate) struct ComPort {
    pub(super) line: Arc<SharedLine>,
    /// The timeout is that of the latest call which had one.
    pub(super) options: LineOptions,
    /// The direction control that the settings ask for, which a program cannot switch off.
    pub(super) configured_direction: Rts,
    /// The request that was sent alone, until its reply is read.
    pub(super) awaited: Option<Awaited>,
    /// By address.
    devices: [DeviceKind; 256],
    pub(super) frame: Vec<u8>,
    pub(super) reply: Vec<u8>,
}

impl ComPort {
    pub(crate) fn open(name: &str, format: LineSettings, settings: &Settings) -> io::Result<Self> {
        let options =
            LineOptions { connect_time: CONNECT_TIME, ..LineOptions::new(format, USUAL_TIMEOUT, settings) };
        Ok(Self {
            line: Arc::new(SharedLine::open(name, &options, Sharing::Exclusive, settings)?),
            options,
            configured_direction: settings.serial_rts,
            awaited: None,
            devices: [DeviceKind::Unknown; 256],
            frame: Vec::new(),
            reply: Vec::new(),
        })
    }

    /// What the latest receiving call got, also if it failed. A checksum or CRC is still in it.
    pub fn reply(&self) -> &[u8] {
        &self.reply
    }

    /// An exchange whose reply goes to the program as it is.
    pub fn exchange(&mut self, command: &[u8], framing: Framing<'_>, timeout: Duration) -> Result<()> {
        self.exchange_for(Reader::Program, command, framing, timeout)
    }

    pub(super) fn exchange_for(
        &mut self,
        reader: Reader,
        command: &[u8],
        framing: Framing<'_>,
        timeout: Duration,
    ) -> Result<()> {
        self.options.timeout = timeout;
        let line = Arc::clone(&self.line);
        self.frame.clear();
        self.frame.extend(framing.around(command));
        self.awaited = None;
        let mut guard = line.lock();
        let outcome =
            Transfer::new(&mut guard, self.text_question(framing, reader), self.options).run_in_place();
        self.finish_text(guard.line(), outcome, framing, reader)
    }

    /// Makes the line that answers `frame` the reply.
    pub(super) fn finish_text(
        &mut self,
        line: &mut Line,
        outcome: std::result::Result<Answer, LineError>,
        framing: Framing<'_>,
        reader: Reader,
    ) -> Result<()> {
        let mut answer = outcome.map_err(|error| self.failed(error, reader, framing))?;
        let question = self.text_question(framing, reader);
        let address = question.command.address().filter(|_| question.is_for_a_module());
        // A module has answered. As with the vendor the echo comes first, unless that would fail a write that was made.
        let is_write = !question.command.nature().is_repeatable;
        let echo =
            answer.echo.take().filter(|_| !(self.options.echo || (reader == Reader::Library && is_write)));
        if let Some(echo) = &echo {
            answer.reply = 0..echo.end;
            line.leave_reply_unread();
            self.awaited = Some(Awaited::default());
        }
        let taken = self.take_reply(line, answer.reply, reader);
        let outcome = self.check_text(framing).and(taken);
        if echo.is_some() {
            return outcome;
        }
        let is_stray = address.is_some_and(|address| self.devices[usize::from(address)].learn(&self.reply));
        if outcome.is_err() {
            reject(line, self.options.timeout);
        } else if is_stray {
            line.expect_late_reply(LateReply::after(self.options.timeout));
        }
        let is_damaged_echo =
            address.is_some() && self.options.echo && self.reply.first() == self.frame.first();
        Status::BadReply.unless(!is_damaged_echo, format_args!("the adapter's echo is damaged")).and(outcome)
    }

    /// For the request in `frame`.
    pub(super) fn text_question<'a>(&'a self, framing: Framing<'a>, reader: Reader) -> TextQuestion<'a> {
        let frame = &self.frame[..];
        let ending = framing.command_end.len() + if framing.checksum { 2 } else { 0 };
        let command = CommandText {
            text: &frame[..frame.len().saturating_sub(ending)],
            has_checksum: framing.checksum,
        };
        let device = match (reader, command.address()) {
            (Reader::Program, Some(address)) => self.devices[usize::from(address)],
            _ => DeviceKind::Module,
        };
        TextQuestion { frame, command, framing, device, options: &self.options }
    }

    /// The reply that has just come does not fit its command.
    pub(super) fn reject_reply(&mut self) {
        reject(self.line.lock().line(), self.options.timeout);
    }

    /// A Modbus RTU exchange. Neither `request` nor `reply_length` counts the CRC.
    pub fn exchange_rtu(&mut self, request: &[u8], reply_length: usize, timeout: Duration) -> Result<()> {
        self.options.timeout = timeout;
        self.frame.clear();
        self.frame.extend(request.iter().chain(&crc(request)));
        let line = Arc::clone(&self.line);
        let mut guard = line.lock();
        self.awaited = None;
        let question = BinaryQuestion { frame: &self.frame, reply_length: reply_length + 2, timeout };
        let outcome = Transfer::new(&mut guard, question, self.options).run_in_place();
        let answer = outcome.map_err(|error| self.failed_with(error, reply_length + 2))?;
        let line = guard.line();
        // The CRC knows better than the port whether there is damage.
        let _ = self.take_reply(line, answer.reply, Reader::Program);
        if !has_good_crc(&self.reply) {
            reject(line, timeout);
            return Err(Status::Crc.because(format_args!("the reply's CRC is wrong{}", line.hint())));
        }
        Ok(())
    }

    /// Moves the reply out of the inbox. What follows it stays for a later receive.
    pub(super) fn take_reply(&mut self, line: &mut Line, reply: Range<usize>, reader: Reader) -> Result<()> {
        self.reply.clear();
        self.reply.extend(&line.inbox[reply.clone()]);
        // A program that chose its own byte for a parity error is to see that byte.
        let is_shown = |cause| cause == DamageCause::Replaced && reader == Reader::Program;
        let damage = line.inbox.damage_in(reply.clone()).find(|damage| !is_shown(damage.cause));
        let outcome = damage
            .map_or(Ok(()), |damage| Err(Status::BadReply.because(format_args!("the reply had {damage}"))));
        line.discard("skipped", reply.start);
        line.discard("received", reply.len());
        outcome
    }

    /// Checks the line in `reply`, and takes its end off.
    pub(super) fn check_text(&mut self, framing: Framing<'_>) -> Result<()> {
        let Some(line) = self.reply.strip_suffix(framing.reply_end) else {
            self.reply.clear();
            return Err(Status::Function.because(format_args!("the reply is longer than {MAX_TEXT} bytes")));
        };
        let is_intact = !framing.checksum || has_good_checksum(line);
        if !framing.keep_reply_end {
            self.reply.truncate(line.len());
        }
        Status::Checksum
            .unless(is_intact, format_args!("the checksum of \"{}\" is wrong", self.reply.escape_ascii()))
    }

    /// As with the vendor, a reply that stops short is a timeout. Whole lines that are no reply are not.
    #[cold]
    fn failed(&mut self, error: LineError, reader: Reader, framing: Framing<'_>) -> Error {
        let is_whole = error.failure == Failure::Garbage
            && reader == Reader::Library
            && error.received.ends_with(framing.reply_end);
        let error = self.failed_with(error, MAX_TEXT);
        if is_whole { Error { status: Status::BadReply, ..error } } else { error }
    }

    #[cold]
    fn failed_with(&mut self, error: LineError, room: usize) -> Error {
        self.reply.clear();
        self.reply.extend(error.received.iter().take(room));
        let status = match error.failure {
            Failure::Sending => Status::Send,
            Failure::Receiving => Status::Receive,
            Failure::Silence | Failure::Garbage => Status::Timeout,
            Failure::Doubt => Status::BadReply,
        };
        status.because(format_args!("{}: {error}", self.line.name()))
    }
}

/// What came was not the reply. So the real one may follow, and the request may not even have left.
fn reject(line: &mut Line, timeout: Duration) {
    line.expect_late_reply(LateReply::after(timeout));
    line.give_up_request();
}
