use std::time::Duration;

use proptest::prelude::*;

use super::*;
use crate::modbus::rtu;
use crate::sim::Model;

/// A bus, a master on it, and a clock.
struct Bench {
    bus: Bus,
    master: Box<dyn Protocol<Bus>>,
    now: Duration,
}

impl Bench {
    fn new(modules: &str) -> Self {
        Self::with_master(modules, session(false, || DEFAULT_BAUD))
    }

    fn with_master(modules: &str, master: impl Protocol<Bus>) -> Self {
        let setups: Vec<ModuleSetup> = modules.split(' ').map(|text| text.parse().unwrap()).collect();
        let bus = Bus::new(&setups, Dialect::Ascii, None).unwrap();
        Self { bus, master: Box::new(master), now: Duration::ZERO }
    }

    fn send(&mut self, bytes: &[u8]) -> Vec<Reply> {
        self.bus.advance(self.now);
        (self.master)(&mut self.bus, self.now, bytes)
    }

    fn exchange(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.send(bytes).into_iter().flat_map(|reply| reply.bytes).collect()
    }

    /// Steps are joined by `;`. Each is `wait MS`, a console command, or a request without CR or CRC,
    /// which may be followed by `=` and its reply.
    fn run(&mut self, script: &str) {
        for step in script.split(';').map(str::trim).filter(|step| !step.is_empty()) {
            let words: Vec<&str> = step.split(' ').collect();
            if let ["wait", milliseconds] = words[..] {
                self.now += Duration::from_millis(milliseconds.parse().unwrap());
            } else if step.starts_with(|c: char| c.is_ascii_lowercase()) {
                self.bus.control(self.now, &words).unwrap();
            } else if let Some((request, expected)) = step.split_once('=') {
                assert_eq!(self.exchange(&framed(request)), framed(expected), "{step}");
            } else {
                self.send(&framed(step));
            }
        }
    }
}

fn from_hex(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn framed(text: &str) -> Vec<u8> {
    match text.trim() {
        "" => Vec::new(),
        text if text.starts_with(|c: char| c.is_ascii_digit()) => {
            let bytes = from_hex(text);
            rtu::frame(bytes[0], |out| out.extend(bytes[1..].iter().copied())).to_vec()
        }
        text => format!("{text}\r").into_bytes(),
    }
}

/// The manual's exchanges are not one history. Before the one with this number, the bus is replaced by
/// this module, if one is named, and the script is run.
type Scene = (usize, &'static str, &'static str);

#[rustfmt::skip]
const ASCII_SCENES: &[Scene] = &[
    (1, "01:8050", ""), (3, "01:8050:init", ""), (6, "01:8050", ""), (13, "01:8050", ""), (20, "01:8043:D02.01", ""),
    (25, "", "~01T20; ~01I"), (26, "01:8050", ""), (27, "02:8050", ""), (28, "05:8050", "init 05 on"),
    (29, "02:8050", ""), (30, "", "~02X310"), (31, "05:8053", "inputs 05 0x0978"), (32, "", "inputs 05 0"),
    (33, "02:8050", "@023A; inputs 02 0x7C"), (34, "05:8042", "@051A7D"), (35, "02:8060", "@02F; inputs 02 0"),
    (36, "02:8052", "inputs 02 0x7C"), (37, "05:8041", "inputs 05 0x1A7D"), (38, "05:8042", ""), (39, "05:8065", ""),
    (40, "05:8043", ""), (41, "05:8065", ""), (42, "05:8060", ""), (43, "05:8042", ""), (44, "05:8043", ""),
    (45, "05:8042", ""), (46, "05:8060", ""), (47, "05:8043", ""), (48, "05:8060", ""), (49, "05:8042", ""),
    (50, "02:8050", "@023A; inputs 02 0x7C"), (51, "05:8042", "@051A7D"), (52, "02:8060", "@02F; inputs 02 0"),
    (53, "05:8060", ""), (54, "03:8050", ""), (55, "05:8043", ""), (56, "05:8060", ""), (57, "05:8045 02:8050", "@023A"),
    (60, "05:8042", ""), (61, "05:8060", ""), (62, "05:8042", "#051901"),
    (63, "05:8051 02:8050", "inputs 05 0x8414; inputs 02 0x3A"), (66, "", "pulse 02 5 245"), (69, "", "pulse 02 5 65536"),
    (70, "06:8050", ""), (73, "06:8053", ""), (74, "", "inputs 06 0"), (77, "06:8050", "@0601; inputs 06 0xF2"),
    (83, "02:8050 03:8050", ""), (84, "", "~023101; ~033101; wait 100"), (88, "", "~0331FF"), (89, "04:8050", ""),
    (92, "", "wait 20000"), (101, "04:8043", ""), (108, "04:8050", "@04AA; ~045S"),
];

#[rustfmt::skip]
const MODBUS_SCENES: &[Scene] = &[
    (1, "01:8050:rtu", ""), (5, "01:8050:rtu:D02.01", ""), (18, "", "init 01 on"), (21, "01:8042:rtu", ""),
    (27, "", "wait 15000"), (28, "", "wait 15000"), (29, "", "wait 25000"),
    (36, "01:8041:rtu", "inputs 01 0; 01 05 01 07 FF 00; inputs 01 0x3FFF"), (40, "01:8041:rtu", ""),
    (45, "01:8043:rtu", ""), (58, "01:8055:rtu:D02.01", "01 46 06 00 07 00 00 00 01 00 01"),
];

/// Returns the number of exchanges.
fn replay(protocol: &str, scenes: &[Scene], checksum: bool) -> usize {
    let vectors: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/vectors/l8000.json")).unwrap();
    let vectors: Vec<_> =
        vectors.iter().filter(|vector| (vector["protocol"] == "ascii") == (protocol == "ascii")).collect();
    let mut bench = Bench::new("01:8050");
    for (number, vector) in (1..).zip(&vectors) {
        if let Some((_, modules, script)) = scenes.iter().find(|scene| scene.0 == number) {
            if !modules.is_empty() {
                bench = Bench::new(modules);
            }
            bench.bus.modules.iter_mut().for_each(|module| module.port.checksum = false);
            bench.run(script);
        }
        // Only the framing changes: the recorded replies still show a stored setting of "off".
        bench.bus.modules.iter_mut().for_each(|module| module.port.checksum = checksum);
        let frame = |name: &str| {
            let text =
                vector[if checksum { format!("{name}_chk") } else { name.into() }].as_str().unwrap_or("");
            if protocol == "ascii" { text.as_bytes().to_vec() } else { from_hex(text) }
        };
        assert_eq!(bench.exchange(&frame("request")), frame("reply"), "{vector}");
    }
    vectors.len()
}

#[test]
fn every_exchange_of_the_manual_is_answered_as_printed() {
    assert_eq!(replay("ascii", ASCII_SCENES, false), 108);
    assert_eq!(replay("ascii", ASCII_SCENES, true), 108);
    assert_eq!(replay("modbus", MODBUS_SCENES, false), 68);
}

#[test]
fn writes_change_only_their_channels() {
    Bench::new("05:8043").run(
        "#0500182A; $056 = !182A00; #050055; #050B81; $056 = !815500; #05A000; #05B101; #051A01; @05 = >8754;
         @05DO0F0; @05DO = >00000754",
    );
}

#[test]
fn a_bad_value_is_refused_and_an_unknown_form_ignored() {
    Bench::new("01:8063 02:8051:D02.01").run(
        "@018 = ?; @0101 = ?; #011301 = ?; #011102 = ?; #010B00 = ?; #018 = ?01; $01L2 = ?01; ~013100 = ?01;
         ~01T3D = ?01; ~01O1234567 = ?01; $014 = ?01; $01S1 = ?01; %0101410600 = ?01; @020 = ?; ~024S = ?02;
         $01m =; $01 =; @01a =; $036 =; @02DI =; $012B7 =; $016 = !00FF00",
    );
}

#[test]
fn a_checksum_sent_to_a_module_without_checksums_becomes_data() {
    Bench::new("01:8050 02:8050:checksum")
        .run("@01A1 = >; @01 = >A1FF; $022 =; $022B9 =; $022B8 = !02400640B1");
}

#[test]
fn only_host_ok_feeds_the_watchdog_and_a_trip_survives_a_power_cycle() {
    Bench::new("01:8055").run(
        "@0111; ~015P; @0122; ~015S; @0133; ~01310A; wait 999; ~**; wait 999; ~010 = !0180; @01 = >3300; wait 1;
         @01 = >2200; @0144 = !; $01RS; ~010 = !0104; @01 = >2200; ~011; @0144 = >; reboot 01; @01 = >1100",
    );
    Bench::new("01:8055:rtu").run(
        "01 06 01 E8 00 0A; 01 05 01 04 FF 00; wait 999; 00 03 30 38 00 01 =; wait 999;
         01 05 00 00 FF 00 = 01 05 00 00 FF 00; wait 1; 01 05 00 00 FF 00 = 01 85 04",
    );
}

#[test]
fn a_modbus_host_ok_to_unit_1_feeds_every_module() {
    Bench::new("05:8055:rtu").run(
        "05 06 01 E8 00 0A; 05 05 01 04 FF 00; wait 999; 01 04 30 38 00 00 =; 01 05 00 00 FF 00 =; wait 999;
         02 04 30 38 00 00; 05 01 00 00 00 01 = 05 01 01 00; 05 01 01 0D 00 01 = 05 01 01 00; wait 1;
         05 01 01 0D 00 01 = 05 01 01 01",
    );
}

#[test]
fn new_line_settings_wait_for_a_power_cycle_and_init_mode_finds_them() {
    let mut bench = Bench::new("01:8050:9600");
    bench.run(
        "~01T02; ~01I; wait 2000; %0107400700 = ?01; ~01I; %0107400700 = !07; $07P1 = !07; $07RS; $072 =",
    );
    assert!(bench.bus.state().contains("01.port=07:rtu:19200"));
    bench.run(
        "07 46 00 =; init 01 on; reboot 01; $002 = !07400700; $00M = !078050; $00P9 = ?07; $00S1 = !07; init 01 off; power 01 off; $002 =;
         power 01 on; $012 = !01400600",
    );
}

#[test]
fn counters_follow_edge_debounce_and_overflow_mode() {
    Bench::new("01:8051").run(
        "input 01 2 on; #012 = !0100000; $01L1 = !000400; $01L0 = !000000; input 01 2 off; #012 = !0100001;
         %0101400680; input 01 2 on; #012 = !0100002; ~01X405; pulse 01 2 7 9; pulse 01 2 1 10; #012 = !0100003;
         pulse 01 2 70000; #01V20 = !01065535; $01V1; pulse 01 2 3; #01V21 = !01100002; #01V22 = !01000002;
         #012 = !0100000",
    );
    Bench::new("01:8051:rtu").run(
        "01 05 02 20 FF 00; pulse 01 1 65538; 01 04 00 22 00 02 = 01 04 04 00 01 00 02;
         01 04 00 62 00 02 = 01 04 04 00 01 00 02; 01 04 00 E2 00 02 = 01 04 04 00 00 00 02;
         01 04 00 01 00 01 = 01 04 02 00 00",
    );
}

#[test]
fn modbus_refusals_have_the_right_exception_and_change_nothing() {
    Bench::new("01:8043:rtu").run(
        "01 2B 0E 01 00 = 01 AB 01; 01 46 55 = 01 C6 02; 01 01 00 20 00 01 = 01 81 02; 01 03 01 E0 00 00 = 01 83 03;
         01 0F 00 00 00 21 05 FF FF FF FF 01 = 01 8F 02; 01 01 00 00 00 08 = 01 01 01 00;
         01 10 01 E4 00 02 04 00 09 00 0A = 01 90 03; 01 03 01 E4 00 01 = 01 03 02 00 01;
         00 05 00 01 FF 00 =; 01 01 00 00 00 08 = 01 01 01 02",
    );
}

#[test]
fn both_protocols_share_a_bus_however_the_bytes_arrive() {
    let mut bench = Bench::new("01:8050 02:8050:rtu");
    let mut damaged = framed("02 46 00");
    damaged[4] ^= 1;
    let traffic = [b"\xFF$0".to_vec(), damaged, framed("$01M"), framed("02 46 00"), framed("$01F")].concat();
    let replies: Vec<u8> = traffic.iter().flat_map(|&byte| bench.exchange(&[byte])).collect();
    assert_eq!(replies, [framed("!018050"), framed("02 46 00 00 80 50 00"), framed("!01D04.06")].concat());
}

#[test]
fn two_modules_at_one_address_garble_each_other() {
    assert_eq!(Bench::new("01:8050:init 02:8050:init").exchange(b"$00M\r"), [0xFF; 8]);
}

#[test]
fn a_paced_reply_is_due_when_the_wire_would_have_carried_it() {
    let mut bench = Bench::with_master("01:8050 02:8050:rtu", session(true, || 10_000));
    bench.send(b"~**\r");
    assert_eq!(bench.send(b"$016\r")[0].after, Duration::from_millis(4 + 5 + 8));
    bench.run("wait 100");
    assert_eq!(bench.send(&framed("02 01 00 20 00 08"))[0].after, Duration::from_micros(8000 + 3500 + 6000));
}

proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(256))]

    #[test]
    fn any_request_gets_silence_or_one_whole_frame(
        command in "[$#%@~]01[0-9A-FILMOPSTVX]{0,10}",
        function in prop::sample::select(&[1u8, 2, 3, 4, 5, 6, 15, 16, 0x46][..]),
        data in prop::collection::vec(prop_oneof![Just(0u8), Just(1), any::<u8>()], 0..9),
    ) {
        let mut bench = Bench::new("01:8050 02:8050:rtu");
        let reply = bench.exchange(&framed(&command));
        let is_whole = matches!(reply[..], [] | [b'!' | b'?' | b'>', .., b'\r']);
        prop_assert!(is_whole);
        let reply = bench.exchange(&rtu::frame(2, |out| out.extend([function].into_iter().chain(data))));
        prop_assert!(reply.is_empty() || rtu::parse(&reply).is_some_and(|(_, pdu)| pdu[0] & 0x7F == function));
    }
}
