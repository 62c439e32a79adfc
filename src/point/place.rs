//! What a family's URLs say: where a device is, and how to open it.

use std::any::Any;
use std::fmt::{self, Display};
use std::net::SocketAddrV4;
use std::time::Duration;

use super::assignments::Action;
use super::backend::Backend;
use super::error::Error;
use super::parse::Parsed;
use super::query::{Query, decode};
use crate::{ErrorKind, Settings, link};

/// One form of URL.
#[derive(Debug)]
pub struct Scheme {
    /// What comes before the colon.
    pub name: &'static str,
    /// The rest, for help.
    pub usage: &'static str,
    /// For a URL without `timeout=`.
    pub timeout: Duration,
}

impl Scheme {
    /// Such as `hei://` or `l8000:`.
    pub fn start(&self) -> String {
        format!("{}:{}", self.name, if self.usage.starts_with("//") { "//" } else { "" })
    }

    pub(crate) const fn network(name: &'static str, usage: &'static str) -> Self {
        Self { name, usage, timeout: Duration::from_secs(1) }
    }

    pub(crate) const fn serial(name: &'static str, usage: &'static str) -> Self {
        Self { name, usage, timeout: Duration::from_millis(300) }
    }
}

/// The type that a family enters in the table. Only the first three functions are required.
pub(crate) trait Place: Any + fmt::Debug + Send + Sync + std::panic::RefUnwindSafe {
    fn schemes() -> &'static [Scheme]
    where
        Self: Sized;

    /// `rest` is what stands between the scheme's colon and the `?`.
    fn parse(scheme: &str, rest: &str, query: &mut Query) -> Parsed<Self>
    where
        Self: Sized;

    fn open(&self, timeout: Duration, settings: &Settings) -> Result<Box<dyn Backend>, Error>;

    fn host(&self) -> Option<&Host> {
        None
    }

    /// The options that still hold when the device has been given another address.
    fn lasting_options(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    /// Why the device cannot do this, if it cannot.
    fn lacks(&self, action: Action) -> Option<&'static str> {
        Some(action.lack())
    }

    /// Plans an action that is meant for a device which cannot be opened.
    #[cfg(feature = "tool")]
    fn plan_rescue(
        &self,
        _action: Action,
        _timeout: Duration,
    ) -> Option<Result<super::Plan<'static>, Error>> {
        None
    }

    /// What a user of the tool should try after this kind of failure, where the family knows better.
    #[cfg(feature = "tool")]
    fn hint(&self, _kind: ErrorKind) -> Option<String> {
        None
    }

    /// The lists of a typical device, for the tool's help and completions.
    #[cfg(feature = "tool")]
    fn typical() -> (super::Catalog, Vec<super::Setting>)
    where
        Self: Sized,
    {
        Default::default()
    }

    /// The family's part of `fieldio scan`.
    #[cfg(feature = "tool")]
    fn search() -> Option<super::search::Search>
    where
        Self: Sized,
    {
        None
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Host {
    pub name: String,
    pub port: u16,
}

impl Host {
    pub fn parse(rest: &str, default_port: u16) -> Parsed<Self> {
        let authority = rest.strip_prefix("//").ok_or("the host comes after \"://\"")?.trim_end_matches('/');
        let (name, port) = match authority.split_once(':') {
            Some((name, port)) => {
                (name, port.parse().ok().filter(|&port| port != 0).ok_or("the port must be from 1 to 65535")?)
            }
            None => (authority, default_port),
        };
        if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-_".contains(&byte))
        {
            return Err("the host must be a name or an IPv4 address".into());
        }
        link::check_host(name).map_err(|error| error.to_string())?;
        Ok(Self { name: name.into(), port })
    }

    pub fn resolve(&self) -> Result<SocketAddrV4, Error> {
        link::resolve(&self.name, self.port).map_err(|error| self.not_found(&error))
    }

    /// After the address map. The name is looked up again when the link fails.
    pub fn look_up(&self, settings: &Settings) -> Result<link::Destination, Error> {
        link::Destination::look_up(&self.name, self.port, settings).map_err(|error| self.not_found(&error))
    }

    pub fn not_found(&self, error: &std::io::Error) -> Error {
        Error::new(ErrorKind::Link, format_args!("cannot find the host {}: {error}", self.name))
    }
}

impl Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.name, self.port)
    }
}

/// The serial port that follows `scheme:`.
pub(crate) fn serial_port(scheme: &str, rest: &str) -> Parsed<String> {
    let port = decode(rest.strip_prefix("//").unwrap_or(rest))?;
    if port.is_empty() {
        return Err(format!("the serial port is missing, as in {scheme}:COM3 or {scheme}:/dev/ttyUSB0"));
    }
    Ok(port)
}

/// The URL of a device on the network, without the port if that is the family's usual one.
pub(crate) fn network_url(scheme: &str, host: impl Display, port: u16, usual_port: u16) -> String {
    if port == usual_port { format!("{scheme}://{host}") } else { format!("{scheme}://{host}:{port}") }
}

/// Whether `wanted` is another device than the one at `own`, and may be asked. If the address map sends `own`
/// to a simulator, a question must not come out at a real machine.
pub(crate) fn is_elsewhere(own: SocketAddrV4, wanted: SocketAddrV4, settings: &Settings) -> bool {
    let map = &settings.map;
    map.socket(wanted) != map.socket(own) && (map.lookup(own).is_none() || map.lookup(wanted).is_some())
}
