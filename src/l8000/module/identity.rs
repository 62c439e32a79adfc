//! Name, firmware and resets, and how the module shows and reports its channels.

use super::{Module, Session};
use crate::l8000::codec::Command;
use crate::l8000::codec::ascii::is_printable;
use crate::l8000::error::{Error, Fault};
use crate::l8000::wire::{coil, register, settings};
use crate::l8000::{ActiveStates, Leds};
use crate::link::line::REQUEST_LEADS;
use crate::modbus::Request;

/// A Modbus setting with bit 0 for the inputs and bit 1 for the outputs, and the two ways to reach it.
struct TwoBits {
    read: u8,
    write: u8,
    register: u16,
}

const LEDS: TwoBits =
    TwoBits { read: settings::READ_LEDS, write: settings::SET_LEDS, register: register::LEDS };
/// Here bit 1 is set when 0 switches an output on: the opposite of ASCII.
const ACTIVE_STATES: TwoBits = TwoBits {
    read: settings::READ_ACTIVE_STATES,
    write: settings::SET_ACTIVE_STATES,
    register: register::ACTIVE_STATES,
};

impl TwoBits {
    fn get(&self, session: &mut Session<'_>) -> Result<(bool, bool), Fault> {
        let what = "a setting of two bits";
        let bits = if session.uses_vendor_function() {
            session.vendor(self.read, &[])?[0]
        } else {
            session.read_register(self.register, what)?
        };
        if bits > 3 { Err(Fault::impossible(what, bits)) } else { Ok((bits & 1 != 0, bits & 2 != 0)) }
    }

    fn set(&self, session: &mut Session<'_>, input: bool, output: bool) -> Result<(), Fault> {
        let bits = u8::from(input) | u8::from(output) << 1;
        if !session.uses_vendor_function() {
            return session.write_register(self.register, bits);
        }
        // With no bit set the reply equals the request. A read shows whether the first copy is an echo.
        if bits == 0 && !session.knows_echo() {
            self.get(session)?;
        }
        session.vendor(self.write, &[bits]).map(drop)
    }
}

/// `00 80 50 00` is the 8050.
pub(in crate::l8000) fn modbus_name(bytes: &[u8]) -> String {
    format!("{:02X}{:02X}", bytes[1], bytes[2])
}

/// A lead character inside a command could start another one.
pub(in crate::l8000) fn is_name(name: &str) -> bool {
    let name = name.as_bytes();
    (1..=6).contains(&name.len())
        && is_printable(name)
        && !name.iter().any(|byte| REQUEST_LEADS.contains(byte))
}

impl Module {
    /// Reads the name: the model, unless it has been changed. Modbus gives no A or B suffix.
    pub fn read_name(&self) -> Result<String, Error> {
        self.run(|session| {
            let registers = Request::ReadHoldingRegisters { start: register::NAME, count: 2 };
            Ok(if session.uses_vendor_function() {
                modbus_name(&session.vendor(settings::READ_NAME, &[])?)
            } else if session.is_rtu() {
                modbus_name(&session.modbus(registers)?)
            } else {
                session.ask(Command::ReadName)?.text()
            })
        })
    }

    /// Sets the name: one to six printable characters. ASCII only.
    pub fn set_name(&self, name: &str) -> Result<(), Error> {
        self.run(|session| {
            session.require_ascii("setting the name")?;
            if !is_name(name) {
                return Err(Fault::argument(
                    "a name is 1 to 6 printable ASCII characters other than $ # % @ ~",
                ));
            }
            session.tell(Command::SetName(name))
        })
    }

    /// Reads the firmware version, such as `D02.01`.
    pub fn read_firmware(&self) -> Result<String, Error> {
        let version = |bytes: &[u8]| format!("{:X}{:02X}.{:02X}", bytes[0], bytes[1], bytes[2]);
        self.run(|session| {
            let registers = Request::ReadHoldingRegisters { start: register::FIRMWARE, count: 2 };
            Ok(if session.uses_vendor_function() {
                version(&session.vendor(settings::READ_FIRMWARE, &[0])?)
            } else if session.is_rtu() {
                version(&session.modbus(registers)?[1..])
            } else {
                session.ask(Command::ReadFirmware)?.text()
            })
        })
    }

    /// Reads whether the module has started since this was last asked. Asking clears the flag.
    pub fn take_reset_flag(&self) -> Result<bool, Error> {
        self.run(|session| session.read_flag(coil::WAS_RESET, Command::ReadResetStatus))
    }

    /// Restarts the module, which gives the outputs their power-on value. In ASCII success means "sent".
    pub fn reboot(&self) -> Result<(), Error> {
        self.run(|session| session.trigger(coil::REBOOT, Command::Reboot))
    }

    /// Restores the factory's settings, the address and baud rate among them. In ASCII it needs the INIT pin.
    pub fn factory_reset(&self) -> Result<(), Error> {
        self.run(|session| {
            if session.is_rtu() {
                return session.write_coil(coil::FACTORY_RESET, true);
            }
            let result = session.tell(Command::FactoryReset);
            session.state.checksum_proven = false;
            result.map_err(|fault| fault.if_refused("ground its INIT pin"))
        })
    }

    /// Reads when the LEDs are lit.
    pub fn read_leds(&self) -> Result<Leds, Error> {
        self.run(|session| {
            let (input, output) =
                if session.is_rtu() { LEDS.get(session)? } else { two_flags(session, Command::ReadLeds)? };
            Ok(Leds { input, output })
        })
    }

    /// Sets when the LEDs are lit.
    pub fn set_leds(&self, leds: Leds) -> Result<(), Error> {
        self.run(|session| {
            if session.is_rtu() {
                LEDS.set(session, leds.input, leds.output)
            } else {
                session.tell(Command::SetLeds(leds))
            }
        })
    }

    /// Reads which value stands for an active channel.
    pub fn read_active_states(&self) -> Result<ActiveStates, Error> {
        self.run(|session| {
            let (input, output) = if session.is_rtu() {
                ACTIVE_STATES.get(session).map(|(input, inverted)| (input, !inverted))?
            } else {
                two_flags(session, Command::ReadActiveStates)?
            };
            Ok(ActiveStates { input, output })
        })
    }

    /// Sets which value stands for an active channel. A change can switch the outputs, and may clear the
    /// counters and latches.
    pub fn set_active_states(&self, states: ActiveStates) -> Result<(), Error> {
        self.run(|session| {
            if session.is_rtu() {
                return ACTIVE_STATES.set(session, states.input, !states.output);
            }
            session.tell(Command::SetActiveStates(states))
        })
    }
}

fn two_flags(session: &mut Session<'_>, command: Command<'_>) -> Result<(bool, bool), Fault> {
    session.ask(command).map(|reply| (reply.flag(2), reply.flag(3)))
}
