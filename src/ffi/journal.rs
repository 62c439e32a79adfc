//! What the running call has read from the caller's memory and written to it, for the trace.
//!
//! `pointers` makes the entries, so the trace shows just the bytes that the call used and follows no pointer
//! by itself. They are copies, and are formatted only if the trace is on when the call ends.

use std::cell::{Cell, RefCell};
use std::fmt::{self, Debug};
use std::mem::MaybeUninit;
use std::ptr;

use arrayvec::ArrayVec;

use super::traced::{Call, Value};
use crate::device::Url;
use crate::trace;

const MAX_ENTRIES: usize = 48;
const MAX_BYTES: usize = 2048;
/// Of one entry. The frames in the trace have the rest.
const MAX_ENTRY_BYTES: usize = 256;
/// An argument whose name ends in one of these is masked.
const SECRET_NAMES: [&str; 2] = ["password", "search_code"];

thread_local! {
    /// The journal of the innermost export that is running on this thread, or null.
    static CURRENT: Cell<*const RefCell<Journal>> = const { Cell::new(ptr::null()) };
}

/// How the bytes of an entry are shown.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Text,
    /// Our own words about an argument.
    Remark,
    /// Bytes in hex.
    Buffer,
    Items {
        size: usize,
        show: unsafe fn(*const u8, &mut fmt::Formatter<'_>) -> fmt::Result,
    },
}

impl Form {
    pub fn of_value<T: Copy + Debug>() -> Self {
        /// # Safety
        /// `item` points to the bytes of a `T`.
        unsafe fn show<T: Copy + Debug>(item: *const u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            // SAFETY: the caller's promise.
            unsafe { item.cast::<T>().read_unaligned() }.fmt(f)
        }
        Self::Items { size: size_of::<T>(), show: show::<T> }
    }

    pub fn of_array<T: Copy + Debug>() -> Self {
        if size_of::<T>() == 1 { Self::Buffer } else { Self::of_value::<T>() }
    }

    fn item_size(self) -> usize {
        if let Self::Items { size, .. } = self { size } else { 1 }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Read,
    Written,
}

/// A place in the caller's memory.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Place {
    pub name: &'static str,
    /// The pointer that the caller passed.
    pub address: usize,
    /// Set for a part of an array.
    pub index: Option<usize>,
}

struct Entry {
    direction: Direction,
    place: Place,
    form: Form,
    start: usize,
    length: usize,
    is_cut: bool,
}

pub(super) struct Journal {
    entries: ArrayVec<Entry, MAX_ENTRIES>,
    /// A struct's padding is not initialised.
    bytes: ArrayVec<MaybeUninit<u8>, MAX_BYTES>,
    is_incomplete: bool,
    is_concealed: bool,
}

/// Runs `body` with this journal or none. A callback into the program may call another export meanwhile.
#[inline(always)]
pub(super) fn keep<T>(journal: Option<&RefCell<Journal>>, body: impl FnOnce() -> T) -> T {
    struct Restore(*const RefCell<Journal>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0);
        }
    }
    let _outer = Restore(CURRENT.replace(journal.map_or(ptr::null(), ptr::from_ref)));
    body()
}

fn with_current(action: impl FnOnce(&mut Journal)) {
    // SAFETY: `keep` takes the pointer away again before its journal ends.
    if let Some(journal) = unsafe { CURRENT.get().as_ref() } {
        action(&mut journal.borrow_mut());
    }
}

/// Masks all that the running call reads and writes.
pub(super) fn conceal() {
    with_current(|journal| journal.is_concealed = true);
}

/// Shows `words` for the argument `pointer`, such as a struct of which only a few fields matter.
#[cold]
pub(super) fn remark<T>(pointer: *const T, name: &'static str, words: &dyn fmt::Display) {
    let place = Place { name, address: pointer.addr(), index: None };
    record(Direction::Read, place, Form::Remark, words.to_string().as_bytes());
}

/// `items` are what `form` was made for, or their bytes.
///
/// Reads are kept even while the trace is off, because an open switches it on after reading its arguments.
#[inline]
pub(super) fn record<T>(direction: Direction, place: Place, form: Form, items: &[T]) {
    if trace::enabled() || (direction == Direction::Read && !CURRENT.get().is_null()) {
        // SAFETY: the same memory, as bytes that need not be initialised.
        let bytes = unsafe { std::slice::from_raw_parts(items.as_ptr().cast(), size_of_val(items)) };
        add(direction, place, form, bytes);
    }
}

#[cold]
#[inline(never)]
fn add(direction: Direction, place: Place, form: Form, bytes: &[MaybeUninit<u8>]) {
    with_current(|journal| {
        let start = journal.bytes.len();
        let length = bytes.len().min(MAX_ENTRY_BYTES).min(journal.bytes.remaining_capacity());
        let is_cut = length < bytes.len();
        match journal.entries.last_mut().filter(|last| last.is_continued_by(direction, place)) {
            Some(last) => (last.length, last.is_cut) = (last.length + length, is_cut),
            None => {
                if journal.entries.try_push(Entry { direction, place, form, start, length, is_cut }).is_err()
                {
                    journal.is_incomplete = true;
                    return;
                }
            }
        }
        journal.bytes.try_extend_from_slice(&bytes[..length]).expect("it was cut to fit");
    });
}

impl Entry {
    fn is_continued_by(&self, direction: Direction, place: Place) -> bool {
        let Some(first) = self.place.index.filter(|_| !self.is_cut) else { return false };
        let next = Place { index: Some(first + self.length / self.form.item_size()), ..self.place };
        self.direction == direction && place == next
    }

    /// The parameter that this entry is about. One buffer may be passed for two, so the name counts first.
    fn label<'a>(&'a self, call: &'a Call<'_>) -> &'a str {
        let at_address =
            || call.arguments().filter(|&(_, value)| value == Value::Pointer(self.place.address));
        let named = at_address().find(|&(name, _)| name == self.place.name);
        named.or_else(|| at_address().next()).map_or(self.place.name, |(name, _)| name)
    }
}

impl Journal {
    #[inline(always)]
    pub fn new() -> RefCell<Self> {
        let (entries, bytes) = (ArrayVec::new(), ArrayVec::new());
        RefCell::new(Self { entries, bytes, is_incomplete: false, is_concealed: false })
    }

    #[cold]
    pub fn boxed() -> Box<RefCell<Self>> {
        Box::new(Self::new())
    }

    /// `function(argument value, …) = status -> output value, …`
    pub fn describe(&self, call: &Call<'_>, status: &dyn Debug) -> String {
        let shown = |direction, wanted: &dyn Fn(&str) -> bool| {
            let mut parts: Vec<String> = Vec::new();
            for entry in self.entries.iter().filter(|entry| entry.direction == direction) {
                let part = Shown { journal: self, entry, label: entry.label(call) };
                // An input is read again for each attempt.
                parts.extend(wanted(part.label).then(|| part.to_string()).filter(|new| !parts.contains(new)));
            }
            parts
        };
        let mut inputs = Vec::new();
        for (name, value) in call.arguments() {
            match value {
                Value::Pointer(1..) => inputs.extend(shown(Direction::Read, &|label| label == name)),
                _ => inputs.push(format!("{name} {value}")),
            }
        }
        inputs.extend(shown(Direction::Read, &|label| call.arguments().all(|(name, _)| name != label)));
        let mut outputs = shown(Direction::Written, &|_| true);
        outputs.extend(self.is_incomplete.then(|| "...".into()));
        let arrow = if outputs.is_empty() { "" } else { " -> " };
        format!("{}({}) = {status:?}{arrow}{}", call.function(), inputs.join(", "), outputs.join(", "))
    }
}

struct Shown<'a> {
    journal: &'a Journal,
    entry: &'a Entry,
    label: &'a str,
}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let &Entry { place, form, start, length, is_cut, .. } = self.entry;
        let (bytes, count) = (self.journal.bytes[start..].as_ptr().cast::<u8>(), length / form.item_size());
        // SAFETY: only a struct has bytes that are not initialised, and its form is `Items`.
        let plain = || unsafe { std::slice::from_raw_parts(bytes, length) };
        f.write_str(self.label)?;
        match place.index {
            Some(index) if count == 1 => write!(f, "[{index}] ")?,
            Some(index @ 1..) => write!(f, "[{index}..] ")?,
            _ => f.write_str(" ")?,
        }
        let is_secret = SECRET_NAMES.iter().any(|end| self.label.ends_with(end) || place.name.ends_with(end));
        match form {
            Form::Remark => f.write_str(&String::from_utf8_lossy(plain()))?,
            _ if is_secret || self.journal.is_concealed => return f.write_str("**"),
            // In a URL that does not parse, there is no telling where the password is.
            Form::Text if self.label == "url" => match String::from_utf8_lossy(plain()).parse::<Url>() {
                Ok(url) => write!(f, "\"{url}\"")?,
                Err(_) => return f.write_str("**"),
            },
            Form::Text => write!(f, "\"{}\"", plain().escape_ascii())?,
            Form::Buffer => {
                f.write_str("<")?;
                for (index, byte) in plain().iter().enumerate() {
                    write!(f, "{}{byte:02x}", if index > 0 { " " } else { "" })?;
                }
                f.write_str(">")?;
            }
            Form::Items { size, show } => {
                f.write_str(if count == 1 { "" } else { "[" })?;
                for index in 0..count {
                    f.write_str(if index > 0 { ", " } else { "" })?;
                    // SAFETY: the entry holds `count` whole items of the type that `show` was made for.
                    unsafe { show(bytes.add(index * size), f) }?;
                }
                f.write_str(if count == 1 { "" } else { "]" })?;
            }
        }
        f.write_str(if is_cut { "..." } else { "" })
    }
}
