//! A port's bytes: input that is waiting, the adapter's echo, and replies that may still come.

use std::collections::VecDeque;
use std::io;
use std::time::{Duration, Instant};

use super::table::CONNECT_TIMEOUT;
use super::{Result, Status};
use crate::link::SerialLink;
use crate::trace;

/// A USB adapter may hold bytes back for this long.
const BATCH_TIME: Duration = Duration::from_millis(32);
const LATEST_ECHO: Duration = Duration::from_secs(2);
/// Input beyond this is left with the operating system until the program reads some.
const MAX_WAITING: usize = 1 << 16;

pub(super) struct Wire {
    pub link: SerialLink,
    /// Received, without the echo, and not read by the program yet.
    pub input: VecDeque<u8>,
    pub last_heard: Option<Instant>,
    /// When the latest request will have left the wire.
    pub sent_by: Instant,
    /// Until then, the reply to a request that failed may still come.
    pub late_reply_until: Option<Instant>,
    /// Requests that were sent alone, and whose replies the program has not read.
    pub unread_replies: usize,
    adapter_echoes: bool,
    echo_to_come: VecDeque<u8>,
    request_length: usize,
}

/// The replies that may still come when a port is closed. Opening it again does not stop them.
pub(super) struct Owed {
    sent_by: Instant,
    late_reply_until: Option<Instant>,
    unread_replies: usize,
}

impl Wire {
    pub fn new(link: SerialLink, adapter_echoes: bool) -> Self {
        Self {
            link,
            input: VecDeque::new(),
            last_heard: None,
            sent_by: Instant::now(),
            late_reply_until: None,
            unread_replies: 0,
            adapter_echoes,
            echo_to_come: VecDeque::new(),
            request_length: 0,
        }
    }

    pub fn owed(&self) -> Owed {
        let &Self { sent_by, late_reply_until, unread_replies, .. } = self;
        Owed { sent_by, late_reply_until, unread_replies }
    }

    pub fn take_over(&mut self, owed: Owed) {
        Owed {
            sent_by: self.sent_by,
            late_reply_until: self.late_reply_until,
            unread_replies: self.unread_replies,
        } = owed;
    }

    /// Discards waiting input and sends `frame`.
    pub fn send(&mut self, frame: &[u8]) -> Result<()> {
        self.skip_input();
        let deadline = Instant::now() + CONNECT_TIMEOUT;
        let sent = self.discard_input(deadline).and_then(|()| self.link.send(frame, deadline));
        self.sent_by = sent.map_err(|error| Status::Send.because(format_args!("{}: {error}", self.link)))?;
        trace::frame("sent", &self.link, frame, &[]);
        if self.adapter_echoes {
            self.echo_to_come.extend(frame);
            self.request_length = frame.len();
        }
        Ok(())
    }

    /// The echo of a request that had no reply may still be coming. Discarding half of it unseen would
    /// leave the rest to pass for a reply.
    fn discard_input(&mut self, deadline: Instant) -> io::Result<()> {
        let expects_echo = (1..MAX_WAITING).contains(&self.echo_to_come.len())
            && Instant::now() < self.sent_by + LATEST_ECHO;
        if expects_echo && self.fill_now().is_ok() {
            self.skip_input();
            return Ok(());
        }
        self.forget_echo();
        self.link.discard_input(deadline).map(drop)
    }

    /// Whether the latest request's echo has begun and not ended.
    pub fn is_within_echo(&self) -> bool {
        (1..self.request_length).contains(&self.echo_to_come.len())
    }

    /// An echo that has not come before the reply never will.
    pub fn forget_echo(&mut self) {
        self.echo_to_come.clear();
    }

    /// Waits until `deadline` for bytes, and says whether any came. They may all be echo.
    pub fn fill(&mut self, deadline: Instant) -> Result<bool> {
        let mut buffer = [0; 256];
        let length = (self.link.reopen(Instant::now() + CONNECT_TIMEOUT))
            .and_then(|()| self.link.receive(&mut buffer, deadline))
            .map_err(|error| Status::Receive.because(format_args!("{}: {error}", self.link)))?;
        if length == 0 {
            return Ok(false);
        }
        trace::frame("received", &self.link, &buffer[..length], &[]);
        self.last_heard = Some(Instant::now());
        for &byte in &buffer[..length] {
            if self.echo_to_come.front() == Some(&byte) {
                self.echo_to_come.pop_front();
            } else {
                self.input.push_back(byte);
            }
        }
        Ok(true)
    }

    /// Takes in all that has arrived, without waiting.
    pub fn fill_now(&mut self) -> Result<()> {
        while self.input.len() < MAX_WAITING && self.fill(Instant::now())? {}
        Ok(())
    }

    /// Like `fill`, but it ends at `until` even on a busy line. The send that follows reports a failure.
    fn listen(&mut self, until: Instant) -> bool {
        Instant::now() < until && self.fill(until).unwrap_or(false)
    }

    /// Notes that the real reply to the latest request may come within `timeout` from now.
    pub fn expect_late_reply(&mut self, timeout: Duration) {
        self.late_reply_until = self.late_reply_until.max(Some(Instant::now() + timeout));
    }

    /// Waits out replies to earlier requests. Many carry no address, and would pass for the next one's.
    pub fn let_earlier_replies_pass(&mut self, timeout: Duration) {
        let unread = std::mem::take(&mut self.unread_replies);
        let lines = |input: &VecDeque<u8>| input.iter().filter(|&&byte| byte == b'\r').count();
        while unread > 0 && lines(&self.input) < unread && self.listen(self.sent_by + timeout) {}

        let Some(mut until) = self.late_reply_until.take() else { return };
        // A reply that has begun is given time to end.
        let pause = BATCH_TIME + self.link.line().wire_time(2);
        let limit = until + timeout + pause;
        while self.listen(until) {
            self.skip_input();
            until = until.max(Instant::now() + pause).min(limit);
        }
        if self.sent_by + pause < until {
            self.forget_echo();
        }
    }

    fn skip_input(&mut self) {
        if !self.input.is_empty() {
            trace::frame("skipped", &self.link, self.input.make_contiguous(), &[]);
            self.input.clear();
        }
    }
}
