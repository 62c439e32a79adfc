//! Inlog L-8000 digital I/O modules on RS-485, over their ASCII protocol or Modbus RTU.

mod model;
pub(crate) mod wire;

pub use model::Model;
pub use wire::BAUD_RATES;
