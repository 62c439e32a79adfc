//! The arguments that every module function takes.

use std::ffi::c_char;

use crate::dcon::i7000::{Function, Slots};
use crate::dcon::{Module, Result, Transcript};
use crate::ffi::dcon::{WordResult, status_guard};
use crate::ffi::pointers::{self, OutArray};
use crate::ffi::traced::Call;

/// The sizes that `I7000.h` states.
const WORDS: usize = 11;
const STRING_SIZE: usize = 80;

/// Not null, and valid for the slots that the header gives the function.
struct CallerSlots(*const u16, OutArray<u16>);

impl Slots for CallerSlots {
    fn get(&self, slot: usize) -> u16 {
        // SAFETY: the type's invariant.
        unsafe { pointers::read_at(self.0, slot, "wBuf") }.expect("it is not null")
    }

    fn set(&self, slot: usize, value: u16) {
        self.1.write_at(slot, &[value]).expect("it is one of the function's slots");
    }
}

/// # Safety
/// The contract in `pointers`.
pub(super) unsafe fn strings(
    sent: *mut c_char,
    received: *mut c_char,
) -> Result<(OutArray<c_char>, OutArray<c_char>)> {
    // SAFETY: the caller's promise.
    unsafe {
        Ok((OutArray::new(sent, STRING_SIZE, "szSend")?, OutArray::new(received, STRING_SIZE, "szReceive")?))
    }
}

/// # Safety
/// The contract in `pointers`.
pub(super) unsafe fn call(
    call: &Call<'_>,
    function: Function,
    words: *mut u16,
    sent: *mut c_char,
    received: *mut c_char,
) -> WordResult {
    status_guard(call, || {
        // SAFETY: the caller's promise; every function has these slots.
        let [port, address, _, checksum, timeout_ms, _, wants_strings] =
            unsafe { pointers::read(words.cast::<[u16; 7]>(), "wBuf") }?;
        // SAFETY: the caller's promise.
        let strings = (wants_strings as u8 == 1).then(|| unsafe { strings(sent, received) }).transpose()?;
        // SAFETY: the caller's promise.
        let slots = CallerSlots(words, unsafe { OutArray::new(words, WORDS, "wBuf") }?);
        let mut module = Module::new(port as u8, address as u8, checksum, timeout_ms);
        let outcome = function(&mut module, &slots);
        if let (Some((sent, received)), Some(Transcript { command, reply })) = (strings, module.transcript) {
            sent.write_text(command.as_bytes())?;
            received.write_text(&reply)?;
        }
        outcome
    })
}
