//! Drives request-and-reply state machines, one at a time or many at once.

use std::time::Duration;

use bumpalo::collections::Vec;
use parking_lot::{Mutex, MutexGuard};

use super::arenas::Arenas;
use super::wait::Wait;
use super::{Instant, os};

/// How long to spin before blocking. Being woken costs about as much as a fast device takes to answer.
const SPIN: Duration = Duration::from_micros(60);
/// A device counts as fast if its last exchange, wake-up included, took less than this.
const FAST: Duration = Duration::from_micros(150);
/// Bounds the sockets that a sweep borrows, well inside the usual limit of 1,024 descriptors.
const MAX_IN_FLIGHT: usize = 256;
/// How often a sweep tries again for a device that another thread is using.
const BUSY_RETRY: Duration = Duration::from_millis(1);

pub(crate) enum Step<T> {
    Done(T),
    Pending(Wait),
}

impl<T> Step<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Step<U> {
        match self {
            Self::Done(output) => Step::Done(convert(output)),
            Self::Pending(wait) => Step::Pending(wait),
        }
    }
}

/// One request and its reply, as a state machine that never blocks.
pub(crate) trait Exchange {
    type Output;

    /// Does what can be done now. It may be called early, and must end by itself at its deadline.
    fn step(&mut self) -> Step<Self::Output>;

    /// Blocks until the next step is due, or has that step block. An exchange that may run in a sweep must
    /// not depend on it, since [`run_all`] waits by itself.
    fn block(&mut self, wait: Wait) {
        wait.block();
    }

    /// Runs it to its end without ever spinning.
    fn finish(&mut self) -> Self::Output
    where
        Self: Sized,
    {
        Pace::default().run(self)
    }

    /// The same exchange, with its output converted.
    fn map<U, F: FnMut(Self::Output) -> U>(self, convert: F) -> Converted<Self, F>
    where
        Self: Sized,
    {
        Converted { exchange: self, convert }
    }
}

pub(crate) struct Converted<E, F> {
    exchange: E,
    convert: F,
}

impl<E: Exchange, U, F: FnMut(E::Output) -> U> Exchange for Converted<E, F> {
    type Output = U;

    fn step(&mut self) -> Step<U> {
        self.exchange.step().map(&mut self.convert)
    }

    fn block(&mut self, wait: Wait) {
        self.exchange.block(wait);
    }
}

/// Remembers whether a device answers fast enough to be worth a short spin.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pace {
    fast: bool,
    /// Exchanges to run without a spin. One that fails may have kept a local peer off this core.
    rest: u8,
    /// The rest after the next spin that fails. It doubles each time, and a success halves it.
    next_rest: u8,
}

impl Pace {
    /// Runs one exchange to its end.
    #[inline(always)]
    pub fn run<E: Exchange>(&mut self, exchange: &mut E) -> E::Output {
        let began_spinning = self.fast && self.rest == 0;
        let mut spinning = began_spinning;
        // Timed from the first wait: reading the clock before the request has left would delay it.
        let mut started = None;
        loop {
            match exchange.step() {
                Step::Done(output) => {
                    let was_fast =
                        spinning || started.is_none_or(|started: Instant| started.elapsed() < FAST);
                    self.learn(was_fast, began_spinning.then_some(spinning));
                    return output;
                }
                Step::Pending(wait) => {
                    let now = Instant::now();
                    spinning &= now - *started.get_or_insert(now) < SPIN;
                    if !spinning {
                        exchange.block(wait);
                    }
                }
            }
        }
    }

    fn learn(&mut self, was_fast: bool, spin_succeeded: Option<bool>) {
        self.fast = was_fast;
        (self.rest, self.next_rest) = match spin_succeeded {
            Some(true) => (0, self.next_rest / 2),
            Some(false) => (self.next_rest, self.next_rest.saturating_mul(2) | 1),
            None => (self.rest.saturating_sub(1), self.next_rest),
        };
    }
}

/// Whether a sweep may wait for a device's lock. It may not while it holds others, or two sweeps over
/// the same devices, or one that lists a device twice, would deadlock.
#[derive(Clone, Copy)]
pub(crate) enum Turn {
    Wait,
    IfFree,
}

impl Turn {
    pub fn take<T>(self, lock: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
        match self {
            Self::Wait => Some(lock.lock()),
            Self::IfFree => lock.try_lock(),
        }
    }
}

/// The outcome of trying to start one exchange of a sweep.
pub(crate) enum Begin<E: Exchange> {
    Started(E),
    /// The device is in use; try again later.
    Busy,
    /// There is a result without any traffic, such as an error for a bad argument.
    Done(E::Output),
}

/// Runs one exchange of the kind that [`run_all`] takes.
pub(crate) fn run_alone<E: Exchange>(pace: &mut Pace, mut begin: impl FnMut(Turn) -> Begin<E>) -> E::Output {
    loop {
        match begin(Turn::Wait) {
            Begin::Started(mut exchange) => return pace.run(&mut exchange),
            Begin::Done(output) => return output,
            Begin::Busy => {}
        }
    }
}

/// Runs exchanges `0..count` at once on this thread, so that they cost about one round trip together.
///
/// They start in order. `finish` gets each result as soon as it is known.
pub(crate) fn run_all<E: Exchange>(
    count: usize,
    mut begin: impl FnMut(usize, Turn) -> Begin<E>,
    mut finish: impl FnMut(usize, E::Output),
) {
    Arenas::lend(|arena| {
        let window = count.min(MAX_IN_FLIGHT);
        let mut fresh = 0..count;
        let (mut busy, mut retries) = (Vec::new_in(arena), Vec::new_in(arena));
        // Exchanges can be large, so they stay in their slots while the list of running ones is compacted.
        let mut slots = Vec::from_iter_in(std::iter::repeat_with(|| None).take(window), arena);
        let mut free = Vec::from_iter_in((0..window).rev(), arena);
        let mut running: Vec<(usize, usize, Wait)> = Vec::with_capacity_in(window, arena);
        let mut entries = Vec::with_capacity_in(window, arena);
        loop {
            std::mem::swap(&mut busy, &mut retries);
            let mut retries = retries.drain(..);
            while let Some(&slot) = free.last() {
                let Some(index) = retries.next().or_else(|| fresh.next()) else { break };
                // Waiting is left until nothing else can be done, so a busy device holds up no other.
                let is_last_resort = running.is_empty() && fresh.is_empty() && retries.len() == 0;
                match begin(index, if is_last_resort { Turn::Wait } else { Turn::IfFree }) {
                    Begin::Started(exchange) => match slots[slot].insert(exchange).step() {
                        Step::Done(output) => {
                            slots[slot] = None;
                            finish(index, output);
                        }
                        Step::Pending(wait) => {
                            free.pop();
                            running.push((index, slot, wait));
                        }
                    },
                    Begin::Busy => busy.push(index),
                    Begin::Done(output) => finish(index, output),
                }
            }
            busy.extend(retries);

            let retry = (!busy.is_empty()).then(|| Instant::now() + BUSY_RETRY);
            let Some(until) = running.iter().map(|(_, _, wait)| wait.until).chain(retry).min() else {
                return;
            };
            entries.clear();
            entries.extend(running.iter().filter_map(|(_, _, wait)| wait.entry));
            os::poll(&mut entries, until - Instant::now());

            let now = Instant::now();
            let mut polled = entries.iter();
            running.retain_mut(|(index, slot, wait)| {
                let ready = wait.entry.is_some() && polled.next().is_some_and(|entry| entry.is_ready());
                let Some(exchange) = slots[*slot].as_mut().filter(|_| ready || now >= wait.until) else {
                    return true;
                };
                match exchange.step() {
                    Step::Done(output) => {
                        slots[*slot] = None;
                        free.push(*slot);
                        finish(*index, output);
                        return false;
                    }
                    Step::Pending(next) => *wait = next,
                }
                true
            });
        }
    });
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::vec::Vec;

    use super::*;

    /// Holds a device's lock for two steps.
    struct Hold<'a> {
        _turn: MutexGuard<'a, ()>,
        waited: bool,
    }

    impl Exchange for Hold<'_> {
        type Output = ();

        fn step(&mut self) -> Step<()> {
            if std::mem::replace(&mut self.waited, true) {
                Step::Done(())
            } else {
                Step::Pending(Wait::timer(Instant::now()))
            }
        }
    }

    fn sweep(devices: &[&Mutex<()>]) -> Vec<String> {
        let events = RefCell::new(Vec::new());
        let begin = |index: usize, turn: Turn| match turn.take(devices[index]) {
            Some(guard) => {
                events.borrow_mut().push(format!("start {index}"));
                Begin::Started(Hold { _turn: guard, waited: false })
            }
            None => Begin::Busy,
        };
        run_all(devices.len(), begin, |index, ()| events.borrow_mut().push(format!("end {index}")));
        events.into_inner()
    }

    #[test]
    fn spins_that_keep_failing_become_rare_and_resume_once_one_succeeds() {
        let mut pace = Pace { fast: true, ..Pace::default() };
        let mut count_spins = |succeeds: bool| {
            let spin = |_: &u32| {
                let spins = pace.rest == 0;
                pace.learn(true, spins.then_some(succeeds));
                spins
            };
            (0..1000).filter(spin).count()
        };
        assert!(count_spins(false) < 15);
        assert!(count_spins(true) > 740);
    }

    #[test]
    fn all_start_before_any_ends_and_a_repeated_device_takes_turns() {
        let (first, second) = (Mutex::new(()), Mutex::new(()));
        assert_eq!(
            sweep(&[&first, &first, &second]),
            ["start 0", "start 2", "end 0", "end 2", "start 1", "end 1"]
        );
    }

    #[test]
    fn a_sweep_longer_than_the_window_finishes_every_exchange() {
        let devices: Vec<Mutex<()>> = (0..MAX_IN_FLIGHT * 2 + 1).map(|_| Mutex::new(())).collect();
        assert_eq!(sweep(&devices.iter().collect::<Vec<_>>()).len(), devices.len() * 2);
    }

    #[test]
    fn sweeps_in_opposite_orders_do_not_deadlock() {
        let (first, second) = (Mutex::new(()), Mutex::new(()));
        std::thread::scope(|scope| {
            for order in [[&first, &second], [&second, &first]] {
                scope.spawn(move || (0..100).for_each(|_| assert_eq!(sweep(&order).len(), 4)));
            }
        });
    }
}
