//! The 3el 2x16 IO card with its extension boards, over TCP or UDP.
//!
//! A [`Card`] talks to the card's processor through the data port. A [`Bridge`] talks to the WIZnet
//! Ethernet chip in front of it, which is what answers [`discover`] and can reset the processor.
//!
//! ```no_run
//! use fieldio::iocard::{Card, Options};
//!
//! let card = Card::open("192.0.2.52", &Options::default())?;
//! let [main_board, _, _] = card.read_inputs()?;
//! card.write_output(1, main_board & 1 != 0)?;
//! # Ok::<(), fieldio::iocard::Error>(())
//! ```

mod bridge;
mod bridge_settings;
mod call;
mod card;
mod command;
mod data_link;
mod discovery;
mod error;
pub(crate) mod family;
mod firmware;
#[cfg(any(test, fuzzing))]
#[path = "../fuzzing/iocard.rs"]
pub(crate) mod fuzzing;
mod i2c;
mod inbox;
mod locate;
mod order;
mod reply;
mod rs485;
mod segcp;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod sim;
#[cfg(test)]
mod sweep_test;

pub use bridge::{Bridge, BridgeOptions};
pub use bridge_settings::{BridgeInfo, BridgeMode, BridgeSettings, ResetPin};
pub use card::{Card, Options};
pub use data_link::Transport;
pub use discovery::{discover, discover_with};
pub use error::Error;
pub use firmware::Firmware;
pub use i2c::I2cStep;
pub use rs485::Rs485Mode;

/// The TCP or UDP port that carries the card's commands, unless the bridge was given another.
pub const DATA_PORT: u16 = 5000;
/// The bridge's configuration port, on both TCP and UDP.
pub const CONFIG_PORT: u16 = 50001;

/// The longest command or reply, without its CR.
pub(crate) const MAX_LINE: usize = 1023;
