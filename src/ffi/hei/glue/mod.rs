//! What the exports share: the caller's structs and buffers, open devices, and result rules.

mod access_memory;
mod buffers;
mod call;
mod devices;
mod discovery;
pub(super) mod process;
mod rule;
mod status;
mod transport;
pub(in crate::ffi) mod types;

pub(super) use access_memory::access_memory;
pub(super) use buffers::{Input, Output, PacketOutput};
pub(in crate::ffi) use call::own_call;
pub(super) use call::{call, call_each, setup_request, slot};
pub(super) use devices::{close_device, last_sequence, open_device};
pub(super) use discovery::query;
pub(super) use rule::{Rule, remote, verdict};
pub(super) use status::*;
pub(super) use transport::{check_transport, open_transport};
pub(super) use types::*;
