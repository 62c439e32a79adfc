use super::*;

#[test]
fn written_bytes_leave_at_the_baud_rate() {
    let mut bench = Bench::new(config(Kind::Ebc));
    bench.wait(500);
    bench.expect("23 01 0400 41424344", "0000");
    // A character takes 1.04 ms at 9600 baud.
    bench.wait(3);
    bench.expect("23 06", "0000 0200");
    bench.expect("23 89 00", "0000");
    bench.wait(100);
    assert_eq!([bench.command("tx 1"), bench.command("tx 1")], ["4142", ""]);
}

#[test]
fn a_full_queue_reports_what_it_did_not_take() {
    let mut bench = Bench::new(config(Kind::Ebc));
    let write = format!("23 81 01 b400 {}", "55".repeat(180));
    bench.expect(&write, "0000");
    bench.expect(&write, "6800");
    bench.expect("23 86 01", "0000 0001");
}

#[test]
fn received_bytes_wait_for_their_port_to_be_read() {
    let mut bench = Bench::new(config(Kind::Ebc));
    assert_eq!(bench.command("rx 2 61626364"), "4");
    bench.expect("23 03", "0000 0000");
    bench.expect("23 82 01 0300", "0000 0300 616263");
    bench.expect("23 83 01", "0000 0100");
    bench.expect("23 84 01", "0000");
    bench.expect("23 82 01 0300", "0000 0000");
    bench.expect("23 83 ff", "7100");
}

#[test]
fn only_a_setup_written_to_flash_outlives_a_reboot() {
    let mut bench = Bench::new(config(Kind::Ebc));
    bench.expect("23 05 ff 00 004b00000e000000", "202300000000 | 0000");
    bench.expect("23 05 00 00 0000000002000000", "0000");
    bench.expect("23 01 0100 41", "8f00");
    bench.module.reboot(bench.now);
    bench.expect("23 07 0000", "004b00000e000000");
    bench.expect("23 87 01 0000", "8025000002000000");
    bench.expect("23 85 02 01 00 004b00000e000000", "202300000000 | 7100");
}

#[test]
fn a_chain_runs_only_if_all_of_it_is_well_formed() {
    let mut bench = Bench::new(config(Kind::Ebc));
    bench.command("rx 1 6162");
    bench.expect("23 08 0600 0100015a 0200", "6d00");
    bench.expect("23 08 0b00 0100024142 020010 0405 ff", "0000 0900 8200026162 800571 ff");
    bench.wait(100);
    assert_eq!(bench.command("tx 1"), "4142");
}
