//! The EMD-8216's points. Each of the 16 can be read and written, because its direction is a setting that
//! anyone may change.

use std::time::Duration;

use super::either::Link;
use crate::Settings;
use crate::emd8216::Point;
use crate::link::{Lease, Registry};
use crate::point::{Access, Catalog, Form, Host, Row, Span, Spot, group};

pub(super) const LEVELS: u8 = 0;
pub(super) const COUNTERS: u8 = 1;
/// Over Modbus, the row of outputs is read as coils.
pub(super) const COILS: u8 = 2;

/// By whether the protocol is Modbus. A catalog takes 8 KiB, and a plant may have thousands of modules.
static CATALOGS: Registry<bool, Catalog> = Registry::new();

pub(super) struct Opened {
    pub link: Link,
    pub host: Host,
    pub timeout: Duration,
    pub settings: Settings,
    pub catalog: Lease<bool, Catalog>,
}

pub(super) fn catalog(is_modbus: bool) -> Catalog {
    let mut catalog = Catalog::default();
    let names = || Point::all().map(|point| point.to_string());
    catalog.add(group::INPUTS, Access::Both, Spot::new(LEVELS, 0, Form::Bit), names());
    catalog.outputs = catalog.inputs;
    if is_modbus {
        catalog.outputs = Row { span: Span { area: COILS, ..catalog.inputs.span }, ..catalog.inputs };
    }
    catalog.groups.push(group::OUTPUTS);
    let counters = names().map(|name| name + ".count");
    catalog.add(group::COUNTERS, Access::Both, Spot::new(COUNTERS, 0, Form::Count(32)), counters);
    // The spellings of the vendor's tools.
    for (name, prefix) in names().flat_map(|name| ["DIO", "IN", "OUT"].map(|prefix| (name.clone(), prefix))) {
        catalog.alias(&name.replace("IO", prefix), &name);
    }
    catalog
}

impl Opened {
    pub fn new(link: Link, host: Host, timeout: Duration, settings: Settings) -> Self {
        let is_modbus = matches!(link, Link::Modbus(_));
        let catalog = CATALOGS.share(is_modbus, || catalog(is_modbus));
        Self { link, host, timeout, settings, catalog }
    }

    pub fn names(&self) -> Vec<String> {
        self.catalog.names(self.catalog.inputs)
    }
}
