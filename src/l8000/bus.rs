//! A serial port with modules on it, and what is said to all of them.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::codec::{Command, Query, ascii, rtu};
use super::error::{Error, Fault};
use super::route::Route;
use super::wire::baud_code;
use super::{BAUD_RATES, Protocol};
use crate::link::LineSettings;
use crate::link::line::{LineOptions, SharedLine, Sharing};
use crate::modbus::Frame;
use crate::modbus::client::Client;
use crate::{ErrorKind, Settings};

const FACTORY_BAUD: u32 = 9600;
const MAX_TIMEOUT: Duration = Duration::from_secs(3600);

/// An RS-485 bus. Clones, and other buses that this process opens on the same port, share the port and
/// take turns. It closes when the last of them and of their modules is dropped.
#[derive(Clone, Debug)]
pub struct Bus {
    name: Arc<str>,
    pub(super) route: Arc<Route>,
    pub(super) options: LineOptions,
}

impl Bus {
    /// Opens `COM3`, `/dev/ttyUSB0`, `tcp://host:port` or `rfc2217://host:port`, and sends no request.
    ///
    /// `timeout` is how long a module may take to answer; the frames' own time on the wire is added.
    /// After a call that got no good reply, the next one first waits out one more timeout.
    pub fn open(port: &str, baud: u32, timeout: Duration) -> Result<Self, Error> {
        let settings = Settings::load().map_err(|error| Fault::new(ErrorKind::Settings, error).at(port))?;
        Self::open_with(port, baud, timeout, &settings)
    }

    /// Like [`open`](Self::open), with the given settings in place of the file and the environment.
    pub fn open_with(port: &str, baud: u32, timeout: Duration, settings: &Settings) -> Result<Self, Error> {
        let options = LineOptions::new(LineSettings::new(baud), timeout, settings);
        Self::open_route(port, options, || {
            check_baud(baud)?;
            settings.map.serial(port).map_err(Fault::argument)?;
            Ok(Route::Line(SharedLine::open(port, &options, Sharing::Shared, settings)?))
        })
    }

    /// Connects to a Modbus TCP gateway, behind which modules are attached with [`Protocol::Rtu`].
    #[doc(hidden)]
    pub fn open_gateway(
        host: &str,
        port: u16,
        timeout: Duration,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let options = LineOptions::new(LineSettings::new(FACTORY_BAUD), timeout, settings);
        Self::open_route(&format!("{host}:{port}"), options, || {
            let client = Client::shared(host, port, settings)?;
            client.lock().connect(options.connect_time)?;
            Ok(Route::Gateway(client))
        })
    }

    fn open_route(
        name: &str,
        options: LineOptions,
        open: impl FnOnce() -> Result<Route, Fault>,
    ) -> Result<Self, Error> {
        let timeout = options.timeout;
        let route = if (Duration::from_millis(1)..=MAX_TIMEOUT).contains(&timeout) {
            open()
        } else {
            Err(Fault::argument(format_args!("the timeout of {timeout:?} is not from 1 ms to one hour")))
        };
        let route = route.map_err(|fault| fault.at(format_args!("L-8000 bus \"{name}\"")))?;
        Ok(Self { name: name.into(), route: Arc::new(route), options })
    }

    /// The port's name, as it was given.
    pub fn port(&self) -> &str {
        &self.name
    }

    /// The baud rate.
    pub fn baud(&self) -> u32 {
        self.options.format.baud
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
    /// [`Module::read_sample`](super::Module::read_sample). ASCII only. None answers, so success means "sent".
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
        query.and_then(|query| self.route.ask(query, self.options)).map_err(|fault| fault.at(self))
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.route.is_gateway() {
            return write!(f, "the gateway {}", self.name);
        }
        write!(f, "{} at {} baud", self.name, self.baud())
    }
}

/// Returns the modules' code for the rate.
pub(super) fn check_baud(baud: u32) -> Result<u8, Fault> {
    baud_code(baud).ok_or_else(|| Fault::argument(format_args!("{baud} baud is not one of {BAUD_RATES:?}")))
}
