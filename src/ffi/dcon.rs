//! What the exports of UART.dll, I7000.dll and DCON_PC.dll share.

use std::ffi::c_char;
use std::fmt;
use std::marker::PhantomData;

use super::guard::{Failure, guard};
use super::pointers::NullPointer;
use crate::dcon::{Error, Result, Status};

/// An argument that the header declares as the narrower `T`. Callers without a prototype leave rubbish
/// in the upper bits, which the compiler would otherwise take to be clean.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Narrow<T>(u32, PhantomData<T>);

pub type ByteArg = Narrow<u8>;
pub type CharArg = Narrow<u8>;
pub type WordArg = Narrow<u16>;
pub type ShortArg = Narrow<i16>;

/// Results that the header declares as 16 bits. Python reads all 32, so all are set.
pub type WordResult = u32;
pub type ShortResult = i32;

macro_rules! narrow {
    ($($type:ty),*) => {$(
        impl Narrow<$type> {
            pub(super) fn get(self) -> $type {
                self.0 as $type
            }
        }

        impl fmt::Display for Narrow<$type> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.get().fmt(f)
            }
        }
    )*};
}
narrow!(u8, u16, i16);

impl From<NullPointer> for Error {
    fn from(error: NullPointer) -> Self {
        Status::Function.because(error)
    }
}

/// Guards an export that returns 0 or a status.
pub(super) fn status_guard(call: fmt::Arguments<'_>, body: impl FnOnce() -> Result<()>) -> WordResult {
    guard(call, Status::Function as u32, || {
        body().map(|()| 0).map_err(|Error { status, cause }| Failure { status: status as u32, cause })
    })
}

/// Guards an export that returns a count or a level. A closed port gives the vendor's 8. Other failures
/// give 0, because a status would be taken for data.
pub(super) fn value_guard(call: fmt::Arguments<'_>, body: impl FnOnce() -> Result<u32>) -> u32 {
    guard(call, 0, || {
        body().map_err(|Error { status, cause }| Failure {
            status: if status == Status::NotOpen { status as u32 } else { 0 },
            cause,
        })
    })
}

/// An output string. Its size is never passed, so nothing but the bytes and one NUL is written.
#[derive(Clone, Copy)]
pub(super) struct OutText(*mut u8);

impl OutText {
    /// # Safety
    /// `pointer` is null, or writable for all that will be written through the result.
    pub unsafe fn new(pointer: *mut c_char, name: &'static str) -> Result<Self> {
        if pointer.is_null() { Err(NullPointer(name).into()) } else { Ok(Self(pointer.cast())) }
    }

    pub fn write(self, bytes: &[u8]) {
        // SAFETY: not null, and the room was promised to `new`.
        unsafe {
            self.0.copy_from(bytes.as_ptr(), bytes.len());
            self.0.add(bytes.len()).write(0);
        }
    }
}
