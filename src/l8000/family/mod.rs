//! The L-8000 in the table of families: its URLs, points, settings and search.

mod backend;
mod bus_place;
#[cfg(feature = "tool")]
mod describe;
mod line_settings;
mod points;
#[cfg(feature = "tool")]
mod search;
mod settings;

use std::time::Duration;

use self::bus_place::{BusPlace, GATEWAY_PORT};
use self::points::Opened;
use super::{Bus, Model, Protocol};
use crate::Settings;
use crate::point::parse::{self, Parsed};
use crate::point::{Action, Backend, Error, Host, Place, Query, Scheme, driver_errors, serial_port};

driver_errors!(super::Error);

#[derive(Debug)]
pub(crate) struct Location {
    place: BusPlace,
    protocol: Protocol,
    address: u8,
    model: Option<Model>,
}

impl Location {
    pub fn serial_line(&self) -> Option<(&str, u32, Protocol)> {
        match &self.place {
            BusPlace::Serial { port, baud } => Some((port, *baud, self.protocol)),
            BusPlace::Gateway { .. } => None,
        }
    }

    pub fn open_bus(&self, timeout: Duration, settings: &Settings) -> Result<(Bus, Protocol), super::Error> {
        Ok((self.place.open(timeout, settings)?, self.protocol))
    }
}

impl Place for Location {
    fn schemes() -> &'static [Scheme] {
        const SCHEMES: &[Scheme] = &[
            Scheme::serial("l8000", "PORT?address=01&baud=9600[&checksum=on]"),
            Scheme::serial("l8000+rtu", "PORT?address=01&baud=9600"),
            Scheme::network("l8000+modbus", "//HOST[:PORT]?address=01    behind a Modbus TCP gateway"),
        ];
        SCHEMES
    }

    fn parse(scheme: &str, rest: &str, query: &mut Query) -> Parsed<Self> {
        let mut is_on =
            |name| query.parsed(name, "on or off", crate::parse_switch).map(|on| on == Some(true));
        let is_ascii = scheme == "l8000";
        let protocol = Protocol::of(!is_ascii, is_ascii && is_on("checksum")?);
        let place = match scheme == "l8000+modbus" {
            true => BusPlace::Gateway {
                host: Host::parse(rest, GATEWAY_PORT)?,
                passes_function_46: is_on("function46")?,
            },
            false => BusPlace::Serial {
                port: serial_port(scheme, rest)?,
                baud: query.number("baud", 1200..=115_200, 9600)?,
            },
        };
        let address =
            query.parsed("address", "hexadecimal, from 00 to FF", |text| parse::bus_address(text).ok())?;
        let model = query.parsed("model", "an L-8000 model such as 8050", Model::find)?;
        Ok(Self { place, protocol, address: address.unwrap_or(1), model })
    }

    fn open(&self, timeout: Duration, settings: &Settings) -> Result<Box<dyn Backend>, Error> {
        let bus = self.place.open(timeout, settings)?;
        let module = self.place.attach(&bus, self.address, self.model, self.protocol)?;
        Ok(Box::new(Opened::new(module, self.place.clone(), timeout, settings.clone())))
    }

    fn host(&self) -> Option<&Host> {
        if let BusPlace::Gateway { host, .. } = &self.place { Some(host) } else { None }
    }

    fn lasting_options(&self) -> Vec<(&'static str, String)> {
        let function_46 = ("function46", (!self.place.is_standard_only()).to_string());
        self.model.map(|model| ("model", model.name().into())).into_iter().chain([function_46]).collect()
    }

    fn lacks(&self, action: Action) -> Option<&'static str> {
        match action {
            Action::Reboot | Action::ClearWatchdog | Action::FactoryReset => None,
            Action::ChangePassword | Action::RestorePassword => Some(action.lack()),
        }
    }

    #[cfg(feature = "tool")]
    fn hint(&self, kind: crate::ErrorKind) -> Option<String> {
        describe::hint(&self.place, kind)
    }

    #[cfg(feature = "tool")]
    fn typical() -> (crate::point::Catalog, Vec<crate::point::Setting>) {
        let model = Model::find("8055").expect("it is a model, with inputs and outputs");
        let catalog = points::catalog(model, Protocol::Ascii);
        let settings = settings::list(model, Protocol::Ascii, &catalog.names(catalog.outputs));
        (catalog, settings)
    }

    #[cfg(feature = "tool")]
    fn search() -> Option<crate::point::search::Search> {
        Some(crate::point::search::Search::of::<search::Options>())
    }
}
