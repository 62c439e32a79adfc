//! When to send a datagram again, without swamping a device that is merely slow.
//!
//! These devices answer one request after another. A repeat that overtakes a slow reply keeps the device
//! busy when the next call begins, whose reply is then later still, until every call fails.

use std::time::Duration;

use crate::link::Instant;

/// A reply within this fraction of the timeout after a repeat is taken to answer the repeat.
const PROMPT: u32 = 50;

/// What the latest exchanges have shown of a device.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ReplyTime {
    latest: Duration,
    /// It may be working through repeats until then.
    busy_until: Option<Instant>,
}

/// One request, and the copies of it that have been sent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Attempt {
    /// How long the device may still be busy with earlier repeats. That time is not this request's.
    pub backlog: Duration,
    pub repeat_at: Instant,
    pub repeats: u32,
    timeout: Duration,
    interval: Duration,
    first_sent: Instant,
    last_sent: Instant,
}

impl ReplyTime {
    /// For a request that leaves `now`, and up to `tries` times within `timeout` if the device is quick.
    #[inline(always)]
    pub fn begin(&self, now: Instant, timeout: Duration, tries: u32) -> Attempt {
        let backlog =
            self.busy_until.map_or(Duration::ZERO, |until| (until - now).min(timeout * (tries - 1)));
        let interval = (timeout / tries).max(self.latest + self.latest / 4);
        let repeat_at = now + backlog + interval;
        Attempt { backlog, repeat_at, repeats: 0, timeout, interval, first_sent: now, last_sent: now }
    }

    #[inline(always)]
    pub fn answered(&mut self, attempt: &Attempt, now: Instant) {
        let whole = (now - attempt.first_sent).min(attempt.timeout);
        (self.latest, self.busy_until) = (whole, None);
        if attempt.repeats > 0 {
            let last = now - attempt.last_sent;
            self.latest = if last < attempt.timeout / PROMPT { last } else { whole };
            self.busy_until = Some(now + whole * attempt.repeats);
        }
    }

    /// After [`Self::answered`]: the reply may have been for an earlier repeat, with this request's still to come.
    pub fn expect_another(&mut self, attempt: &Attempt, now: Instant) {
        if !attempt.backlog.is_zero() {
            self.busy_until = Some(self.busy_until.unwrap_or(now) + self.latest);
        }
    }

    /// The repeat of a lost request may be answered just after the call has given up.
    pub fn unanswered(&mut self, attempt: &Attempt) {
        self.busy_until = Some(attempt.last_sent + self.latest * attempt.repeats);
    }
}

impl Attempt {
    pub fn repeated(&mut self, now: Instant) {
        (self.repeats, self.last_sent, self.repeat_at) = (self.repeats + 1, now, now + self.interval);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TIMEOUT: Duration = Duration::from_secs(1);

    /// Polls a device that takes `percent` of the timeout over each request, and says which calls succeed.
    fn poll(percent: u32, tries: u32, is_lost: impl Fn(u32) -> bool) -> Vec<bool> {
        let (mut now, mut reply_time, mut sent) = (Instant::now(), ReplyTime::default(), 0);
        let mut free_at = now;
        let mut send = |at: Instant| {
            (free_at, sent) = (free_at.max(at) + TIMEOUT * percent / 100, sent + 1);
            if is_lost(sent) { at + TIMEOUT * 99 } else { free_at }
        };
        let call = |_| {
            let mut attempt = reply_time.begin(now, TIMEOUT, tries);
            let (deadline, mut reply_at) = (now + attempt.backlog + TIMEOUT, send(now));
            while attempt.repeats + 1 < tries && attempt.repeat_at < reply_at.min(deadline) {
                reply_at = reply_at.min(send(attempt.repeat_at));
                attempt.repeated(attempt.repeat_at);
            }
            now = reply_at.min(deadline);
            if reply_at <= deadline {
                reply_time.answered(&attempt, now)
            } else {
                reply_time.unanswered(&attempt)
            }
            reply_at <= deadline
        };
        (0..20).map(call).collect()
    }

    #[test]
    fn a_device_of_any_speed_works_and_a_lost_reply_costs_one_call_at_most() {
        for (percent, tries) in (0..100).flat_map(|percent| [(percent, 2), (percent, 3)]) {
            assert!(poll(percent, tries, |_| false).iter().all(|&ok| ok), "{percent}% {tries}");
            let failures = poll(percent, tries, |sent| sent == 9).iter().filter(|&&ok| !ok).count();
            assert!(failures <= 1, "{percent}% {tries}: {failures}");
        }
    }

    #[test]
    fn a_quick_device_that_loses_every_other_request_fails_no_call() {
        assert!(poll(1, 2, |sent| sent % 2 == 1).iter().all(|&ok| ok));
    }
}
