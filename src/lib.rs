//! Drivers for four families of industrial remote I/O, with the C interfaces of their vendors' DLLs.
//!
//! Each family has a module with a safe, typed driver. Every driver keeps the same rules: no reply is
//! taken for another request's, only what is safe to repeat is sent again, nothing is sent unasked, and
//! any method may be called from any thread.
//!
//! [`device::Device`] opens any of them by URL.
//!
//! Opening a device reads the [`Settings`], which can point it at a simulator or switch on a trace.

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
