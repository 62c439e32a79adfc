//! The public driver against a scripted module on loopback.

#[cfg(feature = "tool")]
mod simulated;

use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4, UdpSocket};
use std::thread;
use std::time::Duration;

use proptest::prelude::*;

use super::*;
use crate::{ErrorKind, Settings};

const PATIENCE: Duration = Duration::from_secs(30);

/// Each request's payload, and the payloads of its replies, in hex.
type Script<'a> = &'a [(&'a str, &'a [&'a str])];

pub(super) fn hex(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn padded(hex: &str, length: usize) -> String {
    format!("{hex:0<0$}", 2 * length)
}

fn listen() -> (UdpSocket, SocketAddrV4) {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(PATIENCE)).unwrap();
    let SocketAddr::V4(address) = socket.local_addr().unwrap() else { unreachable!() };
    (socket, address)
}

/// Takes one request, and returns its payload and a way to answer it.
fn take(socket: &UdpSocket) -> (Vec<u8>, impl Fn(&[u8])) {
    let mut buffer = [0; 1500];
    let (length, sender) = socket.recv_from(&mut buffer).unwrap();
    let sequence = frame::sequence(&buffer[..length]).unwrap();
    let answer = move |reply: &[u8]| {
        socket.send_to(&[&frame::header(sequence, reply, true), reply].concat(), sender).unwrap();
    };
    (buffer[frame::HEADER..length].to_vec(), answer)
}

/// Plays `script` while `body` runs, and checks that nothing else was sent.
fn with_module<T>(script: Script<'_>, body: impl FnOnce(SocketAddrV4) -> T) -> T {
    let (socket, address) = listen();
    let result = thread::scope(|scope| {
        scope.spawn(|| {
            for (expected, replies) in script {
                let (request, answer) = take(&socket);
                replies.iter().for_each(|reply| answer(&hex(reply)));
                assert_eq!(request, hex(expected));
            }
        });
        body(address)
    });
    socket.set_nonblocking(true).unwrap();
    assert!(socket.recv(&mut [0; 1500]).is_err(), "a request that is not in the script");
    result
}

fn open(address: SocketAddrV4, timeout: Duration) -> Device {
    Device::open_with(&address.into(), &Options { timeout, ..Options::default() }, &Settings::default())
        .unwrap()
}

fn with_device<T>(script: Script<'_>, body: impl FnOnce(&Device) -> T) -> T {
    with_module(script, |address| body(&open(address, PATIENCE)))
}

#[test]
fn identity_versions_support_and_counters_are_typed() {
    let script: Script<'_> = &[
        ("04", &["02 00 01 00 00e062200001 4000 0002 05 01 07000000 02 0000 00 64 01"]),
        ("01", &["0e 0400a500 0501e907 01 01020300"]),
        ("02", &["01 03 40 00 10 ff"]),
        ("0e0001", &["0e00 01000000 02000000 03000000"]),
    ];
    with_device(script, |device| {
        let identity = device.identity().unwrap();
        assert_eq!((identity.kind, identity.family, identity.ram_kib), (ModuleKind::Ecom, 2, 64));
        assert_eq!(identity.mac, "00-e0-62-20-00-01".parse().unwrap());
        assert_eq!((identity.run_relay, identity.battery_low, identity.power_failures), (false, true, 7));
        assert_eq!((identity.model_number, identity.speed_mbit), (Some(100), Some(100)));
        let Versions { boot, os, extensions } = device.versions().unwrap();
        assert_eq!(format!("{boot} {os} {}", extensions[0]), "4.0.165 5.1.2025 1.2.3");
        assert_eq!(device.support().unwrap().names().collect::<Vec<_>>(), ["READ_IO", "CCM_REQUEST"]);
        let stats = device.ethernet_stats(true).unwrap();
        assert_eq!((stats.missed_frames, stats.discarded_packets, stats.bad_crcs), (1, 3, None));
    });
}

#[test]
fn io_comes_with_alerts_and_an_error_code_is_a_refusal() {
    let script: Script<'_> = &[
        ("07b1", &["0020 b100 0000 0301a5 ff"]),
        ("06 b100ff", &["7600"]),
        ("170101", &["0010 b100ff"]),
        ("08b1", &["4300"]),
    ];
    with_device(script, |device| {
        let state = device.read_io().unwrap();
        assert_eq!(state.records, hex("b100 0000 0301a5 ff"));
        assert_eq!(state.alerts, Alerts { warning: true, ..Alerts::default() });
        let error = device.write_io(&hex("b100ff")).unwrap_err();
        assert_eq!((error.kind(), error.device_status()), (ErrorKind::Refused, Some(118)));
        let text = error.to_string();
        assert!(
            text.contains("127.0.0.1") && text.contains("write the outputs") && text.contains("invalid slot")
        );
        assert!(device.module_status(true).unwrap().alerts.error);
        assert_eq!(device.base_definition().unwrap_err().device_status(), Some(67));
    });
}

#[test]
fn setup_records_are_typed() {
    let (name, watchdog) = (padded("0c0016007072657373", 260), padded("0c000680fa00000001b100ff", 260));
    let script: Script<'_> = &[
        (&name, &["0000", "0000"]),
        ("0b001600", &["0000 4dfc686c6500 7878"]),
        ("0b003300", &["6e00"]),
        ("0b001000", &["0000 c0000214"]),
        ("0c002000 2a000000", &["0000", "7300"]),
        (&watchdog, &["0000", "0000"]),
        ("0b000680", &["0000 fa000000 00"]),
        ("0a", &["0000 0200 1000 1600"]),
    ];
    with_device(script, |device| {
        device.set_name("press").unwrap();
        assert_eq!(device.name().unwrap(), "Mühle");
        assert_eq!(device.part_number().unwrap(), None);
        assert_eq!(device.ip_address().unwrap(), Some(Ipv4Addr::new(192, 0, 2, 20)));
        assert_eq!(device.set_number(42).unwrap_err().device_status(), Some(115));
        let after = Duration::from_millis(250);
        device.set_link_watchdog(&LinkWatchdog::SetOutputs { after, records: hex("b100ff") }).unwrap();
        assert_eq!(device.link_watchdog().unwrap(), Some(LinkWatchdog::ClearOutputs { after }));
        assert_eq!(device.setup_types().unwrap(), [SetupType::IP_ADDRESS, SetupType::NAME]);
    });
}

#[test]
fn plc_memory_goes_by_address_and_a_point_keeps_its_neighbours() {
    let script: Script<'_> = &[
        ("1900011e04010431", &["201900000000", "22190000 34127856"]),
        ("1900011e01010133", &["201900000000", "22190000 81"]),
        ("1900012001010133 85", &["201900000000", "22190000"]),
        ("1a000200 0102", &["201a00000000", "221a0000 0304"]),
    ];
    with_device(script, |device| {
        assert_eq!(device.read_plc("V2000".parse().unwrap(), 2).unwrap(), [0x1234, 0x5678]);
        device.write_plc("Y2".parse().unwrap(), &[1]).unwrap();
        assert_eq!(device.k_sequence(&[1, 2]).unwrap(), [3, 4]);
    });
}

#[test]
fn serial_ports_and_memory() {
    let script: Script<'_> = &[
        ("238501 0100 80250000 3d 0102 00", &["0000", "0000"]),
        ("23070000", &["80250000 3d 0102 00"]),
        ("2301 0200 0d0a", &["0000"]),
        ("238201 0800", &["0000 0200 6162"]),
        ("25000002 0200 00040000", &["0000 3412"]),
        ("25000002 0400 00040000", &["8600 3412"]),
        ("26", &["0000 0100 0002 00200000 00000000 000000000000000000000000"]),
    ];
    with_device(script, |device| {
        let format =
            SerialSetup { data_bits: 7, stop_bits: 2, parity: Parity::Even, ..SerialSetup::new(9600) };
        let setup = SerialSetup { use_rts: true, rts_lead: 1, rts_lag: 2, ..format };
        device.serial_port_number(2).set_up(&setup, true).unwrap();
        assert_eq!(device.serial_port().setup().unwrap(), setup);
        device.serial_port().write(b"\r\n").unwrap();
        assert_eq!(device.serial_port_number(2).read(8).unwrap(), b"ab");
        assert_eq!(device.read_memory(0x200, 1024, 2).unwrap(), [0x34, 0x12]);
        assert_eq!(device.read_memory(0x200, 1024, 4).unwrap_err().device_status(), Some(134));
        assert_eq!(
            device.memory_areas().unwrap(),
            [MemoryArea { memory_type: 0x200, size: 8192, unit_size: 4 }]
        );
    });
}

#[test]
fn bad_arguments_send_nothing() {
    with_device(&[], |device| {
        let slot = Slot::default();
        for result in [
            device.set_name(&"x".repeat(256)),
            device.set_link_watchdog(&LinkWatchdog::ClearOutputs { after: Duration::from_micros(10) }),
            device.write_io(&[0; 1191]).map(drop),
            device.ccm_write(0x31, 1, &[]),
            device.ccm_read(0x31, 1, &mut [0; 257]),
            device.write_plc("Y2".parse().unwrap(), &[2]),
            device.write_memory(0, 0, &[0; 70_000]),
            device.erm(slot).write(2, 65_535, &[0; 2]),
            device.erm(slot).command(1, &[0; 251]),
            device.serial_port().set_up(&SerialSetup { data_bits: 5, ..SerialSetup::new(9600) }, false),
        ] {
            assert_eq!(result.unwrap_err().kind(), ErrorKind::Argument);
        }
    });
}

#[test]
fn a_found_module_without_an_address_is_reached_by_broadcast() {
    let hello = "55aa 00e062200002 01 01 00000000 00";
    let script: Script<'_> =
        &[("09002000 0400 07000000", &[hello, hello]), ("15 00e062200002 1400", &["0000"])];
    with_module(script, |address| {
        let settings = Settings::parse(&format!("map = broadcast={address}")).unwrap();
        let search = Search { time: Duration::from_secs(2), ..Search::by_number(7) };
        let [found] = discover_with(&search, &settings).unwrap()[..] else { panic!("not one module") };
        assert_eq!((found.mac.to_string(), found.has_ip_address), ("00:E0:62:20:00:02".into(), false));
        let options = Options { timeout: PATIENCE, ..Options::default() };
        Device::open_with(&found.target(), &options, &settings).unwrap().pet().unwrap();
    });
}

#[test]
fn many_devices_are_all_asked_before_any_answers_and_a_dead_one_spoils_none() {
    let modules: Vec<_> = (0..8).map(|_| listen()).collect();
    let (_dead, dead_address) = listen();
    let mut devices = vec![open(dead_address, Duration::from_millis(5))];
    devices.extend(modules.iter().map(|&(_, address)| open(address, PATIENCE)));
    let results = thread::scope(|scope| {
        scope.spawn(|| {
            let requests: Vec<_> = modules.iter().map(|(socket, _)| take(socket)).collect();
            requests.iter().zip(0..).for_each(|((_, answer), index)| answer(&[0, 0, index]));
        });
        read_io_many(&devices.iter().collect::<Vec<_>>())
    });
    assert_eq!(results[0].as_ref().unwrap_err().kind(), ErrorKind::NoReply);
    let values: Vec<u8> = results[1..].iter().map(|result| result.as_ref().unwrap().records[0]).collect();
    assert_eq!(values, [0, 1, 2, 3, 4, 5, 6, 7]);
    with_device(&[("0601", &["0000 0a"]), ("0602", &["0000 0b"])], |device| {
        let results = write_io_many(&[(device, &[1]), (device, &[2])]);
        assert_eq!(
            results.into_iter().map(|result| result.unwrap().records[0]).collect::<Vec<_>>(),
            [10, 11]
        );
    });
}

#[test]
fn a_url_takes_an_erms_slave_in_hexadecimal_too() {
    let url = |slave| format!("hei://127.0.0.1?erm=S3&slave={slave}").parse::<crate::device::Url>();
    assert_eq!(["10", "0x0A", "0x100"].map(|slave| url(slave).is_ok()), [true, true, false]);
}

proptest! {
    #![proptest_config(crate::fuzzing::seeded::config(64))]

    #[test]
    fn any_reply_gives_a_value_or_blames_the_module(
        reply in prop::collection::vec(prop_oneof![Just(0u8), 0..4u8, any::<u8>()], 0..48)
    ) {
        let calls: [fn(&Device) -> Option<Error>; 12] = [
            |device| device.identity().err(),
            |device| device.versions().err(),
            |device| device.support().err(),
            |device| device.ethernet_stats(false).err(),
            |device| device.setup_types().err(),
            |device| device.name().err(),
            |device| device.link_watchdog().err(),
            |device| device.memory_areas().err(),
            |device| device.read_memory(0, 0, 8).err(),
            |device| device.serial_port().read(4).err(),
            |device| device.serial_port().setup().err(),
            |device| device.read_io().err(),
        ];
        let (socket, address) = listen();
        let device = open(address, PATIENCE);
        thread::scope(|scope| {
            scope.spawn(|| calls.iter().for_each(|_| take(&socket).1(&reply)));
            for error in calls.iter().filter_map(|call| call(&device)) {
                assert!(matches!(error.kind(), ErrorKind::Damaged | ErrorKind::Refused), "{error}");
            }
        });
    }
}
