//! One module. Its operations are in the files beside this one, by subject.

mod config;
mod counters;
mod identity;
mod io;
mod session;
#[cfg(test)]
mod tests;
mod watchdog;

use std::fmt;
use std::time::Duration;

pub(super) use identity::{is_name, modbus_name};
use parking_lot::Mutex;
use session::Session;

use super::codec::Query;
use super::error::{Error, Fault};
use super::route::SweepExchange;
use super::{Bus, CommandSet, Model, Protocol};
use crate::link::{Begin, Turn};

/// A module on a [`Bus`]. Every operation works over either protocol unless it says otherwise, and holds
/// the bus from its first request to its last reply.
///
/// What the model or the protocol lacks fails with [`Unsupported`](crate::ErrorKind::Unsupported) before
/// anything is sent.
#[derive(Debug)]
pub struct Module {
    bus: Bus,
    model: Model,
    protocol: Protocol,
    /// Changed only by the holder of the bus, and never locked for long.
    state: Mutex<State>,
}

#[derive(Clone, Copy, Debug, Default)]
struct State {
    address: u8,
    commands: CommandSet,
    /// The module has answered with a checksum, so it has them switched on.
    checksum_proven: bool,
    /// A bit for each output that may not be what the program last asked for.
    outputs_in_doubt: u32,
    /// Whether a Modbus wide counter has its count in the first register, once a reading has shown it.
    count_comes_first: Option<bool>,
}

impl Bus {
    /// Gives access to the module at `address`. With a model it sends nothing; without, it asks for the
    /// module's name, which fails if the module has been renamed.
    pub fn attach(&self, address: u8, model: Option<Model>, protocol: Protocol) -> Result<Module, Error> {
        Module::attach(self, address, model, protocol, CommandSet::Common)
    }
}

impl Module {
    pub(super) fn attach(
        bus: &Bus,
        address: u8,
        model: Option<Model>,
        protocol: Protocol,
        commands: CommandSet,
    ) -> Result<Self, Error> {
        let state = Mutex::new(State { address, commands, ..State::default() });
        // Only the name is read before the model is known, and every model tells it in the same way.
        let mut module = Self { bus: bus.clone(), model: model.unwrap_or(Model::ALL[0]), protocol, state };
        check_address(address, protocol).map_err(|fault| fault.at(&module))?;
        if bus.route.is_gateway() && protocol != Protocol::Rtu {
            return Err(Fault::unsupported("a Modbus TCP gateway carries no ASCII commands").at(&module));
        }
        if model.is_none() {
            let name = module.read_name()?;
            module.model = Model::find(&name).ok_or_else(|| {
                Fault::unsupported(format_args!("its name \"{name}\" is no L-8000 model's; state the model"))
                    .at(&module)
            })?;
        }
        Ok(module)
    }

    /// The bus that the module is on.
    pub fn bus(&self) -> &Bus {
        &self.bus
    }

    /// The model that was stated, or that the module named.
    pub fn model(&self) -> Model {
        self.model
    }

    /// The protocol that requests are sent in.
    pub fn protocol(&self) -> Protocol {
        self.protocol
    }

    /// The address that requests are sent to.
    pub fn address(&self) -> u8 {
        self.state.lock().address
    }

    /// Chooses among the commands that do the same job. It sends nothing.
    pub fn use_commands(&self, commands: CommandSet) -> Result<(), Error> {
        self.run(|session| {
            match (commands, session.is_rtu()) {
                (CommandSet::Short | CommandSet::Extended, true) | (CommandSet::StandardModbus, false) => {
                    return Err(Fault::unsupported("that command set belongs to the other protocol"));
                }
                _ => session.state.commands = commands,
            }
            Ok(())
        })
    }

    /// Starts a request that has a reply, for a sweep over many devices. Modules of one bus take turns.
    pub(super) fn begin(&self, turn: Turn, query: Query) -> Begin<SweepExchange<'_>> {
        self.bus.route.begin(turn, query, self.bus.options).map_or(Begin::Busy, Begin::Started)
    }

    fn run<T>(&self, operation: impl FnOnce(&mut Session<'_>) -> Result<T, Fault>) -> Result<T, Error> {
        let result = operation(&mut Session::new(self));
        result.map_err(|fault| fault.at(self))
    }

    fn require_inputs(&self) -> Result<(), Fault> {
        self.require("input", self.model.inputs(), 0)
    }

    fn require_outputs(&self) -> Result<(), Fault> {
        self.require("output", self.model.outputs(), 0)
    }

    fn require_input(&self, channel: u8) -> Result<(), Fault> {
        self.require("input", self.model.inputs(), channel.into())
    }

    fn require_output(&self, channel: u8) -> Result<(), Fault> {
        self.require("output", self.model.outputs(), channel.into())
    }

    fn require_output_bits(&self, bits: u32) -> Result<(), Fault> {
        self.require("output", self.model.outputs(), highest_bit(bits))
    }

    fn require(&self, kind: &str, count: u8, channel: usize) -> Result<(), Fault> {
        let model = self.model;
        match count.checked_sub(1) {
            None => Err(Fault::unsupported(format_args!("the {model} has no {kind}s"))),
            Some(last) if channel > last.into() => Err(Fault::argument(format_args!(
                "the {model} has {kind}s 0 to {last}, and no {kind} {channel}"
            ))),
            Some(_) => Ok(()),
        }
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "module {:02X} on {}, {}", self.address(), self.bus, self.protocol)
    }
}

fn highest_bit(bits: u32) -> usize {
    bits.checked_ilog2().unwrap_or(0) as usize
}

fn check_address(address: u8, protocol: Protocol) -> Result<(), Fault> {
    if protocol.has_address(address) {
        return Ok(());
    }
    Err(Fault::argument(format_args!("Modbus addresses are 1 to 247, not {address}")))
}

/// A time as the modules keep it: 1 to 255 whole steps.
fn steps(what: &str, time: Duration, step: Duration) -> Result<u8, Fault> {
    let count = u8::try_from(time.as_nanos() / step.as_nanos()).ok();
    count.filter(|&count| count > 0 && step * count.into() == time).ok_or_else(|| {
        Fault::argument(format_args!(
            "{what} is {step:?} to {:?} in steps of {step:?}, not {time:?}",
            step * 255
        ))
    })
}
