//! Closes what the C APIs hold when the host unloads the library, so that it can be loaded and used again.

use arrayvec::ArrayVec;
use parking_lot::Mutex;

use crate::dcon;

/// A static that holds open devices.
pub(super) trait Table: Sync {
    /// Drops them all. Nothing is sent.
    fn clear(&self);
}

/// Fixed in size, so that an unload leaks nothing.
static TABLES: Mutex<ArrayVec<&'static dyn Table, 16>> = Mutex::new(ArrayVec::new_const());

/// Call it before putting anything into `table`.
pub(super) fn register(table: &'static dyn Table) {
    let mut tables = TABLES.lock();
    if !tables.iter().any(|&known| std::ptr::addr_eq(known, table)) {
        tables.push(table);
    }
}

pub(super) fn close_everything() {
    let tables = TABLES.lock().take();
    tables.iter().for_each(|table| table.clear());
    (0..=u8::MAX).for_each(dcon::table::close);
}

impl<T: Send> Table for Mutex<Vec<T>> {
    fn clear(&self) {
        drop(std::mem::take(&mut *self.lock()));
    }
}
