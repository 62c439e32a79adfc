//! The process's table of ports, so that buses opened on one port share its descriptor and its lock.

use std::sync::Arc;
use std::time::{Duration, Instant};
use std::{fs, io};

use parking_lot::Mutex;

use super::{Echo, Line};
use crate::l8000::error::Fault;
use crate::link::{LineSettings, SerialLink};
use crate::settings::{SerialTarget, Settings};

static PORTS: Mutex<Vec<Entry>> = Mutex::new(Vec::new());

struct Entry {
    target: SerialTarget,
    line: Arc<Mutex<Line>>,
    users: usize,
}

impl Entry {
    /// A closed port is remembered through its quarantine, or reopening it would let a late reply in.
    fn is_needed(&self) -> bool {
        self.users > 0 || self.line.lock().quarantine.until > Instant::now()
    }
}

/// One bus's share of a port. The last one to go closes the port.
#[derive(Debug)]
pub(in crate::l8000) struct Port {
    line: Arc<Mutex<Line>>,
    is_remote: bool,
}

impl Port {
    pub fn open(name: &str, baud: u32, timeout: Duration, settings: &Settings) -> Result<Self, Fault> {
        let port = Self::join(settings.map.serial(name).map_err(Fault::argument)?);
        let deadline = Instant::now() + timeout.max(super::transfer::CONNECT_TIME);
        let opened: io::Result<()> = match &mut port.line.lock().link {
            Some(link) => link.reopen(deadline),
            none => SerialLink::open(name, LineSettings::new(baud), settings, deadline)
                .map(|link| *none = Some(link)),
        };
        opened?;
        Ok(port)
    }

    fn join(target: SerialTarget) -> Self {
        let is_remote = matches!(target, SerialTarget::Tcp { .. });
        let mut ports = PORTS.lock();
        ports.retain(Entry::is_needed);
        let index =
            ports.iter().position(|entry| is_same_port(&entry.target, &target)).unwrap_or_else(|| {
                ports.push(Entry { target, line: Arc::new(Mutex::new(Line::new())), users: 0 });
                ports.len() - 1
            });
        ports[index].users += 1;
        Self { line: Arc::clone(&ports[index].line), is_remote }
    }

    pub fn line(&self) -> &Mutex<Line> {
        &self.line
    }

    /// Whether a device server is in between, whose baud rate cannot be changed from here.
    pub fn is_remote(&self) -> bool {
        self.is_remote
    }
}

impl Drop for Port {
    fn drop(&mut self) {
        // The port is closed under the table's lock, or a new open could find it still taken.
        let mut ports = PORTS.lock();
        if let Some(entry) = ports.iter_mut().find(|entry| Arc::ptr_eq(&entry.line, &self.line)) {
            entry.users -= 1;
            if entry.users == 0 {
                let mut line = entry.line.lock();
                (line.link, line.echo) = (None, Echo::Unknown);
            }
        }
        ports.retain(Entry::is_needed);
        ports.shrink_to_fit();
    }
}

/// Links are followed now, because where one leads changes when an adapter is plugged in again.
fn is_same_port(one: &SerialTarget, other: &SerialTarget) -> bool {
    one == other
        || match (one, other) {
            (SerialTarget::Device(one), SerialTarget::Device(other)) if cfg!(unix) => {
                fs::canonicalize(one).is_ok_and(|one| fs::canonicalize(other).is_ok_and(|other| one == other))
            }
            _ => false,
        }
}
