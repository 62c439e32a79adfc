//! The host watchdog, and the stored states that the outputs fall back to.

use std::time::Duration;

use super::{Module, Session, steps};
use crate::l8000::codec::{Command, ascii, rtu};
use crate::l8000::error::{Error, Fault};
use crate::l8000::wire::{coil, register, settings};
use crate::l8000::{Preset, Protocol, Watchdog};
use crate::modbus::Request;

const TENTH: Duration = Duration::from_millis(100);
const STATUS_TRIPPED: u8 = 0x04;

impl Module {
    /// Feeds the watchdog; nothing else does. In Modbus the module answers. In ASCII it is
    /// [`Bus::host_ok`](crate::l8000::Bus::host_ok), which reaches the other modules too and has no answer.
    pub fn host_ok(&self) -> Result<(), Error> {
        let (address, feed) =
            (self.address(), Request::ReadHoldingRegisters { start: register::HOST_OK, count: 0 });
        let query = match self.protocol {
            Protocol::Rtu => rtu::query(address, feed),
            protocol => ascii::query(Command::HostOk, address, protocol == Protocol::AsciiChecksum),
        };
        // A session would queue behind a call that waits for a dead module's late reply.
        self.bus.route.ask(query, self.bus.options).map(drop).map_err(|fault| fault.at(self))
    }

    /// Reads the watchdog's settings and state.
    pub fn read_watchdog(&self) -> Result<Watchdog, Error> {
        self.run(|session| {
            let (enabled, tenths) = if session.is_rtu() {
                let tenths = session.read_register(register::WATCHDOG_TIMEOUT, "a watchdog timeout")?;
                (session.read_coil(coil::WATCHDOG_ENABLED)?, tenths)
            } else {
                let reply = session.ask(Command::ReadWatchdog)?;
                (reply.flag(2), reply.byte(3))
            };
            Ok(Watchdog { enabled, timeout: TENTH * tenths.into(), tripped: tripped(session)? })
        })
    }

    /// Reads whether the watchdog has tripped, in one exchange.
    pub fn watchdog_tripped(&self) -> Result<bool, Error> {
        self.run(tripped)
    }

    /// Starts the watchdog: 0.1 to 25.5 s, in steps of 0.1 s. Without a [`host_ok`](Self::host_ok) in that
    /// time the outputs take their safe value, and writes fail until [`clear_watchdog`](Self::clear_watchdog).
    pub fn enable_watchdog(&self, timeout: Duration) -> Result<(), Error> {
        self.run(|session| {
            let tenths = steps("the watchdog's timeout", timeout, TENTH)?;
            if session.is_rtu() {
                session.write_register(register::WATCHDOG_TIMEOUT, tenths)?;
                return session.write_coil(coil::WATCHDOG_ENABLED, true);
            }
            session.tell(Command::SetWatchdog { enabled: true, tenths })
        })
    }

    /// Stops the watchdog, and keeps its timeout.
    pub fn disable_watchdog(&self) -> Result<(), Error> {
        self.run(|session| {
            if session.is_rtu() {
                return session.write_coil(coil::WATCHDOG_ENABLED, false);
            }
            let tenths = session.ask(Command::ReadWatchdog)?.byte(3).max(1);
            session.tell(Command::SetWatchdog { enabled: false, tenths })
        })
    }

    /// Lets the outputs be written again after a trip. The watchdog stays off until it is enabled again.
    pub fn clear_watchdog(&self) -> Result<(), Error> {
        self.run(|session| session.trigger(coil::WATCHDOG_TRIPPED, Command::ClearWatchdog))
    }

    /// Reads the power-on or the safe value.
    pub fn read_preset(&self, preset: Preset) -> Result<u32, Error> {
        self.run(|session| {
            self.require_outputs()?;
            if preset == Preset::PowerOn && session.uses_vendor_function() {
                let bytes = session.vendor(settings::READ_POWER_ON_VALUE, &[])?;
                Ok(u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]) & self.model.output_mask())
            } else if session.is_rtu() {
                session.read_coils(first_coil(preset), self.model.outputs())
            } else {
                Ok(self.unpack(session.ask(Command::ReadPreset(preset))?.word(2)).outputs)
            }
        })
    }

    /// Sets the power-on or the safe value, and leaves the outputs alone. Modbus only: ASCII can only
    /// [`store_preset`](Self::store_preset).
    pub fn write_preset(&self, preset: Preset, outputs: u32) -> Result<(), Error> {
        self.run(|session| {
            self.require_output_bits(outputs)?;
            if !session.is_rtu() {
                return Err(Fault::unsupported(
                    "in ASCII a power-on or safe value can only be copied from the real outputs: write them, then store them",
                ));
            }
            self.write_modbus_preset(session, preset, outputs)
        })
    }

    /// Makes the present outputs the power-on or the safe value. It is refused while the last write of
    /// any output through this `Module` has failed, because they may not be what was meant.
    pub fn store_preset(&self, preset: Preset) -> Result<(), Error> {
        self.run(|session| {
            self.require_outputs()?;
            if session.state.outputs_in_doubt != 0 {
                return Err(Fault::argument(
                    "the last write of the outputs failed; write them before storing them",
                ));
            }
            if session.is_rtu() {
                let outputs = self.outputs(session)?;
                return self.write_modbus_preset(session, preset, outputs);
            }
            session.tell(Command::StorePreset(preset))
        })
    }

    fn write_modbus_preset(
        &self,
        session: &mut Session<'_>,
        preset: Preset,
        outputs: u32,
    ) -> Result<(), Fault> {
        if preset == Preset::PowerOn && session.uses_vendor_function() {
            return session.vendor(settings::SET_POWER_ON_VALUE, &outputs.to_le_bytes()).map(drop);
        }
        session.write_coils(first_coil(preset), self.model.outputs(), outputs)
    }
}

fn first_coil(preset: Preset) -> u16 {
    if preset == Preset::Safe { coil::SAFE_VALUE } else { coil::POWER_ON_VALUE }
}

fn tripped(session: &mut Session<'_>) -> Result<bool, Fault> {
    if session.is_rtu() {
        return session.read_coil(coil::WATCHDOG_TRIPPED);
    }
    Ok(session.ask(Command::ReadWatchdogStatus)?.byte(2) & STATUS_TRIPPED != 0)
}
