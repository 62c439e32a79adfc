//! Copies of the caller's buffers, and the lists and texts that go back.

use std::ffi::c_char;
use std::fmt::{Debug, Display};
use std::io::Write;

use smallvec::SmallVec;

use super::{FIELDIO_HEI_E_NO_ROOM, narrow};
use crate::ffi::own_status::OwnFailure;
use crate::ffi::pointers::{self, Out, OutArray};

/// More than any module sends or takes, so that polling never allocates.
const ON_STACK: usize = 2560;

/// Bytes of our own, which cannot change while they are parsed.
pub(super) type Bytes = SmallVec<[u8; ON_STACK]>;

/// # Safety
/// `pointer` is null or readable for `size` bytes.
pub(super) unsafe fn copy_of(pointer: *const u8, size: u32, name: &'static str) -> Result<Bytes, OwnFailure> {
    let mut bytes = Bytes::from_elem(0, narrow::<u16>(size, "the size")?.into());
    // SAFETY: the caller's promise.
    unsafe { pointers::read_into(pointer, &mut bytes, name) }?;
    Ok(bytes)
}

/// Writes the items if all of them fit, and their number either way.
///
/// # Safety
/// `list` is null or writable for `capacity` items, and `count` is null or writable.
pub(super) unsafe fn write_list<T: Copy + Debug, I: Iterator<Item = T>>(
    items: impl Fn() -> I,
    list: *mut T,
    capacity: u32,
    count: *mut u32,
) -> Result<(), OwnFailure> {
    // SAFETY: the caller's promise.
    let count = unsafe { Out::new(count, "count") }?;
    let needed = items().count() as u32;
    if needed > capacity {
        count.write(needed);
        let cause = format_args!("there are {needed} entries, and the list has room for {capacity}");
        return Err(OwnFailure::new(FIELDIO_HEI_E_NO_ROOM, cause));
    }
    for (index, item) in items().enumerate() {
        // SAFETY: the caller's promise. A list that gets no item may be null.
        unsafe { OutArray::new(list, capacity, "the list") }?.write_at(index, &[item])?;
    }
    count.write(needed);
    Ok(())
}

/// Terminated, and cut if it is too long.
pub(super) fn c_text<const N: usize>(text: impl Display) -> [c_char; N] {
    let mut bytes = [0; N];
    let _ = write!(&mut bytes[..N - 1], "{text}");
    bytes.map(|byte| byte as c_char)
}
