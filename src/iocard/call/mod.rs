//! One command and its reply, with all the connecting and resynchronising that it needs, as a state
//! machine that never blocks.

mod failure;
mod session;

use std::fmt::Write;
use std::io;
use std::ops::DerefMut;
use std::time::Duration;

pub(crate) use self::session::Session;
use super::command::{Command, Effect};
use super::inbox::Frame;
use super::order::Marker;
use super::{Error, reply};
use crate::link::{Attempt, Exchange, Instant, Quoted, Skipped, Step, Wait};
use crate::trace;

/// The bridge has one socket, and turns connections away for a moment after each one ends.
pub(super) const RECONNECT_PAUSE: Duration = Duration::from_millis(25);
pub(super) const MAX_RECONNECTS: u8 = 4;
/// A datagram that is safe to repeat is sent this often within the timeout.
const UDP_TRIES: u32 = 3;
/// How many timeouts a call may gain because the card is answering markers and repeats.
const MAX_EXTRA_TIMEOUTS: u32 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    /// Drops what came since the last call, and notices a connection that has closed.
    Drain,
    Connect {
        not_before: Instant,
    },
    AwaitMarker(Marker),
    AwaitReply,
}

enum Progress<T> {
    Again,
    Wait(Wait),
    Done(Result<T, Error>),
}

/// `decode` gives `None` for a line that is not the command's reply.
pub(crate) struct Call<'a, S, D> {
    session: S,
    device: &'a str,
    command: Command<'a>,
    decode: D,
    timeout: Duration,
    deadline: Instant,
    /// How far the deadline has moved for markers and repeats.
    extra: Duration,
    /// Since when the card has been working on the next line that it will answer.
    waiting_since: Instant,
    /// The line that is on its way over UDP.
    attempt: Option<Attempt>,
    stage: Stage,
    /// When to send the marker or the command again.
    repeat_at: Option<Instant>,
    reconnects: u8,
    command_sent: bool,
    marker_refused: bool,
    /// More replies may be on their way than this call will take.
    disturbed: bool,
    /// The latest thing that came in place of the reply, quoted.
    unusable: Option<String>,
    /// What came that was no attempt at the reply.
    skipped: Skipped,
}

impl<'a, T, S: DerefMut<Target = Session>, D: Fn(&[u8]) -> Option<T>> Call<'a, S, D> {
    pub(super) fn new(
        session: S,
        device: &'a str,
        timeout: Duration,
        command: Command<'a>,
        decode: D,
    ) -> Self {
        let now = Instant::now();
        Self {
            session,
            device,
            command,
            decode,
            timeout,
            deadline: now + timeout,
            extra: Duration::ZERO,
            waiting_since: now,
            attempt: None,
            stage: Stage::Drain,
            repeat_at: None,
            reconnects: 0,
            command_sent: false,
            marker_refused: false,
            disturbed: false,
            unusable: None,
            skipped: Skipped::default(),
        }
    }

    fn advance(&mut self) -> io::Result<Progress<T>> {
        let session = &mut *self.session;
        match self.stage {
            Stage::Drain if !session.link.is_connected() => {
                self.stage = Stage::Connect { not_before: Instant::now() };
            }
            Stage::Drain => {
                if session.discard() {
                    session.order.doubt();
                }
                if !session.receive(&mut Skipped::default())? {
                    if !session.link.shut_out_copies()? {
                        session.order.doubt();
                    }
                    return self.send_next();
                }
            }
            Stage::Connect { not_before } if Instant::now() < not_before => {
                return Ok(Progress::Wait(Wait::timer(not_before.min(self.deadline))));
            }
            Stage::Connect { .. } => {
                if !session.link.poll_connect(&mut self.deadline)? {
                    return Ok(Progress::Wait(session.link.ready(self.deadline)));
                }
                session.order.doubt();
                self.stage = Stage::Drain;
            }
            Stage::AwaitMarker(_) | Stage::AwaitReply => return self.listen(),
        }
        Ok(Progress::Again)
    }

    /// Sends the marker if one is needed, or else the command.
    fn send_next(&mut self) -> io::Result<Progress<T>> {
        let now = Instant::now();
        if now >= self.deadline {
            return Ok(Progress::Again);
        }
        (self.unusable, self.waiting_since) = (None, now);
        if self.session.link.is_udp() {
            let attempt = *self.attempt.insert(self.session.reply_time.begin(now, self.timeout, UDP_TRIES));
            self.extend_deadline(attempt.backlog);
        }
        self.stage = match self.session.order.needed() {
            Some(marker) => Stage::AwaitMarker(marker),
            None => {
                self.session.order.command_sent(self.command.marker());
                Stage::AwaitReply
            }
        };
        self.transmit()?;
        Ok(self.await_bytes())
    }

    fn transmit(&mut self) -> io::Result<()> {
        let session = &mut *self.session;
        let repeatable = self.stage != Stage::AwaitReply || self.command.effect() != Effect::Once;
        self.repeat_at = self.attempt.filter(|_| repeatable).map(|attempt| attempt.repeat_at);
        session.line.clear();
        if let Stage::AwaitMarker(marker) = self.stage {
            session.order.marker_sent();
            session.line.push_str(marker.line());
        } else {
            write!(session.line, "{}\r", self.command).map_err(io::Error::other)?;
            self.command_sent = true;
        }
        session.link.send(&session.line, self.deadline)
    }

    fn extend_deadline(&mut self, wanted: Duration) {
        let granted = wanted.min(self.timeout * MAX_EXTRA_TIMEOUTS - self.extra);
        self.extra += granted;
        self.deadline += granted;
    }

    /// The time that the card took over a marker is not the command's, or a slow card could never catch up.
    fn excuse_marker(&mut self) {
        let now = Instant::now();
        let taken = now - std::mem::replace(&mut self.waiting_since, now);
        self.extend_deadline(taken);
    }

    fn note_answer(&mut self) {
        self.session.link.note_answer();
        if let Some(attempt) = self.attempt.take() {
            self.session.reply_time.answered(&attempt, Instant::now());
        }
    }

    fn await_bytes(&self) -> Progress<T> {
        Progress::Wait(self.session.link.ready(self.repeat_at.unwrap_or(self.deadline).min(self.deadline)))
    }

    fn listen(&mut self) -> io::Result<Progress<T>> {
        if self.session.receive(&mut self.skipped)? {
            return match self.stage {
                Stage::AwaitMarker(marker) => self.look_for_marker(marker),
                _ => Ok(self.look_for_reply()),
            };
        }
        let now = Instant::now();
        if now < self.deadline && self.repeat_at.is_some_and(|due| now >= due) {
            self.disturbed |= self.stage == Stage::AwaitReply;
            if let Some(attempt) = &mut self.attempt {
                attempt.repeated(now);
            }
            self.transmit()?;
        }
        Ok(self.await_bytes())
    }

    fn look_for_marker(&mut self, marker: Marker) -> io::Result<Progress<T>> {
        let session = &mut *self.session;
        while let Some(frame) = session.inbox.next_frame() {
            let skipped = match frame {
                Frame::Reply(line) if marker.is_answered_by(line) => {
                    session.firmware = reply::version(line).or(session.firmware);
                    session.order.marker_answered();
                    // Sent once more, it would be answered by a straggler, and the backlog forgotten.
                    let is_also_the_command = self.command.marker() == Some(marker);
                    let value = is_also_the_command.then(|| (self.decode)(line)).flatten();
                    self.note_answer();
                    if let Some(value) = value {
                        return Ok(Progress::Done(Ok(value)));
                    }
                    self.excuse_marker();
                    self.disturbed |= self.session.discard();
                    return self.send_next();
                }
                Frame::Reply(bytes) | Frame::Junk(bytes) => bytes,
                Frame::Refusal => b"!",
            };
            trace::frame("skipped", &session.link.peer(), skipped, &[]);
            if is_echo(skipped, &session.line) {
                self.skipped.note(format_args!("an echo of the request"));
            } else if session.firmware.is_some() && matches!(frame, Frame::Reply(_)) {
                // From a device that is known to be a card, a whole reply here is merely late.
                self.skipped.note(format_args!("the late reply {}", Quoted(skipped)));
            } else {
                self.unusable = Some(Quoted(skipped).to_string());
            }
            // Half a command that an earlier client left behind swallows the marker. Mostly the card
            // refuses the two together, but it takes them for text if that half was RS485WRTEXT.
            let swallowed = frame == Frame::Refusal || reply::exactly(skipped, "RS485WRTEXT OK").is_some();
            if swallowed && !std::mem::replace(&mut self.marker_refused, true) {
                self.repeat_at = Some(Instant::now());
            }
        }
        Ok(Progress::Again)
    }

    fn look_for_reply(&mut self) -> Progress<T> {
        let like = self.command.marker();
        let stragglers = self.session.order.stragglers().filter(|&marker| Some(marker) != like);
        loop {
            let session = &mut *self.session;
            let Some(frame) = session.inbox.next_frame() else { return Progress::Again };
            let skipped = match frame {
                // The order stays in doubt, because `!` does not say what it answers.
                Frame::Refusal => {
                    self.note_answer();
                    return Progress::Done(Err(self.refusal()));
                }
                Frame::Reply(line) if stragglers.is_some_and(|marker| marker.is_answered_by(line)) => {
                    trace::frame("skipped", &session.link.peer(), line, &[]);
                    self.excuse_marker();
                    continue;
                }
                Frame::Reply(line) => match (self.decode)(line) {
                    Some(value) => {
                        session.firmware = reply::version(line).or(session.firmware);
                        // Nothing is known about how many lines answer a raw command.
                        if !self.disturbed && !matches!(self.command, Command::Raw(_)) {
                            session.order.command_answered(like);
                        }
                        self.note_answer();
                        return Progress::Done(Ok(value));
                    }
                    None => line,
                },
                Frame::Junk(bytes) => bytes,
            };
            trace::frame("skipped", &session.link.peer(), skipped, &[]);
            if is_echo(skipped, &session.line) {
                self.skipped.note(format_args!("an echo of the request"));
            } else {
                self.unusable = Some(Quoted(skipped).to_string());
            }
            self.disturbed = true;
        }
    }

    /// Arranges another connection if that is safe, or else gives the call's error.
    fn recover(&mut self, error: &io::Error) -> Result<(), Error> {
        let may_repeat = !self.command_sent || self.command.effect() != Effect::Once;
        let pause = if self.reconnects == 0 { Duration::ZERO } else { RECONNECT_PAUSE };
        let not_before = Instant::now() + pause;
        // A host that cannot be found or reached will be no different in a moment.
        let is_found = error.kind() != io::ErrorKind::HostUnreachable;
        if may_repeat && is_found && self.reconnects < MAX_RECONNECTS && not_before < self.deadline {
            trace::line(format_args!("{}: {error}; trying again", self.device));
            self.reconnects += 1;
            self.disturbed |= self.command_sent;
            self.stage = Stage::Connect { not_before };
            return Ok(());
        }
        Err(self.link_failure(error))
    }
}

fn is_echo(received: &[u8], sent: &str) -> bool {
    received == sent.trim_end_matches('\r').as_bytes()
}

impl<T, S: DerefMut<Target = Session>, D: Fn(&[u8]) -> Option<T>> Exchange for Call<'_, S, D> {
    type Output = Result<T, Error>;

    fn step(&mut self) -> Step<Self::Output> {
        loop {
            let wait = match self.advance() {
                Ok(Progress::Done(result)) => return Step::Done(result),
                Ok(Progress::Wait(wait)) => Some(wait),
                Ok(Progress::Again) => None,
                Err(error) => match self.recover(&error) {
                    Ok(()) => None,
                    Err(error) => return Step::Done(Err(error)),
                },
            };
            if Instant::now() >= self.deadline {
                return Step::Done(Err(self.time_out()));
            }
            match wait {
                Some(wait) => return Step::Pending(wait),
                // Yields between reads, so that a card that babbles holds up no other in a sweep.
                None if self.session.link.is_connected() => {
                    return Step::Pending(Wait::timer(Instant::now()));
                }
                None => {}
            }
        }
    }
}
