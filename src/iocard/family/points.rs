//! The points of a 3el card and its extension boards.

use std::any::Any;

use super::bridge_address::BridgeAddress;
use crate::ErrorKind;
use crate::iocard::command::Command;
use crate::iocard::{Card, Firmware, reply};
use crate::link::{Begin, Lease, Registry, Turn};
use crate::point::{
    Access, Backend, Catalog, Error, Form, Reach, Reading, Sink, Spot, Store, bits_of, group,
};

const INPUTS: u8 = 0;
const OUTPUTS: u8 = 1;
const ANALOG: u8 = 2;
/// These cannot be read back.
const POWER: u8 = 3;

/// By the number of boards. A plant may have thousands of cards.
static CATALOGS: Registry<u8, Catalog> = Registry::new();

pub(super) struct Opened {
    pub card: Card,
    /// As it was at the open. A sweep must not wait for the card's lock to learn it.
    firmware: Firmware,
    pub bridge: BridgeAddress,
    catalog: Lease<u8, Catalog>,
}

pub(super) fn catalog(boards: u8) -> Catalog {
    let mut catalog = Catalog::default();
    for (group, access, area, form, letters, count) in [
        (group::INPUTS, Access::Read, INPUTS, Form::Bit, "IN", 16 * boards),
        (group::OUTPUTS, Access::Both, OUTPUTS, Form::Bit, "OUT", 16 * boards),
        (group::ANALOG, Access::Read, ANALOG, Form::Unsigned(16), "AIN", 4),
        (group::POWER, Access::Write, POWER, Form::Bit, "PWR", 2),
    ] {
        let names = (1..=count).map(|number| format!("{letters}{number}"));
        catalog.add(group, access, Spot::new(area, 0, form), names);
    }
    catalog
}

pub(super) fn by_board(bits: u64) -> [u16; 3] {
    [0, 16, 32].map(|shift| (bits >> shift) as u16)
}

impl Opened {
    pub fn new(card: Card, boards: u8, bridge: BridgeAddress) -> Result<Self, Error> {
        let catalog = CATALOGS.share(boards, || catalog(boards));
        Ok(Self { firmware: card.firmware()?, card, bridge, catalog })
    }

    pub fn input_names(&self) -> Vec<String> {
        self.catalog.names(self.catalog.inputs)
    }

    fn switch(&self, levels: u64, mask: u64) -> Result<(), Error> {
        // Old firmware switches only the main board's outputs, and only one at a time.
        if mask.count_ones() <= 1 || (mask >> 16 == 0 && !self.card.firmware()?.has_grouped_outputs()) {
            let mut channels = (0..48).filter(|channel| mask >> channel & 1 == 1);
            return Ok(channels
                .try_for_each(|channel| self.card.write_output(channel + 1, levels >> channel & 1 == 1))?);
        }
        Ok(self.card.write_outputs(by_board(levels), by_board(mask)).map(drop)?)
    }
}

/// The words of a reply: a board's channels in each, or an analog input.
type Decode = fn(&[u8]) -> Option<[u16; 4]>;

impl Backend for Opened {
    fn model(&self) -> String {
        "3el 2x16 IO card".into()
    }

    fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    fn reach(&self, _: u8) -> Reach {
        Reach::Whole
    }

    fn begin_read<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        let area = sink.span.area;
        if area == OUTPUTS && !self.firmware.has_grouped_outputs() {
            let (needed, firmware) = (Firmware::GROUPED_OUTPUTS, self.firmware);
            let cause = format!(
                "3el card {}: reading the outputs needs firmware {needed}, and it has {firmware}",
                self.bridge.host
            );
            return Begin::Done(Err(Error::new(ErrorKind::Unsupported, cause)));
        }
        let (command, decode): (_, Decode) = match area {
            INPUTS => (Command::Inputs, |line| reply::inputs(line).map(|[a, b, c]| [a, b, c, 0])),
            OUTPUTS => (Command::GetOutputs, |line| reply::outputs(line).map(|[a, b, c]| [a, b, c, 0])),
            _ => (Command::Analog, reply::analog),
        };
        let begin = self.card.begin(turn, command, decode).map_or(Begin::Busy, Begin::Started);
        sink.start(begin, move |words| {
            let words = words?;
            sink.fill(|index| match index as usize {
                index if area == ANALOG => words[index],
                index => words[index / 16] >> (index % 16) & 1,
            })
        })
    }

    fn write(&self, stores: &[Store]) -> Result<(), Error> {
        let (levels, mask) = bits_of(stores, OUTPUTS);
        self.switch(levels, mask)?;
        let mut power = stores.iter().filter(|store| store.area == POWER);
        Ok(power.try_for_each(|store| self.card.write_power(store.index as u8 + 1, store.value != 0.0))?)
    }

    fn driver(&self) -> &dyn Any {
        &self.card
    }

    #[cfg(feature = "tool")]
    fn describe(&self) -> &dyn crate::point::Describe {
        self
    }
}
