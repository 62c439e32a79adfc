//! An L-8000 module as channels.

use super::channels::Channels;
use super::{Bits, Error};
use crate::l8000::Module;

pub(super) fn inputs_to_bits(module: &Module, inputs: u32) -> Bits {
    Bits::from_word(inputs.into(), module.input_count())
}

impl Channels for Module {
    fn model(&self) -> String {
        format!("L-{}", Module::model(self).name())
    }

    fn input_count(&self) -> u32 {
        Module::model(self).inputs().into()
    }

    fn output_count(&self) -> u32 {
        Module::model(self).outputs().into()
    }

    fn input_name(&self, channel: u32) -> String {
        format!("DI{channel}")
    }

    fn output_name(&self, channel: u32) -> String {
        format!("DO{channel}")
    }

    /// Relay modules print RL1 for channel 0.
    fn output_alias(&self, name: &str) -> Option<u32> {
        match name.split_at_checked(2)? {
            ("DO", number) => number.parse().ok(),
            ("RL", number) => number.parse::<u32>().ok()?.checked_sub(1),
            _ => None,
        }
    }

    fn read_inputs(&self) -> Result<Bits, Error> {
        Ok(inputs_to_bits(self, Module::read_inputs(self)?))
    }

    fn read_outputs(&self) -> Result<Bits, Error> {
        Ok(Bits::from_word(Module::read_outputs(self)?.into(), self.output_count()))
    }

    fn write_outputs(&self, levels: &Bits, mask: &Bits) -> Result<(), Error> {
        if mask.iter().all(|is_written| is_written) {
            return Ok(Module::write_outputs(self, levels.to_word() as u32)?);
        }
        Ok(mask
            .ones()
            .try_for_each(|channel| self.write_output(channel as u8, levels.get(channel) == Some(true)))?)
    }
}
