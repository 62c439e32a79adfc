//! The statuses and other numbers of `IOCARD.h`.

/// Success.
pub const IOCARD_OK: i32 = 0;
/// An argument is null or out of range. Nothing was sent.
pub const IOCARD_E_ARGUMENT: i32 = 1;
/// The handle is not that of an open card. Nothing was sent.
pub const IOCARD_E_HANDLE: i32 = 2;
/// fieldio.ini or a FIELDIO_ variable is malformed, or maps the card but not its configuration port.
pub const IOCARD_E_SETTINGS: i32 = 3;
/// The firmware is too old, or the bridge is not set up to reset the card. Nothing was changed.
pub const IOCARD_E_UNSUPPORTED: i32 = 4;
/// The connection could not be made, or it broke. The next call connects again.
pub const IOCARD_E_LINK: i32 = 5;
/// No reply came in time. A write may or may not have been carried out.
pub const IOCARD_E_NO_REPLY: i32 = 6;
/// Something came, but no valid reply. A write may or may not have been carried out.
pub const IOCARD_E_DAMAGED: i32 = 7;
/// The card answered "!", which gives no cause, or the bridge kept its old setting.
pub const IOCARD_E_REFUSED: i32 = 8;
/// A fault in fieldio itself.
pub const IOCARD_E_INTERNAL: i32 = 11;
/// The end of a reset was not confirmed, so the card may stay halted. Call IOCARD_bridge_release.
pub const IOCARD_E_HELD_IN_RESET: i32 = 100;

/// The default data port.
pub const IOCARD_DATA_PORT: u16 = 5000;
/// The default configuration port.
pub const IOCARD_CONFIG_PORT: u16 = 50001;
/// The room that IOCARD_command needs for a reply.
pub const IOCARD_REPLY_SIZE: u32 = 1024;

/// The card collects lines that end in LF. It starts in this mode.
pub const IOCARD_RS485_TEXT: u32 = 0;
/// The card collects any bytes.
pub const IOCARD_RS485_HEX: u32 = 1;

/// The bridge connects to a host by itself, which fieldio does not support.
pub const IOCARD_MODE_TCP_CLIENT: u32 = 0;
/// The bridge is set up for IOCARD_open.
pub const IOCARD_MODE_TCP_SERVER: u32 = 1;
/// The bridge is a TCP server that also connects by itself.
pub const IOCARD_MODE_TCP_MIXED: u32 = 2;
/// The bridge is set up for IOCARD_open_udp.
pub const IOCARD_MODE_UDP: u32 = 3;

/// The bridge's GPIO A is a low output: the card runs.
pub const IOCARD_PIN_RELEASED: u32 = 0;
/// GPIO A is a high output: the card is halted.
pub const IOCARD_PIN_HELD: u32 = 1;
/// GPIO A is an input: the card may not start.
pub const IOCARD_PIN_NOT_AN_OUTPUT: u32 = 2;
/// The bridge is in its boot loader, and does not say.
pub const IOCARD_PIN_UNKNOWN: u32 = 3;
