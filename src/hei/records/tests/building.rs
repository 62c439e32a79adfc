use super::super::*;
use super::{SLOT_0, SLOT_1, hex};

/// Base 1 comes first: 8 in and 8 out. Base 0 has 4 in and 4 out, an analog module, and 16 out.
const DEFINITION: &str = "B1 00 07 01 00 00 01 04 01 FC 08 08 00 00 07 00 00 00 01 04 01 F7 04 04 00 00 \
                          00 01 01 04 01 3E 00 00 04 00 00 02 01 04 01 7F 00 10 00 00 FF";
const READING: &str = "B1 00 00 00 03 01 F5 04 01 01 00 02 04 02 00 80 07 01 00 00 03 01 81 04 01 3C FF";

#[test]
fn the_builder_writes_the_documented_bytes() {
    let analog = KnownModule::ALL.iter().find(|known| known.name.starts_with("D4-04AD")).unwrap();
    let dword = Block::new(Format::DwordOut, &[1, 2, 3, 4]).unwrap();
    let mut buffer = [0; 100];
    let mut builder = Builder::new(&mut buffer).unwrap();
    builder.push(Record::Module(Position::new(0, 2), analog.definition().unwrap())).unwrap();
    assert_eq!(builder.bytes(), hex("B1 00 00 02 01 04 01 89 00 00 04 00 FF"));
    builder.push(Record::Delay(20)).unwrap();
    builder.push(Record::Data(Position::new(255, 2), dword.starting_at(6))).unwrap();
    builder
        .push(Record::Status(Position::new(255, 2), Status { flags: 1, error: 121, ..Status::default() }))
        .unwrap();
    assert_eq!(
        builder.bytes()[12..],
        hex("0D 04 14 00 00 00 07 FF FF 00 00 02 0A 02 06 00 09 04 01 02 03 04 02 05 01 79 00 00 00 FF")
    );
}

#[test]
fn a_record_that_does_not_fit_changes_nothing() {
    let mut buffer = [0xEE; 8];
    let mut builder = Builder::new(&mut buffer).unwrap();
    let no_room = RecordError::NoRoom { needed: 9, capacity: 8 };
    assert_eq!(builder.data(SLOT_1, Format::BitOut, &[1, 2]), Err(no_room));
    let half_a_word = RecordError::BadBlock { format: Format::WordOut, length: 1 };
    assert_eq!(builder.data(SLOT_1, Format::WordOut, &[1]), Err(half_a_word));
    builder.data(SLOT_1, Format::BitOut, &[0x3C]).unwrap();
    assert_eq!(buffer[..], hex("B1 00 00 01 04 01 3C FF"));
    assert!(Builder::new(&mut [0; 2]).is_err());
    assert!(Block::new(Format::Config, &[0; 65_536]).is_err());
}

#[test]
fn resuming_cancels_an_offset_that_was_left_open() {
    let mut buffer = [hex("B1 00 00 00 0A 02 05 00 FF"), vec![0; 20]].concat();
    let mut builder = Builder::resume(&mut buffer, 9).unwrap();
    builder.data(SLOT_0, Format::ByteOut, &[7]).unwrap();
    assert_eq!(
        Records::parse(builder.bytes()).unwrap().value(SLOT_0, Format::ByteOut, 0),
        Ok(Value::Byte(7))
    );
}

#[test]
fn channels_run_through_bases_and_slots_without_gaps() {
    let (definition, reading) = (hex(DEFINITION), hex(READING));
    let (definition, io) = (Records::parse(&definition).unwrap(), Records::parse(&reading).unwrap());
    let (inputs, outputs) = (Channels::inputs(&definition).unwrap(), Channels::outputs(&definition).unwrap());
    assert_eq!((inputs.count(), outputs.count()), (12, 28));
    let mut bits = [0xEE; 5];
    inputs.read(&io, &mut bits).unwrap();
    assert_eq!(bits, [0x15, 0x08, 0xEE, 0xEE, 0xEE]);
    outputs.read(&io, &mut bits).unwrap();
    assert_eq!(bits, [0x01, 0x00, 0xC8, 0x03, 0xEE]);
    assert_eq!(outputs.locate(19), Ok((Position::new(0, 2), 15)));
    assert_eq!(outputs.channel(Position::new(1, 0), 3), Some(23));
    assert_eq!([outputs.channel(SLOT_0, 4), outputs.channel(SLOT_1, 0)], [None, None]);
    assert_eq!(
        outputs.locate(28).unwrap_err().to_string(),
        "there is no discrete output 28: the base has 28"
    );
    assert_eq!(outputs.read(&io, &mut [0; 3]), Err(RecordError::NoRoom { needed: 4, capacity: 3 }));
}

#[test]
fn a_missing_module_is_an_error_and_not_a_row_of_zeros() {
    let (definition, reading) = (hex(DEFINITION), hex("B1 00 00 00 03 01 0F FF"));
    let inputs = Channels::inputs(&Records::parse(&definition).unwrap()).unwrap();
    let mut bits = [0xEE; 2];
    let error = inputs.read(&Records::parse(&reading).unwrap(), &mut bits).unwrap_err();
    assert_eq!(error.to_string(), "the records hold no discrete input 0 for base 1 slot 0");
    assert_eq!(bits, [0xEE; 2]);
}

#[test]
fn a_slot_that_is_defined_twice_has_no_numbering() {
    let twice = hex("B1 00 00 01 01 04 01 FE 08 00 00 00 01 00 00 FF FF");
    let error = RecordError::DefinedTwice { position: SLOT_1 };
    assert_eq!(Channels::inputs(&Records::parse(&twice).unwrap()), Err(error));
}

#[test]
fn switching_writes_each_module_once_and_keeps_its_other_points() {
    let (definition, reading) = (hex(DEFINITION), hex(READING));
    let (definition, io) = (Records::parse(&definition).unwrap(), Records::parse(&reading).unwrap());
    let outputs = Channels::outputs(&definition).unwrap();
    let mut buffer = [0; 64];
    let mut request = Builder::new(&mut buffer).unwrap();
    for (channel, on) in [(4, true), (22, false), (13, true)] {
        outputs.switch(&mut request, &io, channel, on).unwrap();
    }
    assert!(Channels::inputs(&definition).unwrap().switch(&mut request, &io, 0, true).is_err());
    assert!(request.switch_output(&io, SLOT_1, 0, true).is_err());
    assert!(request.switch_output(&io, SLOT_0, 8, true).is_err());
    assert_eq!(request.bytes(), hex("B1 00 00 02 04 02 01 82 07 01 00 00 04 01 38 FF"));
}
