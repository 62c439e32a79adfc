use super::*;

fn ecom() -> Bench {
    Bench::new(config(Kind::Ecom))
}

fn ccm(bench: &mut Bench, request: &str, result: &str) {
    bench.expect(&format!("19 00 01 {request}"), &format!("201900000000 | 2219 {result}"));
}

/// Returns the status word and the first two bytes of data.
fn k_sequence(bench: &mut Bench, body: &str) -> (u8, Vec<u8>) {
    let bytes = hex(body);
    let check = bytes.iter().fold(0, |sum, byte| sum ^ byte);
    let result = bench.ask(&format!("1a 00 {:02x} 00 01 {body} 17 {check:02x}", bytes.len() + 3)).remove(1);
    (result[2], result.get(10..12).unwrap_or_default().to_vec())
}

#[test]
fn a_real_ccm_read_gets_the_real_acknowledgement_and_then_the_data() {
    let mut bench = ecom();
    bench.command("set X0 1 0 1");
    bench.command("set x17 on");
    let replies = bench.module.answer_udp(bench.now, &hex("484150 4858 3828 0800 19 00 01 1e 02 0141 31"));
    assert_eq!(replies[0], Reply::at_once(hex("484150 4858 2e99 0600 20 19 00000000")));
    assert_eq!((replies[1].after.as_millis(), &replies[1].bytes[9..]), (3, &hex("2219 0000 0580")[..]));
    bench.shows("x=0x00008005");
}

#[test]
fn a_real_k_sequence_status_request_gets_269_bytes() {
    let replies = ecom()
        .module
        .answer_udp(Duration::ZERO, &hex("484150 e601 6e68 0d00 1a 00 09 00 015001020001001752"));
    assert_eq!(replies[0].bytes[9..11], [0x20, 0x1A]);
    assert_eq!((replies[1].bytes.len(), &replies[1].bytes[9..13]), (269, &hex("221a 0000")[..]));
}

#[test]
fn a_write_counts_even_with_a_stale_crc_and_length() {
    let mut bench = ecom();
    for value in ["01000200", "03000400"] {
        assert_eq!(
            bench.send(&hex(&format!("484150 2900 3828 0800 19 00 01 20 04 0104 31 {value}"))).len(),
            2
        );
    }
    bench.module.reboot(bench.now);
    assert_eq!(bench.command("get V2000 3"), "3 4 0");
}

#[test]
fn each_area_of_points_is_also_v_memory() {
    let areas = [
        ("0100 32", "GX", "V40000"),
        ("0101 32", "X", "V40400"),
        ("8101 32", "SP", "V41200"),
        ("0101 33", "Y", "V40500"),
        ("8101 33", "C", "V40600"),
        ("8102 33", "S", "V41000"),
        ("0103 33", "T", "V41100"),
        ("2103 33", "CT", "V41140"),
    ];
    for (address, area, image) in areas {
        let mut bench = ecom();
        ccm(&mut bench, &format!("20 02 {address} 0201"), "0000");
        ccm(&mut bench, &format!("1e 01 {address}"), "0000 02");
        assert_eq!(bench.command(&format!("get {area}0 2")), "0 1");
        assert_eq!(bench.command(&format!("get {image}")), "258");
    }
}

#[test]
fn a_length_of_zero_means_256_bytes() {
    ccm(&mut ecom(), "1e 00 0104 31", &"00".repeat(258));
}

#[test]
fn a_bad_ccm_request_changes_nothing() {
    let mut bench = ecom();
    ccm(&mut bench, "20 04 a042 31 11112222", "8c00");
    ccm(&mut bench, "20 02 a042 31 11", "6d00");
    ccm(&mut bench, "1e 02 0000 31", "8c00");
    ccm(&mut bench, "1e 01 4103 33", "8c00");
    ccm(&mut bench, "1e 01 0100 39", "6f00");
    bench.command("cpu off");
    ccm(&mut bench, "20 02 a042 31 1111", "7200");
    assert_eq!(bench.command("get V41237"), "0");
    Bench::new(config(Kind::Ebc)).expect("19 00 01 1e 02 0104 31", "2119 4300");
}

#[test]
fn k_sequence_reads_and_writes_words_and_bits() {
    let mut bench = ecom();
    assert_eq!(k_sequence(&mut bench, "46 01 0400 01 3412").0, 0);
    assert_eq!(k_sequence(&mut bench, "40 01 0400 02"), (0, hex("3412")));
    for body in ["44 01 e803", "44 01 e804", "45 01 e803", "44 01 f001"] {
        assert_eq!(k_sequence(&mut bench, body).0, 0);
    }
    assert_eq!(k_sequence(&mut bench, "40 01 e804 01"), (0, hex("0100")));
    assert_eq!(k_sequence(&mut bench, "44 01 0400").0, 140);
    bench.expect("1a 00 07 00 01 4401e800 17 00", "201a00000000 | 221a 7700");
    assert_eq!(bench.command("get V2000"), "4660");
    bench.shows("y=0x00000010 c=0x00000002");
}
