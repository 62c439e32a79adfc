//! Modbus RTU frames. A reply is known by its length and CRC. Only one of unknown length waits for silence.

use std::time::Duration;

use super::{Query, Refusal, Reply};
use crate::l8000::error::Fault;
use crate::l8000::wire::{coil, register, settings};
use crate::link::line::{HarmlessRead, Nature, Precedence};
use crate::modbus::rtu::{self, OVERHEAD, StatedLength};
use crate::modbus::{EXCEPTION_FLAG, Exception, MAX_PDU, ReplyError, Request};

/// The silence that ends a reply of unknown length. Adapters and servers deliver in batches, so it is far
/// more than the standard's.
const END_OF_FRAME: Duration = Duration::from_millis(60);
/// The same, where the reply's third byte, taken as a count, says that more is to come.
const END_OF_SHORT_FRAME: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expect {
    /// The reply must grant the request, and anything else that answers it is a refusal.
    Granted,
    /// Any frame from the unit with the request's function, exceptions too.
    Raw,
}

/// The host-OK that no module answers. The modules want it sent to unit 1.
pub(in crate::l8000) fn host_ok_to_all() -> Query {
    query(1, Request::ReadInputRegisters { start: register::HOST_OK_TO_ALL, count: 0 })
}

pub(in crate::l8000) fn query(unit: u8, request: Request<'_>) -> Query {
    framed(unit, request, Expect::Granted)
}

/// A unit address and a PDU that the user typed.
pub(in crate::l8000) fn raw_query(bytes: &[u8]) -> Result<Query, Fault> {
    match *bytes {
        [unit, function, ref data @ ..] if data.len() < MAX_PDU => {
            Ok(framed(unit, Request::Vendor { function, data }, Expect::Raw))
        }
        _ => Err(Fault::argument("a Modbus request is an address, a function and at most 252 bytes of data")),
    }
}

fn framed(unit: u8, request: Request<'_>, expect: Expect) -> Query {
    let frame = rtu::frame(unit, |out| request.encode(out));
    let to_all =
        unit == 0 || matches!(frame[1], 3 | 4) && frame[2..4] == register::HOST_OK_TO_ALL.to_be_bytes();
    let expect = (!to_all).then_some(super::Expect::Rtu(expect));
    Query { frame, expect, is_rtu: true, extra_time: Duration::ZERO }
}

fn pdu(frame: &[u8]) -> &[u8] {
    &frame[1..frame.len() - 2]
}

pub(super) fn nature(request: &[u8]) -> Nature {
    let nature = rtu::nature(request);
    let (function, start, count) = match *pdu(request) {
        [function, a, b, c, d] => (function, u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d])),
        _ => return nature,
    };
    let is_host_ok = matches!((function, start), (3 | 4, register::HOST_OK | register::HOST_OK_TO_ALL));
    let is_repeatable = match function {
        1 | 2 => !(start..start.saturating_add(count)).contains(&coil::WAS_RESET),
        3 | 4 => start.saturating_add(count) <= register::WIDE_COUNTERS_CLEARING_FLAG,
        _ => false,
    };
    Nature {
        is_repeatable,
        precedence: if is_host_ok { Precedence::Immediate } else { Precedence::Ordinary },
        ..nature
    }
}

pub(super) fn harmless_read(request: &[u8]) -> HarmlessRead {
    let read = match request[1] {
        1 => Request::ReadHoldingRegisters { start: register::ADDRESS, count: 1 },
        _ => Request::ReadCoils { start: coil::PROTOCOL, count: 1 },
    };
    rtu::harmless_read(request[0], read)
}

/// The request as its reply treats it: the host-OK asks for no register and gets one.
#[inline(always)]
fn as_answered(request_pdu: &[u8]) -> Option<Request<'_>> {
    Some(match Request::decode(request_pdu).ok()? {
        Request::ReadHoldingRegisters { start: start @ register::HOST_OK, count: 0 } => {
            Request::ReadHoldingRegisters { start, count: 1 }
        }
        request => request,
    })
}

/// The lengths that the PDU which grants a request may have, if they are known.
fn granted_lengths(request_pdu: &[u8]) -> Option<impl Iterator<Item = usize>> {
    let (length, reserved): (usize, &[usize]) = match *request_pdu {
        // The manual's tables give these two replies reserved bytes that its examples lack.
        [settings::FUNCTION, settings::READ_COUNT_EDGE, ..] => (3, &[0, 2, 4]),
        [settings::FUNCTION, settings::SET_LEDS, ..] => (3, &[0, 3]),
        [settings::FUNCTION, sub_function, ..] => (2 + settings::lengths(sub_function)?.1, &[0]),
        _ => (as_answered(request_pdu)?.reply_length()?, &[0]),
    };
    Some(reserved.iter().map(move |extra| length + extra))
}

impl Expect {
    pub(super) fn longest_reply(self, request: &[u8]) -> usize {
        granted_lengths(pdu(request)).and_then(Iterator::max).unwrap_or(MAX_PDU) + OVERHEAD
    }

    pub(super) fn silence_after(self, reply: &[u8]) -> Duration {
        match *pdu(reply) {
            _ if self == Self::Granted => Duration::ZERO,
            ref whole @ [1..=6 | 15 | 16 | EXCEPTION_FLAG..=u8::MAX, ..]
                if rtu::stated_length(whole) == StatedLength::Is(whole.len()) =>
            {
                Duration::ZERO
            }
            [function, count, ref data @ ..]
                if function != settings::FUNCTION && usize::from(count) > data.len() =>
            {
                END_OF_SHORT_FRAME
            }
            _ => END_OF_FRAME,
        }
    }

    pub(super) fn reply_at(self, request: &[u8], received: &[u8], start: usize) -> Option<Reply> {
        let (rest, asked) = (&received[start..], pdu(request));
        let function = *rest.get(1).filter(|_| rest[0] == request[0])?;
        // Shortest first, because a valid frame followed by zeros has a valid CRC too.
        let whole = |length: usize| Some(rtu::parse(rest.get(..length + OVERHEAD)?)?.1);
        let answer = if function == asked[0] | EXCEPTION_FLAG {
            whole(2)
        } else if function != asked[0] {
            None
        } else if self == Self::Granted {
            granted_lengths(asked)?.find_map(whole)
        } else {
            whole(raw_length(asked, rest)?)
        }?;
        let refusal = if self == Self::Raw { None } else { judge(asked, answer)?.err() };
        let body = start + 1..start + 1 + answer.len();
        Some(Reply { frame: start..body.end + 2, body: refusal.map_or(Ok(body), Err) })
    }
}

/// The length of the PDU in the frame that `received` starts with, whatever its function.
fn raw_length(asked: &[u8], received: &[u8]) -> Option<usize> {
    let longest = rtu::longest_frame(received)? - OVERHEAD;
    let is_whole = |length: &usize| received.get(..length + OVERHEAD).and_then(rtu::parse).is_some();
    let expected = match rtu::stated_length(&received[1..]) {
        StatedLength::Is(length) if matches!(received[1], 1..=6 | 15 | 16) && is_whole(&length) => {
            return Some(length);
        }
        StatedLength::Is(length) if length <= longest => Some(length),
        StatedLength::Is(_) | StatedLength::NotYet => return None,
        StatedLength::Unknown => granted_lengths(asked).and_then(|mut lengths| lengths.next()),
    };
    // A zero after a frame leaves its CRC good, and a line that turns round makes one.
    Some(expected.filter(|length| length + 1 == longest && is_whole(length)).unwrap_or(longest))
}

/// `None` if `answer` belongs to some other request.
fn judge(asked: &[u8], answer: &[u8]) -> Option<Result<(), Refusal>> {
    use settings::*;
    let results = match (as_answered(asked)?.decode_reply(answer), asked) {
        (Err(ReplyError::Mismatch), _) => return None,
        // The watchdog blocks only writes to the outputs.
        (Err(ReplyError::Exception(Exception::DEVICE_FAILURE)), &[5 | 15, 0, low, ..])
            if u16::from(low) < coil::INPUTS =>
        {
            return Some(Err(Refusal::WatchdogTripped));
        }
        (Err(ReplyError::Exception(exception)), _) => return Some(Err(Refusal::Exception(exception))),
        (Ok(_), &[FUNCTION, sub_function, ..]) if answer[1] != sub_function => return None,
        (Ok(_), [FUNCTION, SET_COMMUNICATION, ..]) => &[3, 7, 9][..],
        (
            Ok(_),
            [FUNCTION, SET_ADDRESS | SET_COUNT_EDGE | SET_POWER_ON_VALUE | SET_ACTIVE_STATES | SET_LEDS, ..],
        ) => &[2],
        (Ok(_), _) => &[],
    };
    let failure = results.iter().map(|&position| answer[position]).find(|&result| result != 0);
    Some(failure.map_or(Ok(()), |result| Err(Refusal::Result(result))))
}
