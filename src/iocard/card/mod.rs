//! The card: opening it, and its inputs and outputs.

mod i2c;
mod rs485;

use std::cell::Cell;
use std::fmt;
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};

use self::rs485::Unread;
use super::call::{Call, RECONNECT_PAUSE, Session};
use super::command::Command;
use super::data_link::{DataLink, Transport};
use super::locate::locate;
use super::{Bridge, BridgeOptions, DATA_PORT, Error, Firmware, MAX_LINE, reply};
use crate::link::{self, Instant, Turn};
use crate::{ErrorKind, Settings};

/// How long the processor may take to answer again after a reset.
const START_UP: Duration = Duration::from_secs(5);

/// How to reach a card. Start from [`Options::default`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The data port: [`DATA_PORT`] by default.
    pub port: u16,
    /// TCP by default.
    pub transport: Transport,
    /// The limit for each command, connecting included: one second by default.
    pub timeout: Duration,
    /// Whether opening leaves the connection to the first command, and so succeeds for a card that is off.
    pub connect_later: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            port: DATA_PORT,
            transport: Transport::Tcp,
            timeout: Duration::from_secs(1),
            connect_later: false,
        }
    }
}

/// An open card. Threads may share it; their commands take turns.
///
/// An array of three holds the main board, extension 1 and extension 2, and in each word bit 0 is the
/// board's first channel.
pub struct Card {
    name: String,
    host: String,
    timeout: Duration,
    settings: Settings,
    session: Mutex<Session>,
    /// Taken from the card's RS-485 buffer and not yet handed on. Locked before `session`.
    rs485_unread: Mutex<Unread>,
}

impl Card {
    /// Loads the [`Settings`], connects, and reads the firmware version. `host` is a name or an IPv4 address.
    pub fn open(host: &str, options: &Options) -> Result<Self, Error> {
        Self::open_with(host, options, &Settings::load()?)
    }

    /// As [`Card::open`], with settings of the caller's own.
    pub fn open_with(host: &str, options: &Options, settings: &Settings) -> Result<Self, Error> {
        let mut name = format!("3el card {host}:{}", options.port);
        let destination = locate(&name, host, options.port, options.timeout, settings)?;
        let peer = destination.address();
        if peer != destination.named() {
            name += &format!(" (mapped to {peer})");
        }
        let link = DataLink::new(destination, options.transport, settings).map_err(|error| {
            Error::new(ErrorKind::Link, &name, format_args!("cannot open a UDP port: {error}"))
        })?;
        let card = Self {
            name,
            host: host.into(),
            timeout: options.timeout,
            settings: settings.clone(),
            session: Mutex::new(Session::new(link)),
            rs485_unread: Mutex::default(),
        };
        if !options.connect_later {
            card.firmware()?;
        }
        Ok(card)
    }

    /// The version that the card reported last. It is asked only if it never has.
    pub fn firmware(&self) -> Result<Firmware, Error> {
        let known = self.session.lock().firmware;
        known.map_or_else(|| self.read_firmware(), Ok)
    }

    /// Asks the card for its version.
    pub fn read_firmware(&self) -> Result<Firmware, Error> {
        self.call(Command::Version, reply::version)
    }

    /// Checks that the card answers.
    pub fn ping(&self) -> Result<(), Error> {
        self.call(Command::Ping, reply::pong)
    }

    /// Reads all 48 inputs in one exchange. The card does not say whether an extension board is fitted.
    pub fn read_inputs(&self) -> Result<[u16; 3], Error> {
        self.call(Command::Inputs, reply::inputs)
    }

    /// Starts any command for a sweep. `None` means that the card is busy.
    pub(super) fn begin<'a, T, D: Fn(&[u8]) -> Option<T>>(
        &'a self,
        turn: Turn,
        command: Command<'a>,
        decode: D,
    ) -> Option<Call<'a, MutexGuard<'a, Session>, D>> {
        Some(Call::new(turn.take(&self.session)?, &self.name, self.timeout, command, decode))
    }

    /// Reads the inputs of board 0, 1 or 2 with `INn`, whose digit order `FIELDIO_IOCARD_BIT_ORDER` sets.
    pub fn read_board_inputs(&self, board: u8) -> Result<u16, Error> {
        self.require(board <= 2, format_args!("there is no board {board}: the boards are 0 to 2"))?;
        let order = self.settings.iocard_bit_order;
        self.call(Command::BoardInputs(board), |line| reply::board_inputs(line, board, order))
    }

    /// Reads the four analog inputs as raw counts.
    pub fn read_analog(&self) -> Result<[u16; 4], Error> {
        self.call(Command::Analog, reply::analog)
    }

    /// Chooses which inputs latch, and clears every latch.
    pub fn set_latches(&self, inputs: [u16; 3]) -> Result<(), Error> {
        self.call_for_echo(Command::SetLatch(inputs))
    }

    /// Switches output 1 to 48 and no other. Those above 16 need firmware 4.2.
    pub fn write_output(&self, number: u8, on: bool) -> Result<(), Error> {
        self.require(
            (1..=48).contains(&number),
            format_args!("there is no output {number}: they are 1 to 48"),
        )?;
        if number <= 16 {
            return self.call_for_echo(Command::Output(number, on));
        }
        self.require_grouped_outputs("switching an extension board's output")?;
        let mut masks = [0; 3];
        masks[usize::from(number - 1) / 16] = 1 << ((number - 1) % 16);
        self.write_outputs(if on { masks } else { [0; 3] }, masks).map(drop)
    }

    /// Sets the outputs that `masks` selects to `values` at once, and returns all outputs. Needs firmware 4.2.
    pub fn write_outputs(&self, values: [u16; 3], masks: [u16; 3]) -> Result<[u16; 3], Error> {
        self.require_grouped_outputs("writing outputs together")?;
        self.call(Command::SetByMask { values, masks }, |line| reply::outputs_set(line, values, masks))
    }

    /// Reads the outputs as they were last written; the card cannot measure them. Needs firmware 4.2.
    pub fn read_outputs(&self) -> Result<[u16; 3], Error> {
        self.require_grouped_outputs("reading the outputs")?;
        self.call(Command::GetOutputs, reply::outputs)
    }

    /// Switches high-power output 1 or 2. They cannot be read back.
    pub fn write_power(&self, number: u8, on: bool) -> Result<(), Error> {
        let exists = (1..=2).contains(&number);
        self.require(exists, format_args!("there is no power output {number}: they are 1 and 2"))?;
        self.call_for_echo(Command::Power(number, on))
    }

    /// Sends `CLEAR`, which switches off the 48 outputs and perhaps not the power outputs.
    pub fn clear_outputs(&self) -> Result<(), Error> {
        self.call_for_echo(Command::Clear)
    }

    /// Switches off every output and both power outputs. All three commands are tried even if one fails,
    /// and the first error is returned.
    pub fn all_off(&self) -> Result<(), Error> {
        self.clear_outputs().and(self.write_power(1, false)).and(self.write_power(2, false))
    }

    /// Sends one line, adding the CR, and returns the reply from its `>` to before its CR. The line is never
    /// repeated. The reply `!` is an error of the kind [`ErrorKind::Refused`].
    pub fn raw(&self, line: &str) -> Result<Vec<u8>, Error> {
        let fits = (1..=MAX_LINE).contains(&line.len());
        self.require(fits, format_args!("a line has 1 to {MAX_LINE} characters, not {}", line.len()))?;
        let is_one_line = line.bytes().all(|byte| byte.is_ascii() && !matches!(byte, b'\r' | 0));
        self.require(is_one_line, format_args!("a line must be ASCII, without CR or NUL"))?;
        self.call(Command::Raw(line), |reply| Some(reply.to_vec()))
    }

    /// Resets the processor through the bridge, and waits up to five seconds until it answers again.
    /// What the outputs do meanwhile is not documented.
    pub fn reset(&self, options: &BridgeOptions) -> Result<(), Error> {
        let bridge = Bridge::open_with(&self.host, options, &self.settings)?;
        let is_data_port = bridge.peer() == self.session.lock().peer();
        self.require(
            !is_data_port,
            format_args!("{} is the data port, not the configuration port", bridge.peer()),
        )?;
        let mut unread = self.rs485_unread.lock();
        let mut session = self.session.lock();
        session.note_reset();
        bridge.reset_processor()?;
        *unread = Unread::default();
        let deadline = Instant::now() + START_UP;
        loop {
            // A processor that is still starting drops the question, so ask often, then ever more patiently.
            let waited = START_UP.saturating_sub(deadline - Instant::now());
            let timeout = self.timeout.min(waited + RECONNECT_PAUSE * 10);
            match self.call_locked(&mut session, timeout, Command::Version, reply::version) {
                Ok(_) => return Ok(()),
                Err(error) if Instant::now() >= deadline => return Err(error.during("after the reset")),
                Err(_) => link::sleep_until(Instant::now() + RECONNECT_PAUSE),
            }
        }
    }

    pub(super) fn call<T>(
        &self,
        command: Command<'_>,
        decode: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T, Error> {
        self.call_locked(&mut self.session.lock(), self.timeout, command, decode)
    }

    fn call_locked<T>(
        &self,
        session: &mut Session,
        timeout: Duration,
        command: Command<'_>,
        decode: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T, Error> {
        let value = Cell::new(None);
        self.exchange(session, timeout, command, &|line| {
            decode(line).map(|decoded| value.set(Some(decoded)))
        })?;
        Ok(value.take().expect("an exchange succeeds only when a line was decoded"))
    }

    /// Not generic: a copy of the state machine for each kind of reply would add 200 KB to the DLL.
    #[inline(never)]
    fn exchange(
        &self,
        session: &mut Session,
        timeout: Duration,
        command: Command<'_>,
        accept: &dyn Fn(&[u8]) -> Option<()>,
    ) -> Result<(), Error> {
        let mut pace = session.pace;
        let result = pace.run(&mut Call::new(&mut *session, &self.name, timeout, command, accept));
        session.pace = pace;
        result
    }

    fn call_for_echo(&self, command: Command<'_>) -> Result<(), Error> {
        self.call(command, |line| reply::echo(line, &command))
    }

    /// Checks an argument.
    pub(super) fn require(&self, holds: bool, otherwise: fmt::Arguments<'_>) -> Result<(), Error> {
        if holds { Ok(()) } else { Err(self.bad_argument(otherwise)) }
    }

    pub(super) fn bad_argument(&self, cause: impl fmt::Display) -> Error {
        Error::new(ErrorKind::Argument, &self.name, cause)
    }

    fn require_grouped_outputs(&self, activity: &str) -> Result<(), Error> {
        let firmware = self.firmware()?;
        if firmware.has_grouped_outputs() {
            return Ok(());
        }
        let cause = format!("{activity} needs firmware {}, and it has {firmware}", Firmware::GROUPED_OUTPUTS);
        Err(Error::new(ErrorKind::Unsupported, &self.name, cause))
    }
}

impl fmt::Debug for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Card").field(&self.name).finish()
    }
}
