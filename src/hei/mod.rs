//! Host Engineering's EBC I/O bases and ECOM PLC modules.

mod plc_address;
pub mod records;

pub use plc_address::{CcmSpan, PlcAddress, PlcAddressError};
