//! The statuses and the named values of `L8000.h`.

/// Success.
pub const L8000_OK: i32 = 0;
/// An argument is null or out of range. Nothing was sent.
pub const L8000_E_ARGUMENT: i32 = 1;
/// The handle is not open. Nothing was sent.
pub const L8000_E_HANDLE: i32 = 2;
/// fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
pub const L8000_E_SETTINGS: i32 = 3;
/// The model or the protocol lacks the operation.
pub const L8000_E_UNSUPPORTED: i32 = 4;
/// The port could not be opened, or it failed. The next call opens it again.
pub const L8000_E_LINK: i32 = 5;
/// No reply came in time. A write may or may not have been carried out.
pub const L8000_E_NO_REPLY: i32 = 6;
/// A reply came but cannot be trusted. A write may or may not have been carried out.
pub const L8000_E_DAMAGED: i32 = 7;
/// The module answered that it will not do this.
pub const L8000_E_REFUSED: i32 = 8;
/// The module ignored the command, because its host watchdog has tripped.
pub const L8000_E_WATCHDOG_TRIPPED: i32 = 10;
/// A fault in fieldio itself.
pub const L8000_E_INTERNAL: i32 = 11;

/// Protocol: ASCII without checksums, as from the factory.
pub const L8000_ASCII: u32 = 0;
/// Protocol: ASCII with checksums.
pub const L8000_ASCII_CHECKSUM: u32 = 1;
/// Protocol: Modbus RTU.
pub const L8000_RTU: u32 = 2;

/// For L8000_scan: 1 << L8000_ASCII.
pub const L8000_SCAN_ASCII: u32 = 1;
/// For L8000_scan: 1 << L8000_ASCII_CHECKSUM.
pub const L8000_SCAN_ASCII_CHECKSUM: u32 = 2;
/// For L8000_scan: 1 << L8000_RTU.
pub const L8000_SCAN_RTU: u32 = 4;
/// For L8000_scan: every protocol.
pub const L8000_SCAN_ALL: u32 = 7;

/// Command set: what every firmware has. The default.
pub const L8000_COMMANDS_COMMON: u32 = 0;
/// Command set, ASCII: @AA, @AA(data) and #AA1CDD, which are the shortest.
pub const L8000_COMMANDS_SHORT: u32 = 1;
/// Command set, ASCII: the @AADI and @AADO commands of firmware D04.01.
pub const L8000_COMMANDS_EXTENDED: u32 = 2;
/// Command set, Modbus: coils and registers in place of function 0x46.
pub const L8000_COMMANDS_STANDARD_MODBUS: u32 = 3;

/// Latch: the input has read 0.
pub const L8000_LATCH_LOW: u32 = 0;
/// Latch: the input has read 1.
pub const L8000_LATCH_HIGH: u32 = 1;

/// Count edge: from 1 to 0, as from the factory.
pub const L8000_EDGE_FALLING: u32 = 0;
/// Count edge: from 0 to 1.
pub const L8000_EDGE_RISING: u32 = 1;

/// After a counter is read: nothing.
pub const L8000_KEEP: u32 = 0;
/// After a counter is read: the module clears the overflow flag.
pub const L8000_CLEAR_OVERFLOW: u32 = 1;
/// After a counter is read: the module clears the flag and the count.
pub const L8000_CLEAR_ALL: u32 = 2;

/// Preset: the outputs at power-on.
pub const L8000_POWER_ON_VALUE: u32 = 0;
/// Preset: the outputs once the host watchdog has tripped.
pub const L8000_SAFE_VALUE: u32 = 1;

/// Holds any name, model or firmware version, with its terminator.
pub const L8000_TEXT_SIZE: usize = 16;
/// Holds any reply of L8000_raw.
pub const L8000_RAW_SIZE: usize = 260;

const _: () = {
    use crate::ffi::fieldio::status::*;
    assert!(L8000_OK == FIELDIO_OK && L8000_E_ARGUMENT == FIELDIO_E_ARGUMENT);
    assert!(L8000_E_HANDLE == FIELDIO_E_HANDLE && L8000_E_SETTINGS == FIELDIO_E_SETTINGS);
    assert!(L8000_E_UNSUPPORTED == FIELDIO_E_UNSUPPORTED && L8000_E_LINK == FIELDIO_E_LINK);
    assert!(L8000_E_NO_REPLY == FIELDIO_E_NO_REPLY && L8000_E_DAMAGED == FIELDIO_E_DAMAGED);
    assert!(L8000_E_REFUSED == FIELDIO_E_REFUSED && L8000_E_INTERNAL == FIELDIO_E_INTERNAL);
    assert!(L8000_E_WATCHDOG_TRIPPED == FIELDIO_E_WATCHDOG_TRIPPED);
};
