//! Takes samples of an open device, from its list of points.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use fieldio::ErrorKind;
use fieldio::device::{self, Device};
use fieldio::plant::{Scale, Signal, Source};
use fieldio::point::{Kind, Point};

use super::sample::{Channel, Gauge, Sample};
use super::targets::Item;
use crate::failure::Failure;
use crate::open::with_url;
use crate::read::get_all;

/// Counters take one part in this many of a device's time. In ASCII each costs an exchange on the bus.
const COUNTER_SHARE: u32 = 10;
/// Asking whether the counters are switched off costs requests, so it is done only this often.
const CAVEAT_PERIOD: Duration = Duration::from_secs(2);

/// What an overview shows beside the lamps.
#[derive(Clone, Copy)]
pub struct Extras {
    pub counters: bool,
    pub analog: bool,
}

#[derive(Clone)]
struct Column {
    name: String,
    point: Point,
    signal: Option<Signal>,
}

pub struct Sampler {
    pub device: Arc<Device>,
    /// The points that were asked for by name.
    named: Vec<Column>,
    shows_overview: bool,
    extras: Extras,
    /// The overview's latest counts, by the input's name.
    counts: HashMap<String, u32>,
    counts_due: Instant,
    watchdog_note: Option<String>,
    counter_caveat: Option<String>,
    caveat_due: Instant,
}

impl Sampler {
    pub fn new(device: Device, items: &[Item], extras: Extras) -> Result<Self, Failure> {
        let device = Arc::new(device);
        let (mut named, mut shows_overview) = (Vec::new(), false);
        for item in items {
            match item {
                Item::Overview => shows_overview = true,
                Item::Word(word) => {
                    let column = |point: Point| Column { name: point.name.clone(), point, signal: None };
                    named.extend(device.expand(word)?.into_iter().map(column));
                }
                Item::Signal(signal) => {
                    let source =
                        Source { device: device.clone(), point: &signal.point, signal: Some(signal) };
                    let (name, point) = (signal.name.clone(), source.raw_point()?);
                    named.push(Column { name, point, signal: Some(signal.clone()) });
                }
            }
        }
        Ok(Self {
            watchdog_note: device.reading_note(),
            device,
            named,
            shows_overview,
            extras,
            counts: HashMap::new(),
            counts_due: Instant::now(),
            counter_caveat: None,
            caveat_due: Instant::now(),
        })
    }

    pub fn read(&mut self) -> Result<Sample, Failure> {
        // Anew each time, because on some devices a setting says which points are inputs.
        let is_either = |point: &Point| point.group == "inputs" && point.writable;
        let needs_overview = self.shows_overview || self.named.iter().any(|column| is_either(&column.point));
        let overview = if needs_overview { self.device.overview()? } else { Vec::new() };
        let is_output = |point: &Point| match is_either(point) {
            true => overview.iter().any(|other| other.group == "outputs" && other.label() == point.label()),
            false => point.writable,
        };

        let mut columns = self.named.clone();
        if self.shows_overview {
            // First, so that slow counters do not make the levels old before they are shown.
            self.refresh_counts(&overview)?;
            let is_shown = |point: &&Point| match point.kind {
                Kind::Count => false,
                kind => point.readable && (kind == Kind::Discrete || self.extras.analog),
            };
            let column =
                |point: &Point| Column { name: point.label().into(), point: point.clone(), signal: None };
            columns.extend(overview.iter().filter(is_shown).map(column));
        }
        if columns.is_empty() {
            let (url, model) = (self.device.url(), self.device.model());
            let cause = format!("{url}: this {model} has no discrete inputs or outputs");
            let cure =
                "name the points to watch after its URL, such as V2000 or HR100, or as a plant's signals";
            return Err(Failure::new(ErrorKind::Unsupported, cause).cure(cure));
        }

        let start = Instant::now();
        let readings = get_all(&self.device, &columns.iter().map(|column| &column.point).collect::<Vec<_>>());
        let mut sample =
            Sample { model: self.device.model(), reply_time: start.elapsed(), ..Sample::default() };
        self.refresh_caveat(&columns, &readings);
        sample.notes = self.watchdog_note.iter().chain(&self.counter_caveat).cloned().collect();
        for (Column { name, point, signal }, reading) in columns.into_iter().zip(readings) {
            let (scale, unit) =
                signal.map_or((Scale::NONE, String::new()), |signal| (signal.scale, signal.unit));
            match reading {
                Ok(raw) if point.kind == Kind::Discrete && scale == Scale::NONE => {
                    let count = self.counts.get(&name).copied();
                    match (is_output(&point), Channel { name, point: point.name, on: raw != 0.0, count }) {
                        (true, channel) => sample.outputs.push(Channel { count: None, ..channel }),
                        (false, channel) => sample.inputs.push(channel),
                    }
                }
                Err(error) if is_loss(&error, &point) => return Err(error.into()),
                reading => {
                    let number = |raw| crate::plant::number(&point, scale, raw).ok_or("not a number".into());
                    let value = reading.map_err(|error| error.to_string()).and_then(number);
                    sample.gauges.push(Gauge { name, value, unit, is_counter: point.kind == Kind::Count });
                }
            }
        }
        Ok(sample)
    }

    fn refresh_caveat(&mut self, columns: &[Column], readings: &[Result<f64, device::Error>]) {
        // A device that has just failed would cost another timeout.
        if Instant::now() < self.caveat_due || readings.iter().all(Result::is_err) {
            return;
        }
        let named = columns.iter().zip(readings).filter(|(column, _)| column.point.kind == Kind::Count);
        let named = named.filter_map(|(_, reading)| reading.as_ref().ok().copied());
        let counts: Vec<f64> = named.chain(self.counts.values().map(|&count| count.into())).collect();
        let caveat = self.device.caveat("counters", &counts);
        self.counter_caveat = caveat.map(|caveat| with_url(caveat, self.device.url()));
        self.caveat_due = Instant::now() + CAVEAT_PERIOD;
    }

    fn refresh_counts(&mut self, overview: &[Point]) -> Result<(), Failure> {
        let start = Instant::now();
        if !self.extras.counters || start < self.counts_due {
            return Ok(());
        }
        let counters: Vec<&Point> = overview.iter().filter(|point| point.kind == Kind::Count).collect();
        self.counts.clear();
        for (point, reading) in counters.iter().zip(get_all(&self.device, &counters)) {
            match reading {
                Ok(count) => drop(self.counts.insert(point.label().into(), count as u32)),
                Err(error) if matches!(error.kind(), ErrorKind::Refused | ErrorKind::Unsupported) => {
                    self.extras.counters = false;
                }
                Err(error) => return Err(error.into()),
            }
        }
        self.counts_due = start + start.elapsed() * COUNTER_SHARE;
        Ok(())
    }
}

/// Whether a point's failure means that the device cannot be trusted, and not that one value is bad.
fn is_loss(error: &device::Error, point: &Point) -> bool {
    match error.kind() {
        _ if error.is_withheld() => false,
        ErrorKind::Refused | ErrorKind::Unsupported | ErrorKind::Damaged => {
            matches!(point.group, "inputs" | "outputs")
        }
        _ => true,
    }
}
