//! `fieldio read`.

use clap::Args;
use fieldio::ErrorKind;
use fieldio::device::{Bits, Device, Driver};
use fieldio::hei::records::Format;
use fieldio::hei::{self, PlcAddress};
use fieldio::l8000::Latch;
use serde_json::{Map, Value};

use crate::ebc::{self, Base};
use crate::emd::Emd;
use crate::failure::Failure;
use crate::open::{input_names, output_names, pasteable, with_device};
use crate::output::Output;
use crate::report::Report;
use crate::values::{self, same_name};

const EXAMPLES: &str = "\
Examples:
  fieldio read emd8216://192.168.0.100                 everything that it has
  fieldio read \"l8000:COM3?address=03\" counters
  fieldio read 3el://192.168.0.52 IN1 AIN2 --json
  fieldio read hei://192.168.0.30 base S2.AI0          an EBC's modules, and one analog input
  fieldio read hei://192.168.0.31 V2000:8 X0-X17       PLC memory, through an ECOM";

/// The groups that hold channels which can be asked for by name.
const NAMED_GROUPS: [&str; 3] = ["inputs", "outputs", "analog"];
/// What fits one request wherever it starts.
const PLC_CHUNK: usize = 128;

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// The device
    url: String,

    /// inputs, outputs, counters, latches, analog, base, a channel's name, or PLC memory as ADDRESS,
    /// ADDRESS:COUNT or FIRST-LAST [default: all but latches]
    what: Vec<String>,
}

impl Options {
    pub fn run(self, output: Output) -> Result<(), Failure> {
        with_device(&self.url, |device| {
            let values = match device.driver() {
                Driver::Hei(module) if ebc::controller(device).is_none() => read_plc(module, &self.what)?,
                _ => read_channels(device, &self.what)?,
            };
            let mut report = Report::new(device.url());
            for (key, value) in &values {
                report.add(key, value.clone());
            }
            report.print(output)?;
            if !output.json && values.contains_key("inputs") && active_inputs_read_off(device) {
                output.note(
                    "note: this module reports an active input as off; see input-active in `fieldio config`",
                );
            }
            let has_gap = |value: &Value| {
                value.is_null() || value.as_object().is_some_and(|group| group.values().any(Value::is_null))
            };
            if values.values().any(has_gap) {
                let url = device.url().to_string();
                let cause =
                    format!("{url}: some values are unknown, because a module in the base has an error");
                return Err(Failure::new(ErrorKind::Refused, cause)
                    .cure(format_args!("`fieldio read {} base` shows which", pasteable(&url))));
            }
            Ok(())
        })
    }
}

fn active_inputs_read_off(device: &Device) -> bool {
    let Driver::L8000(module) = device.driver() else { return false };
    !module.read_active_states().map_or(module.model().active_input_reads(), |states| states.input)
}

fn groups(device: &Device) -> Vec<&'static str> {
    let mut groups = match device.driver() {
        Driver::Hei(_) => vec!["base", "inputs", "outputs", "analog"],
        Driver::Iocard(_) => vec!["inputs", "outputs", "analog"],
        Driver::L8000(_) if device.input_count() == 0 => vec!["outputs"],
        Driver::L8000(_) => vec!["inputs", "outputs", "counters", "latches"],
        _ => vec!["inputs", "outputs", "counters"],
    };
    groups.retain(|&group| group != "outputs" || device.output_count() > 0);
    groups
}

fn read_channels(device: &Device, words: &[String]) -> Result<Map<String, Value>, Failure> {
    let groups = groups(device);
    let mut cache = Map::new();
    let mut read = |group: &str| -> Result<Value, Failure> {
        if !cache.contains_key(group) {
            let value = read_group(device, group)
                .map_err(|failure| failure.during(format!("reading the {group}")))?;
            cache.insert(group.into(), value);
        }
        Ok(cache[group].clone())
    };
    // Old firmware cannot tell its outputs, which matters only to someone who asks for them.
    let mut read_if_able = |group: &str, is_asked_for: bool| match read(group) {
        Err(failure) if !is_asked_for && failure.kind() == Some(ErrorKind::Unsupported) => Ok(None),
        result => result.map(Some),
    };
    let mut values = Map::new();
    for &group in groups.iter().filter(|&&group| words.is_empty() && group != "latches") {
        values.extend(read_if_able(group, false)?.map(|value| (group.into(), value)));
    }
    'words: for word in words {
        if let Some(&group) = groups.iter().find(|group| group.eq_ignore_ascii_case(word)) {
            values.extend(read_if_able(group, true)?.map(|value| (group.into(), value)));
            continue;
        }
        // This knows the other spellings, such as RL1 and OUT01.
        let output = device.find_output(word).ok().and_then(|channel| device.output_name(channel));
        for group in NAMED_GROUPS.into_iter().filter(|group| groups.contains(group)) {
            let Some(Value::Object(channels)) = read_if_able(group, output.is_some())? else { continue };
            let wanted = output.as_ref().unwrap_or(word);
            if let Some((name, value)) = channels.into_iter().find(|(name, _)| same_name(name, wanted)) {
                values.insert(name, value);
                continue 'words;
            }
        }
        let cause = format!("{}: this {} has nothing called {word:?}", device.url(), device.model());
        return Err(
            Failure::usage(cause).cure(format!("ask for {}, or a name that they list", groups.join(", ")))
        );
    }
    Ok(values)
}

fn by_name<T: Into<Value>>(names: Vec<String>, values: impl IntoIterator<Item = T>) -> Map<String, Value> {
    names.into_iter().zip(values.into_iter().map(Into::into)).collect()
}

fn read_group(device: &Device, group: &str) -> Result<Value, Failure> {
    let levels = |names, bits: Bits| by_name(names, bits.iter());
    if let Some(emd) = Emd::of(device) {
        // Every point is in both rows of channels; a person wants to see it where its direction puts it.
        let inputs = emd.directions()?;
        let (points, shown) = match group {
            "inputs" => (levels(input_names(device), device.read_inputs()?), inputs),
            "outputs" => (levels(output_names(device), device.read_outputs()?), !inputs),
            _ => (by_name(input_names(device), emd.counters()?), inputs),
        };
        return Ok(points
            .into_iter()
            .zip(0..)
            .filter(|(_, bit)| shown >> bit & 1 == 1)
            .map(|(point, _)| point)
            .collect());
    }
    let channels = match (device.driver(), group) {
        (Driver::Hei(module), "base") => return Base::read(module)?.slots(),
        (Driver::Hei(module), "inputs") => Base::read(module)?.values(|format| format == Format::BitIn)?,
        (Driver::Hei(module), "outputs") => Base::read(module)?.values(|format| format == Format::BitOut)?,
        (Driver::Hei(module), _) => Base::read(module)?.values(|format| format.bits() > 1)?,
        (Driver::Iocard(card), "analog") => {
            by_name((1..=4).map(|number| format!("AIN{number}")).collect(), card.read_analog()?)
        }
        (Driver::L8000(module), "counters") => {
            let mut counts = vec![0; module.model().inputs().into()];
            module.read_counters(0, &mut counts)?;
            by_name(input_names(device), counts)
        }
        (Driver::L8000(module), "latches") => {
            let (low, high) = (module.read_latches(Latch::Low)?, module.read_latches(Latch::High)?);
            let latch = |bit: u32| {
                ["none", "low", "high", "both"][(low >> bit & 1 | (high >> bit & 1) << 1) as usize]
            };
            by_name(input_names(device), (0..device.input_count()).map(latch))
        }
        (_, "inputs") => levels(input_names(device), device.read_inputs()?),
        _ => levels(output_names(device), device.read_outputs()?),
    };
    Ok(channels.into())
}

fn plc_run(word: &str) -> Result<(PlcAddress, usize), Failure> {
    let bad = |cause: &str| Failure::usage(format_args!("{word}: {cause}"));
    let (first, count): (PlcAddress, _) = if let Some((first, count)) = word.split_once(':') {
        (first.parse()?, values::number(count, 1..=65_535).map_err(|cause| bad(&cause))? as usize)
    } else {
        let (first, last) = word.split_once('-').unwrap_or((word, word));
        let (first, last): (PlcAddress, PlcAddress) = (first.parse()?, last.parse()?);
        let further = last.number().checked_sub(first.number()).filter(|_| first.area() == last.area());
        (
            first,
            usize::from(further.ok_or_else(|| bad("a range goes upwards, within one kind of memory"))?) + 1,
        )
    };
    first.offset(count - 1)?;
    Ok((first, count))
}

fn read_plc(module: &hei::Device, words: &[String]) -> Result<Map<String, Value>, Failure> {
    if words.is_empty() {
        let cause = format!("HEI module {} has no I/O of its own", module.target());
        return Err(Failure::usage(cause).cure("name the PLC memory to read, such as V2000:8 or X0-X17"));
    }
    let runs: Vec<_> = words.iter().map(|word| plc_run(word)).collect::<Result<_, _>>()?;
    let mut values = Map::new();
    for (first, count) in runs {
        for start in (0..count).step_by(PLC_CHUNK) {
            let chunk = module.read_plc(first.offset(start)?, PLC_CHUNK.min(count - start))?;
            for (value, index) in chunk.into_iter().zip(start..) {
                let value = if first.is_point() { Value::Bool(value != 0) } else { value.into() };
                values.insert(first.offset(index)?.to_string(), value);
            }
        }
    }
    Ok(values)
}
