//! An EBC's own memory, and the shared RAM of intelligent modules.

use super::codes::LIST_MEMORY;
use super::frame::{dword_at, word_at};
use super::request::{self, Request};
use super::{Device, Error, Slot};

/// The size of a `MemoryTypeDef`.
pub(crate) const AREA_RECORD: usize = 22;

/// One type of an EBC's own memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MemoryArea {
    /// Its `MT_` number, such as 0x0200 for V-memory.
    pub memory_type: u16,
    /// Its size, as the module states it.
    pub size: u32,
    /// The bytes in one element.
    pub unit_size: u32,
}

impl MemoryArea {
    pub(super) fn parse(record: &[u8]) -> Option<Self> {
        let unit_size = Some(dword_at(record, 6)?).filter(|&size| size != 0).unwrap_or(4);
        Some(Self { memory_type: word_at(record, 0)?, size: dword_at(record, 2)?, unit_size })
    }
}

impl Device {
    /// Lists the types of an EBC's own memory.
    pub fn memory_areas(&self) -> Result<Vec<MemoryArea>, Error> {
        self.query_accepted("list its memory", &Request::new(&[LIST_MEMORY]), |mut reply| {
            Ok(reply.counted(AREA_RECORD)?.chunks(AREA_RECORD).filter_map(MemoryArea::parse).collect())
        })
    }

    /// Reads `length` bytes of an EBC's own memory.
    pub fn read_memory(&self, memory_type: u16, offset: u32, length: u16) -> Result<Vec<u8>, Error> {
        let request = request::read_memory(memory_type, offset, length);
        self.query_accepted("read memory", &request, |mut reply| Ok(reply.take(length.into())?.into()))
    }

    /// Writes at most 512 bytes of an EBC's own memory.
    pub fn write_memory(&self, memory_type: u16, offset: u32, data: &[u8]) -> Result<(), Error> {
        self.command("write memory", &request::write_memory(memory_type, offset, data))
    }

    /// Reads an intelligent module's shared RAM. Bit 15 of `address` picks its second area.
    pub fn read_shared_ram(&self, slot: Slot, address: u16, length: u16) -> Result<Vec<u8>, Error> {
        let request = request::read_shared_ram(slot, address, length);
        self.query_accepted("read shared RAM", &request, |mut reply| Ok(reply.take(length.into())?.into()))
    }

    /// Writes at most 256 bytes of shared RAM. It is sent once, because such a write can start a command.
    pub fn write_shared_ram(&self, slot: Slot, address: u16, data: &[u8]) -> Result<(), Error> {
        self.command("write shared RAM", &request::write_shared_ram(slot, address, data))
    }
}
