//! The 7080 counter module.

use std::ffi::c_char;

use super::buffers::Buffers;
use crate::dcon::analog::counter;
use crate::ffi::dcon::WordResult;

/// Reads the count or frequency of counter wBuf[5]: the high word into wBuf[7] and the low into wBuf[8].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn CounterIn_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(CounterIn_7080(wBuf, fBuf, szSend, szReceive)), counter::read)
}

/// Starts counter wBuf[5] if wBuf[7] is 1, and stops it if that is 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn StartCounting_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(StartCounting_7080(wBuf, fBuf, szSend, szReceive)), counter::start_or_stop)
}

/// Sets wBuf[7] to 1 if counter wBuf[5] is counting, and otherwise to 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadCounterStatus_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ReadCounterStatus_7080(wBuf, fBuf, szSend, szReceive)), counter::read_status)
}

/// Clears counter wBuf[5].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ClearCounter_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ClearCounter_7080(wBuf, fBuf, szSend, szReceive)), counter::clear)
}

/// Sets the preset of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PresetCounterValue_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
    PresetValue: f64,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(
        traced!(PresetCounterValue_7080(wBuf, fBuf, szSend, szReceive, PresetValue)),
        |module, slots| counter::set_preset(module, slots, PresetValue),
    )
}

/// As CounterIn_7080, for the preset.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadPresetCounterValue_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ReadPresetCounterValue_7080(wBuf, fBuf, szSend, szReceive)), counter::read_preset)
}

/// Sets the highest count of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetCounterMaxValue_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
    MaxValue: f64,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers
        .call(traced!(SetCounterMaxValue_7080(wBuf, fBuf, szSend, szReceive, MaxValue)), |module, slots| {
            counter::set_maximum(module, slots, MaxValue)
        })
}

/// As CounterIn_7080, for the highest count.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadCounterMaxValue_7080(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ReadCounterMaxValue_7080(wBuf, fBuf, szSend, szReceive)), counter::read_maximum)
}
