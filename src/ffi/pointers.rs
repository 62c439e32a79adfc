//! Access to the caller's memory.
//!
//! Every export has the same contract: a pointer is null, or valid for the size that the header states
//! until the call returns. It need not be aligned, and it may overlap another argument, so nothing here
//! makes a reference to the caller's memory.

use std::ffi::{CStr, c_char};
use std::ptr::{self, NonNull};

/// The argument of this name is null.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("{0} is a null pointer")]
pub(super) struct NullPointer(pub &'static str);

/// An output argument. Make it before anything is sent, and write it only on success.
pub(super) struct Out<T>(NonNull<T>);

impl<T: Copy> Out<T> {
    /// # Safety
    /// `pointer` is null, or writable for all that will be written through the result.
    pub unsafe fn new(pointer: *mut T, name: &'static str) -> Result<Self, NullPointer> {
        NonNull::new(pointer).map(Self).ok_or(NullPointer(name))
    }

    pub fn write(self, value: T) {
        // SAFETY: promised to `new`.
        unsafe { self.0.write_unaligned(value) };
    }

    pub fn write_slice(self, values: &[T]) {
        // SAFETY: promised to `new`. Bytes are copied, so alignment does not matter.
        unsafe { ptr::copy(values.as_ptr().cast::<u8>(), self.0.as_ptr().cast(), size_of_val(values)) };
    }
}

impl Out<c_char> {
    /// Writes `text` and a terminator.
    pub fn write_text(self, text: &[u8]) {
        Out(self.0.cast::<u8>()).write_slice(&[text, &[0]].concat());
    }
}

/// Copies an input argument.
///
/// # Safety
/// `pointer` is null or readable, and any bytes are a valid `T`.
pub(super) unsafe fn read<T: Copy>(pointer: *const T, name: &'static str) -> Result<T, NullPointer> {
    // SAFETY: not null, and the caller promises the rest.
    (!pointer.is_null()).then(|| unsafe { pointer.read_unaligned() }).ok_or(NullPointer(name))
}

/// Copies an input array into `values`. An empty one may be null.
///
/// # Safety
/// `pointer` is null or readable for `values.len()` elements, and any bytes are a valid `T`.
pub(super) unsafe fn read_into<T: Copy>(
    pointer: *const T,
    values: &mut [T],
    name: &'static str,
) -> Result<(), NullPointer> {
    if values.is_empty() {
        return Ok(());
    }
    if pointer.is_null() {
        return Err(NullPointer(name));
    }
    // SAFETY: not null, and the caller promises the rest. Bytes are copied, so alignment does not matter.
    unsafe { ptr::copy(pointer.cast::<u8>(), values.as_mut_ptr().cast(), size_of_val(values)) };
    Ok(())
}

/// Copies a string argument. Bytes that are not UTF-8 become U+FFFD.
///
/// # Safety
/// `pointer` is null or points to a terminated string.
pub(super) unsafe fn read_text(pointer: *const c_char, name: &'static str) -> Result<String, NullPointer> {
    // SAFETY: not null, and the caller promises the terminator.
    (!pointer.is_null())
        .then(|| unsafe { CStr::from_ptr(pointer) }.to_string_lossy().into_owned())
        .ok_or(NullPointer(name))
}

/// Copies a string argument byte for byte, without its terminator.
///
/// # Safety
/// `pointer` is null or points to a terminated string.
pub(super) unsafe fn read_text_bytes(
    pointer: *const c_char,
    name: &'static str,
) -> Result<Vec<u8>, NullPointer> {
    // SAFETY: not null, and the caller promises the terminator.
    (!pointer.is_null())
        .then(|| unsafe { CStr::from_ptr(pointer) }.to_bytes().into())
        .ok_or(NullPointer(name))
}
