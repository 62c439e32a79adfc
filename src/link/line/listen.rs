//! Listening for the reply to one request that has been sent.

use std::io;
use std::ops::Range;
use std::time::Duration;

use super::echo::{Echo, Sifted, shifted, sift};
use super::error::{Failure, LineError};
use super::history::LateReply;
use super::question::{Nature, Precedence, Question, show};
use super::state::{Line, LineOptions};
use crate::link::{Instant, Step};

/// How much noise is kept beside the echo and the reply. Each arrival has all of it searched again.
const ROOM_FOR_NOISE: usize = 1024;
/// How long to listen on after the first reply of a connection, in case it was someone else's.
const SECOND_REPLY_TIME: Duration = Duration::from_millis(400);
/// On a line that is quicker than this, a reply's time shows nothing.
const TELLING_REPLY_TIME: Duration = Duration::from_millis(4);

pub(super) struct Listener {
    /// Where the bytes that came after the request begin, in the inbox.
    pub start: usize,
    nature: Nature,
    allowance: Duration,
    first_deadline: Instant,
    pub deadline: Instant,
    /// How often the timeout may still start again, so that endless text ends too.
    restarts: usize,
    found_at: Option<Instant>,
    pub has_dropped_noise: bool,
}

impl Listener {
    #[inline(always)]
    pub fn new(line: &Line, start: usize, nature: Nature, options: &LineOptions) -> Self {
        let (length, restarts) =
            if nature.has_timeout_per_byte { (0, nature.longest_reply) } else { (nature.longest_reply, 0) };
        let allowance = nature.extra_time + options.timeout + options.format.wire_time(length);
        let deadline = line.sent_by().max(Instant::now()) + allowance;
        Self {
            start,
            nature,
            allowance,
            first_deadline: deadline,
            deadline,
            restarts,
            found_at: None,
            has_dropped_noise: false,
        }
    }

    /// Ends with a whole reply, or at the deadline. The places are those in the inbox.
    pub fn poll(
        &mut self,
        line: &mut Line,
        question: &dyn Question,
        options: &LineOptions,
        echo: Echo,
    ) -> io::Result<Step<Sifted>> {
        // The clock is read first, so that bytes which came while this thread was held up count.
        let now = Instant::now();
        let filled = line.fill();
        if let Ok(length @ 1..) = filled
            && self.restarts > 0
        {
            self.restarts = self.restarts.saturating_sub(length);
            // A whole line that was no module's reply, such as a heartbeat, gains the module no time.
            let is_between_lines =
                line.inbox.ends_with(b"\r\n") && self.nature.addressee.is_some() && !self.nature.is_rtu;
            self.deadline = match is_between_lines {
                true => self.first_deadline,
                false => self.deadline.max(Instant::now() + options.timeout),
            };
        }
        let sifted = self.sift(line, question, echo);
        let until = match &sifted.reply {
            // A server may hang up straight after its reply.
            Some(reply) if filled.is_err() => {
                let reply = &line.inbox[reply.clone()];
                let is_whole =
                    question.silence_after(reply).is_zero() || question.find_credible(reply).is_some();
                if is_whole { now } else { filled.map(|_| now)? }
            }
            Some(reply) => {
                let silence = question.silence_after(&line.inbox[reply.clone()]);
                let whole_at = line.last_active.filter(|_| !silence.is_zero()).map_or(now, |at| at + silence);
                let found_at = *self.found_at.get_or_insert(now);
                let sure_at = found_at
                    + time_for_a_rival(line, question, &self.nature, &line.inbox[reply.clone()], found_at);
                whole_at.max(sure_at).min(self.deadline + silence)
            }
            None => filled.map(|_| self.deadline)?,
        };
        if now >= until {
            line.echo.learn(sifted.proof, now);
            if let Some(found_at) = self.found_at {
                let took = found_at - line.sent_by();
                line.quickest_reply = Some(line.quickest_reply.map_or(took, |quickest| quickest.min(took)));
            }
            return Ok(Step::Done(sifted));
        } else if sifted.reply.is_none() {
            self.drop_noise(line, question, sifted.echo);
        }
        Ok(Step::Pending(line.ready(until)))
    }

    fn sift(&self, line: &Line, question: &dyn Question, echo: Echo) -> Sifted {
        let received = &line.inbox[self.start..];
        let sifted = if self.nature.keeps_echo {
            Sifted { reply: question.find_reply(received), ..Sifted::default() }
        } else {
            sift(question, received, echo)
        };
        let place = |range: Option<Range<usize>>| range.map(|range| shifted(range, self.start));
        Sifted {
            reply: place(sifted.reply),
            doubtful: place(sifted.doubtful),
            echo: place(sifted.echo),
            ..sifted
        }
    }

    /// Drops the oldest noise. The echo stays, so that a reply which equals it is still the second copy.
    #[cold]
    fn drop_noise(&mut self, line: &mut Line, question: &dyn Question, echo: Option<Range<usize>>) {
        let kept = self.nature.longest_reply + question.request().len() + ROOM_FOR_NOISE / 2;
        let first = echo.as_ref().map_or(self.start, |echo| echo.end);
        if line.inbox.len() > first + kept + ROOM_FOR_NOISE / 2 {
            let noise = first..line.inbox.len() - kept;
            line.notice(noise.clone(), Some(question));
            crate::trace::frame("skipped", line, &line.inbox[noise.clone()], &[]);
            line.inbox.remove(noise);
            self.has_dropped_noise = true;
        }
    }

    pub fn late_reply(&self, nature: &Nature, options: &LineOptions, precedence: Precedence) -> LateReply {
        LateReply {
            timeout: options.timeout,
            allowance: self.allowance,
            sender: nature.addressee,
            precedence,
        }
    }

    /// Tells silence from damage. Echoes are silence, and so are the 00 and FF of a line turning round.
    #[cold]
    pub fn failure(
        &self,
        line: &Line,
        question: &dyn Question,
        options: &LineOptions,
        echo: Option<Range<usize>>,
    ) -> LineError {
        let nature = self.nature;
        let mut stray = line.inbox[self.start..].to_vec();
        if let Some(echo) = &echo {
            stray.drain(echo.start - self.start..echo.end - self.start);
        }
        let signal =
            |bytes: &[u8]| bytes.iter().copied().filter(|byte| !matches!(byte, 0 | 0xFF)).collect::<Vec<_>>();
        let earlier = line.recently_sent().strip_suffix(question.request()).unwrap_or_default();
        let (request, shown) = (show(question.request(), nature.is_rtu), show(&stray, nature.is_rtu));
        let (failure, cause) = if signal(earlier).ends_with(&signal(&stray)) {
            let skipped = match (echo, signal(&stray).is_empty()) {
                (Some(_), _) => "; only the adapter's echo came".into(),
                (None, false) => "; only the echo of an earlier request came".into(),
                (None, true) if stray.is_empty() => String::new(),
                (None, true) => format!("; skipped {shown}, the noise of a line turning round"),
            };
            let waited = (options.timeout + nature.extra_time).as_millis();
            (Failure::Silence, format!("no reply to {request} within {waited} ms{skipped}"))
        } else {
            let what = match line.inbox.damage_in(self.start..line.inbox.len()).next() {
                Some(damage) => format!("bytes with {damage}; check the baud rate and parity"),
                None => question.describe(&stray),
            };
            (Failure::Garbage, format!("damaged reply to {request}: {shown} is {what}"))
        };
        LineError { failure, cause: cause + &line.hint(), received: stray }
    }
}

/// How long to listen on after `reply`, in case it is a stray and the real one is still to come.
fn time_for_a_rival(
    line: &Line,
    question: &dyn Question,
    nature: &Nature,
    reply: &[u8],
    found_at: Instant,
) -> Duration {
    let took = found_at - line.sent_by();
    match line.quickest_reply {
        _ if !nature.is_confirmable => Duration::ZERO,
        _ if line.is_unproven && !line.must_confirm(question, reply) => SECOND_REPLY_TIME,
        // It came far sooner than any before it.
        Some(usual)
            if nature.precedence != Precedence::Immediate && usual >= TELLING_REPLY_TIME.max(2 * took) =>
        {
            (2 * usual).min(SECOND_REPLY_TIME)
        }
        _ => Duration::ZERO,
    }
}
