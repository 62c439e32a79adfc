//! The monotonic clock. A test that has a stand-in for a port controls it.

use std::ops::{Add, AddAssign, Sub};
use std::time::Duration;

use super::{Wait, os};

#[cfg(test)]
thread_local! {
    pub(super) static STOPPED_AT: std::cell::Cell<Option<Instant>> = const { std::cell::Cell::new(None) };
}

/// A moment in nanoseconds, whose arithmetic saturates. Not std's, where each sum is a call into another page
/// of code, and all are cold when a device answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Instant(u64);

#[inline]
fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}

impl Instant {
    #[inline]
    pub fn now() -> Self {
        #[cfg(test)]
        if let Some(now) = STOPPED_AT.get() {
            return now;
        }
        Self(os::monotonic_nanoseconds())
    }

    pub fn elapsed(self) -> Duration {
        Self::now() - self
    }
}

impl Add<Duration> for Instant {
    type Output = Self;

    #[inline]
    fn add(self, time: Duration) -> Self {
        Self(self.0.saturating_add(nanoseconds(time)))
    }
}

impl AddAssign<Duration> for Instant {
    fn add_assign(&mut self, time: Duration) {
        *self = *self + time;
    }
}

impl Sub<Duration> for Instant {
    type Output = Self;

    fn sub(self, time: Duration) -> Self {
        Self(self.0.saturating_sub(nanoseconds(time)))
    }
}

impl Sub for Instant {
    type Output = Duration;

    #[inline]
    fn sub(self, earlier: Self) -> Duration {
        Duration::from_nanos(self.0.saturating_sub(earlier.0))
    }
}

/// Signals neither shorten nor stretch it.
pub(crate) fn sleep_until(deadline: Instant) {
    while Instant::now() < deadline {
        Wait::timer(deadline).block();
    }
}

/// From now on this thread's time passes only by waiting, and then at once.
#[cfg(test)]
pub(super) fn stop() {
    STOPPED_AT.set(Some(Instant::now()));
}
