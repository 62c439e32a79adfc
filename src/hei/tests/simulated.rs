//! The public driver against the simulator, which shares no codec with it.

use std::time::Duration;

use super::{PATIENCE, listen, open};
use crate::hei::records::{Builder, Channels, Records};
use crate::hei::sim::tests::config;
use crate::hei::sim::{Config, Hei, Kind};
use crate::hei::{Device, LinkWatchdog, ModuleKind, SerialSetup};

/// Serves a simulated module for as long as `body` runs.
fn with_simulator(kind: Kind, bases: &[&str], body: impl FnOnce(&Device) + Send) {
    let bases = bases.iter().map(|&base| base.into()).collect();
    let mut module = Hei::new(Config { bases, ..config(kind) }).unwrap();
    let (socket, address) = listen();
    socket.set_read_timeout(Some(Duration::from_millis(10))).unwrap();
    std::thread::scope(|scope| {
        let program = scope.spawn(|| body(&open(address, PATIENCE)));
        let mut buffer = [0; 1500];
        while !program.is_finished() {
            let Ok((length, sender)) = socket.recv_from(&mut buffer) else { continue };
            for reply in module.answer_udp(Duration::ZERO, &buffer[..length]) {
                socket.send_to(&reply.bytes, sender).unwrap();
            }
        }
    });
}

#[test]
fn an_ebc_is_identified_set_up_and_switched() {
    with_simulator(Kind::Ebc, &["di16,do16"], |device| {
        let identity = device.identity().unwrap();
        assert_eq!((identity.kind, identity.mac.to_string()), (ModuleKind::Ebc, "00:E0:62:20:00:01".into()));
        assert!(device.support().unwrap().has("WRITE_IO"));
        assert_eq!((device.name().unwrap(), device.number().unwrap()), ("press".into(), Some(7)));
        device.set_description("line 4").unwrap();
        assert_eq!(device.description().unwrap(), "line 4");
        let watchdog = LinkWatchdog::ClearOutputs { after: Duration::from_secs(60) };
        device.set_link_watchdog(&watchdog).unwrap();
        assert_eq!(device.link_watchdog().unwrap(), Some(watchdog));
        device.serial_port().set_up(&SerialSetup::new(19_200), true).unwrap();
        assert_eq!(device.serial_port().setup().unwrap(), SerialSetup::new(19_200));

        let definition = device.base_definition().unwrap();
        let outputs = Channels::outputs(&Records::parse(&definition).unwrap()).unwrap();
        let (before, mut buffer, mut bits) = (device.read_io().unwrap(), [0; 64], [0; 2]);
        let mut write = Builder::new(&mut buffer).unwrap();
        outputs.switch(&mut write, &Records::parse(&before.records).unwrap(), 9, true).unwrap();
        let after = device.write_io(write.bytes()).unwrap();
        outputs.read(&Records::parse(&after.records).unwrap(), &mut bits).unwrap();
        assert_eq!((bits, after.alerts.any()), ([0, 2], false));
    });
}

#[test]
fn an_ecom_keeps_words_and_points_and_has_no_base() {
    with_simulator(Kind::Ecom, &[], |device| {
        let at = |text: &str| text.parse().unwrap();
        device.write_plc(at("V2000"), &[0x1234, 7]).unwrap();
        assert_eq!(device.read_plc(at("V2001"), 1).unwrap(), [7]);
        device.write_plc(at("C7"), &[1, 1]).unwrap();
        device.write_plc(at("C0"), &[1]).unwrap();
        assert_eq!(device.read_plc(at("V40600"), 1).unwrap(), [0x0181]);
        assert_eq!(device.read_io().unwrap_err().device_status(), Some(67));
    });
}
