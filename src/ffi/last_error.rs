//! The text of each thread's latest failure.

use std::cell::RefCell;
use std::ffi::c_char;

const CAPACITY: usize = 1024;

thread_local! {
    // A plain array needs no destructor, which would have to run after the library is unloaded.
    static TEXT: RefCell<[u8; CAPACITY]> = const { RefCell::new([0; CAPACITY]) };
}

/// Stores as much of `text` as fits. Control characters, which a device may have sent, become `?`.
pub(super) fn set(text: &str) {
    TEXT.with_borrow_mut(|buffer| {
        let mut length = 0;
        for c in text.chars().map(|c| if c.is_control() { '?' } else { c }) {
            if length + c.len_utf8() >= CAPACITY {
                break;
            }
            length += c.encode_utf8(&mut buffer[length..]).len();
        }
        buffer[length] = 0;
    });
}

/// Valid as long as the thread lives.
pub(super) fn get() -> *const c_char {
    TEXT.with(|text| text.as_ptr().cast_const().cast())
}
