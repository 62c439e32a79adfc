//! The byte strings are the worked examples of the Modbus application protocol specification.

use super::*;

fn check(request: Request<'_>, request_pdu: &[u8], reply: Reply<'_>, reply_pdu: &[u8]) {
    let mut out = Frame::new();
    request.encode(&mut out);
    assert_eq!(&out[..], request_pdu);
    assert_eq!(Request::decode(request_pdu), Ok(request));
    assert_eq!(Request::length(request_pdu), Some(request_pdu.len()));
    out.clear();
    reply.encode(&request, &mut out);
    assert_eq!(&out[..], reply_pdu);
    assert_eq!(request.decode_reply(reply_pdu), Ok(reply));
    assert_eq!(request.decode_reply(&reply_pdu[..reply_pdu.len() - 1]), Err(ReplyError::Mismatch));
}

#[test]
fn reads() {
    let bits = Reply::Bits(Bits::new(&[0xCD, 0x6B, 5], 19));
    check(Request::ReadCoils { start: 19, count: 19 }, &[1, 0, 19, 0, 19], bits, &[1, 3, 0xCD, 0x6B, 5]);
    let bits = Reply::Bits(Bits::new(&[0xAC, 0xDB, 0x35], 22));
    let request = Request::ReadDiscreteInputs { start: 196, count: 22 };
    check(request, &[2, 0, 196, 0, 22], bits, &[2, 3, 0xAC, 0xDB, 0x35]);
    let values = Reply::Registers(Registers::Values(&[555, 0, 100]));
    let request = Request::ReadHoldingRegisters { start: 107, count: 3 };
    check(request, &[3, 0, 107, 0, 3], values, &[3, 6, 2, 0x2B, 0, 0, 0, 100]);
    let values = Reply::Registers(Registers::Values(&[10]));
    check(Request::ReadInputRegisters { start: 8, count: 1 }, &[4, 0, 8, 0, 1], values, &[4, 2, 0, 10]);
}

#[test]
fn writes() {
    let pdu = [5, 0, 172, 0xFF, 0];
    check(Request::WriteCoil { address: 172, on: true }, &pdu, Reply::Written, &pdu);
    check(
        Request::WriteRegister { address: 1, value: 3 },
        &[6, 0, 1, 0, 3],
        Reply::Written,
        &[6, 0, 1, 0, 3],
    );
    let request = Request::WriteCoils { start: 19, bits: Bits::new(&[0xCD, 1], 10) };
    check(request, &[15, 0, 19, 0, 10, 2, 0xCD, 1], Reply::Written, &[15, 0, 19, 0, 10]);
    let request = Request::WriteRegisters { start: 1, registers: Registers::Values(&[10, 258]) };
    check(request, &[16, 0, 1, 0, 2, 4, 0, 10, 1, 2], Reply::Written, &[16, 0, 1, 0, 2]);
    assert_eq!(request.decode_reply(&[16, 0, 2, 0, 2]), Err(ReplyError::Mismatch));
}

#[test]
fn padding_bits_are_neither_sent_nor_read() {
    let bits = Bits::new(&[0xFF; 4], 10);
    assert_eq!((bits.to_u32(), bits.iter().count()), (0x3FF, 10));
    let mut out = Frame::new();
    Request::WriteCoils { start: 0, bits }.encode(&mut out);
    assert_eq!(out[5..], [2, 0xFF, 3]);
}

#[test]
fn exceptions() {
    let request = Request::ReadCoils { start: 1185, count: 1 };
    let mut out = Frame::new();
    Exception::ILLEGAL_ADDRESS.encode(request.function(), &mut out);
    assert_eq!(out[..], [0x81, 2]);
    assert_eq!(request.decode_reply(&out), Err(ReplyError::Exception(Exception::ILLEGAL_ADDRESS)));
    assert_eq!(request.decode_reply(&[0x82, 2]), Err(ReplyError::Mismatch));
    for pdu in [&[5, 0, 0, 0, 1][..], &[3, 0, 0, 0, 126], &[15, 0, 0, 0, 9, 1, 0], &[1, 0, 0]] {
        assert_eq!(Request::decode(pdu), Err(Exception::ILLEGAL_VALUE));
    }
}

#[test]
fn rtu_frames() {
    let frame = rtu::frame(1, |out| Request::Vendor { function: 0x46, data: &[0] }.encode(out));
    assert_eq!(frame[..], [1, 0x46, 0, 0x12, 0x60]);
    assert_eq!(rtu::parse(&frame), Some((1, &[0x46, 0][..])));
    assert_eq!(rtu::parse(&[1, 0x46, 1, 0x12, 0x60]), None);
    assert_eq!(rtu::parse(&[0xFF, 0xFF]), None);
}
