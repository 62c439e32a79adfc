//! Serves a serial device, and measures how long the machine holds it up.
//!
//! A serial reply does not name its request, so one that a stall makes too late can pass for the next.
//! The caller needs the measure to tell that from a fault of the library.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::io;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use fieldio::sim::{Carrier, Endpoint, Model, Protocol, Simulator};

use crate::ledger::Ledger;
use crate::ports::SerialPort;

/// A shorter delay is ordinary scheduling.
const SHORTEST_STALL: Duration = Duration::from_millis(20);
/// How long a stall is remembered: the life of a late reply, and of the replies that it shifts.
const LATELY: Duration = Duration::from_secs(1);

pub fn serve<M: Model>(
    simulator: &Simulator<M>,
    mut protocol: impl Protocol<M>,
    port: &mut dyn SerialPort,
    ledger: &Ledger,
    echoing: bool,
) -> io::Result<Infallible> {
    // The endpoint forgets the replies of a request that it hangs up on, but a device server keeps them.
    let (copy, copies) = mpsc::channel();
    let copying = move |model: &mut M, now, bytes: &[u8]| {
        let replies = protocol(model, now, bytes);
        copy.send(replies.clone()).expect("the receiver outlives the endpoint");
        replies
    };
    let mut endpoint = Endpoint::new(simulator, copying, Carrier::Serial);
    let mut stalls = Stalls { due: Instant::now(), lately: VecDeque::new(), longest: Duration::ZERO };
    let mut hang_ups = 0;
    loop {
        let wait = endpoint.next_due();
        stalls.check(ledger, wait);
        let request = port.receive(wait)?;
        stalls.check(ledger, Duration::ZERO);
        if !request.is_empty() {
            if echoing && hang_ups % 3 != 1 {
                port.send(&request);
            }
            let stays_connected = endpoint.receive(&request, ());
            let replies: Vec<u8> = copies.try_iter().flatten().flat_map(|reply| reply.bytes).collect();
            if !stays_connected {
                port.hang_up(&replies)?;
                hang_ups += 1;
            }
        }
        if let Some(((), bytes)) = endpoint.take_due() {
            port.send(&bytes);
        }
    }
}

struct Stalls {
    /// When the next check is due at the latest.
    due: Instant,
    /// When each ended, and its length.
    lately: VecDeque<(Instant, Duration)>,
    longest: Duration,
}

impl Stalls {
    fn check(&mut self, ledger: &Ledger, next_within: Duration) {
        let now = Instant::now();
        let late = now.saturating_duration_since(self.due);
        self.due = now + next_within;
        let remembered = self.lately.len();
        self.lately.retain(|&(ended, _)| now < ended + LATELY);
        if late >= SHORTEST_STALL {
            self.lately.push_back((now, late));
            self.longest = self.longest.max(late);
        } else if self.lately.len() == remembered {
            return;
        }
        ledger.record_stalls(self.lately.iter().map(|&(_, length)| length).sum(), self.longest);
    }
}
