//! Exception replies.

use std::fmt;

use super::{EXCEPTION_FLAG, Frame};

/// The code of an exception reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Exception(pub u8);

impl Exception {
    pub const ILLEGAL_FUNCTION: Self = Self(1);
    pub const ILLEGAL_ADDRESS: Self = Self(2);
    pub const ILLEGAL_VALUE: Self = Self(3);
    pub const DEVICE_FAILURE: Self = Self(4);
    pub const DEVICE_BUSY: Self = Self(6);
    pub const GATEWAY_PATH: Self = Self(0x0A);
    pub const GATEWAY_TARGET: Self = Self(0x0B);

    /// Appends the PDU that refuses `function`.
    pub fn encode(self, function: u8, out: &mut Frame) {
        out.extend([function | EXCEPTION_FLAG, self.0]);
    }
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let meaning = match *self {
            Self::ILLEGAL_FUNCTION => " (illegal function)",
            Self::ILLEGAL_ADDRESS => " (illegal data address)",
            Self::ILLEGAL_VALUE => " (illegal data value)",
            Self::DEVICE_FAILURE => " (device failure)",
            Self::DEVICE_BUSY => " (device busy)",
            Self::GATEWAY_PATH => " (the gateway has no path to this unit)",
            Self::GATEWAY_TARGET => " (the device behind the gateway did not answer)",
            _ => "",
        };
        write!(f, "Modbus exception {:02X}{meaning}", self.0)
    }
}
