//! Reads a plant file. Whatever format 1 accepts today, every later release must read the same way.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::flat_toml::{self, Entry, MAX_NAME, Mistake, Value};
use super::signal::{Scale, Signal};
use crate::device::Url;
use crate::point::parse::did_you_mean;

const FORMAT: u32 = 1;
/// `fieldio watch` has a thread and a socket for each.
const MAX_DEVICES: usize = 2000;
const SIGNAL_KEYS: &str = "point, scale, offset and unit";

/// A line of `[devices]`.
#[derive(Clone)]
pub(super) struct DeviceLine {
    pub name: String,
    /// As written, so it may hold a password.
    pub url: String,
}

/// Both lists are in the order of the file.
pub(super) fn parse(text: &str, file: &str) -> Result<(Vec<DeviceLine>, Vec<Signal>), Mistake> {
    let entries = flat_toml::parse(text, "a plant file", FORMAT)?;
    let (mut devices, mut signal_entries) = (Vec::new(), Vec::<Vec<&Entry>>::new());
    let mut signal_places = BTreeMap::new();
    for entry in &entries {
        let key = entry.key();
        match (key[0].as_str(), key.get(1)) {
            ("devices" | "signals", None) if entry.value == Value::Table => {}
            ("devices", Some(_)) if devices.len() == MAX_DEVICES => {
                return entry.mistake(format!("a plant has at most {MAX_DEVICES} devices"));
            }
            ("devices", Some(_)) => devices.push(device(entry)?),
            ("signals", Some(name)) => {
                let place = *signal_places.entry(name.clone()).or_insert(signal_entries.len());
                signal_entries.resize_with(signal_places.len(), Vec::new);
                signal_entries[place].push(entry);
            }
            _ => {
                let name = &entry.path[0];
                return entry.mistake(format!("{name} is not under the heading [devices] or [signals]"));
            }
        }
    }
    if devices.is_empty() {
        return Err(Mistake { line: 1, cause: "the file lists nothing under [devices]".into() });
    }
    let numbers = devices.iter().zip(0..).map(|(device, at)| (device.name.to_lowercase(), at)).collect();
    let file = Arc::from(file);
    let signals = signal_entries.iter().map(|entries| signal(entries, &numbers, &file));
    Ok((devices, signals.collect::<Result<_, _>>()?))
}

/// The command line and `fieldio_get_list` give these characters a meaning.
fn name(entry: &Entry, barred: &str) -> Result<String, Mistake> {
    let name = &entry.path[1];
    match name.chars().find(|&c| barred.contains(c)) {
        Some(character) => entry.mistake(format!("this name cannot hold \"{character}\"")),
        None if name.trim() != name => entry.mistake("a name cannot start or end with a space"),
        None => Ok(name.clone()),
    }
}

fn device(entry: &Entry) -> Result<DeviceLine, Mistake> {
    let (2, Value::Text(url)) = (entry.path.len(), &entry.value) else {
        return entry.mistake("a device is a name without a dot, and a URL: rack = \"hei://192.0.2.7\"");
    };
    match url.trim().parse::<Url>() {
        Ok(_) => Ok(DeviceLine { name: name(entry, ".,:=")?, url: url.trim().into() }),
        Err(error) => entry.mistake(error.to_string()),
    }
}

/// `entries` are all that bear the signal's name: `name = "…"` alone, or its table and that table's keys.
fn signal(entries: &[&Entry], devices: &BTreeMap<String, usize>, file: &Arc<str>) -> Result<Signal, Mistake> {
    let name = name(entries[0], ",:=")?;
    let (mut point, mut scale, mut unit) = (None, Scale::NONE, "");
    for &entry in entries {
        match (entry.key().get(2).map(String::as_str), &entry.value) {
            (None, Value::Table) => {}
            (None, _) if entries.len() > 1 => return entries[1].mistake(format!("{name} is given twice")),
            (None | Some("point"), _) => point = Some(entry),
            (Some("scale"), &Value::Number(factor)) if factor.is_normal() => scale.factor = factor,
            (Some("scale"), _) => {
                return entry.mistake("scale must be a number other than 0, without quotes");
            }
            (Some("offset"), &Value::Number(offset)) if offset.is_finite() => scale.offset = offset,
            (Some("offset"), _) => return entry.mistake("offset must be a number, without quotes"),
            (Some("unit"), _) => unit = short_text(entry)?,
            (Some(key), _) => {
                return entry.mistake(format!("unknown key {key}; the keys of a signal are {SIGNAL_KEYS}"));
            }
        }
    }
    let Some(entry) = point else {
        return entries[0].mistake(format!("{name} needs a point, such as: point = \"rack.S2.AI0\""));
    };
    let parts = short_text(entry)?.split_once('.').map(|(device, point)| (device.trim(), point.trim()));
    let Some((device, point)) = parts.filter(|(device, point)| !point.is_empty() && !device.contains(':'))
    else {
        return entry
            .mistake("a point is a device's name, a dot and the point's name, such as \"press.DI3\"");
    };
    let Some(&device) = devices.get(&device.to_lowercase()) else {
        let guess = did_you_mean(device, devices.keys().map(String::as_str));
        return entry.mistake(format!("[devices] has no {device}{guess}"));
    };
    Ok(Signal {
        name,
        device,
        point: point.into(),
        scale,
        unit: unit.into(),
        place: (file.clone(), entry.line),
    })
}

fn short_text(entry: &Entry) -> Result<&str, Mistake> {
    match entry.text()?.trim() {
        text if text.len() <= 2 * MAX_NAME && !text.contains(char::is_control) => Ok(text),
        _ => entry.mistake(format!("the text has at most {} bytes, and no control character", 2 * MAX_NAME)),
    }
}
