//! Opening a line's port, setting it up and closing it.

use std::io;
use std::time::Duration;

use super::history::History;
use super::notes::{self, Subject};
use super::state::Line;
use crate::link::serial::{Identity, InputPin, Medium, Opening, PortKind, PortSetup};
use crate::link::{Instant, Wait, sleep_until};

/// How long a new connection is listened to before its first request, for a banner or a reply that the
/// server has kept. A slow network adds twice the time that connecting took, up to a limit.
const GREETING_TIME: Duration = Duration::from_millis(50);
const MAX_GREETING_TRAVEL: Duration = Duration::from_millis(500);
/// How long a connection that was closed in good order vouches for the next.
const GOOD_ORDER_HOLDS: Duration = Duration::from_secs(10);
const IN_USE_AT_MOST: Duration = Duration::from_secs(366 * 24 * 3600);

/// The time that one call has for connecting.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ConnectBudget {
    left: Duration,
    /// When the opening under way began, and when it must have ended.
    running: Option<(Instant, Instant)>,
}

impl ConnectBudget {
    pub fn new(time: Duration) -> Self {
        Self { left: time, running: None }
    }
}

impl Line {
    /// Opens the port if it is closed, or says what to wait for.
    #[inline(always)]
    pub(super) fn poll_open(&mut self, budget: &mut ConnectBudget) -> io::Result<Option<Wait>> {
        let now = Instant::now();
        let (began, mut deadline) = budget.running.take().unwrap_or((now, now + budget.left));
        let opening = self.medium.poll_open(&self.setup, &mut deadline);
        let left = deadline - now;
        match opening {
            Ok(Opening::Pending) if left.is_zero() => {
                budget.left = left;
                return Err(io::Error::new(io::ErrorKind::TimedOut, self.medium.abandon_opening()));
            }
            Ok(Opening::Pending) => {
                budget.running = Some((began, deadline));
                return Ok(Some(self.medium.ready(deadline)));
            }
            Ok(Opening::Fresh) => self.start_afresh(budget.left.saturating_sub(left)),
            _ => {}
        }
        budget.left = budget.left.min(left);
        opening.map(|_| None)
    }

    #[cold]
    fn start_afresh(&mut self, connect_time: Duration) {
        self.opened_at = Instant::now();
        self.echo.start_afresh();
        self.unheard_echo.forget();
        self.history.read_notes(self.medium.identity(), self.opened_at);
        if self.kind == PortKind::Local {
            // A process that was killed in a call has left no note of the reply that it was waiting for.
            self.is_unproven =
                !self.is_noted && notes::read(self.medium.identity(), Subject::InUse).is_some();
            notes::write(self.medium.identity(), Subject::InUse, IN_USE_AT_MOST);
            self.is_noted = true;
        } else {
            self.greeting_until =
                self.opened_at + GREETING_TIME + (connect_time * 2).min(MAX_GREETING_TRAVEL);
            self.is_unproven = self.opened_at >= self.history.in_order_until;
            self.history.in_order_until = self.opened_at;
        }
    }

    /// Opens the port if it is closed.
    pub fn open(&mut self, connect_time: Duration) -> io::Result<()> {
        let mut budget = ConnectBudget::new(connect_time);
        while let Some(wait) = self.poll_open(&mut budget)? {
            wait.block();
        }
        Ok(())
    }

    /// Closes the port, and returns what its next user must know.
    pub(super) fn close(&mut self) -> History {
        let now = Instant::now();
        if self.is_noted {
            notes::remove(self.medium.identity(), Subject::InUse);
        }
        self.medium.close();
        self.skip_strays(self.inbox.len(), None);
        self.history.note_unread(self.medium.identity(), now);
        if self.kind != PortKind::Local && !self.is_unproven && !self.history.is_owed_anything() {
            self.history.in_order_until = now + GOOD_ORDER_HOLDS;
        }
        self.history
    }

    pub(super) fn identity(&self) -> &Identity {
        self.medium.identity()
    }

    pub fn setup(&self) -> PortSetup {
        self.setup
    }

    /// Changes an open port once all that was sent has left. A server confirms it in [`Self::poll_open`].
    pub(super) fn configure(&mut self, setup: PortSetup) -> io::Result<()> {
        sleep_until(self.history.sent_by);
        self.medium.configure(&setup).map(|()| self.setup = setup)
    }

    /// Changes speed, format, pins or flow control. If that is refused, the old ones stay.
    pub fn set_up(&mut self, setup: PortSetup, connect_time: Duration) -> io::Result<()> {
        setup.format.check()?;
        let old = self.setup;
        if setup == old {
            return Ok(());
        } else if self.kind == PortKind::Local {
            self.open(connect_time)?;
        }
        self.configure(setup)?;
        if self.kind == PortKind::Rfc2217 {
            self.open(connect_time).inspect_err(|_| self.setup = old)?;
        }
        Ok(())
    }

    /// A `tcp://` port has no pins and no queue, so it need not be reached to say so.
    fn port(&mut self, connect_time: Duration) -> io::Result<&mut dyn Medium> {
        if self.kind != PortKind::RawTcp {
            self.open(connect_time)?;
        }
        Ok(&mut *self.medium)
    }

    pub fn pin(&mut self, pin: InputPin, connect_time: Duration) -> io::Result<bool> {
        self.port(connect_time)?.pin(pin)
    }

    pub fn set_break(&mut self, on: bool, connect_time: Duration) -> io::Result<()> {
        self.port(connect_time)?.set_break(on)
    }

    pub fn queued_output(&mut self, connect_time: Duration) -> io::Result<usize> {
        self.port(connect_time)?.queued_output()
    }
}
