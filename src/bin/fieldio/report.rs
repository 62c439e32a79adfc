//! What a command found out, shown as aligned text or as one JSON object.

use fieldio::device::Url;
use fieldio::point::{self, Sheet};
use serde_json::{Map, Value};

use crate::failure::Failure;
use crate::output::{BOLD, DIM, Output};
use crate::text::printable;

const GRID_COLUMNS: usize = 8;
/// A remark after a longer value does not push the other remarks aside.
const VALUE_WIDTH: usize = 18;

struct Entry {
    key: String,
    value: Value,
    text: Option<String>,
    remark: &'static str,
}

/// The shape of a value decides its look: an object is a grid of channels, and a list of objects a table.
pub struct Report {
    url: String,
    entries: Vec<Entry>,
}

impl Report {
    pub fn new(url: &Url) -> Self {
        Self { url: url.to_string(), entries: Vec::new() }
    }

    /// In JSON, the key's hyphens become underscores.
    pub fn add(&mut self, key: &str, value: impl Into<Value>) {
        self.entries.push(Entry { key: key.into(), value: value.into(), text: None, remark: "" });
    }

    pub fn extend(&mut self, sheet: Sheet) {
        for point::Entry { key, value, shown, remark } in sheet.entries {
            let value = match value {
                point::Value::Unknown => Value::Null,
                point::Value::Switch(on) => on.into(),
                point::Value::Number(number) => number.into(),
                point::Value::Text(text) => text.into(),
                point::Value::List(items) => items.into(),
            };
            self.entries.push(Entry { key: key.into(), value, text: shown, remark });
        }
    }

    pub fn print(&self, output: Output) -> Result<(), Failure> {
        if output.json {
            let entries = self.entries.iter().map(|entry| (entry.key.replace('-', "_"), entry.value.clone()));
            let url = ("url".to_owned(), self.url.clone().into());
            return output.json_line(&[url].into_iter().chain(entries).collect::<Map<_, _>>());
        }
        let key_width = self.entries.iter().map(|entry| entry.key.len()).max().unwrap_or(0);
        for entry in &self.entries {
            for (number, line) in entry.lines().iter().enumerate() {
                let key = if number == 0 { &entry.key } else { "" };
                output.line(format!("{BOLD}{key:key_width$}{BOLD:#}  {line}").trim_end())?;
            }
        }
        Ok(())
    }
}

impl Entry {
    fn lines(&self) -> Vec<String> {
        match &self.value {
            Value::Object(channels) if !channels.is_empty() => grid(channels),
            Value::Array(rows) if rows.first().is_some_and(Value::is_object) => table(rows),
            value => {
                let text = self.text.as_deref().map_or_else(|| scalar(value), printable);
                vec![match self.remark {
                    "" => text,
                    remark => format!("{text:VALUE_WIDTH$}  {DIM}{}{DIM:#}", printable(remark)),
                }]
            }
        }
    }
}

/// A value as `config` and `write` take it back.
pub fn scalar(value: &Value) -> String {
    match value {
        Value::Null => "?".into(),
        Value::Bool(on) => if *on { "on" } else { "off" }.into(),
        Value::Number(number) => number.to_string(),
        Value::String(text) => printable(text),
        Value::Array(items) if !items.is_empty() => items.iter().map(scalar).collect::<Vec<_>>().join(","),
        Value::Array(_) | Value::Object(_) => "none".into(),
    }
}

/// Names above their values. Each module of a base, as in `S2.0`, starts a row.
fn grid(channels: &Map<String, Value>) -> Vec<String> {
    let cell = |value: &Value| if *value == true { "ON".into() } else { scalar(value) };
    let cells: Vec<(String, String)> =
        channels.iter().map(|(name, value)| (printable(name), cell(value))).collect();
    let width = cells.iter().map(|(name, value)| name.len().max(value.len())).max().unwrap_or(0);
    let module = |name: &str| name.rsplit_once('.').map(|(module, _)| module.to_owned());
    let rows =
        cells.chunk_by(|a, b| module(&a.0) == module(&b.0)).flat_map(|group| group.chunks(GRID_COLUMNS));
    let line = |cells: Vec<&String>| cells.iter().map(|cell| format!("{cell:width$}  ")).collect::<String>();
    rows.flat_map(|row| {
        let (names, values) = row.iter().map(|(name, value)| (name, value)).unzip();
        [format!("{DIM}{}{DIM:#}", line(names).trim_end()), line(values)]
    })
    .collect()
}

fn table(rows: &[Value]) -> Vec<String> {
    let objects = rows.iter().filter_map(Value::as_object);
    let heading = objects.clone().take(1).map(|row| row.keys().cloned().collect());
    let cells: Vec<_> = heading.chain(objects.map(|row| row.values().map(scalar).collect())).collect();
    let mut lines = columns(&cells);
    lines[0] = format!("{DIM}{}{DIM:#}", lines[0]);
    lines
}

/// Pads each cell to the widest of its column.
pub fn columns(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}  "));
        cells.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
