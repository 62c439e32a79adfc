//! HAP frames, and the replies about a module's identity, setup, memory and serial ports.

use super::carrier::noise_length;
use super::frame::{self, Datagram, HEADER, Key, MAX_REPLY, MAX_REQUEST};
use super::memory::AREA_RECORD;
use super::reply::Reply;
use super::{EthernetStats, Identity, LinkWatchdog, MemoryArea, SerialSetup, Support, Versions};
use super::{Fault, discovery, setup};
use crate::fuzzing::{Input, flipped, xmodem_crc};

/// A place to cut or damage, then a datagram.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (place, datagram) = (usize::from(input.byte()), input.rest());
    check_frame(datagram);
    check_serial_stream(datagram);
    // Whatever the header says, or few payloads would get past the CRC.
    let payload = datagram.get(HEADER..).unwrap_or_default();
    check_framing(payload, place);
    check_descriptions(payload, &payload[..place.min(payload.len())]);
    match Reply::parse(payload) {
        Ok(reply) => {
            check_lengths(reply, place);
            check_setup(reply);
        }
        Err(_) => assert!(payload.len() < 2),
    }
}

fn check_frame(datagram: &[u8]) {
    let is_intact = match *datagram {
        [_, _, _, _, _, 0, 0, low, high, ref payload @ ..] => {
            payload.len() >= u16::from_le_bytes([low, high]).into()
        }
        [_, _, _, _, _, low, high, _, _, ref payload @ ..] => {
            xmodem_crc(payload).to_le_bytes() == [low, high]
        }
        _ => false,
    };
    assert_eq!(frame::is_intact(datagram, true), is_intact);
    let Some(sequence) = frame::sequence(datagram) else { return };
    assert!(matches!(&datagram[..3], b"HAP" | b"HAA") && datagram[3..5] == sequence.to_le_bytes());
    assert_eq!(discovery::parse_reply(datagram, sequence.wrapping_add(1), true), None);
    if let Some((mac, _)) = discovery::parse_reply(datagram, sequence, true) {
        assert!(is_intact && datagram[HEADER..].starts_with(&[&[0x55, 0xAA][..], &mac.0].concat()));
    }
}

fn check_framing(payload: &[u8], bit: usize) {
    if !(1..=MAX_REQUEST - HEADER).contains(&payload.len()) {
        return;
    }
    let mut datagram = Datagram::new();
    frame::encode(&mut datagram, bit as u16, None, payload, true);
    assert_eq!(frame::sequence(&datagram), Some(bit as u16));
    assert_eq!(frame::stated_length(&datagram), Some(datagram.len()));
    assert!(frame::is_intact(&datagram, true));
    // A CRC that happens to be 0 reads as none.
    let damaged = [&datagram[..HEADER], &flipped(payload, bit)].concat();
    assert_eq!(frame::is_intact(&damaged, true), xmodem_crc(payload) == 0);
    let key = Key::new(payload);
    key.scramble(&mut datagram);
    assert_eq!(frame::sequence(&datagram), Some(bit as u16));
    key.scramble(&mut datagram);
    assert_eq!(&datagram[HEADER..], payload);
}

/// Reads as the serial carrier does, which copies each frame into a buffer of `MAX_REPLY` bytes.
fn check_serial_stream(mut stream: &[u8]) {
    loop {
        stream = &stream[noise_length(stream)..];
        let Some(length) = frame::stated_length(stream) else { return };
        assert!(length <= MAX_REPLY && frame::sequence(stream).is_some());
        stream = stream.get(length..).unwrap_or_default();
    }
}

/// A reply that is cut short may say less, but nothing else.
fn check_descriptions(whole: &[u8], cut: &[u8]) {
    if let Some(short) = Identity::parse(cut) {
        let full = Identity::parse(whole).unwrap();
        assert_eq!(full.mac.0, whole[4..10]);
        assert!(short.model_number.is_none() || short.model_number == full.model_number);
        assert!(short.speed_mbit.is_none() || short.speed_mbit == full.speed_mbit);
        assert_eq!(Identity { model_number: full.model_number, speed_mbit: full.speed_mbit, ..short }, full);
    }
    if let Some(versions) = Versions::parse(cut) {
        assert_eq!(versions.extensions.len(), usize::from(whole[9]));
        assert_eq!(Some(versions), Versions::parse(whole));
    }
    if let Some(short) = Support::parse(cut) {
        let full = Support::parse(whole).unwrap();
        assert!(short.names().eq(full.names().take(short.names().count())));
    }
    if let Some(stats) = EthernetStats::parse(cut) {
        let always = [stats.missed_frames, stats.collisions, stats.discarded_packets].map(Some);
        let counts = always.into_iter().chain([stats.bad_crcs, stats.unknown_types, stats.send_errors]);
        assert!(cut[2..].starts_with(&counts.flatten().flat_map(u32::to_le_bytes).collect::<Vec<_>>()));
    }
    if let Some(settings) = SerialSetup::parse(cut) {
        assert_eq!(settings.baud.to_le_bytes(), cut[..4]);
        assert_eq!(SerialSetup::parse(&settings.record().unwrap()), Some(settings));
    }
}

fn check_lengths(reply: Reply<'_>, wanted: usize) {
    assert_eq!(reply.accepted().is_ok(), reply.status & 0x0FFF == 0);
    assert_eq!(reply.exactly(wanted).is_ok(), reply.status == 0 && reply.data.len() == wanted);
    let mut reader = reply;
    match reader.take(wanted) {
        Ok(taken) => assert!(taken.len() == wanted && [taken, reader.data].concat() == reply.data),
        Err(Fault::Refused(status)) => assert_eq!((status, reader.data), (reply.status, reply.data)),
        Err(_) => assert!(reply.data.len() < wanted && reader.data == reply.data),
    }
    for size in [1, 2, AREA_RECORD] {
        let Ok(items) = { reply }.counted(size) else { continue };
        assert_eq!(items.len(), size * usize::from(u16::from_le_bytes([reply.data[0], reply.data[1]])));
        for record in items.chunks_exact(AREA_RECORD) {
            let area = MemoryArea::parse(record).unwrap();
            assert!(area.unit_size > 0 && area.size.to_le_bytes() == record[2..6]);
        }
    }
}

/// What is read can be written back, and then reads the same.
fn check_setup(reply: Reply<'_>) {
    let text = setup::parse_text(reply).unwrap();
    match setup::text_record(&text) {
        Ok(record) => assert_eq!(setup::parse_text(Reply { status: 0, data: &record }).unwrap(), text),
        Err(_) => assert!(text.len() > 255),
    }
    let Ok(mut watchdog) = LinkWatchdog::parse(reply) else { return };
    let Ok(record) = watchdog.record() else { return assert!(reply.data.len() > 256) };
    if let LinkWatchdog::SetOutputs { records, .. } = &mut watchdog {
        records.resize(251, 0);
    }
    assert_eq!(LinkWatchdog::parse(Reply { status: 0, data: &record }).unwrap(), watchdog);
}
