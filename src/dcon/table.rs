//! The process's ports, by number.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;

use super::questions::is_broadcast;
use super::{Error, Framing, Port, Result, Status, halves};
use crate::link::line::{LineOptions, SharedLine};
use crate::link::serial::{LineSettings, Parity, StopBits};
use crate::settings::Settings;

struct Slot {
    /// Locked for a whole call, and first.
    port: Mutex<Option<Box<Port>>>,
    /// The same port's line, by which a host-OK passes a call that waits for a dead module.
    line: Mutex<Option<(Arc<SharedLine>, LineOptions)>>,
}

/// Locks for each port, so that a slow port holds up no other.
static SLOTS: [Slot; 256] = [const { Slot { port: Mutex::new(None), line: Mutex::new(None) } }; 256];

fn not_open(number: u8) -> Error {
    Status::NotOpen.because(format_args!("COM{number} is not open; call Open_Com first"))
}

pub fn with_port<T>(number: u8, action: impl FnOnce(&mut Port) -> Result<T>) -> Result<T> {
    action(SLOTS[usize::from(number)].port.lock().as_mut().ok_or_else(|| not_open(number))?)
}

/// Sends a command whose reply, if it has one, the program may read later.
pub fn send_command(number: u8, command: &[u8], framing: Framing<'_>) -> Result<()> {
    if !is_broadcast(command) {
        return with_port(number, |port| port.send_command(command, framing));
    }
    let slot = SLOTS[usize::from(number)].line.lock();
    let (line, options) = slot.as_ref().ok_or_else(|| not_open(number))?;
    halves::broadcast(line, options, command, framing)
}

/// The whole of an exchange if `command` is a broadcast, which nothing answers. It does not hold the port.
pub fn exchange_broadcast(
    number: u8,
    command: &[u8],
    framing: Framing<'_>,
    timeout: Duration,
) -> Option<Error> {
    (is_broadcast(command) && framing.is_lines()).then(|| {
        send_command(number, command, framing).err().unwrap_or_else(|| halves::wait_in_vain(timeout))
    })
}

pub fn open(number: u8, format: Result<LineSettings>) -> Result<()> {
    let slot = &SLOTS[usize::from(number)];
    let mut port = slot.port.lock();
    Status::InUse.unless(port.is_none(), format_args!("this process has COM{number} open already"))?;
    let port = port.insert(Box::new(connect(number, format?)?));
    *slot.line.lock() = Some((Arc::clone(&port.line), port.options));
    Ok(())
}

pub fn close(number: u8) {
    let slot = &SLOTS[usize::from(number)];
    let mut port = slot.port.lock();
    *slot.line.lock() = None;
    *port = None;
}

/// Opens the port and closes it again.
pub fn check_free(number: u8) -> Result<()> {
    let port = SLOTS[usize::from(number)].port.lock();
    Status::InUse.unless(port.is_none(), format_args!("this process has COM{number} open"))?;
    connect(number, LineSettings::new(9600)).map(drop)
}

fn connect(number: u8, format: LineSettings) -> Result<Port> {
    Status::CannotOpen.unless(number > 0, format_args!("port numbers start at 1"))?;
    let settings = Settings::load().map_err(|error| Status::CannotOpen.because(error))?;
    Port::open(&format!("COM{number}"), format, &settings).map_err(|error| set_up_error(&error))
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
