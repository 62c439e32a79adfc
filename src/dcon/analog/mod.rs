//! The analog functions of I7000.dll and DCON_PC.dll, and those for the 7080 counter module.

pub(crate) mod counter;
pub(crate) mod dcon_pc;
pub(crate) mod inputs;
mod number;
pub(crate) mod outputs;

pub(crate) use number::MAX_FIELDS;

/// The 7016, which has two inputs, and its excitation voltage as an output.
const STRAIN_GAUGE: u16 = 0x7016;

/// The caller's `fBuf`.
pub(crate) trait Floats {
    fn first(&self) -> f32;
    /// Writes from the first element on.
    fn set(&self, values: &[f32]);
}
