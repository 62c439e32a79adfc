//! Moving standalone programs to and from a module. A transfer holds the module's lock to its end.

use super::codec::blocks::{ExtendedBlock, StepPair};
use super::codec::command::*;
use super::codec::{Data, Request};
use super::program::check_step_count;
use super::{Card, Error, ExtendedStep, MAX_STEPS, Program, StoredProgram};

/// Standalone programs.
impl Card {
    /// Starts the stored program. Never re-sent, because a repeat may restart its timers.
    pub fn start_program(&self) -> Result<(), Error> {
        self.tell(START_PROGRAM, &[])
    }

    /// Stops the program.
    pub fn stop_program(&self) -> Result<(), Error> {
        self.tell(STOP_PROGRAM, &[])
    }

    /// Erases the program. Needs later firmware.
    pub fn clear_program(&self) -> Result<(), Error> {
        self.tell(CLEAR_PROGRAM, &[])
    }

    /// Stores a program. All of it is checked before any is sent.
    ///
    /// It goes two steps at a time, so a failure midway leaves a mix of the old and the new program. Stop
    /// the program first, and read it back before you start it.
    pub fn write_program(&self, program: &Program) -> Result<(), Error> {
        program.check()?;
        let (total, state) = (program.steps.len() as u8, program.start_at_power_on.into());
        let blocks = program.steps.chunks(2).zip((0..).step_by(2)).map(|(pair, index)| {
            StepPair { index, total, steps: [pair[0], pair.get(1).copied().unwrap_or_default()], state }
                .encode()
        });
        self.write_blocks(SET_STEPS, blocks)
    }

    /// Reads the stored program.
    pub fn read_program(&self) -> Result<StoredProgram, Error> {
        let pairs: Vec<StepPair> = self.read_blocks(READ_STEPS, 2)?.iter().map(StepPair::decode).collect();
        let StepPair { total, state, .. } = pairs[0];
        let steps = pairs.iter().flat_map(|pair| pair.steps).take(total.into()).collect();
        Ok(StoredProgram::new(steps, state & 1 != 0, state >> 1 & 1))
    }

    /// As [`Card::write_program`], for later firmware, one step at a time.
    pub fn write_extended_program(&self, program: &Program<ExtendedStep>) -> Result<(), Error> {
        check_step_count(program.steps.len())?;
        let (total, power_on) = (program.steps.len() as u8, program.start_at_power_on.into());
        let blocks =
            program.steps.iter().zip(0..).map(|(&step, index)| {
                ExtendedBlock { index, total, running: false, power_on, step }.encode()
            });
        self.write_blocks(SET_EXTENDED_STEP, blocks)
    }

    /// As [`Card::read_program`], for later firmware.
    pub fn read_extended_program(&self) -> Result<StoredProgram<ExtendedStep>, Error> {
        let blocks: Vec<ExtendedBlock> =
            self.read_blocks(READ_EXTENDED_STEP, 1)?.iter().map(ExtendedBlock::decode).collect();
        let ExtendedBlock { total, running, power_on, .. } = blocks[0];
        Ok(StoredProgram::new(
            blocks.iter().map(|block| block.step).take(total.into()).collect(),
            running,
            power_on,
        ))
    }

    fn write_blocks(&self, command: u8, mut blocks: impl Iterator<Item = Data>) -> Result<(), Error> {
        let mut call = self.call(command, &[])?;
        blocks.try_for_each(|data| {
            call.follow_with(Request { command, data });
            call.run().map(drop)
        })
    }

    /// Returns one block at least. Byte 1 of the first gives the number of steps.
    fn read_blocks(&self, command: u8, steps_per_block: usize) -> Result<Vec<Data>, Error> {
        let mut call = self.call(command, &[0])?;
        let mut blocks = vec![call.run()?];
        let total = blocks[0][1];
        if usize::from(total) > MAX_STEPS {
            return Err(Error::too_many_steps(self.address(), total.into()));
        }
        for index in (0..total).step_by(steps_per_block).skip(1) {
            call.follow_with(Request::new(command, &[index]));
            blocks.push(call.run()?);
        }
        Ok(blocks)
    }
}
