//! A point under a plant's name, and in its unit.

use std::sync::Arc;

use crate::ErrorKind;
use crate::device::{Device, Error};
use crate::point::{Kind, Point};

/// A value is `raw * factor + offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// Never 0.
    pub factor: f64,
    /// In the signal's unit.
    pub offset: f64,
}

impl Scale {
    /// The raw number itself.
    pub const NONE: Self = Self { factor: 1.0, offset: 0.0 };

    /// The value of a raw number.
    pub fn apply(self, raw: f64) -> f64 {
        // Adding 0 would turn -0.0 into 0.0.
        if self == Self::NONE { raw } else { raw * self.factor + self.offset }
    }
}

/// A line of `[signals]`.
#[derive(Clone, Debug)]
pub struct Signal {
    /// As the file spells it.
    pub name: String,
    /// Its device's place in the file.
    pub device: usize,
    /// The device's name for it.
    pub point: String,
    /// From the raw number to the unit.
    pub scale: Scale,
    /// Empty if there is none.
    pub unit: String,
    /// The file and the line.
    pub(super) place: (Arc<str>, usize),
}

/// A point of an open device, and the signal that led to it, if one did.
#[derive(Clone)]
pub struct Source<'a> {
    /// Open.
    pub device: Arc<Device>,
    /// The device's name for it.
    pub point: &'a str,
    /// None for a point that was given by the device's own name for it.
    pub signal: Option<&'a Signal>,
}

impl Source<'_> {
    /// From the raw number to the signal's unit.
    pub fn scale(&self) -> Scale {
        self.signal.map_or(Scale::NONE, |signal| signal.scale)
    }

    /// The point as the signal shows it: a scaled one is a real number. It sends nothing.
    pub fn describe(&self) -> Result<Point, Error> {
        let (mut point, scale) = (self.raw_point()?, self.scale());
        if scale != Scale::NONE {
            let (first, last) = (scale.apply(point.min), scale.apply(point.max));
            (point.kind, point.min, point.max) = (Kind::Real, first.min(last), first.max(last));
        }
        Ok(point)
    }

    /// Puts the signal's name before an error of its point.
    pub fn blame(&self, error: &Error) -> Error {
        match self.signal {
            Some(Signal { name, place: (file, line), .. }) => {
                error.clone().during(format_args!("{name} ({file} line {line})"))
            }
            None => error.clone(),
        }
    }

    /// The raw number that writes `value`, after every check that needs no traffic.
    ///
    /// A scaled value seldom falls on one of an analog point's steps, so it goes to the nearest.
    pub fn raw_for(&self, value: f64) -> Result<f64, Error> {
        // A signal is one point. Any other name may be a range.
        let point = self.signal.map(|_| self.raw_point()).transpose()?;
        let (scale, mut raw) = (self.scale(), value);
        if let Some(point) = point.filter(|_| scale != Scale::NONE) {
            raw = (value - scale.offset) / scale.factor;
            // What the division lost must not put the ends of the range outside it.
            if point.kind != Kind::Real && (raw - raw.round()).abs() < 1e-6 {
                raw = raw.round();
            }
            if point.writable && !(point.min..=point.max).contains(&raw) {
                let Point { min, max, .. } = self.describe()?;
                let (min, max) = (rounded(min), rounded(max));
                return Err(self.blame(&Error::argument(format_args!("{value} is not from {min} to {max}"))));
            }
            if point.kind == Kind::Integer {
                raw = raw.round();
            }
        }
        self.device.check(self.point, raw).map_err(|error| self.blame(&error))?;
        Ok(raw)
    }

    /// Only the open device knows its points, so this is where a wrong one in the file comes to light.
    pub fn raw_point(&self) -> Result<Point, Error> {
        self.device.point(self.point).map_err(|error| self.blame(&error))
    }
}

/// To 12 digits, so that a person sees 0.3 and not 0.30000000000000004.
pub fn rounded(value: f64) -> f64 {
    format!("{value:.11e}").parse().unwrap_or(value)
}

/// The raw numbers for one device.
type Batch<'a> = (&'a Arc<Device>, Vec<(&'a str, f64)>);

/// Checks every value, and then writes device by device, in the order in which the devices first appear.
/// It stops at the first device that fails. It gives the raw numbers that it wrote.
pub fn write_all(changes: &[(Source<'_>, f64)]) -> Result<Vec<f64>, Error> {
    let mut batches: Vec<Batch<'_>> = Vec::new();
    let mut written = Vec::new();
    for (source, value) in changes {
        let raw = source.raw_for(*value)?;
        written.push(raw);
        match batches.iter_mut().find(|(device, _)| Arc::ptr_eq(device, &source.device)) {
            Some((_, batch)) => batch.push((source.point, raw)),
            None => batches.push((&source.device, vec![(source.point, raw)])),
        }
    }
    // The first device makes these checks as it writes.
    batches.iter().skip(1).try_for_each(|(device, batch)| device.check_many(batch))?;
    for (index, (device, batch)) in batches.iter().enumerate() {
        device.set_many(batch).map_err(|error| {
            if index == 0 {
                return error;
            }
            let done: Vec<String> = batches[..index].iter().map(|(done, _)| done.url().to_string()).collect();
            let kind = match error.kind() {
                // These would promise that nothing was sent.
                ErrorKind::Argument | ErrorKind::Unsupported => ErrorKind::Refused,
                kind => kind,
            };
            Error::new(kind, format_args!("{error} (already written: {})", done.join(", ")))
        })?;
    }
    Ok(written)
}
