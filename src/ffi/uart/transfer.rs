//! What the text and binary functions share.

use std::ffi::c_char;
use std::time::Duration;

use crate::dcon::{ComPort, Result, Status, table};
use crate::ffi::dcon::{ByteArg, WordArg};
use crate::ffi::pointers::{self, Out, OutArray};
use crate::link::Instant;

/// Runs a receiving `action`. What arrived goes to `result` even if it failed, and the milliseconds it
/// took to `waited`, which may be null.
///
/// # Safety
/// `waited` is null or writable.
pub(super) unsafe fn receive(
    port: ByteArg,
    result: OutArray<c_char>,
    waited: *mut u16,
    action: impl FnOnce(&mut ComPort) -> Result<()>,
) -> Result<()> {
    table::with_port(port.get(), |port| {
        let started = Instant::now();
        let outcome = action(port);
        // SAFETY: the caller's promise.
        outcome.and(unsafe { hand_over(port.reply(), result, started, waited) })
    })
}

/// # Safety
/// `waited` is null or writable.
pub(super) unsafe fn hand_over(
    reply: &[u8],
    result: OutArray<c_char>,
    started: Instant,
    waited: *mut u16,
) -> Result<()> {
    // An end character that is kept can make a reply longer than the header allows.
    let stored = result.write_text(reply).or_else(|no_room| result.write_text(b"").and(Err(no_room)));
    // SAFETY: the caller's promise.
    if let Ok(waited) = unsafe { Out::new(waited, "wT") } {
        waited.write(started.elapsed().as_millis().try_into().unwrap_or(u16::MAX));
    }
    Ok(stored?)
}

pub(super) fn milliseconds(timeout: WordArg) -> Duration {
    Duration::from_millis(timeout.get().into())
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
