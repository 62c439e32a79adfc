//! Writes records into the caller's buffer.

use arrayvec::ArrayVec;

use super::reader::{Cursor, Selection};
use super::{Block, Format, LONG, Position, Record, RecordError, Records, code};

/// Appends records. The buffer is complete, end mark included, after every call, and a call that
/// fails leaves it as it was.
#[derive(Debug)]
pub struct Builder<'a> {
    buffer: &'a mut [u8],
    length: usize,
    selection: Selection,
}

impl<'a> Builder<'a> {
    /// Starts with no records.
    pub fn new(buffer: &'a mut [u8]) -> Result<Self, RecordError> {
        const EMPTY: [u8; 3] = [code::HEADER, 0, code::END];
        let no_room = RecordError::NoRoom { needed: EMPTY.len(), capacity: buffer.len() };
        *buffer.first_chunk_mut().ok_or(no_room)? = EMPTY;
        Ok(Self { buffer, length: EMPTY.len(), selection: Selection::default() })
    }

    /// Goes on after the records in the first `length` bytes of the buffer.
    pub fn resume(buffer: &'a mut [u8], length: usize) -> Result<Self, RecordError> {
        let no_room = RecordError::NoRoom { needed: length, capacity: buffer.len() };
        let Cursor { at, selection, .. } = Cursor::at_end(buffer.get(..length).ok_or(no_room)?)?;
        Ok(Self { buffer, length: at, selection })
    }

    /// What to send.
    pub fn bytes(&self) -> &[u8] {
        &self.buffer[..self.length]
    }

    /// Appends a record, after the base, slot and offset records that it needs.
    pub fn push(&mut self, record: Record<'_>) -> Result<(), RecordError> {
        let mut head = self.head();
        let body = match record {
            Record::Module(position, module) => {
                head.select(position);
                head.numbered(code::MODULE, module.type_data().len() as u16);
                head.bytes.extend([module.kind(), module.id()]);
                module.type_data()
            }
            Record::Status(position, status) => {
                head.select(position);
                head.numbered(code::STATUS, 5);
                head.bytes.extend([status.flags, status.error, status.warning, status.info, status.internal]);
                &[]
            }
            Record::Data(position, block) => {
                head.block(position, block);
                block.bytes()
            }
            Record::Delay(periods) => {
                head.numbered(code::DELAY, 4);
                head.bytes.extend(periods.to_le_bytes());
                &[]
            }
        };
        let at = self.append(&head, body.len())?;
        self.buffer[at..at + body.len()].copy_from_slice(body);
        Ok(())
    }

    fn head(&self) -> Head {
        Head { bytes: ArrayVec::new(), selection: self.selection }
    }

    /// Appends a head and room for its body, and returns where that room is.
    fn append(&mut self, head: &Head, body_length: usize) -> Result<usize, RecordError> {
        let needed = self.length + head.bytes.len() + body_length;
        if needed > self.buffer.len() {
            return Err(RecordError::NoRoom { needed, capacity: self.buffer.len() });
        }
        let (start, body) = (self.length - 1, self.length - 1 + head.bytes.len());
        self.buffer[start..body].copy_from_slice(&head.bytes);
        self.buffer[needed - 1] = code::END;
        (self.length, self.selection) = (needed, head.selection);
        Ok(body)
    }

    /// Appends a block that starts at the module's element 0.
    pub fn data(&mut self, position: Position, format: Format, bytes: &[u8]) -> Result<(), RecordError> {
        self.push(Record::Data(position, Block::new(format, bytes)?))
    }

    /// Switches one discrete output. A write sets all of a module's points, so the others stay as this
    /// buffer already has them, or else are copied from `io`, a fresh reading of the base. What comes
    /// before a delay is left as it is, so on, a delay and off make a pulse.
    pub fn switch_output(
        &mut self,
        io: &Records<'_>,
        position: Position,
        point: u32,
        on: bool,
    ) -> Result<(), RecordError> {
        let format = Format::BitOut;
        let missing = RecordError::Missing { position, format, index: point };
        let has_point = |block: &Block<'_>| block.get(point).is_some();
        if Records::parse(self.bytes())?.blocks_of(position, format).next().is_none() {
            io.value(position, format, point)?;
            // Every block, because a later one overrides an earlier one, and any may hold other points.
            self.push_all(io.blocks_of(position, format).map(|block| Record::Data(position, block)))?;
        }
        let (block, is_before_delay) = Records::parse(self.bytes())?
            .iter()
            .fold(None, |last, record| match record {
                Record::Data(at, block)
                    if (at, block.format()) == (position, format) && has_point(&block) =>
                {
                    Some((block, false))
                }
                Record::Delay(_) => last.map(|(block, _)| (block, true)),
                _ => last,
            })
            .ok_or(missing)?;
        let index = (point - u32::from(block.first())) as usize;
        let mut start = block.bytes().as_ptr().addr() - self.buffer.as_ptr().addr();
        if is_before_delay {
            let (mut head, earlier) = (self.head(), start..start + block.bytes().len());
            head.block(position, block);
            start = self.append(&head, earlier.len())?;
            self.buffer.copy_within(earlier, start);
        }
        let at = start + index / 8;
        self.buffer[at] = self.buffer[at] & !(1 << (index % 8)) | u8::from(on) << (index % 8);
        Ok(())
    }

    /// Appends all of the records, or none.
    fn push_all<'r>(&mut self, mut records: impl Iterator<Item = Record<'r>>) -> Result<(), RecordError> {
        let before = (self.length, self.selection);
        records.try_for_each(|record| self.push(record)).inspect_err(|_| {
            (self.length, self.selection) = before;
            self.buffer[self.length - 1] = code::END;
        })
    }
}

/// All that comes before a record's variable part.
struct Head {
    bytes: ArrayVec<u8, 20>,
    selection: Selection,
}

impl Head {
    fn select(&mut self, Position { base, slot }: Position) {
        if base != self.selection.base {
            self.numbered(code::BASE, base);
            self.selection = Selection { base, slot: None, first: 0 };
        }
        if Some(slot) != self.selection.slot {
            self.numbered(code::SLOT, slot);
            self.selection = Selection { base, slot: Some(slot), first: 0 };
        }
    }

    fn block(&mut self, position: Position, block: Block<'_>) {
        self.select(position);
        self.start_at(block.first());
        self.numbered(block.format() as u8, block.bytes().len() as u16);
    }

    fn start_at(&mut self, first: u16) {
        if first != std::mem::take(&mut self.selection.first) {
            self.numbered(code::OFFSET, 2);
            self.bytes.extend(first.to_le_bytes());
        }
    }

    fn numbered(&mut self, code: u8, number: u16) {
        match number.to_le_bytes() {
            [low, 0] if low != LONG => self.bytes.extend([code, low]),
            [low, high] => self.bytes.extend([code, LONG, low, high]),
        }
    }
}
