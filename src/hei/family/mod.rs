//! HEI modules in the table of families: their URLs, points, settings and search.

mod backend;
mod base;
#[cfg(feature = "tool")]
mod describe;
mod memory;
mod opened;
#[cfg(feature = "tool")]
mod search;
mod settings;

use std::time::Duration;

use self::opened::Opened;
use super::{Device, Options, PORT, PlcAddressError, Proxy, Slot, Target};
use crate::Settings;
use crate::point::parse::{self, Parsed};
use crate::point::{Action, Backend, Error, Host, Place, Query, Scheme, driver_errors};

driver_errors!(super::Error, PlcAddressError);

#[derive(Debug)]
pub(crate) struct Location {
    target: Target,
    /// Unless it is reached by broadcast.
    host: Option<Host>,
    retries: u16,
    proxy: Option<Proxy>,
}

impl Place for Location {
    fn schemes() -> &'static [Scheme] {
        const SCHEMES: &[Scheme] = &[Scheme::network("hei", "//HOST[:PORT]")];
        SCHEMES
    }

    fn parse(_: &str, rest: &str, query: &mut Query) -> Parsed<Self> {
        let host = Host::parse(rest, PORT)?;
        let (target, host) = match host.name.eq_ignore_ascii_case("broadcast") {
            true => (broadcast_target(&host, query)?, None),
            false => (Target::Host { host: host.name.clone(), port: host.port }, Some(host)),
        };
        let retries =
            query.parsed("retries", "a number from 0 to 100", |text| match parse::switch(text) {
                Ok(false) => Some(0),
                _ => parse::number(text, 0..=100).ok(),
            })?;
        Ok(Self { target, host, retries: retries.unwrap_or(0) as u16, proxy: proxy(query)? })
    }

    fn open(&self, timeout: Duration, settings: &Settings) -> Result<Box<dyn Backend>, Error> {
        let options = Options { timeout, retries: self.retries, proxy: self.proxy, ..Options::default() };
        let module = Device::open_with(&self.target, &options, settings)?;
        Ok(Box::new(Opened::new(module, self.host.clone(), options, settings.clone())?))
    }

    fn host(&self) -> Option<&Host> {
        self.host.as_ref()
    }

    fn lasting_options(&self) -> Vec<(&'static str, String)> {
        vec![("retries", self.retries.to_string())]
    }

    fn lacks(&self, action: Action) -> Option<&'static str> {
        (action != Action::Reboot).then(|| action.lack())
    }

    #[cfg(feature = "tool")]
    fn hint(&self, kind: crate::ErrorKind) -> Option<String> {
        crate::point::search::network::no_contact(kind, "hei --broadcast")
    }

    #[cfg(feature = "tool")]
    fn typical() -> (crate::point::Catalog, Vec<crate::point::Setting>) {
        let catalog = describe::typical_catalog();
        let settings = settings::list(Some(catalog.names(catalog.outputs)));
        (catalog, settings)
    }

    #[cfg(feature = "tool")]
    fn search() -> Option<crate::point::search::Search> {
        Some(crate::point::search::Search::of::<search::Options>())
    }
}

fn broadcast_target(host: &Host, query: &mut Query) -> Parsed<Target> {
    if host.port != PORT {
        return Err("hei://broadcast takes no port".into());
    }
    let mac = query.parsed("mac", "an Ethernet address", |text| text.parse().ok())?;
    Ok(Target::Broadcast {
        mac: mac.ok_or("hei://broadcast needs ?mac=...")?,
        interface: query.parsed("interface", "an IPv4 address", |text| text.parse().ok())?,
    })
}

/// `erm=S3&slave=1` is slave 1 of the ERM in slot 3.
fn proxy(query: &mut Query) -> Parsed<Option<Proxy>> {
    let slot = |text: &str| {
        let text = text.to_ascii_uppercase();
        let (base, slot) = text.split_once('.').unwrap_or(("B0", &text));
        Some(Slot {
            base: base.strip_prefix('B')?.parse().ok()?,
            slot: slot.strip_prefix('S')?.parse().ok()?,
        })
    };
    let erm = query.parsed("erm", "a slot such as S3 or B1.S3", slot)?;
    match (erm, query.parsed("slave", "a number from 0 to 255", |text| parse::number(text, 0..=255).ok())?) {
        (Some(erm), Some(slave)) => Ok(Some(Proxy { erm, slave: slave as u8 })),
        (None, None) => Ok(None),
        (Some(_), None) | (None, Some(_)) => Err("erm and slave go together, as in ?erm=S3&slave=1".into()),
    }
}
