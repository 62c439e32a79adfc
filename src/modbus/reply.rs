//! Reply PDUs.

use super::data::{byte_count, put_bits, put_registers};
use super::{Bits, EXCEPTION_FLAG, Exception, Frame, Registers, Request};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reply<'a> {
    /// To functions 01 and 02.
    Bits(Bits<'a>),
    /// To functions 03 and 04.
    Registers(Registers<'a>),
    /// To functions 05, 06, 15 and 16.
    Written,
    /// What follows the code of any other function.
    Vendor(&'a [u8]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReplyError {
    Exception(Exception),
    /// The PDU is malformed, or answers some other request.
    Mismatch,
}

impl Reply<'_> {
    /// Appends the PDU that answers `request`.
    pub fn encode(&self, request: &Request<'_>, out: &mut Frame) {
        out.push(request.function());
        match *self {
            Self::Bits(bits) => put_bits(bits, out),
            Self::Registers(registers) => put_registers(registers, out),
            Self::Written => out.extend(request.head().into_iter().flatten()),
            Self::Vendor(data) => out.extend(data.iter().copied()),
        }
    }
}

impl Request<'_> {
    /// The length of the PDU that grants this request. Only its driver knows that of a vendor function.
    pub fn reply_length(&self) -> Option<usize> {
        match *self {
            Self::ReadCoils { count, .. } | Self::ReadDiscreteInputs { count, .. } => {
                Some(2 + byte_count(count))
            }
            Self::ReadHoldingRegisters { count, .. } | Self::ReadInputRegisters { count, .. } => {
                Some(2 + 2 * usize::from(count))
            }
            Self::Vendor { .. } => None,
            _ => Some(5),
        }
    }

    /// A read gives exactly the count that was asked for, and a write must be repeated exactly.
    #[inline(always)]
    pub fn decode_reply<'r>(&self, pdu: &'r [u8]) -> Result<Reply<'r>, ReplyError> {
        let data = match pdu {
            &[function, code] if function == self.function() | EXCEPTION_FLAG => {
                return Err(ReplyError::Exception(Exception(code)));
            }
            [function, data @ ..] if *function == self.function() => data,
            _ => return Err(ReplyError::Mismatch),
        };
        if self.reply_length().is_some_and(|length| length != pdu.len()) {
            return Err(ReplyError::Mismatch);
        }
        let counted = data.split_first().filter(|&(&count, rest)| usize::from(count) == rest.len());
        match *self {
            Self::ReadCoils { count, .. } | Self::ReadDiscreteInputs { count, .. } => {
                counted.map(|(_, bytes)| Reply::Bits(Bits::new(bytes, count)))
            }
            Self::ReadHoldingRegisters { .. } | Self::ReadInputRegisters { .. } => {
                counted.map(|(_, bytes)| Reply::Registers(Registers::Wire(bytes)))
            }
            Self::Vendor { .. } => Some(Reply::Vendor(data)),
            _ => self.head().is_some_and(|head| head == data).then_some(Reply::Written),
        }
        .ok_or(ReplyError::Mismatch)
    }
}
