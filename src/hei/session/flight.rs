//! A request on its way: straight to the module, or through an ERM in many exchanges. Neither blocks.

use std::time::Duration;

use super::module_turn::Ticket;
use super::progress::Progress;
use super::{Plan, Session};
use crate::hei::Fault;
use crate::hei::frame::{self, HEADER};
use crate::hei::mailbox::{Next, Relay};
use crate::link::{Instant, Wait};

/// How often a sweep looks whether its turn at an ERM has come.
const TURN_POLL: Duration = Duration::from_millis(1);

pub(super) enum Flight {
    Direct(Progress),
    Relayed(Relayed),
}

pub(super) struct Relayed {
    relay: Relay,
    /// Unless the session has the module's turn already.
    ticket: Option<Ticket>,
    not_before: Option<Instant>,
    /// The exchange with the ERM's base that is under way.
    progress: Option<Progress>,
}

impl Flight {
    pub fn new(session: &mut Session<'_>, payload: &[u8], plan: Plan) -> Self {
        session.secret |= plan.secret;
        let Some(proxy) = session.options.proxy else { return Self::Direct(Progress::new(plan)) };
        let ticket = session.draw_ticket();
        Self::Relayed(Relayed { relay: Relay::new(proxy, payload), ticket, not_before: None, progress: None })
    }

    /// Does what can be done without blocking. `None` means that the reply is in the session.
    #[inline(always)]
    pub fn advance(&mut self, session: &mut Session<'_>, payload: &[u8]) -> Result<Option<Wait>, Fault> {
        let relayed = match self {
            Self::Direct(progress) => return session.advance(payload, progress),
            Self::Relayed(relayed) => relayed,
        };
        let outcome = relayed.advance(session, payload);
        if !matches!(outcome, Ok(Some(_))) {
            session.hand_back(relayed.ticket.take());
            session.retries_used = 0;
        }
        outcome
    }

    /// For a call that has the thread to itself, and so need not look again and again.
    pub fn wait_for_turn(&self) {
        if let Self::Relayed(Relayed { ticket: Some(ticket), .. }) = self {
            ticket.wait();
        }
    }
}

impl Relayed {
    #[inline(never)]
    fn advance(&mut self, session: &mut Session<'_>, payload: &[u8]) -> Result<Option<Wait>, Fault> {
        if self.ticket.as_ref().is_some_and(|ticket| !ticket.is_up()) {
            return Ok(Some(Wait::timer(Instant::now() + TURN_POLL)));
        }
        loop {
            if let Some(time) = self.not_before.filter(|&time| Instant::now() < time) {
                return Ok(Some(Wait::timer(time)));
            }
            let request = self.relay.request(payload);
            let own_payload = session.payload_of(&request)?;
            let progress =
                self.progress.get_or_insert_with(|| Progress::new(self.relay.operation.plan(own_payload)));
            let outcome = match session.advance(own_payload, progress) {
                Ok(Some(wait)) => return Ok(Some(wait)),
                outcome => outcome,
            };
            self.progress = None;
            let state = &mut *session.state;
            let answer = outcome.map(|_| &state.received[HEADER..session.reply_length]);
            match self.relay.operation.answered(answer, session.options.timeout)? {
                Next::Ask(not_before) => self.not_before = not_before,
                Next::Done(data) if self.relay.proceed(payload, data, &mut state.relayed)? => break,
                Next::Done(_) => {}
            }
        }
        // As if the slave had answered by itself.
        let state = &mut *session.state;
        let header =
            frame::header(session.tally.sequence.unwrap_or(0), &state.relayed, session.options.use_crc);
        session.reply_length = HEADER + state.relayed.len();
        state.received[..HEADER].copy_from_slice(&header);
        state.received[HEADER..session.reply_length].copy_from_slice(&state.relayed);
        Ok(None)
    }
}
