//! `read` and `write` by the names of a plant file.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;
use std::thread;

use fieldio::device::{self, Device};
use fieldio::plant::{Named, Plant, Scale, Signal, Source, rounded, write_all};
use fieldio::point::{Kind, Point, parse};
use serde_json::{Map, Number, Value, json};

use crate::failure::Failure;
use crate::open::{with_cure, with_url};
use crate::output::Output;
use crate::report::scalar;
use crate::text::printable;

/// One point that a word stands for.
struct Row<'a> {
    name: String,
    device: Arc<Device>,
    point: Point,
    signal: Option<&'a Signal>,
}

impl Row<'_> {
    fn source(&self) -> Source<'_> {
        Source { device: self.device.clone(), point: &self.point.name, signal: self.signal }
    }

    fn unit(&self) -> &str {
        self.signal.map_or("", |signal| &signal.unit)
    }

    fn value(&self, raw: f64) -> Value {
        match self.source().scale() {
            Scale::NONE if self.point.kind == Kind::Discrete => (raw != 0.0).into(),
            // JSON has no number for NaN or infinity, so those are text.
            scale => {
                number(&self.point, scale, raw).map_or(scale.apply(raw).to_string().into(), Value::Number)
            }
        }
    }
}

/// A raw number in its unit. It is whole unless it is scaled or a float, and None if JSON cannot hold it.
pub fn number(point: &Point, scale: Scale, raw: f64) -> Option<Number> {
    match (scale, point.kind) {
        (Scale::NONE, Kind::Real) => Number::from_f64(point.shortest(raw)),
        (Scale::NONE, _) => Some((raw as i64).into()),
        _ => Number::from_f64(scale.apply(raw)),
    }
}

/// For a person, and safe for a terminal.
pub fn with_unit(number: &Number, unit: &str) -> String {
    let number = number
        .as_f64()
        .filter(|_| number.is_f64())
        .and_then(|real| Number::from_f64(rounded(real)))
        .unwrap_or(number.clone());
    format!("{number} {}", printable(unit)).trim_end().into()
}

fn shown(value: &Value, unit: &str) -> String {
    value.as_number().map_or_else(|| scalar(value), |number| with_unit(number, unit))
}

/// None for a device that is not needed.
type Opened = Option<Result<Arc<Device>, Failure>>;

/// Each device's note, after its name.
fn notes_of(plant: &Plant, devices: &[Opened], note: fn(&Device) -> Option<String>) -> Vec<String> {
    let named = |(place, device): (usize, &Opened)| {
        let note = note(device.as_ref()?.as_ref().ok()?)?;
        Some(format!("{}: {note}", plant.device_name(place)))
    };
    devices.iter().enumerate().filter_map(named).collect()
}

/// Opens the devices that `named` needs, together, since each dead one costs a timeout.
fn open_all(plant: &Plant, named: &[Named<'_>]) -> Vec<Opened> {
    let open = |device| {
        let url = plant.url(device)?;
        plant.open(device).map_err(|error| with_cure(error.into(), &url))
    };
    thread::scope(|scope| {
        let mut threads: Vec<_> = (0..plant.device_count()).map(|_| None).collect();
        for device in named.iter().map(|named| named.device()) {
            threads[device]
                .get_or_insert_with(|| thread::Builder::new().spawn_scoped(scope, move || open(device)));
        }
        let join = |(device, thread): (usize, Option<std::io::Result<thread::ScopedJoinHandle<'_, _>>>)| {
            Some(thread?.ok().and_then(|thread| thread.join().ok()).unwrap_or_else(|| open(device)))
        };
        threads.into_iter().enumerate().map(join).collect()
    })
}

fn rows<'a>(
    plant: &Plant,
    named: Named<'a>,
    device: &Arc<Device>,
    is_write: bool,
) -> Result<Vec<Row<'a>>, Failure> {
    let points = match named {
        Named::Signal(signal) => {
            let point = plant.source(named)?.raw_point()?;
            return Ok(vec![Row {
                name: signal.name.clone(),
                device: device.clone(),
                point,
                signal: Some(signal),
            }]);
        }
        Named::Device(_) => device.overview()?,
        Named::Point(_, word) if is_write => device.expand_for_write(word)?,
        Named::Point(_, word) => device.expand(word)?,
    };
    let prefix = plant.device_name(named.device());
    let row = |point: Point| Row {
        name: format!("{prefix}.{}", point.name),
        device: device.clone(),
        point,
        signal: None,
    };
    Ok(points.into_iter().map(row).collect())
}

/// Without words it reads every signal. What a dead device spoils is null, and the rest is still printed.
pub fn read(path: &Path, words: &[String], output: Output) -> Result<(), Failure> {
    let plant = Plant::load(path)?;
    let named: Vec<Named<'_>> = match words {
        [] if plant.signals().is_empty() => (0..plant.device_count()).map(Named::Device).collect(),
        [] => plant.signals().iter().map(Named::Signal).collect(),
        _ => words.iter().map(|word| plant.find(word)).collect::<Result<_, _>>()?,
    };
    let devices = open_all(&plant, &named);
    let (mut table, mut readable, mut failures) = (Map::new(), Vec::new(), Vec::new());
    for &named in &named {
        match (devices[named.device()].as_ref().expect("it was opened"), named) {
            (Ok(device), _) => {
                for row in rows(&plant, named, device, false)? {
                    table.insert(row.name.clone(), Value::Null);
                    readable.push(row);
                }
            }
            (Err(failure), named) => {
                let device = plant.device_name(named.device());
                let name = match named {
                    Named::Signal(signal) => signal.name.clone(),
                    Named::Device(_) => device.into(),
                    Named::Point(_, word) => format!("{device}.{word}"),
                };
                table.insert(name, Value::Null);
                failures.push(failure.clone());
            }
        }
    }
    if table.is_empty() {
        return Err(Failure::usage("there is only memory to read; name its points, as DEVICE.POINT"));
    }
    let warnings = notes_of(&plant, &devices, Device::reading_note);
    warnings.iter().for_each(|warning| output.note(format_args!("note: {warning}")));
    let mut idle_counters = Vec::new();
    device::get_many(
        readable.len(),
        |index| (&*readable[index].device, readable[index].point.name.as_str()),
        |index, reading| {
            let row = &readable[index];
            match reading {
                Ok(raw) => {
                    table[&row.name] = row.value(raw);
                    if row.point.kind == Kind::Count && raw == 0.0 {
                        idle_counters.push(row);
                    }
                }
                Err(error) => failures.push(with_cure(row.source().blame(error).into(), row.device.url())),
            }
        },
    );
    if output.json {
        output.json_line(&table)?;
    } else {
        let units: HashMap<&str, &str> = readable.iter().map(|row| (&*row.name, row.unit())).collect();
        let width = table.keys().map(|name| printable(name).chars().count()).max().unwrap_or(0);
        for (name, value) in &table {
            let unit = units.get(name.as_str()).copied().unwrap_or_default();
            output.line(format_args!("{:width$}  {}", printable(name), shown(value, unit)))?;
        }
    }
    // The JSON holds only signals, so its notes go to standard error, unless an error needs that.
    let notes = Output { json: output.json && !failures.is_empty() };
    if output.json {
        warnings.iter().for_each(|warning| notes.note(format_args!("note: {warning}")));
    }
    idle_counters.dedup_by_key(|row| Arc::as_ptr(&row.device));
    for row in idle_counters.iter().filter(|_| !notes.json) {
        if let Some(caveat) = row.device.caveat(row.point.group, &[0.0]) {
            notes.note(format_args!("note: {}: {}", row.name, with_url(caveat, row.device.url())));
        }
    }
    failures.dedup_by_key(|failure| failure.to_string());
    failures.iter().skip(1).for_each(|failure| output.note(failure));
    failures.into_iter().next().map_or(Ok(()), Err)
}

/// Each word is `NAME=VALUE`. Nothing is written unless every device opens and every value is good.
pub fn write(path: &Path, words: &[String], output: Output) -> Result<(), Failure> {
    let plant = Plant::load(path)?;
    let usage = || Failure::usage("give each change as NAME=VALUE, such as pump=on or speed=42.5");
    let pairs: Vec<(&str, &str)> =
        words.iter().map(|word| word.split_once('=').ok_or_else(usage)).collect::<Result<_, _>>()?;
    let named: Vec<Named<'_>> = pairs.iter().map(|(name, _)| plant.find(name)).collect::<Result<_, _>>()?;
    if named.is_empty() || named.iter().any(|named| matches!(named, Named::Device(_))) {
        return Err(usage());
    }
    let devices = open_all(&plant, &named);
    let mut changes = Vec::new();
    for (&named, (_, text)) in named.iter().zip(pairs) {
        let device = devices[named.device()].clone().expect("it was opened")?;
        for row in rows(&plant, named, &device, true)? {
            let value = parse_value(&row, text)
                .map_err(|cause| Failure::usage(format_args!("{}={text}: {cause}", row.name)))?;
            changes.push((row, value));
        }
    }
    let raws = write_all(&changes.iter().map(|(row, value)| (row.source(), *value)).collect::<Vec<_>>())?;
    let done = changes
        .iter()
        .zip(raws)
        .map(|((row, _), raw)| format!("{}={}", row.name, shown(&row.value(raw), row.unit())));
    let notes = notes_of(&plant, &devices, Device::writing_note);
    if output.json {
        let mut result = json!({"done": done.collect::<Vec<_>>()});
        if !notes.is_empty() {
            result["notes"] = notes.into();
        }
        return output.json_line(&result);
    }
    done.into_iter().try_for_each(|change| output.line(format_args!("done: {}", printable(&change))))?;
    notes.iter().for_each(|note| output.note(format_args!("note: {note}")));
    Ok(())
}

/// The signal's unit may follow the number.
fn parse_value(row: &Row<'_>, text: &str) -> Result<f64, String> {
    let text = text.trim();
    // The A of 0x1A is a digit, not amperes.
    let is_number = parse::number(text, 0..=i64::MAX).is_ok();
    let text = text.strip_suffix(row.unit()).filter(|_| !is_number).unwrap_or(text).trim();
    // Two's complement is for a raw point. For a signal, -1 must not become full scale.
    let is_negative_signal = row.signal.is_some() && text.starts_with('-');
    match row.source().scale() {
        Scale::NONE if !is_negative_signal => row.device.parse_value(&row.point, text),
        _ => text.parse().map_err(|_| "expected a number".into()),
    }
}
