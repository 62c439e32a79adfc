//! Blocks of inputs, outputs or configuration bytes.

use std::fmt;

use super::{Format, RecordError};

/// One element of a block.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it")]
pub enum Value {
    Bit(bool),
    Byte(u8),
    Word(u16),
    Dword(u32),
    Float(f32),
    Double(f64),
}

/// Exact for every kind of element.
impl From<Value> for f64 {
    fn from(value: Value) -> Self {
        match value {
            Value::Bit(on) => on.into(),
            Value::Byte(number) => number.into(),
            Value::Word(number) => number.into(),
            Value::Dword(number) => number.into(),
            Value::Float(number) => number.into(),
            Value::Double(number) => number,
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            // Widening would print digits that the module never meant.
            Self::Float(number) => number.fmt(f),
            _ => f64::from(*self).fmt(f),
        }
    }
}

/// Consecutive elements of one module. Numbers are little-endian, and the lowest point is bit 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'a> {
    format: Format,
    first: u16,
    bytes: &'a [u8],
}

impl<'a> Block<'a> {
    /// A block that starts at the module's element 0.
    pub fn new(format: Format, bytes: &'a [u8]) -> Result<Self, RecordError> {
        if bytes.len() > u16::MAX.into() || !(bytes.len() * 8).is_multiple_of(format.bits()) {
            return Err(RecordError::BadBlock { format, length: bytes.len() });
        }
        Ok(Self { format, first: 0, bytes })
    }

    /// The same block from element `first` on. Only some modules take this, and only for dwords.
    pub fn starting_at(self, first: u16) -> Self {
        Self { first, ..self }
    }

    /// What the elements are.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The module's number for the block's first element.
    pub fn first(&self) -> u16 {
        self.first
    }

    /// The elements as they are on the wire.
    pub fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// The module's element `index`, if this block has it.
    pub fn get(&self, index: u32) -> Option<Value> {
        let index = usize::try_from(index.checked_sub(self.first.into())?).ok()?;
        let bytes = self.bytes.get(index.checked_mul(self.format.bits())? / 8..)?;
        Some(match self.format {
            Format::BitIn | Format::BitOut => Value::Bit(bytes.first()? >> (index % 8) & 1 == 1),
            Format::ByteIn | Format::ByteOut | Format::Config => Value::Byte(*bytes.first()?),
            Format::WordIn | Format::WordOut => Value::Word(u16::from_le_bytes(*bytes.first_chunk()?)),
            Format::DwordIn | Format::DwordOut => Value::Dword(u32::from_le_bytes(*bytes.first_chunk()?)),
            Format::FloatIn | Format::FloatOut => Value::Float(f32::from_le_bytes(*bytes.first_chunk()?)),
            Format::DoubleIn | Format::DoubleOut => Value::Double(f64::from_le_bytes(*bytes.first_chunk()?)),
        })
    }

    /// Every element. Points come in eights: only the base definition says how many are real.
    pub fn values(&self) -> impl Iterator<Item = Value> + use<'a> {
        let block = *self;
        (block.first.into()..).map_while(move |index| block.get(index))
    }
}
