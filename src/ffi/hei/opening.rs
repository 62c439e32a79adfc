//! Opening, closing, discovery and the settings of the whole process.

use std::ffi::c_int;

use super::glue::*;
use crate::ffi::guard::returning;
use crate::ffi::pointers::Out;
use crate::hei::codes::{POLL_ALL, QUERY_SETUP};
use crate::hei::request::{MAX_QUERY_VALUE, Request};

/// Checks the version, which must be HEIAPIVERSION. Calling it is optional.
#[unsafe(no_mangle)]
pub extern "C" fn HEIOpen(HEIAPIVersion: WordArg) -> c_int {
    plain_call(traced!(HEIOpen(HEIAPIVersion)), || check_version(HEIAPIVersion.get()))
}

/// Returns 0. It closes no device.
#[unsafe(no_mangle)]
pub extern "C" fn HEIClose() -> c_int {
    plain_call(traced!(HEIClose()), || Ok(()))
}

/// Checks Transport and Protocol, and turns encryption off. pSourceAddress is the local address to send
/// from, or null for any; it must stay valid for as long as devices are searched for or opened.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIOpenTransport(
    pTransport: *mut HEITransport,
    Version: WordArg,
    pSourceAddress: *mut ENetAddress,
) -> c_int {
    plain_call(traced!(HEIOpenTransport(pTransport, Version, pSourceAddress)), || {
        check_version(Version.get()).and_then(|()| open_transport(pTransport, pSourceAddress))
    })
}

/// Checks the transport. It closes no device.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEICloseTransport(pTransport: *mut HEITransport) -> c_int {
    plain_call(traced!(HEICloseTransport(pTransport)), || check_transport(pTransport).map(drop))
}

/// Broadcasts a search, waits out the query timeout, and fills in Address and ENetAddress of one element
/// for each module. *pNumDevices is the capacity on entry and the number found on return; if that is more,
/// the result is HEIE_BUFFER_TOO_SMALL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIQueryDevices(
    pTransport: *mut HEITransport,
    pDevices: *mut HEIDevice,
    pNumDevices: *mut WORD,
    HEIAPIVersion: WordArg,
) -> c_int {
    plain_call(traced!(HEIQueryDevices(pTransport, pDevices, pNumDevices, HEIAPIVersion)), || {
        query(pTransport, (pDevices, pNumDevices), HEIAPIVersion.get(), Request::new(&[POLL_ALL]))
    })
}

/// As HEIQueryDevices, but only modules whose setup record DataType matches pData answer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIQueryDeviceData(
    pTransport: *mut HEITransport,
    pDevices: *mut HEIDevice,
    pNumDevices: *mut WORD,
    HEIAPIVersion: WordArg,
    DataType: WordArg,
    pData: *mut BYTE,
    SizeofData: WordArg,
) -> c_int {
    let trace = traced!(HEIQueryDeviceData(
        pTransport,
        pDevices,
        pNumDevices,
        HEIAPIVersion,
        DataType,
        pData,
        SizeofData
    ));
    plain_call(trace, || {
        let value = Input::new(pData, MAX_QUERY_VALUE.min(SizeofData.get().into()))?;
        let request = setup_request(QUERY_SETUP, DataType).counted(value);
        query(pTransport, (pDevices, pNumDevices), HEIAPIVersion.get(), request)
    })
}

/// Opens a socket or serial port for the module at Address or, with addressed broadcast, at ENetAddress. It
/// sends nothing. Timeout is in ms for each attempt. The transport's key is copied now, and the struct may
/// be moved or copied afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIOpenDevice(
    pTransport: *mut HEITransport,
    pDevice: *mut HEIDevice,
    HEIAPIVersion: WordArg,
    Timeout: WordArg,
    Retrys: WordArg,
    UseAddressedBroadcast: BOOL,
) -> c_int {
    let trace =
        traced!(HEIOpenDevice(pTransport, pDevice, HEIAPIVersion, Timeout, Retrys, UseAddressedBroadcast));
    plain_call(trace, || {
        check_version(HEIAPIVersion.get())?;
        open_device(pTransport, pDevice, (Timeout.get(), Retrys.get()), UseAddressedBroadcast)
    })
}

/// Closes the device and all copies of its struct. A zeroed or closed one gives 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEICloseDevice(pDevice: *mut HEIDevice) -> c_int {
    plain_call(traced!(HEICloseDevice(pDevice)), || close_device(pDevice))
}

/// Sets how many ms a search collects replies, at first 600. Returns the old value.
#[unsafe(no_mangle)]
pub extern "C" fn HEISetQueryTimeout(NewTimeout: DWORD) -> DWORD {
    returning(traced!(HEISetQueryTimeout(NewTimeout)), process::replace_query_timeout(NewTimeout))
}

/// How many ms a search collects replies.
#[unsafe(no_mangle)]
pub extern "C" fn HEIGetQueryTimeout() -> DWORD {
    returning(traced!(HEIGetQueryTimeout()), process::query_timeout())
}

/// Sets the function that gets each datagram that answers no pending request, or null. It runs on the
/// calling thread, just before the call that met the datagram returns.
#[unsafe(no_mangle)]
pub extern "C" fn HEISetAsyncHandler(pFun: AsyncHandler) -> c_int {
    process::set_handler(pFun);
    returning(traced!(HEISetAsyncHandler(pFun)), 0)
}

/// Gives the function that HEISetAsyncHandler set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn HEIGetAsyncHandler(pFun: *mut AsyncHandler) -> c_int {
    plain_call(traced!(HEIGetAsyncHandler(pFun)), || {
        Ok(Out::new(pFun, "pFun").map(|out| out.write(process::handler()))?)
    })
}

/// With Mode 0 the process sends no CRCs and checks none. Returns the old mode, at first 1.
#[unsafe(no_mangle)]
pub extern "C" fn SetCRCMode(Mode: c_int) -> c_int {
    returning(traced!(SetCRCMode(Mode)), process::replace_crc_mode(Mode))
}

/// Needs IPX, so it always returns null and a count of 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn EZGetNodeList(TotalEZ: *mut WORD) -> *mut NODELIST {
    plain_call(traced!(EZGetNodeList(TotalEZ)), || {
        Out::new(TotalEZ, "TotalEZ")?.write(0);
        Err(Stop::new(HEIE_UNSUPPORTED_PROTOCOL, "it works only over IPX"))
    });
    std::ptr::null_mut()
}
