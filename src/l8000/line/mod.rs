//! One RS-485 line, shared by all that talk on it: who has the turn, and when it is safe to speak.

mod port;
mod transfer;

use std::time::{Duration, Instant};

pub(super) use port::Port;
pub(super) use transfer::Transfer;

use super::codec::{Echo, Query};
use super::error::Fault;
use crate::link::{Exchange, SerialLink, Step};
use crate::modbus::Frame;

/// How one exchange is run. Buses that share a port each have their own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Terms {
    pub baud: u32,
    pub timeout: Duration,
    /// The settings say that the adapter echoes.
    pub echo: bool,
    /// The reply names its sender, and is expected by no other probe.
    pub is_probe: bool,
}

/// After a failed exchange nothing is sent for a while, because many replies carry no address and a
/// late one would pass for the next request's.
#[derive(Clone, Copy, Debug)]
struct Quarantine {
    until: Instant,
    /// Probes need not wait for each other's replies, which halves the time of a scan.
    for_probes_until: Instant,
}

#[derive(Debug)]
pub(super) struct Line {
    /// `None` while no bus is open.
    link: Option<SerialLink>,
    quarantine: Quarantine,
    /// When the line last carried a byte, as far as is known.
    last_active: Instant,
    echo: Echo,
    /// Requests without a reply, whose echo may still turn up.
    unanswered: Frame,
}

impl Line {
    fn new() -> Self {
        let now = Instant::now();
        Self {
            link: None,
            quarantine: Quarantine { until: now, for_probes_until: now },
            last_active: now,
            echo: Echo::Unknown,
            unanswered: Frame::new(),
        }
    }

    fn link(&mut self) -> &mut SerialLink {
        self.link.as_mut().expect("a port is opened before it is used")
    }

    pub fn knows_echo(&self, terms: Terms) -> bool {
        terms.echo || self.echo != Echo::Unknown
    }

    /// Sends the request once, and returns the body of its reply.
    pub fn ask(&mut self, query: Query, terms: Terms) -> Result<Frame, Fault> {
        let mut transfer = Transfer::new(self, query, terms);
        loop {
            match transfer.step() {
                Step::Done(result) => return result,
                Step::Pending(wait) => transfer.block(wait),
            }
        }
    }
}
