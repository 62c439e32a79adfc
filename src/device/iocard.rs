//! The 3el card and its extension boards as channels. The power outputs are not among them, because they
//! cannot be read back.

use std::time::Duration;

use super::channels::Channels;
use super::url::Host;
use super::{Bits, Error};
use crate::Settings;
use crate::iocard::{Card, Options, Transport};

pub(super) struct Boards {
    pub card: Card,
    /// The card does not say how many are fitted.
    fitted: u8,
}

impl Boards {
    pub fn open(
        host: &Host,
        transport: Transport,
        fitted: u8,
        timeout: Duration,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let options = Options { port: host.port, transport, timeout, ..Options::default() };
        Ok(Self { card: Card::open_with(&host.name, &options, settings)?, fitted })
    }

    pub fn to_bits(&self, boards: [u16; 3]) -> Bits {
        Bits::from_word(
            boards.iter().rev().fold(0, |word, &board| word << 16 | u64::from(board)),
            self.input_count(),
        )
    }
}

fn to_boards(bits: &Bits) -> [u16; 3] {
    [0, 16, 32].map(|shift| (bits.to_word() >> shift) as u16)
}

impl Channels for Boards {
    fn model(&self) -> String {
        "3el 2x16 IO card".into()
    }

    fn input_count(&self) -> u32 {
        16 * u32::from(self.fitted)
    }

    fn output_count(&self) -> u32 {
        self.input_count()
    }

    fn input_name(&self, channel: u32) -> String {
        format!("IN{}", channel + 1)
    }

    fn output_name(&self, channel: u32) -> String {
        format!("OUT{}", channel + 1)
    }

    fn output_alias(&self, name: &str) -> Option<u32> {
        name.strip_prefix("OUT")?.parse::<u32>().ok()?.checked_sub(1)
    }

    fn read_inputs(&self) -> Result<Bits, Error> {
        Ok(self.to_bits(self.card.read_inputs()?))
    }

    fn read_outputs(&self) -> Result<Bits, Error> {
        Ok(self.to_bits(self.card.read_outputs()?))
    }

    fn write_outputs(&self, levels: &Bits, mask: &Bits) -> Result<(), Error> {
        // Old firmware switches only the main board's outputs, and only one at a time.
        let is_main_board_only = mask.ones().all(|channel| channel < 16);
        if mask.ones().count() == 1 || (is_main_board_only && !self.card.firmware()?.has_grouped_outputs()) {
            return Ok(mask.ones().try_for_each(|channel| {
                self.card.write_output(channel as u8 + 1, levels.get(channel) == Some(true))
            })?);
        }
        Ok(self.card.write_outputs(to_boards(levels), to_boards(mask)).map(drop)?)
    }
}
