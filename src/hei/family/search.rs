//! `fieldio scan hei`.

use std::collections::BTreeSet;
use std::net::SocketAddrV4;

use clap::{Args, value_parser};
use serde_json::json;

use crate::point::search::network::{HINT, Patience, Places, at_once, describe, in_waves};
use crate::point::search::{Found, Listing, Searcher};
use crate::point::{Error, network_url};
use crate::{Settings, hei};

#[derive(Args)]
pub(super) struct Options {
    #[command(flatten)]
    places: Places,

    /// The modules' UDP port
    #[arg(long, default_value_t = hei::PORT, value_parser = value_parser!(u16).range(1..))]
    port: u16,

    #[command(flatten)]
    patience: Patience,
}

impl Searcher for Options {
    const NAME: &str = "hei";
    const ABOUT: &str = "Host Engineering modules, by broadcast or in a range";
    const EXAMPLES: &[&str] = &["--broadcast", "10.0.5.0/24     across a router"];
    const HINT: &str = HINT;

    fn run(self, listing: &mut dyn Listing) -> Result<String, Error> {
        let (addresses, settings) = (self.places.addresses()?, Settings::load()?);
        let mut seen = BTreeSet::new();
        in_waves(&addresses, listing, |wave| {
            let mut modules = at_once(wave, |&address| {
                let destination = Some(SocketAddrV4::new(address, self.port));
                let search =
                    hei::Search { time: self.patience.timeout, destination, ..hei::Search::default() };
                Ok(hei::discover_with(&search, &settings)?)
            })?;
            modules.retain(|module| seen.insert(module.mac));
            modules.sort_by_key(|module| (module.address, module.mac));
            at_once(&modules, |module| Ok(vec![self.identify(module, &settings)]))
        })?;
        Ok(format!("HEI module {}", describe(&addresses)))
    }
}

impl Options {
    /// Reads what the module is, and so learns which URL reaches it.
    fn identify(&self, found: &hei::Found, settings: &Settings) -> Found {
        let options = hei::Options { timeout: self.patience.timeout, retries: 0, ..hei::Options::default() };
        let read = |target: hei::Target| {
            let module = hei::Device::open_with(&target, &options, settings).ok()?;
            let identity = module.identity().ok().filter(|identity| identity.mac == found.mac)?;
            Some((identity.kind.to_string(), module.number().ok().flatten(), module.name().ok()))
        };
        let direct = found.has_ip_address.then(|| read(found.target())).flatten();
        let indirect =
            (direct.is_none() && self.places.broadcast).then(|| read(found.broadcast_target())).flatten();
        let url = if found.has_ip_address && indirect.is_none() {
            network_url("hei", found.address.ip(), found.address.port(), hei::PORT)
        } else {
            let interface = found.interface().map(|address| format!("&interface={address}"));
            format!("hei://broadcast?mac={}{}", found.mac, interface.unwrap_or_default())
        };
        let ip = found.has_ip_address.then(|| found.address.ip().to_string());
        let remark = match &ip {
            None => "(no IP address)".into(),
            Some(ip) if direct.is_none() => format!("(not reached at {ip})"),
            Some(_) => String::new(),
        };
        let (model, number, name) = direct.or(indirect).unwrap_or(("unknown".into(), None, None));
        let facts =
            json!({"model": model, "mac": found.mac.to_string(), "ip": ip, "number": number, "name": name});
        let number = number.map(|number| format!("number {number}")).unwrap_or_default();
        Found {
            url,
            words: vec![model, found.mac.to_string(), number, name.unwrap_or_default(), remark],
            facts,
        }
    }
}
