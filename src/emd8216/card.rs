//! An open module: its address, its lock and its password.

use std::fmt;
use std::net::SocketAddrV4;
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};

use super::call::{Call, Conversation, Credentials, Route};
use super::channel::Channel;
use super::codec::{Data, Request, command};
use super::error::ErrorDetail;
use super::{ArgumentError, Error, Password};
use crate::Settings;
use crate::link::{Destination, Lease, Registry};
use crate::settings::CounterClear;

/// By address, so that two cards opened on one module also take turns.
static CONVERSATIONS: Registry<SocketAddrV4, Mutex<Conversation>> = Registry::new();

/// How to open a [`Card`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The UDP port on this host, which any number of cards can share. The default, 0, takes a different
    /// free port for each request, which also keeps duplicated and reordered replies apart.
    /// `FIELDIO_EMD8216_HOST_PORT=any` turns every value into 0.
    pub host_port: u16,
    /// How long to wait for each reply; 1 s by default. What is safe to repeat is re-sent once, halfway.
    pub timeout: Duration,
}

impl Default for Options {
    fn default() -> Self {
        Self { host_port: 0, timeout: Duration::from_secs(1) }
    }
}

/// An EMD-8216, spoken to over its UDP protocol.
///
/// It starts locked; see [`Card::unlock`]. It caches nothing and sends nothing unasked. Threads may share it,
/// and take turns per module.
pub struct Card {
    destination: Mutex<Destination>,
    detail: ErrorDetail,
    pub(super) counter_clear: CounterClear,
    timeout: Duration,
    channel: Lease<u16, Channel>,
    pub(super) conversation: Lease<SocketAddrV4, Mutex<Conversation>>,
    pub(super) password: Mutex<Option<Password>>,
}

impl Card {
    /// Loads the [`Settings`], and checks that an EMD-8216 answers at `address`.
    pub fn open(address: SocketAddrV4, options: &Options) -> Result<Self, Error> {
        Self::open_with(address, options, &Settings::load()?)
    }

    /// As [`Card::open`], with the given settings.
    pub fn open_with(address: SocketAddrV4, options: &Options, settings: &Settings) -> Result<Self, Error> {
        Self::open_at(Destination::mapped(address, settings), options, settings, ErrorDetail::Plain)
    }

    /// As [`Card::open_with`], for a host that may have a name.
    pub(crate) fn open_at(
        destination: Destination,
        options: &Options,
        settings: &Settings,
        detail: ErrorDetail,
    ) -> Result<Self, Error> {
        let (module, timeout) = (destination.address(), options.timeout);
        check_destination(destination.named(), timeout)?;
        let host_port = if settings.emd_any_host_port { 0 } else { options.host_port };
        let card = Self {
            destination: Mutex::new(destination),
            detail,
            counter_clear: settings.counter_clear,
            timeout,
            channel: Channel::open(host_port)
                .map_err(|source| Error::HostPort { port: host_port, source })?,
            conversation: CONVERSATIONS.share(module, Mutex::default),
            password: Mutex::new(None),
        };
        card.offer(card.conversation.lock(), &Password::BLANK, Request::new(command::IDENTIFY, &[])).run()?;
        Ok(card)
    }

    /// Where requests go, after the address map.
    pub fn address(&self) -> SocketAddrV4 {
        self.destination.lock().address()
    }

    /// The address as the program knows it.
    pub(super) fn named(&self) -> SocketAddrV4 {
        self.destination.lock().named()
    }

    /// Tries `password` on the module, and keeps it for later requests if it is right.
    /// A failure leaves the card as it was.
    pub fn unlock(&self, password: &Password) -> Result<(), Error> {
        // The protocol has no such command, so any read that needs the password serves.
        let mut call =
            self.offer(self.conversation.lock(), password, Request::new(command::READ_PORT_POLARITY, &[0]));
        call.run()?;
        call.confirm_password()?;
        *self.password.lock() = Some(password.clone());
        Ok(())
    }

    /// Forgets the password. Nothing is sent.
    pub fn lock(&self) {
        *self.password.lock() = None;
    }

    /// Whether a password has been accepted. Nothing is sent.
    pub fn is_unlocked(&self) -> bool {
        self.password.lock().is_some()
    }

    fn route(&self) -> Route<'_> {
        Route {
            channel: &self.channel,
            destination: &self.destination,
            moved_to: None,
            timeout: self.timeout,
            detail: self.detail,
        }
    }

    #[inline(always)]
    pub(super) fn accepted_password(&self) -> Result<Password, Error> {
        self.password.lock().clone().ok_or_else(|| Error::Locked { module: self.address() })
    }

    /// A call with the accepted password, which is read once it is this thread's turn.
    #[inline(always)]
    pub(super) fn call_in_turn<'a>(
        &'a self,
        turn: MutexGuard<'a, Conversation>,
        request: Request,
    ) -> Result<Call<'a>, Error> {
        Ok(Call::new(self.route(), turn, Credentials::Accepted(self.accepted_password()?), request))
    }

    #[inline(always)]
    pub(super) fn call(&self, command: u8, data: &[u8]) -> Result<Call<'_>, Error> {
        self.call_in_turn(self.conversation.lock(), Request::new(command, data))
    }

    pub(super) fn ask(&self, command: u8, data: &[u8]) -> Result<Data, Error> {
        self.call(command, data)?.run()
    }

    pub(super) fn tell(&self, command: u8, data: &[u8]) -> Result<(), Error> {
        self.ask(command, data).map(drop)
    }

    /// A call with a password of the caller's, which works on a locked card.
    pub(super) fn offer<'a>(
        &'a self,
        turn: MutexGuard<'a, Conversation>,
        password: &Password,
        request: Request,
    ) -> Call<'a> {
        Call::new(self.route(), turn, Credentials::Offered(password.clone()), request)
    }

    /// Sends a request that moves the module to `named`, and returns the card that reaches it there.
    pub(super) fn relocate(
        &self,
        request: Request,
        named: SocketAddrV4,
        settings: &Settings,
    ) -> Result<Self, Error> {
        // A card that the map sent to a simulator must not come out at the real machine.
        let unmapped = if self.address() == self.named() { named } else { self.address() };
        let module = settings.map.lookup(named).unwrap_or(unmapped);
        let turn = self.conversation.lock();
        let route = Route { moved_to: Some(module), ..self.route() };
        Call::new(route, turn, Credentials::Accepted(self.accepted_password()?), request).run()?;
        Ok(Self {
            destination: Mutex::new(Destination::fixed(named, module)),
            channel: self.channel.clone(),
            conversation: CONVERSATIONS.share(module, Mutex::default),
            password: Mutex::new(self.password.lock().clone()),
            ..*self
        })
    }
}

pub(super) fn check_destination(address: SocketAddrV4, timeout: Duration) -> Result<(), ArgumentError> {
    if address.ip().octets()[0] == 0 {
        return Err(ArgumentError::Address(*address.ip()));
    }
    if !(Duration::from_millis(1)..=Duration::from_secs(3600)).contains(&timeout) {
        return Err(ArgumentError::Timeout);
    }
    Ok(())
}

impl fmt::Debug for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Card")
            .field("address", &self.address())
            .field("unlocked", &self.is_unlocked())
            .finish()
    }
}
