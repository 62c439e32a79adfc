//! The process's ports, by number.

use std::io;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::wire::{Owed, Wire};
use super::{Error, Port, Result, Status};
use crate::link::serial::{LineSettings, Parity, SerialLink, StopBits};
use crate::settings::Settings;

/// How long a serial device server may take to accept a connection.
pub(super) const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);

struct Slot {
    port: Option<Box<Port>>,
    /// Programs reopen a port after an error, or for each call.
    owed: Option<Owed>,
}

/// A lock for each port, held for a whole call, so that a slow port holds up no other.
static SLOTS: [Mutex<Slot>; 256] = [const { Mutex::new(Slot { port: None, owed: None }) }; 256];

pub fn with_port<T>(number: u8, action: impl FnOnce(&mut Port) -> Result<T>) -> Result<T> {
    match &mut SLOTS[usize::from(number)].lock().port {
        Some(port) => action(port),
        None => Err(Status::NotOpen.because(format_args!("COM{number} is not open; call Open_Com first"))),
    }
}

pub fn open(number: u8, line: Result<LineSettings>) -> Result<()> {
    let mut slot = SLOTS[usize::from(number)].lock();
    Status::InUse.unless(slot.port.is_none(), format_args!("this process has COM{number} open already"))?;
    let mut wire = connect(number, line?)?;
    if let Some(owed) = slot.owed.take() {
        wire.take_over(owed);
    }
    slot.port = Some(Box::new(Port::new(wire)));
    Ok(())
}

pub fn close(number: u8) {
    let mut slot = SLOTS[usize::from(number)].lock();
    if let Some(port) = slot.port.take() {
        slot.owed = Some(port.wire.owed());
    }
}

/// Opens the port and closes it again.
pub fn check_free(number: u8) -> Result<()> {
    let slot = SLOTS[usize::from(number)].lock();
    Status::InUse.unless(slot.port.is_none(), format_args!("this process has COM{number} open"))?;
    connect(number, LineSettings::new(9600)).map(drop)
}

fn connect(number: u8, line: LineSettings) -> Result<Wire> {
    Status::CannotOpen.unless(number > 0, format_args!("port numbers start at 1"))?;
    let settings = Settings::load().map_err(|error| Status::CannotOpen.because(error))?;
    let link = SerialLink::open(&format!("COM{number}"), line, &settings, Instant::now() + CONNECT_TIMEOUT)
        .map_err(|error| set_up_error(&error))?;
    Ok(Wire::new(link, settings.serial_echo))
}

pub(super) fn set_up_error(error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported => Status::SettingsRefused,
        _ => Status::CannotOpen,
    }
    .because(error)
}

/// From the vendor's codes. Programs pass 1 for "one stop bit", and the vendor gives them two.
pub fn line_settings(baud: u32, data_bits: u8, parity: u8, stop_bits: u8) -> Result<LineSettings> {
    let refuse = |name: &str, code: u8, last: u8| {
        Status::SettingsRefused.because(format_args!("the {name} code {code} is not 0 to {last}"))
    };
    let parities = [Parity::None, Parity::Odd, Parity::Even, Parity::Mark, Parity::Space];
    let parity = *parities.get(usize::from(parity)).ok_or_else(|| refuse("parity", parity, 4))?;
    let stop_bits = match stop_bits {
        0 => StopBits::One,
        1 | 2 => StopBits::Two,
        code => return Err(refuse("stop bit", code, 2)),
    };
    Ok(LineSettings { baud, data_bits, parity, stop_bits })
}
