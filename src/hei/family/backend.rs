//! Hands each request to an EBC's base, or to a PLC's memory.

use std::any::Any;

use super::memory;
use super::opened::Opened;
use crate::link::{Begin, Turn};
use crate::point::{Backend, Catalog, Error, Reach, Reading, Sink, Store};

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

    fn driver(&self) -> &dyn Any {
        &self.module
    }

    #[cfg(feature = "tool")]
    fn describe(&self) -> &dyn crate::point::Describe {
        self
    }
}
