//! Tells a reply from the adapter's echo of the request.
//!
//! An echo is usually no valid reply, and is simply dropped. In Modbus it can be one: the reply to a
//! single write equals its request, and by chance a CRC can make either the start of the other.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

use super::question::Question;
use crate::link::Instant;

/// Once an echo has been seen, this many exchanges in a row must lack one before it counts as gone.
const ECHOLESS_TO_FORGET: i8 = 8;
/// A program that only writes would never notice that an echo has begun, so its absence is proven anew.
const ABSENCE_HOLDS: Duration = Duration::from_secs(10);

/// An echo that has not come this long after the latest request never will.
const LATEST_ECHO: Duration = Duration::from_secs(2);
const MAX_UNHEARD: usize = 1 << 16;

/// Whether the adapter repeats what it sends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Echo {
    #[default]
    Unknown,
    Present,
    Absent,
}

/// What the exchanges so far have shown.
#[derive(Debug, Default)]
pub(super) struct EchoRecord {
    /// The latest exchanges in a row with an echo, or, below zero, without.
    streak: i8,
    ever_seen: bool,
    proven_at: Option<Instant>,
}

impl EchoRecord {
    pub fn verdict(&self, now: Instant) -> Echo {
        let needed = if self.ever_seen { ECHOLESS_TO_FORGET } else { 1 };
        match self.proven_at {
            Some(_) if self.streak > 0 => Echo::Present,
            Some(at) if self.streak <= -needed && now < at + ABSENCE_HOLDS => Echo::Absent,
            _ => Echo::Unknown,
        }
    }

    /// One echo may have been a freak.
    pub fn is_surely_present(&self) -> bool {
        self.streak > 1
    }

    pub fn learn(&mut self, proof: Echo, now: Instant) {
        match proof {
            Echo::Present => (self.streak, self.ever_seen) = (self.streak.max(0).saturating_add(1), true),
            Echo::Absent => self.streak = self.streak.min(0).saturating_sub(1),
            Echo::Unknown => return,
        }
        self.proven_at = Some(now);
    }

    /// A request has come back after its call, as a slow echo or as a second copy of its reply.
    pub fn doubt_absence(&mut self) {
        (self.streak, self.ever_seen) = (self.streak.max(0), true);
    }

    /// Another adapter may have taken this one's place.
    pub fn start_afresh(&mut self) {
        self.streak = 0;
    }
}

/// The echo still to come of requests that were sent without listening. It is taken out byte by byte,
/// since the next request may leave, and discard the input, when only half of it has arrived.
#[derive(Debug, Default)]
pub(super) struct UnheardEcho(VecDeque<u8>);

impl UnheardEcho {
    pub fn expect(&mut self, request: &[u8]) {
        if self.0.len() > MAX_UNHEARD {
            self.forget();
        }
        self.0.extend(request);
    }

    /// An echo that has not come before a reply never will.
    pub fn forget(&mut self) {
        self.0.clear();
    }

    /// Moves what is no echo to the front of `arrived`, and returns its length.
    pub fn strip(&mut self, arrived: &mut [u8], sent_by: Instant) -> usize {
        if self.0.is_empty() {
            return arrived.len();
        }
        let mut kept = 0;
        for index in 0..arrived.len() {
            if self.0.front() == Some(&arrived[index]) {
                self.0.pop_front();
            } else {
                arrived[kept] = arrived[index];
                kept += 1;
            }
        }
        if arrived.is_empty() && Instant::now() > sent_by + LATEST_ECHO {
            self.forget();
        }
        kept
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sifted {
    pub reply: Option<Range<usize>>,
    /// The reply, unless it is the echo.
    pub doubtful: Option<Range<usize>>,
    /// The whole echo, unless it was taken for the reply.
    pub echo: Option<Range<usize>>,
    /// What these bytes prove about the adapter.
    pub proof: Echo,
}

impl Sifted {
    /// Whether nothing but the doubtful reply came.
    pub(super) fn is_all_of(&self, received: &[u8]) -> bool {
        self.doubtful == Some(0..received.len())
    }

    /// Where the last thing that was recognised ends.
    pub(super) fn end(&self) -> usize {
        [&self.reply, &self.doubtful, &self.echo]
            .into_iter()
            .flatten()
            .map(|part| part.end)
            .max()
            .unwrap_or(0)
    }
}

pub(super) fn position(bytes: &[u8], part: &[u8]) -> Option<usize> {
    bytes.windows(part.len().max(1)).position(|window| window == part)
}

pub(super) fn shifted(range: Range<usize>, by: usize) -> Range<usize> {
    range.start + by..range.end + by
}

/// Looks through all that has arrived since the request was sent.
pub(crate) fn sift(question: &dyn Question, received: &[u8], echo: Echo) -> Sifted {
    let request = question.request();
    let reply_from =
        |start: usize| question.find_reply(&received[start..]).map(|reply| shifted(reply, start));
    let reply_at = |start: usize| reply_from(start).filter(|reply| reply.start == start);

    let mut sifted = Sifted::default();
    let lookalike = if let Some(start) = position(received, request) {
        let end = start + request.len();
        // What came before the echo cannot answer this request.
        (sifted.echo, sifted.reply) = (Some(start..end), reply_from(end));
        let lookalike = reply_at(start).filter(|reply| reply.end >= end && sifted.reply.is_none());
        if lookalike.is_none() {
            sifted.proof = Echo::Present;
        }
        lookalike
    } else {
        let earliest = received.len().saturating_sub(request.len());
        let arriving = (earliest..received.len()).find(|&start| request.starts_with(&received[start..]));
        sifted.reply = reply_from(0).filter(|reply| arriving.is_none_or(|start| reply.start < start));
        if sifted.reply.as_ref().is_some_and(|reply| !may_be_damaged_echo(&received[..reply.start], request))
        {
            sifted.proof = Echo::Absent;
        }
        arriving.and_then(reply_at).filter(|_| sifted.reply.is_none())
    };
    match (lookalike, echo) {
        (None, _) => {}
        (reply, Echo::Absent) => (sifted.reply, sifted.echo) = (reply, None),
        (doubtful, _) => sifted.doubtful = doubtful,
    }
    sifted
}

fn may_be_damaged_echo(noise: &[u8], request: &[u8]) -> bool {
    let is_from_request = |pair: &[u8]| pair != [0, 0] && position(request, pair).is_some();
    let signal = noise.iter().filter(|byte| !matches!(byte, 0 | 0xFF)).count();
    signal >= request.len().div_ceil(2) || noise.windows(2).any(is_from_request)
}
