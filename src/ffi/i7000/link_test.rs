//! Functions with which a program checks that it has declared the DLL rightly.

use std::ffi::c_char;

use super::buffers::strings;
use crate::ffi::dcon::{ShortArg, ShortResult, WordResult, status_guard};
use crate::ffi::guard::returning;
use crate::ffi::pointers::{self, Out};

/// The version of the vendor's DLL that this one follows: 0x0519.
#[unsafe(no_mangle)]
pub extern "system" fn Get_Dll_Version() -> WordResult {
    returning(traced!(Get_Dll_Version()), 0x0519)
}

/// Returns nA - nB.
#[unsafe(no_mangle)]
pub extern "system" fn Short_Sub_2(nA: ShortArg, nB: ShortArg) -> ShortResult {
    returning(traced!(Short_Sub_2(nA, nB)), nA.get().wrapping_sub(nB.get()).into())
}

/// Returns fA - fB.
#[unsafe(no_mangle)]
pub extern "system" fn Float_Sub_2(fA: f32, fB: f32) -> f32 {
    returning(traced!(Float_Sub_2(fA, fB)), fA - fB)
}

/// Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the strings.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Test(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    status_guard(traced!(Test(wBuf, fBuf, szSend, szReceive)), || {
        // SAFETY: the contract in `pointers`.
        unsafe {
            let words = pointers::read(wBuf.cast::<[u16; 4]>(), "wBuf")?;
            let floats = pointers::read(fBuf.cast::<[f32; 4]>(), "fBuf")?;
            let (sent, received) = strings(szSend, szReceive)?;
            Out::new(wBuf.cast(), "wBuf")?.write(words.map(|word| word.wrapping_add(1)));
            Out::new(fBuf.cast(), "fBuf")?.write(floats.map(|float| float + 1.0));
            sent.write_text(b"szSend")?;
            received.write_text(b"szReceive")?;
        }
        Ok(())
    })
}
