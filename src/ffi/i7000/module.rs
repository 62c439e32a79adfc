//! Status, the host watchdog and stored output values.

use std::ffi::c_char;

use super::buffers::Buffers;
use crate::dcon::i7000;
use crate::ffi::dcon::WordResult;

/// Reads the address, type, baud code and format into wBuf[7] to wBuf[10]. Takes any module ID.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadConfigStatus(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ReadConfigStatus(wBuf, fBuf, szSend, szReceive)), i7000::read_configuration)
}

/// Sets wBuf[5] to 1 if the module has been reset since the last such call. Takes any module ID.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadModuleResetStatus(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ReadModuleResetStatus(wBuf, fBuf, szSend, szReceive)), i7000::read_reset_status)
}

/// Feeds the host watchdog of every module on the port. No module answers.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn HostIsOK(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(HostIsOK(wBuf, fBuf, szSend, szReceive)), i7000::host_ok)
}

/// Enables the host watchdog if wBuf[5] is not 0. wBuf[7] is its timeout, 1 to 255 tenths of a second.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ToSetupHostWatchdog(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ToSetupHostWatchdog(wBuf, fBuf, szSend, szReceive)), i7000::set_watchdog)
}

/// Reads into wBuf[5] whether the host watchdog is enabled, and into wBuf[7] its timeout.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ToReadHostWatchdog(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ToReadHostWatchdog(wBuf, fBuf, szSend, szReceive)), i7000::read_watchdog)
}

/// Sets wBuf[5] to 4 if the host watchdog has tripped, and otherwise to 0.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadModuleHostWatchdogStatus(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(
        traced!(ReadModuleHostWatchdogStatus(wBuf, fBuf, szSend, szReceive)),
        i7000::read_watchdog_status,
    )
}

/// Clears a trip of the host watchdog, so that the module takes writes again.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ResetModuleHostWatchdogStatus(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(ResetModuleHostWatchdogStatus(wBuf, fBuf, szSend, szReceive)), i7000::clear_watchdog)
}

/// Stores wBuf[5] as the value for a watchdog trip. It drives the real outputs to it and leaves them there.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetSafeValueForDo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(SetSafeValueForDo(wBuf, fBuf, szSend, szReceive)), i7000::store_outputs::<'S'>)
}

/// Stores wBuf[5] as the value for power-on. It drives the real outputs to it and leaves them there.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetPowerOnValueForDo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(SetPowerOnValueForDo(wBuf, fBuf, szSend, szReceive)), i7000::store_outputs::<'P'>)
}

/// Reads the value for a watchdog trip into wBuf[5].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadSafeValueForDo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers
        .call(traced!(ReadSafeValueForDo(wBuf, fBuf, szSend, szReceive)), i7000::read_stored_outputs::<'S'>)
}

/// Reads the value for power-on into wBuf[5].
#[unsafe(no_mangle)]
pub unsafe extern "system" fn ReadPowerOnValueForDo(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(
        traced!(ReadPowerOnValueForDo(wBuf, fBuf, szSend, szReceive)),
        i7000::read_stored_outputs::<'P'>,
    )
}

/// Returns ModuleIdError, since its commands are unknown. Use SetSafeValueForAo and SetPowerOnValueForAo.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn SetPowerOnSafeValue(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    // SAFETY: the contract in `pointers`.
    let buffers = unsafe { Buffers::new(wBuf, fBuf, szSend, szReceive) };
    buffers.call(traced!(SetPowerOnSafeValue(wBuf, fBuf, szSend, szReceive)), i7000::refuse_analog)
}
