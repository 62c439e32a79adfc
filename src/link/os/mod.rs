//! The system calls that std lacks. Apart from `ffi`, all `unsafe` code is in this folder.
#![allow(unsafe_code)]

#[cfg(unix)]
mod datagram;
#[cfg(all(unix, feature = "tool"))]
pub(crate) mod pty;
mod serial;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod system;
mod unload;

#[cfg(unix)]
pub(crate) use datagram::*;
pub(crate) use serial::{Damage, DamageCause, LocalPort, Received};
pub(crate) use system::*;
pub(crate) use unload::at_unload;
