//! The 7080 counter module.

use std::ffi::c_char;

use super::call::call;
use crate::dcon::analog::counter;
use crate::ffi::dcon::WordResult;

/// Reads the count or frequency of counter wBuf[5]: the high word into wBuf[7] and the low into wBuf[8].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn CounterIn_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(traced!(CounterIn_7080(wBuf, _fBuf, szSend, szReceive)), &counter::read, wBuf, szSend, szReceive)
    }
}

/// Starts counter wBuf[5] if wBuf[7] is 1, and stops it if that is 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn StartCounting_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(StartCounting_7080(wBuf, _fBuf, szSend, szReceive)),
            &counter::start_or_stop,
            wBuf,
            szSend,
            szReceive,
        )
    }
}

/// Sets wBuf[7] to 1 if counter wBuf[5] is counting, and otherwise to 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadCounterStatus_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(ReadCounterStatus_7080(wBuf, _fBuf, szSend, szReceive)),
            &counter::read_status,
            wBuf,
            szSend,
            szReceive,
        )
    }
}

/// Clears counter wBuf[5].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ClearCounter_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(ClearCounter_7080(wBuf, _fBuf, szSend, szReceive)),
            &counter::clear,
            wBuf,
            szSend,
            szReceive,
        )
    }
}

/// Sets the preset of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn PresetCounterValue_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
    PresetValue: f64,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(PresetCounterValue_7080(wBuf, _fBuf, szSend, szReceive, PresetValue)),
            &|module, slots| counter::set_preset(module, slots, PresetValue),
            wBuf,
            szSend,
            szReceive,
        )
    }
}

/// As CounterIn_7080, for the preset.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadPresetCounterValue_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(ReadPresetCounterValue_7080(wBuf, _fBuf, szSend, szReceive)),
            &counter::read_preset,
            wBuf,
            szSend,
            szReceive,
        )
    }
}

/// Sets the highest count of counter wBuf[5]: 0 to 4294967295. A fraction is dropped.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetCounterMaxValue_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
    MaxValue: f64,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(SetCounterMaxValue_7080(wBuf, _fBuf, szSend, szReceive, MaxValue)),
            &|module, slots| counter::set_maximum(module, slots, MaxValue),
            wBuf,
            szSend,
            szReceive,
        )
    }
}

/// As CounterIn_7080, for the highest count.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadCounterMaxValue_7080(
    wBuf: *mut u16,
    _fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    unsafe {
        call(
            traced!(ReadCounterMaxValue_7080(wBuf, _fBuf, szSend, szReceive)),
            &counter::read_maximum,
            wBuf,
            szSend,
            szReceive,
        )
    }
}
