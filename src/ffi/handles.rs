//! Integer handles. They are looked up and never dereferenced, so a junk or stale one is only an error.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use parking_lot::RwLock;

use super::unload::{self, Table};

/// Shared by all tables, so a handle of one kind is never valid as another, and a closed one stays
/// invalid until two thousand million more have been made.
static NEXT: AtomicU32 = AtomicU32::new(0x1000);

pub(super) struct Handles<T> {
    /// What an error calls a `T`.
    kind: &'static str,
    open: RwLock<BTreeMap<i32, Arc<T>>>,
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("{handle} is not the handle of an open {kind}")]
pub(super) struct BadHandle {
    handle: i32,
    kind: &'static str,
}

impl<T: Send + Sync> Table for Handles<T> {
    fn clear(&self) {
        let _closed_after_the_lock = std::mem::take(&mut *self.open.write());
    }
}

impl<T: Send + Sync> Handles<T> {
    pub const fn new(kind: &'static str) -> Self {
        Self { kind, open: RwLock::new(BTreeMap::new()) }
    }

    pub fn not_open(&self, handle: i32) -> BadHandle {
        BadHandle { handle, kind: self.kind }
    }

    /// Returns a positive handle.
    pub fn insert(&'static self, value: impl Into<Arc<T>>) -> i32 {
        unload::register(self);
        let mut table = self.open.write();
        loop {
            let handle = (NEXT.fetch_add(1, Ordering::Relaxed) & i32::MAX as u32) as i32;
            if handle != 0 && !table.contains_key(&handle) {
                table.insert(handle, value.into());
                return handle;
            }
        }
    }

    /// The table is unlocked again on return, so a slow device holds up no other.
    #[inline]
    pub fn get(&self, handle: i32) -> Result<Arc<T>, BadHandle> {
        self.open.read().get(&handle).cloned().ok_or(self.not_open(handle))
    }

    /// A call that is still running keeps the value alive until it returns.
    pub fn remove(&self, handle: i32) -> Result<Arc<T>, BadHandle> {
        let mut table = self.open.write();
        let removed = table.remove(&handle);
        if table.is_empty() {
            // An emptied map keeps its root node, which an unload would leak.
            *table = BTreeMap::new();
        }
        removed.ok_or(self.not_open(handle))
    }
}
