//! RTU framing: a unit address before the PDU, a CRC after it, and silence between frames.

mod client;
mod replies;

pub(crate) use client::RtuClient;
pub(crate) use replies::{
    StatedLength, count_replies, describe, harmless_read, harmless_read_beside, longest_frame, nature,
    stated_length,
};

use super::Frame;

/// The bytes that framing adds to a PDU.
pub(crate) const OVERHEAD: usize = 3;

pub(crate) static CRC: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_MODBUS);

/// In wire order.
pub(crate) fn crc(bytes: &[u8]) -> [u8; 2] {
    CRC.checksum(bytes).to_le_bytes()
}

pub(crate) fn has_good_crc(frame: &[u8]) -> bool {
    frame.split_last_chunk().is_some_and(|(body, sent)| crc(body) == *sent)
}

/// The frame around the PDU that `put_pdu` appends.
pub(crate) fn frame(unit: u8, put_pdu: impl FnOnce(&mut Frame)) -> Frame {
    let mut frame = Frame::new();
    frame.push(unit);
    put_pdu(&mut frame);
    frame.extend(crc(&frame));
    frame
}

/// The unit and PDU of a frame whose CRC is right.
pub(crate) fn parse(frame: &[u8]) -> Option<(u8, &[u8])> {
    parse_unchecked(frame).filter(|_| has_good_crc(frame))
}

/// The unit and PDU of a frame, whatever its CRC.
pub(crate) fn parse_unchecked(frame: &[u8]) -> Option<(u8, &[u8])> {
    match frame {
        [unit, pdu @ .., _, _] if !pdu.is_empty() => Some((*unit, pdu)),
        _ => None,
    }
}
