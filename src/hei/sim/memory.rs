//! DirectLOGIC memory, where every point is also a bit of V-memory, and an EBC's functions on it.

use std::ops::Range;

use super::frame::{Fields, Outcome, Refusal, function, word};

/// The bit of V-memory at which each area starts.
pub(super) mod area {
    pub const GX: usize = 0o40000 * 16;
    pub const GY: usize = 0o40200 * 16;
    pub const X: usize = 0o40400 * 16;
    pub const Y: usize = 0o40500 * 16;
    pub const C: usize = 0o40600 * 16;
    pub const S: usize = 0o41000 * 16;
    pub const T: usize = 0o41100 * 16;
    pub const CT: usize = 0o41140 * 16;
    pub const SP: usize = 0o41200 * 16;
    pub const COUNTER_VALUES: usize = 0o1000 * 16;
}

pub(super) const V_MEMORY: Range<usize> = 0..0o41240 * 2;
pub(super) const SCRATCH_PAD: Range<usize> = V_MEMORY.end..V_MEMORY.end + 256;

/// An EBC's memory types: the code, the bytes that it covers, and the bytes that an offset counts.
const TYPES: [(u16, Range<usize>, usize); 3] =
    [(0x0200, V_MEMORY, 2), (0x0000, area::C / 8..area::S / 8, 1), (0x0120, SCRATCH_PAD, 1)];
/// What fits in the vendor's receive buffer, after the header and the status word.
const MAX_REPLY: usize = 589;

/// V-memory, then the scratch pad.
pub(super) struct Memory(pub Vec<u8>);

impl Memory {
    pub fn new() -> Self {
        Self(vec![0; SCRATCH_PAD.end])
    }

    pub fn bit(&self, at: usize) -> bool {
        self.0[at / 8] >> (at % 8) & 1 == 1
    }

    pub fn set_bit(&mut self, at: usize, on: bool) {
        self.0[at / 8] = self.0[at / 8] & !(1 << (at % 8)) | u8::from(on) << (at % 8);
    }

    pub fn answer(&mut self, code: u8, fields: &mut Fields<'_>) -> Outcome {
        match code {
            function::LIST_MEMORY => return Ok(list()),
            function::ACCESS_MEMORY => return self.access(fields),
            _ => {}
        }
        let (kind, length, offset) = (fields.after_filler()?.word()?, fields.word()?, fields.dword()?);
        let range = locate(kind, offset, length)?;
        if code == function::READ_MEMORY {
            return (range.len() <= MAX_REPLY).then(|| self.0[range].to_vec()).ok_or(Refusal::Size);
        }
        self.0[range].copy_from_slice(fields.bytes(length.into())?);
        Ok(Vec::new())
    }

    /// Checks every entry before it carries out any.
    fn access(&mut self, fields: &mut Fields<'_>) -> Outcome {
        let mut entries = Vec::new();
        for _ in 0..fields.after_filler()?.word()? {
            let head = fields.bytes(9)?;
            let mut parts = Fields(head);
            let (direction, kind, offset, length) =
                (parts.byte()?, parts.word()?, parts.dword()?, parts.word()?);
            let written = match direction {
                0 => None,
                1 => Some(fields.bytes(length.into())?),
                _ => return Err(Refusal::InvalidRequest),
            };
            entries.push((head, locate(kind, offset, length)?, written));
        }
        let reads = || entries.iter().filter(|(.., written)| written.is_none());
        if 2 + reads().map(|(head, range, _)| head.len() + range.len()).sum::<usize>() > MAX_REPLY {
            return Err(Refusal::Size);
        }
        let mut reply = word(reads().count()).to_vec();
        for (head, range, written) in entries {
            match written {
                Some(data) => self.0[range].copy_from_slice(data),
                None => reply.extend([head, &self.0[range]].concat()),
            }
        }
        Ok(reply)
    }
}

fn locate(kind: u16, offset: u32, length: u16) -> Outcome<Range<usize>> {
    let (_, bytes, unit) = TYPES.iter().find(|(code, ..)| *code == kind).ok_or(Refusal::InvalidType)?;
    if offset as usize >= bytes.len() / unit {
        return Err(Refusal::InvalidOffset);
    }
    let start = bytes.start + offset as usize * unit;
    Some(start..start + usize::from(length)).filter(|range| range.end <= bytes.end).ok_or(Refusal::Range)
}

fn list() -> Vec<u8> {
    let entries = TYPES.iter().flat_map(|(code, bytes, unit)| {
        let [size, unit] = [bytes.len() / unit, *unit].map(|number| (number as u32).to_le_bytes());
        [&code.to_le_bytes()[..], &size, &unit, &[0; 12]].concat()
    });
    word(TYPES.len()).into_iter().chain(entries).collect()
}
