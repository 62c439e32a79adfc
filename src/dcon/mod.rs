//! What ICP DAS's UART.dll, I7000.dll and DCON_PC.dll do, without their pointers.
//!
//! `port` moves lines of text and does not judge them. `module` adds the checks that `i7000`,
//! `dcon_pc` and `analog` rest on. All share the ports in `table`.

pub(crate) mod analog;
pub(crate) mod dcon_pc;
#[cfg(any(test, fuzzing))]
#[path = "../fuzzing/dcon.rs"]
pub(crate) mod fuzzing;
mod halves;
pub(crate) mod i7000;
mod module;
mod pins;
mod port;
mod questions;
pub(crate) mod table;

use std::fmt;

pub(crate) use module::{Module, Transcript};
pub(crate) use pins::line_settings;
pub(crate) use port::ComPort;
pub(crate) use questions::{Framing, MAX_TEXT};

/// The vendor's numbers. `UART.h` has the names that programs use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u16)]
pub(crate) enum Status {
    Function = 1,
    Data = 4,
    Checksum = 7,
    NotOpen = 8,
    Send = 10,
    Receive = 11,
    BadReply = 12,
    Command = 13,
    Timeout = 15,
    ModuleId = 17,
    AnalogChannel = 18,
    UnderRange = 19,
    OverRange = 20,
    CounterNumber = 21,
    CounterValue = 22,
    Channel = 24,
    InUse = 25,
    SettingsRefused = 0xFFFC,
    CannotOpen = 0xFFFD,
    Crc = 0xFFFF,
}

#[derive(Debug)]
pub(crate) struct Error {
    pub status: Status,
    pub cause: String,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub fn during(self, what: impl fmt::Display) -> Self {
        self.status.because(format_args!("{what}: {}", self.cause))
    }
}

impl Status {
    #[cold]
    pub fn because(self, cause: impl fmt::Display) -> Error {
        Error { status: self, cause: cause.to_string() }
    }

    pub fn unless(self, valid: bool, cause: fmt::Arguments<'_>) -> Result<()> {
        if valid { Ok(()) } else { Err(self.because(cause)) }
    }
}
