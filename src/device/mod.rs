//! One interface over every family: open a device by URL, and read and write its channels.
//!
//! ```no_run
//! use fieldio::device::Device;
//!
//! let device = Device::open("emd8216://127.0.0.1?password=12345678")?;
//! let pressed = device.read_inputs()?.get(8) == Some(true);
//! device.write_output(device.find_output("IO_00")?, pressed)?;
//! # Ok::<(), fieldio::device::Error>(())
//! ```

mod bits;
mod channels;
mod ebc;
mod emd;
mod error;
mod iocard;
mod l8000;
mod sweep;
mod url;

use std::fmt;

pub use bits::Bits;
pub use error::Error;
pub use sweep::read_many;
pub use url::{Family, Url};

use self::channels::Channels;
use self::url::Place;
use crate::link::Arenas;
use crate::{ErrorKind, Settings, emd8216, hei};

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
    /// `l8000:` and `l8000+rtu:`
    L8000(&'a crate::l8000::Module),
    /// `3el://`
    Iocard(&'a crate::iocard::Card),
}

enum Backend {
    Emd(emd8216::Card),
    EmdModbus(Box<emd8216::ModbusCard>),
    Hei(Box<ebc::Base>),
    L8000(crate::l8000::Module),
    Iocard(Box<iocard::Boards>),
}

/// Any device, as a row of discrete inputs and a row of discrete outputs, each numbered from 0.
///
/// Threads may share it. `docs/devices.md` says how each family's points map to channels.
pub struct Device {
    url: Url,
    backend: Backend,
    _arenas: Arenas,
}

impl Device {
    /// Parses `url`, loads the [`Settings`] and opens the device.
    pub fn open(url: &str) -> Result<Self, Error> {
        Self::open_with(&url.parse()?, &Settings::load()?)
    }

    /// As [`Device::open`], with the given settings.
    pub fn open_with(url: &Url, settings: &Settings) -> Result<Self, Error> {
        let timeout = url.timeout();
        let backend = match &url.place {
            Place::Emd { host, password } => {
                Backend::Emd(emd::open(host, password.as_ref(), timeout, settings)?)
            }
            Place::EmdModbus { host, unit } => {
                Backend::EmdModbus(Box::new(emd::open_modbus(host, *unit, timeout, settings)?))
            }
            Place::Hei { target, retries } => {
                Backend::Hei(Box::new(ebc::Base::open(target, *retries, timeout, settings)?))
            }
            Place::L8000 { port, baud, address, model, protocol } => {
                let bus = crate::l8000::Bus::open_with(port, *baud, timeout, settings)?;
                Backend::L8000(bus.attach(*address, *model, *protocol)?)
            }
            Place::Iocard { host, transport, boards } => {
                Backend::Iocard(Box::new(iocard::Boards::open(host, *transport, *boards, timeout, settings)?))
            }
        };
        Ok(Self { url: url.clone(), backend, _arenas: Arenas::shared() })
    }

    fn channels(&self) -> &dyn Channels {
        match &self.backend {
            Backend::Emd(card) => card,
            Backend::EmdModbus(card) => &**card,
            Backend::Hei(base) => &**base,
            Backend::L8000(module) => module,
            Backend::Iocard(boards) => &**boards,
        }
    }

    /// What was opened.
    pub fn url(&self) -> &Url {
        &self.url
    }

    /// The family's own driver.
    pub fn driver(&self) -> Driver<'_> {
        match &self.backend {
            Backend::Emd(card) => Driver::Emd8216(card),
            Backend::EmdModbus(card) => Driver::Emd8216Modbus(card),
            Backend::Hei(base) => Driver::Hei(&base.device),
            Backend::L8000(module) => Driver::L8000(module),
            Backend::Iocard(boards) => Driver::Iocard(&boards.card),
        }
    }

    /// Such as `EMD-8216`, `EBC` or `L-8050`. It sends nothing.
    pub fn model(&self) -> String {
        self.channels().model()
    }

    /// How many inputs there are.
    pub fn input_count(&self) -> u32 {
        self.channels().input_count()
    }

    /// How many outputs there are.
    pub fn output_count(&self) -> u32 {
        self.channels().output_count()
    }

    /// The name printed on the device for an input.
    pub fn input_name(&self, channel: u32) -> Option<String> {
        (channel < self.input_count()).then(|| self.channels().input_name(channel))
    }

    /// The name printed on the device for an output.
    pub fn output_name(&self, channel: u32) -> Option<String> {
        (channel < self.output_count()).then(|| self.channels().output_name(channel))
    }

    /// The channel of the output with this name. Letter case, `_` and the zero in `OUT01` do not matter.
    pub fn find_output(&self, name: &str) -> Result<u32, Error> {
        let (count, channels) = (self.require_outputs()?, self.channels());
        let plain = |name: &str| name.trim().to_ascii_uppercase().replace('_', "");
        let wanted = plain(name);
        let found = (0..count).find(|&channel| plain(&channels.output_name(channel)) == wanted);
        found.or_else(|| channels.output_alias(&wanted).filter(|&channel| channel < count)).ok_or_else(|| {
            let (first, last) = (channels.output_name(0), channels.output_name(count - 1));
            self.error(
                ErrorKind::Argument,
                format_args!("there is no output {name:?}; the outputs are {first} to {last}"),
            )
        })
    }

    /// Reads all inputs.
    pub fn read_inputs(&self) -> Result<Bits, Error> {
        self.require_inputs()?;
        self.channels().read_inputs()
    }

    /// Reads all outputs from the device.
    pub fn read_outputs(&self) -> Result<Bits, Error> {
        self.require_outputs()?;
        self.channels().read_outputs()
    }

    /// Switches one output and leaves the others.
    pub fn write_output(&self, channel: u32, on: bool) -> Result<(), Error> {
        self.write_outputs(&[(channel, on)])
    }

    /// Switches the listed outputs and leaves the others, in as few requests as the device allows.
    /// The whole list is checked before any is switched.
    pub fn write_outputs(&self, changes: &[(u32, bool)]) -> Result<(), Error> {
        let count = self.require_outputs()?;
        let (mut levels, mut mask) = (Bits::zeros(count), Bits::zeros(count));
        for &(channel, on) in changes {
            match mask.get(channel) {
                None => return Err(self.no_such_output(channel)),
                Some(true) if levels.get(channel) != Some(on) => {
                    let name = self.channels().output_name(channel);
                    return Err(
                        self.error(ErrorKind::Argument, format_args!("{name} is to be both on and off"))
                    );
                }
                Some(_) => {
                    mask.set(channel, true);
                    levels.set(channel, on);
                }
            }
        }
        self.write_masked(&levels, &mask)
    }

    /// Both have one bit for each output.
    pub(crate) fn write_masked(&self, levels: &Bits, mask: &Bits) -> Result<(), Error> {
        if mask.ones().next().is_none() { Ok(()) } else { self.channels().write_outputs(levels, mask) }
    }

    pub(crate) fn no_such_output(&self, channel: u32) -> Error {
        let count = self.output_count();
        self.error(
            ErrorKind::Argument,
            format_args!("there is no output channel {channel}; it has {count}, numbered from 0"),
        )
    }

    pub(crate) fn require_inputs(&self) -> Result<u32, Error> {
        self.require(self.input_count(), "inputs")
    }

    pub(crate) fn require_outputs(&self) -> Result<u32, Error> {
        self.require(self.output_count(), "outputs")
    }

    fn require(&self, count: u32, what: &str) -> Result<u32, Error> {
        match count {
            0 => Err(self
                .error(ErrorKind::Unsupported, format_args!("this {} has no discrete {what}", self.model()))),
            _ => Ok(count),
        }
    }

    pub(crate) fn error(&self, kind: ErrorKind, cause: impl fmt::Display) -> Error {
        Error::new(kind, format_args!("{}: {cause}", self.url))
    }
}

impl fmt::Debug for Device {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Device").field(&self.url).finish()
    }
}
