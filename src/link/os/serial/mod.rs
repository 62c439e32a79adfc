//! A serial port of this computer, the same on every system.

#[cfg(unix)]
mod adapter;
mod damage;
#[cfg_attr(unix, path = "linux.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod device;
#[cfg(unix)]
mod marks;
#[cfg(unix)]
pub(super) mod termios;
#[cfg(all(test, unix))]
mod tests;

use std::io;
use std::time::Duration;

pub(crate) use damage::{Damage, DamageCause, Received};
use device::SerialDevice;

use super::system::{FineTimer, SLEEP_OVERSHOOT};
use crate::link::serial::{Control, LineSettings, PinMode};
use crate::link::{Instant, sleep_until};
use crate::settings::Rts;

/// A USB adapter may start to send a little over one USB frame after it was given the bytes.
const ADAPTER_LATENCY: Duration = Duration::from_micros(1100);

/// An open port that no other program can have. After an error other than `InvalidInput` or
/// `Unsupported`, drop it and open it again.
#[derive(Debug)]
pub(crate) struct LocalPort {
    /// For all but setting up and sending.
    pub device: SerialDevice,
    line: LineSettings,
    /// The level of RTS while sending, if the driver does not turn the line round.
    rts_by_hand: Option<bool>,
    _timer: FineTimer,
}

impl LocalPort {
    /// The error is `ResourceBusy` if another program holds the port.
    pub fn open(path: &str, line: &LineSettings, control: &Control, direction: Rts) -> io::Result<Self> {
        let device = SerialDevice::claim(path)?;
        let mut port = Self { device, line: *line, rts_by_hand: None, _timer: FineTimer::hold() };
        port.configure(line, control, direction)?;
        Ok(port)
    }

    /// Direction control overrides `control.rts`: RTS then rests at the level for receiving.
    pub fn configure(&mut self, line: &LineSettings, control: &Control, direction: Rts) -> io::Result<()> {
        let (sending_level, rts) = match direction {
            Rts::Off => (None, control.rts),
            Rts::HighToSend => (Some(true), PinMode::Off),
            Rts::LowToSend => (Some(false), PinMode::On),
        };
        self.device.configure(line, &Control { rts, ..*control })?;
        let by_driver = self.device.leave_rts_to_driver(sending_level);
        (self.line, self.rts_by_hand) = (*line, sending_level.filter(|_| !by_driver));
        Ok(())
    }

    /// Hands `bytes` to the driver and says when they will have left the wire. It waits for that only if
    /// it has to turn the line round itself.
    pub fn send(&mut self, bytes: &[u8], deadline: Instant) -> io::Result<Instant> {
        let wire_time = self.line.wire_time(bytes.len());
        let Some(sending_level) = self.rts_by_hand else {
            let started = Instant::now();
            return self.device.send(bytes, deadline).map(|()| started + wire_time);
        };
        self.device.set_rts(sending_level)?;
        let earliest = Instant::now() + wire_time;
        let sent = self.device.send(bytes, deadline).and_then(|()| self.wait_until_sent(earliest, deadline));
        // Released whatever happened, or this station would jam the bus.
        let released = self.device.set_rts(!sending_level);
        sent.and(released).map(|()| Instant::now())
    }

    /// The system's own drain has no timeout, and wakes too late for a module that answers at once.
    fn wait_until_sent(&mut self, earliest: Instant, deadline: Instant) -> io::Result<()> {
        // A driver that cannot see its transmitter calls the queue empty while two characters are in it.
        let (unseen, latency) = if self.device.sees_transmitter() {
            (Duration::ZERO, Duration::ZERO)
        } else {
            (self.line.wire_time(2), ADAPTER_LATENCY)
        };
        let mut end = earliest.max(Instant::now() + unseen) + latency;
        let deadline = deadline.max(end);
        loop {
            sleep_until(end - SLEEP_OVERSHOOT);
            let now = Instant::now();
            if !self.device.is_drained()? {
                if now > deadline {
                    return Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"));
                } else if now > earliest + latency + SLEEP_OVERSHOOT {
                    std::thread::sleep(Duration::from_micros(100));
                }
                end = end.max(Instant::now() + unseen + latency);
            } else if now >= end {
                return Ok(());
            }
            std::thread::yield_now();
        }
    }
}
