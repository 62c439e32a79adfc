//! Device URLs. They are parsed here because `3el:` is not a scheme that URL crates accept.

mod query;
#[cfg(test)]
mod tests;

use std::fmt;
use std::net::SocketAddrV4;
use std::str::FromStr;
use std::time::Duration;

use self::query::{Query, decode};
use super::Error;
use crate::emd8216::{self, Password};
use crate::l8000::{Model, Protocol};
use crate::settings::parse_switch;
use crate::{ErrorKind, hei, iocard, link};

const SCHEMES: &str = "emd8216://, emd8216+modbus://, hei://, l8000:, l8000+rtu:, 3el:// or 3el+udp://";

/// The four families of devices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// JS Automation's EMD-8216, over either protocol.
    Emd8216,
    /// Host Engineering's EBC and ECOM.
    Hei,
    /// Inlog's L-8000.
    L8000,
    /// The 3el IO card.
    Iocard,
}

/// Where a device is and how to talk to it; `docs/devices.md` has the forms.
/// It is shown as it was written, but without its password.
#[derive(Clone)]
pub struct Url {
    pub(super) place: Place,
    timeout: Duration,
    shown: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Emd { host: Host, password: Option<Password> },
    EmdModbus { host: Host, unit: u8 },
    Hei { target: hei::Target, retries: u16 },
    L8000 { port: String, baud: u32, address: u8, model: Option<Model>, protocol: Protocol },
    Iocard { host: Host, transport: iocard::Transport, boards: u8 },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Host {
    pub name: String,
    pub port: u16,
}

impl Url {
    /// The family that the scheme names.
    pub fn family(&self) -> Family {
        match self.place {
            Place::Emd { .. } | Place::EmdModbus { .. } => Family::Emd8216,
            Place::Hei { .. } => Family::Hei,
            Place::L8000 { .. } => Family::L8000,
            Place::Iocard { .. } => Family::Iocard,
        }
    }

    /// How long each request may take.
    pub fn timeout(&self) -> Duration {
        self.timeout
    }

    /// The host and port of a device that is reached by its network address.
    pub fn host(&self) -> Option<(&str, u16)> {
        match &self.place {
            Place::Emd { host, .. } | Place::EmdModbus { host, .. } | Place::Iocard { host, .. } => {
                Some((&host.name, host.port))
            }
            Place::Hei { target: hei::Target::Host { host, port }, .. } => Some((host, *port)),
            Place::Hei { .. } | Place::L8000 { .. } => None,
        }
    }

    /// The port, baud rate and protocol of a module on a serial bus.
    pub fn serial_line(&self) -> Option<(&str, u32, Protocol)> {
        match &self.place {
            Place::L8000 { port, baud, protocol, .. } => Some((port, *baud, *protocol)),
            _ => None,
        }
    }
}

impl FromStr for Url {
    type Err = Error;

    /// An error never quotes the whole text, which may hold a password.
    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text.trim())
            .map_err(|cause| Error::new(ErrorKind::Argument, format_args!("bad device URL: {cause}")))
    }
}

fn parse(text: &str) -> Result<Url, String> {
    let (head, query) = text.split_once('?').unwrap_or((text, ""));
    // As without options. Otherwise the URL would be shown as one that names another serial port.
    let head = head.trim_end();
    let (scheme, rest) = head.split_once(':').ok_or_else(|| format!("it must start with {SCHEMES}"))?;
    if rest.contains(['&', '=', '@']) {
        return Err("options come after a \"?\", as in ?timeout=500&password=...".into());
    }
    let mut query = Query::parse(query)?;
    let shown = format!("{head}{}", query.without("password"));
    let scheme = scheme.to_ascii_lowercase();
    let place = match scheme.as_str() {
        "emd8216" => {
            let password = query.take("password").map(|text| text.parse()).transpose();
            Place::Emd {
                host: Host::parse(rest, emd8216::DEFAULT_PORT)?,
                password: password.map_err(|error| format!("{error}"))?,
            }
        }
        "emd8216+modbus" => Place::EmdModbus {
            host: Host::parse(rest, emd8216::MODBUS_PORT)?,
            unit: query.number("unit", 0..=255, 1)?,
        },
        "hei" => Place::Hei {
            target: hei_target(Host::parse(rest, hei::PORT)?, &mut query)?,
            retries: query.number("retries", 0..=100, 0)?,
        },
        "l8000" => {
            let checksum = query.parsed("checksum", "on or off", parse_switch)?.unwrap_or(false);
            serial_module(rest, if checksum { Protocol::AsciiChecksum } else { Protocol::Ascii }, &mut query)?
        }
        "l8000+rtu" => serial_module(rest, Protocol::Rtu, &mut query)?,
        "3el" | "3el+udp" => {
            let transport = match scheme.as_str() {
                "3el" => iocard::Transport::Tcp,
                _ => iocard::Transport::Udp { local_port: query.number("local_port", 0..=65_535, 0)? },
            };
            Place::Iocard {
                host: Host::parse(rest, iocard::DATA_PORT)?,
                transport,
                boards: query.number("boards", 1..=3, 3)?,
            }
        }
        _ => return Err(format!("it must start with {SCHEMES}")),
    };
    let default_timeout = if matches!(place, Place::L8000 { .. }) { 300 } else { 1000 };
    let timeout = Duration::from_millis(query.number("timeout", 1..=3_600_000, default_timeout)?);
    query.finish()?;
    Ok(Url { place, timeout, shown })
}

fn hei_target(host: Host, query: &mut Query) -> Result<hei::Target, String> {
    if !host.name.eq_ignore_ascii_case("broadcast") {
        return Ok(hei::Target::Host { host: host.name, port: host.port });
    }
    if host.port != hei::PORT {
        return Err("hei://broadcast takes no port".into());
    }
    let mac = query
        .parsed("mac", "an Ethernet address", |text| text.parse().ok())?
        .ok_or("hei://broadcast needs ?mac=...")?;
    Ok(hei::Target::Broadcast {
        mac,
        interface: query.parsed("interface", "an IPv4 address", |text| text.parse().ok())?,
    })
}

fn serial_module(rest: &str, protocol: Protocol, query: &mut Query) -> Result<Place, String> {
    let port = decode(rest.strip_prefix("//").unwrap_or(rest))?;
    if port.is_empty() {
        return Err("the serial port is missing, as in l8000:COM3 or l8000:/dev/ttyUSB0".into());
    }
    // Two digits at most: 100 must not be read as decimal, nor cut to 00.
    let hex =
        |text: &str| u8::from_str_radix(text, 16).ok().filter(|_| text.len() <= 2 && !text.starts_with('+'));
    Ok(Place::L8000 {
        port,
        baud: query.number("baud", 1200..=115_200, 9600)?,
        address: query.parsed("address", "hexadecimal, from 00 to FF", hex)?.unwrap_or(1),
        model: query.parsed("model", "an L-8000 model such as 8050", Model::find)?,
        protocol,
    })
}

impl Host {
    fn parse(rest: &str, default_port: u16) -> Result<Self, String> {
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
        link::resolve(&self.name, self.port).map_err(|error| {
            Error::new(ErrorKind::Link, format_args!("cannot find the host {}: {error}", self.name))
        })
    }
}

impl fmt::Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.name, self.port)
    }
}

impl fmt::Display for Url {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.shown)
    }
}

impl fmt::Debug for Url {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Url").field(&self.shown).finish()
    }
}
