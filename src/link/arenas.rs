//! Working memory for sweeps, kept between calls so that steady polling does not allocate.
//!
//! Nothing here waits for a lock. Every call by name comes through, and on a busy machine they would all
//! queue behind one thread that has lost its processor.

use std::sync::atomic::{AtomicUsize, Ordering};

use bumpalo::Bump;
use parking_lot::Mutex;

/// A call takes up to three. When all are in use, it allocates one of its own.
static POOL: [Mutex<Option<Bump>>; 256] = [const { Mutex::new(None) }; 256];
static HOLDERS: AtomicUsize = AtomicUsize::new(0);

/// The memory is kept as long as one of these lives, so each device that can be swept holds one.
pub(crate) struct Arenas(());

impl Arenas {
    pub fn shared() -> Self {
        HOLDERS.fetch_add(1, Ordering::Relaxed);
        Self(())
    }

    /// Lends an empty arena. It runs no destructors: put only `bumpalo`'s own vectors in it.
    pub fn lend<T>(user: impl FnOnce(&Bump) -> T) -> T {
        let _holder = Self::shared();
        let (mut slot, mut own) = (POOL.iter().find_map(Mutex::try_lock), None);
        let arena = slot.as_deref_mut().unwrap_or(&mut own).get_or_insert_default();
        let result = user(arena);
        arena.reset();
        result
    }
}

impl Drop for Arenas {
    fn drop(&mut self) {
        if HOLDERS.fetch_sub(1, Ordering::AcqRel) == 1 {
            POOL.iter().filter_map(Mutex::try_lock).for_each(|mut slot| *slot = None);
        }
    }
}
