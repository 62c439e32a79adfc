//! Windows' side of the calls that both systems have. Only what XP has is imported; the rest is looked up.

mod poll;
pub(super) mod port;
mod process;
mod sockets;
mod timer;

pub(crate) use poll::*;
pub(crate) use process::*;
pub(crate) use sockets::*;
pub(crate) use timer::{FineTimer, SLEEP_OVERSHOOT, monotonic_nanoseconds};
