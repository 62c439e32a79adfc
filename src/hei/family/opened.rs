//! An open HEI module: an EBC with the points of its base, or any other with the memory of its PLC.

use super::base::Base;
use super::memory;
use crate::Settings;
use crate::hei::{Device, Mac, ModuleKind, Options, PORT};
use crate::point::{Catalog, Error, Host};

pub(super) struct Opened {
    pub module: Device,
    pub mac: Mac,
    pub base: Option<Base>,
    pub host: Option<Host>,
    pub options: Options,
    pub settings: Settings,
    pub kind: ModuleKind,
    pub catalog: Catalog,
}

impl Opened {
    pub fn new(
        module: Device,
        host: Option<Host>,
        options: Options,
        settings: Settings,
    ) -> Result<Self, Error> {
        let identity = module.identity()?;
        let (mac, kind, mut catalog) = (identity.mac, identity.kind, Catalog::default());
        catalog.wraps_negatives = true;
        let base = (kind == ModuleKind::Ebc).then(|| Base::open(&module, mac, &mut catalog)).transpose()?;
        if base.is_none() {
            catalog.memories = memory::memories();
        }
        Ok(Self { module, mac, base, host, options, settings, kind, catalog })
    }

    pub fn port(&self) -> u16 {
        self.host.as_ref().map_or(PORT, |host| host.port)
    }

    pub fn output_names(&self) -> Vec<String> {
        self.catalog.names(self.catalog.outputs)
    }
}
