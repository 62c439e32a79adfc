use super::super::Format::*;
use super::super::*;
use super::{SLOT_0, SLOT_1, hex};

fn with_module<T>(record: &str, look: impl FnOnce(Module<'_>) -> T) -> T {
    let bytes = hex(&format!("B1 00 00 00 {record} FF"));
    let modules: Vec<_> = Records::parse(&bytes).unwrap().modules().collect();
    assert_eq!(modules.len(), 1);
    look(modules[0].1)
}

fn counts(record: &str) -> Vec<(Format, u16)> {
    with_module(record, |module| module.counts().collect())
}

#[test]
fn each_module_type_gives_its_counts() {
    assert_eq!(counts("01 04 01 3D 01 02 03 04"), [(BitIn, 1), (BitOut, 2), (WordIn, 3), (WordOut, 4)]);
    assert_eq!(counts("01 04 03 18 10 20 07 06"), [(BitIn, 16), (BitOut, 32), (DwordIn, 7), (DwordOut, 6)]);
    assert_eq!(
        counts("01 06 04 00 01 02 03 04 05 06"),
        [(BitIn, 1), (BitOut, 2), (WordIn, 3), (WordOut, 4), (DwordIn, 5), (DwordOut, 6)]
    );
    assert_eq!(
        with_module("01 0C 05 51 01 02 03 04 05 06 07 08 09 0A 0B 0C", |module| module.to_string()),
        "1 discrete input, 2 discrete outputs, 3 byte inputs, 4 byte outputs, 5 word inputs, 6 word outputs, \
         7 dword inputs, 8 dword outputs, 9 float inputs, 10 float outputs, 11 double inputs, 12 double outputs"
    );
    assert_eq!(counts("01 07 07 26 03 09 F0 04 08 09 20"), [(BitOut, 8), (DwordOut, 272)]);
}

#[test]
fn a_list_of_formats_may_name_a_device_type_and_family() {
    let extras = |module: Module<'_>| (module.device_type(), module.family());
    assert_eq!(with_module("01 06 07 11 01 03 10 00 0A 99", extras), (Some(0), Some(Family::Terminator)));
    assert_eq!(with_module("01 03 07 11 01 03 10", extras), (None, None));
    assert_eq!(with_module("01 04 01 FE 00 02 02 02", extras), (None, None));
}

#[test]
fn an_empty_slot_has_no_points_and_an_unassigned_type_has_unknown_ones() {
    let seen = |module: Module<'_>| (module.is_empty(), module.count(BitIn));
    for empty in ["01 00 00 FF", "01 00 01 FF"] {
        assert_eq!(with_module(empty, seen), (true, Some(0)));
    }
    for unassigned in ["01 02 02 01 08 08", "01 04 03 1A 40 40 08 0C", "01 01 06 01 08", "01 00 FF FB"] {
        assert_eq!(with_module(unassigned, seen), (false, None));
    }
}

#[test]
fn the_table_names_modules_by_family() {
    let name = |record, family| with_module(record, |module| module.known_as(family).map(|known| known.name));
    assert_eq!(name("01 04 01 3D 00 00 04 02", Family::Dl205), Some("analog input and output"));
    assert_eq!(name("01 04 01 3D 00 00 04 02", Family::Dl405), None);
    assert_eq!(name("01 04 01 CB 00 00 00 10", Family::Dl405), Some("F4-16DA-1 analog output"));
    assert_eq!(name("01 03 07 12 01 04 10", Family::Terminator), Some("discrete output"));
    for known in KnownModule::ALL {
        assert_eq!(known.definition().is_none(), known.name.ends_with("counter"), "{known:?}");
        assert_eq!(known.detectable, known.family != Family::Dl405 || !known.name.contains("analog"));
    }
}

#[test]
fn each_data_code_gives_typed_values() {
    let cases = [
        ([BitIn, BitOut], ["03", "04"], "02 00 02", 9, Value::Bit(true)),
        ([WordIn, WordOut], ["05", "06"], "04 00 00 34 12", 1, Value::Word(0x1234)),
        ([DwordIn, DwordOut], ["08", "09"], "04 78 56 34 12", 0, Value::Dword(0x1234_5678)),
        ([ByteIn, ByteOut], ["10", "11"], "02 01 FF", 1, Value::Byte(255)),
        ([DoubleIn, DoubleOut], ["12", "13"], "08 00 00 00 00 00 00 04 C0", 0, Value::Double(-2.5)),
        ([FloatIn, FloatOut], ["14", "15"], "04 00 00 C0 3F", 0, Value::Float(1.5)),
        ([Config, Config], ["16", "16"], "02 0A 0B", 1, Value::Byte(11)),
    ];
    for (formats, codes, body, index, value) in cases {
        for (format, code) in formats.into_iter().zip(codes) {
            let bytes = hex(&format!("B1 00 00 01 {code} {body} FF"));
            let records = Records::parse(&bytes).unwrap();
            assert_eq!(records.value(SLOT_1, format, index), Ok(value));
            for (position, index) in [(SLOT_0, index), (SLOT_1, 16), (SLOT_1, u32::MAX)] {
                let missing = RecordError::Missing { position, format, index };
                assert_eq!(records.value(position, format, index), Err(missing));
            }
        }
    }
}

#[test]
fn bases_and_slots_stay_selected_and_may_be_long_or_repeated() {
    let bytes = hex("B1 00 00 01 03 01 01 07 FF 00 01 00 FF 34 12 03 01 02 04 01 03 07 00 00 01 03 01 04 FF");
    let records = Records::parse(&bytes).unwrap();
    let far = Position::new(0x100, 0x1234);
    let blocks: Vec<_> = records.blocks().map(|(position, block)| (position, block.bytes()[0])).collect();
    assert_eq!(blocks, [(SLOT_1, 1), (far, 2), (far, 3), (SLOT_1, 4)]);
    assert_eq!(records.value(SLOT_1, BitIn, 0), Ok(Value::Bit(false)));
}

#[test]
fn a_length_of_255_is_followed_by_a_long_one() {
    let bytes =
        [hex("B1 00 00 00 05 FF 2C 01"), vec![0xFF; 300], hex("01 FF 04 00 01 FE 08 00 00 00 FF")].concat();
    let records = Records::parse(&bytes).unwrap();
    assert_eq!(records.blocks().next().unwrap().1.values().count(), 150);
    assert_eq!(records.modules().next().unwrap().1.count(BitIn), Some(8));
}

#[test]
fn an_offset_moves_only_the_next_block_of_its_slot() {
    let bytes = hex("B1 00 00 00 0A 02 03 01 09 04 07 00 00 00 09 00 0A 02 05 00 00 01 09 00 FF");
    let records = Records::parse(&bytes).unwrap();
    assert_eq!(records.blocks().map(|(_, block)| block.first()).collect::<Vec<_>>(), [0x103, 0, 0]);
    assert_eq!(records.value(SLOT_0, DwordOut, 0x103), Ok(Value::Dword(7)));
    assert!(records.value(SLOT_0, DwordOut, 0).is_err());
}

#[test]
fn a_longer_header_is_skipped_and_padding_is_ignored() {
    let bytes = hex("B2 02 FF FF 0D 04 01 02 03 04 FF 00 77");
    let records = Records::parse(&bytes).unwrap();
    assert_eq!(records.iter().collect::<Vec<_>>(), [Record::Delay(0x0403_0201)]);
    assert_eq!(records.bytes(), &bytes[..11]);
}

#[test]
fn statuses_are_put_into_words() {
    let cases = [
        ("00 8B 00 00 02", "ok"),
        ("09 8B 00 00 02", "error 139, broken transmitter on channel 2"),
        ("09 8E 00 00 0A", "error 142, failed channels 1 3"),
        ("01 22 00 00 00", "error 34, external supply low"),
        ("06 00 63 CB 00", "warning 99; info 203, unused analog input channels: 3"),
    ];
    for (body, text) in cases {
        let bytes = hex(&format!("B1 00 00 01 02 05 {body} FF"));
        let (position, status) = Records::parse(&bytes).unwrap().statuses().next().unwrap();
        assert_eq!((position, status.to_string().as_str()), (SLOT_1, text));
    }
}

#[test]
fn malformed_records_name_their_fault() {
    let bad_length = |code| RecordError::BadLength { offset: 4, code };
    let cases = [
        ("", RecordError::Truncated { offset: 0 }),
        ("00 00 03 01 A5 FF", RecordError::NoHeader),
        ("B1 00 00 00 03 01 A5", RecordError::Truncated { offset: 7 }),
        ("B1 00 00 00 03 FF FF FF A5 FF", RecordError::Truncated { offset: 10 }),
        ("B1 00 00 00 0B 01 00 FF", RecordError::UnknownCode { offset: 4, code: 0x0B }),
        ("B1 00 03 01 A5 FF", RecordError::NoSlot { offset: 2, code: 3 }),
        ("B1 00 00 00 05 03 01 02 03 FF", bad_length(5)),
        ("B1 00 00 00 12 04 01 02 03 04 FF", bad_length(0x12)),
        ("B1 00 00 00 02 04 01 02 03 04 FF", bad_length(2)),
        ("B1 00 00 00 0A 01 01 FF", bad_length(0x0A)),
        ("B1 00 00 00 0D 02 01 00 FF", bad_length(0x0D)),
        ("B1 00 00 00 01 03 01 FE 08 00 00 FF", bad_length(1)),
        ("B1 00 00 00 01 03 07 11 02 03 08 FF", bad_length(1)),
        ("B1 00 00 00 01 00 07 11 FF", bad_length(1)),
    ];
    for (bytes, error) in cases {
        assert_eq!(Records::parse(&hex(bytes)), Err(error), "{bytes}");
        assert_eq!(error.kind(), crate::ErrorKind::Damaged);
    }
}
