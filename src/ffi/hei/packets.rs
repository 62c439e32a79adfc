//! Whole datagrams: the replies of parallel mode, and packets that the caller builds.

use std::ffi::c_int;
use std::time::Duration;

use super::glue::*;
use crate::ffi::journal;
use crate::hei::Fault;
use crate::hei::frame::{self, Datagram, HEADER, MAX_REPLY, PREFIX};
use crate::hei::request::Request;
use crate::hei::session::{Plan, Replies, Session};

/// `extra` is added to the timeout; without it, only what has arrived is looked at.
fn listen(session: &mut Session<'_>, sequence: Option<u16>, extra: Option<WORD>) -> Result<(), Fault> {
    let patience = extra.map(|extra| session.options.timeout + Duration::from_millis(extra.into()));
    match session.listen(sequence, patience.unwrap_or_default()) {
        Err(Fault::Timeout | Fault::Unanswered(_)) if extra.is_none() => Err(Fault::NotYet),
        ended => ended,
    }
}

/// A caller's datagram, with room for the header in front of its payload.
struct Packet {
    request: Request,
    header: Output,
}

impl Packet {
    unsafe fn new(session: &Session<'_>, packet: *mut BYTE, size: WORD) -> Result<Self, Stop> {
        let start = HEADER + session.options.addressee.map_or(0, |_| PREFIX);
        if usize::from(size) <= start {
            return Err(Stop::new(HEIE_INVALID_REQUEST, "the packet has no payload"));
        }
        let payload = Input::new(packet, size)?.part(start, usize::from(size) - start);
        Ok(Self { request: Request::raw(payload), header: Output::fixed(packet, start)? })
    }

    fn plan(&self, session: &Session<'_>, awaited: BOOL) -> Result<Plan, Fault> {
        let replies = if awaited != 0 { Replies::One } else { Replies::NotAwaited };
        let plan = Plan::of(session.payload_of(&self.request)?);
        if plan.secret {
            journal::conceal();
        }
        Ok(Plan { replies, first_extra: Duration::ZERO, ..plan })
    }

    /// Sends it, and fills in the caller's header, in the clear.
    fn send(&self, session: &mut Session<'_>, plan: Plan) -> Result<(), Fault> {
        let payload = session.payload_of(&self.request)?;
        let ended = session.run(payload, plan);
        let (mut datagram, sequence) = (Datagram::new(), session.tally.sequence.unwrap_or(0));
        frame::encode(&mut datagram, sequence, session.options.addressee, payload, session.options.use_crc);
        self.header.deliver(&datagram);
        ended
    }
}

fn warn_of_retry(status: c_int, session: &Session<'_>, warns: BOOL) -> c_int {
    if warns != 0 && session.tally.retries > 0 { HEIW_RETRY } else { status }
}

/// Collects a reply in parallel mode, without waiting: the whole datagram, or HEIE_NO_RESPONSE.
/// *pResponseSize is the capacity on entry. With CheckAppVal only a reply to the last request counts. A CCM
/// or K-sequence request has two replies.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIGetResponse(
    pDevice: *mut HEIDevice,
    pResponse: *mut BYTE,
    pResponseSize: *mut c_int,
    CheckAppVal: BOOL,
) -> c_int {
    call(traced!(HEIGetResponse(pDevice, pResponse, pResponseSize, CheckAppVal)), pDevice, |session| {
        let output = PacketOutput::new(pResponse, pResponseSize)?;
        let ended = listen(session, last_sequence(pDevice).filter(|_| CheckAppVal != 0), None);
        output.deliver(session, ended)
    })
}

/// As HEIGetResponse, but with ProcessTimeout it waits Timeout + ExtraTime ms.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn GetResponse(
    pDevice: *mut HEIDevice,
    pResponse: *mut BYTE,
    pResponseSize: *mut c_int,
    ExtraTime: WordArg,
    ProcessTimeout: BOOL,
    CheckAppVal: BOOL,
) -> c_int {
    let trace =
        traced!(GetResponse(pDevice, pResponse, pResponseSize, ExtraTime, ProcessTimeout, CheckAppVal));
    call(trace, pDevice, |session| {
        let output = PacketOutput::new(pResponse, pResponseSize)?;
        let sequence = last_sequence(pDevice).filter(|_| CheckAppVal != 0);
        let ended = listen(session, sequence, (ProcessTimeout != 0).then_some(ExtraTime.get()));
        if let Err(Fault::Timeout | Fault::Unanswered(_)) = ended {
            output.set_size(0);
        }
        output.deliver(session, ended)
    })
}

/// Sends the payload that starts at DataOffset in pPacket, fills in the header before it, and returns the
/// whole reply. PacketSize includes the header. It is sent again only if it is known to be safe to repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _SendPacket(
    pDevice: *mut HEIDevice,
    pPacket: *mut BYTE,
    PacketSize: WordArg,
    pResponse: *mut BYTE,
    pResponseSize: *mut c_int,
    WaitForResponse: BOOL,
    ReturnWarnings: BOOL,
) -> c_int {
    let trace = traced!(_SendPacket(
        pDevice,
        pPacket,
        PacketSize,
        pResponse,
        pResponseSize,
        WaitForResponse,
        ReturnWarnings
    ));
    call(trace, pDevice, |session| {
        let packet = Packet::new(session, pPacket, PacketSize.get())?;
        let plan = packet.plan(session, WaitForResponse)?;
        let output = PacketOutput::if_awaited(pResponse, pResponseSize, WaitForResponse)?;
        let ended = packet.send(session, plan);
        output.deliver(session, ended).map(|status| warn_of_retry(status, session, ReturnWarnings))
    })
}

/// As _SendPacket, for a request with two replies. The first one's payload must start with pVerifyData. The
/// second is awaited as by GetResponse.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn SendPacketTwoResponses(
    pDevice: *mut HEIDevice,
    pPacket: *mut BYTE,
    PacketSize: WordArg,
    pResponse: *mut BYTE,
    pResponseSize: *mut c_int,
    WaitForResponse: BOOL,
    ReturnWarnings: BOOL,
    Bytes2Verify: WordArg,
    pVerifyData: *mut BYTE,
    ExtraTime: WordArg,
    ProcessTimeout: BOOL,
    CheckAppVal: BOOL,
) -> c_int {
    let trace = traced!(SendPacketTwoResponses(
        pDevice,
        pPacket,
        PacketSize,
        pResponse,
        pResponseSize,
        WaitForResponse,
        ReturnWarnings,
        Bytes2Verify,
        pVerifyData,
        ExtraTime,
        ProcessTimeout,
        CheckAppVal
    ));
    call(trace, pDevice, |session| {
        let packet = Packet::new(session, pPacket, PacketSize.get())?;
        let plan = packet.plan(session, WaitForResponse)?;
        let output = PacketOutput::if_awaited(pResponse, pResponseSize, WaitForResponse)?;
        let expected = Input::new(pVerifyData, Bytes2Verify.get())?.to_vec(MAX_REPLY - HEADER)?;
        let allowed = session.options.retries;
        let ended = loop {
            let ended = packet.send(session, plan);
            if ended.is_err() || session.options.proxy.is_some() {
                break ended;
            }
            if !session.reply().starts_with(&expected) {
                output.deliver(session, ended)?;
                return Err(Fault::Malformed("is not the expected acknowledgement").into());
            }
            let sequence = session.tally.sequence.filter(|_| CheckAppVal != 0);
            match listen(session, sequence, (ProcessTimeout != 0).then_some(ExtraTime.get())) {
                Err(Fault::Timeout | Fault::Unanswered(_)) => {
                    session.tally.retries = session.tally.retries.saturating_add(1)
                }
                ended => break ended,
            }
            session.options.retries = allowed.saturating_sub(session.tally.retries.into());
            if session.options.retries == 0 || !plan.repeatable {
                break Err(Fault::Timeout);
            }
        };
        output.deliver(session, ended).map(|status| warn_of_retry(status, session, ReturnWarnings))
    })
}
