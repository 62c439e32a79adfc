//! Inputs, outputs, latches and counters.

use std::ffi::c_char;

use super::buffers::Buffers;
use crate::dcon::i7000;
use crate::ffi::dcon::WordResult;

/// Writes all outputs from wBuf[5]. Bits that the module lacks are dropped.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DigitalOut(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(DigitalOut(wBuf, fBuf, szSend, szReceive)), i7000::write_outputs)
}

/// Sets output wBuf[7] to wBuf[8], which is 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DigitalBitOut(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(DigitalBitOut(wBuf, fBuf, szSend, szReceive)), i7000::write_output)
}

/// Reads the outputs into wBuf[5], which is 0 after a failed exchange.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DigitalOutReadBack(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(DigitalOutReadBack(wBuf, fBuf, szSend, szReceive)), i7000::read_outputs)
}

/// Reads the inputs into wBuf[5], which is 0 after a failed exchange.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DigitalIn(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(DigitalIn(wBuf, fBuf, szSend, szReceive)), i7000::read_inputs)
}

/// Reads the counter of input wBuf[5] into wBuf[7].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DigitalInCounterRead(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(DigitalInCounterRead(wBuf, fBuf, szSend, szReceive)), i7000::read_counter)
}

/// Clears the counter of input wBuf[5].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ClearDigitalInCounter(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ClearDigitalInCounter(wBuf, fBuf, szSend, szReceive)), i7000::clear_counter)
}

/// Reads into wBuf[7] the low latches if wBuf[5] is 0, and otherwise the high ones.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn DigitalInLatch(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(DigitalInLatch(wBuf, fBuf, szSend, szReceive)), i7000::read_latches)
}

/// Clears all latches. Takes any module ID.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ClearDigitalInLatch(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ClearDigitalInLatch(wBuf, fBuf, szSend, szReceive)), i7000::clear_latches)
}
