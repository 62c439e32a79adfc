//! Modbus: one PDU codec for clients and servers, the framing around it, and a TCP client. Only the client does I/O.
//!
//! A client encodes a [`Request`] and checks what comes back with [`Request::decode_reply`]. A server
//! decodes a [`Request`] and encodes a [`Reply`] or an [`Exception`].
// Only the simulators are servers.
#![cfg_attr(not(feature = "tool"), allow(dead_code, unused_imports))]

pub(crate) mod client;
mod data;
mod exception;
mod reply;
mod request;
pub(crate) mod rtu;
pub(crate) mod tcp;

pub(crate) use data::{Bits, Registers};
pub(crate) use exception::Exception;
pub(crate) use reply::{Reply, ReplyError};
pub(crate) use request::Request;

/// The longest PDU that Modbus allows.
pub(crate) const MAX_PDU: usize = 253;

/// Holds any PDU in either framing.
pub(crate) type Frame = arrayvec::ArrayVec<u8, 260>;

/// Set in the function code of an exception reply.
pub(crate) const EXCEPTION_FLAG: u8 = 0x80;

#[cfg(test)]
mod tests;
