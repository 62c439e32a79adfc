//! Fills the caller's array with the modules that answer a search.

use std::time::Duration;

use arrayvec::ArrayVec;
use parking_lot::Mutex;

use super::transport::{Medium, NO_IP_ADDRESS, key_of, source_of};
use super::*;
use crate::Settings;
use crate::ffi::pointers::{self, NullPointer, Out};
use crate::hei::discovery::Query;
use crate::hei::request::Request;
use crate::hei::{Fault, Found, Mac};
use crate::link::Interface;

const AF_INET: u16 = 2;
const HEIP_SERIAL: WORD = 4;
/// The vendor waits this long for a first reply before its query timeout starts.
const FIRST_WAIT: Duration = Duration::from_millis(20);

/// Where each module was last seen, oldest first. The caller's struct has no room for it.
static SIGHTINGS: Mutex<ArrayVec<(Mac, Interface), 1024>> = Mutex::new(ArrayVec::new_const());

/// The interface on which a search found this module, if it is still there.
pub(super) fn interface_of(mac: Mac) -> Option<Interface> {
    let (_, interface) = SIGHTINGS.lock().iter().copied().find(|&(known, _)| known == mac)?;
    Interface::all().ok()?.contains(&interface).then_some(interface)
}

fn remember(found: &Found) {
    let mut sightings = SIGHTINGS.lock();
    sightings.retain(|(known, _)| *known != found.mac);
    if sightings.is_full() {
        sightings.remove(0);
    }
    sightings.extend(found.interface.map(|interface| (found.mac, interface)));
}

fn address_of(found: &Found) -> ENetAddress {
    let mut address = [0; 20];
    address[..2].copy_from_slice(&AF_INET.to_le_bytes());
    address[2..4].copy_from_slice(&found.address.port().to_be_bytes());
    address[4..8].copy_from_slice(&found.address.ip().octets());
    address[NO_IP_ADDRESS] = (!found.has_ip_address).into();
    address
}

/// `*count` is the capacity on entry, and on return the number found, which may be more.
///
/// # Safety
/// Each pointer is null or valid, and `devices` has room for as many of `*count` as are found.
pub unsafe fn query(
    transport: *const HEITransport,
    (devices, count): (*mut HEIDevice, *mut WORD),
    version: WORD,
    request: Request,
) -> Result<(), Stop> {
    // SAFETY: the caller's promise; both structs are packed, and `check_transport` refuses null.
    unsafe {
        let is_serial = !transport.is_null() && (*transport).Protocol == HEIP_SERIAL;
        if is_serial || check_version(version).and_then(|()| check_transport(transport))? == Medium::Serial {
            Out::new(count, "pNumDevices")?.write(0);
            return Ok(());
        }
        let capacity = usize::from(pointers::read(count, "pNumDevices")?);
        if devices.is_null() && capacity > 0 {
            return Err(NullPointer("pDevices").into());
        }
        let query = Query {
            request,
            time: FIRST_WAIT + Duration::from_millis(process::query_timeout().into()),
            source: source_of(transport),
            destination: None,
            key: key_of(transport),
            use_crc: process::uses_crc(),
        };
        let found = query.run(&Settings::load().map_err(Fault::from)?)?;
        found.iter().for_each(remember);
        for (index, found) in found.iter().take(capacity).enumerate() {
            let device = devices.add(index);
            Out::new(&raw mut (*device).Address, "Address")?.write(address_of(found));
            Out::new(&raw mut (*device).ENetAddress, "ENetAddress")?.write(found.mac.0);
        }
        Out::new(count, "pNumDevices")?.write(found.len() as WORD);
        if found.len() > capacity { Err(Stop::cut()) } else { Ok(()) }
    }
}
