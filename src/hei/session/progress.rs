//! One exchange as a state machine: sending, retries, and telling its replies from all else that arrives.

use std::time::Duration;

use super::{BURST, Plan, Replies, Session};
use crate::hei::carrier::Arrival;
use crate::hei::frame::{self, CLEAR_BYTES, MAX_REPLY};
use crate::hei::{Fault, codes};
use crate::link::{Instant, Skipped, Wait, rare};
use crate::trace;

/// Bounds the stray datagrams that one call keeps for its caller.
const MAX_KEPT_STRAYS: usize = 1024;
/// How long after its timeout a caller in parallel mode may still come for a reply.
const COLLECTION_TIME: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Unsent,
    /// The carrier is not ready for the next attempt yet.
    Clearing,
    FirstReply,
    SecondReply,
    Listening,
}

enum Look {
    Answered,
    Until(Instant),
    Retry,
}

pub(super) struct Progress {
    plan: Plan,
    phase: Phase,
    /// `None` accepts any.
    sequence: Option<u16>,
    deadline: Instant,
}

impl Progress {
    pub fn new(plan: Plan) -> Self {
        Self { plan, phase: Phase::Unsent, sequence: None, deadline: Instant::now() }
    }

    pub fn listening(sequence: Option<u16>, patience: Duration) -> Self {
        let plan = Plan::of(&[]);
        Self { plan, phase: Phase::Listening, sequence, deadline: Instant::now() + patience }
    }
}

impl Session<'_> {
    /// Builds the datagram afresh, under a new sequence number. Until it can, it says what to wait for.
    fn send(&mut self, payload: &[u8], progress: &mut Progress) -> Result<Option<Wait>, Fault> {
        // What may be sent only once gets the time of all its attempts.
        let attempts = if progress.plan.repeatable { 1 } else { self.options.retries.saturating_add(1) };
        let patience = (self.options.timeout + progress.plan.first_extra) * attempts;
        if let Some(wait) = self.state.carrier.poll_clear(patience)? {
            progress.phase = Phase::Clearing;
            return Ok(Some(wait));
        }
        let state = &mut *self.state;
        let sequence = state.next_sequence;
        state.next_sequence = sequence.wrapping_add(1).max(1);
        self.tally.sequence = Some(sequence);
        frame::encode(&mut state.sent, sequence, self.options.addressee, payload, self.options.use_crc);
        // Traced in the clear: scrambled bytes of a known request would give the key away.
        trace::frame("sent", self.route, &state.sent, frame::secrets(self.secret));
        self.options.key.scramble(&mut state.sent);
        progress.deadline = state.carrier.send(&state.sent, patience)? + patience;
        let is_awaited = progress.plan.replies != Replies::NotAwaited;
        state.replies_due_until = (!is_awaited).then(|| progress.deadline + COLLECTION_TIME);
        (progress.phase, progress.sequence) = (Phase::FirstReply, Some(sequence));
        Ok(None)
    }

    /// Does what can be done without blocking. `None` means that the reply is there.
    pub(super) fn advance(&mut self, payload: &[u8], progress: &mut Progress) -> Result<Option<Wait>, Fault> {
        if progress.phase == Phase::Unsent {
            (self.retries_used, self.reply_length) = (0, 0);
        } else if progress.phase != Phase::Clearing {
            match self.look(progress)? {
                Look::Answered => return Ok(None),
                Look::Until(deadline) => return Ok(Some(self.state.carrier.ready(deadline))),
                Look::Retry => {}
            }
        }
        if let Some(wait) = self.send(payload, progress)? {
            return Ok(Some(wait));
        } else if progress.plan.replies == Replies::NotAwaited {
            return Err(Fault::NotYet);
        }
        // Straight after sending there is nothing to read.
        Ok(Some(self.state.carrier.ready(progress.deadline)))
    }

    fn look(&mut self, progress: &mut Progress) -> Result<Look, Fault> {
        // The clock is read first, so a reply that came while this thread was held up still counts.
        let now = Instant::now();
        for _ in 0..BURST {
            let state = &mut *self.state;
            let (length, is_damaged) = match state.carrier.receive(&mut state.received)? {
                Arrival::Nothing => break,
                Arrival::Other => continue,
                Arrival::Frame { length, is_damaged } => (length, is_damaged),
            };
            if !self.accept(length, progress)? {
                continue;
            } else if is_damaged {
                self.tally.bad_crcs = self.tally.bad_crcs.wrapping_add(1);
                return Err(Fault::BadCrc);
            } else if self.is_last(progress)? {
                return Ok(Look::Answered);
            }
        }
        let unfinished = self.state.carrier.unfinished_frame().filter(|_| progress.phase != Phase::Listening);
        let deadline = progress.deadline + unfinished.unwrap_or_default();
        if now < deadline {
            return Ok(Look::Until(deadline));
        }
        rare();
        if unfinished.is_some() || !self.spend_retry(progress) {
            let fault = if unfinished.is_some() { Fault::CutShort } else { Fault::Timeout };
            // A program that only listens may go on waiting.
            if progress.phase == Phase::Listening {
                return Err(fault);
            }
            let mut skipped = Skipped::default();
            self.state.carrier.give_up(&mut skipped);
            return Err(fault.with_skipped(skipped));
        }
        Ok(Look::Retry)
    }

    /// Whether the request may be sent again. A missing second reply counts as a retry even when none
    /// follows, as it does for the vendor.
    fn spend_retry(&mut self, progress: &Progress) -> bool {
        let allowed = if progress.plan.repeatable { self.options.retries } else { 0 };
        let is_second = progress.phase == Phase::SecondReply;
        let may_retry = self.retries_used + u32::from(is_second) < allowed;
        if may_retry || is_second {
            self.retries_used += 1;
            self.tally.retries = self.tally.retries.wrapping_add(1);
        }
        may_retry
    }

    /// Whether the frame in the buffer answers this request.
    fn accept(&mut self, length: usize, progress: &mut Progress) -> Result<bool, Fault> {
        let datagram = &self.state.received[..length];
        let is_echo = !datagram.is_empty() && datagram == &self.state.sent[..];
        let sequence = frame::sequence(datagram).filter(|_| !is_echo);
        if sequence.is_none() || progress.sequence.is_some_and(|awaited| sequence != Some(awaited)) {
            rare();
            // An echo is scrambled, which would give the key away.
            let shown = if is_echo { &datagram[..CLEAR_BYTES] } else { datagram };
            trace::frame("skipped", self.route, shown, frame::secrets(self.secret));
            if sequence.is_none() && !is_echo && frame::word_at(datagram, 3) == progress.sequence {
                // Perhaps the reply with its magic damaged. A good one may yet come, but as after a bad
                // CRC, the request is not sent again.
                progress.plan.repeatable = false;
            } else if sequence.is_some() {
                self.tally.late = self.tally.late.wrapping_add(1);
                if self.options.keep_strays && self.tally.strays.len() < MAX_KEPT_STRAYS {
                    self.tally.strays.push(datagram.to_vec());
                }
            }
            return Ok(false);
        }
        trace::frame("received", self.route, datagram, frame::secrets(self.secret));
        (self.tally.sequence, self.reply_length) = (sequence, length);
        if length > MAX_REPLY {
            Err(Fault::Malformed("is longer than any that a module sends"))
        } else if frame::is_intact(datagram, self.options.use_crc) {
            Ok(true)
        } else {
            self.tally.bad_crcs = self.tally.bad_crcs.wrapping_add(1);
            Err(Fault::BadCrc)
        }
    }

    /// Whether the accepted reply ends the exchange. An acknowledgement starts the second wait.
    fn is_last(&self, progress: &mut Progress) -> Result<bool, Fault> {
        let payload = self.reply();
        let is_first = progress.phase == Phase::FirstReply;
        let is_acknowledgement = match progress.plan.replies {
            Replies::Flash => is_first,
            Replies::Backplane(tag) if payload.starts_with(&[codes::ACKNOWLEDGED, tag]) => true,
            // The result may overtake its acknowledgement. Anything else in first place is a refusal.
            Replies::Backplane(tag) if is_first && !payload.starts_with(&[codes::RESULT, tag]) => {
                let status = frame::word_at(payload, 2).filter(|&status| status != 0);
                return Err(status.map_or(Fault::Malformed("is not an acknowledgement"), Fault::Refused));
            }
            _ => false,
        };
        if is_acknowledgement && is_first {
            let attempts = if progress.plan.repeatable { 1 } else { self.options.retries.max(1) };
            progress.deadline = Instant::now() + self.options.timeout * attempts + progress.plan.second_extra;
            progress.phase = Phase::SecondReply;
        }
        Ok(!is_acknowledgement)
    }
}
