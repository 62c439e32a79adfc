//! An EBC's base, decoded: its modules, and each of their points and values by name.

use fieldio::ErrorKind;
use fieldio::device::{Device, Driver};
use fieldio::hei::records::{self, Builder, Family, Format, Position, RecordError, Records, Status};
use fieldio::hei::{self, ModuleKind};
use serde_json::{Map, Value, json};

use crate::failure::Failure;
use crate::values::{self, Parsed};

/// More than one request can carry, so that the driver is the one to refuse a write that is too long.
const WRITE_BUFFER: usize = 2048;

/// One point or value. Points are named as everywhere else, `S2.5`, and numbers `S2.AI0` and `S2.AO0`.
#[derive(Clone)]
pub struct Element {
    pub name: String,
    pub format: Format,
    position: Position,
    index: u32,
}

pub struct Base<'a> {
    pub module: &'a hei::Device,
    definition: Vec<u8>,
    pub elements: Vec<Element>,
}

/// The module behind `hei://`, if it is an EBC.
pub fn controller(device: &Device) -> Option<&hei::Device> {
    match device.driver() {
        Driver::Hei(module) if device.model() == ModuleKind::Ebc.to_string() => Some(module),
        _ => None,
    }
}

fn slot_name(position: Position) -> String {
    match position.base {
        0 => format!("S{}", position.slot),
        base => format!("B{base}.S{}", position.slot),
    }
}

fn elements_of(position: Position, module: records::Module<'_>) -> Vec<Element> {
    let (mut elements, mut numbers) = (Vec::new(), [0, 0]);
    for (format, count) in module.counts().filter(|&(format, _)| format != Format::Config) {
        for index in 0..count.into() {
            let name = if format.bits() == 1 {
                format!("{}.{index}", slot_name(position))
            } else {
                let (kind, number) =
                    if format.is_input() { ("AI", &mut numbers[0]) } else { ("AO", &mut numbers[1]) };
                *number += 1;
                format!("{}.{kind}{}", slot_name(position), *number - 1)
            };
            elements.push(Element { name, format, position, index });
        }
    }
    elements
}

impl Element {
    /// The bytes of a number for this output. A negative one goes in two's complement.
    pub fn encode(&self, text: &str) -> Parsed<Vec<u8>> {
        let bits = self.format.bits();
        let bytes = match self.format {
            Format::FloatOut => {
                text.parse().ok().filter(|real: &f32| real.is_finite()).map(|real| real.to_le_bytes().into())
            }
            Format::DoubleOut => {
                text.parse().ok().filter(|real: &f64| real.is_finite()).map(|real| real.to_le_bytes().into())
            }
            _ => Some(
                values::number(text, -(1 << (bits - 1))..=(1 << bits) - 1)?.to_le_bytes()[..bits / 8].into(),
            ),
        };
        bytes.ok_or("expected a number".into())
    }

    fn value_in(&self, io: &Records<'_>) -> Option<Value> {
        Some(match io.value(self.position, self.format, self.index).ok()? {
            records::Value::Bit(on) => on.into(),
            number => number.to_string().parse().map_or_else(|_| number.to_string().into(), Value::Number),
        })
    }
}

impl<'a> Base<'a> {
    pub fn read(module: &'a hei::Device) -> Result<Self, Failure> {
        let mut base = Self { module, definition: module.base_definition()?, elements: Vec::new() };
        let mut modules: Vec<_> = base.parse(&base.definition)?.modules().collect();
        modules.sort_by_key(|&(position, _)| position);
        base.elements =
            modules.into_iter().flat_map(|(position, module)| elements_of(position, module)).collect();
        Ok(base)
    }

    /// A row for each slot.
    pub fn slots(&self) -> Result<Value, Failure> {
        let family = Family::from_code(self.module.identity()?.family);
        let statuses = self.statuses()?;
        let row = |(position, module): (Position, records::Module<'_>)| {
            let known = family.and_then(|family| module.known_as(family)).map(|known| known.name);
            let status = statuses.iter().find(|&&(at, _)| at == position).map(|&(_, status)| status);
            json!({
                "slot": slot_name(position),
                "module": known.map_or_else(|| format!("ID 0x{:02X}", module.id()), String::from),
                "channels": module.to_string(),
                "status": status.unwrap_or_default().to_string(),
            })
        };
        Ok(self.parse(&self.definition)?.modules().map(row).collect())
    }

    /// The chosen elements by name. One that is missing, or whose module has an error, is null.
    pub fn values(&self, wanted: impl Fn(Format) -> bool) -> Result<Map<String, Value>, Failure> {
        let state = self.module.read_io()?;
        let io = self.parse(&state.records)?;
        let mut faulty = if state.alerts.error { self.statuses()? } else { Vec::new() };
        faulty.retain(|(_, status)| status.flags & Status::ERROR != 0);
        // An error that no module owns up to may be any module's.
        let is_trusted = |position| {
            !state.alerts.error || (!faulty.is_empty() && faulty.iter().all(|&(at, _)| at != position))
        };
        let entry = |element: &Element| {
            (element.name.clone(), element.value_in(&io).filter(|_| is_trusted(element.position)).into())
        };
        Ok(self.elements.iter().filter(|element| wanted(element.format)).map(entry).collect())
    }

    /// A write sets a whole module, so its other values are read first.
    pub fn write_numbers(&self, changes: &[(Element, Vec<u8>)]) -> Result<(), Failure> {
        let state = self.module.read_io()?;
        let io = self.parse(&state.records)?;
        let mut blocks: Vec<((Position, Format), Vec<u8>)> = Vec::new();
        for &(Element { position, format, index, .. }, ref bytes) in changes {
            let known = blocks.iter().position(|(key, _)| *key == (position, format));
            let at = known.unwrap_or_else(|| {
                let present = io
                    .blocks()
                    .filter(|(at, block)| (*at, block.format(), block.first()) == (position, format, 0));
                blocks.push((
                    (position, format),
                    present.last().map_or(Vec::new(), |(_, block)| block.bytes().into()),
                ));
                blocks.len() - 1
            });
            let place = blocks[at].1.chunks_exact_mut(bytes.len()).nth(index as usize);
            place
                .ok_or_else(|| self.damaged(RecordError::Missing { position, format, index }))?
                .copy_from_slice(bytes);
        }
        if self.module.write_io(&self.build(&blocks)?)?.alerts.error {
            let cause =
                format!("HEI module {}: the write was sent, but a module has an error", self.module.target());
            return Err(Failure::new(ErrorKind::Refused, cause));
        }
        Ok(())
    }

    /// Output records that give each discrete output its level.
    pub fn pattern(&self, levels: &[bool]) -> Result<Vec<u8>, Failure> {
        let points: Vec<_> = self.discrete_outputs().zip(levels).collect();
        let block = |module: &[(&Element, &bool)]| {
            let byte = |eight: &[(&Element, &bool)]| {
                eight.iter().rev().fold(0, |byte, (_, on)| byte << 1 | u8::from(**on))
            };
            ((module[0].0.position, Format::BitOut), module.chunks(8).map(byte).collect())
        };
        self.build(&points.chunk_by(|a, b| a.0.position == b.0.position).map(block).collect::<Vec<_>>())
    }

    /// The discrete outputs that some output records switch on.
    pub fn switched_on_by(&self, pattern: &[u8]) -> Option<Vec<String>> {
        let pattern = Records::parse(pattern).ok()?;
        let on = self.discrete_outputs().filter(|element| element.value_in(&pattern) == Some(true.into()));
        Some(on.map(|element| element.name.clone()).collect())
    }

    fn discrete_outputs(&self) -> impl Iterator<Item = &Element> {
        self.elements.iter().filter(|element| element.format == Format::BitOut)
    }

    fn build(&self, blocks: &[((Position, Format), Vec<u8>)]) -> Result<Vec<u8>, Failure> {
        let mut buffer = [0; WRITE_BUFFER];
        let built = Builder::new(&mut buffer).and_then(|mut request| {
            blocks
                .iter()
                .try_for_each(|((position, format), bytes)| request.data(*position, *format, bytes))?;
            Ok(request.bytes().into())
        });
        built.map_err(Failure::usage)
    }

    fn statuses(&self) -> Result<Vec<(Position, Status)>, Failure> {
        let state = self.module.module_status(false)?;
        Ok(self.parse(&state.records)?.statuses().collect())
    }

    fn parse<'b>(&self, bytes: &'b [u8]) -> Result<Records<'b>, Failure> {
        Records::parse(bytes).map_err(|error| self.damaged(error))
    }

    fn damaged(&self, error: RecordError) -> Failure {
        Failure::new(ErrorKind::Damaged, format_args!("HEI module {}: {error}", self.module.target()))
    }
}
