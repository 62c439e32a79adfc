//! `fieldio scan 3el`.

use std::collections::BTreeSet;

use clap::{Args, value_parser};
use serde_json::json;

use super::bridge_address::bridge_options;
use super::settings::show_mac;
use crate::Settings;
use crate::iocard::{self, BridgeInfo, BridgeMode};
use crate::point::search::network::{Patience, Places, at_once, describe, in_waves};
use crate::point::search::{Found, Listing, Searcher};
use crate::point::{Error, network_url};

#[derive(Args)]
pub(super) struct Options {
    #[command(flatten)]
    places: Places,

    /// The bridges' configuration port. Their search code, if any, comes from FIELDIO_SEARCH_CODE
    #[arg(long, value_name = "PORT", default_value_t = iocard::CONFIG_PORT, value_parser = value_parser!(u16).range(1..))]
    config_port: u16,

    #[command(flatten)]
    patience: Patience,
}

impl Searcher for Options {
    const NAME: &str = "3el";
    const ABOUT: &str = "The Ethernet bridges of 3el cards, by broadcast or in a range";
    const EXAMPLES: &[&str] = &["--broadcast", "192.168.0.50-60 --json"];
    const REMARK: &str =
        "Every WIZnet serial bridge answers; `fieldio info` tells whether a card is behind it.";
    const HINT: &str = "a bridge is not found across a router, nor without its search code in \
                        FIELDIO_SEARCH_CODE; check the power, the cable and the firewall too";

    fn run(self, listing: &mut dyn Listing) -> Result<String, Error> {
        let (addresses, settings) = (self.places.addresses()?, Settings::load()?);
        let options = bridge_options(self.config_port, self.patience.timeout);
        let mut seen = BTreeSet::new();
        in_waves(&addresses, listing, |wave| {
            let mut bridges =
                at_once(wave, |&address| Ok(iocard::discover_with(&[address], &options, &settings)?))?;
            bridges.retain(|bridge| seen.insert(bridge.mac));
            Ok(bridges.into_iter().map(found_bridge).collect())
        })?;
        Ok(format!("3el bridge {}", describe(&addresses)))
    }
}

fn found_bridge(bridge: BridgeInfo) -> Found {
    let scheme = if bridge.mode == BridgeMode::Udp { "3el+udp" } else { "3el" };
    let (mac, ip) = (show_mac(bridge.mac), bridge.address.to_string());
    let remark = if bridge.status == "CONNECT" { "(in use by another program)" } else { "" };
    Found {
        url: network_url(scheme, &ip, bridge.port, iocard::DATA_PORT),
        facts: json!({"model": "WIZnet bridge", "mac": mac, "ip": ip, "name": bridge.name, "status": bridge.status}),
        words: vec!["WIZnet bridge".into(), mac, bridge.name, remark.into()],
    }
}
