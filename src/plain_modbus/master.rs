//! Requests to one unit, over either transport.

use std::fmt::Display;
use std::io;
use std::time::Duration;

use crate::link::{Begin, LineSettings, Turn};
use crate::modbus::client::{Client, Query, Repeat, SharedClient, Transaction};
use crate::modbus::rtu::RtuClient;
use crate::modbus::{Reply, ReplyError, Request};
use crate::point::{Error, Host, Reading, Sink};
use crate::{ErrorKind, Settings};

#[derive(Debug)]
pub(super) enum Route {
    Tcp(Host),
    Rtu(String, LineSettings),
}

enum Transport {
    Tcp(SharedClient),
    Rtu(RtuClient),
}

pub(super) struct Master {
    transport: Transport,
    unit: u8,
    timeout: Duration,
    name: String,
}

impl Master {
    /// Sends nothing, and makes no connection.
    pub fn open(route: &Route, unit: u8, timeout: Duration, settings: &Settings) -> Result<Self, Error> {
        let (name, transport) = match route {
            Route::Tcp(host) => (
                format!("Modbus unit {unit} at {host}"),
                Client::shared(&host.name, host.port, settings).map(Transport::Tcp),
            ),
            Route::Rtu(port, format) => (
                format!("Modbus unit {unit} on {port} at {} baud", format.baud),
                RtuClient::open(port, *format, timeout, settings).map(Transport::Rtu),
            ),
        };
        let transport = transport.map_err(|error| {
            let is_malformed = error.kind() == io::ErrorKind::InvalidInput;
            Error::new(if is_malformed { ErrorKind::Argument } else { ErrorKind::Link }, error).during(&name)
        })?;
        Ok(Self { transport, unit, timeout, name })
    }

    /// `read` fills the sink from the reply.
    pub fn begin_read<'a>(
        &'a self,
        sink: Sink<'a>,
        turn: Turn,
        request: Request<'static>,
        read: impl Fn(Reply<'_>) -> Result<(), Error> + 'a,
    ) -> Begin<Reading<'a>> {
        match &self.transport {
            Transport::Tcp(client) => {
                let Some(client) = turn.take(client) else { return Begin::Busy };
                let transaction = Transaction::new(client, self.query(request, Repeat::Safe), read);
                sink.start(Begin::Started(transaction), |filled| {
                    filled.map_err(|it| self.error(it.kind(), it))?
                })
            }
            Transport::Rtu(client) => sink.start(client.begin(turn, self.unit, request), move |pdu| {
                read(self.decode(request, &pdu.map_err(|it| self.error(it.kind(), it))?)?)
            }),
        }
    }

    /// Never repeated: nothing is known of what a write does in this device.
    pub fn write(&self, request: Request<'_>) -> Result<(), Error> {
        match &self.transport {
            Transport::Tcp(client) => {
                let outcome = client.lock().ask(self.query(request, Repeat::Never), |_| ());
                outcome.map_err(|it| self.error(it.kind(), it))
            }
            Transport::Rtu(client) => {
                let pdu = client.ask(self.unit, request).map_err(|it| self.error(it.kind(), it))?;
                self.decode(request, &pdu).map(drop)
            }
        }
    }

    fn query<'r>(&self, request: Request<'r>, repeat: Repeat) -> Query<'r> {
        Query { unit: self.unit, timeout: self.timeout, request, repeat }
    }

    fn decode<'p>(&self, request: Request<'_>, pdu: &'p [u8]) -> Result<Reply<'p>, Error> {
        request.decode_reply(pdu).map_err(|error| match error {
            ReplyError::Exception(exception) => {
                self.error(ErrorKind::Refused, format_args!("refused: {exception}"))
            }
            ReplyError::Mismatch => self.error(ErrorKind::Damaged, "the reply does not fit the request"),
        })
    }

    fn error(&self, kind: ErrorKind, cause: impl Display) -> Error {
        Error::new(kind, cause).during(&self.name)
    }
}
