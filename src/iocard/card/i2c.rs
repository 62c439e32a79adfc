//! Transactions on the card's I2C port.

use super::Card;
use crate::iocard::command::Command;
use crate::iocard::{Error, I2cStep, MAX_LINE, reply};

impl Card {
    /// Runs the steps as one command, which is never repeated, and returns the bytes of all reads in order.
    ///
    /// After a failure, any of the steps may have run. The extension boards are at the addresses 0x20 to
    /// 0x27, where a write can switch outputs without [`Card::read_outputs`] showing it.
    pub fn i2c(&self, steps: &[I2cStep]) -> Result<Vec<u8>, Error> {
        self.require(!steps.is_empty(), format_args!("an I2C transaction needs at least one step"))?;
        let width = "> I2CEXT ".len() + steps.iter().map(I2cStep::width).sum::<usize>();
        let too_long =
            format_args!("the I2C transaction takes {width} characters, and a line holds {MAX_LINE}");
        self.require(width <= MAX_LINE, too_long)?;
        if let Some((step, fault)) = steps.iter().find_map(|step| Some((step, step.fault()?))) {
            return Err(self.bad_argument(format_args!("in the I2C step {step}: {fault}")));
        }
        self.call(Command::I2c(steps), |line| {
            let mut words = reply::words(line, "I2CEXT")?;
            let reads: Vec<Vec<u8>> =
                steps.iter().map(|step| step.decode(words.next()?)).collect::<Option<_>>()?;
            words.next().is_none().then(|| reads.concat())
        })
    }
}
