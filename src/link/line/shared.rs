//! The process's table of ports, and taking turns on one.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::sync::Arc;

use arrayvec::ArrayVec;
use parking_lot::{Mutex, MutexGuard};

use super::history::History;
use super::state::{Line, LineOptions};
use crate::Settings;
use crate::link::serial::{Control, Identity, Place, PortKind, PortSetup};
use crate::link::{Instant, Turn};

static PORTS: Mutex<Ports> = Mutex::new(Ports { open: Vec::new(), closed: ArrayVec::new_const() });

struct Ports {
    open: Vec<OpenPort>,
    /// By a hash of the identity. Of fixed size, so that an unload leaks nothing.
    closed: ArrayVec<(u64, History), 64>,
}

struct OpenPort {
    place: Place,
    /// A server's address when it was opened.
    address: Option<String>,
    sharing: Sharing,
    users: usize,
    locks: Arc<Locks>,
}

#[derive(Debug)]
struct Locks {
    /// Held for a whole call, and taken first.
    queue: Mutex<()>,
    /// Let go while a call only waits for a late reply, so that a host-OK can pass.
    line: Mutex<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sharing {
    /// With other users in this process that say the same. Each sets its own format before it sends.
    Shared,
    Exclusive,
}

/// One user's hold on a line. The last one to go closes the port.
#[derive(Debug)]
pub(crate) struct SharedLine {
    locks: Arc<Locks>,
    kind: PortKind,
    name: Box<str>,
}

fn key(identity: &Identity) -> u64 {
    let mut hasher = DefaultHasher::new();
    identity.hash(&mut hasher);
    hasher.finish()
}

impl SharedLine {
    /// Opens what the settings map `name` to, and sends no request.
    ///
    /// The error is `InvalidInput` for a malformed name or for a format that is refused.
    pub fn open(
        name: &str,
        options: &LineOptions,
        sharing: Sharing,
        settings: &Settings,
    ) -> io::Result<Self> {
        let shared = Self::join(name, options, sharing, settings)?;
        shared.lock().line().open(options.connect_time)?;
        Ok(shared)
    }

    /// As [`Self::open`], but the first call opens the port.
    pub fn join(
        name: &str,
        options: &LineOptions,
        sharing: Sharing,
        settings: &Settings,
    ) -> io::Result<Self> {
        options.format.check()?;
        let place = Place::of(name, settings)?;
        let (kind, medium) = (place.kind, place.medium(settings)?);
        let address = (kind != PortKind::Local).then(|| medium.identity().name.clone());

        let mut ports = PORTS.lock();
        let is_this = |port: &&mut OpenPort| {
            port.place.is_same_as(&place) || (address.is_some() && port.address == address)
        };
        if let Some(port) = ports.open.iter_mut().find(is_this) {
            if (port.sharing, sharing, port.place.kind) != (Sharing::Shared, Sharing::Shared, kind) {
                let cause = format!("this process has {name} open already, by another name or API");
                return Err(io::Error::new(io::ErrorKind::ResourceBusy, cause));
            }
            port.users += 1;
            return Ok(Self { locks: Arc::clone(&port.locks), kind, name: name.into() });
        }
        let (now, key) = (Instant::now(), key(medium.identity()));
        let known = ports.closed.iter().position(|(closed, _)| *closed == key);
        let history = known.map(|index| ports.closed.swap_remove(index).1);
        let history = history.filter(|history| history.matters_until() > now).unwrap_or(History::new(now));
        let setup =
            PortSetup { format: options.format, control: Control::default(), direction: settings.serial_rts };
        let line = Mutex::new(Line::new(name, kind, medium, setup, history));
        let locks = Arc::new(Locks { queue: Mutex::new(()), line });
        ports.open.push(OpenPort { place, address, sharing, users: 1, locks: Arc::clone(&locks) });
        Ok(Self { locks, kind, name: name.into() })
    }

    /// As this user wrote it.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn kind(&self) -> PortKind {
        self.kind
    }

    /// Waits for the other threads' calls to end.
    pub fn lock(&self) -> LineGuard<'_> {
        LineGuard { line: None, locks: &self.locks, _queue: Some(self.locks.queue.lock()) }
    }

    pub fn try_lock(&self, turn: Turn) -> Option<LineGuard<'_>> {
        Some(LineGuard { line: None, locks: &self.locks, _queue: Some(turn.take(&self.locks.queue)?) })
    }

    /// For a host-OK. It waits only for a call whose request or reply may be on the wire.
    pub fn lock_out_of_turn(&self) -> LineGuard<'_> {
        LineGuard { line: None, locks: &self.locks, _queue: None }
    }
}

impl Drop for SharedLine {
    fn drop(&mut self) {
        // The port is closed under the table's lock, or a new open could find it still taken.
        let mut ports = PORTS.lock();
        let Some(index) = ports.open.iter().position(|port| Arc::ptr_eq(&port.locks, &self.locks)) else {
            return;
        };
        ports.open[index].users -= 1;
        if ports.open[index].users > 0 {
            return;
        }
        ports.open.swap_remove(index);
        ports.open.shrink_to_fit();
        let mut line = self.locks.line.lock();
        let history = line.close();
        if history.matters_until() <= Instant::now() {
            return;
        }
        let least_wanted = (0..ports.closed.len()).min_by_key(|&index| ports.closed[index].1.matters_until());
        if let Some(index) = least_wanted.filter(|_| ports.closed.is_full()) {
            ports.closed.swap_remove(index);
        }
        ports.closed.push((key(line.identity()), history));
    }
}

/// A turn on a line, for one call of any number of exchanges.
pub(crate) struct LineGuard<'a> {
    line: Option<MutexGuard<'a, Line>>,
    locks: &'a Locks,
    _queue: Option<MutexGuard<'a, ()>>,
}

impl LineGuard<'_> {
    pub fn line(&mut self) -> &mut Line {
        self.line.get_or_insert_with(|| self.locks.line.lock())
    }

    /// Lets a host-OK pass, until the line is next used.
    pub fn stand_aside(&mut self) {
        if let Some(line) = self.line.take() {
            MutexGuard::unlock_fair(line);
        }
    }
}
