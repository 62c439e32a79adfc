//! What the text and binary functions share.

use std::ffi::c_char;
use std::time::{Duration, Instant};

use crate::dcon::{Port, Result, Status, table};
use crate::ffi::dcon::{ByteArg, OutText, WordArg};
use crate::ffi::pointers::{self, Out};

/// Runs a receiving `action`. What arrived goes to `result` even if it failed, and the milliseconds it
/// took to `waited`, which may be null.
///
/// # Safety
/// `result` is null or has room for the reply and a NUL, and `waited` is null or writable.
pub(super) unsafe fn receive(
    port: ByteArg,
    result: *mut c_char,
    timeout: WordArg,
    waited: *mut u16,
    action: impl FnOnce(&mut Port, Duration) -> Result<()>,
) -> Result<()> {
    // SAFETY: the caller's promise.
    let (result, waited) = unsafe { (OutText::new(result, "the result buffer")?, Out::new(waited, "wT")) };
    table::with_port(port.get(), |port| {
        let started = Instant::now();
        let outcome = action(port, Duration::from_millis(timeout.get().into()));
        result.write(port.reply());
        if let Ok(waited) = waited {
            waited.write(started.elapsed().as_millis().try_into().unwrap_or(u16::MAX));
        }
        outcome
    })
}

/// # Safety
/// `pointer` is null or readable for `length` bytes.
pub(super) unsafe fn read_bytes(pointer: *const c_char, length: i32, name: &'static str) -> Result<Vec<u8>> {
    let length = u16::try_from(length).map_err(|_| {
        Status::Data.because(format_args!("the length of {name}, {length}, is not 0 to 65535"))
    })?;
    let mut bytes = vec![0; length.into()];
    // SAFETY: the caller's promise.
    unsafe { pointers::read_into(pointer.cast(), &mut bytes, name) }?;
    Ok(bytes)
}
