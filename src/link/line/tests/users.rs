//! Every user of a line behind one interface, and the modules that answer them. Module N has the inputs 0xNN.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::time::Duration;

use parking_lot::MutexGuard;

use crate::dcon::{self, Status};
use crate::fuzzing::with_checksum;
use crate::l8000::{Bus, Model, Protocol};
use crate::link::LineSettings;
use crate::link::serial::PortKind;
use crate::link::serial::stand_in::{FarEnd, StandIn};
use crate::modbus::Request;
use crate::modbus::rtu::{self, RtuClient};
use crate::{ErrorKind, Settings, hei};

pub(super) const TIMEOUT_MS: u64 = 200;
pub(super) const TIMEOUT: Duration = Duration::from_millis(TIMEOUT_MS);
const BAUD: u32 = 115_200;

pub(super) type Fault = (ErrorKind, String);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Api {
    L8000Ascii,
    L8000Checksum,
    L8000Rtu,
    DconText,
    DconBinary,
    PlainModbus,
    Hei,
}

fn hap(sequence: &[u8], payload: &[u8]) -> Vec<u8> {
    let crc = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(payload).to_le_bytes();
    [b"HAP", sequence, &crc, &[payload.len() as u8, 0], payload].concat()
}

fn rtu_frame(unit: u8, pdu: &[u8]) -> Vec<u8> {
    rtu::frame(unit, |out| out.extend(pdu.iter().copied())).to_vec()
}

impl Api {
    fn line(self, text: &str) -> Vec<u8> {
        let text = if self == Self::L8000Checksum { with_checksum(text.as_bytes()) } else { text.into() };
        [&text[..], b"\r"].concat()
    }

    pub fn reply_to(self, request: &[u8]) -> Vec<u8> {
        match *request {
            // The module's number travels as the port's, and its inputs as a count of bytes.
            [b'H', b'A', b'P', ..] => {
                hap(&request[3..5], &[0, 0, 0x11 * (request[request.len() - 1] + 1), 0])
            }
            [b'~', ..] => vec![],
            [b'$', _, module, b'2', ..] => self.line(&format!("!0{}400600", char::from(module))),
            [b'$', _, module, ..] => self.line(&format!("!00{0}{0}00", char::from(module))),
            [b'#' | b'@', ..] => self.line(">"),
            [unit, function @ (1 | 2), ..] => rtu_frame(unit, &[function, 1, 0x11 * unit]),
            [unit, 3, ..] => rtu_frame(unit, &[3, 2, 0, unit]),
            _ => request.to_vec(),
        }
    }

    /// One that fits a read of module 1, but is not its answer.
    pub fn stray_reply(self) -> Vec<u8> {
        match self {
            Self::Hei => hap(&[0, 0], &[0, 0, 0xEE, 0]),
            Self::L8000Rtu | Self::DconBinary | Self::PlainModbus => rtu_frame(1, &[1, 1, 0xEE]),
            _ => self.line("!00EE00"),
        }
    }
}

enum User {
    Bus(Bus, Protocol),
    Dcon(Box<dcon::ComPort>),
    Modbus(RtuClient),
    Hei(Box<hei::Device>),
}

pub(super) struct Bench {
    pub api: Api,
    pub kind: PortKind,
    stand_in: StandIn,
    settings: Settings,
    user: Option<User>,
}

/// Runs `scenario` on a fresh line for each API and kind of port. At first the modules answer in 10 ms.
pub(super) fn each(settings: &str, scenario: impl Fn(&mut Bench)) {
    use Api::*;
    for api in [L8000Ascii, L8000Checksum, L8000Rtu, DconText, DconBinary, PlainModbus, Hei] {
        for kind in [PortKind::Local, PortKind::RawTcp, PortKind::Rfc2217] {
            let stand_in = StandIn::install(kind, Box::new(move |request| vec![(10, api.reply_to(request))]));
            let mut bench =
                Bench { api, kind, stand_in, settings: Settings::parse(settings).unwrap(), user: None };
            bench.reopen();
            if let Err(panic) = catch_unwind(AssertUnwindSafe(|| scenario(&mut bench))) {
                eprintln!("with {api:?} on {kind:?}, after {:02X?}", bench.far_end().requests.last());
                resume_unwind(panic);
            }
        }
    }
}

fn dcon_fault(error: dcon::Error) -> Fault {
    let kind = match error.status {
        Status::Timeout => ErrorKind::NoReply,
        Status::Send | Status::Receive => ErrorKind::Link,
        _ => ErrorKind::Damaged,
    };
    (kind, error.cause)
}

macro_rules! fault {
    () => {
        |error| (error.kind(), error.to_string())
    };
}

impl Bench {
    pub fn far_end(&self) -> MutexGuard<'_, FarEnd> {
        self.stand_in.far_end()
    }

    pub fn reopen(&mut self) {
        self.reopen_as(self.api);
    }

    pub fn reopen_as(&mut self, api: Api) {
        (self.user, self.api) = (None, api);
        let (port, format, settings) = (&self.stand_in.port, LineSettings::new(BAUD), &self.settings);
        let bus = |protocol| User::Bus(Bus::open_with(port, BAUD, TIMEOUT, settings).unwrap(), protocol);
        self.user = Some(match api {
            Api::L8000Ascii => bus(Protocol::Ascii),
            Api::L8000Checksum => bus(Protocol::AsciiChecksum),
            Api::L8000Rtu => bus(Protocol::Rtu),
            Api::DconText | Api::DconBinary => {
                User::Dcon(Box::new(dcon::ComPort::open(port, format, settings).unwrap()))
            }
            Api::PlainModbus => User::Modbus(RtuClient::open(port, format, TIMEOUT, settings).unwrap()),
            Api::Hei => {
                let target = hei::Target::Serial { port: port.clone(), setup: hei::SerialSetup::new(BAUD) };
                let options = hei::Options { timeout: TIMEOUT, retries: 0, ..hei::Options::default() };
                User::Hei(Box::new(hei::Device::open_with(&target, &options, settings).unwrap()))
            }
        });
    }

    pub fn read(&mut self, module: u8) -> Result<u8, Fault> {
        match self.user.as_mut().unwrap() {
            User::Bus(bus, protocol) => {
                let module = bus.attach(module, Model::find("8055"), *protocol).unwrap();
                module.read_inputs().map(|inputs| inputs as u8).map_err(fault!())
            }
            User::Dcon(port) if self.api == Api::DconText => port
                .ask_as_library(&format!("$0{module}6"), TIMEOUT)
                .map(|data| data as u8)
                .map_err(dcon_fault),
            User::Dcon(port) => {
                let outcome = port.exchange_rtu(&[module, 1, 0, 0x20, 0, 8], 4, TIMEOUT);
                outcome.map(|()| port.reply()[3]).map_err(dcon_fault)
            }
            User::Modbus(client) => client
                .ask(module, Request::ReadCoils { start: 0x20, count: 8 })
                .map(|pdu| pdu[2])
                .map_err(fault!()),
            User::Hei(device) => {
                device.serial_port_number(module).received().map(|count| count as u8).map_err(fault!())
            }
        }
    }

    pub fn write(&mut self, module: u8) -> Result<(), Fault> {
        match self.user.as_mut().unwrap() {
            User::Bus(bus, protocol) => bus
                .attach(module, Model::find("8055"), *protocol)
                .unwrap()
                .write_output(2, true)
                .map_err(fault!()),
            User::Dcon(port) if self.api == Api::DconText => {
                port.ask_as_library(&format!("@0{module}04"), TIMEOUT).map(drop).map_err(dcon_fault)
            }
            User::Dcon(port) => {
                port.exchange_rtu(&[module, 5, 0, 2, 0xFF, 0], 6, TIMEOUT).map_err(dcon_fault)
            }
            User::Modbus(client) => {
                client.ask(module, Request::WriteCoil { address: 2, on: true }).map(drop).map_err(fault!())
            }
            User::Hei(device) => device.serial_port().write(&[module]).map_err(fault!()),
        }
    }

    /// `None` where there is none.
    pub fn host_ok(&mut self) -> Option<Result<(), Fault>> {
        match self.user.as_mut().unwrap() {
            User::Bus(bus, protocol) => {
                Some(bus.attach(1, Model::find("8055"), *protocol).unwrap().host_ok().map_err(fault!()))
            }
            User::Dcon(port) => Some(port.broadcaster().send(b"~**\r").map_err(dcon_fault)),
            User::Modbus(_) | User::Hei(_) => None,
        }
    }
}
