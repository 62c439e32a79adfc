//! Opens and closes devices, and finds the connection that a caller's struct stands for.
//!
//! The struct moves, is copied, and may come from a file that another process wrote. So it carries a
//! handle and a seal that only this process can make, and no pointer in it is ever followed.

use std::hash::{BuildHasher, RandomState};
use std::net::SocketAddrV4;
use std::ptr::NonNull;
use std::sync::Arc;
use std::sync::atomic::{AtomicPtr, Ordering};
use std::time::Duration;

use once_cell::sync::Lazy;
use parking_lot::Mutex;

use super::transport::{Medium, NO_IP_ADDRESS, NULL_TRANSPORT, key_of, socket_address, source_of};
use super::*;
use crate::Settings;
use crate::ffi::handles::Handles;
use crate::ffi::{journal, unload};
use crate::hei::carrier::Route;
use crate::hei::frame::{HEADER, Key, PREFIX};
use crate::hei::session::{CallOptions, Connection};
use crate::hei::{Fault, Mac, Proxy, Slot};
use crate::link::serial::{LineSettings, Parity, StopBits};

const NULL_DEVICE: Stop = Stop::new(HEIE_INVALID_DEVICE, "the device is a null pointer");

static DEVICES: Handles<OpenDevice> = Handles::new("device");
/// The devices that no later open has replaced: each one's handle, and where its struct was.
static LATEST: Mutex<Vec<(i32, usize, Arc<OpenDevice>)>> = Mutex::new(Vec::new());

pub(super) struct OpenDevice {
    pub connection: Connection,
    /// The address that the struct held, if requests go to it alone.
    unicast: Option<SocketAddrV4>,
    is_addressed: bool,
    key: KeySource,
}

enum KeySource {
    /// The caller's transport may be gone once the device is open.
    Copied(Key),
    /// `FIELDIO_HEI_LIVE_KEY` promises that it is not.
    Live(AtomicPtr<HEITransport>),
}

/// # Safety
/// `device` is readable.
unsafe fn address_start(device: *const HEIDevice) -> [u8; 8] {
    // SAFETY: the caller's promise. The address is the struct's first field.
    unsafe { device.cast::<[u8; 8]>().read() }
}

/// The numbers are those of the Win32 `DCB`.
fn serial_route([port, data_bits, parity, stop_bits, baud @ ..]: [u8; 8]) -> Result<Route, Stop> {
    let parity =
        [Parity::None, Parity::Odd, Parity::Even, Parity::Mark, Parity::Space].get(usize::from(parity));
    let stop_bits = [StopBits::One, StopBits::Two, StopBits::Two].get(usize::from(stop_bits));
    let (1.., Some(&parity), Some(&stop_bits)) = (port, parity, stop_bits) else {
        return Err(Stop::new(HEIE_INVALID_DEVICE, "CommPort, Parity or StopBits is out of range"));
    };
    let line = LineSettings { baud: u32::from_le_bytes(baud), data_bits, parity, stop_bits };
    Ok(Route::Serial { port: format!("COM{port}"), line })
}

fn seal(handle: i32) -> (u32, usize) {
    static SECRET: Lazy<u64> = Lazy::new(|| RandomState::new().hash_one(()));
    (*SECRET as u32 ^ handle as u32, (*SECRET >> 32) as usize)
}

/// # Safety
/// `device` is writable.
unsafe fn store_handle(device: *mut HEIDevice, handle: i32) {
    // SAFETY: the caller's promise; the struct is packed.
    unsafe { ((*device)._dwParam, ((*device).SizeOfData, (*device).pData)) = (handle, seal(handle)) };
}

/// The handle of a struct that is not closed. It is 0 after a failed open.
///
/// # Safety
/// `device` is null or readable.
unsafe fn load_handle(device: *const HEIDevice) -> Result<Option<i32>, Stop> {
    if device.is_null() {
        return Err(NULL_DEVICE);
    }
    // SAFETY: not null, and the struct is packed.
    let (transport, handle, found) =
        unsafe { ((*device)._pTransport, (*device)._dwParam, ((*device).SizeOfData, (*device).pData)) };
    match transport {
        0 => Ok(None),
        _ if found == seal(handle) => Ok(Some(handle)),
        _ => Err(Stop::new(HEIE_INVALID_DEVICE, "the device was not opened by this process")),
    }
}

/// Reads no private field: they hold junk.
///
/// # Safety
/// Each pointer is null, or readable and for `device` writable. So is the transport's source address.
pub unsafe fn open_device(
    transport: *mut HEITransport,
    device: *mut HEIDevice,
    (timeout, retries): (WORD, WORD),
    addressed: BOOL,
) -> Result<(), Stop> {
    NonNull::new(transport).ok_or(NULL_TRANSPORT)?;
    NonNull::new(device).ok_or(NULL_DEVICE)?;
    let is_addressed = addressed != 0;
    // SAFETY: neither is null, and both structs are packed.
    unsafe {
        ((*device).Timeout, (*device).Retrys) = (timeout, retries);
        ((*device).RetryCount, (*device).BadCRCCount, (*device).LatePacketCount) = (0, 0, 0);
        ((*device).UseAddressedBroadcast, (*device).UseBroadcast) = (addressed, addressed);
        (*device).DataOffset = (HEADER + if is_addressed { PREFIX } else { 0 }) as WORD;
        ((*device).ParallelPackets, (*device)._pTransport, (*device).pBuffer) = (0, transport.addr(), 0);
        ((*device).UseProxy, (*device).ProxyBase, (*device).ProxySlot, (*device).ProxyDevNum) = (0, 0, 0, 0);
        (*device).Reserved = [0; 44];
        store_handle(device, 0);
        let handle = DEVICES.insert(connect(transport, device, is_addressed)?);
        unload::register(&LATEST);
        LATEST.lock().extend(DEVICES.get(handle).ok().map(|open| (handle, device.addr(), open)));
        store_handle(device, handle);
    }
    Ok(())
}

/// # Safety
/// Both structs are readable, and the transport's source address is null or readable.
unsafe fn connect(
    transport: *mut HEITransport,
    device: *const HEIDevice,
    is_addressed: bool,
) -> Result<OpenDevice, Stop> {
    // SAFETY: the caller's promise; both structs are packed.
    unsafe {
        let medium = check_transport(transport)?;
        let is_unicast = medium == Medium::Network && !is_addressed;
        if is_unicast && (*device).Address[NO_IP_ADDRESS] == 1 {
            let cause = "the module has no IP address; open it with addressed broadcast";
            return Err(Stop::new(HEIE_IP_ADDR_NOT_INITIALIZED, cause));
        }
        let settings = Settings::load().map_err(Fault::from)?;
        let unicast = is_unicast.then(|| socket_address(address_start(device)));
        let route = match unicast {
            Some(address) => Route::unicast(address, source_of(transport), &settings),
            None if medium == Medium::Serial => serial_route(address_start(device))?,
            None => {
                let found_on = discovery::interface_of(Mac((*device).ENetAddress));
                Route::broadcast(source_of(transport), found_on, &settings)
            }
        };
        journal::remark(device, "pDevice", &route);
        release_replaced(device.addr(), &route);
        let connection = Connection::open(route, &settings).map_err(|fault| match medium {
            Medium::Serial => Stop::from(fault).with_status(HEIE_INVALID_DEVICE),
            Medium::Network => fault.into(),
        })?;
        let key = if settings.hei_live_key {
            KeySource::Live(transport.into())
        } else {
            KeySource::Copied(key_of(transport))
        };
        Ok(OpenDevice { connection, unicast, is_addressed, key })
    }
}

/// A program that opens again without closing must not run out of sockets. But it may have kept a copy of
/// the old struct, so the old handle stays valid, and takes a new socket if it is ever used.
fn release_replaced(place: usize, route: &Route) {
    LATEST.lock().retain(|(_, old_place, old)| {
        let is_replaced = *old_place == place || old.connection.route == *route;
        !(is_replaced && old.connection.release_if_idle())
    });
}

/// A call that is still running on another thread ends in its own time.
///
/// # Safety
/// `device` is null, or readable and writable.
pub unsafe fn close_device(device: *mut HEIDevice) -> Result<(), Stop> {
    // SAFETY: the caller's promise.
    let Some(handle) = unsafe { load_handle(device) }? else { return Ok(()) };
    // SAFETY: `load_handle` has refused null, and the struct is packed.
    unsafe { (*device)._pTransport = 0 };
    let _closed_after_the_lock = DEVICES.remove(handle);
    let mut latest = LATEST.lock();
    latest.retain(|&(known, ..)| known != handle);
    if latest.is_empty() {
        // An unload would leak its memory.
        latest.shrink_to_fit();
    }
    Ok(())
}

/// # Safety
/// `device` is null or readable.
#[inline(always)]
pub(super) unsafe fn find(device: *const HEIDevice) -> Result<Arc<OpenDevice>, Stop> {
    // SAFETY: the caller's promise.
    let open = unsafe { load_handle(device) }?.and_then(|handle| DEVICES.get(handle).ok());
    let Some(open) = open else { return Err(Stop::new(HEIE_INVALID_DEVICE, "the device is not open")) };
    // SAFETY: `load_handle` has refused null.
    if open.unicast.is_some_and(|address| address != socket_address(unsafe { address_start(device) })) {
        return Err(Stop::new(HEIE_INVALID_DEVICE, "the device's address has changed since it was opened"));
    }
    Ok(open)
}

/// The sequence number that a reply must carry. A `LastAppVal` of 0 stands for any.
///
/// # Safety
/// `device` is readable.
pub unsafe fn last_sequence(device: *const HEIDevice) -> Option<u16> {
    // SAFETY: the caller's promise; the struct is packed.
    Some(unsafe { (*device).LastAppVal }).filter(|&sequence| sequence != 0)
}

impl OpenDevice {
    /// Reads the public fields, which the caller may change between calls.
    ///
    /// # Safety
    /// `device` is readable, and so is its transport if the key is live.
    #[inline(always)]
    pub unsafe fn options(&self, device: *const HEIDevice) -> CallOptions {
        // SAFETY: the caller's promise; the struct is packed.
        unsafe {
            let erm = Slot { base: (*device).ProxyBase.into(), slot: (*device).ProxySlot.into() };
            CallOptions {
                timeout: Duration::from_millis((*device).Timeout.into()),
                retries: (*device).Retrys.into(),
                addressee: self.is_addressed.then(|| Mac((*device).ENetAddress)),
                key: match &self.key {
                    KeySource::Copied(key) => *key,
                    KeySource::Live(transport) => key_of(transport.load(Ordering::Relaxed)),
                },
                proxy: ((*device).UseProxy == 1).then_some(Proxy { erm, slave: (*device).ProxyDevNum }),
                use_crc: process::uses_crc(),
                parallel: (*device).ParallelPackets != 0,
                keep_strays: process::handler().is_some(),
            }
        }
    }
}
