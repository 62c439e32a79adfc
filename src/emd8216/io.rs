//! Points, counters and the watchdog.

use super::codec::command::*;
use super::codec::{Request, blocks};
use super::{Card, Error, Point, Port, Watchdog};
use crate::settings::CounterClear;

/// The number of a port that must have pins.
fn physical(port: Port) -> Result<u8, Error> {
    Ok(Port::physical(port.number())?.number())
}

/// Levels, directions and polarity. Bit 0 of a byte is the port's point 0.
impl Card {
    /// The levels of a port's inputs and outputs, after the module has applied their polarity. 1 is active.
    pub fn read_port(&self, port: Port) -> Result<u8, Error> {
        Ok(self.ask(READ_PORT, &[port.number()])?[1])
    }

    /// The levels of both ports, read one after the other. Bit 0 is IO_00 and bit 15 is IO_17.
    pub fn read_levels(&self) -> Result<u16, Error> {
        let mut call = self.call(READ_PORT, &[0])?;
        let port_0 = call.run()?[1];
        call.follow_with(Request::new(READ_PORT, &[1]));
        Ok(u16::from_le_bytes([port_0, call.run()?[1]]))
    }

    /// Sets all outputs of a port. The bits of its inputs have no effect.
    pub fn write_port(&self, port: Port, active: u8) -> Result<(), Error> {
        self.tell(SET_PORT, &[port.number(), active])
    }

    /// Whether a point is active.
    pub fn read_point(&self, point: Point) -> Result<bool, Error> {
        Ok(self.ask(READ_POINT, &[point.port().number(), point.bit()])?[2] != 0)
    }

    /// Sets one output and leaves the others alone.
    pub fn write_point(&self, point: Point, active: bool) -> Result<(), Error> {
        self.tell(SET_POINT, &[point.port().number(), point.bit(), active.into()])
    }

    /// Which points of a port are inputs (1) and which are outputs (0).
    pub fn directions(&self, port: Port) -> Result<u8, Error> {
        Ok(self.ask(READ_PORT_DIRECTION, &[physical(port)?])?[1])
    }

    /// Makes each point of a port an input (1) or an output (0).
    pub fn set_directions(&self, port: Port, inputs: u8) -> Result<(), Error> {
        self.tell(SET_PORT_DIRECTION, &[physical(port)?, inputs])
    }

    /// Whether a point is an input.
    pub fn is_input(&self, point: Point) -> Result<bool, Error> {
        Ok(self.ask(READ_POINT_DIRECTION, &[physical(point.port())?, point.bit()])?[2] != 0)
    }

    /// Makes a point an input, or an output.
    pub fn set_input(&self, point: Point, input: bool) -> Result<(), Error> {
        self.tell(SET_POINT_DIRECTION, &[physical(point.port())?, point.bit(), input.into()])
    }

    /// Which points of a port are inverted (1).
    pub fn polarity(&self, port: Port) -> Result<u8, Error> {
        Ok(self.ask(READ_PORT_POLARITY, &[physical(port)?])?[1])
    }

    /// Makes each point of a port inverted (1) or normal (0).
    pub fn set_polarity(&self, port: Port, inverted: u8) -> Result<(), Error> {
        self.tell(SET_PORT_POLARITY, &[physical(port)?, inverted])
    }

    /// Whether a point is inverted.
    pub fn is_inverted(&self, point: Point) -> Result<bool, Error> {
        Ok(self.ask(READ_POINT_POLARITY, &[physical(point.port())?, point.bit()])?[2] != 0)
    }

    /// Makes a point inverted, or normal.
    pub fn set_inverted(&self, point: Point, inverted: bool) -> Result<(), Error> {
        self.tell(SET_POINT_POLARITY, &[physical(point.port())?, point.bit(), inverted.into()])
    }
}

/// Counters. Each input can count pulses of up to 100 Hz.
impl Card {
    /// Chooses the points of a port that count (1).
    pub fn set_counter_mask(&self, port: Port, counting: u8) -> Result<(), Error> {
        self.tell(SET_COUNTER_MASK, &[physical(port)?, counting])
    }

    /// Starts or stops all counters.
    pub fn enable_counters(&self, enabled: bool) -> Result<(), Error> {
        self.tell(if enabled { ENABLE_COUNTERS } else { DISABLE_COUNTERS }, &[])
    }

    /// The counts of a port's eight points.
    pub fn counters(&self, port: Port) -> Result<[u32; 8], Error> {
        Ok(blocks::decode_counters(&self.ask(READ_COUNTERS, &[physical(port)?])?))
    }

    /// Sets one count to zero. Never re-sent, because a repeat would lose pulses.
    pub fn clear_counter(&self, point: Point) -> Result<(), Error> {
        let channel = match self.counter_clear {
            CounterClear::Mask => 1 << point.bit(),
            CounterClear::Index => point.bit(),
        };
        self.tell(CLEAR_COUNTER, &[physical(point.port())?, channel])
    }
}

/// The watchdog. Only the program's own calls feed it.
impl Card {
    /// Its setting, and whether it is enabled.
    pub fn watchdog(&self) -> Result<(Watchdog, bool), Error> {
        let data = self.ask(READ_WATCHDOG, &[])?;
        Ok((blocks::decode_watchdog(&data), data[4] != 0))
    }

    /// Sets its time and safe outputs.
    pub fn set_watchdog(&self, watchdog: Watchdog) -> Result<(), Error> {
        Watchdog::check_time(watchdog.tenths)?;
        self.tell(SET_WATCHDOG, &blocks::encode_watchdog(watchdog))
    }

    /// Arms or disarms it.
    pub fn enable_watchdog(&self, enabled: bool) -> Result<(), Error> {
        self.tell(if enabled { ENABLE_WATCHDOG } else { DISABLE_WATCHDOG }, &[])
    }
}
