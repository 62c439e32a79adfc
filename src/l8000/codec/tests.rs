//! The driver's operations meet the same vectors through the C ABI, in `tests/l8000`.

use proptest::prelude::*;
use serde_json::Value;

use super::*;
use crate::modbus::{self, Bits, Registers, Request};

fn vectors() -> Vec<Value> {
    serde_json::from_str(include_str!("../../../tests/vectors/l8000.json")).unwrap()
}

fn hex(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn body<'a>(query: &Query, received: &'a [u8], echo: Echo) -> Option<Result<&'a [u8], Refusal>> {
    query.sift(received, echo).reply.map(|reply| reply.body.map(|body| &received[body]))
}

fn read_io(checksum: bool) -> Query {
    ascii::query(Command::ReadIo, 1, checksum)
}

#[test]
fn every_standard_modbus_vector_encodes_and_decodes_to_its_meaning() {
    let mut checked = 0;
    for vector in vectors().iter().filter(|vector| vector["meaning"]["quantity"].is_u64()) {
        let meaning = &vector["meaning"];
        let number = |name: &str| meaning[name].as_u64().unwrap() as u16;
        let list = meaning["bits"].as_array().or(meaning["registers"].as_array()).unwrap();
        let values: Vec<u16> = list.iter().map(|value| value.as_u64().unwrap() as u16).collect();
        let packed =
            values.iter().rev().fold(0u32, |bits, &bit| bits << 1 | u32::from(bit & 1)).to_le_bytes();
        let (start, count) = (number("start"), number("quantity"));
        let (bits, registers) = (Bits::new(&packed, count), Registers::Values(&values));
        let (request, expected) = match number("function") {
            1 => (Request::ReadCoils { start, count }, modbus::Reply::Bits(bits)),
            2 => (Request::ReadDiscreteInputs { start, count }, modbus::Reply::Bits(bits)),
            3 => (Request::ReadHoldingRegisters { start, count }, modbus::Reply::Registers(registers)),
            4 => (Request::ReadInputRegisters { start, count }, modbus::Reply::Registers(registers)),
            5 => (Request::WriteCoil { address: start, on: values[0] == 1 }, modbus::Reply::Written),
            6 => (Request::WriteRegister { address: start, value: values[0] }, modbus::Reply::Written),
            15 => (Request::WriteCoils { start, bits }, modbus::Reply::Written),
            _ => (Request::WriteRegisters { start, registers }, modbus::Reply::Written),
        };
        let query = rtu::query(number("address") as u8, request);
        assert_eq!(query.frame[..], hex(vector["request"].as_str().unwrap()), "{vector}");
        assert_eq!(query.is_answered(), vector["reply"].is_string(), "{vector}");
        if let Some(reply) = vector["reply"].as_str().map(hex) {
            let pdu = body(&query, &reply, Echo::Absent).unwrap().unwrap();
            let decoded = match count {
                0 => Ok(modbus::Reply::Registers(Registers::Wire(&pdu[2..]))),
                _ => request.decode_reply(pdu),
            };
            assert_eq!(decoded, Ok(expected), "{vector}");
        }
        checked += 1;
    }
    assert_eq!(checked, 55);
}

#[test]
fn the_ascii_vectors_that_no_operation_sends_encode_and_decode() {
    let vectors = vectors();
    for (id, command, meaning) in [
        ("a-038", Command::WriteByte(42), ""),
        ("a-039", Command::WriteByte(26), ""),
        ("a-063", Command::ExtendedReadInput(17), "0"),
    ] {
        let vector = vectors.iter().find(|vector| vector["id"] == id).unwrap();
        let frame = |name: &str| vector[name].as_str().unwrap().as_bytes();
        for (request, reply, checksum) in [("request", "reply", false), ("request_chk", "reply_chk", true)] {
            let query = ascii::query(command, 5, checksum);
            assert_eq!(&query.frame[..], frame(request));
            assert_eq!(body(&query, frame(reply), Echo::Unknown), Some(Ok(meaning.as_bytes())));
        }
    }
}

#[test]
fn bare_replies_with_a_checksum_are_not_addresses() {
    let write = ascii::query(Command::WriteLowByte(1), 0x21, true);
    assert_eq!(body(&write, b"!21\r", Echo::Unknown), Some(Err(Refusal::WatchdogTripped)));
    assert_eq!(body(&write, b"?3F\r", Echo::Unknown), Some(Err(Refusal::Invalid)));
    assert_eq!(body(&ascii::query(Command::ClearLatches, 0x21, true), b"!21\r", Echo::Unknown), None);
}

#[test]
fn the_end_of_a_damaged_refusal_is_no_success() {
    assert_eq!(body(&ascii::query(Command::WriteByte(1), 6, false), b"?0>\r", Echo::Unknown), None);
}

#[test]
fn a_reply_inside_the_echo_or_before_it_is_not_taken() {
    let rename = ascii::query(Command::SetName("!01"), 1, false);
    assert_eq!(body(&rename, b"~01O!01\r", Echo::Unknown), None);
    assert_eq!(body(&read_io(false), b"!111100\r$016\r!222200\r", Echo::Unknown), Some(Ok(&b"222200"[..])));
}

#[test]
fn an_echo_followed_by_a_zero_is_no_reply_on_a_line_that_echoes() {
    let query = rtu::query(1, Request::Vendor { function: 0x46, data: &[0x22] });
    let received = [&query.frame[..], &[0]].concat();
    assert!(modbus::rtu::parse(&received).is_some());
    assert_eq!(body(&query, &received, Echo::Present), None);
    assert_eq!(body(&query, &received, Echo::Unknown), None);
}

#[test]
fn the_start_of_an_echo_is_no_reply_even_if_its_crc_fits() {
    let write = |unit, count| {
        // The data byte is chosen to equal the second byte of the reply's CRC.
        let data = modbus::rtu::frame(unit, |out| out.extend([15, 0, 0, 0, count]))[7];
        rtu::query(unit, Request::WriteCoils { start: 0, bits: Bits::new(&[data, 0], count.into()) })
    };
    let mut writes = (1..=247).flat_map(|unit| (1..=16).map(move |count| write(unit, count)));
    let query = writes.find(|query| modbus::rtu::parse(&query.frame[..8]).is_some()).unwrap();
    let (echo, reply) = (&query.frame[..], &query.frame[..8]);
    assert!(query.sift(reply, Echo::Absent).reply.is_some());
    assert!(query.sift(reply, Echo::Present).reply.is_none());
    assert!(matches!(query.sift(reply, Echo::Unknown), Sifted { reply: None, doubtful: Some(_), .. }));
    assert!(matches!(query.sift(echo, Echo::Unknown), Sifted { reply: None, doubtful: None, .. }));
    assert_eq!(query.sift(&[echo, reply].concat(), Echo::Unknown).reply.unwrap().frame.start, echo.len());
}

#[test]
fn no_flipped_bit_passes_a_checksum_or_a_crc() {
    let modbus = rtu::query(1, Request::ReadCoils { start: 0, count: 13 });
    for (query, reply) in [(read_io(true), b"!3A7C006F\r".to_vec()), (modbus, hex("01 01 02 35 02 2F 6D"))] {
        assert!(body(&query, &reply, Echo::Absent).is_some());
        for bit in 0..8 * reply.len() {
            let mut damaged = reply.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assert_eq!(body(&query, &damaged, Echo::Absent), None, "bit {bit}");
        }
    }
}

fn noise() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(prop_oneof![any::<u8>(), prop::sample::select(&b"!>$01\r\x00\x01\xFF"[..])], 0..12)
}

proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(1000))]

    #[test]
    fn the_reply_is_found_the_moment_it_is_whole(before in noise(), between in noise(), echoes: bool, kind in 0..3usize) {
        let (query, reply, expected) = match kind {
            0 => (read_io(false), b"!3A7C00\r".to_vec(), b"3A7C00".to_vec()),
            1 => (read_io(true), b"!3A7C006F\r".to_vec(), b"3A7C00".to_vec()),
            _ => (rtu::query(1, Request::ReadCoils { start: 0, count: 13 }), hex("01 01 02 35 02 2F 6D"), hex("01 02 35 02")),
        };
        let echo = if echoes { &query.frame[..] } else { &[] };
        let received = [&before, echo, &between, &reply].concat();
        for length in 0..received.len() {
            prop_assert!(!matches!(body(&query, &received[..length], Echo::Unknown), Some(Ok(_))));
        }
        prop_assert_eq!(body(&query, &received, Echo::Unknown), Some(Ok(&expected[..])));
    }

    #[test]
    fn a_raw_reply_lies_inside_what_was_received(request in noise(), received in noise()) {
        let queries = [rtu::raw_query(&request), ascii::raw_query(&request, true), ascii::raw_query(b"$01M", false)];
        for query in queries.into_iter().flatten() {
            prop_assert!(query.longest_reply() <= 260);
            prop_assert!(query.sift(&received, Echo::Absent).reply.is_none_or(|reply| reply.frame.end <= received.len()));
        }
    }
}
