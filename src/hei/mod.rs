//! Host Engineering's EBC I/O bases and ECOM PLC modules, over their HAP protocol.
//!
//! ```no_run
//! use fieldio::hei::{Device, Options, Search, discover};
//!
//! for found in discover(&Search::default())? {
//!     let device = Device::open(&found.target(), &Options::default())?;
//!     println!("{} {} {}", found.mac, device.identity()?.kind, device.name()?);
//! }
//! # Ok::<(), fieldio::hei::Error>(())
//! ```

mod base_io;
pub(crate) mod carrier;
pub(crate) mod codes;
mod device;
pub(crate) mod discovery;
pub(crate) mod erm;
mod error;
pub(crate) mod family;
pub(crate) mod frame;
#[cfg(any(test, fuzzing))]
#[path = "../fuzzing/hei_replies.rs"]
pub(crate) mod fuzzing;
mod identity;
mod mailbox;
pub(crate) mod memory;
mod options;
mod plan;
mod plc;
mod plc_address;
pub mod records;
pub(crate) mod reply;
pub(crate) mod request;
mod serial_ports;
pub(crate) mod session;
mod setup;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod sim;
#[cfg(test)]
mod tests;

pub use base_io::{Alerts, IoState, read_io_many, write_io_many};
pub use device::Device;
pub use discovery::{Found, Search, discover, discover_with};
pub use erm::Erm;
pub use error::Error;
pub(crate) use error::{Fault, check_length};
pub use frame::Mac;
pub use identity::{EthernetStats, Identity, ModuleKind, Support, Version, Versions};
pub use memory::MemoryArea;
pub use options::{Options, Proxy, Slot, Target};
pub use plc_address::{CcmSpan, PlcAddress, PlcAddressError};
pub use serial_ports::{Parity, SerialPort, SerialSetup};
pub use setup::{LinkWatchdog, SetupType};

/// The UDP port that every module listens on.
pub const PORT: u16 = 0x7070;
