//! An EMD-8216's program memory, over either protocol.

use std::fmt;

use fieldio::ErrorKind;
use fieldio::device::{Device, Driver, Family};
use fieldio::emd8216::{Card, Error, ModbusCard, Port};

use super::AnyProgram;
use crate::failure::Failure;
use crate::open;

#[derive(Clone, Copy)]
pub enum Module<'a> {
    Udp(&'a Card),
    Modbus(&'a ModbusCard),
}

pub fn with_module<T>(url: &str, work: impl FnOnce(Module<'_>) -> Result<T, Failure>) -> Result<T, Failure> {
    let wrong_family = || {
        Failure::new(ErrorKind::Unsupported, "only an EMD-8216 has standalone programs")
            .cure("give a URL that starts with emd8216:// or emd8216+modbus://")
    };
    if open::parse_url(url)?.family() != Family::Emd8216 {
        return Err(wrong_family());
    }
    open::with_device(url, |device| work(Module::of(device).ok_or_else(wrong_family)?))
}

fn no_extended_steps() -> Failure {
    Failure::new(ErrorKind::Unsupported, "Modbus has no extended steps").cure("use an emd8216:// URL")
}

impl<'a> Module<'a> {
    /// None for a device without programs.
    pub fn of(device: &'a Device) -> Option<Self> {
        match device.driver() {
            Driver::Emd8216(card) => Some(Self::Udp(card)),
            Driver::Emd8216Modbus(card) => Some(Self::Modbus(card)),
            _ => None,
        }
    }

    /// Which points are inputs.
    pub fn directions(self) -> Result<u16, Error> {
        match self {
            Self::Udp(card) => {
                Ok(u16::from_le_bytes([card.directions(Port::IO_0)?, card.directions(Port::IO_1)?]))
            }
            Self::Modbus(card) => card.directions(),
        }
    }

    /// The program, and whether it is running.
    pub fn read(self, extended: bool) -> Result<(AnyProgram, bool), Failure> {
        let stored = match self {
            Self::Udp(card) if extended => {
                let stored = card.read_extended_program()?;
                return Ok((AnyProgram::Extended(stored.program), stored.running));
            }
            Self::Modbus(_) if extended => return Err(no_extended_steps()),
            Self::Udp(card) => card.read_program()?,
            Self::Modbus(card) => card.read_program()?,
        };
        Ok((AnyProgram::Plain(stored.program), stored.running))
    }

    pub fn has_program(self) -> Result<bool, Failure> {
        // Older firmware refuses or ignores the second question.
        Ok(self.read(false)?.0.step_count() > 0
            || self.read(true).is_ok_and(|(program, _)| program.step_count() > 0))
    }

    pub fn write(self, program: &AnyProgram) -> Result<(), Failure> {
        let is_empty = program.step_count() == 0;
        Ok(match (self, program) {
            (Self::Modbus(_), AnyProgram::Extended(_)) => return Err(no_extended_steps()),
            (Self::Udp(card), _) if is_empty => card.clear_program(),
            (Self::Udp(card), AnyProgram::Plain(program)) => card.write_program(program),
            (Self::Udp(card), AnyProgram::Extended(program)) => card.write_extended_program(program),
            (Self::Modbus(card), _) if is_empty => {
                card.clear_program().and_then(|()| card.set_start_at_power_on(program.starts_at_power_on()))
            }
            (Self::Modbus(card), AnyProgram::Plain(program)) => card.write_program(program),
        }?)
    }

    /// Makes the stored `program` start at power-on. Over UDP that choice travels only with the steps.
    pub fn allow_power_on(self, program: &AnyProgram) -> Result<(), Failure> {
        match self {
            Self::Udp(_) => self.write(program),
            Self::Modbus(card) => Ok(card.set_start_at_power_on(true)?),
        }
    }

    pub fn set_running(self, running: bool) -> Result<(), Failure> {
        Ok(match self {
            Self::Udp(card) if running => card.start_program(),
            Self::Udp(card) => card.stop_program(),
            Self::Modbus(card) if running => card.start_program(),
            Self::Modbus(card) => card.stop_program(),
        }?)
    }
}

impl fmt::Display for Module<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let address = match self {
            Self::Udp(card) => card.address(),
            Self::Modbus(card) => card.address(),
        };
        write!(f, "the EMD-8216 at {address}")
    }
}
