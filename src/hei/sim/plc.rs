//! The PLC behind an ECOM: CCM and K-sequence requests on its memory.

use std::ops::Range;

use super::frame::{Fields, Outcome, Refusal};
use super::memory::{Memory, SCRATCH_PAD, V_MEMORY, area};

const CCM_READ: u8 = 0x1E;
const CCM_WRITE: u8 = 0x20;
const CCM_WORDS: u8 = 0x31;
const CCM_SCRATCH_PAD: u8 = 0x36;
/// The data type, the addresses of eight points each, and where the first of them is in V-memory.
const CCM_POINTS: [(u8, Range<usize>, usize); 8] = [
    (0x32, 0x001..0x101, area::GX),
    (0x32, 0x101..0x181, area::X),
    (0x32, 0x181..0x1C1, area::SP),
    (0x33, 0x101..0x181, area::Y),
    (0x33, 0x181..0x281, area::C),
    (0x33, 0x281..0x301, area::S),
    (0x33, 0x301..0x321, area::T),
    (0x33, 0x321..0x341, area::CT),
];
const K_SEQUENCE_POINTS: [(Range<usize>, usize); 4] = [
    (0xE800..0xEC00, area::Y),
    (0xF000..0xF800, area::C),
    (0xF800..0xFC00, area::S),
    (0xFC00..0xFD00, area::T),
];
const K_SEQUENCE_ANSWER_LENGTH: usize = 256;
const K_SEQUENCE_DATA_OFFSET: usize = 6;
/// The status byte of a CPU that has no password.
const UNLOCKED: u8 = 0xD2;

/// A length of 256 travels as 0.
fn length_of(byte: u8) -> usize {
    if byte == 0 { 256 } else { byte.into() }
}

pub(super) fn ccm(memory: &mut Memory, fields: &mut Fields<'_>) -> Outcome {
    let [_, _, operation, length] = fields.array()?;
    let (address, data_type) = (fields.word()?, fields.byte()?);
    let places = (0..length_of(length)).map(|index| ccm_place(data_type, address.into(), index));
    let places: Vec<usize> = places.collect::<Outcome<_>>()?;
    match operation {
        CCM_READ => Ok(places.into_iter().map(|at| memory.0[at]).collect()),
        CCM_WRITE => {
            fields.bytes(places.len())?.iter().zip(places).for_each(|(&byte, at)| memory.0[at] = byte);
            Ok(Vec::new())
        }
        _ => Err(Refusal::InvalidRequest),
    }
}

/// Where in memory byte `index` of a request is.
fn ccm_place(data_type: u8, address: usize, index: usize) -> Outcome<usize> {
    let place = match data_type {
        CCM_WORDS => address.checked_sub(1).map(|word| 2 * word + index).filter(|at| V_MEMORY.contains(at)),
        CCM_SCRATCH_PAD => SCRATCH_PAD.clone().nth(address + index),
        0x32 | 0x33 => CCM_POINTS
            .iter()
            .find(|(kind, addresses, _)| *kind == data_type && addresses.contains(&(address + index)))
            .map(|(_, addresses, first_bit)| first_bit / 8 + address + index - addresses.start),
        _ => return Err(Refusal::InvalidType),
    };
    place.ok_or(Refusal::InvalidAddress)
}

pub(super) fn k_sequence(memory: &mut Memory, fields: &mut Fields<'_>) -> Outcome {
    let [_, length, _] = fields.array()?;
    let body = match fields.0 {
        // Independent clients set and clear bits of real PLCs without the ETB and the check byte.
        [0x01, body @ ..] if matches!(body, [0x44 | 0x45, _, _, _]) => body,
        _ => checked_body(fields.bytes(length_of(length))?).ok_or(Refusal::InvalidData)?,
    };
    let mut answer = vec![0; K_SEQUENCE_ANSWER_LENGTH];
    let data = &mut answer[K_SEQUENCE_DATA_OFFSET..];
    let &[command, 0x01, high, low, ref rest @ ..] = body else { return Err(Refusal::InvalidData) };
    let address = usize::from(u16::from_be_bytes([high, low]));
    match (command, rest) {
        (0x50, _) => data[0] = UNLOCKED,
        (0x40, &[count]) => read(memory, address, data.get_mut(..count.into()).ok_or(Refusal::Size)?)?,
        (0x44 | 0x45, []) => memory.set_bit(point(address).ok_or(Refusal::InvalidAddress)?, command == 0x44),
        (0x46, [0x01, value @ ..]) if value.len() == 2 => words(memory, address, 2)?.copy_from_slice(value),
        _ => return Err(Refusal::InvalidRequest),
    }
    Ok(answer)
}

fn checked_body(frame: &[u8]) -> Option<&[u8]> {
    let [0x01, body @ .., 0x17, check] = frame else { return None };
    (body.iter().fold(0, |sum, byte| sum ^ byte) == *check).then_some(body)
}

fn read(memory: &mut Memory, address: usize, data: &mut [u8]) -> Outcome<()> {
    match point(address) {
        Some(first) => {
            (0..8 * data.len()).for_each(|at| data[at / 8] |= u8::from(memory.bit(first + at)) << (at % 8))
        }
        None => data.copy_from_slice(words(memory, address, data.len())?),
    }
    Ok(())
}

fn words(memory: &mut Memory, address: usize, length: usize) -> Outcome<&mut [u8]> {
    memory.0[V_MEMORY].get_mut(2 * address..2 * address + length).ok_or(Refusal::InvalidAddress)
}

fn point(address: usize) -> Option<usize> {
    let (addresses, first_bit) =
        K_SEQUENCE_POINTS.iter().find(|(addresses, _)| addresses.contains(&address))?;
    Some(first_bit + address - addresses.start)
}
