//! An EBC's records, and the channels that are counted from them.

use super::Input;
use crate::hei::records::{Builder, Channels, Format, Record, Records, Value};

/// A definition may claim 65,025 points for each module, and checking them all finds nothing new.
const MOST_CHANNELS: u32 = 256;

/// A channel, the room for a request, a base definition as a piece, then a reading of its I/O.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (channel, room) = (input.byte().into(), input.byte().into());
    let [definition, io] = [input.piece(), input.rest()].map(|bytes| check_records(bytes, room));
    let (Some(definition), Some(io)) = (definition, io) else { return };
    let small = |channels: &Channels| channels.count() <= MOST_CHANNELS;
    if let Some(inputs) = Channels::inputs(&definition).ok().filter(small) {
        check_read(&inputs, Format::BitIn, &io);
    }
    if let Some(outputs) = Channels::outputs(&definition).ok().filter(small) {
        check_read(&outputs, Format::BitOut, &io);
        check_switch(&outputs, &io, channel, room);
    }
}

fn check_records(bytes: &[u8], room: usize) -> Option<Records<'_>> {
    let records = Records::parse(bytes).ok()?;
    assert!(bytes.starts_with(records.bytes()));
    assert!(Records::parse(&bytes[..room % records.bytes().len()]).is_err(), "a cut goes unnoticed");

    let mut buffer = vec![0; 3 + 4 * room];
    let mut builder = Builder::new(&mut buffer).unwrap();
    let mut pushed = Vec::new();
    for record in records.iter() {
        match record {
            Record::Module(_, module) => {
                assert!(!module.to_string().is_empty());
                assert!(module.family().is_none() || module.device_type().is_some());
            }
            Record::Status(_, status) => assert_eq!(status.to_string() == "ok", status.is_clear()),
            Record::Data(_, block) => {
                assert_eq!(block.values().count() * block.format().bits(), 8 * block.bytes().len());
            }
            Record::Delay(_) => {}
        }
        let before = builder.bytes().to_vec();
        match builder.push(record) {
            Ok(()) => pushed.push(record),
            Err(_) => assert_eq!(builder.bytes(), before),
        }
    }
    assert!(Records::parse(builder.bytes()).unwrap().iter().eq(pushed));
    Some(records)
}

fn level(channels: &Channels, format: Format, io: &Records<'_>, channel: u32) -> Option<bool> {
    let (position, point) = channels.locate(channel).unwrap();
    assert_eq!(channels.channel(position, point), Some(channel));
    io.value(position, format, point).ok().map(|value| value == Value::Bit(true))
}

fn check_read(channels: &Channels, format: Format, io: &Records<'_>) {
    const UNTOUCHED: [u8; 33] = [0xA5; 33];
    let levels: Option<Vec<bool>> = (0..channels.count()).map(|at| level(channels, format, io, at)).collect();
    let mut bits = UNTOUCHED;
    assert_eq!(channels.read(io, &mut bits).is_ok(), levels.is_some());
    let mut expected = UNTOUCHED;
    for (byte, levels) in expected.iter_mut().zip(levels.unwrap_or_default().chunks(8)) {
        *byte = levels.iter().rev().fold(0, |byte, &on| byte << 1 | u8::from(on));
    }
    assert_eq!(bits, expected);
}

/// The request must set one output, and no other to anything but what it is now.
fn check_switch(outputs: &Channels, io: &Records<'_>, channel: u32, room: usize) {
    let on = room.is_multiple_of(2);
    let mut buffer = vec![0; 3 + room];
    let mut builder = Builder::new(&mut buffer).unwrap();
    if outputs.switch(&mut builder, io, channel, on).is_err() {
        return assert_eq!(builder.bytes(), [0xB1, 0, 0xFF]);
    }
    let request = Records::parse(builder.bytes()).unwrap();
    for other in 0..outputs.count() {
        match level(outputs, Format::BitOut, &request, other) {
            written if other == channel => assert_eq!(written, Some(on)),
            None => {}
            written => assert_eq!(written, level(outputs, Format::BitOut, io, other), "channel {other}"),
        }
    }
}
