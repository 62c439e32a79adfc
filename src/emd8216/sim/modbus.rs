//! The module's side of Modbus TCP, on the same state as its UDP side.

use std::ops::Range;
use std::time::Duration;

use super::Module;
use crate::emd8216::modbus::map::*;
use crate::emd8216::{MAX_STEPS, Watchdog};
use crate::modbus::tcp::{self, Adu};
use crate::modbus::{self, Bits, Exception, Frame, Registers, Request};
use crate::sim::{Protocol, Reply};

impl Module {
    /// The protocol of one connection. It answers any unit.
    pub fn modbus_session() -> impl Protocol<Self> {
        let mut stream = Vec::new();
        move |module: &mut Self, now: Duration, bytes: &[u8]| {
            stream.extend_from_slice(bytes);
            let mut replies = Vec::new();
            loop {
                match Adu::find(&stream) {
                    Ok(Some(adu)) if module.live.booting_until.is_none() => {
                        replies.push(Reply::at_once(
                            &tcp::frame(adu.transaction, adu.unit, |out| {
                                module.answer_modbus(now, adu.pdu, out)
                            })[..],
                        ));
                        stream.drain(..adu.length());
                    }
                    Ok(None) => return replies,
                    _ => stream.clear(),
                }
            }
        }
    }

    fn answer_modbus(&mut self, now: Duration, pdu: &[u8], out: &mut Frame) {
        self.feed_watchdog(now);
        if let Err(exception) =
            Request::decode(pdu).and_then(|request| self.execute_modbus(now, &request, out))
        {
            exception.encode(pdu[0], out);
        }
    }

    fn execute_modbus(
        &mut self,
        now: Duration,
        request: &Request<'_>,
        out: &mut Frame,
    ) -> Result<(), Exception> {
        let (bits, registers): ([u8; 2], Vec<u16>);
        let reply = match *request {
            Request::ReadCoils { start, count } | Request::ReadDiscreteInputs { start, count } => {
                let word = if request.function() == 1 { self.outputs() } else { self.inputs() };
                bits = (word >> span(start, count, POINTS)?.start).to_le_bytes();
                modbus::Reply::Bits(Bits::new(&bits, count))
            }
            Request::ReadInputRegisters { start, count } => {
                registers =
                    span(start, count, COUNTERS + 32)?.map(|address| self.input_register(address)).collect();
                modbus::Reply::Registers(Registers::Values(&registers))
            }
            Request::ReadHoldingRegisters { start, count } => {
                registers = span(start, count, START_AT_POWER_ON + 1)?
                    .map(|address| self.holding_register(address))
                    .collect();
                modbus::Reply::Registers(Registers::Values(&registers))
            }
            Request::WriteCoil { address, on } => self.write_coils(address, Bits::new(&[on.into()], 1))?,
            Request::WriteCoils { start, bits } => self.write_coils(start, bits)?,
            Request::WriteRegister { address, value } => {
                self.write_registers(now, address, Registers::Values(&[value]))?
            }
            Request::WriteRegisters { start, registers } => self.write_registers(now, start, registers)?,
            Request::Vendor { .. } => return Err(Exception::ILLEGAL_FUNCTION),
        };
        reply.encode(request, out);
        Ok(())
    }

    fn input_register(&self, address: u16) -> u16 {
        let Some(offset) = address.checked_sub(COUNTERS) else { return self.levels() };
        let count = self.live.counters[usize::from(offset / 2)];
        (if offset % 2 == 0 { count >> 16 } else { count }) as u16
    }

    fn holding_register(&self, address: u16) -> u16 {
        let stored = &self.stored;
        match address {
            DIRECTIONS => stored.directions,
            POLARITY => stored.polarity,
            WATCHDOG_TIME => stored.watchdog.tenths,
            WATCHDOG_OUTPUTS => stored.watchdog.safe_outputs,
            WATCHDOG_ENABLED => stored.watchdog_enabled.into(),
            COUNTERS_ENABLED => self.live.counters_enabled.into(),
            COUNTER_CLEAR => 0,
            COUNTER_MASK => stored.counter_mask,
            PROGRAM_RUNNING => self.live.engine.is_some().into(),
            STEP_COUNT => stored.step_count.into(),
            START_AT_POWER_ON => stored.start_at_power_on.into(),
            _ => {
                let (step, field) = step_and_field(address);
                step_to_registers(stored.steps[step])[field]
            }
        }
    }

    fn write_coils(&mut self, start: u16, bits: Bits<'_>) -> Result<modbus::Reply<'static>, Exception> {
        for (channel, on) in span(start, bits.count(), POINTS)?.zip(bits.iter()) {
            self.write_outputs(1 << channel, u16::from(on) << channel);
        }
        Ok(modbus::Reply::Written)
    }

    /// Writes all of the registers or none.
    fn write_registers(
        &mut self,
        now: Duration,
        start: u16,
        registers: Registers<'_>,
    ) -> Result<modbus::Reply<'static>, Exception> {
        let writes: Vec<(u16, u16)> =
            span(start, registers.count(), START_AT_POWER_ON + 1)?.zip(registers.iter()).collect();
        if !writes.iter().all(|&(address, value)| is_valid(address, value)) {
            return Err(Exception::ILLEGAL_VALUE);
        }
        // Backwards, so that a request with both the steps and the start runs the new steps.
        writes.into_iter().rev().for_each(|(address, value)| self.set_holding_register(now, address, value));
        Ok(modbus::Reply::Written)
    }

    fn set_holding_register(&mut self, now: Duration, address: u16, value: u16) {
        let stored = &mut self.stored;
        match address {
            DIRECTIONS => stored.directions = value,
            POLARITY => stored.polarity = value,
            WATCHDOG_TIME => stored.watchdog.tenths = value,
            WATCHDOG_OUTPUTS => stored.watchdog.safe_outputs = value,
            WATCHDOG_ENABLED => stored.watchdog_enabled = value == 1,
            COUNTERS_ENABLED => self.live.counters_enabled = value == 1,
            COUNTER_CLEAR => self.clear_counters(value),
            COUNTER_MASK => stored.counter_mask = value,
            PROGRAM_RUNNING if value == 1 => self.start_program(now),
            PROGRAM_RUNNING => self.stop_program(),
            STEP_COUNT => stored.step_count = value as u8,
            START_AT_POWER_ON => stored.start_at_power_on = value == 1,
            _ => {
                let (step, field) = step_and_field(address);
                let mut registers = step_to_registers(stored.steps[step]);
                registers[field] = value;
                stored.steps[step] = step_from_registers(registers);
            }
        }
    }
}

fn span(start: u16, count: u16, end: u16) -> Result<Range<u16>, Exception> {
    match start.checked_add(count) {
        _ if count == 0 => Err(Exception::ILLEGAL_VALUE),
        Some(beyond) if beyond <= end => Ok(start..beyond),
        _ => Err(Exception::ILLEGAL_ADDRESS),
    }
}

fn step_and_field(address: u16) -> (usize, usize) {
    let offset = usize::from(address - STEPS);
    (offset / STEP_REGISTERS, offset % STEP_REGISTERS)
}

fn is_valid(address: u16, value: u16) -> bool {
    match address {
        WATCHDOG_TIME => Watchdog::check_time(value).is_ok(),
        WATCHDOG_ENABLED | COUNTERS_ENABLED | PROGRAM_RUNNING | START_AT_POWER_ON => value <= 1,
        STEP_COUNT => usize::from(value) <= MAX_STEPS,
        // A step's last register is its output mode.
        STEPS.. if step_and_field(address).1 == STEP_REGISTERS - 1 => value <= 2,
        _ => true,
    }
}
