//! JS Automation's EMD-8216: 16 points over Ethernet, each an input or an output.
//!
//! ```no_run
//! use fieldio::emd8216::{Card, Options, Password, Port};
//!
//! let card = Card::open("127.0.0.1:6936".parse()?, &Options::default())?;
//! card.unlock(&Password::FACTORY)?;
//! card.set_directions(Port::IO_0, 0x00)?;
//! card.write_point("IO_03".parse()?, true)?;
//! println!("inputs: {:08b}", card.read_port(Port::IO_1)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod admin;
mod call;
mod card;
mod channel;
pub(crate) mod codec;
mod discovery;
mod error;
pub(crate) mod family;
mod host_port;
mod io;
pub(crate) mod modbus;
mod program;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod sim;
mod standalone;
mod types;

pub(crate) use error::ErrorDetail;
pub(crate) use program::check_step_count;

pub use card::{Card, Options};
pub use discovery::{discover, discover_with};
pub use error::{ArgumentError, Error};
pub use modbus::{ModbusCard, ModbusOptions};
pub use program::{ExtendedStep, MAX_STEPS, OutputMode, Program, Step, StoredProgram, TimerMode};
pub use types::{FirmwareVersion, Password, Peer, PeerLink, PeerState, Point, Port, Watchdog};

/// The UDP port that a module listens on as it leaves the factory.
pub const DEFAULT_PORT: u16 = 6936;
/// The TCP port on which a module serves Modbus.
pub const MODBUS_PORT: u16 = 502;
