//! The modules in an EBC's base, as they were when it was opened, and each of their points and values.
//!
//! One request reads them all, so they are one area: the discrete inputs, the discrete outputs, the numbers.

use std::fmt::Display;

use arrayvec::ArrayVec;
use parking_lot::Mutex;

use crate::ErrorKind;
use crate::hei::records::{Block, Builder, Channels, Format, Position, RecordError, Records, Status};
use crate::hei::{Alerts, Device, Mac};
use crate::link::{Begin, Lease, Registry, Turn};
use crate::point::{Access, Bits, Catalog, Error, Form, Reading, Sink, Spot, Store, group};

/// A write sets all points of a module, so it follows a read. No other handle on that EBC may come between.
static WRITE_TURNS: Registry<Mac, Mutex<()>> = Registry::new();

/// More than one request can carry, so that the driver is the one to refuse a write that is too long.
const WRITE_BUFFER: usize = 2048;
const STATUS_HINT: &str = "`fieldio read URL base` shows each module's status";

#[derive(Clone, Copy)]
struct Element {
    position: Position,
    format: Format,
    /// Among the module's elements of that format.
    index: u32,
}

pub(super) struct Base {
    elements: Vec<Element>,
    write_turn: Lease<Mac, Mutex<()>>,
}

pub(super) fn slot_name(position: Position) -> String {
    match position.base {
        0 => format!("S{}", position.slot),
        base => format!("B{base}.S{}", position.slot),
    }
}

fn failure(module: &Device, kind: ErrorKind, cause: impl Display) -> Error {
    Error::new(kind, format_args!("HEI module {}: {cause}", module.target()))
}

fn bad_records(module: &Device, error: RecordError) -> Error {
    failure(module, ErrorKind::Damaged, format_args!("{error}; if modules were changed, open it again"))
}

pub(super) fn parse<'a>(module: &Device, bytes: &'a [u8]) -> Result<Records<'a>, Error> {
    Records::parse(bytes).map_err(|error| bad_records(module, error))
}

pub(super) fn statuses(module: &Device) -> Result<Vec<(Position, Status)>, Error> {
    Ok(parse(module, &module.module_status(false)?.records)?.statuses().collect())
}

fn check(module: &Device, alerts: Alerts, consequence: &str) -> Result<(), Error> {
    if alerts.error {
        let cause = format_args!("a module in the base has an error, {consequence}; read the module status");
        return Err(failure(module, ErrorKind::Refused, cause).with_hint(STATUS_HINT));
    }
    Ok(())
}

fn form(format: Format) -> Form {
    match format {
        Format::BitIn | Format::BitOut => Form::Bit,
        Format::FloatIn | Format::FloatOut => Form::Single,
        Format::DoubleIn | Format::DoubleOut => Form::Double,
        whole => Form::Unsigned(whole.bits() as u8),
    }
}

impl Base {
    /// Reads the base definition. Points are named as `S2.5`, and numbers as `S2.AI0` and `S2.AO0`.
    pub fn open(module: &Device, mac: Mac, catalog: &mut Catalog) -> Result<Self, Error> {
        let definition = module.base_definition()?;
        let definition = parse(module, &definition)?;
        // This refuses a slot that is defined twice.
        Channels::inputs(&definition).map_err(|error| bad_records(module, error))?;
        let mut modules: Vec<_> = definition.modules().collect();
        modules.sort_unstable_by_key(|&(position, _)| position);
        let mut elements = Vec::new();
        let group_of = |format| match format {
            Format::BitIn => Some(group::INPUTS),
            Format::BitOut => Some(group::OUTPUTS),
            Format::Config => None,
            _ => Some(group::ANALOG),
        };
        for group in [group::INPUTS, group::OUTPUTS, group::ANALOG] {
            let start = elements.len();
            for &(position, definition) in &modules {
                let (slot, mut numbers) = (slot_name(position), [0, 0]);
                for (format, count) in
                    definition.counts().filter(|&(format, _)| group_of(format) == Some(group))
                {
                    if elements.len() - start + usize::from(count) > Bits::MAX_COUNT as usize {
                        let cause = "its base definition has more points than any base can";
                        return Err(failure(module, ErrorKind::Damaged, cause));
                    }
                    let (access, letters) =
                        if format.is_input() { (Access::Read, "AI") } else { (Access::Both, "AO") };
                    let letters = if group == group::ANALOG { letters } else { "" };
                    let number = &mut numbers[usize::from(format.is_input())];
                    let names = (*number..*number + count).map(|number| format!("{slot}.{letters}{number}"));
                    catalog.add(group, access, Spot::new(0, elements.len() as u32, form(format)), names);
                    elements.extend((0..count.into()).map(|index| Element { position, format, index }));
                    *number += count;
                }
            }
            // The tool shows these two even where they are empty.
            if elements.len() == start && group != group::OUTPUTS {
                catalog.groups.push(group);
            }
        }
        Ok(Self { elements, write_turn: WRITE_TURNS.share(mac, Mutex::default) })
    }

    pub fn begin_read<'a>(&'a self, module: &'a Device, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        let begin = module.begin_read_io(turn, move |reply| {
            let reply = reply?;
            check(module, Alerts::of(reply), "so its points cannot be trusted")?;
            self.fill(module, sink, &parse(module, reply.data)?, &|_| true)
        });
        sink.start(begin, |filled| filled)
    }

    /// Reads the points of the modules that have no error, once a reply has said that some have.
    pub fn read_sound_modules(&self, module: &Device, sink: Sink<'_>) -> Result<(), Error> {
        let state = module.read_io()?;
        let mut faulty = if state.alerts.error { statuses(module)? } else { Vec::new() };
        faulty.retain(|(_, status)| status.flags & Status::ERROR != 0);
        // An error that no module owns up to may be any module's.
        let is_sound = |position| {
            !state.alerts.error || (!faulty.is_empty() && faulty.iter().all(|&(at, _)| at != position))
        };
        self.fill(module, sink, &parse(module, &state.records)?, &is_sound)
    }

    fn fill(
        &self,
        module: &Device,
        sink: Sink<'_>,
        io: &Records<'_>,
        is_sound: &dyn Fn(Position) -> bool,
    ) -> Result<(), Error> {
        // One block nearly always holds the whole module, which saves a search for each point.
        let mut latest: Option<(Position, Block<'_>)> = None;
        sink.try_fill(&mut |cell| {
            let Element { position, format, index } = self.elements[cell as usize];
            if !is_sound(position) {
                let (target, slot) = (module.target(), slot_name(position));
                let cause = format_args!("HEI module {target}: a module in the base has an error, so the points of {slot} cannot be trusted");
                return Err(Error::withheld(cause).with_hint(STATUS_HINT));
            }
            let is_its_own = |&(at, block): &(Position, Block<'_>)| (at, block.format()) == (position, format);
            latest = latest.filter(is_its_own).or_else(|| io.blocks().filter(is_its_own).last());
            let value = latest.and_then(|(_, block)| block.get(index));
            let value = value.map_or_else(|| io.value(position, format, index), Ok);
            value.map(f64::from).map_err(|error| bad_records(module, error))
        })
    }

    /// A module's error does not stop the write, which may be the one that makes the plant safe.
    pub fn write(&self, module: &Device, stores: &[Store]) -> Result<(), Error> {
        let _turn = self.write_turn.lock();
        let present = module.read_io()?;
        let mut buffer = [0; WRITE_BUFFER];
        let request = Records::parse(&present.records).and_then(|present| {
            let mut request = Builder::new(&mut buffer)?;
            for (number, store) in stores.iter().enumerate() {
                let element @ Element { position, format, index } = self.elements[store.index as usize];
                if format == Format::BitOut {
                    request.switch_output(&present, position, index, store.value != 0.0)?;
                } else if self.in_block(element, &stores[..number]).next().is_none() {
                    request.data(position, format, &self.changed_block(element, &present, stores)?)?;
                }
            }
            Ok(request)
        });
        let request = request.map_err(|error| bad_records(module, error))?;
        check(module, module.write_io(request.bytes())?.alerts, "though the write was sent")
    }

    /// The index and value of each store that is in the same block as `element`.
    fn in_block(&self, element: Element, stores: &[Store]) -> impl Iterator<Item = (u32, f64)> {
        stores.iter().filter_map(move |store| {
            let Element { position, format, index } = self.elements[store.index as usize];
            ((position, format) == (element.position, element.format)).then_some((index, store.value))
        })
    }

    /// A write sets a whole block, so its other numbers are those that were read.
    fn changed_block(
        &self,
        element: Element,
        present: &Records<'_>,
        stores: &[Store],
    ) -> Result<ArrayVec<u8, WRITE_BUFFER>, RecordError> {
        let Element { position, format, .. } = element;
        let block = present.blocks_of(position, format).filter(|block| block.first() == 0).last();
        let mut bytes = block.and_then(|block| ArrayVec::try_from(block.bytes()).ok()).unwrap_or_default();
        for (index, value) in self.in_block(element, stores) {
            let bits = match form(format) {
                Form::Single => (value as f32).to_bits().into(),
                Form::Double => value.to_bits(),
                _ => value as u64,
            };
            let place = bytes.chunks_exact_mut(format.bits() / 8).nth(index as usize);
            let place = place.ok_or(RecordError::Missing { position, format, index })?;
            place.copy_from_slice(&bits.to_le_bytes()[..format.bits() / 8]);
        }
        Ok(bytes)
    }

    /// Output records that give each discrete output its level.
    pub fn pattern(&self, levels: &[bool]) -> Result<Vec<u8>, Error> {
        let points: Vec<_> = self.discrete_outputs().zip(levels.iter().copied()).collect();
        let byte =
            |eight: &[(Element, bool)]| eight.iter().rev().fold(0, |byte, &(_, on)| byte << 1 | u8::from(on));
        let mut buffer = [0; WRITE_BUFFER];
        let built = Builder::new(&mut buffer).and_then(|mut request| {
            for module in points.chunk_by(|a, b| a.0.position == b.0.position) {
                let bytes: Vec<u8> = module.chunks(8).map(byte).collect();
                request.data(module[0].0.position, Format::BitOut, &bytes)?;
            }
            Ok(request.bytes().into())
        });
        built.map_err(Error::argument)
    }

    /// The level that some output records give each discrete output.
    pub fn levels_in(&self, pattern: &[u8]) -> Option<Vec<bool>> {
        let pattern = Records::parse(pattern).ok()?;
        let level = |Element { position, format, index }| {
            pattern.value(position, format, index).is_ok_and(|value| f64::from(value) != 0.0)
        };
        Some(self.discrete_outputs().map(level).collect())
    }

    fn discrete_outputs(&self) -> impl Iterator<Item = Element> {
        self.elements.iter().copied().filter(|element| element.format == Format::BitOut)
    }
}
