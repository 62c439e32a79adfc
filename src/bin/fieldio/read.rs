//! `fieldio read`.

use clap::Args;
use fieldio::ErrorKind;
use fieldio::device::{self, Device, Error};
use fieldio::point::{Kind, Point};
use serde_json::{Map, Value, json};

use crate::arguments::names::Names;
use crate::failure::Failure;
use crate::open::{required_url, with_device, with_url};
use crate::output::Output;
use crate::report::Report;

const EXAMPLES: &str = "\
Examples:
  fieldio read emd8216://192.168.0.100                      everything that it has
  fieldio read \"l8000:COM3?address=03\" counters DI3.active
  fieldio read 3el://192.168.0.52 IN1-IN4 AIN2 --json
  fieldio read hei://192.168.0.30 base S2.AI0               an EBC's modules, and one analog input
  fieldio read hei://192.168.0.31 V2000:8 V2010.bcd X0-X17  PLC memory, through an ECOM";

#[derive(Args)]
#[command(after_help = Names::Readable.help(EXAMPLES))]
pub struct Options {
    /// The device
    #[arg(value_parser = Names::Urls, hide_possible_values = true)]
    url: Option<String>,

    /// A group such as inputs, outputs, counters or analog; a point; FIRST-LAST; or FIRST:COUNT [default: the
    /// usual groups]
    #[arg(value_parser = Names::Readable, hide_possible_values = true)]
    what: Vec<String>,

    /// List the points and their ranges, and read none
    #[arg(long, conflicts_with = "what")]
    pub list: bool,
}

/// What one word of the command stands for.
enum Part {
    View(&'static str),
    Group(&'static str, Vec<Point>),
    Named(Vec<Point>),
}

impl Part {
    fn points(&self) -> &[Point] {
        match self {
            Self::View(_) => &[],
            Self::Group(_, points) | Self::Named(points) => points,
        }
    }
}

impl Options {
    /// With a plant file there is no URL, and the first word is like the rest.
    pub fn words(self) -> Vec<String> {
        self.url.into_iter().chain(self.what).collect()
    }

    pub fn run(self, output: Output) -> Result<(), Failure> {
        with_device(required_url(self.url.as_deref())?, |device| {
            if !self.list {
                return read(device, &self.what, output);
            }
            let mut report = Report::new(device.url());
            report.add("points", device.points().iter().map(describe).collect::<Vec<_>>());
            report.print(output)
        })
    }
}

fn read(device: &Device, words: &[String], output: Output) -> Result<(), Failure> {
    let parts = parts(device, words)?;
    let points: Vec<&Point> = parts.iter().flat_map(Part::points).collect();
    let warning = (!points.is_empty()).then(|| device.reading_note()).flatten();
    warning.iter().for_each(|warning| output.note(format_args!("note: {warning}")));
    let results = get_all(device, &points);

    let (mut values, mut rest) = (Map::new(), &results[..]);
    for part in &parts {
        let own = rest.split_off(..part.points().len()).unwrap_or_default();
        match own.iter().filter_map(|result| result.as_ref().err()).find(|error| !error.is_withheld()) {
            // Old firmware cannot tell its outputs, which matters only to someone who asks for them.
            Some(error) if words.is_empty() && error.kind() == ErrorKind::Unsupported => continue,
            Some(error) => return Err(error.clone().into()),
            None => {}
        }
        let shown = part
            .points()
            .iter()
            .zip(own)
            .map(|(point, result)| (point, result.as_ref().ok().map(|&it| to_json(point, it))));
        match part {
            &Part::View(name) => values.extend([(name.into(), device.view(name)?)]),
            &Part::Group(name, _) => {
                values.extend([(name.into(), shown.map(|(point, it)| (point.label(), it)).collect())])
            }
            Part::Named(_) => values.extend(shown.map(|(point, it)| (point.name.clone(), it.into()))),
        }
    }
    let caveat = |group| {
        let of_group = points.iter().zip(&results).filter(|(point, _)| point.group == group);
        let values: Vec<f64> = of_group.filter_map(|(_, result)| result.clone().ok()).collect();
        let caveat = (!values.is_empty()).then(|| device.caveat(group, &values))??;
        Some(with_url(caveat, device.url()))
    };
    if output.json {
        let notes: Vec<String> = warning.into_iter().chain(caveat("counters")).collect();
        values.extend((!notes.is_empty()).then(|| ("notes".into(), notes.into())));
    }
    let mut report = Report::new(device.url());
    values.into_iter().for_each(|(key, value)| report.add(&key, value));
    report.print(output)?;
    for caveat in device.groups().into_iter().filter(|_| !output.json).filter_map(caveat) {
        output.note(format_args!("note: {caveat}"));
    }
    let withheld = results.into_iter().filter_map(Result::err).find(Error::is_withheld);
    withheld.map_or(Ok(()), |error| Err(Failure::from(error).during("some values are unknown")))
}

/// Each point's value or failure, from the fewest requests.
pub fn get_all(device: &Device, points: &[&Point]) -> Vec<Result<f64, Error>> {
    let mut results = vec![Ok(f64::NAN); points.len()];
    let pair = |index: usize| (device, points[index].name.as_str());
    device::get_many(points.len(), pair, |index, result| results[index] = result.map_err(Error::clone));
    results
}

fn parts(device: &Device, words: &[String]) -> Result<Vec<Part>, Failure> {
    let (views, groups) = (device.views(), device.groups());
    let usual_views = views.iter().filter(|&&(_, is_usual)| is_usual).map(|&(name, _)| name);
    let usual = usual_views.chain(groups.iter().copied().filter(|&group| group != "active"));
    let words: Vec<&str> =
        if words.is_empty() { usual.collect() } else { words.iter().map(String::as_str).collect() };
    let memories = device.points().into_iter().filter(|point| point.count > 1).map(|point| point.name + ":8");
    let offer: Vec<String> = groups
        .iter()
        .chain(views.iter().map(|(name, _)| name))
        .map(|&name| name.into())
        .chain(memories)
        .collect();
    let cure = format!("ask for {}; `fieldio read URL --list` shows the points", offer.join(", "));
    if words.is_empty() {
        return Err(Failure::usage(format_args!("{}: name the memory to read", device.url())).cure(cure));
    }
    // Every name is checked before the directions are asked for.
    let part = |word: &str| -> Result<Part, Failure> {
        if let Some(&(view, _)) = views.iter().find(|(view, _)| view.eq_ignore_ascii_case(word)) {
            return Ok(Part::View(view));
        }
        if let Some(group) = groups.iter().find(|group| group.eq_ignore_ascii_case(word)) {
            return Ok(Part::Group(group, Vec::new()));
        }
        let points = device.expand(word).map_err(|error| Failure::from(error).cure(&cure))?;
        match points.iter().find(|point| !point.readable) {
            Some(point) => {
                Err(Failure::usage(format_args!("{}: {} cannot be read back", device.url(), point.name)))
            }
            None => Ok(Part::Named(points)),
        }
    };
    let mut parts: Vec<Part> = words.into_iter().map(part).collect::<Result<_, _>>()?;
    if parts.iter().any(|part| matches!(part, Part::Group(..))) {
        let all = device.grouped()?;
        for part in &mut parts {
            if let Part::Group(group, points) = part {
                points.extend(all.iter().filter(|point| point.group == *group).cloned());
            }
        }
    }
    Ok(parts)
}

/// JSON has no number for NaN or infinity, so those are text.
fn to_json(point: &Point, value: f64) -> Value {
    let value = point.shortest(value);
    match point.kind {
        Kind::Discrete => (value != 0.0).into(),
        _ if !value.is_finite() => value.to_string().into(),
        _ if value.fract() == 0.0 && value.abs() < 1e15 => (value as i64).into(),
        _ => value.into(),
    }
}

fn describe(point: &Point) -> Value {
    let access = match (point.readable, point.writable) {
        (true, true) => "read, write",
        (true, false) => "read",
        (false, _) => "write",
    };
    let kind = format!("{:?}", point.kind).to_lowercase();
    let (min, max) = (point.min as i64, point.max as i64);
    let range = if point.kind == Kind::Real { "any".into() } else { format!("{min} to {max}") };
    json!({"name": point.name, "count": point.count, "group": point.group, "kind": kind, "range": range, "access": access})
}
