//! Raw datagrams in and out. Neither the driver nor the record builder makes any of these bytes.

mod ebc;
mod ecom;
mod module;
mod serial;

use std::net::Ipv4Addr;
use std::time::Duration;

use super::{Config, Hei, Kind};
use crate::hei::records::Family;
use crate::hei::tests::hex;
use crate::sim::{Model, Reply};

const XMODEM: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM);

pub(in crate::hei) fn config(kind: Kind) -> Config {
    Config {
        kind,
        family: Family::Dl205,
        bases: vec!["di8,do4,empty,ai4+ao2".into()],
        mac: [0x00, 0xE0, 0x62, 0x20, 0x00, 0x01],
        ip: Some(Ipv4Addr::new(127, 0, 0, 9)),
        node: 7,
        name: "press".into(),
        watchdog_ms: 250,
        serial_ports: 2,
        flash_time: Duration::from_millis(20),
        scan_time: Duration::from_millis(3),
    }
}

fn datagram(sequence: &[u8], payload: &[u8]) -> Vec<u8> {
    let (crc, length) = (XMODEM.checksum(payload).to_le_bytes(), (payload.len() as u16).to_le_bytes());
    [b"HAP", sequence, &crc, &length, payload].concat()
}

struct Bench {
    module: Hei,
    now: Duration,
}

impl Bench {
    fn new(config: Config) -> Self {
        Self { module: Hei::new(config).unwrap(), now: Duration::ZERO }
    }

    fn wait(&mut self, milliseconds: u64) {
        self.now += Duration::from_millis(milliseconds);
        self.module.advance(self.now);
    }

    /// Checks each reply's header, and returns it without.
    fn send(&mut self, request: &[u8]) -> Vec<Reply> {
        let mut replies = self.module.answer_udp(self.now, request);
        for Reply { bytes, .. } in &mut replies {
            assert_eq!(*bytes, datagram(&request[3..5], &bytes[9..]));
            bytes.drain(..9);
        }
        replies
    }

    fn ask(&mut self, payload: &str) -> Vec<Vec<u8>> {
        self.send(&datagram(&[1, 2], &hex(payload))).into_iter().map(|reply| reply.bytes).collect()
    }

    /// `replies` are joined by `|`.
    #[track_caller]
    fn expect(&mut self, payload: &str, replies: &str) {
        assert_eq!(
            self.ask(payload),
            replies.split_terminator('|').map(hex).collect::<Vec<_>>(),
            "{payload}"
        );
    }

    fn try_command(&mut self, line: &str) -> Result<String, String> {
        self.module.control(self.now, &line.split(' ').collect::<Vec<_>>())
    }

    fn command(&mut self, line: &str) -> String {
        self.try_command(line).unwrap()
    }

    #[track_caller]
    fn shows(&self, words: &str) {
        let state = self.module.state();
        assert!(words.split(' ').all(|word| state.split(' ').any(|shown| shown == word)), "{state}");
    }
}
