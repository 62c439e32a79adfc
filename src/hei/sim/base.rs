//! An EBC's bases: their definition, I/O and status as records.

use std::time::Duration;

use super::frame::{Outcome, Refusal};
use super::slot::{Image, Slot};
use crate::hei::records::{Block, Builder, Family, Format, Position, Record, Records, Status};

const MAX_BASES: usize = 4;
const MAX_SLOTS: usize = 16;
/// What fits in the vendor's receive buffer, after the header and the status word.
const MAX_READING: usize = 1189;
const DELAY_PERIOD: Duration = Duration::from_micros(50);

pub(super) struct Bases {
    family: Family,
    /// In order of base and slot.
    slots: Vec<Slot>,
}

impl Bases {
    /// Each text lists one base's modules, joined by commas.
    pub fn new(family: Family, bases: &[String]) -> Result<Self, String> {
        if bases.len() > MAX_BASES || bases.iter().any(|base| base.split(',').count() > MAX_SLOTS) {
            return Err(format!("an EBC has at most {MAX_BASES} bases of {MAX_SLOTS} slots"));
        }
        let mut slots = Vec::new();
        for (base, modules) in (0..).zip(bases) {
            for (slot, name) in (0..).zip(modules.split(',')) {
                slots.push(Slot::new(Position { base, slot }, family, name.trim())?);
            }
        }
        slots.iter_mut().for_each(|slot| slot.scan(true));
        let bases = Self { family, slots };
        match bases.reading().len() {
            0..=MAX_READING => Ok(bases),
            length => {
                Err(format!("these modules have {length} bytes of I/O, and a reply holds {MAX_READING}"))
            }
        }
    }

    pub fn slot(&mut self, position: Position) -> Result<&mut Slot, String> {
        self.slots.iter_mut().find(|slot| slot.position == position).ok_or(format!("there is no {position}"))
    }

    fn index_of(&self, position: Position) -> Outcome<usize> {
        let has_base = self.slots.iter().any(|slot| slot.position.base == position.base);
        let refusal = if has_base { Refusal::InvalidSlot } else { Refusal::InvalidBase };
        self.slots.iter().position(|slot| slot.position == position).ok_or(refusal)
    }

    pub fn plug(&mut self, position: Position, name: &str) -> Result<(), String> {
        let new = Slot::new(position, self.family, name)?;
        let slot = self.slot(position)?;
        *slot = new.replacing(slot);
        Ok(())
    }

    /// Every module's image of a format, whether or not the EBC sees the module.
    pub fn images(&self, formats: &[Format]) -> impl Iterator<Item = &Image> {
        self.slots.iter().flat_map(|slot| &slot.images).filter(|image| formats.contains(&image.format))
    }

    pub fn images_mut(&mut self) -> impl Iterator<Item = &mut Image> {
        self.slots.iter_mut().flat_map(|slot| &mut slot.images)
    }

    /// `declared` is the stored base definition, which names the modules that cannot be detected.
    pub fn scan(&mut self, declared: &[u8]) {
        let declared: Vec<_> = Records::parse(declared).iter().flat_map(Records::modules).collect();
        for slot in &mut self.slots {
            slot.scan(
                declared.iter().any(|(position, module)| *position == slot.position && slot.holds(module)),
            );
        }
    }

    pub fn check_declaration(&self, definition: &[u8]) -> Outcome<()> {
        Records::parse(definition).or(Err(Refusal::InvalidData))?.modules().try_for_each(
            |(position, module)| {
                let fits = self.slots[self.index_of(position)?].holds(&module) || module.is_empty();
                fits.then_some(()).ok_or(Refusal::InvalidModuleType)
            },
        )
    }

    pub fn definition(&self) -> Vec<u8> {
        encode(self.slots.iter().filter_map(|slot| Some(Record::Module(slot.position, slot.definition()?))))
    }

    pub fn reading(&self) -> Vec<u8> {
        self.blocks(|format| format != Format::Config)
    }

    /// The format from before records: four bytes for each slot, with points 0 to 15 in the last two.
    pub fn old_reading(&self) -> Vec<u8> {
        let of_slot = |slot: &Slot| {
            let discrete = slot.images.iter().filter(|image| slot.is_running() && image.format.bits() == 1);
            let mut bytes = [0; 4];
            discrete
                .flat_map(|image| &image.bytes)
                .zip([2, 3, 0, 1])
                .for_each(|(&byte, at)| bytes[at] = byte);
            bytes
        };
        self.slots.iter().flat_map(of_slot).collect()
    }

    pub fn configuration(&self) -> Vec<u8> {
        self.blocks(|format| format == Format::Config)
    }

    fn blocks(&self, wanted: fn(Format) -> bool) -> Vec<u8> {
        encode(self.slots.iter().filter(|slot| slot.is_running()).flat_map(|slot| {
            let images = slot.images.iter().filter(|image| wanted(image.format));
            images.filter_map(|image| {
                Some(Record::Data(slot.position, Block::new(image.format, &image.bytes).ok()?))
            })
        }))
    }

    pub fn statuses(&self) -> Vec<u8> {
        encode(self.slots.iter().map(|slot| Record::Status(slot.position, slot.status())))
    }

    /// The bits of an I/O reply's status word: some module has an error, a warning, or information.
    pub fn status_word(&self) -> u16 {
        let flags = self.slots.iter().fold(0, |flags, slot| flags | slot.status().flags);
        u16::from(flags & (Status::ERROR | Status::WARNING | Status::INFO)) << 12
    }

    pub fn reset_statuses(&mut self) {
        self.slots.iter_mut().for_each(|slot| slot.reported = Status::default());
    }

    pub fn clear_outputs(&mut self) {
        let outputs =
            self.images_mut().filter(|image| !image.format.is_input() && image.format != Format::Config);
        outputs.for_each(|image| image.bytes.fill(0));
    }

    /// Carries out all of a write or none of it, and returns the sum of its delays. Inputs are passed
    /// over, so that a program may edit a reading and send it back.
    pub fn write(&mut self, records: &[u8]) -> Outcome<Duration> {
        let mut changes = Vec::new();
        let mut delay = Duration::ZERO;
        for record in Records::parse(records).or(Err(Refusal::InvalidData))?.iter() {
            match record {
                Record::Data(_, block) if block.format().is_input() => {}
                Record::Data(position, block) => changes.push((self.target(position, &block)?, block)),
                Record::Delay(periods) => delay += DELAY_PERIOD * periods,
                _ => return Err(Refusal::InvalidData),
            }
        }
        for ((slot, image), block) in changes {
            let image = &mut self.slots[slot].images[image];
            for (index, value) in (block.first().into()..image.count).zip(block.values()) {
                image.set(index, f64::from(value) as u32);
            }
        }
        Ok(delay)
    }

    /// Which slot, and which of its images, a block is written to.
    fn target(&self, position: Position, block: &Block<'_>) -> Outcome<(usize, usize)> {
        let index = self.index_of(position)?;
        let slot = &self.slots[index];
        let image = slot.images.iter().position(|image| slot.is_running() && image.format == block.format());
        let image = image.ok_or(Refusal::InvalidModuleType)?;
        let end = usize::from(block.first()) * block.format().bits() + block.bytes().len() * 8;
        (end <= slot.images[image].bytes.len() * 8).then_some((index, image)).ok_or(Refusal::InvalidLocation)
    }
}

fn encode<'a>(mut records: impl Iterator<Item = Record<'a>>) -> Vec<u8> {
    let mut buffer = [0; MAX_BASES * MAX_SLOTS * 80];
    let built = Builder::new(&mut buffer).and_then(|mut builder| {
        records.try_for_each(|record| builder.push(record))?;
        Ok(builder.bytes().to_vec())
    });
    built.expect("no slot needs 80 bytes")
}
