//! Access to the caller's memory. All of it goes into the call's `journal`.
//!
//! Every export has the same contract: a pointer is null, or valid for the size that the header states
//! until the call returns. It need not be aligned, and it may overlap another argument, so no reference to
//! the caller's memory lives while an output is written.
//!
//! There are two writers, and each has a bound: [`Out`] takes one value, and [`OutArray`] has a capacity.

use std::ffi::{CStr, c_char};
use std::fmt::Debug;
use std::ptr::{self, NonNull};
use std::slice;

use super::journal::{Direction, Form, Place, record};

/// Turns an export's pointer arguments into writers of the same names, or returns the failure for a null one.
/// `name` is one value, `name as [u8; 4]` an array of a fixed size, and `name[capacity]` any other array.
macro_rules! outputs {
    (@one $pointer:ident $(as $array:ty)?) => {
        // SAFETY: the contract of every export, which is stated above.
        unsafe { $crate::ffi::pointers::Out::new($pointer $(.cast::<$array>())?, stringify!($pointer)) }
    };
    (@one $pointer:ident [$capacity:expr]) => {
        // SAFETY: the contract of every export, which is stated above.
        unsafe { $crate::ffi::pointers::OutArray::new($pointer, $capacity, stringify!($pointer)) }
    };
    ($($pointer:ident $([$capacity:expr])? $(as $array:ty)?),+) => {
        $(let $pointer = outputs!(@one $pointer $([$capacity])? $(as $array)?)?;)+
    };
}

/// The argument of this name is null.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("{0} is a null pointer")]
pub(super) struct NullPointer(pub &'static str);

/// An output does not fit, and none of it was written.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("the capacity is {capacity}, and {needed} are needed for {name}")]
pub(super) struct NoRoom {
    name: &'static str,
    capacity: usize,
    needed: usize,
}

fn place<T>(pointer: *const T, index: Option<usize>, name: &'static str) -> Place {
    Place { name, address: pointer.addr(), index }
}

/// An output of one value, which may be an array of a fixed size. Make it before anything is sent, and
/// write it only on success.
pub(super) struct Out<T>(NonNull<T>, &'static str);

impl<T: Copy + Debug> Out<T> {
    /// # Safety
    /// `pointer` is null, or writable for one `T`.
    pub unsafe fn new(pointer: *mut T, name: &'static str) -> Result<Self, NullPointer> {
        NonNull::new(pointer).map(|pointer| Self(pointer, name)).ok_or(NullPointer(name))
    }

    #[inline]
    pub fn write(self, value: T) {
        // SAFETY: promised to `new`.
        unsafe { self.0.write_unaligned(value) };
        if crate::trace::enabled() {
            self.trace(value);
        }
    }

    #[cold]
    #[inline(never)]
    fn trace(self, value: T) {
        record(Direction::Written, place(self.0.as_ptr(), None, self.1), Form::of_value::<T>(), &[value]);
    }
}

/// An output of up to `capacity` items.
#[derive(Clone, Copy)]
pub(super) struct OutArray<T> {
    /// Null only if the capacity is 0.
    data: *mut T,
    capacity: usize,
    name: &'static str,
}

impl<T: Copy + Debug> OutArray<T> {
    /// A negative capacity is 0.
    ///
    /// # Safety
    /// `data` is null, or writable for as many of `capacity` items as are written.
    pub unsafe fn new(
        data: *mut T,
        capacity: impl TryInto<usize>,
        name: &'static str,
    ) -> Result<Self, NullPointer> {
        let capacity = capacity.try_into().unwrap_or(0);
        if data.is_null() { Err(NullPointer(name)) } else { Ok(Self { data, capacity, name }) }
    }

    /// As [`Self::new`], but an array without room may be null.
    ///
    /// # Safety
    /// As for [`Self::new`].
    pub unsafe fn or_empty(
        data: *mut T,
        capacity: impl TryInto<usize>,
        name: &'static str,
    ) -> Result<Self, NullPointer> {
        match capacity.try_into().unwrap_or(0) {
            0 => Ok(Self { data, capacity: 0, name }),
            // SAFETY: the caller's promise.
            capacity => unsafe { Self::new(data, capacity, name) },
        }
    }

    /// Checks for room before anything is sent.
    pub fn require(self, needed: usize) -> Result<(), NoRoom> {
        let Self { name, capacity, .. } = self;
        if needed <= capacity { Ok(()) } else { Err(NoRoom { name, capacity, needed }) }
    }

    pub fn write(self, items: &[T]) -> Result<(), NoRoom> {
        self.store(None, items, Form::of_array::<T>())
    }

    pub fn write_at(self, index: usize, items: &[T]) -> Result<(), NoRoom> {
        self.store(Some(index), items, Form::of_array::<T>())
    }

    /// Writes as many as fit, and returns their number.
    pub fn write_fitting(self, items: &[T]) -> usize {
        self.write_fitting_as(items, Form::of_array::<T>())
    }

    /// As [`Self::write_fitting`], for bytes that stand for items of another `form`.
    pub fn write_fitting_as(self, items: &[T], form: Form) -> usize {
        let fitting = &items[..items.len().min(self.capacity)];
        self.store(None, fitting, form).map_or(0, |()| fitting.len())
    }

    #[inline]
    fn store(self, index: Option<usize>, items: &[T], form: Form) -> Result<(), NoRoom> {
        let start = index.unwrap_or(0);
        self.require(start.saturating_add(items.len()))?;
        if !items.is_empty() {
            // SAFETY: within the capacity, so not null. Bytes are copied, so alignment does not matter.
            unsafe {
                ptr::copy(items.as_ptr().cast::<u8>(), self.data.add(start).cast(), size_of_val(items))
            };
        }
        record(Direction::Written, place(self.data, index, self.name), form, items);
        Ok(())
    }
}

impl OutArray<c_char> {
    /// Writes `text` and a terminator.
    pub fn write_text(self, text: &[u8]) -> Result<(), NoRoom> {
        self.require(text.len() + 1)?;
        let bytes = OutArray { data: self.data.cast::<u8>(), capacity: self.capacity, name: self.name };
        bytes.store(None, text, Form::Text)?;
        // SAFETY: within the capacity.
        unsafe { self.data.add(text.len()).write(0) };
        Ok(())
    }
}

/// Copies an input argument.
///
/// # Safety
/// `pointer` is null or readable, and any bytes are a valid `T`.
pub(super) unsafe fn read<T: Copy + Debug>(pointer: *const T, name: &'static str) -> Result<T, NullPointer> {
    // SAFETY: the caller's promise.
    unsafe { read_item(pointer, None, name) }
}

/// Copies one element of an input array.
///
/// # Safety
/// `array` is null or has that element, and any bytes are a valid `T`.
pub(super) unsafe fn read_at<T: Copy + Debug>(
    array: *const T,
    index: usize,
    name: &'static str,
) -> Result<T, NullPointer> {
    // SAFETY: the caller's promise.
    unsafe { read_item(array, Some(index), name) }
}

/// As [`read_at`], for an item that would tell the reader of a trace nothing.
///
/// # Safety
/// As for [`read_at`].
pub(super) unsafe fn read_untraced<T: Copy>(
    array: *const T,
    index: usize,
    name: &'static str,
) -> Result<T, NullPointer> {
    if array.is_null() {
        return Err(NullPointer(name));
    }
    // SAFETY: not null, and the caller promises the rest.
    Ok(unsafe { array.add(index).read_unaligned() })
}

/// # Safety
/// As for [`read_at`].
#[inline]
unsafe fn read_item<T: Copy + Debug>(
    array: *const T,
    index: Option<usize>,
    name: &'static str,
) -> Result<T, NullPointer> {
    // SAFETY: the caller's promise.
    let item = unsafe { read_untraced(array, index.unwrap_or(0), name) }?;
    record(Direction::Read, place(array, index, name), Form::of_value::<T>(), slice::from_ref(&item));
    Ok(item)
}

/// Copies an input array into `values`. An empty one may be null.
///
/// # Safety
/// `pointer` is null or readable for `values.len()` elements, and any bytes are a valid `T`.
pub(super) unsafe fn read_into<T: Copy + Debug>(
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
    record(Direction::Read, place(pointer, None, name), Form::of_array::<T>(), values);
    Ok(())
}

/// A string argument in place, without its terminator, so that polling does not allocate.
///
/// # Safety
/// `pointer` is null or points to a terminated string, and no output is written while the result lives.
pub(super) unsafe fn borrow_text<'a>(
    pointer: *const c_char,
    name: &'static str,
) -> Result<&'a [u8], NullPointer> {
    if pointer.is_null() {
        return Err(NullPointer(name));
    }
    // SAFETY: not null, and the caller promises the rest.
    let text = unsafe { CStr::from_ptr(pointer) }.to_bytes();
    record(Direction::Read, place(pointer, None, name), Form::Text, text);
    Ok(text)
}

/// As [`borrow_text`], for a string that ends at any of `ends` or is cut after `limit` bytes.
///
/// # Safety
/// `pointer` is null or readable that far, and no output is written while the result lives.
pub(super) unsafe fn borrow_text_until<'a>(
    pointer: *const c_char,
    ends: &[u8],
    limit: usize,
    name: &'static str,
) -> Result<&'a [u8], NullPointer> {
    let start = NonNull::new(pointer.cast_mut()).ok_or(NullPointer(name))?.cast::<u8>();
    // SAFETY: not null, and nothing past the first end is read.
    let text = unsafe {
        let length = (0..limit).take_while(|&index| !ends.contains(&start.add(index).read())).count();
        slice::from_raw_parts(start.as_ptr(), length)
    };
    record(Direction::Read, place(pointer, None, name), Form::Text, text);
    Ok(text)
}

/// Copies a string argument. Bytes that are not UTF-8 become U+FFFD.
///
/// # Safety
/// `pointer` is null or points to a terminated string.
pub(super) unsafe fn read_text(pointer: *const c_char, name: &'static str) -> Result<String, NullPointer> {
    // SAFETY: the caller's promise, and the text is copied at once.
    Ok(String::from_utf8_lossy(unsafe { borrow_text(pointer, name) }?).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_does_not_fit_is_not_written() {
        let mut memory = [9; 6];
        // SAFETY: it has more than four elements.
        let out = unsafe { OutArray::<c_char>::new(memory.as_mut_ptr(), 4, "out") }.unwrap();
        assert!(out.write(&[1; 5]).is_err() && out.write_text(b"four").is_err());
        assert!(out.write_at(3, &[1; 2]).is_err() && out.write_at(usize::MAX, &[1]).is_err());
        assert_eq!(out.write_fitting(&[1, 2]), 2);
        out.write_at(3, &[4]).unwrap();
        assert_eq!(memory, [1, 2, 9, 4, 9, 9]);
    }
}
