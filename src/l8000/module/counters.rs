//! The pulse counter that each input has.

use std::time::Duration;

use super::{Module, Session, highest_bit};
use crate::l8000::codec::Command;
use crate::l8000::error::{Error, Fault};
use crate::l8000::wire::{FORMAT_RISING_EDGE, coil, register, settings};
use crate::l8000::{AfterRead, Count, Edge};

const DEBOUNCE_STEP: Duration = Duration::from_millis(2);

impl Module {
    /// Reads one counter. It stops at 65,535 unless overflow mode is on.
    pub fn read_counter(&self, channel: u8) -> Result<u16, Error> {
        let mut count = [0];
        self.read_counters(channel, &mut count)?;
        Ok(count[0])
    }

    /// Fills `counts` with the counters from `first` on. Modbus does it in one exchange.
    pub fn read_counters(&self, first: u8, counts: &mut [u16]) -> Result<(), Error> {
        self.run(|session| {
            self.require("input", self.model.inputs(), usize::from(first) + counts.len().saturating_sub(1))?;
            if session.is_rtu() && !counts.is_empty() {
                return session.read_input_registers(register::COUNTERS + u16::from(first), counts);
            }
            for (count, channel) in counts.iter_mut().zip(first..) {
                *count = session.ask(Command::ReadCounter(channel))?.count(2)?;
            }
            Ok(())
        })
    }

    /// Reads one counter with its overflow flag. It needs firmware D04.06.
    ///
    /// If a read that clears fails, the module may have cleared all the same.
    pub fn read_counter_with_overflow(&self, channel: u8, after: AfterRead) -> Result<Count, Error> {
        self.run(|session| {
            self.require_input(channel)?;
            if session.is_rtu() {
                return read_wide_counter(session, channel.into(), after);
            }
            let reply = session.ask(Command::ReadCounterWithOverflow(channel, after))?;
            Ok(Count { overflowed: reply.flag(2), value: reply.count(3)? })
        })
    }

    /// Clears one counter.
    pub fn clear_counter(&self, channel: u8) -> Result<(), Error> {
        self.run(|session| {
            self.require_input(channel)?;
            session.trigger(coil::CLEAR_COUNTERS + u16::from(channel), Command::ClearCounter(channel))
        })
    }

    /// Clears the counters whose bits are set. Modbus does it in one exchange.
    pub fn clear_counters(&self, channels: u32) -> Result<(), Error> {
        self.run(|session| {
            let count = self.model.inputs();
            self.require("input", count, highest_bit(channels))?;
            if session.is_rtu() {
                return session.write_coils(coil::CLEAR_COUNTERS, count, channels);
            }
            (0..count)
                .filter(|channel| channels >> channel & 1 == 1)
                .try_for_each(|channel| session.tell(Command::ClearCounter(channel)))
        })
    }

    /// Reads whether the counters wrap and set a flag, rather than stop.
    pub fn read_overflow_mode(&self) -> Result<bool, Error> {
        self.run(|session| {
            self.require_inputs()?;
            session.read_flag(coil::OVERFLOW_MODE, Command::ReadOverflowMode)
        })
    }

    /// Makes the counters wrap and set a flag, or stop at 65,535.
    pub fn set_overflow_mode(&self, on: bool) -> Result<(), Error> {
        self.run(|session| {
            self.require_inputs()?;
            if session.is_rtu() {
                session.write_coil(coil::OVERFLOW_MODE, on)
            } else {
                session.tell(Command::SetOverflowMode(on))
            }
        })
    }

    /// Reads the edge that all the counters count.
    pub fn read_count_edge(&self) -> Result<Edge, Error> {
        self.run(|session| {
            self.require_count_edge(session)?;
            let rising = if session.is_rtu() {
                session.vendor(settings::READ_COUNT_EDGE, &[])?[0] != 0
            } else {
                session.read_ascii_config()?.format & FORMAT_RISING_EDGE != 0
            };
            Ok(if rising { Edge::Rising } else { Edge::Falling })
        })
    }

    /// Sets the edge that all the counters count.
    pub fn set_count_edge(&self, edge: Edge) -> Result<(), Error> {
        self.run(|session| {
            self.require_count_edge(session)?;
            if session.is_rtu() {
                let rising = if edge == Edge::Rising { self.model.input_mask() } else { 0 };
                return session.vendor(settings::SET_COUNT_EDGE, &rising.to_le_bytes()).map(drop);
            }
            session.change_ascii_config(|config| config.set_format(FORMAT_RISING_EDGE, edge == Edge::Rising))
        })
    }

    /// Reads how long a level must last to be counted. ASCII only.
    pub fn read_debounce(&self) -> Result<Duration, Error> {
        self.run(|session| {
            self.require_inputs()?;
            session.require_ascii("the debounce time")?;
            Ok(DEBOUNCE_STEP * session.ask(Command::ReadDebounce)?.byte(2).into())
        })
    }

    /// Sets how long a level must last to be counted: 2 to 510 ms, in steps of 2 ms. ASCII only.
    pub fn set_debounce(&self, time: Duration) -> Result<(), Error> {
        self.run(|session| {
            self.require_inputs()?;
            session.require_ascii("the debounce time")?;
            session.tell(Command::SetDebounce(super::steps("the debounce time", time, DEBOUNCE_STEP)?))
        })
    }

    fn require_count_edge(&self, session: &Session<'_>) -> Result<(), Fault> {
        self.require_inputs()?;
        if session.is_rtu() && !session.uses_vendor_function() {
            return Err(Fault::unsupported("the count edge is not in the standard Modbus map"));
        }
        Ok(())
    }
}

/// The manual does not say which of the two registers is the count and which the flag. A value above 1
/// shows it. Until one has, the plain counter tells "1" from "0 and overflowed".
fn read_wide_counter(session: &mut Session<'_>, channel: u16, after: AfterRead) -> Result<Count, Fault> {
    let mut before = [0];
    if session.state.count_comes_first.is_none() {
        session.read_input_registers(register::COUNTERS + channel, &mut before)?;
        if before == [0] {
            // It may have just wrapped, or be about to count. Between two plain zeros, a 1 is the flag.
            let mut words = [0; 2];
            session.read_input_registers(register::WIDE_COUNTERS + 2 * channel, &mut words)?;
            if words != [0, 0] {
                session.read_input_registers(register::COUNTERS + channel, &mut before)?;
                session.state.count_comes_first = (before == [0]).then_some(words[0] == 0);
            } else if after == AfterRead::Keep {
                return Ok(Count { value: 0, overflowed: false });
            }
        }
    }
    let start = match after {
        AfterRead::Keep => register::WIDE_COUNTERS,
        AfterRead::ClearOverflow => register::WIDE_COUNTERS_CLEARING_FLAG,
        AfterRead::ClearAll => register::WIDE_COUNTERS_CLEARING_ALL,
    };
    let mut words = [0; 2];
    session.read_input_registers(start + 2 * channel, &mut words)?;
    let shown = match (words[0], words[1], before[0]) {
        (2.., ..=1, _) | (1, 0, ..=1) | (0, 1, 2..) => Some(true),
        (..=1, 2.., _) | (0, 1, ..=1) | (1, 0, 2..) => Some(false),
        _ => None,
    };
    let order = &mut session.state.count_comes_first;
    // A value above 1 is proof; the rest is inference, which another master's clear can spoil.
    *order = if words[0].max(words[1]) > 1 { shown.or(*order) } else { order.or(shown) };
    // The name and the firmware version have their high word first.
    let [flag, value] = if *order == Some(true) { [words[1], words[0]] } else { words };
    if flag > 1 {
        return Err(Fault::impossible("an overflow flag", flag));
    }
    Ok(Count { value, overflowed: flag == 1 })
}
