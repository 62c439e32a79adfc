//! Reads the replies that start with a status word. Nothing here trusts a length or a count.

use super::Fault;
use super::codes::status::{CODE_BITS, LENGTH_WARNING};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Reply<'a> {
    pub status: u16,
    /// What follows the status word and has not been taken yet.
    pub data: &'a [u8],
}

/// For the requests whose reply has no known form. A lone status word with an error code is a refusal.
pub(super) fn unless_refused(payload: &[u8]) -> Result<(), Fault> {
    if payload.len() == 2 { Reply::parse(payload)?.accepted().map(drop) } else { Ok(()) }
}

impl<'a> Reply<'a> {
    pub fn parse(payload: &'a [u8]) -> Result<Self, Fault> {
        let Some((status, data)) = payload.split_first_chunk() else {
            return Err(Fault::Malformed("has no status word"));
        };
        Ok(Self { status: u16::from_le_bytes(*status), data })
    }

    /// Whether the status word holds alerts at most.
    pub fn has_no_error(&self) -> bool {
        self.status & CODE_BITS == 0
    }

    /// Whether the data of a memory read counts.
    pub fn is_usable(&self) -> bool {
        self.has_no_error() || self.status == LENGTH_WARNING
    }

    /// Fails unless the status word is 0.
    pub fn plain(self) -> Result<Self, Fault> {
        if self.status == 0 { Ok(self) } else { Err(Fault::Refused(self.status)) }
    }

    /// Fails if the status word holds an error code.
    pub fn accepted(self) -> Result<Self, Fault> {
        if self.has_no_error() { Ok(self) } else { Err(Fault::Refused(self.status)) }
    }

    /// A module that refuses may leave the data out. Without a refusal, that is a damaged reply.
    pub fn take(&mut self, length: usize) -> Result<&'a [u8], Fault> {
        match self.data.split_off(..length) {
            Some(taken) => Ok(taken),
            None => self.accepted().and(Err(Fault::Malformed("is too short"))),
        }
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], Fault> {
        self.take(N).map(|bytes| std::array::from_fn(|index| bytes[index]))
    }

    pub fn word(&mut self) -> Result<u16, Fault> {
        self.array().map(u16::from_le_bytes)
    }

    /// A count word, then that many items of `item_size` bytes.
    pub fn counted(&mut self, item_size: usize) -> Result<&'a [u8], Fault> {
        let count = self.word()?;
        self.take(usize::from(count) * item_size)
    }

    /// The data of a CCM read.
    pub fn exactly(self, wanted: usize) -> Result<&'a [u8], Fault> {
        let sent = self.plain()?.data.len();
        if sent == wanted { Ok(self.data) } else { Err(Fault::WrongLength { sent, wanted }) }
    }
}
