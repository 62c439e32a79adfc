//! A scripted stand-in for a port or a device server's connection, on a clock that only sleeping moves.

use std::cell::RefCell;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU16, Ordering};
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};

use super::PortKind;
use super::format::PortSetup;
use super::medium::{Identity, Medium, Opening};
use super::telnet::{self, DO, Decoder, Event, IAC};
use crate::link::os::{Damage, DamageCause, Received};
use crate::link::{Instant, Wait, clock};

thread_local! {
    static INSTALLED: RefCell<Option<StandIn>> = const { RefCell::new(None) };
}

/// Bytes, and how many milliseconds from now they arrive.
pub(crate) type Deliveries = Vec<(u64, Vec<u8>)>;
pub(crate) type Script = Box<dyn FnMut(&[u8]) -> Deliveries + Send>;

/// The far end of a line.
pub(crate) struct FarEnd {
    kind: PortKind,
    /// Gets each request.
    pub script: Script,
    /// What each new connection brings.
    pub greeting: Deliveries,
    pub requests: Vec<(Instant, Vec<u8>)>,
    /// What the port was last set to, directly or through RFC 2217.
    pub baud: u32,
    pub openings: usize,
    pub requests_given_up: usize,
    /// How long an opening takes. `None` if it never ends.
    pub opening_time: Option<Duration>,
    /// Reported with the next bytes.
    pub damage: Option<DamageCause>,
    opens_at: Option<Option<Instant>>,
    is_open: bool,
    hangs_up_at: Option<Instant>,
    on_the_way: Vec<(Instant, Vec<u8>)>,
}

impl FarEnd {
    pub fn deliver(&mut self, deliveries: Deliveries) {
        for (delay, bytes) in deliveries {
            let mut escaped = Vec::new();
            telnet::put_data(&bytes, &mut escaped);
            self.deliver_as_is(delay, if self.kind == PortKind::Rfc2217 { escaped } else { bytes });
        }
    }

    fn deliver_as_is(&mut self, delay: u64, bytes: Vec<u8>) {
        self.on_the_way.push((Instant::now() + Duration::from_millis(delay), bytes));
        self.on_the_way.sort_by_key(|&(at, _)| at);
    }

    /// What is on its way reaches the next connection.
    pub fn hang_up(&mut self, delay: u64) {
        self.hangs_up_at = Some(Instant::now() + Duration::from_millis(delay));
    }

    /// Obeys the Telnet commands among `bytes`, and returns the rest.
    fn negotiate(&mut self, bytes: &[u8]) -> Vec<u8> {
        let (mut decoder, mut data, mut answers) = (Decoder::default(), Vec::new(), Vec::new());
        for event in bytes.iter().filter_map(|&byte| decoder.feed(byte)) {
            match event {
                Event::Data(byte) => data.push(byte),
                Event::Negotiation(_, option) => answers.extend([IAC, DO, option]),
                Event::Subnegotiation(sent) => {
                    if let [_, 1, a, b, c, d] = sent[..] {
                        self.baud = u32::from_be_bytes([a, b, c, d]);
                    }
                    telnet::put_subnegotiation(sent[0], sent[1] + 100, &sent[2..], &mut answers);
                }
            }
        }
        if !answers.is_empty() {
            self.deliver_as_is(0, answers);
        }
        data
    }
}

#[derive(Clone)]
pub(crate) struct StandIn {
    far_end: Arc<Mutex<FarEnd>>,
    identity: Identity,
    /// The name to open.
    pub port: String,
}

impl StandIn {
    /// Takes the place of every port that this thread opens from now on, and stops its clock.
    pub fn install(kind: PortKind, script: Script) -> Self {
        static NEXT: AtomicU16 = AtomicU16::new(1);
        clock::stop();
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        let port = match kind {
            PortKind::Local => format!("/stand-in/{number}"),
            PortKind::RawTcp => format!("tcp://127.0.0.1:{number}"),
            PortKind::Rfc2217 => format!("rfc2217://127.0.0.1:{number}"),
        };
        let far_end = FarEnd {
            kind,
            script,
            greeting: Vec::new(),
            requests: Vec::new(),
            baud: 0,
            openings: 0,
            requests_given_up: 0,
            opening_time: Some(Duration::ZERO),
            damage: None,
            opens_at: None,
            is_open: false,
            hangs_up_at: None,
            on_the_way: Vec::new(),
        };
        // Notes run on the real clock, so the stand-in is made out to be newer than any, and heeds none.
        let identity = Identity { name: format!("stand-in-{number}"), made_at: i128::MAX };
        let stand_in = Self { far_end: Arc::new(Mutex::new(far_end)), identity, port };
        INSTALLED.set(Some(stand_in.clone()));
        stand_in
    }

    pub fn far_end(&self) -> MutexGuard<'_, FarEnd> {
        self.far_end.lock()
    }
}

pub(super) fn in_place_of(medium: Box<dyn Medium>) -> Box<dyn Medium> {
    INSTALLED.with_borrow(Clone::clone).map_or(medium, |stand_in| Box::new(stand_in))
}

impl std::fmt::Debug for StandIn {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.port)
    }
}

impl Medium for StandIn {
    fn identity(&self) -> &Identity {
        &self.identity
    }

    fn poll_open(&mut self, setup: &PortSetup, _: &mut Instant) -> io::Result<Opening> {
        let end = &mut *self.far_end();
        if end.is_open {
            return Ok(Opening::Standing);
        }
        let opens_at = *end.opens_at.get_or_insert(end.opening_time.map(|time| Instant::now() + time));
        if opens_at.is_none_or(|at| Instant::now() < at) {
            return Ok(Opening::Pending);
        }
        (end.is_open, end.opens_at, end.openings) = (true, None, end.openings + 1);
        if end.kind == PortKind::Local {
            end.baud = setup.format.baud;
        }
        end.deliver(end.greeting.clone());
        Ok(Opening::Fresh)
    }

    fn close(&mut self) {
        let end = &mut *self.far_end();
        (end.is_open, end.opens_at) = (false, None);
    }

    fn configure(&mut self, setup: &PortSetup) -> io::Result<()> {
        let end = &mut *self.far_end();
        if end.kind == PortKind::Local {
            end.baud = setup.format.baud;
        }
        Ok(())
    }

    fn send(&mut self, bytes: &[u8], wire_time: Duration, _: Instant) -> io::Result<Instant> {
        let end = &mut *self.far_end();
        let request = if end.kind == PortKind::Rfc2217 { end.negotiate(bytes) } else { bytes.to_vec() };
        if !request.is_empty() {
            let deliveries = (end.script)(&request);
            end.deliver(deliveries);
            end.requests.push((Instant::now(), request));
        }
        Ok(Instant::now() + wire_time)
    }

    fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<Received> {
        let end = &mut *self.far_end();
        let until = end.hangs_up_at.map_or(Instant::now(), |at| at.min(Instant::now()));
        if end.on_the_way.first().is_none_or(|&(at, _)| at > until) {
            end.is_open &= end.hangs_up_at.take_if(|at| *at <= Instant::now()).is_none();
            return if end.is_open { Ok(Received::default()) } else { Err(io::Error::other("it hung up")) };
        }
        let mut bytes = end.on_the_way.remove(0).1;
        let mut damage = end.damage.take().map(|cause| Damage { cause, bytes: 1..2 });
        if damage.take_if(|_| end.kind == PortKind::Rfc2217).is_some() {
            bytes.splice(1..1, [IAC, telnet::BEGIN, 44, 106, 8, IAC, telnet::END]);
        }
        buffer[..bytes.len()].copy_from_slice(&bytes);
        Ok(Received { length: bytes.len(), damage })
    }

    fn ready(&self, until: Instant) -> Wait {
        let end = self.far_end();
        let arrival = end.on_the_way.first().map(|&(at, _)| at).filter(|_| end.is_open);
        Wait::timer(
            [arrival, end.hangs_up_at, end.opens_at.flatten()]
                .into_iter()
                .flatten()
                .fold(until, Instant::min),
        )
    }

    fn note_answer(&mut self) {}

    fn give_up_request(&mut self) {
        self.far_end().requests_given_up += 1;
    }
}
