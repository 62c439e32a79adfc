//! The arguments that every module function takes.

use std::ffi::c_char;

use crate::dcon::i7000::{Function, Slots};
use crate::dcon::{Module, Transcript};
use crate::ffi::dcon::{OutText, WordResult, status_guard};
use crate::ffi::pointers;

/// Not null, and valid for the slots that the header gives the function.
struct CallerSlots(*mut u16);

impl Slots for CallerSlots {
    fn get(&self, slot: usize) -> u16 {
        // SAFETY: the type's invariant.
        unsafe { self.0.add(slot).read_unaligned() }
    }

    fn set(&self, slot: usize, value: u16) {
        // SAFETY: the type's invariant.
        unsafe { self.0.add(slot).write_unaligned(value) };
    }
}

/// # Safety
/// The contract in `pointers`.
pub(super) unsafe fn call(
    name: &str,
    function: Function,
    words: *mut u16,
    sent: *mut c_char,
    received: *mut c_char,
) -> WordResult {
    // SAFETY: the caller's promise; every function has these slots.
    let common = unsafe { pointers::read(words.cast::<[u16; 7]>(), "wBuf") };
    let [port, address, id, checksum, timeout_ms, _, wants_strings] = common.unwrap_or_default();
    status_guard(format_args!("{name}(port {port}, address {address:02X}, ID {id:04X})"), || {
        common?;
        let strings = match wants_strings as u8 {
            // SAFETY: the caller's promise.
            1 => unsafe { Some((OutText::new(sent, "szSend")?, OutText::new(received, "szReceive")?)) },
            _ => None,
        };
        let mut module = Module::new(port as u8, address as u8, checksum, timeout_ms);
        let outcome = function(&mut module, &CallerSlots(words));
        if let (Some((sent, received)), Some(Transcript { command, reply })) = (strings, module.transcript) {
            sent.write(command.as_bytes());
            received.write(&reply);
        }
        outcome
    })
}
