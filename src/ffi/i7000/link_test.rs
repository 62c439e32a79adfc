//! Functions with which a program checks that it has declared the DLL rightly.

use std::ffi::c_char;

use crate::ffi::dcon::{OutText, ShortArg, ShortResult, WordResult, status_guard};
use crate::ffi::pointers::{self, Out};

/// The version of the vendor's DLL that this one follows: 0x0519.
#[unsafe(no_mangle)]
pub extern "system" fn Get_Dll_Version() -> WordResult {
    0x0519
}

/// Returns nA - nB.
#[unsafe(no_mangle)]
pub extern "system" fn Short_Sub_2(nA: ShortArg, nB: ShortArg) -> ShortResult {
    nA.get().wrapping_sub(nB.get()).into()
}

/// Returns fA - fB.
#[unsafe(no_mangle)]
pub extern "system" fn Float_Sub_2(fA: f32, fB: f32) -> f32 {
    fA - fB
}

/// Adds 1 to the first four elements of both arrays, and writes "szSend" and "szReceive" to the strings.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn Test(
    wBuf: *mut u16,
    fBuf: *mut f32,
    szSend: *mut c_char,
    szReceive: *mut c_char,
) -> WordResult {
    status_guard(format_args!("Test()"), || {
        // SAFETY: the contract in `pointers`.
        unsafe {
            let words = pointers::read(wBuf.cast::<[u16; 4]>(), "wBuf")?;
            let floats = pointers::read(fBuf.cast::<[f32; 4]>(), "fBuf")?;
            let (sent, received) = (OutText::new(szSend, "szSend")?, OutText::new(szReceive, "szReceive")?);
            Out::new(wBuf, "wBuf")?.write_slice(&words.map(|word| word.wrapping_add(1)));
            Out::new(fBuf, "fBuf")?.write_slice(&floats.map(|float| float + 1.0));
            sent.write(b"szSend");
            received.write(b"szReceive");
        }
        Ok(())
    })
}
