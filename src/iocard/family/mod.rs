//! The 3el card in the table of families: its URLs, points, settings and search.

mod bridge_address;
#[cfg(feature = "tool")]
mod describe;
mod points;
#[cfg(feature = "tool")]
mod search;
mod settings;

use std::time::Duration;

use self::bridge_address::BridgeAddress;
use self::points::Opened;
use super::{CONFIG_PORT, Card, DATA_PORT, Options, Transport};
use crate::Settings;
use crate::point::parse::Parsed;
use crate::point::{Action, Backend, Error, Host, Place, Query, Scheme, driver_errors};

driver_errors!(super::Error);

#[derive(Debug)]
pub(crate) struct Location {
    host: Host,
    transport: Transport,
    /// The card does not say how many are fitted.
    boards: u8,
    config_port: u16,
}

impl Location {
    fn bridge(&self, timeout: Duration, settings: &Settings) -> BridgeAddress {
        BridgeAddress {
            host: self.host.name.clone(),
            port: self.config_port,
            timeout,
            settings: settings.clone(),
        }
    }
}

impl Place for Location {
    fn schemes() -> &'static [Scheme] {
        const SCHEMES: &[Scheme] =
            &[Scheme::network("3el", "//HOST[:PORT]"), Scheme::network("3el+udp", "//HOST[:PORT]")];
        SCHEMES
    }

    fn parse(scheme: &str, rest: &str, query: &mut Query) -> Parsed<Self> {
        let transport = match scheme == "3el" {
            true => Transport::Tcp,
            false => Transport::Udp { local_port: query.number("local_port", 0..=65_535, 0)? },
        };
        Ok(Self {
            host: Host::parse(rest, DATA_PORT)?,
            transport,
            boards: query.number("boards", 1..=3, 3)?,
            config_port: query.number("config_port", 1..=65_535, CONFIG_PORT)?,
        })
    }

    fn open(&self, timeout: Duration, settings: &Settings) -> Result<Box<dyn Backend>, Error> {
        let options =
            Options { port: self.host.port, transport: self.transport, timeout, ..Options::default() };
        let card = Card::open_with(&self.host.name, &options, settings)?;
        Ok(Box::new(Opened::new(card, self.boards, self.bridge(timeout, settings))?))
    }

    fn host(&self) -> Option<&Host> {
        Some(&self.host)
    }

    fn lacks(&self, action: Action) -> Option<&'static str> {
        (action != Action::Reboot).then(|| action.lack())
    }

    /// Through the bridge alone, so that it also revives a card that has stopped answering.
    #[cfg(feature = "tool")]
    fn plan_rescue(
        &self,
        action: Action,
        timeout: Duration,
    ) -> Option<Result<crate::point::Plan<'static>, Error>> {
        (action == Action::Reboot).then(|| {
            let mut plan = crate::point::Plan::default();
            self.bridge(timeout, &Settings::load()?).plan_reset(&mut plan).map(|()| plan)
        })
    }

    #[cfg(feature = "tool")]
    fn hint(&self, kind: crate::ErrorKind) -> Option<String> {
        let hint = crate::point::search::network::no_contact(kind, "3el --broadcast")?;
        Some(match self.transport {
            Transport::Tcp => {
                format!("the card takes one connection, so close any other program that uses it; or {hint}")
            }
            Transport::Udp { .. } => hint,
        })
    }

    #[cfg(feature = "tool")]
    fn typical() -> (crate::point::Catalog, Vec<crate::point::Setting>) {
        let catalog = points::catalog(1);
        let settings = settings::list(&catalog.names(catalog.inputs));
        (catalog, settings)
    }

    #[cfg(feature = "tool")]
    fn search() -> Option<crate::point::search::Search> {
        Some(crate::point::search::Search::of::<search::Options>())
    }
}
