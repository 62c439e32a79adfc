//! A port of this computer, which may be unplugged and come back.

use std::time::Duration;
use std::{fs, io};

use super::format::{InputPin, PortSetup};
use super::medium::{Identity, Medium, Opening, changed_at};
use crate::link::os::{LocalPort, Received};
use crate::link::{Instant, Wait};

#[derive(Debug)]
pub(super) struct Device {
    path: String,
    identity: Identity,
    /// `None` from a failure until the next call opens the port again.
    port: Option<LocalPort>,
}

impl Device {
    pub fn new(path: String) -> Self {
        Self { identity: identify(&path), path, port: None }
    }

    /// A failure closes the port: an adapter that is plugged in again gets its old name only if that is free.
    fn with_port<T>(&mut self, action: impl FnOnce(&mut LocalPort) -> io::Result<T>) -> io::Result<T> {
        self.port.take_if(|port| port.device.is_inherited());
        let closed = || io::Error::new(io::ErrorKind::NotConnected, "the port is closed");
        action(self.port.as_mut().ok_or_else(closed)?).inspect_err(|error| {
            let refused = matches!(error.kind(), io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported);
            if !refused && let Some(port) = self.port.take() {
                // Closing would wait for bytes that may never leave, or send them late.
                port.device.discard_output();
            }
        })
    }
}

/// Follows links, so it changes when an adapter is plugged in again.
pub(super) fn identify(path: &str) -> Identity {
    if cfg!(windows) {
        return Identity { name: path.to_ascii_uppercase(), made_at: 0 };
    }
    Identity {
        name: fs::canonicalize(path).map_or_else(|_| path.into(), |node| node.display().to_string()),
        made_at: fs::metadata(path).map_or(0, |node| changed_at(&node)),
    }
}

impl Medium for Device {
    fn identity(&self) -> &Identity {
        &self.identity
    }

    fn poll_open(&mut self, setup: &PortSetup, _: &mut Instant) -> io::Result<Opening> {
        // An inherited descriptor shares in the port's lock, so it goes first.
        self.port.take_if(|port| port.device.is_inherited());
        if self.port.is_some() {
            return Ok(Opening::Standing);
        }
        self.port = Some(LocalPort::open(&self.path, &setup.format, &setup.control, setup.direction)?);
        self.identity = identify(&self.path);
        Ok(Opening::Fresh)
    }

    fn close(&mut self) {
        self.port = None;
    }

    fn configure(&mut self, setup: &PortSetup) -> io::Result<()> {
        self.with_port(|port| port.configure(&setup.format, &setup.control, setup.direction))
    }

    fn send(&mut self, bytes: &[u8], _: Duration, deadline: Instant) -> io::Result<Instant> {
        self.with_port(|port| port.send(bytes, deadline))
    }

    fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        self.with_port(|port| port.device.receive(buffer))
    }

    fn ready(&self, until: Instant) -> Wait {
        self.port.as_ref().map_or_else(|| Wait::timer(Instant::now()), |port| port.device.ready(until))
    }

    fn note_answer(&mut self) {}

    /// Flow control can hold a request back for any time.
    fn give_up_request(&mut self) {
        if self.queued_output().is_ok_and(|queued| queued > 0)
            && let Some(port) = &self.port
        {
            port.device.discard_output();
        }
    }

    fn pin(&mut self, pin: InputPin) -> io::Result<bool> {
        self.with_port(|port| port.device.pin(pin))
    }

    fn set_break(&mut self, on: bool) -> io::Result<()> {
        self.with_port(|port| port.device.set_break(on))
    }

    fn queued_output(&mut self) -> io::Result<usize> {
        self.with_port(|port| port.device.queued_output())
    }
}
