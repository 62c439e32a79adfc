//! Each simulator, with a look at every request on its way in. The requests are those of families.c.

use std::net::Ipv4Addr;
use std::time::Duration;

use crc::{CRC_16_MODBUS, Crc};
use fieldio::hei::records::Family;
use fieldio::sim::hei::{Config, Hei, Kind};
use fieldio::sim::iocard::IoCard;
use fieldio::sim::l8000::{Bus, Dialect};
use fieldio::sim::{Model, Protocol, Reply, emd8216, l8000};

use crate::ledger::{Asked, Ledger};

/// Every Modbus request to the EMD-8216 has two words of arguments.
const MODBUS_TCP_REQUEST: usize = 12;
const MODBUS_CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_MODBUS);
const HAP_HEADER: usize = 9;

fn control(model: &mut impl Model, now: Duration, words: &[&str]) {
    model.control(now, words).expect("the simulator has this console command");
}

fn hex_digit(digit: u8) -> u8 {
    char::from(digit).to_digit(16).expect("a tag is a hex digit") as u8
}

/// The console cannot set a counter, and the protocol has no checksum, so values go straight into the reply.
pub fn emd_udp(ledger: Ledger) -> impl Protocol<emd8216::Module> {
    move |module: &mut emd8216::Module, now, request: &[u8]| {
        let asked = match request[15..] {
            [0x23, port, ..] => Asked::Read(port),
            [0x33, ..] => Asked::Read(2),
            [0x32, 0, tag, ..] => Asked::Write(tag),
            [0x32, 1, tag, ..] => Asked::Once(tag),
            [0x24, port, mask, ..] => Asked::Once(port * 8 + mask.trailing_zeros() as u8),
            _ => Asked::Other,
        };
        let value = ledger.record(asked).to_le_bytes();
        let mut replies = module.answer_udp(now, request);
        match asked {
            Asked::Read(2) => replies[0].bytes[1] = value[0],
            Asked::Read(_) => replies[0].bytes[..4].copy_from_slice(&value),
            _ => {}
        }
        replies
    }
}

pub fn emd_modbus(ledger: Ledger) -> impl Protocol<emd8216::Module> {
    let mut session = emd8216::Module::modbus_session();
    move |module: &mut emd8216::Module, now, bytes: &[u8]| {
        let answer = |request: &[u8]| {
            let asked = match request[7..] {
                [4, ..] => Asked::Read(2),
                [5, _, coil, on, _] => Asked::Write(coil + (on & 8)),
                _ => Asked::Other,
            };
            let value = ledger.record(asked) as u16;
            let mut replies = session(module, now, request);
            if let Asked::Read(_) = asked {
                replies[0].bytes[9..].copy_from_slice(&value.to_be_bytes());
            }
            replies
        };
        bytes.chunks(MODBUS_TCP_REQUEST).flat_map(answer).collect::<Vec<Reply>>()
    }
}

pub fn hei_module(kind: Kind) -> Result<Hei, String> {
    Hei::new(Config {
        kind,
        family: Family::Dl205,
        bases: vec!["di32".into()],
        mac: [0x00, 0xE0, 0x62, 0, 0, 1],
        ip: Some(Ipv4Addr::LOCALHOST),
        node: 1,
        name: "soak".into(),
        watchdog_ms: 0,
        serial_ports: 1,
        flash_time: Duration::ZERO,
        scan_time: Duration::ZERO,
    })
}

/// V2000 and V2002 are readings 0 and 1; the inputs of an EBC are reading 2.
pub fn hei(ledger: Ledger) -> impl Protocol<Hei> {
    move |module: &mut Hei, now, request: &[u8]| {
        let asked = match request[9..] {
            [0x07, ..] => Asked::Read(2),
            [0x25, _, _, _, _, _, offset, ..] => Asked::Read(offset / 2),
            [0x19, _, _, 0x1E, _, address, ..] => Asked::Read(address / 2),
            [0x19 | 0x24, .., tag, _] => Asked::Write(tag),
            [0x1A, .., tag, _, _] | [0x23, .., tag, _] => Asked::Once(tag),
            _ => Asked::Other,
        };
        let value = ledger.record(asked);
        match asked {
            Asked::Read(2) => control(module, now, &["inputs", &value.to_string()]),
            Asked::Read(reading) => {
                let (low, high) = ((value & 0xFFFF).to_string(), (value >> 16).to_string());
                control(module, now, &["set", ["V2000", "V2002"][usize::from(reading)], &low, &high]);
            }
            _ => {}
        }
        module.answer_udp(now, request)
    }
}

/// Cuts a stream's bytes into requests, by the length that the start of each one gives.
fn requests(mut bytes: &[u8], length: impl Fn(&[u8]) -> usize) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        (!bytes.is_empty()).then(|| bytes.split_off(..length(bytes).min(bytes.len()))).flatten()
    })
}

pub fn hei_serial(ledger: Ledger) -> impl Protocol<Hei> {
    let mut answer = hei(ledger);
    move |module: &mut Hei, now, bytes: &[u8]| {
        let length = |frame: &[u8]| HAP_HEADER + usize::from(u16::from_le_bytes([frame[7], frame[8]]));
        requests(bytes, length).flat_map(|request| answer(module, now, request)).collect::<Vec<Reply>>()
    }
}

pub fn iocard(ledger: Ledger) -> impl Protocol<IoCard> {
    move |card: &mut IoCard, now, bytes: &[u8]| {
        let answer = |request: &[u8]| {
            let asked = match *request {
                [b'I', b'N', b'D', _] => Asked::Read(2),
                [b'I', b'N', board, _] => Asked::Read(board - b'0'),
                [b'O', b'U', b'T', tens, ones, ..] => Asked::Write(10 * (tens - b'0') + (ones - b'0') - 1),
                [b'R', b'S', .., tag, _] => Asked::Once(hex_digit(tag)),
                _ => Asked::Other,
            };
            let shift = if let Asked::Read(1) = asked { 16 } else { 0 };
            control(card, now, &["inputs", &(u64::from(ledger.record(asked)) << shift).to_string()]);
            card.receive(now, request)
        };
        bytes.split_inclusive(|&byte| byte == b'\r').flat_map(answer).collect::<Vec<Reply>>()
    }
}

/// The inputs of modules 01 and 02 are readings 0 and 1; the first counter of 01 is reading 2.
pub fn serial_bus(ledger: Ledger, dialect: Dialect) -> impl Protocol<Bus> {
    let mut session = l8000::session(false, || 115_200);
    move |bus: &mut Bus, now, bytes: &[u8]| {
        let answer = |request: &[u8]| {
            let asked = match *request {
                [b'$', _, module @ (b'1' | b'2'), b'6', ..] | [b'@', _, module @ (b'1' | b'2'), ..] => {
                    Asked::Read(module - b'1')
                }
                [module @ (1 | 2), 1 | 2, ..] => Asked::Read(module - 1),
                [b'#', _, b'1', ..] | [1, 4, ..] => Asked::Read(2),
                [b'$', _, b'2', b'C', tag, ..] => Asked::Once(hex_digit(tag)),
                [2, 5, _, tag, ..] => Asked::Once(tag),
                _ => Asked::Other,
            };
            let value = (ledger.record(asked) & 0xFFFF).to_string();
            match asked {
                Asked::Read(2) => {
                    control(bus, now, &["reboot", "01"]);
                    control(bus, now, &["pulse", "01", "0", &value]);
                }
                Asked::Read(module) => {
                    control(bus, now, &["inputs", ["01", "02"][usize::from(module)], &value])
                }
                _ => {}
            }
            session(bus, now, request)
        };
        let length = |rest: &[u8]| match (dialect, rest) {
            (Dialect::Rtu, [_, 0x46, ..]) => 5,
            (Dialect::Rtu, _) => 8,
            _ => rest.iter().position(|&byte| byte == b'\r').map_or(rest.len(), |end| end + 1),
        };
        requests(bytes, length).flat_map(answer).collect::<Vec<Reply>>()
    }
}

/// A Modbus TCP gateway in front of that bus.
pub fn gateway(ledger: Ledger) -> impl Protocol<Bus> {
    let mut rtu = serial_bus(ledger, Dialect::Rtu);
    move |bus: &mut Bus, now, bytes: &[u8]| {
        let answer = |request: &[u8]| {
            let (header, body) = request.split_at(6);
            let mut replies = rtu(bus, now, &[body, &MODBUS_CRC.checksum(body).to_le_bytes()].concat());
            for reply in &mut replies {
                let body = &reply.bytes[..reply.bytes.len() - 2];
                reply.bytes = [&header[..4], &(body.len() as u16).to_be_bytes(), body].concat();
            }
            replies
        };
        requests(bytes, |rest| 6 + usize::from(rest[5])).flat_map(answer).collect::<Vec<Reply>>()
    }
}
