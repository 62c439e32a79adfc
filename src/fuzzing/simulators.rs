//! The simulators' request parsers. Whatever they are sent, what they send is well framed.

use std::net::{Ipv4Addr, SocketAddrV4};
use std::sync::LazyLock;
use std::time::Duration;

use clap::{Args, FromArgMatches};

use super::{Input, has_rtu_crc, xmodem_crc};
use crate::emd8216::Password;
use crate::hei::records::Family;
use crate::modbus::rtu;
use crate::modbus::tcp::Adu;
use crate::sim::iocard::{Build, IoCard};
use crate::sim::{Model, Protocol, emd8216, hei, l8000};

/// The first byte of an input: which simulator it goes to.
pub(super) mod device {
    pub const EMD8216: u8 = 0;
    pub const EMD8216_MODBUS: u8 = 1;
    pub const EBC: u8 = 2;
    pub const ECOM: u8 = 3;
    pub const L8000: u8 = 4;
    /// Each piece gets its CRC.
    pub const L8000_RTU: u8 = 5;
    pub const IOCARD: u8 = 6;
    pub const IOCARD_BRIDGE: u8 = 7;
}

static CARD: LazyLock<Build> = LazyLock::new(|| {
    let defaults = Build::augment_args(clap::Command::new("sim")).get_matches_from(["sim"]);
    Build::from_arg_matches(&defaults).unwrap()
});

/// A device, then its requests as pieces.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let which = input.byte() % 8;
    let requests = input.pieces().take(16);
    let emd = || {
        let address = SocketAddrV4::new(Ipv4Addr::LOCALHOST, 6936);
        emd8216::Module::new(address, Password::FACTORY, Duration::ZERO)
    };
    match which {
        device::EMD8216 => serve(emd(), emd8216::Module::answer_udp, requests, |request, reply| {
            reply.len() == 34 && reply[33] == request[15]
        }),
        device::EMD8216_MODBUS => serve(emd(), emd8216::Module::modbus_session(), requests, |_, reply| {
            // No bytes is a hang-up.
            reply.is_empty() || matches!(Adu::find(reply), Ok(Some(adu)) if adu.length() == reply.len())
        }),
        device::EBC | device::ECOM => {
            serve(module(which), hei::Hei::answer_udp, requests, |request, reply| {
                let (crc, length) = (xmodem_crc(&reply[9..]), reply.len() as u16 - 9);
                reply[3..9] == [&request[3..5], &crc.to_le_bytes(), &length.to_le_bytes()].concat()
            })
        }
        device::L8000 => {
            serve(bus(l8000::Dialect::Ascii), l8000::session(true, || 9600), requests, is_bus_reply)
        }
        device::L8000_RTU => {
            let framed = requests.map(|body| [body, &rtu::CRC.checksum(body).to_le_bytes()].concat());
            serve(bus(l8000::Dialect::Rtu), l8000::session(true, || 9600), framed, is_bus_reply);
        }
        device::IOCARD => serve(IoCard::new(CARD.clone()), IoCard::receive, requests, |_, reply| {
            matches!(reply, b"!\r" | [b'>', .., b'\r'])
        }),
        device::IOCARD_BRIDGE.. => {
            serve(IoCard::new(CARD.clone()), IoCard::configure, requests, |_, reply| {
                reply.starts_with(b"MA") && reply.ends_with(b"\r\n")
            })
        }
    }
}

fn serve<M: Model>(
    mut model: M,
    mut protocol: impl Protocol<M>,
    requests: impl Iterator<Item = impl AsRef<[u8]>>,
    is_well_framed: fn(&[u8], &[u8]) -> bool,
) {
    let mut now = Duration::ZERO;
    for request in requests {
        for reply in protocol(&mut model, now, request.as_ref()) {
            assert!(is_well_framed(request.as_ref(), &reply.bytes), "{}", reply.bytes.escape_ascii());
        }
        now += Duration::from_millis(200);
        model.advance(now);
    }
    assert!(!model.state().contains(char::is_control), "the state is not one printable line");
}

fn module(which: u8) -> hei::Hei {
    let config = hei::Config {
        kind: if which == device::EBC { hei::Kind::Ebc } else { hei::Kind::Ecom },
        family: Family::Dl205,
        bases: vec!["di8,do8,empty,ai4+ao2".into()],
        mac: [0x00, 0xE0, 0x62, 0x20, 0x00, 0x01],
        ip: Some(Ipv4Addr::LOCALHOST),
        node: 1,
        name: String::new(),
        watchdog_ms: 250,
        serial_ports: 2,
        flash_time: Duration::ZERO,
        scan_time: Duration::ZERO,
    };
    hei::Hei::new(config).unwrap()
}

fn bus(dialect: l8000::Dialect) -> l8000::Bus {
    let modules = ["01:8050", "02:8041", "05:8042"].map(|module| module.parse().unwrap());
    l8000::Bus::new(&modules, dialect, None).unwrap()
}

/// Modules that were given the same address collide.
fn is_bus_reply(_: &[u8], reply: &[u8]) -> bool {
    matches!(reply, [b'!' | b'?' | b'>', .., b'\r'])
        || has_rtu_crc(reply)
        || reply.iter().all(|&byte| byte == 0xFF)
}
