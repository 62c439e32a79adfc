//! The statuses of our own APIs. `L8000.h` and `IOCARD.h` give the same numbers their own names.

/// Success.
pub const FIELDIO_OK: i32 = 0;
/// An argument is null or out of range. Nothing was sent.
pub const FIELDIO_E_ARGUMENT: i32 = 1;
/// The handle is not open. Nothing was sent.
pub const FIELDIO_E_HANDLE: i32 = 2;
/// fieldio.ini or a FIELDIO_ variable is malformed. Nothing was sent.
pub const FIELDIO_E_SETTINGS: i32 = 3;
/// The model, firmware or protocol lacks the operation. Nothing was sent.
pub const FIELDIO_E_UNSUPPORTED: i32 = 4;
/// The socket or serial port could not be opened, or it failed.
pub const FIELDIO_E_LINK: i32 = 5;
/// No reply came in time. A write may or may not have been carried out.
pub const FIELDIO_E_NO_REPLY: i32 = 6;
/// A reply came but cannot be trusted. A write may or may not have been carried out.
pub const FIELDIO_E_DAMAGED: i32 = 7;
/// The device answered that it will not do this.
pub const FIELDIO_E_REFUSED: i32 = 8;
/// The password is missing or wrong.
pub const FIELDIO_E_PASSWORD: i32 = 9;
/// The device ignored a write because its watchdog has tripped.
pub const FIELDIO_E_WATCHDOG_TRIPPED: i32 = 10;
/// A fault in fieldio itself.
pub const FIELDIO_E_INTERNAL: i32 = 11;
