//! Modbus TCP framing: a seven-byte header before the PDU.

use super::{Frame, MAX_PDU};

const HEADER: usize = 7;

/// A frame found at the start of a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Adu<'a> {
    pub transaction: u16,
    pub unit: u8,
    pub pdu: &'a [u8],
}

/// The stream is not Modbus TCP, or has lost its place. Only a new connection cures that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BadHeader;

impl<'a> Adu<'a> {
    /// `None` until the frame is whole.
    pub fn find(stream: &'a [u8]) -> Result<Option<Self>, BadHeader> {
        let Some((header, rest)) = stream.split_first_chunk::<HEADER>() else { return Ok(None) };
        match *header {
            [high, low, 0, 0, 0, length @ 2..=255, unit] if usize::from(length) <= MAX_PDU + 1 => {
                let transaction = u16::from_be_bytes([high, low]);
                Ok(rest.get(..usize::from(length) - 1).map(|pdu| Self { transaction, unit, pdu }))
            }
            _ => Err(BadHeader),
        }
    }

    /// With the header.
    pub fn length(&self) -> usize {
        HEADER + self.pdu.len()
    }
}

/// A frame around the PDU that `append_pdu` writes.
pub(crate) fn frame(transaction: u16, unit: u8, append_pdu: impl FnOnce(&mut Frame)) -> Frame {
    let [high, low] = transaction.to_be_bytes();
    let mut frame = Frame::from_iter([high, low, 0, 0, 0, 0, unit]);
    append_pdu(&mut frame);
    frame[5] = (frame.len() - HEADER + 1) as u8;
    frame
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::fuzzing::seeded::config(256))]

        #[test]
        fn a_frame_is_found_only_once_it_is_whole(transaction: u16, unit: u8, pdu in prop::collection::vec(any::<u8>(), 1..=MAX_PDU)) {
            let frame = frame(transaction, unit, |out| out.extend(pdu.iter().copied()));
            for length in 0..frame.len() {
                prop_assert_eq!(Adu::find(&frame[..length]), Ok(None));
            }
            let stream = [&frame[..], &[0xFF; 9]].concat();
            prop_assert_eq!(Adu::find(&stream), Ok(Some(Adu { transaction, unit, pdu: &pdu })));
        }
    }

    #[test]
    fn another_protocol_or_an_impossible_length_is_refused() {
        for header in
            [[0, 1, 0, 1, 0, 3, 1], [0, 1, 0, 0, 0, 1, 1], [0, 1, 0, 0, 0, 255, 1], [0, 1, 0, 0, 1, 3, 1]]
        {
            assert_eq!(Adu::find(&header), Err(BadHeader));
        }
    }
}
