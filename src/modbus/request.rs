//! Request PDUs.

use super::data::{byte_count, put_bits, put_registers};
use super::{Bits, Exception, Frame, Registers};

const COIL_ON: u16 = 0xFF00;

/// Addresses are those on the wire, which start at 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request<'a> {
    ReadCoils {
        start: u16,
        count: u16,
    },
    ReadDiscreteInputs {
        start: u16,
        count: u16,
    },
    ReadHoldingRegisters {
        start: u16,
        count: u16,
    },
    ReadInputRegisters {
        start: u16,
        count: u16,
    },
    WriteCoil {
        address: u16,
        on: bool,
    },
    WriteRegister {
        address: u16,
        value: u16,
    },
    WriteCoils {
        start: u16,
        bits: Bits<'a>,
    },
    WriteRegisters {
        start: u16,
        registers: Registers<'a>,
    },
    /// Any other function. A server that does not know it answers [`Exception::ILLEGAL_FUNCTION`].
    Vendor {
        function: u8,
        data: &'a [u8],
    },
}

impl<'a> Request<'a> {
    pub fn function(&self) -> u8 {
        match self {
            Self::ReadCoils { .. } => 1,
            Self::ReadDiscreteInputs { .. } => 2,
            Self::ReadHoldingRegisters { .. } => 3,
            Self::ReadInputRegisters { .. } => 4,
            Self::WriteCoil { .. } => 5,
            Self::WriteRegister { .. } => 6,
            Self::WriteCoils { .. } => 15,
            Self::WriteRegisters { .. } => 16,
            Self::Vendor { function, .. } => *function,
        }
    }

    /// Whether it is a standard read. Only its driver knows what a vendor function does.
    pub fn is_read(&self) -> bool {
        matches!(self.function(), 1..=4)
    }

    /// The address and the count or value that follow a standard function code. A write's reply repeats them.
    pub(super) fn head(&self) -> Option<[u8; 4]> {
        let (first, second) = match *self {
            Self::ReadCoils { start, count }
            | Self::ReadDiscreteInputs { start, count }
            | Self::ReadHoldingRegisters { start, count }
            | Self::ReadInputRegisters { start, count } => (start, count),
            Self::WriteCoil { address, on } => (address, if on { COIL_ON } else { 0 }),
            Self::WriteRegister { address, value } => (address, value),
            Self::WriteCoils { start, bits } => (start, bits.count()),
            Self::WriteRegisters { start, registers } => (start, registers.count()),
            Self::Vendor { .. } => return None,
        };
        Some((u32::from(first) << 16 | u32::from(second)).to_be_bytes())
    }

    /// Appends the PDU. Panics if the data would not fit into one.
    #[inline(always)]
    pub fn encode(&self, out: &mut Frame) {
        out.push(self.function());
        out.extend(self.head().into_iter().flatten());
        match *self {
            Self::WriteCoils { bits, .. } => put_bits(bits, out),
            Self::WriteRegisters { registers, .. } => put_registers(registers, out),
            Self::Vendor { data, .. } => out.extend(data.iter().copied()),
            _ => {}
        }
    }

    /// Checks the form and the standard's upper limits. A count of 0 is left to the server, because some
    /// devices give it a meaning.
    #[inline(always)]
    pub fn decode(pdu: &'a [u8]) -> Result<Self, Exception> {
        let (&function, data) = pdu.split_first().ok_or(Exception::ILLEGAL_FUNCTION)?;
        if !matches!(function, 1..=6 | 15 | 16) {
            return Ok(Self::Vendor { function, data });
        }
        let (&[a, b, c, d], rest) = data.split_first_chunk().ok_or(Exception::ILLEGAL_VALUE)?;
        let (start, count) = (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]));
        let holds = |size: &u8, data: &[u8], wanted| usize::from(*size) == wanted && data.len() == wanted;
        Ok(match (function, count, rest) {
            (1, ..=2000, []) => Self::ReadCoils { start, count },
            (2, ..=2000, []) => Self::ReadDiscreteInputs { start, count },
            (3, ..=125, []) => Self::ReadHoldingRegisters { start, count },
            (4, ..=125, []) => Self::ReadInputRegisters { start, count },
            (5, 0 | COIL_ON, []) => Self::WriteCoil { address: start, on: count == COIL_ON },
            (6, value, []) => Self::WriteRegister { address: start, value },
            (15, ..=1968, [size, data @ ..]) if holds(size, data, byte_count(count)) => {
                Self::WriteCoils { start, bits: Bits::new(data, count) }
            }
            (16, ..=123, [size, data @ ..]) if holds(size, data, 2 * usize::from(count)) => {
                Self::WriteRegisters { start, registers: Registers::Wire(data) }
            }
            _ => return Err(Exception::ILLEGAL_VALUE),
        })
    }

    /// The length of the standard request PDU that starts with these bytes, once they show it.
    pub fn length(start: &[u8]) -> Option<usize> {
        match start.first()? {
            1..=6 => Some(5),
            15 | 16 => Some(6 + usize::from(*start.get(5)?)),
            _ => None,
        }
    }
}
