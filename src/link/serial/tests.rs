use std::io::{Read, Write};
use std::net::TcpListener;
use std::os::fd::AsRawFd;
use std::path::PathBuf;

use serialport::{SerialPort, TTYPort};

use super::*;

fn far() -> Instant {
    Instant::now() + Duration::from_secs(30)
}

/// A link in the temporary folder, where a pty can be plugged in.
struct Socket(PathBuf);

impl Socket {
    fn new(test: &str) -> Self {
        Self(std::env::temp_dir().join(format!("fieldio-serial-{}-{test}", std::process::id())))
    }

    /// Returns the far end, and the near end, which must stay open for the far one to work.
    fn plug(&self) -> (TTYPort, TTYPort) {
        let (mut master, slave) = TTYPort::pair().unwrap();
        master.set_timeout(Duration::from_secs(30)).unwrap();
        self.unplug();
        std::os::unix::fs::symlink(slave.name().unwrap(), &self.0).unwrap();
        (master, slave)
    }

    fn unplug(&self) {
        let _ = std::fs::remove_file(&self.0);
    }

    fn open(&self, more_settings: &str) -> io::Result<SerialLink> {
        let settings =
            Settings::parse(&format!("map = COM12={}\n{more_settings}", self.0.display())).unwrap();
        SerialLink::open("COM12", LineSettings::new(9600), &settings, far())
    }
}

impl Drop for Socket {
    fn drop(&mut self) {
        self.unplug();
    }
}

fn assert_passes_every_byte(link: &mut SerialLink, peer: &mut (impl Read + Write)) {
    let bytes: Vec<u8> = (0..=255).collect();
    let mut arrived = vec![0; bytes.len()];
    link.send(&bytes, far()).unwrap();
    peer.read_exact(&mut arrived).unwrap();
    assert_eq!(arrived, bytes);

    peer.write_all(&bytes).unwrap();
    arrived.fill(0);
    let mut length = 0;
    while length < bytes.len() {
        length += link.receive(&mut arrived[length..], far()).unwrap();
    }
    assert_eq!(arrived, bytes);
}

#[test]
fn a_port_is_raw_exclusive_and_not_inherited() {
    let socket = Socket::new("raw");
    let (mut master, slave) = socket.plug();
    let mut link = socket.open("").unwrap();
    assert_passes_every_byte(&mut link, &mut master);
    assert!(socket.open("").unwrap_err().to_string().starts_with("cannot open"));

    let own = format!(" {} -> ", slave.as_raw_fd());
    let listing = std::process::Command::new("ls").args(["-l", "/proc/self/fd/"]).output().unwrap().stdout;
    let listing = String::from_utf8(listing).unwrap();
    assert!(listing.contains(" 1 -> "));
    assert!(!listing.lines().any(|line| line.ends_with(&slave.name().unwrap()) && !line.contains(&own)));
}

#[test]
fn silence_lasts_until_the_deadline_and_stale_input_is_discarded() {
    let socket = Socket::new("silence");
    let (mut master, _slave) = socket.plug();
    let mut link = socket.open("").unwrap();
    master.write_all(b"stale").unwrap();
    link.block(far());
    assert_eq!(link.discard_input(far()).unwrap(), 5);
    let deadline = Instant::now() + Duration::from_millis(20);
    assert_eq!(link.receive(&mut [0; 8], deadline).unwrap(), 0);
    assert!(Instant::now() >= deadline);
}

#[test]
fn line_settings_reach_the_port_and_bad_ones_change_nothing() {
    let socket = Socket::new("line");
    let (master, _slave) = socket.plug();
    let mut link = socket.open("").unwrap();
    let line = LineSettings { baud: 115_200, data_bits: 7, parity: Parity::Even, stop_bits: StopBits::Two };
    link.set_line(line).unwrap();
    assert_eq!(link.set_baud(0).unwrap_err().kind(), io::ErrorKind::InvalidInput);
    assert!(link.set_line(LineSettings { data_bits: 9, ..line }).is_err());
    assert_eq!(link.line(), line);
    assert_eq!(master.baud_rate().unwrap(), 115_200);
    assert_eq!(master.stop_bits().unwrap(), serialport::StopBits::Two);
}

#[test]
fn direction_control_holds_the_line_for_the_whole_frame() {
    let socket = Socket::new("rts");
    let (mut master, _slave) = socket.plug();
    let mut link = socket.open("serial_rts = high").unwrap();
    let started = Instant::now();
    link.send(&[0x55; 48], far()).unwrap();
    assert!(started.elapsed() >= Duration::from_millis(50));
    master.read_exact(&mut [0; 48]).unwrap();
}

#[test]
fn an_unplugged_port_is_released_and_comes_back_as_it_was_set_up() {
    let socket = Socket::new("unplug");
    let ends = socket.plug();
    let mut link = socket.open("").unwrap();
    link.set_baud(19_200).unwrap();
    socket.unplug();
    drop(ends);
    link.receive(&mut [0], far()).unwrap_err();
    assert!(matches!(link.transport, Transport::Device { open: None, .. }));
    assert_eq!(link.send(b"x", far()).unwrap_err().kind(), io::ErrorKind::NotFound);

    let (mut master, _slave) = socket.plug();
    assert_passes_every_byte(&mut link, &mut master);
    assert_eq!(master.baud_rate().unwrap(), 19_200);
}

#[test]
fn a_device_server_that_hung_up_between_calls_costs_no_call() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let name = format!("tcp://{}", listener.local_addr().unwrap());
    let mut link = SerialLink::open(&name, LineSettings::new(9600), &Settings::default(), far()).unwrap();
    drop(listener.accept().unwrap());
    link.block(far());
    assert_eq!(link.discard_input(far()).unwrap(), 0);
    assert_passes_every_byte(&mut link, &mut listener.accept().unwrap().0);
}
