use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::super::*;

/// What a record is made from: which kind, where, a format, two numbers and some bytes.
type Parts = (u8, Position, Format, u8, u16, Vec<u8>);

fn number() -> impl Strategy<Value = u16> {
    prop_oneof![0..3_u16, 253..258_u16, any::<u16>()]
}

fn parts() -> impl Strategy<Value = Parts> {
    let position = (number(), number()).prop_map(|(base, slot)| Position { base, slot });
    let bytes = prop_oneof![vec(any::<u8>(), 0..20), vec(any::<u8>(), 250..270)];
    (0..4_u8, position, select(Format::ALL), 0..9_u8, number(), bytes)
}

fn record((which, position, format, small, number, bytes): &Parts) -> Option<Record<'_>> {
    let [low, high] = number.to_le_bytes();
    Some(match which {
        0 => Record::Module(*position, Module::new(*small, low, bytes).ok()?),
        1 => Record::Status(
            *position,
            Status { flags: *small, error: low, warning: high, info: 3, internal: !low },
        ),
        2 => Record::Data(*position, Block::new(*format, bytes).ok()?.starting_at(*number)),
        _ => Record::Delay(u32::from(*number) * 65_537),
    })
}

/// Resumes for each record, as the C interface does.
fn build(records: &[Record<'_>]) -> Vec<u8> {
    let mut buffer = vec![0; 4096];
    let mut length = Builder::new(&mut buffer).unwrap().bytes().len();
    for &record in records {
        let mut builder = Builder::resume(&mut buffer, length).unwrap();
        builder.push(record).unwrap();
        length = builder.bytes().len();
    }
    buffer[..length].to_vec()
}

proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(200))]

    #[test]
    fn what_is_built_reads_back(parts in vec(parts(), 0..8)) {
        let records: Vec<_> = parts.iter().filter_map(record).collect();
        let bytes = build(&records);
        prop_assert_eq!(Records::parse(&bytes).unwrap().iter().collect::<Vec<_>>(), records);
    }

    #[test]
    fn every_cut_is_noticed(parts in vec(parts(), 0..5)) {
        let bytes = build(&parts.iter().filter_map(record).collect::<Vec<_>>());
        for offset in 0..bytes.len() {
            prop_assert_eq!(Records::parse(&bytes[..offset]), Err(RecordError::Truncated { offset }));
        }
    }

    #[test]
    fn damage_gives_an_error_or_records_that_are_safe_to_use(
        parts in vec(parts(), 1..5),
        damage in vec((0..40_usize, prop_oneof![0..0x17_u8, any::<u8>()]), 1..3),
    ) {
        let mut bytes = build(&parts.iter().filter_map(record).collect::<Vec<_>>());
        for (at, byte) in damage {
            let length = bytes.len();
            bytes[at % length] = byte;
        }
        if let Ok(records) = Records::parse(&bytes) {
            for (_, module) in records.modules() {
                prop_assert!(!module.to_string().is_empty());
                prop_assert!(module.family().is_none() || module.device_type().is_some());
            }
            for (_, block) in records.blocks() {
                prop_assert_eq!(block.values().count() * block.format().bits(), block.bytes().len() * 8);
            }
            prop_assert!(records.statuses().all(|(_, status)| !status.to_string().is_empty()));
            let all: Vec<_> = records.iter().collect();
            let rebuilt = build(&all);
            prop_assert_eq!(Records::parse(&rebuilt).unwrap().iter().collect::<Vec<_>>(), all);
        }
    }
}
