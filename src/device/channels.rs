//! What each family supplies to [`Device`](super::Device), which has checked every channel number.

use super::{Bits, Error};

pub(super) trait Channels {
    fn model(&self) -> String;
    fn input_count(&self) -> u32;
    fn output_count(&self) -> u32;
    fn input_name(&self, channel: u32) -> String;
    fn output_name(&self, channel: u32) -> String;

    /// The channel for another spelling of an output's name, given in upper case.
    fn output_alias(&self, _name: &str) -> Option<u32> {
        None
    }

    fn read_inputs(&self) -> Result<Bits, Error>;
    fn read_outputs(&self) -> Result<Bits, Error>;

    /// Sets the outputs in `mask`, of which there is one at least, and no other.
    fn write_outputs(&self, levels: &Bits, mask: &Bits) -> Result<(), Error>;
}
