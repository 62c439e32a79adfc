//! Each simulator, with a look at every request on its way in. The requests are those of families.c.

use std::error::Error;
use std::fmt::Display;
use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::path::PathBuf;
use std::time::Duration;

use clap::Parser;
use fieldio::emd8216::Password;
use fieldio::hei::records::Family;
use fieldio::sim::hei::{Config, Hei, Kind};
use fieldio::sim::iocard::{Build, IoCard};
use fieldio::sim::l8000::{Bus, Dialect};
use fieldio::sim::{
    Clients, Faults, Model, Protocol, Reply, Simulator, UdpServer, emd8216, l8000, serve_pty, serve_tcp,
};

use crate::ledger::{Asked, Ledger};

type Outcome = Result<(), Box<dyn Error>>;

const ANY_PORT: SocketAddrV4 = SocketAddrV4::new(Ipv4Addr::LOCALHOST, 0);
/// Every Modbus request of the soak has two words of arguments.
const MODBUS_TCP_REQUEST: usize = 12;
const MODBUS_RTU_REQUEST: usize = 8;

pub struct Plant {
    pub ledger: Ledger,
    pub faults: Faults,
    pub seed: u64,
    /// Where a serial bus appears.
    pub link: PathBuf,
}

#[derive(Parser)]
struct FactoryCard {
    #[command(flatten)]
    build: Build,
}

impl Plant {
    pub fn serve(&self, device: &str) -> Outcome {
        let ledger = self.ledger.clone();
        let module = || emd8216::Module::new(ANY_PORT, Password::FACTORY, Duration::ZERO);
        let card = || IoCard::new(FactoryCard::parse_from(["card"]).build);
        match device {
            "emd" => self.on_udp(module(), emd_udp(ledger)),
            "emd-modbus" => self.on_tcp(module(), Clients::Many, move || emd_modbus(ledger.clone())),
            "ebc" => self.on_udp(hei_module(Kind::Ebc)?, hei(ledger)),
            "ecom" => self.on_udp(hei_module(Kind::Ecom)?, hei(ledger)),
            "3el-tcp" => self.on_tcp(card(), Clients::One, move || iocard(ledger.clone())),
            "3el-udp" => self.on_udp(card(), iocard(ledger)),
            "ascii" => self.on_pty(Dialect::AsciiChecksum),
            "rtu" => self.on_pty(Dialect::Rtu),
            _ => Err(format!("there is no device called {device}").into()),
        }
    }

    fn simulator<M: Model>(&self, model: M) -> Simulator<M> {
        Simulator::new(model, self.faults.clone(), Duration::ZERO, self.seed)
    }

    fn on_udp<M: Model>(&self, model: M, protocol: impl Protocol<M>) -> Outcome {
        let (simulator, server) = (self.simulator(model), UdpServer::bind(ANY_PORT)?);
        let port = server.address()?.port();
        server.spawn(&simulator, protocol);
        run(&simulator, port)
    }

    fn on_tcp<M: Model, P: Protocol<M>>(
        &self,
        model: M,
        clients: Clients,
        new_session: impl Fn() -> P + Send + Sync + 'static,
    ) -> Outcome {
        let simulator = self.simulator(model);
        run(&simulator, serve_tcp(&simulator, ANY_PORT, clients, new_session)?.port())
    }

    fn on_pty(&self, dialect: Dialect) -> Outcome {
        let simulator = self.simulator(Bus::new(&["01:8051".parse()?, "02:8051".parse()?], dialect, None)?);
        let ledger = self.ledger.clone();
        serve_pty(&simulator, &self.link, 115_200, move |speed| {
            serial_bus(ledger.clone(), dialect, l8000::session(false, speed))
        })?;
        run(&simulator, self.link.display())
    }
}

fn run<M: Model>(simulator: &Simulator<M>, listening: impl Display) -> Outcome {
    println!("{listening}");
    io::copy(&mut io::stdin(), &mut io::sink())?;
    println!("{}", simulator.injected());
    Ok(())
}

fn control(model: &mut impl Model, now: Duration, words: &[&str]) {
    model.control(now, words).expect("the simulator has this console command");
}

fn hex_digit(digit: u8) -> u8 {
    char::from(digit).to_digit(16).expect("a tag is a hex digit") as u8
}

/// The console cannot set a counter, and the protocol has no checksum, so values go straight into the reply.
fn emd_udp(ledger: Ledger) -> impl Protocol<emd8216::Module> {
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

fn emd_modbus(ledger: Ledger) -> impl Protocol<emd8216::Module> {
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

fn hei_module(kind: Kind) -> Result<Hei, String> {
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
fn hei(ledger: Ledger) -> impl Protocol<Hei> {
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

fn iocard(ledger: Ledger) -> impl Protocol<IoCard> {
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
fn serial_bus(ledger: Ledger, dialect: Dialect, mut session: impl Protocol<Bus>) -> impl Protocol<Bus> {
    move |bus: &mut Bus, now, bytes: &[u8]| {
        let answer = |request: &[u8]| {
            let asked = match *request {
                [b'$', _, module, b'6', ..] | [b'@', _, module, ..] => Asked::Read(module - b'1'),
                [module, 1 | 2, ..] => Asked::Read(module - 1),
                [b'#', ..] | [_, 4, ..] => Asked::Read(2),
                [b'$', _, _, b'C', tag, ..] => Asked::Once(hex_digit(tag)),
                [_, 5, _, tag, ..] => Asked::Once(tag),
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
        let requests: Vec<&[u8]> = match dialect {
            Dialect::Rtu => bytes.chunks(MODBUS_RTU_REQUEST).collect(),
            _ => bytes.split_inclusive(|&byte| byte == b'\r').collect(),
        };
        requests.into_iter().flat_map(answer).collect::<Vec<Reply>>()
    }
}
