//! Any query in a sweep, on the bus's own engine.

use std::time::Duration;

use crate::Settings;
use crate::l8000::codec::Query;
use crate::l8000::error::{Error, Fault};
use crate::l8000::line::Transfer;
use crate::l8000::{Bus, Module};
use crate::link::{Begin, Exchange, Turn};
use crate::modbus::Frame;

impl Module {
    pub(super) fn begin(
        &self,
        turn: Turn,
        query: Query,
    ) -> Begin<impl Exchange<Output = Result<Frame, Error>>> {
        let Some(line) = turn.take(self.bus().port.line()) else { return Begin::Busy };
        Begin::Started(
            Transfer::new(line, query, self.bus().terms).map(|reply| reply.map_err(|fault| fault.at(&*self))),
        )
    }
}

impl Bus {
    pub(super) fn open_gateway(host: &str, _: u16, _: Duration, _: &Settings) -> Result<Self, Error> {
        Err(Fault::unsupported("this build has no Modbus TCP gateway").at(host))
    }
}
