//! The system calls that std lacks. Apart from `ffi`, all `unsafe` code is in this folder.
#![allow(unsafe_code)]

#[cfg(all(unix, feature = "tool"))]
pub(crate) mod pty;
#[cfg_attr(unix, path = "serial_unix.rs")]
#[cfg_attr(windows, path = "serial_windows.rs")]
mod serial;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

pub(crate) use serial::{SLEEP_OVERSHOOT, SerialDevice};

#[cfg(unix)]
pub(crate) use unix::*;
#[cfg(windows)]
pub(crate) use windows::*;
