//! Drivers for four families of industrial remote I/O, with the C interfaces of their vendors' DLLs.
//!
//! Most programs need only [`device::Device`], which opens any device by URL:
//!
//! ```no_run
//! use fieldio::device::Device;
//!
//! let press = Device::open("l8000:COM3?address=01")?;
//! press.set("DO0", press.get("DI3.active")?)?;
//! press.feed_watchdog()?;
//! # Ok::<(), fieldio::device::Error>(())
//! ```
//!
//! | For | See |
//! |---|---|
//! | What a device has | [`point::Point`] and [`point::Setting`] |
//! | Why a call failed | [`device::Error`] and its [`ErrorKind`] |
//! | Pointing a program at a simulator, or tracing it | [`Settings`] |
//! | All that one family can do | [`emd8216::Card`], [`hei::Device`], [`l8000::Bus`] and [`iocard::Card`] |
//!
//! Every driver sends again only what is safe to repeat, sends nothing between calls, and may be called from
//! any thread.

pub mod device;
pub mod emd8216;

mod dcon;
mod error_kind;
mod ffi;
pub mod hei;
pub mod iocard;
pub mod l8000;
mod link;
mod modbus;
mod plain_modbus;
pub mod point;
mod settings;
mod trace;

// Public only because the `fieldio` tool is a crate of its own. Not part of the stable API.
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod sim;

#[doc(hidden)]
pub mod plant;

#[doc(hidden)]
pub mod text_file;

#[cfg(any(test, fuzzing))]
pub mod fuzzing;

pub use error_kind::ErrorKind;
pub use settings::{Settings, SettingsError};
#[doc(hidden)]
pub use settings::{parse_switch, parse_time};
