//! An ERM (a remote I/O master in a base), driven through a mailbox in its shared RAM.

use super::mailbox::{CHUNK, Next, Operation, Task};
use super::session::Session;
use super::{Device, Error, Fault, Slot, check_length};
use crate::link::sleep_until;

pub(crate) const MAX_COMMAND_EXTRA: usize = 250;

/// The ERM in one slot. [`Device::erm`] gives it.
#[derive(Clone, Copy, Debug)]
pub struct Erm<'a> {
    device: &'a Device,
    slot: Slot,
}

impl Device {
    /// The ERM in `slot` of this module's base. To talk to one of its slaves, open with a [`Proxy`](super::Proxy).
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
                session.operate(slot, Task::Read { area, offset, length }, &[], &mut data)?;
            }
            Ok(data)
        })
    }

    pub fn erm_write(&mut self, slot: Slot, area: u8, offset: u16, data: &[u8]) -> Result<(), Fault> {
        self.undisturbed(|session| {
            for ((offset, _), chunk) in chunks(offset, data.len())?.zip(data.chunks(CHUNK)) {
                session.operate(slot, Task::Write { area, offset }, chunk, &mut Vec::new())?;
            }
            Ok(())
        })
    }

    pub fn erm_command(&mut self, slot: Slot, command: u16, extra: &[u8]) -> Result<(), Fault> {
        check_length(extra.len(), MAX_COMMAND_EXTRA)?;
        self.undisturbed(|session| session.operate(slot, Task::Command(command), extra, &mut Vec::new()))
    }

    /// Runs one task to its end, and adds what it reads to `read`.
    fn operate(&mut self, slot: Slot, task: Task, data: &[u8], read: &mut Vec<u8>) -> Result<(), Fault> {
        let mut operation = Operation::new(slot, task);
        loop {
            let request = operation.request(data);
            let payload = self.payload_of(&request)?;
            let answer = self.run(payload, operation.plan(payload)).map(|()| self.reply());
            match operation.answered(answer, self.options.timeout)? {
                Next::Ask(not_before) => not_before.into_iter().for_each(sleep_until),
                Next::Done(bytes) => {
                    read.extend(bytes);
                    return Ok(());
                }
            }
        }
    }
}

/// The offset and length of each piece of a transfer.
fn chunks(offset: u16, length: usize) -> Result<impl Iterator<Item = (u16, u16)>, Fault> {
    let end = usize::from(offset) + length;
    check_length(end, 1 << 16)?;
    Ok((offset.into()..end).step_by(CHUNK).map(move |at| (at as u16, CHUNK.min(end - at) as u16)))
}
