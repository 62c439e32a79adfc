//! The EMD-8216 over Modbus TCP.

pub(crate) mod map;
#[cfg(test)]
mod tests;

use std::fmt;
use std::net::SocketAddrV4;
use std::time::Duration;

use parking_lot::Mutex;

use super::card::check_destination;
use super::error::ErrorDetail;
use super::{Error, MAX_STEPS, Point, Port, Program, StoredProgram, Watchdog};
use crate::Settings;
use crate::link::{Begin, Destination, Exchange, Turn};
use crate::modbus::client::{Client, Failure, Query, Repeat, Transaction};
use crate::modbus::{Bits, Registers, Reply, Request};

/// As many whole steps as one request holds.
const REGISTERS_PER_REQUEST: usize = 20 * map::STEP_REGISTERS;

/// How to open a [`ModbusCard`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ModbusOptions {
    /// The unit identifier; 1 by default.
    pub unit: u8,
    /// The limit for each request, connecting included; 1 s by default.
    pub timeout: Duration,
}

impl Default for ModbusOptions {
    fn default() -> Self {
        Self { unit: 1, timeout: Duration::from_secs(1) }
    }
}

/// An EMD-8216, spoken to over Modbus TCP. That needs no password, and cannot change addresses or reboot.
///
/// In each word, bit 0 is IO_00 and bit 15 is IO_17. Threads may share it, and take turns.
/// A connection that fails is made again by the next call.
pub struct ModbusCard {
    /// As it was at the open.
    address: SocketAddrV4,
    options: ModbusOptions,
    detail: ErrorDetail,
    client: Mutex<Client>,
}

/// The first 16 bits, or the first register.
fn first_word(reply: Reply<'_>) -> u16 {
    match reply {
        Reply::Bits(bits) => bits.to_u32() as u16,
        Reply::Registers(registers) => registers.get(0),
        Reply::Written | Reply::Vendor(_) => 0,
    }
}

fn copy_registers(reply: Reply<'_>, into: &mut [u16]) {
    if let Reply::Registers(registers) = reply {
        into.iter_mut().zip(registers.iter()).for_each(|(slot, value)| *slot = value);
    }
}

pub(super) const READ_LEVELS: Request<'static> = Request::ReadInputRegisters { start: map::LEVELS, count: 1 };
pub(super) const READ_COILS: Request<'static> = Request::ReadCoils { start: 0, count: map::POINTS };

impl ModbusCard {
    /// Loads the [`Settings`] and connects. Modules listen on [`MODBUS_PORT`](super::MODBUS_PORT).
    pub fn open(address: SocketAddrV4, options: &ModbusOptions) -> Result<Self, Error> {
        Self::open_with(address, options, &Settings::load()?)
    }

    /// As [`ModbusCard::open`], with the given settings.
    pub fn open_with(
        address: SocketAddrV4,
        options: &ModbusOptions,
        settings: &Settings,
    ) -> Result<Self, Error> {
        Self::open_at(Destination::mapped(address, settings), options, settings, ErrorDetail::Plain)
    }

    /// As [`ModbusCard::open_with`], for a host that may have a name.
    pub(super) fn open_at(
        destination: Destination,
        options: &ModbusOptions,
        settings: &Settings,
        detail: ErrorDetail,
    ) -> Result<Self, Error> {
        check_destination(destination.named(), options.timeout)?;
        let address = destination.address();
        let mut client = Client::new(destination, settings);
        client.connect(options.timeout).map_err(|failure| Error::from_modbus(failure, detail))?;
        Ok(Self { address, options: options.clone(), detail, client: Mutex::new(client) })
    }

    /// Where requests go, after the address map.
    pub fn address(&self) -> SocketAddrV4 {
        self.client.try_lock().map_or(self.address, |client| client.peer())
    }

    /// Which points are active, from the input register.
    pub fn read_levels(&self) -> Result<u16, Error> {
        self.ask(READ_LEVELS)
    }

    /// The discrete inputs. What a module gives for a point that is an output is not documented.
    pub fn read_inputs(&self) -> Result<u16, Error> {
        self.ask(Request::ReadDiscreteInputs { start: 0, count: map::POINTS })
    }

    /// The coils. What a module gives for a point that is an input is not documented.
    pub fn read_outputs(&self) -> Result<u16, Error> {
        self.ask(READ_COILS)
    }

    /// Sets all outputs at once.
    pub fn write_outputs(&self, active: u16) -> Result<(), Error> {
        self.write_output_run(0, map::POINTS, active)
    }

    /// Sets `count` outputs from channel `start` on, to the low bits of `active`.
    pub(crate) fn write_output_run(&self, start: u16, count: u16, active: u16) -> Result<(), Error> {
        self.ask(Request::WriteCoils { start, bits: Bits::new(&active.to_le_bytes(), count) }).map(drop)
    }

    /// Sets one output and leaves the others alone.
    pub fn write_point(&self, point: Point, active: bool) -> Result<(), Error> {
        Port::physical(point.port().number())?;
        self.ask(Request::WriteCoil { address: point.channel().into(), on: active }).map(drop)
    }

    /// Which points are inputs (1) and which are outputs (0).
    pub fn directions(&self) -> Result<u16, Error> {
        self.register(map::DIRECTIONS)
    }

    /// Makes each point an input (1) or an output (0).
    pub fn set_directions(&self, inputs: u16) -> Result<(), Error> {
        self.set_register(map::DIRECTIONS, inputs)
    }

    /// Which points are inverted (1).
    pub fn polarity(&self) -> Result<u16, Error> {
        self.register(map::POLARITY)
    }

    /// Makes each point inverted (1) or normal (0).
    pub fn set_polarity(&self, inverted: u16) -> Result<(), Error> {
        self.set_register(map::POLARITY, inverted)
    }

    /// The counts of all 16 points, read in one request.
    pub fn counters(&self) -> Result<[u32; 16], Error> {
        let mut words = [0; 32];
        let request = Request::ReadInputRegisters { start: map::COUNTERS, count: 32 };
        self.exchange(&mut self.client.lock(), request, |reply| copy_registers(reply, &mut words))?;
        Ok(std::array::from_fn(|channel| {
            u32::from(words[2 * channel]) << 16 | u32::from(words[2 * channel + 1])
        }))
    }

    /// Sets the counts of these points to zero. Never re-sent, because a repeat would lose pulses.
    pub fn clear_counters(&self, points: u16) -> Result<(), Error> {
        self.set_register(map::COUNTER_CLEAR, points)
    }

    /// Which points count (1).
    pub fn counter_mask(&self) -> Result<u16, Error> {
        self.register(map::COUNTER_MASK)
    }

    /// Chooses the points that count (1).
    pub fn set_counter_mask(&self, counting: u16) -> Result<(), Error> {
        self.set_register(map::COUNTER_MASK, counting)
    }

    /// Whether the counters run.
    pub fn counters_enabled(&self) -> Result<bool, Error> {
        Ok(self.register(map::COUNTERS_ENABLED)? != 0)
    }

    /// Starts or stops all counters.
    pub fn enable_counters(&self, enabled: bool) -> Result<(), Error> {
        self.set_register(map::COUNTERS_ENABLED, enabled.into())
    }

    /// The watchdog's setting, and whether it is enabled. Whether Modbus requests feed it is not documented.
    pub fn watchdog(&self) -> Result<(Watchdog, bool), Error> {
        let mut words = [0; 3];
        self.read_holding(&mut self.client.lock(), map::WATCHDOG_TIME, &mut words)?;
        let at = |register| words[usize::from(register - map::WATCHDOG_TIME)];
        Ok((
            Watchdog { tenths: at(map::WATCHDOG_TIME), safe_outputs: at(map::WATCHDOG_OUTPUTS) },
            at(map::WATCHDOG_ENABLED) != 0,
        ))
    }

    /// Sets the watchdog's time and safe outputs.
    pub fn set_watchdog(&self, watchdog: Watchdog) -> Result<(), Error> {
        Watchdog::check_time(watchdog.tenths)?;
        self.write_holding(
            &mut self.client.lock(),
            map::WATCHDOG_TIME,
            &[watchdog.tenths, watchdog.safe_outputs],
        )
    }

    /// Arms or disarms the watchdog.
    pub fn enable_watchdog(&self, enabled: bool) -> Result<(), Error> {
        self.set_register(map::WATCHDOG_ENABLED, enabled.into())
    }

    /// Starts the stored program. Never re-sent, because a repeat may restart its timers.
    pub fn start_program(&self) -> Result<(), Error> {
        self.set_register(map::PROGRAM_RUNNING, 1)
    }

    /// Stops the program.
    pub fn stop_program(&self) -> Result<(), Error> {
        self.set_register(map::PROGRAM_RUNNING, 0)
    }

    /// Stores a program. It takes several requests, so stop the program first and read it back before you
    /// start it. A failure midway leaves a mixed program, which will not start at power-on.
    pub fn write_program(&self, program: &Program) -> Result<(), Error> {
        program.check()?;
        let registers: Vec<u16> =
            program.steps.iter().flat_map(|&step| map::step_to_registers(step)).collect();
        let client = &mut *self.client.lock();
        self.write_holding(client, map::START_AT_POWER_ON, &[0])?;
        for (chunk, start) in
            registers.chunks(REGISTERS_PER_REQUEST).zip((map::STEPS..).step_by(REGISTERS_PER_REQUEST))
        {
            self.write_holding(client, start, chunk)?;
        }
        self.write_holding(client, map::STEP_COUNT, &[program.steps.len() as u16])?;
        self.write_holding(client, map::START_AT_POWER_ON, &[program.start_at_power_on.into()])
    }

    /// Leaves the module with a program of no steps.
    pub fn clear_program(&self) -> Result<(), Error> {
        self.set_register(map::STEP_COUNT, 0)
    }

    /// Chooses whether the module starts its program by itself when it is switched on.
    pub fn set_start_at_power_on(&self, start: bool) -> Result<(), Error> {
        self.set_register(map::START_AT_POWER_ON, start.into())
    }

    /// Reads the stored program.
    pub fn read_program(&self) -> Result<StoredProgram, Error> {
        let client = &mut *self.client.lock();
        let (mut head, mut power_on) = ([0; 2], [0]);
        self.read_holding(client, map::PROGRAM_RUNNING, &mut head)?;
        let [running, total] = head;
        if usize::from(total) > MAX_STEPS {
            return Err(Error::too_many_steps(client.peer(), total));
        }
        let mut registers = vec![[0; map::STEP_REGISTERS]; total.into()];
        for (chunk, start) in registers
            .as_flattened_mut()
            .chunks_mut(REGISTERS_PER_REQUEST)
            .zip((map::STEPS..).step_by(REGISTERS_PER_REQUEST))
        {
            self.read_holding(client, start, chunk)?;
        }
        self.read_holding(client, map::START_AT_POWER_ON, &mut power_on)?;
        let steps = registers.into_iter().map(map::step_from_registers).collect();
        Ok(StoredProgram::new(steps, running != 0, (power_on != [0]).into()))
    }

    /// Starts any request for a sweep.
    pub(crate) fn begin<'a, T>(
        &'a self,
        turn: Turn,
        request: Request<'a>,
        read: impl FnMut(Reply<'_>) -> T,
    ) -> Begin<impl Exchange<Output = Result<T, Error>>> {
        turn.take(&self.client).map_or(Begin::Busy, |client| {
            let transaction = Transaction::new(client, self.query(request), read);
            Begin::Started(transaction.map(|outcome| outcome.map_err(|failure| self.error(failure))))
        })
    }

    fn query<'r>(&self, request: Request<'r>) -> Query<'r> {
        let repeat = match request {
            Request::WriteRegister { address: map::COUNTER_CLEAR, .. }
            | Request::WriteRegister { address: map::PROGRAM_RUNNING, value: 1 } => Repeat::Never,
            _ => Repeat::Safe,
        };
        Query { unit: self.options.unit, timeout: self.options.timeout, request, repeat }
    }

    fn error(&self, failure: Failure) -> Error {
        Error::from_modbus(failure, self.detail)
    }

    fn exchange<T>(
        &self,
        client: &mut Client,
        request: Request<'_>,
        read: impl FnMut(Reply<'_>) -> T,
    ) -> Result<T, Error> {
        client.ask(self.query(request), read).map_err(|failure| self.error(failure))
    }

    fn ask(&self, request: Request<'_>) -> Result<u16, Error> {
        self.exchange(&mut self.client.lock(), request, first_word)
    }

    fn read_holding(&self, client: &mut Client, start: u16, into: &mut [u16]) -> Result<(), Error> {
        let request = Request::ReadHoldingRegisters { start, count: into.len() as u16 };
        self.exchange(client, request, |reply| copy_registers(reply, into))
    }

    fn write_holding(&self, client: &mut Client, start: u16, values: &[u16]) -> Result<(), Error> {
        let request = match *values {
            [value] => Request::WriteRegister { address: start, value },
            _ => Request::WriteRegisters { start, registers: Registers::Values(values) },
        };
        self.exchange(client, request, |_| ())
    }

    fn register(&self, start: u16) -> Result<u16, Error> {
        self.ask(Request::ReadHoldingRegisters { start, count: 1 })
    }

    fn set_register(&self, address: u16, value: u16) -> Result<(), Error> {
        self.write_holding(&mut self.client.lock(), address, &[value])
    }
}

impl fmt::Debug for ModbusCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ModbusCard").field("address", &self.address).finish()
    }
}
