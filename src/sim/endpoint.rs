//! One way into a model: requests go in, and replies come out when they are due, damaged as the faults say.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::time::Duration;

use super::simulator::Shared;
use super::{Model, Protocol, Reply, Simulator};
use crate::link::{AsSource, Instant, Wait, is_not_ready};

/// How long an idle server blocks before it looks round.
pub(super) const IDLE: Duration = Duration::from_millis(50);
/// A stream's server polls for this long before a reply is due. A timer alone ends late by more than a
/// character takes at 115,200 baud.
const EARLY_WAKE: Duration = Duration::from_micros(250);

/// Whether bytes keep their boundaries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Carrier {
    Datagrams,
    Stream,
    /// A stream that stays open while the device reboots.
    Serial,
}

/// A non-blocking byte stream: a TCP connection or a pty.
#[expect(private_bounds, reason = "waiting is the link layer's business")]
pub trait Stream: Read + Write + AsSource {}

impl<T: Read + Write + AsSource> Stream for T {}

/// `Peer` says where a reply goes: a socket address for datagrams, nothing for a stream.
pub struct Endpoint<M, P, Peer> {
    simulator: Simulator<M>,
    protocol: P,
    carrier: Carrier,
    /// Sorted by the time each is due.
    outbox: VecDeque<(Instant, Peer, Vec<u8>)>,
    /// No reply leaves before this, which keeps the order behind a stall or a split.
    stalled_until: Instant,
}

impl<M: Model, P: Protocol<M>, Peer: Copy> Endpoint<M, P, Peer> {
    pub fn new(simulator: &Simulator<M>, protocol: P, carrier: Carrier) -> Self {
        Self {
            simulator: simulator.clone(),
            protocol,
            carrier,
            outbox: VecDeque::new(),
            stalled_until: Instant::now(),
        }
    }

    /// Gives the model a request. Returns false if a fault says to hang up.
    pub fn receive(&mut self, request: &[u8], peer: Peer) -> bool {
        let arrived = Instant::now();
        self.simulator.clone().with_shared(|shared, now| {
            let Shared { model, dice, .. } = shared;
            if dice.injects("reboot") {
                model.reboot(now);
                return self.carrier == Carrier::Serial;
            }
            let dropped = dice.injects("drop");
            if dropped && dice.random.bool() {
                return true;
            }
            let replies = (self.protocol)(model, now, request);
            if dice.injects("hangup") {
                return false;
            }
            if dice.injects("echo") {
                self.queue(arrived.max(self.stalled_until), peer, request.to_vec());
            }
            if !dropped {
                replies.into_iter().for_each(|reply| self.queue_with_faults(shared, arrived, peer, reply));
            }
            true
        })
    }

    fn queue_with_faults(&mut self, shared: &mut Shared<M>, arrived: Instant, peer: Peer, reply: Reply) {
        let Shared { dice, latency, .. } = shared;
        let Reply { after, mut bytes } = reply;
        let mut due = (arrived + *latency + after).max(self.stalled_until);
        if let Some(time) = dice.injects_for("delay") {
            due += time;
            self.stalled_until = due;
        }
        due += dice.injects_for("reorder").unwrap_or_default();
        if !bytes.is_empty() && dice.injects("corrupt") {
            let offset = dice.random.usize(..bytes.len());
            bytes[offset] ^= 1 << dice.random.u8(..8);
        }
        // An idle RS-485 line that is switched on or off reads as all zeros or nearly all ones.
        let noise: Vec<u8> = match dice.injects("noise") {
            true => (0..dice.random.usize(1..4))
                .map(|_| [0x00, 0xFF, 0xFE, 0xF8][dice.random.usize(..4)])
                .collect(),
            false => Vec::new(),
        };
        let (before, behind) = if dice.random.bool() { (noise, Vec::new()) } else { (Vec::new(), noise) };
        let copy = if dice.injects("duplicate") { bytes.clone() } else { Vec::new() };

        self.queue(due, peer, before);
        if bytes.len() > 1
            && let Some(time) = dice.injects_for("split")
        {
            let rest = bytes.split_off(dice.random.usize(1..bytes.len()));
            self.queue(due, peer, std::mem::replace(&mut bytes, rest));
            due += time;
            self.stalled_until = due;
        }
        for piece in [bytes, copy, behind] {
            self.queue(due, peer, piece);
        }
    }

    fn queue(&mut self, due: Instant, peer: Peer, bytes: Vec<u8>) {
        if !bytes.is_empty() {
            let position = self.outbox.partition_point(|&(earlier, ..)| earlier <= due);
            self.outbox.insert(position, (due, peer, bytes));
        }
    }

    /// The next thing to send, if it is due. On a stream, all that is due comes glued together.
    pub fn take_due(&mut self) -> Option<(Peer, Vec<u8>)> {
        let now = Instant::now();
        let due = self.outbox.partition_point(|&(due, ..)| due <= now);
        let count = if self.carrier == Carrier::Datagrams { due.min(1) } else { due };
        self.outbox.drain(..count).map(|(_, peer, bytes)| (peer, bytes)).reduce(
            |(peer, mut glued), (_, bytes)| {
                glued.extend(bytes);
                (peer, glued)
            },
        )
    }

    /// How soon the server must wake up even if nothing arrives.
    pub fn next_due(&self) -> Duration {
        self.outbox.front().map_or(IDLE, |&(due, ..)| IDLE.min(due - Instant::now()))
    }

    pub(super) fn is_idle(&self) -> bool {
        self.outbox.is_empty()
    }
}

impl<M: Model, P: Protocol<M>> Endpoint<M, P, ()> {
    /// Serves a stream until the other side closes it or a fault says to hang up.
    pub fn serve(&mut self, stream: &mut impl Stream) -> io::Result<()> {
        let mut buffer = [0; 4096];
        loop {
            if Wait::readable(stream, Instant::now() + self.next_due() - EARLY_WAKE).block() {
                match stream.read(&mut buffer) {
                    Ok(length) if length == 0 || !self.receive(&buffer[..length], ()) => return Ok(()),
                    Err(error) if !is_not_ready(&error) => return Err(error),
                    _ => {}
                }
            }
            if let Some(((), bytes)) = self.take_due() {
                match stream.write_all(&bytes) {
                    // Nobody is reading. A real line would lose the bytes too.
                    Err(error) if is_not_ready(&error) => {}
                    result => result?,
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Answers with the number of requests it has carried out since power-on.
    struct Counter(u8);

    impl Model for Counter {
        const COMMANDS: &'static str = "";

        fn advance(&mut self, _: Duration) {}

        fn reboot(&mut self, _: Duration) {
            self.0 = 0;
        }

        fn control(&mut self, _: Duration, _: &[&str]) -> Result<String, String> {
            Err("no commands".into())
        }

        fn state(&self) -> String {
            self.0.to_string()
        }
    }

    /// What is queued after `requests`, and whether the last one left the connection open.
    fn outcome(faults: &str, seed: u64, requests: usize) -> (Vec<Vec<u8>>, bool) {
        let simulator = Simulator::new(Counter(0), faults.parse().unwrap(), Duration::ZERO, seed);
        let protocol = |counter: &mut Counter, _, _: &[u8]| {
            counter.0 += 1;
            vec![Reply::at_once([counter.0; 2])]
        };
        let mut endpoint = Endpoint::new(&simulator, protocol, Carrier::Datagrams);
        let open = (0..requests).fold(true, |_, _| endpoint.receive(b"?", ()));
        (endpoint.outbox.into_iter().map(|(_, (), bytes)| bytes).collect(), open)
    }

    #[test]
    fn each_fault_does_what_it_says() {
        assert_eq!(outcome("none", 1, 1), (vec![vec![1, 1]], true));
        assert_eq!(outcome("drop", 1, 1), (vec![], true));
        assert_eq!(outcome("duplicate", 1, 1).0, [[1, 1], [1, 1]]);
        assert_eq!(outcome("split", 1, 2).0, [[1], [1], [2], [2]]);
        assert_eq!(outcome("echo", 1, 1).0, [&b"?"[..], &[1, 1]]);
        assert_eq!(outcome("noise", 1, 1).0.len(), 2);
        assert_eq!(outcome("corrupt", 1, 1).0[0].iter().map(|byte| (byte ^ 1).count_ones()).sum::<u32>(), 1);
        assert_eq!(outcome("hangup", 1, 1), (vec![], false));
        assert_eq!(outcome("reboot", 1, 1), (vec![], false));
    }

    #[test]
    fn a_delay_keeps_the_order_and_a_reorder_does_not() {
        assert!(outcome("delay=0.3:60000", 1, 30).0.is_sorted());
        assert!(!outcome("reorder=0.3:60000", 1, 30).0.is_sorted());
    }

    #[test]
    fn the_seed_decides_the_faults() {
        assert_eq!(outcome("drop=0.5", 7, 50), outcome("drop=0.5", 7, 50));
        assert_ne!(outcome("drop=0.5", 7, 50), outcome("drop=0.5", 8, 50));
    }
}
