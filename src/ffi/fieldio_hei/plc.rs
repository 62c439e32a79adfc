//! The exports that take PLC addresses as text.

use std::ffi::{c_char, c_void};

use crate::ffi::hei::own_call;
use crate::ffi::own_status::{OwnFailure, own_guard};
use crate::ffi::pointers::{self, Out, OutArray};
use crate::hei::{CcmSpan, PlcAddress};

/// Points, in one request.
const MOST_ELEMENTS: usize = CcmSpan::MAX_LENGTH * 8;

/// The arguments of HEICCMRequest for a run of words or points.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct fieldio_hei_ccm {
    pub data_type: u32,
    pub address: u32,
    /// In bytes.
    pub length: u32,
    /// 1 for points, 16 for words.
    pub element_bits: u32,
    /// Where the first point lies in the data, counted from bit 0 of byte 0.
    pub first_bit: u32,
}

/// Works out the CCM request for `count` words or points from an address such as "V2000", "X17" or "c100".
/// The number is octal. The areas are V, TA and CTA (words), and X, Y, C, S, T, CT, SP, GX and GY (points).
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_parse_address(
    address: *const c_char,
    count: u32,
    ccm: *mut fieldio_hei_ccm,
) -> i32 {
    own_guard(traced!(fieldio_hei_parse_address(address, count, ccm)), || {
        // SAFETY: the pointer contract.
        let (first, ccm) = unsafe { (plc_address(address)?, Out::new(ccm, "ccm")?) };
        let span = first.span(count as usize)?;
        ccm.write(fieldio_hei_ccm {
            data_type: span.data_type.into(),
            address: span.address.into(),
            length: span.length as u32,
            element_bits: if first.is_point() { 1 } else { 16 },
            first_bit: span.first_bit as u32,
        });
        Ok(())
    })
}

/// Reads up to 128 words, or 2048 points as 0 and 1, from the PLC behind an ECOM. `device` points to an
/// open HEIDevice. It waits for the result even while ParallelPackets is set.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_read_plc(
    device: *mut c_void,
    address: *const c_char,
    values: *mut u16,
    count: u32,
) -> i32 {
    own_guard(traced!(fieldio_hei_read_plc(device, address, values, count)), || {
        // SAFETY: the pointer contract.
        let (first, values) = unsafe { (plc_address(address)?, OutArray::new(values, count, "values")?) };
        let span = first.span(count as usize)?;
        let copy = &mut [0; MOST_ELEMENTS][..count as usize];
        // SAFETY: the pointer contract.
        unsafe {
            own_call(device.cast(), "read PLC memory", |session| {
                let data = session.ccm_read(span.data_type, span.address, span.length)?;
                copy.iter_mut().zip(span.decode(data)).for_each(|(slot, value)| *slot = value);
                Ok(())
            })
        }?;
        Ok(values.write(copy)?)
    })
}

/// Writes words or points, as fieldio_hei_read_plc reads them. CCM writes whole bytes: points that share
/// a byte with these are read first and written back, so a change that the PLC makes in between is lost.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn fieldio_hei_write_plc(
    device: *mut c_void,
    address: *const c_char,
    values: *const u16,
    count: u32,
) -> i32 {
    own_guard(traced!(fieldio_hei_write_plc(device, address, values, count)), || {
        // SAFETY: the pointer contract.
        let first = unsafe { plc_address(address) }?;
        // This bounds the count before any value is read.
        first.span(count as usize)?;
        let copy = &mut [0; MOST_ELEMENTS][..count as usize];
        // SAFETY: the pointer contract.
        unsafe {
            pointers::read_into(values, copy, "values")?;
            own_call(device.cast(), "write PLC memory", |session| session.write_plc(first, copy))
        }
    })
}

/// Parses in place, so that polling does not allocate.
///
/// # Safety
/// `text` is null or a terminated string.
unsafe fn plc_address(text: *const c_char) -> Result<PlcAddress, OwnFailure> {
    // SAFETY: the caller's promise, and nothing is written while the text is parsed.
    Ok(String::from_utf8_lossy(unsafe { pointers::borrow_text(text, "address") }?).parse()?)
}
