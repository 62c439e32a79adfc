//! What must outlast a connection, an open and a process: replies still owed, and reasons for distrust.

use std::time::Duration;

use super::notes::{self, Subject};
use super::question::Precedence;
use crate::link::Instant;
use crate::link::serial::Identity;

/// How long a USB adapter may hold bytes back. The usual latency timer is 16 ms.
pub(super) const ADAPTER_LATENCY: Duration = Duration::from_millis(20);
/// One stray may be an accident. Strays further apart than `ONE_INCIDENT` have a lasting cause.
const FIRST_DISTRUST: Duration = Duration::from_secs(60);
const LASTING_DISTRUST: Duration = Duration::from_secs(3600);
const ONE_INCIDENT: Duration = Duration::from_secs(1);
/// How long the reply to a request without a timeout is expected, by another process and at most.
const UNREAD_ELSEWHERE: Duration = Duration::from_millis(300);
const UNREAD_AT_MOST: Duration = Duration::from_secs(131);
/// Anyone can leave a note, so it may hold a request up for no longer than this.
const LONGEST_NOTED_WAIT: Duration = Duration::from_secs(10);

/// How far the replies on a line are believed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Distrust {
    #[default]
    None,
    /// There is traffic that nobody here asked for, so a reply without an address may be anyone's.
    Anonymous,
    /// Some of it would have passed for a reply that names its sender.
    All,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct History {
    /// Until then a failed request's reply may come. Many carry no address, and would pass for the next one's.
    pub late_until: Instant,
    /// The same, leaving out a scan's own requests.
    late_for_scans_until: Instant,
    /// How many strays that explains.
    late_count: usize,
    /// A bit for each module that owes one, by its address modulo 64.
    late_senders: u64,
    /// Requests that were sent alone, and whose replies the program has not read.
    pub unread: usize,
    /// When the latest request will have left the wire.
    pub sent_by: Instant,
    distrust: Distrust,
    distrust_until: Instant,
    first_stray_at: Option<Instant>,
    /// Until then a new connection is spared its first check, since the last one ended in good order.
    pub in_order_until: Instant,
}

impl History {
    pub fn new(now: Instant) -> Self {
        Self {
            late_until: now,
            late_for_scans_until: now,
            late_count: 0,
            late_senders: 0,
            unread: 0,
            sent_by: now,
            distrust: Distrust::None,
            distrust_until: now,
            first_stray_at: None,
            in_order_until: now,
        }
    }

    /// Until when it is worth keeping for a closed port.
    pub fn matters_until(&self) -> Instant {
        let unread = if self.unread > 0 { UNREAD_AT_MOST } else { Duration::ZERO };
        let kept_by_server = if self.late_count > 0 { FIRST_DISTRUST } else { Duration::ZERO };
        (self.late_until + kept_by_server)
            .max(self.sent_by + unread)
            .max(self.distrust_until)
            .max(self.in_order_until)
    }

    /// Takes in what other processes have left.
    pub fn read_notes(&mut self, port: &Identity, now: Instant) {
        // With replies unread the note is this process's own, and the count knows better.
        if let Some(left) = notes::read(port, Subject::LateReply).filter(|_| self.unread == 0) {
            let until = now + left.min(LONGEST_NOTED_WAIT);
            if until > self.late_until + ADAPTER_LATENCY {
                self.owe(until, None, Precedence::Ordinary);
            }
        }
        if let Some(left) = notes::read(port, Subject::Distrust) {
            self.distrust = self.distrust(now).max(Distrust::Anonymous);
            self.distrust_until = self.distrust_until.max(now + left.min(LASTING_DISTRUST));
        }
    }

    pub fn note_unread(&self, port: &Identity, now: Instant) {
        let until = self.sent_by + UNREAD_ELSEWHERE;
        if self.unread > 0 && until > now.max(self.late_until) {
            notes::write(port, Subject::LateReply, until - now);
        }
    }

    /// The latest request's reply may come for two timeouts after it, however early its call ended.
    pub fn expect_late_reply(&mut self, late: LateReply, port: &Identity, now: Instant) {
        let until = now.max(self.sent_by + late.allowance) + late.timeout + ADAPTER_LATENCY;
        self.owe(until, late.sender, late.precedence);
        notes::write(port, Subject::LateReply, self.late_until - now);
    }

    fn owe(&mut self, until: Instant, sender: Option<u8>, precedence: Precedence) {
        self.late_until = self.late_until.max(until);
        if precedence != Precedence::Scan {
            self.late_for_scans_until = self.late_until;
        }
        self.late_count = self.late_count.saturating_add(1);
        self.late_senders |= sender.map_or(u64::MAX, |sender| 1 << (sender % 64));
    }

    /// Until when a request has to wait for late replies.
    pub fn holds_until(&self, precedence: Precedence) -> Option<Instant> {
        match precedence {
            Precedence::Ordinary => Some(self.late_until),
            Precedence::Scan => Some(self.late_for_scans_until),
            Precedence::Immediate => None,
        }
    }

    /// However late: a device server may keep a reply for the next connection.
    pub fn is_owed_anything(&self) -> bool {
        self.unread + self.late_count > 0
    }

    pub fn is_owed_by(&self, sender: Option<u8>, now: Instant) -> bool {
        now < self.late_until && sender.is_none_or(|sender| self.late_senders >> (sender % 64) & 1 == 1)
    }

    /// A reply that has not come by now is a stray if it ever does.
    pub fn write_off(&mut self, now: Instant) {
        if now >= self.late_until {
            (self.late_count, self.late_senders) = (0, 0);
        }
    }

    /// Takes a reply off the count that it is in, before it is expected as a late one.
    pub fn recount_as_late(&mut self, was_late: bool) {
        let count = if was_late { &mut self.late_count } else { &mut self.unread };
        *count = count.saturating_sub(1);
    }

    /// The program has read the reply that it had been late for.
    pub fn settle(&mut self, port: &Identity, now: Instant) {
        if self.late_count == 1 {
            (self.late_until, self.late_for_scans_until) = (now, now);
            notes::remove(port, Subject::LateReply);
        }
        self.late_count = self.late_count.saturating_sub(1);
    }

    /// Sets replies against those that are owed, and says whether that explains them all.
    pub fn explain(&mut self, mut replies: usize) -> bool {
        for owed in [&mut self.unread, &mut self.late_count] {
            let paid = replies.min(*owed);
            (*owed, replies) = (*owed - paid, replies - paid);
        }
        replies == 0
    }

    pub fn distrust(&self, now: Instant) -> Distrust {
        if now < self.distrust_until { self.distrust } else { Distrust::None }
    }

    #[cold]
    pub fn suspect(&mut self, level: Distrust, port: &Identity, now: Instant) {
        self.distrust = self.distrust(now).max(level);
        self.first_stray_at.take_if(|_| now > self.distrust_until + LASTING_DISTRUST);
        let is_lasting = now > *self.first_stray_at.get_or_insert(now) + ONE_INCIDENT;
        let until = now + if is_lasting { LASTING_DISTRUST } else { FIRST_DISTRUST };
        // Moved on in steps, so that a busy line does not write a note with every call.
        if until > self.distrust_until + FIRST_DISTRUST / 2 {
            self.distrust_until = until;
            notes::write(port, Subject::Distrust, until - now);
        }
    }
}

/// A reply that did not come in its call.
#[derive(Clone, Copy)]
pub(crate) struct LateReply {
    pub timeout: Duration,
    /// How long after its request the call would have waited: the timeout, and any time on top.
    pub allowance: Duration,
    pub sender: Option<u8>,
    pub precedence: Precedence,
}

impl LateReply {
    pub fn after(timeout: Duration) -> Self {
        Self { timeout, allowance: timeout, sender: None, precedence: Precedence::Ordinary }
    }
}
