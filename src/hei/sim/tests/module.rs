use proptest::collection::vec;
use proptest::prelude::*;

use super::*;

const HERE: &str = "55aa 00e062200001 00 01 7f000009 00";
const STORED: &str = "200c00000000 | 0000";

#[test]
fn both_kinds_answer_a_real_discovery_request() {
    for kind in [Kind::Ebc, Kind::Ecom] {
        assert_eq!(
            Bench::new(config(kind)).send(&hex("484150 f805 a550 0100 05")),
            [Reply::at_once(hex(HERE))]
        );
    }
}

#[test]
fn a_query_is_answered_only_if_the_record_matches() {
    let mut bench = Bench::new(config(Kind::Ecom));
    bench.expect("09 00 2000 0400 07000000", HERE);
    bench.expect("09 00 1600 0500 7072657373", HERE);
    for other in ["09 00 2000 0400 08000000", "09 00 4000 0100 00", "09 00 2000 0400 07"] {
        bench.expect(other, "");
    }
}

#[test]
fn crc_length_and_sequence_number_may_be_anything() {
    let mut bench = Bench::new(config(Kind::Ecom));
    for header in ["0100 0000 0400", "0100 a550 0400", "0100 a550 0a00"] {
        assert_eq!(
            bench.send(&hex(&format!("484150 {header} 0b002000"))),
            [Reply::at_once(hex("0000 07000000"))]
        );
    }
    for junk in ["", "484150 0100 0000 0000", "484141 0100 0000 0100 05"] {
        assert_eq!(bench.send(&hex(junk)), []);
    }
    bench.expect("77", "4300");
    bench.expect("0e 00 01", "1a00 00000000 00000000 03000000 02000000 01000000 00000000");
    bench.expect("0e 00 00", &format!("1a00 {}", "00".repeat(24)));
}

#[test]
fn a_module_without_an_address_gets_one_by_addressed_broadcast() {
    let mut bench = Bench::new(Config { ip: None, ..config(Kind::Ecom) });
    bench.expect("05", "55aa 00e062200001 01 01 ffffffff 00");
    bench.expect("01", "");
    bench.expect("15 00e062200002 0c 00 1000 7f000008", "");
    bench.expect("15 00e062200001 0c 00 1000 7f000009", STORED);
    bench.expect("05", HERE);
    bench.expect("01", "0a 01000100 01000100 00");
}

#[test]
fn a_module_tells_its_family_type_and_functions() {
    let mut ebc =
        Bench::new(Config { family: Family::Dl405, bases: vec!["di8".into()], ..config(Kind::Ebc) });
    let mut ecom = Bench::new(config(Kind::Ecom));
    assert!(ebc.ask("04")[0].starts_with(&hex("04 00 00 00 00e062200001")));
    assert!(ecom.ask("04")[0].starts_with(&hex("02 00 01 00 00e062200001")));
    assert!(ebc.ask("0b 00 3300")[0].starts_with(b"\0\0H4-EBC\0"));
    // The support bit of a function, and a request for it.
    let functions =
        [(2, 6, "07"), (2, 7, "08"), (3, 5, "1400"), (3, 7, "170100"), (4, 2, "18"), (4, 4, "19")];
    let more =
        [(4, 5, "1a"), (4, 7, "0f"), (5, 4, "2303"), (5, 7, "26"), (6, 0, "28"), (6, 2, "27"), (6, 5, "30")];
    for bench in [&mut ebc, &mut ecom] {
        let support = bench.ask("02").remove(0);
        assert_eq!(support.len(), 2 + usize::from(support[1]));
        for (byte, bit, request) in functions.into_iter().chain(more) {
            let handled = !bench.ask(request).pop().unwrap().ends_with(&[67, 0]);
            assert_eq!(support[byte] >> bit & 1 == 1, handled, "{request}");
        }
    }
}

#[test]
fn setup_records_are_padded_listed_and_deleted() {
    let mut bench = Bench::new(config(Kind::Ecom));
    let times: Vec<_> =
        bench.send(&datagram(&[0, 0], &hex("0c 00 1600 6869"))).iter().map(|reply| reply.after).collect();
    assert_eq!(times, [0, 20].map(Duration::from_millis));
    bench.expect("0b 00 1600", &format!("0000 6869 {}", "00".repeat(254)));
    bench.expect("0d 00 2600", "200d00000000 | 0000");
    bench.expect("0d 00 2600", "200d00000000 | 6e00");
    bench.expect("0b 00 2600", "6e00");
    bench.expect("0c 00 2000 0102030405", "200c00000000 | 6d00");
    bench.expect("0c 00 0f00 01", "200c00000000 | 6f00");
    bench.expect("0a", "0000 0400 1000 1600 2000 3300");
}

#[test]
fn a_reboot_keeps_flash_and_loses_ram() {
    let mut bench = Bench::new(config(Kind::Ecom));
    bench.expect("0c 00 2000 2a", STORED);
    bench.expect("0c 00 1080 01", STORED);
    bench.expect("fa 05", "0000");
    bench.expect("0b 00 1080", "6e00");
    bench.shows("node=42 reboots=1");
}

#[test]
fn with_a_key_only_encrypted_requests_change_anything() {
    let encrypted = |key: &[u8]| {
        let mut request = datagram(&[9, 0], &hex("06 b100 0001 040103 ff"));
        request[5..].iter_mut().zip(key.iter().cycle()).for_each(|(byte, key)| *byte ^= key);
        request
    };
    let mut bench = Bench::new(config(Kind::Ebc));
    bench.expect("0c 00 1400 01000000 6b6579", STORED);
    bench.expect("fa 05", "0000");
    assert_eq!(bench.send(&encrypted(b"")), [Reply::at_once([126, 0])]);
    assert_eq!(bench.send(&encrypted(b"other")), []);
    bench.expect("0b 00 1400", "7e00");
    bench.expect("0c 00 1480 00", "200c00000000 | 7e00");
    bench.expect("05", HERE);
    bench.shows("outputs=0x0");
    assert_eq!(bench.send(&encrypted(b"key"))[0].bytes[..3], [0, 0, 0xB1]);
    bench.shows("outputs=0x3");
}

proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(100))]

    #[test]
    fn any_request_gets_well_framed_replies(tail in vec(prop_oneof![0..10_u8, any::<u8>()], 0..24)) {
        for kind in [Kind::Ebc, Kind::Ecom] {
            let mut bench = Bench::new(config(kind));
            for start in (0..0x31).map(|code| vec![code]).chain(["06b1000001", "1900011e", "19000120", "2308"].map(hex)) {
                let request = [&hex("15 00e062200001"), &start[..], &tail].concat();
                prop_assert!(bench.send(&datagram(&[3, 4], &request)).len() <= 2);
                bench.wait(100);
            }
        }
    }
}
