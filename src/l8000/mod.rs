//! Inlog L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.
//!
//! ```no_run
//! use std::time::Duration;
//! use fieldio::l8000::{Bus, Model, Protocol};
//!
//! let bus = Bus::open("COM3", 9600, Duration::from_millis(200))?;
//! let module = bus.attach(1, Model::find("8050"), Protocol::Ascii)?;
//! module.write_outputs(module.read_inputs()?)?;
//! # Ok::<(), fieldio::l8000::Error>(())
//! ```
//!
//! In a value with a bit for each channel, bit 0 is channel 0. Only a harmless read is ever sent twice.

mod bus;
mod codec;
mod error;
pub(crate) mod family;
#[cfg(any(test, fuzzing))]
#[path = "../fuzzing/l8000.rs"]
pub(crate) mod fuzzing;
mod model;
mod module;
mod route;
mod scan;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod sim;
mod values;
pub(crate) mod wire;

pub use bus::Bus;
pub use error::Error;
pub use model::Model;
pub use module::Module;
pub use scan::{Found, Probe, Progress, ScanPlan};
pub use values::{
    ActiveStates, AfterRead, CommandSet, Config, Count, Edge, Io, Latch, Leds, Preset, Protocol, Sample,
    StoredProtocol, Watchdog,
};
pub use wire::BAUD_RATES;
