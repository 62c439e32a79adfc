//! A transfer as an exchange that can run beside others.

use std::borrow::BorrowMut;

use super::error::{Failure, LineError};
use super::question::{Question, show};
use super::shared::LineGuard;
use super::state::LineOptions;
use super::transfer::{Answer, Transfer};
use crate::link::{Exchange, Step};

/// A [`Transfer`] that hands the question and its whole reply to `read`. A request that nothing answers
/// gives an empty reply once it has left.
pub(crate) struct Asking<G, Q, T> {
    transfer: Transfer<G, Q>,
    read: fn(&Q, &[u8]) -> T,
}

impl<'a, G: BorrowMut<LineGuard<'a>>, Q: Question, T> Asking<G, Q, T> {
    #[inline(always)]
    pub fn new(guard: G, question: Q, options: LineOptions, read: fn(&Q, &[u8]) -> T) -> Self {
        Self { transfer: Transfer::new(guard, question, options), read }
    }

    fn take(&mut self, Answer { reply, .. }: Answer) -> Result<T, LineError> {
        let Transfer { guard, question, nature, .. } = &mut self.transfer;
        if reply.is_empty() {
            return Ok((self.read)(question, &[]));
        }
        let line = guard.borrow_mut().line();
        // A CRC that holds knows better than a port, which can only say roughly where.
        let outcome = match line.inbox.damage_in(reply.clone()).next().filter(|_| !nature.is_rtu) {
            Some(damage) => {
                let request = show(question.request(), false);
                Err(LineError::new(
                    Failure::Doubt,
                    format_args!("damaged reply to {request}: it had {damage}"),
                ))
            }
            None => Ok((self.read)(question, &line.inbox[reply.clone()])),
        };
        line.discard("skipped", reply.start);
        line.discard("received", reply.len());
        outcome
    }
}

impl<'a, G: BorrowMut<LineGuard<'a>>, Q: Question, T> Exchange for Asking<G, Q, T> {
    type Output = Result<T, LineError>;

    fn step(&mut self) -> Step<Self::Output> {
        self.transfer.advance().map(|outcome| self.take(outcome?))
    }
}
