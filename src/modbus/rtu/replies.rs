//! What a line must know about RTU requests and replies, whichever family sends them.

use std::ops::Range;

use super::{CRC, OVERHEAD, frame, parse};
use crate::link::line::{HarmlessRead, Nature};
use crate::modbus::{EXCEPTION_FLAG, MAX_PDU, ReplyError, Request};

/// Of a whole request frame. It leaves the reply's length to the family.
pub(crate) fn nature(request: &[u8]) -> Nature {
    let function = request.get(1).copied().unwrap_or(0);
    Nature {
        is_rtu: true,
        addressee: request.first().copied(),
        // Some devices clear a register when it is read.
        is_repeatable: matches!(function, 1 | 2),
        // A write may move the module or restart it, and its reply repeats it.
        is_confirmable: matches!(function, 1..=4),
        is_answered_by_copy: matches!(function, 5 | 6 | 8 | 0x15 | 0x16),
        ..Nature::default()
    }
}

/// `read` must have another function than the request that it accompanies. A refusal serves as well as data.
pub(crate) fn harmless_read(unit: u8, read: Request<'_>) -> HarmlessRead {
    let request = frame(unit, |out| read.encode(out)).into_iter().collect();
    HarmlessRead { request, is_rtu: true, find_reply: find_standard_reply }
}

/// For a device of which nothing is known: one coil or register, at the address that `request` names.
pub(crate) fn harmless_read_beside(request: &[u8]) -> Option<HarmlessRead> {
    let (unit, function, start) = match *request {
        [unit @ 1..=u8::MAX, function @ (1..=6 | 15 | 16), high, low, ..] => {
            (unit, function, u16::from_be_bytes([high, low]))
        }
        [unit @ 1..=u8::MAX, function, ..] => (unit, function, 0),
        _ => return None,
    };
    let read = match function {
        1 => Request::ReadDiscreteInputs { start, count: 1 },
        6 | 16 => Request::ReadHoldingRegisters { start, count: 1 },
        _ => Request::ReadCoils { start, count: 1 },
    };
    Some(harmless_read(unit, read))
}

/// The first frame that grants or refuses a request of a standard function.
pub(super) fn find_standard_reply(request: &[u8], received: &[u8]) -> Option<Range<usize>> {
    let asked = Request::decode(&request[1..request.len() - 2]).ok()?;
    (0..received.len()).filter(|&start| received[start] == request[0]).find_map(|start| {
        let rest = &received[start..];
        let length = OVERHEAD + if rest.get(1)? & EXCEPTION_FLAG != 0 { 2 } else { asked.reply_length()? };
        let pdu = parse(rest.get(..length)?)?.1;
        (asked.decode_reply(pdu) != Err(ReplyError::Mismatch)).then_some(start..start + length)
    })
}

/// How long a reply's PDU is, as far as its first bytes say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StatedLength {
    Is(usize),
    NotYet,
    /// The standard does not define the function, so only silence ends the frame.
    Unknown,
}

pub(crate) fn stated_length(pdu: &[u8]) -> StatedLength {
    let byte = |at: usize| pdu.get(at).copied().map(usize::from);
    let length = match *pdu {
        [] | [0x2B] => None,
        [EXCEPTION_FLAG..=u8::MAX | 7, ..] => Some(2),
        [1..=4 | 0x0C | 0x11 | 0x14 | 0x15 | 0x17, ..] => byte(1).map(|count| 2 + count),
        [5 | 6 | 0x0B | 15 | 16, ..] => Some(5),
        [0x16, ..] => Some(7),
        [0x18, ..] => byte(1).zip(byte(2)).map(|(high, low)| 3 + (high << 8 | low)),
        // The device's identification: a count of objects, each with a number and a length.
        [0x2B, 0x0E, ..] => {
            byte(6).and_then(|count| (0..count).try_fold(7, |at, _| Some(at + 2 + byte(at + 1)?)))
        }
        _ => return StatedLength::Unknown,
    };
    length.map_or(StatedLength::NotYet, StatedLength::Is)
}

/// The length of the longest frame with a good CRC that `bytes` start with. The shortest would not do: a
/// frame whose CRC ends in 00 has a good CRC without that byte too.
pub(crate) fn longest_frame(bytes: &[u8]) -> Option<usize> {
    let mut digest = CRC.digest();
    let is_good = |(index, &byte): (usize, &u8)| {
        digest.update(&[byte]);
        (index >= OVERHEAD && digest.clone().finalize() == 0).then_some(index + 1)
    };
    bytes.iter().take(MAX_PDU + OVERHEAD).enumerate().filter_map(is_good).fold(None, |_, length| Some(length))
}

/// The replies of standard functions among `stray`, but for echoes of what was `sent`.
pub(crate) fn count_replies(stray: &[u8], sent: &[u8]) -> usize {
    let is_reply = |start: &usize| {
        let StatedLength::Is(length) = stated_length(&stray[start + 1..]) else { return false };
        let frame = stray[*start..].get(..length + OVERHEAD).filter(|frame| parse(frame).is_some());
        frame.is_some_and(|frame| !sent.windows(frame.len()).any(|request| request == frame))
    };
    // A flood is not searched to its start.
    (stray.len().saturating_sub(4 * MAX_PDU)..stray.len()).filter(is_reply).count()
}

/// Why these bytes are not the reply to `request`.
#[cold]
pub(crate) fn describe(request: &[u8], stray: &[u8]) -> String {
    let start = stray.iter().position(|byte| !matches!(byte, 0 | 0xFF)).unwrap_or(0);
    let (stray, is_whole) = (&stray[start..], longest_frame(&stray[start..]).is_some());
    match (stray, request) {
        _ if stray.len() > 3
            && stray.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace()) =>
        {
            format!("the text {}", crate::link::Quoted(stray))
        }
        ([unit, ..], [own, ..]) if is_whole && unit != own => format!("a reply from unit {unit}"),
        ([_, function, ..], [_, own, ..]) if is_whole && function & !EXCEPTION_FLAG != *own => {
            format!("a reply to function {:02X}", function & !EXCEPTION_FLAG)
        }
        _ if is_whole => "a reply that does not fit the request".into(),
        _ => match stated_length(stray.get(1..).unwrap_or_default()) {
            StatedLength::Is(length) if stray.len() < length + OVERHEAD => "a short frame",
            StatedLength::NotYet => "a short frame",
            _ => "a frame whose CRC is wrong",
        }
        .into(),
    }
}
