//! A module's definition: its type, its ID and how much I/O it has.

use std::fmt;

use super::Format::{self, BitIn, BitOut, DwordIn, DwordOut, WordIn, WordOut};
use super::RecordError;

const NO_MODULE: u8 = 0;
const GENERIC: u8 = 1;
pub(super) const LIST_OF_FORMATS: u8 = 7;
const EMPTY_SLOT_ID: u8 = 0xFF;
const HIGH_SPEED_COUNTER_ID: u8 = 0x18;

/// What a base definition says of one slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module<'a> {
    kind: u8,
    id: u8,
    data: &'a [u8],
}

/// How a module's type data gives its counts.
enum Layout {
    /// One count for each of these formats.
    Fixed(&'static [Format]),
    /// A number of pairs, each a format and a count.
    Pairs,
    Unassigned,
}

impl<'a> Module<'a> {
    /// `kind` is the generic module type, and `data` the bytes that follow the ID.
    pub fn new(kind: u8, id: u8, data: &'a [u8]) -> Result<Self, RecordError> {
        let module = Self { kind, id, data };
        let needed = match module.layout() {
            Layout::Fixed(formats) => formats.len(),
            Layout::Pairs => module.end_of_pairs(),
            Layout::Unassigned => 0,
        };
        if !(needed..=u16::MAX.into()).contains(&data.len()) {
            return Err(RecordError::BadModule { kind, length: data.len() });
        }
        Ok(module)
    }

    /// The generic module type.
    pub fn kind(&self) -> u8 {
        self.kind
    }

    /// The module ID, whose meaning depends on the PLC family.
    pub fn id(&self) -> u8 {
        self.id
    }

    /// The bytes that follow the ID.
    pub fn type_data(&self) -> &'a [u8] {
        self.data
    }

    /// Whether the slot holds no module.
    pub fn is_empty(&self) -> bool {
        self.kind == NO_MODULE || (self.kind == GENERIC && self.id == EMPTY_SLOT_ID)
    }

    /// How many elements of a format the module has. `None` for a type whose data has no published layout.
    pub fn count(&self, format: Format) -> Option<u16> {
        match self.layout() {
            Layout::Fixed(formats) => {
                Some(formats.iter().position(|&other| other == format).map_or(0, |at| self.data[at].into()))
            }
            Layout::Pairs => {
                let pairs = self.data[1..self.end_of_pairs()].chunks_exact(2);
                Some(pairs.filter(|pair| pair[0] == format as u8).map(|pair| u16::from(pair[1])).sum())
            }
            Layout::Unassigned => None,
        }
    }

    /// The formats that the module is known to have, with their counts.
    pub fn counts(&self) -> impl Iterator<Item = (Format, u16)> + use<'a> {
        let module = *self;
        Format::ALL
            .iter()
            .filter_map(move |&format| Some((format, module.count(format).filter(|&count| count > 0)?)))
    }

    /// The `MT_*` type that a module of type 7 may give after its counts.
    pub fn device_type(&self) -> Option<u8> {
        self.after_pairs().first().copied()
    }

    fn layout(&self) -> Layout {
        match (self.kind, self.id) {
            _ if self.is_empty() => Layout::Fixed(&[]),
            (GENERIC, _) => Layout::Fixed(&[BitIn, BitOut, WordIn, WordOut]),
            (3, HIGH_SPEED_COUNTER_ID) => Layout::Fixed(&[BitIn, BitOut, DwordIn, DwordOut]),
            (4, _) => Layout::Fixed(&[BitIn, BitOut, WordIn, WordOut, DwordIn, DwordOut]),
            (5, _) => Layout::Fixed(&Format::ALL[..12]),
            (LIST_OF_FORMATS, _) => Layout::Pairs,
            _ => Layout::Unassigned,
        }
    }

    fn end_of_pairs(&self) -> usize {
        1 + 2 * self.data.first().map_or(0, |&pairs| usize::from(pairs))
    }

    pub(super) fn after_pairs(&self) -> &'a [u8] {
        if self.kind == LIST_OF_FORMATS { &self.data[self.end_of_pairs()..] } else { &[] }
    }
}

/// Lists the counts, as in "4 word inputs, 2 word outputs".
impl fmt::Display for Module<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("empty");
        }
        if self.counts().next().is_none() {
            return write!(f, "type {}, ID 0x{:02X}", self.kind, self.id);
        }
        self.counts().enumerate().try_for_each(|(number, (format, count))| {
            let separator = if number == 0 { "" } else { ", " };
            write!(f, "{separator}{count} {format}{}", if count == 1 { "" } else { "s" })
        })
    }
}
