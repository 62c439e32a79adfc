//! The time by which a line runs. A test that has a stand-in for the port controls it.

use std::time::Instant;

#[cfg(test)]
thread_local! {
    static STOPPED_AT: std::cell::Cell<Option<Instant>> = const { std::cell::Cell::new(None) };
}

#[inline]
pub(crate) fn now() -> Instant {
    #[cfg(test)]
    if let Some(now) = STOPPED_AT.get() {
        return now;
    }
    Instant::now()
}

pub(crate) fn sleep_until(until: Instant) {
    #[cfg(test)]
    if let Some(now) = STOPPED_AT.get() {
        return STOPPED_AT.set(Some(now.max(until)));
    }
    crate::link::sleep_until(until);
}

/// From now on this thread's time passes only by sleeping, and then at once.
#[cfg(test)]
pub(super) fn stop() {
    STOPPED_AT.set(Some(now()));
}
