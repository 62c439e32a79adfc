//! Single exchanges that need no [`Session`](super::Session): those of a sweep, and the host-OK.

use parking_lot::MutexGuard;

use super::Module;
use crate::l8000::Protocol;
use crate::l8000::codec::{Command, Query, ascii, rtu};
use crate::l8000::error::Error;
use crate::l8000::route::BusExchange;
use crate::l8000::wire::register;
use crate::link::line::LineGuard;
use crate::link::{Begin, Exchange, Step, Turn, Wait};
use crate::modbus::client::Client;
use crate::modbus::{Frame, Request};

impl Module {
    /// Starts a request that has a reply, for a sweep over many devices. Modules of one bus take turns.
    pub(in crate::l8000) fn begin(&self, turn: Turn, query: Query) -> Begin<ModuleExchange<'_>> {
        match self.bus.route.begin(turn, query, self.bus.options) {
            Some(exchange) => Begin::Started(ModuleExchange { module: self, exchange }),
            None => Begin::Busy,
        }
    }

    /// It does not queue behind a call that waits for a dead module's late reply.
    pub(super) fn send_host_ok(&self) -> Result<(), Error> {
        let query = match self.protocol {
            Protocol::Rtu => rtu::query(
                self.address(),
                Request::ReadHoldingRegisters { start: register::HOST_OK, count: 0 },
            ),
            protocol => ascii::query(Command::HostOk, self.address(), protocol == Protocol::AsciiChecksum),
        };
        self.bus.route.ask(query, self.bus.options).map(drop).map_err(|fault| fault.at(self))
    }
}

/// Holds the bus. It gives the reply's body in ASCII, and its whole PDU in Modbus.
pub(in crate::l8000) struct ModuleExchange<'a> {
    module: &'a Module,
    exchange: BusExchange<LineGuard<'a>, MutexGuard<'a, Client>>,
}

impl Exchange for ModuleExchange<'_> {
    type Output = Result<Frame, Error>;

    fn step(&mut self) -> Step<Self::Output> {
        self.exchange.step().map(|outcome| outcome.map_err(|fault| fault.at(self.module)))
    }

    fn block(&mut self, wait: Wait) {
        self.exchange.block(wait);
    }
}
