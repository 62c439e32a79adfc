//! The EMD-8216 in the table of families: its URLs, points, settings and search.

mod backend;
#[cfg(feature = "tool")]
mod describe;
mod either;
mod points;
mod restarts;
#[cfg(feature = "tool")]
mod search;
mod settings;

use std::time::Duration;

use self::either::Link;
use self::points::Opened;
use super::{Card, DEFAULT_PORT, ErrorDetail, MODBUS_PORT, ModbusCard, ModbusOptions, Options, Password};
use crate::point::parse::Parsed;
use crate::point::{Action, Backend, Error, Host, Place, Query, Scheme, driver_errors};
use crate::{ErrorKind, Settings};

const PASSWORD_VARIABLE: &str = "FIELDIO_PASSWORD";

driver_errors!(super::Error);

#[derive(Debug)]
pub(crate) struct Location {
    host: Host,
    protocol: Protocol,
}

#[derive(Debug)]
enum Protocol {
    Udp { password: Option<Password> },
    Modbus { unit: u8 },
}

impl Place for Location {
    fn schemes() -> &'static [Scheme] {
        const SCHEMES: &[Scheme] = &[
            Scheme::network(
                "emd8216",
                "//HOST[:PORT]    with its password in FIELDIO_PASSWORD or ?password=",
            ),
            Scheme::network("emd8216+modbus", "//HOST[:PORT]"),
        ];
        SCHEMES
    }

    fn parse(scheme: &str, rest: &str, query: &mut Query) -> Parsed<Self> {
        if scheme == "emd8216" {
            let password = query.take("password").map(|text| text.parse()).transpose();
            let host = Host::parse(rest, DEFAULT_PORT)?;
            let password = password.map_err(|error| format!("{error}"))?;
            return Ok(Self { host, protocol: Protocol::Udp { password } });
        }
        let host = Host::parse(rest, MODBUS_PORT)?;
        Ok(Self { host, protocol: Protocol::Modbus { unit: query.number("unit", 0..=255, 1)? } })
    }

    fn open(&self, timeout: Duration, settings: &Settings) -> Result<Box<dyn Backend>, Error> {
        let link = match &self.protocol {
            Protocol::Udp { password } => {
                let password = password.clone().map_or_else(|| self.password_from_environment(), Ok)?;
                let options = Options { host_port: 0, timeout };
                let card =
                    Card::open_at(self.host.look_up(settings)?, &options, settings, ErrorDetail::Full)?;
                card.unlock(&password)?;
                Link::Udp(card)
            }
            &Protocol::Modbus { unit } => {
                let (module, options) = (self.host.look_up(settings)?, ModbusOptions { unit, timeout });
                Link::Modbus(Box::new(ModbusCard::open_at(module, &options, settings, ErrorDetail::Full)?))
            }
        };
        Ok(Box::new(Opened::new(link, self.host.clone(), timeout, settings.clone())))
    }

    fn host(&self) -> Option<&Host> {
        Some(&self.host)
    }

    fn lasting_options(&self) -> Vec<(&'static str, String)> {
        let Protocol::Udp { password: Some(password) } = &self.protocol else { return Vec::new() };
        vec![("password", String::from_utf8_lossy(&password.0).trim_end_matches('\0').into())]
    }

    fn lacks(&self, action: Action) -> Option<&'static str> {
        let is_modbus = matches!(self.protocol, Protocol::Modbus { .. });
        match action {
            Action::Reboot => is_modbus.then_some("Modbus cannot restart it; use emd8216://"),
            Action::ChangePassword | Action::RestorePassword => {
                is_modbus.then_some("only emd8216:// has a password")
            }
            Action::ClearWatchdog | Action::FactoryReset => Some(action.lack()),
        }
    }

    #[cfg(feature = "tool")]
    fn plan_rescue(
        &self,
        action: Action,
        timeout: Duration,
    ) -> Option<Result<crate::point::Plan<'static>, Error>> {
        (action == Action::RestorePassword).then(|| describe::plan_password_restore(&self.host, timeout))
    }

    #[cfg(feature = "tool")]
    fn hint(&self, kind: ErrorKind) -> Option<String> {
        let lost =
            "check FIELDIO_PASSWORD; if the password is lost, try `fieldio config URL --restore-password`";
        let no_contact = crate::point::search::network::no_contact(kind, "emd8216 RANGE");
        no_contact.or((kind == ErrorKind::Password).then(|| lost.into()))
    }

    #[cfg(feature = "tool")]
    fn typical() -> (crate::point::Catalog, Vec<crate::point::Setting>) {
        let catalog = points::catalog(false);
        let settings = settings::list(&catalog.names(catalog.inputs), false);
        (catalog, settings)
    }

    #[cfg(feature = "tool")]
    fn search() -> Option<crate::point::search::Search> {
        Some(crate::point::search::Search::of::<search::Options>())
    }
}

impl Location {
    /// The factory's password is never tried unasked.
    fn password_from_environment(&self) -> Result<Password, Error> {
        match std::env::var(PASSWORD_VARIABLE) {
            Ok(text) if !text.is_empty() => text.parse().map_err(|error| {
                Error::new(ErrorKind::Settings, format_args!("{PASSWORD_VARIABLE}: {error}"))
            }),
            _ => {
                let cure = format_args!("set {PASSWORD_VARIABLE}, or add ?password=... to the URL");
                let cause = format_args!("the EMD-8216 at {} needs its password: {cure}", self.host);
                Err(Error::new(ErrorKind::Password, cause))
            }
        }
    }
}
