//! The settings that the vendor keeps once for the whole process.

use std::ffi::c_int;
use std::sync::atomic::{AtomicI32, AtomicPtr, AtomicU32, Ordering::SeqCst};

use super::{AsyncHandler, DWORD};

static QUERY_TIMEOUT: AtomicU32 = AtomicU32::new(600);
static CRC_MODE: AtomicI32 = AtomicI32::new(1);
static HANDLER: AtomicPtr<()> = AtomicPtr::new(std::ptr::null_mut());

pub fn query_timeout() -> DWORD {
    QUERY_TIMEOUT.load(SeqCst)
}

pub fn replace_query_timeout(milliseconds: DWORD) -> DWORD {
    QUERY_TIMEOUT.swap(milliseconds, SeqCst)
}

pub fn uses_crc() -> bool {
    CRC_MODE.load(SeqCst) != 0
}

pub fn replace_crc_mode(mode: c_int) -> c_int {
    CRC_MODE.swap(mode, SeqCst)
}

pub fn handler() -> AsyncHandler {
    // SAFETY: only `set_handler` stores, and an optional function pointer is null for `None`.
    unsafe { std::mem::transmute::<*mut (), AsyncHandler>(HANDLER.load(SeqCst)) }
}

pub fn set_handler(handler: AsyncHandler) {
    HANDLER.store(handler.map_or(std::ptr::null_mut(), |function| function as *mut ()), SeqCst);
}
