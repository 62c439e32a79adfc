//! The process's ports, by number.

use std::time::Duration;

use arrayvec::ArrayVec;
use parking_lot::{MappedMutexGuard, Mutex, MutexGuard};

use super::halves::Broadcaster;
use super::pins::set_up_error;
use super::{ComPort, Error, Framing, MAX_TEXT, Result, Status};
use crate::link::{Instant, LineSettings, sleep_until};
use crate::settings::Settings;

struct Slot {
    /// Locked for a whole call, and first.
    port: Mutex<Option<Box<ComPort>>>,
    /// By which a host-OK passes a call that waits for a dead module.
    broadcaster: Mutex<Option<Box<Broadcaster>>>,
}

/// Locks for each port, so that a slow port holds up no other. Boxed, the table is all zeros and takes no
/// room in the DLL.
static SLOTS: [Slot; 256] = [const { Slot { port: Mutex::new(None), broadcaster: Mutex::new(None) } }; 256];

fn not_open(number: u8) -> Error {
    Status::NotOpen.because(format_args!("COM{number} is not open; call Open_Com first"))
}

pub(super) type HeldPort = MappedMutexGuard<'static, ComPort>;

pub(super) fn hold(number: u8) -> Result<HeldPort> {
    MutexGuard::try_map(SLOTS[usize::from(number)].port.lock(), Option::as_deref_mut)
        .map_err(|_| not_open(number))
}

pub fn with_port<T>(number: u8, action: impl FnOnce(&mut ComPort) -> Result<T>) -> Result<T> {
    action(&mut *hold(number)?)
}

/// `~**` and `#**`, which no module answers.
fn is_broadcast(command: &[u8]) -> bool {
    command.get(1..3) == Some(b"**")
}

fn broadcast(number: u8, frame: &[u8]) -> Result<()> {
    SLOTS[usize::from(number)].broadcaster.lock().as_ref().ok_or_else(|| not_open(number))?.send(frame)
}

/// Sends a command whose reply, if it has one, the program may read later.
pub fn send_command(number: u8, command: &[u8], framing: Framing<'_>) -> Result<()> {
    if !is_broadcast(command) {
        return with_port(number, |port| port.send_command(command, framing));
    }
    // A command, its checksum and an end of one byte.
    broadcast(number, &framing.around(command).collect::<ArrayVec<u8, { MAX_TEXT + 3 }>>())
}

/// Other bytes may be for any kind of device, so only an exact host-OK counts as a broadcast.
pub fn send_bytes(number: u8, bytes: &[u8]) -> Result<()> {
    match bytes {
        b"~**\r" | b"~**D2\r" => broadcast(number, bytes),
        _ => with_port(number, |port| port.send_bytes(bytes)),
    }
}

/// The whole of an exchange if `command` is a broadcast, which nothing answers. It does not hold the port.
pub fn exchange_broadcast(
    number: u8,
    command: &[u8],
    framing: Framing<'_>,
    timeout: Duration,
) -> Option<Error> {
    (is_broadcast(command) && framing.is_lines())
        .then(|| send_command(number, command, framing).err().unwrap_or_else(|| wait_in_vain(timeout)))
}

/// Nothing answers a broadcast, so whatever came in this time would be another request's.
fn wait_in_vain(timeout: Duration) -> Error {
    sleep_until(Instant::now() + timeout);
    Status::Timeout
        .because(format_args!("no reply within {} ms; no module answers a broadcast", timeout.as_millis()))
}

pub fn open(number: u8, format: Result<LineSettings>) -> Result<()> {
    let slot = &SLOTS[usize::from(number)];
    let mut port = slot.port.lock();
    Status::InUse.unless(port.is_none(), format_args!("this process has COM{number} open already"))?;
    let port = port.insert(Box::new(connect(number, format?)?));
    *slot.broadcaster.lock() = Some(port.broadcaster().into());
    Ok(())
}

pub fn close(number: u8) {
    let slot = &SLOTS[usize::from(number)];
    let mut port = slot.port.lock();
    *slot.broadcaster.lock() = None;
    *port = None;
}

/// Opens the port and closes it again.
pub fn check_free(number: u8) -> Result<()> {
    let port = SLOTS[usize::from(number)].port.lock();
    Status::InUse.unless(port.is_none(), format_args!("this process has COM{number} open"))?;
    connect(number, LineSettings::new(9600)).map(drop)
}

fn connect(number: u8, format: LineSettings) -> Result<ComPort> {
    Status::CannotOpen.unless(number > 0, format_args!("port numbers start at 1"))?;
    let settings = Settings::load().map_err(|error| Status::CannotOpen.because(error))?;
    ComPort::open(&format!("COM{number}"), format, &settings).map_err(|error| set_up_error(&error))
}
