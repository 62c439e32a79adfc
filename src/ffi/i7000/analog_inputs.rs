//! Analog inputs.

use std::ffi::c_char;

use super::buffers::Buffers;
use crate::dcon::analog::inputs;
use crate::ffi::dcon::WordResult;

/// Reads input wBuf[5] into fBuf[0], which is 0 after a failed exchange. UnderInputRange and
/// ExceedInputRange come with a value. A 7016 changes to that input only if wBuf[8] is 1, which can take
/// 300 ms.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogIn(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(AnalogIn(wBuf, fBuf, szSend, szReceive)), inputs::read_units)
}

/// As AnalogIn, for a module that is set to percent.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogInFsr(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(AnalogInFsr(wBuf, fBuf, szSend, szReceive)), inputs::read_percent)
}

/// As AnalogIn, for a module that is set to hex. The value goes to wBuf[7].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogInHex(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(AnalogInHex(wBuf, fBuf, szSend, szReceive)), inputs::read_hex)
}

/// Reads all inputs. wBuf[7] is the module's data format: 0 engineering units, 1 percent, 2 hex or 3 ohms.
/// It clears fBuf[0] to fBuf[6], and stores as many values as the module sends, 20 at most: from fBuf[0]
/// on, or in hex from wBuf[8] on. The last input that is beyond its range sets the status.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogInAll(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(AnalogInAll(wBuf, fBuf, szSend, szReceive)), inputs::read_all)
}

/// As AnalogInAll, for a module that sends exactly eight values.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn AnalogIn8(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(AnalogIn8(wBuf, fBuf, szSend, szReceive)), inputs::read_eight)
}

/// Reads eight inputs into fBuf[0] to fBuf[7], scaled to the range in wBuf[2]: 0x8 is 10 V, 0x9 5 V, 0xA 1
/// V, 0xB 500 mV, 0xC 150 mV and 0xD 20 mA.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn In8_7017(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call_with_floats(traced!(In8_7017(wBuf, fBuf, szSend, szReceive)), inputs::read_eight_scaled)
}

/// Sets wBuf[5] to 1 if the thermocouple is open, and otherwise to 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ThermocoupleOpen_7011(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers
        .call(traced!(ThermocoupleOpen_7011(wBuf, fBuf, szSend, szReceive)), inputs::read_thermocouple_open)
}
