//! Waiting until a request may be sent: for a connection, for late replies and for silence.

use std::io;
use std::time::Duration;

use super::history::ADAPTER_LATENCY;
use super::opening::ConnectBudget;
use super::question::{Precedence, Question};
use super::state::{Line, LineOptions, MAX_INBOX};
use super::strays;
use crate::link::serial::PortSetup;
use crate::link::{Instant, Wait};

/// How long a request waits for a line that does not fall silent.
const PATIENCE_WITH_NOISE: Duration = Duration::from_millis(100);
/// An unread reply is watched for this long. After that its module may be dead, and must not hold up a host-OK.
const USUAL_REPLY_TIME: Duration = Duration::from_millis(50);
/// Bounds a drain, so that a flood cannot hold a call for ever.
const MAX_DRAINS: usize = 8;

pub(crate) enum Clearing {
    Clear,
    Pending(Wait),
    /// A late reply may come until then. The line need not be watched meanwhile.
    Held(Instant),
}

/// One call's wait for the line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clearance {
    budget: ConnectBudget,
    /// When the port was first found open for the present request.
    started: Option<Instant>,
    has_healed: bool,
    is_first_look: bool,
}

impl Clearance {
    pub fn new(options: &LineOptions) -> Self {
        let budget = ConnectBudget::new(options.connect_time);
        Self { budget, started: None, has_healed: false, is_first_look: true }
    }

    /// Does what can be done now. What arrives meanwhile stays in the inbox.
    pub fn poll(
        &mut self,
        line: &mut Line,
        options: &LineOptions,
        precedence: Precedence,
        is_rtu: bool,
    ) -> io::Result<Clearing> {
        // The clock is read first, so that nothing which came before that time is left in the port.
        let now = Instant::now();
        let mut silence = options.gap.max(if is_rtu { options.format.frame_gap() } else { Duration::ZERO });
        // Input ends this wait, so steady polling need not read the port before it as well as after.
        if std::mem::take(&mut self.is_first_look)
            && let Some(quiet_at) = line.last_active.map(|at| at + silence).filter(|&at| now < at)
        {
            return Ok(Clearing::Pending(line.ready(quiet_at)));
        }
        if let Some(wait) = self.poll_port(line, options)? {
            return Ok(Clearing::Pending(wait));
        }
        let started = *self.started.get_or_insert(now);
        let mut earliest = started;
        if let Some(until) = line.history.holds_until(precedence) {
            if now < until {
                return Ok(Clearing::Held(until));
            }
            earliest = earliest.max(until).max(line.greeting_until);
            if line.history.unread > strays::count_lines(&line.inbox, line.recently_sent()) {
                let until = line.sent_by() + 2 * options.timeout;
                if (line.sent_by() + USUAL_REPLY_TIME..until).contains(&now) {
                    return Ok(Clearing::Held(until.min(now + USUAL_REPLY_TIME / 5)));
                }
                earliest = earliest.max(until.min(line.sent_by() + USUAL_REPLY_TIME));
                if now < earliest {
                    return Ok(Clearing::Pending(line.ready(earliest)));
                }
            }
        }

        let is_reply_late = line.history.late_until > started && !line.inbox.is_empty();
        if is_reply_late || strays::ends_inside_a_frame(&line.inbox) {
            // The rest of a frame may be held up in the adapter.
            silence = silence.max(ADAPTER_LATENCY + options.format.wire_time(2));
        }
        // Another program may have had the port until it was opened.
        let quiet_at = line.last_active.map_or(now, |at| at + silence).max(line.opened_at + options.gap);
        let latest = earliest.max(line.sent_by()) + silence + PATIENCE_WITH_NOISE;
        let clear_at = quiet_at.clamp(earliest, latest);
        if clear_at > now && clear_at > Instant::now() {
            return Ok(Clearing::Pending(line.ready(clear_at)));
        }
        self.started = None;
        Ok(Clearing::Clear)
    }

    /// An adapter that was replugged, or a server that hung up, since the last call costs no call.
    fn poll_port(&mut self, line: &mut Line, options: &LineOptions) -> io::Result<Option<Wait>> {
        loop {
            let mut opening = line.poll_open(&mut self.budget)?;
            let mut used = Ok(());
            if opening.is_none() && line.setup().format != options.format {
                used = line.configure(PortSetup { format: options.format, ..line.setup() });
                if used.is_ok() {
                    opening = line.poll_open(&mut self.budget)?;
                }
            }
            if opening.is_some() {
                return Ok(opening);
            }
            match used.and_then(|()| fill_all(line)) {
                Err(_) if !self.has_healed => self.has_healed = true,
                outcome => return outcome.map(|()| None),
            }
        }
    }
}

fn fill_all(line: &mut Line) -> io::Result<()> {
    while line.fill()? > 0 {}
    Ok(())
}

impl Line {
    /// Drops all that has arrived, so that nothing from before a request can pass for its reply.
    #[inline(always)]
    pub fn make_way(&mut self, question: Option<&dyn Question>, precedence: Precedence) -> io::Result<()> {
        for _ in 0..MAX_DRAINS {
            let was_full = self.inbox.len() >= MAX_INBOX;
            self.skip_strays(self.inbox.len(), question);
            if !was_full {
                if precedence != Precedence::Immediate {
                    self.history.unread = 0;
                    self.history.write_off(Instant::now());
                }
                return Ok(());
            }
            fill_all(self)?;
        }
        Err(io::Error::other("the line is flooded with input"))
    }
}
