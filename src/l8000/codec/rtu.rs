//! Modbus RTU frames. A reply is known by its length and CRC, so no silence has to be waited for.

use std::time::Duration;

use super::{Query, Refusal, Reply};
use crate::l8000::error::Fault;
use crate::l8000::wire::{register, settings};
use crate::modbus::rtu::{self, OVERHEAD};
use crate::modbus::{EXCEPTION_FLAG, Exception, MAX_PDU, ReplyError, Request};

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

/// The request as its reply treats it: the host-OK asks for no register and gets one.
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

    pub(super) fn reply_at(self, request: &[u8], received: &[u8], start: usize) -> Option<Reply> {
        let (rest, asked) = (&received[start..], pdu(request));
        let function = *rest.get(1).filter(|_| rest[0] == request[0])?;
        // Shortest first, because a valid frame followed by zeros has a valid CRC too.
        let whole = |length: usize| Some(rtu::parse(rest.get(..length + OVERHEAD)?)?.1);
        let answer = if function == asked[0] | EXCEPTION_FLAG {
            whole(2)
        } else if function != asked[0] {
            None
        } else if let Some(mut lengths) = granted_lengths(asked) {
            lengths.find_map(whole)
        } else {
            (1..=MAX_PDU).find_map(whole)
        }?;
        let refusal = if self == Self::Raw { None } else { judge(asked, answer)?.err() };
        let body = start + 1..start + 1 + answer.len();
        Some(Reply { frame: start..body.end + 2, body: refusal.map_or(Ok(body), Err) })
    }
}

/// `None` if `answer` belongs to some other request.
fn judge(asked: &[u8], answer: &[u8]) -> Option<Result<(), Refusal>> {
    use settings::*;
    let results = match (as_answered(asked)?.decode_reply(answer), asked) {
        (Err(ReplyError::Mismatch), _) => return None,
        (Err(ReplyError::Exception(Exception::DEVICE_FAILURE)), _) => {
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
