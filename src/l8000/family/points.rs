//! The points of an L-8000 module.

use std::time::Duration;

use super::bus_place::BusPlace;
use crate::Settings;
use crate::l8000::{Model, Module, Protocol};
use crate::link::{Lease, Registry};
use crate::point::{Access, Catalog, Form, Spot, group};

pub(super) const INPUTS: u8 = 0;
/// In ASCII one request reads both, so there the outputs are in `INPUTS`, from this cell on.
pub(super) const ASCII_OUTPUTS: u32 = 32;
pub(super) const OUTPUTS: u8 = 1;
pub(super) const COUNTERS: u8 = 2;
/// What an active input reads. Any master can change it, so it is asked for each time.
pub(super) const ACTIVE_LEVEL: u8 = 3;

/// All modules of one model and protocol share a catalog.
type CatalogKey = (&'static str, u8);
static CATALOGS: Registry<CatalogKey, Catalog> = Registry::new();

pub(super) struct Opened {
    pub module: Module,
    pub place: BusPlace,
    pub timeout: Duration,
    pub settings: Settings,
    pub catalog: Lease<CatalogKey, Catalog>,
}

pub(super) fn catalog(model: Model, protocol: Protocol) -> Catalog {
    let mut catalog = Catalog::default();
    let inputs = || (0..model.inputs()).map(|channel| format!("DI{channel}"));
    if model.inputs() > 0 {
        catalog.add(group::INPUTS, Access::Read, Spot::new(INPUTS, 0, Form::Bit), inputs());
    }
    if model.outputs() > 0 {
        let (area, first) = if protocol == Protocol::Rtu { (OUTPUTS, 0) } else { (INPUTS, ASCII_OUTPUTS) };
        let names = (0..model.outputs()).map(|channel| format!("DO{channel}"));
        catalog.add(group::OUTPUTS, Access::Both, Spot::new(area, first, Form::Bit), names);
        // Relay modules print RL1 for channel 0.
        (0..model.outputs())
            .for_each(|channel| catalog.alias(&format!("RL{}", channel + 1), &format!("DO{channel}")));
    }
    if model.inputs() > 0 {
        let names = inputs().map(|name| name + ".count");
        catalog.add(group::COUNTERS, Access::Both, Spot::new(COUNTERS, 0, Form::Count(16)), names);
    }
    catalog.active_level = Some(ACTIVE_LEVEL);
    catalog
}

impl Opened {
    pub fn new(module: Module, place: BusPlace, timeout: Duration, settings: Settings) -> Self {
        let (model, protocol) = (module.model(), module.protocol());
        let catalog = CATALOGS.share((model.name(), protocol as u8), || catalog(model, protocol));
        Self { module, place, timeout, settings, catalog }
    }

    pub fn output_names(&self) -> Vec<String> {
        self.catalog.names(self.catalog.outputs)
    }
}
