//! The caller's buffers. Each is checked before anything is sent.

use std::ffi::{CStr, c_char, c_int};
use std::fmt::Debug;
use std::ptr::{self, NonNull};

use super::{BOOL, BYTE, HEIE_INVALID_REQUEST, Outcome, Stop, WORD, WSAEMSGSIZE};
use crate::ffi::journal::Form;
use crate::ffi::pointers::{self, NullPointer, Out, OutArray};
use crate::hei::codes::NEW_FORMAT;
use crate::hei::request::Body;
use crate::hei::session::Session;
use crate::hei::{Fault, check_length};

const INPUT: &str = "the input buffer";
const OUTPUT: &str = "an output argument";
const SIZE: &str = "the size argument";

/// Bytes to send. They are only read, and only once the request has room for them.
#[derive(Clone, Copy)]
pub struct Input {
    data: *const BYTE,
    length: usize,
}

impl Input {
    /// # Safety
    /// `data` is null, or readable for `length` bytes until the export returns. An empty one may be null.
    pub unsafe fn new<T>(data: *const T, length: impl TryInto<usize>) -> Result<Self, NullPointer> {
        let length = length.try_into().unwrap_or(usize::MAX);
        if data.is_null() && length > 0 {
            Err(NullPointer(INPUT))
        } else {
            Ok(Self { data: data.cast(), length })
        }
    }

    /// A string with its terminator.
    ///
    /// # Safety
    /// `text` is null or points to a terminated string.
    pub unsafe fn text(text: *const c_char) -> Result<Self, NullPointer> {
        let text = NonNull::new(text.cast_mut()).ok_or(NullPointer("the text"))?.as_ptr();
        // SAFETY: not null, and the caller promises the terminator.
        Ok(Self { data: text.cast(), length: unsafe { CStr::from_ptr(text) }.count_bytes() + 1 })
    }

    pub fn part(self, start: usize, length: usize) -> Self {
        assert!(start + length <= self.length);
        Self { data: self.data.wrapping_add(start), length }
    }

    pub fn to_vec(self, limit: usize) -> Result<Vec<u8>, Fault> {
        check_length(self.length, limit)?;
        let mut bytes = vec![0; self.length];
        self.copy_to(&mut bytes);
        Ok(bytes)
    }
}

impl Body for Input {
    fn length(self) -> usize {
        self.length
    }

    fn copy_to(self, out: &mut [u8]) {
        // SAFETY: promised when it was made, and it is null only if it is empty.
        unsafe { pointers::read_into(self.data, &mut out[..self.length], INPUT) }.expect("it is not null");
    }
}

/// Room for a result. Only the bytes that a reply holds are written, since a caller's size may be too large.
#[derive(Clone, Copy)]
pub struct Output {
    /// Null if the caller does not want the result.
    data: *mut BYTE,
    /// In items, as is the count that goes to `size`.
    capacity: usize,
    item_size: usize,
    form: Form,
    size: Option<NonNull<WORD>>,
}

impl Output {
    pub const NONE: Self =
        Self { data: ptr::null_mut(), capacity: 0, item_size: 1, form: Form::Buffer, size: None };

    /// # Safety
    /// `data` is null, or writable until the export returns for as many of `capacity` items as arrive.
    pub unsafe fn fixed<T: Copy + Debug>(
        data: *mut T,
        capacity: impl TryInto<usize>,
    ) -> Result<Self, NullPointer> {
        let data = NonNull::new(data).ok_or(NullPointer(OUTPUT))?.as_ptr().cast();
        let capacity = capacity.try_into().unwrap_or(0);
        Ok(Self { data, capacity, item_size: size_of::<T>(), form: Form::of_array::<T>(), size: None })
    }

    /// `*size` is the capacity on entry and the count on return.
    ///
    /// # Safety
    /// As for [`Self::fixed`], and `size` is null or readable and writable.
    pub unsafe fn sized<T: Copy + Debug>(data: *mut T, size: *mut WORD) -> Result<Self, NullPointer> {
        // SAFETY: the caller's promise.
        Ok(Self { size: NonNull::new(size), ..unsafe { Self::fixed(data, pointers::read(size, SIZE)?) }? })
    }

    /// If either pointer is null, the result is dropped.
    ///
    /// # Safety
    /// As for [`Self::sized`].
    pub unsafe fn optional(data: *mut BYTE, size: *mut WORD) -> Self {
        // SAFETY: the caller's promise.
        unsafe { Self::sized(data, size) }.unwrap_or(Self::NONE)
    }

    /// Room for `length` bytes, which are dropped if `data` is null.
    ///
    /// # Safety
    /// As for [`Self::fixed`].
    pub unsafe fn if_wanted<T>(data: *mut T, length: usize) -> Self {
        Self { data: data.cast(), capacity: length, ..Self::NONE }
    }

    pub fn is_wanted(self) -> bool {
        !self.data.is_null()
    }

    pub fn item_size(self) -> usize {
        self.item_size
    }

    pub fn byte_capacity(self) -> usize {
        self.capacity * self.item_size
    }

    /// The caller asks for variable-length records by the first byte of the buffer that will hold them.
    pub fn asks_for_new_format(self) -> bool {
        // SAFETY: the buffer has at least this one byte.
        self.capacity > 0 && matches!(unsafe { pointers::read_at(self.data, 0, OUTPUT) }, Ok(NEW_FORMAT))
    }

    /// Writes as much as fits, and its count. Returns whether the rest was cut off.
    pub fn deliver(self, bytes: &[u8]) -> bool {
        // SAFETY: promised when it was made.
        let Ok(out) = (unsafe { OutArray::new(self.data, self.byte_capacity(), OUTPUT) }) else {
            return false;
        };
        let fitting = out.write_fitting_as(bytes, self.form);
        // SAFETY: promised to `sized`.
        if let Some(Ok(size)) = self.size.map(|size| unsafe { Out::new(size.as_ptr(), SIZE) }) {
            // The count is at most the word that was read from there.
            size.write((fitting / self.item_size) as WORD);
        }
        fitting < bytes.len()
    }
}

/// Room for a whole datagram, with a size of 32 bits.
#[derive(Clone, Copy)]
pub struct PacketOutput {
    buffer: Output,
    size: Output,
}

impl PacketOutput {
    /// # Safety
    /// As for [`Output::sized`].
    pub unsafe fn new(data: *mut BYTE, size: *mut c_int) -> Result<Self, Stop> {
        // SAFETY: the caller's promise.
        unsafe {
            match pointers::read(size, SIZE)? {
                ..0 => Err(Stop::new(HEIE_INVALID_REQUEST, "the size of the buffer is negative")),
                capacity => {
                    Ok(Self { buffer: Output::fixed(data, capacity)?, size: Output::fixed(size, 1)? })
                }
            }
        }
    }

    /// A caller that does not wait needs no buffer.
    ///
    /// # Safety
    /// As for [`Self::new`].
    pub unsafe fn if_awaited(data: *mut BYTE, size: *mut c_int, awaited: BOOL) -> Result<Self, Stop> {
        let none = Self { buffer: Output::NONE, size: Output::NONE };
        // SAFETY: the caller's promise.
        unsafe { Self::new(data, size) }.or_else(|stop| if awaited == 0 { Ok(none) } else { Err(stop) })
    }

    pub fn set_size(self, size: usize) {
        self.size.deliver(&(size as c_int).to_ne_bytes());
    }

    /// Hands over the datagram that ended an exchange, even one that failed its CRC.
    pub fn deliver(self, session: &Session<'_>, ended: Result<(), Fault>) -> Outcome {
        if matches!(ended, Ok(()) | Err(Fault::BadCrc)) {
            if self.buffer.deliver(session.datagram()) {
                self.set_size(0);
                return Err(Stop::new(WSAEMSGSIZE, "the datagram is longer than the buffer"));
            }
            self.set_size(session.datagram().len());
        }
        Ok(ended.map(|()| 0)?)
    }
}
