//! An open module. Its methods are in the files named after their subjects.

use std::fmt;
use std::net::SocketAddrV4;

use super::carrier::Route;
use super::options::{check_time, checked_key};
use super::reply::{Reply, unless_refused};
use super::request::{self, Request};
use super::session::{CallOptions, Connection, Session};
use super::{Error, Fault, Options, Target};
use crate::Settings;
use crate::link::{Begin, Destination, Exchange, Interface, Turn};

/// An EBC, ECOM or other module that speaks HAP.
///
/// Any method may be called from any thread; calls take turns. Nothing is sent unasked, so keep an EBC's
/// [link watchdog](Self::link_watchdog) fed with [`Self::read_io`], [`Self::write_io`] or [`Self::pet`].
pub struct Device {
    target: Target,
    connection: Connection,
    options: CallOptions,
}

impl Device {
    /// Loads the [`Settings`] and opens a socket or port. It sends nothing.
    pub fn open(target: &Target, options: &Options) -> Result<Self, Error> {
        let settings = Settings::load().map_err(|error| Error::of_module(target, "open it", error.into()))?;
        Self::open_with(target, options, &settings)
    }

    /// [`Self::open`] with the given settings in place of the process's.
    pub fn open_with(target: &Target, options: &Options, settings: &Settings) -> Result<Self, Error> {
        let open = || {
            let call_options = CallOptions {
                timeout: check_time(options.timeout)?,
                retries: options.retries.into(),
                addressee: if let Target::Broadcast { mac, .. } = target { Some(*mac) } else { None },
                key: checked_key(&options.key)?,
                proxy: options.proxy,
                use_crc: true,
                parallel: false,
                keep_strays: false,
            };
            let connection = connect(target, options, settings)?;
            Ok(Self { target: target.clone(), connection, options: call_options })
        };
        open().map_err(|fault| Error::of_module(target, "open it", fault))
    }

    /// What was opened.
    pub fn target(&self) -> &Target {
        &self.target
    }

    /// Restarts the module. It is sent once; a timeout may mean that the module restarted before it answered.
    pub fn reboot(&self) -> Result<(), Error> {
        self.query("reboot", &request::reboot(), unless_refused)
    }

    pub(super) fn call<T>(
        &self,
        operation: &'static str,
        body: impl FnOnce(&mut Session<'_>) -> Result<T, Fault>,
    ) -> Result<T, Error> {
        body(&mut self.connection.session(self.options.clone())).map_err(|fault| self.error(operation, fault))
    }

    /// One request, and what `read` makes of the payload of its reply.
    pub(super) fn query<T>(
        &self,
        operation: &'static str,
        request: &Request,
        read: impl FnOnce(&[u8]) -> Result<T, Fault>,
    ) -> Result<T, Error> {
        self.call(operation, |session| read(session.ask(request)?))
    }

    /// As [`Self::query`], for a reply that starts with a status word without an error code.
    pub(super) fn query_accepted<T>(
        &self,
        operation: &'static str,
        request: &Request,
        read: impl FnOnce(Reply<'_>) -> Result<T, Fault>,
    ) -> Result<T, Error> {
        self.query(operation, request, |payload| read(Reply::parse(payload)?.accepted()?))
    }

    /// Starts what [`Self::query_accepted`] does, for `run_all`.
    pub(super) fn begin<T>(
        &self,
        turn: Turn,
        operation: &'static str,
        request: Request,
        finish: impl FnOnce(Result<Reply<'_>, Error>) -> T,
    ) -> Begin<impl Exchange<Output = T>> {
        let Some(session) = self.connection.try_session(turn, self.options.clone()) else {
            return Begin::Busy;
        };
        session.begin(request, move |payload, _| {
            let reply = payload.and_then(|payload| Reply::parse(payload)?.accepted());
            finish(reply.map_err(|fault| self.error(operation, fault)))
        })
    }

    pub(super) fn command(&self, operation: &'static str, request: &Request) -> Result<(), Error> {
        self.query_accepted(operation, request, |_| Ok(()))
    }

    pub(super) fn error(&self, operation: &'static str, fault: Fault) -> Error {
        Error::of_module(&self.target, operation, fault)
    }
}

impl fmt::Debug for Device {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Device").field("target", &self.target).finish_non_exhaustive()
    }
}

fn connect(target: &Target, options: &Options, settings: &Settings) -> Result<Connection, Fault> {
    let source = options.source.map(|address| SocketAddrV4::new(address, 0));
    let route = match target {
        Target::Host { host, port } => {
            let peer = Destination::look_up(host, *port, settings)?;
            let connection = Connection::open(Route::unicast(peer.named(), source, settings), settings)?;
            connection.follow(peer);
            return Ok(connection);
        }
        Target::Broadcast { interface: None, .. } => Route::broadcast(source, None, settings),
        Target::Broadcast { interface: Some(address), .. } => {
            let interface = Interface::all()?.into_iter().find(|interface| interface.address == *address);
            let interface =
                interface.ok_or(Fault::Argument("no interface of this computer has that address"))?;
            Route::broadcast(source, Some(interface), settings)
        }
        Target::Serial { port, setup } => Route::Serial { port: port.clone(), line: setup.line()? },
    };
    Connection::open(route, settings)
}
