//! The HAP datagram: `HAP`, sequence number, CRC and length of the payload, then the payload.

use std::fmt;
use std::ops::Range;

use arrayvec::ArrayVec;

use super::codes;

pub(crate) const HEADER: usize = 9;
/// The function code and MAC address in front of an addressed broadcast's payload.
pub(crate) const PREFIX: usize = 7;
/// The longest request that any function sends.
pub(crate) const MAX_REQUEST: usize = 1500;
/// The longest reply. An ERM relays up to 2,048 bytes; a module's own replies fit an Ethernet frame.
pub(crate) const MAX_REPLY: usize = HEADER + 2048;

/// Magic and sequence number are never scrambled.
pub(super) const CLEAR_BYTES: usize = 5;

/// What the trace masks of a datagram: all but the start if it holds a key.
pub(super) fn secrets(holds_key: bool) -> &'static [Range<usize>] {
    if holds_key { &[Range { start: CLEAR_BYTES, end: usize::MAX }] } else { &[] }
}

pub(crate) type Datagram = ArrayVec<u8, MAX_REQUEST>;

/// An Ethernet address. It is shown as `00:E0:62:20:00:01`, and parsed with `:`, `-`, spaces or nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mac(pub [u8; 6]);

impl fmt::Display for Mac {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.map(|byte| format!("{byte:02X}")).join(":"))
    }
}

/// CRC-16/XMODEM. The `crc` crate is slow without its table, and the table is cold when a device answers.
fn checksum(bytes: &[u8]) -> u16 {
    bytes.iter().fold(0, |crc, &byte| {
        let top = crc >> 8 ^ u16::from(byte);
        let top = top ^ top >> 4;
        crc << 8 ^ top << 12 ^ top << 5 ^ top
    })
}

pub(crate) fn header(sequence: u16, payload: &[u8], with_crc: bool) -> [u8; HEADER] {
    let [s0, s1] = sequence.to_le_bytes();
    let [c0, c1] = if with_crc { checksum(payload) } else { 0 }.to_le_bytes();
    let [l0, l1] = (payload.len() as u16).to_le_bytes();
    [b'H', b'A', b'P', s0, s1, c0, c1, l0, l1]
}

/// Builds a request in the clear. The caller has checked that it fits.
pub(crate) fn encode(out: &mut Datagram, sequence: u16, to: Option<Mac>, payload: &[u8], with_crc: bool) {
    out.clear();
    out.extend([0; HEADER]);
    if let Some(Mac(mac)) = to {
        out.push(codes::ADDRESSED_BROADCAST);
        out.extend(mac);
    }
    out.try_extend_from_slice(payload).expect("the length was checked");
    let header = header(sequence, &out[HEADER..], with_crc);
    out[..HEADER].copy_from_slice(&header);
}

/// Whether `bytes` start with the magic, or with a part of it if they end there. Some modules send `HAA`.
pub(crate) fn may_start_frame(bytes: &[u8]) -> bool {
    matches!(bytes, [] | [b'H'] | [b'H', b'A'] | [b'H', b'A', b'P' | b'A', ..])
}

/// `None` if this is not HAP.
pub(crate) fn sequence(datagram: &[u8]) -> Option<u16> {
    word_at(datagram, 3).filter(|_| may_start_frame(datagram))
}

/// The length of the whole frame, by its header.
pub(crate) fn stated_length(start: &[u8]) -> Option<usize> {
    word_at(start, 7).map(|length| HEADER + usize::from(length))
}

/// Whether the header is whole and the CRC is right. A CRC of 0 means that the sender made none, and then
/// only the length field can show that the end is missing.
pub(crate) fn is_intact(datagram: &[u8], check_crc: bool) -> bool {
    match (word_at(datagram, 5), datagram.get(HEADER..)) {
        (Some(crc @ 1..), Some(payload)) if check_crc => crc == checksum(payload),
        _ => stated_length(datagram).is_some_and(|length| length <= datagram.len()),
    }
}

pub(crate) fn word_at(bytes: &[u8], offset: usize) -> Option<u16> {
    bytes.get(offset..)?.first_chunk().copied().map(u16::from_le_bytes)
}

pub(crate) fn dword_at(bytes: &[u8], offset: usize) -> Option<u32> {
    bytes.get(offset..)?.first_chunk().copied().map(u32::from_le_bytes)
}

/// What requests are XORed with. Replies never are. A plain array, because every call copies it.
#[derive(Clone, Copy)]
pub(crate) struct Key {
    bytes: [u8; Self::MAX_LENGTH],
    length: u8,
}

impl Default for Key {
    fn default() -> Self {
        Self { bytes: [0; Self::MAX_LENGTH], length: 0 }
    }
}

impl Key {
    pub const MAX_LENGTH: usize = 60;

    /// Takes the bytes before the first zero.
    pub fn new(bytes: &[u8]) -> Self {
        let length = bytes.iter().take(Self::MAX_LENGTH).take_while(|&&byte| byte != 0).count();
        let mut key = Self { length: length as u8, ..Self::default() };
        key.bytes[..length].copy_from_slice(&bytes[..length]);
        key
    }

    pub fn scramble(&self, datagram: &mut [u8]) {
        for (key, byte) in self.bytes[..self.length.into()].iter().cycle().zip(&mut datagram[CLEAR_BYTES..]) {
            *byte ^= key;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn hex(sequence: u16, payload: &[u8]) -> String {
        let mut datagram = Datagram::new();
        encode(&mut datagram, sequence, None, payload, true);
        hex::encode(datagram)
    }

    #[test]
    fn frames_match_traffic_with_real_modules() {
        assert_eq!(hex(0x05F8, &[5]), "484150f805a550010005");
        assert_eq!(hex(0x29, &[0x19, 0, 1, 0x1E, 2, 1, 0x41, 0x31]), "4841502900382808001900011e02014131");
        assert_eq!(hex(0x5848, &[0x20, 0x19, 0, 0, 0, 0]), "48415048582e990600201900000000");
    }

    #[test]
    fn every_flipped_payload_bit_is_noticed() {
        let mut datagram = Datagram::new();
        encode(&mut datagram, 1, None, b"123456789", true);
        assert_eq!(word_at(&datagram, 5), Some(0x31C3));
        assert!(is_intact(&datagram, true));
        for bit in HEADER * 8..datagram.len() * 8 {
            let mut damaged = datagram.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assert!(!is_intact(&damaged, true) && is_intact(&damaged, false));
        }
    }

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn a_frame_is_intact_only_once_it_is_whole(
            sequence: u16,
            payload in prop::collection::vec(any::<u8>(), 0..40),
            with_crc: bool,
        ) {
            let mut datagram = Datagram::new();
            encode(&mut datagram, sequence, None, &payload, with_crc);
            prop_assert_eq!(super::sequence(&datagram), Some(sequence));
            prop_assert_eq!(checksum(&payload), crc::Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(&payload));
            for length in 0..=datagram.len() {
                prop_assert_eq!(is_intact(&datagram[..length], true), length == datagram.len());
            }
        }
    }
}
