//! An ERM (a remote I/O master in a base), driven through a mailbox in its shared RAM.

use std::time::{Duration, Instant};

use super::codes::SECOND_AREA;
use super::frame::{HEADER, MAX_REPLY};
use super::reply::Reply;
use super::request::{self, Request};
use super::session::{Plan, Session};
use super::{Device, Error, Fault, Proxy, Slot};
use crate::link::sleep_until;

/// Operation, state and error word, then the operation's arguments.
const MAILBOX: u16 = SECOND_AREA | 0x30;
const MAILBOX_DATA: u16 = MAILBOX + 12;
const CHUNK: usize = 256;
pub(crate) const MAX_COMMAND_EXTRA: usize = 250;

// Writing one of these to the mailbox starts the operation.
const START_COMMAND: &[u8] = &[6, 0];
const START_READ: &[u8] = &[7, 0];
const START_WRITE: &[u8] = &[8];
const DONE: u8 = 2;
const FAILED: u8 = 3;
/// Keeps polling from taking a whole core when the base answers at once.
const POLL_PERIOD: Duration = Duration::from_millis(1);

/// The data area and the command through which an ERM relays a request.
const COMMAND_AREA: u8 = 4;
const PROCESS_COMMAND_AREA: u16 = 3;

/// The ERM in one slot. [`Device::erm`] gives it.
#[derive(Clone, Copy, Debug)]
pub struct Erm<'a> {
    device: &'a Device,
    slot: Slot,
}

impl Device {
    /// The ERM in `slot` of this module's base. To talk to one of its slaves, open with a [`Proxy`].
    pub fn erm(&self, slot: Slot) -> Erm<'_> {
        Erm { device: self, slot }
    }
}

impl Erm<'_> {
    /// Reads from a data area: 0 sizes, 1 inputs, 2 outputs, 3 description, 4 command, 5 information.
    pub fn read(&self, area: u8, offset: u16, length: u16) -> Result<Vec<u8>, Error> {
        self.device.call("read ERM data", |session| session.erm_read(self.slot, area, offset, length))
    }

    /// Writes to a data area.
    pub fn write(&self, area: u8, offset: u16, data: &[u8]) -> Result<(), Error> {
        self.device.call("write ERM data", |session| session.erm_write(self.slot, area, offset, data))
    }

    /// Runs a command, with at most 250 extra bytes.
    pub fn command(&self, command: u16, extra: &[u8]) -> Result<(), Error> {
        self.device.call("run an ERM command", |session| session.erm_command(self.slot, command, extra))
    }
}

impl Session<'_> {
    pub fn erm_read(&mut self, slot: Slot, area: u8, offset: u16, length: u16) -> Result<Vec<u8>, Fault> {
        self.undisturbed(|session| {
            let mut data = Vec::with_capacity(length.into());
            for (offset, length) in chunks(offset, length.into())? {
                session.prepare(slot, MAILBOX, &transfer_header(area, offset, length))?;
                session.operate(slot, START_READ)?;
                let reply = session.ask(&request::read_shared_ram(slot, MAILBOX_DATA, length))?;
                data.extend(Reply::parse(reply)?.plain()?.take(length.into())?);
            }
            Ok(data)
        })
    }

    pub fn erm_write(&mut self, slot: Slot, area: u8, offset: u16, data: &[u8]) -> Result<(), Fault> {
        self.undisturbed(|session| {
            for ((offset, length), chunk) in chunks(offset, data.len())?.zip(data.chunks(CHUNK)) {
                session.prepare(slot, MAILBOX, &transfer_header(area, offset, length))?;
                session.prepare(slot, MAILBOX_DATA, chunk)?;
                session.operate(slot, START_WRITE)?;
            }
            Ok(())
        })
    }

    pub fn erm_command(&mut self, slot: Slot, command: u16, extra: &[u8]) -> Result<(), Fault> {
        if extra.len() > MAX_COMMAND_EXTRA {
            return Err(Fault::TooLarge { excess: extra.len() - MAX_COMMAND_EXTRA });
        }
        self.undisturbed(|session| {
            session.prepare(slot, MAILBOX, &[&[0; 4][..], &command.to_le_bytes(), extra].concat())?;
            session.operate(slot, START_COMMAND)
        })
    }

    /// A write that starts nothing, and so may be repeated.
    fn prepare(&mut self, slot: Slot, address: u16, data: &[u8]) -> Result<(), Fault> {
        let request = request::write_shared_ram(slot, address, data);
        let payload = self.payload_of(&request)?;
        self.run(payload, Plan { repeatable: true, ..Plan::of(payload, false) })?;
        Reply::parse(&self.datagram()[HEADER..])?.plain().map(drop)
    }

    /// Starts the prepared operation, once, and polls until it has ended.
    fn operate(&mut self, slot: Slot, start: &[u8]) -> Result<(), Fault> {
        Reply::parse(self.ask(&request::write_shared_ram(slot, MAILBOX, start))?)?.plain()?;
        let poll = request::read_shared_ram(slot, MAILBOX, 4);
        let deadline = Instant::now() + self.terms.timeout;
        loop {
            let polled = Instant::now();
            match self.read_mailbox(&poll) {
                Ok([_, DONE, ..]) => return Ok(()),
                Ok([_, FAILED, 0, 0]) => {
                    return Err(Fault::Malformed("says that the ERM failed, but not why"));
                }
                Ok([_, FAILED, low, high]) => return Err(Fault::Erm(u16::from_le_bytes([low, high]))),
                Err(fault) if start != START_COMMAND => return Err(fault),
                _ if Instant::now() >= deadline => return Err(Fault::Timeout),
                _ => sleep_until(polled + POLL_PERIOD),
            }
        }
    }

    fn read_mailbox(&mut self, poll: &Request) -> Result<[u8; 4], Fault> {
        Reply::parse(self.ask(poll)?)?.plain()?.array()
    }
}

/// Has the ERM send `payload` to one of its slaves, and returns the payload of the reply.
pub(super) fn relay(session: &mut Session<'_>, proxy: Proxy, payload: &[u8]) -> Result<Vec<u8>, Fault> {
    const LONGEST_REPLY: u16 = (MAX_REPLY - HEADER) as u16;
    session.erm_write(proxy.erm, COMMAND_AREA, 0, payload)?;
    let arguments = [proxy.slave.into(), 0, payload.len() as u16, 0, LONGEST_REPLY].map(u16::to_le_bytes);
    session.erm_command(proxy.erm, PROCESS_COMMAND_AREA, arguments.as_flattened())?;
    let outcome = session.erm_read(proxy.erm, COMMAND_AREA, 0, 4)?;
    let mut outcome = Reply::parse(&outcome)?;
    match (outcome.status, outcome.word()?) {
        (0, length @ ..=LONGEST_REPLY) => session.erm_read(proxy.erm, COMMAND_AREA, 4, length),
        (0, _) => Err(Fault::Malformed("is longer than an ERM can relay")),
        (error, _) => Err(Fault::Erm(error)),
    }
}

/// The offset and length of each piece of a transfer.
fn chunks(offset: u16, length: usize) -> Result<impl Iterator<Item = (u16, u16)>, Fault> {
    let end = usize::from(offset) + length;
    match end.saturating_sub(1 << 16) {
        0 => Ok((offset.into()..end).step_by(CHUNK).map(move |at| (at as u16, CHUNK.min(end - at) as u16))),
        excess => Err(Fault::TooLarge { excess }),
    }
}

/// Its leading zeros clear the state of the operation before.
fn transfer_header(area: u8, offset: u16, length: u16) -> [u8; 12] {
    let ([o0, o1], [l0, l1]) = (offset.to_le_bytes(), length.to_le_bytes());
    [0, 0, 0, 0, area, 0, o0, o1, l0, l1, 0, 0]
}
