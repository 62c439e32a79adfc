//! Reads a buffer of records.

use super::{Block, Format, LONG, Module, Position, Record, RecordError, Status, Value, code};

/// A buffer whose records are all well formed, up to and including the end mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Records<'a> {
    bytes: &'a [u8],
}

impl<'a> Records<'a> {
    /// Checks the whole buffer, so that nothing is believed of a damaged one. What follows the end mark
    /// is ignored.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, RecordError> {
        Ok(Self { bytes: &bytes[..Cursor::at_end(bytes)?.at] })
    }

    /// From the header to the end mark.
    pub fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Every record, in order.
    pub fn iter(&self) -> impl Iterator<Item = Record<'a>> + use<'a> {
        let mut cursor = Cursor::new(self.bytes);
        // `parse` has seen that there is no error, and nothing follows the end mark.
        std::iter::from_fn(move || cursor.next().ok().flatten())
    }

    /// The module definitions, in order.
    pub fn modules(&self) -> impl Iterator<Item = (Position, Module<'a>)> + use<'a> {
        self.iter().filter_map(|record| match record {
            Record::Module(position, module) => Some((position, module)),
            _ => None,
        })
    }

    /// The module statuses, in order.
    pub fn statuses(&self) -> impl Iterator<Item = (Position, Status)> + use<'a> {
        self.iter().filter_map(|record| match record {
            Record::Status(position, status) => Some((position, status)),
            _ => None,
        })
    }

    /// The data blocks, in order.
    pub fn blocks(&self) -> impl Iterator<Item = (Position, Block<'a>)> + use<'a> {
        self.iter().filter_map(|record| match record {
            Record::Data(position, block) => Some((position, block)),
            _ => None,
        })
    }

    /// One element of a module. If several blocks hold it, the last one counts.
    pub fn value(&self, position: Position, format: Format, index: u32) -> Result<Value, RecordError> {
        let value = self.blocks_of(position, format).filter_map(|block| block.get(index)).last();
        value.ok_or(RecordError::Missing { position, format, index })
    }

    pub(crate) fn blocks_of(
        &self,
        at: Position,
        format: Format,
    ) -> impl Iterator<Item = Block<'a>> + use<'a> {
        self.blocks().filter_map(move |(position, block)| {
            (position == at && block.format() == format).then_some(block)
        })
    }
}

/// Whether a module could find a delay in these records, however they end. It carries out what it can
/// read, and may read more than we can, so past our last whole record any delay code counts.
pub(in crate::hei) fn may_hold_delay(bytes: &[u8]) -> bool {
    let mut cursor = Cursor::new(bytes);
    loop {
        let start = cursor.at;
        match cursor.next() {
            Ok(Some(Record::Delay(_))) => return true,
            Ok(Some(_)) => {}
            Ok(None) => return false,
            Err(_) => return bytes[start..].contains(&code::DELAY),
        }
    }
}

/// What the base, slot and offset records so far have chosen.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Selection {
    pub base: u16,
    pub slot: Option<u16>,
    /// Where the next block starts, unless a base or slot record comes first.
    pub first: u16,
}

pub(super) struct Cursor<'a> {
    bytes: &'a [u8],
    pub at: usize,
    pub selection: Selection,
}

impl<'a> Cursor<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, at: 0, selection: Selection::default() }
    }

    /// Reads past the end mark.
    pub fn at_end(bytes: &'a [u8]) -> Result<Self, RecordError> {
        let mut cursor = Self::new(bytes);
        while cursor.next()?.is_some() {}
        Ok(cursor)
    }

    /// `None` at the end mark.
    fn next(&mut self) -> Result<Option<Record<'a>>, RecordError> {
        if self.at == 0 {
            self.header()?;
        }
        loop {
            let offset = self.at;
            let code = self.byte()?;
            let bad_length = RecordError::BadLength { offset, code };
            let Selection { base, slot, .. } = self.selection;
            let position =
                slot.map(|slot| Position { base, slot }).ok_or(RecordError::NoSlot { offset, code });
            match code {
                code::END => return Ok(None),
                code::BASE => self.selection = Selection { base: self.number()?, slot, first: 0 },
                code::SLOT => self.selection = Selection { base, slot: Some(self.number()?), first: 0 },
                code::OFFSET => {
                    self.selection.first = u16::from_le_bytes(self.body(0)?.try_into().or(Err(bad_length))?);
                }
                code::DELAY => {
                    let periods = u32::from_le_bytes(self.body(0)?.try_into().or(Err(bad_length))?);
                    return Ok(Some(Record::Delay(periods)));
                }
                code::MODULE => {
                    // This length leaves out the type and the ID.
                    let body = self.body(2)?;
                    let module = Module::new(body[0], body[1], &body[2..]).or(Err(bad_length))?;
                    return Ok(Some(Record::Module(position?, module)));
                }
                code::STATUS => {
                    let &[flags, error, warning, info, internal] =
                        self.body(0)?.first_chunk().ok_or(bad_length)?;
                    return Ok(Some(Record::Status(
                        position?,
                        Status { flags, error, warning, info, internal },
                    )));
                }
                _ => {
                    let format = Format::from_code(code).ok_or(RecordError::UnknownCode { offset, code })?;
                    let block = Block::new(format, self.body(0)?).or(Err(bad_length))?;
                    let first = std::mem::take(&mut self.selection.first);
                    return Ok(Some(Record::Data(position?, block.starting_at(first))));
                }
            }
        }
    }

    fn header(&mut self) -> Result<(), RecordError> {
        if self.byte()? >> 4 != code::HEADER >> 4 {
            return Err(RecordError::NoHeader);
        }
        let length = self.byte()?;
        self.take(length.into()).map(drop)
    }

    fn body(&mut self, uncounted: usize) -> Result<&'a [u8], RecordError> {
        let length = self.number()?;
        self.take(usize::from(length) + uncounted)
    }

    fn number(&mut self) -> Result<u16, RecordError> {
        match self.byte()? {
            LONG => Ok(u16::from_le_bytes([self.byte()?, self.byte()?])),
            short => Ok(short.into()),
        }
    }

    fn byte(&mut self) -> Result<u8, RecordError> {
        Ok(self.take(1)?[0])
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8], RecordError> {
        let cut_off = RecordError::Truncated { offset: self.bytes.len() };
        let taken = self.bytes.get(self.at..self.at + length).ok_or(cut_off)?;
        self.at += length;
        Ok(taken)
    }
}
