//! The numbers on the wire. The simulator has its own list.

pub(crate) mod text;

/// The baud rates that the modules have, slowest first.
pub const BAUD_RATES: &[u32] = &[1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200];

const FIRST_BAUD_CODE: u8 = 3;

pub(crate) fn baud_code(baud: u32) -> Option<u8> {
    BAUD_RATES.iter().position(|&rate| rate == baud).map(|index| index as u8 + FIRST_BAUD_CODE)
}

pub(crate) fn baud_of_code(code: u8) -> Option<u32> {
    BAUD_RATES.get(usize::from(code.checked_sub(FIRST_BAUD_CODE)?)).copied()
}

/// The type code of every digital module, in `$AA2` and `%AANNTTCCFF`.
pub(crate) const DIO_TYPE: u8 = 0x40;
/// Bits of the format byte of those commands.
pub(crate) const FORMAT_CHECKSUM: u8 = 0x40;
pub(crate) const FORMAT_RISING_EDGE: u8 = 0x80;

/// Modbus coils. A range starts with channel 0.
pub(crate) mod coil {
    pub const OUTPUTS: u16 = 0x0000;
    pub const INPUTS: u16 = 0x0020;
    pub const LATCHED_HIGH: u16 = 0x0040;
    pub const LATCHED_LOW: u16 = 0x0060;
    pub const SAFE_VALUE: u16 = 0x0080;
    pub const POWER_ON_VALUE: u16 = 0x00A0;
    pub const PROTOCOL: u16 = 0x0100;
    pub const WATCHDOG_ENABLED: u16 = 0x0104;
    pub const CLEAR_LATCHES: u16 = 0x0107;
    pub const WATCHDOG_TRIPPED: u16 = 0x010D;
    pub const FACTORY_RESET: u16 = 0x010F;
    pub const WAS_RESET: u16 = 0x0110;
    pub const CLEAR_COUNTERS: u16 = 0x0200;
    pub const OVERFLOW_MODE: u16 = 0x0220;
    pub const CRC_CHECK: u16 = 0x089F;
    pub const REBOOT: u16 = 0x08A1;
}

/// Modbus registers.
pub(crate) mod register {
    pub const COUNTERS: u16 = 0x0000;
    /// These three have two registers for each channel: the count, and the overflow flag.
    pub const WIDE_COUNTERS: u16 = 0x0020;
    pub const WIDE_COUNTERS_CLEARING_FLAG: u16 = 0x0060;
    pub const WIDE_COUNTERS_CLEARING_ALL: u16 = 0x00E0;
    pub const FIRMWARE: u16 = 0x01E0;
    pub const NAME: u16 = 0x01E2;
    pub const ADDRESS: u16 = 0x01E4;
    pub const BAUD: u16 = 0x01E5;
    pub const WATCHDOG_TIMEOUT: u16 = 0x01E8;
    pub const HOST_OK: u16 = 0x01EB;
    pub const LEDS: u16 = 0x0898;
    pub const ACTIVE_STATES: u16 = 0x08A0;
    pub const HOST_OK_TO_ALL: u16 = 0x3038;
}

/// The vendor's Modbus function and its sub-functions.
pub(crate) mod settings {
    pub const FUNCTION: u8 = 0x46;
    pub const READ_NAME: u8 = 0x00;
    pub const SET_ADDRESS: u8 = 0x04;
    pub const READ_COMMUNICATION: u8 = 0x05;
    pub const SET_COMMUNICATION: u8 = 0x06;
    pub const READ_FIRMWARE: u8 = 0x20;
    pub const SET_COUNT_EDGE: u8 = 0x21;
    pub const READ_COUNT_EDGE: u8 = 0x22;
    pub const SET_POWER_ON_VALUE: u8 = 0x27;
    pub const READ_POWER_ON_VALUE: u8 = 0x28;
    pub const SET_ACTIVE_STATES: u8 = 0x29;
    pub const READ_ACTIVE_STATES: u8 = 0x2A;
    pub const SET_LEDS: u8 = 0x80;
    pub const READ_LEDS: u8 = 0x81;

    /// How many bytes follow a sub-function's code, in the request and in the reply. The frames do not say.
    pub fn lengths(sub_function: u8) -> Option<(usize, usize)> {
        Some(match sub_function {
            READ_NAME | READ_POWER_ON_VALUE => (0, 4),
            SET_ADDRESS => (4, 4),
            READ_COMMUNICATION => (1, 8),
            SET_COMMUNICATION => (8, 8),
            READ_FIRMWARE => (1, 3),
            SET_COUNT_EDGE | SET_POWER_ON_VALUE => (4, 1),
            READ_COUNT_EDGE | READ_ACTIVE_STATES | READ_LEDS => (0, 1),
            SET_ACTIVE_STATES | SET_LEDS => (1, 1),
            _ => return None,
        })
    }
}
