//! Where a card's Ethernet bridge takes its configuration.

use std::env;
use std::time::Duration;

use crate::Settings;
use crate::iocard::{Bridge, BridgeOptions};
use crate::point::{Error, Plan};

pub(super) const BRIDGE_HINT: &str =
    "check --config-port, and put the bridge's search code, if any, in FIELDIO_SEARCH_CODE";

/// The bridge is reached only when it is needed.
pub(super) struct BridgeAddress {
    pub host: String,
    pub port: u16,
    pub timeout: Duration,
    pub settings: Settings,
}

pub(super) fn bridge_options(port: u16, timeout: Duration) -> BridgeOptions {
    BridgeOptions { port, timeout, search_code: env::var("FIELDIO_SEARCH_CODE").unwrap_or_default() }
}

impl BridgeAddress {
    pub fn open(&self) -> Result<Bridge, Error> {
        Ok(Bridge::open_with(&self.host, &bridge_options(self.port, self.timeout), &self.settings)?)
    }

    pub fn plan_reset(&self, plan: &mut Plan<'_>) -> Result<(), Error> {
        let bridge = self.open()?;
        plan.reboot(move || {
            bridge.reset_processor().map_err(|error| Error::from(error).with_hint(BRIDGE_HINT))
        });
        Ok(())
    }
}
