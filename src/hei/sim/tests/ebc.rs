use super::*;

const DEFINITION: &str =
    "b100 0000 010401fe08000000 0001 010401df00040000 0002 010000ff 0003 0104013d00000402 ff";
const STORED: &str = "200c00000000 | 0000";

fn ebc() -> Bench {
    Bench::new(config(Kind::Ebc))
}

fn with_bases(family: Family, bases: &[&str]) -> Config {
    Config { family, bases: bases.iter().map(|&base| base.into()).collect(), ..config(Kind::Ebc) }
}

#[test]
fn the_definition_lists_every_slot_of_every_base() {
    ebc().expect("08 b1", DEFINITION);
    Bench::new(with_bases(Family::Terminator, &["DI16", "ao8"]))
        .expect("08", "b100 0000 01030711010310 0701 0000 010507260204080908 ff");
}

#[test]
fn a_base_that_cannot_exist_is_refused() {
    let cause = |family, bases: &[&str]| Hei::new(with_bases(family, bases)).err().unwrap();
    assert!(cause(Family::Dl205, &["di64"]).contains("it has di4, di8, di16, di32, do4"));
    assert!(cause(Family::Dl205, &["di8"; 5]).contains("at most 4 bases"));
    assert!(cause(Family::Terminator, &[&["ai16"; 16].join(",")[..]; 2]).contains("a reply holds 1189"));
}

#[test]
fn a_write_returns_the_inputs_and_outputs() {
    let mut bench = ebc();
    for line in ["inputs 0xa5", "input 1 on", "input 7 off", "analog 3 1 0x0fff"] {
        bench.command(line);
    }
    let reading = "0000 b100 0000 030127 0001 04010c 0003 0508 0000ff0f00000000 0604 00003412 ff";
    bench.expect("06 b100 0001 0401fc 0003 0a020100 06023412 ff", reading);
    bench.expect("07 b1", reading);
    bench.expect(&format!("06 {}", &reading[5..].replace("030127", "030100")), reading);
    bench.shows("inputs=0x27 outputs=0xc analog_in=0,4095,0,0 analog_out=0,4660");
    let replies = bench.send(&datagram(&[0, 0], &hex("30 b100 0d04c8000000 0001 040101 ff")));
    assert_eq!(replies, [Reply { after: Duration::from_millis(10), bytes: vec![0, 0] }]);
    bench.shows("outputs=0x1");
}

#[test]
fn a_write_with_one_bad_record_switches_nothing() {
    let mut bench = ebc();
    let faults = [
        ("0004 040101 ff", 118),
        ("0701 040101 ff", 135),
        ("0000 040101 ff", 136),
        ("0002 040101 ff", 136),
        ("0003 0606 010002000300 ff", 117),
        ("0003 0604 0100", 119),
    ];
    for (records, status) in faults {
        assert_eq!(bench.ask(&format!("06 b100 0001 04010f {records}")), [[status, 0]]);
        bench.shows("outputs=0x0 analog_out=0,0");
    }
}

#[test]
fn the_watchdog_clears_the_outputs_unless_it_is_fed() {
    let mut bench = ebc();
    bench.wait(1000);
    bench.shows("watchdog=idle");
    for feed in ["06 b100 0001 040105 0003 06020100 ff", "07", "14 00", "30 b100ff"] {
        bench.ask(feed);
        bench.wait(249);
    }
    bench.ask("08");
    bench.shows("outputs=0x5 analog_out=1,0 watchdog=running");
    bench.wait(1);
    bench.shows("outputs=0x0 analog_out=0,0 watchdog=tripped trips=1");
    bench.expect("30 b100 0001 040102 ff", "0000");
    bench.shows("outputs=0x2 watchdog=running");
}

#[test]
fn the_link_monitor_sets_a_pattern_or_is_off_until_the_next_power_cycle() {
    let mut bench = ebc();
    bench.expect("0c 00 0680 00000000", STORED);
    bench.ask("30 b100 0001 040105 ff");
    bench.wait(60_000);
    bench.expect("0c 00 0680 e8030000 01 b100 0001 040108 ff", STORED);
    bench.wait(999);
    bench.shows("outputs=0x5");
    bench.wait(1);
    bench.shows("outputs=0x8 watchdog=tripped");
    bench.module.reboot(bench.now);
    bench.shows("outputs=0x0 watchdog=idle");
    assert_eq!(bench.ask("0b 00 0680")[0][..7], hex("0000 fa000000 00"));
}

#[test]
fn a_module_status_shows_in_io_replies_until_it_is_reset() {
    let mut bench = Bench::new(with_bases(Family::Dl205, &["ai2"]));
    bench.command("status 0 error 139 1");
    bench.command("status 0.0 info 201");
    bench.expect("07 b1", "0050 b100 0000 050400000000 ff");
    for reset in ["00", "01"] {
        bench.expect(&format!("17 01 {reset}"), "0000 b100 0000 0205 0d8b00c901 ff");
    }
    bench.expect("07 b1", "0000 b100 0000 050400000000 ff");
}

#[test]
fn a_swapped_module_is_an_error_until_the_base_is_rescanned() {
    let mut bench = Bench::new(with_bases(Family::Dl205, &["di8,do8"]));
    bench.ask("30 b100 0001 040181 ff");
    bench.command("plug 0 di16");
    bench.expect("07 b1", "0010 b100 0001 040181 ff");
    bench.expect("17 01 01", "0000 b100 0000 0205019a000000 0001 02050000000000 ff");
    bench.expect("08", "b100 0000 010401fe08000000 0001 010401fd00080000 ff");
    bench.expect("18 00000000", "b100 0000 010401bf10000000 0001 010401fd00080000 ff");
    bench.expect("07 b1", "0000 b100 0000 03020000 0001 040181 ff");
    bench.ask("18 01000000");
    bench.shows("outputs=0x00");
}

#[test]
fn a_405_analog_module_is_seen_only_once_it_is_declared() {
    let mut bench = Bench::new(with_bases(Family::Dl405, &["ai4"]));
    let declared = "b100 0000 0104018900000400 ff";
    bench.expect("08", "b100 0000 010000ff ff");
    bench.expect("0f 00 0d00 b100 0000 010401c800000002 ff", "200f00000000 | 8800");
    bench.expect(&format!("0f 00 0d00 {declared}"), &format!("200f00000000 | 0000 {declared}"));
    bench.module.reboot(bench.now);
    bench.expect("08", declared);
}

#[test]
fn a_terminator_analog_module_has_dwords_and_a_configuration_byte() {
    let mut bench = Bench::new(with_bases(Family::Terminator, &["di8,ai8"]));
    bench.command("analog 1 0 0x12345678");
    assert!(bench.ask("07 b1")[0].starts_with(&hex("0000 b100 0000 030100 0001 0820 78563412")));
    bench.expect("61 b100 0001 16010a ff", "0000 b100 0001 16010a ff");
    bench.expect("61 b100 0000 16010a ff", "8800");
    bench.expect("62 b1", "0000 b100 0001 16010a ff");
}

#[test]
fn memory_is_read_and_written_by_type_and_offset() {
    let mut bench = ebc();
    bench.expect("24 00 0002 0400 00040000 01000200", "0000");
    assert_eq!(bench.command("get V2000 2"), "1 2");
    bench.command("set C11 on");
    bench.expect("25 00 0000 0200 00000000", "0000 0002");
    bench.expect(
        "27 00 0200 01 2001 05000000 0100 aa 00 2001 04000000 0200",
        "0000 0100 00 2001 04000000 0200 00aa",
    );
    bench.expect("27 00 0200 01 2001 05000000 0100 bb 00 7777 00000000 0100", "6f00");
    bench.expect("25 00 2001 0100 05000000", "0000 aa");
    bench.expect("25 00 2001 0200 ff000000", "8500");
    bench.expect("25 00 2001 0100 00010000", "8900");
    let list = bench.ask("26").remove(0);
    assert_eq!((list.len(), &list[..14]), (4 + 3 * 22, &hex("0000 0300 0002 a0420000 02000000")[..]));
}

#[test]
fn the_console_refuses_what_the_base_lacks() {
    let mut bench = ebc();
    let before = bench.module.state();
    let lines =
        ["input 8 on", "inputs 0x100", "analog 3 4 1", "analog 3 0 65536", "analog 1 0 1", "status 4 ok"];
    for line in lines.into_iter().chain([
        "status 0 bad 1",
        "plug 1.0 di8",
        "plug 0 di9",
        "rx 3 00",
        "rx 1 0",
        "cpu off",
    ]) {
        assert!(bench.try_command(line).is_err(), "{line}");
    }
    assert_eq!(bench.module.state(), before);
}
