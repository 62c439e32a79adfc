//! One command and its reply, with all the connecting and resynchronising that it needs, as a state
//! machine that never blocks and has one deadline.

use std::fmt::Write;
use std::io;
use std::ops::DerefMut;
use std::time::{Duration, Instant};

use super::command::{Command, Effect};
use super::error::quote;
use super::inbox::{Frame, Inbox};
use super::order::{Marker, Order};
use super::port::Port;
use super::{Error, Firmware, MAX_LINE, reply};
use crate::link::{Exchange, Pace, Step, Wait};
use crate::{ErrorKind, trace};

/// The bridge has one socket, and turns connections away for a moment after each one ends.
pub(super) const RECONNECT_PAUSE: Duration = Duration::from_millis(25);
pub(super) const MAX_RECONNECTS: u8 = 4;
/// A datagram that is safe to repeat is sent this often within the timeout.
const UDP_TRIES: u32 = 3;

/// What lasts from one call to the next.
pub(crate) struct Session {
    port: Port,
    inbox: Inbox,
    order: Order,
    line: String,
    pub(super) pace: Pace,
    /// From the latest reply to `VER`.
    pub(super) firmware: Option<Firmware>,
}

impl Session {
    pub(super) fn new(port: Port) -> Self {
        let line = String::with_capacity(MAX_LINE + 1);
        Self { port, inbox: Inbox::new(), order: Order::new(), line, pace: Pace::default(), firmware: None }
    }

    /// The processor may have lost half a command, or sent half a reply.
    pub(super) fn note_reset(&mut self) {
        self.order.doubt();
    }

    /// Drops what is in the inbox, and says whether there was anything.
    fn discard(&mut self) -> bool {
        let stale = self.inbox.take_rest();
        if !stale.is_empty() {
            trace::frame("skipped", &self.port.peer(), stale, &[]);
        }
        !stale.is_empty()
    }

    fn receive(&mut self) -> io::Result<bool> {
        self.inbox.fill(|room| self.port.try_receive(room))
    }
}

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
}

impl<'a, T, S: DerefMut<Target = Session>, D: Fn(&[u8]) -> Option<T>> Call<'a, S, D> {
    pub(super) fn new(
        session: S,
        device: &'a str,
        timeout: Duration,
        command: Command<'a>,
        decode: D,
    ) -> Self {
        Self {
            session,
            device,
            command,
            decode,
            timeout,
            deadline: Instant::now() + timeout,
            stage: Stage::Drain,
            repeat_at: None,
            reconnects: 0,
            command_sent: false,
            marker_refused: false,
            disturbed: false,
            unusable: None,
        }
    }

    fn advance(&mut self) -> io::Result<Progress<T>> {
        let session = &mut *self.session;
        match self.stage {
            Stage::Drain if !session.port.is_connected() => {
                self.stage = Stage::Connect { not_before: Instant::now() };
            }
            Stage::Drain => {
                if session.discard() {
                    session.order.doubt();
                }
                if !session.receive()? {
                    if !session.port.shut_out_copies()? {
                        session.order.doubt();
                    }
                    return self.send_next();
                }
            }
            Stage::Connect { not_before } if Instant::now() < not_before => {
                return Ok(Progress::Wait(Wait::timer(not_before.min(self.deadline))));
            }
            Stage::Connect { .. } => {
                if !session.port.try_connect()? {
                    return Ok(Progress::Wait(session.port.ready(self.deadline)));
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
        if Instant::now() >= self.deadline {
            return Ok(Progress::Again);
        }
        self.unusable = None;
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
        self.repeat_at =
            (repeatable && session.port.is_udp()).then(|| Instant::now() + self.timeout / UDP_TRIES);
        if let Stage::AwaitMarker(marker) = self.stage {
            session.order.marker_sent();
            return session.port.send(marker.line(), self.deadline);
        }
        session.line.clear();
        write!(session.line, "{}\r", self.command).map_err(io::Error::other)?;
        self.command_sent = true;
        session.port.send(&session.line, self.deadline)
    }

    fn await_bytes(&self) -> Progress<T> {
        Progress::Wait(self.session.port.ready(self.repeat_at.unwrap_or(self.deadline).min(self.deadline)))
    }

    fn listen(&mut self) -> io::Result<Progress<T>> {
        if self.session.receive()? {
            return match self.stage {
                Stage::AwaitMarker(marker) => self.look_for_marker(marker),
                _ => Ok(self.look_for_reply()),
            };
        }
        let now = Instant::now();
        if now < self.deadline && self.repeat_at.is_some_and(|due| now >= due) {
            self.disturbed |= self.stage == Stage::AwaitReply;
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
                    let is_also_the_command =
                        self.command.marker() == Some(marker) && session.order.stragglers().is_none();
                    if is_also_the_command && let Some(value) = (self.decode)(line) {
                        return Ok(Progress::Done(Ok(value)));
                    }
                    self.disturbed |= session.discard();
                    return self.send_next();
                }
                Frame::Reply(bytes) | Frame::Junk(bytes) => bytes,
                Frame::Refusal => b"!",
            };
            trace::frame("skipped", &session.port.peer(), skipped, &[]);
            // From a device that is known to be a card, a whole reply here is merely late.
            if session.firmware.is_none() || !matches!(frame, Frame::Reply(_)) {
                self.unusable = Some(quote(skipped));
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
        let session = &mut *self.session;
        let like = self.command.marker();
        let stragglers = session.order.stragglers().filter(|&marker| Some(marker) != like);
        while let Some(frame) = session.inbox.next_frame() {
            let skipped = match frame {
                // The order stays in doubt, because `!` does not say what it answers.
                Frame::Refusal => {
                    let cause = format!("the card refused {}", self.quoted_command());
                    return Progress::Done(Err(Error::new(ErrorKind::Refused, self.device, cause)));
                }
                Frame::Reply(line) if stragglers.is_some_and(|marker| marker.is_answered_by(line)) => {
                    trace::frame("skipped", &session.port.peer(), line, &[]);
                    continue;
                }
                Frame::Reply(line) => match (self.decode)(line) {
                    Some(value) => {
                        session.firmware = reply::version(line).or(session.firmware);
                        // Nothing is known about how many lines answer a raw command.
                        if !self.disturbed && !matches!(self.command, Command::Raw(_)) {
                            session.order.command_answered(like);
                        }
                        return Progress::Done(Ok(value));
                    }
                    None => line,
                },
                Frame::Junk(bytes) => bytes,
            };
            trace::frame("skipped", &session.port.peer(), skipped, &[]);
            self.unusable = Some(quote(skipped));
            self.disturbed = true;
        }
        Progress::Again
    }

    /// Arranges another connection if that is safe, or else gives the call's error.
    fn recover(&mut self, error: &io::Error) -> Result<(), Error> {
        let may_repeat = !self.command_sent || self.command.effect() != Effect::Once;
        let pause = if self.reconnects == 0 { Duration::ZERO } else { RECONNECT_PAUSE };
        let not_before = Instant::now() + pause;
        if may_repeat && self.reconnects < MAX_RECONNECTS && not_before < self.deadline {
            trace::line(format_args!("{}: {error}; trying again", self.device));
            self.reconnects += 1;
            self.disturbed |= self.command_sent;
            self.stage = Stage::Connect { not_before };
            return Ok(());
        }
        let hint = match self.command_sent || self.session.port.is_udp() {
            true => "",
            false => {
                " (check the port, and that no other program is connected: the card serves one at a time)"
            }
        };
        Err(self.failure(ErrorKind::Link, &format!("{error}{hint}")))
    }

    fn time_out(&mut self) -> Error {
        let waited = format!("within {} ms", self.timeout.as_millis());
        let unfinished = self.session.inbox.take_rest();
        let unusable = if unfinished.is_empty() { self.unusable.take() } else { Some(quote(unfinished)) };
        // A silent connection may be dead, and must not deliver a queued write minutes from now.
        let is_write = self.command_sent && self.command.effect() != Effect::None;
        self.session.port.disconnect(is_write);
        let (kind, cause) = match (self.stage, unusable) {
            (Stage::Connect { .. }, _) => {
                (ErrorKind::NoReply, format!("no connection {waited} (check the address and the cable)"))
            }
            (_, Some(bytes)) => (ErrorKind::Damaged, format!("no valid reply {waited}, only {bytes}")),
            _ if self.command_sent => (ErrorKind::NoReply, format!("no reply {waited}")),
            _ => {
                let hint =
                    "the card may be off or held in reset, or its bridge set to another mode or baud rate";
                (ErrorKind::NoReply, format!("no reply {waited} ({hint})"))
            }
        };
        self.failure(kind, &cause)
    }

    fn failure(&self, kind: ErrorKind, cause: &str) -> Error {
        let outcome = match (self.command.effect(), self.command_sent) {
            (Effect::None, _) => "",
            (_, true) => "; it may or may not have been carried out",
            (_, false) => "; it was not sent",
        };
        Error::new(kind, self.device, format_args!("{}: {cause}{outcome}", self.quoted_command()))
    }

    fn quoted_command(&self) -> String {
        quote(self.command.to_string().as_bytes())
    }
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
                None if self.session.port.is_connected() => {
                    return Step::Pending(Wait::timer(Instant::now()));
                }
                None => {}
            }
        }
    }
}
