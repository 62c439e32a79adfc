//! An RS-485 bus of L-8000 modules.
//!
//! Commands are parsed here from the manual's tables, not with the driver's codec, so that the two can
//! disagree.

mod ascii;
mod console;
mod framing;
mod function_46;
mod inputs;
mod modbus;
mod module;
mod setup;
#[cfg(test)]
mod tests;

use std::time::Duration;

pub use setup::{Dialect, ModuleSetup, parse_baud};

use self::framing::{AsciiFramer, RtuFramer};
use self::module::Module;
use crate::link::LineSettings;
use crate::sim::{Protocol, Reply};

/// The rate of a module as it leaves the factory, and in INIT mode.
pub const DEFAULT_BAUD: u32 = 9600;

/// Modules that share one pair of wires.
pub struct Bus {
    modules: Vec<Module>,
    /// Whether a module is deaf at other rates than its own.
    strict_baud: bool,
}

impl Bus {
    /// `dialect` and `baud` are for the modules that name none. Until some rate is named, modules
    /// understand every rate.
    pub fn new(setups: &[ModuleSetup], dialect: Dialect, baud: Option<u32>) -> Result<Self, String> {
        let mut modules: Vec<Module> = Vec::new();
        for setup in setups {
            let (address, dialect) = (setup.address, setup.dialect.unwrap_or(dialect));
            if modules.iter().any(|module| module.label == address) {
                return Err(format!("two modules have the address {address:02X}"));
            }
            if dialect == Dialect::Rtu && !module::UNITS.contains(&address) {
                return Err(format!("{address:02X} is not a Modbus address, which is 01 to F7"));
            }
            modules.push(Module::new(setup, dialect, setup.baud.or(baud).unwrap_or(DEFAULT_BAUD)));
        }
        Ok(Self { modules, strict_baud: baud.is_some() || setups.iter().any(|setup| setup.baud.is_some()) })
    }

    /// Lets every module that can hear at `baud` answer. Replies that collide are unreadable.
    fn offer(&mut self, baud: u32, answer: impl FnMut(&mut Module) -> Option<Reply>) -> Option<Reply> {
        let strict_baud = self.strict_baud;
        let hears = |module: &&mut Module| module.powered && (!strict_baud || module.port.baud == baud);
        self.modules.iter_mut().filter(hears).filter_map(answer).reduce(|first, second| Reply {
            bytes: vec![0xFF; first.bytes.len().max(second.bytes.len())],
            ..first
        })
    }
}

/// A master's connection to the bus. `baud` tells the rate at which it is sending.
///
/// If `paced`, a reply is due when its last byte would have arrived on a real line.
pub fn session(paced: bool, baud: impl Fn() -> u32 + Send + 'static) -> impl Protocol<Bus> {
    let (mut ascii, mut rtu) = (AsciiFramer::default(), RtuFramer::default());
    let mut busy_until = Duration::ZERO;
    move |bus: &mut Bus, now: Duration, bytes: &[u8]| {
        let baud = baud();
        let line = LineSettings::new(baud);
        // Each reply, with the silence before it.
        let mut replies = Vec::new();
        for frame in bytes.iter().filter_map(|&byte| ascii.push(byte)) {
            let reply = bus.offer(baud, |module| ascii::answer(module, now, &frame).map(Reply::at_once));
            replies.extend(reply.map(|reply| (Duration::ZERO, reply)));
        }
        for (unit, pdu) in rtu.push(now, bytes) {
            let reply = bus.offer(baud, |module| modbus::answer(module, now, unit, &pdu));
            replies.extend(reply.map(|reply| (line.frame_gap(), reply)));
        }
        if paced {
            busy_until = busy_until.max(now) + line.wire_time(bytes.len());
            for (silence, reply) in &mut replies {
                busy_until += reply.after.max(*silence) + line.wire_time(reply.bytes.len());
                reply.after = busy_until - now;
            }
        }
        replies.into_iter().map(|(_, reply)| reply).collect()
    }
}
