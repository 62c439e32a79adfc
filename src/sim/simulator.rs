//! A model with its clock and faults, shared by the threads that serve it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::faults::Dice;
use super::{Faults, Model};

pub(super) struct Shared<M> {
    pub model: M,
    /// How long the device takes over every request.
    pub latency: Duration,
    pub dice: Dice,
}

/// A cheap handle: clones share one device.
pub struct Simulator<M> {
    shared: Arc<Mutex<Shared<M>>>,
    started: Instant,
}

impl<M> Clone for Simulator<M> {
    fn clone(&self) -> Self {
        Self { shared: Arc::clone(&self.shared), started: self.started }
    }
}

impl<M: Model> Simulator<M> {
    /// The same `seed` and requests give the same faults.
    pub fn new(model: M, faults: Faults, latency: Duration, seed: u64) -> Self {
        let shared = Shared { model, latency, dice: Dice::new(faults, seed) };
        Self { shared: Arc::new(Mutex::new(shared)), started: Instant::now() }
    }

    /// Brings the model up to the present, and lends it to `action` with the time.
    pub fn with_model<T>(&self, action: impl FnOnce(&mut M, Duration) -> T) -> T {
        self.with_shared(|shared, now| action(&mut shared.model, now))
    }

    /// How often each fault has been injected, as `name=count` words. Those that never were are left out.
    pub fn injected(&self) -> String {
        self.shared.lock().dice.to_string()
    }

    pub(super) fn with_shared<T>(&self, action: impl FnOnce(&mut Shared<M>, Duration) -> T) -> T {
        let mut shared = self.shared.lock();
        let now = self.started.elapsed();
        shared.model.advance(now);
        action(&mut shared, now)
    }
}
