//! Blocking in the kernel until a source is ready or a monotonic deadline passes.

use super::os::{self, AsSource, PollEntry};
use crate::link::Instant;

/// What an exchange is waiting for. The source must stay open while this is in use.
#[derive(Clone, Copy)]
pub(crate) struct Wait {
    pub(super) entry: Option<PollEntry>,
    pub until: Instant,
}

impl Wait {
    pub fn readable(source: &impl AsSource, until: Instant) -> Self {
        Self { entry: Some(PollEntry::new(source.source(), false)), until }
    }

    pub fn writable(source: &impl AsSource, until: Instant) -> Self {
        Self { entry: Some(PollEntry::new(source.source(), true)), until }
    }

    pub fn timer(until: Instant) -> Self {
        Self { entry: None, until }
    }

    pub fn is_timer(&self) -> bool {
        self.entry.is_none()
    }

    /// Blocks, and says whether the source is ready. A signal ends it early, so call it in a loop.
    pub fn block(mut self) -> bool {
        #[cfg(test)]
        if let Some(now) = super::clock::STOPPED_AT.get() {
            super::clock::STOPPED_AT.set(Some(now.max(self.until)));
            return false;
        }
        os::poll(self.entry.as_mut_slice(), self.until - Instant::now());
        self.entry.is_some_and(|entry| entry.is_ready())
    }
}
