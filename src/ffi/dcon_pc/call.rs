//! The arguments that every function takes.

use std::ffi::c_char;

use crate::dcon::dcon_pc::{self, Bank, MAX_CHANNELS};
use crate::dcon::{Module, Result};
use crate::ffi::dcon::{ByteArg, ShortArg, ShortResult, status_guard};
use crate::ffi::pointers::{Out, OutArray};
use crate::ffi::traced::Call;

pub(super) fn call(
    call: &Call<'_>,
    port: ByteArg,
    [address, slot, checksum, timeout]: [ShortArg; 4],
    body: impl FnOnce(&mut Module) -> Result<()>,
) -> ShortResult {
    let status = status_guard(call, || {
        body(&mut dcon_pc::module(port.get(), address.get(), slot.get(), checksum.get(), timeout.get())?)
    });
    (status as i16).into()
}

/// Where the channels of one side go: as a number, and as one byte each.
pub(super) struct OutBank {
    value: Option<Out<u32>>,
    bytes: Option<OutArray<u8>>,
}

impl OutBank {
    /// The pointers of a side without channels may be null.
    ///
    /// # Safety
    /// `value` is null or writable, and `bytes` is null or writable for `count` bytes.
    pub(super) unsafe fn new(count: ShortArg, value: *mut u32, bytes: *mut c_char) -> Result<Self> {
        // SAFETY: the caller's promise.
        let (value, bytes) =
            unsafe { (Out::new(value, "a value"), OutArray::new(bytes.cast(), count.get(), "a bit array")) };
        Ok(match count.get() {
            0 => Self { value: value.ok(), bytes: None },
            _ => Self { value: Some(value?), bytes: Some(bytes?) },
        })
    }

    pub(super) fn write(self, bank: Bank) {
        if let Some(value) = self.value {
            value.write(bank.bits);
        }
        if let Some(bytes) = self.bytes {
            let levels: [u8; MAX_CHANNELS as usize] =
                std::array::from_fn(|channel| (bank.bits >> channel & 1) as u8);
            bytes.write_fitting(&levels[..bank.count as usize]);
        }
    }
}
