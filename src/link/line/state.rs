//! A port and all that is known about it.

use std::ops::Range;
use std::time::Duration;
use std::{fmt, io};

use super::echo::{Echo, EchoRecord, UnheardEcho, position};
use super::history::{Distrust, History, LateReply};
use super::inbox::Inbox;
use super::question::Question;
use super::strays;
use crate::link::serial::{LineSettings, Medium, PortKind, PortSetup};
use crate::link::{Instant, Wait};
use crate::trace;

/// Input beyond this is left with the operating system until some is taken.
pub(super) const MAX_INBOX: usize = 1 << 17;
/// How much of the latest requests is kept to recognise their echoes by.
const MAX_UNANSWERED: usize = 4096;

/// How a user of a line runs its exchanges. Those that share a line each have their own.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LineOptions {
    pub format: LineSettings,
    pub timeout: Duration,
    /// For all the connecting of one call, once or twice.
    pub connect_time: Duration,
    /// The settings say that the adapter echoes.
    pub echo: bool,
    /// The least silence before a request.
    pub gap: Duration,
    /// See [`Precedence::Scan`](super::Precedence::Scan).
    pub is_scan: bool,
}

impl LineOptions {
    /// A module's timeout can be far too short for a connection to a device server, which gets a second at least.
    pub fn new(format: LineSettings, timeout: Duration, settings: &crate::Settings) -> Self {
        let connect_time = timeout.max(Duration::from_secs(1));
        Self {
            format,
            timeout,
            connect_time,
            echo: settings.serial_echo,
            gap: settings.serial_gap,
            is_scan: false,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Line {
    /// As the program that opened it first wrote it.
    name: String,
    pub(super) kind: PortKind,
    pub(super) medium: Box<dyn Medium>,
    pub(super) setup: PortSetup,
    pub inbox: Inbox,
    read_buffer: Box<[u8]>,
    pub(super) echo: EchoRecord,
    pub(super) unheard_echo: UnheardEcho,
    pub(super) history: History,
    /// What has been sent since the latest reply, that one's request included. Its echo may still turn up.
    unanswered: Vec<u8>,
    /// The length of the latest request, which `unanswered` ends with.
    latest_length: usize,
    /// When the line last carried a byte, as far as is known.
    pub(super) last_active: Option<Instant>,
    pub(super) opened_at: Instant,
    pub(super) greeting_until: Instant,
    /// A reply from before the port was opened may be on its way, and no exchange has yet ruled that out.
    pub(super) is_unproven: bool,
    /// The least time that a reply has taken.
    pub(super) quickest_reply: Option<Duration>,
    /// There is a note that this process uses the port.
    pub(super) is_noted: bool,
}

impl Line {
    pub(super) fn new(
        name: &str,
        kind: PortKind,
        medium: Box<dyn Medium>,
        setup: PortSetup,
        history: History,
    ) -> Self {
        let now = Instant::now();
        Self {
            name: name.into(),
            kind,
            medium,
            setup,
            inbox: Inbox::default(),
            read_buffer: [0; 1024].into(),
            echo: EchoRecord::default(),
            unheard_echo: UnheardEcho::default(),
            history,
            unanswered: Vec::new(),
            latest_length: 0,
            last_active: None,
            opened_at: now,
            greeting_until: now,
            is_unproven: kind != PortKind::Local,
            quickest_reply: None,
            is_noted: false,
        }
    }

    /// Hands `frame` to the port, and says when it will have left the wire. The caller traces it.
    pub fn send(&mut self, frame: &[u8], patience: Duration) -> io::Result<Instant> {
        let wire_time = self.setup.format.wire_time(frame.len());
        let sent_by = self.medium.send(frame, wire_time, Instant::now() + patience + wire_time)?;
        if self.unanswered.len() + frame.len() > MAX_UNANSWERED {
            self.unanswered.clear();
        }
        self.unanswered.extend_from_slice(frame);
        (self.history.sent_by, self.last_active, self.latest_length) = (sent_by, Some(sent_by), frame.len());
        Ok(sent_by)
    }

    /// Keeps the echo of a request that was sent without listening out of the inbox.
    pub fn drop_echo_of(&mut self, frame: &[u8]) {
        self.unheard_echo.expect(frame);
    }

    pub fn sent_by(&self) -> Instant {
        self.history.sent_by
    }

    /// What has been sent since the latest reply, that one's request included.
    pub fn recently_sent(&self) -> &[u8] {
        &self.unanswered
    }

    /// Whether `frame` is a recent request of our own.
    pub fn is_echo(&self, frame: &[u8]) -> bool {
        position(&self.unanswered, frame).is_some()
    }

    pub fn echo(&self, options: &LineOptions) -> Echo {
        if options.echo { Echo::Present } else { self.echo.verdict(Instant::now()) }
    }

    /// Adds some of what has arrived to the inbox, without waiting, and says how much.
    pub fn fill(&mut self) -> io::Result<usize> {
        if self.inbox.len() >= MAX_INBOX {
            return Ok(0);
        }
        let buffer = &mut *self.read_buffer;
        let received = self.medium.try_receive(buffer)?;
        let kept = self.unheard_echo.strip(&mut buffer[..received.length], self.history.sent_by);
        if kept < received.length {
            trace::line(format_args!("skipped {}: {} bytes of echo", self.name, received.length - kept));
        }
        self.inbox.add(&buffer[..kept], received.damage);
        if received.length > 0 {
            // A device server can deliver a reply sooner than its request's time on the wire.
            self.last_active = Some(Instant::now());
        }
        Ok(received.length)
    }

    pub fn ready(&self, until: Instant) -> Wait {
        self.medium.ready(until)
    }

    /// Takes the first `length` bytes out of the inbox, and traces them as `event`.
    pub fn discard(&mut self, event: &str, length: usize) {
        if length > 0 {
            trace::frame(event, &self.name, &self.inbox[..length], &[]);
            self.inbox.remove(0..length);
        }
    }

    /// Drops bytes that nobody asked for, after learning from them.
    #[inline]
    pub(super) fn skip_strays(&mut self, length: usize, question: Option<&dyn Question>) {
        if length == 0 {
            return;
        }
        // Only here, between requests: during one, a reply that names another sender is simply skipped.
        let frames =
            question.map_or(0, |question| question.count_frames(&self.inbox[..length], &self.unanswered));
        self.weigh_strays(0..length, question, frames);
        self.discard("skipped", length);
    }

    /// Learns from stray bytes how far the line can be trusted. Each may be shown here only once.
    #[inline]
    pub(super) fn notice(&mut self, strays: Range<usize>, question: Option<&dyn Question>) {
        if !strays.is_empty() {
            self.weigh_strays(strays, question, 0);
        }
    }

    /// `frames` of them are replies that name their sender, and could pass for a later request's.
    #[cold]
    fn weigh_strays(&mut self, strays: Range<usize>, question: Option<&dyn Question>, frames: usize) {
        let (bytes, sent) = (&self.inbox[strays], &self.unanswered[..]);
        let rivals = question.map_or(0, |question| {
            strays::rivals(question, bytes).filter(|rival| question.names_its_sender(rival)).count()
        });
        let rivals = rivals.max(frames);
        let expected_lines = strays::count_lines(bytes, sent).min(self.history.unread);
        let is_explained = self.history.explain(strays::count_replies(bytes).max(rivals).max(expected_lines));
        if !is_explained || strays::has_foreign_request(bytes, sent) {
            let level = if rivals > 0 { Distrust::All } else { Distrust::Anonymous };
            self.history.suspect(level, self.medium.identity(), Instant::now());
        }
        if position(bytes, &sent[sent.len() - self.latest_length..]).is_some() {
            self.echo.doubt_absence();
        }
    }

    /// Whether the line has shown that such a reply may be someone else's.
    pub(super) fn must_confirm(&self, question: &dyn Question, reply: &[u8]) -> bool {
        match self.history.distrust(Instant::now()) {
            Distrust::None => false,
            Distrust::Anonymous => !question.names_its_sender(reply),
            Distrust::All => true,
        }
    }

    /// The latest request got its reply.
    pub fn note_answer(&mut self) {
        self.unanswered.drain(..self.unanswered.len() - self.latest_length);
        self.unheard_echo.forget();
        self.medium.note_answer();
    }

    /// Takes the latest request back if it has not left, and replaces a session that seems dead.
    pub fn give_up_request(&mut self) {
        self.medium.give_up_request();
    }

    /// The real reply to the latest request may still come.
    pub fn expect_late_reply(&mut self, late: LateReply) {
        self.history.expect_late_reply(late, self.medium.identity(), Instant::now());
    }

    /// The reply to the latest request is left for the program to read, or not.
    pub fn leave_reply_unread(&mut self) {
        self.history.unread = self.history.unread.saturating_add(1);
    }

    /// The program has waited in vain for a reply that was left for it. `is_counted` if not for the first time.
    pub fn expect_unread_reply_late(&mut self, late: LateReply, is_counted: bool) {
        self.history.recount_as_late(is_counted);
        self.expect_late_reply(late);
    }

    /// The program has read a reply that was left for it. `was_late` if it had been expected as a late one.
    pub fn note_reply_read(&mut self, was_late: bool) {
        if was_late {
            self.history.settle(self.medium.identity(), Instant::now());
        } else {
            self.history.unread = self.history.unread.saturating_sub(1);
        }
    }

    /// What is known to be amiss with the port, as the end of a sentence.
    pub fn hint(&self) -> String {
        self.medium.hint().map_or_else(String::new, |hint| format!("; {hint}"))
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}
