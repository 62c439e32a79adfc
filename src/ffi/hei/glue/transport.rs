//! The caller's transport: its medium, its key and its source address.

use std::net::SocketAddrV4;
use std::ptr::NonNull;

use super::*;
use crate::ffi::pointers;
use crate::hei::frame::Key;

const HEIT_WINSOCK: WORD = 4;
const HEIT_UNIX: WORD = 16;
const HEIT_SERIAL: WORD = 32;
const HEIP_IP: WORD = 3;
const HEIEN_A1: BYTE = 1;
/// The byte of an address that is 1 while the module has no IP address.
pub(super) const NO_IP_ADDRESS: usize = 19;
pub(super) const NULL_TRANSPORT: Stop = Stop::new(HEIE_NULL_TRANSPORT, "the transport is a null pointer");

#[derive(PartialEq, Eq)]
pub enum Medium {
    Network,
    Serial,
}

/// # Safety
/// `transport` is null or readable.
pub unsafe fn check_transport(transport: *const HEITransport) -> Result<Medium, Stop> {
    NonNull::new(transport.cast_mut()).ok_or(NULL_TRANSPORT)?;
    // SAFETY: not null, and the struct is packed.
    match unsafe { ((*transport).Transport, (*transport).Protocol) } {
        (HEIT_SERIAL, _) => Ok(Medium::Serial),
        (HEIT_WINSOCK | HEIT_UNIX, HEIP_IP) => Ok(Medium::Network),
        (HEIT_WINSOCK | HEIT_UNIX, _) => {
            Err(Stop::new(HEIE_UNSUPPORTED_PROTOCOL, "the protocol is not HEIP_IP"))
        }
        _ => Err(Stop::new(
            HEIE_UNSUPPORTED_TRANSPORT,
            "the transport is not HEIT_WINSOCK, HEIT_UNIX or HEIT_SERIAL",
        )),
    }
}

/// # Safety
/// `transport` is null or writable.
pub unsafe fn open_transport(transport: *mut HEITransport, source: *mut ENetAddress) -> Result<(), Stop> {
    NonNull::new(transport).ok_or(NULL_TRANSPORT)?;
    // SAFETY: not null, and the struct is packed.
    unsafe {
        (*transport).Encrypt.Algorithm = 0;
        (*transport).pSourceAddress = source;
        check_transport(transport).map(drop)
    }
}

/// # Safety
/// `transport` is readable.
pub(super) unsafe fn key_of(transport: *const HEITransport) -> Key {
    // SAFETY: the caller's promise; the struct is packed.
    let encryption = unsafe { (*transport).Encrypt };
    if encryption.Algorithm == HEIEN_A1 { Key::new(&encryption.Key) } else { Key::default() }
}

/// # Safety
/// `transport` is readable, and its source address is null or readable.
pub(super) unsafe fn source_of(transport: *const HEITransport) -> Option<SocketAddrV4> {
    // SAFETY: the caller's promise. Some callers point to a `sockaddr_in`, so no more than that is read.
    unsafe { pointers::read((*transport).pSourceAddress.cast(), "pSourceAddress") }.ok().map(socket_address)
}

pub(super) fn socket_address([_, _, high, low, ip @ ..]: [u8; 8]) -> SocketAddrV4 {
    SocketAddrV4::new(ip.into(), u16::from_be_bytes([high, low]))
}
