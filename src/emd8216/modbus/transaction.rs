//! One Modbus TCP request and its reply, connecting first if need be.

use std::io;
use std::net::SocketAddrV4;
use std::ops::DerefMut;
use std::time::{Duration, Instant};

use crate::emd8216::Error;
use crate::link::{Exchange, Pace, Step, TcpLink};
use crate::modbus::tcp::{self, Adu, BadHeader};
use crate::modbus::{Reply, ReplyError, Request};
use crate::trace;

pub(crate) struct Connection {
    link: TcpLink,
    unit: u8,
    timeout: Duration,
    transaction: u16,
    pace: Pace,
    /// Holds a whole frame, and the start of another.
    inbox: [u8; 520],
    received: usize,
}

impl Connection {
    pub fn new(module: SocketAddrV4, unit: u8, timeout: Duration) -> Self {
        Self {
            link: TcpLink::new(module),
            unit,
            timeout,
            transaction: 0,
            pace: Pace::default(),
            inbox: [0; 520],
            received: 0,
        }
    }

    pub fn connect(&mut self) -> Result<(), Error> {
        self.link
            .connect(Instant::now() + self.timeout)
            .map_err(|source| Error::Link { module: self.link.peer(), source })
    }

    /// Runs a request to its end, and returns what `read` makes of the reply.
    pub fn ask<T>(
        &mut self,
        request: Request<'_>,
        repeat: Repeat,
        read: impl FnMut(Reply<'_>) -> T,
    ) -> Result<T, Error> {
        let mut pace = self.pace;
        let result = pace.run(&mut Transaction::new(&mut *self, request, repeat, read));
        self.pace = pace;
        result
    }

    fn receive(&mut self) -> io::Result<usize> {
        let count = self.link.try_receive(&mut self.inbox[self.received..])?;
        self.received += count;
        Ok(count)
    }
}

/// Whether a request may go out again if its connection turns out to have been closed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repeat {
    Safe,
    Never,
}

pub(crate) struct Transaction<'r, C, F> {
    connection: C,
    request: Request<'r>,
    read: F,
    deadline: Instant,
    sent: bool,
    may_reconnect: bool,
    /// A frame had the right transaction number but did not answer the request.
    mismatched: bool,
}

impl<'r, C: DerefMut<Target = Connection>, T, F: FnMut(Reply<'_>) -> T> Transaction<'r, C, F> {
    pub fn new(mut connection: C, request: Request<'r>, repeat: Repeat, read: F) -> Self {
        if repeat == Repeat::Never && connection.link.is_connected() {
            // There will be no second try, so find out now whether the module has hung up: a failure disconnects.
            let _ = connection.receive();
        }
        let may_reconnect = repeat == Repeat::Safe && connection.link.is_connected();
        let deadline = Instant::now() + connection.timeout;
        Self { connection, request, read, deadline, sent: false, may_reconnect, mismatched: false }
    }

    /// `None` means that the reply is not here yet.
    fn advance(&mut self) -> Result<Option<T>, Error> {
        let connection = &mut *self.connection;
        let module = connection.link.peer();
        let link_error = |source| Error::Link { module, source };
        if !connection.link.is_connected() {
            connection.received = 0;
            if !connection.link.try_connect().map_err(link_error)? {
                return Ok(None);
            }
        }
        if !self.sent {
            connection.transaction = connection.transaction.wrapping_add(1);
            let frame = tcp::frame(connection.transaction, connection.unit, |out| self.request.encode(out));
            connection.link.send(&frame, self.deadline).map_err(link_error)?;
            trace::frame("sent", &module, &frame, &[]);
            self.sent = true;
            // Straight after sending there is nothing to read.
            return Ok(None);
        }
        connection.receive().map_err(link_error)?;
        let bad_header =
            |BadHeader| Error::Damaged { module, problem: "sent something that is not Modbus TCP".into() };
        while let Some(adu) = Adu::find(&connection.inbox[..connection.received]).map_err(bad_header)? {
            let is_ours = adu.transaction == connection.transaction;
            let outcome = match self.request.decode_reply(adu.pdu) {
                _ if !is_ours || adu.unit != connection.unit => None,
                Ok(reply) => Some(Ok((self.read)(reply))),
                Err(ReplyError::Exception(exception)) => {
                    Some(Err(Error::Exception { module, code: exception.0 }))
                }
                Err(ReplyError::Mismatch) => None,
            };
            let length = adu.length();
            trace::frame(
                if outcome.is_some() { "received" } else { "skipped" },
                &module,
                &connection.inbox[..length],
                &[],
            );
            connection.inbox.copy_within(length..connection.received, 0);
            connection.received -= length;
            match outcome {
                Some(outcome) => return outcome.map(Some),
                None => self.mismatched |= is_ours,
            }
        }
        Ok(None)
    }
}

impl<C: DerefMut<Target = Connection>, T, F: FnMut(Reply<'_>) -> T> Exchange for Transaction<'_, C, F> {
    type Output = Result<T, Error>;

    fn step(&mut self) -> Step<Self::Output> {
        let (module, timeout) = (self.connection.link.peer(), self.connection.timeout);
        let error = match self.advance() {
            Ok(Some(value)) => return Step::Done(Ok(value)),
            Ok(None) if Instant::now() < self.deadline => {
                return Step::Pending(self.connection.link.ready(self.deadline));
            }
            Ok(None) if self.mismatched => {
                Error::Damaged { module, problem: "sent a reply that does not fit the request".into() }
            }
            Ok(None) => Error::NoReply { module, timeout, sent: self.sent },
            Err(error @ Error::Exception { .. }) => return Step::Done(Err(error)),
            Err(error) => error,
        };
        // A new connection is free of late replies and half frames, and finds a module that has rebooted.
        // An ordinary close would leave a queued write to arrive later, and undo a newer one.
        self.connection.link.abort();
        if matches!(error, Error::Link { .. }) && std::mem::take(&mut self.may_reconnect) {
            self.sent = false;
            return self.step();
        }
        Step::Done(Err(error))
    }
}
