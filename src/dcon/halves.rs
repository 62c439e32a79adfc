//! The calls of UART.dll that only send or only receive, and the broadcasts.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use super::port::{Awaited, ComPort};
use super::questions::{Framing, MAX_TEXT, Reader, line_length};
use super::{Error, Result, Status};
use crate::link::line::{
    Clearance, Clearing, LateReply, Line, LineGuard, LineOptions, Precedence, SharedLine, Transfer,
};
use crate::link::{Instant, sleep_until};
use crate::trace;

/// A send has no timeout of its own, so it waits for an unread reply for twice this at most.
const LONGEST_BORROWED_TIMEOUT: Duration = Duration::from_millis(250);
/// A program that receives for less than this is polling. After this long, a request still unsent is taken back.
const PATIENT_RECEIVE: Duration = Duration::from_millis(100);
/// Input beyond this is left with the operating system until the program reads some.
const MAX_WAITING: usize = 1 << 16;

/// Sends a frame without listening. Waiting input is discarded.
fn send_alone(
    guard: &mut LineGuard<'_>,
    options: &LineOptions,
    frame: &[u8],
    precedence: Precedence,
) -> io::Result<()> {
    let mut clearance = Clearance::new(options);
    loop {
        match clearance.poll(guard.line(), options, precedence, false)? {
            Clearing::Clear => break,
            Clearing::Pending(wait) => drop(wait.block()),
            Clearing::Held(until) => {
                guard.stand_aside();
                sleep_until(until);
            }
        }
    }
    let line = guard.line();
    line.make_way(None, precedence)?;
    trace::frame("sent", line, frame, &[]);
    line.send(frame, options.connect_time)?;
    if options.echo {
        line.drop_echo_of(frame);
    }
    Ok(())
}

/// A port's line, for `~**` and `#**`. A host-OK is never held back: the watchdog would trip.
pub(crate) struct Broadcaster {
    line: Arc<SharedLine>,
    options: LineOptions,
}

impl Broadcaster {
    pub fn send(&self, frame: &[u8]) -> Result<()> {
        let mut guard = self.line.lock_out_of_turn();
        let options = LineOptions { format: guard.line().setup().format, ..self.options };
        let sent = send_alone(&mut guard, &options, frame, Precedence::Immediate);
        sent.map_err(|error| link_error(Status::Send, &self.line, &error))
    }
}

fn link_error(status: Status, line: &SharedLine, error: &io::Error) -> Error {
    status.because(format_args!("{}: {error}", line.name()))
}

impl ComPort {
    pub fn broadcaster(&self) -> Broadcaster {
        Broadcaster { line: Arc::clone(&self.line), options: self.options }
    }

    /// Sends a command whose reply, if it has one, the program may read later.
    pub fn send_command(&mut self, command: &[u8], framing: Framing<'_>) -> Result<()> {
        self.frame.clear();
        self.frame.extend(framing.around(command));
        let is_for_a_module = self.text_question(framing, Reader::Program).is_for_a_module();
        self.send_frame(is_for_a_module.then_some(framing.checksum))
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.frame.clear();
        self.frame.extend(bytes);
        self.send_frame(None)
    }

    fn send_frame(&mut self, module_checksum: Option<bool>) -> Result<()> {
        // Another kind of device may never answer, and must not be slowed down.
        let is_reply_due = self.awaited.is_none_or(|awaited| awaited.module_checksum.is_some());
        let waits = is_reply_due && module_checksum.is_some();
        let timeout = if waits { self.options.timeout.min(LONGEST_BORROWED_TIMEOUT) } else { Duration::ZERO };
        let mut guard = self.line.lock();
        // The program has stopped polling for a module's reply that never came.
        let is_abandoned =
            |awaited: Awaited| awaited.module_checksum.is_some() && awaited.is_late && !awaited.is_given_up;
        if cfg!(unix) && self.awaited.is_some_and(is_abandoned) {
            guard.line().give_up_request();
        }
        send_alone(&mut guard, &LineOptions { timeout, ..self.options }, &self.frame, Precedence::Ordinary)
            .map_err(|error| link_error(Status::Send, &self.line, &error))?;
        guard.line().leave_reply_unread();
        self.awaited = Some(Awaited { module_checksum, ..Awaited::default() });
        Ok(())
    }

    /// Reads the reply to an earlier command. Input that is waiting counts.
    pub fn receive_reply(&mut self, framing: Framing<'_>, timeout: Duration) -> Result<()> {
        let line = Arc::clone(&self.line);
        let mut guard = line.lock();
        let whole = |inbox: &[u8]| line_length(inbox, framing.reply_end);
        let length = self.wait_for(guard.line(), timeout, MAX_TEXT, whole)?;
        if let Some(awaited) = self.awaited.take() {
            guard.line().note_reply_read(awaited.is_late);
            if awaited.module_checksum == Some(framing.checksum) && framing.is_lines() {
                // Something has come for a module's command, so the rest is as in a whole exchange.
                let question = self.text_question(framing, Reader::Program);
                let outcome = Transfer::resume(&mut guard, question, self.options).run_in_place();
                return self.finish_text(guard.line(), outcome, framing, Reader::Program);
            }
            guard.line().note_answer();
        }
        let outcome = self.take_reply(guard.line(), 0..length, Reader::Program);
        self.check_text(framing).and(outcome)
    }

    pub fn receive_bytes(&mut self, length: usize, timeout: Duration) -> Result<()> {
        let line = Arc::clone(&self.line);
        let mut guard = line.lock();
        self.wait_for(guard.line(), timeout, length, |inbox| (inbox.len() >= length).then_some(length))?;
        self.take_bytes(guard.line(), length)
    }

    /// Makes up to `limit` waiting bytes the reply, without waiting for more.
    pub fn take_waiting(&mut self, limit: usize) -> Result<()> {
        self.reply.clear();
        let count = self.waiting()?.min(limit);
        let line = Arc::clone(&self.line);
        // These calls return a count, and have no way to tell of damage.
        let _ = self.take_bytes(line.lock().line(), count);
        Ok(())
    }

    pub fn waiting(&mut self) -> Result<usize> {
        let mut guard = self.line.lock();
        let line = guard.line();
        let mut fill = || {
            line.open(self.options.connect_time)?;
            while line.inbox.len() < MAX_WAITING && line.fill()? > 0 {}
            Ok(line.inbox.len())
        };
        fill().map_err(|error| link_error(Status::Receive, &self.line, &error))
    }

    fn take_bytes(&mut self, line: &mut Line, length: usize) -> Result<()> {
        let length = length.min(line.inbox.len());
        if let Some(awaited) = self.awaited.take_if(|_| length > 0) {
            line.note_reply_read(awaited.is_late);
            line.note_answer();
        }
        self.take_reply(line, 0..length, Reader::Program)
    }

    /// Waits until `whole` gives the reply's length. The timeout starts once the request has left, and again
    /// with every byte. After a failure, up to `room` of the bytes that came are the reply.
    fn wait_for(
        &mut self,
        line: &mut Line,
        timeout: Duration,
        room: usize,
        whole: impl Fn(&[u8]) -> Option<usize>,
    ) -> Result<usize> {
        self.options.timeout = timeout;
        let mut listen = || {
            if let Some(length) = whole(&line.inbox) {
                return Ok(Some(length));
            }
            line.open(self.options.connect_time)?;
            let mut deadline = Instant::now().max(line.sent_by()) + timeout;
            loop {
                // The clock is read first, so that bytes which came while this thread was held up count.
                let now = Instant::now();
                match (line.fill()?, whole(&line.inbox)) {
                    (_, Some(length)) => return Ok(Some(length)),
                    (0, None) if now >= deadline => return Ok(None),
                    (0, None) => drop(line.ready(deadline).block()),
                    _ => deadline = deadline.max(Instant::now() + timeout),
                }
            }
        };
        let error = match listen() {
            Ok(Some(length)) => return Ok(length),
            Err(error) => link_error(Status::Receive, &self.line, &error),
            Ok(None) => Status::Timeout.because(match line.inbox.len() {
                0 => format!("no reply on {line} within {} ms{}", timeout.as_millis(), line.hint()),
                length => format!("the reply on {line} stopped after {length} bytes{}", line.hint()),
            }),
        };
        self.reply.clear();
        self.reply.extend(line.inbox.iter().take(room));
        line.discard("received", line.inbox.len());
        self.note_failed_receive(line, timeout);
        Err(error)
    }

    /// A program may call a receive again and again until the reply comes.
    fn note_failed_receive(&mut self, line: &mut Line, timeout: Duration) {
        let Some(awaited) = &mut self.awaited else { return };
        let is_counted = std::mem::replace(&mut awaited.is_late, true);
        line.expect_unread_reply_late(LateReply::after(timeout), is_counted);
        // Windows cannot say whether a request has left, and would drop the connection that the reply needs.
        if cfg!(unix) && !awaited.is_given_up && Instant::now() >= line.sent_by() + PATIENT_RECEIVE {
            awaited.is_given_up = true;
            line.give_up_request();
        }
    }
}
