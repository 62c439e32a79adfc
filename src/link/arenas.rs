//! Working memory for sweeps, kept between calls so that steady polling does not allocate.

use bumpalo::Bump;
use parking_lot::Mutex;

use super::{Lease, Registry};

static POOL: Registry<(), Mutex<Vec<Bump>>> = Registry::new();

/// The memory is kept as long as one of these lives, so each device that can be swept holds one.
pub(crate) struct Arenas(Lease<(), Mutex<Vec<Bump>>>);

impl Arenas {
    pub fn shared() -> Self {
        Self(POOL.share((), Mutex::default))
    }

    /// Lends an empty arena. It runs no destructors: put only `bumpalo`'s own vectors in it.
    pub fn lend<T>(user: impl FnOnce(&Bump) -> T) -> T {
        let Self(pool) = Self::shared();
        let mut arena = pool.lock().pop().unwrap_or_default();
        let result = user(&arena);
        arena.reset();
        pool.lock().push(arena);
        result
    }
}
