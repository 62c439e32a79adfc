//! An ERM's mailbox, as state machines that say what to send next and do no I/O themselves.

use std::time::Duration;

use super::codes::SECOND_AREA;
use super::frame::{HEADER, MAX_REPLY};
use super::plan::Plan;
use super::reply::Reply;
use super::request::{self, Request};
use super::{Fault, Proxy, Slot};
use crate::link::Instant;

/// Operation, state and error word, then the operation's arguments.
const MAILBOX: u16 = SECOND_AREA | 0x30;
const MAILBOX_DATA: u16 = MAILBOX + 12;
/// The most that one operation transfers.
pub(super) const CHUNK: usize = 256;

const DONE: u8 = 2;
const FAILED: u8 = 3;
/// Keeps polling from taking a whole core when the base answers at once.
const POLL_PERIOD: Duration = Duration::from_millis(1);

/// The data area and the command through which an ERM relays a request.
const COMMAND_AREA: u8 = 4;
const PROCESS_COMMAND_AREA: u16 = 3;
const LONGEST_REPLY: u16 = (MAX_REPLY - HEADER) as u16;

#[derive(Clone, Copy)]
pub(super) enum Task {
    Read { area: u8, offset: u16, length: u16 },
    Write { area: u8, offset: u16 },
    Command(u16),
}

#[derive(Clone, Copy)]
enum Stage {
    Arguments,
    Data,
    Start,
    Poll { asked: Instant, deadline: Instant },
    Fetch { length: u16 },
}

/// What follows a reply.
pub(super) enum Next<'a> {
    /// Another request, not before this time if there is one.
    Ask(Option<Instant>),
    /// With what was read.
    Done(&'a [u8]),
}

/// One task, from its arguments to its result.
pub(super) struct Operation {
    slot: Slot,
    task: Task,
    stage: Stage,
}

impl Operation {
    pub fn new(slot: Slot, task: Task) -> Self {
        Self { slot, task, stage: Stage::Arguments }
    }

    /// `data` is what a write writes, or a command's extra bytes.
    pub fn request(&self, data: &[u8]) -> Request {
        let write = |address, bytes: &[u8]| request::write_shared_ram(self.slot, address, bytes);
        // The leading zeros clear the state of the operation before.
        let transfer = |area, offset: u16, length: u16| {
            let ([o0, o1], [l0, l1]) = (offset.to_le_bytes(), length.to_le_bytes());
            write(MAILBOX, &[0, 0, 0, 0, area, 0, o0, o1, l0, l1, 0, 0])
        };
        match (self.stage, self.task) {
            (Stage::Arguments, Task::Read { area, offset, length }) => transfer(area, offset, length),
            (Stage::Arguments, Task::Write { area, offset }) => transfer(area, offset, data.len() as u16),
            (Stage::Arguments, Task::Command(command)) => {
                let mut arguments = [0; CHUNK];
                arguments[4..6].copy_from_slice(&command.to_le_bytes());
                arguments[6..][..data.len()].copy_from_slice(data);
                write(MAILBOX, &arguments[..6 + data.len()])
            }
            (Stage::Data, _) => write(MAILBOX_DATA, data),
            (Stage::Start, Task::Command(_)) => write(MAILBOX, &[6, 0]),
            (Stage::Start, Task::Read { .. }) => write(MAILBOX, &[7, 0]),
            (Stage::Start, Task::Write { .. }) => write(MAILBOX, &[8]),
            (Stage::Poll { .. }, _) => request::read_shared_ram(self.slot, MAILBOX, 4),
            (Stage::Fetch { length }, _) => request::read_shared_ram(self.slot, MAILBOX_DATA, length),
        }
    }

    /// Only the start has an effect, and so may not be repeated.
    pub fn plan(&self, payload: &[u8]) -> Plan {
        Plan { repeatable: !matches!(self.stage, Stage::Start), ..Plan::of(payload) }
    }

    /// Takes the outcome of the latest request. The ERM gets `patience` to do the task.
    pub fn answered<'a>(
        &mut self,
        payload: Result<&'a [u8], Fault>,
        patience: Duration,
    ) -> Result<Next<'a>, Fault> {
        let (reply, now) = (payload.and_then(|payload| Reply::parse(payload)?.plain()), Instant::now());
        self.stage = match (self.stage, self.task) {
            (Stage::Arguments, Task::Write { .. }) => reply.map(|_| Stage::Data)?,
            (Stage::Arguments | Stage::Data, _) => reply.map(|_| Stage::Start)?,
            (Stage::Start, _) => reply.map(|_| Stage::Poll { asked: now, deadline: now + patience })?,
            (Stage::Fetch { length }, _) => return reply?.take(length.into()).map(Next::Done),
            (Stage::Poll { asked, deadline }, task) => {
                match (reply.and_then(|mut reply| reply.array()), task) {
                    (Ok([_, DONE, _, _]), Task::Read { length, .. }) => Stage::Fetch { length },
                    (Ok([_, DONE, _, _]), _) => return Ok(Next::Done(&[])),
                    (Ok([_, FAILED, 0, 0]), _) => {
                        return Err(Fault::Malformed("says that the ERM failed, but not why"));
                    }
                    (Ok([_, FAILED, low, high]), _) => {
                        return Err(Fault::Erm(u16::from_le_bytes([low, high])));
                    }
                    // A command may keep the ERM from answering for a while.
                    (Err(fault), Task::Read { .. } | Task::Write { .. }) => return Err(fault),
                    _ if now >= deadline => return Err(Fault::Timeout),
                    _ => {
                        let asked = now.max(asked + POLL_PERIOD);
                        self.stage = Stage::Poll { asked, deadline };
                        return Ok(Next::Ask(Some(asked)));
                    }
                }
            }
        };
        Ok(Next::Ask(None))
    }
}

#[derive(Clone, Copy)]
enum Leg {
    /// The request goes into the command area, from this offset on.
    Hand(usize),
    Process,
    Outcome,
    /// A reply of this length comes out of the command area.
    Collect(usize),
}

/// The operations that have an ERM send a request to one of its slaves, and fetch the reply.
pub(super) struct Relay {
    proxy: Proxy,
    leg: Leg,
    pub operation: Operation,
}

impl Relay {
    pub fn new(proxy: Proxy, payload: &[u8]) -> Self {
        let (leg, task) = Self::hand(0, payload);
        Self { proxy, leg, operation: Operation::new(proxy.erm, task) }
    }

    fn hand(offset: usize, payload: &[u8]) -> (Leg, Task) {
        match offset < payload.len() {
            true => (Leg::Hand(offset), Task::Write { area: COMMAND_AREA, offset: offset as u16 }),
            false => (Leg::Process, Task::Command(PROCESS_COMMAND_AREA)),
        }
    }

    pub fn request(&self, payload: &[u8]) -> Request {
        match self.leg {
            Leg::Hand(offset) => self.operation.request(&payload[offset..payload.len().min(offset + CHUNK)]),
            Leg::Process => {
                let arguments = [self.proxy.slave.into(), 0, payload.len() as u16, 0, LONGEST_REPLY];
                self.operation.request(arguments.map(u16::to_le_bytes).as_flattened())
            }
            Leg::Outcome | Leg::Collect(_) => self.operation.request(&[]),
        }
    }

    /// Goes on from an operation that is done and has read `data`. Returns whether `reply` is whole.
    pub fn proceed(&mut self, payload: &[u8], data: &[u8], reply: &mut Vec<u8>) -> Result<bool, Fault> {
        let read = |offset: usize, length: usize| Task::Read {
            area: COMMAND_AREA,
            offset: offset as u16,
            length: length as u16,
        };
        let collect = |done: usize, length: usize| {
            (done < length).then(|| (Leg::Collect(length), read(4 + done, CHUNK.min(length - done))))
        };
        let next = match self.leg {
            Leg::Hand(offset) => Some(Self::hand(offset + CHUNK, payload)),
            Leg::Process => Some((Leg::Outcome, read(0, 4))),
            Leg::Outcome => {
                let mut outcome = Reply::parse(data)?;
                reply.clear();
                match (outcome.status, outcome.word()?) {
                    (0, length @ ..=LONGEST_REPLY) => collect(0, length.into()),
                    (0, _) => return Err(Fault::Malformed("is longer than an ERM can relay")),
                    (error, _) => return Err(Fault::Erm(error)),
                }
            }
            Leg::Collect(length) => {
                reply.extend_from_slice(data);
                collect(reply.len(), length)
            }
        };
        let Some((leg, task)) = next else { return Ok(true) };
        (self.leg, self.operation) = (leg, Operation::new(self.proxy.erm, task));
        Ok(false)
    }
}
