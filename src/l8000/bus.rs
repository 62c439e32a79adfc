//! A serial port with modules on it, and what is said to all of them.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::codec::{Command, Query, ascii, rtu};
use super::error::{Error, Fault};
use super::line::{Port, Terms};
use super::wire::baud_code;
use super::{BAUD_RATES, Model, Module, Protocol};
use crate::modbus::Frame;
use crate::{ErrorKind, Settings};

const MAX_TIMEOUT: Duration = Duration::from_secs(3600);

/// An RS-485 bus. Clones, and other buses that this process opens on the same port, share the port and
/// take turns. It closes when the last of them and of their modules is dropped.
#[derive(Clone, Debug)]
pub struct Bus {
    name: Arc<str>,
    pub(super) port: Arc<Port>,
    pub(super) terms: Terms,
}

impl Bus {
    /// Opens `COM3`, `/dev/ttyUSB0` or `tcp://host:port`, and sends nothing.
    ///
    /// `timeout` is how long a module may take to answer; the frames' own time on the wire is added.
    /// After a call that got no good reply, the next one first waits out one more timeout.
    pub fn open(port: &str, baud: u32, timeout: Duration) -> Result<Self, Error> {
        let settings = Settings::load().map_err(|error| Fault::new(ErrorKind::Settings, error).at(port))?;
        Self::open_with(port, baud, timeout, &settings)
    }

    /// Like [`open`](Self::open), with the given settings in place of the file and the environment.
    pub fn open_with(port: &str, baud: u32, timeout: Duration, settings: &Settings) -> Result<Self, Error> {
        let open = || {
            check_baud(baud)?;
            if !(Duration::from_millis(1)..=MAX_TIMEOUT).contains(&timeout) {
                return Err(Fault::argument(format_args!(
                    "the timeout of {timeout:?} is not from 1 ms to one hour"
                )));
            }
            Port::open(port, baud, timeout, settings)
        };
        let opened = open().map_err(|fault| fault.at(format_args!("L-8000 bus \"{port}\"")))?;
        let terms = Terms { baud, timeout, echo: settings.serial_echo, is_probe: false };
        Ok(Self { name: port.into(), port: Arc::new(opened), terms })
    }

    /// The port's name, as it was given.
    pub fn port(&self) -> &str {
        &self.name
    }

    /// The baud rate.
    pub fn baud(&self) -> u32 {
        self.terms.baud
    }

    /// Gives access to the module at `address`. With a model it sends nothing; without, it asks for the
    /// module's name, which fails if the module has been renamed.
    pub fn attach(&self, address: u8, model: Option<Model>, protocol: Protocol) -> Result<Module, Error> {
        Module::attach(self, address, model, protocol)
    }

    /// Feeds the watchdog of every module that talks `protocol`. None answers, so success means "sent".
    pub fn host_ok(&self, protocol: Protocol) -> Result<(), Error> {
        let query = match protocol {
            Protocol::Rtu => rtu::host_ok_to_all(),
            _ => ascii::query(Command::HostOk, 0, protocol == Protocol::AsciiChecksum),
        };
        self.ask(Ok(query)).map(drop)
    }

    /// Makes every module that talks `protocol` store its channels at the same moment, for
    /// [`Module::read_sample`]. ASCII only. None answers, so success means "sent".
    pub fn sample(&self, protocol: Protocol) -> Result<(), Error> {
        let query = match protocol {
            Protocol::Rtu => Err(Fault::unsupported("synchronized sampling needs the ASCII protocol")),
            _ => Ok(ascii::query(Command::SampleAll, 0, protocol == Protocol::AsciiChecksum)),
        };
        self.ask(query).map(drop)
    }

    /// Sends any request and returns its reply, a refusal too. The checksum and CR, or the CRC, are added
    /// to the one and checked and taken off the other.
    ///
    /// A Modbus frame starts with the address. A request that is never answered gives an empty reply at once.
    pub fn raw(&self, protocol: Protocol, request: &[u8]) -> Result<Vec<u8>, Error> {
        if protocol != Protocol::Rtu {
            return Ok(self.ask(ascii::raw_query(request, protocol == Protocol::AsciiChecksum))?.to_vec());
        }
        let pdu = self.ask(rtu::raw_query(request))?;
        Ok(if pdu.is_empty() { Vec::new() } else { [&request[..1], &pdu].concat() })
    }

    fn ask(&self, query: Result<Query, Fault>) -> Result<Frame, Error> {
        query.and_then(|query| self.port.line().lock().ask(query, self.terms)).map_err(|fault| fault.at(self))
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {} baud", self.name, self.terms.baud)
    }
}

/// Returns the modules' code for the rate.
pub(super) fn check_baud(baud: u32) -> Result<u8, Fault> {
    baud_code(baud).ok_or_else(|| Fault::argument(format_args!("{baud} baud is not one of {BAUD_RATES:?}")))
}
