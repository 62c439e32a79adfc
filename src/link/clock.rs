//! The time by which a line runs. A test that has a stand-in for the port controls it.

use std::time::Instant;

use super::Wait;

#[cfg(test)]
thread_local! {
    pub(super) static STOPPED_AT: std::cell::Cell<Option<Instant>> = const { std::cell::Cell::new(None) };
}

#[inline]
pub(crate) fn now() -> Instant {
    #[cfg(test)]
    if let Some(now) = STOPPED_AT.get() {
        return now;
    }
    Instant::now()
}

/// Signals neither shorten nor stretch it.
pub(crate) fn sleep_until(deadline: Instant) {
    while now() < deadline {
        Wait::timer(deadline).block();
    }
}

/// From now on this thread's time passes only by waiting, and then at once.
#[cfg(test)]
pub(super) fn stop() {
    STOPPED_AT.set(Some(now()));
}
