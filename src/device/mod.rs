//! One interface over every family: open a device by URL, and read and write its points and settings by name.
//!
//! ```no_run
//! use fieldio::device::Device;
//!
//! let device = Device::open("l8000:COM3?address=01")?;
//! device.set("DO0", device.get("DI3.active")?)?;
//! println!("{} pulses, watchdog {}", device.get("DI3.count")?, device.get_setting("watchdog")?);
//! # Ok::<(), fieldio::device::Error>(())
//! ```

mod channels;
mod families;
mod points;
mod read;
mod settings;
#[cfg(test)]
mod tests;
#[cfg(feature = "tool")]
mod tool;
mod url;
mod write;

use std::fmt;

pub use channels::read_many;
pub use families::Family;
use parking_lot::Mutex;
pub use read::get_many;
pub use url::Url;

use crate::link::{Arenas, Pace};
use crate::point::{Backend, Catalog};
pub use crate::point::{Bits, Error};
use crate::{ErrorKind, Settings, emd8216, hei, iocard, l8000};

/// A device's own driver, for all that [`Device`] does not cover.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Driver<'a> {
    /// `emd8216://`
    Emd8216(&'a emd8216::Card),
    /// `emd8216+modbus://`
    Emd8216Modbus(&'a emd8216::ModbusCard),
    /// `hei://`
    Hei(&'a hei::Device),
    /// `l8000:`, `l8000+rtu:` and `l8000+modbus://`
    L8000(&'a l8000::Module),
    /// `3el://`
    Iocard(&'a iocard::Card),
    /// The family has nothing beyond its points and settings.
    None,
}

/// Any device, as a list of named points and a list of named settings. Its discrete inputs and outputs are
/// also two rows of channels, each numbered from 0.
///
/// Threads may share it. `docs/devices.md` has each family's names.
pub struct Device {
    url: Url,
    backend: Box<dyn Backend>,
    pace: Mutex<Pace>,
    _arenas: Arenas,
}

impl Device {
    /// Parses `url`, loads the [`Settings`] and opens the device.
    pub fn open(url: &str) -> Result<Self, Error> {
        Self::open_with(&url.parse()?, &Settings::load()?)
    }

    /// As [`Device::open`], with the given settings.
    pub fn open_with(url: &Url, settings: &Settings) -> Result<Self, Error> {
        let backend = url.place.open(url.timeout(), settings)?;
        Ok(Self { url: url.clone(), backend, pace: Mutex::default(), _arenas: Arenas::shared() })
    }

    /// What was opened.
    pub fn url(&self) -> &Url {
        &self.url
    }

    /// The family's own driver.
    pub fn driver(&self) -> Driver<'_> {
        let driver = self.backend.driver();
        (driver.downcast_ref().map(Driver::Emd8216))
            .or(driver.downcast_ref().map(Driver::Emd8216Modbus))
            .or(driver.downcast_ref().map(Driver::Hei))
            .or(driver.downcast_ref().map(Driver::L8000))
            .or(driver.downcast_ref().map(Driver::Iocard))
            .unwrap_or(Driver::None)
    }

    /// Such as `EMD-8216`, `EBC` or `L-8050`. It sends nothing.
    pub fn model(&self) -> String {
        self.backend.model()
    }

    /// Feeds the watchdog once. The library never does that by itself.
    pub fn feed_watchdog(&self) -> Result<(), Error> {
        self.backend.feed_watchdog().unwrap_or_else(|| Err(self.lacks("watchdog")))
    }

    fn catalog(&self) -> &Catalog {
        self.backend.catalog()
    }

    pub(crate) fn error(&self, kind: ErrorKind, cause: impl fmt::Display) -> Error {
        Error::new(kind, format_args!("{}: {cause}", self.url))
    }

    fn bad_argument(&self, cause: String) -> Error {
        self.error(ErrorKind::Argument, cause)
    }

    fn lacks(&self, what: &str) -> Error {
        self.error(ErrorKind::Unsupported, format_args!("this {} has no {what}", self.model()))
    }
}

impl fmt::Debug for Device {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Device").field(&self.url).finish()
    }
}
