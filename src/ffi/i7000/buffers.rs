//! The arguments that every module function takes.

use std::ffi::c_char;
use std::fmt;

use crate::dcon::analog::{Floats, MAX_FIELDS};
use crate::dcon::i7000::Slots;
use crate::dcon::{Module, Result, Transcript};
use crate::ffi::dcon::{WordResult, status_guard};
use crate::ffi::pointers::{self, OutArray};
use crate::ffi::traced::Call;

/// The sizes that `I7000.h` states.
const WORDS: usize = 8 + MAX_FIELDS;
const STRING_SIZE: usize = 80;

/// The slots that every function has.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct CommonSlots([u16; 7]);

/// As a program's source has them.
impl fmt::Debug for CommonSlots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [port, address, id, checksum, timeout, first, strings] = self.0;
        write!(f, "[{port}, {address:#04X}, {id:#06X}, {checksum}, {timeout}, {first}, {strings}]")
    }
}

struct CallerSlots {
    common: CommonSlots,
    /// Not null, and valid for the slots that the header gives the function.
    input: *const u16,
    output: OutArray<u16>,
}

impl Slots for CallerSlots {
    fn get(&self, slot: usize) -> u16 {
        // SAFETY: the type's invariant.
        let read = || unsafe { pointers::read_at(self.input, slot, "wBuf") }.expect("it is not null");
        self.common.0.get(slot).copied().unwrap_or_else(read)
    }

    fn set(&self, slot: usize, value: u16) {
        self.output.write_at(slot, &[value]).expect("it is one of the function's slots");
    }
}

/// Not null, and valid for the elements that the header gives the function.
struct CallerFloats(*const f32, OutArray<f32>);

impl Floats for CallerFloats {
    fn first(&self) -> f32 {
        // SAFETY: the type's invariant.
        unsafe { pointers::read_at(self.0, 0, "fBuf") }.expect("it is not null")
    }

    fn set(&self, values: &[f32]) {
        self.1.write_at(0, values).expect("no reading has more fields");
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

/// `wBuf`, `fBuf`, `szSend` and `szReceive`, each null or valid for what the header gives the function.
#[derive(Clone, Copy)]
pub(super) struct Buffers {
    words: *mut u16,
    floats: *mut f32,
    sent: *mut c_char,
    received: *mut c_char,
}

impl Buffers {
    /// # Safety
    /// The contract in `pointers`.
    pub unsafe fn new(words: *mut u16, floats: *mut f32, sent: *mut c_char, received: *mut c_char) -> Self {
        Self { words, floats, sent, received }
    }

    /// Guards a function that leaves `fBuf` alone.
    pub fn call(
        self,
        call: &Call<'_>,
        function: impl Fn(&mut Module, &dyn Slots) -> Result<()>,
    ) -> WordResult {
        self.run(call, &function)
    }

    pub fn call_with_floats(
        self,
        call: &Call<'_>,
        function: fn(&mut Module, &dyn Slots, &dyn Floats) -> Result<()>,
    ) -> WordResult {
        self.run(call, &|module, slots| {
            // SAFETY: the type's invariant.
            let output = unsafe { OutArray::new(self.floats, MAX_FIELDS, "fBuf") }?;
            function(module, slots, &CallerFloats(self.floats, output))
        })
    }

    /// One copy for all exports, which keeps the DLL small.
    #[inline(never)]
    fn run(self, call: &Call<'_>, function: &dyn Fn(&mut Module, &dyn Slots) -> Result<()>) -> WordResult {
        let Self { words, sent, received, .. } = self;
        status_guard(call, || {
            // SAFETY: the type's invariant; every function has these slots.
            let common = unsafe { pointers::read(words.cast::<CommonSlots>(), "wBuf") }?;
            let [port, address, _, checksum, timeout_ms, _, wants_strings] = common.0;
            // SAFETY: the type's invariant.
            let strings =
                (wants_strings as u8 == 1).then(|| unsafe { strings(sent, received) }).transpose()?;
            // SAFETY: the type's invariant.
            let output = unsafe { OutArray::new(words, WORDS, "wBuf") }?;
            let mut module = Module::new(port as u8, address as u8, checksum, timeout_ms);
            let outcome = function(&mut module, &CallerSlots { common, input: words, output });
            if let (Some((sent, received)), Some(Transcript { command, reply })) =
                (strings, module.transcript)
            {
                sent.write_text(command.as_bytes())?;
                received.write_text(&reply)?;
            }
            outcome.map_err(|error| error.during(format_args!("port {port}, address {address:02X}")))
        })
    }
}
