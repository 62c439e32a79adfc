//! Inputs, outputs, latches and samples.

use super::{Module, Session};
use crate::l8000::codec::Command;
use crate::l8000::error::{Error, Fault};
use crate::l8000::wire::coil;
use crate::l8000::{CommandSet, Io, Latch, Sample};

impl Module {
    /// Reads the inputs and the outputs. In Modbus a model with both costs two exchanges.
    pub fn read_io(&self) -> Result<Io, Error> {
        self.run(|session| {
            if !session.is_rtu() && session.state.commands != CommandSet::Extended {
                return self.read_both(session);
            }
            let inputs = if self.model.inputs() > 0 { self.inputs(session)? } else { 0 };
            let outputs = if self.model.outputs() > 0 { self.outputs(session)? } else { 0 };
            Ok(Io { inputs, outputs })
        })
    }

    /// Reads the inputs.
    pub fn read_inputs(&self) -> Result<u32, Error> {
        self.run(|session| self.require_inputs().and_then(|()| self.inputs(session)))
    }

    /// Reads the outputs.
    pub fn read_outputs(&self) -> Result<u32, Error> {
        self.run(|session| self.require_outputs().and_then(|()| self.outputs(session)))
    }

    /// Reads one input.
    pub fn read_input(&self, channel: u8) -> Result<bool, Error> {
        self.run(|session| {
            self.require_input(channel)?;
            match session.state.commands {
                _ if session.is_rtu() => session.read_coil(coil::INPUTS + u16::from(channel)),
                CommandSet::Extended => Ok(session.ask(Command::ExtendedReadInput(channel))?.flag(0)),
                _ => Ok(self.inputs(session)? >> channel & 1 == 1),
            }
        })
    }

    /// Reads one output.
    pub fn read_output(&self, channel: u8) -> Result<bool, Error> {
        self.run(|session| {
            self.require_output(channel)?;
            match session.state.commands {
                _ if session.is_rtu() => session.read_coil(coil::OUTPUTS + u16::from(channel)),
                CommandSet::Extended => Ok(session.ask(Command::ExtendedReadOutput(channel))?.flag(0)),
                _ => Ok(self.outputs(session)? >> channel & 1 == 1),
            }
        })
    }

    /// Sets all outputs at once. A bit for an output that the model lacks is an error.
    pub fn write_outputs(&self, outputs: u32) -> Result<(), Error> {
        self.switch(self.require_output_bits(outputs), u32::MAX, |session| {
            let (value, count) = (outputs as u16, self.model.outputs());
            let command = match session.state.commands {
                _ if session.is_rtu() => return session.write_coils(coil::OUTPUTS, count, outputs),
                CommandSet::Short => Command::ShortWrite { value, digits: self.model.output_digits() },
                CommandSet::Extended => Command::ExtendedWrite(outputs),
                _ if count > 8 => Command::WriteWord(value),
                // `#AA00DD` and a checksum would be `#AA00DDDD` to a module that has checksums off.
                _ if session.has_checksum() => Command::WriteLowByte(value as u8),
                _ => Command::WriteByte(value as u8),
            };
            session.tell(command)
        })
    }

    /// Sets outputs 0 to 7 (`bank` 0) or 8 to 15 (`bank` 1), and leaves the others.
    pub fn write_output_bank(&self, bank: u8, outputs: u8) -> Result<(), Error> {
        let highest = 8 * usize::from(bank) + super::highest_bit(outputs.into());
        let checked = self.require("output", self.model.outputs(), highest);
        self.switch(checked, 0xFF_u32.unbounded_shl(8 * u32::from(bank)), |session| {
            if session.is_rtu() {
                let count = (self.model.outputs() - 8 * bank).min(8);
                return session.write_coils(coil::OUTPUTS + 8 * u16::from(bank), count, outputs.into());
            }
            session.tell(if bank == 0 {
                Command::WriteLowByte(outputs)
            } else {
                Command::WriteHighByte(outputs)
            })
        })
    }

    /// Sets one output, and leaves the others.
    pub fn write_output(&self, channel: u8, on: bool) -> Result<(), Error> {
        self.switch(self.require_output(channel), 1_u32.unbounded_shl(channel.into()), |session| {
            let command = match session.state.commands {
                _ if session.is_rtu() => return session.write_coil(coil::OUTPUTS + u16::from(channel), on),
                CommandSet::Short => Command::WriteBit(channel, on),
                CommandSet::Extended => Command::ExtendedWriteBit(channel, on),
                _ if channel < 8 => Command::WriteLowBit(channel, on),
                _ => Command::WriteHighBit(channel - 8, on),
            };
            session.tell(command)
        })
    }

    /// Reads which inputs have had that level since [`clear_latches`](Self::clear_latches).
    pub fn read_latches(&self, latch: Latch) -> Result<u32, Error> {
        self.run(|session| {
            self.require_inputs()?;
            if session.is_rtu() {
                let start = if latch == Latch::High { coil::LATCHED_HIGH } else { coil::LATCHED_LOW };
                return session.read_coils(start, self.model.inputs());
            }
            Ok(self.unpack(session.ask(Command::ReadLatches(latch))?.word(0)).inputs)
        })
    }

    /// Clears the high and the low latches.
    pub fn clear_latches(&self) -> Result<(), Error> {
        self.run(|session| {
            self.require_inputs()?;
            session.trigger(coil::CLEAR_LATCHES, Command::ClearLatches)
        })
    }

    /// Reads what the module stored at the last [`Bus::sample`](crate::l8000::Bus::sample). ASCII only.
    pub fn read_sample(&self) -> Result<Sample, Error> {
        self.run(|session| {
            session.require_ascii("synchronized sampling")?;
            let reply = session
                .ask(Command::ReadSample)
                .map_err(|fault| fault.if_refused("it may hold no sample"))?;
            Ok(Sample { fresh: reply.flag(0), io: self.unpack(reply.word(1)) })
        })
    }

    /// `written` has a bit for each output that `write` sets.
    fn switch(
        &self,
        checked: Result<(), Fault>,
        written: u32,
        write: impl FnOnce(&mut Session<'_>) -> Result<(), Fault>,
    ) -> Result<(), Error> {
        self.run(|session| {
            // After a bad argument there is no knowing which outputs were meant.
            let written = self.model.output_mask() & if checked.is_ok() { written } else { u32::MAX };
            let result = checked.and_then(|()| write(session));
            let in_doubt = &mut session.state.outputs_in_doubt;
            *in_doubt = if result.is_ok() { *in_doubt & !written } else { *in_doubt | written };
            result
        })
    }

    pub(super) fn unpack(&self, data: u16) -> Io {
        let (inputs, outputs) = self.model.unpack(data);
        Io { inputs, outputs }
    }

    fn read_both(&self, session: &mut Session<'_>) -> Result<Io, Fault> {
        let command =
            if session.state.commands == CommandSet::Short { Command::ShortRead } else { Command::ReadIo };
        Ok(self.unpack(session.ask(command)?.word(0)))
    }

    fn inputs(&self, session: &mut Session<'_>) -> Result<u32, Fault> {
        match session.state.commands {
            _ if session.is_rtu() => session.read_coils(coil::INPUTS, self.model.inputs()),
            CommandSet::Extended => {
                Ok(session.ask(Command::ExtendedReadInputs)?.hex(0..8) & self.model.input_mask())
            }
            _ => Ok(self.read_both(session)?.inputs),
        }
    }

    pub(super) fn outputs(&self, session: &mut Session<'_>) -> Result<u32, Fault> {
        match session.state.commands {
            _ if session.is_rtu() => session.read_coils(coil::OUTPUTS, self.model.outputs()),
            CommandSet::Extended => {
                Ok(session.ask(Command::ExtendedReadOutputs)?.hex(0..8) & self.model.output_mask())
            }
            _ => Ok(self.read_both(session)?.outputs),
        }
    }
}
