//! One request and its reply: wait until the line is free, send once, and sift what comes back.

use std::io;
use std::ops::DerefMut;
use std::time::{Duration, Instant};

use super::{Line, Terms};
use crate::l8000::codec::{Echo, Query, Reply, Sifted};
use crate::l8000::error::Fault;
use crate::link::{Exchange, LineSettings, Step, Wait};
use crate::modbus::{Frame, rtu};
use crate::{ErrorKind, trace};

/// A module's timeout can be far too short for a connection to a device server.
pub(super) const CONNECT_TIME: Duration = Duration::from_secs(1);
/// How long a USB adapter may hold bytes back. The usual latency timer is 16 ms.
const ADAPTER_LATENCY: Duration = Duration::from_millis(20);
/// How long a request waits for a line that does not fall silent.
const PATIENCE_WITH_NOISE: Duration = Duration::from_millis(100);
/// How long to listen for a second copy of a single write, while the adapter's echo is unknown.
const SECOND_COPY_TIME: Duration = Duration::from_millis(100);
/// Holds the longest echo and the longest reply, with room for noise.
const BUFFER: usize = 1024;

type Progress = Result<Step<Frame>, Fault>;

#[derive(Clone, Copy)]
enum Stage {
    Starting,
    /// Connecting, or waiting for the line to be free.
    Preparing {
        healed: bool,
    },
    /// A request without a reply is leaving.
    Leaving {
        until: Instant,
    },
    Listening {
        sent_by: Instant,
        deadline: Instant,
    },
}

/// `L` is the line's lock, or a borrow from it.
pub(in crate::l8000) struct Transfer<L> {
    line: L,
    query: Query,
    terms: Terms,
    started: Instant,
    stage: Stage,
    buffer: [u8; BUFFER],
    length: usize,
}

impl<L: DerefMut<Target = Line>> Transfer<L> {
    pub fn new(line: L, query: Query, terms: Terms) -> Self {
        Self {
            line,
            query,
            terms,
            started: Instant::now(),
            stage: Stage::Starting,
            buffer: [0; BUFFER],
            length: 0,
        }
    }

    fn wait(&mut self, until: Instant) -> Progress {
        Ok(Step::Pending(self.line.link().ready(until)))
    }

    /// When the request may be sent, unless more bytes arrive.
    fn free_at(&self) -> Instant {
        let quarantine = self.line.quarantine;
        let released = if self.terms.is_probe { quarantine.for_probes_until } else { quarantine.until };
        let mut silence = if self.query.is_rtu() { rtu::gap(self.terms.baud) } else { Duration::ZERO };
        if released > self.started {
            // A late reply may be half way through.
            silence = silence.max(ADAPTER_LATENCY);
        }
        let earliest = released.max(self.started);
        (self.line.last_active + silence).clamp(earliest, earliest + PATIENCE_WITH_NOISE)
    }

    fn prepare(&mut self) -> Progress {
        if !self.line.link().try_reopen()? {
            let limit = self.free_at() + self.terms.timeout.max(CONNECT_TIME);
            if Instant::now() < limit {
                return self.wait(limit);
            }
            self.line.link().close();
            return Err(io::Error::other("no answer to the connection request").into());
        }
        if let Stage::Starting = self.stage {
            self.stage = Stage::Preparing { healed: false };
            if self.free_at() > self.started {
                return self.wait(self.free_at());
            }
        }
        let now = Instant::now();
        let pending = match (self.line.link().try_receive(&mut self.buffer), self.stage) {
            // An adapter that was replugged, or a server that hung up, since the last call costs no call.
            (Err(_), Stage::Preparing { healed: false }) => {
                (self.stage, self.line.echo) = (Stage::Preparing { healed: true }, Echo::Unknown);
                return self.prepare();
            }
            (result, _) => result?,
        };
        if pending > 0 {
            trace::frame("skipped", self.line.link(), &self.buffer[..pending], &[]);
            self.line.last_active = Instant::now();
        }
        if now < self.free_at() {
            return self.wait(self.free_at());
        }
        if pending > 0 {
            // Nothing that arrived before the request may be left to pass for its reply.
            self.line.link().discard_input(now + CONNECT_TIME)?;
        }
        self.send()
    }

    fn send(&mut self) -> Progress {
        let Terms { baud, timeout, .. } = self.terms;
        let link = self.line.link();
        link.set_baud(baud)?;
        trace::frame("sent", link, &self.query.frame, &[]);
        let sent_by = link.send(&self.query.frame, Instant::now() + timeout)?;
        self.line.last_active = sent_by;
        if self.query.is_answered() {
            let reply_time = LineSettings::new(baud).wire_time(self.query.longest_reply());
            let deadline = sent_by + self.query.extra_time + timeout + reply_time;
            self.stage = Stage::Listening { sent_by, deadline };
            return self.wait(deadline);
        }
        if self.line.unanswered.remaining_capacity() < self.query.frame.len() {
            self.line.unanswered.clear();
        }
        self.line.unanswered.extend(self.query.frame.iter().copied());
        // No reply will show that the modules are ready again, so they get a gap in either protocol.
        let until = sent_by + rtu::gap(baud);
        self.line.last_active = until;
        self.stage = Stage::Leaving { until };
        Ok(Step::Pending(Wait::timer(until)))
    }

    fn listen(&mut self, sent_by: Instant, deadline: Instant) -> Progress {
        // The clock is read first, so that bytes which came while this thread was held up count.
        let now = Instant::now();
        if self.length == BUFFER {
            self.make_room();
        }
        let arrived = self.line.link().try_receive(&mut self.buffer[self.length..])?;
        if arrived > 0 {
            self.length += arrived;
            self.line.last_active = Instant::now();
        }
        let sifted = self.sift();
        if sifted.proof != Echo::Unknown {
            self.line.echo = sifted.proof;
        }
        match (sifted.reply, sifted.doubtful) {
            (Some(reply), _) => self.accept(reply),
            (None, Some(reply)) => {
                let settled = if self.query.is_single_write() {
                    let copy_time = LineSettings::new(self.terms.baud).wire_time(reply.frame.len());
                    deadline.min(sent_by + self.query.extra_time + SECOND_COPY_TIME + copy_time)
                } else {
                    deadline
                };
                if now < settled {
                    return self.wait(settled);
                }
                self.line.echo = Echo::Absent;
                self.accept(reply)
            }
            (None, None) if now < deadline => self.wait(deadline),
            (None, None) => {
                self.quarantine(now);
                // A probe is harmless, and its reply names its sender.
                if !self.terms.is_probe {
                    self.line.link().withdraw_request();
                }
                Err(self.failure(sifted.echo_start))
            }
        }
    }

    fn sift(&self) -> Sifted {
        self.query
            .sift(&self.buffer[..self.length], if self.terms.echo { Echo::Present } else { self.line.echo })
    }

    /// Drops the oldest noise. The echo stays, so that a reply which equals it is still the second copy.
    fn make_room(&mut self) {
        let echo = self.sift().echo_start.filter(|&start| start < BUFFER / 2);
        let kept = if echo.is_some() { self.query.frame.len() } else { 0 };
        trace::frame("skipped", self.line.link(), &self.buffer[..BUFFER / 2], &[]);
        self.buffer[..kept].copy_from_slice(&self.query.frame[..kept]);
        self.buffer.copy_within(BUFFER / 2.., kept);
        self.length = kept + BUFFER / 2;
    }

    fn accept(&mut self, reply: Reply) -> Progress {
        self.line.unanswered.clear();
        let (start, end) = (reply.frame.start, reply.frame.end);
        for (event, range) in [("skipped", 0..start), ("received", start..end), ("skipped", end..self.length)]
        {
            if !range.is_empty() {
                trace::frame(event, self.line.link(), &self.buffer[range], &[]);
            }
        }
        let body = reply.body.map_err(|refusal| self.query.refused(refusal))?;
        Ok(Step::Done(self.buffer[body].iter().copied().collect()))
    }

    fn quarantine(&mut self, failed_at: Instant) {
        let until = failed_at + self.terms.timeout + ADAPTER_LATENCY;
        let quarantine = &mut self.line.quarantine;
        quarantine.until = quarantine.until.max(until);
        if !self.terms.is_probe {
            quarantine.for_probes_until = quarantine.until;
        }
    }

    /// Tells silence from damage. Echoes are silence, and so are the 00 and FF of a line turning round.
    #[cold]
    fn failure(&mut self, echo_start: Option<usize>) -> Fault {
        let mut stray = self.buffer[..self.length].to_vec();
        if !stray.is_empty() {
            trace::frame("skipped", self.line.link(), &stray, &[]);
        }
        if let Some(start) = echo_start {
            stray.drain(start..start + self.query.frame.len());
        }
        let signal =
            |bytes: &[u8]| bytes.iter().copied().filter(|byte| !matches!(byte, 0 | 0xFF)).collect::<Vec<_>>();
        let earlier = std::mem::take(&mut self.line.unanswered);
        let request = self.query.show(&self.query.frame);
        if signal(&earlier).ends_with(&signal(&stray)) {
            let waited = (self.terms.timeout + self.query.extra_time).as_millis();
            Fault::new(ErrorKind::NoReply, format_args!("no reply to {request} within {waited} ms"))
        } else {
            Fault::new(
                ErrorKind::Damaged,
                format_args!("damaged reply to {request}: {}", self.query.show(&stray)),
            )
        }
    }
}

impl<L: DerefMut<Target = Line>> Exchange for Transfer<L> {
    type Output = Result<Frame, Fault>;

    fn step(&mut self) -> Step<Self::Output> {
        let progress = match self.stage {
            Stage::Starting | Stage::Preparing { .. } => self.prepare(),
            Stage::Leaving { until } if Instant::now() < until => Ok(Step::Pending(Wait::timer(until))),
            Stage::Leaving { .. } => Ok(Step::Done(Frame::new())),
            Stage::Listening { sent_by, deadline } => self.listen(sent_by, deadline),
        };
        match progress {
            Ok(Step::Pending(wait)) => Step::Pending(wait),
            Ok(Step::Done(body)) => Step::Done(Ok(body)),
            Err(fault) => {
                if fault.kind == ErrorKind::Link {
                    // Another adapter may take this one's place, and a server may pass the reply on to
                    // the next connection.
                    self.line.echo = Echo::Unknown;
                    if let Stage::Listening { deadline, .. } = self.stage {
                        self.quarantine(deadline);
                    }
                }
                Step::Done(Err(fault))
            }
        }
    }

    fn block(&mut self, wait: Wait) {
        match self.stage {
            Stage::Leaving { .. } => drop(wait.block()),
            _ => self.line.link().block(wait.until),
        }
    }
}
