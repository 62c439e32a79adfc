//! The three kinds of serial port: a local device, `tcp://` and `rfc2217://`. They move bytes; turns, frames
//! and echoes belong to the [`Line`](super::line::Line) above.

mod device;
mod format;
mod medium;
mod rfc2217;
mod server;
#[cfg(test)]
pub(crate) mod stand_in;
pub(super) mod telnet;

use std::io;

use self::device::Device;
pub(crate) use self::format::{Control, InputPin, LineSettings, Parity, PinMode, PortSetup, StopBits};
pub(super) use self::medium::{Identity, Medium, Opening, changed_at};
use self::rfc2217::Rfc2217;
use self::server::Server;
use super::{Destination, TcpLink};
use crate::settings::{SerialTarget, Settings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PortKind {
    Local,
    /// Its baud rate cannot be changed from here.
    RawTcp,
    Rfc2217,
}

/// Where the settings say that a port's name leads.
#[derive(Clone, Debug)]
pub(super) struct Place {
    pub kind: PortKind,
    target: SerialTarget,
}

impl Place {
    /// The error is `InvalidInput`.
    pub fn of(name: &str, settings: &Settings) -> io::Result<Self> {
        let target =
            settings.map.serial(name).map_err(|cause| io::Error::new(io::ErrorKind::InvalidInput, cause))?;
        let kind = match target {
            SerialTarget::Device(_) => PortKind::Local,
            SerialTarget::Tcp { .. } if settings.map.speaks_rfc2217(name) => PortKind::Rfc2217,
            SerialTarget::Tcp { .. } => PortKind::RawTcp,
        };
        Ok(Self { kind, target })
    }

    /// Looks a server's name up, but opens nothing yet.
    pub fn medium(&self, settings: &Settings) -> io::Result<Box<dyn Medium>> {
        let medium: Box<dyn Medium> = match &self.target {
            SerialTarget::Device(path) => Box::new(Device::new(path.clone())),
            SerialTarget::Tcp { host, port } => {
                let link = TcpLink::to(Destination::look_up(host, *port, settings)?, settings);
                Box::new(Server::new(link, self.kind == PortKind::RawTcp))
            }
        };
        #[cfg(test)]
        let medium = stand_in::in_place_of(medium);
        Ok(if self.kind == PortKind::Rfc2217 { Box::new(Rfc2217::new(medium)) } else { medium })
    }

    /// Whether two local paths lead to one device now, or two servers have one name.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (&self.target, &other.target) {
            (one, other) if one == other => true,
            (SerialTarget::Device(one), SerialTarget::Device(other)) => {
                device::identify(one).name == device::identify(other).name
            }
            _ => false,
        }
    }
}
