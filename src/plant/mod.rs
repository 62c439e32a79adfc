//! A plant file: names for devices, and signals, which are points with a name, a scale and a unit.
//!
//! The tool and the C API share this reader. `docs/plant.md` has the format.

mod file;
pub mod flat_toml;
mod signal;

use std::cmp::Ordering;
use std::env;
use std::path::Path;
use std::sync::Arc;

use parking_lot::Mutex;

use self::file::DeviceLine;
pub use self::signal::{Scale, Signal, Source, rounded, write_all};
use crate::device::{Device, Error, Url};
use crate::point::parse::did_you_mean;
use crate::{ErrorKind, Settings, text_file};

/// What a name stands for in a plant.
#[derive(Clone, Copy, Debug)]
pub enum Named<'a> {
    /// A line of `[signals]`.
    Signal(&'a Signal),
    /// A line of `[devices]`, by its place.
    Device(usize),
    /// `device.point`
    Point(usize, &'a str),
}

impl Named<'_> {
    /// The place of its device in the file.
    pub fn device(self) -> usize {
        match self {
            Self::Signal(&Signal { device, .. }) | Self::Device(device) | Self::Point(device, _) => device,
        }
    }
}

/// A plant file's contents. Each device is opened when it is first needed, and then stays open.
pub struct Plant {
    file: String,
    devices: Vec<(DeviceLine, Mutex<Option<Arc<Device>>>)>,
    signals: Vec<Signal>,
    /// The places of the signals, sorted by name.
    signal_order: Vec<usize>,
}

/// Without regard to letter case, and without allocating.
fn compare(first: &str, second: &str) -> Ordering {
    first.chars().flat_map(char::to_lowercase).cmp(second.chars().flat_map(char::to_lowercase))
}

impl Plant {
    /// Reads the file. It sends nothing.
    pub fn load(path: &Path) -> Result<Self, Error> {
        let file = path.display().to_string();
        let text = text_file::read(path)
            .map_err(|error| Error::argument(format_args!("cannot read {file}: {error}")))?;
        Self::parse(&text, &file)
    }

    /// `file` is for the errors.
    pub fn parse(text: &str, file: &str) -> Result<Self, Error> {
        let (devices, signals) =
            file::parse(text, file).map_err(|mistake| Error::argument(format_args!("{file} {mistake}")))?;
        let mut signal_order: Vec<usize> = (0..signals.len()).collect();
        signal_order.sort_unstable_by(|&first, &second| compare(&signals[first].name, &signals[second].name));
        let devices = devices.into_iter().map(|line| (line, Mutex::new(None))).collect();
        Ok(Self { file: file.into(), devices, signals, signal_order })
    }

    /// In the order of the file.
    pub fn signals(&self) -> &[Signal] {
        &self.signals
    }

    /// How many devices there are.
    pub fn device_count(&self) -> usize {
        self.devices.len()
    }

    /// As the file spells it.
    pub fn device_name(&self, device: usize) -> &str {
        &self.devices[device].0.name
    }

    /// The place of the device with this name.
    pub fn find_device(&self, name: &str) -> Option<usize> {
        self.devices.iter().position(|(line, _)| compare(&line.name, name).is_eq())
    }

    /// A signal's name wins over a device's.
    pub fn find<'a>(&'a self, name: &'a str) -> Result<Named<'a>, Error> {
        let name = name.trim();
        if let Ok(at) = self.signal_order.binary_search_by(|&at| compare(&self.signals[at].name, name)) {
            return Ok(Named::Signal(&self.signals[self.signal_order[at]]));
        }
        let found = match name.split_once('.') {
            Some((device, point)) => self.find_device(device).map(|device| Named::Point(device, point)),
            None => self.find_device(name).map(Named::Device),
        };
        found.ok_or_else(|| self.unknown(name))
    }

    /// The error for a name that the file lacks.
    pub fn unknown(&self, name: &str) -> Error {
        let devices = self.devices.iter().map(|(line, _)| line.name.as_str());
        let guess = did_you_mean(name, self.signals.iter().map(|signal| signal.name.as_str()).chain(devices));
        // It may be a URL, whose options may hold a password.
        let name = name.split('?').next().unwrap_or_default();
        Error::argument(format_args!("{} has no signal or device {name:?}{guess}", self.file))
    }

    /// The device's URL, with the password from `FIELDIO_PASSWORD_` and its name, if that is set.
    pub fn url(&self, device: usize) -> Result<Url, Error> {
        let DeviceLine { name, url } = &self.devices[device].0;
        let variable = name.to_uppercase().replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let variable = format!("FIELDIO_PASSWORD_{variable}");
        let password = env::var(&variable).unwrap_or_default();
        // The URL itself was found good when the file was read.
        Url::parse_with(url, Vec::from_iter((!password.is_empty()).then_some(("password", password))))
            .map_err(|error: Error| Error::new(ErrorKind::Settings, format_args!("{variable}: {error}")))
    }

    /// Opens the device, unless it is open.
    pub fn open(&self, device: usize) -> Result<Arc<Device>, Error> {
        let (line, slot) = &self.devices[device];
        let mut slot = slot.lock();
        if let Some(open) = &*slot {
            return Ok(Arc::clone(open));
        }
        let opened = Device::open_with(&self.url(device)?, &Settings::load()?)
            .map_err(|error| error.during(&line.name))?;
        Ok(Arc::clone(slot.insert(Arc::new(opened))))
    }

    /// The one point that `named` stands for. Its device is opened.
    pub fn source<'a>(&self, named: Named<'a>) -> Result<Source<'a>, Error> {
        let (point, signal) = match named {
            Named::Signal(signal) => (signal.point.as_str(), Some(signal)),
            Named::Point(_, point) => (point, None),
            Named::Device(device) => {
                let name = self.device_name(device);
                let cause = format!("{name} is a device; name one of its points, as {name}.POINT");
                return Err(Error::argument(cause));
            }
        };
        Ok(Source { device: self.open(named.device())?, point, signal })
    }
}
