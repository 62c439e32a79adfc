//! Whole frames over a serial line.

use std::io;
use std::time::Duration;

use super::{Arrival, ReceiveBuffer};
use crate::Settings;
use crate::hei::frame::{self, CLEAR_BYTES, HEADER, MAX_REPLY};
use crate::link::line::{Clearance, Clearing, LateReply, LineOptions, Precedence, SharedLine, Sharing};
use crate::link::serial::PortKind;
use crate::link::{Instant, LineSettings, Quoted, Skipped, Wait};

/// How long a serial device server may take to accept a connection when a device is opened.
const CONNECT_TIME: Duration = Duration::from_secs(3);
/// RFC 2217 takes several round trips, for which a module's timeout is too short.
const NEGOTIATION_TIME: Duration = Duration::from_secs(1);
const QUOTED_NOISE: usize = 64;

pub(in crate::hei) struct SerialCarrier {
    port: String,
    settings: Settings,
    options: LineOptions,
    /// `None` from a release until the next request.
    line: Option<SharedLine>,
    /// The wait for the line that is under way.
    clearance: Option<Clearance>,
    /// What has come since the latest request, and was no frame.
    noise: Vec<u8>,
    has_echoed: bool,
}

impl SerialCarrier {
    pub fn open(port: &str, format: LineSettings, settings: &Settings) -> io::Result<Self> {
        let options =
            LineOptions { connect_time: CONNECT_TIME, ..LineOptions::new(format, Duration::ZERO, settings) };
        let line = Some(SharedLine::open(port, &options, Sharing::Exclusive, settings)?);
        let (port, settings) = (port.into(), settings.clone());
        Ok(Self { port, settings, options, line, clearance: None, noise: Vec::new(), has_echoed: false })
    }

    pub fn release(&mut self) {
        self.line = None;
    }

    /// A reply repeats its request's sequence number, so late ones need not be waited out.
    #[inline(never)]
    pub fn poll_clear(&mut self, patience: Duration) -> io::Result<Option<Wait>> {
        let shared = match &mut self.line {
            Some(shared) => shared,
            none => {
                none.insert(SharedLine::join(&self.port, &self.options, Sharing::Exclusive, &self.settings)?)
            }
        };
        let least = if shared.kind() == PortKind::Rfc2217 { NEGOTIATION_TIME } else { Duration::ZERO };
        (self.options.timeout, self.options.connect_time) = (patience, patience.max(least));
        let mut clearance = self.clearance.take().unwrap_or_else(|| Clearance::new(&self.options));
        let mut guard = shared.lock();
        let wait = match clearance.poll(guard.line(), &self.options, Precedence::Immediate, false)? {
            Clearing::Clear => return guard.line().make_way(None, Precedence::Immediate).map(|()| None),
            Clearing::Pending(wait) => wait,
            Clearing::Held(until) => Wait::timer(until),
        };
        self.clearance = Some(clearance);
        Ok(Some(wait))
    }

    #[inline(never)]
    pub fn send(&mut self, frame: &[u8], patience: Duration) -> io::Result<Instant> {
        self.noise.clear();
        self.has_echoed = false;
        self.line.as_ref().ok_or(io::ErrorKind::NotConnected)?.lock().line().send(frame, patience)
    }

    #[inline(never)]
    pub fn receive(&mut self, buffer: &mut ReceiveBuffer) -> io::Result<Arrival> {
        let mut guard = self.line.as_ref().ok_or(io::ErrorKind::NotConnected)?.lock();
        let line = guard.line();
        let noise = noise_length(&line.inbox);
        if noise > 0 {
            let room = QUOTED_NOISE.saturating_sub(self.noise.len());
            self.noise.extend(line.inbox[..noise].iter().take(room));
            line.discard("skipped", noise);
        }
        let Some(whole) = frame::stated_length(&line.inbox).and_then(|length| line.inbox.get(..length))
        else {
            return Ok(if line.fill()? > 0 { Arrival::Other } else { Arrival::Nothing });
        };
        let length = whole.len();
        if line.is_echo(whole) {
            // The rest is scrambled, which would give the key away.
            line.discard("skipped", CLEAR_BYTES);
            line.inbox.remove(0..length - CLEAR_BYTES);
            self.has_echoed = true;
            return Ok(Arrival::Other);
        }
        buffer[..length].copy_from_slice(whole);
        // The CRC leaves out the header, and may be switched off.
        let is_guarded = frame::word_at(whole, CLEAR_BYTES) != Some(0);
        let is_damaged = line.inbox.damage_in(0..length).next().is_some() && !is_guarded;
        line.inbox.remove(0..length);
        line.note_answer();
        Ok(Arrival::Frame { length, is_damaged })
    }

    pub fn unfinished_frame(&self) -> Option<Duration> {
        let mut guard = self.line.as_ref()?.lock();
        let partial = &guard.line().inbox;
        let partial = &partial[noise_length(partial)..];
        // Less than the magic is as likely to be noise.
        (partial.len() >= 3)
            .then(|| self.options.format.wire_time(frame::stated_length(partial).unwrap_or(HEADER)))
    }

    /// The request must not arrive later.
    pub fn give_up(&mut self, skipped: &mut Skipped) {
        let Some(shared) = &self.line else { return };
        let mut guard = shared.lock();
        guard.line().expect_late_reply(LateReply::after(self.options.timeout));
        guard.line().give_up_request();
        if self.has_echoed {
            skipped.note(format_args!("the adapter's echo"));
        }
        if self.noise.iter().any(|byte| !matches!(byte, 0 | 0xFF)) {
            skipped.note_damage(format_args!("{}, which is no HAP frame", Quoted(&self.noise)));
        }
        if let Some(hint) = guard.line().hint().strip_prefix("; ") {
            skipped.note(format_args!("nothing more ({hint})"));
        }
    }

    #[inline(never)]
    pub fn ready(&self, until: Instant) -> Wait {
        let Some(shared) = &self.line else { return Wait::timer(until) };
        let mut guard = shared.lock();
        let line = guard.line();
        let has_frame = frame::stated_length(&line.inbox).is_some_and(|length| length <= line.inbox.len());
        if has_frame { Wait::timer(Instant::now()) } else { line.ready(until) }
    }
}

/// How many bytes come before what could be the start of a frame.
pub(in crate::hei) fn noise_length(partial: &[u8]) -> usize {
    let is_noise = |start: &usize| {
        let rest = &partial[*start..];
        !frame::may_start_frame(rest) || frame::stated_length(rest).is_some_and(|length| length > MAX_REPLY)
    };
    (0..partial.len()).take_while(is_noise).count()
}
