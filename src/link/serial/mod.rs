//! A serial line, on a local port or through a serial device server. It moves bytes; framing and echo
//! removal belong to the protocol above.

mod claim;
mod line;
#[cfg(all(test, unix))]
mod tests;

use std::time::{Duration, Instant};
use std::{fmt, io};

use claim::Claim;
pub(crate) use line::{Control, InputPin, LineSettings, Parity, PinMode, StopBits};

use super::os::{SLEEP_OVERSHOOT, SerialDevice};
use super::{TcpLink, Wait, resolve, sleep_until};
use crate::settings::{Rts, SerialTarget, Settings};
use crate::trace;

/// Bounds a drain, so that a flood cannot hold a call for ever.
const MAX_DISCARDED: usize = 1 << 20;

#[derive(Debug)]
enum Transport {
    /// `open` is `None` from a failure until the next call opens the port again.
    Device {
        path: String,
        open: Option<SerialDevice>,
    },
    Server(TcpLink),
}

/// Any failure releases the descriptor. The next discard or send opens the port again, as it was set up.
#[derive(Debug)]
pub(crate) struct SerialLink {
    name: String,
    transport: Transport,
    /// On a device server, from connecting until [`Self::close`].
    claim: Option<Claim>,
    line: LineSettings,
    control: Control,
    direction: Rts,
    /// When the last byte sent will have left the wire.
    sent_by: Instant,
}

impl SerialLink {
    /// Opens what the settings map `name` to. `deadline` bounds the connection to a device server.
    ///
    /// The error is `InvalidInput` for a malformed name or for line settings that are refused.
    pub fn open(name: &str, line: LineSettings, settings: &Settings, deadline: Instant) -> io::Result<Self> {
        line.check()?;
        let target =
            settings.map.serial(name).map_err(|cause| io::Error::new(io::ErrorKind::InvalidInput, cause))?;
        let transport = match target {
            SerialTarget::Device(path) => Transport::Device { path, open: None },
            SerialTarget::Tcp { host, port } => {
                Transport::Server(TcpLink::new(settings.map.socket(resolve(&host, port)?)))
            }
        };
        let mut link = Self {
            name: name.into(),
            transport,
            claim: None,
            line,
            control: Control::default(),
            direction: settings.serial_rts,
            sent_by: Instant::now(),
        };
        link.reopen(deadline)?;
        Ok(link)
    }

    pub fn line(&self) -> LineSettings {
        self.line
    }

    pub fn control(&self) -> Control {
        self.control
    }

    pub fn direction(&self) -> Rts {
        self.direction
    }

    /// Whether a device server is in between, whose baud rate cannot be changed from here.
    pub fn is_remote(&self) -> bool {
        matches!(self.transport, Transport::Server(_))
    }

    /// Releases the descriptor or connection.
    pub fn close(&mut self) {
        match &mut self.transport {
            Transport::Device { open, .. } => *open = None,
            Transport::Server(server) => server.disconnect(),
        }
        self.claim = None;
    }

    /// Takes back a request that got no reply, if it may still be queued for a device server. Once the
    /// network is back it would switch outputs, and its reply would pass for a newer request's.
    pub fn withdraw_request(&mut self) {
        if let Transport::Server(server) = &mut self.transport
            && server.may_hold_unsent()
        {
            server.abort();
            // At once, or a server could keep a late reply for the next request. That reports a failure.
            let _ = server.try_connect();
        }
    }

    fn claim_server(&mut self) -> io::Result<()> {
        if let (Transport::Server(server), None) = (&self.transport, &self.claim) {
            self.claim = Some(Claim::take(server.peer())?);
        }
        Ok(())
    }

    /// Opens the port again if it has failed, without blocking. False means that a connection is still
    /// being made: wait for [`Self::ready`], and [`Self::close`] to give up.
    pub fn try_reopen(&mut self) -> io::Result<bool> {
        self.claim_server()?;
        let control = self.idle_control();
        match &mut self.transport {
            Transport::Device { open: Some(device), .. } if !device.is_inherited() => Ok(true),
            Transport::Device { path, open } => {
                // An inherited descriptor shares in the port's lock, so it goes first.
                *open = None;
                *open = Some(SerialDevice::open(path, &self.line, &control)?);
                Ok(true)
            }
            Transport::Server(server) => server.try_connect(),
        }
    }

    /// Opens the port again if it has failed.
    pub fn reopen(&mut self, deadline: Instant) -> io::Result<()> {
        self.claim_server()?;
        match &mut self.transport {
            Transport::Server(server) => server.connect(deadline),
            Transport::Device { .. } => self.try_reopen().map(drop),
        }
    }

    /// Throws away waiting input, traces it as skipped and says how many bytes it was.
    ///
    /// A port found dead is opened again at once, so an adapter replugged between calls costs no call.
    pub fn discard_input(&mut self, deadline: Instant) -> io::Result<usize> {
        self.reopen(deadline)?;
        self.drain().or_else(|_| {
            self.reopen(deadline)?;
            self.drain()
        })
    }

    fn drain(&mut self) -> io::Result<usize> {
        let mut buffer = [0; 256];
        let mut discarded = 0;
        while discarded < MAX_DISCARDED {
            match self.try_receive(&mut buffer)? {
                0 => return Ok(discarded),
                length => {
                    trace::frame("skipped", self, &buffer[..length], &[]);
                    discarded += length;
                }
            }
        }
        Err(io::Error::other("the line is flooded with input"))
    }

    /// Hands `bytes` to the port and says when they will have left the wire. Only with RTS direction
    /// control does it wait for that. `deadline` is stretched by their time on the wire.
    pub fn send(&mut self, bytes: &[u8], deadline: Instant) -> io::Result<Instant> {
        self.reopen(deadline)?;
        let wire_time = self.line.wire_time(bytes.len());
        let deadline = deadline.max(Instant::now()) + wire_time;
        let direction = self.direction;
        let sent_by = match &mut self.transport {
            Transport::Server(server) => server.send(bytes, deadline).map(|()| Instant::now() + wire_time),
            Transport::Device { open, .. } => with_device(open, |device| match direction {
                Rts::Off => {
                    let started = Instant::now();
                    device.send(bytes, deadline).map(|()| started + wire_time)
                }
                _ => send_with_rts(device, bytes, direction == Rts::HighToSend, wire_time, deadline),
            }),
        }?;
        self.sent_by = sent_by;
        Ok(sent_by)
    }

    /// Reads what has arrived into `buffer`, which must not be empty; 0 means nothing yet.
    pub fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match &mut self.transport {
            Transport::Server(server) => server.try_receive(buffer),
            Transport::Device { open, .. } => with_device(open, |device| device.try_receive(buffer)),
        }
    }

    /// Waits for at least one byte; 0 means that `deadline` passed.
    pub fn receive(&mut self, buffer: &mut [u8], deadline: Instant) -> io::Result<usize> {
        loop {
            // The clock is read first, so bytes that came while this thread was held up are not missed.
            let expired = Instant::now() >= deadline;
            self.block(deadline);
            match self.try_receive(buffer)? {
                0 if !expired => {}
                length => return Ok(length),
            }
        }
    }

    /// What an exchange waits for. A Windows port cannot be polled, so there it is a short timer; an
    /// exchange that runs alone should wait with [`Self::block`] instead.
    pub fn ready(&self, until: Instant) -> Wait {
        match &self.transport {
            Transport::Server(server) => server.ready(until),
            Transport::Device { open: Some(device), .. } => device.ready(until),
            Transport::Device { open: None, .. } => Wait::timer(Instant::now()),
        }
    }

    /// Blocks until there is input, the port fails or `until` passes. It may return early.
    pub fn block(&mut self, until: Instant) {
        match &mut self.transport {
            Transport::Device { open: Some(device), .. } => device.block(until),
            _ => drop(self.ready(until).block()),
        }
    }

    pub fn set_baud(&mut self, baud: u32) -> io::Result<()> {
        self.set_line(LineSettings { baud, ..self.line })
    }

    /// Changes speed and format once all that was sent has left. If refused, the old ones stay.
    pub fn set_line(&mut self, line: LineSettings) -> io::Result<()> {
        line.check()?;
        if line == self.line {
            return Ok(());
        }
        sleep_until(self.sent_by);
        self.configure(line, self.control, self.direction)
    }

    /// Changes the modem pins, flow control and direction control. If refused, the old ones stay.
    pub fn set_control(&mut self, control: Control, direction: Rts) -> io::Result<()> {
        self.configure(self.line, control, direction)
    }

    fn configure(&mut self, line: LineSettings, control: Control, direction: Rts) -> io::Result<()> {
        self.on_device(|device| device.configure(&line, &idle_control(control, direction)))?;
        (self.line, self.control, self.direction) = (line, control, direction);
        Ok(())
    }

    fn idle_control(&self) -> Control {
        idle_control(self.control, self.direction)
    }

    /// A pty or a device server has no pins, and reads low.
    pub fn pin(&mut self, pin: InputPin) -> io::Result<bool> {
        self.on_device(|device| device.pin(pin))
    }

    pub fn set_break(&mut self, on: bool) -> io::Result<()> {
        if self.is_remote() {
            return Err(io::Error::new(io::ErrorKind::Unsupported, "a break cannot be sent over TCP"));
        }
        self.on_device(|device| device.set_break(on))
    }

    /// The bytes that the port's driver has still to send.
    pub fn queued_output(&mut self) -> io::Result<usize> {
        self.on_device(|device| device.queued_output())
    }

    /// Acts on a local port. A device server gives the default.
    fn on_device<T: Default>(
        &mut self,
        action: impl FnOnce(&mut SerialDevice) -> io::Result<T>,
    ) -> io::Result<T> {
        if !self.is_remote() {
            self.try_reopen()?;
        }
        match &mut self.transport {
            Transport::Device { open, .. } => with_device(open, action),
            Transport::Server(_) => Ok(T::default()),
        }
    }
}

/// The name that the program used.
impl fmt::Display for SerialLink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)
    }
}

/// Direction control overrides RTS, which rests at the level for receiving.
fn idle_control(control: Control, direction: Rts) -> Control {
    match direction {
        Rts::Off => control,
        Rts::HighToSend => Control { rts: PinMode::Off, ..control },
        Rts::LowToSend => Control { rts: PinMode::On, ..control },
    }
}

/// A failure closes the port: an adapter that is plugged in again gets its old name only if that is free.
fn with_device<T>(
    open: &mut Option<SerialDevice>,
    action: impl FnOnce(&mut SerialDevice) -> io::Result<T>,
) -> io::Result<T> {
    open.take_if(|device| device.is_inherited());
    let device =
        open.as_mut().ok_or_else(|| io::Error::new(io::ErrorKind::NotConnected, "the port is closed"))?;
    action(device).inspect_err(|error| {
        let refused = matches!(error.kind(), io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported);
        if !refused && let Some(device) = open.take() {
            // Closing would wait for bytes that may never leave.
            device.discard_output();
        }
    })
}

fn send_with_rts(
    device: &mut SerialDevice,
    bytes: &[u8],
    sending_level: bool,
    wire_time: Duration,
    deadline: Instant,
) -> io::Result<Instant> {
    device.set_rts(sending_level)?;
    let earliest = Instant::now() + wire_time;
    let sent = device.send(bytes, deadline).and_then(|()| wait_until_sent(device, earliest, deadline));
    // Released whatever happened, or this station would jam the bus.
    let released = device.set_rts(!sending_level);
    sent.and(released).map(|()| Instant::now())
}

/// The system's own drain has no timeout, and wakes too late for a module that answers at once.
fn wait_until_sent(device: &mut SerialDevice, earliest: Instant, deadline: Instant) -> io::Result<()> {
    sleep_until(earliest.checked_sub(SLEEP_OVERSHOOT).unwrap_or(earliest));
    loop {
        let now = Instant::now();
        if now >= earliest && device.is_drained()? {
            return Ok(());
        } else if now > deadline.max(earliest) {
            return Err(io::Error::new(io::ErrorKind::TimedOut, "the port does not send"));
        } else if now > earliest + SLEEP_OVERSHOOT {
            std::thread::sleep(Duration::from_micros(100));
        } else {
            std::thread::yield_now();
        }
    }
}
