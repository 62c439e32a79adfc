//! An open route to one module, and the calls that take turns on it.

mod flight;
mod module_turn;
mod progress;

use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::{AtomicU16, Ordering};
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};

use self::flight::Flight;
use self::module_turn::{SharedQueue, Ticket};
use self::progress::Progress;
use super::carrier::{Carrier, ReceiveBuffer, Route};
use super::frame::{Datagram, HEADER, Key, MAX_REPLY};
use super::plan::is_parallel;
pub(crate) use super::plan::{Plan, Replies};
use super::request::Request;
use super::{Fault, Mac, Proxy, codes};
use crate::Settings;
use crate::link::{Arenas, Begin, Destination, Exchange, Instant, Pace, Step, Turn, Wait};

/// How much is read between looks at the clock, so that a flood cannot put off a deadline.
pub(super) const BURST: usize = 64;

/// Each connection counts by itself, so a number returns only after 65,535 requests to the same module.
/// They start far apart, because a new socket may get the port and the late replies of an old one.
pub(super) fn first_sequence() -> u16 {
    static NEXT: AtomicU16 = AtomicU16::new(1);
    NEXT.fetch_add(0x9E37, Ordering::Relaxed).max(1)
}

/// A serial line also brings the late replies of earlier processes, which all count from the same number.
fn first_sequence_on(route: &Route) -> u16 {
    match route {
        Route::Udp { .. } => first_sequence(),
        Route::Serial { .. } => (RandomState::new().hash_one(first_sequence()) as u16).max(1),
    }
}

/// The settings of one call. A C caller may change them between calls.
#[derive(Clone)]
pub(crate) struct CallOptions {
    pub timeout: Duration,
    pub retries: u32,
    /// The module that an addressed broadcast is for.
    pub addressee: Option<Mac>,
    pub key: Key,
    pub proxy: Option<Proxy>,
    pub use_crc: bool,
    /// I/O and backplane requests are sent without waiting.
    pub parallel: bool,
    pub keep_strays: bool,
}

/// What happened during one call.
#[derive(Default)]
pub(crate) struct Tally {
    pub retries: u16,
    pub bad_crcs: u16,
    pub late: u16,
    /// The sequence number last sent or accepted.
    pub sequence: Option<u16>,
    pub strays: Vec<Vec<u8>>,
}

pub(crate) struct Connection {
    pub route: Route,
    state: Mutex<ConnectionState>,
    _arenas: Arenas,
}

struct ConnectionState {
    carrier: Carrier,
    pace: Pace,
    next_sequence: u16,
    /// Set while replies that were left for a later call may still be wanted.
    replies_due_until: Option<Instant>,
    /// That of the latest addressee.
    module_queue: Option<(Option<Mac>, SharedQueue)>,
    /// A reply that an ERM has relayed, as it is put together.
    relayed: Vec<u8>,
    sent: Datagram,
    received: ReceiveBuffer,
}

impl Connection {
    /// Sends nothing.
    pub fn open(route: Route, settings: &Settings) -> Result<Self, Fault> {
        let state = ConnectionState {
            carrier: route.open(settings)?,
            pace: Pace::default(),
            next_sequence: first_sequence_on(&route),
            replies_due_until: None,
            module_queue: None,
            relayed: Vec::new(),
            sent: Datagram::new(),
            received: [0; MAX_REPLY + 1],
        };
        Ok(Self { route, state: Mutex::new(state), _arenas: Arenas::shared() })
    }

    /// Makes requests go wherever the name of `peer` leads, from one failed call to the next.
    pub fn follow(&self, peer: Destination) {
        if let Carrier::Udp(udp) = &mut self.state.lock().carrier {
            udp.peer = peer;
        }
    }

    /// Gives back the socket or port if nothing waits on it. The next request takes a new one.
    pub fn release_if_idle(&self) -> bool {
        let now = Instant::now();
        let idle =
            self.state.try_lock().filter(|state| state.replies_due_until.is_none_or(|until| until < now));
        idle.map(|mut state| state.carrier.release()).is_some()
    }

    /// Waits for the other threads' calls to end.
    pub fn session(&self, options: CallOptions) -> Session<'_> {
        self.session_with(self.state.lock(), options)
    }

    pub fn try_session(&self, turn: Turn, options: CallOptions) -> Option<Session<'_>> {
        Some(self.session_with(turn.take(&self.state)?, options))
    }

    fn session_with<'a>(
        &'a self,
        state: MutexGuard<'a, ConnectionState>,
        options: CallOptions,
    ) -> Session<'a> {
        Session {
            route: &self.route,
            state,
            options,
            tally: Tally::default(),
            retries_used: 0,
            secret: false,
            has_module_turn: false,
            reply_length: 0,
        }
    }
}

/// The sole use of a connection, for one call of any number of exchanges.
pub(crate) struct Session<'a> {
    route: &'a Route,
    state: MutexGuard<'a, ConnectionState>,
    pub options: CallOptions,
    pub tally: Tally,
    /// The retries of the latest exchange.
    pub retries_used: u32,
    /// A key is on its way, so payloads stay out of the trace.
    secret: bool,
    has_module_turn: bool,
    reply_length: usize,
}

impl<'a> Session<'a> {
    /// The whole datagram that ended the latest exchange.
    pub fn datagram(&self) -> &[u8] {
        &self.state.received[..self.reply_length]
    }

    /// The payload of [`Self::datagram`].
    pub fn reply(&self) -> &[u8] {
        &self.datagram()[HEADER..]
    }

    /// Runs a request the way its function travels. Returns the payload of its last reply, less a
    /// backplane reply's two leading bytes.
    pub fn ask(&mut self, request: &Request) -> Result<&[u8], Fault> {
        let payload = self.payload_of(request)?;
        let plan = Plan::of(payload);
        let is_awaited = !(self.options.parallel && is_parallel(payload));
        self.run(payload, if is_awaited { plan } else { Plan { replies: Replies::NotAwaited, ..plan } })?;
        self.answer(plan.replies)
    }

    pub fn payload_of<'r>(&self, request: &'r Request) -> Result<&'r [u8], Fault> {
        request.payload(self.options.addressee.is_some())
    }

    #[inline(always)]
    fn answer(&self, replies: Replies) -> Result<&[u8], Fault> {
        let payload = self.reply();
        match replies {
            Replies::Backplane(tag) => {
                payload.strip_prefix(&[codes::RESULT, tag]).ok_or(Fault::Malformed("is not the result"))
            }
            _ => Ok(payload),
        }
    }

    /// Runs a payload from [`Self::payload_of`], and leaves the reply in [`Self::datagram`].
    pub fn run(&mut self, payload: &[u8], plan: Plan) -> Result<(), Fault> {
        let mut flight = Flight::new(self, payload, plan);
        flight.wait_for_turn();
        self.drive(payload, &mut flight)
    }

    /// Runs exchanges that belong together, while no other connection to this module runs any such.
    pub(super) fn undisturbed<T>(&mut self, exchanges: impl FnOnce(&mut Self) -> T) -> T {
        let ticket = self.draw_ticket();
        ticket.iter().for_each(Ticket::wait);
        let outcome = exchanges(self);
        self.hand_back(ticket);
        outcome
    }

    /// Queues for the module's turn, unless this session already has.
    fn draw_ticket(&mut self) -> Option<Ticket> {
        if std::mem::replace(&mut self.has_module_turn, true) {
            return None;
        }
        let addressee = self.options.addressee;
        self.state.module_queue.take_if(|(known, _)| *known != addressee);
        let (_, queue) = self.state.module_queue.get_or_insert_with(|| {
            let module = addressee.map_or_else(|| self.route.to_string(), |mac| mac.to_string());
            (addressee, module_turn::queue_at(module))
        });
        Some(Ticket::draw(queue))
    }

    fn hand_back(&mut self, ticket: Option<Ticket>) {
        self.has_module_turn &= ticket.is_none();
    }

    /// Waits, without sending, for a reply with this sequence number or with any.
    pub fn listen(&mut self, sequence: Option<u16>, patience: Duration) -> Result<(), Fault> {
        self.drive(&[], &mut Flight::Direct(Progress::listening(sequence, patience)))
    }

    #[inline(always)]
    fn drive(&mut self, payload: &[u8], flight: &mut Flight) -> Result<(), Fault> {
        let mut pace = self.state.pace;
        let outcome = pace.run(&mut BlockingExchange { session: self, payload, flight });
        self.state.pace = pace;
        outcome
    }

    /// Starts a request for `run_all`. `finish` gets what [`Self::ask`] would return, in parallel mode too,
    /// while the connection is still this session's.
    pub fn begin<T, F>(mut self, request: Request, finish: F) -> Begin<SweepExchange<'a, F>>
    where
        F: FnOnce(Result<&[u8], Fault>, Tally) -> T,
    {
        let payload = match self.payload_of(&request) {
            Ok(payload) => payload,
            Err(fault) => return Begin::Done(finish(Err(fault), Tally::default())),
        };
        let plan = Plan::of(payload);
        let flight = Flight::new(&mut self, payload, plan);
        Begin::Started(SweepExchange { parts: Some((self, finish)), request, replies: plan.replies, flight })
    }
}

/// An exchange that has the thread to itself.
struct BlockingExchange<'s, 'a> {
    session: &'s mut Session<'a>,
    payload: &'s [u8],
    flight: &'s mut Flight,
}

impl Exchange for BlockingExchange<'_, '_> {
    type Output = Result<(), Fault>;

    #[inline(always)]
    fn step(&mut self) -> Step<Self::Output> {
        match self.flight.advance(self.session, self.payload) {
            Ok(Some(wait)) => Step::Pending(wait),
            ended => Step::Done(ended.map(drop)),
        }
    }

    fn block(&mut self, wait: Wait) {
        self.session.state.carrier.block(wait);
    }
}

/// An exchange that runs beside others.
pub(crate) struct SweepExchange<'a, F> {
    parts: Option<(Session<'a>, F)>,
    request: Request,
    replies: Replies,
    flight: Flight,
}

impl<T, F: FnOnce(Result<&[u8], Fault>, Tally) -> T> Exchange for SweepExchange<'_, F> {
    type Output = T;

    fn step(&mut self) -> Step<T> {
        let (session, _) = self.parts.as_mut().expect("no step follows the last");
        match session.payload_of(&self.request).and_then(|payload| self.flight.advance(session, payload)) {
            Ok(Some(wait)) => Step::Pending(wait),
            ended => {
                let (mut session, finish) = self.parts.take().expect("no step follows the last");
                let tally = std::mem::take(&mut session.tally);
                Step::Done(finish(ended.and_then(|_| session.answer(self.replies)), tally))
            }
        }
    }

    fn block(&mut self, wait: Wait) {
        self.parts.iter_mut().for_each(|(session, _)| session.state.carrier.block(wait));
    }
}
