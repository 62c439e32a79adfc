//! `fieldio scan emd8216`.

use std::net::SocketAddrV4;

use clap::{Args, value_parser};
use serde_json::json;

use crate::point::search::network::{HINT, Patience, RANGE_HELP, describe, in_waves};
use crate::point::search::range::{self, Range};
use crate::point::search::{Found, Listing, Searcher};
use crate::point::{Error, network_url};
use crate::{Settings, emd8216};

#[derive(Args)]
pub(super) struct Options {
    #[arg(required = true, value_name = "RANGE", help = RANGE_HELP)]
    ranges: Vec<Range>,

    /// The modules' UDP port
    #[arg(long, default_value_t = emd8216::DEFAULT_PORT, value_parser = value_parser!(u16).range(1..))]
    port: u16,

    #[command(flatten)]
    patience: Patience,
}

impl Searcher for Options {
    const NAME: &str = "emd8216";
    const ABOUT: &str = "EMD-8216 modules in a range of addresses";
    const EXAMPLES: &[&str] = &["192.168.0.0/24", "10.0.0.10-40 --port 7000"];
    const HINT: &str = HINT;

    fn run(self, listing: &mut dyn Listing) -> Result<String, Error> {
        let (addresses, settings) = (range::addresses(&self.ranges)?, Settings::load()?);
        let found = |module: SocketAddrV4| Found {
            url: network_url("emd8216", module.ip(), module.port(), emd8216::DEFAULT_PORT),
            words: vec!["EMD-8216".into()],
            facts: json!({"model": "EMD-8216"}),
        };
        in_waves(&addresses, listing, |wave| {
            let wave: Vec<_> = wave.iter().map(|&address| SocketAddrV4::new(address, self.port)).collect();
            Ok(emd8216::discover_with(&wave, self.patience.timeout, &settings)?
                .into_iter()
                .map(found)
                .collect())
        })?;
        Ok(format!("EMD-8216 {} on port {}", describe(&addresses), self.port))
    }
}
