//! Windows' side of the calls that both systems have. Only what XP has is imported; the rest is looked up.

mod process;
mod sockets;
mod timer;

pub(crate) use process::*;
pub(crate) use sockets::*;
pub(crate) use timer::{COARSE_TICK, FineTimer, SHORT_WAIT, SLEEP_OVERSHOOT};
