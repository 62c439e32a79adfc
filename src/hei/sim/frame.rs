//! HAP frames from the module's side. Written apart from the driver's codec, so that each checks the other.

use std::time::Duration;

const MAGIC: &[u8; 3] = b"HAP";
const HEADER_LENGTH: usize = 9;
/// The key covers everything after the sequence number.
const FIRST_KEYED_BYTE: usize = 5;

/// A status word other than success.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Refusal {
    NotHandled = 67,
    Size = 109,
    NotFound = 110,
    InvalidType = 111,
    InvalidRequest = 113,
    Timeout = 114,
    InvalidLocation = 117,
    InvalidSlot = 118,
    InvalidData = 119,
    Protected = 126,
    Range = 133,
    InvalidBase = 135,
    InvalidModuleType = 136,
    InvalidOffset = 137,
    InvalidAddress = 140,
    SerialSetup = 143,
}

pub(super) type Outcome<T = Vec<u8>> = Result<T, Refusal>;

/// The status word, then the data if there is any.
pub(super) fn with_status(outcome: Outcome) -> Vec<u8> {
    match outcome {
        Ok(data) => [&[0, 0], &data[..]].concat(),
        Err(refusal) => word(refusal as usize).to_vec(),
    }
}

pub(super) fn word(number: usize) -> [u8; 2] {
    (number as u16).to_le_bytes()
}

/// The payloads that answer a request.
pub(super) enum Answer {
    Silence,
    Single(Duration, Vec<u8>),
    /// An acknowledgement at once, and the result later.
    Double(Duration, Vec<u8>),
}

impl Answer {
    pub fn raw(payload: Vec<u8>) -> Self {
        Self::Single(Duration::ZERO, payload)
    }

    pub fn status(outcome: Outcome) -> Self {
        Self::raw(with_status(outcome))
    }
}

pub(super) struct Request(Vec<u8>);

impl Request {
    /// An empty key leaves the datagram as it is.
    pub fn new(datagram: &[u8], key: &[u8]) -> Option<Self> {
        if !datagram.starts_with(MAGIC) || datagram.len() <= HEADER_LENGTH {
            return None;
        }
        let mut bytes = datagram.to_vec();
        bytes[FIRST_KEYED_BYTE..].iter_mut().zip(key.iter().cycle()).for_each(|(byte, key)| *byte ^= key);
        Some(Self(bytes))
    }

    pub fn payload(&self) -> &[u8] {
        &self.0[HEADER_LENGTH..]
    }

    pub fn has_good_crc(&self) -> bool {
        self.0[5..7] == [0, 0] || self.0[5..7] == crc(self.payload()).to_le_bytes()
    }

    pub fn is_intact(&self) -> bool {
        self.has_good_crc() && self.0[7..9] == word(self.payload().len())
    }

    pub fn reply(&self, payload: &[u8]) -> Vec<u8> {
        [&self.0[..5], &crc(payload).to_le_bytes(), &word(payload.len()), payload].concat()
    }
}

/// CRC-16/XMODEM.
fn crc(bytes: &[u8]) -> u16 {
    bytes.iter().fold(0, |crc, &byte| {
        (0..8).fold(crc ^ u16::from(byte) << 8, |crc, _| crc << 1 ^ if crc >> 15 == 1 { 0x1021 } else { 0 })
    })
}

/// The unread part of a payload. Running out of it refuses the request.
pub(super) struct Fields<'a>(pub &'a [u8]);

impl<'a> Fields<'a> {
    pub fn bytes(&mut self, length: usize) -> Outcome<&'a [u8]> {
        self.0.split_off(..length).ok_or(Refusal::Size)
    }

    pub fn array<const N: usize>(&mut self) -> Outcome<[u8; N]> {
        self.bytes(N)?.try_into().or(Err(Refusal::Size))
    }

    pub fn byte(&mut self) -> Outcome<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn word(&mut self) -> Outcome<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn dword(&mut self) -> Outcome<u32> {
        self.array().map(u32::from_le_bytes)
    }

    /// A two-byte length, then that many bytes.
    pub fn counted(&mut self) -> Outcome<&'a [u8]> {
        let length = self.word()?;
        self.bytes(length.into())
    }

    /// Passes the unused byte that follows many function codes.
    pub fn after_filler(&mut self) -> Outcome<&mut Self> {
        self.byte()?;
        Ok(self)
    }
}

/// Function codes.
pub(super) mod function {
    pub const READ_VERSION: u8 = 0x01;
    pub const READ_SUPPORT: u8 = 0x02;
    pub const READ_DEVICE: u8 = 0x04;
    pub const POLL_ALL: u8 = 0x05;
    pub const WRITE_IO: u8 = 0x06;
    pub const READ_IO: u8 = 0x07;
    pub const READ_BASE: u8 = 0x08;
    pub const QUERY_SETUP: u8 = 0x09;
    pub const LIST_SETUP: u8 = 0x0A;
    pub const READ_SETUP: u8 = 0x0B;
    pub const WRITE_SETUP: u8 = 0x0C;
    pub const DELETE_SETUP: u8 = 0x0D;
    pub const READ_STATISTICS: u8 = 0x0E;
    pub const WRITE_BASE: u8 = 0x0F;
    pub const PET: u8 = 0x14;
    pub const ADDRESSED: u8 = 0x15;
    pub const READ_STATUS: u8 = 0x17;
    pub const RESCAN: u8 = 0x18;
    pub const CCM: u8 = 0x19;
    pub const K_SEQUENCE: u8 = 0x1A;
    pub const ACK: u8 = 0x20;
    pub const NAK: u8 = 0x21;
    pub const RESULT: u8 = 0x22;
    pub const SERIAL: u8 = 0x23;
    pub const WRITE_MEMORY: u8 = 0x24;
    pub const READ_MEMORY: u8 = 0x25;
    pub const LIST_MEMORY: u8 = 0x26;
    pub const ACCESS_MEMORY: u8 = 0x27;
    pub const WRITE_IO_NO_READ: u8 = 0x30;
    pub const WRITE_CONFIG: u8 = 0x61;
    pub const READ_CONFIG: u8 = 0x62;
    pub const REBOOT: u8 = 0xFA;
}
