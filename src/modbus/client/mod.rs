//! A Modbus TCP client for any family: one request and its reply, connecting first if need be.

mod failure;
mod inbox;

use std::hash::{BuildHasher, RandomState};
use std::io;
use std::net::SocketAddrV4;
use std::ops::DerefMut;
use std::time::Duration;

use parking_lot::Mutex;

pub(crate) use self::failure::{Cause, Failure};
use self::inbox::{Awaited, Inbox};
use super::{Exception, Reply, Request, tcp};
use crate::link::{Destination, Exchange, Instant, Lease, Pace, Registry, Skipped, Step, TcpLink};
use crate::{Settings, trace};

/// Bounds the reads that clear out what came between calls.
const MAX_STALE_READS: usize = 128;

/// By the host as it was written and where it led. Many gateways serve few clients, or one.
static SHARED: Registry<(String, SocketAddrV4), Mutex<Client>> = Registry::new();

/// A share in the process's one connection to a server.
pub(crate) type SharedClient = Lease<(String, SocketAddrV4), Mutex<Client>>;

pub(crate) struct Client {
    link: TcpLink,
    transaction: u16,
    /// The connection has not been used yet.
    is_fresh: bool,
    pace: Pace,
    inbox: Inbox,
}

/// Whether a request may go out again if its connection turns out to have been closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repeat {
    Safe,
    Never,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Query<'r> {
    pub unit: u8,
    /// Covers connecting, once or twice, but not the connect delay.
    pub timeout: Duration,
    pub request: Request<'r>,
    pub repeat: Repeat,
}

impl Client {
    /// Makes no connection yet.
    pub fn new(destination: Destination, settings: &Settings) -> Self {
        let link = TcpLink::to(destination, settings);
        // A server may have kept a reply from the last run, so no run starts where the last one did.
        let transaction = RandomState::new().hash_one(()) as u16;
        Self { link, transaction, is_fresh: true, pace: Pace::default(), inbox: Inbox::new() }
    }

    /// The client that all units at `host` share. Looks the host up, but makes no connection yet.
    pub fn shared(host: &str, port: u16, settings: &Settings) -> io::Result<SharedClient> {
        let destination = Destination::look_up(host, port, settings)?;
        let key = (host.to_ascii_lowercase(), destination.address());
        Ok(SHARED.share(key, || Mutex::new(Self::new(destination, settings))))
    }

    /// After the address map.
    pub fn peer(&self) -> SocketAddrV4 {
        self.link.peer()
    }

    /// Connects now rather than at the first request.
    pub fn connect(&mut self, timeout: Duration) -> Result<(), Failure> {
        self.link.connect(Instant::now() + timeout).map_err(|error| Failure {
            peer: self.peer(),
            cause: Cause::Link(error),
            sent: false,
            is_read: true,
        })
    }

    /// Runs a request to its end, and returns what `read` makes of the reply.
    pub fn ask<T>(&mut self, query: Query<'_>, read: impl FnMut(Reply<'_>) -> T) -> Result<T, Failure> {
        let mut pace = self.pace;
        let result = pace.run(&mut Transaction::new(&mut *self, query, read));
        self.pace = pace;
        result
    }

    /// Sends a PDU that nobody answers, such as a broadcast.
    pub fn tell(&mut self, unit: u8, timeout: Duration, pdu: &[u8]) -> Result<(), Failure> {
        let mut transaction = Transaction::raw(&mut *self, unit, timeout, pdu, Repeat::Never, |_| ());
        // No reply is awaited, so no echo can pass for one.
        transaction.has_probed = true;
        loop {
            match transaction.step() {
                Step::Done(outcome) => return outcome,
                Step::Pending(_) if transaction.is_on_its_way => return Ok(()),
                Step::Pending(wait) => drop(wait.block()),
            }
        }
    }

    fn receive(&mut self) -> io::Result<bool> {
        self.inbox.fill(|room| self.link.try_receive(room))
    }

    /// Drops what has come since the last call. A hang-up among it is an error.
    fn drain(&mut self, skipped: &mut Skipped) -> io::Result<()> {
        for _ in 0..MAX_STALE_READS {
            self.inbox.clear(self.link.peer(), skipped);
            if !self.receive()? {
                break;
            }
        }
        Ok(())
    }
}

/// A request as an [`Exchange`]. `client` is a `&mut Client` or a lock's guard.
pub(crate) struct Transaction<'r, C, F> {
    client: C,
    query: Query<'r>,
    read: F,
    awaited: Awaited<'r>,
    /// The write that waits, and since when, while `awaited` is its echo probe.
    held: Option<Box<(Awaited<'r>, Instant)>>,
    has_probed: bool,
    deadline: Instant,
    /// Whether the request has left, on this connection or the one before.
    sent: bool,
    is_on_its_way: bool,
    /// The connection is from an earlier call, and may have closed since.
    is_old_connection: bool,
}

impl<'r, C: DerefMut<Target = Client>, T, F: FnMut(Reply<'_>) -> T> Transaction<'r, C, F> {
    pub fn new(client: C, query: Query<'r>, read: F) -> Self {
        let awaited = Awaited::new(query.unit, query.request);
        let (deadline, is_old_connection) = (Instant::now() + query.timeout, client.link.is_connected());
        Self {
            client,
            query,
            read,
            awaited,
            held: None,
            has_probed: false,
            deadline,
            sent: false,
            is_on_its_way: false,
            is_old_connection,
        }
    }

    /// Copies a PDU of 1 to 253 bytes. `read` gets a [`Reply::Vendor`], of which only the function is checked.
    pub fn raw(client: C, unit: u8, timeout: Duration, pdu: &[u8], repeat: Repeat, read: F) -> Self {
        let request = Request::Vendor { function: pdu[0], data: &[] };
        let mut transaction = Self::new(client, Query { unit, timeout, request, repeat }, read);
        transaction.awaited.frame = tcp::frame(0, unit, |out| out.extend(pdu.iter().copied()));
        transaction
    }

    /// `None` means that the reply is not here yet.
    fn advance(&mut self) -> io::Result<Option<Result<T, Exception>>> {
        let client = &mut *self.client;
        if self.is_on_its_way {
            client.receive()?;
            let peer = client.link.peer();
            if self.held.is_none() {
                return Ok(client.inbox.take_reply(&mut self.awaited, peer, &mut self.read));
            }
            // An exception settles the echo as well.
            let is_answered = client.inbox.take_reply(&mut self.awaited, peer, &mut |_| ()).is_some();
            let Some(held) = self.held.take_if(|_| is_answered) else { return Ok(None) };
            client.link.note_answer();
            self.deadline += held.1.elapsed();
            (self.awaited, self.is_on_its_way, self.is_old_connection) = (held.0, false, true);
        }
        // Straight after sending there is nothing to read.
        self.send().map(|()| None)
    }

    /// Does nothing until the connection stands.
    fn send(&mut self) -> io::Result<()> {
        let client = &mut *self.client;
        if !client.link.is_connected() {
            client.is_fresh = true;
            if !client.link.poll_connect(&mut self.deadline)? {
                return Ok(());
            }
        }
        // A new connection may start with a banner or a kept reply. What gets no second try must not meet a hang-up.
        if client.is_fresh || self.query.repeat == Repeat::Never {
            client.drain(&mut self.awaited.skipped)?;
        }
        if std::mem::take(&mut client.is_fresh) && !self.has_probed {
            client.inbox.echoes = None;
        }
        if client.inbox.echoes.is_none()
            && !self.has_probed
            && let Some(mut probe) = self.awaited.echo_probe()
        {
            probe.skipped.take_from(&mut self.awaited.skipped);
            self.held = Some(Box::new((std::mem::replace(&mut self.awaited, probe), Instant::now())));
            self.has_probed = true;
        }
        client.transaction = client.transaction.wrapping_add(1);
        self.awaited.frame[..2].copy_from_slice(&client.transaction.to_be_bytes());
        self.sent |= self.held.is_none();
        self.is_on_its_way = true;
        client.link.send(&self.awaited.frame, self.deadline)?;
        trace::frame("sent", &client.peer(), &self.awaited.frame, &[]);
        Ok(())
    }

    fn failure(&self, cause: Cause) -> Failure {
        Failure { peer: self.client.peer(), cause, sent: self.sent, is_read: self.query.request.is_read() }
    }
}

impl<C: DerefMut<Target = Client>, T, F: FnMut(Reply<'_>) -> T> Exchange for Transaction<'_, C, F> {
    type Output = Result<T, Failure>;

    fn step(&mut self) -> Step<Self::Output> {
        let cause = match self.advance() {
            Ok(Some(outcome)) => {
                self.client.link.note_answer();
                return Step::Done(outcome.map_err(|exception| self.failure(Cause::Exception(exception))));
            }
            Ok(None) if Instant::now() < self.deadline => {
                return Step::Pending(self.client.link.ready(self.deadline));
            }
            Ok(None) if !self.is_on_its_way => Cause::NoConnection(self.query.timeout),
            Ok(None) => {
                self.client.inbox.note_rest(&mut self.awaited.skipped);
                Cause::Timeout(self.query.timeout, std::mem::take(&mut self.awaited.skipped))
            }
            Err(_) if self.is_old_connection && (!self.sent || self.query.repeat == Repeat::Safe) => {
                (self.is_old_connection, self.awaited.echo_seen) = (false, false);
                self.is_on_its_way = false;
                return self.step();
            }
            Err(error) => Cause::Link(error),
        };
        // A new connection is free of late replies and half frames, and finds a device that has rebooted.
        // An ordinary close would leave a queued write to arrive later, and undo a newer one.
        self.client.link.abort();
        Step::Done(Err(self.failure(cause)))
    }
}
