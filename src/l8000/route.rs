//! How a bus is reached: over a serial line, or through a Modbus TCP gateway.

use std::ops::DerefMut;
use std::time::Duration;

use parking_lot::MutexGuard;

use super::codec::Query;
use super::error::Fault;
use crate::ErrorKind;
use crate::link::line::{Asking, Echo, LineGuard, LineOptions, Precedence, Question, SharedLine};
use crate::link::serial::PortKind;
use crate::link::{Exchange, Step, Turn};
use crate::modbus::client::{Cause, Client, Failure, Repeat, SharedClient, Transaction};
use crate::modbus::{Frame, Reply, rtu};

pub(super) enum Route {
    Line(SharedLine),
    Gateway(SharedClient),
}

impl std::fmt::Debug for Route {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(if self.is_gateway() { "Gateway" } else { "Line" })
    }
}

/// The sole use of a bus, for one call.
pub(super) enum BusTurn<'a> {
    Line(LineGuard<'a>),
    Gateway(MutexGuard<'a, Client>),
}

impl Route {
    pub fn is_gateway(&self) -> bool {
        matches!(self, Self::Gateway(_))
    }

    /// Whether the baud rate is set from here, and not by a device server or gateway.
    pub fn sets_baud(&self) -> bool {
        matches!(self, Self::Line(line) if line.kind() != PortKind::RawTcp)
    }

    pub fn lock(&self) -> BusTurn<'_> {
        match self {
            Self::Line(line) => BusTurn::Line(line.lock()),
            Self::Gateway(client) => BusTurn::Gateway(client.lock()),
        }
    }

    /// One exchange that is a call of its own. A host-OK does not queue behind calls that wait for a late reply.
    pub fn ask(&self, query: Query, options: LineOptions) -> Result<Frame, Fault> {
        match self {
            Self::Line(line) if query.nature().precedence == Precedence::Immediate => {
                BusTurn::Line(line.lock_out_of_turn())
            }
            _ => self.lock(),
        }
        .ask(query, options)
    }

    /// Starts a request that has a reply, for a sweep. `None` if the bus is in use.
    pub fn begin(&self, turn: Turn, query: Query, options: LineOptions) -> Option<SweepExchange<'_>> {
        Some(match self {
            Self::Line(line) => {
                SweepExchange::Line(Asking::new(line.try_lock(turn)?, query, options, Query::body_of))
            }
            Self::Gateway(client) => {
                SweepExchange::Gateway(through_gateway(turn.take(client)?, &query, options.timeout), query)
            }
        })
    }
}

impl BusTurn<'_> {
    pub fn knows_echo(&mut self, options: &LineOptions) -> bool {
        match self {
            Self::Line(guard) => guard.line().echo(options) != Echo::Unknown,
            Self::Gateway(_) => true,
        }
    }

    /// Returns the body of the reply.
    pub fn ask(&mut self, query: Query, options: LineOptions) -> Result<Frame, Fault> {
        match self {
            Self::Line(guard) => Asking::new(guard, query, options, Query::body_of).finish()?,
            Self::Gateway(client) => ask_gateway(client, &query, options.timeout),
        }
    }
}

#[inline(never)]
fn ask_gateway(client: &mut Client, query: &Query, timeout: Duration) -> Result<Frame, Fault> {
    let request = rtu::parse_unchecked(&query.frame).filter(|_| query.is_rtu());
    let (unit, pdu) =
        request.ok_or_else(|| Fault::unsupported("a Modbus TCP gateway carries no ASCII commands"))?;
    if !query.is_answered() {
        client.tell(unit, timeout, pdu)?;
        return Ok(Frame::new());
    }
    judge(query, through_gateway(client, query, timeout).finish())
}

/// What follows a reply's function code.
type ReadData = fn(Reply<'_>) -> Frame;

/// It holds the bus itself, and gives the reply's body in ASCII and its whole PDU in Modbus.
#[allow(clippy::large_enum_variant, reason = "a box would allocate with every call")]
pub(super) enum SweepExchange<'a> {
    Line(Asking<LineGuard<'a>, Query, Result<Frame, Fault>>),
    Gateway(Transaction<'static, MutexGuard<'a, Client>, ReadData>, Query),
}

fn through_gateway<C: DerefMut<Target = Client>>(
    client: C,
    query: &Query,
    timeout: Duration,
) -> Transaction<'static, C, ReadData> {
    let read: ReadData = |reply| match reply {
        Reply::Vendor(data) => data.iter().copied().collect(),
        _ => Frame::new(),
    };
    let repeat = if query.nature().is_repeatable { Repeat::Safe } else { Repeat::Never };
    let (unit, pdu) = (query.frame[0], &query.frame[1..query.frame.len() - 2]);
    Transaction::raw(client, unit, timeout + query.extra_time, pdu, repeat, read)
}

/// Judges a gateway's answer as the frame that the module sent.
fn judge(query: &Query, outcome: Result<Frame, Failure>) -> Result<Frame, Fault> {
    let (unit, function) = (query.frame[0], query.frame[1]);
    let frame = match outcome {
        Ok(data) => rtu::frame(unit, |out| out.extend([function].into_iter().chain(data))),
        Err(failure @ Failure { cause: Cause::Exception(exception), .. })
            if failure.kind() == ErrorKind::Refused =>
        {
            rtu::frame(unit, |out| exception.encode(function, out))
        }
        Err(failure) => return Err(failure.into()),
    };
    query.body_of(&frame)
}

impl Exchange for SweepExchange<'_> {
    type Output = Result<Frame, Fault>;

    fn step(&mut self) -> Step<Self::Output> {
        match self {
            Self::Line(asking) => asking.step().map(|outcome| outcome?),
            Self::Gateway(transaction, query) => transaction.step().map(|outcome| judge(query, outcome)),
        }
    }
}
