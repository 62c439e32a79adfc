//! Modbus PDUs, bare and in both framings.

use super::{flipped, has_rtu_crc};
use crate::modbus::tcp::{self, Adu};
use crate::modbus::{Frame, MAX_PDU, Reply, ReplyError, Request, rtu};

pub(super) fn check(request: &[u8], reply: &[u8]) {
    check_rtu(reply);
    check_tcp(reply);
    if request.len() <= MAX_PDU
        && reply.len() <= MAX_PDU
        && let Ok(decoded) = Request::decode(request)
    {
        check_request(decoded, request);
        check_reply(decoded, request, reply);
    }
}

/// A PDU that ends in `count` bits, with the padding after them cleared.
fn unpadded(pdu: &[u8], count: u16) -> Vec<u8> {
    let mut pdu = pdu.to_vec();
    if let (Some(last), used @ 1..) = (pdu.last_mut(), count % 8) {
        *last &= (1 << used) - 1;
    }
    pdu
}

fn check_request(request: Request<'_>, pdu: &[u8]) {
    let mut encoded = Frame::new();
    request.encode(&mut encoded);
    let bits = if let Request::WriteCoils { bits, .. } = request { bits.count() } else { 0 };
    assert_eq!(encoded[..], unpadded(pdu, bits));
    let is_standard = !matches!(request, Request::Vendor { .. });
    assert_eq!(Request::length(pdu), is_standard.then_some(pdu.len()));
}

fn check_reply(request: Request<'_>, asked: &[u8], pdu: &[u8]) {
    let count = || u16::from_be_bytes([asked[3], asked[4]]);
    let reply = match request.decode_reply(pdu) {
        Ok(reply) => reply,
        Err(ReplyError::Exception(exception)) => return assert_eq!(pdu, [asked[0] | 0x80, exception.0]),
        Err(ReplyError::Mismatch) => return,
    };
    let mut bit_count = 0;
    match reply {
        Reply::Bits(bits) => {
            bit_count = count();
            assert_eq!(bits.iter().count(), usize::from(bit_count));
            assert!(bits.iter().take(32).enumerate().all(|(at, on)| on == (bits.to_u32() >> at & 1 == 1)));
        }
        Reply::Registers(registers) => assert_eq!(registers.count(), count()),
        Reply::Written => assert_eq!(pdu, &asked[..5]),
        Reply::Vendor(data) => assert_eq!(data, &pdu[1..]),
    }
    let mut encoded = Frame::new();
    reply.encode(&request, &mut encoded);
    assert_eq!(encoded[..], unpadded(pdu, bit_count));
}

fn check_rtu(bytes: &[u8]) {
    assert_eq!(rtu::parse(bytes).is_some(), bytes.len() > 3 && has_rtu_crc(bytes));
    if let [unit, ref pdu @ ..] = *bytes
        && (1..=MAX_PDU).contains(&pdu.len())
    {
        let frame = rtu::frame(unit, |out| out.extend(pdu.iter().copied()));
        assert!(has_rtu_crc(&frame));
        assert_eq!(rtu::parse(&frame), Some((unit, pdu)));
        assert_eq!(rtu::parse(&flipped(&frame, unit.into())), None);
    }
}

fn check_tcp(mut stream: &[u8]) {
    while let Ok(Some(adu)) = Adu::find(stream) {
        let (frame, rest) = stream.split_at(adu.length());
        assert!((1..=MAX_PDU).contains(&adu.pdu.len()));
        assert_eq!(&tcp::frame(adu.transaction, adu.unit, |out| out.extend(adu.pdu.to_vec()))[..], frame);
        assert_eq!(Adu::find(&frame[..frame.len() - 1]), Ok(None));
        stream = rest;
    }
    // The driver's inbox relies on this to have room.
    assert!(stream.len() < 260 || Adu::find(stream).is_err());
}
