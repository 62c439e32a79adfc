//! A port on a pty. What only a real driver does is modelled in `ctests`.

use std::io::{Read, Write};
use std::os::fd::AsRawFd;

use serialport::{SerialPort, TTYPort};

use super::*;
use crate::link::Instant;
use crate::link::serial::{Parity, StopBits};

fn far() -> Instant {
    Instant::now() + Duration::from_secs(30)
}

/// The far end, and the near end, which must stay open for the far one to work.
fn pty() -> (TTYPort, TTYPort) {
    let (mut master, slave) = TTYPort::pair().unwrap();
    master.set_timeout(Duration::from_secs(30)).unwrap();
    (master, slave)
}

fn open(near: &TTYPort, line: LineSettings, direction: Rts) -> io::Result<LocalPort> {
    LocalPort::open(&near.name().unwrap(), &line, &Control::default(), direction)
}

#[test]
fn a_port_is_raw_exclusive_and_not_inherited() {
    let (mut master, slave) = pty();
    let mut port = open(&slave, LineSettings::new(9600), Rts::Off).unwrap();
    let bytes: Vec<u8> = (0..=255).chain([0xFF, 0, 0xFF, 0xFF]).collect();
    let mut arrived = vec![0; bytes.len()];
    port.send(&bytes, far()).unwrap();
    master.read_exact(&mut arrived).unwrap();
    assert_eq!(arrived, bytes);

    master.write_all(&bytes).unwrap();
    for byte in bytes {
        let mut buffer = [0];
        port.device.ready(far()).block();
        assert_eq!(port.device.receive(&mut buffer).unwrap(), Received { length: 1, damage: None });
        assert_eq!(buffer, [byte]);
    }
    let refusal = open(&slave, LineSettings::new(9600), Rts::Off).unwrap_err();
    assert_eq!(refusal.kind(), io::ErrorKind::ResourceBusy);

    let own = format!(" {} -> ", slave.as_raw_fd());
    let listing = std::process::Command::new("ls").args(["-l", "/proc/self/fd/"]).output().unwrap().stdout;
    let listing = String::from_utf8(listing).unwrap();
    assert!(listing.contains(" 1 -> "));
    assert!(!listing.lines().any(|line| line.ends_with(&slave.name().unwrap()) && !line.contains(&own)));
}

#[test]
fn line_settings_reach_the_port() {
    let (master, slave) = pty();
    let line = LineSettings { baud: 115_200, data_bits: 7, parity: Parity::Even, stop_bits: StopBits::Two };
    let _port = open(&slave, line, Rts::Off).unwrap();
    assert_eq!(master.baud_rate().unwrap(), 115_200);
    assert_eq!(master.stop_bits().unwrap(), serialport::StopBits::Two);
}

#[test]
fn direction_control_holds_the_line_for_the_whole_frame() {
    let (mut master, slave) = pty();
    let mut port = open(&slave, LineSettings::new(9600), Rts::HighToSend).unwrap();
    let started = Instant::now();
    port.send(&[0x55; 48], far()).unwrap();
    assert!(started.elapsed() >= Duration::from_millis(50) + ADAPTER_LATENCY);
    master.read_exact(&mut [0; 48]).unwrap();
}
