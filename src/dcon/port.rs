//! An open port: the text and binary exchanges of UART.dll. Content is not judged here.

use std::time::{Duration, Instant};

use super::wire::Wire;
use super::{Error, Result, Status};
use crate::link::sleep_until;
use crate::modbus::rtu;
use crate::settings::Rts;

/// The vendor's limit for a command and for a reply.
pub(crate) const MAX_TEXT: usize = 1022;
const CHECKSUM_LENGTH: usize = 2;

/// What surrounds a command and its reply.
#[derive(Clone, Copy)]
pub(crate) struct Framing<'a> {
    pub checksum: bool,
    pub command_end: &'a [u8],
    pub reply_end: &'a [u8],
    /// Whether `reply_end` stays in the reply.
    pub keep_reply_end: bool,
}

impl Framing<'_> {
    /// Lines that end with CR. The vendor looks only at the low byte of `checksum`.
    pub fn lines(checksum: u16) -> Self {
        Self { checksum: checksum & 0xFF != 0, command_end: b"\r", reply_end: b"\r", keep_reply_end: false }
    }
}

pub(crate) struct Port {
    pub(super) wire: Wire,
    /// The direction control that the settings ask for, which a program cannot switch off.
    pub(super) configured_direction: Rts,
    frame: Vec<u8>,
    reply: Vec<u8>,
}

impl Port {
    pub(super) fn new(wire: Wire) -> Self {
        Self { configured_direction: wire.link.direction(), wire, frame: Vec::new(), reply: Vec::new() }
    }

    /// What the latest receiving call got, also if it failed. A checksum or CRC is still in it.
    pub fn reply(&self) -> &[u8] {
        &self.reply
    }

    /// Sends a command whose reply, if it has one, the program may read later.
    pub fn send_command(&mut self, command: &[u8], framing: Framing<'_>) -> Result<()> {
        if is_broadcast(command) {
            // Host-OK is never held back: the watchdog would trip.
            return self.send_text(command, framing);
        }
        self.wait_for_late_reply();
        self.send_text(command, framing)?;
        self.wire.unread_replies = self.wire.unread_replies.saturating_add(1);
        Ok(())
    }

    /// Reads the reply to an earlier command. Input that is waiting counts.
    pub fn receive_reply(&mut self, framing: Framing<'_>, timeout: Duration) -> Result<()> {
        let outcome = self.receive_text(framing, timeout);
        self.note_separate_receive(outcome, timeout)
    }

    pub fn exchange(&mut self, command: &[u8], framing: Framing<'_>, timeout: Duration) -> Result<()> {
        self.reply.clear();
        self.wire.let_earlier_replies_pass(timeout);
        self.send_text(command, framing)?;
        let outcome = self.receive_text(framing, timeout).inspect_err(|error| self.give_up(error));
        // After an echo or a line of noise, too, a module's reply is still to come. Other devices may
        // well answer like that, and must not be slowed down.
        let is_stray = command.first().is_some_and(|leader| b"$#%@~".contains(leader))
            && (self.frame.starts_with(&self.reply) || !self.reply.iter().any(u8::is_ascii_graphic));
        if (outcome.is_err() || is_stray) && !is_broadcast(command) {
            self.wire.expect_late_reply(timeout);
        }
        outcome
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.wait_for_late_reply();
        self.wire.send(bytes)?;
        self.wire.unread_replies = self.wire.unread_replies.saturating_add(1);
        Ok(())
    }

    pub fn receive_bytes(&mut self, length: usize, timeout: Duration) -> Result<()> {
        let outcome = self.receive_until(timeout, |reply| reply.len() == length);
        self.note_separate_receive(outcome, timeout)
    }

    /// A Modbus RTU exchange. Neither `request` nor `reply_length` counts the CRC.
    pub fn exchange_rtu(&mut self, request: &[u8], reply_length: usize, timeout: Duration) -> Result<()> {
        self.reply.clear();
        self.wire.let_earlier_replies_pass(timeout);
        let busy_until = self.wire.last_heard.unwrap_or(self.wire.sent_by);
        sleep_until(busy_until + rtu::gap(self.wire.link.line().baud));
        self.frame.clear();
        self.frame.extend(request.iter().chain(&crc(request)));
        self.wire.send(&self.frame)?;
        self.wire.last_heard = None;
        let outcome = self.receive_until(timeout, |reply| reply.len() == reply_length + 2).and_then(|()| {
            let (body, received) = self.reply.split_at(reply_length);
            Status::Crc.unless(received == crc(body), format_args!("the reply's CRC is wrong"))
        });
        outcome.inspect_err(|error| {
            self.give_up(error);
            self.wire.expect_late_reply(timeout);
        })
    }

    /// Makes up to `limit` waiting bytes the reply, without waiting for more.
    pub fn take_waiting(&mut self, limit: usize) -> Result<()> {
        self.reply.clear();
        let count = self.waiting()?.min(limit);
        self.reply.extend(self.wire.input.drain(..count));
        Ok(())
    }

    pub fn waiting(&mut self) -> Result<usize> {
        self.wire.fill_now().map(|()| self.wire.input.len())
    }

    /// Only for whole exchanges: after a separate receive the program may go on waiting.
    fn give_up(&mut self, error: &Error) {
        if error.status == Status::Timeout {
            self.wire.link.withdraw_request();
        }
    }

    /// A send without a timeout of its own cannot wait for unread replies, which stay counted.
    fn wait_for_late_reply(&mut self) {
        let unread = std::mem::take(&mut self.wire.unread_replies);
        self.wire.let_earlier_replies_pass(Duration::ZERO);
        self.wire.unread_replies = unread;
    }

    /// A program may call a receive again and again until the reply comes.
    fn note_separate_receive(&mut self, outcome: Result<()>, timeout: Duration) -> Result<()> {
        match (&outcome, self.wire.unread_replies) {
            (_, 0) => {}
            (Ok(()), _) => {
                self.wire.unread_replies -= 1;
                self.wire.late_reply_until = None;
            }
            (Err(_), _) => self.wire.expect_late_reply(timeout),
        }
        outcome
    }

    fn send_text(&mut self, command: &[u8], framing: Framing<'_>) -> Result<()> {
        self.frame.clear();
        self.frame.extend(command);
        if framing.checksum {
            self.frame.extend(checksum(command));
        }
        self.frame.extend(framing.command_end);
        self.wire.send(&self.frame)
    }

    fn receive_text(&mut self, framing: Framing<'_>, timeout: Duration) -> Result<()> {
        let end = framing.reply_end;
        self.receive_until(timeout, |reply| reply.ends_with(end) || reply.len() >= MAX_TEXT + end.len())?;
        let Some(line) = self.reply.strip_suffix(end) else {
            self.reply.clear();
            return Err(Status::Function.because(format_args!("the reply is longer than {MAX_TEXT} bytes")));
        };
        let is_intact = !framing.checksum
            || line.split_last_chunk::<CHECKSUM_LENGTH>().is_some_and(|(text, sum)| *sum == checksum(text));
        if !framing.keep_reply_end {
            self.reply.truncate(line.len());
        }
        Status::Checksum
            .unless(is_intact, format_args!("the checksum of \"{}\" is wrong", self.reply.escape_ascii()))
    }

    /// The timeout starts once the request has left, and again with every byte.
    fn receive_until(&mut self, timeout: Duration, is_whole: impl Fn(&[u8]) -> bool) -> Result<()> {
        self.reply.clear();
        while !is_whole(&self.reply) {
            match self.wire.input.pop_front() {
                Some(byte) => self.reply.push(byte),
                None if self.wire.fill(Instant::now().max(self.wire.sent_by) + timeout)? => {}
                None => return Err(self.timed_out(timeout)),
            }
        }
        // One flipped bit turns the echo `@0106` into `@010>`, whose remainder reads as a success.
        let is_rest_of_echo = self.wire.is_within_echo();
        self.wire.forget_echo();
        Status::BadReply.unless(!is_rest_of_echo, format_args!("the adapter's echo is damaged"))
    }

    fn timed_out(&self, timeout: Duration) -> Error {
        let (port, milliseconds) = (&self.wire.link, timeout.as_millis());
        Status::Timeout.because(match self.reply.len() {
            0 => format!("no reply on {port} within {milliseconds} ms"),
            length => format!("the reply on {port} stopped after {length} bytes"),
        })
    }
}

/// `~**` and `#**`, which no module answers.
fn is_broadcast(command: &[u8]) -> bool {
    command.get(1..3) == Some(b"**")
}

fn checksum(text: &[u8]) -> [u8; CHECKSUM_LENGTH] {
    let sum = text.iter().fold(0u8, |sum, &byte| sum.wrapping_add(byte));
    [sum >> 4, sum & 0xF].map(|digit| b"0123456789ABCDEF"[usize::from(digit)])
}

/// In wire order.
pub(crate) fn crc(bytes: &[u8]) -> [u8; 2] {
    rtu::CRC.checksum(bytes).to_le_bytes()
}
