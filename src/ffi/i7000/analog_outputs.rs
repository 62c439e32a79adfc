//! Analog outputs.

use std::ffi::c_char;

use super::buffers::Buffers;
use crate::dcon::analog::outputs;
use crate::ffi::dcon::WordResult;

/// Sets output wBuf[5] to fBuf[0], to three decimals: 0 to 99.999, or on a 7024 or 7016 from -99.999. A
/// module refuses a value beyond its own range, but still moves the output to the nearest limit.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogOut(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(AnalogOut(wBuf, fBuf, szSend, szReceive)), outputs::write_units)
}

/// Sets output wBuf[5] of a module that is set to hex to wBuf[7], which is 0 to 0xFFF.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogOutHex(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(AnalogOutHex(wBuf, fBuf, szSend, szReceive)), outputs::write_hex)
}

/// As AnalogOut, for a module that is set to percent: 0 to 999.99, to two decimals.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogOutFsr(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(AnalogOutFsr(wBuf, fBuf, szSend, szReceive)), outputs::write_percent)
}

/// Reads output wBuf[7] into fBuf[0], which is 0 after a failed exchange: as last written if wBuf[5] is 0,
/// and as it is now if that is 1.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogOutReadBack(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers
        .call_with_floats(traced!(AnalogOutReadBack(wBuf, fBuf, szSend, szReceive)), outputs::read_back_units)
}

/// As AnalogOutReadBack, for a module that is set to hex. The value goes to wBuf[9].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogOutReadBackHex(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(AnalogOutReadBackHex(wBuf, fBuf, szSend, szReceive)), outputs::read_back_hex)
}

/// As AnalogOutReadBack, for a module that is set to percent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogOutReadBackFsr(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(
        traced!(AnalogOutReadBackFsr(wBuf, fBuf, szSend, szReceive)),
        outputs::read_back_percent,
    )
}

/// Stores fBuf[0] as the value of output wBuf[5] for a watchdog trip. It drives the real output to it and
/// leaves it there.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetSafeValueForAo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(
        traced!(SetSafeValueForAo(wBuf, fBuf, szSend, szReceive)),
        outputs::store_safe_value,
    )
}

/// As SetSafeValueForAo, for the value at power-on.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetPowerOnValueForAo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(
        traced!(SetPowerOnValueForAo(wBuf, fBuf, szSend, szReceive)),
        outputs::store_power_on_value,
    )
}

/// Reads the value of output wBuf[5] for a watchdog trip into fBuf[0].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadSafeValueForAo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(
        traced!(ReadSafeValueForAo(wBuf, fBuf, szSend, szReceive)),
        outputs::read_safe_value,
    )
}

/// Reads the power-on value of output wBuf[5] of a 7024 into fBuf[0].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadPowerOnValueForAo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(
        traced!(ReadPowerOnValueForAo(wBuf, fBuf, szSend, szReceive)),
        outputs::read_power_on_value,
    )
}
