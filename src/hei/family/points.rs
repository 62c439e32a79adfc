//! An open HEI module: an EBC with the points of its base, or any other with the memory of its PLC.

use std::any::Any;

use super::base::Base;
use super::{memory, settings};
use crate::Settings;
use crate::hei::{Device, Mac, ModuleKind, Options};
use crate::link::{Begin, Turn};
use crate::point::{
    Assignments, Backend, Catalog, Error, Host, Plan, Reach, Reading, Setting, Sheet, Sink, Store,
};

pub(super) struct Opened {
    pub module: Device,
    pub mac: Mac,
    pub base: Option<Base>,
    pub host: Option<Host>,
    pub options: Options,
    pub settings: Settings,
    kind: ModuleKind,
    catalog: Catalog,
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

    pub fn output_names(&self) -> Vec<String> {
        self.catalog.names(self.catalog.outputs)
    }
}

impl Backend for Opened {
    fn model(&self) -> String {
        self.kind.to_string()
    }

    fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    fn reach(&self, area: u8) -> Reach {
        if self.base.is_some() { Reach::Whole } else { memory::reach(area) }
    }

    fn begin_read<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        match &self.base {
            Some(base) => base.begin_read(&self.module, sink, turn),
            None => memory::begin_read(&self.module, sink, turn),
        }
    }

    fn after_refusal(&self, sink: Sink<'_>, refusal: Error) -> Result<(), Error> {
        self.base.as_ref().map_or(Err(refusal), |base| base.read_sound_modules(&self.module, sink))
    }

    fn write(&self, stores: &[Store]) -> Result<(), Error> {
        match &self.base {
            Some(base) => base.write(&self.module, stores),
            None => memory::write(&self.module, stores),
        }
    }

    fn feed_watchdog(&self) -> Option<Result<(), Error>> {
        self.base.as_ref().map(|_| Ok(self.module.pet()?))
    }

    fn settings(&self) -> Vec<Setting> {
        settings::list(self.base.as_ref().map(|_| self.output_names()))
    }

    fn read_settings(&self, sheet: &mut Sheet) -> Result<(), Error> {
        settings::read(self, sheet)
    }

    fn plan_settings<'a>(&'a self, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        settings::plan(self, changes, plan)
    }

    fn address_is_taken(&self, changes: &mut Assignments) -> Result<bool, Error> {
        settings::address_is_taken(self, changes)
    }

    fn driver(&self) -> &dyn Any {
        &self.module
    }

    #[cfg(feature = "tool")]
    fn describe(&self) -> &dyn crate::point::Describe {
        self
    }
}
